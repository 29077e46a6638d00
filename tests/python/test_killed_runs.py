"""The program is killed without warning, or runs out of room. What it leaves must be right."""

import json
import random
import resource
import subprocess
import time

import pytest

from cleave._program import native_command

# Without these the tree has a good many nodes.
PLAIN_TREE = ["--cuts", "off", "--set", "branching.strong=0", "--quiet"]


def cleave(*words, **keywords):
    return subprocess.run([*native_command(), *words], capture_output=True, text=True, check=False, **keywords)


def solve(*words):
    done = cleave("solve", "model.lp", "--quiet", "--json", "-", *words)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@pytest.fixture
def optimum(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cleave("model", "assignment", "--generate", "150", "--seed", "1", "-o", "model.lp").returncode == 0
    return solve("--dec", "model.dec")["objective"]


@pytest.mark.parametrize("threads", ["1", "2"])
def test_a_run_killed_at_random_moments_reaches_the_same_optimum(optimum, tmp_path, threads):
    moments = random.Random(threads)
    saved = tmp_path / "saved"
    command = [*native_command(), "solve", "model.lp", "--dec", "model.dec", "--threads", threads, *PLAIN_TREE]
    command += ["--checkpoint", "saved", "--set", "checkpoint.interval=0.005", "--solution", "best.sol"]
    kills = 0
    for _ in range(12):
        with subprocess.Popen(command + (["--resume", "saved"] if saved.exists() else [])) as process:
            while not (saved.exists() and (tmp_path / "best.sol").exists()) and process.poll() is None:
                time.sleep(0.002)
            time.sleep(moments.uniform(0, 0.08))
            process.kill()
        kills += process.returncode == -9
        assert process.returncode in (0, -9)
        assert cleave("check", "model.lp", "best.sol").returncode == 0
        kept = solve("--resume", "saved", "--time-limit", "0")
        assert kept["bound"] is None or kept["bound"] <= optimum
    assert kills > 0
    result = solve("--resume", "saved")
    assert (result["status"], result["objective"]) == ("optimal", optimum)


def test_a_checkpoint_that_does_not_fit_the_disk_is_an_error_that_costs_nothing_else(optimum, tmp_path):
    (tmp_path / "saved").write_text("earlier")
    words = ["--dec", "model.dec", "--node-limit", "2", "--checkpoint", "saved", "--solution", "best.sol", *PLAIN_TREE]
    done = cleave(
        "solve", "model.lp", *words, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000))
    )
    assert done.returncode == 2
    assert "saved: cannot write" in done.stderr
    assert (tmp_path / "saved").read_text() == "earlier"
    assert cleave("check", "model.lp", "best.sol").returncode == 0


def test_a_checkpoint_may_not_replace_an_input_or_another_output(optimum):
    for words in (["--checkpoint", "model.lp"], ["--checkpoint", "a", "--json", "a"], ["--resume", "a", "--json", "a"]):
        assert cleave("solve", "model.lp", *words).returncode == 2
