"""A run: one process of the solver, and what came of it."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from .plan import Plan, Stage

SOLVED = ("optimal", "infeasible", "unbounded")
FAILED = ("crash", "error", "killed_time", "killed_memory")


class Key(NamedTuple):
    instance: str
    setting: str
    seed: int
    stage: Stage


def planned_keys(plan: Plan, instances: list[str]) -> list[Key]:
    return [
        Key(instance, setting.name, seed, stage)
        for instance in instances
        for seed in plan.seeds
        for setting in plan.settings.values()
        for stage in setting.stages
    ]


@dataclass(frozen=True)
class Run:
    key: Key
    status: str  # the solver's, or one of FAILED
    result: dict[str, Any] = field(default_factory=dict)  # the solver's result file; empty after a failure
    message: str = ""  # why it failed
    wall_seconds: float = 0
    host: str = ""
    build: str = ""  # a digest of the solver's program
    model_digest: str = ""
    arguments: list[str] = field(default_factory=list)

    @property
    def solved(self) -> bool:
        return self.status in SOLVED

    @property
    def failed(self) -> bool:
        return self.status in FAILED

    def number(self, path: str) -> float | None:
        """A figure of the result file, such as "root.dw_bound"."""
        value: Any = self.result
        for name in path.split("."):
            value = (value or {}).get(name)
        return value if isinstance(value, int | float) else None

    @property
    def cuts(self) -> dict[str, int]:
        """By family. The objective cut is given, not found, so it does not count."""
        counts = self.result.get("root", {}).get("cuts", {})
        return {family: count for family, count in counts.items() if family != "objective"}

    @property
    def separator_seconds(self) -> float | None:
        return (self.number("timing.cuts") or 0.0) if "timing" in self.result else None
