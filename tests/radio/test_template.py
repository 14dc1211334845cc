import pytest
from hypothesis import given
from hypothesis import strategies as st

from radio.speech.template import BrokenTemplate, render

FIELDS = {"units": "Boy 21", "place": "", "address": "12 Oak Street", "details": "two men."}


@pytest.mark.parametrize(
    ("template", "said"),
    [
        ("{units}, at [{place}, ]{address}.", "Boy 21, at 12 Oak Street."),
        ("[{place}|{address}|unknown]", "12 Oak Street"),
        ("[{place}|no further].", "No further."),
        ("{units}, {place}, {address}. {details}.", "Boy 21, 12 Oak Street. Two men."),
        ("[{units}[ at {place}]]", "Boy 21"),
        ("suite 4. {details}", "Suite 4. Two men."),
        ("Oak St. near J. R. school", "Oak St. near J. R. school"),
        ("{units}, a .38 revolver", "Boy 21, a .38 revolver"),
    ],
)
def test_rendering(template, said):
    assert render(template, FIELDS) == said


@pytest.mark.parametrize(
    ("template", "fault"),
    [
        ("{adress}", "Did you mean {address}"),
        ("{units.__class__}", "no field"),
        ("{units!r:>999999}", "no field"),
        ("{{ units }}", "stray {"),
        ("{% load static %}", "no field"),
        ("[{units}", "no ] after"),
        ("{units}]", "no . before"),
        ("[" * 6 + "]" * 6, "at most 5 deep"),
        ("x" * 2001, "at most 2000"),
    ],
)
def test_a_broken_template_names_its_fault(template, fault):
    with pytest.raises(BrokenTemplate, match=fault):
        render(template, FIELDS)


def test_what_a_caller_said_is_never_read_as_a_template():
    assert render("{details}", FIELDS | {"details": "{units} [a|b]"}) == "{units} [a|b]"


@given(st.lists(st.sampled_from(["{units}", "{place}", "[", "]", "|", "{", "}", ", "])))
def test_any_template_renders_fully_or_is_called_broken(tokens):
    try:
        said = render("".join(tokens), FIELDS)
    except BrokenTemplate:
        return
    assert set(said) <= set("Boy 21,")
