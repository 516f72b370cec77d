"""The life of a worker process: it builds evaluators and runs items, until its parent is gone."""

from __future__ import annotations

import faulthandler
import multiprocessing
import os
import shutil
import sys
import tempfile
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from copy import copy
from importlib import import_module
from pathlib import Path
from typing import Any

import cloudpickle

from .tasks import Part

SLICE_S = 0.5  # it answers this often, so a long silence is that of a single item
_ORPHAN_PATIENCE = 3  # times the parent's
_WATCH_S = 0.2

_evaluators: dict[str, Any] = {}
_has_files = threading.Lock()


def serve(connection: Any, parent_pid: int, modules: tuple[str, ...]) -> None:
    threading.Thread(target=_end_with_parent, args=(parent_pid,), daemon=True).start()
    for name in modules:
        import_module(name)
    nowhere = os.open(os.devnull, os.O_WRONLY)
    with suppress(EOFError, OSError):
        connection.send(Part(0, None))
        while True:
            limit_s, function, arguments = connection.recv()
            # A hang in EPANET holds the GIL. If the parent is gone too, only this timer ends it.
            faulthandler.dump_traceback_later(_ORPHAN_PATIENCE * limit_s, exit=True, file=nowhere)
            try:
                answer = cloudpickle.dumps(function(connection.recv(), *arguments))
            except Exception as error:
                answer = cloudpickle.dumps(Part(0, [], error=_sendable(error)))
            faulthandler.cancel_dump_traceback_later()
            connection.send_bytes(answer)


def load(
    recipe: tuple[Callable[[Any], Any], Any], job: str, in_place_of: str | None, scratch: Path
) -> Part:
    if in_place_of is not None:
        _evaluators.pop(in_place_of).close()
    build, argument = recipe
    started = time.perf_counter()
    with _temporary_files_in(scratch):
        _evaluators[job] = build(argument)
    return Part(0, None, time.perf_counter() - started)


def evaluate(items: list[tuple[Any, ...]], job: str, name: str, first: int, end: int) -> Part:
    """As many of those items as fit in a slice of time, and at least one."""
    method = getattr(_evaluators[job], name)
    results, raised, longest_s = [], None, 0.0
    started = now = time.perf_counter()
    for item in items[first:end]:
        try:
            results.append(method(*item))
        except Exception as error:
            raised = _sendable(error)
            break
        before, now = now, time.perf_counter()
        longest_s = max(longest_s, now - before)
        if now - started > SLICE_S:
            break
    return Part(len(results), results, now - started, longest_s, raised)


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
    """Keeps EPANET's files in a folder that the parent removes if this process is killed."""
    with _has_files:
        scratch.mkdir(mode=0o700, exist_ok=True)
        usual, tempfile.tempdir = tempfile.tempdir, str(scratch)
        try:
            yield
        finally:
            tempfile.tempdir = usual
            shutil.rmtree(scratch, ignore_errors=True)


def _sendable(error: Exception) -> Exception:
    error.add_note("In a worker:\n" + "".join(traceback.format_tb(error.__traceback__)))
    try:
        cloudpickle.dumps(copy(error))  # copying rebuilds it as the parent will
    except Exception:
        return RuntimeError(f"{type(error).__name__}: {error}")
    return error
