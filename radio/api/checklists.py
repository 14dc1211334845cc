from typing import Any, TypedDict

from rest_framework import serializers

from agencies.rights import VIEW_BOARD
from journal.actors import Actor
from journal.api.routes import Routes
from journal.commands import Outcome
from radio.actions import checklists
from radio.api.bodies import Reasoned, row_of, words
from radio.models.checklists import Checklist, ChecklistRun
from radio.rights import WORK_RADIO
from radio.selectors.checklists import find_checklist
from radio.selectors.nets import find_channel

routes = Routes("radio")


class ChecklistView(TypedDict):
    code: str
    name: str
    outage: bool
    repeats: str


class Checklists(TypedDict):
    checklists: list[ChecklistView]


class ChecklistRunBody(serializers.Serializer[Any]):
    checklist = serializers.CharField(max_length=20, help_text="Its code.")


class StampBody(serializers.Serializer[Any]):
    channel = words(40, "For a step that moves units. By default, the first that it lists.")
    skip = serializers.BooleanField(default=False, help_text="Stamp it without its effect.")
    note = words(500)


@routes.get("checklists", right=VIEW_BOARD)
def list_checklists(actor: Actor) -> Checklists:
    """The outage and equipment checklists that can be started."""
    return {
        "checklists": [
            {"code": each.code, "name": each.name, "outage": each.outage, "repeats": each.repeats}
            for each in actor.center.settings(Checklist)
            if not each.retired
        ]
    }


@routes.post("checklist-runs", right=WORK_RADIO, body=ChecklistRunBody)
def start_checklist(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Start a checklist. An outage shows on every screen until it is ended."""
    checklist = find_checklist(actor.center, body["checklist"])
    return checklists.start_checklist(actor=actor, checklist=checklist)


@routes.post("checklist-runs/<int:id>/steps/<int:step>", right=WORK_RADIO, body=StampBody)
def stamp_step(actor: Actor, id: int, step: int, body: dict[str, Any]) -> Outcome:
    """Stamp a step and carry out its effect."""
    name = body.pop("channel")
    channel = find_channel(actor.center, name) if name else None
    run = row_of(actor, ChecklistRun, id)
    return checklists.stamp_step(actor=actor, run=run, number=step, channel=channel, **body)


@routes.post("checklist-runs/<int:id>/end", right=WORK_RADIO, body=Reasoned)
def end_checklist(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """End an outage, which undoes its moves and patches, or give up on a test."""
    return checklists.end_checklist(actor=actor, run=row_of(actor, ChecklistRun, id), **body)
