"""Where phone tracking apps report. The key that an app sends as its ID is its only credential."""

import io

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import path
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from agencies.problems import Forbidden, Problem
from agencies.tokens import digest_of
from journal.api.problems import MEDIA_TYPE, document
from journal.api.wire import JSONParser
from units.avl.devices import deliver
from units.avl.osmand import from_fields, from_json
from units.avl.sentences import Heard
from units.models.devices import Device


@csrf_exempt
@never_cache
@require_http_methods(["GET", "POST"])
def osmand(request: HttpRequest) -> HttpResponse:
    try:
        _take(request)
    except Problem as problem:
        body = document(problem.status, problem.detail)
        return JsonResponse(body, status=problem.status, content_type=MEDIA_TYPE)
    # Also for a fix that was not kept: after any other answer an app sends it again forever.
    return HttpResponse()


def _take(request: HttpRequest) -> None:
    is_json = request.content_type == "application/json" and bool(request.body)
    body = JSONParser().parse(io.BytesIO(request.body)) if is_json else None
    fields = {**request.GET.dict(), **(body if isinstance(body, dict) else request.POST.dict())}
    key = str(fields.get("id") or fields.get("deviceid") or fields.get("device_id"))
    apps = Device.objects.filter(enabled=True).exclude(protocol=Device.Protocol.MODEM)
    device = apps.filter(secret_digest=digest_of(key)).first()
    if device is None:
        raise Forbidden("No registered device has that key.")
    now, knots = timezone.now(), device.protocol == Device.Protocol.TRACCAR
    fix = from_json(fields, now) if is_json else from_fields(fields, now, knots=knots)
    deliver({device.pk: [Heard("", fix, "" if fix else "The receiver has no fix.")]})


urlpatterns = [path("avl/osmand", osmand, name="osmand")]
