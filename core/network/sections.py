"""An .inp file as lines by section: the form in which layers, EPANET and WNTR meet."""

from __future__ import annotations

import re
from collections import defaultdict

Sections = defaultdict[str, list[str]]

NODE_SECTIONS = ("JUNCTIONS", "RESERVOIRS", "TANKS")
LINK_SECTIONS = ("PIPES", "PUMPS", "VALVES")
# EPANET must meet an element before any line that names it.
_ORDER = ("TITLE", *NODE_SECTIONS, *LINK_SECTIONS, "PATTERNS", "CURVES", "DEMANDS", "STATUS")

# Python's own blanks take in the no-break space, which to EPANET is part of an id.
BLANKS = " \t\r\f\v\x1c\x1d\x1e\x1f"

_WORD = re.compile(r'"([^"]*)"|([^ \t]+)')
_NODE_KEYWORDS = ("NODE", "JUNCTION", "RESERVOIR", "TANK")
_LINK_KEYWORDS = ("LINK", "PIPE", "PUMP", "VALVE")


def parse(text: str) -> Sections:
    """Blank lines and comment lines are dropped."""
    sections: Sections = defaultdict(list)
    name = ""
    for line in (raw.strip(BLANKS) for raw in text.split("\n")):
        if line.startswith("["):
            name = line[1:].partition("]")[0].upper()
            if name == "END":
                break
            sections.setdefault(name, [])
        elif name and line and not line.startswith(";"):
            sections[name].append(line)
    return sections


def render(sections: Sections) -> str:
    names = dict.fromkeys([*_ORDER, *sections])
    blocks = ("\n".join([f"[{name}]", *sections[name]]) for name in names if sections.get(name))
    return "\n\n".join([*blocks, "[END]\n"])


def words(line: str) -> list[str]:
    data = line.partition(";")[0]
    if data.isascii() and '"' not in data:  # nearly every line, and five times as fast
        return data.split()
    return [quoted or bare for quoted, bare in _WORD.findall(data)]


def comment(line: str) -> str:
    return line.partition(";")[2].strip(BLANKS)


def commented(line: str, text: str | None) -> str:
    return f"{line} ;{one_line(text)}" if text else line


def one_line(text: str) -> str:
    return re.sub(r"[ \t]*[\r\n][ \t\r\n]*", " ", text).strip(BLANKS)


def keyword(word: str, *starts: str) -> bool:
    """EPANET knows a keyword by its first letters, in any case."""
    return word.upper().startswith(starts)


def clock_text(seconds: float) -> str:
    minutes, second = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02d}:{second:02d}"


def row(*cells: object) -> str:
    """One line of a table. Numbers keep twelve digits, and None is left out."""
    texts = [
        f"{c:<12.12g}" if isinstance(c, float) else f"{c!s:12}" for c in cells if c is not None
    ]
    return " ".join(texts).rstrip(" ")


def split_rules(lines: list[str]) -> list[list[str]]:
    rules: list[list[str]] = []
    for line in lines:
        if not rules or line.upper().startswith("RULE"):
            rules.append([])
        rules[-1].append(line)
    return rules


def named_elements(control: list[str]) -> list[tuple[int, str]]:
    """Where the words of a control or rule name an element: the position, and nodes or links."""
    found: list[tuple[int, str]] = []
    for position, word in enumerate(control[:-1]):
        is_name = found and found[-1][0] == position
        is_rule_label = position == 1 and control[0].upper() == "RULE"
        if is_name or is_rule_label:
            continue
        if word.upper() in _NODE_KEYWORDS:
            found.append((position + 1, "nodes"))
        elif word.upper() in _LINK_KEYWORDS:
            found.append((position + 1, "links"))
    return found
