"""The tables' contents. `formats.py` spells them as HTML, Markdown and CSV."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from .instances import class_of
from .measures import CUT_SHIFT, GAP_SHIFT, LEVELS, NODE_SHIFT, TIME_SHIFT, shifted_geometric_mean
from .runs import Run
from .study import Case, InstanceSet, Study

Cell = str | float | None


class Column(NamedTuple):
    title: str
    form: str = ""  # a number's format; a column without one holds text
    group: str = ""  # a heading over neighbouring columns
    best: Callable[[list[float]], float] | None = None  # picks what to stress among a row's columns of this title


@dataclass
class Table:
    title: str
    note: str
    columns: list[Column]
    rows: list[list[Cell]] = field(default_factory=list)
    parts: dict[int, str] = field(default_factory=dict)  # a heading above the row of that number


_SOLVE_MEANS = (Column("Nodes", ".1f", best=min), Column("Time", ".2f", best=min))
_ROOT_MEANS = (
    Column("Gap closed", ".1%", best=max),
    Column("Cuts", ".1f"),
    Column("Sep. time", ".2f"),
    Column("Affected", ".0%"),
)


def _solves(study: Study, cases: Sequence[Case], setting: str) -> list[Run]:
    return [run for case in cases if (run := study.solve(case, setting))]


def _roots(study: Study, cases: Sequence[Case], setting: str) -> list[Run]:
    return [run for case in cases if (run := study.root(case, setting))]


def means_of(study: Study, cases: Sequence[Case], setting: str) -> list[Cell]:
    """The six figures of the thesis's table 5.1."""
    solves, roots = _solves(study, cases, setting), _roots(study, cases, setting)
    cuts = [sum(run.cuts.values()) for run in roots if not run.failed]
    return [
        shifted_geometric_mean((run.number("nodes") for run in solves), NODE_SHIFT),
        shifted_geometric_mean(map(study.seconds, solves), TIME_SHIFT),
        shifted_geometric_mean(map(study.dw_gap_closed, roots), GAP_SHIFT),
        shifted_geometric_mean(cuts, CUT_SHIFT),
        shifted_geometric_mean((run.separator_seconds for run in roots), TIME_SHIFT),
        sum(count > 0 for count in cuts) / len(cuts) if cuts else None,
    ]


def means(study: Study, settings: Sequence[str]) -> Table:
    columns = [column._replace(group=name) for name in settings for column in (*_SOLVE_MEANS, *_ROOT_MEANS)]
    table = Table(
        "Shifted geometric means",
        "Bold marks the best setting of a row.",
        [Column("Test set"), Column("n", "d"), *columns],
    )
    sets = study.test_sets()
    parts = {
        "Solved by all of these settings": [group for group in sets if group.solvable],
        "Hard: whole test sets": [group for group in sets if list(group.levels) == ["hard"]],
        "Outside the thesis's selection": [group for group in sets if group.levels[0] not in LEVELS],
        "Every instance, solved or not": [study.everything()],
    }
    for heading, groups in parts.items():
        if groups:
            table.parts[len(table.rows)] = heading
        for group in groups:
            cases = study.cases(group.instances, settings)
            cases = [case for case in cases if not group.solvable or study.solved_by_all(case, settings)]
            cells = [cell for name in settings for cell in means_of(study, cases, name)]
            table.rows.append([group.name, len(cases), *cells])
    return table


def families(study: Study, settings: Sequence[str]) -> Table:
    found = sorted({family for run in study.runs.values() if run.key.setting in settings for family in run.cuts})
    table = Table(
        "Cuts by family",
        "The shifted geometric mean of the cuts found. A family that found none anywhere has no column.",
        [Column("Class"), Column("Setting"), Column("n", "d"), *(Column(family, ".1f") for family in found)],
    )
    for group in study.classes():
        cases = study.cases(group.instances, settings)
        for name in settings:
            roots = [run for run in _roots(study, cases, name) if not run.failed]
            counts = [shifted_geometric_mean((run.cuts.get(family, 0) for run in roots), CUT_SHIFT) for family in found]
            table.rows.append([group.name, name, len(roots), *counts])
    return table


Share = Callable[[Run], float | None]


def shares(study: Study, group: InstanceSet, settings: Sequence[str], share: Share) -> dict[Case, list[float | None]]:
    """Each setting's share of a gap, for the cases that have the gap."""
    cases = study.cases(group.instances, settings)
    rows = {case: [share(run) if (run := study.root(case, name)) else None for name in settings] for case in cases}
    return {case: row for case, row in rows.items() if any(value is not None for value in row)}


def gaps(study: Study, settings: Sequence[str], title: str, share: Share) -> Table:
    columns = [Column(name, ".1%", best=max) for name in settings]
    table = Table(
        title,
        "Over all instances that have this gap. 'Stopped' counts the runs that failed or met the time or memory limit.",
        [Column("Class"), Column("n", "d"), *columns, Column("Stopped", "d")],
    )
    for group in (*study.classes(), study.everything()):
        if rows := shares(study, group, settings, share):
            cells = [shifted_geometric_mean(values, GAP_SHIFT) for values in zip(*rows.values(), strict=True)]
            roots = [run for name in settings for run in _roots(study, list(rows), name)]
            stopped = sum(run.failed or run.status in ("time_limit", "memory_limit") for run in roots)
            table.rows.append([group.name, len(rows), *cells, stopped])
    return table


def solved(study: Study, settings: Sequence[str]) -> Table:
    settings = study.solving(settings)
    columns = [Column(name, "d", best=max) for name in settings]
    table = Table("Instances solved", "Within the limits.", [Column("Test set"), Column("n", "d"), *columns])
    for group in (*study.test_sets(), study.everything()) if settings else ():
        cases = study.cases(group.instances, settings)
        counts = [sum(run.solved for run in _solves(study, cases, name)) for name in settings]
        table.rows.append([group.name, len(cases), *counts])
    return table


def failures(study: Study) -> Table:
    columns = [*map(Column, ("Instance", "Setting")), Column("Seed", "d"), *map(Column, ("Stage", "Status", "Cause"))]
    rows: list[list[Cell]] = [[*run.key, run.status, run.message] for run in study.runs.values() if run.failed]
    return Table("Failed runs", "Each counts as unsolved at the time limit.", columns, rows)


def conflicts(study: Study) -> Table:
    rows: list[list[Cell]] = [[instance, text] for instance, text in study.conflicts.items()]
    note = "At least one run of each is wrong. Do not rely on figures that include them."
    return Table("Runs that disagree", note, [Column("Instance"), Column("Disagreement")], rows)


def instances(study: Study) -> Table:
    bounds = [Column(title, ".8g") for title in ("LP bound", "Dantzig-Wolfe bound", "Best solution")]
    table = Table("Instances", "", [Column("Instance"), Column("Group"), *bounds, Column("Proven")])
    for instance, runs in study.runs_of.items():
        roots_first = sorted(runs, key=lambda run: run.key.stage != "root")
        starts = [
            next((value for run in roots_first if (value := run.number(figure)) is not None), None)
            for figure in ("root.lp_bound", "root.dw_bound")
        ]
        verdict = next((run.status for run in runs if run.solved), "no")
        verdict = "disputed" if instance in study.conflicts else verdict
        table.rows.append([instance, study.level[instance], *starts, study.optimum[instance], verdict])
    return table


def settings_used(study: Study) -> Table:
    rows: list[list[Cell]] = [
        [setting.name, " and ".join(setting.stages), " ".join(setting.options)]
        for setting in study.plan.settings.values()
    ]
    return Table("Settings", "", [Column("Setting"), Column("Runs"), Column("Options of cleave solve")], rows)


def summary(study: Study) -> Table:
    """For a spreadsheet: every setting on every whole test set."""
    titles = "test_set setting runs solved nodes seconds gap_closed cuts separator_seconds affected"
    table = Table("Summary", "", [Column(title) for title in titles.split()])
    for group in (*study.test_sets(), study.everything()):
        for name in study.plan.settings:
            cases = study.cases(group.instances, [name])
            count = sum(run.solved for run in _solves(study, cases, name)) if study.solving([name]) else None
            table.rows.append([group.name, name, len(cases), count, *means_of(study, cases, name)])
    return table


def all_runs(study: Study) -> Table:
    """For a spreadsheet: a row for each run."""
    figures = ("objective", "bound", "nodes", "seconds", "root.lp_bound", "root.dw_bound", "root.cut_bound")
    found = sorted({family for run in study.runs.values() for family in run.cuts})
    rows: list[dict[str, Cell]] = [
        run.key._asdict()
        | {"class": class_of(key.instance), "group": study.level[key.instance], "status": run.status}
        | {figure.removeprefix("root."): run.number(figure) for figure in figures}
        | {"gap_closed": study.dw_gap_closed(run), "lp_gap_closed": study.lp_gap_closed(run)}
        | {"separator_seconds": run.separator_seconds, "cuts": None if run.failed else sum(run.cuts.values())}
        | {f"cuts_{family}": None if run.failed else run.cuts.get(family, 0) for family in found}
        | {"disagreement": study.conflicts.get(key.instance), "message": run.message}
        | {"wall_seconds": run.wall_seconds, "host": run.host, "build": run.build}
        for key, run in study.runs.items()
    ]
    titles = list(rows[0]) if rows else ["instance"]
    return Table("Runs", "", [Column(title) for title in titles], [list(row.values()) for row in rows])
