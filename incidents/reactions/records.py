"""A stop runs its plate, some hits start cover, and Code 4 ends both."""

from incidents.actions.checks import Question, run_check
from incidents.actions.hits import stand_down, start_cover
from incidents.models.calls import Incident, Source
from incidents.models.checks import RecordsCheck
from incidents.models.information import InformationPolicy
from incidents.records.typed import read_plate
from incidents.records.vocabulary import MAX_PLATE, CheckKind
from incidents.selectors.checks import hits_of, rule_for
from journal.actors import Actor
from journal.commands import Entry, Transaction
from journal.reactions import on
from units.models.units import Unit
from units.selectors.units import on_duty


@on("incident.initiated")
def run_the_plate(tx: Transaction, entry: Entry) -> None:
    _run(tx, entry.actor, entry.incident, entry.unit)


@on("incident.edited")
def run_a_corrected_plate(tx: Transaction, entry: Entry) -> None:
    if "plate" in entry.data["fields"] and entry.incident.source == Source.OFFICER:
        for unit in on_duty(tx.center).filter(call_sign=entry.incident.primary_sign):
            _run(tx, entry.actor, entry.incident, tx.adopt(unit))


@on("check.hit")
def cover_the_unit(tx: Transaction, entry: Entry) -> None:
    check = tx.get(RecordsCheck, entry.data["check"])
    if any(rule_for(tx.center, hit.kind).starts_cover for hit in hits_of(check)):
        start_cover(tx, check)


@on("unit.code_4", "unit.cleared", "unit.logged_off")
def end_the_alarm(tx: Transaction, entry: Entry) -> None:
    stand_down(tx, entry.unit)


def _run(tx: Transaction, actor: Actor, stop: Incident, unit: Unit) -> None:
    plate, state = read_plate(stop.plate)
    if not plate or not InformationPolicy.resolve(tx.center, unit.agency_id).stop_runs_plate:
        return
    if len(plate) > MAX_PLATE:
        tx.warn(f"{stop.plate} is too long for a plate, so it was not run.")
        return
    question = Question(
        kind=CheckKind.PLATE, plate=plate, state=state, at_stop=True, seen_as=stop.narrative[:300]
    )
    run_check(actor=actor, unit=unit, question=question)
