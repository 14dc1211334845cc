from typing import TypedDict

from journal.sections import section
from training.models.traffic import Traffic


class TrafficRow(TypedDict):
    id: int
    running: bool
    speed: int
    partner: bool


@section("traffic", Traffic, lambda center: Traffic.objects.filter(center=center))
def traffic_row(traffic: Traffic) -> TrafficRow:
    return {
        "id": traffic.pk,
        "running": traffic.running,
        "speed": traffic.speed,
        "partner": traffic.partner,
    }
