"""Puts the result files into their folder together, or not at all."""

from __future__ import annotations

import os
import shutil
import time
import uuid
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from ..scratch import reason, try_writing
from ..spec.commands import RESULT_FILES, RESULT_GPKG, RESULT_SURFACE, SCENARIO_FILE
from ..spec.problems import InputError, Problem, problem
from ..spec.text import listing
from .ownership import scenario_files, users_files

# A complete set of new files is renamed to this, then moved out one by one. Only one run can hold
# the name, so it is a lock; and if that run is killed, the next one finishes the move for it.
_READY = ".standpipe-ready"
_STAGING = ".standpipe-staging-"
_GONE = "no-"  # before a name in such a set, it says that an earlier run's file must go
_NAMES = (RESULT_SURFACE, *RESULT_FILES)  # the summary comes last
# An old file's journal would corrupt the new one, and its statistics and overviews misdraw it.
_SIDECARS = {RESULT_GPKG: ("-wal", "-shm"), RESULT_SURFACE: (".aux.xml", ".ovr")}
_DEAD_AFTER_S = 5.0
_LITTER_AFTER_S = 3600.0


def check_folder(folder: Path, inputs: Iterable[Path]) -> list[Problem]:
    """Before the work, and leaving no trace, so that a refused run creates nothing."""
    try:
        targets = [folder / name for name in (*scenario_files(folder), *_NAMES)]
        for given in inputs:
            # In a folder of layers, a result.gpkg would become a second copy of every layer.
            if given.exists() and any(t.exists() and t.samefile(given) for t in (folder, *targets)):
                return [problem("output_is_input", str(given))]
        try_writing(folder)
        for target in filter(Path.exists, targets):
            target.open("r+b").close()
            target.replace(target)  # which Windows refuses while QGIS or Excel has the file open
        # A run that is moving its files in, or was killed at it, has found the folder free.
        if not (folder / _READY).exists() and (own := users_files(folder)):
            return [problem("output_taken", str(folder), found=listing(own))]
    except OSError as error:
        return [_unwritable(folder, error)]
    return []


def _unwritable(folder: Path, error: OSError) -> Problem:
    """The refusal, which names the result file that the error is about, if any."""
    name = Path(error.filename or "").name
    place = folder / name if name in _NAMES else folder
    return problem("output_unwritable", str(place), detail=reason(error))


def publish(files: Mapping[str, bytes], folder: Path) -> None:
    """An earlier run's surface and scenarios are removed. Other files are left alone."""
    staging = folder / f"{_STAGING}{uuid.uuid4().hex}"
    try:
        _write(files, staging)
        for name in {RESULT_SURFACE, *scenario_files(folder)} - files.keys():
            (staging / f"{_GONE}{name}").touch()
        _take_turn(staging, folder)
        if held := _swap(folder, keep_in=staging):
            # During the search, a file was opened or put there. The search is not to be lost.
            _write(files, staging := staging.with_name(f"{staging.name}-kept"))
            kept = staging.rename(folder / f"new-results-{uuid.uuid4().hex[:6]}")
            raise InputError([problem("output_set_aside", str(kept), found=listing(held))])
    except OSError as error:
        raise InputError([_unwritable(folder, error)]) from error
    finally:
        shutil.rmtree(staging, ignore_errors=True)
    for litter in folder.glob(f"{_STAGING}*"):
        with suppress(OSError):
            if time.time() - litter.stat().st_mtime > _LITTER_AFTER_S:
                shutil.rmtree(litter)


def _write(files: Mapping[str, bytes], folder: Path) -> None:
    folder.mkdir(parents=True)
    for name, data in files.items():
        try:
            with (folder / name).open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            raise OSError(error.errno, error.strerror or str(error), name) from error


def _take_turn(staging: Path, folder: Path) -> None:
    ready, started = folder / _READY, time.monotonic()
    (staging / "held").touch()  # a rename may replace an empty folder, so it must never be empty
    while True:
        try:
            staging.rename(ready)
        except OSError:
            waited_s = time.monotonic() - started
            if waited_s > 2 * _DEAD_AFTER_S:
                raise
            if waited_s > _DEAD_AFTER_S:
                _move_out(ready, folder)
                shutil.rmtree(ready, ignore_errors=True)
            time.sleep(0.02)
        else:
            return


def _swap(folder: Path, keep_in: Path) -> list[str]:
    """Returns the files that may not or cannot be replaced. With any, nothing has changed."""
    ready = folder / _READY
    try:
        names = _names(ready)
        if own := users_files(folder, names):
            return own
        keep_in.mkdir()
        kept = [name for name in names if (folder / name).exists()]
        for name in kept:
            shutil.copyfile(folder / name, keep_in / name)
        try:
            _move_out(ready, folder)
        except BaseException as error:
            for name in (each for each in names if not _is_waiting(ready, each)):
                if name in kept:
                    (keep_in / name).replace(folder / name)
                else:
                    (folder / name).unlink(missing_ok=True)
            if isinstance(error, PermissionError):
                return [Path(error.filename or folder).name]
            raise
    finally:
        shutil.rmtree(ready, ignore_errors=True)
        shutil.rmtree(keep_in, ignore_errors=True)
    return []


def _names(ready: Path) -> list[str]:
    """The files that a set brings or removes, in the order in which it does."""
    waiting = (each.name.removeprefix(_GONE) for each in ready.glob("*.inp"))
    return [*sorted(filter(SCENARIO_FILE.fullmatch, waiting)), *_NAMES]


def _is_waiting(ready: Path, name: str) -> bool:
    return (ready / name).exists() or (ready / f"{_GONE}{name}").exists()


def _move_out(ready: Path, folder: Path) -> None:
    for name in (each for each in _names(ready) if _is_waiting(ready, each)):
        if (ready / name).exists():
            (ready / name).replace(folder / name)
        else:
            (folder / name).unlink(missing_ok=True)
            (ready / f"{_GONE}{name}").unlink()
        for ending in _SIDECARS.get(name, ()):
            (folder / (name + ending)).unlink(missing_ok=True)
