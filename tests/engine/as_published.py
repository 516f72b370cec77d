"""The commands as papers state their problems: nothing is built yet, and one day is all.

A test that calls these can take its figures from a paper or from a hand calculation. Its own study
may still choose another basis or standard.
"""

import tomllib
from collections.abc import Mapping
from pathlib import Path

import standpipe
from standpipe.core.spec.study import flatten

SETTINGS = {"finance.basis": "new", "service.standard": "none"}
ARGUMENTS = [f"--set={key}={value}" for key, value in SETTINGS.items()]


def __getattr__(name):
    command = getattr(standpipe, name)

    def function(network, study=None, *, settings=None, **more):
        is_file = not (study is None or isinstance(study, Mapping))
        given = dict(flatten(tomllib.loads(Path(study).read_text()) if is_file else study or {}))
        rest = {key: value for key, value in SETTINGS.items() if key not in given}
        return command(network, study, settings=rest | (settings or {}), **more)

    return function
