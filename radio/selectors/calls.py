from agencies.models.centers import Center
from incidents.models.calls import Incident
from radio.models.calls import RadioCall
from radio.models.medical import MedicalQuestion
from radio.models.policy import RadioPolicy
from units.models.units import Unit


def radio_call_of(incident: Incident) -> RadioCall:
    """Unsaved, if the radio desk has added nothing to the call."""
    found = RadioCall.objects.filter(incident=incident).first()
    return found or RadioCall(center_id=incident.center_id, incident=incident)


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
