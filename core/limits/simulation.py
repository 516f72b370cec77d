"""What a measuring function is given."""

from __future__ import annotations

from collections.abc import Callable, Collection, Generator, Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from itertools import islice
from typing import TypeVar

from ..hydraulics.load_cases import LoadCase, under
from ..hydraulics.mishaps import LARGE_NETWORK, Share
from ..hydraulics.project import Floats
from ..hydraulics.results import HydraulicResults
from ..hydraulics.simulator import Simulator
from ..hydraulics.threads import side_by_side
from ..spec.limits import LIMITS
from .checks import Check
from .limits import Limits

T = TypeVar("T")

_SHARES = 4  # on any machine, so that all give the same figures
_AT_A_TIME = 100
_HEED = ContextVar[Callable[[], None]]("heed", default=lambda: None)


@contextmanager
def heeding(stop: Callable[[], None]) -> Iterator[None]:
    """A context in which this is called between fires, and may end them by raising."""
    token = _HEED.set(stop)
    try:
        yield
    finally:
        _HEED.reset(token)


def _heeded(work: Iterator[T], stop: Callable[[], None]) -> Iterator[T]:
    for item in work:
        stop()
        yield item


@dataclass(frozen=True)
class Simulation:
    """A model and its own run, from which any other load case can be run.

    The model is its text, or a search's open simulator. A run alone serves the limits on the run.
    """

    run: HydraulicResults
    limits: Limits
    inp_text: str = ""
    simulator: Simulator | None = None
    steady_pumps: Collection[str] = ()  # those that are meant to hold one flow all day
    is_by_minute: bool = False
    has_open_ends: bool = False  # the run is not meant to end as it began

    def check(self, code: str, values: Floats, bounds: Floats | None = None) -> Check:
        """These values beside the study's limit. They are by element of the limit's layer, and
        may have a row for each instant."""
        run, ids = self.run, self.run.ids(LIMITS[code].layer)
        if bounds is None:
            bounds = self.limits.bounds(code, ids, self.limits.is_customer(run))
        if values.ndim == 1:
            return Check(code, ids, values[None], bounds)
        return Check(code, ids, values, bounds, run.times_s[:, None])

    def text(self) -> str:
        """The model as the text of an .inp file."""
        return self.simulator.text() if self.simulator and not self.inp_text else self.inp_text

    @contextmanager
    def opened(self) -> Iterator[Simulator]:
        """A simulator of the model, which is to be left as it was found."""
        if self.simulator:
            yield self.simulator
        else:
            with Simulator(self.inp_text, is_reported=True) as simulator:
                yield simulator

    def at(
        self,
        time_s: int,
        work: Callable[[Simulator, Share], Iterator[T]],
        on_progress: Callable[[int], None] | None = None,
    ) -> list[T]:
        """All that `work` yields, given a simulator that stands solved at that time.

        A large network's work is cut into shares, each with a simulator of its own. So is work
        that is followed by `on_progress`, which hears how many items are done.
        """
        is_large = not self.simulator and len(self.run.junction_ids) > LARGE_NETWORK
        count, works = _SHARES if is_large or on_progress else 1, list[Iterator[T]]()
        with ExitStack() as held:
            for number in range(count):
                simulator = held.enter_context(self.opened())
                held.enter_context(under(simulator, LoadCase(instant_s=time_s)))
                items = work(simulator, Share(number, count))
                if isinstance(items, Generator):  # after a stop, it may have changes to undo
                    held.callback(items.close)
                works.append(_heeded(items, _HEED.get()))
            return _in_turns(works, on_progress) if count > 1 else list(works[0])


def _in_turns(works: list[Iterator[T]], on_progress: Callable[[int], None] | None) -> list[T]:
    """What these yield, in their order. They go a little at a time, so that a stop is heard."""
    done: list[list[T]] = [[] for _ in works]
    while any(more := side_by_side(lambda each: list(islice(each, _AT_A_TIME)), works)):
        for each, items in zip(done, more, strict=True):
            each += items
        if on_progress:
            on_progress(sum(map(len, done)))
    return [item for each in done for item in each]
