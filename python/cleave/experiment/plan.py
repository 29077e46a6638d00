"""A plan, read from TOML: what to run, under which limits, and what to compare."""

import math
import tomllib
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NoReturn

from .errors import InputError, unknown

# A "root" run is one under --root-only, whose bounds are comparable between settings.
Stage = Literal["solve", "root"]

VIEWS = ("means", "families", "gap", "bounds", "profiles", "solved")
_PLAN_KEYS = (
    *("title", "instances", "generate", "time-limit", "memory-limit", "seeds"),
    *("baseline", "easy-share", "defaults", "settings", "compare"),
)
_SOLVER_OPTIONS = ("method", "presolve", "cuts", "basis-objective", "strengthen", "gap", "node-limit", "threads")
_SETTING_KEYS = (*_SOLVER_OPTIONS, "root-only", "set")


@dataclass(frozen=True)
class Setting:
    name: str
    options: tuple[str, ...]  # of `cleave solve`
    stages: tuple[Stage, ...]
    threads: int  # 0 for all cores


@dataclass(frozen=True)
class Generator:
    problem: str
    size: str
    seeds: tuple[int, ...]


@dataclass(frozen=True)
class Comparison:
    """A section of the report."""

    title: str
    text: str
    settings: tuple[str, ...]
    views: tuple[str, ...]


@dataclass(frozen=True)
class Plan:
    path: Path
    title: str
    patterns: tuple[str, ...]  # files, folders and wildcards
    pattern_folder: Path  # what they are relative to
    generators: tuple[Generator, ...]
    settings: dict[str, Setting]
    seeds: tuple[int, ...]
    time_limit: float
    memory_limit: int  # megabytes
    baseline: str  # the setting that decides what is easy, middle and hard
    easy_share: float  # of the time limit
    comparisons: tuple[Comparison, ...]

    def arguments(self, setting: str) -> list[str]:
        """All that a setting's runs have in common."""
        limits = [f"--time-limit={self.time_limit:.12g}", f"--memory-limit={self.memory_limit}"]
        return [*self.settings[setting].options, *limits]


class _Table:
    """A TOML table whose values are checked as they are taken."""

    def __init__(self, values: object, place: str, keys: Collection[str]) -> None:
        self.place = place
        if not isinstance(values, dict):
            self.fail(f"expected a table, but found {values!r}")
        self.values: dict[str, Any] = {key.replace("_", "-"): value for key, value in values.items()}
        if len(self.values) < len(values):
            self.fail("a key is given twice, once with '_' and once with '-'")
        for key in self.values:
            if key not in keys:
                misplaced = key in _PLAN_KEYS
                self.fail(f"'{key}' belongs above the first table" if misplaced else unknown("key", key, keys))

    def fail(self, cause: str) -> NoReturn:
        raise InputError(f"{self.place}: {cause}")

    def take(self, key: str, kinds: tuple[type, ...], expected: str, default: object = None) -> Any:
        value = self.values.get(key, default)
        if value is None:
            self.fail(f"'{key}' is missing; it takes {expected}")
        if type(value) not in kinds:
            self.fail(f"{key}: expected {expected}, but found {value!r}")
        return value

    def text(self, key: str, default: str | None = None) -> str:
        return str(self.take(key, (str,), "a text in quotes", default))

    def positive(self, key: str, default: float, whole: bool = False) -> float:
        expected = "a whole number above 0" if whole else "a number above 0"
        value: float = self.take(key, (int,) if whole else (int, float), expected, default)
        if not 0 < value < math.inf:
            self.fail(f"{key}: expected {expected}, but found {value!r}")
        return value

    def items(self, key: str, kind: type, expected: str, default: list[Any]) -> tuple[Any, ...]:
        """A list without repeats. One item may stand for a list of one."""
        value = self.take(key, (list, kind), expected, default)
        items = value if isinstance(value, list) else [value]
        if (default and not items) or any(type(item) is not kind for item in items):
            self.fail(f"{key}: expected {expected}, but found {value!r}")
        for position, item in enumerate(items):
            if item in items[:position]:
                self.fail(f"{key}: {item!r} is listed twice")
        return tuple(items)

    def seeds(self) -> tuple[int, ...]:
        seeds = self.items("seeds", int, "a list of whole numbers", [0])
        if min(seeds) < 0:
            self.fail(f"seeds: {min(seeds)} is below 0")
        return seeds

    def names(self, key: str, kind: str, known: Collection[str]) -> tuple[str, ...]:
        names = self.items(key, str, "a list of names", list(known))
        for name in names:
            if name not in known:
                self.fail(f"{key}: {unknown(kind, name, known)}")
        return names

    def tables(self, key: str, keys: Collection[str]) -> Iterator["_Table"]:
        for number, values in enumerate(self.items(key, dict, f"[[{key}]] tables", []), 1):
            yield _Table(values, f"{self.place}: [[{key}]] number {number}", keys)


def _word(table: _Table, key: str, value: object) -> str:
    """A value as the command line spells it."""
    if isinstance(value, bool):
        return "on" if value else "off"
    if isinstance(value, list):
        return ",".join(_word(table, key, item) for item in value)
    if not isinstance(value, str | int | float) or value == "" or "\0" in str(value):
        table.fail(f"{key}: expected a word, a number or a list, but found {value!r}")
    return str(value)


def _flatten(values: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, object]]:
    """TOML reads `cuts.per-round = 5` as a table in a table."""
    for key, value in values.items():
        if isinstance(value, dict):
            yield from _flatten(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def _read_setting(name: str, own: _Table, defaults: _Table) -> Setting:
    options = {"--threads": "1"}
    threads = 1
    stages: tuple[Stage, ...] = ("solve",)
    for table in (defaults, own):
        options |= {f"--{key}": _word(table, key, table.values[key]) for key in _SOLVER_OPTIONS if key in table.values}
        threads = table.take("threads", (int,), "a whole number", threads)
        finer = table.take("set", (dict,), "a table, such as { cuts.per-round = 20 }", {})
        options |= {f"--set={key}": _word(table, key, value) for key, value in _flatten(finer)}
        if "root-only" in table.values:
            root_only = table.take("root-only", (bool, str), 'true, false or "also"')
            if root_only not in (True, False, "also"):
                table.fail(f'root-only: expected true, false or "also", but found {root_only!r}')
            stages = ("solve", "root") if root_only == "also" else ("root",) if root_only else ("solve",)
    return Setting(name, tuple(f"{key}={value}" for key, value in sorted(options.items())), stages, threads)


def _read_settings(top: _Table) -> dict[str, Setting]:
    defaults = _Table(top.values.get("defaults", {}), f"{top.place}: [defaults]", _SETTING_KEYS)
    tables = top.take("settings", (dict,), "[settings.NAME] tables", {}) or {"default": {}}
    return {
        name: _read_setting(name, _Table(values, f"{top.place}: [settings.{name}]", _SETTING_KEYS), defaults)
        for name, values in tables.items()
    }


def _read_generator(table: _Table) -> Generator:
    size = table.take("size", (int, str), "what 'cleave model --generate' takes")
    return Generator(table.text("class"), _word(table, "size", size), table.seeds())


def _read_comparison(table: _Table, settings: Collection[str]) -> Comparison:
    return Comparison(
        table.text("title"),
        table.text("text", ""),
        table.names("settings", "setting", settings),
        table.names("show", "view", VIEWS),
    )


def _load(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}; a plan is a TOML file, or 'thesis' for the bundled one") from None
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        raise InputError(f"{path}: not valid TOML: {error}") from None


def read_plan(path: Path) -> Plan:
    top = _Table(_load(path), str(path), _PLAN_KEYS)
    settings = _read_settings(top)
    solving = [name for name, setting in settings.items() if "solve" in setting.stages]
    baseline = top.text("baseline", (solving or list(settings))[0])
    if baseline not in settings:
        top.fail(f"baseline: {unknown('setting', baseline, settings)}")
    if solving and baseline not in solving:
        top.fail(f"baseline: '{baseline}' stops at the root, so it cannot tell easy from hard")
    sections = top.tables("compare", ("title", "text", "settings", "show"))
    comparisons = tuple(_read_comparison(table, settings) for table in sections)
    return Plan(
        path=path,
        title=top.text("title", path.stem),
        patterns=top.items("instances", str, "a list of files, folders or wildcards", []),
        pattern_folder=path.parent,
        generators=tuple(map(_read_generator, top.tables("generate", ("class", "size", "seeds")))),
        settings=settings,
        seeds=top.seeds(),
        time_limit=top.positive("time-limit", 60),
        memory_limit=int(top.positive("memory-limit", 4000, whole=True)),
        baseline=baseline,
        easy_share=top.positive("easy-share", 60 / 3600),
        comparisons=comparisons or (Comparison("All settings", "", tuple(settings), VIEWS),),
    )
