"""Carries one solve's tasks over a Dask cluster. The search keeps the tree; Dask schedules, moves and retries."""

import contextlib
import threading
import uuid
from collections.abc import Iterator
from concurrent import futures

import distributed

from cleave import _native
from cleave._run import Run

SECONDS_BETWEEN_COUNTS = 1.0
# A worker that does not answer must not hold up the result.
SECONDS_TO_PART = 0.3


class Subtrees(distributed.WorkerPlugin):  # type: ignore[misc]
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
    subtrees: Subtrees = distributed.get_worker().plugins[plugin]
    return subtrees.run(task)


class DaskCluster:
    """What src/cluster/cluster.h asks for. An error in any call stops `run`.

    No call may block, or a frozen worker or scheduler would hold up the time limit and Ctrl-C. So a steward on a
    thread of its own makes the requests that need an answer.
    """

    def __init__(self, client: distributed.Client, run: Run) -> None:
        self._client = client
        self._executor = client.get_executor(pure=False)
        self._name = f"cleave-{uuid.uuid4().hex}"
        self._unsent: dict[int, bytes] = {}
        self._tasks: dict[futures.Future[bytes], int] = {}
        self._steward: threading.Thread | None = None
        self._ready = threading.Event()  # the workers have the job
        self._closed = threading.Event()
        self._thread_count = 0
        self._run = run
        self.wait = run.guard(self._wait)

    def start(self, job: bytes) -> None:
        self._steward = threading.Thread(target=self._serve, args=[job], daemon=True)
        self._run.guard(self._steward.start)()

    def threads(self) -> int:
        return self._thread_count

    def submit(self, number: int, task: bytes) -> None:
        self._unsent[number] = task

    def close(self) -> None:
        self._closed.set()
        if self._steward and self._steward.is_alive():
            self._steward.join(SECONDS_TO_PART)

    def _wait(self, seconds: float) -> list[tuple[int, bytes]]:
        if not self._ready.wait(seconds):
            return []
        for number, task in self._unsent.items():
            self._tasks[self._executor.submit(search_subtrees, self._name, task)] = number
        self._unsent.clear()
        done = futures.wait(self._tasks, seconds, futures.FIRST_COMPLETED).done
        return [(self._tasks.pop(future), future.result()) for future in done]

    def _serve(self, job: bytes) -> None:
        self._run.guard(self._keep_count)(job)
        with contextlib.suppress(Exception):  # the cluster may be gone, and the result no longer depends on it
            self._executor.shutdown(wait=False)
            self._client.unregister_worker_plugin(self._name)

    def _keep_count(self, job: bytes) -> None:
        try:
            self._client.register_plugin(Subtrees(job), name=self._name)
            while not self._closed.is_set():
                self._thread_count = sum(self._client.nthreads().values())
                self._ready.set()
                self._closed.wait(SECONDS_BETWEEN_COUNTS)
        except Exception:
            if not self._closed.is_set():
                raise


@contextlib.contextmanager
def connect(cluster: object, run: Run) -> Iterator[DaskCluster]:
    """`cluster` is a client, or what one takes: a scheduler's address or a cluster object."""
    with contextlib.ExitStack() as stack:
        if isinstance(cluster, distributed.Client):
            client = cluster
        else:
            client = stack.enter_context(distributed.Client(cluster, set_as_default=False))
        yield stack.enter_context(contextlib.closing(DaskCluster(client, run)))
