from typing import Any, TypedDict

from django.http import HttpResponse
from rest_framework import serializers

from agencies.access_log import log_access
from agencies.rights import REVIEW
from incidents.reports.catalog import REPORTS, find_report
from incidents.reports.exporting import ReportBody, as_body, as_file, only
from incidents.reports.filters import FilterFields, read_filters
from incidents.reports.record import PRINT_CALLS, call_record, record_title
from incidents.reports.tables import Table
from incidents.selectors.calls import access_call
from journal.actors import Actor
from journal.api.fields import text
from journal.api.routes import Routes

routes = Routes()


class Exported(serializers.Serializer[Any]):
    format = serializers.ChoiceField(["json", "csv", "xlsx"], default="json")
    table = text(40, "The key of one table, to get it alone.")


class ReportQuery(FilterFields, Exported):
    pass


class RecordQuery(Exported):
    copy = serializers.ChoiceField(
        ["full", "public"], default="full", help_text="A public copy withholds personal details."
    )


class ReportName(TypedDict):
    name: str
    title: str


class Reports(TypedDict):
    reports: list[ReportName]


@routes.get("reports", right=REVIEW)
def reports(actor: Actor) -> Reports:
    """The reports that can be run."""
    return {"reports": [{"name": each.name, "title": each.title} for each in REPORTS]}


@routes.get("reports/<name>", right=REVIEW, query=ReportQuery, reply=ReportBody)
def report(actor: Actor, name: str, query: dict[str, Any]) -> ReportBody | HttpResponse:
    """One report's tables, as JSON, CSV or XLSX. It is logged as an export."""
    found = find_report(name)
    filters = read_filters(actor, query, found.usual_period)
    reply = _reply(actor, found.title, filters.words, found.build(filters), query)
    subject = f"{found.title} report as {query['format'].upper()}: {filters.words}"
    log_access(actor.center, actor.user, "export", subject)
    return reply


@routes.get("incidents/<number>/record", right=PRINT_CALLS, query=RecordQuery, reply=ReportBody)
def record(actor: Actor, number: str, query: dict[str, Any]) -> ReportBody | HttpResponse:
    """A call's printed record: its whole history, or a public-records copy."""
    call, public = access_call(actor, number), query["copy"] == "public"
    tables = call_record(actor, call, public=public)
    return _reply(actor, record_title(call, public=public), call.number, tables, query)


def _reply(
    actor: Actor, title: str, covers: str, tables: list[Table], query: dict[str, Any]
) -> ReportBody | HttpResponse:
    tables = only(tables, query.get("table"))
    if query["format"] == "json":
        return as_body(actor.center, title, covers, tables)
    return as_file(actor.center, title, covers, tables, query["format"])
