from ipaddress import ip_network

from django.core.exceptions import ValidationError
from django.db import models

from agencies.models.base import CenterOwned
from agencies.models.centers import Agency


class Device(CenterOwned):
    """A vehicle modem or a phone that reports positions without a login."""

    class Protocol(models.TextChoices):
        MODEM = "modem", "Vehicle modem: NMEA or TAIP"
        TRACCAR = "osmand_knots", "OsmAnd protocol, speed in knots (Traccar Client)"
        OSMAND = "osmand_meters", "OsmAnd protocol, speed in meters a second (the OsmAnd app)"

    agency = models.ForeignKey(Agency, models.PROTECT, related_name="+")
    name = models.CharField(max_length=80)
    protocol = models.CharField(max_length=20, choices=Protocol, default=Protocol.MODEM)
    vehicle = models.CharField(
        max_length=20, blank=True, help_text="It reports for the unit logged on with this vehicle."
    )
    call_sign = models.CharField(
        max_length=20, blank=True, help_text="Or, with no such unit, for this call sign."
    )
    network = models.CharField(
        "sends from",
        max_length=50,
        blank=True,
        help_text="For a modem: its IP address, or a network such as 10.20.0.0/16.",
    )
    identifier = models.CharField(
        "modem ID",
        max_length=40,
        blank=True,
        help_text="The ID in its reports. Needed unless it has an IP address to itself.",
    )
    secret_digest = models.CharField(max_length=64, blank=True, editable=False, db_index=True)
    enabled = models.BooleanField(default=True)
    heard_at = models.DateTimeField("last heard", null=True, blank=True, editable=False)
    last_result = models.CharField(max_length=120, blank=True, editable=False)

    class Meta:
        ordering = ["name"]
        verbose_name = "GPS device"

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        from agencies.call_signs import read_sign
        from agencies.problems import NotFound

        if not self.vehicle and not self.call_sign:
            raise ValidationError("Give the vehicle or the call sign that it reports for.")
        if self.call_sign and self.center_id:
            try:
                self.call_sign = read_sign(self.center, self.call_sign).call_sign
            except NotFound as problem:
                raise ValidationError({"call_sign": problem.detail}) from None
        if self.protocol == self.Protocol.MODEM:
            self._clean_modem()

    def _clean_modem(self) -> None:
        try:
            network = ip_network(self.network, strict=False)
        except ValueError:
            raise ValidationError({"network": "Give an IP address or a network."}) from None
        if network.num_addresses > 1 and not self.identifier:
            raise ValidationError({"identifier": "Modems that share a network need an ID each."})
        # All centers share the listener, so a report must not fit two devices in any of them.
        others = Device.objects.filter(protocol=self.protocol).exclude(pk=self.pk)
        if self.identifier:
            others = others.filter(identifier__in=["", self.identifier])
        for other in others.values_list("network", flat=True):
            if network.overlaps(ip_network(other, strict=False)):  # type: ignore[arg-type]
                raise ValidationError("Another modem is registered with that address and ID.")
