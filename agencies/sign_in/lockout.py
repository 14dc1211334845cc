"""Counts failed sign-ins. A lock stops new sign-ins only: sessions and tokens go on working."""

import math
from collections.abc import Callable
from datetime import datetime, timedelta
from typing import Any, TypeVar

from allauth.account.signals import user_logged_in
from django.core.exceptions import ValidationError
from django.db import connection, transaction
from django.db.models import Count, Max
from django.dispatch import receiver
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac

from agencies.models.people import User
from agencies.models.sign_in import SignInAttempt
from agencies.sign_in.rules import rules_for

T = TypeVar("T")
Result = SignInAttempt.Result

FAILURES = (Result.WRONG_PASSWORD, Result.WRONG_CODE)
CLEARING = (Result.SIGNED_IN, Result.UNLOCKED)
# Slows one machine that tries many names. A whole dispatch room may share an address.
FAILURES_A_MINUTE = 60


def guarded(
    request: HttpRequest, name: str, failure: str, check: Callable[[], T | None]
) -> T | None:
    """Run a check of a secret, unless the name is locked. A name that nobody has locks too."""
    user = User.objects.filter(username__iexact=name).first()
    with transaction.atomic():
        # The attempt is recorded as failed before it is checked, so guesses sent all at once
        # cannot slip under the limit.
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_xact_lock(hashtext(%s))", [_digest(name)])
        refusal = _refusal(request, name, user)
        attempt = note(request, name, user, Result.LOCKED if refusal else failure)
    if refusal:
        raise ValidationError(refusal)
    passed = check()
    if passed:
        attempt.delete()
    return passed


def note(request: HttpRequest | None, name: str, user: User | None, result: str) -> SignInAttempt:
    return SignInAttempt.objects.create(
        name_digest=_digest(name), user=user, result=result, address=_address(request)
    )


def locked_until(name: str, user: User | None) -> datetime | None:
    """Every so many failures in a row lock it, so a lock that has run out gives as many again."""
    rules = rules_for(user)
    attempts = SignInAttempt.objects.filter(name_digest=_digest(name))
    cleared = attempts.filter(result__in=CLEARING).aggregate(id=Max("pk", default=0))["id"]
    run = attempts.filter(pk__gt=cleared, result__in=FAILURES).aggregate(
        failures=Count("*"), latest=Max("at")
    )
    if not run["failures"] or run["failures"] % rules.lockout_failures:
        return None
    until: datetime = run["latest"] + timedelta(minutes=rules.lockout_minutes)
    return until if until > timezone.now() else None


def _refusal(request: HttpRequest, name: str, user: User | None) -> str:
    now = timezone.now()
    if until := locked_until(name, user):
        minutes = math.ceil((until - now) / timedelta(minutes=1))
        return (
            f"Too many failed sign-ins. This login is locked for {minutes} more "
            f"minute{'s' * (minutes != 1)}, unless an administrator unlocks it."
        )
    from_here = SignInAttempt.objects.filter(
        at__gt=now - timedelta(minutes=1), address=_address(request), result__in=FAILURES
    )
    if from_here.count() >= FAILURES_A_MINUTE:
        return "Too many failed sign-ins from this computer. Wait a minute."
    return ""


def _digest(name: str) -> str:
    return salted_hmac("sign-in", name.upper(), algorithm="sha256").hexdigest()


def _address(request: HttpRequest | None) -> str:
    return (request.META.get("REMOTE_ADDR") or "")[:45] if request else ""


@receiver(user_logged_in)
def _signed_in(request: HttpRequest, user: User, **_: Any) -> None:
    # Only now, with every factor given: a right password must not clear a run of wrong codes.
    note(request, user.username, user, Result.SIGNED_IN)
