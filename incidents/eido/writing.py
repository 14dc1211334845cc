"""A call as an EIDO. Records returns and other restricted history are never in it."""

import html
import re
from collections.abc import Iterable
from datetime import datetime
from typing import Any

import orjson

from agencies.models.centers import Agency, Center
from incidents.eido.codes import common_disposition, common_priority, common_type
from incidents.eido.identity import own_key, own_name, tracking_id
from incidents.eido.location import Spot, write_pidf
from incidents.models.assignments import Assignment
from incidents.models.calls import Incident
from incidents.models.information import InformationPolicy
from journal.models.events import Event

Component = dict[str, Any]

REMARKS = ("incident.note", "incident.described", "incident.precautions")
WITHDRAWAL = "incident.description_withdrawn"
CONFIDENTIAL = "Confidential: not to be voiced."
AGENCY_TYPES: dict[str, str] = {
    Agency.Discipline.LAW: "police",
    Agency.Discipline.FIRE: "fire",
    Agency.Discipline.MEDICAL: "ems",
}


def write_eido(center: Center, incident: Incident, *, last_notes: int = 0) -> Component:
    return Writer(center, incident).document(last_notes)


def standing_remarks(incident: Incident) -> dict[str, str]:
    """What a call holds in fields that an EIDO has no place for, so they travel as notes."""
    facts = {
        "In progress.": incident.in_progress,
        "Just occurred.": incident.just_occurred,
        "Weapons involved.": incident.weapons,
    }
    remarks = {
        "narrative": incident.narrative,
        "facts": " ".join(words for words, true in facts.items() if true),
        "safety": incident.safety_information and f"Officer safety: {incident.safety_information}",
        "contact": incident.contact_location and f"Contact at {incident.contact_location}",
        "plate": incident.plate and f"Plate {incident.plate}",
        "confidential": CONFIDENTIAL if incident.confidential else "",
    }
    return {name: text for name, text in remarks.items() if text}


class Writer:
    def __init__(self, center: Center, incident: Incident) -> None:
        self.center, self.incident = center, incident
        self.policy = InformationPolicy.resolve(center)
        self.key = own_key(incident)
        self.agencies = {agency.pk: agency for agency in center.settings(Agency)}
        self.owner = self.agency_id(incident.agency_id)
        history = Event.objects.filter(center=center, incident=incident.number).order_by("seq")
        self.history = list(history.defer("changes"))
        self.updated = max([incident.entered_at, *(event.recorded_at for event in self.history)])
        # A unit that was sent twice is one resource, in its latest state.
        self.sent = list(
            {each.unit_id: each for each in incident.assignments.select_related("unit")}.values()
        )

    def document(self, last_notes: int) -> Component:
        call = self.incident
        notes, locations = self.notes(last_notes), [self.location()]
        people, callbacks = self.callers()
        resources = [self.resource(assignment) for assignment in self.sent]
        agency_ids = dict.fromkeys([call.agency_id, *(each.unit.agency_id for each in self.sent)])
        parts = {
            "agencyComponent": [self.agency(pk) for pk in agency_ids],
            "locationComponent": locations,
            "notesComponent": notes,
            "personComponent": people,
            "callbackComponent": callbacks,
            "emergencyResourceComponent": resources,
            "dispatchComponent": [self.dispatch(assignment) for assignment in self.sent],
            "linkComponent": [
                self.part(
                    f"link-{other.pk}",
                    incidentTrackingIdentifier=tracking_id(self.center, other),
                    linkDirectionCode="RELATED",
                )
                for other in call.links.filter(confidential=False).order_by("pk")
            ],
            "mergeComponent": [
                self.part(
                    "merge",
                    incidentTrackingIdentifier=tracking_id(self.center, other),
                    incidentMergeDirectionCode="REPLACING",
                )
                for other in filter(None, [call.merged_into])
            ],
        }
        return {
            **self.part(""),
            "$id": tracking_id(self.center, call),
            "eidoVersion": "1.0",
            "issuingElementIdentification": own_name(self.center),
            "incidentComponent": self.part(
                "incident",
                **self.codes(),
                locationReference=_references(locations),
                personReference=_references(people),
                notesReference=_references(notes),
            ),
            **{name: components for name, components in parts.items() if components},
        }

    def part(self, name: str, at: datetime | None = None, **fields: Any) -> Component:
        return {
            "$id": self.part_id(name),
            "lastUpdateTimeStamp": self.moment(at or self.updated),
            "updatedByAgencyReference": {"$ref": self.owner},
            **{field: value for field, value in fields.items() if value != ""},
        }

    def part_id(self, name: str) -> str:
        return f"{self.key}-{name}@{self.policy.domain}"

    def moment(self, at: datetime) -> str:
        return at.astimezone(self.center.zone).isoformat(timespec="milliseconds")

    def agency_id(self, pk: int) -> str:
        return f"{re.sub('[^a-z0-9]', '-', self.agencies[pk].code.lower())}.{self.policy.domain}"

    def agency(self, pk: int) -> Component:
        agency, owns = self.agencies[pk], pk == self.incident.agency_id
        roles = {
            "CallReceiving": owns,
            "Dispatching": owns and self.sent,
            "Dispatched": any(each.unit.agency_id == pk for each in self.sent),
        }
        card = ["vcard", [["version", {}, "text", "4.0"], ["fn", {}, "text", agency.name]]]
        return {
            **self.part(""),
            "$id": self.agency_id(pk),
            "agencyJcard": orjson.dumps(card).decode(),
            "agencyRoleDescriptionRegistryText": [role for role, holds in roles.items() if holds],
            "agencyType": [AGENCY_TYPES.get(agency.discipline, "psap")],
            "incidentOwningAgencyIndicator": owns,
        }

    def codes(self) -> Component:
        call = self.incident
        statuses = {
            "Active": call.is_open,
            "Closed": not call.is_open,
            "ResourcesAssigned": call.dispatched_at,
            "ResourcesEnroute": any(_progress(each) == "EnRoute" for each in self.sent),
            "ResourcesOnscene": call.arrived_at,
        }
        codes = {
            "internalIncidentId": call.number,
            "incidentTypeInternalCode": call.type_code,
            "incidentTypeInternalText": call.type_name,
            "incidentTypeCommonRegistryText": common_type(self.center, call.type_code),
            "incidentPriorityInternalText": str(call.priority),
            "incidentCommonPriorityNumber": common_priority(self.center, call.priority),
            "incidentStatusInternalText": [str(call.status)],
            "incidentStatusCommonRegistryText": [name for name, true in statuses.items() if true],
            "beatOrDispatchGroupText": call.beat,
        }
        if call.disposition:
            disposition = self.part(
                "disposition",
                dispositionCommonRegistryCode=common_disposition(self.center, call.disposition),
                dispositionPrimaryIndicator=True,
                dispositionCategoryText=call.disposition,
                dispositionDescriptionText=call.disposition_name,
            )
            codes["dispositionComponent"] = [disposition]
        return codes

    def location(self) -> Component:
        call = self.incident
        # The point of an unverified location is a guess, which a receiver would take for a fact.
        lon, lat = call.point.coords if call.point and call.verified else (None, None)
        street = call.address if call.place and call.verified else call.location
        if call.sublocation:
            street = street.removesuffix(call.sublocation).rstrip(" ,#")
        spot = Spot(street, call.place, call.sublocation, "", lat, lon, call.uncertainty_meters)
        inside = "" if call.sublocation in call.location else f", {call.sublocation}"
        return self.part(
            "location",
            locationTypeDescriptionRegistryText="CurrentIncident",
            locationDescriptionText=call.location + inside,
            locationByValue=write_pidf(
                spot, entity=self.part_id("location"), state=self.policy.home_state
            ),
        )

    def notes(self, last: int) -> list[Component]:
        notes = [
            self.part(name, notesActionComments=_markup(text))
            for name, text in standing_remarks(self.incident).items()
        ]
        for event in self.remarks()[-last:]:
            words = _markup(event.data.get("words", event.text))
            note = self.part(f"note-{event.seq}", event.at, notesActionComments=words)
            # One that came from elsewhere keeps its identifier, so that its author knows it.
            notes.append({**note, "$id": event.data.get("remark") or note["$id"]})
        return list({note["$id"]: note for note in notes}.values())

    def remarks(self) -> list[Event]:
        """Notes, descriptions and precautions, but for those that were taken back."""
        struck = {e.data["seq"] for e in self.history if e.kind == "incident.note_struck"}
        withdrawn = {e.data["subject"] for e in self.history if e.kind == WITHDRAWAL}
        return [
            event
            for event in self.history
            if event.kind in REMARKS and event.audience is None and event.seq not in struck
            if event.data.get("subject") not in withdrawn
        ]

    def callers(self) -> tuple[list[Component], list[Component]]:
        people, callbacks = [], []
        for caller in self.incident.callers.all():
            person = self.part(
                f"caller-{caller.pk}", caller.at, personIncidentRoleRegistryText=["Caller"]
            )
            if caller.name:
                person["ncPersonComponent"] = {
                    "name": [{"personFullName": [{"value": caller.name}]}]
                }
            if digits := re.sub(r"[^+0-9]", "", re.split("[A-Za-z]", caller.phone)[0]):
                uris = [f"tel:{digits}"]
                callbacks.append(
                    self.part(f"phone-{caller.pk}", caller.at, callBackInformationUri=uris)
                )
                person["callBackReference"] = {"$ref": callbacks[-1]["$id"]}
            people.append(person)
        return people, callbacks

    def resource(self, assignment: Assignment) -> Component:
        unit, done = assignment.unit, assignment.cleared_at is not None
        return self.part(
            f"unit-{unit.pk}",
            emergencyResourceName=assignment.call_sign,
            emergencyResourceTypeCommonRegistryText="CommandLevel3"
            if unit.kind == "supervisor"
            else "PatrolUnit",
            emergencyResourceTypeInternalText=unit.role,
            resourceAttributeRegistryText=[],
            agentReference=[],
            primaryUnitStatusRegistryText="Available" if unit.available else "NotAvailable",
            secondaryUnitStatusRegistryText=[_progress(assignment)],
            unitStatusInternal=[assignment.ending if done else unit.status_name.lower()],
        )

    def dispatch(self, assignment: Assignment) -> Component:
        return self.part(
            f"dispatch-{assignment.pk}",
            assignment.dispatched_at,
            agencyReference={"$ref": self.agency_id(assignment.unit.agency_id)},
            emergencyResourceReference=[{"$ref": self.part_id(f"unit-{assignment.unit_id}")}],
        )


def _progress(assignment: Assignment) -> str:
    if assignment.cleared_at:
        return (
            "Cleared" if assignment.ending == Assignment.Ending.CLEARED else "AssignmentCancelled"
        )
    if assignment.arrived_at:
        return "OnScene"
    return "EnRoute" if assignment.en_route_at else "Dispatched"


def _references(components: Iterable[Component]) -> list[Component]:
    return [{"$ref": component["$id"]} for component in components]


def _markup(text: str) -> str:
    return html.escape(text, quote=False).replace("\n", "<br>")
