"""A call's globally unique tracking identifier, which it keeps from center to center."""

import hashlib
import re

from agencies.models.centers import Center
from incidents.models.calls import Incident
from incidents.models.exchange import OutsideCall
from incidents.models.information import InformationPolicy

PREFIX = "urn:emergency:uid:incidentid:"


def own_key(incident: Incident) -> str:
    """It leads back to the row, and differs between servers that number their calls alike."""
    digest = hashlib.sha256(f"{incident.number} {incident.entered_at.timestamp()}".encode())
    return f"{incident.pk}x{digest.hexdigest()[:16]}"


def own_name(center: Center) -> str:
    return f"cad.{InformationPolicy.resolve(center).domain}"


def tracking_id(center: Center, incident: Incident) -> str:
    for origin in OutsideCall.objects.filter(incident=incident, created_it=True):
        return origin.tracking_id
    return f"{PREFIX}{own_key(incident)}:{InformationPolicy.resolve(center).domain}"


def call_tracked_as(center: Center, tracking: str) -> Incident | None:
    """The call that holds this identifier or, if it was merged away, the one that took it in."""
    calls = Incident.objects.filter(center=center)
    call = calls.filter(outside__tracking_id=tracking).first()
    if call is None and (ours := re.match(rf"{PREFIX}(([0-9]{{1,18}})x\w+):", tracking)):
        call = next((each for each in calls.filter(pk=ours[2]) if own_key(each) == ours[1]), None)
    while call and call.merged_into:
        call = call.merged_into
    return call


def is_about(center: Center, tracking: str, incident: Incident | None) -> bool:
    if incident is None or (named := call_tracked_as(center, tracking)) is None:
        return False
    while incident.merged_into:
        incident = incident.merged_into
    return named == incident
