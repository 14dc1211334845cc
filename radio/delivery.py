"""How a call goes out: by voice, with a short notice or silently, and with how many tones."""

from collections.abc import Iterable
from dataclasses import dataclass

from radio.models.policy import RadioPolicy
from radio.models.wording import Delivery, DeliveryRule

When = DeliveryRule.When


@dataclass(frozen=True, kw_only=True)
class Situation:
    priority: int
    agency_id: int | None = None
    flagged_type: bool = False
    fresh: bool = False
    cold: bool = False  # Known to have happened a while ago.
    weapons: bool = False
    cover: bool = False
    for_officer: bool = False
    safety: bool = False
    contact_elsewhere: bool = False


def delivery_for(rules: Iterable[DeliveryRule], call: Situation) -> str:
    holds = {
        When.ALWAYS.value: True,
        When.FRESH.value: call.fresh,
        When.COVER.value: call.cover,
        When.OFFICER.value: call.for_officer,
        When.SAFETY.value: call.safety,
        When.CONTACT_ELSEWHERE.value: call.contact_elsewhere,
    }
    for rule in rules:
        last = call.priority if rule.to_priority is None else rule.to_priority
        ours = rule.agency_id in (None, call.agency_id)
        if ours and rule.from_priority <= call.priority <= last and holds[rule.when]:
            return rule.delivery
    return Delivery.VOICE


def tones_for(policy: RadioPolicy, call: Situation, delivery: str) -> int:
    """A call with no time element is taken as fresh: a needless tone is the smaller harm."""
    if delivery not in (Delivery.URGENT, Delivery.VOICE) or (policy.tone_only_fresh and call.cold):
        return 0
    return policy.alert_tones if call.flagged_type or (policy.tone_weapons and call.weapons) else 0
