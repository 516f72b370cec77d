"""What size-pipes adds to a result: the price of the pipes that it sized, and the front."""

from __future__ import annotations

from math import floor
from typing import Any

from ...answer import Outcome
from ...costs.valuation import pipe_products
from ...network.origin import link_path, origin

Row = dict[str, Any]


def sizing_summary(outcome: Outcome) -> dict[str, Any]:
    if outcome.sizing is None or outcome.design is None:
        return {}
    pipes, prices = outcome.sizing.pipes, outcome.design.assets.pipes
    cost = sum(prices.get(name, 0.0) for name in pipes)
    sizing = {"pipes": len(pipes), "cost": cost, "resilience": _down(outcome.sizing.resilience)}
    front = alternative_rows(outcome)
    return {"sizing": sizing} | ({"alternatives": front} if front else {})


def _down(resilience: float) -> float:
    """So that asking for the figure that is shown gives a design like the one that is shown."""
    return floor(1000 * resilience) / 1000


def alternative_rows(outcome: Outcome) -> list[Row]:
    return [
        {
            "id": str(number),
            "tae": design.cost.tae,
            "pipes": design.cost.pipes,
            "resilience": _down(resilience),
            "min_pressure_m": float(design.run.pressure_m[:, design.run.has_demand].min()),
            "pipes_changed": design.changes.pipes_laid,
            "feasible": design.feasible,
            "chosen": design.model is outcome.model,
        }
        for number, (design, resilience) in enumerate(
            outcome.sizing.alternatives if outcome.sizing else (), 1
        )
    ]


def sizing_tables(outcome: Outcome) -> dict[str, list[Row]]:
    if not (outcome.sizing and outcome.sizing.alternatives and outcome.prices):
        return {}
    rows = []
    for number, (design, _) in enumerate(outcome.sizing.alternatives, 1):
        wn, products = design.model, pipe_products(design.model, outcome.prices)
        laid = design.changes.new_links & products.keys()
        rows += [
            {
                "id": origin(wn).users_id("pipes", name),
                "alternative": str(number),
                "diameter_mm": round(wn.get_link(name).diameter * 1000, 6),
                "new_material": (products[name].material or None) if name in laid else None,
                "cost": design.assets.pipes[name],
                "path": link_path(wn, name),
            }
            for name in outcome.sizing.pipes
            if name in design.assets.pipes
        ]
    return {"alternatives": alternative_rows(outcome), "alternative_pipes": rows}
