"""The `watchboard` command: Django's own, with the servers and the schema made ready first."""

import gc
import os
import sys
from contextlib import ExitStack

from django.core.management import execute_from_command_line

from cadproject.launcher import LaunchError, servers
from cadproject.launcher.stopping import exit_on_signals

NEED_NO_SERVERS = {
    *("", "help", "version", "--version", "check", "diffsettings", "spectacular"),
    *("collectstatic", "findstatic", "startapp"),
}
# These must start, and keep trying, while the database is away.
DAEMONS = {"web", "worker", "beat"}
# These must find the database as it is.
LEAVE_SCHEMA = {
    *("migrate", "makemigrations", "showmigrations", "sqlmigrate", "dbshell"),
    *("backup", "restore", "doctor"),
}


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "cadproject.settings")
    arguments = sys.argv[1:]
    # At the default of 700, collections take a quarter of the time spent starting.
    gc.set_threshold(20_000)
    exit_on_signals()
    try:
        with ExitStack() as held:
            if not {"-h", "--help"} & set(arguments):
                _prepare(arguments[0] if arguments else "", held)
            execute_from_command_line(["watchboard", *arguments])
    except LaunchError as error:
        sys.exit(f"watchboard: {error}")
    except KeyboardInterrupt:
        sys.exit(130)


def _prepare(name: str, held: ExitStack) -> None:
    if name in NEED_NO_SERVERS:
        return
    private = [held.enter_context(servers.Lease(server)) for server in servers.needed()]

    import django
    from django.core.management import get_commands

    from cadproject.database import schema

    django.setup()
    held.callback(schema.disconnect)
    if name in DAEMONS or name not in get_commands():
        return
    for lease in private:
        lease.wait_until_ready()
    if name not in LEAVE_SCHEMA:
        schema.migrate_if_needed()
