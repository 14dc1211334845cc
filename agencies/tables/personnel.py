"""The personnel table: one line for each role that a person holds."""

from copy import copy
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models.functions import Lower

from agencies.backoffice.people import may_edit_person
from agencies.models.people import Membership, User
from agencies.tables.columns import Table
from agencies.tables.importing import Import
from agencies.tables.reading import Sheet

_DETAILS = ["first_name", "last_name", "badge", "phone", "email"]


class PersonnelImport(Import):
    """Creates logins without passwords, so that a file never has to hold one."""

    def read(self, sheet: Sheet) -> None:
        self._people: dict[str, User | None] = {}
        self._details: dict[str, list[str]] = {}
        super().read(sheet)

    def start_row(self, stored: Any, values: dict[str, Any]) -> Any:
        row = super().start_row(stored, values)
        person = self._stored_person(values["login"])
        row.user = copy(person) if person else User()
        return row

    def check_row(self, row: Any) -> None:
        stored = self._stored_person(row.user.username)
        details = [getattr(row.user, name) for name in _DETAILS]
        if stored:
            row.user.username = stored.username
            if self.scope and not may_edit_person(self.scope.user, stored):
                if not Membership.objects.filter(user=stored, center=self.center).exists():
                    raise ValidationError(
                        f"The login {stored.username} is taken by someone outside this center. "
                        "Choose another, or have the server's operator add the role."
                    )
                if details != [getattr(stored, name) for name in _DETAILS]:
                    raise ValidationError(
                        f"{stored.username} also has roles that you do not administer, so you "
                        "cannot change this person's details."
                    )
        row.user.clean_fields(exclude=["password"])
        if self._details.setdefault(row.user.username.lower(), details) != details:
            raise ValidationError(f"{row.user.username} has other details on an earlier line.")
        super().check_row(row)

    def save_rows(self) -> None:
        saved: dict[str, User] = {}
        for each in self.changes:
            person = saved.setdefault(each.row.user.username.lower(), each.row.user)
            if person.pk is None:
                person.set_unusable_password()
                person.save()
            else:
                person.save(update_fields=_DETAILS)
            each.row.user = person
        super().save_rows()

    def _stored_person(self, login: str) -> User | None:
        name = login.lower()
        if name not in self._people:
            self._people[name] = User.objects.alias(low=Lower("username")).filter(low=name).first()
        return self._people[name]


PERSONNEL = Table(
    Membership,
    key=["login=user__username", "role", "agency"],
    columns=[f"{name}=user__{name}" for name in _DETAILS],
    spellings={
        "login": ["user", "user id", "login name"],
        "role": ["position", "job"],
        "agency": ["department", "dept", "agency code"],
        "first_name": ["first", "given name"],
        "last_name": ["last", "surname", "family name"],
        "badge": ["badge number", "badge no", "id", "employee id"],
        "phone": ["phone number", "cell", "mobile"],
        "email": ["e-mail"],
    },
    importer=PersonnelImport,
)
