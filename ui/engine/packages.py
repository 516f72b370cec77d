"""Installs the pinned packages in an environment, and first pip itself."""

from __future__ import annotations

import hashlib
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import quote

from qgis.core import (
    QgsBlockingNetworkRequest,
    QgsFeedback,
    QgsNetworkAccessManager,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkProxy, QNetworkProxyQuery, QNetworkRequest

from ..resources import REQUIREMENTS
from ..result import Refusal
from ..wording import tr
from .process import Finished, run_program
from .venv import python_in

_INDEX = "https://pypi.org/simple/"
_WHEEL = "pip-25.2-py3-none-any.whl"
_SHA256 = (
    "6d67a2b4e7f14d8b31b8b52648866fa717f45a1eb70e83002f4331d07e953717"  # pragma: allowlist secret
)
# Where one of these has no wheel, it is built. WNTR is built without its C++ parts, which serve
# only its own simulator, and so needs no compiler. EPANET-PLUS does need one.
_WNTR, _EPANET = "wntr", "epanet-plus"
_WITHOUT_CPP = "--config-settings=--global-option=--no-build"


def install_packages(folder: Path, wheels: Path | None, feedback: QgsProcessingFeedback) -> None:
    """Raises Refusal. With a folder of `wheels`, it needs no internet."""
    pins = [line for line in REQUIREMENTS.read_text("utf-8").splitlines() if "==" in line]
    names = [pin.partition("==")[0] for pin in pins]
    command = [*_pip(folder, wheels, feedback), "install", "--no-input", "--no-deps"]
    command += ["--disable-pip-version-check", "--prefer-binary"]
    command += [f"--only-binary={name}" for name in names if name not in (_WNTR, _EPANET)]
    command += ["--no-index", "--find-links", wheels] if wheels else []
    variables = {} if wheels else _proxy_variables(_INDEX)
    progress = _Progress(folder, len(pins), feedback)
    apart = [pin for pin in pins if pin.startswith(f"{_WNTR}==")]
    steps = [[pin for pin in pins if pin not in apart], *([_WITHOUT_CPP, pin] for pin in apart)]
    for step in steps:
        finished = run_program(
            [*command, *step], feedback, progress.read, progress.show, variables=variables
        )
        if feedback.isCanceled():
            return
        if not finished.ok:
            raise Refusal(remedy(finished, progress.errors, is_offline=wheels is not None))


def remedy(finished: Finished, errors: Sequence[str] = (), *, is_offline: bool = False) -> str:
    """What to do about a step of the set-up that failed, and then its own last words."""
    said = "\n".join(errors)
    lacking = re.search(r"No matching distribution found for ([\w.-]+)", said)
    was_reached = "from versions: none" not in said and "Retrying" not in said  # the index
    if re.search(r"Failed (building wheel for|to build) '?epanet", said):
        text = tr("Install a C compiler, and press Install again: on a Mac, run {command}.")
        text = text.format(command="xcode-select --install")
    elif lacking and is_offline:
        text = tr("Add the wheel of {package} for this system and Python to the folder.")
        text = text.format(package=lacking[1])
    elif lacking and was_reached and sys.platform == "darwin":
        text = tr("Install macOS 15 or later, as {package} is not built for this one.")
        text = text.format(package=lacking[1])
    elif lacking and was_reached:
        text = tr("Install Python 3.13 for x86-64, as {package} is not built for this one.")
        text = text.format(package=lacking[1])
    else:
        text = tr("The set-up failed. Check the internet connection and the free disk space.")
    return f"{text}\n{finished.last_lines}"


class _Progress:
    """Follows pip's output, for the progress bar and for its errors."""

    def __init__(self, folder: Path, wanted: int, feedback: QgsProcessingFeedback) -> None:
        self._folder, self._wanted, self._feedback = folder, wanted, feedback
        self._fetched = 0
        self.errors: list[str] = []

    def read(self, line: str) -> None:
        if line.startswith(("Collecting ", "Processing ")):
            self._fetched += 1
            package = Path(line.split()[1]).name.partition("-")[0]
            self._feedback.setProgressText(tr("Downloading {package}").format(package=package))
        elif line.startswith("Installing collected"):
            self._feedback.setProgressText(tr("Installing the packages"))
        elif line.startswith(("ERROR", "Failed", "WARNING: Retrying")):
            self.errors.append(line)

    def show(self) -> None:
        """pip says nothing while it installs, so what has arrived is counted."""
        patterns = ("lib/*/site-packages/*.dist-info", "Lib/site-packages/*.dist-info")
        count = sum(len(list(self._folder.glob(pattern))) for pattern in patterns)
        fetched, installed = (min(n / self._wanted, 1) for n in (self._fetched, count))
        self._feedback.setProgress(5 + 40 * fetched + 45 * installed)


def _pip(folder: Path, wheels: Path | None, feedback: QgsFeedback) -> list[str | Path]:
    """The command that runs it. Flatpak's Python, and Debian's alone, have no pip to give."""
    python = python_in(folder)
    if run_program([python, "-I", "-m", "ensurepip"], feedback).ok:
        return [python, "-I", "-u", "-X", "utf8", "-m", "pip"]
    return [python, "-I", "-u", "-X", "utf8", _pip_wheel(folder, wheels, feedback) / "pip"]


def _get(url: QUrl, feedback: QgsFeedback) -> bytes:
    request = QgsBlockingNetworkRequest()
    request.get(QNetworkRequest(url), False, feedback)
    return bytes(request.reply().content())


def _pip_wheel(into: Path, offline: Path | None, feedback: QgsFeedback) -> Path:
    """Python can run pip straight from its wheel."""
    if offline is not None:
        if found := sorted(offline.glob("pip-*.whl")):
            return found[-1]
    else:
        page = QUrl(f"{_INDEX}pip/")
        listing = _get(page, feedback).decode(errors="replace")
        if link := re.search(rf'href="([^"#]*{re.escape(_WHEEL)})', listing):
            data = _get(page.resolved(QUrl(link[1])), feedback)
            if hashlib.sha256(data).hexdigest() == _SHA256:
                (into / _WHEEL).write_bytes(data)
                return into / _WHEEL
    raise Refusal(
        tr("This Python has no pip, and none could be fetched. Install offline, with pip's wheel.")
    )


def _proxy_variables(url: str) -> dict[str, str]:
    """QGIS's proxy for pip. In variables, as anyone can see a password in a command line."""
    factory = QgsNetworkAccessManager.instance().proxyFactory()
    proxy = next(iter(factory.queryProxy(QNetworkProxyQuery(QUrl(url)))), QNetworkProxy())
    kinds = QNetworkProxy.ProxyType
    if proxy.type() not in (kinds.HttpProxy, kinds.HttpCachingProxy) or not proxy.hostName():
        return {}
    login = f"{quote(proxy.user(), '')}:{quote(proxy.password(), '')}@" if proxy.user() else ""
    address = f"http://{login}{proxy.hostName()}:{proxy.port()}"
    return dict.fromkeys(("http_proxy", "https_proxy", "HTTP_PROXY", "HTTPS_PROXY"), address)
