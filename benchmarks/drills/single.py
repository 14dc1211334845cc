"""Faults for one `watchboard serve`, which must recover by itself."""

import contextlib

import psutil

from benchmarks.drills.drill import Fault, Scene
from benchmarks.drills.shift import until

PROGRAMS = ("web", "worker", "background", "beat", "redis", "postgres")


def kill(*programs: str, children: bool = False) -> Fault:
    async def fault(scene: Scene) -> None:
        victims = [psutil.Process(scene.site.instance.pid(program)) for program in programs]
        if children:
            victims += [child for victim in victims for child in victim.children()]
        for victim in victims:
            with contextlib.suppress(psutil.NoSuchProcess):
                victim.kill()
        await until(lambda: not any(victim.is_running() for victim in victims), "their end")

    return fault


async def stop_reading(scene: Scene) -> None:
    """One client stops reading for longer than the server will wait. No other may suffer."""
    stalled, *others = reversed(scene.shift.boards)
    connections = [board.connections for board in others]
    stalled.reading.clear()
    await scene.shift.make_progress(20 if scene.short else 900)
    seq = max(seq for _, seq in scene.shift.ledger.commands.values())
    await until(lambda: all(board.seq >= seq for board in others), "the other boards")
    if [board.connections for board in others] != connections:
        scene.shift.ledger.noted.append("other clients lost their sockets")
    stalled.reading.set()


async def reconnect_all(scene: Scene) -> None:
    for board in scene.shift.boards:
        board.hang_up()
