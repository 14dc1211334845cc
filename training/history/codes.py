"""Match a file's types and priorities to a center's."""

import hashlib
import re
from collections.abc import Sequence

from agencies.models.centers import Center
from agencies.models.codes import IncidentType, Priority
from agencies.problems import NotUnderstood, Refused
from training.history.reading import PastCall

LONGEST_CODE = 20


def as_code(text: str) -> str:
    """One word that fits a code column. Long names that start alike stay apart."""
    code = re.sub(r"[\s;]+", "_", text.strip().upper())
    if len(code) <= LONGEST_CODE:
        return code
    return f"{code[: LONGEST_CODE - 5]}~{hashlib.sha256(code.encode()).hexdigest()[:4].upper()}"


def match_priorities(
    center: Center, calls: Sequence[PastCall], given: Sequence[str]
) -> dict[str, Priority]:
    """Numbers go to the nearest level and letters count from A. `given` pairs decide first."""
    levels = {each.level: each for each in center.settings(Priority) if not each.retired}
    if not levels:
        raise Refused(f"{center.name} has no priorities yet.")
    chosen = {}
    for pair in given:
        theirs, _, ours = pair.rpartition("=")
        if not (theirs and ours.isdecimal() and int(ours) in levels):
            known = ", ".join(map(str, levels))
            raise NotUnderstood(f"Write {pair} as THEIRS=LEVEL. Levels here are {known}.")
        chosen[theirs.upper()] = levels[int(ours)]

    def match(text: str) -> Priority:
        if text.upper() in chosen:
            return chosen[text.upper()]
        if number := re.fullmatch(r"\D{0,9}(\d{1,4})(?:[.,]0+|\D*)", text):
            wanted = int(number[1])
        elif re.fullmatch("[A-Za-z]", text):
            wanted = min(levels) + ord(text.upper()) - ord("A")
        else:
            raise NotUnderstood(
                f"Say which level priority {text} is, with --priority {text}=LEVEL."
            )
        return levels[min(levels, key=lambda level: abs(level - wanted))]

    return {text: match(text) for text in sorted({call.priority for call in calls}) if text}


def match_types(
    center: Center, calls: Sequence[PastCall], priorities: dict[str, Priority]
) -> tuple[dict[str, IncidentType], int]:
    """Each of the file's types, and how many are new. New ones are retired, so that they
    describe these calls without being offered to call takers."""
    known = {each.code.upper(): each for each in IncidentType.objects.filter(center=center)}
    lowest = max(center.settings(Priority), key=lambda each: (not each.retired, each.level))
    types, fresh = {}, []
    for call in calls:
        code = as_code(call.type) or "UNKNOWN"
        if code not in known:
            known[code] = IncidentType(
                center=center,
                code=code,
                description=(call.description or call.type or "Type not recorded")[:120],
                priority=priorities.get(call.priority, lowest),
                retired=True,
            )
            fresh.append(known[code])
        types[call.type] = known[code]
    IncidentType.objects.bulk_create(fresh)
    center.refresh_from_db()
    return types, len(fresh)
