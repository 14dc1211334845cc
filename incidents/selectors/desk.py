from django.db.models import QuerySet

from agencies.models.centers import Center
from incidents.models.desk import Contact, ServiceRequest, WatchLogEntry
from incidents.models.notifications import PublicNotification
from incidents.selectors.veiled import one
from journal.actors import Actor
from journal.api.listing import with_words


def contacts(center: Center, words: str) -> QuerySet[Contact]:
    return with_words(Contact.objects.filter(center=center), words, "name", "service", "call_out")


def find_request(actor: Actor, pk: int) -> ServiceRequest:
    return one(actor, ServiceRequest.objects.filter(center=actor.center), pk)


def find_log_entry(actor: Actor, pk: int) -> WatchLogEntry:
    return one(actor, WatchLogEntry.objects.filter(center=actor.center), pk)


def find_notification(actor: Actor, pk: int) -> PublicNotification:
    return one(actor, PublicNotification.objects.filter(center=actor.center), pk)
