"""Loads the packages that every app has, so that a new module needs no entry in an index."""

import pkgutil
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

APPS = ("agencies", "journal", "gis", "units", "incidents", "radio", "console", "training")


def load_room(package: str) -> list[ModuleType]:
    """Import each module of one package, in name order."""
    path = import_module(package).__path__
    return [import_module(f"{package}.{found.name}") for found in pkgutil.iter_modules(path)]


def load_rooms(room: str) -> list[ModuleType]:
    """Import each module of the package called `room` in every app that has one."""
    packages = [f"{app}.{room}" for app in APPS]
    return [module for package in packages if find_spec(package) for module in load_room(package)]
