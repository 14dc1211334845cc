"""Finds the center and the agency that any row belongs to, by following its foreign keys."""

from functools import cache
from typing import Any

from django.db import models

from agencies.models.centers import Agency, Center


@cache
def center_path(model: type[models.Model]) -> str | None:
    """The lookup from a model to its center, such as "unit__center"."""
    return "pk" if issubclass(model, Center) else _path(model, "center", depth=3)


@cache
def agency_path(model: type[models.Model]) -> str | None:
    """The lookup from a model to its agency. None means that its rows are the whole center's."""
    return "pk" if issubclass(model, Agency) else _path(model, "agency", depth=3)


def agency_id_of(row: models.Model) -> int | None:
    return _follow(row, agency_path(type(row)))


def center_id_of(row: models.Model) -> int | None:
    return _follow(row, center_path(type(row)))


def _path(model: type[models.Model], name: str, depth: int) -> str | None:
    links = [each for each in model._meta.concrete_fields if isinstance(each, models.ForeignKey)]
    if any(link.name == name and link.related_model in (Center, Agency) for link in links):
        return name
    # Only a required link leads to an owner: a step's plan does, a channel's fallback does not.
    for link in links:
        if depth and not link.null and (rest := _path(link.related_model, name, depth - 1)):
            return f"{link.name}__{rest}"
    return None


def _follow(row: models.Model, path: str | None) -> int | None:
    if path is None:
        return None
    *parents, last = path.split("__")
    owner: Any = row
    for name in parents:
        owner = getattr(owner, name)
    found: int | None = getattr(owner, last if last == "pk" else f"{last}_id")
    return found
