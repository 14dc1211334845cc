"""Codes from an authenticator app, under the same lockout as passwords."""

from contextlib import suppress
from typing import Any

from allauth.core import context
from allauth.mfa.base.forms import AuthenticateForm, BaseAuthenticateForm, ReauthenticateForm
from allauth.mfa.models import Authenticator
from django.core.exceptions import ValidationError

from agencies.sign_in.lockout import Result, guarded


class Guarded(BaseAuthenticateForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["code"].widget.attrs["autofocus"] = True

    def clean_code(self) -> str:
        code = guarded(context.request, self.user.username, Result.WRONG_CODE, self._unused_code)
        if code is None:
            raise ValidationError("That code is wrong or already used.")
        return code

    def _unused_code(self) -> str | None:
        with suppress(ValidationError):
            code: str = super().clean_code()
            used = self.authenticator
            if used.type != Authenticator.Type.TOTP:
                return code
            # allauth remembers used codes in one process, and there may be several servers.
            recent = used.data.get("recent_codes", [])
            if code not in recent:
                used.data["recent_codes"] = [*recent[-2:], code]
                used.save(update_fields=["data"])
                return code
        return None


class CodeForm(Guarded, AuthenticateForm):
    pass


class CodeAgainForm(Guarded, ReauthenticateForm):
    pass
