"""Problems as values, so that one run can gather them all, and a map can show them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from .declared import MESSAGES
from .display import Display
from .messages import INHERITED_NOTE, SEVERITIES
from .plurals import filled


@dataclass(frozen=True)
class Problem:
    """Something to tell the user, by its code and the values of its message."""

    severity: str
    code: str
    element: str = ""  # the id of a feature, the key of a setting, or a path
    layer: str = ""
    values: Mapping[str, Any] = field(default_factory=dict)
    place: tuple[float, float] | None = None  # in the network's coordinates
    units: str = "metric"  # of its message; its values are always metric
    sequels: tuple[Problem, ...] = ()  # their messages follow its own

    @property
    def message(self) -> str:
        template, values = Display(self.units).sentence(
            MESSAGES[self.code][1], self.values, self.code
        )
        text = filled(template, element=self.element, layer=self.layer, **values)
        text = " ".join([text, *(replace(each, units=self.units).message for each in self.sequels)])
        return f"{text} {INHERITED_NOTE}" if self.severity == "inherited" else text

    def as_dict(self) -> dict[str, Any]:
        return {
            "severity": self.severity,
            "code": self.code,
            "element": self.element,
            "layer": self.layer,
            "message": self.message,
            "values": dict(self.values),
            "place": self.place,
            "units": self.units,
            **({"sequels": [each.as_dict() for each in self.sequels]} if self.sequels else {}),
        }


def problem(
    code: str,
    element: str = "",
    layer: str = "",
    place: tuple[float, float] | None = None,
    **values: Any,
) -> Problem:
    return Problem(MESSAGES[code][0], code, element, layer, values, place)


def has_errors(problems: Iterable[Problem]) -> bool:
    return any(found.severity == "error" for found in problems)


def in_units(problems: Iterable[Problem], units: str) -> list[Problem]:
    return [found if found.units == units else replace(found, units=units) for found in problems]


def worst_first(problems: Iterable[Problem]) -> list[Problem]:
    """Sorted by severity, without repeats."""
    unique = {(found.severity, found.message): found for found in problems}
    return sorted(unique.values(), key=lambda found: SEVERITIES.index(found.severity))


class InputError(ValueError):
    """The input was refused. `problems` holds everything that was found wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = worst_first(problems)
        super().__init__("\n".join(p.message for p in self.problems if p.severity == "error"))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.problems,)  # so that it can come back from a worker
