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
