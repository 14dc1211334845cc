from urllib.parse import urlsplit

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils import timezone

from agencies.models.base import CenterOwned, LayeredPolicy
from agencies.models.people import User


def _number(
    default: int, least: int, most: int, help_text: str
) -> "models.PositiveSmallIntegerField":
    limits = [MinValueValidator(least), MaxValueValidator(most)]
    return models.PositiveSmallIntegerField(default=default, validators=limits, help_text=help_text)


class SignInPolicy(LayeredPolicy):
    """A person who serves several agencies or centers gets the strictest of their values."""

    preset_table = "sign_in_policy"

    two_factors = models.BooleanField(
        "require two factors",
        default=False,
        help_text="An authenticator app or a passkey. It applies at once, also to people who are "
        "signed in, so have them set one up first.",
    )
    lockout_failures = _number(5, 1, 100, "Failed sign-ins in a row that lock a login.")
    lockout_minutes = _number(10, 1, 1440, "How long it stays locked. Open sessions go on.")
    password_length = _number(8, 8, 64, "The fewest characters in a new password.")
    password_kinds = _number(
        1, 1, 4, "How many of these it must mix: capitals, small letters, digits and symbols."
    )
    banner = models.TextField(
        "use banner", max_length=4000, blank=True, help_text="To be accepted at each sign-in."
    )
    idle_minutes = _number(30, 2, 1440, "An unused session is signed out after this long.")
    positions_stay_open = models.BooleanField(
        default=True, help_text="Call-takers, dispatchers and supervisors are never idle."
    )
    vehicles_stay_open = models.BooleanField(default=True, help_text="Nor are officers.")
    token_days = _number(365, 1, 3660, "The longest life of a new API token.")

    class Meta(LayeredPolicy.Meta):
        verbose_name = "sign-in policy"
        verbose_name_plural = "sign-in policies"


class SignInAttempt(models.Model):
    class Result(models.TextChoices):
        SIGNED_IN = "signed_in"
        WRONG_PASSWORD = "wrong_password"
        WRONG_CODE = "wrong_code", "Wrong second factor"
        LOCKED = "locked", "Refused: locked"
        UNLOCKED = "unlocked", "Unlocked by an administrator"

    # A digest, because people type their password into the wrong box.
    name_digest = models.CharField(max_length=64)
    user = models.ForeignKey(
        User, models.CASCADE, null=True, related_name="+", verbose_name="person"
    )
    at = models.DateTimeField(default=timezone.now, db_index=True)
    result = models.CharField(max_length=20, choices=Result)
    address = models.CharField(max_length=45, blank=True)

    class Meta:
        ordering = ["-at"]
        verbose_name = "sign-in"
        indexes = [models.Index(fields=["name_digest", "-at"], name="attempts_of_a_name")]

    def __str__(self) -> str:
        return f"{self.user or 'Unknown login'}: {self.get_result_display()}"


def validate_issuer(url: str) -> None:
    parts = urlsplit(url)
    if parts.scheme != "https" and parts.hostname not in ("127.0.0.1", "localhost"):
        raise ValidationError("Give an address that begins with https://.")


class IdentityProvider(CenterOwned):
    """An OpenID Connect server that may vouch for this center's people."""

    name = models.CharField(max_length=60, help_text="On the sign-in page's button.")
    slug = models.SlugField(
        "short name",
        unique=True,
        help_text="The redirect address is /accounts/oidc/SHORT-NAME/login/callback/.",
    )
    issuer = models.URLField(validators=[validate_issuer])
    client_id = models.CharField("client ID", max_length=190)
    client_secret = models.CharField(max_length=190)
    login_claim = models.CharField(
        max_length=60,
        default="preferred_username",
        help_text="The claim that holds the login name. People must not be able to change it.",
    )
    checks_two_factors = models.BooleanField(
        default=False, help_text="The provider always asks for a second factor itself."
    )
    enabled = models.BooleanField(default=True)

    class Meta:
        ordering = ["name"]
        verbose_name = "single sign-on provider"

    def __str__(self) -> str:
        return self.name
