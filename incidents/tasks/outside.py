"""Work that waits on other hosts. A command never queues it, so Redis cannot hold a command up."""

from typing import Any

from django.db.models import QuerySet

from cadproject.celery import app, every
from incidents.actions.checks import record_gateway_answers
from incidents.models.checks import RecordsCheck
from incidents.models.connections import Gateway, Partner, Webhook
from incidents.outbound import partners, webhooks
from incidents.outbound.delivery import deliver, waiting
from incidents.records.gateway import ask_gateway
from journal.actors import Actor

STALE_SECONDS = 2  # A task that has not started by then is dropped; a later pass sends another.


@every(1)
def send_due() -> None:
    for task, pk in due():
        task.apply_async([pk], expires=STALE_SECONDS)


def due() -> list[tuple[Any, int]]:
    work = (
        (query_gateway, unasked_checks()),
        (serve_partner, waiting(Partner)),
        (serve_webhook, waiting(Webhook)),
    )
    return [(task, pk) for task, rows in work for pk in rows.values_list("pk", flat=True)]


def unasked_checks() -> QuerySet[RecordsCheck]:
    return RecordsCheck.objects.filter(gateway_due_at__isnull=False, gateway_asked=False)


@app.task
def query_gateway(pk: int) -> None:
    if not unasked_checks().filter(pk=pk).update(gateway_asked=True):
        return
    check = RecordsCheck.objects.get(pk=pk)
    for gateway in Gateway.objects.filter(center=check.center, enabled=True):
        answers = ask_gateway(gateway, check)
        actor = Actor.system(check.center, gateway.name)
        record_gateway_answers(actor=actor, check=check, answers=answers)


@app.task
def serve_partner(pk: int) -> None:
    deliver(Partner, pk, partners.pack)


@app.task
def serve_webhook(pk: int) -> None:
    deliver(Webhook, pk, webhooks.pack)
