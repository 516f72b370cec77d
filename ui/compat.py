"""Every name that differs between QGIS 3.22 and QGIS 4."""

from __future__ import annotations

from functools import reduce
from operator import or_
from typing import Any

import qgis.core
from qgis.core import Qgis
from qgis.PyQt.QtCore import QMetaType, QVariant


def _first(*paths: str) -> Any:
    """The first of these names in qgis.core that this version has."""
    for path in paths:
        found = reduce(lambda owner, name: getattr(owner, name, None), path.split("."), qgis.core)
        if found is not None:
            return found
    raise AttributeError(paths[0])


ADVANCED = _first(
    "Qgis.ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.FlagAdvanced"
)
DOUBLE = _first("Qgis.ProcessingNumberParameterType.Double", "QgsProcessingParameterNumber.Double")
INTEGER = _first(
    "Qgis.ProcessingNumberParameterType.Integer", "QgsProcessingParameterNumber.Integer"
)
SOURCE_TYPES = {
    "point": _first("Qgis.ProcessingSourceType.VectorPoint", "QgsProcessing.TypeVectorPoint"),
    "line": _first("Qgis.ProcessingSourceType.VectorLine", "QgsProcessing.TypeVectorLine"),
    "polygon": _first("Qgis.ProcessingSourceType.VectorPolygon", "QgsProcessing.TypeVectorPolygon"),
    "table": _first("Qgis.ProcessingSourceType.Vector", "QgsProcessing.TypeVector"),
}
WKB_TYPES = {
    "Point": _first("Qgis.WkbType.Point", "QgsWkbTypes.Point"),
    "LineString": _first("Qgis.WkbType.LineString", "QgsWkbTypes.LineString"),
    None: _first("Qgis.WkbType.NoGeometry", "QgsWkbTypes.NoGeometry"),
}
SKIP_GEOMETRY_CHECKS = _first(
    "Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
    "QgsProcessingFeatureSource.FlagSkipGeometryValidityChecks",
)
LABEL_ALONG_LINE = _first("Qgis.LabelPlacement.Line", "QgsPalLayerSettings.Line")
TEMPORAL_START_AND_END = _first(
    "Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields",
    "QgsVectorLayerTemporalProperties.ModeFeatureDateTimeStartAndEndFromFields",
)
NO_THREADING = _first(
    "Qgis.ProcessingAlgorithmFlag.NoThreading", "QgsProcessingAlgorithm.FlagNoThreading"
)
FOLDER = _first("Qgis.ProcessingFileParameterBehavior.Folder", "QgsProcessingParameterFile.Folder")
METRES = _first("Qgis.DistanceUnit.Meters", "QgsUnitTypes.DistanceMeters")
FEET = _first("Qgis.DistanceUnit.Feet", "QgsUnitTypes.DistanceFeet")
HOURS = _first("Qgis.TemporalUnit.Hours", "QgsUnitTypes.TemporalHours")
ANIMATED = _first("Qgis.TemporalNavigationMode.Animated", "QgsTemporalNavigationObject.Animated")
NOT_ANIMATED = _first(
    "Qgis.TemporalNavigationMode.Disabled", "QgsTemporalNavigationObject.NavigationOff"
)
PICTURE_SVG = _first("Qgis.PictureFormat.SVG", "QgsLayoutItemPicture.FormatSVG")
TEXT_AS_TEXT = _first("Qgis.TextRenderFormat.AlwaysText", "QgsRenderContext.TextFormatAlwaysText")
DISCRETE = _first("Qgis.ShaderInterpolationMethod.Discrete", "QgsColorRampShader.Discrete")
FILL_COLOUR = _first("QgsSymbolLayer.Property.FillColor", "QgsSymbolLayer.PropertyFillColor")
POINT_GEOMETRY = _first("Qgis.GeometryType.Point", "QgsWkbTypes.PointGeometry")
LINE_GEOMETRY = _first("Qgis.GeometryType.Line", "QgsWkbTypes.LineGeometry")
POLYGON_GEOMETRY = _first("Qgis.GeometryType.Polygon", "QgsWkbTypes.PolygonGeometry")
_LAYER_FILTERS = {
    shape: _first(f"Qgis.LayerFilter.{name}", f"QgsMapLayerProxyModel.{name}")
    for shape, name in (
        ("point", "PointLayer"),
        ("line", "LineLayer"),
        ("polygon", "PolygonLayer"),
        ("table", "NoGeometry"),
    )
}
RASTER_FILTER = _first("Qgis.LayerFilter.RasterLayer", "QgsMapLayerProxyModel.RasterLayer")

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = QMetaType.Type
    FIELD_TYPES = {"text": _TYPES.QString, "number": _TYPES.Double, "integer": _TYPES.Int}
else:
    FIELD_TYPES = {"text": QVariant.String, "number": QVariant.Double, "integer": QVariant.Int}


def layer_filter(shapes: tuple[str, ...]) -> Any:
    return reduce(or_, (_LAYER_FILTERS[shape] for shape in shapes))


def set_legend_text(legend: Any, part: Any, style: Any) -> None:
    if Qgis.QGIS_VERSION_INT >= 33000:
        legend.rstyle(part).setTextFormat(style)
    else:
        font = style.font()
        font.setPointSizeF(style.size())
        legend.setStyleFont(part, font)


def plain(value: Any) -> Any:
    """An empty attribute is NULL on Qt 5 and None on Qt 6."""
    return None if isinstance(value, QVariant) and value.isNull() else value
