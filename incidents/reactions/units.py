"""Keeps calls and prompts in step with what happens to a unit."""

from django.db.models import Q

from incidents.actions.prompts import Moot, open_prompts, settle
from incidents.actions.staffing import assignments_of, current_assignment
from incidents.selectors.calls import open_calls
from journal.commands import Entry, Transaction
from journal.reactions import on


@on("unit.logged_off", "unit.teamed")
def let_go(tx: Transaction, entry: Entry) -> None:
    settle(tx, Moot.UNIT_OFF_DUTY, entry.unit.status, unit=entry.unit)
    for call in map(tx.adopt, open_calls(tx.center).filter(held_for=entry.unit)):
        call.held_for, call.held_for_sign = None, ""
        call.save(update_fields=["held_for", "held_for_sign"])
        tx.record("incident.held", f"{call} no longer held for {entry.unit}", incident=call)
        tx.warn(f"{call} was held for {entry.unit} and is now for anyone.")


@on("unit.sign_changed")
def follow_new_sign(tx: Transaction, entry: Entry) -> None:
    unit = entry.unit
    tx.touch(*open_prompts(tx).filter(unit=unit))
    if assignment := current_assignment(tx, unit):
        assignment.call_sign = unit.call_sign
        assignment.save(update_fields=["call_sign"])
    its_calls = open_calls(tx.center).filter(Q(held_for=unit) | Q(number=unit.call_number))
    for call in map(tx.adopt, its_calls):
        working = assignments_of(tx, call)
        call.unit_signs = [each.call_sign for each in working]
        call.primary_sign = next((each.call_sign for each in working if each.is_primary), "")
        call.held_for_sign = unit.call_sign if call.held_for_id else ""
        call.save()
        tx.record("incident.unit_renamed", entry.text, incident=call)


@on("unit.teamed", "unit.split", "unit.mdc_signed_in")
def show_confidential_call_to_crew(tx: Transaction, entry: Entry) -> None:
    numbers = [unit.call_number for unit in entry.units if unit.call_number]
    for call in open_calls(tx.center).filter(number__in=numbers, confidential=True):
        tx.touch_call(call)
