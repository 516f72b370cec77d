"""EPANET opens every model, and we ask it what it read.

WNTR's own reader refuses some files that EPANET runs, and misreads others in silence: to WNTR, a
time step of "15 MIN" is fifteen hours. The file that EPANET saves keeps only four decimals.
"""

from __future__ import annotations

import ctypes
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import pairwise
from math import isfinite
from typing import Any

import epanet

from ..scratch import scratch_file
from ..spec.c_locale import epanet_locale
from ..spec.problems import has_errors, problem
from .normalise import FREE_TEXT, InpSource
from .sections import Sections, render, words

_LIBRARY = ctypes.CDLL(epanet.__file__)
_ERROR = re.compile(r"\s*(?:Input )?Error (\d+): (.*)")
_SUMMARY_ERRORS = ("110", "200", "233", "234")  # they sum up, or the graph check says it better
_UNCONNECTED = 233
# These errors end in the id of an element, in place of its line.
_SECTION_OF_ERROR = {"225": "TANKS", "226": "PUMPS", "227": "PUMPS", "230": "CURVES"}


class Opened:
    """A model as EPANET holds it, in the file's own units. Indexes count from one."""

    def __init__(self, handle: int) -> None:
        self._handle = handle
        self.nodes = self._ids(0, epanet.EN_getnodeid)
        self.links = self._ids(2, epanet.EN_getlinkid)
        self.patterns = self._ids(3, epanet.EN_getpatternid)
        self.curves = self._ids(4, epanet.EN_getcurveid)

    def _ids(self, kind: int, getter: Callable[..., Any]) -> dict[int, str]:
        return {index: self.get(getter, index) for index in self.indexes(kind)}

    def indexes(self, kind: int) -> range:
        return range(1, self.get(epanet.EN_getcount, kind) + 1)

    def get(self, getter: Callable[..., Any], *arguments: int) -> Any:
        """Its value, or a tuple of several. None if the element has no such value."""
        answer = getter(self._handle, *arguments)
        if answer[0]:
            return None
        for value in answer:
            if type(value) is float and not isfinite(value):
                raise ValueError(f"it has {value} in place of a number")
        return answer[1] if len(answer) == 2 else answer[1:]

    def node(self, index: int, code: int) -> float:
        return float(self.get(epanet.EN_getnodevalue, index, code))

    def link(self, index: int, code: int) -> float:
        return float(self.get(epanet.EN_getlinkvalue, index, code))

    def option(self, code: int) -> float:
        return float(self.get(epanet.EN_getoption, code))

    def action(self, rule: int, number: int, *, is_else: bool) -> tuple[int, int, float]:
        """Its link, status and setting. epanet-plus 0.3.1 would cut the setting to an integer."""
        getter = _LIBRARY.EN_getelseaction if is_else else _LIBRARY.EN_getthenaction
        link, status, setting = ctypes.c_int(), ctypes.c_int(), ctypes.c_double()
        outputs = ctypes.byref(link), ctypes.byref(status), ctypes.byref(setting)
        getter(ctypes.c_void_p(self._handle), rule, number, *outputs)
        return link.value, status.value, setting.value

    def pattern_id(self, index: float) -> str | None:
        return self.patterns.get(int(index))

    def curve_id(self, index: float) -> str | None:
        return self.curves.get(int(index))


@contextmanager
def opened(source: InpSource) -> Iterator[Opened | None]:
    """None, with every line that EPANET refuses among the problems, if it does not open."""
    unread = (*FREE_TEXT, "TAGS")  # EPANET 2.3 would cut these short, or refuse what 2.2 skips
    # An empty section gets a comment, so that EPANET sees its heading.
    lines = {name: each or [";"] for name, each in source.sections.items() if name not in unread}
    whole = defaultdict(list, lines)
    with _project(whole, source) as handle:
        if handle is not None:
            with _project(_plant(source.sections), source, validating=True) as plant:
                handle = handle if plant else None
        yield None if handle is None else Opened(handle)


def _plant(whole: Sections) -> Sections:
    """EPANET checks curves and tank levels only as it sets up its solver, which is slow for a large
    network. The tanks and pumps alone are enough for that check."""
    kept = ("RESERVOIRS", "TANKS", "PUMPS", "PATTERNS", "CURVES")
    plant = defaultdict(list, {section: whole[section] for section in kept})
    ends = {name for line in whole["PUMPS"] for name in words(line)[1:3]}
    plant["JUNCTIONS"] = [
        line for index, line in enumerate(whole["JUNCTIONS"]) if index < 2 or words(line)[0] in ends
    ]
    return plant


@contextmanager
def _project(
    sections: Sections, source: InpSource, *, validating: bool = False
) -> Iterator[int | None]:
    with scratch_file("network.inp", render(sections).encode()) as path:
        report = path.with_name("report")
        with epanet_locale():
            handle = epanet.EN_createproject()[1]
        with epanet_locale():  # anew, as creating the project has changed it
            code = epanet.EN_open(handle, str(path), str(report), "")[0]
        try:
            if validating and code <= 100:
                code = epanet.EN_openH(handle)[0]
                epanet.EN_closeH(handle)
            if code <= 100 or code == _UNCONNECTED:
                yield handle
                return
        finally:
            epanet.EN_close(handle)  # or a failed project keeps its report open, and unwritten
            epanet.EN_deleteproject(handle)
        _report_refusals(report.read_bytes().decode(errors="replace"), source)
    if not has_errors(source.problems):
        detail = epanet.EN_geterror(code)[1].partition(": ")[2]
        source.problems.append(problem("inp_refused", source.name, detail=detail))
    yield None


def _report_refusals(report: str, source: InpSource) -> None:
    for line, following in pairwise([*report.replace("\r", "").split("\n"), ""]):
        match = _ERROR.match(line)
        if not match or match[1] in _SUMMARY_ERRORS:
            continue
        detail = re.sub(r" +in \[\w+\] section:|: section contents ignored\.|:$", "", match[2])
        detail, culprit = detail.strip(), following.strip(" \t")
        if section := _SECTION_OF_ERROR.get(match[1], ""):
            name = words(detail)[-1]
            culprit = next(
                (each for each in source.sections[section] if words(each)[0] == name), ""
            )
        elif named := re.search(r"\[(.*?)\]", culprit if culprit.startswith("[") else match[2]):
            section = named[1]
        elif re.search(r"(?i)\bRules?\b", match[2]):
            section, shown = "RULES", words(culprit)  # EPANET shows a time without its minutes
            lines = source.sections[section]
            culprit = next((x for x in lines if words(re.sub(r":\S*", "", x)) == shown), culprit)
        if section and culprit:
            source.report("inp_line", section, culprit, detail=detail)
        else:
            source.problems.append(problem("inp_refused", source.name, detail=detail))
