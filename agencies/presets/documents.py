"""Reads the preset format: YAML that maps each table's name to a list of rows."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import yaml

from agencies.problems import NotUnderstood, TooLarge

MAX_BYTES = 5_000_000
MAX_DEPTH = 4  # Tables, rows, fields, a field's list.
CENTER_FIELDS = ("name", "timezone", "latitude", "longitude")

# The base loader leaves every value as text, so NO, 0300 and 08:00 stay what was written.
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

Value = str | list[str] | None


@dataclass(frozen=True)
class Row:
    where: str
    values: dict[str, Value]


@dataclass
class Document:
    center: dict[str, str] = field(default_factory=dict)
    tables: dict[str, list[Row]] = field(default_factory=dict)


def read_document(files: Mapping[str, bytes]) -> Document:
    """Read files, given by name, as one document. A table may be spread over several."""
    document = Document()
    for name, data in files.items():
        for table, node in _mapping(name, _compose(name, data)).items():
            if table == "center":
                document.center |= _center(name, node)
            elif isinstance(node, yaml.SequenceNode):
                document.tables.setdefault(table, []).extend(_row(name, row) for row in node.value)
            else:
                raise NotUnderstood(f"{_where(name, node)}: {table} must be a list of rows.")
    return document


def _compose(name: str, data: bytes) -> yaml.Node:
    if len(data) > MAX_BYTES:
        raise TooLarge(f"{name} is larger than {MAX_BYTES // 1_000_000} MB.")
    try:
        depth = 0
        for event in yaml.parse(data, _Loader):
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            if depth > MAX_DEPTH:
                raise NotUnderstood(f"{_where(name, event)}: this is nested too deeply.")
            if isinstance(event, yaml.AliasEvent):
                raise NotUnderstood(f"{_where(name, event)}: write the value out, not as *alias.")
        root: yaml.Node | None = yaml.compose(data, _Loader)
    except yaml.reader.ReaderError as error:
        raise NotUnderstood(f"{name} is not UTF-8 text. Save it as UTF-8.") from error
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        place = f"{name} line {mark.line + 1}" if mark else name
        raise NotUnderstood(f"{place} is not YAML: {getattr(error, 'problem', '')}.") from error
    if root is None:
        raise NotUnderstood(f"{name} is empty.")
    return root


def _where(name: str, part: yaml.Node | yaml.Event) -> str:
    return f"{name} line {part.start_mark.line + 1}" if part.start_mark else name


def _mapping(name: str, node: yaml.Node) -> dict[str, yaml.Node]:
    if not isinstance(node, yaml.MappingNode):
        raise NotUnderstood(f"{_where(name, node)}: expected lines of the form name: value.")
    found = {}
    for key, value in node.value:
        if _text(name, key) in found:
            raise NotUnderstood(f"{_where(name, key)}: {key.value} is given twice.")
        found[key.value] = value
    return found


def _text(name: str, node: yaml.Node) -> str:
    if not isinstance(node, yaml.ScalarNode) or "\0" in node.value:
        raise NotUnderstood(
            f"{_where(name, node)}: expected plain text. Put quotes around text with {{ or [."
        )
    return str(node.value)


def _row(name: str, node: yaml.Node) -> Row:
    values: dict[str, Value] = {}
    for key, value in _mapping(name, node).items():
        if isinstance(value, yaml.SequenceNode):
            values[key] = [_text(name, item) for item in value.value]
        else:
            text = _text(name, value)
            is_null = text in ("", "~", "null") and not getattr(value, "style", None)
            values[key] = None if is_null else text
    return Row(_where(name, node), values)


def _center(name: str, node: yaml.Node) -> dict[str, str]:
    values = {key: _text(name, value) for key, value in _mapping(name, node).items()}
    for key in values.keys() - CENTER_FIELDS:
        known = ", ".join(CENTER_FIELDS)
        raise NotUnderstood(f"{_where(name, node)}: center has no {key}. It has {known}.")
    return values
