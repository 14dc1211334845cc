import pytest

from agencies.models.centers import Center
from tests.console.browser.desk import Desk
from training.towns.settle import settle_town


@pytest.fixture
def center(live):
    """Folsom's procedures, with no map."""
    return live.center("folsom")


@pytest.fixture
def town(live):
    """The same on a generated town, and not marked as practice, so that no guide shows."""
    center = live.center("folsom", "--practice")
    live.call(settle_town, center.row, "Millbrook")
    live.call(Center.objects.filter(pk=center.row.pk).update, is_practice=False)
    return center


@pytest.fixture
def sit(screens):
    """Seats a person at a console: `sit(dana)`."""
    screens.expect_errors(r"status of 404 .*/commands")  # A refused call sign.
    return lambda person, **options: Desk.open(screens, person, **options)
