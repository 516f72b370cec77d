"""The values of settings, as people read them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..core.spec.decisions import FIELDS, LOADINGS, filled
from ..core.spec.display import Display
from ..core.spec.scenarios import SCENARIOS, scenario_names
from ..core.spec.setting import Setting, default_text, shown_unit
from ..core.spec.text import listing
from .wording import choice_text, number_text, tr


def is_share(setting: Setting) -> bool:
    """People read 6 % more easily than 0.06."""
    return setting.unit.startswith("share")


def shown_per_stored(setting: Setting, shown: Display) -> float:
    return 100 if is_share(setting) else 1 / shown.size(shown_unit(setting))


def unit_text(setting: Setting, shown: Display) -> str:
    return "%" if is_share(setting) else shown.words(tr(setting.unit), setting.key)


def record_text(key: str, record: Mapping[str, Any], shown: Display) -> str:
    """A decision or a loading, in a few words."""
    own, fields = filled(key, record), FIELDS[key]
    words = [listing(own["ids"], 3) if own["ids"] else tr(fields["ids"].absent)]
    if key == LOADINGS:
        figures = (name for name in ("flow_lps", "hours") if own[name])
        words = [own["name"], *words, *(value_text(fields[n], own[n], shown) for n in figures)]
        words.append(f"{choice_text(own['demand'])} × {number_text(own['demand_factor'])}")
    elif "options" in own:
        words.append(value_text(fields["options"], own["options"], shown))
    elif "count" in own:
        words.append(tr("up to {count}").format(count=own["count"]))
    return " · ".join(filter(None, words))


def value_text(setting: Setting, value: Any, shown: Display, decimals: int | None = None) -> str:
    if value is None:
        return tr(default_text(setting))
    if value in ((), []):
        return tr("none")
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if setting.key == SCENARIOS:
        return "; ".join(scenario_names(value))
    if setting.kind == "records":
        return "; ".join(record_text(setting.key, each, shown) for each in value)
    if setting.kind == "words":
        return ", ".join(map(choice_text, value))
    if setting.kind == "pairs":
        return "; ".join(" ".join(map(str, pair)) for pair in value)
    if setting.kind == "numbers":
        value = [each * shown_per_stored(setting, shown) for each in value]
    if isinstance(value, (list, tuple)):
        items = (", ".join(item) if isinstance(item, list) else item for item in value)
        return "; ".join(item if isinstance(item, str) else number_text(item) for item in items)
    if isinstance(value, str):
        return choice_text(value) if setting.choices else value
    if setting.key == "build.year":
        return str(value)
    figure = value * shown_per_stored(setting, shown)
    if decimals is not None:
        figure = round(figure, decimals)
    elif shown.size(shown_unit(setting)) != 1:
        figure = float(f"{figure:.4g}")
    return f"{number_text(figure)} {unit_text(setting, shown)}".strip()
