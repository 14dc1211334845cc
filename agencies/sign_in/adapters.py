"""How allauth is fitted to a system with no sign-up and no email."""

import time
from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.account.authentication import get_authentication_records
from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.mfa.models import Authenticator
from django.contrib.auth import authenticate
from django.http import HttpRequest

from agencies.models.people import User
from agencies.sign_in import gate
from agencies.sign_in.lockout import Result, guarded
from agencies.sign_in.rules import rules_for

JUST_SIGNED_IN = 300  # Seconds.


class Accounts(DefaultAccountAdapter):
    error_messages = {
        **DefaultAccountAdapter.error_messages,
        "username_password_mismatch": "That login or password is wrong.",
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def authenticate(self, request: HttpRequest, **credentials: Any) -> Any:
        typed, password = credentials.get("username", ""), credentials.get("password")
        # Dispatchers work with caps lock on.
        names = User.objects.filter(username__iexact=typed).values_list("username", flat=True)
        name = names[0] if len(names) == 1 else typed
        return guarded(
            request,
            name,
            Result.WRONG_PASSWORD,
            lambda: authenticate(request, username=name, password=password),
        )

    def login(self, request: HttpRequest, user: User) -> None:
        super().login(request, user)
        gate.begin(request, user)

    def is_reauthentication_required(self, *, app: str, **kwargs: Any) -> bool:
        proofs = get_authentication_records(self.request, self.request.user)
        return not proofs or time.time() - proofs[-1]["at"] > JUST_SIGNED_IN

    def add_message(
        self,
        request: HttpRequest,
        level: int,
        message_template: str = "",
        *args: Any,
        **kwargs: Any,
    ) -> None:
        # The console shows no messages, so these would turn up days later in the admin.
        if not message_template.startswith("account/messages/logged_"):
            super().add_message(request, level, message_template, *args, **kwargs)

    def send_mail(self, template_prefix: str, email: str, context: dict[str, Any]) -> None:
        """Nothing is mailed."""


class SecondFactors(DefaultMFAAdapter):
    def can_delete_authenticator(self, authenticator: Authenticator) -> bool:
        others = Authenticator.objects.filter(user=authenticator.user).exclude(pk=authenticator.pk)
        has_another = others.exclude(type=Authenticator.Type.RECOVERY_CODES).exists()
        return has_another or not rules_for(authenticator.user).two_factors
