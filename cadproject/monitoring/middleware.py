"""Times requests, and answers probes ahead of all else: a probe has no login and names no host."""

import logging
import time
from collections.abc import Callable
from http import HTTPMethod

from django.http import HttpRequest, HttpResponseBase, JsonResponse

from cadproject.monitoring.health import CHECKS
from cadproject.monitoring.metrics import REQUESTS, scrape

logger = logging.getLogger("watchboard.requests")

SLOW_SECONDS = 1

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
    "/metrics": scrape,
}


def monitor(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        if probe := PROBES.get(request.path):
            return probe(request)
        started = time.perf_counter()
        response = get_response(request)
        _record(request, response.status_code, time.perf_counter() - started)
        return response

    return middleware


def _record(request: HttpRequest, status: int, seconds: float) -> None:
    # The route's pattern, not the path: a path holds call numbers, and whatever else was sent.
    route = request.resolver_match.route if request.resolver_match else "other"
    method = request.method if request.method in HTTPMethod.__members__ else "other"
    REQUESTS.labels(method, route, status).observe(seconds)
    level = logging.WARNING if status >= 500 or seconds > SLOW_SECONDS else logging.INFO
    facts = {"method": method, "route": route, "status": status}
    logger.log(level, "Request", extra={**facts, "milliseconds": round(seconds * 1000)})
