"""EPANET reads every model first, and restates it in the one dialect that WNTR reads rightly.

WNTR alone refuses some files that EPANET runs, and misreads others in silence: to WNTR, a time
step of "15 MIN" is fifteen hours.
"""

from __future__ import annotations

import re
import tempfile
from collections import defaultdict, deque
from contextlib import suppress
from itertools import pairwise
from pathlib import Path

import epanet

from ..spec.problems import Problem, problem
from .origin import unused_name
from .sections import Sections, parse, render, row, split_rules, words

_PRESSURE_UNITS, _PSI, _METRES, _FIRST_SI_FLOW_UNIT = 25, 0, 2, 5
_ROUNDED = re.compile(r"-?\d+\.(\d{4}|\d{6})")
_ERROR = re.compile(r"\s*(?:Input )?Error (\d+): (.*)")
_SUMMARY_ERRORS = (
    "110",
    "200",
    "233",
    "234",
)  # they only sum up, or the graph check says it better
_UNKNOWN_TO_WNTR = ("BACKFLOW", "MESSAGES")
# A model must not make EPANET read or write files of its own choosing.
_FILE_LINES = {"OPTIONS": ("HYDR", "MAP", "VERI"), "REPORT": ("FILE",)}


def normalise(text: str, name: str, problems: list[Problem], *, numbered: bool) -> Sections | None:
    """None, with every line that EPANET refuses among the problems, if it does not open.

    `numbered` says that the user has this very text, so that line numbers mean something.
    """
    given = parse(text)
    for section, starts in _FILE_LINES.items():
        given[section] = [line for line in given[section] if not line.upper().startswith(starts)]
    with tempfile.TemporaryDirectory(prefix="standpipe-") as folder:
        source, report, saved = (Path(folder, each) for each in ("in.inp", "report", "out.inp"))
        source.write_bytes(render(given).encode())
        project = epanet.EN_createproject()[1]
        code = epanet.EN_open(project, str(source), str(report), "")[0]
        if code <= 100:
            is_si = epanet.EN_getflowunits(project)[1] >= _FIRST_SI_FLOW_UNIT
            epanet.EN_setoption(project, _PRESSURE_UNITS, _METRES if is_si else _PSI)
            epanet.EN_saveinpfile(project, str(saved))
            code = epanet.EN_openH(project)[0]  # this checks curves and tank levels
            epanet.EN_closeH(project)
        epanet.EN_close(project)  # or a failed project keeps its report open, and unwritten
        epanet.EN_deleteproject(project)
        if code > 100:
            refusals = _refusals(report.read_text("utf-8", "replace"), text, name, numbered)
            detail = epanet.EN_geterror(code)[1].partition(": ")[2]
            if not refusals and not problems:
                refusals = [problem("inp_refused", name, detail=detail)]
            problems.extend(refusals)
            return None
        sections = parse(saved.read_text("utf-8", "replace"))

    if unsupported := _unsupported(sections):
        problems.extend(problem("inp_unsupported", name, feature=each) for each in unsupported)
        return None
    _restore_digits(sections, given)
    _restore_power(sections, given)
    _restate_controls(sections, problems)
    _pin_default_pattern(sections)
    sections["TITLE"] = given["TITLE"]  # EPANET keeps three short lines only
    for section in ("OPTIONS", "REPORT"):
        lines = sections[section]
        sections[section] = [line for line in lines if not line.startswith(_UNKNOWN_TO_WNTR)]
    return sections


def _refusals(report: str, text: str, name: str, numbered: bool) -> list[Problem]:
    places = {}  # the last of equal lines wins, as the second of two is the one refused
    section = ""
    for number, line in enumerate(text.split("\n"), 1):
        section = line.strip().upper().partition("]")[0] + "]" if "[" in line[:3] else section
        places[" ".join(line.split())] = number, section
    found = []
    for line, following in pairwise([*report.split("\n"), ""]):
        match = _ERROR.match(line)
        if not match or match[1] in _SUMMARY_ERRORS:
            continue
        detail = re.sub(r" +in \[\w+\] section:|: section contents ignored\.|:$", "", match[2])
        culprit = " ".join(following.split())
        if not culprit or _ERROR.match(following):
            found.append(problem("inp_refused", name, detail=detail.strip()))
            continue
        number, section = places.get(culprit, (0, ""))
        where = f"{name}, line {number}" if numbered and number else name
        section = "" if culprit.startswith("[") else section
        element = next(iter(words(culprit)), "")
        values = {"where": f"{where} {section}".strip(), "text": culprit, "detail": detail.strip()}
        found.append(problem("inp_line", element, section.strip("[]").lower(), None, **values))
    return found


def _unsupported(sections: Sections) -> list[str]:
    rules = " ".join(" ".join(sections["RULES"]).split())
    features = {
        "pipe leakage ([LEAKAGE])": sections["LEAKAGE"],
        "a positional control valve (PCV)": any(words(v)[4] == "PCV" for v in sections["VALVES"]),
        "emitters with BACKFLOW ALLOWED NO": sections["EMITTERS"]
        and ["BACKFLOW", "ALLOWED", "NO"] in map(words, sections["OPTIONS"]),
        "a rule on SYSTEM DEMAND, FILLTIME, DRAINTIME or POWER": re.search(
            r"SYSTEM DEMAND|(FILLTIME|DRAINTIME|POWER) [=<>]", rules
        ),
    }
    return [feature for feature, used in features.items() if used]


def _restore_digits(sections: Sections, given: Sections) -> None:
    """EPANET saves four or six decimals, too few for a flow in m³/s. Put the user's back."""
    for section, lines in sections.items():
        if section in ("TITLE", "LABELS", "BACKDROP", "TAGS"):
            continue
        exact: dict[tuple[str, str], deque[str]] = defaultdict(deque)
        for line in given[section] + (given["JUNCTIONS"] if section == "DEMANDS" else []):
            key, *values = words(line) or [""]
            for value in values:
                with suppress(ValueError):
                    for decimals in (4, 6):
                        exact[key.upper(), f"{float(value):.{decimals}f}"].append(value)
        for index, line in enumerate(lines):
            key, *values = words(line)
            for position, value in enumerate(values):
                if _ROUNDED.fullmatch(value) and (originals := exact.get((key.upper(), value))):
                    values[position] = originals.popleft()
            # Only a demand's comment means something: it is its category.
            category = line.partition(";")[2].strip() if section == "DEMANDS" else ""
            lines[index] = " ".join([key, *values]) + (f" ;{category}" if category else "")


def _restore_power(sections: Sections, given: Sections) -> None:
    """EPANET 2.3 saves a pump's kW as horsepower."""
    stated = {
        cells[0]: value
        for cells in map(words, given["PUMPS"])
        for keyword, value in zip(cells[3::2], cells[4::2], strict=False)
        if keyword.upper().startswith("POWE")
    }
    for index, cells in enumerate(map(words, sections["PUMPS"])):
        if cells[3] == "POWER":
            cells[4] = stated.get(cells[0], cells[4])
            sections["PUMPS"][index] = row(*cells)


def clock_text(seconds: float) -> str:
    minutes, second = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02d}:{second:02d}"


def _restate_controls(sections: Sections, problems: list[Problem]) -> None:
    def enabled(lines: list[str]) -> bool:
        if lines[-1].endswith("DISABLED"):
            problems.append(problem("control_disabled", lines[0], "controls"))
            return False
        return True

    sections["CONTROLS"] = [
        re.sub(r"([\d.]+) HOURS$", lambda hours: clock_text(float(hours[1]) * 3600), line)
        for line in sections["CONTROLS"]
        if enabled([line])
    ]
    rules = filter(enabled, split_rules(sections["RULES"]))
    sections["RULES"] = [line for rule in rules for line in rule]


def _pin_default_pattern(sections: Sections) -> None:
    """With no default pattern named, WNTR would take one called 1, where EPANET took none."""
    patterns = {words(line)[0] for line in sections["PATTERNS"]}
    options = [line for line in sections["OPTIONS"] if not line.startswith("PATTERN")]
    named = [words(line)[1] for line in sections["OPTIONS"] if line.startswith("PATTERN")]
    if named and named[0] in patterns:
        return
    sections["OPTIONS"] = options
    if "1" in patterns:
        constant = unused_name("constant", patterns)
        sections["PATTERNS"].append(row(constant, 1))
        options.append(row("PATTERN", constant))
