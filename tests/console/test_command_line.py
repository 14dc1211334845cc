from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from agencies.models.codes import VerbAlias
from agencies.problems import NotUnderstood
from console.grammar import verbs
from console.lines import split_fields
from console.reference import command_reference


def pieces(line):
    name = line.split()[0].upper()
    found = split_fields(line, name, verbs()[name].fields)
    return {field: piece.text for field, piece in found.items()}


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("d 0006", {"call": "0006"}),
        ("D 0006 B21, B31;why ", {"call": "0006", "units": "B21, B31", "reason": "why"}),
        ("D 0006; why", {"call": "0006", "reason": "why"}),
        ("NEW 415; 12 Oak St;;IP", {"type": "415", "location": "12 Oak St", "options": "IP"}),
        ("N 0006 one; two;", {"call": "0006", "note": "one; two"}),
        ("CL B21; gone", {"unit": "B21", "note": "gone"}),
        ("  ER\tB21 ;", {"unit": "B21"}),
    ],
)
def test_lines_split_into_fields(line, expected):
    assert pieces(line) == expected


@pytest.mark.parametrize(
    ("line", "told"),
    [
        ("NEW 415", "needs the location"),
        ("ER", "ER needs the unit: ER unit"),
        ("ER B21 B31", "does not take B31"),
        ("NEW 415 " + "x" * 301, "at most 300"),
        ("D 1 " + "B21 " * 51, "at most 50"),
    ],
)
def test_a_malformed_line_says_what_is_wrong(line, told):
    with pytest.raises(NotUnderstood, match=told):
        pieces(line)


@settings(derandomize=True, max_examples=500, deadline=None)
@given(st.data(), st.text(" ;\t\nab1/é🚓", max_size=30) | st.text(max_size=30))
def test_any_line_is_split_or_refused_and_no_word_is_lost(data, rest):
    verb = data.draw(st.sampled_from(sorted(verbs())))
    line = f"{verb} {rest}"
    try:
        found = split_fields(line, verb, verbs()[verb].fields)
    except NotUnderstood as problem:
        assert 0 <= problem.members["span"][0] <= problem.members["span"][1] <= len(line)
        return

    def words(text):
        return text.replace(";", " ").split()

    assert words(" ".join(piece.text for piece in found.values())) == words(rest)
    assert all(line[slice(*piece.span)] == piece.text for piece in found.values())


def test_every_verb_has_help_and_examples_that_parse():
    for verb in verbs().values():
        assert verb.help and verb.examples, verb.name
        for example in verb.examples:
            assert example.split()[0] == verb.name
            split_fields(example, verb.name, verb.fields)


def test_an_unknown_verb_offers_the_nearest(folsom):
    assert "NEW" in folsom.refused("NEWW 415 x", 400)
    assert "Type a command" in folsom.refused(" ; ", 400)


def test_a_center_adds_its_own_aliases(folsom):
    VerbAlias.objects.create(center=folsom.center, alias="inservice", verb="on")
    assert folsom.do("InService b21")["message"] == "B21 on duty"


def test_last_digits_with_two_readings_are_refused_giving_both(folsom):
    numbers = [folsom.new("484 x") for _ in range(11)]
    told = folsom.refused("N 1 which", 400)

    assert numbers[0] in told and numbers[10] in told
    assert folsom.do("N 11 this")["incident"] == numbers[10]


def test_a_sign_that_is_also_a_call_s_digits_is_refused_giving_both(netcom):
    from incidents.models.calls import NumberSeries

    first = netcom.new("PARK a")
    NumberSeries.objects.filter(center=netcom.center).update(last=522)
    second = netcom.new("PARK b")
    netcom.do("ON 523", f"D {first} 523")

    for line in ("N 523 which", "CL 523 W1"):
        told = netcom.refused(line, 400)
        assert "unit 523" in told and second in told
    assert netcom.do("CL @523 W1")["incident"] == first


def test_the_command_reference_is_current():
    page = Path(__file__).parents[2] / "docs" / "commands.md"
    assert page.read_text() == command_reference(), (
        "Run: watchboard command_reference > docs/commands.md"
    )
