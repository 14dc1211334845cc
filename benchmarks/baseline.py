"""The yardstick: a bare DRF view that locks a row, updates it, adds an event and publishes it.

Stock Django and Channels under Uvicorn, with no middleware, no sign-in and none of Watchboard.
`benchmarks.latency` starts it as: python -m benchmarks.baseline PORT DATABASE_URL REDIS_URL
"""

import json
import sys
from typing import Any

import dj_database_url
import django
import uvicorn
from asgiref.sync import async_to_sync
from django.conf import settings

port, database_url, redis_url = sys.argv[1:]
settings.configure(
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    DATABASES={"default": {**dj_database_url.parse(database_url), "OPTIONS": {"pool": True}}},
    CHANNEL_LAYERS={
        "default": {
            "BACKEND": "channels_redis.pubsub.RedisPubSubChannelLayer",
            "CONFIG": {"hosts": [redis_url]},
        }
    },
    REST_FRAMEWORK={"DEFAULT_AUTHENTICATION_CLASSES": [], "UNAUTHENTICATED_USER": None},
)
django.setup()

from channels.generic.websocket import AsyncWebsocketConsumer  # noqa: E402
from channels.layers import get_channel_layer  # noqa: E402
from channels.routing import ProtocolTypeRouter  # noqa: E402
from django.core.asgi import get_asgi_application  # noqa: E402
from django.db import connection, models, transaction  # noqa: E402
from django.urls import re_path  # noqa: E402
from rest_framework.decorators import api_view  # noqa: E402
from rest_framework.response import Response  # noqa: E402


class Row(models.Model):
    seq = models.BigIntegerField(default=0)
    text = models.TextField()

    class Meta:
        abstract = True
        app_label = "baseline"


class Unit(Row):  # noqa: DJ008
    pass


class Event(Row):  # noqa: DJ008
    pass


@api_view(["POST"])
def change_status(request: Any) -> Response:
    with transaction.atomic():
        unit = Unit._default_manager.select_for_update().get()
        unit.seq, unit.text = unit.seq + 1, request.data["line"]
        unit.save()
        Event(seq=unit.seq, text=unit.text).save()
    event = {"type": "event", "seq": unit.seq, "text": unit.text}
    async_to_sync(get_channel_layer().group_send)("baseline", event)
    return Response({"seq": unit.seq})


class Feed(AsyncWebsocketConsumer):
    groups = ["baseline"]

    async def event(self, message: dict[str, Any]) -> None:
        await self.send(json.dumps(message, separators=(",", ":")))


urlpatterns = [re_path("", change_status)]

with connection.schema_editor() as editor:
    editor.execute("DROP TABLE IF EXISTS baseline_unit, baseline_event")
    editor.create_model(Unit)
    editor.create_model(Event)
Unit().save()
connection.close()
application = ProtocolTypeRouter({"http": get_asgi_application(), "websocket": Feed.as_asgi()})
uvicorn.run(application, port=int(port), lifespan="off", log_level="warning")
