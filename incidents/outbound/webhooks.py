"""What each kind of webhook is sent."""

from collections.abc import Iterator, Sequence
from functools import partial

import orjson

from incidents.actions.notifications import mark_delivered
from incidents.cap.message import MEDIA_TYPE
from incidents.eido.writing import write_eido
from incidents.models.calls import Incident
from incidents.models.connections import Webhook
from incidents.models.notifications import PublicNotification
from incidents.outbound.delivery import Parcel, send
from journal.actors import Actor
from journal.feed import batch_of, shown_to
from journal.models.events import Event

State = PublicNotification.State
CAP_EVENTS = {f"notification.{state}": state for state in (State.APPROVED, State.CANCELED)}


def pack(webhook: Webhook, events: Sequence[Event]) -> Iterator[Parcel]:
    if webhook.carries == Webhook.Carries.JOURNAL:
        yield Parcel(events[-1].seq, partial(_send_events, webhook, events))
        return
    for event in events:
        if event.kind in CAP_EVENTS:
            yield Parcel(event.seq, partial(_send_notification, webhook, event))


def _send_events(webhook: Webhook, events: Sequence[Event]) -> None:
    center = webhook.center
    # With no role and no name on any list, a viewer sees just what is restricted to no one.
    viewer = Actor(center=center, name=webhook.name, is_system=webhook.restricted)
    batch = batch_of(center.pk, events)
    shown = [shown_to(viewer, item, batch["veils"]) for item in batch["events"]]
    numbers = [event["incident"] for event in shown if event["kind"] == "incident.closed"]
    closed = Incident.objects.filter(center=center, number__in=numbers).order_by("pk")
    body = {
        "center": center.slug,
        "events": shown,
        "closed_calls": [write_eido(center, call) for call in closed],
    }
    send(webhook, f"{center.slug}-{events[0].seq}-{events[-1].seq}", orjson.dumps(body))


def _send_notification(webhook: Webhook, event: Event) -> None:
    notification = PublicNotification.objects.get(pk=event.data["notification"])
    state = CAP_EVENTS[event.kind]
    if state == State.APPROVED and notification.state == State.CANCELED:
        return  # Sending it now would warn the public of something already called off.
    document = (
        notification.alert_document if state == State.APPROVED else notification.cancel_document
    )
    send(webhook, f"{notification.uid}-{state}", document.encode(), content_type=MEDIA_TYPE)
    actor = Actor.system(webhook.center, "Exchange")
    mark_delivered(actor=actor, notification=notification, state=state, to=webhook.name)
