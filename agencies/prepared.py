"""For the few lookups that every command makes.

Building a query's SQL takes the ORM several times longer than PostgreSQL takes to answer it, so
these build theirs once.
"""

from functools import cache, cached_property
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connection
from django.db.models import Model

from agencies.statements import run

M = TypeVar("M", bound=Model)


class Prepared(Generic[M]):
    """`Prepared(Unit, "call_sign = %s")("B21")` is a list of the rows that match.

    `along` names a required link, whose row then comes in the same query.
    """

    def __init__(self, model: type[M], where: str, along: str = "") -> None:
        self.model, self.where, self.along = model, where, along

    def __call__(self, *values: object) -> list[M]:
        sql, names, converted = self._compiled
        rows = [list(row) for row in run(sql, values)]
        for index, column in converted.items() if rows else ():
            # Fetched each time: the one for geometry belongs to the thread that asked for it.
            for convert in _converters(column):
                for row in rows:
                    row[index] = convert(row[index], column, connection)
        return [self._instance(names, row) for row in rows]

    def _instance(self, names: list[str], row: list[Any]) -> M:
        own = len(self.model._meta.concrete_fields)
        found = self.model.from_db(DEFAULT_DB_ALIAS, names[:own], row[:own])
        if self.along:
            link: Any = self.model._meta.get_field(self.along)
            other = link.related_model.from_db(DEFAULT_DB_ALIAS, names[own:], row[own:])
            link.set_cached_value(found, other)
        return found

    @cached_property
    def _compiled(self) -> tuple[str, list[str], dict[int, Any]]:
        rows = self.model._default_manager.order_by()
        rows = rows.select_related(self.along) if self.along else rows
        compiler: Any = rows.query.get_compiler(DEFAULT_DB_ALIAS)
        select, _ = compiler.as_sql()
        columns = [column for column, _, _ in compiler.select]
        names = [column.target.attname for column in columns]
        converted = {index: column for index, column in enumerate(columns) if _converters(column)}
        return f"{select} WHERE {self.where}", names, converted


def _converters(column: Any) -> list[Any]:
    return connection.ops.get_db_converters(column) + column.get_db_converters(connection)


@cache
def by_pk(model: type[M]) -> Prepared[M]:
    return Prepared(model, f"{model._meta.pk.column} = %s")


@cache
def by_pks(model: type[M]) -> Prepared[M]:
    return Prepared(model, f"{model._meta.pk.column} = ANY(%s::bigint[])")
