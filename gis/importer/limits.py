"""The largest files that are read. Each is well above a whole county's."""

MB = 1024 * 1024
MAX_FILE_BYTES = 1024 * MB
MAX_UNPACKED_BYTES = 4096 * MB
MAX_TEXT_BYTES = 300 * MB  # GeoJSON, KML and CSV are read whole.
MAX_MEMBERS = 5000
MAX_NESTING = 2
MAX_RATIO = 500  # Padded attribute tables reach about 100.
MAX_FEATURES = 2_000_000
