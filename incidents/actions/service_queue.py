"""Requests from the field. Each request, and each effort to fill it, goes on the unit's call."""

from agencies.models.people import Role
from agencies.problems import Refused
from agencies.rights import DISPATCH_STAFF, TAKE_CALLS, Right
from incidents.actions.on_behalf import call_of, on_behalf_of
from incidents.models.desk import Effort, ServiceRequest
from journal.actors import Actor
from journal.commands import Outcome, command
from units.models.units import Unit

REQUEST_SERVICE = Right(
    "request_service", "use the service queue and the directory", *DISPATCH_STAFF, Role.OFFICER
)


def request_service(
    *, actor: Actor, unit: Unit, kind: str, text: str = "", urgent: bool = False
) -> Outcome:
    with command(actor) as tx:
        unit = on_behalf_of(tx, unit)
        request = ServiceRequest.objects.create(
            center=tx.center,
            kind=kind,
            text=text,
            urgent=urgent,
            unit=unit,
            call_sign=unit.call_sign,
            incident=call_of(tx, unit),
            opened_at=tx.at,
        )
        line = ": ".join(filter(None, [f"{request} requested", text]))
        tx.record("service.requested", line, request, incident=request.incident, unit=unit)
        tx.outcome.data["request"] = request.pk
    return tx.outcome


def log_effort(*, actor: Actor, request: ServiceRequest, text: str, done: bool = False) -> Outcome:
    """Record what was tried. With `done`, the request leaves the queue."""
    with command(actor) as tx:
        request = tx.fresh(request)
        actor.require(TAKE_CALLS, request.unit.agency_id)
        if request.closed_at:
            raise Refused(f"{request} is already done.")
        Effort.objects.create(request=request, text=text or "Done", by=actor.name, at=tx.at)
        if done:
            request.closed_at = tx.at
            request.save()
        kind, what = ("service.done", f"{request} done") if done else ("service.effort", request)
        line = f"{what}: {text}" if text else str(what)
        tx.record(kind, line, request, incident=request.incident, unit=request.unit)
    return tx.outcome
