"""Makes the center and its logins. Runs inside `watchboard shell`, on the instance's database."""

import json

from django.conf import settings
from django.core.management import call_command
from django.db import transaction
from django.test import Client

from agencies.models.call_signs import CallSignScheme
from agencies.models.centers import Agency, Center
from agencies.models.people import Membership, Role, User
from agencies.tokens import issue_token
from benchmarks.harness.client import SLUG


@transaction.atomic
def staff(dispatchers: int, officers: int) -> None:
    call_command("create_center", SLUG, "--preset", "folsom")
    center = Center.objects.get(slug=SLUG)
    agency = Agency.objects.get(center=center, is_default=True)
    CallSignScheme.objects.create(center=center, agency=agency, pattern="U{1-9999}", role="Patrol")

    def hire(role: Role, number: int) -> User:
        user = User.objects.create_user(f"{role}-{number}")
        Membership.objects.create(user=user, center=center, role=role)
        return user

    def tokens(role: Role, count: int) -> list[str]:
        return [issue_token(hire(role, number), center=center) for number in range(count)]

    browser = Client()
    browser.force_login(hire(Role.DISPATCHER, dispatchers))
    logins = {
        "dispatchers": tokens(Role.DISPATCHER, dispatchers),
        "officers": dict(zip(signs(officers), tokens(Role.OFFICER, officers), strict=True)),
        "supervisor": tokens(Role.SUPERVISOR, 1)[0],
        "cookie": [settings.SESSION_COOKIE_NAME, browser.session.session_key],
    }
    print(json.dumps(logins))


def signs(count: int) -> list[str]:
    return [f"U{number}" for number in range(1, count + 1)]
