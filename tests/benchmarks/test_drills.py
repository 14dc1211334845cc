from datetime import UTC, datetime, timedelta

import pytest

from benchmarks.drills.__main__ import CLUSTERED, SINGLE, run
from benchmarks.drills.ledger import Ledger, Line

NOON = datetime(2026, 1, 5, 12, tzinfo=UTC)
LATER = NOON + timedelta(seconds=1)
NOTE = Line(1, "key", NOON, "incident.note", "", None)
TIMER = Line(2, "", LATER, "timer.expired", "U1", NOON)


@pytest.mark.timeout(900)
def test_every_drill_passes_in_its_short_form():
    names = [*SINGLE, *CLUSTERED]
    results = dict(run(names, short=True))
    assert {name: result.faults for name, result in results.items()} == {name: [] for name in names}
    assert results["kill-web"].retries and results["kill-all"].retries


@pytest.mark.parametrize(
    ("journal", "faults"),
    [
        ([NOTE, TIMER], []),
        ([NOTE._replace(key="other"), TIMER], ["lost: N 1 hello"]),
        ([NOTE, TIMER, NOTE._replace(seq=3, recorded_at=LATER)], ["applied twice: N 1 hello"]),
        ([NOTE], ["U1's timer, due 12:00:00, fired 0 times"]),
        ([NOTE, TIMER, TIMER._replace(seq=3)], ["U1's timer, due 12:00:00, fired 2 times"]),
        ([NOTE, TIMER._replace(seq=3)], ["the journal has a gap"]),
    ],
)
def test_the_audit_finds_each_kind_of_fault(journal, faults):
    ledger = Ledger(commands={"key": ("N 1 hello", 1)}, timers=[("U1", NOON)])
    assert list(ledger.faults(journal)) == faults
