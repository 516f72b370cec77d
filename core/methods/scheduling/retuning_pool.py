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

# A merit is the logarithm of a gain, less the weight of its misses. It is less by so much for the
# logarithm of the tries that its bands have had, and more by so much for each run that it passed.
_PER_TRIES, _PER_PASS = 0.5, 0.5
# After so many trials for each band with none that passes, a gain counts half, and never less than:
_PATIENT_TRIALS, _LEAST_GREED = 6, 0.35
_PER_BAND = 0.6  # that it changes, as the gain counts less
_FEARED = 0.8  # of the least that its like have missed in a run, which it has yet to make
_WORTH_SHARE = 0.02  # of the saving so far: the least that is worth more runs
_TELLING = 2.5  # the most that misses may weigh, for a set to be of further use
_FRESH_SHARE, _MOST_KEPT, _MOST_DRAWS = 0.3, 300, 50

Bands = tuple[int, ...]  # by their numbers


@dataclass(eq=False)
class RuleSet:
    """Some genes, and what is known of them. Costs are shares of the bill, over the present."""

    genes: Genes
    root: RuleSet | None = None  # the best that had passed when its line began
    error: float = 0.0  # the week's cost less the estimate: its own, or else its parent's
    is_bold: bool = False  # it changes several bands of its parent's at once
    estimate: float = 0.0  # from the model's own run
    fuss: float = 0.0  # the little that each rule and each start counts for
    reached_m: Floats = field(default_factory=lambda: np.zeros(0))
    misses: dict[str, tuple[ZoneMiss, ...]] = field(default_factory=dict)  # by run that was made
    missed: float = 0.0  # their weight

    @property
    def cost(self) -> float:
        return self.estimate + self.error + self.fuss

    @cached_property
    def changed(self) -> Bands:
        """The numbers of the bands in which it differs from its root."""
        return differing(self.genes, self.root.genes) if self.root else ()

    def note(self, run: str, misses: tuple[ZoneMiss, ...]) -> None:
        """Takes what a run showed."""
        self.misses[run] = misses
        self.missed += weight(misses)


class RulePool:
    """The present controls, and the most promising sets of rules."""

    def __init__(
        self, present: RuleSet, runs: Sequence[str], moves: RetuningMoves, rng: np.random.Generator
    ) -> None:
        """`runs` are those to rehearse after the glance."""
        self._present, self._runs, self._moves, self._rng = present, list(runs), moves, rng
        self._sets: list[RuleSet] = []
        self._seen = {present.genes.tobytes()}
        self._tries = Counter[Bands]()  # by the bands that were changed
        self._failures = Counter[str]()  # by run
        self._rehearsals = Counter[Bands]()  # likewise, of sets that miss a limit
        self._least: dict[Bands, dict[str, float]] = {}  # likewise: the least misses, by run
        self._feared: dict[Bands, dict[str, float]] = {}
        self._waiting: list[RuleSet] = []
        self.leader, self.fruitless = present, 0  # the cheapest that passed, and the trials since

    @property
    def _bar(self) -> float:
        cost = self.leader.cost
        return cost - max(LEAST_SAVING, -_WORTH_SHARE * cost) * (self.leader is not self._present)

    @property
    def _passed(self) -> list[RuleSet]:
        return [e for e in self._sets if not e.missed and len(e.misses) > len(self._runs)]

    def _merit(self, rules: RuleSet, bar: float) -> float:
        """How much it promises to gain on that cost."""
        if rules.cost >= bar:
            return -inf
        greed = max(1 / (1 + self.fruitless / _PATIENT_TRIALS / len(rules.genes)), _LEAST_GREED)
        fears = self._fears(rules.changed).items()
        missed = rules.missed + _FEARED * sum(
            each for run, each in fears if run not in rules.misses
        )
        return (
            greed * log(bar - rules.cost + LEAST_SAVING)
            - missed
            - (1 - greed) * _PER_BAND * len(rules.changed)
        )

    def _fears(self, changed: Bands) -> dict[str, float]:
        """By run: the least that a change to these bands has missed, or else to some of them."""
        if changed not in self._feared:
            parts = (runs for bands, runs in self._least.items() if {*bands} < {*changed})
            misses = sorted((each for runs in parts for each in runs.items()), key=lambda e: e[1])
            self._feared[changed] = dict(misses) | self._least.get(changed, {})
        return self._feared[changed]

    def note(self, rules: RuleSet, run: str, misses: tuple[ZoneMiss, ...]) -> None:
        """Takes what a run showed of these rules."""
        self._rehearsals[rules.changed] += bool(rules.missed)
        self._failures[run] += bool(misses)
        rules.note(run, misses)
        if run == GLANCE:
            self._sets.append(rules)
            self.fruitless += 1
            if rules.root and len(rules.changed) == 1:
                has_gained = rules.cost < rules.root.cost and rules.missed < 2 * _TELLING
                self._moves.learn(*rules.changed, has_gained=has_gained)
        else:
            least = self._least.setdefault(rules.changed, {})
            least[run], self._feared = min(least.get(run, inf), weight(misses)), {}
        leader = min([self._present, *self._passed], key=lambda each: each.cost)
        if leader is not self.leader:
            self.leader, self.fruitless = leader, 0
        is_bold = rules.root and rules.is_bold and rules.cost < rules.root.cost
        if misses and rules.root and is_bold:
            genes = self._moves.blameless(rules.genes, rules.root.genes, misses)
            if child := self._child(genes, rules, rules.root):
                self._waiting.append(child)

    def to_finish(self) -> Iterator[tuple[RuleSet, str]]:
        """The runs that are left to the sets that have missed nothing, the best first."""
        bar = self._bar
        clean = [each for each in self._sets if each.cost < bar and not each.missed]
        clean.sort(key=lambda each: -self._merit(each, bar) - _PER_PASS * len(each.misses))
        # The forecast comes early, as it tells the cost.
        runs = sorted(self._runs, key=lambda r: (r != OWN, r != "forecast", -self._failures[r]))
        return ((rules, run) for rules in clean for run in runs if run not in rules.misses)

    def to_learn_from(self) -> Iterator[tuple[RuleSet, str]]:
        """The weeks of sets that miss a limit. They tell whether a change is worth more tries."""
        bar = self._bar
        for rules in self._best_of_each(
            lambda each: self._merit(each, bar) - log1p(self._rehearsals[each.changed])
        ):
            if rules.missed and rules.missed - weight(rules.misses[GLANCE]) < _TELLING:
                weeks = (run for run in self._runs if run in WEEKS and run not in rules.misses)
                yield from ((rules, run) for run in weeks)

    def proposed(self, count: int) -> list[RuleSet]:
        """New sets to try on the model's own run. Fewer, if hardly a step is left to take."""
        leader, bar, rng = self.leader, self._bar, self._rng
        donors = self._best_of_each(lambda each: self._merit(each, (each.root or each).cost))
        parents = self._best_of_each(
            lambda each: self._merit(each, bar) - _PER_TRIES * log1p(self._tries[each.changed])
        )
        if len(self._sets) > 2 * _MOST_KEPT:
            best = sorted(self._sets, key=lambda each: self._merit(each, bar), reverse=True)[
                :_MOST_KEPT
            ]
            self._sets = [*dict.fromkeys([*best, *donors[:_MOST_KEPT], *self._passed])]
        sets, self._waiting = self._waiting[-count:], []
        for _ in range(_MOST_DRAWS * count):
            if len(sets) == count:
                break
            rank = rng.geometric(0.4) - 1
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
        luck = self._rng.gumbel(0, 0.2, len(self._sets))
        merits = np.array([merit(each) for each in self._sets]) + luck
        best: dict[Bands, RuleSet] = {}
        for number in np.argsort(-merits)[: np.isfinite(merits).sum()].tolist():
            best.setdefault(self._sets[number].changed, self._sets[number])
        return list(best.values())

    def _child(self, genes: Genes, parent: RuleSet, root: RuleSet) -> RuleSet | None:
        """These genes as a set to try, unless they were tried or would change nothing."""
        is_idle = not (parent.missed and not parent.misses[GLANCE]) and not self._moves.acts(
            genes, parent.genes, parent.reached_m
        )
        if is_idle or genes.tobytes() in self._seen:
            return None
        self._seen.add(genes.tobytes())
        return RuleSet(genes, root, parent.error, len(differing(genes, parent.genes)) > 2)

    def _grown(self, parent: RuleSet, donors: Sequence[RuleSet]) -> Genes:
        """Its genes with one change more, or with those of some others."""
        rng, genes = self._rng, parent.genes.copy()
        if rng.random() < 0.4:
            share, most = rng.choice([0.5, 1.0]), rng.choice([0.0, 0.0, _TELLING])
            for donor in (each for each in donors if each.missed <= most and each.root):
                numbers = list(donor.changed)
                is_free = donor.root and (genes[numbers] == donor.root.genes[numbers]).all()
                if is_free and rng.random() < share:
                    genes[numbers] = donor.genes[numbers]
                    if donor.missed:
                        break
            return genes
        return self._moves.changed(genes, parent.reached_m)

    def _varied(self, parent: RuleSet, donors: Sequence[RuleSet]) -> Genes:
        """The genes of a promising set, after one more step."""
        moves, genes, root = self._moves, parent.genes, parent.root or parent
        misses, draw = [each for run in parent.misses.values() for each in run], self._rng.random()
        if draw < 0.3:
            return moves.scaled(genes, root.genes)
        if draw < 0.5:
            return moves.edited(genes, root.genes)
        if not misses or draw > 0.9:
            return self._grown(parent, donors)
        if draw < 0.62:
            return moves.narrowed(genes, root.genes, root.reached_m)
        return moves.mended(genes, misses, parent.reached_m)
