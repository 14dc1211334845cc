"""Supervisord, as `python -m cadproject.launcher.supervisord SETTINGS LEASE`."""

import fcntl
import os
import signal
import sys
import threading
from typing import Any

from supervisor.options import ServerOptions
from supervisor.poller import Poller
from supervisor.supervisord import go


class BriskPoller(Poller):
    """Supervisord takes one step a second, which would add seconds to every short command."""

    def poll(self, timeout: float) -> Any:
        return super().poll(0.1)


def stop_when_unused(lease: str) -> None:
    """Covers holders that were killed. The lock is kept, so a newcomer waits for our exit."""
    fcntl.flock(os.open(lease, os.O_RDWR), fcntl.LOCK_EX)
    os.kill(os.getpid(), signal.SIGTERM)


def main(settings: str, lease: str) -> None:
    options = ServerOptions()
    options.realize(["--configuration", settings])
    options.first, options.test = True, False
    options.poller = BriskPoller(options)
    if lease:
        threading.Thread(target=stop_when_unused, args=[lease], daemon=True).start()
    go(options)


if __name__ == "__main__":
    main(*sys.argv[1:])
