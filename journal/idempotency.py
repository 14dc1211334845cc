"""A request sent again under the same key is told what it was told the first time."""

from typing import Any

from agencies.prepared import Prepared
from agencies.problems import Refused
from journal.actors import Actor
from journal.models.events import Reply

KEEP_DAYS = 30  # Longer than an MDC can plausibly stay out of signal with a queue.

_replies = Prepared(Reply, "center_id = %s AND key = %s AND user_id IS NOT DISTINCT FROM %s")


class Repeated(Exception):
    def __init__(self, body: dict[str, Any]) -> None:
        self.body = body


def stop_if_repeated(actor: Actor) -> None:
    if not actor.key:
        return
    for reply in _replies(actor.center.pk, actor.key, actor.user_id):
        if reply.fingerprint != actor.fingerprint:
            raise Refused("That Idempotency-Key was used for a different request. Use a new one.")
        raise Repeated(reply.body)


def keep_reply(actor: Actor, body: dict[str, Any]) -> None:
    if actor.key:
        Reply.objects.create(
            center=actor.center,
            user=actor.user,
            key=actor.key,
            fingerprint=actor.fingerprint,
            body=body,
            at=actor.clock(),
        )
