import asyncio
import os
import signal
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from units.avl.listener import listening


class Command(BaseCommand):
    help = "Hear NMEA and TAIP from registered vehicle modems, over UDP and TCP."
    requires_system_checks: Any = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "address",
            nargs="?",
            metavar="HOST:PORT",
            default=os.environ.get("WATCHBOARD_AVL_LISTEN", ""),
            help="default: WATCHBOARD_AVL_LISTEN",
        )

    def handle(self, *args: Any, address: str, **options: Any) -> None:
        host, _, port = address.rpartition(":")
        if not host or not port.isdecimal() or int(port) > 65535:
            raise CommandError("Give the address to listen on, such as 10.20.0.5:5005.")
        try:
            asyncio.run(self._listen(host.strip("[]"), int(port)))
        except OSError as error:
            raise CommandError(f"Cannot listen on {address}: {error.strerror}.") from error

    async def _listen(self, host: str, port: int) -> None:
        stop = asyncio.Event()
        for number in (signal.SIGTERM, signal.SIGINT):
            asyncio.get_running_loop().add_signal_handler(number, stop.set)
        async with listening(host, port) as bound:
            self.stdout.write(f"Listening for modems on {host}, UDP and TCP port {bound}.")
            self.stdout.flush()
            await stop.wait()
