from incidents.selectors.calls import access_call
from journal.actors import Actor
from journal.api.routes import Routes
from journal.commands import Outcome
from radio.actions.broadcast import dismiss_script, log_broadcast
from radio.actions.call_scripts import read_call
from radio.api.bodies import row_of
from radio.models.scripts import Script
from radio.rights import WORK_RADIO

routes = Routes("radio")


@routes.post("scripts/<int:id>/broadcast", right=WORK_RADIO)
def broadcast(actor: Actor, id: int) -> Outcome:
    """Log a script as said. One of two steps takes this once for each."""
    return log_broadcast(actor=actor, script=row_of(actor, Script, id))


@routes.post("scripts/<int:id>/dismiss", right=WORK_RADIO)
def dismiss(actor: Actor, id: int) -> Outcome:
    """Take a script off the console without logging it as said."""
    return dismiss_script(actor=actor, script=row_of(actor, Script, id))


@routes.post("incidents/<number>/script", right=WORK_RADIO)
def read_whole_call(actor: Actor, number: str) -> Outcome:
    """Write the full voice script of a call as it stands now."""
    return read_call(actor=actor, incident=access_call(actor, number))
