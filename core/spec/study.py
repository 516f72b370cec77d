"""A study: the settings of one run, checked against their declarations."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import fields
from typing import Any, TypeVar

from . import shared_settings as shared
from .bounds import LARGEST_NUMBER, OF_REAL_SIZE, SMALLEST_NUMBER
from .decisions import record_name
from .limits import LimitSettings
from .mapping import PREFIX, LayerMapping, read_mapping
from .methods.master_plan.settings import DesignSettings
from .methods.partition.settings import SegmentSettings
from .methods.scheduling.settings import ScheduleSettings
from .methods.siting.settings import SensitivitySettings
from .methods.station.settings import StationSettings
from .methods.stress.settings import StressSettings
from .problems import Problem, problem
from .scenarios import NEEDS_ONE_OF, ONLY_ONE_OF, RECORD_FIELDS, ScenarioSettings
from .service import ServiceSettings, standard_of
from .setting import Setting, SettingsTable, allowed_text
from .settings import SETTINGS
from .text import nearest

_LONGEST_SHOWN = 300
_OF_ANY_SIZE = ("id", "ids", "groups", "point", "points")
_Table = TypeVar("_Table", bound=SettingsTable)


class Study:
    """The settings of one run by table, such as study.tank.depth_m, with defaults filled in."""

    def __init__(
        self, given: Mapping[str, Any] | None = None, mapping: LayerMapping | None = None
    ) -> None:
        self.given, self.mapping = dict(given or {}), mapping or {}
        if self.given.get("tank.zones"):
            self.given |= {"tank.required": True, "service.keep_storage": True}
        self.limits = self.table(LimitSettings)
        self.service = self.table(ServiceSettings)
        self.standard = standard_of(self.service)
        self.fire = self.table(shared.FireSettings)
        self.segments = self.table(SegmentSettings)
        self.finance = self.table(shared.FinanceSettings)
        self.energy = self.table(shared.EnergySettings)
        self.demand = self.table(shared.DemandSettings)
        self.pipes = self.table(shared.PipeSettings)
        self.valves = self.table(shared.ValveSettings)
        self.tank = self.table(shared.TankSettings)
        self.land = self.table(shared.LandSettings)
        self.sensitivity = self.table(SensitivitySettings)
        self.pumps = self.table(shared.PumpSettings)
        self.network = self.table(shared.NetworkSettings)
        self.build = self.table(shared.BuildSettings)
        self.report = self.table(shared.ReportSettings)
        self.search = self.table(shared.SearchSettings)
        self.schedule = self.table(ScheduleSettings)
        self.quality = self.table(shared.QualitySettings)
        self.station = self.table(StationSettings)
        self.design = self.table(DesignSettings)
        self.stress = self.table(StressSettings)
        self.what_if = self.table(ScenarioSettings)

    def existing(self, table: str) -> str:
        """What may become of the old assets of the table "tank" or "pumps"."""
        is_built = self.finance.basis != "new" and self.standard.asks_anything
        return str(self[f"{table}.existing"] or ("keep" if is_built else "any"))

    @property
    def flow_deviation(self) -> float:
        """By how much a steady pump's flow may vary. Under rules, each of its speeds takes one."""
        return self.limits.max_flow_deviation or (0.05 if self.standard.weeks else 0.01)

    @property
    def demand_factor(self) -> float:
        """The demand that is designed for, over today's average. A fall is never counted on."""
        demand = self.demand
        grown = max(1.0, (1 + demand.growth) ** (demand.horizon_years or 0))
        return round((demand.peak_day_factor or 1.0) * grown, 4)

    def table(self, kind: type[_Table]) -> _Table:
        """The values of any table, such as a method's own. It is made anew, so keep it."""
        names = {kind.key_of(each.name): each.name for each in fields(kind)}
        return kind(**{names[key]: value for key, value in self.given.items() if key in names})

    def with_values(self, values: Mapping[str, Any]) -> Study:
        """A copy with other values, which are by dotted key and are not checked."""
        return Study({**self.given, **values}, self.mapping)

    def __getitem__(self, key: str) -> Any:
        """The value of a dotted key that is computed. It has no type, so prefer the tables."""
        return self.given.get(key, SETTINGS[key].default)

    def __reduce__(self) -> tuple[Any, ...]:
        return Study, (self.given, self.mapping)  # workers need not be sent the defaults


def flatten(tables: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Nested tables as dotted keys."""
    for key, value in tables.items():
        if isinstance(value, Mapping):
            yield from flatten(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def checked_study(values: Mapping[str, Any], problems: list[Problem]) -> Study:
    """The study of the valid values. Every other value is added to the problems."""
    given, mapped = {}, {}
    for key, value in flatten(values):
        setting = SETTINGS.get(key)
        if key.startswith(PREFIX):
            mapped[key] = value
        elif (table := key.rpartition(".")[0]) in RECORD_FIELDS:
            problems.append(problem("brackets_single", table, name=table))
        elif setting is None:
            problems.append(problem("setting_unknown", key, nearest=_nearest_key(key)))
        elif value is None:
            continue
        elif (checked := checked_value(setting, value, key, problems)) is not None:
            given[key] = checked
    return Study(given, read_mapping(mapped, problems))


def checked_value(setting: Setting, value: Any, name: str, problems: list[Problem]) -> Any:
    """None if it is refused. `name` is how the user knows it."""
    is_real = setting.key == "search.seed" or setting.kind in _OF_ANY_SIZE
    is_real = is_real or _is_of_real_size(value)
    if not (is_real and _is_allowed(setting, value)):
        allowed = allowed_text(setting) if is_real else OF_REAL_SIZE
        shown = repr(value)[:_LONGEST_SHOWN]
        problems.append(problem("setting_invalid", name, value=shown, allowed=allowed))
        return None
    if setting.kind == "records":
        return [_checked_record(name, n, each, problems) for n, each in enumerate(value, 1)]
    if setting.kind == "groups":
        return [[str(item) for item in group] for group in value]
    if setting.kind in ("ids", "words"):
        return [str(item) for item in value]
    if setting.kind == "id":
        return str(value)
    return int(value) if setting.kind == "integer" else value


def _checked_record(
    key: str, number: int, record: Mapping[str, Any], problems: list[Problem]
) -> dict[str, Any]:
    path, own_name = re.sub(r"\[\d+\]", "", key), record_name(key, number)
    keys, start, kept = RECORD_FIELDS[path], f"{own_name}.", {}
    for name, value in record.items():
        if name not in keys:
            near = nearest(str(name), keys)
            problems.append(problem("setting_unknown", f"{start}{name}", nearest=near))
        elif (checked := checked_value(keys[name], value, start + name, problems)) is not None:
            kept[name] = checked
    for group in NEEDS_ONE_OF.get(path, ()) if record.keys() <= keys.keys() else ():
        given = [name for name in group if name in record]
        if not given:
            problems.append(problem("record_incomplete", own_name, wanted=" / ".join(group)))
        elif len(given) > 1 and group in ONLY_ONE_OF.get(path, ()):
            problems.append(problem("record_ambiguous", own_name, wanted=" / ".join(given)))
    return kept


def _nearest_key(key: str) -> str:
    # The right name in the wrong table, or in none, is as common as a misspelling.
    name = key.rpartition(".")[2].lower()
    same_name = [known for known in SETTINGS if known.rpartition(".")[2] == name]
    return nearest(key, same_name or SETTINGS)


def _is_number(value: Any) -> bool:
    return isinstance(value, (int, float)) and not isinstance(value, bool) and abs(value) < math.inf


def _is_of_real_size(value: Any) -> bool:
    if isinstance(value, (list, tuple)):
        return all(map(_is_of_real_size, value))
    return not (_is_number(value) and value) or SMALLEST_NUMBER <= abs(value) <= LARGEST_NUMBER


def _are_ids(value: Any) -> bool:
    return isinstance(value, (list, tuple)) and all(type(item) in (str, int) for item in value)


def _is_pair(value: Any) -> bool:
    is_two = isinstance(value, (list, tuple)) and len(value) == 2
    return is_two and all(_is_number(each) and each > 0 for each in value)


def _is_point(value: Any) -> bool:
    is_two = isinstance(value, (list, tuple)) and len(value) == 2
    return is_two and all(_is_number(each) and abs(each) <= LARGEST_NUMBER for each in value)


def _is_allowed(setting: Setting, value: Any) -> bool:
    is_list = isinstance(value, (list, tuple))
    if setting.kind in ("text", "path"):
        return isinstance(value, str) and bool(value.strip())
    if setting.kind == "choice":
        return value in setting.choices
    if setting.kind == "ids":
        return _are_ids(value)
    if setting.kind == "id":
        return _are_ids([value])
    if setting.kind == "point":
        return _is_point(value)
    if setting.kind == "points":
        return is_list and len(value) >= (setting.count or 0) and all(map(_is_point, value))
    if setting.kind == "groups":
        return is_list and all(map(_are_ids, value))
    if setting.kind == "records":
        return is_list and all(isinstance(each, Mapping) for each in value)
    if setting.kind == "words":
        return is_list and bool(value) and all(each in setting.choices for each in value)
    if setting.kind == "pairs":
        return is_list and bool(value) and all(map(_is_pair, value))
    if setting.kind == "flag":
        return isinstance(value, bool)
    if setting.kind == "hourly":
        return is_list and len(value) == 24 and all(_is_number(v) and v >= 0 for v in value)
    if setting.kind == "tariff" and is_list:
        return len(value) in (24, 168) and all(map(_is_number, value))
    if setting.kind == "numbers":
        has_length = is_list and len(value) == (setting.count or len(value) or 1)
        return has_length and all(_is_in_range(setting, each) for each in value)
    return _is_in_range(setting, value)


def _is_in_range(setting: Setting, value: Any) -> bool:
    return (
        _is_number(value)
        and (setting.kind != "integer" or value == int(value))
        and (setting.least is None or value >= setting.least)
        and (setting.above is None or value > setting.above)
        and (setting.most is None or value <= setting.most)
    )
