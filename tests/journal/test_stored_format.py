from journal.chain import seal
from journal.models.events import Event
from tests.cast import NOON


def test_the_digest_of_an_event_never_changes():
    """If this fails, every journal already stored would stop verifying."""
    event = Event(
        seq=7,
        kind="unit.arrived",
        at=NOON,
        recorded_at=NOON.replace(microsecond=250),
        actor="zoë",
        user_id=3,
        position="DP2",
        text="B21 on scene",
        incident="2606100001",
        unit="B21",
        unit_ids=[5],
        data={"b": [1, 2.5, None], "a": True},
        audience=None,
        changes=[{"section": "units", "id": 5, "row": {"lat": 38.67}}],
    )
    assert (
        seal(event, "previous")
        == "244e83b8c294f8070ea4bd34a10e115ab42189e9eea1a076a245f544e5b6bfd4"
    )
