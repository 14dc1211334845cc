from typing import Any

from agencies.problems import NotUnderstood, Refused
from console.grammar import REASON, UNIT, Field, optional, verb
from incidents.actions import hits
from incidents.actions.checks import RUN_CHECKS, Question, run_check
from incidents.models.checks import RecordsCheck
from incidents.records.typed import read_birth_date, read_name, read_plate
from incidents.records.vocabulary import CheckKind
from incidents.selectors.checks import READ_RETURNS, checks_of, withheld_from
from journal.actors import Actor
from journal.commands import Outcome, command
from units.models.units import Unit

asking: dict[str, Any] = {"right": RUN_CHECKS, "group": "Records checks"}
at_the_desk: dict[str, Any] = {**asking, "right": READ_RETURNS}
BORN = optional("born", "text", max_length=10)


@verb(
    "RUN",
    UNIT,
    Field("plate", "text", max_length=60),
    example=("RUN B21 7XYZ111", "RUN B21 123XYZ WA"),
    **asking,
)
def plate_check(actor: Actor, unit: Unit, plate: str) -> Outcome:
    """Check a plate."""
    marks, state = read_plate(plate)
    return _run(actor, unit, kind=CheckKind.PLATE, plate=marks, state=state)


@verb(
    "NAME",
    UNIT,
    Field("name", "text", max_length=120),
    BORN,
    example="NAME B21 Doe, Jan; 111256",
    **asking,
)
def person_check(actor: Actor, unit: Unit, name: str, born: str = "") -> Outcome:
    """Check a person: last name, first name, then the date of birth."""
    *words, last_word = name.split()
    if words and not born and last_word[0].isdigit():
        name, born = " ".join(words).rstrip(","), last_word
    last, first = read_name(name)
    today = actor.clock().astimezone(actor.center.zone).date()
    day = read_birth_date(born, today) if born else None
    return _run(actor, unit, kind=CheckKind.PERSON, last_name=last, first_name=first, born=day)


@verb(
    "WANTS",
    UNIT,
    Field("subject", "text", max_length=120),
    BORN,
    example=("WANTS B21 7XYZ111", "WANTS B21 Doe, Jan; 111256"),
    **asking,
)
def wants(actor: Actor, unit: Unit, subject: str, born: str = "") -> Outcome:
    """Check a plate or a person. It is a person if it has a comma or a date of birth."""
    *words, last_word = subject.split()
    dated = words and last_word.replace("/", "").replace("-", "").isdigit() and len(last_word) > 5
    if born or "," in subject or (dated and "".join(words).isalpha()):
        return person_check(actor, unit, subject, born)
    if not any(mark.isdigit() for mark in subject):
        raise NotUnderstood(f"{subject} could be a plate or a name. Use RUN or NAME.")
    return plate_check(actor, unit, subject)


@verb(
    "DL",
    UNIT,
    Field("number", "text", max_length=60),
    optional("last_name", "text", max_length=60),
    example="DL B21 1234567 OR; Doe",
    **asking,
)
def license_check(actor: Actor, unit: Unit, number: str, last_name: str = "") -> Outcome:
    """Check a person by license or ID number, with the last name on the card."""
    marks, state = read_plate(number)
    return _run(actor, unit, kind=CheckKind.LICENSE, number=marks, state=state, last_name=last_name)


@verb("VIN", UNIT, Field("vin", "text", max_length=40), example="VIN B21 4J673952243P", **asking)
def vin_check(actor: Actor, unit: Unit, vin: str) -> Outcome:
    """Check a vehicle by its VIN."""
    return _run(actor, unit, kind=CheckKind.VIN, number=vin)


@verb("GUN", UNIT, Field("serial", "text", max_length=40), example="GUN B21 5HT36RPK1", **asking)
def firearm_check(actor: Actor, unit: Unit, serial: str) -> Outcome:
    """Check a firearm by its serial number."""
    return _run(actor, unit, kind=CheckKind.FIREARM, number=serial)


@verb(
    "MID",
    UNIT,
    Field("basis", "choice", choices=tuple(RecordsCheck.Basis.values)),
    optional("name", "text", max_length=120),
    example="MID B21 consent Doe, Jan",
    **asking,
)
def mobile_id(actor: Actor, unit: Unit, basis: str, name: str = "") -> Outcome:
    """Log a mobile ID check with its legal basis, and check the name that it gave."""
    last, first = read_name(name)
    return _run(
        actor, unit, kind=CheckKind.MOBILE_ID, legal_basis=basis, last_name=last, first_name=first
    )


@verb("REG", UNIT, optional("plate", "text", max_length=60), example="REG B21", **asking)
def on_file(actor: Actor, unit: Unit, plate: str = "") -> Outcome:
    """Read back a plate's registration or, with none named, more of the unit's last return."""
    if plate:
        return plate_check(actor, unit, plate)
    if (check := checks_of(actor, unit).last()) is None:
        raise Refused(f"{unit} has run no check.")
    return hits.ask_for_more(actor=actor, check=check)


@verb("COPY", UNIT, example="COPY B21", **asking)
def clear_to_copy(actor: Actor, unit: Unit) -> Outcome:
    """The unit is clear to copy: give the words of its hit."""
    return hits.release_hits(actor=actor, checks=withheld_from(actor, unit))


@verb("NOANS", UNIT, example="NOANS B21", urgent=True, **at_the_desk)
def no_answer(actor: Actor, unit: Unit) -> Outcome:
    """The unit does not answer about a hit: marker, location, cover and supervisor."""
    return hits.escalate(actor=actor, check=withheld_from(actor, unit)[-1])


@verb(
    "WCONF",
    UNIT,
    optional("note", "text", max_length=300),
    example="WCONF B21 per Ortiz",
    **at_the_desk,
)
def confirm(actor: Actor, unit: Unit, note: str = "") -> Outcome:
    """Stamp the next step of confirming the unit's warrant."""
    for check in checks_of(actor, unit).filter(is_open=True):
        if any(step.done_at is None for step in check.confirmations.all()):
            return hits.confirm_step(actor=actor, check=check, step=None, remark=note)
    raise Refused(f"{unit} has no warrant waiting to be confirmed.")


@verb("RUNX", UNIT, REASON, example="RUNX B21", **at_the_desk)
def close(actor: Actor, unit: Unit, reason: str = "") -> Outcome:
    """Take a unit's returns off the board."""
    with command(actor) as tx:
        for check in checks_of(actor, unit).filter(is_open=True):
            hits.close_check(actor=actor, check=check, reason=reason)
        if not tx.entries:
            raise Refused(f"{unit} has no return on the board.")
    return tx.outcome


def _run(actor: Actor, unit: Unit, **question: Any) -> Outcome:
    return run_check(actor=actor, unit=unit, question=Question(**question))
