from datetime import datetime
from typing import TypedDict

from django.db.models import QuerySet

from agencies.models.centers import Center
from incidents.actions.notifications import STAFF
from incidents.models.notifications import PublicNotification
from journal.sections import section


class NotificationRow(TypedDict):
    id: int
    state: str
    event: str
    agency: str
    reason: str
    instructions: str
    phone: str
    area: str
    incident: str | None
    requested_by: str
    requested_at: datetime
    authorizer: str
    life_safety_exception: str
    ended_why: str
    delivered_to: list[str]
    undelivered_to: list[str]


def all_notifications(center: Center) -> QuerySet[PublicNotification]:
    notifications = PublicNotification.objects.filter(center=center)
    return notifications.select_related("incident").order_by("pk")


@section(
    "notifications",
    PublicNotification,
    lambda center: all_notifications(center).filter(is_open=True),
    audience=lambda notification: STAFF,
    call="incident",
)
def notification_row(notification: PublicNotification) -> NotificationRow:
    return {
        "id": notification.pk,
        "state": notification.state,
        "event": notification.get_event_display(),
        "agency": notification.agency,
        "reason": notification.reason,
        "instructions": notification.instructions,
        "phone": notification.phone,
        "area": notification.area,
        "incident": notification.incident.number if notification.incident else None,
        "requested_by": notification.requested_by,
        "requested_at": notification.requested_at,
        "authorizer": notification.authorizer,
        "life_safety_exception": notification.life_safety_exception,
        "ended_why": notification.ended_why,
        "delivered_to": notification.delivered_to,
        "undelivered_to": notification.undelivered_to,
    }
