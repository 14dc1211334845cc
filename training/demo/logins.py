"""The demo's logins: one for each role, good in all of its centers."""

import os
from collections.abc import Sequence

from django.conf import settings
from django.db import transaction
from django.utils.crypto import salted_hmac

from agencies.models.centers import Center
from agencies.models.people import Membership, Role, User
from agencies.problems import Refused
from training.models.demo import DemoLogin

DEMO_SWITCH = "WATCHBOARD_DEMO"
NAMES = {
    Role.DISPATCHER: ("Dana", "Demo"),
    Role.CALL_TAKER: ("Cam", "Demo"),
    Role.SUPERVISOR: ("Sam", "Demo"),
    Role.OFFICER: ("Ollie", "Demo"),
    Role.ADMINISTRATOR: ("Ada", "Demo"),
    Role.AUDITOR: ("Audrey", "Demo"),
}


def demo_is_on() -> bool:
    """True only in processes that `watchboard demo` started."""
    return os.environ.get(DEMO_SWITCH) == "1"


@transaction.atomic
def issue_logins(centers: Sequence[Center]) -> dict[str, str]:
    """Logins and passwords. Each comes from this installation's secret key, so none is stored."""
    passwords = {}
    for role in NAMES:
        login = DemoLogin.objects.filter(role=role).first() or _new_login(role)
        user = login.user
        digits = _digest(user.username)
        passwords[user.username] = "-".join(digits[at : at + 4] for at in range(0, 16, 4))
        if login.seal != _digest(user.password):  # Hashing is slow, so it is not done every start.
            user.set_password(passwords[user.username])
            user.save()
            login.seal = _digest(user.password)
            login.save()
        for center in centers:
            Membership.objects.get_or_create(user=user, center=center, agency=None, role=role)
    return passwords


def open_login(center: Center, role: str) -> User | None:
    """The login that a click may enter as: never one that could reach a real center."""
    login = DemoLogin.objects.filter(role=role, user__is_active=True).first()
    if not (demo_is_on() and center.is_practice and login) or login.user.is_superuser:
        return None
    roles = login.user.memberships
    if roles.filter(center__is_practice=False).exists() or not roles.filter(center=center).exists():
        return None
    return login.user


def _new_login(role: Role) -> DemoLogin:
    username = f"demo-{role}"
    if User.objects.filter(username=username).exists():
        raise Refused(f"The demo needs the login {username}, which someone else has. Rename it.")
    first, last = NAMES[role]
    user = User.objects.create(username=username, first_name=first, last_name=last)
    return DemoLogin(role=role, user=user)


def _digest(text: str) -> str:
    return salted_hmac("demo login", text, settings.SECRET_KEY, algorithm="sha256").hexdigest()
