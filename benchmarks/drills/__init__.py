"""Breaks a running Watchboard under load, then audits what it had promised."""
