"""Published layouts, which need no guessing: NENA NG9-1-1 (versions 2 and 3) and TIGER/Line."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from gis.importer.fields import Fields, plain
from gis.importer.tables import Contents, Table
from gis.layers.values import text

Features = list[dict[str, Any]]

NAME_PARTS = ("PreMod", "PreDir", "PreTyp", "PreSep", "Name", "PosTyp", "PosDir", "PosMod")
NENA_NAME = "+".join(f"St_{part}" for part in NAME_PARTS)
NENA_LEGACY_NAME = ("LSt_PreDir", "LSt_Name", "LSt_Typ", "LSt_Type", "LSt_PosDir")


@dataclass(frozen=True)
class Layout:
    title: str
    layer: str
    marks: tuple[str, ...]  # Fields that together give it away.
    fields: dict[str, str]  # A+B joins fields; A|B takes the first that the file fills.
    finish: Callable[[Features, Contents, Sequence[Table]], Features] = lambda found, *_: found

    def fields_in(self, contents: Contents) -> Fields:
        present = {plain(name): name for name in contents.columns}
        fields = {}
        for ours, choices in self.fields.items():
            for choice in choices.split("|"):
                theirs = [present[plain(n)] for n in choice.split("+") if plain(n) in present]
                if any(text(cell) for name in theirs for cell in contents.columns[name]):
                    fields[ours] = theirs
                    break
        return fields


def _joined(contents: Contents, *names: str) -> list[str]:
    """For each row, the words of those of these fields that the file has."""
    columns = {plain(name): column for name, column in contents.columns.items()}
    parts = [columns[plain(name)] for name in names if plain(name) in columns]
    rows = zip(*parts, strict=True) if parts else [()] * len(contents.shapes)
    return [" ".join(filter(None, map(text, row))) for row in rows]


def _related(tables: Sequence[Table], name: str, key: str, *parts: str) -> dict[str, list[str]]:
    found = defaultdict(list)
    for table in tables:
        if name in plain(table.name):
            pairs = zip(_joined(table.contents, key), _joined(table.contents, *parts), strict=True)
            for owner, words in pairs:
                found[owner].append(words)
    return found


def _nena_streets(features: Features, contents: Contents, tables: Sequence[Table]) -> Features:
    aliases = _related(tables, "streetnamealias", "RCL_NGUID", *(f"ASt_{p}" for p in NAME_PARTS))
    ids, legacy = _joined(contents, "NGUID", "RCL_NGUID"), _joined(contents, *NENA_LEGACY_NAME)
    for feature, nguid, old_name in zip(features, ids, legacy, strict=True):
        feature["aliases"] = [*feature.get("aliases", ()), *aliases.get(nguid, ()), old_name]
        # The standard means a limited-access road, but many counties use it for any main one.
        classes = feature.get("road_class", ())
        feature["road_class"] = ["highway" if text(c).lower() == "primary" else c for c in classes]
    return features


def _nena_places(features: Features, contents: Contents, tables: Sequence[Table]) -> Features:
    aliases = _related(tables, "landmarknamecompletealias", "SSAP_NGUID", "CLNAlias")
    for feature, nguid in zip(features, _joined(contents, "NGUID"), strict=True):
        feature["aliases"] = [*feature.get("aliases", ()), *aliases.get(nguid, ())]
    return [feature for feature in features if text(feature.get("name"))]


def _tiger_streets(features: Features, contents: Contents, tables: Sequence[Table]) -> Features:
    """An edge is repeated for each of its names, and some edges are creeks and borders."""
    kept: dict[tuple[str, ...], dict[str, Any]] = {}
    kinds = _joined(contents, "MTFCC", "ROAD_MTFCC")
    for feature, edge, kind in zip(features, _joined(contents, "TLID"), kinds, strict=True):
        if kind.startswith("S") or not kind:
            ranges = (text(feature.get(end)) for end in ("left_from", "right_from"))
            first = kept.setdefault((edge or str(feature["row"]), *ranges), feature)
            first["aliases"] = [*first.get("aliases", ()), feature.get("name")]
    return list(kept.values())


NENA = "NENA NG9-1-1"
NENA_CITY = "Inc_Muni|A3|Post_Comm|MSAGComm"
LAYOUTS = [
    Layout(
        NENA,
        "streets",
        ("St_Name", "St_PosTyp", "FromAddr_L", "ToAddr_R"),
        {
            "name": f"{NENA_NAME}|{'+'.join(NENA_LEGACY_NAME)}",
            "left_from": "FromAddr_L",
            "left_to": "ToAddr_L",
            "right_from": "FromAddr_R",
            "right_to": "ToAddr_R",
            "one_way": "OneWay",
            "speed": "SpeedLimit",
            "road_class": "RoadClass",
            "city": "IncMuni_L|A3_L|PostComm_L|MSAGComm_L",
        },
        _nena_streets,
    ),
    Layout(
        NENA,
        "addresses",
        ("St_Name", "St_PosTyp", "Add_Number"),
        {
            "number": "Add_Number",
            "suffix": "AddNum_Suf",
            "street": f"{NENA_NAME}|{'+'.join(NENA_LEGACY_NAME)}",
            "unit": "Unit|UnitValue",
            "city": NENA_CITY,
        },
    ),
    Layout(
        NENA,
        "places",
        ("St_Name", "Add_Number", "Place_Type"),
        {
            "name": "LandmkName|Site",
            "kind": "Place_Type",
            "address": f"Add_Number+AddNum_Suf+{NENA_NAME}",
            "city": NENA_CITY,
        },
        _nena_places,
    ),
    Layout(NENA, "beats", ("ServiceURN", "DsplayName"), {"name": "DsplayName"}),
    Layout(
        "TIGER/Line",
        "streets",
        ("TLID", "FULLNAME"),
        {
            "name": "FULLNAME",
            "left_from": "LFROMHN|LFROMADD",
            "left_to": "LTOHN|LTOADD",
            "right_from": "RFROMHN|RFROMADD",
            "right_to": "RTOHN|RTOADD",
            "road_class": "ROAD_MTFCC|MTFCC",
        },
        _tiger_streets,
    ),
    Layout(
        "TIGER/Line",
        "streets",
        ("LINEARID", "FULLNAME", "MTFCC"),
        {"name": "FULLNAME", "road_class": "MTFCC"},
    ),
]


def recognize(layer: str, contents: Contents) -> Layout | None:
    present = {plain(name) for name in contents.columns}
    fitting = (each for each in LAYOUTS if {plain(mark) for mark in each.marks} <= present)
    return next((each for each in fitting if each.layer == layer), None)
