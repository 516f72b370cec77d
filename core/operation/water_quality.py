"""The quality of several models' water, followed in the workers."""

from __future__ import annotations

from collections.abc import Sequence

from ..hydraulics.quality import Dosing, Settled, settled_quality
from ..search.monitor import Monitor
from ..search.workers import Job, Workers
from ..spec.problems import InputError


class _QualitySimulator:
    """What a worker needs to follow the water of any model."""

    def __init__(self, period_s: int) -> None:
        self._period_s = period_s

    def close(self) -> None:
        """It holds nothing open."""

    def settled(self, text: str, dosing: Dosing | None) -> Settled | None:
        try:
            return settled_quality(text, self._period_s, dosing)
        except InputError:
            return None


def settled_qualities(
    items: Sequence[tuple[str, Dosing | None]], period_s: int, workers: Workers, monitor: Monitor
) -> list[Settled | None]:
    """The settled quality of each item: a model's text, and a dosing (None: age).

    It is None where EPANET cannot repeat that run, or a stop came first.
    """
    settled: list[Settled | None] = []
    monitor.report("quality")
    with Job(workers, _QualitySimulator, period_s) as job:
        for each in job.submit("settled", items, monitor, lambda *_: None):
            settled.append(each)
            monitor.report("quality", len(settled) / len(items))
    return settled + [None] * (len(items) - len(settled))
