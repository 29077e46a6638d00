"""Hands the runs to Dask, which schedules them, moves the models and repeats the runs of a lost worker."""

import contextlib
import logging
import sys
import uuid
from collections import Counter
from collections.abc import Generator, Iterator
from typing import Any

import cloudpickle
import dask
import distributed

from . import process
from .errors import InputError
from .instances import Instance
from .plan import Plan
from .runs import Key, Run

# A run is a crash once this many workers were lost while it was running on them.
_MOST_STARTS = 3
# No web pages, and little of the monitoring that would take time from the runs.
_LOCAL_CONFIGURATION = {
    "distributed.scheduler.http.routes": [],
    "distributed.worker.http.routes": [],
    "distributed.worker.profile.enabled": False,
    "distributed.worker.memory.monitor-interval": "10s",
    "distributed.scheduler.work-stealing": False,
    "distributed.admin.tick.interval": "1s",
    "distributed.admin.system-monitor.interval": "10s",
    "distributed.admin.system-monitor.gil.enabled": False,
}


@contextlib.contextmanager
def _local_cluster(jobs: int) -> Iterator[Any]:
    """Each run is a process already, so the threads of one worker are enough to watch them."""
    security = distributed.Security()
    with (
        dask.config.set(_LOCAL_CONFIGURATION),
        distributed.LocalCluster(
            n_workers=1,
            threads_per_worker=jobs,
            processes=False,
            memory_limit=0,
            host="127.0.0.1",
            protocol="tls://" if security.require_encryption else "tcp://",
            security=security,
            dashboard_address="127.0.0.1:0",
            scheduler_kwargs={"dashboard": False},
            silence_logs=logging.CRITICAL,
        ) as cluster,
    ):
        yield cluster


@contextlib.contextmanager
def connect(address: str | None, jobs: int) -> Iterator[Any]:
    """A client of the cluster at `address`, or of a new one on loopback. TLS comes from Dask's configuration."""
    with contextlib.ExitStack() as stack:
        try:
            client = stack.enter_context(distributed.Client(address or stack.enter_context(_local_cluster(jobs))))
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            raise InputError(f"cannot use the cluster {address or 'on this machine'}: {error}") from None
        if not client.nthreads():
            print(f"Waiting for a worker to join {address}", file=sys.stderr)
        yield client


def _job(key: Key, plan: Plan, solver: str) -> process.Job:
    arguments = [*plan.arguments(key.setting), f"--seed={key.seed}", *(["--root-only"] if key.stage == "root" else [])]
    # The margins let the solver stop by itself, and keep its bound.
    return process.Job(solver, arguments, 1.1 * plan.time_limit + 5, 1.25 * plan.memory_limit + 100)


def _submit(
    client: distributed.Client,
    keys: list[Key],
    instances: dict[str, Instance],
    jobs: dict[Key, process.Job],
    topic: str,
) -> dict[Any, Key]:
    cloudpickle.register_pickle_by_value(process)

    # Local, so that it travels as code, and the cluster needs no Python package of ours.
    def cleave_run(name: str, job: process.Job, files: dict[str, bytes]) -> dict[str, Any]:
        worker = distributed.get_worker()
        worker.log_event(topic, name)
        task = worker.state.tasks[worker.get_current_task()]
        # Dask cannot stop a running task; it only marks it, as when the client has gone.
        return process.execute(job, files, lambda: task.state == "cancelled" or worker.status.name.startswith("clos"))

    submit: Any = client.submit
    # A task, unlike scattered data, outlives the worker that holds its value.
    contents = {
        name: submit(dict, [(path.name, path.read_bytes()) for path in instances[name].files], pure=False)
        for name in dict.fromkeys(key.instance for key in keys)
    }
    return {submit(cleave_run, repr(key), jobs[key], contents[key.instance], pure=False): key for key in keys}


def run_all(
    client: distributed.Client, keys: list[Key], instances: list[Instance], plan: Plan, solver: str
) -> Generator[Run, None, None]:
    """Yields each run as it ends.

    Dask blames a lost worker on every task that it had been given, even those that were still waiting. So the workers
    announce each start, and a run that Dask gives up is submitted again unless it did start several times.
    """
    by_name = {instance.name: instance for instance in instances}
    jobs = {key: _job(key, plan, solver) for key in keys}
    starts: Counter[str] = Counter()
    topic = f"cleave-{uuid.uuid4().hex}"
    subscribe: Any = client.subscribe_topic
    subscribe(topic, lambda event: starts.update([event[1]]))
    while keys:
        futures, keys = _submit(client, keys, by_name, jobs, topic), []
        for future in distributed.as_completed(futures):
            key = futures.pop(future)
            try:
                outcome = future.result()
            except distributed.KilledWorker:
                if starts[repr(key)] < _MOST_STARTS:
                    keys.append(key)
                    continue
                outcome = {"status": "crash", "message": f"{starts[repr(key)]} workers were lost while they ran it"}
            except Exception as error:  # the cluster's fault and not the run's, so it must not become a result
                raise InputError(f"the cluster could not run {key.instance}: {error}") from None
            yield Run(key, model_digest=by_name[key.instance].digest, arguments=plan.arguments(key.setting), **outcome)
