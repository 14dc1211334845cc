"""From a file to a layer: choose the table, match its fields to ours, and load it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from django.db import transaction

from agencies.models.centers import Center
from agencies.problems import NotUnderstood
from gis.importer.fields import Fields, guess, plain
from gis.importer.files import open_tables
from gis.importer.layouts import recognize
from gis.importer.projection import to_degrees
from gis.importer.tables import AREAS, LINES, POINTS, Contents, Table
from gis.layers.fields import OUR_FIELDS, RANGES
from gis.layers.load import Progress, load_layer, quietly
from gis.layers.report import Report
from gis.layers.values import text

EVERY_LAYER = "all"
# For each layer: the kinds of geometry that suit it, and its usual names in a file, surest first.
WANTED: dict[str, tuple[set[int], list[str]]] = {
    "streets": (
        {LINES},
        ["(?<!rail)roadcenterline", "(?<!rail)(road|street)|addrfeat|edges|^centerline"],
    ),
    "addresses": ({POINTS, AREAS}, ["addresspoint", "addr|ssap"]),
    "places": ({POINTS, AREAS}, ["place|poi(?!nt)|landmark|common", "sitestructureaddresspoint"]),
    "beats": ({AREAS}, ["beat", "police|patrol|^law", "district|sector|precinct"]),
    "limits": ({AREAS}, ["limit|a3polygon|incorporated", "city|municipal", "boundary"]),
    "water": ({AREAS, LINES}, ["(hydro|water)\\w*(poly|area|bod)", "hydro|water|lake|river"]),
    "parks": ({AREAS}, ["park(?!ing)|openspace"]),
}
# A layer needs all the fields of one of its sets.
NEEDED: dict[str, list[tuple[str, ...]]] = {
    "streets": [("name",)],
    "addresses": [("number", "street"), ("address",)],
    "places": [("name",)],
    "beats": [("name",)],
}
LISTS = ("aliases", "road_class")  # Several fields give several values, and are not joined.

# Some rows have their direction in the name as well as in its own field. S SOUTH ST is a street.
TWICE_DIRECTED = re.compile(r"^([NSEW]) (?=\1(?:ORTH|OUTH|AST|EST)? \S+ \S)", re.IGNORECASE)


class Empty(NotUnderstood):
    pass


@dataclass(frozen=True)
class Options:
    fields: Sequence[str] = field(default_factory=list)  # Each is OURS=THEIRS.
    source_layer: str = ""
    crs: str = ""
    add: bool = False


def import_file(
    center: Center,
    layer: str,
    path: Path,
    options: Options,
    *,
    name: str = "",
    progress: Progress = quietly,
) -> list[Report]:
    """Load one layer, or `all` that the file has. If anything fails, nothing changes."""
    name = name or path.name
    progress("Reading", 0.02)
    with open_tables(path, name) as tables:
        if layer == EVERY_LAYER:
            chosen = _every_layer(tables, name, options)
        else:
            chosen = {layer: _choose(tables, layer, name, options.source_layer)}
        reports = {each: Report(each) for each in chosen}
        found = {
            each: _features(each, table, tables, name, options, reports[each])
            for each, table in chosen.items()
        }
    with transaction.atomic():
        for done, (each, features) in enumerate(found.items()):

            def step(doing: str, share: float, done: int = done) -> None:
                progress(doing, (done + share) / len(found))

            load_layer(center, each, features, add=options.add, progress=step, report=reports[each])
    return list(reports.values())


def _named_for(layer: str, tables: Sequence[Table]) -> list[Table]:
    """Those with the surest name for the layer, and of them the ones that are not empty."""
    kinds, patterns = WANTED[layer]
    suited = [t for t in tables if t.has_shapes and (t.dimension is None or t.dimension in kinds)]
    ranks = [[t for t in suited if re.search(p, plain(t.name))] for p in patterns]
    ranks.insert(0, [table for table in tables if table.layer == layer])
    if any(table.layer for table in tables):
        return ranks[0]
    for rank in ranks:
        if filled := [table for table in rank if len(table.contents.shapes)]:
            return filled
    return next(filter(None, ranks), [])[:1]


def _choose(tables: Sequence[Table], layer: str, name: str, asked: str) -> Table:
    shaped = [table for table in tables if table.has_shapes]
    if asked:
        choices = [table for table in shaped if plain(table.name) == plain(asked)]
    elif len(shaped) == 1:
        choices = shaped
    else:
        suited = [table for table in shaped if table.dimension in WANTED[layer][0]]
        choices = _named_for(layer, tables) or suited
    if len(choices) != 1:
        problem = f"has no layer {asked}" if asked else f"does not make plain where its {layer} are"
        listed = ", ".join(table.name for table in (choices or shaped)) or "none with a shape"
        raise NotUnderstood(f"{name} {problem}. Name one with --source-layer. It has: {listed}.")
    return choices[0]


def _every_layer(tables: Sequence[Table], name: str, options: Options) -> dict[str, Table]:
    if options.fields or options.source_layer:
        raise NotUnderstood("To name fields or a source layer, import one layer at a time.")
    chosen = {}
    for layer in WANTED:
        named = _named_for(layer, tables)
        if len(named) == 1 and len(named[0].contents.shapes):
            layout = recognize(layer, named[0].contents)
            if not layout or _has_needed(layer, layout.fields_in(named[0].contents)):
                chosen[layer] = named[0]
    if not chosen:
        raise Empty(f"{name} is empty, or its layers' names do not say what they hold.")
    return chosen


def _has_needed(layer: str, fields: Fields) -> bool:
    return any(set(needed) <= set(fields) for needed in NEEDED.get(layer, [()]))


def _features(
    layer: str, table: Table, tables: Sequence[Table], name: str, options: Options, report: Report
) -> list[dict[str, Any]]:
    contents = table.contents
    if not len(contents.shapes):
        lack = "has" if table.layer else f"is empty: its layer {table.name} has"
        raise Empty(f"{name} {lack} no {layer}. Nothing was changed.")
    if contents.dimension not in (*WANTED[layer][0], None) and not (
        contents.dimension == LINES and layer in ("beats", "limits")
    ):
        holds = ("points", "lines", "areas")[contents.dimension or 0]
        raise NotUnderstood(f"{name} holds {holds}, so it cannot be the {layer}.")
    layout = recognize(layer, contents)
    if table.layer:
        report.credit = "© OpenStreetMap contributors"
        how, fields = "OpenStreetMap", {ours: [ours] for ours in contents.columns}
    elif layout:
        how, fields = layout.title, layout.fields_in(contents)
    else:
        how, fields = "", guess(layer, contents.columns)
    fields = _corrected(layer, fields, options.fields, contents)
    if not _has_needed(layer, fields):
        missing = next(ours for ours in NEEDED[layer][0] if ours not in fields)
        raise NotUnderstood(
            f"No field of {name} seems to hold the {missing}. Name it with --field {missing}=FIELD."
            f" The file has: {', '.join(contents.columns) or 'no fields'}."
        )
    report.notes.append(f"Recognized as {how}." if how else "The fields are guessed: check them.")
    report.notes += contents.notes
    if len(tables) > 1 and not table.layer:
        report.notes.append(f"Read from the layer {table.name}.")
    if layer == "streets" and not set(RANGES) & set(fields):
        report.notes.append("It has no address ranges, so house numbers need the addresses layer.")
    if layer == "streets" and "one_way" not in fields:
        report.notes.append("It has no one-way field, so every street is taken as two-way.")
    if not table.layer:
        report.fields = {
            ours: "+".join(fields[ours]) for ours in OUR_FIELDS[layer] if ours in fields
        }
        report.unused = [n for n in contents.columns if not any(n in f for f in fields.values())]
    columns = {ours: _column(ours, theirs, contents) for ours, theirs in fields.items()}
    columns["geometry"] = to_degrees(contents.shapes, options.crs or contents.crs, report)
    columns["row"] = contents.rows or range(1, len(contents.shapes) + 1)
    features = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    return layout.finish(features, contents, tables) if layout else features


def _corrected(layer: str, fields: Fields, given: Iterable[str], contents: Contents) -> Fields:
    present = {plain(name): name for name in contents.columns} | {n: n for n in contents.columns}
    for pair in given:
        ours, is_pair, theirs = (part.strip() for part in pair.partition("="))
        ours = ours.lower()
        if not is_pair or ours not in OUR_FIELDS[layer]:
            raise NotUnderstood(
                f"{pair} should be OURS=THEIRS, with OURS one of {', '.join(OUR_FIELDS[layer])}."
            )
        names = [theirs] if theirs in present else re.findall(r"[^+]+", theirs)
        fields[ours] = [present.get(name) or present.get(plain(name), "") for name in names]
        if not all(fields[ours]):
            unknown = names[fields[ours].index("")]
            raise NotUnderstood(
                f"The file has no field {unknown}. It has: {', '.join(contents.columns)}."
            )
    return {ours: theirs for ours, theirs in fields.items() if theirs}


def _column(ours: str, theirs: Sequence[str], contents: Contents) -> Iterable[Any]:
    parts = [contents.columns[name] for name in theirs]
    if ours in LISTS:
        return (
            [each for cell in row for each in (cell if isinstance(cell, list) else [cell])]
            for row in zip(*parts, strict=True)
        )
    if len(parts) == 1:
        return parts[0]
    joined = (" ".join(filter(None, map(text, row))) for row in zip(*parts, strict=True))
    return (TWICE_DIRECTED.sub("", words) for words in joined)
