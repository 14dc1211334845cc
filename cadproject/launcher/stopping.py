"""Turns SIGTERM into an exit that unwinds, so that the private servers stop before we are gone."""

import signal
import sys
import threading
from typing import Any

AGAIN_SECONDS = 0.05


def exit_on_signals() -> None:
    signal.signal(signal.SIGTERM, _exit)
    sys.unraisablehook = _signal_again


class Terminated(SystemExit):
    pass


def _exit(number: int, frame: object) -> None:
    raise Terminated(128 + number)


def _signal_again(lost: Any) -> None:
    """Python discards what a handler raises inside a finalizer, and the process would live on."""
    number = {Terminated: signal.SIGTERM, KeyboardInterrupt: signal.SIGINT}.get(lost.exc_type)
    if number is None:
        sys.__unraisablehook__(lost)
        return
    main = threading.main_thread().ident
    again = threading.Timer(AGAIN_SECONDS, signal.pthread_kill, [main, number])
    again.daemon = True
    again.start()
