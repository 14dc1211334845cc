"""Keeps an uploaded file between its preview and the click that confirms it."""

from datetime import timedelta
from typing import Any

from django.db.models import Q
from django.utils import timezone

from agencies.backoffice.scope import Scope
from agencies.models.uploads import PendingImport
from agencies.problems import Problem

KEPT_FOR = timedelta(hours=1)


def new_upload(scope: Scope, table: str, file: Any, limit: int, **options: str) -> PendingImport:
    """It holds at most one byte over the limit, which is enough for its reader to refuse it."""
    data = file.read(limit + 1)
    return PendingImport(
        center=scope.center, user=scope.user, table=table, name=file.name, data=data, **options
    )


def keep_upload(upload: PendingImport) -> None:
    earlier = Q(user=upload.user, table=upload.table) | Q(at__lt=timezone.now() - KEPT_FOR)
    PendingImport.objects.filter(earlier).delete()
    upload.save()


def take_upload(scope: Scope, table: str, upload_id: str) -> PendingImport:
    """Call it in the transaction that stores the rows, so that a double click stores them once."""
    own = PendingImport.objects.filter(center=scope.center, user=scope.user, table=table)
    for upload in own.select_for_update():
        if str(upload.pk) == upload_id:
            upload.delete()
            return upload
    raise Problem("That preview was already imported, or has expired. Choose the file again.")
