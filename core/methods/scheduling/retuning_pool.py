"""The sets of rules that a search has tried: which to change next, and which to rehearse further.

Any change puts the pumps in another phase, and most then miss some limit by a little. So a set that
gains is not dropped for a miss. It is changed again and again, the more often the nearer it came.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import inf, log, log1p

import numpy as np

from ...hydraulics.project import Floats
from ...search.solution import Genes
from ...spec.service import WEEKS
from .carried_water import LEAST_SAVING
from .retuner import GLANCE, OWN, ZoneMiss, weight
from .retuning import differing
from .retuning_moves import RetuningMoves

# A merit is the logarithm of a gain, less the weight of the misses. It is less by so much for the
# logarithm of the tries that its bands have had, and more by so much for each run that was passed.
_PER_TRIES, _PER_PASS = 0.4, 0.5
# After so many fruitless trials for each band, a gain counts half. It never counts less than this.
_PATIENT_TRIALS, _LEAST_GREED = 6, 0.25
_PER_BAND = 0.6  # that a set changes, as far as its gain has ceased to count
_WORTH_SHARE = 0.02  # of the saving so far: the least that is worth more runs
_TELLING = 2.5  # the most that misses may weigh, for a set to be of further use
_MOST_TWINS = 4  # with one own run, in the hope that a week differs
_FRESH_SHARE, _MOST_KEPT, _MOST_DRAWS = 0.3, 200, 50

Bands = tuple[int, ...]  # by their numbers


@dataclass(eq=False)
class RuleSet:
    """Some genes, and what is known of them. Costs are shares of the bill, over the present."""

    genes: Genes
    root: RuleSet | None = None  # the best that had passed when its line began
    is_bold: bool = False  # it changes several bands of its parent's at once
    is_for_weeks: bool = False  # its parent failed in one, so it need not change the own run
    estimate: float = 0.0  # at a glance
    own_cost: float = 0.0  # of the model's own run alone, which tells that run from others
    week_cost: float | None = None
    fuss: float = 0.0  # the little that each rule and each start counts for
    reached_m: Floats = field(default_factory=lambda: np.zeros(0))
    misses: dict[str, tuple[ZoneMiss, ...]] = field(default_factory=dict)  # by run that was made
    missed: float = 0.0  # their weight
    # In each other run, it is taken to do as the likest set that has made it.
    feared: dict[str, float] = field(default_factory=dict)
    _distances: dict[str, int] = field(default_factory=dict)
    _true_share: float = 1.0  # of the estimate

    @property
    def cost(self) -> float:
        cost = self.estimate * self._true_share if self.week_cost is None else self.week_cost
        return cost + self.fuss

    @cached_property
    def changed(self) -> Bands:
        """The bands in which it differs from its root."""
        return differing(self.genes, self.root.genes) if self.root else ()

    def note(self, run: str, misses: tuple[ZoneMiss, ...]) -> None:
        """Takes what a run showed."""
        self.misses[run] = misses
        self.missed += weight(misses)
        self.feared.pop(run, None)

    def liken(self, other: RuleSet, run: str) -> None:
        """Takes what a set with a like change showed in that run, unless a nearer has made it."""
        if run in self.misses or {*self.changed}.isdisjoint(other.changed):
            return
        if (distance := int(abs(self.genes - other.genes).sum())) < self._distances.get(run, inf):
            self._distances[run], self.feared[run] = distance, weight(other.misses[run])
            if run == "forecast" and other.week_cost is not None and other.estimate < 0:
                self._true_share = min(max(other.week_cost / other.estimate, 0.1), 1.2)


class RulePool:
    """The present controls, and the most promising sets of rules."""

    def __init__(
        self, present: RuleSet, runs: Sequence[str], moves: RetuningMoves, rng: np.random.Generator
    ) -> None:
        """`runs` are those to rehearse after the glance."""
        self._present, self._runs, self._moves, self._rng = present, list(runs), moves, rng
        self.leader, self.fruitless = present, 0  # the cheapest that passed, and the trials since
        self._sets: list[RuleSet] = []
        self._waiting: list[RuleSet] = []  # for their glance
        self._shown: list[tuple[RuleSet, str]] = []  # every other run that was made
        self._seen = {present.genes.tobytes()}
        self._firsts: dict[float, RuleSet] = {}  # that had each own run, by its cost
        self._twins = Counter[float]()  # likewise
        self._tries, self._lessons = Counter[Bands](), Counter[Bands]()
        self._failures = Counter[str]()  # by run

    @property
    def _bar(self) -> float:
        """The cost that a set must beat."""
        cost = self.leader.cost
        return cost and cost - max(LEAST_SAVING, -_WORTH_SHARE * cost)

    @property
    def _passed(self) -> list[RuleSet]:
        return [e for e in self._sets if not e.missed and len(e.misses) > len(self._runs)]

    def _merit(self, rules: RuleSet, bar: float) -> float:
        """How much it promises to gain on that cost."""
        if rules.cost >= bar:
            return -inf
        greed = max(1 / (1 + self.fruitless / _PATIENT_TRIALS / len(rules.genes)), _LEAST_GREED)
        gain = greed * log(bar - rules.cost) - (1 - greed) * _PER_BAND * len(rules.changed)
        return gain - rules.missed - sum(rules.feared.values())

    def note(self, rules: RuleSet, run: str, misses: tuple[ZoneMiss, ...]) -> None:
        """Takes what a run showed of these rules."""
        self._lessons[rules.changed] += bool(rules.missed)
        self._failures[run] += bool(misses)
        rules.note(run, misses)
        if run == GLANCE:
            self._admit(rules)
        else:
            self._shown.append((rules, run))
            for each in self._sets:
                each.liken(rules, run)
        leader = min([self._present, *self._passed], key=lambda each: each.cost)
        if leader is not self.leader:
            self.leader, self.fruitless = leader, 0
        if misses and rules.is_bold and rules.root and rules.cost < rules.root.cost:
            genes = self._moves.blameless(rules.genes, rules.root.genes, misses)
            if child := self._child(genes, rules, rules.root):
                self._waiting.append(child)

    def _admit(self, rules: RuleSet) -> None:
        """Keeps a set after its glance, if it gains and does not only repeat another's run."""
        self.fruitless += 1
        gains = rules.cost < (rules.root or rules).cost
        if len(rules.changed) == 1:
            self._moves.learn(*rules.changed, has_gained=gains and rules.missed < 2 * _TELLING)
        twin = self._firsts.setdefault(rules.own_cost, rules) if gains else rules
        others = [run for run in WEEKS if run != "forecast" or rules.estimate != twin.estimate]
        is_doomed = any(twin.misses.get(run) for run in self._runs if run not in others)
        self._twins[rules.own_cost] += 1
        may_differ = rules.is_for_weeks and self._twins[rules.own_cost] <= _MOST_TWINS
        is_new = twin is rules or may_differ or rules.fuss < twin.fuss
        if gains and is_new and not is_doomed:
            self._sets.append(rules)
            for other, run in self._shown[-_MOST_KEPT:]:
                rules.liken(other, run)

    def to_finish(self) -> Iterator[tuple[RuleSet, str]]:
        """The runs that are left to the sets that have missed nothing, the best first."""
        bar = self._bar
        clean = [each for each in self._sets if each.cost < bar and not each.missed]
        clean.sort(key=lambda each: -self._merit(each, bar) - _PER_PASS * len(each.misses))
        for rules in clean:
            left = (run for run in self._runs if run not in rules.misses)
            order = [  # the forecast comes early, as it tells the cost
                (
                    run != OWN,
                    -rules.feared.get(run, 0),
                    run != "forecast",
                    -self._failures[run],
                    run,
                )
                for run in left
            ]
            yield from ((rules, each[-1]) for each in sorted(order))

    def to_learn_from(self) -> Iterator[tuple[RuleSet, str]]:
        """The weeks of sets that miss a limit. They tell whether a change is worth more tries.

        What such a set missed at a glance may be luck, and counts less.
        """
        bar = self._bar

        def promise(rules: RuleSet) -> float:
            luck = weight(rules.misses[GLANCE])
            is_open = rules.missed - luck < _TELLING / 4 and not {*WEEKS} <= {*rules.misses}
            merit = self._merit(rules, bar) + luck / 2 - log1p(self._lessons[rules.changed]) / 2
            return merit + _PER_PASS * len(rules.misses) if rules.missed and is_open else -inf

        for rules in self._best_of_each(promise):
            weeks = (run for run in self._runs if run in WEEKS and run not in rules.misses)
            yield from ((rules, run) for run in weeks)

    def proposed(self, count: int) -> list[RuleSet]:
        """New sets to glance at. Fewer, if hardly a step is left to take."""
        leader, bar, rng = self.leader, self._bar, self._rng
        donors = self._best_of_each(lambda each: self._merit(each, (each.root or each).cost))
        parents = self._best_of_each(
            lambda each: self._merit(each, bar) - _PER_TRIES * log1p(self._tries[each.changed])
        )
        if len(self._sets) > 3 * _MOST_KEPT:
            best = sorted(self._sets, key=lambda each: -self._merit(each, bar))[:_MOST_KEPT]
            self._sets = [*dict.fromkeys([*best, *donors[:_MOST_KEPT], *self._passed])]
        sets, self._waiting = self._waiting[:count], []
        for _ in range(_MOST_DRAWS * count):
            if len(sets) == count:
                break
            rank = rng.geometric(0.5) - 1
            if rank < len(parents) and rng.random() > _FRESH_SHARE:
                parent = parents[rank]
                child = self._child(self._varied(parent, donors), parent, parent.root or leader)
                self._tries[parent.changed] += child is not None
            else:
                child = self._child(self._grown(leader, donors), leader, leader)
            sets += [child] if child else []
        return sets

    def _best_of_each(self, merit: Callable[[RuleSet], float]) -> list[RuleSet]:
        """Of the sets that change the same bands, one of the best. The best of those come first."""
        luck = self._rng.gumbel(0, 0.3, len(self._sets))
        merits = np.array([merit(each) for each in self._sets]) + luck
        best: dict[Bands, RuleSet] = {}
        for number in np.argsort(-merits)[: np.isfinite(merits).sum()].tolist():
            best.setdefault(self._sets[number].changed, self._sets[number])
        return list(best.values())

    def _child(self, genes: Genes, parent: RuleSet, root: RuleSet) -> RuleSet | None:
        """These genes as a set to try, unless they were tried or would change nothing."""
        is_for_weeks = any(parent.misses.get(run) for run in WEEKS)
        does_act = is_for_weeks or self._moves.acts(genes, parent.genes, parent.reached_m)
        if not does_act or genes.tobytes() in self._seen:
            return None
        self._seen.add(genes.tobytes())
        return RuleSet(genes, root, len(differing(genes, parent.genes)) > 2, is_for_weeks)

    def _grown(self, parent: RuleSet, donors: Sequence[RuleSet]) -> Genes:
        """Its genes with one change more, or with the changes of some others."""
        rng, genes = self._rng, parent.genes.copy()
        if rng.random() > 0.4:
            return self._moves.changed(genes, parent.reached_m)
        share, most = rng.choice([0.5, 1.0]), rng.choice([0.0, 0.0, _TELLING])
        for donor in (each for each in donors if each.missed + sum(each.feared.values()) <= most):
            numbers = list(donor.changed)
            is_free = donor.root and (genes[numbers] == donor.root.genes[numbers]).all()
            if is_free and rng.random() < share:
                genes[numbers] = donor.genes[numbers]
                if donor.missed:
                    break
        return genes

    def _varied(self, parent: RuleSet, donors: Sequence[RuleSet]) -> Genes:
        """The genes of a promising set, after one more step."""
        moves, genes, root = self._moves, parent.genes, parent.root or parent
        misses = [each for run in parent.misses.values() for each in run]
        fails_a_week = any(parent.misses.get(run) or parent.feared.get(run) for run in WEEKS)
        draw = self._rng.random()
        if draw < 0.35:
            return moves.scaled(genes, root.genes, shrinks=fails_a_week and draw < 0.2)
        if draw < 0.5:
            return moves.edited(genes, root.genes)
        if draw < 0.5 + 0.1 * bool(misses) + 0.15 * fails_a_week:
            return moves.narrowed(genes, root.genes, root.reached_m)
        if misses and draw < 0.93:
            return moves.mended(genes, misses, parent.reached_m)
        return self._grown(parent, donors)
