"""One solve on a real scheduler and real workers, each a process on loopback."""

import json
import os
import signal
import subprocess
import sys
import time

import distributed
import pytest

import cleave
from cleave._program import native_command

# Without these the tree has a good many nodes.
PLAIN_TREE = {"cuts": "off", "threads": 1, "settings": {"search.fixing": "off", "branching.strong": 0}}


@pytest.fixture(scope="module")
def problem(tmp_path_factory):
    path = tmp_path_factory.mktemp("model") / "model.lp"
    subprocess.run(
        [*native_command(), "model", "assignment", "--generate", "150", "--seed", "1", "-o", path], check=True
    )
    return path, path.with_suffix(".dec")


@pytest.fixture(scope="module")
def optimum(problem):
    return cleave.solve(*problem, threads=1).objective


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dask")
    address_file = folder / "scheduler.json"
    common = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    common += ["--scheduler-file", address_file]
    worker = ["-m", "dask", "worker", "--nthreads", "1", "--no-nanny", "--local-directory", folder]
    without_cleave = ["-c", "import sys; sys.modules['cleave'] = None; from dask.__main__ import main; main()"]
    processes = [
        subprocess.Popen([sys.executable, *words, *common], stderr=subprocess.DEVNULL)
        for words in ([*without_cleave, "scheduler", "--port", "0"], worker, worker)
    ]
    try:
        with distributed.Client(scheduler_file=str(address_file), timeout=60) as connected:
            connected.wait_for_workers(2, timeout=60)
            yield connected
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_limits_hold_and_a_checkpoint_goes_on_without_the_cluster(client, problem, optimum, tmp_path):
    saved = tmp_path / "saved"
    stopped = cleave.solve(*problem, **PLAIN_TREE, cluster=client.scheduler.address, node_limit=8, checkpoint=saved)
    assert (stopped.status, stopped.nodes) == ("node_limit", 8)
    assert stopped.bound <= optimum
    assert cleave.solve(problem[0], resume=saved, threads=1).objective == optimum


def test_ctrl_c_keeps_the_result(client, problem, optimum, tmp_path):
    def press(progress):
        if progress.nodes > 0 and not pressed:
            pressed.append(True)
            os.kill(os.getpid(), signal.SIGINT)

    pressed = []
    with pytest.raises(cleave.Interrupted):
        cleave.solve(*problem, **PLAIN_TREE, cluster=client, on_progress=press, json=tmp_path / "result.json")
    result = json.loads((tmp_path / "result.json").read_text())
    assert result["status"] == "interrupted"
    assert result["bound"] <= optimum


def test_custom_pricers_are_refused(client, problem):
    with pytest.raises(cleave.InputError, match="cannot run on a cluster"):
        cleave.solve(*problem, cluster=client, pricers={0: lambda _: None})


def wait_until(condition):
    for _ in range(1200):
        if condition():
            return
        time.sleep(0.05)
    pytest.fail("waited in vain")


def holds_nothing(client):
    return not any(client.run(lambda dask_worker: len(dask_worker.state.tasks)).values())


def test_a_frozen_worker_does_not_stall_the_solve(client, problem, optimum):
    frozen = min(client.run(os.getpid).values())
    os.kill(frozen, signal.SIGSTOP)
    try:
        result = cleave.solve(*problem, **PLAIN_TREE, cluster=client, time_limit=60)
    finally:
        os.kill(frozen, signal.SIGCONT)
    assert (result.status, result.objective) == ("optimal", optimum)
    wait_until(lambda: holds_nothing(client))


def test_a_killed_client_leaves_nothing_on_the_cluster(client, problem):
    wait_until(lambda: holds_nothing(client))
    script = f"""if True:
        import os, sys, cleave, cleave._cluster
        def die_at_the_first_result(self, seconds, wait=cleave._cluster.DaskCluster._wait):
            return wait(self, seconds) and os.kill(os.getpid(), 9)
        cleave._cluster.DaskCluster._wait = die_at_the_first_result
        cleave.solve(*sys.argv[2:], cluster=sys.argv[1], **{PLAIN_TREE})"""
    plugins = client.run(lambda dask_worker: set(dask_worker.plugins))
    assert (
        subprocess.run([sys.executable, "-c", script, client.scheduler.address, *problem], check=False).returncode == -9
    )
    wait_until(lambda: holds_nothing(client))
    assert client.run(lambda dask_worker: set(dask_worker.plugins)) == plugins


# Last, since it costs the cluster a worker.
def test_a_killed_worker_loses_no_subtree(client, problem, optimum):
    def die_in_the_second_task(dask_worker):
        import threading

        def watch():
            while not (dask_worker.state.executed_count >= done + 1 and dask_worker.state.executing):
                time.sleep(0.001)
            os.kill(os.getpid(), signal.SIGKILL)

        done = dask_worker.state.executed_count
        threading.Thread(target=watch, daemon=True).start()

    client.run(die_in_the_second_task, workers=[min(client.nthreads())])
    result = cleave.solve(*problem, **PLAIN_TREE, cluster=client)
    assert len(client.nthreads()) == 1
    assert (result.status, result.objective, result.bound) == ("optimal", optimum, optimum)
