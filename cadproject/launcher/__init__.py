"""Starts and stops the private servers and the services. Only `services` needs Django."""


class LaunchError(Exception):
    """Something could not be started. The message says what to do about it."""
