"""Ready-made configurations. Each folder here is one preset, and each YAML file one subject."""

from functools import cache
from pathlib import Path

from django.core.exceptions import ValidationError
from django.db import transaction

from agencies.audit import Trail, snapshot
from agencies.models.centers import Center
from agencies.presets.documents import Document, read_document
from agencies.presets.loading import describe_errors, load_rows
from agencies.problems import NotFound, NotUnderstood, Refused

FOLDER = Path(__file__).parent


def preset_names() -> list[str]:
    return sorted({path.parent.name for path in FOLDER.glob("*/*.yaml")})


@cache
def read_preset(name: str) -> Document:
    if name not in preset_names():
        raise NotFound(f"There is no preset called {name}. Use {', '.join(preset_names())}.")
    paths = sorted((FOLDER / name).glob("*.yaml"))
    return read_document({f"{name}/{path.name}": path.read_bytes() for path in paths})


@transaction.atomic
def create_center(
    *, slug: str, preset: str, name: str = "", timezone: str = "", is_practice: bool = False
) -> Center:
    """Make a center that can dispatch at once."""
    if Center.objects.filter(slug=slug).exists():
        raise Refused(f"There is already a center called {slug}.")
    given = read_preset(preset).center
    center = Center(slug=slug, name=name or given.get("name", slug), is_practice=is_practice)
    center.timezone = timezone or given.get("timezone", center.timezone)
    try:
        # Listing every zone takes longer than loading a preset; the preset's own is known good.
        center.clean_fields(exclude=[] if timezone else ["timezone"])
    except ValidationError as error:
        raise NotUnderstood(" ".join(describe_errors(error))) from error
    center.save()
    apply_preset(center, preset)
    trail = Trail(center, None, via=f"Preset {preset}")
    trail.note(center, None, snapshot(center))
    trail.save()
    return center


def apply_preset(center: Center, preset: str) -> None:
    """Fill a new center from a preset."""
    document = read_preset(preset)
    center.preset = preset
    # In another zone, the preset's own town would give the wrong hours of darkness.
    if center.latitude is None and center.timezone == document.center.get("timezone"):
        center.latitude = float(document.center["latitude"])
        center.longitude = float(document.center["longitude"])
    center.save()
    load_rows(center, document)
