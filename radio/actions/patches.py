"""Recording patches, multi-selects and CommLink. They are made on the radio console itself."""

from collections.abc import Sequence

from django.db.models import QuerySet

from agencies.models.centers import Agency, Center
from agencies.models.codes import UnitKind
from agencies.problems import Forbidden, NeedsReason, NotFound, NotUnderstood, Refused
from agencies.rights import SUPERVISE
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from radio.actions.scripts import write_script
from radio.models.checklists import ChecklistRun
from radio.models.nets import Patch
from radio.rights import WORK_RADIO
from radio.script_kinds.nets import COMMLINK
from radio.selectors.nets import Air, match_channel
from units.models.units import Unit

MAX_CHANNELS = 16
MAX_NAME = 40


def open_patches(center: Center) -> QuerySet[Patch]:
    return Patch.objects.filter(center=center, ended_at=None)


def find_patch(center: Center, pk: int) -> Patch:
    if patch := open_patches(center).filter(pk=pk).first():
        return patch
    listed = "; ".join(f"{each.pk}: {each}" for each in open_patches(center)) or "none"
    raise NotFound(f"There is no patch {pk}. In force: {listed}.")


def start_patch(
    *,
    actor: Actor,
    channels: Sequence[str],
    kind: str = Patch.Kind.PATCH,
    agency: Agency | None = None,
    outside_owner: str = "",
    requested_by: Unit | None = None,
    reason: str = "",
    run: ChecklistRun | None = None,
) -> Outcome:
    """A name that is not one of the center's channels is taken as another agency's talk group."""
    with command(actor) as tx:
        agency = None if outside_owner else agency or _own_agency(tx)
        actor.require(WORK_RADIO, agency.pk if agency else None)
        names = _names(tx, channels)
        if len(names) < (1 if kind == Patch.Kind.COMMLINK else 2):
            raise NotUnderstood("Name at least two different channels, separated by commas.")
        if kind == Patch.Kind.COMMLINK and not (outside_owner or reason):
            _require_supervisor(tx, requested_by)
        patch = Patch.objects.create(
            center=tx.center,
            kind=kind,
            channels=names,
            agency=agency,
            owner=agency.name if agency else outside_owner or tx.center.name,
            run=run,
            started_at=tx.now,
            started_by=actor.name,
        )
        asked = f"asked for by {requested_by}" if requested_by else ""
        notes = [f"owned by {patch.owner}", asked, reason]
        tx.record("patch.started", ", ".join(filter(None, [str(patch), *notes])), patch)
        tx.outcome.data["patch"] = patch.pk
        if kind == Patch.Kind.COMMLINK and not outside_owner:
            fields = {"agency": patch.owner, "channels": " and ".join(names)}
            write_script(tx, COMMLINK, fields, channel=Air(tx.center, tx.now).hotline)
    return tx.outcome


def change_patch(
    *, actor: Actor, patch: Patch, add: str = "", remove: str = "", reason: str = ""
) -> Outcome:
    with command(actor) as tx:
        patch = _as_owner(tx, patch, reason)
        leaving = [name.casefold() for name in _names(tx, [remove], warn=False)]
        kept = [name for name in patch.channels if name.casefold() not in leaving]
        if leaving and kept == patch.channels:
            raise Refused(f"{remove} is not in this patch.")
        names = list(dict.fromkeys([*kept, *_names(tx, [add])]))
        if not 2 <= len(names) <= MAX_CHANNELS:
            raise Refused(f"A patch joins 2 to {MAX_CHANNELS} channels. To end it, drop it.")
        patch.channels = names
        patch.save()
        tx.record("patch.changed", f"Now a {str(patch)[0].lower()}{str(patch)[1:]}", patch)
    return tx.outcome


def end_patch(*, actor: Actor, patch: Patch, reason: str = "") -> Outcome:
    with command(actor) as tx:
        drop(tx, _as_owner(tx, patch, reason), reason)
    return tx.outcome


def drop(tx: Transaction, patch: Patch, why: str) -> None:
    patch.ended_at, patch.ended_by = tx.now, tx.actor.name
    patch.save()
    tx.record("patch.ended", f"{patch} dropped{f': {why}' if why else ''}", patch)


def _as_owner(tx: Transaction, patch: Patch, reason: str) -> Patch:
    patch = tx.fresh(patch)
    tx.actor.require(WORK_RADIO)
    if patch.ended_at:
        raise Refused(f"That patch was already dropped by {patch.ended_by}.")
    if patch.agency_id is None and not reason:
        raise NeedsReason(f"{patch.owner} made this patch, and only they can change it.")
    if not tx.actor.can(WORK_RADIO, patch.agency_id):
        raise Forbidden(f"{patch.owner} made this patch. Ask them to change it.")
    return patch


def _require_supervisor(tx: Transaction, unit: Unit | None) -> None:
    if not (tx.actor.can(SUPERVISE) or (unit and unit.kind == UnitKind.SUPERVISOR)):
        raise NeedsReason("CommLink is started at a supervisor's request. Name the supervisor.")


def _own_agency(tx: Transaction) -> Agency | None:
    ours = [each for each in tx.center.settings(Agency) if tx.actor.can(WORK_RADIO, each.pk)]
    return min(ours, key=lambda agency: not agency.is_default, default=None)


def _names(tx: Transaction, typed: Sequence[str], *, warn: bool = True) -> list[str]:
    if len(typed) > MAX_CHANNELS or any(len(name) > MAX_NAME for name in typed):
        raise NotUnderstood(f"Give at most {MAX_CHANNELS} names of {MAX_NAME} characters each.")
    names = []
    for name in filter(None, (name.strip() for name in typed)):
        channel = match_channel(tx.center, name)
        if channel is None and warn:
            tx.warn(f"{name} is not one of this center's channels; recorded as an outside one.")
        names.append(channel.name if channel else name)
    return list(dict.fromkeys(names))
