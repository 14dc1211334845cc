"""Simulated callers."""

from collections import Counter
from random import Random

from agencies.models.centers import Center
from agencies.models.codes import IncidentType
from incidents.actions.entry import Details, enter_call
from incidents.models.calls import Caller, Source
from incidents.selectors.codes import default_priority, live_types
from journal.actors import Actor
from journal.commands import Outcome
from training import people
from training.practice import require_practice
from training.traffic import sites
from training.traffic.stories import ANY_CALL, story_for

CALL_TAKER = "Sim call taker"


def phone_in(center: Center, chance: Random, *, routine: bool = False) -> Outcome:
    """Enter one plausible call. `routine` keeps to those that wait for a unit without alarm."""
    require_practice(center)
    kind = _choose_type(center, chance, routine)
    story = story_for(kind.description) or ANY_CALL
    urgent = default_priority(center, kind).urgent
    narrative = story.tell(chance)
    source = Source.EMERGENCY_LINE if urgent or chance.random() < 0.4 else Source.BUSINESS_LINE
    return enter_call(
        actor=Actor.system(center, CALL_TAKER),
        incident_type=kind,
        location=sites.BY_LETTER[chance.choice(story.sites)](center, chance),
        details=Details(
            narrative=narrative,
            source=Source.ALARM_COMPANY if kind.alarm else source,
            has_suspect=any("{person}" in telling for telling in story.tellings),
        ),
        caller=Caller(name=people.name(chance), phone=people.phone(chance)),
    )


def _choose_type(center: Center, chance: Random, routine: bool) -> IncidentType:
    phoned = [
        kind
        for kind in live_types(center)
        if not (kind.purpose or kind.advisory or kind.outside_request or kind.opens_area_search)
    ]
    calm = [k for k in phoned if not (k.desk_report or default_priority(center, k).urgent)]
    phoned = (calm if routine else phoned) or live_types(center)
    stories = {kind: story for kind in phoned if (story := story_for(kind.description))}
    if not stories:
        return chance.choice(phoned)
    sharing = Counter(stories.values())
    weights = [story.weight / sharing[story] for story in stories.values()]
    return chance.choices(list(stories), weights)[0]
