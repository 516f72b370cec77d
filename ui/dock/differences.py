"""The settings in which two runs really differ."""

from __future__ import annotations

import filecmp
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...core.spec.patterns import SHAPES
from ...core.spec.setting import Setting
from ...core.spec.settings import SETTINGS
from ...core.spec.shared_settings import DEFAULT_PRICE_PER_KWH
from ...core.spec.stored_study import TABLE_MARK, is_path, stored_sheet
from ...core.spec.study import Study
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
    used = [_values_used(each) for each in runs]
    rows = []
    for key, setting in SETTINGS.items():
        if key in _IDLE or not all(key in each for each in used):
            continue
        values = [each[key] for each in used]
        if values[0] == values[1]:
            continue
        if all(is_path(key, value) for value in values) and _are_copies(key, runs):
            continue
        texts = [_text(setting, value, first)[:_LONGEST] for value in values]
        if texts[0] == texts[1]:  # two files of one name, or long lists
            texts[1] = tr("different")
        rows.append([tr(setting.label), *texts])
    return rows


def _values_used(result: Result) -> dict[str, Any]:
    """By key, with the value that a blank stood for, and without what a flag switched off."""
    given = {key: value for key, value in result.settings.items() if key in SETTINGS}
    study = Study({key: value for key, value in given.items() if value is not None})
    meant = {f"service.{name}": value for name, value in vars(study.standard).items()}
    meant |= {f"{table}.existing": study.existing(table) for table in ("tank", "pumps")}
    meant["limits.max_flow_deviation"] = study.flow_deviation
    indicative = (p for p in result.summary["problems"] if p["code"] == "prices_indicative")
    if any("energy" in each["values"]["assets"] for each in indicative):
        meant["energy.price_per_kwh"] = DEFAULT_PRICE_PER_KWH
    used = {}
    for key, value in given.items():
        setting = SETTINGS[key]
        if value is None:
            value = meant.get(key, parse_number(setting.absent))
        if setting.kind == "hourly" and str(value) in SHAPES:
            value = list(SHAPES[value])
        if isinstance(value, list) and setting.kind == "tariff" and len(set(value)) == 1:
            value = value[0]
        if isinstance(value, list) and setting.kind == "ids":
            value = sorted(value)
        if given.get(setting.needs, True):
            used[key] = value
    return used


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
