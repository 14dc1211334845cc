"""Other hosts that an administrator has connected. They hold secrets, so no preset carries them."""

import base64
import binascii
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models.functions import Upper

from agencies.models.base import CenterOwned
from incidents.outbound.addresses import validate_address
from incidents.outbound.signing import PREFIX, new_secret
from journal.selectors.board import head_seq


def validate_secret(secret: str) -> None:
    try:
        key = base64.b64decode(secret.removeprefix(PREFIX), validate=True)
    except (binascii.Error, ValueError):
        key = b""
    if len(key) < 24:
        raise ValidationError(f"A secret is {PREFIX} and then at least 24 bytes in base64.")


class Connection(CenterOwned):
    name = models.CharField(max_length=60, help_text="As dispatchers will see it.")
    url = models.URLField("address", max_length=500, validators=[validate_address])
    secret = models.CharField(
        "signing secret",
        max_length=120,
        default=new_secret,
        validators=[validate_secret],
        help_text="Signs every request. The other side needs the same one.",
    )
    enabled = models.BooleanField(default=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.name


class Gateway(Connection):
    token = models.CharField(
        "bearer token", max_length=1000, blank=True, help_text="If the gateway asks for one."
    )
    seconds = models.PositiveSmallIntegerField(
        "time-out",
        default=10,
        validators=[MinValueValidator(1), MaxValueValidator(60)],
        help_text="In seconds. After this the return says that the gateway did not answer.",
    )

    class Meta:
        verbose_name = "records gateway"
        constraints = [
            models.UniqueConstraint(
                fields=["center"],
                condition=models.Q(enabled=True),
                name="one_gateway",
                violation_error_message="This center already has a gateway that is enabled.",
            )
        ]


class Follower(Connection):
    """A receiver with its own place in the journal, which serves as everyone's outbox."""

    cursor = models.BigIntegerField("delivered through event", null=True, editable=False)
    busy_until = models.DateTimeField(null=True, editable=False)
    failures = models.PositiveIntegerField("failures in a row", default=0, editable=False)
    last_error = models.CharField(max_length=300, blank=True, editable=False)
    delivered_at = models.DateTimeField("last delivery", null=True, editable=False)

    class Meta:
        abstract = True

    def save(self, **options: Any) -> None:  # type: ignore[override]
        if self.cursor is None:
            self.cursor = head_seq(self.center_id)  # A new receiver is not sent the past.
        super().save(**options)


class Webhook(Follower):
    class Carries(models.TextChoices):
        JOURNAL = "journal", "Every event, for a records system"
        NOTIFICATIONS = "notifications", "Approved public notifications, as CAP 1.2"

    carries = models.CharField(max_length=20, choices=Carries, default=Carries.JOURNAL)
    restricted = models.BooleanField(
        "include restricted events",
        default=False,
        help_text="Confidential calls, records checks and private messages. Without this they "
        "are sent as hidden events.",
    )

    class Meta:
        ordering = ["name"]


class Partner(Follower):
    """Another center that calls can be transferred to or shared with."""

    code = models.SlugField(
        max_length=30, db_index=False, help_text="What a dispatcher types to name it."
    )
    url = models.URLField(
        "address",
        max_length=500,
        blank=True,
        validators=[validate_address],
        help_text="For a center on another server: the inbox that its administrator gives you.",
    )
    neighbor = models.SlugField(
        "center on this server",
        blank=True,
        db_index=False,
        help_text="Or the slug of a center on this server. It must list yours as a partner too.",
    )

    class Meta:
        ordering = ["name"]
        verbose_name = "partner center"
        constraints = [
            models.UniqueConstraint(
                "center",
                Upper("code"),
                name="partner_code",
                violation_error_message="This center already has a partner with that code.",
            )
        ]

    def clean(self) -> None:
        if bool(self.url) == bool(self.neighbor):
            raise ValidationError("Give either an address or a center on this server.")
        if self.center_id and self.neighbor == self.center.slug:
            raise ValidationError({"neighbor": "A center cannot be its own partner."})
