from typing import Any

from rest_framework import serializers

from agencies.rights import VIEW_BOARD
from console.commands import run_line
from console.lines import MAX_LINE
from journal.actors import Actor
from journal.api.routes import Routes, Timed
from journal.commands import Outcome

routes = Routes()


class LineSerializer(Timed):
    line = serializers.CharField(max_length=MAX_LINE, trim_whitespace=False)


@routes.post("commands", right=VIEW_BOARD, body=LineSerializer)
def run(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Run one command line. Each verb needs a right of its own.

    A refusal may have `span`, the start and end of the fault in the line, and `offers`, lines
    that would do instead.
    """
    return run_line(actor=actor, line=body["line"])
