"""What a design builds and retires, as numbered works with a place and a price."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from math import atan2, dist, hypot, pi
from statistics import median
from typing import NamedTuple

from .colours import BLUE, BROWN, INK, MIST, ORANGE, RED, SLATE, shade
from .costs import capital, has_drive, tank_volume_m3
from .estimates import adding_up
from .maps import Map
from .reader import Point, ResultReader, Row, grouped

_MOST_TANKS, _MOST_STATIONS = 4, 2  # with a line each
_MOST_STREETS, _MOST_PIPES_PLACED, _MOST_MARKS = 2, 200, 12
_CENTRE_SHARE = 0.15  # of the network's diagonal
_ON_THE_GROUND_M = 0.05
OPTION_POINTS, OPTION_LINES = "scenario_points", "scenario_lines"
_AS_IT_IS = ("kept",)
LOW_PRESSURE = ("pressure_low", "pressure_lacking", "loading_pressure_low")
_BUILT = ("new", "enlarged", "reduced", "replaced")


class Look(NamedTuple):
    """How the map of the works draws the features whose field has one of some values."""

    label: str
    values: tuple[str, ...]
    colour: str
    size_mm: float
    shape: str = ""  # as QGIS names it; blank for a line
    is_dashed: bool = False
    field: str = "change"

    @property
    def is_work(self) -> bool:
        return self.colour in (ORANGE, BROWN)


def looks(result: ResultReader, layer: str, theme: Map | None = None) -> list[Look]:
    """Those that some feature of the layer has, or of that map of it, from the top down."""

    def of_kind(kind: str, label: str, colour: str, size_mm: float, shape: str = "") -> Look:
        return Look(label, (kind,), colour, size_mm, shape, field="kind")

    gone = result.say("Left out of the plan") if result.is_plan else result.say("Retired")
    has_brown = layer == "pipes" and any(x["change"] == "reduced" for x in changed(result, layer))
    low = result.say("Too little pressure")
    own: tuple[Look, ...] = {
        OPTION_POINTS: (
            of_kind("tank", result.say("Tank to build"), ORANGE, 4.6, "square"),
            of_kind("pump", result.say("New pumps"), ORANGE, 4.4, "diamond"),
            of_kind("valve", result.say("New valve"), ORANGE, 3.2, "hexagon"),
            of_kind("demand", result.say("New customers"), ORANGE, 4.2, "triangle"),
            of_kind("closed", result.say("Shut"), INK, 3, "cross2"),
            of_kind("retired", gone, INK, 3, "cross2"),
            of_kind("miss", result.say("Falls short"), RED, 1.8, "circle"),
        ),
        OPTION_LINES: (
            Look(result.say("New or resized pipe"), ("main", "resized"), ORANGE, 1.4, field="kind"),
            of_kind("closed", result.say("Shut"), INK, 1.4),
        ),
        "pipes": (
            Look(result.say("New or wider pipe"), ("new", "enlarged", "replaced"), ORANGE, 1.1),
            Look(result.say("Pipe to clean and line"), ("lined",), ORANGE, 1.1, is_dashed=True),
            Look(result.say("Narrower pipe"), ("reduced",), BROWN, 0.7),
            Look(result.say("Pipe that stays"), _AS_IT_IS, MIST if has_brown else SLATE, 0.35),
        ),
        "tanks": (
            Look(result.say("Tank to build"), _BUILT, ORANGE, 4.6, "square"),
            Look(result.say("Tank"), _AS_IT_IS, BLUE, 3.2, "square"),
        ),
        "pumps": (
            Look(result.say("New pumps"), _BUILT, ORANGE, 4.4, "diamond"),
            Look(result.say("Pump"), _AS_IT_IS, BLUE, 3.2, "diamond"),
        ),
        "valves": (
            Look(result.say("New valve"), _BUILT, ORANGE, 3.2, "hexagon"),
            Look(result.say("Valve"), _AS_IT_IS, SLATE, 1.8, "hexagon"),
        ),
        "problems": (
            Look(result.say("Falls short"), ("violation",), RED, 2, "circle", field="severity"),
            Look(low, LOW_PRESSURE, shade("missed", 0.6), 2, "circle", field="code"),
        ),
        "reservoirs": (Look(result.say("Source"), _AS_IT_IS, BLUE, 4.2, "triangle"),),
        "retired": (Look(gone, ("tanks", "pumps"), INK, 2.4, "cross2", field="layer"),),
    }[layer]
    rows = [row for row in result.rows(layer) if theme is None or theme.has(row)]
    if theme is None or theme.number is None:  # the misses of several options cannot be told apart
        own = tuple(each for each in own if each.values != ("miss",))
    return [x for x in own if any((row.get(x.field) or "kept") in x.values for row in rows)]


def changed(result: ResultReader, layer: str) -> list[Row]:
    """The features of that layer that the design builds or alters."""
    return [row for row in result.rows(layer) if row.get("change") not in (None, "kept")]


def numbered_works(result: ResultReader) -> list[Row]:
    """Each has `what` it is, its `cost`, and the `features` of a `layer` that mark its place."""
    works = [*_tanks(result), *_pumps(result), *_pipes(result), *_valves(result)]
    return [work | {"number": str(number)} for number, work in enumerate(works, 1)]


def priced_works(result: ResultReader) -> list[Row]:
    """The works, with `where` each is; then whatever else the capital holds, and their total."""
    if not (works := numbered_works(result)):
        return []
    rows: list[Row] = [work | {"where": _where(result, work)} for work in works]
    if abs(rest := capital(result.summary) - sum(work["cost"] for work in works)) >= 1:
        rows.append({"what": _unchanged(result) or result.say("Other"), "cost": rest})
    costs = adding_up([row["cost"] for row in rows])
    rows = [row | {"cost": cost} for row, cost in zip(rows, costs)]
    return [*rows, {"what": result.say("Capital in all"), "cost": sum(costs)}]


def _unchanged(result: ResultReader) -> str:
    """What a plan must buy just as it was drawn."""
    pipes, tanks, pumps = (
        [row for row in result.rows(layer) if row.get("change") == "kept"]
        for layer in ("pipes", "tanks", "pumps")
    )
    length = sum(pipe["length_m"] for pipe in pipes)
    parts = (
        (pipes, result.say("{length:,.0f} m of pipework", length=length)),
        (tanks, result.say("{count} {count:tank|tanks}", count=len(tanks))),
        (pumps, result.say("{count} {count:pump|pumps}", count=len(pumps))),
    )
    things = result.joined([text for rows, text in parts if rows and result.is_plan])
    return things and result.say("As first drawn: {things}", things=things)


def options(result: ResultReader) -> list[Row]:
    """Of a comparison: the user's scenarios, and then any answer of the optimiser's."""
    optimised = result.record("summary.beside.optimised")
    return [*result.rows("summary.scenarios"), *([optimised] if optimised else [])]


def option_name(result: ResultReader, option: Row) -> str:
    return str(option["name"]) or result.say("The optimiser's design")


def marks(result: ResultReader, layer: str) -> tuple[tuple[str, ...], dict[tuple[str, ...], str]]:
    """The fields that tell a layer's features apart; and by their values, the map's labels."""
    labels: dict[tuple[str, ...], str] = {}
    if layer == "retired":
        for row in [row for row in result.retired if row["layer"] != "pipes"][:_MOST_MARKS]:
            labels[row["layer"], row["id"]] = row["id"]
        return ("layer", "id"), labels
    if layer in (OPTION_POINTS, OPTION_LINES):
        for option in options(result):
            main = [each for each in option["works"] if each["kind"] in ("tank", "demand")]
            tanks = [each for each in main if each["kind"] == "tank"]
            for work in tanks[:_MOST_TANKS] or main[:1] or option["works"][:1]:
                labels[str(option["number"]), work["kind"], work["id"]] = option_name(
                    result, option
                )
        return ("number", "kind", "id"), labels
    for work in (each for each in numbered_works(result) if each["layer"] == layer):
        for feature in work["features"][:_MOST_MARKS]:
            labels[feature["id"],] = f"{work['number']}  {work['name']}".strip()
    return ("id",), labels


def _work(what: str, name: str, layer: str, bought: Sequence[Row], marked: Sequence[Row]) -> Row:
    cost = sum(row["cost"] or 0 for row in bought)
    return {"what": what, "name": name, "cost": cost, "layer": layer, "features": marked}


def tank_text(result: ResultReader, tank: Row) -> str:
    """A tank of the summary, in a few words."""
    values = tank | {"volume": tank.get("volume_m3") or tank_volume_m3(result, tank)}
    if tank.get("change") == "enlarged":
        return result.say("Tank {id}, enlarged to {diameter_m:.1f} m across", **tank)
    if tank.get("change") == "reduced":
        return result.say("Tank {id}, only {diameter_m:.1f} m across", **tank)
    if tank["tower_m"] < _ON_THE_GROUND_M:
        return result.say("A new water tank of {volume:,.0f} m³, on the ground", **values)
    return result.say(
        "A new water tank of {volume:,.0f} m³, on a tower of {tower_m:.1f} m", **values
    )


def _tanks(result: ResultReader) -> Iterator[Row]:
    features = {row["id"]: row for row in result.rows("tanks")}
    tanks = [tank for tank in result.rows("summary.tanks") if tank["id"] in features]
    alone = tanks if len(tanks) <= _MOST_TANKS else tanks[: _MOST_TANKS - 1]
    for tank in alone:
        is_new = tank.get("change", "new") == "new"
        name = result.say("New tank") if is_new else result.say("Tank {id}", **tank)
        own = [features[tank["id"]]]
        work = _work(tank_text(result, tank), name if len(tanks) == 1 else "", "tanks", own, own)
        yield work | ({"junction": tank["node"]} if is_new and not tank.get("main_m") else {})
    if others := [features[tank["id"]] for tank in tanks[len(alone) :]]:
        what = result.say("{count} more tanks, new or resized", count=len(others))
        yield _work(what, "", "tanks", others, others)


def _pumps(result: ResultReader) -> Iterator[Row]:
    pumps = [
        pump | {"ends": (pump["from_node"], pump["to_node"])} for pump in changed(result, "pumps")
    ]
    stations = _side_by_side(result, pumps)
    for group in [stations] if len(stations) > _MOST_STATIONS else ([each] for each in stations):
        bought = [pump for station in group for pump in station]
        what = result.say("{count} new {count:pump|pumps}", count=len(bought))
        if len(group) > 1:
            what = result.say("{pumps}, at {count} stations", pumps=what, count=len(group))
        elif not result.is_plan and any(pump["change"] == "replaced" for pump in bought):
            what = result.say("{pumps}, in place of the old", pumps=what)
        yield _work(
            _equipped(result, what, bought), "", "pumps", bought, [station[0] for station in group]
        )


def _equipped(result: ResultReader, what: str, pumps: Sequence[Row]) -> str:
    """With what else their price holds."""
    ids = {pump["id"] for pump in pumps}
    own = [each for each in result.rows("summary.pumps") if each["id"] in ids]
    if any(map(has_drive, own)):
        what = result.say("{pumps}, with speed control", pumps=what)
    if count := sum(each["id"] in ids for each in result.rows("summary.standbys")):
        what = result.say(
            "{pumps} ({count} {count:is a spare|are spares})", pumps=what, count=count
        )
    return what


def _side_by_side(result: ResultReader, pumps: Sequence[Row]) -> list[list[Row]]:
    """The pumps by station. A station that is designed whole may draw each on pipes of its own."""
    if result.record("summary.station"):
        return [list(pumps)] if pumps else []
    return list(grouped(pumps, "ends").values())


def _pipes(result: ResultReader) -> Iterator[Row]:
    for kinds in (look.values for look in looks(result, "pipes") if look.is_work):
        pipes = [pipe for pipe in changed(result, "pipes") if pipe["change"] in kinds]
        length = sum(pipe["length_m"] for pipe in pipes)
        what = {
            "new": result.say("{length:,.0f} m of new or wider pipe", length=length),
            "lined": result.say("{length:,.0f} m of pipe, cleaned and lined", length=length),
            "reduced": result.say("{length:,.0f} m of narrower pipe", length=length),
        }[kinds[0]]
        longest = sorted(pipes, key=lambda pipe: pipe["length_m"], reverse=True)
        marked = longest[:1] if len(pipes) <= _MOST_MARKS else []  # many show by their colour
        yield _work(what, "", "pipes", pipes, marked) | {"pipes": longest}


def _valves(result: ResultReader) -> Iterator[Row]:
    needed = [{"cost": valve["price"]} for valve in result.rows("summary.needed_valves")]
    if valves := [*changed(result, "valves"), *needed]:
        what = result.say("{count} {count:valve|valves}", count=len(valves))
        yield _work(what, "", "valves", valves, changed(result, "valves"))


def middle(result: ResultReader, row: Row) -> Point | None:
    """A point on a feature, if it is drawn."""
    path = next(iter(result.paths(row)), [])
    if not path:
        return None
    (x, y), (other_x, other_y) = path[(len(path) - 1) // 2], path[len(path) // 2]
    return (x + other_x) / 2, (y + other_y) / 2


def drawn_per_m(result: ResultReader, narrowing: float = 1) -> float:
    """How long a metre of pipe is drawn. `narrowing` shortens degrees of longitude."""
    pipes = result.rows("pipes")
    ratios = [
        sum(hypot(narrowing * (b[0] - a[0]), b[1] - a[1]) for a, b in zip(path, path[1:]))
        / pipe["length_m"]
        for pipe in pipes[:: 1 + len(pipes) // 200]
        for path in result.paths(pipe)
        if pipe["length_m"]
    ]
    return float(median(ratios or [0]))


def place_text(result: ResultReader, points: Sequence[Point | None]) -> str:
    """The streets that most of the points are near, or else their side of the network."""
    placed = [point for point in points if point]
    names = Counter(filter(None, map(result.name_near, placed)))
    if names:
        streets = ", ".join(name for name, _ in names.most_common(_MOST_STREETS))
        if len(names) > _MOST_STREETS:
            return result.say("Near {place} and elsewhere", place=streets)
        return result.say("Near {place}", place=streets)
    if not (placed and result.map_units):
        return ""
    sides = _sides(result, placed)
    return sides.pop() if len(sides) == 1 else ""


def _sides(result: ResultReader, points: Sequence[Point]) -> set[str]:
    junctions = result.rows("junctions")
    sample = filter(None, (middle(result, row) for row in junctions[:: 1 + len(junctions) // 300]))
    xs, ys = zip(*sample, *points)
    centre = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
    near = _CENTRE_SHARE * dist((min(xs), min(ys)), (max(xs), max(ys)))
    names = (
        *(result.say("In the east"), result.say("In the north-east")),
        *(result.say("In the north"), result.say("In the north-west")),
        *(result.say("In the west"), result.say("In the south-west")),
        *(result.say("In the south"), result.say("In the south-east")),
    )
    return {
        result.say("In the centre")
        if dist((x, y), centre) <= near
        else names[round(atan2(y - centre[1], x - centre[0]) * 4 / pi) % 8]
        for x, y in points
    }


def _where(result: ResultReader, work: Row) -> str:
    features = work.get("pipes") or work["features"]
    if work["layer"] == "valves" and result.rows("summary.needed_valves"):
        return result.say("At the new tanks and pumps")
    if len(features) > _MOST_PIPES_PLACED:
        return result.say("Across the network")
    place = place_text(result, [middle(result, row) for row in features])
    if "pipes" in work and not place:
        is_brown = features[0]["change"] == "reduced"
        return result.say("Brown on the map") if is_brown else result.say("Orange on the map")
    if "junction" not in work:
        return place or result.say("No. {number} on the map", **work)
    if not place:
        return result.say("At junction {junction}", **work)
    return result.say("{place}, at junction {junction}", place=place, **work)
