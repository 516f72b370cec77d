"""How capital becomes a yearly sum, alike for the engine and for the charts."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .shared_settings import FinanceSettings

# The table of the study for each kind of asset, by the name of its capital in a cost.
ASSET_TABLES = {"pipes": "pipes", "valves": "valves", "tanks": "tank", "pumps": "pumps"}


def annuity(settings: Mapping[str, Any], table: str = "") -> float:
    """The yearly repayment on a loan of one: over the life of that table's assets if it is given,
    and otherwise over the term of the loan."""
    rate = settings.get("finance.interest", FinanceSettings.interest)
    term = settings.get("finance.years", FinanceSettings.years)
    years = settings.get(f"{table}.life_years") or term
    return float(rate / (1 - (1 + rate) ** -years) if rate > 1e-9 else 1 / years)
