"""Words and numbers in the user's language."""

from __future__ import annotations

import re
import string
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from ..core.spec.decisions import FIELDS
from ..core.spec.declared import MESSAGES
from ..core.spec.display import Display
from ..core.spec.messages import INHERITED_NOTE, WORDED_VALUES
from ..core.spec.plurals import agreed
from ..core.spec.problem_kinds import SETTING_KEY
from ..core.spec.settings import CHOICE_NAMES, SETTINGS
from ..core.spec.views.reader import decimals_needed
from .resources import TRANSLATIONS

CONTEXT = "Standpipe"
_RECORD = re.compile(rf"({'|'.join(map(re.escape, FIELDS))})\[(\d+)\](?:\.(\w+))?")
_VALUE = re.compile(r"(?<!\{)\{(\w+)")
_MAY_NAME_SETTINGS = ("setting", "other", "found")  # values of a problem
_COUNTS_A_LAYER = ("assumed",)  # it names a kind of element, not a layer


def install_translator() -> QTranslator | None:
    """Keep what it returns, or the translations go with it."""
    path, translator = TRANSLATIONS.get(QgsApplication.locale()[:2]), QTranslator()
    if path is None or not translator.load(str(path)):
        return None
    QCoreApplication.installTranslator(translator)
    return translator


def tr(text: str) -> str:
    # As bytes, because PyQt5 would refuse the m³ and × in our texts.
    return str(QCoreApplication.translate(CONTEXT, text.encode()))


def choice_text(choice: str) -> str:
    return tr(CHOICE_NAMES[choice]) if choice in CHOICE_NAMES else choice


def number_text(value: float, decimals: int | None = None) -> str:
    """With thousands grouped. By default, with the decimals that it needs."""
    if decimals is None:
        decimals = decimals_needed(value)
    locale = QLocale()
    locale.setNumberOptions(QLocale.NumberOption.DefaultNumberOptions)
    return str(locale.toString(float(round(value, decimals)) + 0.0, "f", decimals))


class _LocalNumbers(string.Formatter):
    """Formats numbers with the separators of the user's locale."""

    def format_field(self, value: Any, format_spec: str) -> str:
        text = str(format(value, format_spec))
        if not format_spec:
            return text
        signs = {",": QLocale().groupSeparator(), ".": QLocale().decimalPoint()}
        return "".join(signs.get(character, character) for character in text)


def fill(template: str, /, **values: Any) -> str:
    """Like str.format, with true plurals, and the user's locale for each number with a format."""
    language = QgsApplication.locale()[:2] if "|" in template else ""
    return _LocalNumbers().format(agreed(template, values, language), **values)


def say(template: str, /, **values: Any) -> str:
    """A text of core/spec, translated and filled in."""
    return fill(tr(template), **values)


def word(problem: Mapping[str, Any]) -> str:
    """One of the engine's problems.

    It keeps the engine's own words if another release wrote it, with a code that is unknown here,
    or without a value that the sentence now has.
    """
    known = {"element", "layer", *problem["values"]}
    if problem["code"] not in MESSAGES or not known.issuperset(
        _VALUE.findall(MESSAGES[problem["code"]][1])
    ):
        return str(problem["message"])
    values = {
        name: _phrase(value) if name in WORDED_VALUES else value
        for name, value in problem["values"].items()
    }
    values |= {
        n: _labelled(values[n]) for n in _MAY_NAME_SETTINGS if isinstance(values.get(n), str)
    }
    shown = Display(problem.get("units", "metric"))
    template, values = shown.sentence(tr(MESSAGES[problem["code"]][1]), values, problem["code"])
    template, element = _labelled(template), problem["element"]
    if element in SETTINGS or _RECORD.match(element):
        element = _labelled(element)
    layer, sequels = problem["layer"], problem.get("sequels", ())
    if problem["code"] in _COUNTS_A_LAYER:
        layer = tr(layer.capitalize())
    text = fill(template, element=element, layer=layer, **values)
    text = " ".join([text, *(word(each | {"units": shown.system}) for each in sequels)])
    return f"{text} {tr(INHERITED_NOTE)}" if problem["severity"] == "inherited" else text


def _labelled(text: str) -> str:
    """A form shows a setting's label, and never its key."""

    def of_record(found: re.Match[str]) -> str:
        key, number, name = found.groups()
        field = f", {tr(FIELDS[key][name].label)}" if name in FIELDS[key] else f" {name or ''}"
        return f"“{tr(SETTINGS[key].label)} {number}{field.rstrip()}”"

    return SETTING_KEY.sub(
        lambda key: f"“{tr(SETTINGS[key[0]].label)}”" if key[0] in SETTINGS else key[0],
        _RECORD.sub(of_record, text),
    )


def _phrase(text: str) -> str:
    if text.startswith("one of "):
        return tr("one of {choices}").format(choices=text.removeprefix("one of "))
    if text.startswith("a list of any of "):
        return tr("a list of any of {choices}").format(choices=text.partition(" any of ")[2])
    whole = tr(text)
    return whole if whole != text else ", ".join(map(tr, text.split(", ")))
