"""Who may see a return, and what it amounts to."""

from collections.abc import Iterable

from django.db.models import Q, QuerySet
from django.utils.text import capfirst

from agencies.models.centers import Center
from agencies.problems import Refused
from agencies.rights import DISPATCH_STAFF, Right
from incidents.models.checks import Finding, RecordsCheck, Source
from incidents.models.information import HitRule
from incidents.records.vocabulary import HitKind, SourceState
from journal.actors import Actor
from journal.visibility import Audience, audience
from units.models.units import Unit

READ_RETURNS = Right("read_returns", "read every unit's records returns", *DISPATCH_STAFF)
GAPS: dict[str, str] = {
    SourceState.WAITING: "Still waiting for {}.",
    SourceState.NO_ANSWER: "{} did not answer.",
    SourceState.NOT_CONFIGURED: "{} not checked.",
}


def all_checks(center: Center) -> QuerySet[RecordsCheck]:
    checks = RecordsCheck.objects.filter(center=center).select_related("incident")
    return checks.prefetch_related("sources", "confirmations").order_by("pk")


def audience_of(check: RecordsCheck) -> Audience:
    return audience(READ_RETURNS, agency_id=check.agency_id, users=check.readers)


def checks_for(viewer: Actor) -> QuerySet[RecordsCheck]:
    """The same rule as `audience_of`, as a query."""
    agencies = {grant.agency_id for grant in viewer.grants if grant.role in READ_RETURNS.roles}
    if viewer.is_system or None in agencies:
        return all_checks(viewer.center)
    seen = Q(readers__contains=[viewer.user_id])
    if agencies:
        seen |= Q(agency=None) | Q(agency__in=agencies)
    return all_checks(viewer.center).filter(seen)


def checks_of(viewer: Actor, unit: Unit) -> QuerySet[RecordsCheck]:
    team = unit.teamed_with_id or unit.pk
    return checks_for(viewer).filter(Q(unit=team) | Q(unit__teamed_with=team))


def withheld_from(viewer: Actor, unit: Unit) -> list[RecordsCheck]:
    checks = checks_of(viewer, unit).filter(is_open=True)
    if withheld := [check for check in checks if check.is_withheld]:
        return withheld
    raise Refused(f"No hit is waiting for {unit}.")


def hits_of(check: RecordsCheck) -> list[Finding]:
    """The most urgent first."""
    hits = (finding for finding in check.findings.all() if finding.is_hit)
    return sorted(hits, key=lambda hit: HitKind.values.index(hit.kind))


def rule_for(center: Center, kind: str) -> HitRule:
    return next((r for r in center.settings(HitRule) if r.kind == kind), HitRule(kind=kind))


def coverage(sources: Iterable[Source], *, hit: bool) -> str:
    """The sentences that every return ends with. "No hit" is said only of who answered."""
    sources = list(sources)
    answered = [source.name for source in sources if source.state == SourceState.ANSWERED]
    gaps = gaps_in(sources)
    if hit:
        return " ".join([f"Answered by {listed(answered)}." if answered else "", *gaps]).strip()
    clear = f"No hit in {listed(answered, 'or')}." if answered else ""
    # The gaps come first, so that no listener stops at the good news.
    return " ".join(["Incomplete return.", *gaps, clear]).strip() if gaps else clear


def gaps_in(sources: Iterable[Source]) -> list[str]:
    """A sentence for each way in which sources have not answered."""
    names: dict[str, list[str]] = {state: [] for state in SourceState.values}
    for source in sources:
        names[source.state].append(source.name)
    return [capfirst(said.format(listed(names[why]))) for why, said in GAPS.items() if names[why]]


def listed(names: list[str], conjunction: str = "and") -> str:
    return f" {conjunction} ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))
