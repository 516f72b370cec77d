"""How wording is declared: that of problems, and that of the stages of a run."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import ceil
from typing import Any, NamedTuple

ASKED = object()  # as the value of a remedy: only the user knows it
MAPPING_KEY = "layers"  # as the key of one: which field is read as what, and in which unit


class Remedy(NamedTuple):
    """A change of the study that mends a kind of problem. It never touches the user's layers."""

    key: str  # as a study file has it. It may hold the problem's {element} or {layer}.
    # Or a function of the problems and the run's summary, which gives None if no value would help.
    value: Any = ASKED


def _three_times_as_long(_: object, summary: Mapping[str, Any]) -> int | None:
    return 30 * ceil(summary["seconds"] / 10) if "seconds" in summary else None


MORE_TIME = (Remedy("search.seconds", _three_times_as_long),)


@dataclass(frozen=True)
class Messages:
    """The templates of problems by code, grouped by how much they matter.

    A template is filled in with the problem's element, layer and values.
    """

    errors: Mapping[str, str] = field(default_factory=dict)  # the input is refused
    violations: Mapping[str, str] = field(default_factory=dict)  # a limit is missed
    cautions: Mapping[str, str] = field(default_factory=dict)  # warnings shown beside the answer
    warnings: Mapping[str, str] = field(default_factory=dict)
    highlights: Mapping[str, str] = field(default_factory=dict)  # notes shown beside the answer
    notes: Mapping[str, str] = field(default_factory=dict)  # verdicts are among these
    # Of those that come in numbers. Problems that differ in a value that it names are two kinds.
    titles: Mapping[str, str] = field(default_factory=dict)
    # A setting that a message names needs none, unless a value can be recommended.
    remedies: Mapping[str, Sequence[Remedy]] = field(default_factory=dict)

    def by_code(self) -> dict[str, tuple[str, str]]:
        """The severity and the template of each."""
        groups = (
            ("error", self.errors),
            ("violation", self.violations),
            ("warning", {**self.cautions, **self.warnings}),
            ("info", {**self.highlights, **self.notes}),
        )
        return {
            code: (severity, text) for severity, texts in groups for code, text in texts.items()
        }

    def __or__(self, other: Messages) -> Messages:
        return Messages(**{name: texts | vars(other)[name] for name, texts in vars(self).items()})


@dataclass(frozen=True)
class Stage:
    """A part of a run that is reported by name, and its stretch of the progress bar."""

    name: str
    label: str
    start_percent: int = 0
    end_percent: int = 0
