"""Who read, searched or exported what."""

from agencies.models.access import Access
from agencies.models.centers import Center
from agencies.models.people import User


def log_access(center: Center, user: User | None, kind: str, subject: str) -> None:
    """`kind` is one of `Access.Kind`. The system's own reads have no user, and are not logged."""
    if user is not None:
        Access.objects.create(center=center, user=user, kind=kind, subject=subject)
