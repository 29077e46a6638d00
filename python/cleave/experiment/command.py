"""cleave experiment PLAN -o DIR"""

import argparse
import dataclasses
import importlib.util
import math
import signal
import sys
import threading
from collections.abc import Sequence
from pathlib import Path

from . import store
from .errors import InputError
from .instances import Instance, check_names, find_instances, generate_instances
from .plan import Plan, read_plan
from .runs import Key, Run, planned_keys
from .solver import check_settings, find_solver
from .study import Study

_LIBRARIES = ("distributed", "matplotlib", "tqdm")
_EXIT_DISAGREEMENT = 1
_EXIT_BAD_INPUT = 2
_EXIT_INTERRUPTED = 130
_EXAMPLES = """examples:
  cleave experiment thesis -o study
  cleave experiment thesis -o study --models my-models --time-scale 10
  cleave experiment plan.toml -o results --cluster tcp://scheduler:8786

A small plan:
  instances = ["models/*.lp"]
  time-limit = 60
  [settings.plain]
  cuts = "off"
  [settings.basis]
  cuts = "basis"

The same command resumes after an interruption.
Exit codes: 0 done, 1 runs disagree on an optimum, 2 bad usage or input, 130 interrupted."""


def _positive(text: str) -> float:
    try:
        if 0 < float(text) < math.inf:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"expected a number above 0, but found '{text}'")


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"expected a whole number above 0, but found '{text}'")
    return int(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="cleave experiment",
        description="Run instances x settings x seeds, and write tables and figures.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("plan", metavar="PLAN", help="a TOML file, or 'thesis' for the bundled study")
    add("-o", "--output", metavar="DIR", type=Path, required=True, help="a new folder, or one to resume")
    add("--models", metavar="PATH", nargs="+", help="files or folders to run in place of the plan's instances")
    add("--time-scale", metavar="F", type=_positive, default=1, help="multiply the plan's time limit by F")
    where = parser.add_mutually_exclusive_group().add_argument
    where("--jobs", metavar="N", type=_count, help="runs at a time on this machine (default: what the cores allow)")
    where("--cluster", metavar="ADDRESS", help="run on this Dask scheduler's workers")
    where("--report-only", action="store_true", help="run nothing; report on the runs that are in DIR")
    add("--solver", metavar="PATH", help="the program to run (default: this Cleave)")
    add("--quiet", action="store_true", help="show no progress bar")
    return parser


def _check_libraries() -> None:
    if missing := [name for name in _LIBRARIES if importlib.util.find_spec(name) is None]:
        checkout = Path(__file__).resolve().parents[3]
        shortcut = f"\n  make -C {checkout} experiments\nor" if (checkout / "CMakeLists.txt").exists() else ""
        raise InputError(
            f"experiments need Python libraries that are missing; install them with{shortcut}\n"
            f"  {sys.executable} -m pip install {' '.join(missing)}"
        )


def _chosen_plan(options: argparse.Namespace) -> Plan:
    bundled = options.plan == "thesis" and not Path(options.plan).is_file()
    plan = read_plan(Path(__file__).with_name("thesis.toml") if bundled else Path(options.plan))
    if options.models:
        plan = dataclasses.replace(plan, patterns=tuple(options.models), pattern_folder=Path(), generators=())
    return dataclasses.replace(plan, time_limit=plan.time_limit * options.time_scale)


def _run_missing(options: argparse.Namespace, plan: Plan, instances: list[Instance], runs: dict[Key, Run]) -> None:
    from dask.system import CPU_COUNT
    from tqdm import tqdm  # type: ignore[import-untyped, unused-ignore]

    from .cluster import connect, run_all

    keys = planned_keys(plan, [instance.name for instance in instances])
    missing = [key for key in keys if key not in runs]
    if not missing:
        return
    threads = max(setting.threads or CPU_COUNT for setting in plan.settings.values())
    with (
        connect(options.cluster, options.jobs or max(1, CPU_COUNT // threads)) as client,
        tqdm(total=len(keys), initial=len(keys) - len(missing), unit="run", smoothing=0, disable=options.quiet) as bar,
    ):
        for run in run_all(client, missing, instances, plan, options.solver):
            if run.status == "interrupted":  # it says nothing about the setting, and is repeated on resuming
                continue
            store.save_run(options.output, run)
            runs[run.key] = run
            bar.update()


def _report(study: Study, folder: Path) -> None:
    from .report import write_reports

    write_reports(study, folder)
    for instance, conflict in study.conflicts.items():
        print(f"DISAGREEMENT on {instance}: {conflict}", file=sys.stderr)
    failed = sum(run.failed for run in study.runs.values())
    print(f"{len(study.runs)} of {study.planned} runs are done, and {failed} failed. See {folder / 'report.html'}")


def _experiment(options: argparse.Namespace) -> int:
    plan = _chosen_plan(options)
    instances = find_instances(plan, options.output)
    _check_libraries()
    options.solver = find_solver(options.solver)
    check_settings(options.solver, plan)
    with store.claim(options.output):
        instances += generate_instances(plan, options.solver, options.output)
        check_names(instances)
        runs = store.load_runs(options.output, plan, instances)
        if not options.report_only:
            _run_missing(options, plan, instances, runs)
        study = Study(plan, [instance.name for instance in instances], runs)
        _report(study, options.output)
    if len(study.runs) < study.planned and not options.report_only:
        raise KeyboardInterrupt
    return _EXIT_DISAGREEMENT if study.conflicts else 0


def main(argv: Sequence[str] | None = None) -> int:
    """Takes the arguments after `cleave experiment`, and returns the exit code."""
    try:
        options = _parser().parse_args(argv)
    except SystemExit as request:
        return _EXIT_BAD_INPUT if request.code else 0
    in_main_thread = threading.current_thread() is threading.main_thread()
    handler = signal.signal(signal.SIGTERM, signal.default_int_handler) if in_main_thread else None
    try:
        return _experiment(options)
    except KeyboardInterrupt:
        print("Interrupted. The same command resumes, and --report-only shows the runs so far.", file=sys.stderr)
        return _EXIT_INTERRUPTED
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
    except OSError as error:
        print(f"error: {error.filename or options.output}: {error.strerror or error}", file=sys.stderr)
    finally:
        if handler is not None:
            signal.signal(signal.SIGTERM, handler)
    return _EXIT_BAD_INPUT
