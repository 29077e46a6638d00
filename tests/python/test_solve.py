"""cleave.solve: its models, options, results, errors and callbacks, and the command that comes with it."""

import dataclasses
import html
import json
import math
import os
import pickle
import signal
import subprocess
import sys
import threading
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from models import BINS, FEWEST_BINS, PACKING_BLOCKS, SIZES, endless, packing
from scipy import optimize, sparse

import cleave

COMMAND = [sys.executable, "-m", "cleave"]
# Only a test that fails gets this far.
PATIENCE = 120


def test_a_file_gives_the_result_of_the_command(tmp_path: Path) -> None:
    model, blocks = tmp_path / "packing.lp", tmp_path / "packing.dec"
    packing().write(model)
    subprocess.run([*COMMAND, "detect", model, "--write-dec", blocks], check=True)
    command = [*COMMAND, "solve", model, "--dec", blocks, "--threads", "1", "--quiet", "--json", "-"]
    expected = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)
    outputs = {name: tmp_path / name for name in ("solution", "json", "report")}

    result = cleave.solve(model, decomposition=blocks, threads=1, **outputs)

    assert (result.status, result.objective) == ("optimal", FEWEST_BINS)
    fields = {**dataclasses.asdict(result), "format": result.format}
    for name in ("format", "status", "objective", "bound", "gap", "nodes", "method", "model", "decomposition"):
        assert fields[name] == expected[name] == json.loads(outputs["json"].read_text())[name]
    assert result.root.lp_bound == expected["root"]["lp_bound"]
    assert "<html" in outputs["report"].read_text()
    subprocess.run([*COMMAND, "check", model, outputs["solution"]], check=True)
    assert cleave.solve(model, start=outputs["solution"], node_limit=0).objective == FEWEST_BINS


def test_patterns_have_counts_and_cover_the_solution() -> None:
    result = cleave.solve(packing(), PACKING_BLOCKS, method="price")
    assert sorted(result.blocks) == PACKING_BLOCKS
    assert sum(pattern.count for pattern in result.patterns) == BINS
    assert sum(pattern.count for pattern in result.patterns if pattern.values) == FEWEST_BINS
    for pattern in result.patterns:
        assert pattern.count == len(pattern.blocks)
        assert all(result.values[name] == value for name, value in pattern.values.items())
    assert result.history[-1].objective == FEWEST_BINS
    assert result.timing


def test_the_result_counts_the_pricers_calls(tmp_path: Path) -> None:
    result = cleave.solve(packing(), PACKING_BLOCKS, method="price", json=tmp_path / "result.json")
    assert list(result.pricers) == ["knapsack"]
    knapsack = result.pricers["knapsack"]
    assert knapsack.work > knapsack.calls > knapsack.declines == 0
    assert json.loads((tmp_path / "result.json").read_text())["pricers"] == dataclasses.asdict(result)["pricers"]
    assert cleave.solve(packing(), method="compact").pricers == {}


def test_a_notebook_gets_the_report_in_a_frame() -> None:
    model = cleave.Model([-1], [[1]], row_upper=1, variable_names=['"><script>'])
    page = cleave.solve(model)._repr_html_()
    assert page.startswith("<iframe") and page.count("<") == 2
    assert "optimal" in html.unescape(page).lower()
    assert "<script>" not in html.unescape(page)


def test_models_and_results_can_be_pickled() -> None:
    result = cleave.solve(pickle.loads(pickle.dumps(packing())))
    assert result.objective == FEWEST_BINS
    assert pickle.loads(pickle.dumps(result)) == result
    del vars(result)["pricers"]  # as version 0.1 stored it
    assert pickle.loads(pickle.dumps(result)).pricers == {}


@pytest.mark.parametrize("form", [list, np.array, sparse.coo_array, sparse.csc_matrix])
def test_matrices_of_each_form(form: Any) -> None:
    matrix = form([[2, 3, 0], [0, 0, 0], [1, 0, 1]])
    model = cleave.Model([5, 4, 1], matrix, row_upper=[7, 0, 2.5], integer=[1, 1, 0], maximize=True, constant=10)
    result = cleave.solve(model)
    assert result.objective == pytest.approx(24.5)
    assert result.values == pytest.approx({"x0": 2, "x1": 1, "x2": 0.5})
    assert result.x == list(result.values.values())


def test_repeated_sparse_entries_add_up() -> None:
    matrix = sparse.csr_array(([1, 1], [0, 0], [0, 2]), shape=(1, 1))
    assert cleave.solve(cleave.Model([-1], matrix, row_upper=6)).objective == -3


def test_paths_need_not_be_utf8(tmp_path: Path) -> None:
    path = tmp_path / os.fsdecode(b"caf\xe9.lp")
    with pytest.raises(cleave.InputError, match="caf"):
        cleave.read_model(path)
    packing().write(path)
    assert path.exists()


def test_the_start_is_used() -> None:
    start = {f"put_{i // 2}_{item}": 1 for i, item in enumerate([0, 3, 1, 4, 2, 5, 6, 7])}
    start |= {f"used_{b}": 1 for b in range(BINS)}
    found = []
    cleave.solve(packing(), start=start, presolve="off", on_progress=lambda progress: found.append(progress.objective))
    assert next(objective for objective in found if objective is not None) == BINS


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"time_limit": math.nan}, "time_limit: expected a number from 0 up"),
        ({"node_limit": 1.5}, "node_limit: expected a whole number"),
        ({"threads": 2**40}, "threads: expected a whole number"),
        ({"method": "fast"}, "auto|price|compact"),
        ({"presolve": "no"}, "presolve: expected"),
        ({"cuts": ["basis", "magic"]}, "magic"),
        ({"settings": {"no.such": 1}}, "no.such"),
        ({"decomposition": [["nowhere"]]}, "row 'nowhere', which does not exist"),
        ({"decomposition": [[-1]]}, "row -1, which does not exist"),
        ({"decomposition": ["fits_0"]}, "a list of rows for each block"),
        ({"decomposition": [["fits_0"], [len(SIZES)]]}, "row 'fits_0' twice"),
        ({"start": {"nothing": 1}}, "'nothing', which does not exist"),
        ({"start": [1]}, "the start has 1 values"),
        ({"solution": "no/such/folder/x.sol"}, "no/such/folder"),
    ],
)
def test_bad_options(keywords: dict[str, Any], message: str) -> None:
    with pytest.raises(cleave.InputError) as raised:
        cleave.solve(packing(), **keywords)
    assert message in str(raised.value)


@pytest.mark.parametrize(
    "keywords",
    [
        {"matrix": [[1, 2, 3]]},
        {"matrix": [[1, math.nan]]},
        {"matrix": [[1, 1j]]},
        {"matrix": [[1, 2]], "row_upper": [1, 2]},
        {"lower": None},
        {"integer": 2},
        {"variable_names": ["x", "x"]},
        {"variable_names": ["x"]},
    ],
)
def test_bad_arrays(keywords: dict[str, Any]) -> None:
    with pytest.raises(cleave.InputError):
        cleave.Model([1, 2], **keywords)


def test_a_bad_file_gets_the_message_of_the_command(tmp_path: Path) -> None:
    path = tmp_path / "bad.lp"
    path.write_text("Minimize\n x\nSubject To\n x >= >= 1\nEnd\n")
    with pytest.raises(cleave.InputError) as raised:
        cleave.solve(path)
    done = subprocess.run([*COMMAND, "solve", path], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (2, f"error: {raised.value}\n")


def test_the_log_and_the_callbacks(capsys: pytest.CaptureFixture[str]) -> None:
    messages, solutions = [], []
    result = cleave.solve(
        packing(), quiet=False, on_message=messages.append, on_solution=lambda *s: solutions.append(s)
    )
    log = capsys.readouterr().out
    assert messages and all(message in log for message in messages)
    assert "optimal" in log
    assert solutions[-1] == (FEWEST_BINS, result.values)


def test_the_progress_callback_can_stop_the_solve() -> None:
    result = cleave.solve(endless(), time_limit=PATIENCE, on_progress=lambda progress: progress.new_solution)
    assert result.status == "interrupted"
    assert result.objective is not None


def test_a_callback_s_exception_is_raised() -> None:
    with pytest.raises(ZeroDivisionError):
        cleave.solve(endless(), time_limit=PATIENCE, on_progress=lambda _: 1 / 0)


def test_another_thread_runs_meanwhile_and_can_stop_the_solve() -> None:
    interrupt = threading.Event()
    threading.Timer(0.2, interrupt.set).start()
    assert cleave.solve(endless(), time_limit=PATIENCE, interrupt=interrupt).status == "interrupted"


def test_ctrl_c_keeps_the_best_solution(tmp_path: Path) -> None:
    pressed = []

    def press_once(progress: cleave.Progress) -> None:
        if progress.new_solution and not pressed:
            pressed.append(progress)
            os.kill(os.getpid(), signal.SIGINT)

    with pytest.raises(KeyboardInterrupt) as raised:
        cleave.solve(endless(), time_limit=PATIENCE, on_progress=press_once, solution=tmp_path / "best.sol")
    result = raised.value.result
    assert result.status == "interrupted"
    assert result.objective <= pressed[0].objective
    assert float((tmp_path / "best.sol").read_text().split()[1]) == result.objective


def test_ctrl_c_ends_the_reading_of_a_file(tmp_path: Path) -> None:
    os.mkfifo(tmp_path / "pipe.lp")
    code = "import cleave, signal, sys; signal.signal(2, signal.default_int_handler); cleave.solve(sys.argv[1])"
    with (
        subprocess.Popen([sys.executable, "-c", code, tmp_path / "pipe.lp"], stderr=subprocess.PIPE) as process,
        open(tmp_path / "pipe.lp", "w"),
    ):
        process.send_signal(signal.SIGINT)
        last_line = process.communicate(timeout=PATIENCE)[1].splitlines()[-1]
    assert last_line.startswith((b"KeyboardInterrupt", b"cleave._result.Interrupted"))


def test_ctrl_c_ends_the_command_with_its_result(tmp_path: Path) -> None:
    endless().write(tmp_path / "endless.lp")
    command = [*COMMAND, "solve", tmp_path / "endless.lp", "--json", tmp_path / "result.json"]
    with subprocess.Popen([*command, "--time-limit", str(PATIENCE)], stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        process.communicate()
    assert process.returncode == 130
    assert json.loads((tmp_path / "result.json").read_text())["status"] == "interrupted"


@pytest.mark.parametrize("seed", range(20))
def test_milp_agrees_with_scipy(seed: int) -> None:
    generator = np.random.default_rng(seed)
    a, b = generator.integers(-4, 9, (2, 3, 6))
    first, second = (a, -np.inf, generator.integers(-8, 30, 3)), (sparse.csr_array(b), 3, 25)
    arguments = {
        "integrality": generator.integers(0, 2, 6),
        "bounds": [optimize.Bounds(0, 3), (-1, [1, 2, 3, 4, 5, 6])][seed % 2],
        "constraints": [first, [first, optimize.LinearConstraint(*second)], [first, second, first]][seed % 3],
        "options": {"mip_rel_gap": 0, "time_limit": PATIENCE, "disp": False},
    }
    c = generator.integers(-9, 9, 6)
    expected, found = optimize.milp(c, **arguments), cleave.milp(c, **arguments)
    assert found.keys() >= expected.keys()
    assert (found.status, found.success, found.fun) == pytest.approx(
        (expected.status, expected.success, expected.fun), abs=1e-5
    )
    assert found.x is None if expected.x is None else c @ found.x == pytest.approx(found.fun)


def test_milp_s_other_statuses() -> None:
    assert cleave.milp([-1]).status == 3
    assert cleave.milp([1], integrality=1, constraints=([[2]], 1, 1)).status == 2
    with pytest.warns(RuntimeWarning, match="colour"):
        cleave.milp([1], options={"colour": "red"})


def test_bounds_of_1e20_are_infinite():
    model = cleave.Model([1, -1], [[1, 1]], row_lower=-1e30, row_upper=1e20, lower=[0, -1e20], upper=[1e30, 4])
    assert cleave.solve(model).objective == -4
    assert cleave.solve(cleave.Model([-1], upper=1e20)).status == "unbounded"
    with pytest.raises(cleave.InputError):
        cleave.Model([1], lower=1e20)


@pytest.mark.parametrize("waiting", ["model", "decomposition", "start"])
@pytest.mark.parametrize("limit", ["time_limit", "memory_limit"])
def test_reading_heeds_the_limits_and_spares_the_solution_file(tmp_path, waiting, limit):
    os.mkfifo(tmp_path / "silent")
    old = tmp_path / "old.sol"
    old.write_text("x0 1\n")
    arguments = {"model": cleave.Model([1]), waiting: tmp_path / "silent", limit: 0.01}
    with pytest.warns(UserWarning, match="left as it was"):
        result = cleave.solve(**arguments, solution=old)
    assert (result.status, result.objective) == (limit, None)
    assert old.read_text() == "x0 1\n"


def test_a_file_in_the_checkpoints_place_is_kept_with_a_warning(tmp_path):
    (tmp_path / "saved").write_text("notes")
    with pytest.warns(UserWarning, match="saved.old"):
        result = cleave.solve(packing(), method="price", checkpoint=tmp_path / "saved")
    assert (tmp_path / "saved.old").read_text() == "notes"
    assert result.pricers["knapsack"].calls > 0
