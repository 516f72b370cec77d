"""Runs one command of the engine, which is kept warm, and follows the JSON lines that it prints."""

from __future__ import annotations

import json
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from queue import Empty
from typing import Any

from qgis.core import QgsFeedback

from ...core.spec.tables import Sheet
from ..wording import tr
from .warm import GRACE_S, EngineProcess, give_back, take_engine, warm_up

_POLL_S = 0.05
_LIVES = 2  # a run that kills two engines would kill any number

Listener = Callable[[dict[str, Any]], object]


@dataclass
class Answer:
    """It has a summary, or problems for which the input was refused, or a failure."""

    summary: dict[str, Any] | None = None
    problems: list[dict[str, Any]] = field(default_factory=list)
    failure: str = ""


def run_engine(
    python: Path,
    arguments: Sequence[str | Path],
    feedback: QgsFeedback,
    on_progress: Listener | None = None,
) -> Answer:
    """Blocks, on any thread. If the engine dies, a new one takes the run up again: a search from
    its checkpoint."""
    request = {"arguments": list(map(str, arguments)), "folder": str(Path.cwd())}
    lives = _LIVES
    while True:
        engine = take_engine(python)
        run = _Run(engine, feedback, on_progress)
        try:
            run.follow(request)
        finally:
            if run.goes_on:
                give_back(engine)
            else:
                engine.kill()
        if run.answer is not None:
            break
        lives -= run.has_begun or not engine.has_waited
        if not lives or engine.is_closed or feedback.isCanceled():
            break
    if run.has_begun and not (run.goes_on or engine.is_closed):
        engine.wait()
        warm_up(python)
    return run.answer or Answer(
        failure=tr(
            "The engine stopped without an answer, and earlier results are untouched. If this "
            "happens again, set the engine up anew from the Standpipe menu. Its last words: {words}"
        ).format(words=run.last_words or tr("none"))
    )


class _Run:
    """One command in one engine."""

    def __init__(
        self, engine: EngineProcess, feedback: QgsFeedback, on_progress: Listener | None
    ) -> None:
        self._engine, self._feedback, self._on_progress = engine, feedback, on_progress
        self.answer: Answer | None = None
        self.has_begun = self.goes_on = False  # the latter of the engine, after this run
        self.last_words = ""

    def follow(self, request: dict[str, Any]) -> None:
        """Returns when the run or the engine ends, or a stop has gone unheeded for too long."""
        engine, deadline_s = self._engine, None
        engine.send(request)
        while deadline_s is None or time.monotonic() < deadline_s:
            if deadline_s is None and self._feedback.isCanceled():
                engine.stop()
                deadline_s = time.monotonic() + GRACE_S
            try:
                line = engine.lines.get(timeout=_POLL_S)
            except Empty:
                continue
            if line is None or self._is_last(line):
                return

    def _is_last(self, line: str) -> bool:
        if not line.startswith('{"event"'):
            self.last_words = line[:500]
            return False
        try:
            event = json.loads(line)
        except ValueError:  # cut short by a kill
            return False
        self.has_begun, kind = True, event["event"]
        if kind == "progress" and self._on_progress:
            self._on_progress(event)
        elif kind == "done":
            self.answer = Answer(event["summary"], event["summary"]["problems"])
        elif kind == "refused":
            self.answer = Answer(problems=event["problems"])
        elif kind == "failed":
            stopped = tr("Stopped before there was a result.")
            self.answer = Answer(
                failure=stopped if self._feedback.isCanceled() else event["message"]
            )
        elif kind == "ended":
            self.goes_on = event["goes_on"]
        return bool(kind == "ended")


def read_table(python: Path, path: Path) -> tuple[Sheet | None, Answer]:
    """The cells of a CSV file or a workbook, exactly as a run would read them."""
    answer = run_engine(python, ["read-table", path], QgsFeedback())
    sheet = answer.summary and Sheet(**answer.summary["sheet"] | {"name": path.name})
    return sheet or None, answer
