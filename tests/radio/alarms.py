"""What the tests of emergencies share."""

from django.utils import timezone

HERE = {"lat": 38.67, "lon": -121.17}


def alarms(room):
    return room.board()["emergencies"]


def only_alarm(room):
    (alarm,) = alarms(room)
    return alarm


def notices(room):
    return [prompt["text"] for prompt in room.prompts("supervisor_notice")]


def on_a_stop(room, sign="B21"):
    room.do(f"SS {sign} 12 Oak St")


def report_position(room, sign, **point):
    room.dispatcher.post(
        f"units/{sign}/positions", at=timezone.now().isoformat(), **(point or HERE)
    )
