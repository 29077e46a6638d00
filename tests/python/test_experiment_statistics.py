"""The experiments' statistics, against values that are worked out by hand."""

import csv
import io
import math
from pathlib import Path

import pytest

from cleave.experiment import tables
from cleave.experiment.agreement import best_objective, find_conflict
from cleave.experiment.errors import InputError
from cleave.experiment.formats import as_csv, as_html, as_markdown
from cleave.experiment.measures import gap_closed, merge_levels, performance_ratios, shifted_geometric_mean
from cleave.experiment.plan import Plan, Stage, read_plan
from cleave.experiment.runs import Key, Run
from cleave.experiment.study import Study


def plan_of(folder: Path, text: str) -> Plan:
    (folder / "plan.toml").write_text(text)
    return read_plan(folder / "plan.toml")


def run(status: str, instance: str = "c/i", setting: str = "a", stage: Stage = "solve", **result: object) -> Run:
    return Run(Key(instance, setting, 0, stage), status, result)


def study_of(plan: Plan, runs: list[Run]) -> Study:
    return Study(plan, list(dict.fromkeys(one.key.instance for one in runs)), {one.key: one for one in runs})


def test_shifted_geometric_mean() -> None:
    assert shifted_geometric_mean([0, 300, None], 100) == pytest.approx(100)  # sqrt(100 * 400) - 100
    assert shifted_geometric_mean([0, 1, 3], 1) == pytest.approx(1)  # cbrt(1 * 2 * 4) - 1
    assert shifted_geometric_mean([None], 1) is None


def test_gap_closed_in_either_sense() -> None:
    assert gap_closed(10, 11, 14) == 0.25
    assert gap_closed(14, 11, 10) == 0.75
    assert gap_closed(10, 9.999999, 14) == 0
    assert gap_closed(14 - 1e-9, 14, 14) is None


def test_performance_ratios() -> None:
    costs = {"a": [2, 30, math.inf, math.inf], "b": [4, 10, 7, math.inf]}
    assert performance_ratios(costs) == {"a": [1, 3, math.inf, math.inf], "b": [1, 1, 2, math.inf]}


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [((5, 5, 5), "e m h"), ((4, 5, 5), "em h"), ((5, 4, 5), "e mh"), ((5, 5, 4), "e mh"), ((1, 0, 1), "eh")],
)
def test_small_groups_are_joined(sizes: tuple[int, ...], expected: str) -> None:
    merged = merge_levels(dict(zip(("easy", "middle", "hard"), sizes, strict=True)))
    assert " ".join("".join(level[0] for level in part) for part in merged) == expected


def test_groups_are_the_thesis_s_at_its_time_limit(tmp_path: Path) -> None:
    runs = [
        run("optimal", "c/easy", nodes=3, seconds=59),
        run("optimal", "c/middle", nodes=3, seconds=61),
        run("time_limit", "c/hard", nodes=3, seconds=3600),
        run("optimal", "c/root", nodes=1, seconds=100),
        run("time_limit", "c/unfinished", nodes=1, seconds=3600),
    ]
    study = study_of(plan_of(tmp_path, "time-limit = 3600\n[settings.a]"), runs)
    assert study.level == {one.key.instance: one.key.instance[2:] for one in runs}
    assert [group.name for group in study.test_sets()] == ["c-nr-e-m-h", "c-root", "c-unfinished"]


def test_table_of_means(tmp_path: Path) -> None:
    plan = plan_of(tmp_path, 'time-limit = 80\n[settings.a]\nroot-only = "also"\n[settings.b]')
    cut = {"lp_bound": 0, "dw_bound": 100, "cut_bound": 144, "cuts": {"gomory": 5, "clique": 3, "objective": 1}}
    uncut = {"lp_bound": 0, "dw_bound": 100, "cut_bound": 100, "cuts": {"objective": 1}}
    runs = [
        run("optimal", "c/1", objective=200, nodes=21, seconds=0),
        run("optimal", "c/2", objective=200, nodes=300, seconds=30),
        run("optimal", "c/3", objective=200, nodes=21, seconds=6),
        run("node_limit", "c/1", stage="root", root=cut, timing={"cuts": 4.4}),
        run("node_limit", "c/2", stage="root", root=uncut, timing={}),
        run("node_limit", "c/3", stage="root", root=uncut, timing={}),
        run("optimal", "c/1", "b", objective=200, nodes=5, seconds=0),
        run("optimal", "c/2", "b", objective=200, nodes=5, seconds=20),
        run("crash", "c/3", "b"),
    ]
    study = study_of(plan, runs)
    solved_by_all, everything = tables.means(study, ["a", "b"]).rows
    # sqrt(121 * 400) - 100, sqrt(10 * 40) - 10, sqrt(1.44 * 1) - 1, sqrt(9 * 1) - 1, sqrt(14.4 * 10) - 10, 1 of 2
    assert solved_by_all[:8] == pytest.approx(["c-nr-e-m", 2, 120, 10, 0.2, 2, 2, 0.5])
    assert everything[9] == pytest.approx(20)  # the crash costs the limit: cbrt(10 * 30 * 90) - 10
    assert tables.solved(study, ["a", "b"]).rows[-1] == ["all", 3, 3, 2]
    assert tables.families(study, ["a"]).rows == [pytest.approx(["c", "a", 3, 4 ** (1 / 3) - 1, 6 ** (1 / 3) - 1])]
    assert study.lp_gap_closed(runs[3]) == 0.72


@pytest.mark.parametrize("sense", [1, -1])
def test_disagreements(sense: int) -> None:
    def claim(status: str, objective: float | None, bound: float) -> Run:
        return run(status, objective=objective and sense * objective, bound=sense * bound, root={"lp_bound": 0})

    optimal = claim("optimal", 10, 10)
    consistent = [optimal, claim("optimal", 10 + 1e-8, 10 + 1e-8), claim("time_limit", 12, 9), run("crash")]
    assert find_conflict(consistent) is None
    assert best_objective(consistent) == sense * 10
    for wrong in (claim("optimal", 11, 11), claim("time_limit", None, 10.5), claim("time_limit", 9, 8)):
        assert find_conflict([optimal, wrong])
    assert find_conflict([claim("time_limit", 12, 9), run("infeasible")])
    assert find_conflict([claim("time_limit", None, 9), run("unbounded")])
    assert find_conflict([claim("time_limit", None, 9), run("infeasible")]) is None


def test_optima_disagree_even_if_the_sense_is_unknown() -> None:
    assert find_conflict([run("optimal", objective=1, bound=1), run("optimal", objective=2, bound=2)])


def test_text_stays_text() -> None:
    texts = ["=1+1", "-x", "@a", "1-2", 'a,"b"\nc', "<i>|"]
    columns = [tables.Column("name"), tables.Column("value", ".1f")]
    table = tables.Table("", "", columns, [[text, -1.5] for text in texts])
    rows = list(csv.reader(io.StringIO(as_csv(table))))[1:]
    assert rows == [[text, "-1.5"] for text in ("'=1+1", "'-x", "'@a", "'1-2", *texts[4:])]
    assert "&lt;i&gt;" in as_html(table)
    assert r"| \<i\>\| | -1.5 |" in as_markdown(table)


def test_settings_override_the_defaults(tmp_path: Path) -> None:
    text = "[defaults]\ncuts = 'off'\nset.a.b = 1\n[settings.s]\ncuts = ['basis', 'master']\npresolve = false"
    expected = ("--cuts=basis,master", "--presolve=off", "--set=a.b=1", "--threads=1")
    assert plan_of(tmp_path, text).settings["s"].options == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("time-limt = 1", "did you mean 'time-limit'"),
        ("[settings.a]\ncut = 'off'", r"\[settings.a\]: unknown key 'cut'; did you mean 'cuts'"),
        ("[settings.a]\nseeds = [1]", "belongs above the first table"),
        ("time-limit = nan", "a number above 0"),
        ("time-limit = true", "a number above 0"),
        ("seeds = [1, 1]", "listed twice"),
        ("seeds = []", "a list of whole numbers"),
        ("[settings]\na = 1", "expected a table"),
        ("[[compare]]\ntitle = 't'\nsettings = ['defualt']", "did you mean 'default'"),
        ("[[generate]]\nclass = 'coloring'", "'size' is missing"),
        ("\nseeds = [1 2]", "line 2"),
    ],
)
def test_bad_plans(tmp_path: Path, text: str, cause: str) -> None:
    with pytest.raises(InputError, match=f"plan.toml: .*{cause}"):
        plan_of(tmp_path, text)
