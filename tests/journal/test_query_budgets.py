"""A query added to the commonest commands slows every room, so it must be added here too."""

from collections import Counter

from django.db import connection

LINES = ("NEW 484 12 Oak St", "D {call} B21", "ER B21", "OS B21", "N {call} words", "CL B21 R1")


def test_the_common_commands_keep_to_their_budgets(folsom, clock):
    spent = Counter()

    def count(execute, sql, *rest):
        spent[line.split()[0]] += "SAVEPOINT" not in sql  # Those are the test's own.
        return execute(sql, *rest)

    folsom.on("B21")
    folsom.do(*(line.format(call="0001") for line in LINES))  # Settings are read only once.
    with connection.execute_wrapper(count):
        for line in LINES:
            folsom.do(line.format(call="0002"))
    assert spent == {"NEW": 12, "D": 21, "ER": 12, "OS": 12, "N": 9, "CL": 21}
