from datetime import datetime
from typing import TypedDict

from django.db.models import Q, QuerySet

from agencies.models.centers import Center
from incidents.actions.transfers import STAFF
from incidents.models.calls import Incident
from incidents.models.exchange import Transfer
from journal.sections import section

LIVE = Q(state=Transfer.State.OFFERED) | Q(
    incident__status__in=(Incident.Status.PENDING, Incident.Status.ACTIVE)
)


class TransferRow(TypedDict):
    id: int
    partner: str
    incoming: bool
    mode: str
    state: str
    incident: str | None
    their_number: str
    summary: str
    note: str
    reason: str
    offered_at: datetime
    delivered_at: datetime | None


def all_transfers(center: Center) -> QuerySet[Transfer]:
    transfers = Transfer.objects.filter(center=center).defer("offer").order_by("pk")
    return transfers.select_related("incident", "partner")


@section(
    "transfers",
    Transfer,
    lambda center: all_transfers(center).filter(LIVE),
    audience=lambda transfer: STAFF,
    call="incident",
)
def transfer_row(transfer: Transfer) -> TransferRow:
    return {
        "id": transfer.pk,
        "partner": transfer.partner.name,
        "incoming": transfer.incoming,
        "mode": transfer.mode,
        "state": transfer.state,
        "incident": transfer.incident.number if transfer.incident else None,
        "their_number": transfer.their_number,
        "summary": transfer.summary,
        "note": transfer.note,
        "reason": transfer.reason,
        "offered_at": transfer.offered_at,
        "delivered_at": transfer.delivered_at,
    }
