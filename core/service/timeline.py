"""A model's own timeline, which is put back when its design day has been designed."""

from __future__ import annotations

from dataclasses import dataclass

from wntr.network import WaterNetworkModel

from ..network.controls import Control
from ..network.copying import copied
from ..network.held_controls import controls_of, set_controls
from ..network.timeline import start_day_at
from ..spec.units import DAY_S


@dataclass(frozen=True)
class Timeline:
    """When a model starts, how long it runs and in what steps, and the controls that go by that."""

    duration_s: int
    step_s: int
    pattern_start_s: int
    clock_start_s: int
    controls: tuple[Control, ...]

    @classmethod
    def of(cls, wn: WaterNetworkModel) -> Timeline:
        times = wn.options.time
        step_s = min(times.hydraulic_timestep, times.pattern_timestep)
        seconds = max(times.duration, DAY_S), step_s, times.pattern_start, times.start_clocktime
        duration_s, step_s, pattern_start_s, clock_start_s = map(int, seconds)
        return cls(duration_s, step_s, pattern_start_s, clock_start_s, (*controls_of(wn),))

    def restored(self, day: WaterNetworkModel) -> WaterNetworkModel | None:
        """A copy of a design day's model on this timeline. None if it is on it already.

        A study's own hour of start is kept, as the tanks' first levels go with it.
        """
        if self.duration_s == DAY_S and self.step_s >= day.options.time.hydraulic_timestep:
            return None
        wn = copied(day)
        times, clock_s = wn.options.time, int(wn.options.time.start_clocktime)
        times.duration = self.duration_s
        times.hydraulic_timestep = min(times.hydraulic_timestep, self.step_s)
        if times.pattern_start != self.pattern_start_s:
            times.pattern_start, times.start_clocktime = self.pattern_start_s, self.clock_start_s
            set_controls(wn, self.controls)
            if clock_s != self.clock_start_s:
                start_day_at(wn, clock_s // 3600)
        return wn
