"""Response times of several runs, side by side."""

import math
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime

from training.replay.run import Worked

HEADING = "SIMULATED response times (minutes:seconds from call received). Not a record of events."
RECORDED = "In the file"

Table = list[list[str]]
Span = Callable[[Worked], tuple[datetime, datetime | None]]


def compare(runs: Mapping[str, Sequence[Worked]]) -> Table:
    """A column for each run, then one for the times that the city itself recorded."""
    first = next(iter(runs.values()))

    def counted(title: str, test: Callable[[Worked], object]) -> list[str]:
        return [title, *(f"{sum(bool(test(w)) for w in run):,}" for run in runs.values()), ""]

    table = [
        ["", *(f"Simulated: {name}" for name in runs), RECORDED],
        counted("Calls read", lambda worked: True),
        counted("Entered", lambda worked: worked.pk),
        counted("Closed by units", lambda worked: worked.closed),
        counted("Sent outside the plan", lambda worked: worked.off_plan),
    ]
    steps: dict[str, tuple[Span, Span]] = {
        "dispatch": (
            lambda w: (w.received, w.dispatched),
            lambda w: (w.call.received, w.call.dispatched),
        ),
        "arrival": (lambda w: (w.received, w.arrived), lambda w: (w.call.received, w.call.arrived)),
    }
    # Every column groups the same calls, even if two centers number their priorities differently.
    for level in sorted({worked.priority for worked in first if not worked.call.on_view}):
        picked = [at for at, w in enumerate(first) if w.priority == level and not w.call.on_view]
        table.append([f"Priority {level}: {len(picked):,} calls from the public"])
        for step, (simulated, recorded) in steps.items():
            spans = [[simulated(run[at]) for at in picked] for run in runs.values()]
            spans.append([recorded(first[at]) for at in picked])
            for name, share in (("median", 0.5), ("90th percentile", 0.9)):
                table.append([f"  To {step}, {name}", *(_quantile(each, share) for each in spans)])
    return table


def as_text(table: Table) -> str:
    full = [row for row in table if len(row) > 1]
    widths = [max(map(len, column)) for column in zip(*full, strict=True)]
    lines = [
        "   ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]).rstrip()
        for row in table
    ]
    return "\n".join([HEADING, "", *lines])


def _quantile(spans: Sequence[tuple[datetime, datetime | None]], share: float) -> str:
    seconds = sorted((end - start).total_seconds() for start, end in spans if end)
    if not seconds:
        return "none"
    minutes, rest = divmod(round(seconds[math.ceil(share * len(seconds)) - 1]), 60)
    return f"{minutes}:{rest:02}"
