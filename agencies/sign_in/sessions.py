"""Django's own sessions and logins, read with prepared queries: every command starts with both."""

from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone

from agencies.models.people import User
from agencies.prepared import Prepared, by_pk

_unexpired = Prepared(Session, "session_key = %s AND expire_date > %s")


class SessionStore(db.SessionStore):
    def _get_session_from_db(self) -> Session | None:
        key = self.session_key or ""
        for session in _unexpired(key, timezone.now()) if key.isalnum() else ():
            return session
        self._session_key = None
        return None


class Logins(ModelBackend):
    def get_user(self, user_id: Any) -> User | None:
        return next((user for user in by_pk(User)(user_id) if user.is_active), None)
