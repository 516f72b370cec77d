"""How pumps, valves and pipes are to be worked, in place of their own controls."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from wntr.network import LinkStatus, WaterNetworkModel

from ..network.controls import Control
from ..network.held_controls import controls_of, set_controls
from ..spec.problems import Problem, problem
from .retiring import release_links


class Override(NamedTuple):
    """The levels of a tank, or the pressure of a junction, at which a link leaves its timetable."""

    link: str
    node: str
    on_below_m: float | None  # None: this node does not start it
    off_above_m: float | None  # None: this node does not stop it
    speed: float
    is_standby: bool  # the timetable never runs it


@dataclass(frozen=True)
class Operation:
    """The statuses and controls that some links get in place of their own."""

    links: tuple[str, ...]
    statuses: tuple[tuple[str, bool], ...] = ()  # whether each is open at the start
    controls: tuple[Control, ...] = ()
    rule_step_s: int | None = None  # None: the model's own
    overrides: tuple[Override, ...] = ()  # what some of those controls stand for


def operate(wn: WaterNetworkModel, operation: Operation, notes: list[Problem]) -> None:
    release_links(wn, set(operation.links), notes, "control_scheduled")
    for name in operation.links:
        link = wn.get_link(name)
        if link.link_type != "Pump":
            continue
        if pattern := link.speed_pattern_name:  # it would set the pump again at every step
            notes.append(problem("pattern_scheduled", name, "pumps", pattern=pattern))
            link.speed_pattern_name = None
        link.base_speed, link.initial_setting = 1.0, None  # the controls give any other
    for name, is_open in operation.statuses:
        wn.get_link(name).initial_status = LinkStatus.Open if is_open else LinkStatus.Closed
    set_controls(wn, [*controls_of(wn), *operation.controls])
    if operation.rule_step_s:
        wn.options.time.rule_timestep = operation.rule_step_s
