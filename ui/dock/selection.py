"""The ids of the features that the user has selected on the map."""

from __future__ import annotations

from ..maps import groups
from ..maps.project import RESULT_PROPERTY
from ..network import Network
from ..runs import Run


def selected_in_network(network: Network, role: str) -> list[str]:
    fields = network.fields(role)
    if fields is None or not (selected := set(fields.layer.selectedFeatureIds())):
        return []
    by_id = fields.by_id()
    return [name for name, found in by_id.items() if found[0].id() in selected]


def selected_in_run(run: Run | None, name: str) -> list[str]:
    """`name` is that of a layer in result.gpkg, which several maps may show."""
    for layer in groups.run_layers(run.id).values() if run else ():
        if layer.customProperty(RESULT_PROPERTY) == name and layer.selectedFeatureCount():
            return [feature["id"] for feature in layer.getSelectedFeatures()]
    return []
