import base64
import http.server
import subprocess
import threading
import zipfile
from pathlib import Path

import pytest
from qgis.core import (
    QgsNetworkAccessManager,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsSettings,
)
from running import run


def test_an_engine_of_ones_own_is_accepted_only_if_it_works(
    project, engine, example_town, monkeypatch
):
    monkeypatch.delenv("STANDPIPE_PYTHON")
    monkeypatch.setenv("PYTHONHOME", "/nowhere")  # as OSGeo4W sets it, for QGIS's own Python
    with pytest.raises(QgsProcessingException, match=r"(?s)test solve failed.*No module named"):
        run("setupengine", PYTHON="/usr/bin/python3")
    with pytest.raises(QgsProcessingException, match="not set up"):
        run("check", INPUT=str(example_town))
    run("setupengine", PYTHON=str(engine))
    assert run("check", INPUT=str(example_town))["FEASIBLE"]
    QgsSettings().remove("standpipe")


@pytest.mark.parametrize(
    ("platform", "prefix", "program", "wanted"),
    [
        ("win32", "/OSGeo4W/apps/Python312", "/OSGeo4W/bin/qgis-bin.exe", "/OSGeo4W/apps/Python312/python.exe"),
        ("win32", "/OSGeo4W/apps/Python39", "/OSGeo4W/bin/qgis-bin.exe", "/me/AppData/Local/Programs/Python/Python312/python.exe"),
        ("darwin", "/QGIS.app/Contents/MacOS", "/QGIS.app/Contents/MacOS/QGIS", "/QGIS.app/Contents/MacOS/bin/python3"),
        ("darwin", "/QGIS.app/Contents/Frameworks", "/QGIS.app/Contents/MacOS/QGIS", "/opt/homebrew/bin/python3.12"),
        ("linux", "/usr", "/app/bin/qgis", "/usr/bin/python3"),
    ],
)  # fmt: skip
def test_python_is_looked_for_where_each_system_has_it(
    application, platform, prefix, program, wanted
):
    from standpipe.ui.engine.interpreters import likely_places

    places = list(likely_places(platform, Path(prefix), Path(program), Path("/me")))
    assert Path(wanted) in places
    assert Path(program) not in places  # which would start a second QGIS


@pytest.fixture
def environment(application, tmp_path, monkeypatch):
    """The real set-up, but of one tiny package, and so without the test solve."""
    from standpipe.ui.engine import environment

    (tmp_path / "wheels").mkdir()
    with zipfile.ZipFile(tmp_path / "wheels/tiny-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr("tiny.py", "print('tiny')")
        wheel.writestr("tiny-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: tiny\nVersion: 1")
        wheel.writestr("tiny-1.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true")
        wheel.writestr("tiny-1.dist-info/RECORD", "")
    (tmp_path / "pins.txt").write_text("tiny==1\n")
    monkeypatch.delenv("STANDPIPE_PYTHON")
    monkeypatch.setattr(environment, "REQUIREMENTS", tmp_path / "pins.txt")
    monkeypatch.setattr(environment, "_test_solve", lambda *_: None)
    yield environment
    environment.remove()


def test_offline_install_upgrade_and_removal_with_a_python_that_has_no_pip(
    environment, tmp_path, monkeypatch
):
    monkeypatch.setattr(environment, "find_python", lambda _: (Path("/usr/bin/python3"), False))
    with pytest.raises(QgsProcessingException, match="has no pip"):
        run("setupengine", WHEELS=str(tmp_path / "wheels"))
    pip = next(Path("/usr/share/python-wheels").glob("pip-*.whl"))
    (tmp_path / "wheels" / pip.name).write_bytes(pip.read_bytes())
    python = run("setupengine", WHEELS=str(tmp_path / "wheels"))["OUTPUT"]
    assert subprocess.check_output([python, "-m", "tiny"], text=True) == "tiny\n"
    assert environment.engine_python() == Path(python)
    (tmp_path / "pins.txt").write_text("tiny==2\n")  # as a later release of the plugin would
    assert (environment.engine_python(), environment.is_outdated()) == (None, True)
    environment.remove()
    assert not Path(python).parents[1].exists()


def test_pip_goes_through_the_proxy_that_qgis_has(environment, monkeypatch):
    logins = []

    class Proxy(http.server.BaseHTTPRequestHandler):
        def do_CONNECT(self):
            logins.append(base64.b64decode(self.headers["Proxy-Authorization"].split()[1]))
            self.send_error(502)

        do_GET = do_CONNECT

    server = http.server.HTTPServer(("127.0.0.1", 0), Proxy)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    monkeypatch.setenv("PIP_RETRIES", "0")
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.delenv(name, raising=False)
    proxy = {"Enabled": True, "Type": "HttpProxy", "Host": "127.0.0.1", "Port": server.server_port}
    for key, value in (proxy | {"User": "ana", "Password": "p@ss:/"}).items():
        QgsSettings().setValue(f"proxy/proxy{key}", value)
    QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
    try:
        with pytest.raises(QgsProcessingException, match="The set-up failed"):
            environment.install(QgsProcessingFeedback())
    finally:
        QgsSettings().remove("proxy")
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
        server.shutdown()
    assert set(logins) == {b"ana:p@ss:/"}
    assert environment.engine_python() is None
