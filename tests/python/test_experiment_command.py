"""`cleave experiment` as a user runs it, with real solver, scheduler and worker processes on loopback."""

import csv
import json
import os
import shutil
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import psutil
import pytest

from cleave._program import native_command
from cleave.experiment import main, process

PROGRAM = native_command()[0]
MODEL = "Maximize\n obj: 3 x + 2 y\nSubject To\n row: 2 x + 2 y <= 3\nBinaries\n x y\nEnd\n"
# Stands in front of the solver, and misbehaves on the seeds 1 to 3, except in the trial of the settings.
SHIM = """#!/bin/sh
case "$*" in
  *trivial.lp*) ;;
  *--seed=1*) kill -SEGV $$ ;;
  *--seed=2*) echo '{{"status": "optimal", "objective": 4, "bound": 4}}' > result; exit ;;
  *--seed=3*) [ -e {folder}/pid ] || {{ echo $$ > {folder}/draft; mv {folder}/draft {folder}/pid; exec sleep 60; }} ;;
esac
exec {program} "$@"
"""
Start = Callable[..., subprocess.Popen[bytes]]


@pytest.fixture(autouse=True)
def workplace(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CLEAVE_PYTHON", sys.executable)
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    Path("models").mkdir()
    Path("models/small.lp").write_text(MODEL)
    Path("shim").write_text(SHIM.format(folder=tmp_path, program=PROGRAM))
    Path("shim").chmod(0o755)


@pytest.fixture
def start() -> Iterator[Start]:
    started: list[subprocess.Popen[bytes]] = []

    def start_one(*command: str) -> subprocess.Popen[bytes]:
        started.append(subprocess.Popen(command, start_new_session=True))
        return started[-1]

    yield start_one
    for one in started:
        if one.poll() is None:
            os.killpg(one.pid, signal.SIGKILL)
            one.wait()


def plan(text: str = "") -> list[str]:
    """Writes a plan that draws no figure, and returns the arguments that run it."""
    Path("plan.toml").write_text(f"instances = 'models'\ncompare = [{{ title = 't', show = 'means' }}]\n{text}")
    return ["plan.toml", "-o", "out", "--solver", "./shim"]


def rows() -> list[dict[str, str]]:
    return list(csv.DictReader(Path("out/runs.csv").read_text().splitlines()))


def wait_until(condition: Callable[[], object]) -> None:
    for _ in range(2400):
        if condition():
            return
        time.sleep(0.05)
    pytest.fail("waited in vain")


def test_the_native_program_runs_a_plan_to_the_page() -> None:
    Path("plan.toml").write_text(
        "generate = [{ class = 'assignment', size = 18, seeds = [1, 2] }]\n[defaults]\nroot-only = 'also'\n"
        "[settings]\n'<b>$x^$' = { cuts = 'off' }\n'=basis' = { cuts = 'basis' }"
    )
    subprocess.run([PROGRAM, "experiment", "plan.toml", "-o", "out"], check=True)
    assert [row["status"] for row in rows() if row["stage"] == "solve"] == ["optimal"] * 4
    assert {row["setting"] for row in rows()} == {"<b>$x^$", "'=basis"}
    page = Path("out/report.html").read_text()
    assert page.count('src="data:image/svg+xml') == page.count("src=") >= 3
    assert "<b>" not in page


def test_the_bundled_plan_takes_other_models(capsys: pytest.CaptureFixture[str]) -> None:
    assert main(["thesis", "-o", "out", "--models", "models", "--solver", PROGRAM, "--report-only"]) == 0
    assert "0 of 22 runs" in capsys.readouterr().out


def test_a_crash_is_a_row_and_a_wrong_optimum_is_flagged() -> None:
    assert main(plan("seeds = [0, 1, 2]")) == 1
    assert [row["status"] for row in rows()] == ["optimal", "crash", "optimal"]
    assert "signal 11" in rows()[1]["message"]
    assert "claims the optimum" in rows()[0]["disagreement"]
    assert "Runs that disagree" in Path("out/report.html").read_text()


@pytest.mark.parametrize("ending", [signal.SIGTERM, signal.SIGKILL])
def test_it_listens_on_loopback_and_resumes(start: Start, ending: int, capsys: pytest.CaptureFixture[str]) -> None:
    arguments = plan("seeds = [0, 3]")
    first = start(PROGRAM, "experiment", *arguments, "--jobs=2")
    wait_until(lambda: Path("pid").exists() and list(Path("out/runs").glob("*.json")))
    sockets = psutil.Process(first.pid).net_connections()
    assert {socket.laddr.ip for socket in sockets} == {"127.0.0.1"}
    assert main(arguments) == 2
    assert "another experiment is running" in capsys.readouterr().err
    if ending == signal.SIGKILL:
        os.killpg(first.pid, ending)
        first.wait()
    else:
        first.send_signal(ending)
        assert first.wait() == 130
        assert not psutil.pid_exists(int(Path("pid").read_text()))
    (kept,) = Path("out/runs").glob("*.json")
    before = kept.read_text()
    assert main(arguments) == 0
    assert kept.read_text() == before
    assert [row["objective"] for row in rows()] == ["3", "3"]


def test_it_refuses_to_mix_or_overwrite(capsys: pytest.CaptureFixture[str]) -> None:
    def complaint(arguments: list[str]) -> str:
        assert main(arguments) == 2
        return capsys.readouterr().err

    assert main(plan()) == 0
    assert "to --cuts=off" in complaint(plan("[defaults]\ncuts = 'off'"))
    assert "to --time-limit=120" in complaint([*plan(), "--time-scale=2"])
    assert "[settings.a]: cuts: 'basic'" in complaint(plan("[settings.a]\ncuts = 'basic'"))
    assert "not an experiment's" in complaint([*plan(), "-o", "models"])
    assert os.listdir("models") == ["small.lp"]
    Path("models/small.lp").write_text(MODEL.replace("3 x", "4 x"))
    assert "small.lp: the model or its decomposition has changed" in complaint(plan())
    Path("out/experiment.json").write_text('{"kind": "cleave experiment", "format": 2}')
    assert "has format 2" in complaint(plan())


@pytest.mark.parametrize(("seconds", "megabytes", "status"), [(0.1, 1e6, "killed_time"), (50, 0.01, "killed_memory")])
def test_a_run_that_ignores_its_limits_is_killed(seconds: float, megabytes: float, status: str) -> None:
    job = process.Job(os.path.abspath("shim"), ["--seed=3"], seconds, megabytes)
    assert process.execute(job, {"small.lp": b""}, lambda: False)["status"] == status


@pytest.mark.skipif(shutil.which("openssl") is None, reason="openssl makes the certificate")
def test_a_tls_cluster_outlives_a_worker(start: Start, monkeypatch: pytest.MonkeyPatch) -> None:
    request = (
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -keyout key -out cert"
    )
    subprocess.run(request.split(), check=True, capture_output=True)
    role = {"key": os.path.abspath("key"), "cert": os.path.abspath("cert")}
    tls = {"ca-file": role["cert"], "scheduler": role, "worker": role, "client": role}
    Path("dask.yaml").write_text(json.dumps({"distributed": {"comm": {"require-encryption": True, "tls": tls}}}))
    monkeypatch.setenv("DASK_CONFIG", os.path.abspath("dask.yaml"))
    dask = (sys.executable, "-I", "-m", "dask")
    loopback = ("--host=127.0.0.1", "--protocol=tls", "--no-dashboard", "--dashboard-address=127.0.0.1:0")
    start(*dask, "scheduler", *loopback, "--port=0", "--scheduler-file=scheduler.json")
    wait_until(lambda: Path("scheduler.json").exists() and Path("scheduler.json").read_text().endswith("}"))
    address = json.loads(Path("scheduler.json").read_text())["address"]
    worker = (*dask, "worker", address, *loopback, "--nthreads=1", "--no-nanny")
    doomed = start(*worker)
    experiment = start(PROGRAM, "experiment", *plan("seeds = [0, 3]"), "--cluster", address)
    wait_until(Path("pid").exists)
    os.killpg(doomed.pid, signal.SIGKILL)
    start(*worker)
    assert experiment.wait(120) == 0
    assert [row["objective"] for row in rows()] == ["3", "3"]


def test_only_the_run_that_was_running_is_blamed_for_lost_workers(
    start: Start, monkeypatch: pytest.MonkeyPatch
) -> None:
    Path("shim").write_text(
        f'#!/bin/sh\ncase "$*" in *small*--seed=1*) sleep 0.2; kill -9 $PPID; exit;; esac\nexec {PROGRAM} "$@"'
    )
    monkeypatch.setenv("DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES", "0")
    monkeypatch.setenv("DASK_DISTRIBUTED__SCHEDULER__WORKER_SATURATION", "inf")
    dask = (sys.executable, "-I", "-m", "dask")
    loopback = ("--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0", "--scheduler-file=s.json")
    start(*dask, "scheduler", *loopback, "--port=0")
    wait_until(lambda: Path("s.json").exists() and Path("s.json").read_text().endswith("}"))
    start(*dask, "worker", *loopback, "--nthreads=1")  # its nanny restarts it
    address = json.loads(Path("s.json").read_text())["address"]
    assert main([*plan("seeds = [1, 4, 5, 6]"), "--cluster", address]) == 0
    assert {row["seed"]: row["status"] for row in rows()} == {"1": "crash"} | dict.fromkeys("456", "optimal")
    assert start(PROGRAM, "experiment", *plan("seeds = [7]")).wait(120) == 0  # a new process, which sees TMPDIR
    assert not list(Path().glob("cleave-*"))  # the next run removes a killed worker's scratch folder


def test_resuming_repeats_what_was_wrongly_stored_as_lost_and_removes_drafts() -> None:
    assert main(plan()) == 0
    (stored,) = Path("out/runs").iterdir()
    lost = {"status": "crash", "result": {}, "message": "each worker that tried this run was lost"}
    stored.write_text(json.dumps(json.loads(stored.read_text()) | lost))
    Path("out/.partial-models").mkdir()
    assert main(plan()) == 0
    assert [row["status"] for row in rows()] == ["optimal"]
    assert not Path("out/.partial-models").exists()
