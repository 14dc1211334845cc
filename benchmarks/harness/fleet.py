"""Units that drive about and report where they are."""

import random
import time
from datetime import UTC, datetime

from benchmarks.harness.client import Api
from benchmarks.harness.maps import SOUTH, SPAN, WEST

DEGREES_A_SECOND = 0.0001  # About 25 miles an hour.


class Car:
    def __init__(self, sign: str, token: str) -> None:
        self.sign, self.token = sign, token
        # Seeded by its sign, so that it is where an earlier run left it.
        chance = random.Random(sign)
        self.lon, self.start = WEST + chance.random() * SPAN, chance.random() * 2 * SPAN

    async def report(self, api: Api) -> bytes:
        along = abs((self.start + time.time() * DEGREES_A_SECOND) % (2 * SPAN) - SPAN)
        fix = {"lat": SOUTH + along, "lon": self.lon, "speed": 11, "at": datetime.now(UTC)}
        api.token = self.token
        return await api.send("POST", f"units/{self.sign}/positions", fix)
