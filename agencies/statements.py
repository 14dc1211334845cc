"""For the statements that every command runs: PostgreSQL plans each once for a connection."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from typing import Any, Self

from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.models.base import ModelState


def run(
    sql: str, values: Sequence[object] | Mapping[str, object] = (), *, numbered: bool = False
) -> list[Any]:
    """The rows that a statement gives, if any. Its text must not vary from call to call.

    A `numbered` one has $1, $2 for %s. With over 50 of those, psycopg would parse it every time.
    """
    database: Any = connections[DEFAULT_DB_ALIAS]
    with database.preparing_cursor(numbered=numbered) as cursor:
        cursor.execute(sql, values)
        return cursor.fetchall() if cursor.rownumber is not None else []


class QuickRow(models.Model):
    """Saves plain values with a statement that is built once, and loads without `__init__`.

    No model signal is sent.
    """

    class Meta:
        abstract = True

    def save(self, *, update_fields: Iterable[str] | None = None, **_: Any) -> None:  # type: ignore[override]
        adding = self.pk is None
        names = None if update_fields is None else frozenset(update_fields)
        if names is not None and not names:
            return
        sql, fields = _writer(type(self), adding, names)
        database = connections[DEFAULT_DB_ALIAS]
        values = [each.get_db_prep_save(each.pre_save(self, adding), database) for each in fields]
        [(self.pk,)] = run(sql, values if adding else [*values, self.pk], numbered=True)
        self._state.adding, self._state.db = False, DEFAULT_DB_ALIAS

    @classmethod
    def from_db(
        cls, db: str | None, field_names: Collection[str], values: Collection[Any], **_: Any
    ) -> Self:
        row = cls.__new__(cls)
        vars(row).update(zip(field_names, values, strict=True), _state=ModelState())
        row._state.adding, row._state.db = False, db
        return row


@cache
def _writer(
    model: type[models.Model], adding: bool, names: frozenset[str] | None
) -> tuple[str, list[Any]]:
    meta = model._meta
    every = [each for each in meta.concrete_fields if not each.primary_key]
    fields: list[Any] = every if names is None else [meta.get_field(name) for name in sorted(names)]
    columns = [f'"{each.column}"' for each in fields]
    places = [f"${number}" for number in range(1, len(fields) + 1)]
    if adding:
        sql = f"INSERT INTO {meta.db_table} ({', '.join(columns)}) VALUES ({', '.join(places)})"
    else:
        changes = ", ".join(map(" = ".join, zip(columns, places, strict=True)))
        sql = f"UPDATE {meta.db_table} SET {changes} WHERE id = ${len(fields) + 1}"
    return f"{sql} RETURNING id", fields
