"""The views of the standard of service: its name, its proof, and how a design serves."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict, replace

from ..limits import MET, MET_EXCEPT_EXISTING, MISSED
from ..service import RUN_NAMES, STANDARD_NAMES, STANDARDS
from .base import Group, Medium, Tab, Text, either, only
from .maps import Map
from .reader import ResultReader, Row
from .tables import Column, Comparison, Table

_OUTCOMES = {MET: "passes", MET_EXCEPT_EXISTING: "no worse than before", MISSED: "misses"}
_OUTCOMES["short"] = "falls short"
_SIDES = {"before": "Before", "after": "After", "as_is": "As it is"}


def standard_line(result: ResultReader) -> Iterator[str]:
    """Which standard the result was held to, and how it fared. Release 0.1.0 had none."""
    if not (service := result.record("summary.service")):
        return
    name = service["standard"]
    words = result.translate(STANDARD_NAMES.get(name, name))
    said = [result.say("Standard of service: {standard}.", standard=words)]
    if name in STANDARDS and not service["figures"].items() <= asdict(STANDARDS[name]).items():
        said.append(result.say("Some of its figures are your own."))
    if missed := [each["name"] for each in service["runs"] if each["status"] == MISSED]:
        runs = "; ".join(result.translate(RUN_NAMES.get(each, each)) for each in missed)
        said.append(result.say("It misses a limit in: {runs}.", runs=runs))
    yield " ".join(said)


def _sides(result: ResultReader) -> list[Row]:
    service = result.record("summary.service")
    if not (service and service["after"]) or result.focus is not None:
        return []
    if not (result.changes_anything and service["before"]):
        return [{"network": "as_is"} | service["after"]]
    return [{"network": side} | service[side] for side in ("before", "after")]


def _pumps_text(result: ResultReader, side: Row) -> str:
    if side["pumps_may_fail"] is None:
        return ""
    return result.say("{pumps_may_fail} of {pumps}", **side)


_LOWEST = Column("Lowest pressure, m", "min_pressure_m", 1, is_optional=True)
_HIGHEST = Column("Highest pressure, m", "max_pressure_m", 1, is_optional=True)
_FIRE = Column("Median fire flow, L/s", "median_fire_lps", 1, is_optional=True)
_STORAGE = Column("Least storage, h", "storage_h", 1, is_optional=True)
SERVICE = Comparison(
    "How it serves",
    _sides,
    (
        Column("Service", "network", names=_SIDES),
        _LOWEST,
        _HIGHEST,
        _FIRE,
        Column("Least fire flow, L/s", "least_fire_lps", 1, is_optional=True),
        _STORAGE,
        Column("Demand lost in the worst burst, %", "burst_loss_share", 0, is_optional=True),
        Column("Oldest water, h", "max_age_h", 0, is_optional=True),
        Column(
            "Pumps that may fail, one at a time", "pumps_may_fail", 0, _pumps_text, is_optional=True
        ),
    ),
    "At junctions with demand. Fire flow is measured up to what the standard asks, and no "
    "further. Storage is in hours of mean demand.",
)


def service_in_brief(result: ResultReader) -> Iterator[str]:
    """A line to stand beside the saving."""
    sides, changes = _sides(result), []
    for column in (_LOWEST, _FIRE, _STORAGE) if len(sides) == 2 else ():
        if all(side[column.field] is not None for side in sides):
            name, _, unit = column.heading(result).rpartition(", ")
            before, after = (column.cell(result, side) for side in sides)
            changes.append(f"{name} {before}\u00a0→\u00a0{after}\u00a0{unit}.")
    yield " ".join(changes)


def _runs(result: ResultReader) -> list[Row]:
    after = result.record("summary.service.after") or {}
    # These ask only that nothing is lost, which is no pass for a network that never had it.
    is_short = {
        "fire": after.get("fire_junctions") != after.get("customers"),
        "pump_out": after.get("pumps_may_fail") != after.get("pumps"),
    }
    rows = []
    for run in result.rows("summary.service.runs"):
        name, status = run["name"], run["status"]
        if status == MET and is_short.get(name):
            status = MET_EXCEPT_EXISTING
        if status == MET_EXCEPT_EXISTING and not result.changes_anything:
            status = "short"
        week = after.get("runs", {}).get(name, {})
        pressures = {each.field: week.get(each.field) for each in (_LOWEST, _HIGHEST)}
        if name != "storage" or result.changes_anything:
            rows.append({"run": name, "outcome": status} | pressures)
    return rows


RUNS = Table(
    "The proof",
    _runs,
    (
        Column("Run", "run", names=RUN_NAMES),
        Column("Outcome", "outcome", names=_OUTCOMES),
        _LOWEST,
        _HIGHEST,
    ),
    "Each is run on the written file. A busy week need keep only the lowest pressure of a fire.",
)
PROOF = Tab("Proof", only(Medium.DOCK | Medium.TERMINAL | Medium.REPORT, RUNS))
STANDARD = Text(standard_line)

_FIRE_FLOW = Map(
    "Fire flow",
    "junctions",
    "fire_flow_lps",
    note="What each junction can draw at the peak, measured up to what the standard asks.",
    blank="No demand",
)
FIRE_FLOWS = either(
    lambda result: result.changes_anything,
    Group(
        replace(_FIRE_FLOW, title="Fire flow after"),
        replace(_FIRE_FLOW, title="Fire flow before", field="fire_flow_lps_before", key=""),
    ),
    _FIRE_FLOW,
)
