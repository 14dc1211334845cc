import os

import django

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "cadproject.settings")
django.setup(set_prefix=False)

from channels.routing import ProtocolTypeRouter  # noqa: E402

from cadproject.handler import ThreadedHandler  # noqa: E402
from journal.live.consumer import sockets  # noqa: E402

application = ProtocolTypeRouter({"http": ThreadedHandler(), "websocket": sockets})
