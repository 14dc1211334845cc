"""What a center still lacks. Any app may add a check."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from agencies.models.centers import Center


@dataclass(frozen=True)
class Step:
    title: str
    url_name: str  # The admin page where it is put right.
    missing: str = ""  # What is lacking, and what follows from that. Empty when the step is done.
    required: bool = False  # The center cannot dispatch without it.


Check = Callable[[Center], Iterable[Step]]
_CHECKS: list[Check] = []


def setup_check(check: Check) -> Check:
    _CHECKS.append(check)
    return check


def checklist(center: Center) -> list[Step]:
    """Every step: those that block dispatching first, those that are done last."""
    steps = [step for check in _CHECKS for step in check(center)]
    return sorted(steps, key=lambda step: (not step.missing, not step.required))
