"""A town that is easy to reason about: Main St runs east through five beats of one kilometer.

Address 2500 is 2.5 km from the west end, in the third beat. Alder, Birch and so on cross at each
kilometer.
"""

from django.utils import timezone

from gis.layers.load import load_layer

LAT, WEST, KM = 38.6, -121.2, 0.011506  # Degrees of longitude in a kilometer here.
BEATS = {
    "ccom": ["Westside", "99E", "82nd", "Boring", "Sandy"],
    "netcom": ["Watsonville 1", "Watsonville 2", "Watsonville 3", "Watsonville 4", "Capitola"],
}
CROSS = ["Alder St", "Birch St", "Cedar St", "Dogwood St", "Elm St", "Fir St"]


def lon(km):
    return WEST + km * KM


def box(west, east):
    corners = [(west, -1), (east, -1), (east, 1), (west, 1), (west, -1)]
    return f"POLYGON(({', '.join(f'{lon(x)} {LAT + y * 0.01}' for x, y in corners)}))"


def add_map(room):
    main = [
        {
            "geometry": [(lon(tenth / 10), LAT), (lon((tenth + 1) / 10), LAT)],
            "name": "Main St",
            "left_from": tenth * 100 + 1,
            "left_to": tenth * 100 + 99,
            "right_from": tenth * 100,
            "right_to": tenth * 100 + 98,
        }
        for tenth in range(50)
    ]
    cross = [
        {"geometry": [(lon(km), LAT), (lon(km), LAT + 0.005)], "name": name}
        for km, name in enumerate(CROSS)
    ]
    names = BEATS.get(room.center.preset, "12345")
    beats = [{"geometry": box(km, km + 1), "name": name} for km, name in enumerate(names)]
    load_layer(room.center, "streets", main + cross)
    load_layer(room.center, "beats", beats)
    load_layer(room.center, "limits", [{"geometry": box(0, 5), "name": "Town"}])
    return room


def park(room, **kilometers):
    """Log units on, where they are not, and report their positions: `park(room, B21=1.5)`."""
    on_duty = {unit["call_sign"] for unit in room.board()["units"]}
    for name, km in kilometers.items():
        sign = name.lstrip("_").replace("_", "-")
        if sign not in on_duty:
            room.on(sign)
        fix = {"lat": LAT, "lon": lon(km), "at": timezone.now().isoformat(), "speed": 0}
        room.dispatcher.post(f"units/{sign}/positions", **fix)
