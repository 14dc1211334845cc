"""Prints each figure beside its target."""

import math
from collections.abc import Sequence


def percentile(values: Sequence[float], rank: float) -> float:
    return sorted(values)[max(0, math.ceil(len(values) * rank / 100) - 1)]


def show(name: str, value: float, unit: str, *, most: float = 0, least: float = 0) -> None:
    verdict = ""
    if most or least:
        met = value <= most if most else value >= least
        target = f"at most {most:g}" if most else f"at least {least:g}"
        verdict = f"target {target}: {'met' if met else 'MISSED'}"
    print(f"{name:<52}{value:>10.{0 if value >= 100 else 2}f} {unit:<4} {verdict}", flush=True)
