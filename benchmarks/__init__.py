"""Measurements and fault drills, run against real processes over loopback."""
