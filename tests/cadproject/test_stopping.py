import subprocess
import sys

import pytest

PROGRAM = """
import signal, time
from cadproject.launcher.stopping import exit_on_signals

class Finalized:
    def __del__(self):
        {fault}

signal.signal(signal.SIGINT, signal.default_int_handler)
exit_on_signals()
try:
    Finalized()
    time.sleep({seconds})
    print("lived on")
finally:
    print("unwound")
"""


def run(fault, seconds):
    code = PROGRAM.format(fault=fault, seconds=seconds)
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)


@pytest.mark.parametrize(("name", "status"), [("SIGTERM", 143), ("SIGINT", -2)])
def test_a_signal_that_lands_in_a_finalizer_still_stops_the_command(name, status):
    ended = run(f"signal.raise_signal(signal.{name})", seconds=20)
    assert (ended.stdout, ended.returncode) == ("unwound\n", status)


def test_any_other_error_in_a_finalizer_is_only_reported():
    ended = run("1 / 0", seconds=0.2)
    assert (ended.stdout, ended.returncode) == ("lived on\nunwound\n", 0)
    assert "ZeroDivisionError" in ended.stderr
