"""What size-pipes adds to a result: the price of the pipes that it sized, and the front."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import floor

from ...answer import Answer, Row, front_tables
from ...costs.valuation import pipe_products
from ...design.verification import Assessment
from ...hydraulics.resilience import resilience
from ...network.origin import link_path, origin
from ...segments.tracing import link_ends


def resilience_of(design: Assessment) -> float:
    """Todini's index at the peak of the design's verified run."""
    run, wn, limits = design.run, design.model, design.limits
    ends = link_ends(wn, run)
    needed_m = limits.bounds("pressure_low", run.junction_ids, limits.is_customer(run))
    needed_m += [wn.get_node(name).elevation for name in run.junction_ids]
    return resilience(run.head_m[run.peak], run.link_flow_m3s[run.peak], ends, needed_m)


def with_results(
    answer: Answer, design: Assessment, front: Sequence[Assessment], pipes: Sequence[str]
) -> Answer:
    """The answer with its figures and tables. `pipes` are those whose sizes were chosen."""
    cost = sum(design.assets.pipes.get(name, 0.0) for name in pipes)
    summary = {"sizing": {"pipes": len(pipes), "cost": cost, "resilience": _shown(design)}}
    if not front:
        return replace(answer, summary=summary)
    rows = [_alternative_row(str(number), each, design) for number, each in enumerate(front, 1)]
    laid = front_tables(front, {"alternative_pipes": lambda each: _pipe_rows(each, pipes)})
    tables = {"alternatives": rows} | laid
    return replace(answer, summary={**summary, "alternatives": rows}, tables={**tables})


def _shown(design: Assessment) -> float:
    """Its resilience rounded down, so that asking for that figure gives a design like it."""
    return floor(1000 * resilience_of(design)) / 1000


def _alternative_row(number: str, design: Assessment, chosen: Assessment) -> Row:
    return {
        "id": number,
        "tae": design.cost.tae,
        "pipes": design.cost.pipes,
        "resilience": _shown(design),
        "min_pressure_m": design.run.lowest_pressure_m,
        "pipes_changed": design.changes.pipes_laid,
        "feasible": design.feasible,
        "proved": design.model is chosen.model
        or not design.verifier.prices.study.standard.asks_anything,
        "chosen": design.model is chosen.model,
    }


def _pipe_rows(design: Assessment, pipes: Sequence[str]) -> Iterator[Row]:
    wn, products = design.model, pipe_products(design.model, design.verifier.prices)
    laid = design.changes.new_links & products.keys()
    for name in (name for name in pipes if name in design.assets.pipes):
        yield {
            "id": origin(wn).users_id("pipes", name),
            "diameter_mm": round(wn.get_link(name).diameter * 1000, 6),
            "new_material": (products[name].material or None) if name in laid else None,
            "cost": design.assets.pipes[name],
            "path": link_path(wn, name),
        }
