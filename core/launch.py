"""Runs the engine from this folder, whatever the folder is called, with nothing installed.

The plugin starts it as `python -I launch.py serve`. Each worker process runs it too.
"""

import importlib.util
import signal
import sys
from pathlib import Path


def _import_as_standpipe() -> None:
    root = Path(__file__).resolve().parents[1]
    spec = importlib.util.spec_from_file_location("standpipe", root / "__init__.py")
    if spec is None or spec.loader is None:
        raise ImportError(f"{root} is not a Standpipe folder")
    sys.modules["standpipe"] = package = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)


if __name__ == "__worker__":
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    _import_as_standpipe()
    importlib.import_module("standpipe.core.cli.deferring").defer_unused_wntr()
    importlib.import_module("standpipe.core.search.serving").serve(*globals()["ARGUMENTS"])
elif __name__ == "__main__":
    _import_as_standpipe()
    importlib.import_module("standpipe.core.cli.main").main()
