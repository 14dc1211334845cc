"""Everything about a center that a client needs and that only an administrator changes."""

from typing import TypedDict

from agencies.models.centers import Agency, Center
from agencies.models.codes import IncidentType, Priority, UnitStatus
from agencies.models.people import Role, User
from agencies.models.policy import Policy
from agencies.rights import RIGHTS, VIEW_BOARD
from console.commands import verb_aliases
from console.grammar import Kind, Verb, usage, verbs
from gis.models.beats import Beat
from gis.models.streets import Street
from incidents.models.calls import Source
from incidents.selectors.codes import default_priority, live_codes, live_types, questions_for
from journal.actors import Actor
from journal.api.routes import Routes
from units.selectors.units import own_unit
from units.statuses import NOT_CHOSEN, statuses

routes = Routes()


class CenterInfo(TypedDict):
    slug: str
    name: str
    timezone: str
    is_practice: bool
    has_map: bool


class Me(TypedDict):
    username: str
    name: str
    roles: list[str]
    rights: list[str]
    unit: str | None
    unit_id: int | None


class PersonInfo(TypedDict):
    username: str
    name: str


class PolicyInfo(TypedDict):
    stop_fields: list[str]
    self_dispatch: str
    volunteering: bool
    avl_seconds: int
    stale_position_seconds: int
    reset_minutes: int
    holding_name: str
    response_codes: bool
    has_desk: bool


class AgencyInfo(TypedDict):
    id: int
    code: str
    name: str


class PriorityInfo(TypedDict):
    level: int
    name: str
    urgent: bool


class Question(TypedDict):
    text: str
    choices: list[str]


class TypeInfo(TypedDict):
    code: str
    description: str
    priority: int
    alert_tone: bool
    units_needed: int
    alarm: bool
    desk_report: bool
    outside_request: bool
    purpose: str
    questions: list[Question]


class CodeInfo(TypedDict):
    code: str
    description: str
    dispatcher_only: bool
    purpose: str


class StatusInfo(TypedDict):
    code: str
    name: str
    aliases: list[str]
    use: str
    available: bool
    choosable: bool
    approval: str
    asks_destination: bool
    asks_mileage: bool


class SourceInfo(TypedDict):
    code: str
    name: str


class FieldInfo(TypedDict):
    name: str
    kind: Kind
    required: bool
    choices: list[str]


class VerbInfo(TypedDict):
    verb: str
    aliases: list[str]
    group: str
    help: str
    usage: str
    examples: list[str]
    allowed: bool
    fields: list[FieldInfo]


class Config(TypedDict):
    config_version: int
    center: CenterInfo
    me: Me
    people: list[PersonInfo]
    policy: PolicyInfo
    agencies: list[AgencyInfo]
    beats: list[str]
    priorities: list[PriorityInfo]
    incident_types: list[TypeInfo]
    clearance_codes: list[CodeInfo]
    statuses: list[StatusInfo]
    sources: list[SourceInfo]
    verbs: list[VerbInfo]


@routes.get("me", right=VIEW_BOARD)
def me(actor: Actor) -> Me:
    """Who you are here, and the unit you are logged on as."""
    unit = own_unit(actor)
    return {
        "username": actor.name,
        "name": actor.user.display_name if actor.user else actor.name,
        "roles": sorted({grant.role for grant in actor.grants}),
        "rights": sorted(name for name, right in RIGHTS.items() if actor.can(right)),
        "unit": unit.call_sign if unit else None,
        "unit_id": unit.pk if unit else None,
    }


@routes.get("config", right=VIEW_BOARD)
def config(actor: Actor) -> Config:
    """The center's code tables and command table. Fetch it again when `config_version` moves."""
    center = actor.center
    aliases = verb_aliases(center)
    return {
        "config_version": center.config_version,
        "center": {
            "slug": center.slug,
            "name": center.name,
            "timezone": center.timezone,
            "is_practice": center.is_practice,
            "has_map": Street.objects.filter(center=center).exists(),
        },
        "me": me(actor),
        "people": _people(center),
        "policy": _policy(Policy.resolve(center)),
        "agencies": [{"id": a.pk, "code": a.code, "name": a.name} for a in center.settings(Agency)],
        "beats": [beat.name for beat in center.settings(Beat)],
        "priorities": [
            {"level": each.level, "name": each.name, "urgent": each.urgent}
            for each in center.settings(Priority)
            if not each.retired
        ],
        "incident_types": [_type(center, each) for each in live_types(center)],
        "clearance_codes": [
            {
                "code": each.code,
                "description": each.description,
                "dispatcher_only": each.dispatcher_only,
                "purpose": each.purpose,
            }
            for each in live_codes(center)
        ],
        "statuses": [_status(each) for each in statuses(center).values()],
        "sources": [{"code": code, "name": str(name)} for code, name in Source.choices],
        "verbs": [_verb(actor, each, aliases) for each in verbs().values()],
    }


def _people(center: Center) -> list[PersonInfo]:
    """Names for the logins that a call's history shows. Those who only look on are left out."""
    working = (Role.CALL_TAKER, Role.DISPATCHER, Role.SUPERVISOR, Role.OFFICER)
    staff = User.objects.filter(memberships__center=center, memberships__role__in=working)
    named = staff.exclude(last_name="").values_list("username", "first_name", "last_name")
    return [
        {"username": username, "name": f"{first} {last}".strip()}
        for username, first, last in named.distinct()
    ]


def _policy(policy: Policy) -> PolicyInfo:
    return {
        "stop_fields": policy.stop_fields,
        "self_dispatch": policy.self_dispatch,
        "volunteering": policy.volunteering,
        "avl_seconds": policy.avl_seconds,
        "stale_position_seconds": policy.stale_position_seconds,
        "reset_minutes": policy.reset_minutes,
        "holding_name": policy.holding_name,
        "response_codes": policy.response_codes,
        "has_desk": policy.desk_opens is not None,
    }


def _type(center: Center, kind: IncidentType) -> TypeInfo:
    return {
        "code": kind.code,
        "description": kind.description,
        "priority": default_priority(center, kind).level,
        "alert_tone": kind.alert_tone,
        "units_needed": kind.units_needed,
        "alarm": kind.alarm,
        "desk_report": kind.desk_report,
        "outside_request": kind.outside_request,
        "purpose": kind.purpose,
        "questions": [{"text": q.text, "choices": q.choices} for q in questions_for(center, kind)],
    }


def _status(status: UnitStatus) -> StatusInfo:
    return {
        "code": status.code,
        "name": status.name,
        "aliases": status.aliases,
        "use": status.use,
        "available": status.available,
        "choosable": status.code not in NOT_CHOSEN and not status.retired,
        "approval": status.approval,
        "asks_destination": status.asks_destination,
        "asks_mileage": status.asks_mileage,
    }


def _verb(actor: Actor, verb: Verb, aliases: dict[str, str]) -> VerbInfo:
    fields = verb.fields_at(actor.center)
    return {
        "verb": verb.name,
        "aliases": [alias for alias, name in aliases.items() if name == verb.name],
        "group": verb.group,
        "help": verb.help,
        "usage": usage(verb.name, fields),
        "examples": list(verb.examples),
        "allowed": actor.can(verb.right),
        "fields": [
            {"name": f.name, "kind": f.kind, "required": f.required, "choices": list(f.choices)}
            for f in fields
        ],
    }
