"""For the few lookups that every command makes.

Building a query's SQL takes the ORM several times longer than PostgreSQL takes to answer it, so
these build theirs once.
"""

from functools import cache, cached_property
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connection
from django.db.models import Model

M = TypeVar("M", bound=Model)


class Prepared(Generic[M]):
    """`Prepared(Unit, "call_sign = %s")("B21")` is a list of the rows that match."""

    def __init__(self, model: type[M], where: str) -> None:
        self.model, self.where = model, where

    def __call__(self, *values: object) -> list[M]:
        sql, names, converted = self._compiled
        with connection.cursor() as cursor:
            cursor.execute(sql, values)  # type: ignore[arg-type]
            rows = [list(row) for row in cursor.fetchall()]
        for index, column in converted.items() if rows else ():
            # Fetched each time: the one for geometry belongs to the thread that asked for it.
            for convert in _converters(column):
                for row in rows:
                    row[index] = convert(row[index], column, connection)
        return [self.model.from_db(DEFAULT_DB_ALIAS, names, row) for row in rows]

    @cached_property
    def _compiled(self) -> tuple[str, list[str], dict[int, Any]]:
        compiler: Any = self.model._default_manager.order_by().query.get_compiler(DEFAULT_DB_ALIAS)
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
