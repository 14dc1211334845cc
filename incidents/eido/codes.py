"""Local codes to common ones, and back."""

from agencies.models.centers import Center
from agencies.models.codes import IncidentType, Priority
from agencies.problems import Refused
from incidents.models.exchange import CommonDisposition, CommonPriority, CommonType

UNKNOWN_TYPE = "TROUBLE"
COMPLETED = "18"


def common_type(center: Center, code: str) -> str:
    return _common(center.settings(CommonType), code) or UNKNOWN_TYPE


def common_disposition(center: Center, code: str) -> str:
    return _common(center.settings(CommonDisposition), code) or COMPLETED


def local_type(center: Center, common: str, their_code: str) -> IncidentType:
    """The sender's own code only chooses among ours that mean the same: 415 differs by city."""
    types = {each.code.upper(): each for each in center.settings(IncidentType) if not each.retired}
    table = center.settings(CommonType)
    rows = [row for row in table if row.code == common]
    rows = rows or [row for row in table if common in row.also_received]
    listed = [code.upper() for row in rows for code in row.local_codes]
    for code in [*(code for code in listed if code == their_code.upper()), *listed, common]:
        if code in types:
            return types[code]
    for each in types.values():
        if each.purpose == IncidentType.Purpose.UNKNOWN:
            return each
    if types:  # A call under a wrong type can be corrected. A refused one is lost.
        return next(iter(types.values()))
    raise Refused("This center has no incident types yet.")


def common_priority(center: Center, level: int) -> int:
    scale = _scale(center)
    return scale[min(scale, key=lambda ours: abs(ours - level))] if scale else 5


def local_priority(center: Center, common: int) -> int:
    """The nearest level. Between two, the more urgent."""
    scale = _scale(center)
    return min(scale, key=lambda level: (abs(scale[level] - common), level))


def _scale(center: Center) -> dict[int, int]:
    """Levels with no row of their own are spread evenly from 10 down to 1."""
    chosen = {row.priority_id: row.number for row in center.settings(CommonPriority)}
    levels = [each for each in center.settings(Priority) if not each.retired]
    step = 9 / max(len(levels) - 1, 1)
    return {
        priority.level: chosen.get(priority.pk, round(10 - rank * step))
        for rank, priority in enumerate(levels)
    }


def _common(rows: list[CommonType] | list[CommonDisposition], code: str) -> str:
    listing = (row for row in rows if code.upper() in map(str.upper, row.local_codes))
    return next((row.code for row in listing), "")
