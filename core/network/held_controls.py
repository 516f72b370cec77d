"""A model's controls and rules. WNTR holds those that it can, and the model's origin the rest."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import reduce
from typing import Any

from wntr.network import LinkStatus, WaterNetworkModel
from wntr.network import controls as wntr_controls

from ..spec.problems import InputError, problem
from .controls import Clause, Control, action
from .origin import origin, unused_name

_STATUSES = {"CLOSED": LinkStatus.Closed, "OPEN": LinkStatus.Open, "ACTIVE": LinkStatus.Active}
_TIME_CONDITIONS = {
    "TIME": wntr_controls.SimTimeCondition,
    "CLOCKTIME": wntr_controls.TimeOfDayCondition,
}
# What both WNTR and EPANET can ask of each kind of element.
_ATTRIBUTES = {
    "Junction": ("DEMAND", "HEAD", "PRESSURE"),
    "Reservoir": ("DEMAND", "HEAD"),
    "Tank": ("DEMAND", "HEAD", "LEVEL", "PRESSURE"),
    "Pipe": ("FLOW", "STATUS"),
    "Pump": ("FLOW", "STATUS", "SETTING"),
    "Valve": ("FLOW", "STATUS", "SETTING"),
}


class _NotInEpanetError(Exception):
    """A control that only WNTR's own simulator can follow."""


def controls_of(wn: WaterNetworkModel) -> list[Control]:
    """The simple controls in their order, and then the rules in theirs."""
    kinds: dict[bool, list[Control]] = {False: [], True: []}
    for name, held in wn.controls():
        if any(hasattr(each.target()[0], "node_type") for each in held.actions()):
            continue  # it switches one of WNTR's leaks, and those are refused by name
        try:
            control = _from_wntr(name, held)
        except _NotInEpanetError:
            refusal = problem("inp_unsupported", "The model", feature=f"'{name}' ({held})")
            raise InputError([refusal]) from None
        kinds[control.is_rule].append(control)
    for position, control in origin(wn).controls:
        kinds[control.is_rule].insert(position, control)
    return [*kinds[False], *kinds[True]]


def ruled_by(wn: WaterNetworkModel, prefix: str) -> set[str]:
    """The first link that each rule acts on, of the rules whose names begin so."""
    return {each.then[0].name for each in controls_of(wn) if each.name.startswith(prefix)}


def set_controls(wn: WaterNetworkModel, controls: Iterable[Control]) -> None:
    """These take the place of all that the model has."""
    for name in wn.control_name_list:
        wn.remove_control(name)
    origin(wn).controls = []
    counts: Counter[bool] = Counter()
    names: set[str] = set()  # EPANET lets two rules have one name
    for control in controls:
        if _fits_wntr(wn, control):
            names.add(name := unused_name(control.name, names))
            wn.add_control(name, _to_wntr(wn, control))
        else:
            origin(wn).controls.append((counts[control.is_rule], control))
        counts[control.is_rule] += 1


def _element(wn: WaterNetworkModel, clause: Clause) -> Any:
    return wn.get_node(clause.name) if clause.space == "NODE" else wn.get_link(clause.name)


def _kind(element: Any) -> str:
    return str(getattr(element, "node_type", None) or element.link_type)


def _fits_wntr(wn: WaterNetworkModel, control: Control) -> bool:
    def fits(clause: Clause) -> bool:
        if clause.space == "SYSTEM":
            return clause.attribute in _TIME_CONDITIONS
        kind = _kind(_element(wn, clause))
        return (
            clause.attribute in _ATTRIBUTES[kind]
            and (clause.attribute == "STATUS") == isinstance(clause.value, str)
            and not (kind == "Tank" and clause.relation in ("=", "<>"))
            and not (clause.attribute == "SETTING" and clause.name in origin(wn).positional)
        )

    clauses = [*control.conditions, *control.then, *control.otherwise]
    return control.enabled and bool(control.premises and control.then) and all(map(fits, clauses))


def _to_wntr(wn: WaterNetworkModel, control: Control) -> Any:
    def value(clause: Clause) -> Any:
        return _STATUSES[clause.value] if isinstance(clause.value, str) else clause.value

    def condition(clause: Clause) -> Any:
        if clause.space == "SYSTEM":
            return _TIME_CONDITIONS[clause.attribute](wn, clause.relation, clause.value)
        element, attribute = _element(wn, clause), clause.attribute.lower()
        return wntr_controls.ValueCondition(element, attribute, clause.relation, value(clause))

    def change(clause: Clause) -> Any:
        link, attribute = _element(wn, clause), clause.attribute.lower()
        if (link.link_type, attribute, control.is_rule) == ("Pump", "setting", False):
            attribute = "base_speed"
        return wntr_controls.ControlAction(link, attribute, value(clause))

    groups = (reduce(wntr_controls.OrCondition, map(condition, each)) for each in control.premises)
    premise = reduce(wntr_controls.AndCondition, groups)
    then, otherwise = list(map(change, control.then)), list(map(change, control.otherwise))
    if not control.is_rule:
        return wntr_controls.Control(premise, then[0])
    priority = int(control.priority) if control.priority % 1 == 0 else control.priority
    return wntr_controls.Rule(premise, then, otherwise, priority, control.name)


def _from_wntr(name: str, held: Any) -> Control:
    premises = _premises(held.condition)
    then, otherwise = (
        tuple(map(_action, each)) for each in (held._then_actions, held._else_actions)
    )
    is_simple = isinstance(held, wntr_controls.Control) and len(then) == 1 and not otherwise
    if is_simple and then[0].value != "ACTIVE" and _is_simple(held.condition, premises[0][0]):
        return Control(name, False, premises, then)
    return Control(held._name or name, True, premises, then, otherwise, float(held.priority))


def _is_simple(condition: Any, premise: Clause) -> bool:
    """WNTR's simple controls take any condition, and EPANET's only a time, level or pressure."""
    if isinstance(condition, wntr_controls.ValueCondition):
        watched = _kind(condition._source_obj), premise.attribute
        is_watched = watched in (("Junction", "PRESSURE"), ("Tank", "LEVEL"))
        return is_watched and premise.relation not in ("=", "<>")
    return isinstance(condition, tuple(_TIME_CONDITIONS.values())) and premise.relation == "="


def _premises(condition: Any) -> tuple[tuple[Clause, ...], ...]:
    if isinstance(condition, wntr_controls.AndCondition | wntr_controls.OrCondition):
        first, second = _premises(condition._condition_1), _premises(condition._condition_2)
        if isinstance(condition, wntr_controls.AndCondition):
            return first + second
        return tuple(one + other for one in first for other in second)
    return ((_premise(condition),),)


def _premise(condition: Any) -> Clause:
    if isinstance(condition, wntr_controls.SimTimeCondition | wntr_controls.TimeOfDayCondition):
        is_clock = isinstance(condition, wntr_controls.TimeOfDayCondition)
        # EPANET's clock times come round each day, and its timers never.
        if bool(condition._repeat) != is_clock:
            raise _NotInEpanetError
        attribute = "CLOCKTIME" if is_clock else "TIME"
        return Clause("SYSTEM", "", attribute, condition._relation.symbol, condition._threshold)
    if not isinstance(condition, wntr_controls.ValueCondition):
        raise _NotInEpanetError
    element, attribute = condition._source_obj, condition._source_attr.upper()
    if attribute not in _ATTRIBUTES[_kind(element)]:
        raise _NotInEpanetError
    value = _status(condition._threshold) if attribute == "STATUS" else float(condition._threshold)
    is_node = hasattr(element, "node_type")
    return Clause(
        "NODE" if is_node else "LINK", element.name, attribute, condition._relation.symbol, value
    )


def _action(change: Any) -> Clause:
    link, attribute = change.target()
    if attribute == "status":
        return action(link.name, _status(change._value))
    if attribute not in ("setting", "base_speed") or isinstance(change._value, str):
        raise _NotInEpanetError
    return action(link.name, float(change._value))


def _status(value: Any) -> str:
    return next(word for word, status in _STATUSES.items() if status == int(value))
