"""The Python environment of the engine's dependencies. Nothing is installed in QGIS's own."""

from __future__ import annotations

import hashlib
import os
import shutil
import tempfile
from pathlib import Path

from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsSettings
from qgis.PyQt.QtCore import QLockFile

from ...core.spec.declared import MAIN_METHOD
from ..resources import EXAMPLE_TOWN, REQUIREMENTS, data_folder
from ..wording import tr
from . import venv
from .client import run_engine
from .interpreters import find_python
from .packages import install_packages, remedy
from .warm import close_idle_engine

_OWN_PYTHON_KEY = "standpipe/python"
_OWN_PYTHON_VARIABLE = "STANDPIPE_PYTHON"


def _folder() -> Path:
    return data_folder() / "engine"


def _pins_digest() -> str:
    return hashlib.sha256(REQUIREMENTS.read_bytes()).hexdigest()


def _is_tested() -> bool:
    proof = _folder() / "tested"
    return proof.is_file() and proof.read_text() == _pins_digest()


def engine_python() -> Path | None:
    """The interpreter to run the engine with. None until one has passed the test solve."""
    own = os.environ.get(_OWN_PYTHON_VARIABLE) or QgsSettings().value(_OWN_PYTHON_KEY, "")
    if own:
        return Path(own) if Path(own).is_file() else None
    return venv.python_in(_folder()) if _is_tested() and venv.has_its_python(_folder()) else None


def use_own_python(python: Path, feedback: QgsProcessingFeedback) -> None:
    close_idle_engine()  # which may have the packages that the user has since changed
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
        close_idle_engine()
        _create(feedback)
        install_packages(_folder(), wheels, feedback)
        _check_not_cancelled(feedback)
        _test_solve(python := venv.python_in(_folder()), feedback)
        (_folder() / "tested").write_text(_pins_digest())
        QgsSettings().remove(_OWN_PYTHON_KEY)
    finally:
        lock.unlock()
    return python


def _create(feedback: QgsProcessingFeedback) -> None:
    feedback.setProgressText(tr("Looking for Python"))
    base = find_python(feedback)
    _check_not_cancelled(feedback)
    if base is None:
        raise QgsProcessingException(
            tr("Install Python 3.13, from python.org or your system's packages, and try again.")
        )
    # After an update of QGIS, the packages need not be fetched again.
    if not (is_orphaned() and venv.suits(_folder(), base)):
        shutil.rmtree(_folder(), ignore_errors=True)
    (_folder() / "tested").unlink(missing_ok=True)
    feedback.setProgressText(tr("Creating the environment"))
    finished = venv.create(base, _folder(), feedback)
    _check_not_cancelled(feedback)
    if not finished.ok:
        raise QgsProcessingException(remedy(finished))


def remove() -> None:
    """An environment of the user's own is only forgotten."""
    close_idle_engine()
    shutil.rmtree(_folder(), ignore_errors=True)
    QgsSettings().remove(_OWN_PYTHON_KEY)


def is_outdated() -> bool:
    """It was installed, but for another release of the plugin, or not to the end."""
    return _folder().exists() and engine_python() is None


def is_orphaned() -> bool:
    """It is whole, but the Python that it was built on has gone."""
    return _is_tested() and not venv.has_its_python(_folder())


def _check_not_cancelled(feedback: QgsProcessingFeedback) -> None:
    if feedback.isCanceled():
        raise QgsProcessingException(tr("The set-up was cancelled."))


def _test_solve(python: Path, feedback: QgsProcessingFeedback) -> None:
    """The main job, briefly, on the example town. That needs every dependency."""
    feedback.setProgressText(tr("Running a test solve"))
    feedback.setProgress(90)
    with tempfile.TemporaryDirectory(prefix="standpipe-") as out:
        settings = ["--set", "search.evaluations=200", "--set", "search.workers=2"]
        arguments: list[str | Path] = [MAIN_METHOD.name, EXAMPLE_TOWN, *settings, "--out", out]
        answer = run_engine(python, arguments, feedback)
    _check_not_cancelled(feedback)
    if not (answer.summary and answer.summary["feasible"]):
        raise QgsProcessingException(
            tr(
                "The test solve failed in {python}. It must be Python 3.11 to 3.14, with the "
                "packages listed in {requirements}.\n{detail}"
            ).format(python=python, requirements=REQUIREMENTS, detail=answer.failure)
        )
    feedback.setProgress(100)
