"""Pieces that the radio routes share."""

from typing import Any, TypeVar

from django.db.models import Model
from rest_framework import serializers

from agencies.problems import NotFound
from journal.actors import Actor

M = TypeVar("M", bound=Model)

MAX_ID = 2**63 - 1


def words(length: int, help_text: str = "") -> serializers.CharField:
    return serializers.CharField(
        max_length=length, default="", allow_blank=True, help_text=help_text or None
    )


class Reasoned(serializers.Serializer[Any]):
    reason = words(300, "Needed to go against policy. It is logged.")


def row_of(actor: Actor, model: type[M], pk: int, **more: Any) -> M:
    found = model._default_manager.filter(center=actor.center, pk=min(pk, MAX_ID), **more).first()
    if found is None:
        raise NotFound(f"There is no {model._meta.verbose_name} {pk}.")
    return found
