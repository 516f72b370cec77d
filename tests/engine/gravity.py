"""Small gravity networks and their catalogue, for sizing that can be checked by hand."""

import json

import as_published
import epanet22

PRICES = {100: 30, 150: 50, 200: 80, 250: 120, 300: 170}
# One loop and a spur. In m, L/s and mm.
LOOP = """[JUNCTIONS]
A 10 20
B 14 25
C 8 15
D 16 8
[RESERVOIRS]
R 52
[PIPES]
1 R A 900 300 120
2 A B 700 300 120
3 A C 500 300 120
4 C B 600 300 120
5 B D 400 300 120
"""
LINE = "[JUNCTIONS]\nA 0 30\n[RESERVOIRS]\nR 30\n[PIPES]\n1 R A 1000 {} 120\n"


def loss_m(flow_lps, diameter_mm, length_m=1000, roughness=120):
    """Hazen and Williams."""
    return (
        10.667 * length_m * (flow_lps / 1000 / roughness) ** 1.852 / (diameter_mm / 1000) ** 4.871
    )


def saved(folder, text, catalogue=None):
    """The network's path, and the settings that go with it."""
    (folder / "net.inp").write_text(f"{text}\n[OPTIONS]\nUnits LPS\n[END]\n")
    rows = "".join(f"{size},{price}\n" for size, price in PRICES.items())
    (folder / "pipes.csv").write_text(catalogue or f"diameter_mm,cost_per_m\n{rows}")
    return folder / "net.inp", {
        "pipes.catalogue": str(folder / "pipes.csv"),
        "limits.max_headloss_m_per_km": 0,
        "search.evaluations": 1500,
        "search.workers": 1,
    }


def sized(folder, text, catalogue=None, **tables):
    """The result, its diameters by pipe, and its file as EPANET 2.2 runs it."""
    path, settings = saved(folder, text, catalogue)
    result = as_published.size_pipes(path, settings, settings=tables, out=folder / "out")
    pipes = result.layers["pipes"]
    sizes = dict(zip(pipes["id"], pipes["diameter_mm"].round(), strict=True))
    return result, sizes, epanet22.run(folder / "out/network.inp")


def arguments(settings):
    return [
        word for key, value in settings.items() for word in ("--set", f"{key}={json.dumps(value)}")
    ]


def codes(result, severity):
    return [
        (p["code"], p["element"]) for p in result.summary["problems"] if p["severity"] == severity
    ]
