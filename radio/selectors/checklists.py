from datetime import date, datetime, time, timedelta

from django.db.models import QuerySet

from agencies.models.centers import Center
from agencies.problems import NotFound, Refused
from radio.models.checklists import Checklist, ChecklistRun


def open_runs(center: Center) -> QuerySet[ChecklistRun]:
    return ChecklistRun.objects.filter(center=center, ended_at=None)


def find_checklist(center: Center, code: str) -> Checklist:
    offered = {each.code.upper(): each for each in center.settings(Checklist) if not each.retired}
    if code.upper() not in offered:
        raise NotFound(f"There is no checklist {code}. There are: {', '.join(offered) or 'none'}.")
    return offered[code.upper()]


def is_due(checklist: Checklist, local: datetime) -> bool:
    """Whether a recurring checklist has not been started since its day last came."""
    since = datetime.combine(_last_day(checklist, local.date()), time(), local.tzinfo)
    runs = ChecklistRun.objects.filter(checklist=checklist)
    return not (runs.filter(started_at__gte=since) | runs.filter(ended_at=None)).exists()


def _last_day(checklist: Checklist, today: date) -> date:
    if checklist.repeats == Checklist.Repeats.WEEKLY:
        return today - timedelta(days=(today.isoweekday() - checklist.on_day) % 7)
    month = today if today.day >= checklist.on_day else today.replace(day=1) - timedelta(days=1)
    return month.replace(day=checklist.on_day)


def find_run(center: Center, code: str) -> ChecklistRun:
    checklist = find_checklist(center, code)
    if run := open_runs(center).filter(checklist=checklist).first():
        return run
    raise Refused(f"{checklist} is not under way. Start it: LIST {checklist.code}")
