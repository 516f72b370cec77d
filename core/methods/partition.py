"""The partition command."""

from __future__ import annotations

from ..answer import Answer
from ..context import Context
from ..results.segments import with_segments
from ..segments.cutting import find_segments
from ..spec.problems import problem


def run(context: Context) -> Answer:
    """The segments of the design day. The network is returned as it came."""
    context.monitor.report("partitioning")
    baseline, study = context.baseline, context.study
    partition = find_segments(baseline.model, baseline.run, study, context.problems)
    count, pumped = len(partition.segments), sum(each.is_pumped for each in partition.segments)
    verdict = problem("verdict_partitioned", count=count, pumped=pumped, gravity=count - pumped)
    return with_segments(Answer(verdict, model=context.given), partition, baseline, study)
