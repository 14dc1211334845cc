from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from agencies.admin.base import ReadOnlyAdmin
from agencies.backoffice.scope import scope_of
from journal.actors import Actor
from units.models.messages import Message
from units.selectors.messages import messages_for


@admin.register(Message)
class MessageAdmin(ReadOnlyAdmin):
    about = "Messages between MDCs and positions. Those to one reader are shown to auditors."
    list_display = ["sent_at", "sender", "to", "text"]
    search_fields = ["sender", "to", "text"]
    fields = ["sent_at", "sender", "to", "text", "urgent", "incident", "acknowledged_by"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        scope = scope_of(request)
        return messages_for(Actor.person(scope.user, scope.center.slug))
