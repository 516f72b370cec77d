"""Problems gathered by kind, each kind with the changes of the study that would mend it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from .declared import KIND_TITLES, MESSAGES, REMEDIES
from .message import ASKED, Remedy
from .messages import SEVERITIES
from .settings import SETTINGS
from .views.reader import Row

SETTING_KEY = re.compile(r"\b[a-z]+\.[a-z0-9_]+\b")
# Misses that the network came with may be hundreds, and must bury nothing.
_ORDER = sorted(SEVERITIES, key=lambda severity: severity == "inherited")


@dataclass(frozen=True)
class ProblemKind:
    """The problems of one severity that share a code, and whatever their title names."""

    severity: str
    code: str
    problems: list[Row]  # as summary.json has them

    def heading(self, say: Callable[..., str]) -> str:
        """Its title with its count, by a reader's `say`. Blank if it is alone, or has no title."""
        if len(self.problems) == 1 or self.code not in KIND_TITLES:
            return ""
        title = say(KIND_TITLES[self.code], **_values(self.problems[0]))
        return f"{title} ({say('{count:,}', count=len(self.problems))})"

    def remedies(self, summary: Mapping[str, Any]) -> list[Remedy]:
        """Those declared with its message, and each other setting that the message names.

        Each has its whole key and its value. Of a refusal, `summary` has only the problems.
        """
        sequels = self.problems[0].get("sequels", ())
        found = {each.key: each for kind in kinds_of(sequels) for each in kind.remedies(summary)}
        own = _values(self.problems[0])
        named = SETTING_KEY.findall(MESSAGES.get(self.code, ("", ""))[1])
        for key in (key for key in (own["element"], *named) if key in SETTINGS):
            found.setdefault(key, Remedy(key, ASKED))
        for key, value in REMEDIES.get(self.code, ()):
            key = key.format_map(own)
            if (value := value(self.problems, summary) if callable(value) else value) is not None:
                found[key] = Remedy(key, value)
        return list(found.values())


def _values(problem: Row) -> Row:
    return {"element": problem["element"], "layer": problem["layer"], **problem["values"]}


def kinds_of(problems: Iterable[Row]) -> list[ProblemKind]:
    """The gravest first, and otherwise in the order in which they come."""
    named = {code: re.findall(r"\{(\w+)", title) for code, title in KIND_TITLES.items()}
    kinds: dict[tuple[Any, ...], ProblemKind] = {}
    for each in problems:
        severity, code = each["severity"], each["code"]
        key = (severity, code, *(_values(each)[name] for name in named.get(code, ())))
        kinds.setdefault(key, ProblemKind(severity, code, [])).problems.append(each)
    return sorted(kinds.values(), key=lambda kind: _ORDER.index(kind.severity))
