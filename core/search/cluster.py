"""Sends tasks to a dask.distributed cluster, and says what is wrong if that fails."""

from __future__ import annotations

import logging
import re
import sys
import threading
import time
import uuid
import warnings
from collections.abc import Callable
from contextlib import ExitStack, suppress
from typing import Any

from ..spec.problems import InputError, problem
from . import cluster_worker
from .tasks import Part, Task

_KEY = "search.scheduler"
_CONNECT_S = 5.0  # and as long again for a first worker
_ANSWER_S = 60.0  # for the scheduler to answer, and for workers to come back when all are gone
_POLL_S = 0.2
_HEADCOUNT_EVERY_S = 2.0
_MOST_DEATHS = 3  # times that Dask may give a task up, each after several of its workers died


class Cluster:
    """A Dask cluster that runs tasks in place of this machine's processes."""

    def __init__(self, address: str) -> None:
        """Reach it and check its workers, or raise InputError."""
        self.failure: InputError | None = None  # once it has failed, every task does
        self._address = address
        self._closed = threading.Event()
        self._counting = threading.Lock()
        try:
            import distributed  # an extra, and slow to import
        except ImportError:
            raise self._error("dask_missing", python=sys.executable) from None
        self._dask = distributed
        with ExitStack() as stack:
            # Dask logs tracebacks of the failures that are put in plain words here.
            for log in map(logging.getLogger, ("distributed", "distributed.client")):
                stack.callback(log.setLevel, log.level)
                log.setLevel(logging.CRITICAL)
            self._connect(stack)
            self.threads = self._check_workers()
            self._connection = stack.pop_all()
        # Enough to hide the way there and back, and to feed workers that join later.
        self.tasks_at_once = min(max(4 * self.threads, 64), 2048)
        self._counted_at = self._manned_at = time.monotonic()

    def run(self, task: Task, recipe: bytes, cancelled: threading.Event) -> list[Part]:
        """The task's parts. Its recipe is sent only if its worker turns out to lack it.

        It is not tied to that worker, as Dask may strand a task whose chosen worker has died.
        """
        deaths, with_recipe = 0, False
        while not (cancelled.is_set() or self._closed.is_set()):
            if self.failure is not None:
                raise self.failure
            wanted = cluster_worker.versions()
            call = cluster_worker.run, wanted, recipe if with_recipe else None, *task
            try:
                answer = self._answer(call, cancelled)
            except self._dask.KilledWorker:
                if (deaths := deaths + 1) >= _MOST_DEATHS:
                    self.failure = self._error("cluster_dying")
                continue
            except ChildProcessError:
                self.failure = self._error("cluster_dying")
                continue
            except Exception as error:
                if not self._closed.is_set():
                    self.failure = self.failure or self._explained(error, "cluster_lost")
                continue
            if answer is not None:
                return list(answer)
            with_recipe = True
        return []

    def close(self) -> None:
        self._closed.set()
        with self._connection, suppress(Exception):
            if self._client.status == "running":
                self._on_workers(cluster_worker.rest, _CONNECT_S)

    def _connect(self, stack: ExitStack) -> None:
        try:
            with warnings.catch_warnings(action="ignore"):  # of versions, which are checked next
                self._client = self._dask.Client(
                    self._address, timeout=_CONNECT_S, set_as_default=False
                )
        except Exception as error:  # of many kinds, by what is wrong with the address
            raise self._explained(error, "cluster_unreachable") from error
        stack.callback(self._disconnect)

    def _disconnect(self) -> None:
        with suppress(Exception):  # the scheduler may be gone
            self._client.close(timeout=_CONNECT_S)

    def _check_workers(self) -> int:
        deadline = time.monotonic() + _CONNECT_S
        try:
            # It reads each task before passing it on, so it needs Standpipe too.
            of_scheduler = self._client.run_on_scheduler(cluster_worker.versions)
            while not (threads := self._count_threads()) and time.monotonic() < deadline:
                time.sleep(_POLL_S)
            versions = self._on_workers(cluster_worker.versions, _ANSWER_S)
        except Exception as error:
            raise self._explained(error, "cluster_unreachable") from error
        if not threads:
            raise self._error("cluster_empty")
        for theirs in (*versions.values(), of_scheduler):
            if isinstance(theirs, OSError):
                continue  # it has just died; every task checks its worker again
            if isinstance(theirs, Exception):
                raise self._explained(theirs, "cluster_unreachable")
            if theirs != cluster_worker.versions():
                raise self._other_version(theirs)
        return threads

    def _count_threads(self) -> int:
        return sum(self._client.nthreads(callback_timeout=_ANSWER_S).values())

    def _on_workers(self, function: Callable[[], Any], limit_s: float) -> dict[str, Any]:
        return dict(self._client.run(function, on_error="return", callback_timeout=limit_s))

    def _answer(self, call: tuple[Any, ...], cancelled: threading.Event) -> Any:
        """The task's result, or None if it is no longer wanted."""
        future = self._client.submit(*call, key=f"standpipe-{uuid.uuid4().hex}")
        try:
            ended = threading.Event()
            future.add_done_callback(lambda _: ended.set())
            while not (cancelled.is_set() or self._closed.is_set() or self.failure):
                if ended.wait(_POLL_S):
                    with suppress(TimeoutError):  # its worker died with it, so it is being redone
                        return future.result(timeout=_CONNECT_S)
                self._check_manned()
        finally:
            future.release()
        return None

    def _check_manned(self) -> None:
        """Fails if the workers stay away, as Dask itself would wait for them for ever."""
        if not self._counting.acquire(blocking=False):
            return
        try:
            now = time.monotonic()
            if now - self._counted_at < _HEADCOUNT_EVERY_S:
                return
            was_watched, self._counted_at = now - self._counted_at < _ANSWER_S, now
            if self._count_threads() or not was_watched:
                self._manned_at = now
            elif now - self._manned_at > _ANSWER_S:
                self.failure = self._error("cluster_empty")
        finally:
            self._counting.release()

    def _explained(self, error: Exception, otherwise: str) -> InputError:
        if isinstance(error, cluster_worker.OtherVersion):
            return self._other_version(error.args[0])
        # Of a function that a worker could not import, Dask passes on only the error's text.
        if missing := re.search(r"No module named '([\w.]+)'", str(error)):
            return self._error("cluster_lacks", package=missing[1])
        reason = str(error).strip().partition("\n")[0].rstrip(".") or type(error).__name__
        return self._error(otherwise, reason=reason)

    def _other_version(self, theirs: str) -> InputError:
        return self._error("cluster_version", theirs=theirs, ours=cluster_worker.versions())

    def _error(self, code: str, **values: Any) -> InputError:
        return InputError([problem(code, _KEY, address=self._address, **values)])
