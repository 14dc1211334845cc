"""Every error leaves the API as an RFC 9457 problem document."""

import logging
from collections.abc import Iterator
from http import HTTPStatus
from typing import Any

from django.core import exceptions as django_errors
from django.db import InterfaceError, InternalError, OperationalError
from django.http import HttpRequest, JsonResponse
from django.views.decorators.csrf import csrf_exempt
from rest_framework import exceptions, views
from rest_framework.response import Response

from agencies.problems import NotUnderstood, Problem, TooLarge

logger = logging.getLogger(__name__)

MEDIA_TYPE = "application/problem+json"


def document(status: int, detail: str, **members: object) -> dict[str, object]:
    title = HTTPStatus(status).phrase
    return {"type": "about:blank", "title": title, "status": status, "detail": detail, **members}


def problem_response(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, django_errors.RequestDataTooBig):
        error = TooLarge("The body is over the size limit.")
    elif isinstance(error, django_errors.ValidationError):
        error = NotUnderstood(" ".join(error.messages))
    elif isinstance(error, exceptions.ValidationError):
        error = NotUnderstood(" ".join(_faults(error.detail)), errors=error.detail)

    if isinstance(error, Problem):
        body = document(error.status, error.detail, **error.members)
        return Response(body, error.status, content_type=MEDIA_TYPE)
    if isinstance(error, OperationalError | InterfaceError | InternalError):
        logger.error("The database failed a request: %s", type(error).__name__)
        detail = "The database did not confirm this. Keep what you typed and send it again."
        return Response(document(503, detail), 503, content_type=MEDIA_TYPE)
    response = views.exception_handler(error, context)
    if response is not None:
        response.data = document(response.status_code, str(response.data["detail"]))
        response.content_type = MEDIA_TYPE
    return response


def _faults(detail: Any, field: str = "") -> Iterator[str]:
    if isinstance(detail, dict):
        for name, inner in detail.items():
            named = field if name == "non_field_errors" else f"{field}.{name}".lstrip(".")
            yield from _faults(inner, named)
    elif isinstance(detail, list):
        for inner in detail:
            yield from _faults(inner, field)
    else:
        yield f"{field}: {detail}" if field else str(detail)


@csrf_exempt
def no_such_route(request: HttpRequest) -> JsonResponse:
    detail = "There is no such route. Routes have no trailing slash; see /api/v1/schema."
    return JsonResponse(document(404, detail), status=404, content_type=MEDIA_TYPE)
