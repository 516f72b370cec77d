"""Writes the reference pages from core/spec. --check lists stale pages."""

from __future__ import annotations

import re
import sys
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from standpipe.core.costs.catalogue import BUILT_IN
from standpipe.core.spec.declared import METHODS, RESULT_LAYERS
from standpipe.core.spec.layers import OPTIONS, Field, Layer
from standpipe.core.spec.limits import LIMITS
from standpipe.core.spec.materials import (
    MATERIALS,
    OLDEST_YEARS,
    UNKNOWN_AGE_YEARS,
    UNKNOWN_MATERIAL,
)
from standpipe.core.spec.method import (
    BILL_SETTINGS,
    LIMIT_SETTINGS,
    NETWORK_SETTINGS,
    PRICE_SETTINGS,
    SEARCH_SETTINGS,
    Method,
)
from standpipe.core.spec.patterns import SHAPES
from standpipe.core.spec.plurals import PLURAL
from standpipe.core.spec.result_layers import ADDED_FIELDS
from standpipe.core.spec.roles import ROLES, TABLE
from standpipe.core.spec.scenarios import RECORD_FIELDS
from standpipe.core.spec.setting import Setting, allowed_text, default_text
from standpipe.core.spec.settings import SETTINGS, settings_named, settings_of, table_name
from standpipe.core.spec.tools import TOOLS
from standpipe.core.spec.units import UNITS
from standpipe.core.spec.view_texts import view_titles

MARK = "<!-- The rest of this page is written by make_reference.py. -->"
SETTING_GROUPS = {
    "Network": NETWORK_SETTINGS,
    "Limits": LIMIT_SETTINGS,
    "Prices": PRICE_SETTINGS,
    "Energy bill": BILL_SETTINGS,
    "Search": SEARCH_SETTINGS,
}
HORIZONS = {"model": "the model's whole run", "design_day": "the design day"}


def listed(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def table(*rows: Iterable[object]) -> str:
    head, *body = (" | ".join(map(str, row)) for row in rows)
    rule = " | ".join("---" for _ in head.split(" | "))
    return "\n".join(f"| {line} |" for line in (head, rule, *body))


def key_table(settings: Iterable[Setting]) -> str:
    return table(
        ("Key", "Default", "Unit", "Meaning", "Allowed"),
        *(
            (
                f"`{each.key.rpartition('.')[2]}`",
                default_text(each),
                each.unit,
                f"{each.label}. {each.help}",
                allowed_text(each),
            )
            for each in settings
        ),
    )


def settings_page() -> Iterator[str]:
    for name in dict.fromkeys(map(table_name, SETTINGS)):
        yield f"## [{name}]" if name else "## Before any table"
        yield key_table(settings_named([name]).values())
    for key, fields in RECORD_FIELDS.items():
        outer, _, name = key.rpartition(".")
        about = SETTINGS.get(key) or RECORD_FIELDS[outer][name]
        yield from (f"## [[{key}]]", about.help, key_table(fields.values()))
    yield "## The built-in daily shapes"
    yield table(("Hour", *range(24)), *((f"`{name}`", *values) for name, values in SHAPES.items()))
    yield "## The built-in pipe catalogue"
    yield table(
        ("diameter_mm", *BUILT_IN.diameters_mm),
        ("cost_per_m", *(each.cost_per_m for each in BUILT_IN.products)),
    )


def field_table(fields: Iterable[Field]) -> str:
    def meaning(field: Field) -> str:
        choices = f" One of {', '.join(field.choices)}." if field.choices else ""
        default = "" if field.default is None else f" Blank: {field.default}."
        return ("**Required.** " if field.required else "") + field.help + choices + default

    return table(("Field", "Meaning"), *((f"`{field.name}`", meaning(field)) for field in fields))


def layer_sections(layers: Iterable[Layer]) -> Iterator[str]:
    for layer in layers:
        kinds = {"Point": "points", "LineString": "lines", "MultiPolygon": "areas", None: "table"}
        kind = kinds[layer.geometry]
        yield from (f"### {layer.name} ({kind})", layer.help, field_table(layer.fields))


def layers_page() -> Iterator[str]:
    yield "## Network layers"
    for role in ROLES.values():
        kinds = " or ".join(shape if shape == TABLE else f"{shape}s" for shape in role.shapes)
        yield from (f"### {role.name} ({kinds})", role.help, field_table(role.fields))
    yield f"The options are: {', '.join(OPTIONS)}."
    yield "## Layers that results add"
    yield from layer_sections(RESULT_LAYERS.values())
    yield "## Fields that results add"
    for name, fields in ADDED_FIELDS.items():
        yield from (f"### {name}", field_table(fields))
    commands: dict[tuple[str, Field], list[str]] = {}
    for method in METHODS.values():
        for name, fields in method.fields.items():
            for field in fields:
                commands.setdefault((name, field), []).append(method.name)
    yield "## Fields that some commands add"
    yield table(
        ("Layer", "Field", "Commands", "Meaning"),
        *((name, f"`{f.name}`", listed(names), f.help) for (name, f), names in commands.items()),
    )


def keys_text(keys: Collection[str]) -> str:
    """Settings by table. One that is there whole is only named."""
    parts = []
    for name in dict.fromkeys(map(table_name, keys)):
        all_keys = settings_named([name])
        some = [key.partition(".")[2] for key in all_keys if key in keys]
        if not name:
            parts.append(listed(key for key in all_keys if key in keys))
            continue
        heading = f"[{name}](settings.md#{name})"
        parts.append(
            f"all of {heading}" if len(some) == len(all_keys) else f"{heading}: {listed(some)}"
        )
    return "; ".join(parts)


def settings_text(method: Method) -> str:
    rest, groups = dict(settings_of(method.name)), []
    for title, names in SETTING_GROUPS.items():
        if (keys := settings_named(names).keys()) <= rest.keys():
            groups.append(f"*{title}*")
            rest = {key: each for key, each in rest.items() if key not in keys}
    return "; ".join(filter(None, [", ".join(groups), keys_text(rest)]))


def method_section(method: Method) -> Iterator[str]:
    yield f"## {method.name}"
    yield f"**{method.title}.** {method.help} {method.manual}".rstrip()
    facts = {
        "Runs": HORIZONS[method.horizon],
        "Settings": settings_text(method),
        "Layers": listed(layer.name for layer in method.layers),
        "Fields": "; ".join(
            f"{name}: {listed(field.name for field in fields)}"
            for name, fields in method.fields.items()
        ),
        **{kind: "; ".join(titles) for kind, titles in view_titles(method).items()},
        "Processing outputs": ", ".join(f"`{each.name}` ({each.label})" for each in method.outputs),
    }
    yield "\n".join(f"- **{name}:** {text}" for name, text in facts.items() if text)


def commands_page() -> Iterator[str]:
    yield "Several commands take these groups of settings."
    yield table(
        ("Group", "Settings"),
        *(
            (f"*{title}*", keys_text(settings_named(names)))
            for title, names in SETTING_GROUPS.items()
        ),
    )
    for method in METHODS.values():
        yield from method_section(method)
    yield "## Limits"
    yield "[Limits](limits.md) says how they are held. One with no setting always holds."
    yield table(
        ("Code", "Setting", "Measured on", "A miss reads"),
        *(
            (
                f"`{row.code}`",
                f"`{row.setting}`" if row.setting else "",
                row.scope.value,
                re.sub(r"\{.*?\}", "…", PLURAL.sub(r"\3", row.message))
                .partition(". ")[0]
                .rstrip("."),
            )
            for row in LIMITS.values()
        ),
    )


def own_data_page() -> Iterator[str]:
    yield "## Other programs' layers"
    yield table(
        ("Program", "Known by these fields of its pipes", "Not read from its layers"),
        *(
            (tool.name, "; or ".join(f"`{each}`" for each in tool.fingerprints), tool.lacks)
            for tool in TOOLS
        ),
    )
    yield "## Units of a field"
    yield table(("Quantity", "Units"), *((name, ", ".join(units)) for name, units in UNITS.items()))
    yield "## Indicative roughness"
    yield (
        f"These are Standpipe's own round figures. Each runs in a straight line from new to "
        f"{OLDEST_YEARS} years old, and stays there. A pipe of unknown age counts as "
        f"{UNKNOWN_AGE_YEARS} years old."
    )
    yield table(
        ("Material", "Hazen-Williams", "Darcy-Weisbach, mm", "Manning", "Known by"),
        *(
            (
                m.name,
                *(
                    f"{new:g} to {old:g}"
                    for new, old in (m.hazen_williams, m.darcy_weisbach_mm, m.manning)
                ),
                m.words,
            )
            for m in (*MATERIALS, UNKNOWN_MATERIAL)
        ),
    )


if __name__ == "__main__":
    pages = {
        "commands.md": commands_page,
        "settings.md": settings_page,
        "layers.md": layers_page,
        "own-data.md": own_data_page,
    }
    for name, page in pages.items():
        path = Path(__file__).with_name(name)
        before = path.read_text("utf-8")
        after = "\n\n".join([before.partition(MARK)[0] + MARK, *page()]) + "\n"
        if "--check" not in sys.argv:
            path.write_text(after, "utf-8")
        elif after != before:
            print(f"{path} is out of date. Run make docs.")
