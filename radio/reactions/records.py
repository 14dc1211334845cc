"""The words for records returns, and the marker for a unit that does not answer."""

from collections.abc import Mapping
from typing import Any

from incidents.actions.on_behalf import call_of
from incidents.models.checks import RecordsCheck
from incidents.models.information import InformationPolicy
from incidents.records.typed import differs
from incidents.records.vocabulary import FileKind, SourceState
from incidents.selectors.checks import all_checks
from journal.actors import Actor
from journal.commands import Entry, Transaction
from journal.reactions import on
from radio.actions.nets import open_channel, restrict
from radio.actions.scripts import current_scripts, take_down, write_script
from radio.models.wording import Delivery
from radio.script_kinds import ScriptKind
from radio.script_kinds.information import CLEAR_TO_COPY, HIT, RETURN, TO_SECONDARY
from radio.selectors.emergencies import open_emergencies
from radio.selectors.information import hit_fields, return_fields
from radio.selectors.nets import Air, restrictions

Stage = RecordsCheck.Stage
UNANSWERED = " not answering"


@on("check.hit")
def ask_if_clear(tx: Transaction, entry: Entry) -> None:
    check = _check(tx, entry)
    if check.is_withheld:
        _stop_asking(tx, check)
        _say(tx, check, CLEAR_TO_COPY, {"code": check.clear_to_copy}, delivery=Delivery.URGENT)


@on("check.released")
def voice_hit(tx: Transaction, entry: Entry) -> None:
    check = _check(tx, entry)
    _say(tx, check, HIT, hit_fields(tx.center, check), delivery=Delivery.URGENT)


@on("check.released", "check.closed")
def stop_asking(tx: Transaction, entry: Entry) -> None:
    check = _check(tx, entry)
    others = all_checks(tx.center).filter(is_open=True, unit=check.unit_id)
    if not any(other.is_withheld for other in others):
        _stop_asking(tx, check)


@on("check.returned")
def voice_return(tx: Transaction, entry: Entry) -> None:
    check = _check(tx, entry)
    if check.is_withheld:
        return
    registrations = list(check.findings.filter(kind=FileKind.REGISTRATION))
    read_back = True
    if (
        check.at_stop
        and InformationPolicy.resolve(tx.center, check.agency_id).registration_on_mismatch
    ):
        read_back = any(differs(check.seen_as, each.make) for each in registrations)
    asked_by_radio = not check.at_stop and check.asker_id not in check.readers
    failed = check.sources.filter(state=SourceState.NO_ANSWER).exists()
    # A stop's plate and an MDC's own check take air only when there is something to tell.
    if asked_by_radio or (
        check.at_stop and (failed or check.not_covered or (read_back and registrations))
    ):
        fields = return_fields(tx.center, check, read_back=read_back)
        _say(tx, check, RETURN, fields)


@on("check.more_asked")
def voice_what_is_on_file(tx: Transaction, entry: Entry) -> None:
    check = _check(tx, entry)
    fields = return_fields(tx.center, check, read_back=True, on_request=True)
    if not (fields["on_file"] or fields["firearm"]):
        fields["on_file"] = "no registration or other record came back"
    _say(tx, check, RETURN, fields)


@on("check.several")
def send_to_secondary(tx: Transaction, entry: Entry) -> None:
    air = Air(tx.center, tx.now)
    if channel := air.service or next(iter(air.with_role("secondary")), None):
        _say(tx, _check(tx, entry), TO_SECONDARY, {"secondary": channel.name})


@on("check.escalated")
def start_marker(tx: Transaction, entry: Entry) -> None:
    reason = f"{entry.unit.spoken or entry.unit}{UNANSWERED}"  # It is voiced, so it names no hit.
    restrict(actor=Actor.system(tx.center, entry.actor.name), unit=entry.unit, reason=reason)


@on("check.stood_down")
def end_marker(tx: Transaction, entry: Entry) -> None:
    """Only when no one else still needs the air: a channel has one restriction for all of them."""
    unsafe = all_checks(tx.center).filter(is_open=True, escalated_at__isnull=False, code_4_at=None)
    if _check(tx, entry).escalated_at and not (unsafe or open_emergencies(tx.center)):
        for restriction in restrictions(tx.center).filter(reason__endswith=UNANSWERED):
            open_channel(tx, tx.adopt(restriction), f"{entry.unit} needs no help")


def _check(tx: Transaction, entry: Entry) -> RecordsCheck:
    return tx.get(RecordsCheck, entry.data["check"])


def _stop_asking(tx: Transaction, check: RecordsCheck) -> None:
    asking = current_scripts(tx.center).filter(kind=CLEAR_TO_COPY.name)
    take_down(tx, asking.filter(unit_ids=[check.unit_id]))


def _say(
    tx: Transaction, check: RecordsCheck, kind: ScriptKind, fields: Mapping[str, str], **how: Any
) -> None:
    if check.unit:
        unit = tx.fresh(check.unit)
        incident = tx.fresh(check.incident) if check.incident else call_of(tx, unit)
        if not write_script(tx, kind, fields, incident=incident, units=[unit], **how):
            tx.warn(f"{unit} is on a confidential call. Give it the return by MDC or phone.")
