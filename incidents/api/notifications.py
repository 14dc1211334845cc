from typing import Any, TypedDict

from django.http import HttpResponse
from rest_framework import serializers

from agencies.access_log import log_access
from agencies.problems import Refused
from agencies.rights import TAKE_CALLS
from incidents.actions import notifications
from incidents.api.information import about_a_call, with_call
from incidents.board.notifications import NotificationRow, all_notifications, notification_row
from incidents.cap.message import MEDIA_TYPE
from incidents.models.notifications import PublicNotification
from incidents.selectors.desk import find_notification
from incidents.selectors.veiled import unveiled
from journal.actors import Actor
from journal.api.fields import Finite
from journal.api.listing import LogQuery, log_page
from journal.api.routes import Routes
from journal.commands import Outcome

routes = Routes()


class NotificationBody(serializers.ModelSerializer[PublicNotification]):
    criteria = serializers.ListField(
        child=serializers.CharField(max_length=200),
        default=list,
        max_length=50,
        help_text="Each of the center's criteria, to confirm that it is met.",
    )
    incident = about_a_call()
    lat = Finite(min_value=-90, max_value=90, required=False)
    lon = Finite(min_value=-180, max_value=180, required=False)

    class Meta:
        model = PublicNotification
        fields = [
            *("criteria", "event", "agency", "reason", "instructions", "phone", "area"),
            *("lat", "lon", "radius_meters", "hours", "incident"),
        ]
        extra_kwargs = {
            "radius_meters": {"min_value": 1, "max_value": 500_000},
            "hours": {"min_value": 1, "max_value": 168},
        }


class AuthorityBody(serializers.Serializer[Any]):
    authorizer = serializers.CharField(default="", allow_blank=True, max_length=120)
    rank = serializers.CharField(default="", allow_blank=True, max_length=60)
    life_safety_exception = serializers.CharField(
        default="", allow_blank=True, max_length=500, help_text="Why no authorizer was reached."
    )


class NotificationCancelBody(serializers.Serializer[Any]):
    reason = serializers.CharField(max_length=500)


class NotificationPage(TypedDict):
    notifications: list[NotificationRow]


@routes.get("notifications", right=TAKE_CALLS, query=LogQuery)
def search(actor: Actor, query: dict[str, Any]) -> NotificationPage:
    """Public notifications, newest first."""
    found = log_page(actor, all_notifications(actor.center), query, "reason", "area", "agency")
    return {"notifications": [notification_row(each) for each in unveiled(actor, found)]}


@routes.post("notifications", right=TAKE_CALLS, body=NotificationBody)
def request_one(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Request a public notification. Nothing goes out until it is approved."""
    return notifications.request_notification(actor=actor, **with_call(actor, body))


@routes.post("notifications/<int:id>/approve", right=TAKE_CALLS, body=AuthorityBody)
def approve(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Send it. A supervisor needs no body; anyone else names the authorizer or the exception."""
    notification = find_notification(actor, id)
    return notifications.approve_notification(actor=actor, notification=notification, **body)


@routes.post("notifications/<int:id>/cancel", right=TAKE_CALLS, body=NotificationCancelBody)
def cancel(actor: Actor, id: int, body: dict[str, Any]) -> Outcome:
    """Deny a request, or cancel a notification that went out."""
    notification = find_notification(actor, id)
    return notifications.cancel_notification(actor=actor, notification=notification, **body)


@routes.get("notifications/<int:id>/cap", right=TAKE_CALLS, media_type=MEDIA_TYPE)
def download(actor: Actor, id: int) -> HttpResponse:
    """Its latest CAP 1.2 message: the alert, or the cancellation."""
    notification = find_notification(actor, id)
    document = notification.cancel_document or notification.alert_document
    if not document:
        raise Refused(f"{notification} has not been approved.")
    log_access(actor.center, actor.user, "export", f"{notification} as CAP")
    name = f"notification-{notification.pk}-{notification.state}.xml"
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return HttpResponse(document, content_type=MEDIA_TYPE, headers=headers)
