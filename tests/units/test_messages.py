import pytest


def texts(person):
    return [message["text"] for message in person.get("board")["messages"]]


def test_a_message_to_one_unit_reaches_no_other(folsom):
    b21, b31 = folsom.officer("B21"), folsom.officer("B31")
    folsom.do("msg b21 call the desk; it is about court")
    assert texts(b21) == texts(folsom.dispatcher) == ["call the desk; it is about court"]
    assert texts(b31) == b31.get("messages")["messages"] == []
    assert "court" not in str(b31.get("events"))


def test_a_message_to_all_reaches_every_mdc_and_lists_who_read_it(folsom):
    b21, b31 = folsom.officer("B21"), folsom.officer("B31")
    sent = folsom.do("MSG ALL briefing at 1500")["data"]["message"]
    for _ in range(2):
        b31.post(f"messages/{sent}/acknowledge")
    assert b21.get("board")["messages"][0]["acknowledged_by"] == ["B31"]


def test_only_its_addressee_acknowledges_a_message(folsom):
    b21 = folsom.officer("B21")
    to_dispatch = b21.post("messages", to="dispatch", text="need a tow")["data"]["message"]
    to_unit = folsom.do("MSG B21 which kind?")["data"]["message"]
    assert "for DISPATCH" in b21.refused(f"MSGA {to_dispatch}", 403)
    assert "for B21" in folsom.refused(f"MSGA {to_unit}", 403)
    assert "acknowledged" in folsom.do(f"MSGA {to_dispatch}")["message"]
    assert b21.do(f"MSGA {to_unit}")["message"].startswith("B21 acknowledged")


def test_a_position_can_be_addressed_once_it_is_worked(folsom):
    b21 = folsom.officer("B21")
    assert "No unit or position" in b21.refused("MSG DP2 hello", 404)
    folsom.dispatcher.request("post", "commands", {"line": "ON B31"}, Watchboard_Position="DP2")
    b21.do("MSG dp2 hello")
    assert folsom.board()["messages"][0]["to"] == "DP2"


def test_a_unit_off_duty_is_not_silently_messaged(folsom):
    assert "off duty" in folsom.refused("MSG B21 hello")


@pytest.mark.usefixtures("clock")
def test_a_message_leaves_the_board_but_stays_on_record(folsom):
    folsom.do("MSG ALL Oak St is flooded")
    folsom.wait(minutes=12 * 60)
    assert texts(folsom.dispatcher) == []
    assert len(folsom.person("auditor").get("messages", q="flooded oak")["messages"]) == 1
