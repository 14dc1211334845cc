"""Answers the probes ahead of all else: a load balancer has no login and names no host."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase, JsonResponse

from cadproject.monitoring.health import CHECKS

View = Callable[[HttpRequest], HttpResponseBase]


def _report(*names: str) -> JsonResponse:
    faults = {name: CHECKS[name]() for name in names}
    return JsonResponse(
        {name: fault or "ok" for name, fault in faults.items()},
        status=503 if any(faults.values()) else 200,
        headers={"Cache-Control": "no-store"},
    )


PROBES: dict[str, View] = {
    "/healthz": lambda request: _report("database"),
    "/readyz": lambda request: _report(*CHECKS),
}


def monitor(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        return PROBES.get(request.path, get_response)(request)

    return middleware
