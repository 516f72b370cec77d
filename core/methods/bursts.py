"""The bursts command: for each pipe, the valves to close and the customers who lose water."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import replace

from wntr.network import LinkStatus

from ..answer import Answer, Row
from ..context import Context
from ..limits.bursts import Burst, every_burst
from ..limits.simulation import Simulation
from ..network.origin import origin
from ..network.shutoffs import shutoffs_of
from ..spec.problems import problem
from ..spec.text import hours_minutes, listing
from ..spec.units import DAY_S


def run(context: Context) -> Answer:
    """The network as it is, and what each burst at the peak does to it."""
    context.refuse_without_demand()
    baseline, monitor = context.baseline, context.monitor
    wn, day = baseline.model, baseline.run
    valves, users_id = shutoffs_of(wn), origin(wn).users_id
    peak_lps, has_valves = (
        1000 * float(day.wanted_m3s.max()),
        any(v.is_open for v in valves.values()),
    )

    def report(count: int) -> None:
        monitor.cancel_if_stopped()
        monitor.report("bursting", count / max(wn.num_pipes, 1))

    def listed(layer: str, names: Iterable[str]) -> str:
        return json.dumps([users_id(layer, name) for name in names], ensure_ascii=False)

    def row_of(burst: Burst) -> Row:
        to_close = [valves[at].id for at in burst.inlets if at in valves and valves[at].is_open]
        others = (wn.get_link(link) for link, node in burst.inlets if (link, node) not in valves)
        plant = [
            e.name for e in others if e.link_type != "Pipe" or e.initial_status != LinkStatus.Closed
        ]
        lost_lps = None if burst.lost_m3s is None else round(1000 * burst.lost_m3s, 3)
        return {
            "id": users_id("pipes", burst.pipes[0]),
            "lost_lps": lost_lps,
            "lost_share": lost_lps and round(min(lost_lps / peak_lps, 1), 5),
            "cut_off": len(burst.cut_off),
            "low": len(burst.low),
            "pipe_ids": listed("pipes", burst.pipes),
            "valve_ids": json.dumps(to_close, ensure_ascii=False),
            "link_ids": listed("pipes", dict.fromkeys(plant if has_valves else ())),
            "cut_off_ids": listed("junctions", burst.cut_off),
            "low_ids": listed("junctions", burst.low),
        }

    bursts = every_burst(Simulation(day, baseline.limits, baseline.inp_text), report)
    rows = [row_of(each) for each in bursts]
    of_pipe = {name: row for each, row in zip(bursts, rows, strict=True) for name in each.pipes}
    fields = {
        field: {name: row[key] for name, row in of_pipe.items()}
        for field, key in (("burst", "id"), ("burst_loss_share", "lost_share"))
    }
    rows.sort(key=lambda row: (-(row["lost_lps"] or 0), -row["cut_off"]))
    time = hours_minutes((day.hardest_peak_s + day.clock_start_s) % DAY_S)
    problems = [problem("burst_pressure_instant", time=time, limit=context.limits["pressure_low"])]
    if not has_valves:
        problems.append(problem("bursts_unvalved"))
    if unsolved := [row["id"] for row in rows if row["lost_lps"] is None]:
        problems.append(problem("bursts_unsolved", count=len(unsolved), found=listing(unsolved)))
    verdict = problem("verdict_bursts_harmless")
    if rows and (worst := rows[0])["lost_share"]:
        counts = {"burst_cuts_off": worst["cut_off"], "burst_leaves_low": worst["low"]}
        verdict = replace(
            problem("verdict_bursts", name=worst["id"], lost_share=worst["lost_share"]),
            sequels=tuple(problem(code, count=count) for code, count in counts.items() if count),
        )
    return Answer(
        verdict, baseline, problems, tables={"bursts": rows}, fields={"pipes": {**fields}}
    )
