"""Lets a later app act inside an earlier app's command, which cannot import it.

A reaction runs after the action's own work and before commit, so both land or neither does.
"""

from collections import defaultdict
from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from journal.commands import Entry, Transaction

Reaction = Callable[["Transaction", "Entry"], None]
REACTIONS: defaultdict[str, list[Reaction]] = defaultdict(list)


def on(*kinds: str) -> Callable[[Reaction], Reaction]:
    def register(reaction: Reaction) -> Reaction:
        for kind in kinds:
            REACTIONS[kind].append(reaction)
        return reaction

    return register
