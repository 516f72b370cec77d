"""The largest input that is taken. Each is far above a real network, and is checked early."""

from __future__ import annotations

from pathlib import Path

from .problems import Problem, problem

MOST_NETWORK_BYTES = 500_000_000  # of an .inp file
MOST_TABLE_BYTES = 50_000_000  # of a study file, CSV file or unpacked workbook
MOST_LAYER_BYTES = 4_000_000_000
MOST_ELEMENTS = 1_000_000  # nodes, and likewise links
MOST_ROWS = 5_000_000  # customers, or the rows of any other layer
MOST_DAYS = 1100
MOST_RESULTS = 100_000_000  # elements × hydraulic steps, all of which a simulation keeps


def is_too_large(path: Path, size: int, most: int, problems: list[Problem]) -> bool:
    if size > most:
        problems.append(problem("file_too_large", str(path), mb=size / 1e6, most_mb=most / 1e6))
    return size > most
