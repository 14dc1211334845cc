"""A public notification as CAP messages."""

from datetime import datetime, timedelta

from agencies.models.centers import Center
from incidents.cap.message import Area, Info, Message, Reference
from incidents.cap.reading import read_cap
from incidents.cap.writing import write_cap
from incidents.models.information import InformationPolicy
from incidents.models.notifications import PublicNotification

Event = PublicNotification.Event
# What kind of event it is, and what the public is to do.
MEANINGS: dict[str, tuple[str, str]] = {
    Event.LAW: ("Security", "Execute"),
    Event.EVACUATE: ("Safety", "Evacuate"),
    Event.SHELTER: ("Safety", "Shelter"),
    Event.HAZMAT: ("CBRNE", "Execute"),
    Event.FIRE: ("Fire", "Execute"),
    Event.MISSING: ("Rescue", "Monitor"),
}


def alert_document(center: Center, notice: PublicNotification) -> str:
    assert notice.approved_at
    category, response = MEANINGS.get(notice.event, ("Safety", "Execute"))
    circle = None
    if notice.lat is not None and notice.lon is not None and notice.radius_meters:
        circle = (notice.lat, notice.lon, notice.radius_meters / 1000)
    info = Info(
        event=notice.get_event_display(),
        category=category,
        responses=(response,),
        urgency="Immediate",
        severity="Severe",
        certainty="Observed",
        event_codes=(notice.event,),
        expires=(notice.approved_at + timedelta(hours=notice.hours)).astimezone(center.zone),
        sender_name=notice.agency,
        headline=f"{notice.get_event_display()}: {notice.area}"[:160],
        description=notice.reason,
        instruction=notice.instructions,
        contact=notice.phone,
        areas=(Area(notice.area, circle),),
    )
    alert = Message(
        identifier=str(notice.uid),
        sender=f"{center.slug}@{InformationPolicy.resolve(center).domain}",
        sent=notice.approved_at.astimezone(center.zone),
        # A practice center must never be able to frighten a real town.
        status="Exercise" if center.is_practice else "Actual",
        note="Practice center" if center.is_practice else "",
        incidents=notice.incident.number if notice.incident else "",
        infos=(info,),
    )
    return write_cap(alert).decode()


def cancel_document(center: Center, notice: PublicNotification, now: datetime) -> str:
    alert = read_cap(notice.alert_document.encode())
    cancel = Message(
        identifier=f"{alert.identifier}-cancel",
        sender=alert.sender,
        sent=now.astimezone(center.zone),
        status=alert.status,
        type="Cancel",
        note=notice.ended_why,
        references=(Reference(alert.sender, alert.identifier, alert.sent),),
    )
    return write_cap(cancel).decode()
