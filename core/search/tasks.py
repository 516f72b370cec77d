"""What goes to a worker and what comes back."""

from __future__ import annotations

from typing import Any, NamedTuple


class Task(NamedTuple):
    """A few items for one method of a job's evaluator."""

    job: str
    method: str
    items: bytes  # pickled as they were when queued
    size: int
    longest_s: float | None  # of this method's items so far


class Part(NamedTuple):
    """What became of a task's next `size` items."""

    size: int
    results: list[Any] | None  # None for one item that was lost
    seconds: float = 0.0
    longest_s: float = 0.0
    error: Exception | None = None  # what the item after these raised
