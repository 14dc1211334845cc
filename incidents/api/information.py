"""The center's information rules as a screen needs them, and a field that its routes share."""

from typing import Any, TypedDict

from rest_framework import serializers

from agencies.rights import VIEW_BOARD
from incidents.models.connections import Partner
from incidents.models.information import InformationPolicy
from incidents.models.notifications import PublicNotification
from incidents.selectors.bolos import bolo_kinds
from incidents.selectors.calls import access_call
from journal.actors import Actor
from journal.api.routes import Routes

routes = Routes()


class Named(TypedDict):
    code: str
    name: str


class InformationRules(TypedDict):
    bolo_kinds: list[Named]
    notification_events: list[Named]
    notification_criteria: list[str]
    authorizing_ranks: list[str]
    partners: list[Named]


@routes.get("information", right=VIEW_BOARD)
def rules(actor: Actor) -> InformationRules:
    """The choices for BOLOs, public notifications and transfers."""
    policy = InformationPolicy.resolve(actor.center)
    events = PublicNotification.Event.choices
    partners = Partner.objects.filter(center=actor.center, enabled=True)
    return {
        "bolo_kinds": [{"code": k.code, "name": k.name} for k in bolo_kinds(actor.center).values()],
        "notification_events": [{"code": code, "name": str(name)} for code, name in events],
        "notification_criteria": policy.notification_criteria,
        "authorizing_ranks": policy.authorizing_ranks,
        "partners": [{"code": partner.code, "name": partner.name} for partner in partners],
    }


def about_a_call() -> serializers.CharField:
    return serializers.CharField(required=False, max_length=40, help_text="The call it concerns.")


def with_call(actor: Actor, body: dict[str, Any]) -> dict[str, Any]:
    if "incident" not in body:
        return body
    return {**body, "incident": access_call(actor, body["incident"])}
