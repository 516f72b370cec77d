"""Keeps an engine's process alive between runs, so that a question need not wait for its start."""

from __future__ import annotations

import atexit
import json
import os
import tempfile
import threading
import time
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any

from qgis.PyQt.QtCore import QProcess, QThread

from ..resources import ROOT
from .process import Output, start_program

ENDED = '{"event": "ended"'  # how the last line of each answer begins
GRACE_S = 60.0  # after a stop, to verify and write the best design so far
_LAUNCHER = ROOT / "core" / "launch.py"
_POLL_MS, _IDLE_GRACE_S = 10, 2.0
_START_S = 3.0  # about what a new one takes, and so the longest wait for one that is stopping
_CLOSE, _KILL = b"close", b"kill"


class EngineProcess(QThread):
    """One process, and the thread that owns it: a QProcess can be used from no other.

    Any thread may ask it something, and take its lines. None among them is the end of the process.
    """

    def __init__(self, python: Path) -> None:
        super().__init__()
        self.key = _key(python)
        self.lines: SimpleQueue[str | None] = SimpleQueue()
        self.is_closed = False  # for good, so that nothing is to be run again in its place
        self.has_waited = False  # so it may have died unnoticed
        self.is_stopping = False  # so it will soon be free
        self._python = python
        self._orders: SimpleQueue[bytes] = SimpleQueue()

    def send(self, request: Mapping[str, Any]) -> None:
        self._orders.put(json.dumps(request).encode() + b"\n")

    def stop(self) -> None:
        self.is_stopping = True
        self.send({"stop": True})

    def close(self) -> None:
        """It stops any run, writes the best that it has, and ends."""
        self.is_closed = True
        self._orders.put(_CLOSE)

    def kill(self) -> None:
        self._orders.put(_KILL)

    def run(self) -> None:
        command: list[str | Path] = [self._python, "-I", _LAUNCHER, "serve"]
        process = start_program(command, folder=tempfile.gettempdir())
        try:
            if process.waitForStarted():
                self._follow(process)
            else:
                self.lines.put(process.errorString())
        finally:
            if process.state() != QProcess.ProcessState.NotRunning:
                process.kill()
                process.waitForFinished()
            self.lines.put(None)

    def _follow(self, process: QProcess) -> None:
        output, is_busy, deadline_s = Output(process), False, float("inf")
        while output.is_open and time.monotonic() < deadline_s:
            with suppress(Empty):  # between runs it sleeps until it is asked something
                order = self._orders.get(block=not is_busy and deadline_s == float("inf"))
                if order is _KILL:
                    return
                if order is _CLOSE:
                    process.closeWriteChannel()
                    deadline_s = time.monotonic() + (GRACE_S if is_busy else _IDLE_GRACE_S)
                else:
                    is_busy = is_busy or b'"arguments"' in order
                    process.write(order)
                    while process.bytesToWrite() and process.waitForBytesWritten():
                        pass
            process.waitForReadyRead(_POLL_MS)
            for line in output.lines():
                is_busy = is_busy and not line.startswith(ENDED)
                self.lines.put(line)


def _key(python: Path) -> tuple[Path, dict[str, str]]:
    """What a process is started with. One that had anything else is not used again."""
    return python, dict(os.environ)


_lock = threading.Condition()
_engines: list[EngineProcess] = []  # Qt aborts if a running thread is collected
_idle: list[EngineProcess] = []  # at most one


def take_engine(python: Path) -> EngineProcess:
    """The one that waits, or else a new one. It is the caller's alone until it is given back."""
    with _lock:
        _lock.wait_for(lambda: _idle or not any(map(_is_nearly_free, _engines)), _START_S)
        _engines[:] = [each for each in _engines if not each.isFinished()]
        if _idle and _idle[0].key == _key(python) and _idle[0] in _engines:
            return _idle.pop()
        if _idle:
            _idle.pop().close()
        atexit.unregister(close_engines)
        atexit.register(close_engines)  # for a script, which unloads no plugin
        _engines.append(engine := EngineProcess(python))
        engine.start()
        return engine


def _is_nearly_free(engine: EngineProcess) -> bool:
    return engine.is_stopping and engine.isRunning() and not engine.is_closed


def give_back(engine: EngineProcess) -> None:
    """It waits for the next run, unless another does so already."""
    with _lock:
        engine.is_stopping = False
        _lock.notify_all()
        if _idle or engine.is_closed:
            engine.close()
        else:
            engine.has_waited = True
            _idle.append(engine)


def warm_up(python: Path | None) -> None:
    """Starts an engine, unless one is there. It returns at once."""
    with _lock:
        if python is not None and not any(e.isRunning() and not e.is_closed for e in _engines):
            give_back(take_engine(python))


def close_idle_engine() -> None:
    """Before its environment changes, as Windows replaces no file that is in use."""
    _end(_idle)


def close_engines() -> None:
    """Ends them all. A search that is under way still writes its best design."""
    _end(_engines)
    atexit.unregister(close_engines)


def _end(engines: list[EngineProcess]) -> None:
    with _lock:
        ending = list(engines)
        for engine in ending:
            engine.close()
        _idle.clear()
    for engine in ending:
        engine.wait()
