"""Runs the engine from this folder, whatever the folder is called, with nothing installed.

The plugin starts it as `python -I launch.py COMMAND ...`. Each worker process runs it first too.
"""

import importlib.util
import os
import signal
import sys
import threading
import time
from pathlib import Path


def _import_as_standpipe() -> None:
    root = Path(__file__).resolve().parents[1]
    spec = importlib.util.spec_from_file_location("standpipe", root / "__init__.py")
    if spec is None or spec.loader is None:
        raise ImportError(f"{root} is not a Standpipe folder")
    sys.modules["standpipe"] = package = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)


def _become_worker(parent_pid: int) -> None:
    """Ctrl-C is for the parent to handle; and a parent that is killed must leave no worker."""

    def watch() -> None:
        if sys.platform == "win32":
            import _winapi

            parent = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, parent_pid)
            _winapi.WaitForSingleObject(parent, _winapi.INFINITE)
        else:
            while os.getppid() == parent_pid:
                time.sleep(0.2)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


if __name__ == "__worker__":
    _import_as_standpipe()
    _become_worker(globals()["PARENT_PID"])
elif __name__ == "__main__":
    _import_as_standpipe()
    importlib.import_module("standpipe.core.cli.main").main()
