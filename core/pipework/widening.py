"""Finds the few pipes of a built network whose widening gives a junction its pressure."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np

from ..costs.valuation import new_roughness
from ..design.changes import Changes
from ..design.restrictions import layable_mm
from ..design.verification import Verifier
from ..hydraulics.friction import BORE_EXPONENT
from ..hydraulics.project import Floats, Link, Node
from ..hydraulics.results import NO_FLOW_M3S, HydraulicResults
from ..hydraulics.simulator import Simulator

PATIENCE = 100
_STEEPEST = 0.8  # of the highest headloss, as other days have higher flows
_MOST_PASSES = 5  # in a loop, water moves to the wider pipe and undoes some of its gain
_MOST_MEASURED = 24  # pipes, in a pass
_LEAST_GAIN_M = 0.01
_LEAST_SHARE = 0.01  # of a junction's water
_HOLDING_M = 0.1  # a valve that loses more is holding the head beyond it
_EMPTY_M = 0.01

Diameters = dict[str, float]  # in m, of the pipes that are laid anew


class Reach(NamedTuple):
    """The most pressure that wider pipes give a junction, and what keeps it from more."""

    pressure_m: float
    layer: str  # of a tank, a reservoir, a valve or a pump
    element: str
    is_empty: bool = False  # it is a tank that should feed the junction, and has no water


class Widener:
    """Lays wider pipes in an open model of the verifier's network."""

    def __init__(self, simulator: Simulator, verifier: Verifier) -> None:
        self.simulator, self._wn = simulator, verifier.network
        self._per_m, self._kept = verifier.prices.pipe_per_m, verifier.restrictions.kept_pipes
        sizes_mm = layable_mm(
            verifier.prices.study.standard, verifier.prices.catalogue.diameters_mm
        )
        self._sizes_m = np.array(sizes_mm) / 1000
        self._roughness = new_roughness(self._wn, verifier.prices)
        self._ends, self._pipes = simulator.link_ends(), set(simulator.pipes.tolist())
        self._pumps = set(simulator.pumps.tolist())
        self._ways: list[list[tuple[int, int, int]]] = [[] for _ in simulator.node_ids]
        for link, (start, end) in enumerate(self._ends.tolist()):
            self._ways[end].append((link, start, 1))
            self._ways[start].append((link, end, -1))
        self._most_m_per_km = _STEEPEST * verifier.limits["headloss_high"]
        self.laid: Diameters = {}

    def changes(self, laid: Diameters) -> Changes:
        return Changes(
            laid, {n: self._roughness[m] for n, m in laid.items() if m in self._roughness}
        )

    def price(self, laid: Mapping[str, float]) -> float:
        return sum(float(self._prices(name, np.array([m]))[0]) for name, m in laid.items())

    def lay(self, laid: Diameters) -> None:
        """Gives the model these pipes, and all others as they are built."""
        simulator = self.simulator
        for name in sorted({name for name, _ in self.laid.items() ^ laid.items()}):
            pipe, link = self._wn.get_link(name), simulator.link_index[name]
            simulator.set_link(link, Link.DIAMETER, laid.get(name, pipe.diameter))
            if pipe.minor_loss:  # EPANET rescales it, and rounding would build up
                simulator.set_link(link, Link.MINOR_LOSS, pipe.minor_loss)
            if self._roughness:
                roughness = self._roughness.get(laid.get(name, 0.0), pipe.roughness)
                simulator.set_link(link, Link.ROUGHNESS, roughness)
        self.laid = dict(laid)

    def ease(self, steepness: Mapping[str, float]) -> bool:
        """Widens the new pipes among these until each loses so many times less, if any can be."""
        laid = self.laid
        steep = {name: times for name, times in steepness.items() if times > 1 and name in laid}
        wanted_m = {n: laid[n] * times ** (1 / BORE_EXPONENT) for n, times in steep.items()}
        self.lay(laid | {name: self._at_least(name, m) for name, m in wanted_m.items()})
        return self.laid != laid

    def eased_run(self) -> HydraulicResults:
        """The model's run, once its new pipes keep to the rule for headloss."""
        for _ in range(_MOST_PASSES):
            run = self.simulator.run()
            steepness = (run.headloss_m_per_km.max(axis=0) / self._most_m_per_km).tolist()
            if not self.ease(dict(zip(run.pipe_ids, steepness, strict=True))):
                break
        return run

    def narrower(self, laid: Diameters, name: str) -> Iterator[Diameters]:
        """These pipes without that one, and then with it a size smaller."""
        yield {each: m for each, m in laid.items() if each != name}
        sizes_m, built_m = self._sizes_m, self._wn.get_link(name).diameter + 1e-6
        if len(between_m := sizes_m[(sizes_m > built_m) & (sizes_m < laid[name])]):
            yield laid | {name: float(between_m[-1])}

    def _at_least(self, name: str, diameter_m: float) -> float:
        """The smallest size that is no less, or else the widest that this pipe can be."""
        wider_m = self._wider_m(name)
        return float(
            min(wider_m[wider_m >= diameter_m], default=max(wider_m, default=self._now_m(name)))
        )

    def reach(self, junction: str) -> Reach:
        """What the widest pipes give it, at the instant that stands solved."""
        simulator, laid = self.simulator, self.laid
        simulator.solve()
        shares, feeder = self._traced(junction)
        best_m = self._pressure_m(junction)
        widest = {name: self._at_least(name, np.inf) for name in shares}
        for _ in range(2):  # the pipes to a tank that is filling hold its water back, and so help
            self.lay(laid | widest)
            best_m = max(best_m, self._pressure_m(junction))
            shares, feeder = self._traced(junction)
            widest |= {name: self._at_least(name, np.inf) for name in shares}
        self.lay(laid)
        if (tank := self._nearest_tank(junction)) is None:
            return Reach(best_m, *feeder)
        floor_m = simulator.node(tank, Node.ELEVATION) + simulator.node(tank, Node.MIN_LEVEL)
        is_empty = (head_m := simulator.node(tank, Node.HEAD)) < floor_m + _EMPTY_M
        # A tank that is filling sets the head too, whether a pump or a well gives the water.
        above_m = simulator.ground_m[simulator.node_index[junction]] + best_m - head_m
        if is_empty or not feeder[1] or (feeder[0] == "pumps" and above_m > -_HOLDING_M):
            feeder = "tanks", simulator.node_ids[tank]
        return Reach(best_m, *feeder, is_empty)

    def widen(self, junction: str, aim_m: float, sign: int = -1) -> bool:
        """Lays pipes until it has that pressure at the instant that stands solved, if any do.

        With a `sign` of 1 it is to have no more, by the pipes that take its water away.
        """
        index = self.simulator.link_index
        for _ in range(_MOST_PASSES):
            if (lack_m := sign * ((now_m := self._pressure_m(junction)) - aim_m)) <= 0:
                return True
            losses_m, laid = self.simulator.links(Link.HEADLOSS), self.laid
            hopes = {
                name: min(share * abs(losses_m[index[name]]), lack_m) / self._next_price(name)
                for name, share in self._traced(junction, sign)[0].items()
            }
            gains_m = {}
            for name in sorted(hopes, key=hopes.__getitem__, reverse=True)[:_MOST_MEASURED]:
                self.lay(laid | {name: self._at_least(name, np.inf)})
                if (gain_m := sign * (now_m - self._pressure_m(junction))) > _LEAST_GAIN_M:
                    gains_m[name] = gain_m
            self.lay(laid)
            if not gains_m:
                break
            self.lay(laid | self._cheapest(gains_m, lack_m + _LEAST_GAIN_M))
        return sign * (self._pressure_m(junction) - aim_m) <= 0

    def _cheapest(self, most_m: Mapping[str, float], lack_m: float) -> Diameters:
        """Sizes that gain so much, by the steps that gain most for the money.

        `most_m` is what each pipe gains at its widest.
        """
        rows = {}
        for name, gain_m in most_m.items():
            sizes_m = self._wider_m(name)
            spared = 1 - (self._now_m(name) / sizes_m) ** BORE_EXPONENT
            prices = self._prices(name, sizes_m) - self._paid(name)
            rows[name] = sizes_m, gain_m * spared / spared[-1], prices
        chosen: Diameters = {}
        while lack_m > 0:
            worths = {n: g.clip(0, lack_m) / p.clip(1e-6) for n, (_, g, p) in rows.items()}
            # Of steps that do alike, that which gains most: a street is then widest at its start.
            name = max(worths, key=lambda n: (worths[n].max(), rows[n][1][worths[n].argmax()]))
            sizes_m, gains_m, prices = rows[name]
            if gains_m[size := int(worths[name].argmax())] <= 0:
                break
            chosen[name], lack_m = float(sizes_m[size]), lack_m - gains_m[size]
            rows[name] = sizes_m, gains_m - gains_m[size], prices - prices[size]
        return chosen

    def _traced(self, junction: str, sign: int = -1) -> tuple[dict[str, float], tuple[str, str]]:
        """The share of its water in each pipe that may be widened, and what gives the most.

        A `sign` of 1 follows the water away from it instead.
        """
        simulator = self.simulator
        flows_m3s, heads_m = -sign * simulator.links(Link.FLOW), -sign * simulator.nodes(Node.HEAD)
        shares, feeders = dict[str, float](), dict[tuple[str, str], float]()
        first = simulator.node_index[junction]
        # Lowest first, so that a node has all its share when it is taken; and then each suction.
        waiting, queue, done = {first: 1.0}, [(0, heads_m[first], first)], set[int]()
        while queue:
            pumped, _, node = heappop(queue)
            done.add(node)
            inflows = [(k, to, s * flows_m3s[k]) for k, to, s in self._ways[node]]
            inflows = [each for each in inflows if each[2] > NO_FLOW_M3S / 100]
            total_m3s = sum(flow_m3s for *_, flow_m3s in inflows)
            for link, above, flow_m3s in inflows:
                share, name = waiting[node] * flow_m3s / total_m3s, simulator.link_ids[link]
                is_pump, feeder = link in self._pumps, None
                if link in self._pipes:
                    if share > _LEAST_SHARE and len(self._wider_m(name)):
                        shares[name] = share
                elif is_pump:
                    feeder = "pumps", name
                elif heads_m[above] - heads_m[node] > _HOLDING_M:
                    feeder = "valves", name
                if above >= len(simulator.junctions):
                    layer = "tanks" if above in simulator.tanks else "reservoirs"
                    feeder = feeder or (layer, simulator.node_ids[above])
                elif above not in done:
                    if above not in waiting:
                        heappush(queue, (pumped + bool(feeder), heads_m[above], above))
                    waiting[above] = waiting.get(above, 0.0) + share
                if feeder and not pumped:
                    feeders[feeder] = feeders.get(feeder, 0.0) + share
        return shares, max(feeders, key=feeders.__getitem__, default=("", ""))

    def _nearest_tank(self, junction: str) -> int | None:
        """Of those that pipes alone join to it."""
        simulator = self.simulator
        nodes = [simulator.node_index[junction]]
        seen = set(nodes)
        for node in nodes:
            if node in simulator.tanks:
                return node
            beyond = [to for k, to, _ in self._ways[node] if k in self._pipes and to not in seen]
            seen.update(beyond)
            nodes += beyond
        return None

    def _pressure_m(self, junction: str) -> float:
        simulator = self.simulator
        simulator.solve()
        node = simulator.node_index[junction]
        return float(simulator.heads_m()[node] - simulator.ground_m[node])

    def _now_m(self, name: str) -> float:
        return float(self.laid.get(name) or self._wn.get_link(name).diameter)

    def _wider_m(self, name: str) -> Floats:
        is_wider = (self._sizes_m > self._now_m(name) + 1e-6) & (name not in self._kept)
        return np.compress(is_wider, self._sizes_m)

    def _prices(self, name: str, sizes_m: Floats) -> Floats:
        prices: Floats = self._per_m(name, 1000 * sizes_m) * self._wn.get_link(name).length
        return prices

    def _paid(self, name: str) -> float:
        return self.price({name: self.laid[name]}) if name in self.laid else 0.0

    def _next_price(self, name: str) -> float:
        return max(float(self._prices(name, self._wider_m(name)[:1])[0]) - self._paid(name), 1e-6)
