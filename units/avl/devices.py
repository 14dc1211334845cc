"""Takes what registered devices have sent, and gives it to the units that they are in."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

from django.db.models import Q
from django.db.models.functions import Upper
from django.utils import timezone

from agencies.tokens import digest_of, new_secret
from journal.actors import Actor
from units.actions.positions import record_fixes
from units.avl.filters import Fix
from units.avl.sentences import Heard
from units.models.devices import Device
from units.models.units import Unit


class Modems:
    """The enabled modems of every center, as they were when this was made."""

    def __init__(self) -> None:
        self.by_identifier = defaultdict(list)
        self.networks = set()
        for device in Device.objects.filter(enabled=True, protocol=Device.Protocol.MODEM):
            network = ip_network(device.network, strict=False)
            self.networks.add(network)
            self.by_identifier[device.identifier].append((network, device.pk))

    def expects(self, host: str) -> bool:
        address = _address(host)
        return any(address in network for network in self.networks)

    def device_id(self, host: str, identifier: str) -> int | None:
        address = _address(host)
        fitting = self.by_identifier.get(identifier, []) + self.by_identifier.get("", [])
        return next((pk for network, pk in fitting if address in network), None)


def _address(host: str) -> IPv4Address | IPv6Address:
    address = ip_address(host)
    return getattr(address, "ipv4_mapped", None) or address


def give_key(device: Device) -> str:
    """A new key for a phone app to send as its ID. The old one stops working."""
    key = new_secret()
    device.secret_digest = digest_of(key)
    device.save(update_fields=["secret_digest"])
    return key


def deliver(heard: Mapping[int, Sequence[Heard]]) -> None:
    """Record the fixes, by device id, and note on each device what became of its last."""
    by_center = defaultdict(list)
    for device in Device.objects.filter(pk__in=heard, enabled=True).select_related("center"):
        by_center[device.center].append(device)
    results: defaultdict[str, list[int]] = defaultdict(list)
    for center, devices in by_center.items():
        units = _units_of(devices)
        fixes: defaultdict[Unit, list[Fix]] = defaultdict(list)
        for device, unit in units.items():
            fixes[unit] += [each.fix for each in heard[device.pk] if each.fix]
        receipts = record_fixes(actor=Actor.system(center, "AVL"), fixes=fixes)
        rejections = {unit: each["rejected"] for unit, each in zip(fixes, receipts, strict=True)}
        for device in devices:
            if device not in units:  # So nobody is tracked off duty.
                result = "Not kept: its unit is off duty."
            elif rejected := rejections[units[device]]:
                result = rejected[-1]["reason"]
            else:
                result = heard[device.pk][-1].fault or "Accepted."
            results[result].append(device.pk)
    for result, ids in results.items():
        Device.objects.filter(pk__in=ids).update(heard_at=timezone.now(), last_result=result)


def _units_of(devices: Sequence[Device]) -> dict[Device, Unit]:
    vehicles = {device.vehicle.upper() for device in devices if device.vehicle}
    on_duty = Unit.objects.filter(
        agency__in={each.agency_id for each in devices}, logged_off_at=None
    )
    units = on_duty.annotate(car=Upper("vehicle")).filter(
        Q(car__in=vehicles) | Q(call_sign__in={device.call_sign for device in devices})
    )
    # When a car changes hands before the last shift has logged off, the later log-on has it.
    by_car = {(u.agency_id, u.car): u for u in units.order_by("logged_on_at") if u.car}
    by_sign = {(unit.agency_id, unit.call_sign): unit for unit in units}
    found = {
        device: by_car.get((device.agency_id, device.vehicle.upper()))
        or by_sign.get((device.agency_id, device.call_sign))
        for device in devices
    }
    return {device: unit for device, unit in found.items() if unit}
