"""Finds the tables in a file, a folder or an archive, by what the files hold."""

import bz2
import gzip
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory
from typing import IO

from agencies.problems import NotUnderstood, TooLarge
from gis.importer import geojson, kml, ogr, osm, spreadsheet
from gis.importer.limits import (
    MAX_FILE_BYTES,
    MAX_MEMBERS,
    MAX_NESTING,
    MAX_RATIO,
    MAX_TEXT_BYTES,
    MAX_UNPACKED_BYTES,
    MB,
)
from gis.importer.tables import Table

FORMATS = (
    "a zipped shapefile, GeoJSON, a GeoPackage, a zipped file geodatabase, KML,"
    " CSV with coordinates, or OpenStreetMap (.osm, .osm.pbf)"
)
MAP_FILE = re.compile(r"\.(shp|gpkg|(geo)?jsonl?|km[lz]|[ct]sv|osm|pbf|zip)$", re.IGNORECASE)
# Only these leave an archive, so it cannot hand GDAL a format that reads other files or hosts.
COMPANION = re.compile(r"\.(shx|dbf|prj|cpg)$|\.gdb/(a[0-9a-f]{8}\.[\w.]+|gdb)$", re.IGNORECASE)


@contextmanager
def open_tables(path: Path, name: str) -> Iterator[list[Table]]:
    if not path.exists():
        raise NotUnderstood(f"There is no file {path}.")
    if path.is_file() and path.stat().st_size > MAX_FILE_BYTES:
        raise TooLarge(f"{name} is over {MAX_FILE_BYTES // MB:,} MB. Cut it to your area.")
    with TemporaryDirectory(prefix="watchboard-map-") as scratch:
        tables = Finder(Path(scratch)).tables(path, name, depth=0)
        if not tables:
            raise NotUnderstood(f"{name} holds no map. It should be {FORMATS}.")
        yield tables


class Finder:
    def __init__(self, scratch: Path) -> None:
        self.scratch = scratch
        self.unpacked = 0
        self.members = 0

    def tables(self, path: Path, name: str, depth: int) -> list[Table]:
        if path.is_dir():
            return self._in_folder(path, depth)
        with path.open("rb") as file:
            head = file.read(4096)
        stem = PurePosixPath(name).stem
        sheet = [Table(stem, lambda: spreadsheet.read(path.read_bytes(), name))]
        if head.startswith(b"PK") and re.search(rb"\[Content_Types]\.xml|xl/|docProps/", head):
            return sheet
        if head.startswith((b"PK\x03\x04", b"PK\x05\x06", b"\x1f\x8b", b"BZh")):
            return self._in_archive(path, name, head, depth)
        if head.startswith(b"\x00\x00\x27\x0a"):
            return ogr.shapefile(path, name)
        if head.startswith(b"SQLite format 3\x00"):
            link = self._new_folder() / "map.gpkg"  # GDAL goes by the ending.
            link.symlink_to(path.resolve())
            return ogr.tables(link, name, "GPKG")
        if b"OSMHeader" in head[:32]:
            return osm.tables(path, name, "pbf")
        start = (
            re.sub(rb"^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)+", b"", head).replace(b"\0", b"").strip()
        )
        if start.startswith(b"<") and re.search(rb"<osm[\s>]", start):
            return osm.tables(path, name, "osm")
        if path.stat().st_size > MAX_TEXT_BYTES:
            raise TooLarge(
                f"{name} is over {MAX_TEXT_BYTES // MB} MB of text. Export it as a GeoPackage."
            )
        if not start and len(head) < 4096:
            raise NotUnderstood(f"{name} is empty.")
        if start.startswith((b"{", b"[", b"\x1e")):
            return [Table(stem, lambda: geojson.read(path.read_bytes(), name))]
        if start.startswith(b"<"):
            is_kml = re.search(rb"<(\w+:)?(kml|Document|Folder|Placemark)[\s>]", start)
            return [Table(stem, lambda: kml.read(path.read_bytes(), name))] if is_kml else []
        if re.search(rb"[\x01-\x08\x0e-\x19]", head) and head[:2] not in (b"\xff\xfe", b"\xfe\xff"):
            return []
        return sheet

    def _in_folder(self, folder: Path, depth: int) -> list[Table]:
        if (folder / "a00000001.gdbtable").exists():
            link = self._new_folder() / "map.gdb"
            link.symlink_to(folder.resolve())
            return ogr.tables(link, folder.name, "OpenFileGDB")
        inside = [each for each in sorted(folder.iterdir()) if not each.is_symlink()]
        maps = [each for each in inside if each.is_dir() or MAP_FILE.search(each.name)]
        # A CSV beside a real map is a data dictionary or a copy of its attributes.
        proper = [each for each in maps if each.suffix.lower() not in (".csv", ".tsv", ".json")]
        for choice in (proper, [each for each in maps if each not in proper]):
            if tables := [t for each in choice for t in self.tables(each, each.name, depth)]:
                return tables
        return []

    def _in_archive(self, path: Path, name: str, head: bytes, depth: int) -> list[Table]:
        if depth >= MAX_NESTING:
            raise TooLarge(f"{name} is an archive inside an archive inside another. Unpack it.")
        folder = self._new_folder()
        room = max(path.stat().st_size * MAX_RATIO, 50 * MB)
        limit = min(self.unpacked + room, MAX_UNPACKED_BYTES)
        try:
            if head.startswith(b"PK"):
                self._unzip(path, folder, limit)
                return self._in_folder(folder, depth + 1)
            with (bz2.open if head.startswith(b"BZh") else gzip.open)(path) as packed:
                self._write(packed, folder / "map", limit)
        except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError) as error:
            raise NotUnderstood(
                f"{name} cannot be unpacked: it is damaged, cut short or has a password ({error})."
            ) from error
        return self.tables(folder / "map", PurePosixPath(name).stem, depth + 1)

    def _unzip(self, path: Path, folder: Path, limit: int) -> None:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
            self.members += len(members)
            if self.members > MAX_MEMBERS:
                raise TooLarge(f"The archive holds over {MAX_MEMBERS:,} files.")
            self._check_room(sum(member.file_size for member in members), limit)
            for member in members:
                parts = [part for part in re.split(r"[/\\]", member.filename) if part.strip(".")]
                if not parts or len(parts) > 20 or parts[-1][0] == "." or "__MACOSX" in parts:
                    continue
                if len(parts) == 1 and re.match(r"a[0-9a-f]{8}\.|gdb$", parts[0]):
                    parts.insert(0, "map.gdb")  # A geodatabase zipped from inside its folder.
                inner = "/".join(parts)
                if not member.is_dir() and (MAP_FILE.search(inner) or COMPANION.search(inner)):
                    target = folder / inner
                    with archive.open(member) as packed:
                        self._write(packed, target.with_suffix(target.suffix.lower()), limit)

    def _write(self, packed: IO[bytes] | gzip.GzipFile, target: Path, limit: int) -> None:
        target.parent.mkdir(parents=True, exist_ok=True)
        with target.open("wb") as file:
            while chunk := packed.read(MB):
                self._check_room(len(chunk), limit)
                self.unpacked += file.write(chunk)

    def _check_room(self, more: int, limit: int) -> None:
        if self.unpacked + more > limit:
            raise TooLarge(
                f"The archive unpacks to over {MAX_UNPACKED_BYTES // MB:,} MB,"
                f" or over {MAX_RATIO} times its own size."
            )

    def _new_folder(self) -> Path:
        folder = self.scratch / str(len(list(self.scratch.iterdir())))
        folder.mkdir()
        return folder
