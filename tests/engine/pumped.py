"""A pump, a tank and two customers: small enough to check a schedule by hand."""

import as_published
import epanet22
from schedule_check import assert_schedule_holds
from towns import DAILY

NIGHT = [0.05] * 7 + [0.15] * 17
# In m, mm and L/s. The town draws 30 L/s on average, and the pump gives about 60.
SECTIONS = {
    "JUNCTIONS": "S 0 0\nA 10 12 day\nB 15 18 day",
    "RESERVOIRS": "R 5",
    "TANKS": "T 50 3 0.5 6 22 0",
    "PIPES": "main S A 800 300 120\nriser A T 400 300 120\nspur A B 500 250 120",
    "PUMPS": "PU R S HEAD C",
    "CURVES": "C 60 52",
    "PATTERNS": "\n".join(f"day {factor}" for factor in DAILY),
    "CONTROLS": "LINK PU OPEN IF NODE T BELOW 2.9\nLINK PU CLOSED IF NODE T ABOVE 3.9",
    "TIMES": "Duration 24:00",
    "OPTIONS": "Units LPS",
    "COORDINATES": "R 0 0\nS 60 0\nA 800 0\nB 1200 300\nT 800 400",
}
TWO_PUMPS = {"PUMPS": "PU R S HEAD C\nPV R S HEAD C", "CURVES": "C 35 52"}


def saved(folder, **sections):
    text = "".join(f"[{name}]\n{lines}\n" for name, lines in (SECTIONS | sections).items())
    (folder / "net.inp").write_text(f"{text}[END]\n", "utf-8")
    return folder / "net.inp"


def settings(**more):
    return {
        "energy.price_per_kwh": NIGHT,
        "search.evaluations": 150,
        "search.workers": 1,
        "quality.skip": True,
    } | more


def scheduled(folder, more=None, *, holds=True, **sections):
    """The result, and its file as EPANET 2.2 runs it."""
    out = folder / "out"
    result = as_published.schedule(saved(folder, **sections), settings(**more or {}), out=out)
    if holds:
        return result, assert_schedule_holds(out, result.summary)
    return result, epanet22.run(out / "network.inp")


def on_at(run, link, clock_start_h=0):
    """The clock hours in which it carries water at any time."""
    hours = set()
    for begin_s, end_s, flow in zip(run.times_s, run.times_s[1:], run.flow[link], strict=False):
        if flow > 1e-3:
            first, last = (int(s / 3600 + clock_start_h) % 24 for s in (begin_s, end_s - 1))
            hours |= {first, last}
    return hours


def found(result, code):
    return [p for p in result.summary["problems"] if p["code"] == code]
