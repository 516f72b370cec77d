"""The partition command."""

from __future__ import annotations

from wntr.network import WaterNetworkModel

from ..costs.prices import Prices
from ..design.assessment import Assessor
from ..design.changes import Changes
from ..hydraulics.limits import Limits
from ..network.copying import copied
from ..network.demand import apply_demand_pattern
from ..network.inp import inp_text
from ..network.timeline import keep_design_day
from ..search.monitor import Monitor
from ..segments.cutting import find_segments
from ..spec.problems import Problem, problem
from .outcome import Outcome


def partition_network(wn: WaterNetworkModel, prices: Prices, monitor: Monitor) -> Outcome:
    """The segments are found on the design day. The network is returned as it came."""
    monitor.report("partitioning")
    study, day = prices.study, copied(wn)
    problems: list[Problem] = []
    apply_demand_pattern(day, study)
    keep_design_day(day, problems)
    found = Assessor(day, prices, Limits.of(study, sizing=False)).assess(Changes())
    partition = find_segments(found.model, found.run, study, problems)
    count, pumped = len(partition.segments), sum(each.is_pumped for each in partition.segments)
    verdict = problem("verdict_partitioned", count=count, pumped=pumped, gravity=count - pumped)
    return Outcome(verdict, wn, inp_text(wn), problems, partition=partition, partitioned=found)
