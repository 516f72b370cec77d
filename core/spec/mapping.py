"""Which of the user's layers plays each role, and where each of its fields comes from.

In a study, these are the keys under `layers`:

    [layers.pipes]
    layer = "mains"
    where = "\\"OWNER\\" = 'city'"
    diameter_mm = { field = "DN", unit = "in" }
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from .problems import Problem, problem
from .roles import ROLES
from .text import nearest
from .units import UNITS, quantity_of, unit_named

PREFIX = "layers."
_PARTS = ("field", "expression", "value", "unit")


@dataclass(frozen=True)
class Source:
    """One of a field, an expression and a constant. A field called "" means "read nothing"."""

    field: str | None = None
    expression: str | None = None
    value: float | str | None = None
    unit: str | None = None  # None is Standpipe's own

    @property
    def is_given(self) -> bool:
        return (self.field, self.expression, self.value) != (None, None, None)

    @property
    def is_read(self) -> bool:
        return self.is_given and self.field != ""

    def __str__(self) -> str:
        text = self.field or self.expression or repr(self.value)
        return f"{text} ({self.unit})" if self.unit else text


@dataclass
class Binding:
    """The user's layer that plays a role, and where each of its fields comes from."""

    layer: str | None = None  # None is left to the guess, and "" is no layer
    where: str | None = None  # an expression that picks the features to read
    fields: dict[str, Source] = field(default_factory=dict)

    def over(self, guess: Binding) -> Binding:
        """What the user has said, with the guess for the rest."""
        fields = dict(guess.fields)
        for name, source in self.fields.items():
            guessed = fields.get(name, Source())
            if not source.is_given:
                source = replace(guessed, unit=source.unit)
            elif source.unit is None and source.field and source.field == guessed.field:
                source = guessed
            fields[name] = source
        return Binding(guess.layer, guess.where if self.where is None else self.where, fields)


LayerMapping = dict[str, Binding]


def mapping_keys(mapping: LayerMapping) -> Iterator[tuple[str, Any]]:
    """As the dotted keys of a study."""
    for role, binding in mapping.items():
        values = {"layer": binding.layer, "where": binding.where}
        for name, source in binding.fields.items():
            values |= {f"{name}.{part}": value for part, value in vars(source).items()}
        yield from ((f"{PREFIX}{role}.{k}", v) for k, v in values.items() if v is not None)


def read_mapping(values: Mapping[str, Any], problems: list[Problem]) -> LayerMapping:
    """From the keys that start with the prefix. Of two sources for a field, the later wins."""
    mapping: LayerMapping = {}
    for key, value in values.items():
        role, _, rest = key.removeprefix(PREFIX).partition(".")
        name, _, part = (rest or "layer").partition(".")
        names = [each.name for each in ROLES[role].fields] if role in ROLES else []
        if not (name in names and part in ("", *_PARTS)) and not (
            names and name in ("layer", "where") and not part
        ):
            problems.append(problem("setting_unknown", key, nearest=nearest(key, _known_keys())))
            continue
        binding = mapping.setdefault(role, Binding())
        is_number = isinstance(value, (int, float)) and not isinstance(value, bool)
        part = part or ("value" if is_number and name in names else "field")
        quantity = quantity_of(name)
        if not (isinstance(value, str) or (is_number and part == "value")):
            problems.append(problem("setting_invalid", key, value=repr(value), allowed="text"))
        elif name not in names:
            setattr(binding, name, value)
        elif part != "unit":
            unit = binding.fields.get(name, Source()).unit
            binding.fields[name] = replace(Source(unit=unit), **{part: value})
        elif quantity is None:
            problems.append(problem("setting_unknown", key, nearest=key.removesuffix(".unit")))
        elif unit := unit_named(str(value), quantity):
            binding.fields[name] = replace(binding.fields.get(name, Source()), unit=unit)
        else:
            allowed = "one of " + ", ".join(UNITS[quantity])
            problems.append(problem("setting_invalid", key, value=repr(value), allowed=allowed))
    return mapping


def _known_keys() -> list[str]:
    return [
        f"{PREFIX}{role.name}.{name}"
        for role in ROLES.values()
        for name in ("layer", "where", *(each.name for each in role.fields))
    ]
