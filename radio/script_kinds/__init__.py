"""The kinds of script there are. Each module here declares some, and is found by itself."""

from collections.abc import Mapping
from dataclasses import dataclass

from cadproject.rooms import load_room

# Every script has these fields besides its own. The values are for the preview.
COMMON_FIELDS = {
    "units": "David 21, David 31",
    "signs": "D21, D31",
    "dispatch_id": "Control",
    "channel": "Main",
    "time": "1432",
}

_kinds: dict[str, "ScriptKind"] = {}


@dataclass(frozen=True)
class ScriptKind:
    name: str
    title: str
    # The template used when the center has none, or a broken one.
    plain: str
    # Every field that a template may use, with an example.
    sample: Mapping[str, str]
    # The unit speaks next, so these words do not end the exchange.
    awaits_answer: bool = False

    def __post_init__(self) -> None:
        if _kinds.setdefault(self.name, self) is not self:
            raise ValueError(f"Two kinds of script are called {self.name}")

    @property
    def fields(self) -> dict[str, str]:
        return {**COMMON_FIELDS, **self.sample}


def all_kinds() -> dict[str, ScriptKind]:
    load_room(__name__)
    return _kinds


def kind_choices() -> list[tuple[str, str]]:
    return sorted(((kind.name, kind.title) for kind in all_kinds().values()), key=lambda k: k[1])
