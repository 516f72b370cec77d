"""The analyst's merges, splits and exclusions, as the study holds them."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.spec.text import listing
from .study import ProjectStudy
from .wording import tr

MERGE, SPLIT, EXCLUDE = "segments.merge", "segments.split", "segments.exclude"


@dataclass(frozen=True)
class SegmentEdit:
    """One merge, split or exclusion, which the study keeps as a setting."""

    key: str
    ids: tuple[str, ...]  # one segment, or the links of one cut

    @property
    def text(self) -> str:
        templates = {
            MERGE: tr("{ids} is merged upstream"),
            SPLIT: tr("Split at {ids}"),
            EXCLUDE: tr("{ids} is left alone"),
        }
        return templates[self.key].format(ids=listing(self.ids))

    def make(self, study: ProjectStudy) -> None:
        if self.key == SPLIT:
            study.cuts = [*study.cuts, list(self.ids)]
        study.set(self.key, list(dict.fromkeys([*study.settings.get(self.key, ()), *self.ids])))

    def undo(self, study: ProjectStudy) -> None:
        """A segment that a split made is named after a link of it, and goes with it."""
        if self.key == SPLIT:
            study.cuts = [cut for cut in study.cuts if not set(cut) & set(self.ids)]
        for key in (MERGE, SPLIT, EXCLUDE) if self.key == SPLIT else (self.key,):
            kept = [name for name in study.settings.get(key, ()) if name not in self.ids]
            study.set(key, kept or None)


def segment_edits(study: ProjectStudy) -> list[SegmentEdit]:
    """Links that were typed under Settings count as one cut."""
    links = study.settings.get(SPLIT, ())
    cuts = [cut for cut in study.cuts if set(cut) <= set(links)]
    typed = [link for link in links if not any(link in cut for cut in cuts)]
    return [SegmentEdit(SPLIT, tuple(cut)) for cut in (*cuts, typed) if cut] + [
        SegmentEdit(key, (name,))
        for key in (MERGE, EXCLUDE)
        for name in study.settings.get(key, ())
    ]
