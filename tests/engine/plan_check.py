"""A written master plan, priced and loaded apart from the engine, in EPANET 2.2."""

import csv
import re
import tempfile
import warnings
from math import pi
from pathlib import Path

import epanet22
import wntr

M3S_PER_GPM = 3.785411784 / 60000


def model(path):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return wntr.network.WaterNetworkModel(str(path))


def rows(path):
    return list(csv.DictReader(path.read_text("utf-8").splitlines()))


def by_minute(text):
    return epanet22.run(re.sub(r"(?im)^ *HYDRAULIC TIMESTEP.*$", "HYDRAULIC TIMESTEP 0:01", text))


def lowest_m(run):
    """Of the junctions that draw water: the pressure, and where it is."""
    return min((run.pressure[n].min(), n) for n in run.junctions if run.demand[n].max() > 1e-6)


def loaded(path, factor, fires_m3s=None, hours=0, pumps_out=(), is_full=False):
    """With steady base demands, and with tanks that may drain to their floors. None is shut."""
    wn = model(path)
    wn.add_pattern("steady", [1.0])
    for name, junction in wn.junctions():
        base = (fires_m3s or {}).get(name, factor * junction.base_demand)
        junction.demand_timeseries_list[0] = base, "steady", None
    for name in wn.control_name_list:
        wn.remove_control(name)
    for name, pump in wn.pumps():
        pump.speed_pattern_name = None
        pump.initial_status = "CLOSED" if name in pumps_out else "OPEN"
    for _, tank in wn.tanks():
        start_m = tank.max_level - 0.001 if is_full else tank.min_level
        tank.min_level, tank.min_vol, tank.init_level = 0, 0, start_m
    wn.options.time.duration = 3600 * hours
    with tempfile.TemporaryDirectory() as folder:
        wntr.network.write_inpfile(wn, file := str(Path(folder, "a.inp")))
        return by_minute(Path(file).read_text("utf-8"))


def anytown(path, data):
    """Its present cost, its lowest pressure by loading, and the most that a tank ends short."""
    wn, day = model(path), by_minute(path.read_text("utf-8"))
    prices = {float(row["diameter_in"]): row for row in rows(data / "pipe-costs.csv")}
    known = {row["pipe"]: row for row in rows(data / "pipes.csv")}
    areas = {frozenset((row["from_node"], row["to_node"])): row["area"] for row in known.values()}
    cost = day.energy_cost_per_day * 365 * 7.4694
    for name, pipe in wn.pipes():
        area = areas.get(frozenset((pipe.start_node_name, pipe.end_node_name)))
        own, inches = known.get(name), round(pipe.diameter / 0.0254, 3)
        kind = f"parallel_{area}" if area and not own else "new"
        if own and own["role"] != "new":
            assert inches == float(own["diameter_in"]), name
            if pipe.roughness == float(own["hazen_williams_c"]):
                continue
            kind = f"clean_line_{area}"
        assert pipe.roughness == (125 if "clean" in kind else 130), name
        cost += float(prices[inches][f"{kind}_usd_per_ft"]) * pipe.length / 0.3048
    for tank in (tank for name, tank in wn.tanks() if name not in ("41", "42")):
        volume_m3 = pi / 4 * tank.diameter**2 * tank.max_level
        sizes = rows(data / "tank-costs.csv")
        cost += next(
            float(r["cost_usd"]) for r in sizes if float(r["volume_m3_siew2016"]) >= volume_m3
        )
    assert wn.num_pumps == 3
    assert all(abs(tank.init_level - tank.max_level) < 1e-3 for _, tank in wn.tanks())
    lowest = {"day": lowest_m(day), "peak": lowest_m(loaded(path, 1.8, is_full=True))}
    for row in rows(data / "loadings.csv")[2:]:
        fires = dict.fromkeys(
            row["fire_nodes"].split(), float(row["fire_flow_gpm_each"]) * M3S_PER_GPM
        )
        lowest[row["loading"].replace("_", " ")] = lowest_m(loaded(path, 1.3, fires, 2, ["80"]))
    return cost, lowest, max(day.head[name][0] - day.head[name][-1] for name in wn.tank_name_list)


def assert_day_holds(folder, summary, least_m=20):
    """At its own steps and at one-minute steps. Returns the first of those runs."""
    assert summary["feasible"], [p for p in summary["problems"] if p["severity"] == "violation"]
    text = (folder / "network.inp").read_text("utf-8")
    run = epanet22.run(text)
    for each, short_m in ((run, 0.001), (by_minute(text), 0.05)):
        assert each.times_s[-1] == 86400
        assert not each.warned
        assert lowest_m(each)[0] >= least_m
        for tank in set(each.head) - set(each.junctions):
            assert each.head[tank][-1] >= each.head[tank][0] - short_m, tank
    reported = summary["energy_cost_per_day"]
    assert abs(run.energy_cost_per_day - reported) <= 0.005 * reported + 0.005
    return run
