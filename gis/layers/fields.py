"""The fields that a feature of each layer can have."""

RANGES = ("left_from", "left_to", "right_from", "right_to")
OUR_FIELDS = {
    "streets": (
        *("name", *RANGES, "one_way", "speed", "road_class", "aliases", "city"),
        *("bridge", "tunnel", "from_level", "to_level"),
    ),
    "addresses": ("number", "suffix", "street", "unit", "address", "city"),
    "places": ("name", "aliases", "kind", "address", "city"),
    "beats": ("name", "agency"),
    "limits": ("name",),
    "water": ("name",),
    "parks": ("name",),
}
