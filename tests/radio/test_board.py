from tests.radio.town import enter


def test_events_alone_rebuild_the_radio_sections(folsom):
    folsom.on("B21", "B22", "B31", "L1")
    first, second = enter(folsom, "415"), enter(folsom, "211")
    board = {}
    seq = 0
    for line in [
        f"D {first} B21", f"VEH {first} red", f"PER {second} ; male", f"SAID {first}",
        f"UP {first} shingles", "TEAM B22 B21", "PUR B21", f"CHAN {first} Tac 2", "WORK Tac 2",
        "OS B21", "EM B22", "EMACK", "SIGN B21 B41", "EMTRY B41", f"MERGE {second} {first}",
        f"OIS {first}", "LIST MUTUAL", "STEP MUTUAL 3", "PATCH Main, Tac 3", "LIST FAILSOFT",
        f"CONF {first}", "EMEND B41", "ENDLIST MUTUAL", "CL L1", "CL B41 R1", f"REOPEN {first}",
    ]:  # fmt: skip
        folsom.do(line)
        for event in folsom.dispatcher.get("events", after=seq)["events"]:
            seq = event["seq"]
            board |= {(each["section"], each["id"]): each["row"] for each in event["changes"]}
        fresh = folsom.board()
        sections = [name for name, rows in fresh.items() if isinstance(rows, list)]
        rows = {(name, row["id"]): row for name in sections for row in fresh[name]}
        assert {key: row for key, row in board.items() if row} == rows, line
