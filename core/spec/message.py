"""How wording is declared: that of problems, and that of the stages of a run."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field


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
