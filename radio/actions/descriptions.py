"""Vehicles and people on a call, and what governs how the call is voiced."""

from django.core.exceptions import ValidationError

from agencies.problems import NotUnderstood, Refused
from agencies.rights import ADD_NOTES, TAKE_CALLS
from incidents.actions.notes import index_words
from incidents.actions.queue import open_call
from incidents.models.calls import Incident
from journal.actors import Actor
from journal.commands import Outcome, Transaction, command
from radio.actions.call_scripts import refresh_scripts
from radio.actions.scripts import current_scripts, take_down
from radio.models.calls import Description, PersonDescription, RadioCall, VehicleDescription
from radio.script_kinds.calls import UPDATE
from radio.selectors.calls import radio_call_of
from radio.selectors.fields import CallWords
from radio.speech.diseases import PRECAUTIONS
from units.selectors.units import own_unit

MAX_OF_A_KIND = 20
MAX_DISEASES = 10
FLAGS = ("plain_language", "precautions", "withhold_location", "pursuit", "shooting", "staging")


def describe(*, actor: Actor, incident: Incident, description: Description) -> Outcome:
    """Add a vehicle or a person. Units already on their way get it as an update."""
    with command(actor) as tx:
        incident = call_to_add_to(tx, incident)
        model, noun = type(description), description.noun
        if (
            model._default_manager.filter(incident=incident, withdrawn=False).count()
            >= MAX_OF_A_KIND
        ):
            raise Refused(f"{incident} has {MAX_OF_A_KIND} of these. Add the rest as a note.")
        description.center, description.incident = tx.center, incident
        _check(description)
        radio_call = saved_radio_call(incident)
        description.save()
        index_words(incident, description.summary)
        text = f"{noun.capitalize()} on {incident}: {description.summary}"
        data = {"subject": description.key, "words": f"{noun.capitalize()}: {description.summary}"}
        tx.record("incident.described", text, description, radio_call, incident=incident, data=data)
        tx.outcome.data["description"] = description.pk
        said = CallWords(tx.center, tx.now, incident, radio_call=radio_call).describe(description)
        refresh_scripts(tx, incident, f"{noun} is {said}")
    return tx.outcome


def withdraw(*, actor: Actor, description: Description) -> Outcome:
    """Take a wrong description out of the scripts. The history keeps it."""
    with command(actor) as tx:
        description = tx.fresh(description)
        incident = open_call(tx, description.incident, TAKE_CALLS)
        if description.withdrawn:
            raise Refused("That description was already withdrawn.")
        description.withdrawn = True
        description.save()
        text = f"{description.noun.capitalize()} withdrawn: {description.summary}"
        data = {"subject": description.key}
        tx.record("incident.description_withdrawn", text, description, incident=incident, data=data)
        updates = current_scripts(tx.center).filter(incident=incident, kind=UPDATE.name)
        said = CallWords(tx.center, tx.now, incident).describe(description)
        take_down(tx, updates.filter(broadcast_at=None, text__icontains=said[:40]))
        refresh_scripts(tx, incident)
    return tx.outcome


def flag_precautions(*, actor: Actor, incident: Incident, disease: str = "") -> Outcome:
    """Have the call voiced with "universal precautions", and never with this name."""
    with command(actor) as tx:
        incident = call_to_add_to(tx, incident)
        radio_call = radio_call_of(incident)
        names = [name.strip() for name in disease.split(",") if name.strip()]
        names = [name for name in dict.fromkeys(names) if name not in radio_call.diseases]
        if radio_call.precautions and not names:
            tx.outcome.message = tx.outcome.message or f"{incident} already has {PRECAUTIONS}."
            return tx.outcome
        radio_call.diseases += names
        if len(radio_call.diseases) > MAX_DISEASES or any(not 2 <= len(n) <= 60 for n in names):
            raise Refused(f"Flag at most {MAX_DISEASES} names, each of 2 to 60 characters.")
        radio_call.precautions = True
        radio_call.save()
        # A name in the call's own words goes with them to another center, to be flagged there.
        typed = f"{incident.narrative} {incident.safety_information}".lower()
        for name in [name for name in names if name.lower() in typed] or [""]:
            data = {"words": ": ".join(filter(None, [PRECAUTIONS.capitalize(), name]))}
            text = f"{incident}: {PRECAUTIONS}"
            tx.record("incident.precautions", text, radio_call, incident=incident, data=data)
        refresh_scripts(tx, incident, PRECAUTIONS)
    return tx.outcome


def use_plain_language(*, actor: Actor, incident: Incident, on: bool = True) -> Outcome:
    """For when responders who are not on the board, such as fire, are on the call."""
    with command(actor) as tx:
        incident = open_call(tx, incident, TAKE_CALLS)
        radio_call = radio_call_of(incident)
        radio_call.plain_language = on
        radio_call.save()
        text = f"{incident}: {'plain language' if on else 'codes may be used'}"
        tx.record("incident.plain_language", text, radio_call, incident=incident)
        refresh_scripts(tx, incident)
    return tx.outcome


def call_to_add_to(tx: Transaction, incident: Incident) -> Incident:
    """An officer may add to the call that the unit is on, even if it is another agency's."""
    incident, own = tx.fresh(incident), own_unit(tx.actor)
    if own and (own.teamed_with or own).call_number == incident.number:
        return incident
    return open_call(tx, incident, ADD_NOTES)


def _check(description: Description) -> None:
    try:
        description.clean_fields()
    except ValidationError as error:
        faults = (f"{name}: {' '.join(why)}" for name, why in error.message_dict.items())
        raise NotUnderstood(" ".join(faults).capitalize()) from None
    if not description.summary:
        raise NotUnderstood(f"Give at least one thing about the {description.noun}.")


def saved_radio_call(incident: Incident) -> RadioCall:
    return RadioCall.objects.get_or_create(center_id=incident.center_id, incident=incident)[0]


def carry_over(tx: Transaction, duplicate: Incident, into: Incident) -> None:
    """Merging must not lose a description, a warning or a name that is kept off the air."""
    old = radio_call_of(duplicate)
    if not old.pk:
        return
    new = saved_radio_call(into)
    for flag in FLAGS:
        setattr(new, flag, getattr(new, flag) or getattr(old, flag))
    new.diseases = list(dict.fromkeys([*new.diseases, *old.diseases]))
    if not new.channel_id:
        new.channel_id, new.channel_name = old.channel_id, old.channel_name
    new.save()
    tx.touch(new)
    for model in (VehicleDescription, PersonDescription):
        for description in model.objects.filter(incident=duplicate, withdrawn=False):
            description.pk, description.incident = None, into
            description.save()
            tx.touch(description)
