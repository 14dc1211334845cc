"""Logging that a script was said."""

from agencies.problems import Refused
from incidents.models.calls import Incident
from journal.actors import Actor
from journal.commands import Outcome, command
from journal.visibility import audience
from radio.models.scripts import Script
from radio.rights import READ_SCRIPTS, WORK_RADIO


def log_broadcast(*, actor: Actor, script: Script) -> Outcome:
    """Put the words in the history. A script of two steps is logged one step at a time."""
    with command(actor) as tx:
        script = tx.fresh(script)
        actor.require(WORK_RADIO, script.agency_id)
        if script.broadcast_at:
            raise Refused(f"{script.broadcast_by} has already logged this as broadcast.")
        if not script.current:
            raise Refused("That script has been taken down or replaced. Read the newer one.")
        if not script.steps:
            raise Refused("That call went out silently, so there is nothing to say.")
        if script.second_step and not (script.called_at or script.answered_at):
            script.called_at, said = tx.now, script.text
        else:
            said = script.second_step if script.called_at else " ".join(script.steps)
            script.broadcast_at, script.broadcast_by = tx.now, actor.name
            script.current = script.expires_at is None
        script.save()
        where = f" on {', '.join(script.channels)}" if script.channels else ""
        tx.record(
            "script.broadcast",
            f"Broadcast{where}: {said}",
            script,
            incident=tx.get(Incident, script.incident_id) if script.incident_id else None,
            data={"script": script.pk, "kind": script.kind, "tones": script.tones},
            audience=audience(READ_SCRIPTS, agency_id=script.agency_id),
        )
        tx.outcome.message = f"Logged as broadcast{where}"
    return tx.outcome


def dismiss_script(*, actor: Actor, script: Script) -> Outcome:
    with command(actor) as tx:
        script = tx.fresh(script)
        actor.require(WORK_RADIO, script.agency_id)
        if not script.current:
            raise Refused("That script is already off the console.")
        script.current = False
        script.save()
        tx.record(
            "script.dismissed",
            f"Script taken down{'' if script.broadcast_at else ', not broadcast'}: {script.title}",
            script,
            incident=tx.get(Incident, script.incident_id) if script.incident_id else None,
            audience=audience(READ_SCRIPTS, agency_id=script.agency_id),
        )
    return tx.outcome
