"""Lays a network's stored study under the user's own, and makes the one that a result carries."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import Any

from wntr.network import WaterNetworkModel

from .answer import Outcome
from .network.origin import model_ids
from .spec.decisions import FIELDS
from .spec.layers import LINK_LAYERS, NODE_LAYERS
from .spec.problems import Problem, problem
from .spec.setting import Setting
from .spec.settings import SETTINGS, settings_of
from .spec.stored_study import IGNORE_KEY, STORABLE, STUDY_CSV, sheet_value, usable_settings
from .spec.study import Study
from .spec.text import listing
from .user_files import read_sheet, read_stored_study, split_source

_MOST_LISTED = 40
_TARIFF = ("energy.price_per_kwh", "energy.pump_tariffs", "energy.first_day")


def stored_settings(
    network: Path, own: Mapping[str, Any], command: str, problems: list[Problem]
) -> dict[str, Any]:
    """The settings of the network's stored study that the user's `own` leave open."""
    if own.get(IGNORE_KEY) is True:
        return {}
    source, values = _carried(network, problems)
    values = {key: value for key, value in values.items() if key not in own}
    usable, wanted = usable_settings(values, source), settings_of(command)
    if taken := [_shown(key, values[key]) for key in usable if key in wanted]:
        problems.append(problem("stored_taken", found=listing(taken, _MOST_LISTED)))
    left = [key for key in values if key not in usable]
    if files := [_shown(key, values[key]) for key in left if key in STORABLE and key in wanted]:
        problems.append(problem("stored_files_missing", found=listing(files)))
    if refused := [key for key in left if key not in STORABLE]:
        problems.append(problem("stored_refused", found=listing(refused)))
    return usable


def _carried(network: Path, problems: list[Problem]) -> tuple[Path, dict[str, Any]]:
    """The file that holds the network's study, and what that says."""
    files = [network / STUDY_CSV, *sorted(network.glob("*.gpkg"))] if network.is_dir() else []
    for file in files or [network] * (network.suffix.lower() == ".gpkg"):
        if values := read_stored_study(file, problems):
            return file, values
    return network, {}


def _shown(key: str, value: Any) -> str:
    value = value.get("name") if isinstance(value, dict) else value
    return key if isinstance(value, list) else f"{key} = {value!s:.80}"


def without_lost_ids(
    study: Study, stored: Collection[str], wn: WaterNetworkModel, problems: list[Problem]
) -> Study:
    """The study, less the ids in its `stored` settings that a design or the user has retired."""

    def pruned(key: str, setting: Setting, value: Any) -> Any:
        if setting.kind == "records":
            fields = FIELDS[setting.key]
            records = ({n: pruned(key, fields[n], v) for n, v in own.items()} for own in value)
            # A fire at junctions that are all gone is no loading.
            return [each for each in records if each.get("ids") or not each.get("flow_lps")]
        if setting.kind != "ids":
            return value
        known = model_ids(wn, *(setting.picks or (*NODE_LAYERS, *LINK_LAYERS)))
        if lost := [name for name in value if name not in known]:
            problems.append(problem("stored_ids_lost", key, found=listing(lost)))
        return [name for name in value if name in known]

    given = dict(study.given)
    for key in (key for key in stored if key in given):
        if (value := pruned(key, SETTINGS[key], given.pop(key))) != []:
            given[key] = value
    return Study(given, study.mapping)


def study_rows(study: Study, outcome: Outcome) -> Iterator[dict[str, str]]:
    """The study for a result to carry. What the written model holds already is left out."""
    given = {key: value for key, value in study.given.items() if key in STORABLE}
    if outcome.prices.prices_existing_assets:  # its pipes now have sizes, and it is still a plan
        given["finance.basis"] = "new"
    held = ["demand.pattern", *(key for key in given if SETTINGS[key].of_layers)]
    price = study.energy.price_per_kwh
    is_weekly = isinstance(price, list | tuple) and len(price) > 24
    if "energy.first_day" in settings_of(outcome.method.name) and (
        is_weekly or study.energy.pump_tariffs
    ):
        held += _TARIFF  # the model may now begin on another day of the week
    for key, value in given.items():
        if key not in held:
            value = _file_value(SETTINGS[key], value) if SETTINGS[key].kind == "path" else value
            yield {"id": key, "value": json.dumps(value, ensure_ascii=False)}


def _file_value(setting: Setting, path: str) -> Any:
    """A table whole, so that the result can be moved. Of a map layer, only the file's name."""
    if not setting.holds and (sheet := read_sheet(Path(path), [])):
        return sheet_value(sheet)
    return split_source(path)[0].name
