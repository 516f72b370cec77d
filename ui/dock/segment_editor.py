"""What the segment list's buttons do: change the study, and find the segments again."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..maps import groups
from ..network import Network
from ..runs import Runs
from ..segment_edits import SPLIT, SegmentEdit
from ..study import ProjectStudy
from ..wording import tr
from .delivery import Tell
from .results_page import ResultsPage
from .selection import selected_in_network, selected_in_run

# It partitions for a study that is not yet the project's, and calls back only if that works.
Partition = Callable[[ProjectStudy, Callable[[], None]], None]
_LINKS = ("pipes", "valves")


class SegmentEditor:
    """Tries an edit of the segments, and keeps it if the engine accepts it."""

    def __init__(
        self,
        iface: Any,
        runs: Runs,
        results: ResultsPage,
        network: Network,
        partition: Partition,
        tell: Tell,
    ) -> None:
        self._iface, self._runs, self._results, self._network = iface, runs, results, network
        self._partition, self._tell = partition, tell
        panel = results.segments
        panel.edit_wanted.connect(lambda edit: self._try(edit.make))
        panel.undo_wanted.connect(self._undo)
        panel.split_wanted.connect(self._split)

    def _try(self, change: Callable[[ProjectStudy], None], *, is_made: bool = False) -> None:
        """A change that the engine refuses leaves the study as it was."""
        study, old, result = self._network.study, self._results.run, self._results.result
        draft = study.draft()
        change(draft)

        def keep() -> None:
            if not is_made:
                change(study)
            # The new map of segments takes the last one's place. A design stays.
            if old is not None and old in self._runs.all and result and not result.is_design:
                self._runs.forget(old)

        self._partition(draft, keep)

    def _undo(self, edit: SegmentEdit) -> None:
        """At once, as it may be this edit that the engine no longer accepts."""
        edit.undo(self._network.study)
        self._results.segments.refresh()
        self._try(edit.undo, is_made=True)

    def _split(self) -> None:
        run = self._results.run
        ids = [name for role in _LINKS for name in selected_in_run(run, role)] or [
            name for role in _LINKS for name in selected_in_network(self._network, role)
        ]
        if ids:
            self._try(SegmentEdit(SPLIT, tuple(ids)).make)
            return
        if run is not None and (pipes := groups.run_layers(run.id).get("pipes")) is not None:
            self._iface.setActiveLayer(pipes)
            self._iface.actionSelect().trigger()
        text = tr(
            "Click each pipe that crosses the line of the cut, with Shift held down. Then press "
            "Split again."
        )
        self._tell(text, True)
