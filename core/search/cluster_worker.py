"""What runs in a Dask worker. Each of its threads hands its tasks to a process of its own.

EPANET holds the GIL. In the worker itself it would keep the threads to one core, silence the
heartbeat when it hangs, and take everybody's tasks with it when it crashes.
"""

from __future__ import annotations

import hashlib
import multiprocessing
import threading
from collections import OrderedDict
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from ..spec import VERSION
from .pool import Pool
from .tasks import Part, Task

_KEPT_RECIPES = 16

_recipes: OrderedDict[str, bytes] = OrderedDict()
_lock = threading.Lock()


class OtherVersion(Exception):
    """The worker runs other versions than the caller. Its argument says which."""


@cache
def versions() -> str:
    """All that must be the same at both ends."""
    core, digest = Path(__file__).parents[1], hashlib.sha256()
    for name in sorted(path.relative_to(core).as_posix() for path in core.rglob("[!.]*.py")):
        # Git may change the line ends on Windows.
        digest.update(name.encode() + (core / name).read_bytes().replace(b"\r\n", b"\n"))
    return (
        f"Standpipe {VERSION} ({digest.hexdigest()[:8]}), "
        f"epanet-plus {version('epanet-plus')}, distributed {version('distributed')}"
    )


@cache
def _pool() -> Pool:
    # A nanny's worker is a daemon, which may have no children lest they outlive it. These do not.
    multiprocessing.current_process().daemon = False
    return Pool()


def run(wanted: str, recipe: bytes | None, *fields: Any) -> list[Part] | None:
    """The task's parts, or None if this worker needs the recipe."""
    if wanted != versions():  # it may have joined after the cluster was checked
        raise OtherVersion(versions())
    task = Task(*fields)
    with _lock:
        recipe = recipe or _recipes.get(task.job)
        if recipe is None:
            return None
        _recipes[task.job] = recipe
        _recipes.move_to_end(task.job)
        if len(_recipes) > _KEPT_RECIPES:
            _recipes.popitem(last=False)
        pool = _pool()
    return pool.run(task, recipe, threading.Event())


def rest() -> None:
    """Give back the memory of a study that has ended. Another's is rebuilt as it is needed."""
    with _lock:
        _recipes.clear()
        _pool().end_idle()
