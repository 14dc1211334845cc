from datetime import time

import pytest

from radio.fallback import Closure, Plan, arrange, in_force, next_changeover
from tests.cast import PACIFIC, local

STARTS = [time(3), time(12)]


def test_with_no_table_units_go_to_the_secondary_then_a_spare():
    plan = Plan(primaries=("Main",), secondaries=("Tac 1",), spares=("Tac 2",))
    assert arrange(plan, frozenset()).primary == {"Main": "Main"}
    assert arrange(plan, frozenset({"Main"})).primary == {"Main": "Tac 1"}
    assert arrange(plan, frozenset({"Main", "Tac 1"})).primary == {"Main": "Tac 2"}


def test_with_everything_closed_units_stay_put_on_priority_traffic():
    arrangement = arrange(Plan(primaries=("A",), service="B"), frozenset("AB"))
    assert (arrangement.primary, arrangement.service) == ({"A": "A"}, None)
    assert arrangement.priority_only


def test_a_row_that_would_move_units_to_a_closed_channel_is_passed_over():
    row = Closure(frozenset("A"), move_to="X", service=None, priority_only=False)
    plan = Plan(primaries=("A",), closures=(row,), spares=("Y",))
    assert arrange(plan, frozenset("AX")).primary == {"A": "Y"}


@pytest.mark.parametrize(
    ("now", "plan_from", "changes"),
    [
        ((2026, 6, 10, 0, 0), 12, (2026, 6, 10, 3)),
        ((2026, 6, 10, 3, 0), 3, (2026, 6, 10, 12)),
        ((2026, 6, 10, 23, 59), 12, (2026, 6, 11, 3)),
        ((2026, 3, 8, 1, 59), 12, (2026, 3, 8, 3)),  # One minute later the clocks read 0300.
        ((2026, 11, 1, 1, 30), 12, (2026, 11, 1, 3)),
    ],
)
def test_plans_follow_the_wall_clock(now, plan_from, changes):
    moment = local(*now).astimezone(PACIFIC)
    assert in_force(STARTS, moment) == time(plan_from)
    assert next_changeover(STARTS, moment) == local(*changes)
