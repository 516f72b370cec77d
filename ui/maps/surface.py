"""The TAE surface: a raster with one band for each segment."""

from __future__ import annotations

from array import array
from math import isfinite

from osgeo import gdal
from qgis.core import (
    QgsColorRampShader,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.spec.views.map_classes import CLASSES, MapClass, map_classes
from ...core.spec.views.maps import Map
from ..compat import DISCRETE
from ..result import Result

_MOST_CELLS_ACROSS = 500  # that are read to choose the classes
_FAINTEST_ALPHA, _STRONGEST_ALPHA = 25, 120  # the town must show through


def _dataset(result: Result) -> gdal.Dataset | None:
    try:
        return gdal.Open(str(result.surface)) if result.surface else None
    except RuntimeError:  # it raises or returns None, as other plugins have set it
        return None


def bands(result: Result) -> dict[str, int]:
    """By segment."""
    if (data := _dataset(result)) is None:
        return {}
    return {data.GetRasterBand(n).GetDescription(): n for n in range(1, data.RasterCount + 1)}


def band_shown(result: Result) -> int | None:
    return bands(result).get(result.segment["id"]) if result.segment else None


def _cells(result: Result) -> list[float]:
    if (number := band_shown(result)) is None or (data := _dataset(result)) is None:
        return []
    band = data.GetRasterBand(number)
    raw = band.ReadRaster(
        buf_xsize=min(band.XSize, _MOST_CELLS_ACROSS),
        buf_ysize=min(band.YSize, _MOST_CELLS_ACROSS),
        buf_type=gdal.GDT_Float64,
    )
    blank = band.GetNoDataValue()
    return sorted(cell for cell in array("d", bytes(raw)) if isfinite(cell) and cell != blank)


def tae_classes(result: Result) -> list[MapClass]:
    """The sites and the surface share them, and weigh the same in choosing them."""
    sites = [site["tae"] for site in result.sites if site["feasible"]]
    cells, count = _cells(result), max(len(sites), 2 * CLASSES)
    sample = [cells[n * len(cells) // count] for n in range(count) if cells]
    return map_classes(result, Map("", "candidates", "tae", palette="better"), sites + sample)


def open_surface(result: Result, title: str) -> QgsRasterLayer | None:
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(str(result.surface), title, "gdal", options)
    return layer if layer.isValid() else None


def style_surface(layer: QgsRasterLayer, result: Result, theme: Map) -> None:
    """With no segment chosen there is no band to show, so it has no classes and stays clear."""
    band = band_shown(result)
    items = []
    for each in tae_classes(result) if band else ():
        alpha = _FAINTEST_ALPHA + each.strength * (_STRONGEST_ALPHA - _FAINTEST_ALPHA)
        (colour := QColor(each.colour)).setAlpha(round(alpha))
        items.append(QgsColorRampShader.ColorRampItem(each.high, colour, each.label))
    ramp, shader = QgsColorRampShader(), QgsRasterShader()
    ramp.setColorRampType(DISCRETE)
    ramp.setColorRampItemList(items)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band or 1, shader)
    layer.setRenderer(renderer)
