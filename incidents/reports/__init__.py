"""Reports on past work. Each is a function from filters to tables; see `catalog`."""
