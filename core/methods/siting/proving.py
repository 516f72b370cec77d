"""Takes the segments' options to a design that passes the standard of service.

A design is equipped, proved and mended in turn. A segment that cannot be mended takes its next
option, and the last is to leave it as it is.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from operator import or_

from ...design.changes import Changes
from ...design.verification import Assessment
from ...limits.checks import misses
from ...limits.limits import Miss
from ...segments.segments import Segment
from ...spec.problems import Problem
from ...spec.service import RUNS
from .balancing import held_zones
from .equipping import Equipper
from .incurable import segment_of
from .joining import home_of
from .mending import gap, restored, widened
from .repair import DesignRepair, with_lower_starts
from .segment_model import SegmentOption, WholeNetwork

_MOST_MENDS = 6  # of one option
_NEARER = 0.9
_PATIENT_ROUNDS = 12  # after these, a segment that fails goes straight to its last option
# Each is run only if the one before has passed.
_STAGES = ((), tuple(name for name in RUNS if name != "pump_out"), RUNS)
_OF_PIPES = ("fire_pressure_low", "headloss_high", "velocity_high")


def equipper_of(whole: WholeNetwork, uncured: Iterable[Miss]) -> Equipper:
    """An equipper of plans that do not cure those old misses."""
    sized = () if whole.sizes_only_what_it_lays else whole.free_pipes
    verifier = whole.context.verifier(uncured).sizing(sized)
    return Equipper(verifier, whole.partition.segments, keeps_pumps=whole.keeps_pumps)


class DesignProof:
    """The way to one design. `options` are by segment, in the order in which to try them."""

    def __init__(self, whole: WholeNetwork, options: Mapping[str, Sequence[SegmentOption]]) -> None:
        self._whole, self._context = whole, whole.context
        self._segments = {each.id: each for each in whole.partition.segments}
        self._left = {name: list(own) for name, own in options.items() if own}
        self._tries: dict[str, list[list[Problem]]] = defaultdict(list)  # each option's misses
        self._pipes: dict[str, Changes] = {}  # by segment, as they were last mended
        self._equippers: dict[frozenset[Miss], Equipper] = {}
        self.reverted: set[str] = set()

    def run(self) -> Assessment | None:
        """The first design that passes, or else the nearest. None if EPANET can run none."""
        tried, number = list[Assessment](), 0
        plan, equipper = self._joined()
        while True:
            design = self._proved(equipper.equipped(plan))
            tried += [design] if design else []
            if design and (design.feasible or self._context.monitor.stopped):
                break
            number += 1
            blamed, was = self._blamed(design), plan
            stuck = {name for name, missed in blamed.items() if not self._is_nearer(name, missed)}
            is_stronger = bool(design and equipper.strengthen(self._for_plant(design, blamed)))
            plan = self._mended(plan, design, blamed) if design else plan
            most = _MOST_MENDS * (is_stronger or plan != was) * (number < _PATIENT_ROUNDS)
            spent = [name for name in blamed if name in stuck or len(self._tries[name]) > most]
            if going := [name for name in spent if len(self._left[name]) > 1]:
                self._go_back(plan, going, is_last=number >= _PATIENT_ROUNDS)
                plan, equipper = self._joined()
            elif len(spent) == len(blamed):
                break
        return min(reversed(tried), key=lambda each: each.score, default=None)

    def _joined(self) -> tuple[Changes, Equipper]:
        """The plan of each segment's present option, made to hold its day, and its equipper."""
        whole, uncured = self._whole, self._uncured()
        parts = [
            replace(changes, diameters_m=mended.diameters_m, roughnesses=mended.roughnesses)
            for name, options in self._left.items()
            for changes in [options[0].design.changes]
            for mended in [self._pipes.get(name, changes)]
        ]
        plan = reduce(or_, parts, Changes())
        if len(self._segments) > 1 and (plan.pumps or plan.valves):
            repair = DesignRepair(
                whole.accepting(uncured), whole.partition.segments, {}, self._context.monitor
            )
            held = repair.repaired(plan) if plan.pumps else repair.verified(plan)
            plan = held.changes if held else plan
        # An equipper remembers what the zones have been found to need.
        return plan, self._equippers.setdefault(uncured, equipper_of(whole, uncured))

    def _uncured(self) -> frozenset[Miss]:
        """The old misses that the present options do not cure."""
        whole, uncured = self._whole, list[Problem]()
        for missed in whole.baseline.violations:
            home = segment_of(missed, whole.partition)
            option = self._left[home.id][0] if home and home.id in self._left else None
            if (
                not option
                or option.action == "as_is"
                or misses([missed]) & misses(option.design.problems)
            ):
                uncured.append(missed)
        return whole.incurable | misses(uncured)

    def _proved(self, design: Assessment | None) -> Assessment | None:
        for runs in _STAGES if design else ():
            if not (design := design and self._context.prove(design, runs)) or not design.feasible:
                break
        return design

    def _blamed(self, design: Assessment | None) -> dict[str, list[Problem]]:
        """The misses by segment. Those of an unchanged one are laid on the nearest that changes."""
        changed = {name for name, options in self._left.items() if options[0].action != "as_is"}
        if design is None:
            return {name: [] for name in self._segments if name in changed}
        blamed = defaultdict(list)
        for missed in design.violations:
            for name in self._nearest(home_of(self._whole, design, missed), changed):
                blamed[name].append(missed)
        return blamed

    def _is_nearer(self, name: str, missed: list[Problem]) -> bool:
        """Notes a segment's misses. False if they are much as they were two mends ago."""
        (tries := self._tries[name]).append(missed)
        if len(tries) < 3 or misses(missed).isdisjoint(misses(tries[-3])):
            return True
        return sum(map(gap, missed)) < _NEARER * sum(map(gap, tries[-3]))

    def _nearest(self, home: Segment | None, changed: set[str]) -> list[str]:
        reached, last = {home.id} if home else changed, set[str]()
        while reached != last and reached.isdisjoint(changed):
            feeds = (
                f for n in reached for f in self._segments[n].inlets + self._segments[n].outlets
            )
            ends = {name for f in feeds for name in (f.upstream, f.downstream)}
            reached, last = reached | (ends & self._segments.keys()), reached
        return sorted(reached & changed or changed)

    @property
    def _no_higher(self) -> set[str]:
        """The segments with tanks in which a pressure has been too high. They gain by pipes only."""
        return {
            name
            for name, tries in self._tries.items()
            if self._left[name][0].design.run.tank_ids
            and any(each.code == "pressure_high" for missed in tries for each in missed)
        }

    def _for_plant(self, design: Assessment, blamed: Mapping[str, list[Problem]]) -> Assessment:
        """The design with the misses that its new plant may cure."""
        low = {
            id(p) for n in self._no_higher for p in blamed.get(n, ()) if p.code == "pressure_low"
        }
        return replace(design, problems=[each for each in design.problems if id(each) not in low])

    def _mended(
        self, plan: Changes, design: Assessment, blamed: Mapping[str, list[Problem]]
    ) -> Changes:
        """The plan with the pipes that its misses ask for. New plant has the first try."""
        wanted, unexplained = list[Problem](), set[str]()
        for name, missed in blamed.items():
            own, mends = self._left[name][0].design.changes, len(self._tries[name])
            if (own.pumps or own.valves) and mends == 1 and name not in self._no_higher:
                wanted += [each for each in missed if each.code in _OF_PIPES]
                continue
            # Beside old pumps, a pressure that is too high comes of when they happen to run.
            wanted += [each for each in missed if own.pumps or each.code != "pressure_high"]
            curable = _OF_PIPES if mends > 2 else (*_OF_PIPES, "pressure_low", "tank_not_refilled")
            if not own.pumps and any(each.code not in curable for each in missed):
                unexplained |= self._segments[name].links
        segments = self._whole.partition.segments
        mended = widened(self._whole, plan, design, wanted, self._no_higher) if wanted else plan
        if any(each.code == "tank_not_refilled" for each in wanted):
            held = {
                name
                for z in held_zones(design.verifier.network, segments, plan)
                for name in z.tanks
            }
            mended = with_lower_starts(design.verifier, segments, mended, design.run, held)
        if mended == plan and not design.changes.pumps:
            unexplained = {link for name in blamed for link in self._segments[name].links}
        return restored(mended, design, unexplained)

    def _go_back(self, plan: Changes, names: Sequence[str], *, is_last: bool) -> None:
        """Gives these segments their next options. The others keep their pipes as in that plan."""
        for name, options in self._left.items():
            links = self._segments[name].links
            own = {pipe: m for pipe, m in plan.diameters_m.items() if pipe in links}
            roughnesses = {pipe: r for pipe, r in plan.roughnesses.items() if pipe in links}
            self._pipes[name] = Changes(own, roughnesses)
            if name in names or options[0].action == "as_is":
                del self._pipes[name]
        for name in names:
            del self._left[name][: -1 if is_last else 1]
            del self._tries[name]
        self.reverted.update(names)
