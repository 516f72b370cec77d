"""How sure a ranking is. Designs are priced again at other prices, with no new solve."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import inf

import numpy as np

from ...costs.prices import Cost, Prices
from ...hydraulics.project import Floats
from ...spec.finance import ASSET_TABLES, annuity
from ...spec.problems import Problem, problem
from ...spec.study import Study

NEAR_BEST = 0.01
_RANGES = ("energy_price", "interest", "tank_cost", "demand")
_MOST_MULTIPLE = 20  # of the price of energy: no tariff comes near a break-even beyond it
_CHUNK = 1000  # samples ranked at once, which keeps the array of samples × sites small


def near_best_shares(
    costs: Mapping[float, Mapping[str, Cost]],
    prices: Prices,
    co2: Mapping[str, float] | None = None,
) -> dict[str, float]:
    """The share of the samples in which each site is within 1 % of the best.

    `costs` has the designs that work, by demand factor and site. Between two factors, a site counts
    only if it works at both. `co2` is the part of each site's energy cost, at a factor of 1, that
    does not follow the price of energy.
    """
    study = prices.study
    factors = sorted(costs)
    sites = list(dict.fromkeys(site for factor in factors for site in costs[factor]))
    if not sites or not study.sensitivity.samples:
        return {}
    co2_shares = {
        site: (co2 or {}).get(site, 0.0) / cost.energy
        for site, cost in costs[1.0].items()
        if cost.energy
    }
    parts = np.zeros((len(factors), len(sites), 7))
    is_missing = np.array([[site not in costs[factor] for site in sites] for factor in factors])
    for row, column in np.argwhere(~is_missing):
        site = sites[column]
        parts[row, column] = _parts(costs[factors[row]][site], co2_shares.get(site, 0.0), study)

    energy, interest, tank, demand = _samples(study).T
    pipes, valves, tanks, pumps = np.transpose([_annuities(study, each) for each in interest])
    ones = np.ones(len(tank))
    multiples = np.column_stack([pipes, valves, pumps, tanks * tank, tank, energy, ones])
    weights = np.column_stack([np.interp(demand, factors, each) for each in np.eye(len(factors))])
    counts = np.zeros(len(sites))
    for start in range(0, len(demand), _CHUNK):
        chunk = slice(start, start + _CHUNK)
        tae = np.einsum("nf,np,fsp->ns", weights[chunk], multiples[chunk], parts, optimize=True)
        works = weights[chunk] @ is_missing == 0
        best = tae.min(axis=1, keepdims=True, where=works, initial=inf)
        counts += (works & (tae <= best + NEAR_BEST * abs(best))).sum(axis=0)
    return dict(zip(sites, (counts / len(demand)).tolist(), strict=True))


def _parts(cost: Cost, co2_share: float, study: Study) -> tuple[float, ...]:
    """The capital of each kind, the tanks' upkeep, bought energy, and what no range moves."""
    upkeep, co2 = cost.tanks * study.tank.maintenance, cost.energy * co2_share
    capital = cost.pipes, cost.valves, cost.pumps, cost.tanks
    return *capital, upkeep, cost.energy - co2, cost.maintenance - upkeep + co2


def _samples(study: Study) -> Floats:
    """A Latin hypercube. SciPy's would take longer to load than the ranking takes."""
    low, high = np.sort([study[f"sensitivity.{name}"] for name in _RANGES]).T
    rng, count = np.random.default_rng(study.search.seed), study.sensitivity.samples
    within = rng.uniform(size=(count, len(_RANGES)))
    strata = np.column_stack([rng.permutation(count) + 1 for _ in _RANGES])
    return np.asarray(low + (strata - within) / count * (high - low))


def _annuities(study: Study, multiple: float) -> list[float]:
    interest = {"finance.interest": study.finance.interest * multiple}
    return [annuity(study.given | interest, table) for table in ASSET_TABLES.values()]


def break_even(
    segment_id: str,
    with_tank: Sequence[Cost],
    without: Sequence[Cost],
    price_per_kwh: float,
    currency: str,
) -> Problem | None:
    """The energy prices at which the cheapest design with a tank beats the cheapest without.

    Where there are several spans of them, it gives the one nearest to the study's price. It gives
    none that lies far from any real price.
    """
    if not with_tank or not without or price_per_kwh <= 0:
        return None
    spans: list[list[float]] = []
    for low, high in sorted(_winning_span(each, without) for each in with_tank):
        if low >= high:
            continue
        if spans and low <= spans[-1][1]:
            spans[-1][1] = max(spans[-1][1], high)
        else:
            spans.append([low, high])
    if not spans:
        return problem("pays_never", segment_id, "segments")
    nearest = min(spans, key=lambda span: max(span[0] - 1, 1 - span[1]))
    if nearest[0] > _MOST_MULTIPLE or nearest[1] < 1 / _MOST_MULTIPLE:
        return None
    low = nearest[0] * price_per_kwh if nearest[0] > 1 / _MOST_MULTIPLE else 0.0
    high = nearest[1] * price_per_kwh if nearest[1] < _MOST_MULTIPLE else inf
    if low == 0 and high == inf:
        return problem("pays_always", segment_id, "segments")
    code = "pays_below" if low == 0 else "pays_above" if high == inf else "pays_between"
    values = {"price": low or high, "now": price_per_kwh, "currency": currency}
    values |= {"most": high} if code == "pays_between" else {}
    return problem(code, segment_id, "segments", None, **values)


def pays_now(even: Problem) -> bool:
    """Whether that break-even has the tank pay at the study's own price."""
    if not (values := even.values):
        return even.code == "pays_always"
    if even.code == "pays_below":
        return bool(values["now"] < values["price"])
    return bool(values["price"] < values["now"] < values.get("most", inf))


def _winning_span(cost: Cost, rivals: Sequence[Cost]) -> tuple[float, float]:
    """The multiples of the energy price at which it is cheaper than every rival."""
    low, high = 0.0, inf
    for rival in rivals:
        dearer = (cost.tae - cost.energy) - (rival.tae - rival.energy)
        saved = rival.energy - cost.energy
        if saved > 0:
            low = max(low, dearer / saved)
        elif saved < 0:
            high = min(high, dearer / saved)
        elif dearer >= 0:
            high = 0.0
    return low, high
