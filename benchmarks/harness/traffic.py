"""Calls, as the lines that a dispatcher types to work them."""

import random
from collections.abc import Awaitable, Callable
from typing import Any

Send = Callable[[str], Awaitable[Any]]

TYPES = ("415", "459", "242", "10851")
VOCABULARY = """
    caller reports male female juvenile neighbor loud arguing window broken door forced
    gray white black red sedan pickup van bicycle left north south alley parking lot store
    employee customer refusing hoodie jacket backpack knife seen unknown direction
"""
WORDS = VOCABULARY.split()


def narrative(chance: random.Random) -> str:
    return " ".join(chance.choices(WORDS, k=12))


async def enter(send: Send, locations: list[str], chance: random.Random) -> str:
    line = f"NEW {chance.choice(TYPES)} {chance.choice(locations)}; {narrative(chance)}"
    return (await send(line))["incident"]


async def work_call(send: Send, sign: str, locations: list[str], chance: random.Random) -> None:
    number = await enter(send, locations, chance)
    for line in (f"D {number} {sign}", f"ER {sign}", f"OS {sign}"):
        await send(line)
    await send(f"N {number} {narrative(chance)}")
    await send(f"CL {sign} R1")
