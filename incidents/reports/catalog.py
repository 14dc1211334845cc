"""Every report, by the name that it has in addresses."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta

from agencies.problems import NotFound
from incidents.reports.filters import Filters
from incidents.reports.outcomes import dispositions
from incidents.reports.places import addresses, heat_map
from incidents.reports.procedure import procedure
from incidents.reports.shift import shift_summary
from incidents.reports.tables import Table
from incidents.reports.times import response_times
from incidents.reports.volume import volume
from incidents.reports.workload import workload


@dataclass(frozen=True)
class Report:
    name: str
    title: str
    build: Callable[[Filters], list[Table]]
    usual_period: timedelta = timedelta(days=30)


REPORTS = [
    Report("response-times", "Response times", response_times),
    Report("volume", "Call volume", volume),
    Report("heat-map", "Heat map", heat_map),
    Report("workload", "Unit workload", workload),
    Report("dispositions", "Dispositions", dispositions),
    Report("addresses", "Repeat addresses", addresses),
    Report("shift", "Shift summary", shift_summary, timedelta(hours=12)),
    Report("procedure", "Procedure", procedure),
]


def find_report(name: str) -> Report:
    for report in REPORTS:
        if report.name == name:
            return report
    raise NotFound(f"There is no report {name}. There are: {', '.join(r.name for r in REPORTS)}.")
