"""An installation with one staffed center, kept in a folder so that a later run can reuse it."""

import asyncio
import json
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psycopg

from benchmarks.harness.client import Api, Door
from benchmarks.harness.maps import load_map
from cadproject.launcher.instance import Instance
from cadproject.launcher.servers import POSTGRES, REDIS, Lease


@dataclass
class Site:
    instance: Instance
    door: Door
    database_url: str
    dispatchers: list[str]  # Tokens.
    officers: dict[str, str]  # Call sign -> token.
    supervisor: str
    cookie: list[str]  # The name and value that sign a browser in as a dispatcher.
    map: str
    locations: list[str]

    def desk(self, number: int = 0) -> Api:
        return Api(self.door, self.dispatchers[number % len(self.dispatchers)])

    def sql(self, statement: str, *values: object) -> list[Any]:
        with psycopg.connect(self.database_url, autocommit=True) as database:
            cursor = database.execute(statement, values or None)
            return cursor.fetchall() if cursor.description else []

    async def start_shift(self) -> None:
        """Log every officer on, and close whatever an earlier run left open."""
        desk = self.desk()
        board = await desk.get("board")
        for unit in board["units"]:
            if unit["incident"]:
                await desk.command(f"CL {unit['call_sign']} R1")
        boss = Api(self.door, self.supervisor)
        for call in (await desk.get("board"))["incidents"]:
            await boss.command(f"DISC {call['number']} left from an earlier run")
        # Their welfare checks would otherwise stay on the board, and slow this run's snapshots.
        overdue = {prompt["unit"] for prompt in board["prompts"] if prompt["unit"]}
        for sign in overdue:
            await boss.command(f"OFF {sign}")
        absent = overdue | (set(self.officers) - {unit["call_sign"] for unit in board["units"]})
        for sign in sorted(absent):
            desk.token = self.officers[sign]
            await desk.command(f"ON {sign}")
        desk.close()
        boss.close()


@contextmanager
def prepared(
    folder: Path | None = None, *, dispatchers: int, officers: int, with_map: bool = True
) -> Iterator[Site]:
    """PostgreSQL and Redis are running, and the services are not."""
    with ExitStack() as held:
        folder = folder or Path(held.enter_context(tempfile.TemporaryDirectory()))
        instance = Instance(folder.resolve())
        for server in (POSTGRES, REDIS):
            held.enter_context(Lease(server, instance.data)).wait_until_ready()
        kept = folder / "site.json"
        if not kept.exists():
            code = (
                f"from benchmarks.harness.staffing import staff; staff({dispatchers}, {officers})"
            )
            facts = json.loads(instance.output("shell", "-v0", "-c", code).splitlines()[-1])
            facts["map"], facts["locations"] = (
                load_map(instance) if with_map else ("no map", ["12 Oak St", "Elm/5th"])
            )
            kept.write_text(json.dumps(facts))
        url = instance.data.database_url()
        yield Site(instance, Door(instance.port), url, **json.loads(kept.read_text()))


@contextmanager
def serving(folder: Path | None = None, **size: Any) -> Iterator[Site]:
    """`watchboard serve` is running, and every officer is on duty and free."""
    with prepared(folder, **size) as site, site.instance:
        asyncio.run(site.start_shift())
        yield site
