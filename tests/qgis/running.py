"""Running algorithms, and reading what they made."""

import json
import re
import subprocess
import time
import unicodedata
from pathlib import Path

from qgis.PyQt.QtCore import QCoreApplication


def run(name, **parameters):
    import processing

    return processing.run(f"standpipe:{name}", {"OUTPUT": "TEMPORARY_OUTPUT"} | parameters)


def summary(outputs):
    return json.loads(Path(outputs["SUMMARY"]).read_text())


def result_layer(project, name):
    layers = (node.layer() for node in project.layerTreeRoot().findLayers())
    return next(layer for layer in layers if layer.customProperty("standpipe/result") == name)


def wait_until(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        QCoreApplication.processEvents()
        time.sleep(0.02)


def pdf_pages(path):
    """The text of each, with single spaces."""
    text = subprocess.check_output(["pdftotext", "-layout", path, "-"], text=True)
    text = re.sub("[ﬀ-ﬄ]", lambda ligature: unicodedata.normalize("NFKC", ligature[0]), text)
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]
