"""Finds the engine's processes by a mark in their environment, as an orphan has no parent to ask."""

import os
import signal
from contextlib import suppress
from pathlib import Path

# Set after this process began, so it shows in its children alone.
os.environ["STARTED_BY_TEST"] = str(os.getpid())


def engine_processes():
    """Their ids, each with the time at which it started."""
    found = {}
    for path in Path("/proc").glob("[0-9]*"):
        try:
            if f"STARTED_BY_TEST={os.getpid()}\0".encode() in (path / "environ").read_bytes():
                found[int(path.name)] = int(
                    (path / "stat").read_text().rpartition(")")[2].split()[19]
                )
        except OSError:
            continue
    return found


def _with(words):
    found = {}
    for pid, started in engine_processes().items():
        with suppress(OSError):
            if words in Path(f"/proc/{pid}/cmdline").read_bytes():
                found[pid] = started
    return found


def engines():
    """Those that take the plugin's commands, and stay between them."""
    return _with(b"launch.py\0serve")


def workers():
    return _with(b"popen_loky")


def kill_engine():
    """Returns the ids of those that it killed."""
    for pid in (killed := set(engines())):
        os.kill(pid, signal.SIGKILL)
    return killed
