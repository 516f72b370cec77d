"""Fills in templates whose words agree with a count, in any of our languages."""

from __future__ import annotations

import re
import string
from collections.abc import Mapping
from typing import Any

# As in "{count:,} {count:pipe is|pipes are} shut": a value's name, its singular and its plural.
PLURAL = re.compile(r"\{(\w+):([^{}|]*)\|([^{}|]*)\}")
_SINGULAR_UNDER_TWO = ("fr", "pt")


def agreed(template: str, values: Mapping[str, Any], language: str = "en") -> str:
    """The template with the form of each word that suits its value, ready for str.format.

    A number counts as the template writes it, so 1.2 is singular where it is shown as 1. A text is
    a listing, such as "T1, T2", and counts as many as it names.
    """
    if "|" not in template:
        return template
    fields = string.Formatter().parse(PLURAL.sub("", template))
    formats = {name: form or "" for _, name, form, _ in fields}

    def form_of(choice: re.Match[str]) -> str:
        name, singular, plural = choice.groups()
        value = values[name]
        if isinstance(value, str):
            return plural if ", " in value else singular
        written = format(abs(value), formats.get(name, "g")).replace(",", "").rstrip("%")
        is_singular = float(written) < 2 if language in _SINGULAR_UNDER_TWO else written == "1"
        return singular if is_singular else plural

    return PLURAL.sub(form_of, template)


def filled(template: str, /, **values: Any) -> str:
    """An English template with its values. In QGIS, ui/wording.py has `fill`."""
    return agreed(template, values).format_map(values)
