"""Lists as people type them."""

from __future__ import annotations

import re

from ..core.spec.text import parse_number


def typed_numbers(text: str) -> list[float | str]:
    """A word that is no number stays, so that the study's check can name it."""
    words = re.split(r",?[\s;]+", text.strip("[]; "))
    has_other_decimal_sign = "," in text and "." in text
    if len(words) == 1 and (text.count(",") > 1 or has_other_decimal_sign):
        words = words[0].split(",")
    return [word if (number := parse_number(word)) is None else number for word in words]


def typed_ids(text: str) -> list[str]:
    """Between semicolons, or else commas."""
    return [part.strip() for part in text.split(";" if ";" in text else ",") if part.strip()]


def typed_groups(text: str) -> list[list[str]]:
    """Commas part the ids of a group, and semicolons the groups."""
    return [group for part in text.split(";") if (group := typed_ids(part))]


def typed_pairs(text: str) -> list[list[float | str]]:
    """A space parts the two numbers of a pair, and semicolons the pairs."""
    return [typed_numbers(part) for part in text.split(";") if part.strip()]
