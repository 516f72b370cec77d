"""Controls and rules as plain values."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Literal

Space = Literal["NODE", "LINK", "SYSTEM"]


@dataclass(frozen=True)
class Clause:
    """One condition or action of a control."""

    space: Space
    name: str  # empty for the system
    attribute: str
    relation: str
    value: float | str  # in the model's units or in seconds, or a status


@dataclass(frozen=True)
class Control:
    """A simple control, which has one premise and one action, or a rule."""

    name: str
    is_rule: bool
    # One of each group must hold, as in EPANET's rules OR binds more tightly than AND.
    premises: tuple[tuple[Clause, ...], ...]
    then: tuple[Clause, ...]
    otherwise: tuple[Clause, ...] = ()
    priority: float = 0.0
    enabled: bool = True

    @property
    def conditions(self) -> list[Clause]:
        return [clause for group in self.premises for clause in group]

    def with_conditions(self, new: dict[Clause, Clause]) -> Control:
        groups = (tuple(new.get(clause, clause) for clause in group) for group in self.premises)
        return replace(self, premises=tuple(groups))


def action(link: str, value: float | str) -> Clause:
    return Clause("LINK", link, "STATUS" if isinstance(value, str) else "SETTING", "=", value)
