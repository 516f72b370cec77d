"""What a written station must show in EPANET 2.2, whatever the engine believes."""

import epanet22
import numpy as np


def swing_m(run):
    return max(np.ptp(run.pressure[n]) for n in run.junctions if run.demand[n].max() > 1e-6)


def assert_station_holds(folder, summary, tanks=(), pressure_m=20, fall_m=0, rise_m=0.1):
    run = epanet22.run(folder / "network.inp")
    inherited = {p["element"] for p in summary["problems"] if p["severity"] == "inherited"}
    assert summary["feasible"], [p["message"] for p in summary["problems"]]
    assert run.times_s[-1] == 86400
    assert not run.warned
    for name in set(run.junctions) - inherited:
        assert run.pressure[name].min() >= pressure_m * (run.demand[name].max() > 1e-6) - 1e-3, name
    for tank in tanks:
        assert -fall_m - 0.001 <= run.head[tank][-1] - run.head[tank][0] <= rise_m + 0.001, tank
    assert abs(swing_m(run) - summary["station"]["swing_m"]) <= 0.003
    reported = summary["energy_cost_per_day"]
    assert abs(run.energy_cost_per_day - reported) <= 0.005 * reported + 0.005
    return run
