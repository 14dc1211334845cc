from datetime import datetime

from django.db import connection
from django.db.models import Q, QuerySet

from agencies.access_log import log_access
from incidents.models.calls import Incident, SearchText
from incidents.selectors.calls import OPEN, visible_calls
from incidents.selectors.subqueries import run_over
from journal.actors import Actor

RESULTS = 50
MOST_WORDS = 8
RECENT = 20_000
TRIGRAM = 3

# Common words are found soonest by reading the latest calls, and rare ones through the trigram
# index. The planner cannot tell which it has, so LIMIT and OFFSET hold it to one way at a time.
NEWEST_VISIBLE = """
    SELECT incident_id FROM (
        SELECT * FROM ({}) AS found ORDER BY received_at DESC OFFSET 0
    ) AS newest, LATERAL (SELECT FROM call WHERE id = incident_id LIMIT 1) AS visible
    ORDER BY received_at DESC LIMIT %s
"""
AMONG_RECENT = """
    SELECT * FROM (SELECT * FROM searched ORDER BY received_at DESC LIMIT %s) AS recent WHERE {}
"""
AMONG_ALL = "SELECT incident_id, received_at FROM searched WHERE {} OFFSET 0"


def search_calls(
    actor: Actor, text: str, since: datetime | None = None, until: datetime | None = None
) -> list[Incident]:
    """Calls by number, or by words of their location, narrative, notes, callers or plate."""
    log_access(actor.center, actor.user, "search", text)
    period = Q(received_at__gte=since) if since else Q()
    if until:
        period &= Q(received_at__lt=until)
    calls = visible_calls(actor).filter(period)
    if words := text.upper().split():
        searched = SearchText.objects.filter(period, center=actor.center)
        text = " ".join(words)
        named = Q(number=text) | (OPEN & Q(number__endswith=text))
        found = _with_words(searched, calls, words[:MOST_WORDS])
        calls = calls.filter(pk__in=[*found, *calls.filter(named).values_list("pk", flat=True)])
    return list(calls.order_by("-received_at")[:RESULTS])


def _with_words(
    searched: QuerySet[SearchText], calls: QuerySet[Incident], words: list[str]
) -> list[int]:
    plain = [connection.ops.prep_for_like_query(word) for word in words]

    def among(way: str, *values: object, test: str = "text LIKE %s") -> list[int]:
        sql = NEWEST_VISIBLE.format(way.format(" AND ".join([test] * len(words))))
        rows = run_over(sql, *values, RESULTS, searched=searched, call=calls.values("id"))
        return [pk for (pk,) in rows]

    anywhere = [f"%{word}%" for word in plain]
    found = among(AMONG_RECENT, RECENT, *anywhere)
    if len(found) == RESULTS or not any(map(str.isalnum, "".join(words))):
        return found
    if any(len(word) >= TRIGRAM for word in words):
        return among(AMONG_ALL, *anywhere)
    # The index can find fewer letters than a trigram only where they begin a word.
    starts = [pattern for word in plain for pattern in (f"{word}%", f"% {word}%")]
    return found + among(AMONG_ALL, *starts, test="(text LIKE %s OR text LIKE %s)")
