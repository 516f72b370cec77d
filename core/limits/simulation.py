"""What a measuring function is given."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ..hydraulics.project import Floats
from ..hydraulics.results import HydraulicResults
from ..hydraulics.simulator import Simulator
from ..spec.limits import LIMITS
from .checks import Check
from .limits import Limits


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
