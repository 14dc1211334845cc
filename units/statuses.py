"""A center's statuses, over the few that the engine itself puts units in."""

from agencies.models.centers import Center
from agencies.models.codes import UnitStatus
from agencies.problems import NotUnderstood

AVAILABLE = "available"
ALERTED = "alerted"
DISPATCHED = "dispatched"
EN_ROUTE = "en_route"
ON_SCENE = "on_scene"
TEAMED = "teamed"
OFF_DUTY = "off_duty"

_ON_CALL = UnitStatus.Use.ON_CALL
BUILT_IN = {
    status.code: status
    for status in (
        UnitStatus(code=AVAILABLE, name="Available", available=True),
        UnitStatus(code=ALERTED, name="Alerted", use=_ON_CALL, check_minutes=2),
        UnitStatus(code=DISPATCHED, name="Dispatched", use=_ON_CALL),
        UnitStatus(code=EN_ROUTE, name="En route", use=_ON_CALL),
        UnitStatus(code=ON_SCENE, name="On scene", use=_ON_CALL),
        UnitStatus(code=TEAMED, name="Teamed"),
        UnitStatus(code=OFF_DUTY, name="Off duty"),
    )
}
# Reached only through dispatch, teaming and log-off, which have rules of their own.
NOT_CHOSEN = frozenset({ALERTED, DISPATCHED, TEAMED, OFF_DUTY})


def statuses(center: Center) -> dict[str, UnitStatus]:
    return {**BUILT_IN, **{status.code: status for status in center.settings(UnitStatus)}}


def choosable(center: Center) -> list[UnitStatus]:
    return [
        status
        for status in statuses(center).values()
        if status.code not in NOT_CHOSEN and not status.retired
    ]


def match_status(center: Center, text: str) -> UnitStatus | None:
    """The status that has this code or radio alias."""
    for status in choosable(center):
        if text.upper() in (name.upper() for name in (status.code, *status.aliases)):
            return status
    return None


def find_status(center: Center, text: str) -> UnitStatus:
    if status := match_status(center, text):
        return status
    known = ", ".join(status.code for status in choosable(center))
    raise NotUnderstood(f"{text} is not a status here. Statuses: {known}.")
