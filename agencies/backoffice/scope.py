"""What one person may see and change in the admin. It shows one center at a time."""

from dataclasses import dataclass
from typing import Any, TypeVar

from django.core.exceptions import PermissionDenied
from django.db import models
from django.db.models import Q, QuerySet
from django.http import HttpRequest

from agencies.audit import Trail
from agencies.models.centers import Center
from agencies.models.people import Membership, Role, User
from agencies.ownership import agency_id_of, agency_path, center_path

M = TypeVar("M", bound=models.Model)

SESSION_KEY = "admin_center"
FORM_KEY = "_center"

Reach = frozenset[int | None]  # Agency ids. None stands for the whole center.


@dataclass(frozen=True)
class Scope:
    user: User
    center: Center
    sees: Reach
    changes: Reach

    @property
    def sees_all(self) -> bool:
        return None in self.sees

    @property
    def changes_all(self) -> bool:
        return None in self.changes

    def trail(self, via: str = "Admin") -> Trail:
        agency_id = None if self.changes_all else min(filter(None, self.changes), default=None)
        return Trail(self.center, self.user, via, agency_id)

    def may_see(self, model: type[models.Model]) -> bool:
        return self.sees_all or _is_per_agency(model)

    def may_change(self, model: type[models.Model], row: models.Model | None = None) -> bool:
        if self.changes_all:
            return True
        if not self.changes or not _is_per_agency(model):
            return False
        return row is None or isinstance(row, User) or agency_id_of(row) in self.changes

    def visible(self, rows: QuerySet[M]) -> QuerySet[M]:
        """The rows to list: the center's, or only those of the person's agencies."""
        return self._narrow(rows, self.sees, shared=False)

    def choices(self, rows: QuerySet[M]) -> QuerySet[M]:
        """The rows to offer in a picker, which include those that all agencies share."""
        return self._narrow(rows, self.changes or self.sees, shared=True)

    def _narrow(self, rows: QuerySet[M], reach: Reach, *, shared: bool) -> QuerySet[M]:
        if issubclass(rows.model, User):
            roles = self._narrow(Membership.objects.all(), reach, shared=False)
            return rows.filter(pk__in=roles.values("user"))
        center, agency = center_path(rows.model), agency_path(rows.model)
        if center is None:
            return rows if self.user.is_superuser else rows.none()
        rows = rows.filter(**{center: self.center.pk})
        if None in reach:
            return rows
        if agency is None:
            return rows if shared else rows.none()
        own = Q(**{f"{agency}__in": reach})
        return rows.filter(own | Q(**{f"{agency}__isnull": True}) if shared else own)


def _is_per_agency(model: type[models.Model]) -> bool:
    return issubclass(model, User) or agency_path(model) is not None


def scopes_of(request: HttpRequest) -> dict[str, Scope]:
    """Each center where the person is an administrator or an auditor, by slug."""
    remembered: Any = request
    if not hasattr(request, "admin_scopes"):
        remembered.admin_scopes = _find_scopes(request.user)
    scopes: dict[str, Scope] = remembered.admin_scopes
    return scopes


def _find_scopes(user: Any) -> dict[str, Scope]:
    if not user.is_active:
        return {}
    if user.is_superuser:
        whole: Reach = frozenset([None])
        return {center.slug: Scope(user, center, whole, whole) for center in Center.objects.all()}
    held = Membership.objects.filter(user=user, role__in=[Role.ADMINISTRATOR, Role.AUDITOR])
    roles = list(held.select_related("center").order_by("center__name"))
    return {
        center.slug: Scope(
            user,
            center,
            sees=frozenset(role.agency_id for role in roles if role.center == center),
            changes=frozenset(
                role.agency_id
                for role in roles
                if role.center == center and role.role == Role.ADMINISTRATOR
            ),
        )
        for center in (role.center for role in roles)
    }


def scope_of(request: HttpRequest) -> Scope:
    """The center being worked on. A form names its own, so a second tab cannot redirect it."""
    scopes = scopes_of(request)
    named = getattr(request, "admin_center", None) or request.POST.get(FORM_KEY)
    if not scopes or (named and named not in scopes):
        raise PermissionDenied
    return scopes.get(named or request.session.get(SESSION_KEY, "")) or next(iter(scopes.values()))


def work_on(request: HttpRequest, slug: str) -> None:
    """Switch the admin to another center, from this request on."""
    remembered: Any = request
    request.session[SESSION_KEY] = remembered.admin_center = slug
    remembered.admin_scopes = _find_scopes(request.user)  # The center may be brand new.
