"""The user's network as the dock knows it: which layers, and how their fields are read."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpressionContextUtils,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..core.spec.declared import MAIN_METHOD
from ..core.spec.guess_fields import guess_fields, guess_system, is_ours, recognise_tool
from ..core.spec.layers import LAYERS
from ..core.spec.mapping import Binding, LayerMapping, mapping_keys, read_mapping
from ..core.spec.roles import ROLES
from ..core.spec.settings import SETTINGS, settings_of
from ..core.spec.stored_study import IGNORE_KEY
from ..core.spec.tools import Tool
from .layer_fields import LayerFields
from .maps.project import name_in_file, network_layers, source_file, survey, terrain_layer
from .own_study import adopt, own_study
from .processing.settings import is_vector, parameter_name
from .processing.snapshot import Snapshot
from .result import Refusal
from .study import ProjectStudy
from .wording import tr


class Network:
    """The project's layers that make up the network, with their mapping."""

    def __init__(self, study: ProjectStudy) -> None:
        self.study = study

    def layers(self) -> dict[str, QgsVectorLayer]:
        """The user's choices, and for the other roles, or where a layer has gone, our guess."""
        found = {
            role: QgsProject.instance().mapLayer(key) for role, key in self.study.layers.items()
        }
        return network_layers(
            {role: x for role, x in found.items() if x is not None or not self.study.layers[role]}
        )

    def choose(self, role: str, layer: QgsVectorLayer | None) -> None:
        self.study.layers[role] = "" if layer is None else layer.id()
        self.study.save()

    def use(self, layers: dict[str, QgsVectorLayer]) -> None:
        """These and no others, even if they are later renamed."""
        self.study.layers = {r: layers[r].id() if r in layers else "" for r in ROLES}
        self.study.save()

    def _file(self) -> Path | None:
        pipes = self.layers().get("pipes")
        return None if pipes is None else source_file(pipes)

    def adopt_own_study(self) -> None:
        """Fills in the network's own study, once for each network. Raises Refusal."""
        pipes = self.layers().get("pipes")
        if pipes is not None and pipes.isValid() and pipes.id() != self.study.pipes_id:
            adopt(self.study, pipes.id(), self._file())

    def terrain(self) -> QgsRasterLayer | None:
        if self.study.terrain is not None:
            return QgsProject.instance().mapLayer(self.study.terrain)
        junctions = self.layers().get("junctions")
        has_levels = junctions is not None and "elevation_m" in self.guess("junctions").fields
        return None if has_levels else terrain_layer()

    def tool(self) -> Tool | None:
        pipes = self.layers().get("pipes")
        return None if pipes is None else recognise_tool(survey(pipes))

    def tool_settings(self) -> dict[str, Any]:
        """What the program that made the layers keeps in the project."""
        tool, scope = self.tool(), QgsExpressionContextUtils.projectScope(QgsProject.instance())
        stored = {
            key: str(scope.variable(name) or "").upper().replace("_", "-")
            for key, name in (tool.project_keys if tool else {}).items()
        }
        for entry in tool.template_entries if tool else ():
            template = QgsProject.instance().readEntry(entry, "templateinpfile")[0]
            words = Path(template).stem.upper().split("_")  # such as template_d-w_lps.inp
            for key in ("network.units", "network.headloss"):
                named = (word for word in words if word in SETTINGS[key].choices)
                stored[key] = stored.get(key) or next(named, "")
        return {key: value for key, value in stored.items() if value in SETTINGS[key].choices}

    def system(self) -> str:
        """The units of the fields that do not name their own."""
        pipes = self.layers().get("pipes")
        stated = (self.tool_settings() | self.study.settings).get("network.units")
        return stated or ("LPS" if pipes is None else guess_system(survey(pipes), self.tool()))

    def guess(self, role: str) -> Binding:
        return guess_fields(role, survey(self.layers()[role]), self.tool(), self.system())

    def confirmed(self) -> LayerMapping:
        """It belongs to a layer, and lapses when another takes that layer's role."""
        stored = (self.study.mapping.get(f"{r} {x.id()}", {}) for r, x in self.layers().items())
        return read_mapping({key: value for keys in stored for key, value in keys.items()}, [])

    def confirm(self, mapping: LayerMapping) -> None:
        layers = self.layers()
        for role, binding in mapping.items():
            self.study.mapping[f"{role} {layers[role].id()}"] = dict(mapping_keys({role: binding}))
        self.study.save()

    def fields(self, role: str) -> LayerFields | None:
        """Of the layer in that role, as a run would read them."""
        if (layer := self.layers().get(role)) is None:
            return None
        return LayerFields(
            role, layer, self.confirmed().get(role, Binding()).over(self.guess(role))
        )

    def unconfirmed(self) -> list[str]:
        """The roles whose fields are only a guess."""
        if self.tool() is not None:
            return []
        return [
            role
            for role, layer in self.layers().items()
            if f"{role} {layer.id()}" not in self.study.mapping
            and not is_ours(role, survey(layer))
            and any(s.field != name for name, s in self.guess(role).fields.items())
        ]

    def settings(self) -> dict[str, Any]:
        """What a run needs beyond the study's own settings."""
        settings = {k: v for k, v in self.tool_settings().items() if k not in self.study.settings}
        if (terrain := self.terrain()) is not None and (file := source_file(terrain)):
            settings["build.dem"] = file.as_posix()
        if own_study(self._file()):  # it was filled in, and the user may since have cleared some
            settings[IGNORE_KEY] = True
        return settings | dict(mapping_keys(self.confirmed()))

    def land(self, command: str) -> dict[str, QgsMapLayer]:
        """By the key of their setting. A ban that has gone missing must not pass unnoticed."""
        found = {}
        for key, layer_id in self.study.land.items():
            if key in settings_of(command):
                found[key] = layer = QgsProject.instance().mapLayer(layer_id)
                if layer is None or not layer.isValid():
                    text = tr(
                        "The layer for “{setting}” cannot be found. Choose another, or none, "
                        "under Settings."
                    )
                    raise Refusal(text.format(setting=tr(SETTINGS[key].label)))
        return found

    def land_parameters(self, command: str) -> dict[str, str]:
        return {parameter_name(SETTINGS[key]): x.id() for key, x in self.land(command).items()}

    def land_for_files(self, folder: Path) -> dict[str, str]:
        """For a study file beside the folder, into which the vector layers are copied."""
        paths = {}
        for key, layer in (self.land(MAIN_METHOD.name) | self.land(self.study.command)).items():
            if is_vector(SETTINGS[key]):
                copy = Snapshot(layer).write_alone(folder / key)
                paths[key] = copy.relative_to(folder.parent).as_posix()
            elif file := source_file(layer):
                paths[key] = file.as_posix()
        return paths

    def for_a_run(self) -> tuple[dict[str, Any], dict[str, Any]]:
        """An algorithm's parameters, and the settings that the layers bring."""
        parameters = {role.upper(): layer.id() for role, layer in self.checked_layers().items()}
        mapping = json.dumps(dict(mapping_keys(self.confirmed())))
        return parameters | {"MAPPING": mapping}, self.settings()

    def settings_for_files(self) -> dict[str, Any]:
        """The same for the command line, which must also be told which layer is which."""
        names = {role: Binding(name_in_file(x)) for role, x in self.layers().items()}
        foreign = {role: each for role, each in names.items() if each.layer != role}
        return dict(mapping_keys(foreign)) | self.settings()

    def checked_layers(self) -> dict[str, QgsVectorLayer]:
        layers = self.layers()
        lost_junctions = self.study.layers.get("junctions") and "junctions" not in layers
        if lost_junctions or "pipes" not in layers:
            role = "junctions" if lost_junctions else "pipes"
            message = tr("There is no layer for: {role}. Choose one under Network.")
            raise Refusal(message.format(role=tr(role.capitalize())))
        for layer in layers.values():
            if not layer.isValid():
                message = tr("The data of layer {layer} cannot be found. Repair its data source.")
                raise Refusal(message.format(layer=layer.name()))
        return layers

    def cautions(self, command: str) -> list[str]:
        filtered = tr("Layer {layer} is filtered. Only the features that it shows are used.")
        edited = tr("Layer {layer} has unsaved edits. They are used.")
        gone = tr("The layer for {role} is no longer in the project, so none is used.")
        layers, chosen = self.layers(), self.study.layers
        drawn = (role for role in ROLES if role not in LAYERS or LAYERS[role].geometry)
        lost = [role for role in drawn if chosen.get(role) and role not in layers]
        notes = [gone.format(role=tr(role.capitalize())) for role in lost]
        return [*notes, *self._not_adopted(command)] + [
            text.format(layer=layer.name())
            for layer in (*layers.values(), *self.land(command).values())
            if isinstance(layer, QgsVectorLayer)
            for text, applies in ((filtered, layer.subsetString()), (edited, layer.isModified()))
            if applies
        ]

    def _not_adopted(self, command: str) -> list[str]:
        """Word of what the network's own study says and the dock could not take, such as a ban."""
        study, taken = self.study, settings_of(command)
        given = {*study.adopted, *study.settings, *study.land}
        given |= {"pipes.catalogue"} if study.catalogue else set()
        left = [key for key in own_study(self._file()) if key in taken and key not in given]
        names = ", ".join(tr(taken[key].label) for key in left)
        text = tr("Not taken from the network's own study: {settings}. Set them if they apply.")
        return [text.format(settings=names)] if left else []
