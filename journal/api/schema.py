"""Describes routes for the OpenAPI document from their serializers and TypedDicts."""

import inspect
from functools import cache
from typing import TYPE_CHECKING, Any, NotRequired, TypedDict, get_origin, get_type_hints

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.plumbing import resolve_type_hint
from drf_spectacular.renderers import OpenApiJsonRenderer
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.serializers import BaseSerializer

from journal.api.problems import MEDIA_TYPE
from journal.commands import Outcome

if TYPE_CHECKING:
    from journal.api.routes import Route


class OutcomeBody(TypedDict):
    message: str
    seq: int
    incident: NotRequired[str]
    script: NotRequired[str]
    warnings: list[str]
    data: dict[str, Any]


class ProblemBody(TypedDict):
    type: str
    title: str
    status: int
    detail: str


WRITE_HEADERS = [
    OpenApiParameter(
        "Idempotency-Key", str, "header", description="A repeat gets the first reply."
    ),
    OpenApiParameter("Watchboard-Position", str, "header", description="Kept in the history."),
]


@require_safe
def openapi_document(request: HttpRequest) -> HttpResponse:
    return HttpResponse(_document(), content_type="application/json")


@cache
def _document() -> bytes:
    # It is open to anyone and takes a second to build.
    return OpenApiJsonRenderer().render(
        SchemaGenerator().get_schema(public=True), renderer_context={}
    )


def describe(route: "Route") -> Any:
    summary, _, description = (inspect.getdoc(route.handler) or "").partition("\n\n")
    roles = ", ".join(sorted(route.right.roles))
    reply = route.reply or get_type_hints(route.handler).get("return")
    parameters: list[Any] = [route.query] if route.query else []
    return extend_schema(
        operation_id=f"{route.tag}_{route.handler.__name__}",
        tags=[route.tag],
        summary=" ".join(summary.split()),
        description=f"{description}\n\nRoles: {roles}.".strip(),
        parameters=parameters + (WRITE_HEADERS if route.method != "get" else []),
        request=route.body,
        responses={
            (route.status, route.media_type): _schema(reply),
            ("default", MEDIA_TYPE): resolve_type_hint(ProblemBody),
        },
    )


def _schema(reply: Any) -> Any:
    if reply is Outcome:
        reply = OutcomeBody
    if isinstance(reply, dict | BaseSerializer | OpenApiTypes):
        return reply
    if get_origin(reply) is None and inspect.isclass(reply) and not issubclass(reply, dict):
        return reply if issubclass(reply, BaseSerializer) else OpenApiTypes.BINARY
    return resolve_type_hint(reply)
