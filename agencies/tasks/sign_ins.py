from datetime import timedelta

from django.contrib.sessions.backends.db import SessionStore
from django.utils import timezone

from agencies.models.sign_in import SignInAttempt
from cadproject.celery import every


@every(3600)
def forget_stale_sign_ins() -> None:
    """Attempts on real logins are an audit trail, and stay."""
    SessionStore.clear_expired()
    SignInAttempt.objects.filter(user=None, at__lt=timezone.now() - timedelta(days=30)).delete()
