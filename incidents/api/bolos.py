from typing import IO, Any, TypedDict

from django.core.files.uploadedfile import UploadedFile
from rest_framework import parsers, serializers
from rest_framework.request import Request

from agencies.problems import NotUnderstood
from agencies.rights import VIEW_BOARD
from incidents.actions import bolos
from incidents.actions.alerts import receive_cap
from incidents.actions.bolos import KEEP_BOLOS
from incidents.actions.checks import RUN_CHECKS
from incidents.api.information import about_a_call, with_call
from incidents.board.bolos import BoloRow, bolo_row
from incidents.models.bolos import DESCRIBING_FIELDS, Bolo
from incidents.safe_xml import MAX_BYTES
from incidents.selectors.bolos import all_bolos, find_bolo
from incidents.selectors.veiled import unveiled
from journal.actors import Actor
from journal.api.listing import LogQuery, log_page
from journal.api.routes import Routes, Timed
from journal.commands import Outcome
from units.selectors.units import find_unit

routes = Routes()

SEARCHED = (
    *("kind_name", "summary", "details", "origin", "area", "last_seen"),
    *("plate", "color", "make", "body", "last_name", "first_name", "clothing"),
)


class BoloChangeBody(serializers.ModelSerializer[Bolo]):
    hours = serializers.IntegerField(required=False, min_value=1, max_value=bolos.MAX_HOURS)

    class Meta:
        model = Bolo
        fields = ["hours", *DESCRIBING_FIELDS]
        extra_kwargs = {"summary": {"required": False}}


class BoloBody(BoloChangeBody):
    kind = serializers.CharField(default="BOLO", max_length=20)
    incident = about_a_call()

    class Meta:
        model = Bolo
        fields = ["kind", "incident", *BoloChangeBody.Meta.fields]


class BoloQuery(LogQuery):
    ended = serializers.BooleanField(default=False, help_text="Include expired and canceled ones.")


class BoloCancelBody(serializers.Serializer[Any]):
    reason = serializers.CharField(default="", allow_blank=True, max_length=300)


class BoloStepBody(serializers.Serializer[Any]):
    skip_because = serializers.CharField(default="", allow_blank=True, max_length=300)


class BoloSeenBody(Timed):
    unit = serializers.CharField(max_length=20)


class BoloPage(TypedDict):
    bolos: list[BoloRow]


class DocumentParser(parsers.BaseParser):
    """Feeds label CAP as many things, so the bytes are taken whatever they are called."""

    media_type = "*/*"

    def parse(self, stream: IO[Any], *args: Any, **kwargs: Any) -> Any:
        return {"document": stream.read(MAX_BYTES + 1)}


@routes.get("bolos", right=VIEW_BOARD, query=BoloQuery)
def search(actor: Actor, query: dict[str, Any]) -> BoloPage:
    """BOLOs and alerts, newest first."""
    rows = all_bolos(actor.center)
    found = log_page(
        actor, rows if query["ended"] else rows.filter(ended_at=None), query, *SEARCHED
    )
    return {"bolos": [bolo_row(bolo) for bolo in unveiled(actor, found)]}


@routes.post("bolos", right=KEEP_BOLOS, body=BoloBody)
def issue(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Enter a BOLO, an alert or an information broadcast."""
    return bolos.issue_bolo(actor=actor, **with_call(actor, body))


@routes.patch("bolos/<int:id>", right=KEEP_BOLOS, body=BoloChangeBody)
def change(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Change a BOLO's words, or keep it in force for `hours` from now."""
    return bolos.change_bolo(actor=actor, bolo=find_bolo(actor, id), **body)


@routes.post("bolos/<int:id>/cancel", right=KEEP_BOLOS, body=BoloCancelBody)
def cancel(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """End a BOLO before it expires."""
    return bolos.cancel_bolo(actor=actor, bolo=find_bolo(actor, id), **body)


@routes.post("bolos/<int:id>/steps/<step>", right=KEEP_BOLOS, body=BoloStepBody)
def do_step(actor: Actor, id: int, step: str, body: dict[str, Any]) -> Outcome:
    """Carry out a step of its checklist: broadcast, hotline, mdc or log."""
    return bolos.do_bolo_step(actor=actor, bolo=find_bolo(actor, id), step=step, **body)


@routes.post("bolos/<int:id>/acknowledge", right=RUN_CHECKS, body=BoloSeenBody)
def acknowledge(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Record that a unit has seen it."""
    unit = find_unit(actor.center, body["unit"])
    return bolos.acknowledge_bolo(actor=actor, bolo=find_bolo(actor, id), unit=unit)


@routes.post("alerts", right=KEEP_BOLOS, parsers=[parsers.MultiPartParser, DocumentParser])
def receive_alert(actor: Actor, request: Request) -> Outcome:
    """Take in one CAP 1.1 or 1.2 message, as the body or as the uploaded file `document`.

    `data.result` is issued, updated, canceled, superseded, expired, disregarded or repeat.
    """
    document = request.data.get("document", b"") if isinstance(request.data, dict) else None
    if isinstance(document, UploadedFile):
        document = document.read(MAX_BYTES + 1)
    if not isinstance(document, bytes):
        raise NotUnderstood("Send the alert as the body, or as a file named document.")
    return receive_cap(actor=actor, document=document)
