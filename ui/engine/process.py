"""Runs a program outside QGIS's own Python, and reads its output as it comes."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsApplication, QgsFeedback
from qgis.PyQt.QtCore import QProcess, QProcessEnvironment

# QGIS sets these for its own Python, GDAL and PROJ. In another Python they load the wrong ones.
_QGIS_VARIABLES = ("PYTHON", "PROJ_", "GDAL_", "QT_", "VIRTUAL_ENV", "__PYVENV")
_POLL_MS = 100


@dataclass(frozen=True)
class Finished:
    """How a program ended, and the last that it wrote."""

    ok: bool
    last_lines: str


def _environment(variables: Mapping[str, str]) -> QProcessEnvironment:
    environment = QProcessEnvironment.systemEnvironment()
    for name in environment.keys():  # noqa: SIM118 (it is not a dict)
        if name.upper().startswith(_QGIS_VARIABLES):
            environment.remove(name)
    if os.name == "nt":  # where PATH also finds libraries
        qgis = Path(QgsApplication.prefixPath())
        paths = environment.value("PATH").split(os.pathsep)
        kept = (path for path in paths if qgis not in (Path(path), *Path(path).parents))
        environment.insert("PATH", os.pathsep.join(kept))
    for name, value in variables.items():
        environment.insert(name, value)
    return environment


def start_program(
    command: Sequence[str | Path], variables: Mapping[str, str] | None = None, folder: str = ""
) -> QProcess:
    """Only the thread that calls this may use the process."""
    process = QProcess()
    process.setProcessEnvironment(_environment(variables or {}))
    process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
    process.setWorkingDirectory(folder)
    process.start(str(command[0]), [str(argument) for argument in command[1:]])
    return process


class Output:
    """What a process writes, a whole line at a time."""

    def __init__(self, process: QProcess) -> None:
        self._process, self._unread = process, b""
        self.is_open = True

    def lines(self) -> list[str]:
        """Those that have come since the last call, but for blank ones."""
        self.is_open = self._process.state() != QProcess.ProcessState.NotRunning
        read = bytes(self._process.readAllStandardOutput()) + (b"" if self.is_open else b"\n")
        *lines, self._unread = (self._unread + read).split(b"\n")
        return list(filter(None, (raw.decode(errors="replace").strip() for raw in lines)))


def run_program(
    command: Sequence[str | Path],
    feedback: QgsFeedback,
    on_line: Callable[[str], object] | None = None,
    on_wait: Callable[[], object] | None = None,
    variables: Mapping[str, str] | None = None,
) -> Finished:
    """Blocks, so call it off the main thread. On cancel the program is killed."""
    process = start_program(command, variables)
    if not process.waitForStarted():
        return Finished(False, process.errorString())
    last_lines: deque[str] = deque(maxlen=8)
    output = Output(process)
    try:
        while output.is_open:
            process.waitForFinished(_POLL_MS)
            for line in output.lines():
                if not (on_line and on_line(line)):  # true of a line that it has dealt with
                    last_lines.append(line[:500])
            if on_wait:
                on_wait()
            if feedback.isCanceled():
                process.kill()
    finally:
        if output.is_open:
            process.kill()
            process.waitForFinished()
    ok = process.exitStatus() == QProcess.ExitStatus.NormalExit and process.exitCode() == 0
    return Finished(ok, "\n".join(last_lines))
