from django.utils import timezone

from agencies.models.centers import Center
from cadproject.celery import every
from incidents.actions.bystanders import ask_about_bystanders
from incidents.actions.roll_call import plan_roll_call


@every(10)
def look_for_bystanders() -> None:
    for center in Center.objects.all():
        ask_about_bystanders(center, timezone.now())


@every(120)
def plan_roll_calls() -> None:
    for center in Center.objects.all():
        plan_roll_call(center, timezone.now())
