"""Checks that every pinned package has a wheel for each system and Python: make test-wheels."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

PINS = Path(__file__).resolve().parents[1] / "ui/engine/requirements.txt"
PYTHONS = ("3.11", "3.12", "3.13")
SYSTEMS = {
    "Windows": ["win_amd64"],
    "macOS 15, Apple silicon": ["macosx_15_0_arm64"],
    "macOS 15, Intel": ["macosx_15_0_x86_64"],
    "Linux": [f"manylinux_2_{minor}_x86_64" for minor in range(17, 29)] + ["manylinux2014_x86_64"],
}


def lacking(platforms: list[str], python: str) -> list[str]:
    """pip stops at the first that it cannot find, so it is asked again without that one."""
    pins = [line for line in PINS.read_text().splitlines() if "==" in line]
    found = []
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "pip", "install", "--dry-run", "--no-deps", "--quiet"]
        command += ["--only-binary=:all:", "--target", folder, "--python-version", python]
        command += [f"--platform={each}" for each in platforms]
        while (
            done := subprocess.run([*command, *pins], capture_output=True, text=True)
        ).returncode:
            pin = next((p for p in pins if f"distribution found for {p}" in done.stderr), None)
            if pin is None:
                sys.exit(done.stderr)
            pins.remove(pin)
            found.append(pin)
    return found


if __name__ == "__main__":
    is_whole = True
    for system, platforms in SYSTEMS.items():
        for python in PYTHONS:
            missing = lacking(platforms, python)
            print(f"{system}, Python {python}: {', '.join(missing) or 'every wheel is there'}")
            is_whole = is_whole and not missing
    sys.exit(not is_whole)
