"""A plain heading for any field of a result, made from its name."""

from __future__ import annotations

from .display import Display, unit_of

# fmt: off
_WHOLE = {
    "id": "Name", "tae": "Yearly cost", "refined_tae": "Yearly cost, refined",
    "segment_tae": "Yearly cost of its segment", "above_best_tae": "Dearer than the best, a year",
    "saving": "Saving a year", "loan": "Loan a year", "maintenance": "Maintenance a year",
    "energy": "Energy a year", "cost": "Cost", "price": "Price", "land": "Price of the plot",
    "feasible": "Meets every limit", "estimated": "Only estimated", "chosen": "Chosen",
    "above_best": "Dearer than the best, share", "near_best": "Near the best, share of rankings",
    "node": "Junction", "at": "At", "element": "Where", "link": "On", "layer": "Kind of element",
    "kwh_per_day": "Energy, kWh a day", "alternative": "Design", "form": "Form of the controls",
    "full": "Share full", "speed": "Relative speed", "speeds": "Relative speeds", "name": "Name",
    "drives": "Variable speed", "drive": "Variable speed", "cost_per_m": "Each metre less, a year",
    "cost_per_kwh": "Paid for a kWh", "price_per_kwh": "Price of a kWh", "design": "Its definition",
    "criticality": "Share of demand lost", "low_chance": "Chance of low pressure",
    "pumps_may_fail": "Pumps that may fail", "fire_junctions": "Junctions with full fire flow",
}
_OF_MONEY = {
    "tae", "saving", "loan", "maintenance", "energy", "cost", "price", "land", "capital",
}
_ASSETS = ("pipes", "valves", "tanks", "pumps")
_WORDS = {
    "min": "lowest", "max": "highest", "co2": "CO₂", "thm": "THM", "ids": "names",
    "tower": "tower height", "main": "connecting main", "floor": "floor level",
    "ground": "ground level", "balancing": "balancing volume", "emergency": "emergency volume",
    "swing": "pressure swing", "age": "water age", "fire": "fire flow", "tae": "yearly cost",
}
# The units that are the same in every system.
_ENDINGS = {
    "_mg_per_l": "mg/L", "_ug_per_l": "µg/L", "_kg_per_day": "kg a day", "_per_day": "a day",
    "_kw": "kW", "_h": "h", "_t": "t a year", "_share": "share",
}
# fmt: on
_METRIC_ENDINGS = ("_m_per_km", "_m_per_s", "_lps", "_lpd", "_m3", "_mm", "_m")


def heading(field: str, shown: Display, currency: str, *, has_prices: bool = False) -> str:
    """Such as "Lowest pressure before, m". With `has_prices`, a field named `pipes` is a price."""
    stem = field.removesuffix("_before")
    is_before, unit = stem != field, ""
    is_price = has_prices and stem in _ASSETS
    is_money = is_price or not _OF_MONEY.isdisjoint(stem.split("_"))
    if stem in _WHOLE:
        name = _WHOLE[stem]
    else:
        endings = _METRIC_ENDINGS if unit_of(field) else _ENDINGS
        ending = next((each for each in endings if stem.endswith(each)), "")
        unit = shown.symbol(field) if unit_of(field) else _ENDINGS.get(ending, "")
        words = stem.removesuffix(ending).split("_")
        name = " ".join(_WORDS.get(word, word) for word in words).replace("flow flow", "flow")
        name = f"Price of {name}" if is_price else name[:1].upper() + name[1:]
    unit = f"{currency} {unit}".strip() if is_money else unit
    return ", ".join(filter(None, (name + " before" * is_before, unit)))
