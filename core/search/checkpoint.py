"""The file from which a search that was killed goes on. It is JSON, so reading it runs nothing."""

from __future__ import annotations

import hashlib
import json
import os
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..spec import VERSION
from ..spec.problems import InputError, problem

_EVERY_S = 3.0


class Checkpoint:
    """The saved state of each search of a run, by key."""

    def __init__(self, path: Path, marks: Mapping[str, str]) -> None:
        """Reads any file that is there. One without the `marks` of this run is refused."""
        self.path, self.has_resumed = path, False
        self._marks, self._saved_s = dict(marks), time.monotonic()
        self._searches: dict[str, Any] = {}
        self._draft = path.with_name(f".{path.name.lstrip('.')}.standpipe-draft")
        if path.exists():
            self._read()

    def _read(self) -> None:
        try:
            stored = json.loads(self.path.read_bytes())
            is_whole = stored["version"] == VERSION and stored["sum"] == _sum(stored["searches"])
            others = [what for what, mark in self._marks.items() if stored["of"][what] != mark]
        except (OSError, ValueError, KeyError, TypeError, RecursionError):
            is_whole = False
        if not is_whole:
            raise InputError([problem("checkpoint_unreadable", str(self.path))])
        if others:
            raise InputError([problem("checkpoint_foreign", str(self.path), what=others[0])])
        self._searches = stored["searches"]

    def load(self, key: str) -> Any:
        self.has_resumed |= key in self._searches
        return self._searches.get(key)

    def save(self, key: str, state: Callable[[], Any], *, now: bool = False) -> None:
        """Writes the state every few seconds, and no sooner. `now` keeps it for the next time."""
        is_due = time.monotonic() - self._saved_s > _EVERY_S
        if is_due or now:
            self._searches[key] = state()
        if is_due:
            self.write()

    def write(self) -> None:
        stored = {"version": VERSION, "of": self._marks, "sum": _sum(self._searches)}
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with self._draft.open("w", encoding="ascii") as file:
                json.dump(stored | {"searches": self._searches}, file, separators=(",", ":"))
                file.flush()
                os.fsync(file.fileno())
            self._draft.replace(self.path)
        except OSError:
            pass  # a full disk should not end the search too, and the next turn tries again
        self._saved_s = time.monotonic()

    def remove(self) -> None:
        for path in (self.path, self._draft):
            with suppress(OSError):
                path.unlink()


def _sum(searches: Any) -> str:
    return hashlib.sha256(json.dumps(searches).encode()).hexdigest()
