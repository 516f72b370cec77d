"""The Python API. The command line, and through it the plugin, take this same path."""

from __future__ import annotations

import os
import threading
import time
from collections.abc import Callable, Iterable, Mapping
from contextlib import nullcontext
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

import pandas as pd
from wntr.network import WaterNetworkModel

from .answer import Outcome
from .context import Context
from .costs.catalogue import BUILT_IN, read_catalogue
from .design.basis import with_basis
from .design.first_pump import size_first_pump
from .design.pipe_prices import network_prices
from .design.scenarios.premise import Premise, premise_of
from .network.demand import raise_demand
from .network.loading import load_network
from .network.origin import located
from .network.plausibility import doubts, misfit_roughness
from .network.soundness import impossible_curves, unsound_plant
from .results.files import result_files
from .results.folder import check_folder, publish
from .results.layers import result_layers
from .results.summary import summarise
from .resuming import open_checkpoint
from .runner import run_method
from .search.monitor import Monitor, Progress
from .spec.declared import METHODS
from .spec.problems import InputError, Problem, has_errors, in_units, problem, worst_first
from .spec.settings import settings_of
from .spec.study import checked_study, flatten
from .stored_study import stored_settings, study_rows, without_lost_ids
from .study_file import named_files, read_study_file, with_hourly_tables

if TYPE_CHECKING:
    from .cli.memory import Memory

PathLike = str | os.PathLike[str]


@dataclass(frozen=True)
class Result:
    """What a command returns."""

    network: WaterNetworkModel  # what network.inp holds
    summary: dict[str, Any]  # what summary.json holds
    layers: dict[str, pd.DataFrame]  # what result.gpkg holds


def run(
    command: str,
    network: WaterNetworkModel | PathLike,
    study_source: Mapping[str, Any] | PathLike | None,
    settings: Mapping[str, Any],
    out: PathLike | None,
    monitor: Monitor,
    known_problems: Iterable[Problem] = (),
    memory: Memory | None = None,
) -> Result:
    problems = list(known_problems)
    monitor.report("reading")
    if study_source is None or isinstance(study_source, Mapping):
        values = dict(flatten(study_source or {}))
    else:
        values = read_study_file(Path(study_source), problems)
    values |= flatten(settings)
    values = {k: os.fspath(v) if isinstance(v, os.PathLike) else v for k, v in values.items()}
    inputs = named_files(values)
    source = network if isinstance(network, WaterNetworkModel) else Path(network)
    stored = stored_settings(source, values, command, problems) if isinstance(source, Path) else {}
    study = checked_study(with_hourly_tables(stored | values, problems), problems)
    catalogue_path = study.pipes.catalogue
    catalogue = read_catalogue(Path(catalogue_path), problems) if catalogue_path else BUILT_IN
    if out is not None:
        problems += check_folder(
            Path(out), [source, *inputs] if isinstance(source, Path) else inputs
        )
    wn = (memory.load_network if memory else load_network)(source, study, problems)
    if wn is not None:
        found = [*doubts(wn, study), *impossible_curves(wn)]
        found += unsound_plant(wn, is_fatal=METHODS[command].designs or command == "check")
        if "pipes.roughness" in settings_of(command) and catalogue is not None:
            found += misfit_roughness(wn, study, catalogue.products)
        problems += [located(each, wn) for each in found]
    if wn is None or catalogue is None or has_errors(problems):
        raise InputError(in_units(problems, study.report.units))
    monitor.cancel_if_stopped()
    study = stated = without_lost_ids(study, stored, wn, problems)
    if "finance.basis" in settings_of(command):
        study = with_basis(study, wn, problems)

    with monitor.stopping_on_interrupt():
        try:
            if "demand.peak_day_factor" in settings_of(command):
                study = raise_demand(wn, study, problems)
            prices = network_prices(wn, study, catalogue, problems)
            problems += [located(each, wn) for each in size_first_pump(wn, study)]
            as_read, premise = wn, premise_of(command, wn, prices, problems)
            wn = premise.network if premise else wn
            checkpoint = open_checkpoint(command, wn, prices, None if out is None else Path(out))
            context = Context(METHODS[command], wn, prices, replace(monitor, checkpoint=checkpoint))
            with memory.lending(context) if memory else nullcontext():
                outcome = run_method(context)
            outcome = _with_premise(outcome, premise, as_read) if premise else outcome
        except InputError as error:  # a doubt about the input may be its cause
            refusals = [*(located(each, wn) for each in error.problems), *problems]
            raise InputError(in_units(refusals, study.report.units)) from error
        if checkpoint and checkpoint.has_resumed:
            problems.append(problem("search_resumed", str(checkpoint.path)))
        problems += [located(each, outcome.model) for each in outcome.problems]
        problems = worst_first(in_units(problems, study.report.units))
        monitor.report("writing")
        # A comparison is stopped for a newer edit, which should not wait for its files.
        give_up = monitor.cancel_if_stopped if outcome.method.tries else bool
        layers = result_layers(outcome, problems, list(study_rows(stated, outcome)))
        summary = summarise(outcome, problems, time.monotonic() - monitor.started_s)
        if out is not None:
            give_up()
            files = result_files(
                outcome.inp_text, layers, summary, outcome.answer.surface, outcome.answer.files
            )
            give_up()
            publish(files, Path(out))
        if checkpoint and monitor.stopped and study.search.checkpoint:
            checkpoint.write()
        elif checkpoint:
            checkpoint.remove()
    return Result(outcome.model, summary, layers)


def _with_premise(outcome: Outcome, premise: Premise, as_read: WaterNetworkModel) -> Outcome:
    """The outcome, which says what scenario it is of. The user's layers lack that too."""
    answer, verdict = outcome.answer, outcome.answer.verdict
    verdict = replace(verdict, sequels=(*verdict.sequels, premise.sequel))
    answer = replace(
        answer, verdict=verdict, summary=answer.summary | {"scenario": premise.summary}
    )
    return replace(outcome, answer=answer, edited=None if outcome.edited is None else as_read)


class CommandFunction(Protocol):
    """A command as a function of the API."""

    def __call__(
        self,
        network: WaterNetworkModel | PathLike,
        study: Mapping[str, Any] | PathLike | None = None,
        *,
        settings: Mapping[str, Any] | None = None,
        out: PathLike | None = None,
        progress: Callable[[Progress], object] | None = None,
        stop: threading.Event | None = None,
    ) -> Result: ...


_ARGUMENTS = """

network: a WaterNetworkModel, which is not changed, or the path of an .inp file, a file of layers
    or a folder of layers.
study: the path of a study file, or its settings as a dictionary. A study that the network carries
    gives the settings that this does not.
settings: settings that override the study's, such as {"search.seconds": 60}.
out: a folder for the four result files. Without it, nothing is written.
progress: called with an object that has `stage`, `done`, `best_tae`, `estimate_tae` and
    `first_map`. An estimate is of a design that has yet to pass, and the answer may cost more.
stop: set it, or press Ctrl-C, to end a search with the best design so far.

Raises InputError, which lists every problem, if the input is refused.
"""


@cache
def function_of(name: str) -> CommandFunction:
    """The function that runs a declared command."""

    def function(
        network: WaterNetworkModel | PathLike,
        study: Mapping[str, Any] | PathLike | None = None,
        *,
        settings: Mapping[str, Any] | None = None,
        out: PathLike | None = None,
        progress: Callable[[Progress], object] | None = None,
        stop: threading.Event | None = None,
    ) -> Result:
        monitor = Monitor(progress, stop or threading.Event())
        return run(name, network, study, settings or {}, out, monitor)

    function.__name__ = function.__qualname__ = METHODS[name].identifier
    function.__doc__ = METHODS[name].help + _ARGUMENTS
    return function
