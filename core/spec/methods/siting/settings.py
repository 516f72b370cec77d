"""The study's table [sensitivity]."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...setting import SettingsTable, setting


# fmt: off
@dataclass(frozen=True)
class SensitivitySettings(SettingsTable, name="sensitivity", title="How sure?", prefixed=True):
    """The ranges over which the sites are ranked again."""

    samples: int = setting(
        "Rankings to compare", 300, "",
        "The sites are ranked again this many times, over the ranges below. 0 switches it off.",
        kind="integer", most=100000)
    energy_price: Sequence[float] = setting(
        "Range of energy price", (0.5, 2.0), "",
        "The lowest and highest, as multiples of the study's.", kind="numbers", count=2, most=100)
    interest: Sequence[float] = setting(
        "Range of interest", (0.5, 1.5), "", "The lowest and highest, as multiples of the study's.",
        kind="numbers", count=2, most=100)
    tank_cost: Sequence[float] = setting(
        "Range of tank price", (0.7, 1.5), "",
        "The lowest and highest, as multiples of the study's.", kind="numbers", count=2, most=100)
    demand: Sequence[float] = setting(
        "Range of demand", (0.8, 1.2), "", "The lowest and highest, as multiples of the study's.",
        kind="numbers", count=2, above=0, most=10)
# fmt: on
