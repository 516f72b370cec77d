"""The tables of a design's speeds by the clock, and of the levels at which links leave them."""

from __future__ import annotations

from collections.abc import Iterator

from ..answer import Row
from ..design.reacting import PumpControl
from ..design.verification import Assessment
from ..network.origin import link_place, origin
from ..spec.text import hours_minutes, listing
from ..spec.units import DAY_S


def override_rows(design: Assessment) -> Iterator[Row]:
    wn, operation = design.model, design.changes.operation

    def row(link: str, node: str, **values: object) -> Row:
        kind = wn.get_node(node).node_type.lower()
        return _of_link(design, link) | {kind: origin(wn).users_id(f"{kind}s", node)} | values

    for each in operation.overrides if operation else ():
        speed = each.speed if wn.get_link(each.link).link_type == "Pump" else None
        levels = {"on_below_m": each.on_below_m, "off_above_m": each.off_above_m}
        yield row(each.link, each.node, **levels, speed=speed, standby=each.is_standby)
    for control in _in_force(design):
        link, standby = control.link, bool(control.relieves)
        for tank, stop_m, restart_m, low_m in control.tanks:
            levels = {"on_below_m": restart_m, "off_above_m": stop_m, "full_below_m": low_m}
            full_lps = None if link in wn.pump_name_list else 1000 * control.full_speed
            speed = control.full_speed if full_lps is None and control.full_speed < 1 else None
            yield row(link, tank, **levels, standby=standby, full_flow_lps=full_lps, speed=speed)
        for tank, level_m, speed in control.easings:
            yield row(link, tank, slow_above_m=level_m, speed=speed, standby=standby)
        if low := control.low:
            field = "on_below_m" if standby else "full_below_m"
            yield row(link, low.junction, **{field: low.pressure_m}, standby=standby)
        if high := control.high:
            slower = {"slow_above_m": high.pressure_m, "speed": high.speed}
            yield row(link, high.junction, **slower, standby=standby)


def speed_rows(design: Assessment) -> Iterator[Row]:
    controls = _in_force(design)
    # A duty pump that keeps a speed pattern is known only to its standby.
    relieved = (each for control in controls for each in control.relieves)
    for control in {each.link: each for each in (*relieved, *controls)}.values():
        is_pump = control.link in design.model.pump_name_list
        duty = [_of_link(design, each.link)["id"] for each in control.relieves]
        for start_s, end_s, speed in control.spans:
            length_s = (end_s - start_s) % DAY_S or DAY_S
            restarts_s = [
                s for s in control.restarts_s if speed and (s - start_s) % DAY_S < length_s
            ]
            yield _of_link(design, control.link) | {
                "hours": f"{hours_minutes(start_s)}–{hours_minutes(end_s or DAY_S)}",
                "speed": speed if is_pump else None,
                "flow_lps": None if is_pump else 1000 * speed,
                "restarts": ", ".join(map(hours_minutes, restarts_s)) or None,
                "relieves": listing(duty, len(duty)) if duty else None,
            }


def _in_force(design: Assessment) -> list[PumpControl]:
    """The controls that react, but for those that a schedule has replaced."""
    changes = design.changes
    scheduled = changes.operation.links if changes.operation else ()
    return [each for each in changes.controls if each.link not in scheduled]


def _of_link(design: Assessment, name: str) -> Row:
    wn = design.model
    layer = f"{wn.get_link(name).link_type.lower()}s"
    return {"id": origin(wn).users_id(layer, name), "place": link_place(wn, name)}
