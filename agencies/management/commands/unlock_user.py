from typing import Any

from django.core.management.base import CommandError, CommandParser

from agencies.audit import Trail
from agencies.management.base import CenterCommand
from agencies.models.people import User
from agencies.sign_in.recovery import restore_sign_in


class Command(CenterCommand):
    help = "End a login's lockout, as when it is the only administrator's."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("name", help="the login name")
        parser.add_argument(
            "--forget-second-factors", action="store_true", help="for a lost phone or key"
        )

    def handle(self, *args: Any, name: str, forget_second_factors: bool, **options: Any) -> None:
        center = self.find_center(options["center"])
        person = User.objects.filter(username__iexact=name, memberships__center=center).first()
        if person is None:
            raise CommandError(f"{center} has no login called {name}.")
        restore_sign_in(person, Trail(center, None, "unlock_user"), forget=forget_second_factors)
        self.stdout.write(f"{person} can sign in again.")
