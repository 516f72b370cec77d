"""How a model was read from its layers."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, Self

from ..spec.mapping import LayerMapping


class Shutoff(NamedTuple):
    """A shut-off valve, under the user's ids. It is taken to be at the nearer end of its pipe."""

    id: str
    pipe: str
    node: str
    place: tuple[float, float] | None
    is_open: bool


@dataclass(frozen=True)
class Reading:
    """The mapping, units and assumptions with which a model's layers were read."""

    mapping: LayerMapping = field(default_factory=dict)
    tool: str | None = None
    system: str = "LPS"
    is_rebuilt: bool = False  # the model has elements or demands that the layers have not
    # The layer, id, place and keys of spec.messages.ASSUMPTIONS of each element that has any.
    assumed: tuple[tuple[str, str, Any, tuple[str, ...]], ...] = ()
    has_unsized_pump: bool = False
    people: dict[str, float] = field(default_factory=dict)  # by the user's id of a junction
    dem: Path | None = None  # the terrain model that came with the layers
    shutoffs: tuple[Shutoff, ...] = ()

    def __deepcopy__(self, _: object) -> Self:
        return self  # it never changes, and a large network's is large
