import pytest
from django.contrib import admin
from django.urls import reverse

from radio.models.wording import ScriptTemplate
from radio.script_kinds import all_kinds
from radio.speech.template import render

PREVIEW = "admin:radio_scripttemplate_preview"


@pytest.fixture
def administrator(client, ccom):
    client.force_login(ccom.person("administrator").user)
    return client


def test_every_plain_script_renders_with_its_own_fields():
    for kind in all_kinds().values():
        assert "{" not in render(kind.plain, kind.fields)


def test_the_preview_shows_a_full_call_and_a_bare_one(administrator):
    draft = {"kind": "dispatch_voice", "text": "{units}, [{place}, ]{address}.", "second_step": ""}
    shown = administrator.post(reverse(PREVIEW), draft).json()
    assert shown["full"][0] == "David 21, David 31, Corner Market, 221 Randall Drive."
    assert shown["bare"][0] == "David 21, David 31, 221 Randall Drive."


def test_a_broken_template_is_explained_and_not_saved(administrator, ccom):
    draft = {"kind": "update", "text": "{adress}"}
    assert "Did you mean {address}" in administrator.post(reverse(PREVIEW), draft).json()["fault"]
    page = administrator.post(reverse("admin:radio_scripttemplate_add"), draft)
    assert "Did you mean {address}" in page.text
    assert not ScriptTemplate.objects.filter(center=ccom.center, kind="update").exists()


def test_the_preview_is_not_for_dispatchers(client, ccom):
    client.force_login(ccom.dispatcher.user)
    assert client.post(reverse(PREVIEW), {"kind": "stop"}).status_code in (302, 403)


def test_every_radio_page_opens(administrator, ccom):
    ccom.do("EM 2D44 12 Oak St", "EMTRY 2D44", "PATCH 1, 2", "LIST OUTAGE")
    for model in (each for each in admin.site._registry if each._meta.app_label == "radio"):
        name = f"admin:radio_{model._meta.model_name}"
        assert administrator.get(reverse(f"{name}_changelist")).status_code == 200
        if row := model.objects.filter(center=ccom.center).first():
            assert administrator.get(reverse(f"{name}_change", args=[row.pk])).status_code == 200
