"""Has the warm engine read the layers while the user is still drawing a scenario."""

from __future__ import annotations

import shutil
import tempfile
from contextlib import suppress
from pathlib import Path

from ...core.spec.declared import METHODS
from ..background import BackgroundRun
from ..engine.environment import engine_python
from ..network import Network
from ..result import Refusal

_MOST_PIPES = 20_000  # with more, the reading would hold up whatever is asked next


def read_ahead(network: Network) -> None:
    """It is a run that is stopped at once: the engine heeds that when it has read the network."""
    study, pipes = network.study, network.layers().get("pipes")
    is_wanted = METHODS[study.command].tries and pipes and pipes.featureCount() <= _MOST_PIPES
    if not (is_wanted and engine_python()) or BackgroundRun.is_any_running():
        return
    with suppress(Refusal, OSError):  # a run says why
        parameters, settings = network.for_a_run()
        folder = Path(tempfile.mkdtemp(prefix="standpipe-"))
        study.export(file := folder / "study.toml", settings)
        parameters |= {"STUDY": str(file), "LOAD": False, "OUTPUT": str(folder / "out")}
        job = BackgroundRun(f"standpipe:{study.command}", parameters)
        job.ended.connect(lambda *_: shutil.rmtree(folder, ignore_errors=True))
        job.start()
        job.cancel()
