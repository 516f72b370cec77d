"""The commands as papers state their problems: nothing is built yet, and one day is all.

A test that calls these can take its figures from a paper or from a hand calculation. Its own study
may still choose another basis or standard.
"""

from collections.abc import Mapping
from pathlib import Path

import standpipe
from standpipe.core.spec.study import flatten
from standpipe.core.study_file import read_study_file

SETTINGS = {"finance.basis": "new", "service.standard": "none"}
ARGUMENTS = [f"--set={key}={value}" for key, value in SETTINGS.items()]


def __getattr__(name):
    command = getattr(standpipe, name)

    def function(network, study=None, *, settings=None, **more):
        is_file = not (study is None or isinstance(study, Mapping))
        given = read_study_file(Path(study), []) if is_file else dict(flatten(study or {}))
        rest = {key: value for key, value in SETTINGS.items() if key not in given}
        return command(network, study, settings=rest | (settings or {}), **more)

    return function
