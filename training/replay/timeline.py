"""Simulated time: it jumps from one thing that happens to the next."""

import heapq
import time
from collections.abc import Callable
from datetime import datetime, timedelta
from itertools import count

LONGEST_LULL = timedelta(minutes=5)  # Files have gaps of days, which nobody wants to sit through.


class Timeline:
    def __init__(self, start: datetime, speed: float | None = None) -> None:
        self.now, self.speed = start, speed
        self._due: list[tuple[datetime, int, Callable[[], object]]] = []
        self._order = count()

    def at(self, when: datetime, work: Callable[[], object]) -> None:
        heapq.heappush(self._due, (max(when, self.now), next(self._order), work))

    def after(self, seconds: float, work: Callable[[], object]) -> None:
        self.at(self.now + timedelta(seconds=seconds), work)

    def run(self) -> None:
        wake = time.monotonic()
        while self._due:
            when, _, work = heapq.heappop(self._due)
            if self.speed:
                wake += min(when - self.now, LONGEST_LULL).total_seconds() / self.speed
                time.sleep(max(0, wake - time.monotonic()))
            self.now = when
            work()
