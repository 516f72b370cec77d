import numpy as np
import pytest
from towns import DAILY

from standpipe.core.costs.prices import Prices
from standpipe.core.methods.siting.shifting import cheap_hours_shape
from standpipe.core.spec.study import checked_study

FLAT, PEAKY = np.full(24, 0.05), 0.05 * np.array(DAILY)
IS_NIGHT = np.arange(24) < 8
CHEAP_PLANT = {"pumps.cost_factor": 300, "tank.cost_per_m3": 20}


def shape_for(demand_m3s, tariff, settings=None, lift_m=80):
    prices = Prices(checked_study({"service.standard": "none"} | (settings or {}), []))
    return cheap_hours_shape(demand_m3s, tariff, 86400 // len(tariff), lift_m, 0.75, prices)


def yearly(shape, demand_m3s, tariff, pump_factor=5000, per_m3=110, lift_m=80):
    """By hand, at 6 % over 20 years."""
    flow_m3h = 3600 * demand_m3s.mean() * shape
    energy = 365 * (9.81 * flow_m3h / 3600 * lift_m / 0.75) @ tariff
    tank = per_m3 * np.ptp(np.cumsum(flow_m3h - 3600 * demand_m3s))
    pump = pump_factor * (1.8 * flow_m3h.max()) ** 0.8
    return energy + tank * (0.0871846 + 0.008) + pump * (0.0871846 + 0.02)


@pytest.mark.parametrize("night_price", [0.02, -0.05])
@pytest.mark.parametrize("steps_an_hour", [1, 4])
def test_with_cheap_plant_all_is_pumped_at_night(night_price, steps_an_hour):
    is_night = IS_NIGHT.repeat(steps_an_hour)
    tariff = np.where(is_night, night_price, 0.3)
    shape = shape_for(FLAT.repeat(steps_an_hour), tariff, CHEAP_PLANT)
    assert shape == pytest.approx(3.0 * is_night)


def test_steady_pumping_stays_where_shifting_does_not_pay():
    assert shape_for(PEAKY, np.where(IS_NIGHT, 0.14, 0.15)) is None
    assert shape_for(PEAKY, np.full(24, 0.15), CHEAP_PLANT) is None
    assert shape_for(0 * FLAT, np.where(IS_NIGHT, 0.02, 0.3), CHEAP_PLANT) is None


def test_no_pair_of_day_and_night_flows_is_cheaper():
    tariff = np.where((np.arange(24) >= 17) & (np.arange(24) < 21), 0.9, 0.1)
    shape = shape_for(PEAKY, tariff)
    pairs = (np.where(tariff > 0.5, dear, (24 - 4 * dear) / 20) for dear in np.linspace(0, 1, 101))
    best = min(yearly(pair, PEAKY, tariff) for pair in pairs)
    assert yearly(shape, PEAKY, tariff) <= best * (1 + 1e-6)
    assert best < yearly(np.ones(24), PEAKY, tariff)


@pytest.mark.parametrize("seed", range(4))
def test_a_pump_can_run_the_shape_of_any_tariff(seed):
    tariff = np.random.default_rng(seed).uniform(-0.1, 0.5, 24)
    shape = shape_for(PEAKY, tariff, {"pumps.cost_factor": 1000})
    running = shape[shape > 0]
    assert shape.mean() == pytest.approx(1)
    assert shape.min() >= 0
    assert running.min() >= 0.2 * running.max() - 1e-9
    assert len(np.unique(running.round(6))) <= 3
    assert yearly(shape, PEAKY, tariff, 1000) < yearly(np.ones(24), PEAKY, tariff, 1000)
