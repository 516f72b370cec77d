"""Each setting as a Processing parameter, and back as an argument for the engine."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core.spec.setting import Setting, default_text
from ...core.spec.settings import SETTINGS, table_of
from ...core.spec.tables import TABLE_SUFFIXES
from ...core.spec.text import toml_value
from ..compat import ADVANCED, DOUBLE, INTEGER, SOURCE_TYPES, plain
from ..maps.project import source_file
from ..result import Refusal
from ..setting_text import typed_groups, typed_ids, typed_numbers
from ..wording import choice_text, tr

_CRS_KEY = "network.crs"
_EXAMPLE = '[{ids = ["A1", "B2"]}, {ids = ["C3"]}]'  # the manual has the other keys


def parameter_name(setting: Setting) -> str:
    return setting.key.upper().replace(".", "_")


def is_vector(setting: Setting) -> bool:
    """Such a layer is copied for the engine, as the network's are."""
    return setting.holds in SOURCE_TYPES


def _has_three_states(setting: Setting) -> bool:
    """A flag with no default can be on, off or blank, which a check box cannot."""
    return setting.kind == "flag" and setting.default is None


def as_parameter(setting: Setting, *, is_advanced: bool) -> QgsProcessingParameterDefinition:
    """A setting's parameter. It has no default: left blank, it gives way to the study file."""
    name = parameter_name(setting)
    unit = f", {tr(setting.unit)}" if setting.unit else ""
    default = tr("Blank: {default}").format(default=tr(default_text(setting)))
    label = tr(setting.label) + unit + ("" if setting.default is None else f" ({default})")
    if table_of(setting).PREFIXED:
        label = f"{tr(table_of(setting).TITLE)} – {label}"
    if setting.key == _CRS_KEY:
        parameter = QgsProcessingParameterCrs(name, label, optional=True)
    elif setting.holds == "raster":
        parameter = QgsProcessingParameterRasterLayer(name, label, optional=True)
    elif is_vector(setting):
        kinds = [SOURCE_TYPES[setting.holds]]
        parameter = QgsProcessingParameterFeatureSource(name, label, kinds, optional=True)
    elif setting.field_of:
        parent = parameter_name(SETTINGS[setting.field_of])
        parameter = QgsProcessingParameterField(name, label, None, parent, optional=True)
    elif setting.choices:
        choices, is_list = list(map(choice_text, setting.choices)), setting.kind == "words"
        parameter = QgsProcessingParameterEnum(name, label, choices, is_list, optional=True)
    elif _has_three_states(setting):
        parameter = QgsProcessingParameterEnum(name, label, [tr("no"), tr("yes")], optional=True)
    elif setting.kind == "flag":
        parameter = QgsProcessingParameterBoolean(name, tr(setting.label), optional=True)
    elif setting.is_written:
        parameter = QgsProcessingParameterString(name, label, optional=True)
    elif setting.kind == "path":
        parameter = QgsProcessingParameterFile(name, label, optional=True)
    elif setting.kind in ("number", "integer"):
        kind = DOUBLE if setting.kind == "number" else INTEGER
        parameter = QgsProcessingParameterNumber(
            name, label, kind, optional=True, minValue=min(setting.least or 0, 0)
        )
        parameter.setMetadata({"widget_wrapper": {"decimals": 4}})
    else:
        parameter = QgsProcessingParameterString(name, label, optional=True)
    form = f" {tr('As TOML')}: {_EXAMPLE}" if setting.kind == "records" else ""
    parameter.setHelp(f"{tr(setting.help)} {default}.{form}")
    if is_advanced:
        parameter.setFlags(parameter.flags() | ADVANCED)
    return parameter


def as_toml(
    algorithm: QgsProcessingAlgorithm,
    setting: Setting,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
) -> str | None:
    """The value for --set, or None if the parameter is blank."""
    name = parameter_name(setting)
    given = plain(parameters.get(name))
    if given is None or given == "":
        return None
    if setting.key == _CRS_KEY:
        crs = algorithm.parameterAsCrs(parameters, name, context)
        return json.dumps(crs.toWkt(), ensure_ascii=False) if crs.isValid() else None
    if setting.holds == "raster":
        raster = algorithm.parameterAsRasterLayer(parameters, name, context)
        if raster is None or (file := source_file(raster)) is None:
            text = tr("“{setting}” must be a raster file. Export it as a GeoTIFF.")
            raise Refusal(text.format(setting=tr(setting.label)))
        return json.dumps(str(file), ensure_ascii=False)
    if setting.kind == "choice":
        return json.dumps(setting.choices[algorithm.parameterAsEnum(parameters, name, context)])
    if setting.kind == "words":
        chosen = algorithm.parameterAsEnums(parameters, name, context)
        return json.dumps([setting.choices[each] for each in chosen]) if chosen else None
    if setting.kind in ("number", "integer"):
        return repr(algorithm.parameterAsDouble(parameters, name, context))
    if _has_three_states(setting):
        return "true" if algorithm.parameterAsEnum(parameters, name, context) else "false"
    if setting.kind == "flag":  # a check box cannot be blank, so off gives way to the study file
        return "true" if algorithm.parameterAsBoolean(parameters, name, context) else None
    if isinstance(given, list):
        return toml_value(given)
    text = algorithm.parameterAsString(parameters, name, context)
    if setting.kind == "records":
        return str(text)
    if setting.kind == "ids":
        return json.dumps(typed_ids(text), ensure_ascii=False)
    if setting.kind == "groups":
        return json.dumps(typed_groups(text), ensure_ascii=False)
    if setting.kind == "numbers":
        return json.dumps(typed_numbers(text), ensure_ascii=False)
    if setting.kind in ("tariff", "hourly") and not text.lower().endswith(TABLE_SUFFIXES):
        numbers = typed_numbers(text)
        return json.dumps(numbers[0] if len(numbers) == 1 else numbers, ensure_ascii=False)
    return json.dumps(text, ensure_ascii=False)
