import re
import secrets

from django.core.exceptions import ValidationError

from agencies.models.people import User
from agencies.sign_in.rules import rules_for

KINDS = ("[A-Z]", "[a-z]", "[0-9]", "[^A-Za-z0-9]")
SMALL = "abcdefghijkmnpqrstuvwxyz"


class CenterRules:
    """A password validator that follows the sign-in policies of the person's agencies."""

    def validate(self, password: str, user: User | None = None) -> None:
        rules = rules_for(user)
        if len(password) < rules.password_length:
            raise ValidationError(f"A password needs at least {rules.password_length} characters.")
        if sum(bool(re.search(kind, password)) for kind in KINDS) < rules.password_kinds:
            raise ValidationError(
                f"A password needs {rules.password_kinds} of these: capitals, small letters, "
                "digits and symbols."
            )
        if user and password.casefold() == user.username.casefold():
            raise ValidationError("A password cannot be the login name.")

    def get_help_text(self) -> str:
        return "Your password must meet your center's rules for length and kinds of character."


def new_password(user: User) -> str:
    """Such as Kt7m-Xw4p-Rb9h: every kind of character, and none that looks like another."""
    kinds = ("ABCDEFGHJKLMNPQRSTUVWXYZ", SMALL, "23456789", SMALL)
    groups = max(3, rules_for(user).password_length // 5 + 1)
    return "-".join("".join(map(secrets.choice, kinds)) for _ in range(groups))
