"""The engine as the plugin runs it: one process, which takes command after command.

Each line of its input is a request in JSON: {"arguments": [...], "folder": ...}, or {"stop": true}.
When the input ends, as it does if QGIS dies, any run is stopped and the process ends.
"""

from __future__ import annotations

import gc
import json
import os
import threading
from collections.abc import Callable
from contextlib import chdir, suppress
from importlib import import_module
from pathlib import Path
from queue import SimpleQueue
from typing import Any, BinaryIO

from ..spec.commands import EXIT_FAILED
from ..spec.declared import METHODS
from .events import Events
from .memory import Memory

# What the first question would otherwise wait for, beside the API.
_NEEDED = ("scipy.sparse.csgraph", "pyogrio.geopandas")
Request = tuple[dict[str, Any], threading.Event]


def load_libraries() -> None:
    quick = (f"..methods.{each.run.partition(':')[0]}" for each in METHODS.values() if each.tries)
    for module in ("..api", *quick, *_NEEDED):
        import_module(module, __package__)


def serve(run: Callable[[list[str], Events], object]) -> None:
    """Answers requests in turn. `run` takes a command's arguments, and returns its exit status."""
    # On a copy, so that workers do not inherit a pipe that is being read; Windows would hang.
    pipe = os.fdopen(os.dup(0), "rb", buffering=0)
    with Path(os.devnull).open() as nothing:
        os.dup2(nothing.fileno(), 0)
    waiting, memory = SimpleQueue[Request | None](), Memory()
    threading.Thread(target=_listen, args=(pipe, waiting), daemon=True).start()
    while (request := waiting.get()) is not None:
        asked, events = request[0], Events(request[1], memory)
        with chdir(asked["folder"]):  # only meanwhile, as Windows locks a process's folder
            status = run(asked["arguments"], events)
        is_sound = status != EXIT_FAILED  # else nothing that it holds can be trusted
        events.ended(goes_on=is_sound)
        if not is_sound:
            return
        gc.collect()


def _listen(pipe: BinaryIO, waiting: SimpleQueue[Request | None]) -> None:
    stop, unread = threading.Event(), b""
    try:
        with suppress(OSError):
            while chunk := pipe.read(1 << 16):
                *lines, unread = (unread + chunk).split(b"\n")
                for asked in map(json.loads, lines):
                    if "arguments" in asked:
                        waiting.put((asked, stop := threading.Event()))
                    else:
                        stop.set()
    finally:
        stop.set()
        waiting.put(None)
