"""A result's views as one HTML file, which asks nothing of any other file or host."""

from __future__ import annotations

import base64
import hashlib
import json
import re
import uuid
from collections.abc import Iterator, Sequence
from contextlib import suppress
from html import escape
from pathlib import Path, PureWindowsPath
from typing import Any

from ..shown import DeclaredResult
from ..views.base import Medium, Paragraph
from ..views.charts import Gantt, Lines, Stacked
from ..views.maps import PrintedMap
from ..views.tables import Cells
from .map_data import Backdrop, map_data
from .plots import chart_html
from .script import SCRIPT
from .style import STYLE

SUFFIXES = (".html", ".htm")
_FOLDED_ROWS = 16  # a longer table opens on a click
_TAGS = {"title": "h2", "heading": "h3"}
# A path from a root, or that of a file. An id such as "A/1" is neither.
_PATH = re.compile(r"([A-Za-z]:)?[\\/].*[\\/].*|.*[\\/].*\.[A-Za-z]\w{1,6}")


def web_page(
    result: DeclaredResult, title: str, language: str = "en", backdrop: Sequence[Backdrop] = ()
) -> str:
    """The report, with a map that pans and zooms in place of its printed ones."""
    data, body = map_data(result, backdrop), []
    is_map_due = data is not None
    for part in result.choosing("title", title).parts(Medium.REPORT):
        if isinstance(part, PrintedMap) and is_map_due:
            body.append(_map_html(result))
            is_map_due = False
        body.extend(_part_html(result, part))
    policy = (
        f"default-src 'none'; script-src '{_digest(SCRIPT)}'; style-src '{_digest(STYLE)}'; "
        "base-uri 'none'; form-action 'none'"
    )
    # With no "<" in it, nothing that a user wrote can end the element.
    packed = json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    return "\n".join(
        [
            f'<!DOCTYPE html>\n<html lang="{escape(language)}">\n<head>\n<meta charset="utf-8">',
            f'<meta http-equiv="Content-Security-Policy" content="{policy}">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{escape(title)}</title>\n<style>{STYLE}</style>\n</head>\n<body>",
            f"<h1>{escape(title)}</h1>",
            _without_folders("\n".join(body), result.summary),
            f"<footer>Standpipe {escape(result.summary['version'])}</footer>",
            f'<script type="application/json" id="data">{packed}</script>',
            f"<script>{SCRIPT}</script>\n</body>\n</html>\n",
        ]
    )


def save_page(page: str, path: Path) -> None:
    """Writes it beside its place and moves it in, so that a failure leaves an earlier one whole."""
    draft = path.with_name(f".standpipe-{uuid.uuid4().hex}.html")
    try:
        draft.write_bytes(page.encode(errors="replace"))
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()


def _digest(code: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(code.encode()).digest()).decode()


def _without_folders(html: str, summary: dict[str, Any]) -> str:
    """The text with each path that the result holds cut down to its last name."""
    told = [x for each in summary["problems"] for x in (each["element"], *each["values"].values())]
    texts = {x for x in (*told, *summary["settings"].values()) if isinstance(x, str)}
    paths = filter(_PATH.fullmatch, texts | {part for text in texts for part in text.split(", ")})
    for path in sorted(paths, key=len, reverse=True):
        if name := PureWindowsPath(path).name:  # which knows both kinds of slash
            html = html.replace(escape(path), escape(name))
    return html


def _part_html(result: DeclaredResult, part: Any) -> Iterator[str]:
    if isinstance(part, Paragraph):
        tag = _TAGS.get(part.style, "p")
        yield f'<{tag} class="{part.style}">{escape(part.text)}</{tag}>'
    elif isinstance(part, Cells):
        yield _table_html(result, part)
    elif isinstance(part, (Lines, Stacked, Gantt)):
        yield chart_html(result, part)


def _table_html(result: DeclaredResult, cells: Cells) -> str:
    def line(texts: Sequence[str], tag: str) -> str:
        kinds = ("" if n < cells.text_columns else ' class="n"' for n in range(len(texts)))
        return "<tr>" + "".join(f"<{tag}{k}>{escape(x)}</{tag}>" for k, x in zip(kinds, texts))

    head, *rows = cells.rows
    body = "\n".join(line(row, "td") for row in rows)
    kind = "table total" if cells.has_total else "table"
    table = f'<div class="{kind}"><table>{line(head, "th")}\n{body}</table></div>'
    if len(rows) <= _FOLDED_ROWS:
        return table
    label = result.say("Show the {count:,} rows", count=len(rows))
    return f"<details><summary>{escape(label)}</summary>{table}</details>"


def _map_html(result: DeclaredResult) -> str:
    choice, find = escape(result.say("Map")), escape(result.say("Find by name"))
    hint = escape(
        result.say("Drag to move the map. Click a pipe, junction or tank for its figures.")
    )
    buttons = "".join(
        f'<button id="{name}" title="{escape(label)}" aria-label="{escape(label)}">{sign}</button>'
        for name, label, sign in (
            ("closer", result.say("Zoom in"), "+"),
            ("further", result.say("Zoom out"), "−"),
            ("whole", result.say("Show all"), "□"),
        )
    )
    return (
        f'<section id="map"><div class="bar"><select id="choice" aria-label="{choice}"></select>'
        f'<input id="find" type="search" placeholder="{find}" aria-label="{find}"></div>'
        f'<div class="frame"><canvas id="canvas" tabindex="0" aria-label="{hint}"></canvas>'
        f'<div class="zoom">{buttons}</div><div id="figures" aria-live="polite" hidden></div></div>'
        f'<p id="legend" class="key"></p><p id="note" class="small"></p>'
        f'<p class="small">{hint}</p></section>'
    )
