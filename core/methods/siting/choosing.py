"""Chooses among the segments' options, and finds the best tank."""

from __future__ import annotations

from collections.abc import Container, Mapping, Sequence
from contextlib import suppress
from math import inf

from ...curing.steps import Cures
from ...curing.worth import LOW, cure_worths
from ...design.changes import Changes
from ...design.verification import Assessment
from ...hydraulics.project import EpanetError
from ...limits.checks import misses, shortfall
from ...limits.limits import Miss
from ...pipework.dead_ends import with_narrower_dead_ends
from ...search.monitor import Budget
from ...spec.problems import InputError, Problem, problem
from .joining import join, refine_whole
from .proving import DesignProof, equipper_of, is_over
from .segment_model import SegmentOption, WholeNetwork, action_of
from .segment_study import SegmentFindings

_MOST_TANKS, _SHOWN_ROUNDS = 4, 4  # that are proved only to be shown, and the rounds of each
_LATE_S = 2.0
_PROOFS = 7  # a design takes about four rounds, and equipping it takes time too

Options = Mapping[str, Sequence[SegmentOption]]  # by segment, the best first


def seconds_to_prove(whole: WholeNetwork) -> float:
    """The time that the search should leave, for the proofs and the mending that follow it."""
    context = whole.context
    return _PROOFS * context.prover.seconds if context.study.standard.asks_anything else 0.0


def chosen(
    whole: WholeNetwork,
    studied: Mapping[str, SegmentFindings],
    ranked: Options,
    problems: list[Problem],
    refining: Budget | None,
    *,
    is_trial: bool,
) -> tuple[dict[str, Assessment], Assessment]:
    """The designs to compare, and the cheapest that holds, or else the network as it is.

    A trial need only hold its day, as must any design with no standard. Such a design's joined
    pipes are refined with the budget `refining`.
    """
    context, as_is = whole.context, whole.baseline
    design: Assessment | None
    if whole.is_proved and not is_trial:
        compared, design = _proved(whole, studied, ranked, problems)
        as_is = context.prove(design.verifier.judge(as_is))
    elif len(studied) == 1:  # it was verified as the whole that it is
        compared = {o.action: o.design for s in studied.values() for o in s.options}
        rivals = (each.design for options in ranked.values() for each in options)
        design = min(rivals, key=lambda each: each.score, default=None)
    else:
        design = _joined_for_a_day(whole, ranked, refining, problems)
        compared = {"joined": design} if design else {}
    if design is None or design.changes == Changes():
        design = as_is
    elif not (context.study.tank.required and design.changes.tanks):
        design = min(as_is, design, key=lambda each: each.score)
    return {"as_is": as_is} | {n: each for n, each in compared.items() if n != "as_is"}, design


def _joined_for_a_day(
    whole: WholeNetwork, ranked: Options, refining: Budget | None, problems: list[Problem]
) -> Assessment | None:
    monitor = whole.context.monitor
    joined, reverted = join(whole, ranked, monitor)
    problems += [problem("segment_reverted", name, "segments") for name in reverted]
    if joined is None or joined.changes == Changes():
        return None
    if refining is not None and not monitor.stopped:
        with refining.spending(1.0) as part:
            if part.spent < 1:
                joined = refine_whole(whole, joined, part, monitor)
    return joined


def _proved(
    whole: WholeNetwork,
    studied: Mapping[str, SegmentFindings],
    ranked: Options,
    problems: list[Problem],
) -> tuple[dict[str, Assessment], Assessment]:
    """The designs to compare, and the cheapest that passes the proof."""
    context, is_required = whole.context, whole.context.study.tank.required
    ladders = {
        name: _down_to_as_is(
            _sound(whole, _by_merit(whole, ranked[name])), each.options, is_required
        )
        for name, each in studied.items()
    }
    for name, each in studied.items() if context.study.tank.zones else ():
        # There is no doing without a tank, so lesser sites come next.
        ladders[name] += (o for o in each.other_tanks if not o.design.changes.retired_tanks)
    if is_one := len(studied) == 1:
        ((name, findings),) = studied.items()
        compared, design = _of_one(whole, name, findings.options, ladders[name])
    else:
        compared, design = {}, _joined(whole, ladders, problems)
    design = design or context.prove(context.verifier().judge(whole.baseline))
    if whole.cures and not (is_required and design.changes.tanks):
        design = _or_cures(whole, whole.cures, design)
    design = _with_dead_ends_narrowed(whole, design)
    if design.changes != Changes():
        action = action_of(design.changes, has_tanks=bool(whole.baseline.run.tank_ids))
        compared[action if is_one else "joined"] = design
    with_tanks = [each for each in compared.values() if each.changes.tanks]
    if not context.limits.is_built or design.changes.tanks or any(e.feasible for e in with_tanks):
        return compared, design
    if best := _best_tank(whole, studied, {e.changes.tanks[0].site for e in with_tanks if is_one}):
        action, tank = best
        compared[action if is_one else "tank"] = tank
        may_build = not (tank.changes.retired_tanks and whole.keeps_tanks)
        if may_build and tank.limits.accepted <= design.limits.accepted:
            design = min(design, tank, key=lambda each: each.score)
    return compared, design


def _with_dead_ends_narrowed(whole: WholeNetwork, design: Assessment) -> Assessment:
    """A plan's design with the saving that is safest, if that passes too."""
    context, budget, failed = whole.context, whole.context.budget, set[str]()
    if not (design.feasible and design.service and context.prices.prices_existing_assets):
        return design
    with suppress(InputError, EpanetError):
        for _ in range(2):
            if context.monitor.stopped or budget.seconds > (budget.max_seconds or inf) + _LATE_S:
                break
            changes = with_narrower_dead_ends(design, whole.free_pipes, failed)
            if changes.diameters_m == design.changes.diameters_m:
                break
            narrower = context.prove(design.verifier.verify(changes), first_miss=True)
            if narrower.feasible:
                return min(design, narrower, key=lambda each: each.score)
            failed = {each.element for each in narrower.violations}
    return design


def _yearly_worths(whole: WholeNetwork) -> dict[Miss, float]:
    """What each cure that the user did not ask for may add to the yearly cost."""
    share, worths = whole.verifier.prices.yearly_share("pipes"), cure_worths(whole.context)
    excusable = whole.context.deficiencies.excusable
    yearly = {(LOW, name): share * worth for name, worth in worths.items() if worth < inf}
    return {miss: worth for miss, worth in yearly.items() if miss in excusable}


def _left_low(design: Assessment, worths: Mapping[Miss, float]) -> float:
    """The yearly worth of the cures that a design goes without."""
    of_day = misses(each for each in design.problems if "run" not in each.values)
    return sum(worth for miss, worth in worths.items() if miss in of_day)


def _by_merit(whole: WholeNetwork, options: Sequence[SegmentOption]) -> Sequence[SegmentOption]:
    """A built segment's options, with a cure counted at its worth and no more.

    To leave the segment as it is then means to lay only the pipes that cure it.
    """
    if (cures := whole.cures) is None:
        return options
    worths, share = _yearly_worths(whole), whole.verifier.prices.yearly_share("pipes")

    def merit(option: SegmentOption) -> tuple[float, float]:
        design, tae, cured = option.design, option.cost.tae, frozenset[Miss]()
        if option.action == "as_is":
            prices, cured = cures.design.assets.pipes, cures.cured
            tae += share * sum(prices.get(name, 0.0) for name in design.model.pipe_name_list)
        others = (p for p in design.problems if (p.code, p.element) not in cured | worths.keys())
        left = {miss: worth for miss, worth in worths.items() if miss not in cured}
        return shortfall(others), tae + _left_low(design, left)

    return sorted(options, key=merit)


def _or_cures(whole: WholeNetwork, cures: Cures, design: Assessment) -> Assessment:
    """That design, or the network with its cures alone if that is the better for its price."""
    context, worths = whole.context, _yearly_worths(whole)
    accepted = design.limits.accepted if design.feasible else whole.incurable
    verifier = context.verifier((accepted | worths.keys()) - cures.cured)
    rivals = context.prove(verifier.judge(cures.design)), design
    asked = dict.fromkeys(cures.cured - worths.keys(), 1.0)  # these are bought at any price

    def merit(each: Assessment) -> tuple[float, ...]:
        return each.score[0], _left_low(each, asked), each.cost.tae + _left_low(each, worths)

    return min(rivals, key=merit)


def _sound(whole: WholeNetwork, options: Sequence[SegmentOption]) -> Sequence[SegmentOption]:
    """Those that miss nothing but what the network misses now. If none does, the nearest."""
    old = misses(whole.baseline.violations)
    sound = [e for e in options if e.action == "as_is" or misses(e.design.violations) <= old]
    return sound or options[:1]


def _joined(whole: WholeNetwork, ladders: Options, problems: list[Problem]) -> Assessment | None:
    """The design of several segments. If all go back, they are tried with their pipes alone."""
    context = whole.context
    if whole.cures and not context.study.tank.required and is_over(context, context.budget):
        return None  # the cures have passed already
    # If nothing passes in time, the dead ends of a plan still take a proof.
    is_plan = context.prices.prices_existing_assets and context.budget.left_s < inf
    budget = context.budget.part(1.0, is_plan * seconds_to_prove(whole) / _PROOFS)
    proof = DesignProof(whole, ladders, budget)
    design = proof.run()
    problems += [problem("segment_reverted", name, "segments") for name in sorted(proof.reverted)]
    pipes = {
        name: [each for each in own if each.action in ("pipes", "as_is")]
        for name, own in ladders.items()
    }
    has_given_up = design and design.changes == Changes() and not is_over(context, budget)
    is_other = any(len(pipes[name]) < len(own) for name, own in ladders.items())
    if has_given_up and is_other and any(len(own) > 1 for own in pipes.values()):
        return DesignProof(whole, pipes, budget).run()
    return design


def _down_to_as_is(
    allowed: Sequence[SegmentOption], every: Sequence[SegmentOption], needs_tank: bool
) -> list[SegmentOption]:
    """The allowed options that beat leaving the segment as it is, and then that."""
    actions = [each.action for each in allowed]
    if "as_is" in actions:
        return list(allowed[: actions.index("as_is") + 1])
    return [*allowed, *(each for each in every if each.action == "as_is" and not needs_tank)]


def _of_one(
    whole: WholeNetwork, name: str, every: Sequence[SegmentOption], ladder: Sequence[SegmentOption]
) -> tuple[dict[str, Assessment], Assessment | None]:
    """The designs of a network that is one segment, and the best. Only contenders are mended."""
    context, compared = whole.context, dict[str, Assessment]()
    # An option is priced on the design day, and its design on the model's whole run.
    by_day = (each.cost.tae for each in every if each.action == "as_is")
    more_by_day = next(by_day, 0.0) - context.prove(whole.baseline, ()).cost.tae
    best: Assessment | None = None
    for option in ladder:
        if best and best.feasible and option.score >= (0, best.cost.tae + more_by_day):
            break
        if best and option.action != "as_is" and is_over(context, context.budget):
            continue
        if design := DesignProof(whole, {name: [option]}).run():
            compared[option.action] = design
            best = min(best or design, design, key=lambda each: each.score)
    for option in (each for each in every if each.action not in (*compared, "as_is")):
        if is_over(context, context.budget):
            break
        if context.limits.is_built and option.design.changes.tanks:
            continue  # the best tank is proved in full
        equipper = equipper_of(whole, whole.incurable, whole.free_pipes)
        if design := equipper.equipped(option.design.changes):
            compared[option.action] = design if design.service else context.prove(design, ())
    return compared, best


def _best_tank(
    whole: WholeNetwork, studied: Mapping[str, SegmentFindings], failed: Container[str]
) -> tuple[str, Assessment] | None:
    """The network with the one new tank that adds least to its cost and passes, and its action.

    If none passes it is the first that was tried. The sites `failed` have been tried already.
    """
    extras = [
        (option.cost.tae - as_is.cost.tae, name, option)
        for name, each in studied.items()
        for as_is in each.options
        for option in (*each.options, *each.other_tanks)
        if as_is.action == "as_is" and option.design.changes.tanks
        if option.design.changes.tanks[0].site not in failed
        # Where a tank ends the day is put right as it is proved.
        if all(missed.code == "tank_not_refilled" for missed in option.design.violations)
    ]
    first = None
    for _, name, option in sorted(extras, key=lambda each: each[:2])[:_MOST_TANKS]:
        if is_over(whole.context, whole.context.budget):
            break
        if design := DesignProof(whole, {name: [option]}, most_rounds=_SHOWN_ROUNDS).run():
            if design.feasible:
                return option.action, design
            first = first or (option.action, design)
    return first
