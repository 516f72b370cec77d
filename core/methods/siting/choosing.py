"""Chooses among the segments' options under a standard of service, and finds the best tank."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...design.changes import Changes
from ...design.verification import Assessment
from ...limits.checks import misses
from ...spec.problems import Problem, problem
from .proving import DesignProof, equipper_of
from .segment_model import SegmentOption, WholeNetwork
from .segment_study import SegmentFindings

_MOST_TANKS = 3  # that are proved, only to be shown

Options = Mapping[str, Sequence[SegmentOption]]  # by segment, the best first


def proved_choice(
    whole: WholeNetwork,
    studied: Mapping[str, SegmentFindings],
    ranked: Options,
    problems: list[Problem],
) -> tuple[dict[str, Assessment], Assessment]:
    """The designs to compare, and the cheapest that passes the proof."""
    context, is_required = whole.context, whole.context.study.tank.required
    ladders = {
        name: _down_to_as_is(_sound(whole, ranked[name]), each.options, is_required)
        for name, each in studied.items()
    }
    if len(studied) == 1:
        ((name, findings),) = studied.items()
        compared, design = _of_one(whole, name, findings.options, ladders[name])
    else:
        design = _joined(whole, ladders, problems)
        compared = {"joined": design} if design and design.changes != Changes() else {}
    if context.limits.is_built and len(studied) > 1 and not (design and design.changes.tanks):
        compared |= _best_tank(whole, studied)
        if (
            design
            and (tank := compared.get("tank"))
            and tank.limits.accepted <= design.limits.accepted
        ):
            design = min(design, tank, key=lambda each: each.score)
    verifier = design.verifier if design else context.verifier(whole.incurable)
    as_is = context.prove(verifier.judge(whole.baseline))
    if design is None or design.changes == Changes():
        design = as_is
    elif not (is_required and design.changes.tanks):
        design = min(as_is, design, key=lambda each: each.score)
    return {"as_is": as_is} | compared, design


def _sound(whole: WholeNetwork, options: Sequence[SegmentOption]) -> Sequence[SegmentOption]:
    """Those that miss nothing but what the network misses now. If none does, the nearest."""
    old = misses(whole.baseline.violations)
    sound = [e for e in options if e.action == "as_is" or misses(e.design.violations) <= old]
    return sound or options[:1]


def _joined(whole: WholeNetwork, ladders: Options, problems: list[Problem]) -> Assessment | None:
    """The design of several segments. If all go back, they are tried with their pipes alone."""
    proof = DesignProof(whole, ladders)
    design = proof.run()
    problems += [problem("segment_reverted", name, "segments") for name in sorted(proof.reverted)]
    pipes = {
        name: [each for each in own if each.action in ("pipes", "as_is")]
        for name, own in ladders.items()
    }
    has_given_up = design and design.changes == Changes() and not whole.context.monitor.stopped
    is_other = any(len(pipes[name]) < len(own) for name, own in ladders.items())
    if has_given_up and is_other and any(len(own) > 1 for own in pipes.values()):
        return DesignProof(whole, pipes).run()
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
        if design := DesignProof(whole, {name: [option]}).run():
            compared[option.action] = design
            best = min(best or design, design, key=lambda each: each.score)
    for option in (each for each in every if each.action not in (*compared, "as_is")):
        if context.monitor.stopped:
            break
        if context.limits.is_built and option.design.changes.tanks and option.design.feasible:
            design = DesignProof(whole, {name: [option]}).run()
        else:
            design = equipper_of(whole, whole.incurable, whole.free_pipes).equipped(
                option.design.changes
            )
        if design:
            compared[option.action] = design if design.service else context.prove(design, ())
    compared.pop("as_is", None)
    return compared, best


def _best_tank(
    whole: WholeNetwork, studied: Mapping[str, SegmentFindings]
) -> dict[str, Assessment]:
    """The network with the one new tank that adds least to its cost, if any can work."""
    extras = [
        (option.cost.tae - as_is.cost.tae, name, option)
        for name, each in studied.items()
        for as_is in each.options
        for option in each.options
        if as_is.action == "as_is" and option.design.changes.tanks and option.design.feasible
    ]
    found: dict[str, Assessment] = {}
    for _, name, option in sorted(extras, key=lambda each: each[:2])[:_MOST_TANKS]:
        if whole.context.monitor.stopped:
            break
        if design := DesignProof(whole, {name: [option]}).run():
            if design.feasible:
                return {"tank": design}
            found.setdefault("tank", design)
    return found
