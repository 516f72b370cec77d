"""Brings the .ts files in line with the code, and compiles them: make translations.

A text is one that is passed to tr() as a literal, or one of those that core/spec declares.
"""

from __future__ import annotations

import ast
import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from standpipe.core.spec import messages
from standpipe.core.spec.declared import KIND_TITLES, MESSAGES, METHODS, STAGES
from standpipe.core.spec.method import PURPOSES
from standpipe.core.spec.patterns import SHAPE_NAMES
from standpipe.core.spec.roles import FIELD_LABELS, ROLES
from standpipe.core.spec.scenarios import RECORD_FIELDS
from standpipe.core.spec.setting import allowed_text
from standpipe.core.spec.settings import CHOICE_NAMES, SETTINGS, TABLES
from standpipe.core.spec.units import UNITS
from standpipe.core.spec.view_texts import view_texts

HERE = Path(__file__).resolve().parent
LANGUAGES = ("es", "fr", "pt")


def source_texts() -> list[str]:
    texts = [
        node.args[0].value
        for path in [HERE.parent / "plugin.py", *sorted((HERE.parent / "ui").rglob("*.py"))]
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") == "tr"
        and isinstance(node.args[0], ast.Constant)
    ]
    for command in METHODS.values():
        texts += [command.title, command.help, command.question, command.of_a_result]
        texts += [output.label for output in command.outputs]
    of_records = (key for own in RECORD_FIELDS.values() for key in own.values())
    for each in (*SETTINGS.values(), *of_records):
        texts += [each.label, each.unit, each.help, each.absent, each.fold, allowed_text(each)]
    texts += [table.TITLE for table in TABLES.values()]
    texts += [*CHOICE_NAMES.values(), *view_texts()]
    for role in ROLES.values():
        texts += [role.name.capitalize(), role.help]
    texts += [
        unit for units in UNITS.values() for unit in units if re.search("month|year|quarter", unit)
    ]
    texts += [template for _, template in MESSAGES.values()]
    for names in (
        messages.DESIGN_NAMES,
        messages.COST_NAMES,
        messages.FORM_NAMES,
        STAGES,
        KIND_TITLES,
        PURPOSES,
        messages.ASSUMPTIONS,
        FIELD_LABELS,
        SHAPE_NAMES,
    ):
        texts += names.values()
    return list(filter(None, dict.fromkeys([*texts, messages.INHERITED_NOTE, *messages.PHRASES])))


def translations(language: str) -> dict[str, str]:
    path = HERE / f"standpipe_{language}.ts"
    entries = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {e.findtext("source", ""): e.findtext("translation", "") for e in entries}


def write(language: str, known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Standpipe"
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text, "")
    ElementTree.indent(root)
    path = HERE / f"standpipe_{language}.ts"
    path.write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")
    subprocess.run(["lrelease", path], check=True)


if __name__ == "__main__":
    for each in LANGUAGES:
        write(each, translations(each))
