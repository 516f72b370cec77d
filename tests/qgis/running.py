"""Running algorithms, and reading what they made."""

import json
import re
import subprocess
import time
import unicodedata
from pathlib import Path

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication

X, Y = 500_000, 5_000_000
# Most tests are about something else, so they take a plan and its design day alone, as papers do.
AS_PUBLISHED = {"FINANCE_BASIS": 0, "SERVICE_STANDARD": 2}
DEFAULTS = dict.fromkeys(AS_PUBLISHED)


def memory(name, kind, fields, *rows):
    """Each row is its geometry, in metres from one corner, and then its values."""
    definition = "&".join(f"field={field}" for field in fields.split())
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:32633&{definition}", name, "memory")
    for wkt, *values in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes(values)
        (shape := QgsGeometry.fromWkt(wkt)).translate(X, Y)
        feature.setGeometry(shape)
        assert layer.dataProvider().addFeature(feature)
    return layer


def run(name, **parameters):
    import processing

    return processing.run(
        f"standpipe:{name}", {"OUTPUT": "TEMPORARY_OUTPUT"} | AS_PUBLISHED | parameters
    )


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
