"""The guard that makes EPANET 2.3 shut a tank that is full, or empty.

It does so only if the tank's greatest volume gives back its top to the last digit, and likewise
its least volume and its bottom. For one tank in ten that fails, and on Windows for other tanks than
on Linux. So each tank is given volumes that reach a hair past its levels. That costs a run nothing.
"""

from __future__ import annotations

from typing import NamedTuple

import epanet

_START, _LEAST, _MOST, _CURVE = 8, 20, 21, 19  # EPANET's codes
_BAD_LEVELS = 225
_HAIR = 1e-9  # far more than a rounding error
_DIGITS = 8  # a shape that is read and set again loses its hair, and so never drifts
_NEAR = 1e-6


class TankShape(NamedTuple):
    """The levels and the width of a tank. Its levels are from its floor."""

    floor_m: float
    start_m: float
    least_m: float
    most_m: float
    diameter_m: float


def set_tank(handle: int, number: int, shape: TankShape, m_per_unit: float, least: float) -> int:
    """Gives a tank that shape, and returns EPANET's error code or zero.

    `least` is its volume at the lowest level, in the file's units; zero is a cylinder's. A tank
    with a volume curve keeps it, and its levels go no further than the curve does.
    """
    floor, start, bottom, top, diameter = (round(each / m_per_unit, _DIGITS) for each in shape)
    if not bottom - _NEAR <= start <= top + _NEAR:
        return _BAD_LEVELS
    name, levels, volumes = "", list[float](), list[float]()
    if curve := int(epanet.EN_getnodevalue(handle, number, _CURVE)[1]):
        name = epanet.EN_getcurveid(handle, curve)[1]
        count = epanet.EN_getcurvelen(handle, curve)[1]
        points = [epanet.EN_getcurvevalue(handle, curve, n + 1)[1:] for n in range(count)]
        levels, volumes = map(list, zip(*points, strict=True))
        bottom, top = max(bottom, levels[0]), min(top, levels[-1])
    values = floor, (bottom + top) / 2, bottom, top, diameter, round(least, _DIGITS), name
    if (code := epanet.EN_settankdata(handle, number, *values)[0]) or top - bottom < _NEAR:
        return int(code)
    if curve:  # EPANET takes each volume from the curve as it then is, and keeps it
        for what, level, side in ((_LEAST, bottom, -1), (_MOST, top, 1)):
            shifted = [each + side * _HAIR * volumes[-1] for each in volumes]
            epanet.EN_setcurve(handle, curve, levels, shifted, len(levels))
            epanet.EN_setnodevalue(handle, number, what, level)
        epanet.EN_setcurve(handle, curve, levels, volumes, len(levels))
    else:  # a cylinder keeps its volumes when its bottom is raised, so they then reach higher
        epanet.EN_setnodevalue(handle, number, _MOST, top)
        epanet.EN_setnodevalue(handle, number, _LEAST, bottom := bottom + _HAIR)
    # One that starts at either end must be there to the last digit too.
    start = top if start > top - _NEAR else bottom if start < bottom + _NEAR else start
    return int(epanet.EN_setnodevalue(handle, number, _START, start)[0])
