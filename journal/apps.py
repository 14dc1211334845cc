from django.apps import AppConfig

from cadproject.rooms import load_rooms


class JournalConfig(AppConfig):
    name = "journal"

    def ready(self) -> None:
        # Every process must know every deadline, section and reaction before its first command.
        for room in ("actions", "board", "reactions"):
            load_rooms(room)
