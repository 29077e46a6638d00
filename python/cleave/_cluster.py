"""Carries one solve's tasks over a Dask cluster. The native search keeps the tree; Dask schedules and retries."""

import contextlib
import threading
import time
import uuid
from collections.abc import Iterator
from concurrent import futures

import distributed

from cleave import _native
from cleave._run import Run

SECONDS_BETWEEN_COUNTS = 1.0
# A worker that does not answer must not hold up the result.
SECONDS_TO_PART = 0.3


class Subtrees(distributed.WorkerPlugin):  # type: ignore[misc, unused-ignore]
    """The solve on one worker. As a plug-in, it also reaches the workers that join later."""

    def __init__(self, job: bytes) -> None:
        self._job = job
        self._version = _native.VERSION

    def setup(self, worker: distributed.Worker) -> None:
        self._solvers: dict[int, _native.SubtreeSolver] = {}  # by thread

    def teardown(self, worker: distributed.Worker) -> None:
        for solver in list(self._solvers.values()):
            solver.stop()
        self._solvers.clear()

    def run(self, task: bytes) -> bytes:
        if self._version != _native.VERSION:
            raise _native.InputError(f"a worker has Cleave {_native.VERSION}, but the solve runs on {self._version}")
        thread = threading.get_ident()
        solver = self._solvers.get(thread) or self._solvers.setdefault(thread, _native.SubtreeSolver(self._job))
        return solver.run(task)


def search_subtrees(plugin: str, task: bytes) -> bytes:
    subtrees: Subtrees = distributed.get_worker().plugins[plugin]  # type: ignore[assignment, unused-ignore]
    return subtrees.run(task)


class DaskCluster:
    """What src/search/cluster/cluster.h asks for. An error in any call stops `run`."""

    def __init__(self, client: distributed.Client, run: Run) -> None:
        self._client = client
        self._executor = client.get_executor(pure=False)
        self._name = f"cleave-{uuid.uuid4().hex}"
        self._tasks: dict[futures.Future[bytes], int] = {}
        self._started = False
        self._thread_count = 0
        self._next_count = 0.0
        self.start = run.guard(self._start)
        self.threads = run.guard(self._threads)
        self.submit = run.guard(self._submit)
        self.wait = run.guard(self._wait)

    def close(self) -> None:
        if self._started:
            parting = threading.Thread(target=self._part, daemon=True)
            parting.start()
            parting.join(SECONDS_TO_PART)

    def _start(self, job: bytes) -> None:
        self._started = True
        self._client.register_plugin(Subtrees(job), name=self._name)

    def _threads(self) -> int:
        if time.monotonic() >= self._next_count:
            self._thread_count = sum(self._client.nthreads().values())
            self._next_count = time.monotonic() + SECONDS_BETWEEN_COUNTS
        return self._thread_count

    def _submit(self, number: int, task: bytes) -> None:
        self._tasks[self._executor.submit(search_subtrees, self._name, task)] = number

    def _wait(self, seconds: float) -> list[tuple[int, bytes]]:
        done = futures.wait(self._tasks, seconds, futures.FIRST_COMPLETED).done
        return [(self._tasks.pop(future), future.result()) for future in done]

    def _part(self) -> None:
        with contextlib.suppress(Exception):  # the cluster may be gone, and the result no longer depends on it
            self._executor.shutdown(wait=False)
            self._client.unregister_worker_plugin(self._name)


@contextlib.contextmanager
def connect(cluster: object, run: Run) -> Iterator[DaskCluster]:
    """`cluster` is a client, or what one takes: a scheduler's address or a cluster object."""
    with contextlib.ExitStack() as stack:
        if isinstance(cluster, distributed.Client):
            client = cluster
        else:
            client = stack.enter_context(distributed.Client(cluster, set_as_default=False))
        yield stack.enter_context(contextlib.closing(DaskCluster(client, run)))
