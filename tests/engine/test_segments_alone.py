"""A network cut into segments is the same network, whether they are run apart or joined again."""

from contextlib import suppress
from functools import cache

import epanet
import numpy as np
import pytest

from standpipe.core.hydraulics.project import EpanetError, Link, Node, Project
from standpipe.core.hydraulics.simulator import simulate
from standpipe.core.network.inp import inp_sections, inp_text
from standpipe.core.network.loading import load_network
from standpipe.core.network.sections import render, words
from standpipe.core.network.timeline import keep_design_day
from standpipe.core.segments.cut_out import EDGE, Recording
from standpipe.core.segments.cutting import find_segments
from standpipe.core.spec.study import Study

NETWORKS = {
    "hillside": None,
    "Net1": "net1/Net1.inp",
    "Net3": "net3/Net3.inp",
    "C-Town": "ctown/CTOWN.INP",
    "ky2": "kentucky/ky2.inp",
    "ky4": "kentucky/ky4.inp",
    "ky10": "kentucky/ky10.inp",
    "Richmond": "richmond/Richmond_standard_95.inp",
    "Net6": "net6/Net6.inp",
}
HYDRAULIC_STEP = 1
# EPANET's accuracy is a share of all the flows together. At its default, the whole network's run
# leaves a small segment's flows far from solved, and Richmond's check valves unsettled.
CONVERGED = {"accuracy": 1e-5, "trials": 200, "checkfreq": 10, "maxcheck": 100}
CONVERGED |= {"unbalanced": "CONTINUE", "unbalanced_value": 10}


@cache
def cut_up(path):
    wn = load_network(path, Study(), [])
    keep_design_day(wn, [])
    for option, value in CONVERGED.items():
        setattr(wn.options.hydraulic, option, value)
    run = simulate(inp_text(wn))
    recording = Recording(wn, run)
    return wn, run, [recording.cut_out(s) for s in find_segments(wn, run, Study(), []).segments]


@pytest.fixture(params=NETWORKS)
def network(request, root):
    if name := NETWORKS[request.param]:
        return cut_up(request.getfixturevalue("networks") / name)
    return cut_up(root / "examples/hillside.gpkg")


def demand_m3s(run, cut):
    """With what it passes on, which is demand to a segment alone."""
    own = run.outflow_m3s[:, np.isin(run.junction_ids, list(cut.segment.nodes))].clip(0)
    return run.daily_mean(own).sum() + sum(feed.flow_m3s for feed in cut.segment.outlets)


def edge_series(wn, run, cut):
    """By each pattern that stands for the rest of the network, its value at every instant."""
    model = cut.model
    series = {
        model.get_node(name).head_pattern_name: run.head_m[:, run.node_ids.index(name)]
        for name in cut.suctions
    }
    unclaimed = [
        (name, demand.pattern.name)
        for name, junction in model.junctions()
        for demand in junction.demand_timeseries_list
        if demand.category == EDGE
    ]
    for link, (node, _) in cut.draws.items():
        if node not in wn.reservoir_name_list:
            tap = node if node in wn.junction_name_list else f"tap_{link}"
            unclaimed.remove(edge := next(each for each in unclaimed if each[0] == tap))
            sign = 1 if wn.get_link(link).start_node_name == node else -1
            series[edge[1]] = sign * 1000 * run.link_flow_m3s[:, run.link_ids.index(link)]
    assert not unclaimed
    return series


def set_levels(project, levels_m):
    """EPANET times a control to the second, and one that it just misses waits for the next step.
    Left to themselves, two runs of one network part there."""
    now_m = project.nodes(Node.HEAD) - project.nodes(Node.ELEVATION)
    for tank in project.tanks:
        if abs((level_m := levels_m[project.node_ids[tank]]) - now_m[tank]) > 1e-6:
            with suppress(EpanetError):  # rounding has put it just past full or empty
                project.set_node(tank, Node.LEVEL, level_m)


def replay(wn, run, cut):
    """The cut-out's instants, flows and link ids. Its own controls do the switching."""
    series, times_s, flows, now_s, step_s = edge_series(wn, run, cut), [], [], 0, 1
    with Project(inp_text(cut.model)) as project:
        handle = project._handle
        project.restart()
        while step_s:
            row = np.searchsorted(run.times_s, now_s, "right") - 1
            for name, values in series.items():
                number = epanet.EN_getpatternindex(handle, name)[1]
                assert epanet.EN_setpattern(handle, number, [float(values[row])], 1)[0] == 0
            if now_s == run.times_s[row]:
                set_levels(project, dict(zip(run.tank_ids, run.tank_level_m[row], strict=True)))
            project.solve()
            times_s.append(now_s)
            flows.append(project.links(Link.FLOW))
            until_s = int(run.times_s[row] + run.durations_s[row])
            epanet.EN_settimeparam(handle, HYDRAULIC_STEP, max(until_s - now_s, 1))
            now_s += (step_s := project.advance())
        return np.array(times_s), np.array(flows), project.link_ids


def shared_columns(run, cut, link_ids):
    names = [name for name in link_ids if name in cut.segment.links]
    assert set(names) == cut.segment.links - cut.draws.keys()
    whole, alone = ({name: i for i, name in enumerate(ids)} for ids in (run.link_ids, link_ids))
    return [whole[name] for name in names], [alone[name] for name in names]


def instant_error(wn, run, cut):
    """In the middle of each recorded step, since a control may switch a second sooner or later."""
    times_s, flows, link_ids = replay(wn, run, cut)
    whole, alone = shared_columns(run, cut, link_ids)
    steps = run.durations_s >= 10
    rows = np.searchsorted(times_s, (run.times_s + run.durations_s // 2)[steps], "right") - 1
    errors = flows[rows][:, alone] - run.link_flow_m3s[steps][:, whole]
    return abs(errors).max() / demand_m3s(run, cut)


def daily_error(run, cut):
    """Of the cut-out as it is designed on, whose patterns hold the mean of each step."""
    plain = simulate(inp_text(cut.model))
    whole, alone = shared_columns(run, cut, plain.link_ids)
    errors = plain.daily_mean(plain.link_flow_m3s)[alone] - run.daily_mean(run.link_flow_m3s)[whole]
    return abs(errors).max() / demand_m3s(run, cut)


def test_each_segment_alone_carries_its_flows_at_every_instant(network):
    wn, run, cuts = network
    errors = {cut.segment.id: instant_error(wn, run, cut) for cut in cuts}
    assert max(errors.values()) <= 0.02, errors


def test_a_plain_cut_out_carries_the_mean_flows_of_the_day(network, request):
    """A step's mean moves the moments at which tanks fill and controls switch."""
    _, run, cuts = network
    most = 0.1 if request.node.callspec.id in ("ky10", "Richmond", "Net6") else 0.002
    errors = {cut.segment.id: daily_error(run, cut) for cut in cuts}
    assert max(errors.values()) <= most, errors


def test_segments_joined_again_have_the_heads_of_the_original(network):
    wn, run, cuts = network
    sections = inp_sections(wn, "LPS")
    original = simulate(render(sections))
    parts = [(cut, inp_sections(cut.model, "LPS")) for cut in cuts]
    between = {link for cut in cuts for link in cut.draws if link in cut.segment.links}
    for name in ("JUNCTIONS", "RESERVOIRS", "TANKS", "DEMANDS", "PIPES", "PUMPS"):
        is_link = name in ("PIPES", "PUMPS")
        rows = [line for line in sections[name] if is_link and words(line)[0] in between]
        for cut, part in parts:
            own = cut.segment.links if is_link else cut.segment.nodes
            rows += [line for line in part[name] if words(line)[0] in own and EDGE not in line]
        order = {each: i for i, each in enumerate(run.link_ids if is_link else run.node_ids)}
        sections[name] = sorted(rows, key=lambda line: order[words(line)[0]])
    joined = simulate(render(sections))
    assert joined.node_ids == run.node_ids
    hours_s = np.arange(0, 86401, 3600)
    heads_m = [each.head_m[np.searchsorted(each.times_s, hours_s)] for each in (joined, original)]
    assert abs(heads_m[0] - heads_m[1]).max() < 0.01
