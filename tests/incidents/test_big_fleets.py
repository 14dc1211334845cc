"""A recommendation reads only part of a big fleet, and must come out as if it had read it all."""

import random
from datetime import timedelta

import pytest
from django.contrib.gis.geos import Point
from django.utils import timezone

from agencies.models.centers import Agency
from agencies.models.codes import IncidentType, UnitKind
from incidents.models.calls import Incident
from incidents.selectors import recommendation
from incidents.selectors.candidates import candidates_for, nearest_candidates
from tests.strip import BEATS, LAT, add_map, lon
from units.models.positions import UnitPosition
from units.models.units import Unit

FLEET = 600


def add_fleet(center, dice, beats, now):
    """Most are alike. A few of every other sort are scattered among them."""

    def mostly(usual, *others):
        return usual if dice.random() < 0.9 else dice.choice(others)

    agencies = list(Agency.objects.filter(center=center).order_by("-is_default", "pk"))
    units = Unit.objects.bulk_create(
        Unit(
            center=center,
            call_sign=f"U{n}",
            agency=mostly(agencies[0], *agencies),
            kind=mostly(UnitKind.PATROL, *UnitKind),
            beats=[dice.choice(beats)] if n % 3 == 0 else [],
            shift_ends_at=mostly(None, now + timedelta(minutes=5), now + timedelta(hours=8)),
            **mostly({}, {"available": False, "status": "out_of_service"}, {"emergency": True}),
            logged_on_at=now,
            status_at=now,
        )
        for n in range(FLEET)
    )
    UnitPosition.objects.bulk_create(
        UnitPosition(
            unit=unit,
            point=Point(lon(mostly(dice.uniform(0, 5), 2.5)), LAT + mostly(0, 0.002, -0.004)),
            at=mostly(now, now - timedelta(hours=1)),
            received_at=now,
        )
        for unit in units
    )
    return units


@pytest.mark.parametrize("preset", ["folsom", "concord", "netcom", "ccom"])
def test_leaving_out_far_units_changes_no_recommendation(make_room, monkeypatch, preset):
    center, dice, now = add_map(make_room(preset)).center, random.Random(preset), timezone.now()
    beats = list(BEATS.get(preset, "12345"))
    units = add_fleet(center, dice, beats, now)
    kinds = list(IncidentType.objects.filter(center=center).order_by("code"))
    calls = [
        Incident(
            center=center,
            number="0001",
            agency_id=dice.choice(units).agency_id,
            type=dice.choice(kinds),
            priority=dice.randint(1, 5),
            urgent=dice.random() < 0.3,
            units_needed=dice.choice([1, 1, 2, 3, 8]),
            unit_signs=dice.choice([[], [], ["X1"]]),
            held_for=dice.choice([None, None, None, dice.choice(units)]),
            wider_response_approved=dice.random() < 0.5,
            point=Point(lon(dice.uniform(0, 5)), LAT, srid=4326),
            beat=dice.choice([*beats, ""]),
            received_at=now - timedelta(minutes=dice.choice([0, 90])),
        )
        for _ in range(25)
    ]

    thinned = [recommendation.recommend(center, call, now) for call in calls]
    monkeypatch.setattr(recommendation, "nearest_candidates", lambda *a: candidates_for(*a[:3]))

    assert thinned == [recommendation.recommend(center, call, now) for call in calls]
    assert sum(bool(advice.units) for advice in thinned) > 10
    assert len(nearest_candidates(center, calls[0], now, beats, 21)[0]) < FLEET * 0.8
