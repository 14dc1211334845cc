"""The demo's centers: which preset each runs, and on what town."""

from dataclasses import dataclass


@dataclass(frozen=True)
class DemoCenter:
    preset: str
    town: str
    patrol: int
    model: str
    traits: str

    @property
    def slug(self) -> str:
        return f"demo-{self.preset}"


CATALOG = [
    DemoCenter(
        "folsom",
        "Millbrook",
        10,
        "Folsom Police",
        "One city, five beats and three priorities, with tight timers. Start here.",
    ),
    DemoCenter(
        "concord",
        "Larkfield",
        12,
        "Concord Police",
        "Beat integrity, desk reports, callbacks and a night roll call.",
    ),
    DemoCenter(
        "netcom",
        "Bayhaven",
        18,
        "Santa Cruz NetCom",
        "Five agencies, nine priorities, and a two-step voice dispatch.",
    ),
    DemoCenter(
        "ccom",
        "Timber Falls",
        26,
        "Clackamas C-COM",
        "A county and its cities on shifting nets, with closest-unit dispatch.",
    ),
]
