"""Stops one runaway client from crowding out the rest. It lives here to know the command line."""

import time
from typing import Any

from django.conf import settings
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

from agencies.models.centers import Center
from console.commands import is_urgent

# (login, whether writing) -> the moment at which it will have its whole burst again. Reads and
# writes count apart, so that a screen that polls wildly cannot block its own dispatcher.
_rested_at: dict[tuple[object, bool], float] = {}


class EachLogin(BaseThrottle):
    def allow_request(self, request: Request, view: Any) -> bool:
        key, now = (request.user.pk, request.method != "GET"), time.monotonic()
        rested_at = max(_rested_at.get(key, now), now) + 1 / settings.REQUESTS_A_SECOND
        if rested_at - now > settings.REQUEST_BURST_SECONDS:
            return _calls_for_help(request, view)
        _rested_at[key] = rested_at
        return True

    def wait(self) -> float:
        return 1


def _calls_for_help(request: Request, view: Any) -> bool:
    route = getattr(view, "routes", {}).get(str(request.method).lower())
    if route is None or route.path != "commands":
        return bool(route and route.urgent)
    _ = request.body  # Kept, since the idempotency check reads it after it has been parsed.
    line = request.data.get("line") if isinstance(request.data, dict) else None
    center = Center.objects.filter(slug=view.kwargs["slug"]).first()
    return center is not None and isinstance(line, str) and is_urgent(center, line)
