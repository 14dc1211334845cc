from urllib.parse import urlsplit

from django.core.exceptions import ValidationError

THIS_MACHINE = ("localhost", "127.0.0.1", "::1")


def validate_address(url: str) -> None:
    """Calls and returns are criminal justice information: they leave the machine encrypted."""
    try:
        parts = urlsplit(url)
    except ValueError:
        raise ValidationError("That is not a web address.") from None
    if parts.scheme != "https" and not (parts.scheme == "http" and parts.hostname in THIS_MACHINE):
        raise ValidationError("Use an https:// address. Plain http:// is for this machine only.")
    if parts.username or parts.password:
        raise ValidationError("Leave the name and password out of the address.")
