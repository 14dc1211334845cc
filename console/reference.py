"""The command reference, written from the command table so that it cannot drift."""

from itertools import groupby

from console.grammar import Verb, usage, verbs

FIRST_GROUPS = ["Calls", "Dispatch", "On a call", "Units", "Officer-initiated"]

INTRODUCTION = """\
# Commands

<!-- Written by `watchboard command_reference > docs/commands.md`. Edit the verbs, not this. -->

Type these at the console, or send them as `{"line": "..."}` to `POST /commands`. Each also has a
control on screen and [a route of its own](api.md).

- Letter case does not matter. A semicolon ends a free-text field; the last field keeps any more.
- Name an open call by its number, by its last digits, or by a unit on it. A name with two
  readings is refused, giving both. Where a sign is all digits, `@523` means the unit.
- `[Brackets]` mark a field that may be left out. A choice may be cut to its first letters.
- A center may add its own aliases for verbs, and each status's radio code is a command too.
- A line is at most 10,000 characters, a location 300, and a dispatch 50 units.
"""


def command_reference() -> str:
    table = sorted(verbs().values(), key=_place)
    parts = [INTRODUCTION]
    for group, members in groupby(table, lambda verb: verb.group):
        rows = ["| Command | Does | Example | Roles |", "|---|---|---|---|", *map(_row, members)]
        parts.append(f"## {group}\n\n" + "\n".join(rows) + "\n")
    return "\n".join(parts)


def _place(verb: Verb) -> tuple[int, str]:
    first = FIRST_GROUPS.index(verb.group) if verb.group in FIRST_GROUPS else len(FIRST_GROUPS)
    return first, verb.group


def _row(verb: Verb) -> str:
    cells = [
        f"`{usage(verb.name, verb.fields)}`",
        verb.help,
        "<br>".join(f"`{example}`" for example in verb.examples),
        ", ".join(sorted(verb.right.roles)),
    ]
    return f"| {' | '.join(map(_escaped, cells))} |"


def _escaped(cell: str) -> str:
    return cell.replace("|", "\\|")
