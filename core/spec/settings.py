"""Every setting by its key, and those that each command takes."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from .declared import METHODS, by_name
from .method import NETWORK_SETTINGS, Method
from .methods.master_plan.settings import OBJECTIVES
from .service import STANDARD_NAMES
from .setting import Setting, SettingsTable
from .shared_settings import SHARED_TABLES, WEEKDAYS

# The order of the tables in forms, study files and the manual. Any others follow.
_ORDER = (
    "",
    *("limits", "service", "fire", "segments", "finance", "energy", "demand", "pipes", "valves"),
    *("tank", "land", "sensitivity", "pumps", "network", "build", "report", "search", "schedule"),
    *("quality", "station", "design", "stress"),
)


def table_name(key: str) -> str:
    return key.rpartition(".")[0]


def _place(setting: Setting) -> int:
    name = table_name(setting.key)
    return _ORDER.index(name) if name in _ORDER else len(_ORDER)


TABLES = by_name(
    (table.NAME, table)
    for table in (*SHARED_TABLES, *(each for method in METHODS.values() for each in method.tables))
)
_DECLARED = [setting for table in TABLES.values() for setting in table.declared()]
SETTINGS = {setting.key: setting for setting in sorted(_DECLARED, key=_place)}


def table_of(setting: Setting) -> type[SettingsTable]:
    return TABLES[table_name(setting.key)]


def method_of(key: str) -> Method:
    """The method that declares that setting."""
    return next(each for each in METHODS.values() if table_of(SETTINGS[key]) in each.tables)


def settings_named(names: Iterable[str]) -> dict[str, Setting]:
    """The settings that are named by their key or by their table, in the order of SETTINGS."""
    wanted = set(names)
    if unknown := wanted - {*SETTINGS, *TABLES}:
        raise KeyError(f"No setting or table is called {', '.join(sorted(unknown))}")
    return {key: each for key, each in SETTINGS.items() if {key, table_name(key)} & wanted}


@cache
def settings_of(command: str) -> dict[str, Setting]:
    """The settings that a command takes, by key."""
    method = METHODS[command]
    tables = (table.NAME for table in method.tables)
    named = settings_named([*NETWORK_SETTINGS, *method.shared, *method.takes, *tables])
    return {key: each for key, each in named.items() if key not in method.ignores}


CHOICE_NAMES = {name: name for name in ("metric", "any", "keep", "replace")}
CHOICE_NAMES |= {name: name for name in ("timetable", "triggers", "full", *WEEKDAYS)}
CHOICE_NAMES |= {name: name for name in ("optional", "never", "always")}
CHOICE_NAMES |= {"new": "planned", "upgrade": "built"} | STANDARD_NAMES
CHOICE_NAMES |= {"flow_and_head": "flow and head", "flow": "flow alone"}
CHOICE_NAMES |= OBJECTIVES | {"own": "as they are now"}
CHOICE_NAMES |= {"lay": "lay new", "line": "clean and line", "parallel": "parallel"}
CHOICE_NAMES |= {name: name for name in ("peak", "mean", "lowest")} | {"day": "as in the day"}
CHOICE_NAMES |= {"todini": "Todini", "prasad_park": "Prasad and Park"}
CHOICE_NAMES["us"] = "US customary"
