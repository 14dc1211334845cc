import sys
from getpass import getpass
from typing import Any

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.core.management.base import CommandError, CommandParser
from django.db import transaction

from agencies.audit import Trail, snapshot
from agencies.management.base import CenterCommand
from agencies.models.centers import Agency, Center
from agencies.models.people import Membership, Role, User
from agencies.tokens import issue_token


class Command(CenterCommand):
    help = "Create a login with a role in a center, or give an existing login another role."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("name", help="the login name")
        parser.add_argument("--role", required=True, choices=Role.values)
        parser.add_argument("--agency", metavar="CODE", help="limit the role to one agency")
        parser.add_argument(
            "--password-stdin", action="store_true", help="read the password from standard input"
        )
        parser.add_argument(
            "--token", action="store_true", help="print an API token as the last line"
        )

    @transaction.atomic
    def handle(self, *args: Any, **options: Any) -> None:
        center = self.find_center(options["center"])
        agency = _find_agency(center, options["agency"]) if options["agency"] else None
        user = User.objects.filter(username__iexact=options["name"]).first()
        before = snapshot(user) if user else None
        user = user or User(username=options["name"])
        password = _password(options, is_new=before is None)
        if password is not None or before is None:
            user.set_password(password)
        try:
            user.full_clean()
            user.save()
            role, added = Membership.objects.get_or_create(
                user=user, center=center, agency=agency, role=options["role"]
            )
            # After the role, because the role decides whose password rules apply.
            if password is not None:
                validate_password(password, user)
        except ValidationError as error:
            raise CommandError(" ".join(error.messages)) from error
        trail = Trail(center, None, via="create_user")
        trail.note(user, before, snapshot(user))
        if added:
            trail.note(role, None, snapshot(role))
        trail.save()
        self.stdout.write(f"{user.username} has the {role.role} role at {agency or center}.")
        if options["token"]:
            self.stdout.write(issue_token(user, center=center))
        elif not user.has_usable_password():
            self.stdout.write("The login has no password. Set one with --password-stdin.")


def _find_agency(center: Center, code: str) -> Agency:
    agencies = {agency.code.upper(): agency for agency in center.settings(Agency)}
    if code.upper() not in agencies:
        raise CommandError(f"{center} has no agency {code}. It has {', '.join(agencies)}.")
    return agencies[code.upper()]


def _password(options: dict[str, Any], *, is_new: bool) -> str | None:
    if options["password_stdin"]:
        password = sys.stdin.readline().rstrip("\r\n")
        if not password:
            raise CommandError("No password came on standard input.")
        return password
    if is_new and not options["token"] and sys.stdin.isatty():
        password = getpass()
        if password != getpass("Password again: "):
            raise CommandError("The two passwords differ.")
        return password or None
    return None
