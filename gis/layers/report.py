"""What an import did, and what in the data needs a look."""

from dataclasses import dataclass, field
from typing import NamedTuple

EXAMPLES_KEPT = 50


class Example(NamedTuple):
    text: str
    lon: float | None = None
    lat: float | None = None


@dataclass
class Finding:
    """One kind of problem, how often it came up, and the first cases."""

    title: str
    count: int = 0
    examples: list[Example] = field(default_factory=list)


@dataclass
class Report:
    layer: str
    loaded: int = 0
    skipped: int = 0
    credit: str = ""
    notes: list[str] = field(default_factory=list)
    fields: dict[str, str] = field(default_factory=dict)  # Ours, and the file's.
    unused: list[str] = field(default_factory=list)
    findings: dict[str, Finding] = field(default_factory=dict)

    def flag(self, title: str, text: str, at: tuple[float, ...] = ()) -> None:
        finding = self.findings.setdefault(title, Finding(title))
        finding.count += 1
        if len(finding.examples) < EXAMPLES_KEPT:
            finding.examples.append(Example(text, *(round(float(each), 6) for each in at[:2])))

    def skip(self, why: str, text: str) -> None:
        self.skipped += 1
        self.flag(f"Skipped: {why}", text)
