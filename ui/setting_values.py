"""The values of settings in the user's language, where there is no result to speak for."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..core.spec import setting_words
from ..core.spec.display import UNITS_KEY, Display
from ..core.spec.setting import Setting
from .result import LocalReader


def _reader(shown: Display) -> LocalReader:
    return LocalReader({"settings": {UNITS_KEY: shown.system}})


def unit_text(setting: Setting, shown: Display) -> str:
    return setting_words.unit_text(_reader(shown), setting)


def record_text(key: str, record: Mapping[str, Any], shown: Display) -> str:
    return setting_words.record_text(_reader(shown), key, record)


def value_text(setting: Setting, value: Any, shown: Display) -> str:
    return setting_words.value_text(_reader(shown), setting, value)
