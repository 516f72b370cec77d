"""The Python environment of the engine's dependencies. Nothing is installed in QGIS's own."""

from __future__ import annotations

import hashlib
import os
import shutil
import tempfile
from pathlib import Path

from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsSettings
from qgis.PyQt.QtCore import QLockFile

from ..resources import EXAMPLE_TOWN, REQUIREMENTS, data_folder
from ..wording import tr
from .client import run_engine
from .interpreters import find_python, proxy_variables
from .pip_wheel import INDEX, pip_wheel
from .process import Finished, run_program

_OWN_PYTHON_KEY = "standpipe/python"
_OWN_PYTHON_VARIABLE = "STANDPIPE_PYTHON"


def _folder() -> Path:
    return data_folder() / "engine"


def _managed_python() -> Path:
    return _folder() / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def _pins_digest() -> str:
    return hashlib.sha256(REQUIREMENTS.read_bytes()).hexdigest()


def engine_python() -> Path | None:
    """The interpreter to run the engine with. None until one has passed the test solve."""
    own = os.environ.get(_OWN_PYTHON_VARIABLE) or QgsSettings().value(_OWN_PYTHON_KEY, "")
    if own:
        return Path(own) if Path(own).is_file() else None
    proof = _folder() / "tested"
    is_ready = proof.is_file() and proof.read_text() == _pins_digest()
    return _managed_python() if is_ready and _managed_python().is_file() else None


def use_own_python(python: Path, feedback: QgsProcessingFeedback) -> None:
    _test_solve(python, feedback)
    QgsSettings().setValue(_OWN_PYTHON_KEY, str(python))


def install(feedback: QgsProcessingFeedback, wheels: Path | None = None) -> Path:
    """Build the environment from nothing, which also repairs or upgrades it.

    With a folder of `wheels`, it needs no internet.
    """
    data_folder().mkdir(parents=True, exist_ok=True)
    lock = QLockFile(str(data_folder() / "engine.lock"))
    lock.setStaleLockTime(0)
    if not lock.tryLock():
        raise QgsProcessingException(
            tr("The engine is already being set up. Wait for that to end.")
        )
    try:
        _install_packages(_create(feedback, wheels), wheels, feedback)
        _test_solve(_managed_python(), feedback)
        (_folder() / "tested").write_text(_pins_digest())
        QgsSettings().remove(_OWN_PYTHON_KEY)
    finally:
        lock.unlock()
    return _managed_python()


def _create(feedback: QgsProcessingFeedback, wheels: Path | None) -> list[str | Path]:
    """An empty environment. Returns the command that runs pip in it."""
    feedback.setProgressText(tr("Looking for Python"))
    found = find_python(feedback)
    _check_not_cancelled(feedback)
    if found is None:
        raise QgsProcessingException(
            tr("No Python from 3.11 to 3.13 was found. Install one, and try again.")
        )
    base, has_pip = found
    shutil.rmtree(_folder(), ignore_errors=True)
    feedback.setProgressText(tr("Creating the environment"))
    bare = [] if has_pip else ["--without-pip"]
    _check_step(run_program([base, "-I", "-m", "venv", *bare, _folder()], feedback), feedback)
    pip: list[str | Path] = (
        ["-m", "pip"] if has_pip else [pip_wheel(_folder(), wheels, feedback) / "pip"]
    )
    return [_managed_python(), "-I", "-u", *pip]


def remove() -> None:
    """An environment of the user's own is only forgotten."""
    shutil.rmtree(_folder(), ignore_errors=True)
    QgsSettings().remove(_OWN_PYTHON_KEY)


def is_outdated() -> bool:
    """It was installed, but for another release of the plugin, or not to the end."""
    return _folder().exists() and engine_python() is None


def _check_not_cancelled(feedback: QgsProcessingFeedback) -> None:
    if feedback.isCanceled():
        raise QgsProcessingException(tr("The set-up was cancelled."))


def _check_step(finished: Finished, feedback: QgsProcessingFeedback) -> None:
    _check_not_cancelled(feedback)
    if not finished.ok:
        message = tr("The set-up failed. Check the internet connection and the free disk space.")
        raise QgsProcessingException(f"{message}\n{finished.last_lines}")


def _install_packages(
    pip: list[str | Path], wheels: Path | None, feedback: QgsProcessingFeedback
) -> None:
    wanted = REQUIREMENTS.read_text().count("==")
    fetched = 0

    def on_line(line: str) -> None:
        nonlocal fetched
        if line.startswith(("Collecting ", "Processing ")) and fetched < wanted:
            fetched += 1
            feedback.setProgressText(
                tr("Downloading {package}").format(
                    package=Path(line.split()[1]).name.partition("-")[0]
                )
            )
        elif line.startswith("Installing collected"):
            feedback.setProgressText(tr("Installing the packages"))

    def on_wait() -> None:
        # pip says nothing while it installs, so count what has arrived.
        patterns = ("lib/*/site-packages/*.dist-info", "Lib/site-packages/*.dist-info")
        installed = sum(len(list(_folder().glob(pattern))) for pattern in patterns)
        feedback.setProgress(5 + 40 * min(fetched / wanted, 1) + 45 * min(installed / wanted, 1))

    options = ["--no-input", "--disable-pip-version-check", "--only-binary=:all:"]
    offline: list[str | Path] = ["--no-index", "--find-links", wheels] if wheels else []
    command = [*pip, "install", *options, *offline, "-r", REQUIREMENTS]
    variables = {} if wheels else proxy_variables(INDEX)
    _check_step(run_program(command, feedback, on_line, on_wait, variables=variables), feedback)


def _test_solve(python: Path, feedback: QgsProcessingFeedback) -> None:
    """The main job, briefly, on the example town. That needs every dependency."""
    feedback.setProgressText(tr("Running a test solve"))
    feedback.setProgress(90)
    with tempfile.TemporaryDirectory(prefix="standpipe-") as out:
        settings = ["--set", "search.evaluations=200", "--set", "search.workers=2"]
        answer = run_engine(python, ["optimise", EXAMPLE_TOWN, *settings, "--out", out], feedback)
    _check_not_cancelled(feedback)
    if not (answer.summary and answer.summary["feasible"]):
        raise QgsProcessingException(
            tr(
                "The test solve failed in {python}. It must be Python 3.11 to 3.13, with the "
                "packages listed in {requirements}.\n{detail}"
            ).format(python=python, requirements=REQUIREMENTS, detail=answer.failure)
        )
    feedback.setProgress(100)
