"""The values of settings, as people read them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .decisions import FIELDS, LOADINGS, filled
from .display import Display
from .scenarios import SCENARIOS, scenario_names
from .setting import Setting, default_text, shown_unit
from .settings import CHOICE_NAMES
from .text import listing
from .views.reader import ResultReader


def is_share(setting: Setting) -> bool:
    """People read 6 % more easily than 0.06."""
    return setting.unit.startswith("share")


def shown_per_stored(setting: Setting, shown: Display) -> float:
    return 100 if is_share(setting) else 1 / shown.size(shown_unit(setting))


def unit_text(reader: ResultReader, setting: Setting) -> str:
    return (
        "%"
        if is_share(setting)
        else reader.shown.words(reader.translate(setting.unit), setting.key)
    )


def record_text(reader: ResultReader, key: str, record: Mapping[str, Any]) -> str:
    """A decision or a loading, in a few words."""
    own, fields = filled(key, record), FIELDS[key]
    words = [listing(own["ids"], 3) if own["ids"] else reader.translate(fields["ids"].absent)]
    if key == LOADINGS:
        figures = (name for name in ("flow_lps", "hours") if own[name])
        words = [own["name"], *words, *(value_text(reader, fields[n], own[n]) for n in figures)]
        words.append(
            f"{_choice_text(reader, own['demand'])} × {reader.number(own['demand_factor'])}"
        )
    elif "options" in own:
        words.append(value_text(reader, fields["options"], own["options"]))
    elif "count" in own:
        words.append(reader.say("up to {count}", count=own["count"]))
    return " · ".join(filter(None, words))


def value_text(
    reader: ResultReader, setting: Setting, value: Any, decimals: int | None = None
) -> str:
    if value is None:
        return reader.translate(default_text(setting))
    if value in ((), []):
        return reader.say("none")
    if isinstance(value, bool):
        return reader.say("yes") if value else reader.say("no")
    if setting.key == SCENARIOS:
        return "; ".join(scenario_names(value))
    if setting.kind == "records":
        return "; ".join(record_text(reader, setting.key, each) for each in value)
    if setting.kind == "words":
        return ", ".join(_choice_text(reader, each) for each in value)
    if setting.kind == "pairs":
        return "; ".join(" ".join(map(str, pair)) for pair in value)
    if setting.kind == "numbers":
        value = [each * shown_per_stored(setting, reader.shown) for each in value]
    if isinstance(value, (list, tuple)):
        items = (", ".join(item) if isinstance(item, list) else item for item in value)
        return "; ".join(item if isinstance(item, str) else reader.number(item) for item in items)
    if isinstance(value, str):
        return _choice_text(reader, value) if setting.choices else value
    if setting.key == "build.year":
        return str(value)
    figure = value * shown_per_stored(setting, reader.shown)
    if decimals is not None:
        figure = round(figure, decimals)
    elif reader.shown.size(shown_unit(setting)) != 1:
        figure = float(f"{figure:.4g}")
    return f"{reader.number(figure)} {unit_text(reader, setting)}".strip()


def _choice_text(reader: ResultReader, choice: str) -> str:
    return reader.translate(CHOICE_NAMES[choice]) if choice in CHOICE_NAMES else choice
