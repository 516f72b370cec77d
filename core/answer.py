"""What a method returns, and what the runner makes of it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

import pandas as pd
from wntr.network import WaterNetworkModel

from .costs.prices import Prices
from .design.verification import Assessment
from .spec.method import Method
from .spec.problems import Problem

T = TypeVar("T")
Row = dict[str, Any]  # by field; on a map, also its "place" or its "path"
Fields = dict[str, dict[str, Mapping[str, Any]]]  # by layer, field and the model's id


@dataclass
class Answer:
    """What a method found. Its tables and fields are those that its declaration names."""

    verdict: Problem  # the answer, in a sentence
    design: Assessment | None = None  # the runner proves it again; None runs nothing
    problems: list[Problem] = field(default_factory=list)  # besides those of the design
    compared: dict[str, Assessment] = field(default_factory=dict)  # the design among its rivals
    tables: dict[str, list[Row] | pd.DataFrame] = field(default_factory=dict)
    fields: Fields = field(default_factory=dict)
    summary: dict[str, Any] = field(default_factory=dict)  # more keys for summary.json
    model: WaterNetworkModel | None = None  # to be written in place of the design's
    surface: bytes | None = None  # a GeoTIFF
    files: dict[str, str] = field(default_factory=dict)  # more .inp files, named as SCENARIO_FILE
    segment_of: Mapping[str, str] = field(default_factory=dict)  # by node
    is_scheduled: bool = False  # the periods of its pumps end where they start and stop
    # If the design fails its proof, the runner turns to a rival in `compared` that passes. This
    # gives the answer for that rival. Without it, the tables, fields and keys above are left out.
    instead: Callable[[Assessment], Answer] | None = None
    may_fall_back: bool = True  # not where the study dictates the design
    evaluations: int = 0  # the runner fills it in from the budget


def front_tables(
    front: Sequence[T], makers: Mapping[str, Callable[[T], Iterable[Row]]]
) -> dict[str, list[Row]]:
    """A table from each maker, with the rows of every design under that design's number."""
    return {
        name: [
            {"id": row["id"], "alternative": str(number)} | row
            for number, design in enumerate(front, 1)
            for row in rows_of(design)
        ]
        for name, rows_of in makers.items()
    }


@dataclass(frozen=True)
class Outcome:
    """An answer as it was proved, with all that the result files are written from."""

    method: Method
    answer: Answer
    prices: Prices
    model: WaterNetworkModel
    inp_text: str
    problems: list[Problem]
    baseline: Assessment | None  # None where nothing is priced
    edited: WaterNetworkModel | None  # the network that a design's edits apply to
    service: dict[str, Any] | None = None  # the figures of the proof, for summary.json
    service_fields: Mapping[str, Mapping[str, float]] = field(default_factory=dict)  # of junctions
