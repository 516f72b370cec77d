"""Evaluators for workers to run, some of which end badly. Workers import this, so it stays light."""

import ctypes
import os
import sys
import tempfile
import time
from pathlib import Path

from standpipe.core.hydraulics.simulator import Simulator
from standpipe.core.methods.siting.resizer import Resizer
from standpipe.core.methods.siting.solver import DirectSolver
from standpipe.core.spec.problems import InputError, problem


def crash():
    os.kill(os.getpid(), 9)  # SIGKILL, or on Windows an exit status


class Sums:
    """It leaves word of what it does in a folder."""

    def __init__(self, folder):
        self.folder = folder
        self.note("built")

    def close(self):
        pass

    def note(self, name):
        with Path(self.folder, name).open("a") as file:
            file.write(f"{os.getpid()}\n")

    def square(self, number, fate=""):
        is_first = fate and not Path(self.folder, fate).exists()
        if fate:
            self.note(fate)
        if fate == "crash" or (fate == "crash once" and is_first):
            crash()
        if fate == "hang" and sys.platform == "win32":
            ctypes.PyDLL("kernel32").Sleep(3_600_000)
        elif fate == "hang":
            ctypes.PyDLL(None).sleep(3600)  # with the GIL held, as EPANET would
        if fate == "refuse":
            raise InputError([problem("demand_missing")])
        while fate == "wait" and not Path(self.folder, "go").exists():
            time.sleep(0.01)
        return number**2

    def pid(self):
        return os.getpid()

    def packages(self):
        return set(sys.modules)


class Day:
    def __init__(self, inp_text):
        self.project = Simulator(inp_text)

    def close(self):
        self.project.close()

    def run(self):
        self.project.run()


class DiesWithAFileOpen(Sums):
    def __init__(self, recipe):
        folder, parent_pid = recipe
        super().__init__(folder)
        with tempfile.TemporaryDirectory():
            if os.getpid() != parent_pid:
                crash()


class CrashesAtJ3:
    def design(self, site, *arguments, **options):
        if site is not None and site.node == "J3":
            crash()
        return super().design(site, *arguments, **options)


class CrashingSolver(CrashesAtJ3, DirectSolver):
    pass


class CrashingResizer(CrashesAtJ3, Resizer):
    pass
