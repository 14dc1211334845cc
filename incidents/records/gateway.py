"""The HTTP provider for a state gateway. docs/integrations.md describes the protocol."""

from typing import TYPE_CHECKING, Any

import orjson
from rest_framework import serializers

from incidents.outbound.http import Unreachable, post
from incidents.records.vocabulary import FINDING_KINDS, Answer, Found, HitKind, SourceState

if TYPE_CHECKING:
    from incidents.models.checks import RecordsCheck
    from incidents.models.connections import Gateway


class Clipped(serializers.CharField):
    """Optional text, cut to length: a long or null field must not cost an officer the hit."""

    def __init__(self, length: int) -> None:
        super().__init__(default="", allow_blank=True, allow_null=True)
        self.length = length

    def run_validation(self, data: Any = serializers.empty) -> str:
        text = data.replace("\0", "") if isinstance(data, str) else data
        return (super().run_validation(text) or "")[: self.length]


class RecordShape(serializers.Serializer[Any]):
    kind = Clipped(40)
    summary = Clipped(300)
    details = Clipped(10_000)
    vehicle = Clipped(120)
    make = Clipped(40)
    held_by = Clipped(120)
    local = serializers.BooleanField(default=False)
    near = serializers.BooleanField(default=False)


class SourceShape(serializers.Serializer[Any]):
    name = serializers.CharField(max_length=60)
    answered = serializers.BooleanField()
    reason = Clipped(200)
    records = serializers.ListField(child=RecordShape(), required=False, max_length=200)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        # Only an empty list means "no record". A missing or misspelled one proves nothing.
        if attrs["answered"] and "records" not in attrs:
            raise serializers.ValidationError("A source that answered lists its records.")
        return attrs


class ReplyShape(serializers.Serializer[Any]):
    id = serializers.CharField()
    sources = serializers.ListField(child=SourceShape(), allow_empty=False, max_length=30)


def ask_gateway(gateway: "Gateway", check: "RecordsCheck") -> list[Answer]:
    """One answer for each source behind the gateway, or one that says why there is none."""
    question = _question(check)
    try:
        reply = post(
            gateway.url,
            orjson.dumps(question),
            message_id=question["id"],
            secret=gateway.secret,
            token=gateway.token,
            seconds=gateway.seconds,
        )
        if reply.status != 200:
            raise Unreachable(f"it replied HTTP {reply.status}")
        return _answers(reply.body, question["id"])
    except Unreachable as error:
        return [Answer(gateway.name, SourceState.NO_ANSWER, str(error)[:200])]


def _question(check: "RecordsCheck") -> dict[str, Any]:
    fields = ("plate", "state", "last_name", "first_name", "born", "number", "legal_basis")
    return {
        "id": f"{check.center.slug}-{check.pk}",
        "kind": check.kind,
        **{name: value for name in fields if (value := getattr(check, name))},
        "asked_by": check.asked_by,
        "unit": check.call_sign or None,
        "agency": check.agency.code if check.agency else None,
        "incident": check.incident.number if check.incident else None,
    }


def _answers(body: bytes, check_id: str) -> list[Answer]:
    try:
        reply = ReplyShape(data=orjson.loads(body.removeprefix(b"\xef\xbb\xbf")))
    except orjson.JSONDecodeError:
        raise Unreachable("its reply is not JSON") from None
    if not reply.is_valid():
        raise Unreachable("its reply is not in the documented form")
    if reply.validated_data["id"] != check_id:
        raise Unreachable("its reply is for another check")
    return [
        Answer(
            source["name"],
            SourceState.ANSWERED if source["answered"] else SourceState.NO_ANSWER,
            source["reason"],
            tuple(_found(record) for record in source.get("records", ())),
        )
        for source in reply.validated_data["sources"]
    ]


def _found(record: dict[str, Any]) -> Found:
    if record["kind"] not in dict(FINDING_KINDS):
        # A kind that we do not know may be dangerous, so it is handled as a hit.
        record = {**record, "kind": HitKind.OTHER, "summary": record["summary"] or record["kind"]}
    return Found(**record)
