"""The one guard between made-up work and real work."""

from agencies.models.centers import Center
from agencies.problems import Refused


def require_practice(center: Center) -> None:
    """Asks the database, since a long run may hold a center that has since been made real."""
    if not Center.objects.filter(pk=center.pk, is_practice=True).exists():
        raise Refused(
            f"{center.name} is a real center, and nothing simulated may touch it. "
            "Make a practice center with: watchboard create_center SLUG --preset NAME --practice"
        )
