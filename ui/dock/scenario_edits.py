"""Each kind of edit to a scenario: the figures that it asks for, and how it is put in words."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from qgis.core import QgsPointXY
from qgis.PyQt.QtWidgets import QWidget

from ...core.spec.display import L_PER_GAL, Display, display_of
from ...core.spec.scenarios import SCENARIO_FIELDS
from ...core.spec.setting import Setting
from ...core.spec.shared_settings import BUILT_IN_CATALOGUE
from ..lifetime import open_dialog
from ..network import Network
from ..scenarios import GROWTH, SHUT, Record, ScenarioEdit
from ..setting_values import value_text
from ..wording import fill, tr
from .figures_dialog import FiguresDialog
from .snapping import Hit, Snapping

_FIRST_VOLUME_M3 = {"metric": 500.0, "us": 100 * L_PER_GAL}
_FIRST_DIAMETER_MM, _FIRST_HOMES, _FIRST_GROWTH = 150, 100, 0.2
_BELOW_NONE_M = 1e-3  # a form takes its lowest value for a blank, and a tower may be of 0 m
_NODES = ("junctions", "tanks", "reservoirs")
_PLACES = ("at", "path", "polygon")
ON_THE_SPOT = 1e-6  # a stored place is this near to what it was snapped to


def _field(kind: str, key: str) -> Setting:
    return SCENARIO_FIELDS[f"scenarios.{kind}"][key]


def ask_figures(
    edit: ScenarioEdit, network: Network, parent: QWidget, then: Callable[[ScenarioEdit], None]
) -> None:
    """Opens the form of an edit that has its place. `then` gets it with the figures."""
    study, snapping = network.study, Snapping(network)
    kind, given, shown = edit.kind, dict(edit.record), display_of(study.settings)
    sizes_mm: dict[str, float] = {}
    if kind == "tanks":
        title = tr("Place a tank")
        about = tr("A main joins it to the nearest junction, if it does not stand at one.")
        volume = replace(_field(kind, "volume_m3"), default=_FIRST_VOLUME_M3[shown.system])
        asked = [volume, replace(_field(kind, "tower_m"), least=-_BELOW_NONE_M)]
    elif kind == "demands":
        title, about = tr("Add an estate"), tr("Give its homes, or its mean flow if you know that.")
        homes = replace(_field(kind, "homes"), kind="integer", least=1, default=_FIRST_HOMES)
        asked = [homes, replace(_field(kind, "flow_lps"), absent="that of its homes")]
    elif kind == GROWTH:
        title, about = tr("Grow the demand"), tr("Every customer of today draws this much more.")
        name = tr("Growth")
        asked = [Setting("growth", name, _FIRST_GROWTH, "share", name, least=-0.99, most=99)]
        given = {"growth": round(given[GROWTH] - 1, 6)} if given else {}
    else:
        title = tr("Draw a main") if kind == "mains" else tr("Resize a pipe")
        about = tr("It is priced as a new pipe. The sizes are those of the pipe catalogue.")
        diameter = _field(kind, "diameter_mm")
        listed = {row[0] for row in study.catalogue or BUILT_IN_CATALOGUE.items()}
        now_mm = given.pop(diameter.key, min(listed, key=lambda mm: abs(mm - _FIRST_DIAMETER_MM)))
        sizes_mm = {value_text(diameter, mm, shown): mm for mm in sorted({*listed, now_mm})}
        first = value_text(diameter, now_mm, shown)
        asked = [replace(diameter, kind="choice", choices=(*sizes_mm,), default=first, unit="")]
    if kind in ("tanks", "mains"):
        path = edit.record.get("path") or [edit.record["at"]]
        if not all(snapping.node(QgsPointXY(*path[i]), ON_THE_SPOT, _NODES) for i in (0, -1)):
            asked.append(_field(kind, "ground_m"))
    dialog = FiguresDialog(study, parent, title, about, tr("Try it"), asked, given)

    def answered() -> None:
        figures = dialog.figures
        if sizes_mm:
            figures["diameter_mm"] = sizes_mm[figures["diameter_mm"]]
        elif kind == GROWTH:
            figures = {GROWTH: round(1 + figures["growth"], 6)}
        elif "flow_lps" in figures:
            del figures["homes"]
        place = {key: value for key, value in edit.record.items() if key in _PLACES}
        then(replace(edit, record=place | figures))

    dialog.accepted.connect(answered)
    open_dialog(dialog)


def pipe_of(edit: ScenarioEdit, snapping: Snapping) -> Hit | None:
    """The pipe that an edit resizes or shuts, if it is still there."""
    if edit.kind not in ("diameters", SHUT):
        return None
    return snapping.pipe(QgsPointXY(*edit.record["at"]), ON_THE_SPOT)


def edit_text(edit: ScenarioEdit, snapping: Snapping, shown: Display) -> str:
    """In a line, with the ids of the user's layers where they have any."""
    record = edit.record

    def at(place: list[float]) -> str:
        hit = snapping.node(QgsPointXY(*place), ON_THE_SPOT, _NODES)
        return snapping.name(hit) if hit and hit.role != "pipes" else ""

    def figure(key: str) -> str:
        return value_text(_field(edit.kind, key), record[key], shown)

    if edit.kind == GROWTH:
        percent = 100 * (record[GROWTH] - 1)
        text = tr("Demand grows by {percent:g} %")
        text = text if percent >= 0 else tr("Demand falls by {percent:g} %")
        return fill(text, percent=abs(percent))
    if edit.kind in ("diameters", SHUT):
        name = snapping.name(pipe_of(edit, snapping))
        pipe = tr("Pipe {name}").format(name=name) if name else tr("A pipe")
        if edit.kind == SHUT:
            return tr("{pipe} is shut").format(pipe=pipe)
        return tr("{pipe} becomes {diameter}").format(pipe=pipe, diameter=figure("diameter_mm"))
    if edit.kind == "mains":
        text = tr("A main of {diameter}").format(diameter=figure("diameter_mm"))
        ends = " – ".join(filter(None, (at(record["path"][i]) for i in (0, -1))))
    else:
        text = _tank_text(record, figure) if edit.kind == "tanks" else _estate_text(record, figure)
        ends = at(record["at"]) if "at" in record else ""
    return f"{text} ({ends})" if ends else text


def _tank_text(record: Record, figure: Callable[[str], str]) -> str:
    if "tower_m" not in record:
        return tr("A tank of {volume}").format(volume=figure("volume_m3"))
    text = tr("A tank of {volume}, on a tower of {tower}")
    return text.format(volume=figure("volume_m3"), tower=figure("tower_m"))


def _estate_text(record: Record, figure: Callable[[str], str]) -> str:
    if "flow_lps" in record:
        return tr("An estate that draws {flow}").format(flow=figure("flow_lps"))
    return fill(tr("An estate of {homes:,} {homes:home|homes}"), homes=record["homes"])
