"""Shares out demand among the junctions. Every litre that is given ends up at one of them."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.sparse.csgraph import dijkstra

from ...spec.patterns import LOSSES
from ...spec.problems import Problem, problem
from ...spec.units import DAY_S
from ..features import Feature, blank_feature
from .draft import Draft, Graph

_FAR_M = 200.0
_LEAST_LPD, _MOST_LPD = 15.0, 1000.0  # a person's plausible use


class _Mains:
    """The pipes that water can reach, and the junctions at their ends."""

    def __init__(self, draft: Draft) -> None:
        graph = Graph(draft)
        self.nodes, self._draft, self._graph = graph.nodes, draft, graph
        is_junction = np.array([node.layer == "junctions" for node in graph.nodes])
        is_fed = graph.is_fed()
        is_pipe = np.array([link.layer == "pipes" for link in graph.links], dtype=bool)
        usable = is_pipe & is_junction[graph.ends].any(axis=1)
        if is_fed.any():  # with no source the network is refused, and this is only a rehearsal
            usable &= is_fed[graph.ends[:, 0]]
        ends = graph.ends[usable]
        self.ends = np.where(is_junction[ends], ends, ends[:, ::-1])
        self.lengths_m = graph.lengths_m[usable]
        self._shapes = [graph.links[i].geometry for i in np.flatnonzero(usable)]

    def spread(self, by_pipe: np.ndarray) -> np.ndarray:
        """Half to each end, by node."""
        return np.bincount(self.ends.ravel(), np.repeat(by_pipe / 2, 2), len(self.nodes))

    def by_length(self, total: float) -> np.ndarray:
        return self.spread(total * self.lengths_m / self.lengths_m.sum())

    def among_customers(self, by_node: np.ndarray) -> np.ndarray:
        """Each amount moves to the nearest junction that has use. A leak on a hilltop would
        otherwise be owed a customer's pressure."""
        more = {
            each.id for each in self._draft.features["demands"] if (each["demand_lps"] or 0) > 0
        }
        users = [
            position
            for position, node in enumerate(self.nodes)
            if (node.values.get("demand_lps") or 0) > 0 or node.id in more
        ]
        matrix = self._graph.matrix(self._graph.lengths_m)
        *_, nearest = dijkstra(matrix, False, users, return_predecessors=True, min_only=True)
        return np.bincount(
            np.where(nearest < 0, np.arange(len(nearest)), nearest), by_node, len(nearest)
        )

    def nearest(self, features: list[Feature]) -> np.ndarray:
        """For each, the junction at the nearer end of the nearest pipe."""
        shapes = np.array([each.geometry for each in features], dtype=object)
        points, flat = self._draft.plane.flat(shapely.centroid(shapes)), self._flat()
        (_, pipes), gaps_m = shapely.STRtree(flat).query_nearest(
            points, all_matches=False, return_distance=True
        )
        if (far := np.flatnonzero(gaps_m > _FAR_M)).size and self._draft.plane.is_known:
            values = {"count": len(far), "distance_m": float(gaps_m.max())}
            self._draft.problems.append(features[gaps_m.argmax()].problem("demand_far", **values))
        is_second = shapely.line_locate_point(flat[pipes], points, normalized=True) > 0.5
        return np.asarray(self.ends[pipes, is_second.astype(int)])

    def within(self, districts: list[Feature], amounts: np.ndarray) -> np.ndarray:
        areas = shapely.make_valid(self._draft.plane.flat([each.geometry for each in districts]))
        flat = self._flat()
        area_of, pipes = shapely.STRtree(flat).query(areas, "intersects")
        inside_m = shapely.length(shapely.intersection(areas[area_of], flat[pipes]))
        totals_m = np.bincount(area_of, inside_m, len(districts))
        shares = amounts[area_of] * inside_m / np.maximum(totals_m[area_of], 1e-12)
        by_node = self.spread(np.bincount(pipes, shares, len(flat)))
        reach_m2 = 2 * _FAR_M * (totals_m + 2 * _FAR_M)  # a strip along its pipes
        for index in np.flatnonzero((totals_m > 0) & (shapely.area(areas) > 4 * reach_m2)):
            self._draft.problems.append(districts[index].problem("district_wide"))
        if (bare := np.flatnonzero(totals_m <= 0)).size:
            nodes = self.nearest([districts[i] for i in bare])
            by_node += np.bincount(nodes, amounts[bare], len(self.nodes))
        return by_node

    def _flat(self) -> np.ndarray:
        return self._draft.plane.flat(self._shapes)

    @property
    def is_drawn(self) -> bool:
        return any(shape is not None for shape in self._shapes)


def allocate(draft: Draft) -> str | None:
    """Returns the name of a pattern that is to take the daily shape, if any demand needs one."""
    study, features = draft.study, draft.features
    wanted = ("demand.total_lps", "demand.population", "demand.losses")
    if not (features["customers"] or features["districts"] or any(study[key] for key in wanted)):
        return None
    mains = _Mains(draft)
    if not len(mains.ends):
        return None
    demands = features["junctions"] + features["demands"]
    own = [d for d in demands if (d["demand_lps"] or 0) > 0 and d["category"] != LOSSES]
    if study.demand.losses:  # in place of those of a model that was built before
        features["demands"] = [d for d in features["demands"] if d["category"] != LOSSES]
        for junction in (j for j in features["junctions"] if j["category"] == LOSSES):
            junction.values["demand_lps"] = 0.0
    by_pattern, people = _from_layers(draft, mains)
    basis = "customers" if features["customers"] else "districts"
    if draft.tool and draft.tool.demands_replace and by_pattern:
        served = {mains.nodes[i] for i in np.flatnonzero(sum(by_pattern.values()))}
        for junction in served:
            junction.values["demand_lps"] = 0.0
        own = [each for each in own if each not in served]
    use_lps = sum(each.sum() for each in by_pattern.values()) + sum(d["demand_lps"] for d in own)
    people = study.demand.population or people
    total_lps = study.demand.total_lps or use_lps
    if not study.demand.total_lps and not _is_metered(draft) and not own:
        total_lps = people * study.demand.per_person_lpd / DAY_S
    if not use_lps and total_lps:
        by_pattern, basis = {None: mains.by_length(total_lps)}, "length"
    elif use_lps and abs(total_lps / use_lps - 1) > 1e-9:
        draft.say("demand_scaled", factor=total_lps / use_lps, total_lps=total_lps)
        by_pattern = {name: each * total_lps / use_lps for name, each in by_pattern.items()}
        for demand in own:
            demand.values["demand_lps"] *= total_lps / use_lps
        draft.is_rebuilt = True
    daily = None
    for pattern, by_node in by_pattern.items():
        if pattern is None and not (draft.tool and draft.tool.demands_replace):
            pattern = daily = _add_constant_pattern(draft, "daily")
        _add_demands(draft, mains, by_node, basis, pattern=pattern)
    losses_lps = total_lps * study.demand.losses / (1 - study.demand.losses)
    if losses_lps:
        pattern = _add_constant_pattern(draft, LOSSES)
        _add_demands(
            draft,
            mains,
            mains.among_customers(mains.by_length(losses_lps)),
            "losses",
            pattern=pattern,
            category=LOSSES,
        )
    if by_pattern or losses_lps:
        draft.is_rebuilt = True
        draft.say("demand_allocated", use_lps=float(total_lps), losses_lps=float(losses_lps))
    if draft.is_rebuilt and people and total_lps:
        draft.problems += per_person_doubts(total_lps, people)
    return daily


def per_person_doubts(use_lps: float, people: float) -> list[Problem]:
    use_lpd = float(use_lps * DAY_S / people)
    if _LEAST_LPD <= use_lpd <= _MOST_LPD:
        return []
    return [problem("demand_implausible", use_lpd=use_lpd, people=float(people))]


def _is_metered(draft: Draft) -> bool:
    features = draft.features["customers"] + draft.features["districts"]
    return any(each["demand_lps"] is not None for each in features)


def _from_layers(draft: Draft, mains: _Mains) -> tuple[dict[str | None, np.ndarray], float]:
    """L/s by pattern and node, and the people whom that serves."""
    per_person_lps = draft.study.demand.per_person_lpd / DAY_S
    by_pattern: dict[str | None, np.ndarray] = {}
    everyone = 0.0
    for role, household in (
        ("customers", draft.study.demand.people_per_customer),
        ("districts", 0),
    ):
        for each in draft.features[role]:
            is_blank = each["demand_lps"] is None and each["people"] is None
            if each.geometry is None or (is_blank and not household and not each.faulty):
                field = "geometry" if each.geometry is None else "people"
                draft.problems.append(each.problem("value_missing", field=field))
        features = [each for each in draft.features[role] if each.geometry is not None]
        if not features:
            continue
        if not mains.is_drawn:
            draft.say("field_missing", "geometry", "pipes", found="–")
            break
        people, use_lps = (
            np.array([each[name] for each in features], dtype=float)
            for name in ("people", "demand_lps")
        )
        is_counted = not np.isnan(people).all()
        if household and (guessed := int((np.isnan(people) & np.isnan(use_lps)).sum())):
            values = {"people": household, "use_lpd": draft.study.demand.per_person_lpd}
            draft.say("households_assumed", role, role, count=guessed, **values)
        people = np.where(np.isnan(people), household, people)
        use_lps = np.where(np.isnan(use_lps), people * per_person_lps, use_lps)
        everyone += people.sum()
        if role == "districts":
            by_pattern[None] = by_pattern.get(None, 0) + mains.within(features, use_lps)
            if is_counted:
                _add_people(mains, mains.within(features, people))
            continue
        nodes = mains.nearest(features)
        if is_counted:
            _add_people(mains, np.bincount(nodes, people, len(mains.nodes)))
        patterns = np.array([each["pattern"] for each in features], dtype=object)
        for pattern in dict.fromkeys(patterns):
            picked = patterns == pattern
            by_pattern[pattern] = np.bincount(nodes[picked], use_lps[picked], len(mains.nodes))
    return by_pattern, everyone


def _add_people(mains: _Mains, by_node: np.ndarray) -> None:
    for position in np.flatnonzero(by_node):
        values = mains.nodes[position].values
        values["people"] = values.get("people", 0.0) + float(by_node[position])


def people_by_junction(draft: Draft) -> dict[str, float]:
    """After `allocate`. Empty unless a layer counts people."""
    return {j.id: j["people"] for j in draft.features["junctions"] if "people" in j.values}


def _add_constant_pattern(draft: Draft, wanted: str) -> str:
    return draft.add("patterns", wanted, None, step=1.0, multiplier=1.0).id


def _add_demands(
    draft: Draft, mains: _Mains, by_node: np.ndarray, basis: str, **values: object
) -> None:
    for position in np.flatnonzero(by_node):
        junction, demand = mains.nodes[position], values | {"demand_lps": float(by_node[position])}
        if junction["demand_lps"]:
            draft.features["demands"].append(blank_feature("demands", junction.id, None, **demand))
            demand = {}
        if basis not in junction.assumed:
            junction.assume(basis, **demand)
