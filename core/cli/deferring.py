"""Puts off the parts of WNTR that the engine does not use.

That saves a quarter of the CPU time of a small command (0.7 s of 2.5 s for `check` on the example
town), and where WNTR has no wheel they are not built at all.
"""

from __future__ import annotations

import sys
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec, module_from_spec
from typing import Any

_UNUSED = ("extensions", "gis", "graphics", "library", "metrics", "morph", "scenario", "sim")


def defer_unused_wntr() -> None:
    """Each part still loads as soon as anything is asked of it."""
    if "wntr" in sys.modules or (package := find_spec("wntr")) is None:
        return
    for name in _UNUSED:
        if spec := PathFinder.find_spec(f"wntr.{name}", package.submodule_search_locations):
            _defer(spec)


def _defer(spec: ModuleSpec) -> None:
    module = sys.modules[spec.name] = module_from_spec(spec)

    def load(attribute: str) -> Any:
        del vars(module)["__getattr__"]
        if spec.loader is not None:
            spec.loader.exec_module(module)
        return getattr(module, attribute)

    vars(module)["__getattr__"] = load
