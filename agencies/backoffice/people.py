"""Which people an administrator may change, or give a role to."""

from agencies.models.changes import ConfigChange
from agencies.models.people import Membership, Role, User


def may_edit_person(editor: User, person: User) -> bool:
    """Whoever sets a password gains all its roles, so the editor must administer every one."""
    if editor.is_superuser or person.is_superuser:
        return editor.is_superuser
    held = Membership.objects.filter(user=editor, role=Role.ADMINISTRATOR)
    reach = set(held.values_list("center", "agency"))
    roles = Membership.objects.filter(user=person).values_list("center", "agency")
    return bool(roles) and all(
        reach & {(center, agency), (center, None)} for center, agency in roles
    )


def is_known_to(editor: User, person: User) -> bool:
    """Giving someone a role shows their details, so it cannot reach into another center."""
    centers = Membership.objects.filter(user=editor, role=Role.ADMINISTRATOR).values("center")
    if editor.is_superuser or person.memberships.filter(center__in=centers).exists():
        return True
    # Someone whose last role was removed can be brought back by the center that had them.
    entries = ConfigChange.objects.filter(table=User._meta.label_lower, row_id=str(person.pk))
    return not person.memberships.exists() and entries.filter(center__in=centers).exists()
