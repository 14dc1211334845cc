from django.contrib import admin

from agencies.models.access import Access
from incidents.models.calls import Incident
from journal.models.events import Event
from tests.cast import Room


def test_calls_can_be_read_but_not_changed_and_confidential_ones_do_not_show(chief, county):
    room = Room(county)
    room.on("523")
    plain, secret = room.new("415 12 Oak St; shouting"), room.new("415 9 Hush Ln; informant")
    room.do(f"CONF {secret}", f"D {secret} 523", f"N {secret} meet at the Hush gate")

    call = Incident.objects.get(center=county, number=plain)
    assert "shouting" in chief.text(f"incidents/incident/{call.pk}/change/")
    posted = chief.client.post(f"/admin/incidents/incident/{call.pk}/change/", {"narrative": ""})
    assert posted.status_code == 403
    assert "12 Oak St" in chief.text("journal/event/", q=plain)
    assert Access.objects.get(user=chief.user, kind="search").subject == f"events: {plain}"

    for model, page in admin.site._registry.items():
        if page.task == "History":
            address = f"{model._meta.app_label}/{model._meta.model_name}/"
            listing = chief.get(address)
            rows = page.get_queryset(listing.wsgi_request)
            shown = [chief.words(listing), *(chief.text(f"{address}{r.pk}/change/") for r in rows)]
            assert "Hush" not in "".join(shown), model
    hidden = Event.objects.filter(center=county, incident=secret).first()
    assert chief.get(f"journal/event/{hidden.pk}/change/").status_code == 404


def test_the_try_it_boxes_answer_and_save_nothing(local, county):
    assert "1-2Watsonville Police DepartmentPatrol" in local.text("try-it/", sign="1-2")
    assert "Nearest: 1-4" in local.text("try-it/", sign="1-5")
    assert "Not verified" in local.text("try-it/", location="12 Oak St")
    Room(county).on("1-2", "523")
    form = local.get("try-it/").context["call"]
    tried = local.text("try-it/", type=form.fields["type"].queryset.get(code="211").pk)
    assert "1-2SendClosest unit" in tried
    assert "523" not in tried
    assert not Incident.objects.filter(center=county).exists()
