"""The changes that a search or a load case makes to an open project.

A change that is given `undo` leaves on that stack what takes it back.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from contextlib import ExitStack
from functools import cached_property, partial
from typing import NamedTuple

import epanet

from ..scratch import scratch_file
from ..spec.c_locale import epanet_locale
from ..spec.display import M_PER_FT
from .project import Floats, Link, Option, Project, Seconds, Time

# EPANET's codes
_CONTROLS, _RULES, _BELOW, _ABOVE, _CHECK_VALVE, _PIPE = 5, 6, 0, 1, 0, 1
_TIMER, _RULE_ON_A_LINK, _ACTIVE = 2, 7, 2
_NO_ACTION = -1, -1e10  # a rule's action with neither a status nor a setting
_LEAST_RANGE = 0.1 + 1e-9  # between the two pressures of the demand model, in the file's unit
_NEVER = 1e30  # a pressure
_LEAST_REQUIRED_M = 0.2
_PSI_PER_M = 0.4333 / M_PER_FT


class DemandModel(NamedTuple):
    """How demand depends on pressure. Pressures are in the file's unit, as EPANET takes them."""

    is_by_pressure: int
    least: float = 0.0
    required: float = _LEAST_RANGE
    exponent: float = 0.5


DEMAND_DRIVEN = DemandModel(is_by_pressure=False)


class EditableProject(Project):
    """A project whose controls and demands can be changed between runs."""

    def __init__(self, inp_text: str) -> None:
        super().__init__(inp_text)
        model = DemandModel(*epanet.EN_getdemandmodel(self._handle)[1:])
        model = model._replace(required=max(model.required, model.least + _LEAST_RANGE))
        self.demand_model = self.usual_demand_model = model

    def add_triggers(self, triggers: Iterable[tuple[int, int, bool, float, float | str]]) -> None:
        """Adds level controls: a link, a tank, whether above the level, the level, and a value.

        They go with the timers, and the next of those replace them.
        """
        unit = self._si_per_unit["length"]
        for link, tank, is_above, level_m, value in triggers:
            kind = _ABOVE if is_above else _BELOW
            self._add_control(kind, link, value, tank + 1, level_m / unit)

    def ruled_links(self, prefix: str) -> set[int]:
        """The first link that each rule acts on, of the rules whose names begin so."""
        rules = range(1, self._call(epanet.EN_getcount, _RULES) + 1)
        named = (rule for rule in rules if self._call(epanet.EN_getruleID, rule).startswith(prefix))
        return {self._call(epanet.EN_getthenaction, rule, 1) - 1 for rule in named}

    def controls_on(self, links: Collection[int]) -> list[int]:
        """The numbers of the simple controls that act on these links."""
        controls = range(1, self._call(epanet.EN_getcount, _CONTROLS) + 1)
        return [n for n in controls if epanet.EN_getcontrol(self._handle, n)[2] - 1 in links]

    def suspend(self, controls: Iterable[int], undo: ExitStack) -> None:
        """Switches off the simple controls of these numbers."""
        for control in controls:
            if not self._call(epanet.EN_getcontrolenabled, control):
                continue
            kind, link, setting, node, at = epanet.EN_getcontrol(self._handle, control)[1:]
            undo.callback(self._call, epanet.EN_setcontrolenabled, control, 1)
            if 0 < node <= len(self.junctions):  # EPANET acts on a pressure even if told not to
                put = partial(self._call, epanet.EN_setcontrol, control, kind, link, setting, node)
                put(_NEVER if kind == _ABOVE else -_NEVER)
                undo.callback(put, at)
            self._call(epanet.EN_setcontrolenabled, control, 0)

    def hold(self, links: Collection[int], undo: ExitStack) -> None:
        """Frees these links from the controls, rules and speed patterns that they now have."""
        links = set(links)
        self.suspend(self.controls_on(links), undo)
        # A rule goes on working its other links, such as the standby of a pump that is out.
        for rule in range(1, self._call(epanet.EN_getcount, _RULES) + 1):
            for put, link, *action in self._actions(rule):
                if link - 1 in links:
                    put(link, *_NO_ACTION)
                    undo.callback(put, link, *action)
        for pump in set(self.pumps.tolist()).intersection(links):
            self.change_link(pump, Link.SPEED_PATTERN, 0, undo)

    def switched_by_pressure(self) -> set[int]:
        """The links that a simple control works by the pressure at a junction."""
        count, junctions = self._call(epanet.EN_getcount, _CONTROLS), len(self.junctions)
        controls = (epanet.EN_getcontrol(self._handle, n) for n in range(1, count + 1))
        return {link - 1 for _, _, link, _, node, _ in controls if 0 < node <= junctions}

    def hand_over(self, pump: int, other: int) -> None:
        """Works the `other` pump for good as this one is worked, in place of its own controls."""
        self.hold([other], ExitStack())
        handle, old, new = self._handle, pump + 1, other + 1
        for control in range(1, self._call(epanet.EN_getcount, _CONTROLS) + 1):
            kind, link, *rest = epanet.EN_getcontrol(handle, control)[1:]
            if link == old and self._call(epanet.EN_getcontrolenabled, control):
                self._call(epanet.EN_setcontrol, control, kind, new, *rest)
        for rule in range(1, self._call(epanet.EN_getcount, _RULES) + 1):
            for place in range(1, self._call(epanet.EN_getrule, rule) + 1):
                if [*epanet.EN_getpremise(handle, rule, place)[2:4]] == [_RULE_ON_A_LINK, old]:
                    self._call(epanet.EN_setpremiseindex, rule, place, new)
            for put, link, *action in self._actions(rule):
                if link == old:
                    put(new, *action)
        for what in (Link.SPEED_PATTERN, Link.SETTING_AT_START, Link.STATUS_AT_START):
            self.set_link(other, what, self.link(pump, what))

    def repeat_timers(self, period_s: int, end_s: int) -> None:
        """Makes each control AT TIME act again in every period until the end."""
        for control in range(1, self._call(epanet.EN_getcount, _CONTROLS) + 1):
            kind, link, setting, _, at_s = epanet.EN_getcontrol(self._handle, control)[1:]
            if kind == _TIMER and self._call(epanet.EN_getcontrolenabled, control):
                for time_s in range(int(at_s) + period_s, end_s + 1, period_s):
                    self._call(epanet.EN_addcontrol, kind, link, setting, 0, float(time_s))

    def shut(self, links: Collection[int], undo: ExitStack) -> None:
        """Shuts these links for the whole of a run, whatever would open them."""
        self.hold(links, undo)
        for link in links:
            if self._call(epanet.EN_getlinktype, link + 1) == _CHECK_VALVE:  # which has no status
                self._set_pipe_type(link, _PIPE)
                undo.callback(self._set_pipe_type, link, _CHECK_VALVE)
            if self.link(link, Link.STATUS_AT_START) == _ACTIVE:  # only a setting makes it so again
                setting = self.link(link, Link.SETTING_AT_START)
                undo.callback(self.set_link, link, Link.SETTING_AT_START, setting)
                self.set_link(link, Link.STATUS_AT_START, 0)
            else:
                self.change_link(link, Link.STATUS_AT_START, 0, undo)

    def _set_pipe_type(self, pipe: int, kind: int) -> None:
        self._call(epanet.EN_closeH)
        self._call(epanet.EN_setlinktype, pipe + 1, kind, 0)
        self._call(epanet.EN_openH)

    def change_link(self, link: int, what: Link, value: float, undo: ExitStack) -> None:
        undo.callback(self.set_link, link, what, self.link(link, what))
        self.set_link(link, what, value)

    def change_option(self, what: Option, value: float, undo: ExitStack) -> None:
        undo.callback(self.set_option, what, self.option(what))
        self.set_option(what, value)

    def settle_flows(self, flow_m3s: float, undo: ExitStack) -> None:
        """Makes a solve go on until no flow changes by more than this."""
        self.change_option(Option.FLOW_CHANGE, flow_m3s / self._si_per_unit["flow"], undo)

    def change_time(self, what: Time, time_s: int, undo: ExitStack) -> None:
        for each in (Time.QUALITY_STEP, what):  # EPANET shortens the first with the hydraulic step
            undo.callback(self.set_time, each, self.time_s(each))
        self.set_time(what, time_s)

    @cached_property
    def _demands(self) -> list[tuple[int, int, float, int]]:
        """Each demand: the numbers of its junction and of itself, its base, and its pattern."""
        usual = int(self.option(Option.DEMAND_PATTERN))
        return [
            (
                node,
                number,
                self._call(epanet.EN_getbasedemand, node, number),
                self._call(epanet.EN_getdemandpattern, node, number) or usual,
            )
            for node in (self.junctions + 1).tolist()
            for number in range(1, self._call(epanet.EN_getnumdemands, node) + 1)
        ]

    def scale_demands(self, factors: Floats) -> None:
        """Scales each junction's demand from what it was at first. A well keeps its flow."""
        by_node, handle, put = [0.0, *factors.tolist()], self._handle, epanet.EN_setbasedemand
        for node, number, base, _ in self._demands:
            if base > 0:
                put(handle, node, number, base * by_node[node])

    def steady_demands(self, times_s: Seconds, undo: ExitStack) -> None:
        """Holds each demand at its mean over these times."""
        periods = (times_s + self.time_s(Time.PATTERN_START)) // self.time_s(Time.PATTERN_STEP)
        for number in {pattern for *_, pattern in self._demands} - {0}:
            factors = self.pattern(number)
            undo.callback(self._call, epanet.EN_setpattern, number, factors.tolist(), len(factors))
            mean = float(factors.take(periods, mode="wrap").mean())
            self._call(epanet.EN_setpattern, number, [mean], 1)

    def set_demand_model(self, model: DemandModel) -> None:
        if model != self.demand_model:
            self._call(epanet.EN_setdemandmodel, *model)
            self.demand_model = model

    def drive_by_pressure(self, required_m: float | None) -> None:
        """Gives a junction less than it wants below this pressure.

        With None, or a model that is driven by pressure already, it is as the model has it.
        """
        model = self.usual_demand_model
        if required_m is not None and not model.is_by_pressure:
            required = max(required_m, _LEAST_REQUIRED_M) * self._pressure_units_per_m
            model = DemandModel(is_by_pressure=True, required=max(required, _LEAST_RANGE))
        self.set_demand_model(model)

    @cached_property
    def _pressure_units_per_m(self) -> float:
        """How many of the file's units of pressure one metre of the liquid is, by EPANET's sums."""
        psi = _PSI_PER_M * self.option(Option.SPECIFIC_GRAVITY)
        by_code = psi, 6.895 * psi, 1.0, 0.068948 * psi, 1 / M_PER_FT  # psi, kPa, m, bar, ft
        return by_code[int(self.option(Option.PRESSURE_UNITS))]

    def text(self) -> str:
        """The model as it stands, as the text of an .inp file with four decimals."""
        with scratch_file("network.inp") as path, epanet_locale():
            self._call(epanet.EN_saveinpfile, str(path))
            return path.read_text("utf-8")
