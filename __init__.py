"""Standpipe: where a water network's tank should go, which pipes to lay, and what it costs a year.

This folder is both a QGIS plugin and a Python package. QGIS must never import the engine, so
nothing here is imported until it is asked for.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .core.api import CommandFunction, Result
    from .core.results.page import web_page
    from .core.spec.problems import InputError

    check: CommandFunction
    convert: CommandFunction
    simulate: CommandFunction
    partition: CommandFunction
    site: CommandFunction
    size_pipes: CommandFunction
    optimise: CommandFunction
    schedule: CommandFunction
    station: CommandFunction
    design: CommandFunction
    stress: CommandFunction

__all__ = [
    "InputError",
    "Result",
    "check",
    "convert",
    "design",
    "optimise",
    "partition",
    "schedule",
    "simulate",
    "site",
    "size_pipes",
    "station",
    "stress",
    "web_page",
]


def __getattr__(name: str) -> Any:
    if not __package__:  # pytest looks into this file so, in a folder that has no Python name
        raise AttributeError(name)
    if name == "qCleanupResources":  # QGIS asks this while it unloads the modules that would answer
        raise AttributeError(name)
    if name == "__version__":
        from .core.spec import VERSION

        return VERSION
    if name == "web_page":
        from .core.results.page import web_page

        return web_page
    from .core.spec.declared import METHODS

    commands = {method.identifier: method.name for method in METHODS.values()}
    if name not in (*commands, "InputError", "Result"):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from .core import api

    return api.function_of(commands[name]) if name in commands else getattr(api, name)


def classFactory(iface: Any) -> Any:
    """QGIS calls this to load the plugin."""
    from .plugin import Plugin

    return Plugin(iface)
