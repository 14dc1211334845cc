"""The database backend, and the upkeep of its schema."""
