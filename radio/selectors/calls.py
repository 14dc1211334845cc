from agencies.models.centers import Center
from agencies.prepared import Prepared
from incidents.models.calls import Incident
from radio.models.calls import RadioCall
from radio.models.medical import MedicalQuestion
from radio.models.policy import RadioPolicy
from radio.models.scripts import Script
from units.models.units import Unit

_radio_call = Prepared(RadioCall, "incident_id = %s")
_scripts = Prepared(Script, "incident_id = %s AND current ORDER BY id")


def radio_call_of(incident: Incident) -> RadioCall:
    """Unsaved, if the radio desk has added nothing to the call."""
    found = _radio_call(incident.pk)
    return found[0] if found else RadioCall(center_id=incident.center_id, incident=incident)


def scripts_of(incident: Incident, *kinds: str) -> list[Script]:
    """The call's scripts that are on the console: all, or those of these kinds."""
    found = [script for script in _scripts(incident.pk) if not kinds or script.kind in kinds]
    for script in found:
        script.incident = incident
    return found


def units_on(incident: Incident) -> list[Unit]:
    on_call = Unit.objects.filter(assignments__incident=incident, assignments__cleared_at=None)
    return list(on_call.order_by("assignments__pk"))


def present_call(unit: Unit) -> Incident | None:
    if not unit.call_number:
        return None
    return Incident.objects.filter(center_id=unit.center_id, number=unit.call_number).first()


def medical_questions(
    center: Center, incident: Incident, *, transferred: bool = False
) -> list[MedicalQuestion]:
    policy = RadioPolicy.resolve(center, incident.agency_id)
    if transferred and policy.medical_skip_transferred:
        return []
    return [
        question
        for question in center.settings(MedicalQuestion)
        if policy.medical_response_code or question.answer != MedicalQuestion.Answer.RESPONSE
    ]
