from django.db.models import F

from cadproject.database.compiled import compiled
from incidents.models.calls import Incident
from units.models.units import Unit


def test_each_call_gets_its_own_values_and_the_rows_that_the_orm_would(folsom):
    center = folsom.center
    for line in ("ON B21", "ON B31", "NEW 415 38.67, -121.17", "NEW 459 O'Hara St; 100%"):
        folsom.do(line)

    def calls(center_id, numbers):
        named = Incident.objects.filter(center=center_id, number__any=numbers)
        return named.select_related("agency").annotate(level=F("priority")).order_by("pk")

    def facts(call):
        return {**vars(call), "_state": call.agency.code, "point": call.point}

    query, stored = (
        compiled(calls),
        list(Incident.objects.annotate(level=F("priority")).order_by("pk")),
    )
    assert stored[0].point
    for call in stored:
        assert [facts(found) for found in query(center.pk, [call.number])] == [facts(call)]
    assert query(center.pk, []) == query(center.pk, ["'; --"]) == []

    signs = compiled(lambda sign: Unit.objects.filter(call_sign=sign).values_list("call_sign"))
    assert [signs(sign)[0].call_sign for sign in ("B21", "B31")] == ["B21", "B31"]
