"""The text of a model, restated where EPANET 2.3 would refuse or misread what the user means."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import pairwise

from ..spec.problems import Problem, problem
from ..spec.text import parse_number
from .origin import MAX_ID_BYTES, epanet_id, namespace, unused_name
from .sections import (
    BLANKS,
    LINK_SECTIONS,
    NODE_SECTIONS,
    Sections,
    comment,
    commented,
    keyword,
    parse,
    words,
)

FREE_TEXT = ("TITLE", "LABELS", "BACKDROP")
_MOST_WORDS = 40  # EPANET reads no more of a line
_MOST_BYTES = 800  # it reads 1023, and our own numbers may be longer than the user's
# A model must not make EPANET read or write files of its own choosing.
_FILE_LINES = {"OPTIONS": ("HYDR", "MAP", "VERI"), "REPORT": ("FILE",)}
_BLANK_AT_END = re.compile(r'^([^;]*?)\s+""(?=\s*(;|$))')
_UNSAFE = r'(?<![^ \t])"|\0'  # a quote that is left open or empty, or a zero byte
_UNFINISHED = {
    "RULES": r"|^PRIO\S*\s*$|TIME\s+\S+\s+\S*:\S*:\S*:",
    "SOURCES": r"|^\S+\s+[A-Z]\S*\s*$",
    "CONTROLS": r"|TIME\s+\S*:\S*:\S*:",
    "TIMES": r"|:\S*:\S*:",
}
_SMOOTH = "1e-9"  # EPANET 2.3 wants a roughness above zero


class InpSource:
    """A model's lines by section, and where each of them stands in the text that was given.

    `numbered` says that the user has this very text, so that line numbers mean something.
    """

    def __init__(self, text: str, name: str, problems: list[Problem], *, numbered: bool) -> None:
        self.name, self.problems, self.numbered = name, problems, numbered
        self.sections: Sections = parse(text)
        self.ids: dict[tuple[str, str], str] = {}  # the user's, by namespace and the name used
        self.is_refused = False
        self._text = text
        self._restated: dict[tuple[str, ...], str] = {}

    @cached_property
    def _numbers(self) -> dict[tuple[str, ...], int]:
        """The last of equal lines wins, as the second of two is the one refused."""
        numbers, section = {}, ""
        for number, raw in enumerate(self._text.split("\n"), 1):
            if (line := raw.strip(BLANKS)).startswith("["):
                section = line[1:].partition("]")[0].upper()
                if section == "END":
                    break
                line = f"[{section}]"
            numbers[section, *words(line)] = number
        return numbers

    def restate(self, section: str, change: Callable[[str], str]) -> None:
        lines = self.sections[section]
        for index, line in enumerate(lines):
            if (new := change(line)) != line:
                self._restated[section, *words(new)] = self._as_given(section, line)
                lines[index] = new

    def _as_given(self, section: str, line: str) -> str:
        return self._restated.get((section, *words(line)), line)

    def report(self, code: str, section: str, line: str, **values: object) -> None:
        """Add a problem about a line, which is shown as the user wrote it."""
        line = self._as_given(section, line)
        number = self._numbers.get((section, *words(line))) if self.numbered else None
        where = f"{self.name}, line {number}" if number else self.name
        layer = "" if line.startswith("[") else section.lower()
        where += f" [{section}]" if layer else ""
        text = " ".join(line.split())
        text = text if len(text) <= 120 else f"{text[:120]}…"
        element = next(iter(words(line)), "")[:120]
        self.problems.append(problem(code, element, layer, None, where=where, text=text, **values))

    def leave_out(self, section: str, is_idle: Callable[[list[str]], bool]) -> None:
        """Drop the lines whose words mean nothing to a run, with one warning for them all."""
        lines = self.sections[section]
        if idle := [line for line in lines if is_idle(words(line))]:
            self.report("inp_left_out", section, idle[0], count=len(idle))
            dropped = set(idle)
            lines[:] = [line for line in lines if line not in dropped]

    def names(self, *sections: str) -> set[str]:
        return {words(line)[0] for section in sections for line in self.sections[section]}


def normalise(text: str, name: str, problems: list[Problem], *, numbered: bool) -> InpSource | None:
    """None, with the lines among the problems, if EPANET must not be given the text."""
    source = InpSource(text, name, problems, numbered=numbered)
    _rename_ids(source)
    _shorten_lines(source)
    if unsafe := list(_unsafe_lines(source)):
        for section, line in unsafe:
            source.report("inp_line", section, line, detail="syntax error")
        return None
    _refuse_bad_node_ids(source)
    for section, starts in _FILE_LINES.items():
        source.leave_out(section, lambda cells, starts=starts: keyword(cells[0], *starts))  # type: ignore[misc]
    source.leave_out("ROUGHNESS", lambda _: True)  # EPANET skips this section
    _restate_old_pumps(source)
    _restate_old_multiplier(source, text)
    _restate_old_roughness(source)
    _restate_old_rule_labels(source)
    _leave_out_unsorted_curves(source)
    return source


def _cut(text: str, most_bytes: int) -> str:
    return text.encode()[: max(0, most_bytes)].decode(errors="ignore").rstrip(BLANKS)


def _shorten_lines(source: InpSource) -> None:
    def shortened(line: str) -> str:
        is_text = section in FREE_TEXT
        if len(line) < 2 * _MOST_WORDS or (
            len(line.encode()) <= _MOST_BYTES and (is_text or len(words(line)) <= _MOST_WORDS)
        ):
            return line
        if is_text:
            new, is_whole = _cut(line, _MOST_BYTES), False
        else:
            cells = re.split(r"[ \t]+", line.partition(";")[0].strip(BLANKS))
            data = " ".join(cells[:_MOST_WORDS])
            new = commented(data, _cut(comment(line), _MOST_BYTES - len(data.encode()) - 2))
            is_whole = len(cells) <= _MOST_WORDS and comment(new) == comment(line)
        if not is_whole:
            source.report("inp_line_cut", section, line)
        return new

    for section in list(source.sections):
        source.restate(section, shortened)


def _rename_ids(source: InpSource) -> None:
    """An id in quotes may hold spaces, and one that fitted in its own encoding may not in UTF-8."""
    sections = [section for section in source.sections if section not in FREE_TEXT]
    lines = {
        line: section
        for section in sections
        for line in source.sections[section]
        if '"' in line or not line.isascii()
    }
    if not lines:
        return
    taken = source.names(*NODE_SECTIONS, *LINK_SECTIONS, "PATTERNS", "CURVES")
    names: dict[str, str] = {}

    def name_for(match: re.Match[str]) -> str:
        given = match[1] or match[0]
        if not match[1] and (given.isascii() or len(given.encode()) <= MAX_ID_BYTES):
            return given
        if given not in names:
            name = epanet_id(given)
            names[given] = name if name == given else unused_name(name, taken)
            taken.add(names[given])
        return names[given]

    def renamed(line: str) -> str:
        if line not in lines:
            return line
        data, mark, rest = line.partition(";")
        most = 2 if section == "TAGS" else 0  # the tag itself is no id
        return re.sub(r'"([^"]+)"|[^ \t]+', name_for, data, count=most) + mark + rest

    defined = {
        (section.lower(), words(line)[0]): None
        for line, section in lines.items()
        if section in (*NODE_SECTIONS, *LINK_SECTIONS, "PATTERNS", "CURVES")
    }
    for section in sections:
        source.restate(section, renamed)
    for layer, given in defined:
        if (name := names.get(given, given)) != given:
            source.ids[namespace(layer), name] = given
            source.problems.append(problem("id_renamed", given, layer, name=name))


def _unsafe_lines(source: InpSource) -> Iterator[tuple[str, str]]:
    """EPANET reads past the end of these lines, and crashes or takes what it finds there."""
    # An empty pair of quotes is a blank: no volume curve, or no pattern at the end of a line.
    source.restate("TANKS", lambda line: re.sub(r'^([^;]*\s)""(?=\s+\w)', r"\1*", line))
    for section in [name for name in source.sections if name not in (*FREE_TEXT, "TAGS")]:
        source.restate(
            section, lambda line: _BLANK_AT_END.sub(r"\1", line) if '"' in line else line
        )
        unsafe = re.compile(_UNSAFE + _UNFINISHED.get(section, ""), re.IGNORECASE)
        for line in source.sections[section]:
            if unsafe.search(line.partition(";")[0]):
                yield section, line


def _refuse_bad_node_ids(source: InpSource) -> None:
    """EPANET refuses these too, but then miscounts its tanks and writes outside its memory.

    It gets the other lines, so that one run finds every fault.
    """
    seen = set()
    for section in NODE_SECTIONS:
        kept = []
        for line in source.sections[section]:
            if (name := words(line)[0]) in seen or len(name) > MAX_ID_BYTES:
                reason = "duplicate ID label" if name in seen else "invalid ID name"
                source.report("inp_line", section, line, detail=f"{reason} {name}")
                source.is_refused = True
            else:
                kept.append(line)
                seen.add(name)
        source.sections[section] = kept


def _restate_old_pumps(source: InpSource) -> None:
    """Numbers alone on a pump's line are its power, its duty point, or three points."""
    curves = source.names("CURVES")

    def restated(line: str) -> str:
        cells = words(line)
        numbers = cells[3:]
        if len(numbers) in (0, 3, 4) or None in map(parse_number, numbers):
            return line
        source.report("inp_old_syntax", "PUMPS", line)
        if len(numbers) == 1:
            return commented(" ".join([*cells[:3], "POWER", *numbers]), comment(line))
        curves.add(curve := unused_name(f"{cells[0]}_head", curves))
        heads_flows = numbers if len(numbers) == 2 else [numbers[0], "0", *numbers[1:5]]
        for head, flow in zip(heads_flows[::2], heads_flows[1::2], strict=True):
            source.sections["CURVES"].append(f"{curve} {flow} {head}")
        return commented(" ".join([*cells[:3], "HEAD", curve]), comment(line))

    source.restate("PUMPS", restated)


def _restate_old_multiplier(source: InpSource, text: str) -> None:
    """MULTIPLY among the demands is the option Demand Multiplier. The later of the two counts."""
    lines = [line for line in source.sections["DEMANDS"] if keyword(line[:4], "MULT")]
    nodes = source.names(*NODE_SECTIONS) if lines else set()
    for line in lines:
        name, *values = words(line)
        if name not in nodes and values and (parse_number(values[0]) or 0) > 0:
            source.report("inp_old_syntax", "DEMANDS", line)
            source.sections["DEMANDS"].remove(line)
            if not re.search(r"(?im)^[ \t]*DEMA\w*[ \t]+MULT", text.rpartition(line)[2]):
                source.sections["OPTIONS"].append(f"DEMAND MULTIPLIER {values[0]}")


def _restate_old_roughness(source: InpSource) -> None:
    def restated(line: str) -> str:
        cells = words(line)
        if len(cells) < 6 or parse_number(cells[5]) != 0:
            return line
        source.report("inp_old_syntax", "PIPES", line)
        return commented(" ".join([*cells[:5], _SMOOTH, *cells[6:]]), comment(line))

    if any(re.match(r"(?i)HEADL\S*\s+D-W", line) for line in source.sections["OPTIONS"]):
        source.restate("PIPES", restated)


def _restate_old_rule_labels(source: InpSource) -> None:
    def restated(line: str) -> str:
        first, *label = words(line)
        if not keyword(first, "RULE") or len(label) < 2 or keyword(label[1], "IF"):
            return line
        source.report("inp_old_syntax", "RULES", line)
        return f"RULE {epanet_id(' '.join(label))}"

    source.restate("RULES", restated)


def _leave_out_unsorted_curves(source: InpSource) -> None:
    """EPANET 2.3 refuses a curve whose x does not rise even if nothing uses it. 2.2 runs."""
    users = ("TANKS", "RESERVOIRS", "PUMPS", "VALVES", "ENERGY")
    used = {
        cell for section in users for line in source.sections[section] for cell in words(line)[2:]
    }
    xs: dict[str, list[float]] = {}
    for name, *values in map(words, source.sections["CURVES"]):
        if name not in used and values and (x := parse_number(values[0])) is not None:
            xs.setdefault(name, []).append(x)
    unsorted = {name for name, each in xs.items() if any(a >= b for a, b in pairwise(each))}
    source.leave_out("CURVES", lambda cells: cells[0] in unsorted)
