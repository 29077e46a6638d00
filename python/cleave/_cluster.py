"""Carries one solve's tasks over a Dask cluster. The search keeps the tree; Dask schedules, moves and retries.

The job, which holds the model, is itself the value of a task, on which all others depend. So Dask copies it to the
workers that need it, computes it again if it is lost, and frees it when the solve ends or its client dies.
"""

import contextlib
import threading
from collections.abc import Callable, Iterator
from concurrent import futures
from dataclasses import dataclass
from typing import Any

import distributed
from distributed.scheduler import heartbeat_interval

from cleave import _native
from cleave._run import Run

SECONDS_BETWEEN_COUNTS = 0.5
SECONDS_BETWEEN_LOOKS = 0.1
# A worker that has missed two heartbeats, and these seconds more, gets no tasks. Dask itself waits for five minutes.
SECONDS_OF_SILENCE = 2.0
# A worker that does not answer must not hold up the result.
SECONDS_TO_PART = 0.3
# Dask gives up a task once some workers were lost while it ran or merely waited on them. It gets this many more tries.
MOST_RETRIES = 3


class Subtrees:
    """The job on one worker, with the solvers that its threads have made of it."""

    def __init__(self, job: bytes, version: str) -> None:
        self._job = job
        self._version = version
        self._idle: list[_native.SubtreeSolver] = []

    def __reduce__(self) -> tuple[object, ...]:
        return Subtrees, (self._job, self._version)

    def run(self, task: bytes) -> bytes:
        if self._version != _native.VERSION:
            raise _native.InputError(f"a worker has Cleave {_native.VERSION}, but the solve runs on {self._version}")
        try:
            solver = self._idle.pop()
        except IndexError:
            solver = _native.SubtreeSolver(self._job)
        with _stopping_if_cancelled(solver) as stopped:
            result = solver.run(task)
        if not stopped.is_set():
            self._idle.append(solver)
        return result


@contextlib.contextmanager
def _stopping_if_cancelled(solver: _native.SubtreeSolver) -> Iterator[threading.Event]:
    """Dask cannot stop a running task; it only marks it."""
    worker = distributed.get_worker()
    task = worker.state.tasks[worker.get_current_task()]
    done, stopped = threading.Event(), threading.Event()

    def watch() -> None:
        while not done.wait(SECONDS_BETWEEN_LOOKS):
            if task.state == "cancelled" or worker.status.name.startswith("clos"):
                stopped.set()
                solver.stop()

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield stopped
    finally:
        done.set()
        watcher.join()


@dataclass(frozen=True)
class Census:
    threads: int  # of the workers that answer
    allowed: tuple[str, ...]  # those workers, if some others are silent; otherwise empty


def take_census(workers: dict[str, Any]) -> Census:
    """`workers` is what the scheduler knows of each, by address."""
    newest = max((worker["last_seen"] for worker in workers.values()), default=0)
    earliest = newest - SECONDS_OF_SILENCE - 2 * heartbeat_interval(len(workers))
    threads = {address: worker["nthreads"] for address, worker in workers.items() if worker["last_seen"] >= earliest}
    return Census(sum(threads.values()), tuple(sorted(threads)) if len(threads) < len(workers) else ())


class Attempt:
    """The job and its tasks, as submitted to one set of workers."""

    def __init__(self, client: distributed.Client, job: bytes, allowed: tuple[str, ...]) -> None:
        # Local functions travel as code, so the scheduler, which unpickles them, needs no Cleave.
        def cleave_job(job: bytes, version: str) -> Any:
            from cleave import _cluster

            return _cluster.Subtrees(job, version)

        def cleave_subtrees(subtrees: Any, task: bytes) -> Any:
            return subtrees.run(task)

        # With `allow_other_workers`, Dask would move tasks to a silent worker, since it looks idle.
        placement = {"workers": list(allowed)} if allowed else {}
        submit: Any = client.submit
        self.allowed = allowed
        self.numbers: dict[futures.Future[bytes], int] = {}
        self._job = submit(cleave_job, job, _native.VERSION, pure=False, **placement)
        self._search: Callable[..., bytes] = cleave_subtrees
        self._executor = client.get_executor(pure=False, **placement)

    def submit(self, number: int, task: bytes) -> None:
        self.numbers[self._executor.submit(self._search, self._job, task)] = number

    def cancel(self) -> None:
        """Waits for the scheduler."""
        self._executor.shutdown(wait=False)
        self._job.release()


class DaskCluster:
    """What the solver asks of a cluster. An error in any call stops `run`.

    No call may block, or a frozen worker or scheduler would hold up the time limit and Ctrl-C. So a steward on a
    thread of its own makes the requests that need an answer.
    """

    def __init__(self, client: distributed.Client, run: Run) -> None:
        self._client = client
        self._job = b""
        self._open: dict[int, bytes] = {}  # the tasks without a result
        self._retries = 0
        self._attempt: Attempt | None = None
        self._abandoned: list[Attempt] = []
        self._steward: threading.Thread | None = None
        self._census = Census(0, ())
        self._counted = threading.Event()
        self._closed = threading.Event()
        self._run = run
        self.wait = run.guard(self._wait)

    def start(self, job: bytes) -> None:
        self._job = job
        self._steward = threading.Thread(target=self._serve, daemon=True)
        self._run.guard(self._steward.start)()

    def threads(self) -> int:
        return self._census.threads

    def submit(self, number: int, task: bytes) -> None:
        self._open[number] = task

    def close(self) -> None:
        self._abandon()
        self._closed.set()
        if self._steward and self._steward.is_alive():
            self._steward.join(SECONDS_TO_PART)

    def _abandon(self) -> None:
        if self._attempt:
            self._abandoned.append(self._attempt)
        self._attempt = None

    def _wait(self, seconds: float) -> list[tuple[int, bytes]]:
        if not self._counted.wait(seconds):
            return []
        allowed = self._census.allowed
        if self._attempt is None or self._attempt.allowed != allowed:
            # A silent worker may hold the only copy of the job, so all is submitted afresh.
            self._abandon()
            self._attempt = Attempt(self._client, self._job, allowed)
        attempt = self._attempt
        for number in sorted(self._open.keys() - attempt.numbers.values()):
            attempt.submit(number, self._open[number])
        done = futures.wait(attempt.numbers, seconds, futures.FIRST_COMPLETED).done
        try:
            results = [(attempt.numbers.pop(future), future.result()) for future in done]
        except distributed.KilledWorker:
            self._retries += 1
            if self._retries > MOST_RETRIES:
                raise
            self._abandon()
            return []
        for number, _ in results:
            del self._open[number]
        return results

    def _serve(self) -> None:
        self._run.guard(self._keep_count)()
        self._closed.wait()
        self._cancel_abandoned()

    def _keep_count(self) -> None:
        try:
            while not self._closed.is_set():
                self._census = take_census(self._ask_for_workers())
                self._counted.set()
                self._cancel_abandoned()
                self._closed.wait(SECONDS_BETWEEN_COUNTS)
        except Exception:
            if not self._closed.is_set():
                raise

    def _ask_for_workers(self) -> Any:
        # `Client.scheduler_info` would hide a lost connection.
        client: Any = self._client
        return client.sync(client.scheduler.identity, n_workers=-1)["workers"]

    def _cancel_abandoned(self) -> None:
        while self._abandoned:
            with contextlib.suppress(Exception):  # the cluster may be gone, and the result does not depend on this
                self._abandoned.pop().cancel()


@contextlib.contextmanager
def connect(cluster: object, run: Run) -> Iterator[DaskCluster]:
    """`cluster` is a client, or what one takes: a scheduler's address or a cluster object."""
    with contextlib.ExitStack() as stack:
        if isinstance(cluster, distributed.Client):
            client = cluster
        else:
            client = stack.enter_context(distributed.Client(cluster, set_as_default=False))
        yield stack.enter_context(contextlib.closing(DaskCluster(client, run)))
