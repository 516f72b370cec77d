"""Controls and rules as EPANET gives them, and as the text of an .inp file."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import epanet
from wntr.network import WaterNetworkModel

from .controls import Clause, Control, Space, action
from .origin import epanet_id
from .sections import Sections, clock_text, keyword, words
from .toolkit import Opened
from .units import Units

# In the order of EPANET's codes.
_SPACES: dict[int, Space] = {6: "NODE", 7: "LINK", 8: "SYSTEM"}
# fmt: off
_ATTRIBUTES = ("DEMAND", "HEAD", "HEAD", "LEVEL", "PRESSURE", "FLOW", "STATUS", "SETTING", "POWER",
               "TIME", "CLOCKTIME", "FILLTIME", "DRAINTIME")
# fmt: on
_RELATIONS = ("=", "<>", "<=", ">=", "<", ">")
_STATUSES = {1: "OPEN", 2: "CLOSED", 3: "ACTIVE"}
_CONTROLS, _RULES, _OR = 5, 6, 3
_BELOW, _ABOVE, _TIMER = 0, 1, 2


def _unit(clause: Clause, wn: WaterNetworkModel, units: Units) -> float:
    if clause.attribute == "SETTING" and clause.name in wn.links:
        return units.setting(getattr(wn.get_link(clause.name), "valve_type", None))
    return {
        "DEMAND": units.flow,
        "FLOW": units.flow,
        "HEAD": units.length,
        "LEVEL": units.length,
        "PRESSURE": units.pressure,
    }.get(clause.attribute, 1.0)


def read_controls(
    en: Opened, given: Sections, wn: WaterNetworkModel, units: Units
) -> list[Control]:
    def in_model_units(clause: Clause) -> Clause:
        if isinstance(clause.value, str):
            return clause
        return replace(clause, value=clause.value * _unit(clause, wn, units))

    stated = [_simple(en, i, given["CONTROLS"][i - 1], wn) for i in en.indexes(_CONTROLS)]
    stated += [_rule(en, index) for index in en.indexes(_RULES)]
    return [
        replace(
            control.with_conditions({each: in_model_units(each) for each in control.conditions}),
            then=tuple(map(in_model_units, control.then)),
            otherwise=tuple(map(in_model_units, control.otherwise)),
        )
        for control in stated
    ]


def _simple(en: Opened, index: int, line: str, wn: WaterNetworkModel) -> Control:
    kind, link, value, node, level = en.get(epanet.EN_getcontrol, index)
    word = words(line)[2]  # of a GPV, EPANET tells the curve and not the status
    if keyword(word, "OPEN", "CLOSED"):
        value = "OPEN" if keyword(word, "OPEN") else "CLOSED"
    elif wn.get_link(en.links[link]).link_type == "Pipe":
        value = "OPEN" if value else "CLOSED"
    if kind in (_BELOW, _ABOVE):
        is_junction = wn.get_node(en.nodes[node]).node_type == "Junction"
        attribute, relation = "PRESSURE" if is_junction else "LEVEL", "<" if kind == _BELOW else ">"
        # EPANET holds it as a head, which blurs the last digits.
        premise = Clause("NODE", en.nodes[node], attribute, relation, round(level, 9))
    else:
        premise = Clause("SYSTEM", "", "TIME" if kind == _TIMER else "CLOCKTIME", "=", level)
    enabled = bool(en.get(epanet.EN_getcontrolenabled, index))
    then = (action(en.links[link], value),)
    return Control(f"control {index}", False, ((premise,),), then, enabled=enabled)


def _rule(en: Opened, index: int) -> Control:
    premise_count, then_count, else_count, priority = en.get(epanet.EN_getrule, index)
    groups: list[tuple[Clause, ...]] = []
    for number in range(1, premise_count + 1):
        joint, kind, element, variable, relation, status, value = en.get(
            epanet.EN_getpremise, index, number
        )
        space, attribute = _SPACES[kind], _ATTRIBUTES[variable]
        name = (en.nodes if space == "NODE" else en.links).get(element, "")
        if attribute in ("TIME", "CLOCKTIME"):
            value = float(int(value))  # as EPANET does when it looks at the rule
        premise = Clause(space, name, attribute, _RELATIONS[relation], _STATUSES.get(status, value))
        groups.append((*groups.pop(), premise) if joint == _OR else (premise,))

    def change(number: int, *, is_else: bool) -> Clause:
        link, status, setting = en.action(index, number, is_else=is_else)
        return action(en.links[link], _STATUSES.get(status, setting))

    then = tuple(change(number + 1, is_else=False) for number in range(then_count))
    otherwise = tuple(change(number + 1, is_else=True) for number in range(else_count))
    name, enabled = en.get(epanet.EN_getruleID, index), en.get(epanet.EN_getruleenabled, index)
    return Control(name, True, tuple(groups), then, otherwise, priority, bool(enabled))


def control_sections(
    controls: Sequence[Control], wn: WaterNetworkModel, units: Units, digits: int = 12
) -> dict[str, list[str]]:
    def value(clause: Clause) -> str:
        if isinstance(clause.value, str):
            return clause.value
        if clause.attribute in ("TIME", "CLOCKTIME"):
            return _time_text(round(clause.value))
        unit = 3600 if clause.attribute in ("FILLTIME", "DRAINTIME") else _unit(clause, wn, units)
        return f"{clause.value / unit:.{digits}g}"

    return {
        "CONTROLS": [_simple_text(each, value) for each in controls if not each.is_rule],
        "RULES": [
            line for each in controls if each.is_rule for line in _rule_text(each, wn, value)
        ],
    }


def _simple_text(control: Control, value: Callable[[Clause], str]) -> str:
    (premise,), (change,) = control.conditions, control.then
    if premise.space == "SYSTEM":
        when = f"AT {premise.attribute}"
    else:
        when = f"IF NODE {premise.name} {'BELOW' if '<' in premise.relation else 'ABOVE'}"
    text = f"LINK {change.name} {value(change)} {when} {value(premise)}"
    return text if control.enabled else f"{text} DISABLED"


def _rule_text(
    rule: Control, wn: WaterNetworkModel, value: Callable[[Clause], str]
) -> Iterator[str]:
    def line(start: str, clause: Clause) -> str:
        subject: str = clause.space
        if clause.space == "NODE" and clause.name in wn.nodes:
            subject = wn.get_node(clause.name).node_type.upper()
        elif clause.space == "LINK" and clause.name in wn.links:
            subject = wn.get_link(clause.name).link_type.upper()
        relation = "IS" if clause.relation == "=" and clause.attribute == "STATUS" else None
        cells = start, subject, clause.name, clause.attribute, relation or clause.relation
        return " ".join([*filter(None, cells), value(clause)])

    yield f"RULE {epanet_id(rule.name)}"
    for number, (first, *others) in enumerate(rule.premises):
        yield line("AND" if number else "IF", first)
        yield from (line("OR", other) for other in others)
    for start, actions in (("THEN", rule.then), ("ELSE", rule.otherwise)):
        yield from (line("AND" if number else start, each) for number, each in enumerate(actions))
    if rule.priority:
        yield f"PRIORITY {rule.priority:.12g}"
    if not rule.enabled:
        yield "DISABLED"


def _time_text(seconds: int) -> str:
    """EPANET turns a time into hours and truncates the seconds, so it reads 1:05 as 1:04:59.

    This text it reads as the very second that is given.
    """
    for shown in sorted((seconds, seconds + 1), key=lambda each: each % 60 != 0):
        if int(3600 * (shown // 3600 + shown // 60 % 60 / 60 + shown % 60 / 3600)) == seconds:
            return clock_text(shown)
    return f"{(seconds + 0.25) / 3600:.5f}"
