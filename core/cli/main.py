"""standpipe COMMAND NETWORK [--config STUDY.toml] [--set table.key=VALUE]... --out DIR"""

from __future__ import annotations

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from pathlib import Path

import click

from ..search.monitor import Monitor
from ..spec import VERSION
from ..spec.commands import (
    EXIT_CANCELLED,
    EXIT_DONE,
    EXIT_FAILED,
    EXIT_LIMITS_MISSED,
    EXIT_OUT_OF_TIME,
    EXIT_REFUSED,
)
from ..spec.declared import METHODS
from ..spec.method import Method
from ..spec.problems import InputError, Problem
from ..study_file import read_assignments
from ..user_files import read_sheet
from .deferring import defer_unused_wntr
from .events import Events
from .terminal import Terminal

_PATH = click.Path(path_type=Path, readable=False)  # the engine says what is wrong with a path
_LARGE_MODEL_BYTES = 50_000  # about 500 junctions


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="standpipe")
def standpipe() -> None:
    """Where a water network's tank should go, which pipes to lay, and what it costs a year.

    Exit status: 0 done; 2 input refused; 3 no design meets every limit; 4 none that does was
    found in time.
    """


def _add_command(method: Method) -> None:
    @standpipe.command(
        method.name,
        short_help=f"{method.title}.",
        help=f"{method.help}\n\nNETWORK is an .inp file, or a file or folder of layers.",
    )
    @click.argument("network", type=_PATH)
    @click.option("--config", type=_PATH, metavar="STUDY.toml", help="A file of settings.")
    @click.option(
        "--set",
        "assignments",
        multiple=True,
        metavar="table.key=VALUE",
        help="One setting, over the file's. May be repeated.",
    )
    @click.option(
        "--out",
        type=_PATH,
        metavar="DIR",
        required=method.needs_folder,
        help="The folder for the four result files.",
    )
    @click.pass_obj
    def callback(
        events: Events | None,
        network: Path,
        config: Path | None,
        assignments: tuple[str, ...],
        out: Path | None,
    ) -> None:
        sys.exit(_run(method, network, config, assignments, out, events or Terminal()))


@contextmanager
def _lasting() -> Iterator[None]:
    """A context whose objects stay to the end, so that Python never looks for garbage in them."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def _first_worker(method: Method, network: Path) -> AbstractContextManager[None]:
    """For a large model, a worker that starts on another core while the libraries are imported."""
    is_large = False
    with suppress(OSError):  # the engine says what is wrong with a path
        is_large = network.suffix.lower() == ".inp" and network.stat().st_size > _LARGE_MODEL_BYTES
    if not (method.solvers and is_large) or "wntr" in sys.modules:
        return nullcontext()
    from ..search.process import started_ahead  # which --help does not need

    return started_ahead(tuple(f"standpipe.core.methods.{name}" for name in method.solvers))


def _run(
    method: Method,
    network: Path,
    config: Path | None,
    assignments: tuple[str, ...],
    out: Path | None,
    display: Events | Terminal,
) -> int:
    monitor = Monitor(display.progress, display.stop)
    try:
        with display, _first_worker(method, network):
            monitor.report("reading")
            with nullcontext() if display.memory else _lasting():
                from ..api import run  # it takes seconds, which --help should not

            problems: list[Problem] = []
            settings = read_assignments(assignments, problems)
            result = run(
                method.name, network, config, settings, out, monitor, problems, display.memory
            )
    except InputError as error:
        display.refused(error.problems)
        return EXIT_REFUSED
    except KeyboardInterrupt:
        display.failed("Stopped before there was a result. Nothing was written.")
        return EXIT_CANCELLED
    except Exception as error:
        if os.environ.get("STANDPIPE_DEBUG"):
            raise
        display.failed(
            f"Standpipe failed, and nothing was written: {type(error).__name__}: {error}. "
            "Set STANDPIPE_DEBUG=1 to see where."
        )
        return EXIT_FAILED
    display.done(result, out)
    if result.summary["feasible"] or not method.designs:
        return EXIT_DONE
    return EXIT_OUT_OF_TIME if result.summary["out_of_time"] else EXIT_LIMITS_MISSED


for _command in METHODS.values():
    _add_command(_command)


@standpipe.command("web-page", short_help="Make a web page of a result.")
@click.argument("results", type=_PATH)
@click.option("--out", type=_PATH, metavar="FILE.html", required=True, help="The file to write.")
@click.option("--title", default="Water network study", help="What heads the page.")
def _web_page(results: Path, out: Path, title: str) -> None:
    """Write the report as one HTML file that opens offline, with a map that pans and zooms.

    RESULTS is the folder that a command wrote.
    """
    from ..results.page import web_page  # pandas is slow to import

    try:
        web_page(results, out, title=title)
    except InputError as error:
        Terminal().refused(error.problems)
        sys.exit(EXIT_REFUSED)
    click.echo(f"The page is {out.absolute()}")


@standpipe.command("read-table", hidden=True)
@click.argument("table", type=_PATH)
@click.pass_obj
def _read_table(events: Events, table: Path) -> None:
    """Reads a CSV file or a workbook for the dock, so that it and a run read it alike."""
    problems: list[Problem] = []
    if (sheet := read_sheet(table, problems)) is None:
        events.refused(problems)
    else:
        events.table_read(sheet, problems)


@standpipe.command("serve", hidden=True)
def _serve() -> None:
    """Runs the plugin's commands, one after another."""
    with _lasting():
        from .warm import load_libraries, serve

        load_libraries()

    def run(arguments: list[str], events: Events) -> object:
        try:
            return standpipe.main(arguments, "standpipe", standalone_mode=False, obj=events)
        except SystemExit as end:
            return end.code

    serve(run)


def main() -> None:
    gc.set_threshold(300_000, 3, 3)  # a large model is millions of objects, and few are garbage
    defer_unused_wntr()
    try:
        standpipe(prog_name="standpipe")
    finally:
        gc.freeze()  # or Python would go through them all again as it exits
