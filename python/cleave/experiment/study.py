"""The runs of a plan, seen as the thesis sees them: by test set, with a solve and a root for each setting."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .agreement import best_objective, find_conflict
from .instances import class_of
from .measures import LEVELS, TIME_SHIFT, gap_closed, merge_levels, shifted_geometric_mean
from .plan import Plan
from .runs import Key, Run, planned_keys

# The thesis leaves out the instances that the baseline solves at the root, or whose root it does not finish.
OTHER_LEVELS = ("root", "unfinished", "ungraded")


class Case(NamedTuple):
    """What each setting is tried on, and what a mean is taken over."""

    instance: str
    seed: int


@dataclass(frozen=True)
class InstanceSet:
    name: str
    instances: list[str]
    levels: Sequence[str] = ()

    @property
    def solvable(self) -> bool:
        return "easy" in self.levels or "middle" in self.levels


class Study:
    def __init__(self, plan: Plan, instances: list[str], runs: dict[Key, Run]) -> None:
        keys = planned_keys(plan, instances)
        self.plan = plan
        self.instances = instances
        self.planned = len(keys)
        self.runs = {key: runs[key] for key in keys if key in runs}
        self.runs_of: dict[str, list[Run]] = {instance: [] for instance in instances}
        for run in self.runs.values():
            self.runs_of[run.key.instance].append(run)
        self.optimum = {instance: best_objective(own) for instance, own in self.runs_of.items()}
        self.conflicts = {instance: text for instance, own in self.runs_of.items() if (text := find_conflict(own))}
        self.level = {instance: self._level(instance) for instance in instances}

    def solve(self, case: Case, setting: str) -> Run | None:
        return self.runs.get(Key(case.instance, setting, case.seed, "solve"))

    def root(self, case: Case, setting: str) -> Run | None:
        """The run that the root's figures come from."""
        return self.runs.get(Key(case.instance, setting, case.seed, self.plan.settings[setting].stages[-1]))

    def solving(self, settings: Iterable[str]) -> list[str]:
        return [name for name in settings if "solve" in self.plan.settings[name].stages]

    def cases(self, instances: Iterable[str], settings: Sequence[str]) -> list[Case]:
        """Those that all the settings have run, so that an unfinished experiment still compares like with like."""
        return [
            Case(instance, seed)
            for instance in instances
            for seed in self.plan.seeds
            if all(
                Key(instance, name, seed, stage) in self.runs
                for name in settings
                for stage in self.plan.settings[name].stages
            )
        ]

    def solved_by_all(self, case: Case, settings: Iterable[str]) -> bool:
        return all((run := self.solve(case, name)) and run.solved for name in self.solving(settings))

    def seconds(self, run: Run) -> float:
        """A run that fails or runs out of memory is not thereby fast."""
        seconds = run.number("seconds")
        return self.plan.time_limit if seconds is None or run.status in ("time_limit", "memory_limit") else seconds

    def _start(self, run: Run, figure: str) -> float | None:
        """A bound before the cuts. A root that was stopped short of it borrows that of another root."""
        others = [other for other in self.runs_of[run.key.instance] if other.key.stage == run.key.stage == "root"]
        return next((value for one in (run, *others) if (value := one.number(figure)) is not None), None)

    def _closed(self, run: Run, start_figure: str) -> float | None:
        start = self._start(run, start_figure)
        bound = run.number("root.cut_bound")
        if bound is None and run.key.stage == "root":
            bound = start  # it proved nothing
        return gap_closed(start, bound, self.optimum[run.key.instance])

    def dw_gap_closed(self, run: Run) -> float | None:
        return None if run.result.get("method") == "compact" else self._closed(run, "root.dw_bound")

    def lp_gap_closed(self, run: Run) -> float | None:
        return self._closed(run, "root.lp_bound")

    def _level(self, instance: str) -> str:
        runs = [run for seed in self.plan.seeds if (run := self.solve(Case(instance, seed), self.plan.baseline))]
        if not runs:
            return "ungraded"
        solved = all(run.solved for run in runs)
        if all((run.number("nodes") or 0) <= 1 for run in runs):
            return "root" if solved else "unfinished"
        if not solved:
            return "hard"
        seconds = shifted_geometric_mean(map(self.seconds, runs), TIME_SHIFT) or 0
        return "easy" if seconds <= self.plan.easy_share * self.plan.time_limit else "middle"

    def classes(self) -> list[InstanceSet]:
        members = defaultdict(list)
        for instance in self.instances:
            members[class_of(instance)].append(instance)
        return [InstanceSet(name, instances) for name, instances in members.items()]

    def everything(self) -> InstanceSet:
        return InstanceSet("all", self.instances)

    def test_sets(self) -> list[InstanceSet]:
        """Named as in the thesis: "nr" is "not solved at the root", and a letter stands for each level."""
        sets = []
        for group in self.classes():
            begun = [instance for instance in group.instances if self.runs_of[instance]]
            levels = [self.level[instance] for instance in begun]
            merged = merge_levels({level: levels.count(level) for level in LEVELS})
            parts = {"-".join(["nr", *(level[0] for level in part)]): part for part in merged}
            parts |= {level: [level] for level in OTHER_LEVELS if level in levels}
            for suffix, part in parts.items():
                members = [instance for instance in begun if self.level[instance] in part]
                sets.append(InstanceSet(f"{group.name}-{suffix}", members, part))
        return sets
