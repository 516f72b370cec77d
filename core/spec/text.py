"""Small helpers for the text that users give and read."""

from __future__ import annotations

import difflib
import json
import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,2})?", re.ASCII)
_COULD_BE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")


def parse_number(text: str) -> float | None:
    """A number with a decimal point or comma. None if it is not one, or could be two (1,200)."""
    text = text.strip()
    if not _NUMBER.fullmatch(text) or _COULD_BE_THOUSANDS.fullmatch(text):
        return None
    return float(text.replace(",", "."))


def id_text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)  # a column of whole numbers with one blank arrives as 809.0
    return "" if value is None else unicodedata.normalize("NFC", str(value).strip())


def plain_name(name: str) -> str:
    """A name in lower case and without accents, with a space where a capital began a word."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", name).replace("Ø", " diam ").replace("œ", "oe")
    letters = unicodedata.normalize("NFKD", spaced.lower())
    return "".join(each for each in letters if not unicodedata.combining(each))


def name_words(name: str) -> list[str]:
    """The plain words of a name: DébitM3_h is debit, m3 and h."""
    return re.findall(r"[^\W_]+", plain_name(name))


def quoted(text: str, mark: str = '"') -> str:
    """For an expression: a field's name in double quotes, or a text in single ones."""
    return mark + text.replace(mark, mark * 2) + mark


def toml_value(value: Any) -> str:
    """JSON's strings, numbers and lists are TOML's too. Only its tables are not."""
    if isinstance(value, dict):
        pairs = (f"{toml_value(str(key))} = {toml_value(each)}" for key, each in value.items())
        return "{" + ", ".join(pairs) + "}"
    if isinstance(value, (list, tuple)):
        return "[" + ", ".join(map(toml_value, value)) + "]"
    return json.dumps(value, ensure_ascii=False)


def nearest(word: str, known: Iterable[str]) -> str:
    by_lower = {name.lower(): name for name in known}
    return by_lower[difflib.get_close_matches(word.lower(), by_lower, n=1, cutoff=0)[0]]


def listing(names: Sequence[str], most: int = 8) -> str:
    """Without a word of its own, as it goes into messages in any language."""
    more = len(names) - most
    return ", ".join(names[:most]) + (f", … (+{more})" if more > 0 else "")


def clock_windows(windows_s: Sequence[tuple[int, int]]) -> str:
    """Such as 22:00–7:00. Each is from the first midnight. Past one day, days are numbered."""
    windows, day_s = list(windows_s), 86400
    is_daily = windows[-1][1] <= day_s
    if is_daily and len(windows) > 1 and (windows[0][0], windows[-1][1]) == (0, day_s):
        windows = [*windows[1:-1], (windows[-1][0], windows[0][1])]

    def text(time_s: int) -> str:
        return (
            hours_minutes(time_s)
            if is_daily
            else f"[{time_s // day_s + 1}] {hours_minutes(time_s % day_s)}"
        )

    return ", ".join(f"{text(begin_s)}–{text(end_s)}" for begin_s, end_s in windows)


def hours_minutes(seconds: float) -> str:
    hours, minutes = divmod(round(seconds / 60), 60)
    return f"{hours}:{minutes:02d}"
