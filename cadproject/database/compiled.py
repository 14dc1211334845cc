"""Queries that every command runs, turned into SQL once.

Building and compiling a queryset takes several times as long as PostgreSQL takes to answer it.

    @compiled
    def _by_sign(center_id: Slot, sign: Slot) -> QuerySet[Unit]:
        return Unit.objects.filter(center=center_id, call_sign=sign)

    units = _by_sign(center.pk, "B21")

The function runs once, on stand-ins, so it may not branch on them or read the clock. Pass ids,
not rows. For a list, write `__any=` where you would write `__in=`.
"""

import inspect
import threading
from collections import namedtuple
from collections.abc import Callable
from functools import cached_property
from typing import Any, Generic, TypeVar

from django.contrib.gis.db.models import PointField
from django.db import DEFAULT_DB_ALIAS, connection
from django.db.models import Expression, Field, Func, Lookup, QuerySet, prefetch_related_objects
from django.db.models.query import ModelIterable, get_related_populators

Row = TypeVar("Row")
Slot = Any  # Stands for whatever the lookup takes.


class Placeholder(Expression):
    def __init__(self, place: int) -> None:
        super().__init__(output_field=Field())
        self.place = place

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
        return "%s", [self]


@Field.register_lookup
class AnyOf(Lookup[Any]):
    lookup_name = "any"

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        column, first = self.process_lhs(compiler, connection)
        values, second = self.process_rhs(compiler, connection)
        return f"{column} = ANY({values})", (*first, *second)


def point_at(lon: Slot, lat: Slot, *, geography: bool = False) -> Func:
    """A point for spatial lookups. It is null, and so near nothing, if its coordinates are."""
    template = f"ST_Point(%(expressions)s, 4326){'::geography' if geography else ''}"
    return Func(lon, lat, template=template, output_field=PointField(geography=geography))


class Plan:
    """The SQL of a queryset of models or of `values_list`, and the way to read its rows."""

    def __init__(self, queryset: Any) -> None:
        self.compiler = compiler = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        self.sql, self.params = compiler.as_sql()
        self.converters = compiler.get_converters([column for column, *_ in compiler.select])
        self.prefetches = queryset._prefetch_related_lookups
        self.read: Callable[[Any], Any] = self._model
        if queryset._iterable_class is ModelIterable:
            self.model, own = compiler.klass_info["model"], compiler.klass_info["select_fields"]
            self.columns = slice(own[0], own[-1] + 1)
            self.names = [column.target.attname for column, *_ in compiler.select[self.columns]]
            self.related = get_related_populators(
                compiler.klass_info, compiler.select, DEFAULT_DB_ALIAS
            )
        else:
            self.read = namedtuple("Row", queryset._fields)._make  # type: ignore[attr-defined]

    def run(self, values: tuple[Any, ...]) -> list[Any]:
        params = [values[p.place] if isinstance(p, Placeholder) else p for p in self.params]
        with connection.cursor() as cursor:
            cursor.execute(self.sql, params)
            rows = cursor.fetchall()
        if self.converters:
            rows = self.compiler.apply_converters(rows, self.converters)
        found = [self.read(row) for row in rows]
        if self.prefetches:
            prefetch_related_objects(found, *self.prefetches)
        return found

    def _model(self, row: Any) -> Any:
        instance = self.model.from_db(DEFAULT_DB_ALIAS, self.names, row[self.columns])
        for populator in self.related:
            populator.populate(row, instance)
        for name, place in self.compiler.annotation_col_map.items():
            setattr(instance, name, row[place])
        return instance


class compiled(threading.local, Generic[Row]):  # Threads may not share a geometry reader.
    def __init__(self, build: Callable[..., QuerySet[Any, Row]]) -> None:
        self.build = build

    def __call__(self, *values: Any) -> list[Row]:
        return self._plan.run(values)

    @cached_property
    def _plan(self) -> Plan:
        places = range(len(inspect.signature(self.build).parameters))
        return Plan(self.build(*map(Placeholder, places)))
