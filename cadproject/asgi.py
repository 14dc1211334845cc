import os
from typing import Any

import django

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "cadproject.settings")
django.setup(set_prefix=False)

from channels.routing import ProtocolTypeRouter  # noqa: E402

from agencies.body_limit import BodyLimit  # noqa: E402
from cadproject.handler import ThreadedHandler  # noqa: E402
from cadproject.monitoring.metrics import SOCKETS  # noqa: E402
from journal.live.consumer import sockets  # noqa: E402
from units.avl.express import ExpressPositions  # noqa: E402


async def counted_sockets(scope: Any, receive: Any, send: Any) -> None:
    with SOCKETS.track_inprogress():
        await sockets(scope, receive, send)


http = BodyLimit(ExpressPositions(ThreadedHandler()))
application = ProtocolTypeRouter({"http": http, "websocket": counted_sockets})
