"""The life of a worker process: it builds evaluators and runs items, until its parent is gone."""

from __future__ import annotations

import faulthandler
import multiprocessing
import os
import pickle
import shutil
import sys
import tempfile
import threading
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from .tasks import Part, Task

SLICE_S = 0.5  # it answers this often, so a long silence is that of a single item
_ORPHAN_PATIENCE = 3  # times the parent's
_WATCH_S = 0.2

_evaluators: dict[str, Any] = {}
_has_files = threading.Lock()


def serve(connection: Any, parent_pid: int) -> None:
    threading.Thread(target=_end_with_parent, args=(parent_pid,), daemon=True).start()
    nowhere = os.open(os.devnull, os.O_WRONLY)
    with suppress(EOFError, OSError):
        connection.send(Part(0, None))
        while True:
            limit_s, function, arguments = connection.recv()
            # A hang in EPANET holds the GIL. If the parent is gone too, only this timer ends it.
            faulthandler.dump_traceback_later(_ORPHAN_PATIENCE * limit_s, exit=True, file=nowhere)
            try:
                answer = function(*arguments)
            except Exception as error:
                answer = Part(0, pickle.dumps([]), error=_pickled(error))
            faulthandler.cancel_dump_traceback_later()
            connection.send(answer)


def load(job: str, recipe: bytes, in_place_of: str | None, scratch: Path) -> Part:
    if in_place_of is not None:
        _evaluators.pop(in_place_of).close()
    build, argument = pickle.loads(recipe)  # noqa: S301
    started = time.perf_counter()
    with _temporary_files_in(scratch):
        _evaluators[job] = build(argument)
    return Part(0, None, time.perf_counter() - started)


def evaluate(task: Task, first: int, end: int) -> Part:
    """As many of those items as fit in a slice of time, and at least one."""
    method = getattr(_evaluators[task.job], task.method)
    items = pickle.loads(task.items)[first:end]  # noqa: S301
    results, raised, longest_s = [], None, 0.0
    started = now = time.perf_counter()
    for item in items:
        try:
            results.append(method(*item))
        except Exception as error:
            raised = _pickled(error)
            break
        before, now = now, time.perf_counter()
        longest_s = max(longest_s, now - before)
        if now - started > SLICE_S:
            break
    return Part(len(results), pickle.dumps(results), now - started, longest_s, raised)


def _end_with_parent(parent_pid: int) -> None:
    if sys.platform == "win32" and (parent := multiprocessing.parent_process()):
        parent.join()
    else:
        while os.getppid() == parent_pid:
            time.sleep(_WATCH_S)
    with _has_files:
        os._exit(1)


@contextmanager
def _temporary_files_in(scratch: Path) -> Iterator[None]:
    """EPANET reads a network from a file. The parent removes this folder if we are killed."""
    with _has_files:
        scratch.mkdir(mode=0o700, exist_ok=True)
        usual, tempfile.tempdir = tempfile.tempdir, str(scratch)
        try:
            yield
        finally:
            tempfile.tempdir = usual
            shutil.rmtree(scratch, ignore_errors=True)


def _pickled(error: Exception) -> bytes:
    error.add_note("In a worker:\n" + "".join(traceback.format_tb(error.__traceback__)))
    try:
        pickle.loads(pickled := pickle.dumps(error))  # noqa: S301
    except Exception:
        return pickle.dumps(RuntimeError(f"{type(error).__name__}: {error}"))
    return pickled
