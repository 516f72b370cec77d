"""The settings in which two runs really differ."""

from __future__ import annotations

import filecmp
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...core.spec.annex import values_used
from ...core.spec.patterns import SHAPES
from ...core.spec.setting import Setting
from ...core.spec.settings import SETTINGS
from ...core.spec.shared_settings import DEFAULT_SEARCH_SECONDS
from ...core.spec.stored_study import TABLE_MARK, is_path, stored_sheet
from ...core.spec.text import parse_number
from ..own_study import own_study
from ..result import Result
from ..setting_values import value_text
from ..wording import tr

# These change how a run is made or shown, and not its answer.
_IDLE = (
    *("search.workers", "search.scheduler", "search.checkpoint"),
    *("report.units", "network.ignore_study"),
)
_LONGEST = 60


def different_settings(first: Result, second: Result) -> list[list[str]]:
    """A label and two values for each. Only settings that both commands took can differ."""
    runs = first, second
    stood_in = [{key: value for key, (value, _) in values_used(each).items()} for each in runs]
    rows = []
    for key, setting in SETTINGS.items():
        if key in _IDLE or not all(_takes(each, setting) for each in runs):
            continue
        given = [each.settings[key] for each in runs]
        values = [_meant(setting, value, own) for value, own in zip(given, stood_in)]
        if given[0] == given[1] or values[0] == values[1]:
            continue
        if all(is_path(key, value) for value in values) and _are_copies(key, runs):
            continue
        texts = [_text(setting, value, first)[:_LONGEST] for value in values]
        if texts[0] == texts[1]:  # two files of one name, or long lists
            texts[1] = tr("different")
        rows.append([tr(setting.label), *texts])
    return rows


def _takes(result: Result, setting: Setting) -> bool:
    """Whether its command takes the setting, and no flag had it switched off."""
    return setting.key in result.settings and bool(result.settings.get(setting.needs, True))


def _meant(setting: Setting, value: Any, stood_in: Mapping[str, Any]) -> Any:
    """The value in one form, however it was given."""
    if value is None and setting.key == "search.seconds":  # and not the time that it took
        return DEFAULT_SEARCH_SECONDS
    if value is None:
        return stood_in.get(setting.key, parse_number(setting.absent))
    if setting.kind == "hourly" and str(value) in SHAPES:
        return list(SHAPES[value])
    if setting.kind == "tariff" and isinstance(value, list) and len(set(value)) == 1:
        return value[0]
    return sorted(value) if setting.kind == "ids" else value


def _are_copies(key: str, runs: tuple[Result, Result]) -> bool:
    """Whether the two files of that setting held the same. If they are gone, their names tell."""
    sheets = [stored_sheet(own_study(each.geopackage).get(key)) for each in runs]
    if sheets[0] and sheets[1]:
        return [cells for _, cells in sheets[0].rows] == [cells for _, cells in sheets[1].rows]
    one, other = (Path(each.settings[key]) for each in runs)
    if SETTINGS[key].holds not in ("polygon", "point"):  # no two copies of a layer are alike
        with suppress(OSError):
            return filecmp.cmp(one, other, shallow=False)
    return one.name == other.name


def _text(setting: Setting, value: Any, result: Result) -> str:
    if is_path(setting.key, value):
        return Path(value.partition(TABLE_MARK)[0]).name
    return value_text(setting, value, result.shown)
