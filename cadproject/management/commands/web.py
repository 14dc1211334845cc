import gc
import sys
from argparse import ArgumentParser
from typing import Any

import uvicorn
from django.urls import get_resolver

from cadproject.launcher.services import HOST, PortCommand


class Command(PortCommand):
    help = "Run one web server process: pages, the REST API and the live feed."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--host", default=HOST, help=f"default: {HOST}")

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        from cadproject.asgi import application
        from journal.live.protocol import FeedProtocol

        get_resolver().reverse_dict  # noqa: B018 - loads every view before the first request
        gc.freeze()  # Or each full collection walks all the code, and pauses every socket.
        gc.set_threshold(2000, 5, 500)  # Many pauses of a few milliseconds, and rarely a long one.
        # A command gives up the interpreter at each query, and waits this long to get it back.
        sys.setswitchinterval(0.001)
        uvicorn.run(
            application,
            host=host,
            port=port,
            lifespan="off",
            log_config=None,
            access_log=False,  # Addresses hold what was searched for.
            server_header=False,
            timeout_keep_alive=75,
            timeout_graceful_shutdown=5,
            ws=FeedProtocol,
            ws_max_size=4096,  # The feed is one-way.
            ws_per_message_deflate=False,  # It would compress each event once for every socket.
        )
