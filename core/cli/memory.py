"""What a warm engine keeps from one run to the next, for as long as the inputs are the same.

Inputs are told by what they hold, as the plugin copies them to a new folder for each run.
"""

from __future__ import annotations

import hashlib
import sqlite3
from collections.abc import Container, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from wntr.network import WaterNetworkModel

from ..context import Context
from ..network.copying import copied
from ..network.loading import load_network
from ..results.ownership import rows_digest
from ..spec.method import NETWORK_SETTINGS
from ..spec.problems import Problem, has_errors
from ..spec.settings import SETTINGS, settings_named
from ..spec.study import Study
from ..user_files import read_sheet, split_source

_MOST_BYTES = 50_000_000  # a larger network is read anew, and takes no memory between runs
_OF_BASELINE = SETTINGS.keys() - settings_named(["scenarios", "compare"])
_OF_NETWORK = settings_named(NETWORK_SETTINGS).keys() - {"scenario", "scenarios"}
_OF_LAYERS = (  # what a GeoPackage says of its layers, beside their rows
    "SELECT sql FROM sqlite_master WHERE type = 'table' ORDER BY name",
    "SELECT * FROM gpkg_geometry_columns JOIN gpkg_spatial_ref_sys USING (srs_id)",
)


class Memory:
    """The last network that was read, and the last baseline that scenarios were proved against."""

    def __init__(self) -> None:
        self._key: Any = None  # of the network in this run. None if that cannot be known again
        self._network: tuple[Any, WaterNetworkModel, list[Problem]] | None = None
        self._context: tuple[Any, Context] | None = None

    def load_network(
        self, source: WaterNetworkModel | Path, study: Study, problems: list[Problem]
    ) -> WaterNetworkModel | None:
        """The same as the function of that name gives."""
        content = _content(source) if isinstance(source, Path) else None
        self._key = content and (content, repr(study.mapping), _fingerprint(study, _OF_NETWORK))
        if not (self._key and self._network and self._network[0] == self._key):
            found: list[Problem] = []
            self._network = None
            wn = load_network(source, study, found)
            if wn is None or not self._key or has_errors(found):
                problems += found
                return wn
            self._network = self._key, wn, found
        problems += self._network[2]
        return copied(self._network[1])

    @contextmanager
    def lending(self, context: Context) -> Iterator[None]:
        """Gives a comparison the last one's baseline, if it is the same, and then keeps its own."""
        study = context.study
        if not (context.method.tries and self._key) or study.what_if.scenario:
            yield
            return
        key = self._key, context.method.name, _fingerprint(study, _OF_BASELINE)
        if self._context and self._context[0] == key:
            context.resume(self._context[1])
        self._context = None
        try:
            yield
        finally:
            self._context = (key, context) if context.has_baseline else None


def _content(source: Path) -> tuple[str, str] | None:
    """The name and the fingerprint of a file that holds a whole network."""
    try:
        if not source.is_file() or source.stat().st_size > _MOST_BYTES:
            return None
        if source.suffix.lower() == ".inp":
            return source.name, hashlib.sha256(source.read_bytes()).hexdigest()
        if source.suffix.lower() != ".gpkg":
            return None
        uri = f"{source.absolute().as_uri()}?mode=ro"
        with closing(sqlite3.connect(uri, uri=True)) as database:
            about = [database.execute(query).fetchall() for query in _OF_LAYERS]
            return source.name, f"{rows_digest(database)} {about}"
    except (OSError, sqlite3.Error):  # the reader says what is wrong with it
        return None


def _fingerprint(study: Study, keys: Container[str]) -> str:
    """Those of its settings. A table is told by its cells, and a file of the layers by its date."""
    values = {}
    for key, value in sorted(each for each in study.given.items() if each[0] in keys):
        setting = SETTINGS[key]
        if setting.kind != "path":
            values[key] = value
        elif setting.of_layers:
            file = split_source(value)[0]
            values[key] = value, file.is_file() and (file.stat().st_size, file.stat().st_mtime_ns)
        elif not (setting.holds or setting.is_written):  # land is read anew in each run
            sheet = read_sheet(Path(value), [])
            values[key] = sheet and (Path(sheet.name).name, sheet.rows, sheet.comments)
    return repr(values)
