"""Finds the engine's processes by a mark in their environment, as an orphan has no parent to ask."""

import os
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
