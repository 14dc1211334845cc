from typing import Any

from rest_framework import serializers

from journal.actors import Actor
from journal.api.routes import Routes
from journal.commands import Outcome
from training.actions.traffic import STEER_TRAFFIC, steer_traffic
from training.models.traffic import FASTEST

routes = Routes("practice")


class TrafficBody(serializers.Serializer[Any]):
    running = serializers.BooleanField(required=False)
    speed = serializers.IntegerField(required=False, min_value=1, max_value=FASTEST)
    partner = serializers.BooleanField(required=False)


@routes.post("traffic", right=STEER_TRAFFIC, body=TrafficBody)
def traffic(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Start, pause or speed up simulated traffic. A real center refuses."""
    return steer_traffic(actor=actor, **body)
