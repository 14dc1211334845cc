"""What the benchmarks and the drills share: a center, its clients and its traffic."""
