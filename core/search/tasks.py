"""What goes to a worker and what comes back. The contents stay pickled on the way."""

from __future__ import annotations

from typing import NamedTuple


class Task(NamedTuple):
    """A few items for one method of a job's evaluator."""

    job: str
    method: str
    items: bytes
    size: int
    longest_s: float | None  # of this method's items so far


class Part(NamedTuple):
    """What became of a task's next `size` items."""

    size: int
    results: bytes | None  # None for one item that was lost
    seconds: float = 0.0
    longest_s: float = 0.0
    error: bytes | None = None  # what the item after these raised
