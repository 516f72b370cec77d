"""A user's lists of ids, and tables with rows for pumps or tanks, under the model's own names."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from wntr.network import WaterNetworkModel

from ..spec.problems import Problem, has_errors, problem
from ..spec.stored_study import TABLE_MARK
from ..spec.tables import Sheet
from ..spec.text import listing
from ..user_files import read_sheet
from .origin import model_ids

T = TypeVar("T")


def known_ids(
    wn: WaterNetworkModel,
    ids: Sequence[str],
    key: str,
    layers: Sequence[str],
    problems: list[Problem],
) -> list[str]:
    """The model's names for those of the user's ids that it has. `key` is where they were given."""
    known = model_ids(wn, *layers)
    if unknown := [name for name in ids if name not in known]:
        assets = ", ".join(layers)
        problems.append(problem("ids_unknown", key, assets=assets, found=listing(unknown)))
    return list(dict.fromkeys(known[name] for name in ids if name in known))


def read_by_element(
    wn: WaterNetworkModel,
    path: str | None,
    layer: str,
    read: Callable[[Sheet, list[Problem]], dict[str, T]],
    problems: list[Problem],
) -> dict[str, T]:
    """The rows of a table, by the model's names. None are returned of a table with an error."""
    if not path:
        return {}
    found: list[Problem] = []
    sheet, known = read_sheet(Path(path), found), model_ids(wn, layer)
    rows = read(sheet, found) if sheet else {}
    if unknown := [name for name in rows if name not in known]:
        found.append(unknown_in_table("ids_unknown", path, unknown, assets=layer))
    problems += found
    return {} if has_errors(found) else {known[n]: row for n, row in rows.items() if n in known}


def unknown_in_table(code: str, path: str, ids: Sequence[str], **values: str) -> Problem:
    """That error. Of a stored table it is a warning, as a design may have retired those ids."""
    _, is_stored, key = path.rpartition(TABLE_MARK)
    if is_stored:
        return problem("stored_ids_lost", key, found=listing(ids))
    return problem(code, path, "", None, found=listing(ids), **values)
