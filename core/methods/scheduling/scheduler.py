"""What a worker does: makes one timetable from others, improves it, and judges it."""

from __future__ import annotations

from functools import partial
from math import inf
from typing import NamedTuple

import numpy as np

from .allowance import Allowance
from .brief import Brief
from .coupling import LARGE_WORK
from .descent import Descent
from .judging import Judged, judged, timed_text
from .linearising import Lineariser
from .mixing import Mixer
from .moves import Mover
from .plans import Genes, Plan, as_genes, as_plan
from .probe import Probe
from .rig import Rig
from .scoring import Scored, Scorer, Terms

# How much of a child's allowance is spent when each ends. The rest settles it to the minute.
_BOLD_SHARE, _MENDING_SHARE = 0.55, 0.75
_NOISE = 0.03  # on the prices, so that two mixes differ
_FULL_M = 0.01  # a tank that comes so near its top may be what stands in the way
_FLIP_SHARE = 0.12  # of the children, in which one tank may or may no longer shut
_REMIX_SHARE, _NUDGE_SHARE = 0.06, 0.6


class Order(NamedTuple):
    """`way` is what is done with the mother: mend, polish, change, or mix anew from her."""

    way: str
    mother: Genes
    father: Genes
    seed: int
    effort: int  # the runs that it may take
    bar: float = inf  # a yearly cost above which it is of no use
    deadline_s: float = inf


class Scheduler:
    def __init__(self, brief: Brief) -> None:
        self._brief, self._rig, self._probe = brief, Rig(brief, brief.deep_text), Probe(brief)
        self._real = Rig(brief, brief.text, is_real=True)

    def close(self) -> None:
        self._rig.close()
        self._real.close()
        self._probe.close()

    def scorer(self, terms: Terms) -> Scorer:
        self._rig.let_shut(terms.shuts)
        self._probe.reset(terms.shuts)
        return Scorer(self._rig, terms)

    def improve(self, order: Order) -> Judged:
        brief, way, rng = self._brief, order.way, np.random.default_rng(order.seed)
        allowance = Allowance(self._rig, order.effort, order.deadline_s)
        (table, terms), mover = as_plan(order.mother, brief), Mover(brief, rng)
        if way == "change":
            terms = self._varied(terms, rng)
        scorer = self.scorer(terms)
        if way == "mend" and rng.random() < 0.5 and (before := scorer.run(table)):
            is_full = before.trace.read.level_m.max(axis=0) > brief.by_store("top_m") - _FULL_M
            terms = terms._replace(shuts=terms.shuts | (is_full & (brief.by_store("may_shut") > 0)))
            scorer = self.scorer(terms)
        if brief.charge_per_kw and (before := scorer.run(table)):
            scorer = self.scorer(terms._replace(cap_kw=self._cap_kw(before, way, rng)))
        lineariser = Lineariser(scorer, self._probe, rng)
        is_remixed = way == "change" and rng.random() < _REMIX_SHARE
        bold_share = _BOLD_SHARE
        if (way == "mix" or is_remixed) and (start := scorer.run(table)):
            noise = _NOISE * (is_remixed or order.seed % 2)
            table = Mixer(lineariser, rng).mixed(start, allowance, noise).timetable
        elif way == "change" and brief.unsteered and rng.random() < _NUDGE_SHARE:
            bold_share *= rng.uniform(0.1, 0.5)  # such a limit lies between two extremes
        elif way == "change":
            is_one = np.array_equal(order.mother, order.father)
            table = mover.changed(
                table, table if is_one else as_plan(order.father, brief).timetable
            )

        real = Scorer(self._real, scorer.terms._replace(shuts=brief.by_store("may_shut") > 0))
        descent = Descent(lineariser, real, allowance, rng)
        bar = inf if brief.unsteered else order.bar / brief.horizons_a_year
        found = scorer.run(mover.legal(table))
        # A mix of a large model is near its best, and there is no time to lose on bold steps.
        if found and way != "mend" and not (way == "mix" and brief.work > LARGE_WORK):
            found = descent.down(found, bold_share, bar)
        if found and found.merit - found.missed <= bar:
            found = descent.down(found, _MENDING_SHARE, bar, only_mends=True)
        found = descent.settled(found, bar) if found and found.merit <= bar else None
        runs = max(1, allowance.runs_made)
        if found is None or not (found.is_confirmed or found.missed):
            return inf, inf, order.mother, runs
        genes = as_genes(Plan(found.timetable, terms))
        return judged(brief, found, genes, runs, partial(timed_text, brief, found.timetable))

    def _varied(self, terms: Terms, rng: np.random.Generator) -> Terms:
        may_shut = np.flatnonzero(self._brief.by_store("may_shut"))
        if len(may_shut) and rng.random() < _FLIP_SHARE:
            is_flipped = np.arange(len(terms.shuts)) == rng.choice(may_shut)
            terms = terms._replace(shuts=terms.shuts ^ is_flipped)
        if self._brief.unsteered and rng.random() < 0.7:
            scaled = rng.lognormal(0, 0.6, 2) * (terms.holding, terms.stirring)
            holding, stirring = (scaled + rng.normal(0, 0.05, 2)).round(3).tolist()
            holding = holding if self._brief.needs_full_tanks else abs(holding)
            holding, stirring = np.clip([holding, stirring], -9, 9).tolist()
            terms = terms._replace(holding=holding, stirring=stirring)
            if rng.random() < 0.3:
                terms = Terms(terms.shuts)
        return terms

    def _cap_kw(self, mother: Scored, way: str, rng: np.random.Generator) -> float:
        """The peak falls only when the last minute of a mode goes, which no slope shows."""
        if way in ("mend", "polish") or rng.random() < 0.5 * (way == "change"):
            return 1.03 * mother.peak_kw or inf
        mean_kw = np.average(mother.trace.read.power_kw.sum(axis=1), weights=mother.trace.steps_s)
        return float(rng.uniform(mean_kw, 1.4 * mother.peak_kw)) or inf
