from datetime import datetime
from typing import TypedDict

from journal.sections import section
from units.models.messages import Message
from units.selectors.messages import audience_of


class MessageRow(TypedDict):
    id: int
    sender: str
    from_unit: str | None
    to: str
    to_unit: bool
    text: str
    urgent: bool
    incident: str | None
    sent_at: datetime
    acknowledged_by: list[str]


@section(
    "messages",
    Message,
    lambda center: Message.objects.filter(center=center, lapses_at__isnull=False).order_by("pk"),
    audience=audience_of,
)
def message_row(message: Message) -> MessageRow:
    return {
        "id": message.pk,
        "sender": message.sender,
        "from_unit": message.from_unit or None,
        "to": message.to,
        "to_unit": message.to_unit,
        "text": message.text,
        "urgent": message.urgent,
        "incident": message.incident or None,
        "sent_at": message.sent_at,
        "acknowledged_by": message.acknowledged_by,
    }
