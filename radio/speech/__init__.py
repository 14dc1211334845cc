"""Turning what was typed into what is said. Pure functions: nothing here reads the database."""
