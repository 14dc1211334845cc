from datetime import timedelta

import pytest

from incidents.models.calls import Incident, SearchText
from incidents.selectors import search


def found(person, words, **period):
    return [call["number"] for call in person.get("search", q=words, **period)["incidents"]]


def test_words_may_come_from_different_parts_of_a_call(folsom):
    wanted, other = folsom.new("415 12 Oak St; shouting"), folsom.new("415 9 Elm St; shouting")
    for number in (wanted, other):
        folsom.dispatcher.do(f"N {number} Okafor left in a van")

    assert found(folsom.dispatcher, "okafor oak shout") == [wanted]
    assert found(folsom.dispatcher, "okafor pine") == []


def test_a_repeated_note_adds_no_words(folsom):
    number = folsom.new("415 12 Oak St")
    folsom.dispatcher.do(f"N {number} still on scene")
    before = SearchText.objects.get().text
    folsom.dispatcher.do(f"N {number} on scene still")
    assert SearchText.objects.get().text == before


@pytest.mark.parametrize("word", ["100%", "a_b", "c\\d"])
def test_wildcards_are_plain_text(folsom, word):
    wanted = folsom.new(f"415 12 Oak St; {word}")
    folsom.new("415 9 Elm St; 1000 axb cd")
    assert found(folsom.dispatcher, word) == [wanted]


@pytest.mark.parametrize("recent", [1, 100])
def test_the_newest_visible_calls_are_found_however_far_back_they_are(
    clock, folsom, monkeypatch, recent
):
    monkeypatch.setattr(search, "RESULTS", 2)
    monkeypatch.setattr(search, "RECENT", recent)
    numbers = []
    for rest in ("van", "van", "van", "van; CONF", "van; CONF", "bicycle"):
        numbers.append(folsom.new(f"484 {len(numbers) + 1}00 Oak St; {rest}"))
        folsom.wait(minutes=1)
    third = Incident.objects.get(number=numbers[2]).received_at

    assert found(folsom.dispatcher, "van") == [numbers[4], numbers[3]]
    assert found(folsom.person("officer"), "van") == [numbers[2], numbers[1]]
    assert found(folsom.dispatcher, "van", until=third.isoformat()) == [numbers[1], numbers[0]]
    assert found(folsom.dispatcher, "van", since=(third + timedelta(hours=1)).isoformat()) == []


def test_in_older_calls_a_search_of_only_short_words_finds_them_where_words_begin(
    clock, folsom, monkeypatch
):
    monkeypatch.setattr(search, "RECENT", 1)
    numbers = []
    for rest in ("12 Oak St; a #9ZJR333", "12 Oak St; 7AJR111", "9 Elm St; 8BJR222"):
        numbers.append(folsom.new(f"415 {rest}"))
        folsom.wait(minutes=1)
    begins, old, recent = numbers
    folsom.do(f"N {begins} Jr")

    assert found(folsom.dispatcher, "jr") == [recent, begins]
    assert found(folsom.dispatcher, "12 jr") == [begins]
    assert found(folsom.dispatcher, "oak jr") == [old, begins]
    assert found(folsom.dispatcher, "#") == []
    assert found(folsom.dispatcher, "#9") == [begins]
