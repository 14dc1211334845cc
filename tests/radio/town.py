"""Small steps that the radio tests share."""


def enter(room, kind, location="12 Oak St", **details):
    """Enter a call through REST, with any of its fields, and return its number."""
    return room.dispatcher.post("incidents", type=kind, location=location, **details)["incident"]


def on_map(number, **fields):
    """Give a call what the geocoder would have found for it."""
    from incidents.models.calls import Incident

    Incident.objects.filter(number=number).update(verified=True, **fields)


def scripts(room, number=None):
    return [row for row in room.board()["scripts"] if number in (None, row["incident"])]


def everything_said(room):
    return " ".join(step for script in scripts(room) for step in script["steps"])


def way_out(reply):
    (script,) = reply["data"]["scripts"]
    return script["delivery"], script["tones"]


def channel(room, name):
    return next(each for each in room.dispatcher.get("nets")["channels"] if each["name"] == name)
