from datetime import datetime

from django.db.models import Q

from agencies.access_log import log_access
from incidents.models.calls import Incident, SearchText
from incidents.selectors.calls import OPEN, visible_calls
from journal.actors import Actor

RESULTS = 50


def search_calls(
    actor: Actor, text: str, since: datetime | None = None, until: datetime | None = None
) -> list[Incident]:
    """Calls by number, or by words of their location, narrative, notes, callers or plate."""
    log_access(actor.center, actor.user, "search", text)
    calls = visible_calls(actor)
    if since:
        calls = calls.filter(received_at__gte=since)
    if until:
        calls = calls.filter(received_at__lt=until)
    text = " ".join(text.upper().split())
    if not text:
        return list(calls.order_by("-received_at")[:RESULTS])
    words = SearchText.objects.filter(incident__in=calls).order_by("-pk")
    for word in text.split()[:8]:
        words = words.filter(text__contains=word)
    found = list(words.values_list("incident", flat=True)[: RESULTS * 4])
    named = Q(number=text) | (OPEN & Q(number__endswith=text))
    return list(calls.filter(Q(pk__in=found) | named).order_by("-received_at")[:RESULTS])
