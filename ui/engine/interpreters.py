"""Finds a Python to build the engine's environment on, and the proxy that pip needs."""

from __future__ import annotations

import shutil
import sys
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import quote

from qgis.core import QgsFeedback, QgsNetworkAccessManager
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkProxy, QNetworkProxyQuery

from .process import run_program

_MINOR_VERSIONS = (13, 12, 11)
_PROBE = f"import sys, venv; sys.exit(sys.version_info[1] not in {_MINOR_VERSIONS})"
_HAS_PIP = "import ensurepip"


def likely_places(platform: str, prefix: Path, program: Path, home: Path) -> Iterator[Path]:
    """`prefix` is that of QGIS's Python. `program` is sys.executable, often QGIS itself."""
    names = [*(f"python3.{minor}" for minor in _MINOR_VERSIONS), "python3"]
    if platform == "win32":
        yield prefix / "python.exe"  # OSGeo4W and the standalone installer: apps/Python312
        for minor in _MINOR_VERSIONS:
            yield program.parent.parent / "apps" / f"Python3{minor}" / "python.exe"
            yield home / "AppData/Local/Programs/Python" / f"Python3{minor}" / "python.exe"
        return
    folders = [prefix / "bin"]  # also Flatpak's, which is the runtime's /usr/bin
    if platform == "darwin":
        # QGIS's own comes last: signed, it may refuse other people's compiled modules.
        framework = Path("/Library/Frameworks/Python.framework/Versions")
        outside = [Path("/opt/homebrew/bin"), Path("/usr/local/bin")]
        outside += [framework / f"3.{minor}" / "bin" for minor in _MINOR_VERSIONS]
        folders = [*outside, program.parent / "bin", program.parent, *folders]
    yield from (folder / name for folder in folders for name in names)


def find_python(feedback: QgsFeedback) -> tuple[Path, bool] | None:
    """A Python of the right version, and whether it can install its own pip, as is preferred."""
    names = [*(f"python3.{minor}" for minor in _MINOR_VERSIONS), "python3", "python"]
    places = likely_places(
        sys.platform, Path(sys.base_exec_prefix), Path(sys.executable), Path.home()
    )
    without_pip = None
    for python in dict.fromkeys([*places, *(Path(p) for p in map(shutil.which, names) if p)]):
        if python.is_file() and run_program([python, "-I", "-c", _PROBE], feedback).ok:
            if run_program([python, "-I", "-c", _HAS_PIP], feedback).ok:
                return python, True
            without_pip = without_pip or (python, False)
    return without_pip


def proxy_variables(url: str) -> dict[str, str]:
    """QGIS's proxy for pip. In variables, as anyone can see a password in a command line."""
    factory = QgsNetworkAccessManager.instance().proxyFactory()
    proxy = next(iter(factory.queryProxy(QNetworkProxyQuery(QUrl(url)))), QNetworkProxy())
    kinds = QNetworkProxy.ProxyType
    if proxy.type() not in (kinds.HttpProxy, kinds.HttpCachingProxy) or not proxy.hostName():
        return {}
    login = f"{quote(proxy.user(), '')}:{quote(proxy.password(), '')}@" if proxy.user() else ""
    address = f"http://{login}{proxy.hostName()}:{proxy.port()}"
    return dict.fromkeys(("http_proxy", "https_proxy", "HTTP_PROXY", "HTTPS_PROXY"), address)
