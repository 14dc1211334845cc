from django.db.models import Q, QuerySet

from agencies.models.people import Role
from agencies.rights import DISPATCH_STAFF, Right
from journal.actors import Actor
from journal.visibility import Audience, audience
from units.models.messages import ALL_MDCS, Message

READ_MESSAGES = Right("read_messages", "read others' messages", *DISPATCH_STAFF, Role.AUDITOR)


def audience_of(message: Message) -> Audience | None:
    if message.to == ALL_MDCS:
        return None
    return audience(READ_MESSAGES, agency_id=message.agency_id, users=message.readers)


def messages_for(viewer: Actor) -> QuerySet[Message]:
    """The same rule as `audience_of`, as a query."""
    messages = Message.objects.filter(center=viewer.center)
    agencies = {grant.agency_id for grant in viewer.grants if grant.role in READ_MESSAGES.roles}
    if viewer.is_system or None in agencies:
        return messages
    seen = Q(to=ALL_MDCS) | Q(readers__contains=[viewer.user_id])
    if agencies:
        seen |= Q(agency=None) | Q(agency__in=agencies)
    return messages.filter(seen)
