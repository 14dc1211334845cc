from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import transaction
from tqdm import tqdm

from agencies.models.centers import Center
from agencies.problems import Problem
from gis.importer.jobs import record
from gis.importer.run import EVERY_LAYER, WANTED, Options, import_file
from gis.layers.report import Report

EXAMPLES_SHOWN = 5


class Command(BaseCommand):
    help = "Replace a layer of a center's map from a GIS file. A bad file changes nothing."

    def add_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add("layer", choices=[*WANTED, EVERY_LAYER])
        add("file", type=Path)
        add("--center", required=True, metavar="SLUG")
        add(
            "--field",
            action="append",
            default=[],
            metavar="OURS=THEIRS",
            help="correct a guess; join several of theirs with +, or give none to leave it out",
        )
        add("--source-layer", default="", metavar="NAME", help="for a file with several layers")
        add("--crs", default="", metavar="EPSG:N", help="for a file that names no projection")
        add("--add", action="store_true", help="keep what the layer already holds")
        add("--dry-run", action="store_true", help="report, and change nothing")

    def handle(self, *, layer: str, file: Path, center: str, dry_run: bool, **given: Any) -> None:
        found = Center.objects.filter(slug=center).first()
        if found is None:
            known = ", ".join(Center.objects.values_list("slug", flat=True)) or "none yet"
            raise CommandError(f"There is no center {center}. The centers are: {known}.")
        options = Options(given["field"], given["source_layer"], given["crs"], given["add"])
        shape = "{desc:<22}{percentage:3.0f}% |{bar:30}| {elapsed}"
        try:
            with tqdm(total=1, bar_format=shape, leave=False, disable=None) as bar:

                def progress(step: str, share: float) -> None:
                    bar.n = share
                    bar.set_description_str(step)

                with transaction.atomic():
                    reports = import_file(found, layer, Path(file), options, progress=progress)
                    record(found, layer, Path(file).name, reports)
                    transaction.set_rollback(dry_run)
        except Problem as problem:
            raise CommandError(problem.detail) from problem
        except OSError as error:
            raise CommandError(f"{file} cannot be read: {error.strerror}.") from error
        for report in reports:
            self.show(report, "Would import" if dry_run else "Imported")

    def show(self, report: Report, verb: str) -> None:
        say = self.stdout.write
        for note in report.notes:
            say(note)
        for ours, theirs in report.fields.items():
            say(f"  --field {ours}={theirs}")
        if report.unused:
            say(f"Not used: {', '.join(report.unused)}")
        for finding in report.findings.values():
            say(self.style.WARNING(f"{finding.title}: {finding.count:,}"))
            for text, lon, lat in finding.examples[:EXAMPLES_SHOWN]:
                say(f"  {text}" + (f" (at {lat}, {lon})" if lat is not None else ""))
        skipped = f", skipping {report.skipped:,}" if report.skipped else ""
        say(self.style.SUCCESS(f"{verb} {report.loaded:,} {report.layer}{skipped}."))
