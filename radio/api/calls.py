from typing import Any, TypedDict

from rest_framework import serializers

from agencies.rights import ADD_NOTES, TAKE_CALLS
from incidents.selectors.calls import access_call
from journal.actors import Actor
from journal.api.routes import Routes
from journal.commands import Outcome
from radio.actions import critical, descriptions
from radio.api.bodies import row_of, words
from radio.medical import Patient
from radio.models.calls import PersonDescription, VehicleDescription
from radio.models.medical import MedicalQuestion
from radio.rights import WORK_RADIO
from radio.selectors.calls import medical_questions

routes = Routes("radio")


class VehicleBody(serializers.ModelSerializer[VehicleDescription]):
    class Meta:
        model = VehicleDescription
        fields = VehicleDescription.parts


class PersonBody(serializers.ModelSerializer[PersonDescription]):
    class Meta:
        model = PersonDescription
        fields = PersonDescription.parts


class PrecautionsBody(serializers.Serializer[Any]):
    disease = words(300, "Names to keep out of this call's scripts, separated by commas.")


class SwitchBody(serializers.Serializer[Any]):
    on = serializers.BooleanField(default=True)


class ShootingBody(serializers.Serializer[Any]):
    approach = words(200, "The safe way in, such as: from the north.")


class PatientFacts(serializers.Serializer[Any]):
    nature = serializers.ChoiceField(MedicalQuestion.Nature.choices, default="", allow_blank=True)
    transferred = serializers.BooleanField(
        default=False, help_text="The caller already spoke to fire dispatch."
    )


class PatientQuery(PatientFacts):
    age = serializers.IntegerField(required=False, min_value=0)


class MedicalBody(PatientFacts):
    answers = serializers.DictField(child=words(200), default=dict, help_text="By question code.")


class MedicalQuestionView(TypedDict):
    code: str
    text: str
    answer: str


class MedicalQuestions(TypedDict):
    questions: list[MedicalQuestionView]


@routes.post("incidents/<number>/vehicles", right=ADD_NOTES, body=VehicleBody)
def describe_vehicle(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Add a vehicle's description to a call."""
    incident, vehicle = access_call(actor, number), VehicleDescription(**body)
    return descriptions.describe(actor=actor, incident=incident, description=vehicle)


@routes.post("incidents/<number>/people", right=ADD_NOTES, body=PersonBody)
def describe_person(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Add a person's description to a call."""
    incident, person = access_call(actor, number), PersonDescription(**body)
    return descriptions.describe(actor=actor, incident=incident, description=person)


@routes.delete("incidents/<number>/vehicles/<int:id>", right=TAKE_CALLS)
def withdraw_vehicle(actor: Actor, number: str, id: int) -> Outcome:
    """Take a wrong description out of the scripts. The history keeps it."""
    vehicle = row_of(actor, VehicleDescription, id, incident=access_call(actor, number))
    return descriptions.withdraw(actor=actor, description=vehicle)


@routes.delete("incidents/<number>/people/<int:id>", right=TAKE_CALLS)
def withdraw_person(actor: Actor, number: str, id: int) -> Outcome:
    """Take a wrong description out of the scripts. The history keeps it."""
    person = row_of(actor, PersonDescription, id, incident=access_call(actor, number))
    return descriptions.withdraw(actor=actor, description=person)


@routes.post("incidents/<number>/precautions", right=ADD_NOTES, body=PrecautionsBody)
def flag_precautions(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Have a call voiced with "universal precautions", and never with the disease's name."""
    return descriptions.flag_precautions(actor=actor, incident=access_call(actor, number), **body)


@routes.post("incidents/<number>/plain-language", right=TAKE_CALLS, body=SwitchBody)
def use_plain_language(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Leave codes out of a call's scripts."""
    return descriptions.use_plain_language(actor=actor, incident=access_call(actor, number), **body)


@routes.post("incidents/<number>/pursuit", right=WORK_RADIO, body=SwitchBody, urgent=True)
def set_pursuit(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Turn pursuit mode on or off."""
    return critical.set_pursuit(actor=actor, incident=access_call(actor, number), **body)


@routes.post("incidents/<number>/shooting", right=WORK_RADIO, body=ShootingBody, urgent=True)
def report_shooting(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Mark an officer-involved shooting: attaches the watch commander, and stages fire."""
    return critical.report_shooting(actor=actor, incident=access_call(actor, number), **body)


@routes.post("incidents/<number>/scene-safe", right=WORK_RADIO)
def declare_scene_safe(actor: Actor, number: str) -> Outcome:
    """Let fire and ambulance that are staging go in."""
    return critical.declare_scene_safe(actor=actor, incident=access_call(actor, number))


@routes.get("incidents/<number>/medical-questions", right=ADD_NOTES, query=PatientQuery)
def list_medical_questions(actor: Actor, number: str, query: dict[str, Any]) -> MedicalQuestions:
    """The center's medical questions that apply, given what is known of the patient."""
    incident, patient = access_call(actor, number), Patient(query["nature"], query.get("age"))
    asked = medical_questions(actor.center, incident, transferred=query["transferred"])
    return {
        "questions": [
            {"code": question.code, "text": question.text, "answer": question.answer}
            for question in filter(patient.is_asked, asked)
        ]
    }


@routes.post("incidents/<number>/medical", right=ADD_NOTES, body=MedicalBody, urgent=True)
def request_medical(actor: Actor, number: str, body: dict[str, Any]) -> Outcome:
    """Ask for fire or an ambulance. Missing answers are named, and hold nothing up."""
    return critical.request_medical(actor=actor, incident=access_call(actor, number), **body)
