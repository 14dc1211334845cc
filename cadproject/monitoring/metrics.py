"""Prometheus metrics. Labels name routes and centers, never a call or a person."""

import hmac
from collections.abc import Iterator

from django.conf import settings
from django.db.models import Count, Min
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from prometheus_client import CONTENT_TYPE_LATEST, REGISTRY, Gauge, Histogram, generate_latest
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, Metric
from prometheus_client.registry import Collector

from cadproject.monitoring.health import database_fault, redis_fault
from incidents.models.calls import Incident
from journal.deadlines import sweep_lag
from journal.models.events import Counter
from units.models.units import Unit

REQUESTS = Histogram(
    "watchboard_request_seconds",
    "Time to answer a request, in this process.",
    ["method", "route", "status"],
    buckets=(0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 3, 10),
)
SOCKETS = Gauge("watchboard_sockets", "Live feeds open on this process.")


class Installation(Collector):
    """Read from the database at each scrape, so every web process gives the same figures."""

    def collect(self) -> Iterator[Metric]:
        up = not database_fault()
        yield GaugeMetricFamily("watchboard_database_up", "1 if it takes commands.", up)
        yield GaugeMetricFamily("watchboard_redis_up", "1 if it answers.", not redis_fault())
        if not up:
            return
        lag = sweep_lag()
        yield GaugeMetricFamily(
            "watchboard_sweep_lag_seconds",
            "Time since every due timer was last known to have fired.",
            float("inf") if lag is None else lag,
        )
        events = CounterMetricFamily("watchboard_events", "Events journaled.", labels=["center"])
        for slug, seq in Counter.objects.values_list("center__slug", "seq"):
            events.add_metric([slug], seq)
        yield events
        yield from _calls()
        units = GaugeMetricFamily("watchboard_units", "Units on duty.", labels=["center", "status"])
        on_duty = Unit.objects.filter(logged_off_at=None).values_list("center__slug", "status")
        for slug, status, count in on_duty.annotate(Count("pk")):
            units.add_metric([slug, status], count)
        yield units


def _calls() -> Iterator[Metric]:
    labels = ["center", "status"]
    calls = GaugeMetricFamily("watchboard_calls", "Open calls.", labels=labels)
    ages = GaugeMetricFamily("watchboard_oldest_call_seconds", "The oldest's age.", labels=labels)
    groups = Incident.objects.exclude(status="closed").values_list("center__slug", "status")
    for slug, status, count, oldest in groups.annotate(Count("pk"), Min("received_at")):
        calls.add_metric([slug, status], count)
        ages.add_metric([slug, status], (timezone.now() - oldest).total_seconds())
    yield from (calls, ages)


def scrape(request: HttpRequest) -> HttpResponse:
    given = request.headers.get("Authorization", "").encode()
    expected = f"Bearer {settings.METRICS_TOKEN}".encode()
    if not (settings.METRICS_TOKEN and hmac.compare_digest(given, expected)):
        return HttpResponse(
            "Set WATCHBOARD_METRICS_TOKEN on the server, and send it as a bearer token.\n",
            status=401,
            content_type="text/plain",
            headers={"WWW-Authenticate": "Bearer"},
        )
    text = generate_latest(REGISTRY) + generate_latest(Installation())
    return HttpResponse(text, content_type=CONTENT_TYPE_LATEST)
