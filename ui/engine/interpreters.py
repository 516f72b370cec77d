"""Finds a Python to build the engine's environment on."""

from __future__ import annotations

import json
import os
import shutil
import sys
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsFeedback

from .process import run_program

# WNTR has no wheel for 3.14 yet, so that comes last.
MINOR_VERSIONS = (13, 12, 11, 14)
_NAMES = (*(f"python3.{minor}" for minor in MINOR_VERSIONS), "python3", "python")
_PROBE = (
    "import json, os, sys, venv; "
    "print(json.dumps([sys.version_info[1], sys.maxsize > 2**32, os.environ.get('PYTHONHOME')]))"
)


@dataclass(frozen=True)
class Python:
    """An interpreter that was found on this computer."""

    program: Path
    minor: int
    home: Path | None = None  # where its library is, if a wrapper has to tell it that

    @property
    def libraries(self) -> Path | None:
        """OSGeo4W's folder of DLLs, which holds SQLite's and the C++ runtime."""
        apps = self.program.parent.parent
        return apps.with_name("bin") if apps.name == "apps" else None


def likely_places(
    platform: str, prefix: Path, program: Path, variables: Mapping[str, str]
) -> Iterator[Path]:
    """`prefix` is that of QGIS's Python. `program` is sys.executable, often QGIS itself."""
    if platform == "win32":
        yield prefix / "python.exe"  # OSGeo4W and the standalone installer: apps/Python312
        yield from (program.parent.parent / f"apps/Python3{n}/python.exe" for n in MINOR_VERSIONS)
        local = variables.get("LOCALAPPDATA", "")
        # python.org's: for one user, for all users, and from its install manager.
        roots = (f"{local}/Programs/Python", variables.get("PROGRAMFILES", ""))
        for minor in MINOR_VERSIONS:
            yield from (Path(root, f"Python3{minor}", "python.exe") for root in roots)
            yield Path(local, f"Python/pythoncore-3.{minor}-64/python.exe")
        return
    folders = [prefix / "bin"]  # also Flatpak's, which is the runtime's /usr/bin
    if platform == "darwin":
        # QGIS's own comes last: signed, it may refuse other people's compiled modules.
        framework = Path("/Library/Frameworks/Python.framework/Versions")
        outside = [Path("/opt/homebrew/bin"), Path("/usr/local/bin")]
        outside += [framework / f"3.{minor}" / "bin" for minor in MINOR_VERSIONS]
        yield from (folder / name for folder in outside for name in _NAMES)
        yield program.with_name("python")  # the wrapper, without which it finds no library
        folders = [program.parent / "bin", *folders]
    yield from (folder / name for folder in folders for name in _NAMES)


def find_python(feedback: QgsFeedback) -> Python | None:
    """The first that fits, and one for which every package has a wheel if there is one."""
    places = likely_places(
        sys.platform, Path(sys.base_exec_prefix), Path(sys.executable), os.environ
    )
    on_the_path = (Path(found) for found in map(shutil.which, _NAMES) if found)
    last_resort = None
    for program in dict.fromkeys([*places, *on_the_path]):
        python = probe(program, feedback) if program.is_absolute() and program.is_file() else None
        if python and python.minor != MINOR_VERSIONS[-1]:
            return python
        last_resort = last_resort or python
    return last_resort


def probe(program: Path, feedback: QgsFeedback) -> Python | None:
    """None if it is no Python that the engine runs on."""
    # Not with -I, which would drop the PYTHONHOME that a wrapper sets. Before 3.11, -P fails.
    finished = run_program([program, "-s", "-P", "-c", _PROBE], feedback)
    try:
        minor, is_64_bit, home = json.loads(finished.last_lines.rpartition("\n")[2])
    except (ValueError, TypeError):
        return None
    fits = finished.ok and is_64_bit and minor in MINOR_VERSIONS
    return Python(program, minor, Path(home) if home else None) if fits else None
