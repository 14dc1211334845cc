"""A request sent again under the same key is told what it was told the first time."""

from typing import Any

from agencies.problems import Refused
from journal.actors import Actor
from journal.models.events import Reply

KEEP_DAYS = 30  # Longer than an MDC can plausibly stay out of signal with a queue.


class Repeated(Exception):
    def __init__(self, body: dict[str, Any]) -> None:
        self.body = body


def stop_if_repeated(actor: Actor) -> None:
    if not actor.key:
        return
    for reply in Reply.objects.filter(center=actor.center, user=actor.user, key=actor.key):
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
