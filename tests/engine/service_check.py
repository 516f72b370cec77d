"""The standard of service, checked from two .inp files in the EPANET 2.2 that WNTR bundles.

It shares no code with the engine, and knows none of its conventions.
"""

import ctypes
import re
import tempfile
from contextlib import chdir, contextmanager
from functools import lru_cache
from pathlib import Path
from types import SimpleNamespace

import numpy as np
from epanet22 import LPS_PER_UNIT
from wntr.epanet.toolkit import ENepanet

LEAST_M, MOST_M, IN_FIRE_M, FIRE_LPS, SMALLEST_MM, OUTAGE_H = 20, 70, 14, 32, 75, 3
# EPANET 2.2 and 2.3 switch a pump at slightly other times, and a tank then differs by this much.
NOISE_M, FIRE_NOISE_LPS, NOISE_H = 0.25, 0.5, 0.5
DAY_S, STEP_S = 86400, 300
ELEVATION, DEMAND, HEAD, MIN_LEVEL, MAX_LEVEL, VOLUME, OVERFLOW = 0, 9, 10, 20, 21, 24, 26
DIAMETER, FLOW, STATUS, SETTING, SPEED_PATTERN = 0, 8, 11, 12, 15
DURATION, HYDRAULIC_STEP, REPORT_STEP, REPORT_START, STATISTIC = 0, 1, 5, 6, 8
ACCURACY, MULTIPLIER = 1, 4


class Unsolvable(Exception):
    """EPANET gave up."""


class Model:
    """An open file. Nodes and links are numbered from one, and figures are in m and L/s."""

    def __init__(self, en):
        self.en = en
        units = en.ENgetflowunits()
        self.metre, self.mm = (0.3048, 25.4) if units < 5 else (1.0, 1.0)
        self.lps = LPS_PER_UNIT[units]
        self.nodes = {en.ENgetnodeid(n): n for n in range(1, en.ENgetcount(0) + 1)}
        self.links = {self.link_id(n): n for n in range(1, en.ENgetcount(2) + 1)}
        self.junctions = {i: n for i, n in self.nodes.items() if en.ENgetnodetype(n) == 0}
        self.tanks = {i: n for i, n in self.nodes.items() if en.ENgetnodetype(n) == 2}
        self.pipes = {i: n for i, n in self.links.items() if en.ENgetlinktype(n) <= 1}
        self.pumps = {i: n for i, n in self.links.items() if en.ENgetlinktype(n) == 2}
        self.ground_m = self.at(self.nodes.values(), ELEVATION) * self.metre

    def call(self, name, *arguments):
        typed = (ctypes.c_double(a) if isinstance(a, float) else a for a in arguments)
        code = getattr(self.en.ENlib, f"EN_{name}")(self.en._project, *typed)
        if code >= 100:
            raise Unsolvable(f"EPANET's error {code} in {name}")

    def get(self, name, *arguments, kind=ctypes.c_double):
        self.call(name, *arguments, ctypes.byref(value := kind()))
        return value.value

    def link_id(self, number):
        self.call("getlinkid", number, text := ctypes.create_string_buffer(64))
        return text.value.decode()

    def at(self, numbers, what):
        value, get = ctypes.c_double(), self.en.ENlib.EN_getnodevalue
        where, project = ctypes.byref(value), self.en._project
        return np.array([get(project, n, what, where) or value.value for n in numbers])

    def demands(self):
        for node in self.junctions.values():
            for number in range(1, self.get("getnumdemands", node, kind=ctypes.c_int) + 1):
                yield node, number, self.get("getbasedemand", node, number)

    def set_time(self, what, seconds):
        self.call("settimeparam", what, ctypes.c_long(seconds))


@contextmanager
def opened(text, more=""):
    quiet = "\n[REPORT]\nStatus No\n[OPTIONS]\nQuality None\nUnbalanced Continue 10\n"
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        Path("a.inp").write_text(re.split(r"(?i)\[END\]", text)[0] + quiet + more, "utf-8")
        en = ENepanet(version=2.2)
        en.ENopen("a.inp", "a.rpt", "a.bin")
        try:
            yield Model(en)
        finally:
            en.ENclose()


@lru_cache(maxsize=16)
def extremes(text, duration_s, factor=1.0, step_s=STEP_S):
    """The worst of a run, by id. It is read from EPANET's own file of results."""
    with opened(text) as model:
        for node, number, base in list(model.demands()):
            model.call("setbasedemand", node, number, base * factor if base > 0 else base)
        step_s = min(step_s, model.en.ENgettimeparam(HYDRAULIC_STEP))
        times = {DURATION: duration_s, REPORT_START: 0, REPORT_STEP: step_s, STATISTIC: 0}
        for what, seconds in (times | {HYDRAULIC_STEP: step_s}).items():
            model.set_time(what, seconds)
        model.call("solveH")
        model.call("saveH")
        rows, nodes, links = duration_s // step_s + 1, len(model.nodes), len(model.links)
        size = rows * (4 * nodes + 8 * links)
        words = np.fromfile("a.bin", "<f4", offset=Path("a.bin").stat().st_size % 4)
        assert words[-3:-2].view("<i4") == rows, "the run stops short"
        table = words[-7 - size : -7].reshape(rows, -1)
        demand, head = table[:, :nodes] * model.lps, table[:, nodes : 2 * nodes] * model.metre
        flow, status = (table[:, 4 * nodes + k * links :][:, :links] for k in (0, 4))
        depth_m, hours = head - model.ground_m, step_s / 3600
        run = SimpleNamespace(dry_h={}, spill_h={}, stall_h={}, stored_m3=np.zeros(rows))
        run.lowest_m = {i: max(depth_m[:, n - 1].min(), -1) for i, n in model.junctions.items()}
        run.highest_m = {i: depth_m[:, n - 1].max() for i, n in model.junctions.items()}
        lack_m = (LEAST_M - depth_m.clip(0)).clip(0).mean(axis=0)
        run.lack_m = {i: lack_m[n - 1] for i, n in model.junctions.items()}
        wanted = {node for node, _, base in model.demands() if base > 0}
        run.customers = {
            i for i, n in model.junctions.items() if n in wanted and demand[:, n - 1].any()
        }
        drawn_lps = demand[:, : len(model.junctions)].clip(0).sum(axis=1)
        run.mean_lps, run.peak_s = drawn_lps.mean(), int(drawn_lps.round(3).argmax()) * step_s
        for name, n in model.tanks.items():
            least_m, most_m = (model.at([n], w)[0] * model.metre for w in (MIN_LEVEL, MAX_LEVEL))
            level_m, area_m2 = (
                depth_m[:, n - 1],
                np.pi / 4 * (model.at([n], 17)[0] * model.metre) ** 2,
            )
            run.dry_h[name] = hours * (level_m < least_m + 1e-3).sum()
            spills = (level_m > most_m - 1e-3) & (demand[:, n - 1] > 0.01)
            run.spill_h[name] = hours * spills.sum() * model.at([n], OVERFLOW)[0]
            run.stored_m3 += area_m2 * (level_m - least_m)
        for name, n in model.pumps.items():
            is_switched_off = status[:, n - 1] == 2
            run.stall_h[name] = (
                hours * (~is_switched_off & (flow[:, n - 1] * model.lps < 0.01)).sum()
            )
        return run


@lru_cache(maxsize=4)
def whole_duration_s(text):
    with opened(text) as model:
        return max(DAY_S, model.en.ENgettimeparam(DURATION))


def own_run(text):
    return extremes(text, whole_duration_s(text), 1.0, 3600)


def fire_flows_lps(text, most_lps):
    """What each of these junctions can draw at the peak, up to its figure, by bisection."""
    day = own_run(text)
    with opened(text, "[PATTERNS]\nCHECK_FIRE 1\n") as model:
        per_lps = 1 / model.lps / model.get("getoption", MULTIPLIER)
        for name in most_lps:
            model.call("adddemand", model.nodes[name], 0.0, b"CHECK_FIRE", b"")
        model.set_time(DURATION, whole_duration_s(text))
        model.call("openH")
        model.call("initH", 0)
        while model.get("runH", kind=ctypes.c_long) < day.peak_s:
            model.get("nextH", kind=ctypes.c_long)
        # A fire starts from the last one's flows, and a loose accuracy would stop after one trial.
        model.call("setoption", ACCURACY, 1e-5)
        for pump in model.pumps.values():
            if model.get("getlinkvalue", pump, FLOW) > 0:
                speed = max(1.0, model.get("getlinkvalue", pump, SETTING))
                model.call("setlinkvalue", pump, SPEED_PATTERN, 0.0)
                model.call("setlinkvalue", pump, SETTING, speed)

        def pressures_m(nodes):
            return model.at(nodes, HEAD) * model.metre - model.ground_m[np.subtract(nodes, 1)]

        customers = [model.nodes[name] for name in sorted(day.customers)]
        served = np.compress(pressures_m(customers) >= LEAST_M, customers).tolist()

        def holds(node, lps):
            number = model.get("getnumdemands", node, kind=ctypes.c_int)
            model.call("setbasedemand", node, number, lps * per_lps)
            model.get("runH", kind=ctypes.c_long)
            model.call("setbasedemand", node, number, 0.0)
            return (
                pressures_m([node])[0] >= IN_FIRE_M
                and pressures_m([node, *served]).min() >= IN_FIRE_M
            )

        def available_lps(node, high):
            if holds(node, high):
                return high
            low = 0.0
            while high - low > FIRE_NOISE_LPS / 2:
                middle = (low + high) / 2
                low, high = (middle, high) if holds(node, middle) else (low, middle)
            return low

        return {
            name: available_lps(model.nodes[name], float(lps)) for name, lps in most_lps.items()
        }


def pump_rows(text):
    """Each pump's row of the file, and the points of its curve, which tell a new one."""
    rows = {}
    with opened(text) as model:
        for name, n in model.pumps.items():
            curve = model.get("getheadcurveindex", n, kind=ctypes.c_int)
            x, y = ctypes.c_double(), ctypes.c_double()
            if curve:
                model.call("getcurvevalue", curve, 1, ctypes.byref(x), ctypes.byref(y))
            # EPANET 1 had a pump's points on its own row, where the toolkit does not show them.
            is_hidden = not curve and model.get("getpumptype", n, kind=ctypes.c_int)
            rows[name] = None if is_hidden else (x.value * model.lps, y.value * model.metre)
    return rows


def with_pump_out(text, pump):
    """The text with a pump that lifts nothing, whatever its controls tell it."""
    before, section, after = re.split(r"(?ims)(^\[PUMPS\].*?)(?=^\[)", text, maxsplit=1)
    row = rf"(?m)^\s*({re.escape(pump)}\s+\S+\s+\S+)\s.*$"
    section = re.sub(row, r"\1 HEAD CHECK_OUT", section)
    return f"{before}{section}[CURVES]\nCHECK_OUT 0.01 0.01\n{after}"


def meets_the_day(text, pump, as_it_came):
    """A customer who is short on an ordinary day, then or now, need only be no shorter."""
    usual, had_m = extremes(text, DAY_S), extremes(as_it_came, DAY_S).lowest_m
    try:
        out = extremes(with_pump_out(text, pump), DAY_S)
    except Unsolvable:
        return False
    least_m = {name: min(LEAST_M, usual.lowest_m[name]) for name in usual.customers}
    least_m = {n: min(m, had_m[n]) if m < LEAST_M else m for n, m in least_m.items()}
    is_dry = any(hours > usual.dry_h[name] + NOISE_H for name, hours in out.dry_h.items())
    return not is_dry and all(
        out.lowest_m[name] >= each - NOISE_M for name, each in least_m.items()
    )


def _worse(run, what, before, after, names, limit, sign, noise):
    for name in sorted(set(names) & set(after)):
        allowed = sign * max(sign * limit, sign * before.get(name, limit))
        if sign * (after[name] - allowed) > noise:
            yield f"{run}: {what} at {name} is {after[name]:.2f}, and may be {allowed:.2f}"


def _in_runs(old, new):
    week_s = 7 * DAY_S
    runs = {
        "whole duration": (whole_duration_s(old), 1.0, 3600),
        "forecast week": (week_s, 1.0),
        "quiet week": (week_s, 0.6),
        "busy week": (week_s, 1.1),
    }
    for run, terms in runs.items():
        was, now = extremes(old, *terms), extremes(new, *terms)
        low, high = (was.lowest_m, now.lowest_m), (was.highest_m, now.highest_m)
        least_m = IN_FIRE_M if run == "busy week" else LEAST_M
        yield from _worse(run, "pressure", *low, was.customers, least_m, -1, NOISE_M)
        yield from _worse(run, "hours dry", was.dry_h, now.dry_h, now.dry_h, 0, 1, NOISE_H)
        if run != "whole duration":
            others = set(was.lowest_m) - was.customers
            yield from _worse(run, "pressure", *low, others, 0, -1, NOISE_M)
        if run != "busy week":
            yield from _worse(run, "pressure", *high, was.customers, MOST_M, 1, NOISE_M)
        if run == "quiet week":
            for what in ("spill_h", "stall_h"):
                before, after = getattr(was, what), getattr(now, what)
                yield from _worse(run, what, before, after, after, 0, 1, NOISE_H)
        if run in ("forecast week", "quiet week"):
            yield from _worse(run, "mean lack", was.lack_m, now.lack_m, was.customers, 0, 1, 1.5)
        if run == "forecast week":
            had_h, has_h = (each.stored_m3.min() / 3.6 / each.mean_lps for each in (was, now))
            if has_h < 0.98 * min(had_h, OUTAGE_H) - 1e-3:  # the file's heads have seven digits
                yield f"{run}: {has_h:.2f} h of storage, where there were {had_h:.2f}"


def _in_fires(old, new):
    customers = own_run(old).customers
    had = fire_flows_lps(old, dict.fromkeys(sorted(customers), FIRE_LPS))
    for name, lps in fire_flows_lps(new, {n: q for n, q in had.items() if q}).items():
        if lps < had[name] - FIRE_NOISE_LPS:
            yield f"fire: {name} gives {lps:.1f} L/s, where it gave {had[name]:.1f}"


def _with_pumps_out(old, new):
    had = pump_rows(old)
    for pump, point in pump_rows(new).items():
        is_new = pump not in had or not np.allclose(point, had[pump] or point, 1e-3)
        if not meets_the_day(new, pump, old) and (is_new or meets_the_day(old, pump, old)):
            yield f"pump out: the day is not met without {pump}"


def _of_pipes(old, new):
    def diameters_mm(text):
        with opened(text) as model:
            sizes = {i: model.get("getlinkvalue", n, DIAMETER) for i, n in model.pipes.items()}
            return {name: size * model.mm for name, size in sizes.items()}

    was, now = diameters_mm(old), diameters_mm(new)
    yield from _worse("pipes", "diameter", was, now, now, SMALLEST_MM, -1, 0.01)


def serves_worse(as_it_came, written):
    """Every way in which the written file serves worse than the other, under `utility`."""
    old, new = (path.read_bytes().decode("latin-1") for path in (as_it_came, written))
    checks = _in_runs, _in_fires, _with_pumps_out, _of_pipes
    return [finding for check in checks for finding in check(old, new)]
