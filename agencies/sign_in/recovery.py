from allauth.mfa.models import Authenticator
from allauth.socialaccount.models import SocialAccount
from django.db import transaction

from agencies.audit import Trail
from agencies.models.people import User
from agencies.sign_in.lockout import Result, note


@transaction.atomic
def restore_sign_in(person: User, trail: Trail, *, forget: bool) -> None:
    """End a lockout. With `forget`, the person also sets up second factors afresh."""
    note(None, person.username, person, Result.UNLOCKED)
    if forget:
        Authenticator.objects.filter(user=person).delete()
        SocialAccount.objects.filter(user=person).delete()
    done = "unlocked, second factors removed" if forget else "unlocked"
    trail.note(person, {"sign-in": ""}, {"sign-in": done})
    trail.save()
