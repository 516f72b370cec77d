"""The limits that are missed, in the plain words of page one."""

from __future__ import annotations

from collections.abc import Mapping

from .reader import ResultReader, Row, grouped
from .works import LOW_PRESSURE

_MOST_KINDS = 4
_KINDS = {  # the gravest first
    "supply_lost": "dry",
    **dict.fromkeys(LOW_PRESSURE, "low"),
    "fire_pressure_low": "fire",
    **dict.fromkeys(("tank_dry", "tank_not_refilled", "level_low"), "empty"),
    "storage_lost": "store",
    "pressure_high": "high",
    **dict.fromkeys(("headloss_high", "velocity_high"), "narrow"),
    "tower_high": "tower",
}


def _shortfall(result: ResultReader, kind: str, count: int) -> str:
    return {
        "low": result.say("too little pressure at {count:,} {count:place|places}", count=count),
        "high": result.say("too much pressure at {count:,} {count:place|places}", count=count),
        "dry": result.say("no water at times at {count:,} {count:place|places}", count=count),
        "fire": result.say(
            "too little water for a fire at {count:,} {count:place|places}", count=count
        ),
        "narrow": result.say("{count:,} {count:pipe|pipes} too narrow for the flow", count=count),
        "empty": result.say("{count:,} {count:tank that runs|tanks that run} down", count=count),
        "store": result.say("too little in store in {count:,} {count:area|areas}", count=count),
        "tower": result.say("{count:,} {count:tower|towers} too tall", count=count),
        "": result.say("{count:,} other {count:shortfall|shortfalls}", count=count),
    }[kind]


def _shortfalls(result: ResultReader, by_code: Mapping[str, int], daily: int | None = None) -> str:
    """How many limits are missed, by kind. `daily` places lack pressure on an ordinary day."""
    by_kind = dict.fromkeys((*_KINDS.values(), ""), 0)
    for code, count in by_code.items():
        kind = _KINDS.get(code, "")  # the codes of one kind mostly name the same places
        by_kind[kind] = max(by_kind[kind], count) if kind else by_kind[kind] + count
    named = [kind for kind, count in by_kind.items() if count and kind][:_MOST_KINDS]
    counts = {kind: by_kind[kind] for kind in named}
    counts[""] = sum(by_kind.values()) - sum(counts.values())
    texts = {kind: _shortfall(result, kind, count) for kind, count in counts.items() if count}
    if daily is not None and daily < counts.get("low", 0):
        texts["low"] += " " + result.say("({count:,} on an ordinary day)", count=daily)
    return result.joined(list(texts.values()))


def short_of_pressure(result: ResultReader, field: str) -> int | None:
    """How many junctions with demand are so in the model's own run, if all have one limit."""
    limit = result.settings.get("limits.min_pressure_m")
    if limit is None or result.settings.get("limits.nodes"):
        return None
    customers = (row for row in result.rows("junctions") if row.get("swing_m") is not None)
    return sum(row[field] is not None and row[field] < limit - 0.005 for row in customers)


def misses_by_code(result: ResultReader, *severities: str) -> dict[str, int]:
    kinds = grouped(result.problems(*severities), "code")
    return {code: len({each["element"] for each in own}) for code, own in kinds.items()}


def falling_short(result: ResultReader, by_code: Mapping[str, int], worst: Row) -> str:
    """The limits that are missed. If none has plain words, it quotes the worst."""
    if _KINDS.keys().isdisjoint(by_code):
        return result.message(worst).removesuffix(".")
    return _shortfalls(result, by_code)


def old_shortfalls(result: ResultReader) -> str:
    """Those that the network came with. A fire flow that is only kept is no miss, but is one."""
    counts, after = misses_by_code(result, "inherited"), result.record("summary.service.after")
    if (
        result.record("summary.service.figures.fire_flow_lps")
        and result.record("summary.service.after.fire_junctions") is not None
        and "fire_pressure_low" not in misses_by_code(result, "violation")
    ):
        lacking = after["customers"] - after["fire_junctions"]
        counts["fire_pressure_low"] = max(lacking, counts.get("fire_pressure_low", 0))
    return _shortfalls(result, counts, short_of_pressure(result, "min_pressure_m") or None)
