"""How the engine talks to the plugin: a line of JSON for each event of a run."""

from __future__ import annotations

import json
import sys
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..search.monitor import Progress
from ..spec.problems import Problem
from ..spec.tables import Sheet

if TYPE_CHECKING:
    from ..api import Result
    from .memory import Memory

_PROGRESS_EVERY_S = 0.2


class Events:
    """Reports a run to the plugin, as Terminal does to a person."""

    def __init__(self, stop: threading.Event, memory: Memory) -> None:
        self.stop, self.memory = stop, memory
        self._last = "", 0.0

    def __enter__(self) -> None:
        pass

    def __exit__(self, *_: object) -> None:
        pass

    def _send(self, event: str, **values: Any) -> None:
        with suppress(OSError):  # nobody is listening any more
            sys.stdout.write(json.dumps({"event": event, **values}) + "\n")
            sys.stdout.flush()

    def progress(self, progress: Progress) -> None:
        stage, sent_s = self._last
        is_due = progress.stage != stage or time.monotonic() - sent_s > _PROGRESS_EVERY_S
        if is_due or progress.warning or progress.first_map:
            self._last = progress.stage, time.monotonic()
            self._send("progress", **vars(progress))

    def refused(self, problems: Sequence[Problem]) -> None:
        self._send("refused", problems=[found.as_dict() for found in problems])

    def failed(self, message: str) -> None:
        self._send("failed", message=message)

    def done(self, result: Result, out: Path | None) -> None:
        self._send("done", summary=result.summary)

    def ended(self, *, goes_on: bool) -> None:
        self._send("ended", goes_on=goes_on)

    def table_read(self, sheet: Sheet, problems: Sequence[Problem]) -> None:
        found = [each.as_dict() for each in problems]
        self._send("done", summary={"sheet": vars(sheet), "problems": found})
