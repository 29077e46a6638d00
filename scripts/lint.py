"""Runs the linters on the whole project, or on the given files. `make lint` installs the tools and calls this."""

import argparse
import json
import os
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build-lint"
SOURCES_PER_UNIT = 30
Flags = tuple[str, ...]


def project_files() -> list[Path]:
    folders = [path for path in ROOT.iterdir() if path.is_dir() and not path.name.startswith((".", "build"))]
    return sorted(
        path for folder in folders for path in folder.rglob("*") if path.suffix in (".cpp", ".h", ".py", ".pyi")
    )


def run(command: list[str], files: list[Path]) -> bool:
    return not files or subprocess.run([*command, *files], cwd=ROOT, check=False).returncode == 0


def failure_of(command: list[str]) -> str:
    """What the command printed if it failed, and otherwise nothing."""
    done = subprocess.run(command, cwd=BUILD, capture_output=True, text=True, check=False)
    return "" if done.returncode == 0 else f"{done.stdout}{done.stderr}{command[0]} exited with {done.returncode}\n"


def compile_flags() -> dict[Path, Flags]:
    """For each source of the build, the flags that decide what the compiler reads."""
    flags = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        kept = (word for word in words if word.startswith(("-I", "-isystem", "-D", "-std", "-m")))
        flags[Path(entry["file"]).resolve()] = tuple(kept)
    return flags


def tidy(sources: list[Path], flags: Flags) -> str:
    """Returns clang-tidy's findings.

    Its time goes into the libraries' headers, so the sources are checked as one translation unit, and templates that
    nothing uses stay unparsed. Sources that do not compile together, as when they share a private name, are parted.
    """
    flags_used = [*flags, "-fdelayed-template-parsing", "-ferror-limit=0", "-w"]
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        unit.writelines(f'#include "{source}"\n' for source in sources)
        unit.flush()
        if len(sources) > 1 and (errors := failure_of(["clang++-16", "-fsyntax-only", unit.name, *flags_used])):
            blamed = {line.split(":")[0] for line in errors.splitlines() if " error: " in line}
            parted = [source for source in sources[1:] if str(source) in blamed] or sources[len(sources) // 2 :]
            return tidy([source for source in sources if source not in parted], flags) + tidy(parted, flags)
        return failure_of(
            ["clang-tidy-16", "--quiet", f"--config-file={ROOT}/.clang-tidy", unit.name, "--", *flags_used]
        )


def run_clang_tidy(files: list[Path]) -> bool:
    """Checks the sources, and the headers that they include. A header stands for the source of the same name."""
    flags = compile_flags()
    sources = {path.with_suffix(".cpp") for path in files if path.suffix == ".cpp" or path.with_suffix(".cpp") in flags}
    groups: dict[Flags, list[Path]] = defaultdict(list)
    for source in sorted(sources):
        if source not in flags and source.parent == ROOT / "tests" / "differential":
            continue  # it is built only where HiGHS is found
        if source not in flags:
            sys.exit(f"{source} is not part of the build in {BUILD}")
        groups[flags[source]].append(source)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        jobs = [
            pool.submit(tidy, group[start : start + SOURCES_PER_UNIT], group_flags)
            for group_flags, group in groups.items()
            for start in range(0, len(group), SOURCES_PER_UNIT)
        ]
    findings = "".join(job.result() for job in jobs)
    print(findings, end="", flush=True)
    return not findings


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--format", action="store_true", help="rewrite the files in the project's layout instead")
    arguments = parser.parse_args()
    files = [path.resolve(strict=True) for path in arguments.files] or project_files()
    cpp = [path for path in files if path.suffix in (".cpp", ".h")]
    python = [path for path in files if path.suffix in (".py", ".pyi")]
    ruff = [sys.executable, "-m", "ruff"]
    if arguments.format:
        passed = {"clang-format": run(["clang-format", "-i"], cpp), "ruff format": run([*ruff, "format"], python)}
    else:
        typed = [path for path in python if not path.is_relative_to(ROOT / "tests")]
        passed = {
            "clang-format": run(["clang-format", "--dry-run", "--Werror"], cpp),
            "ruff format": run([*ruff, "format", "--diff", "--quiet"], python),
            "ruff": run([*ruff, "check", "--quiet"], python),
            "mypy": run([sys.executable, "-m", "mypy", "--no-error-summary"], typed),
            "clang-tidy": run_clang_tidy(cpp),
        }
    if failed := [tool for tool, success in passed.items() if not success]:
        sys.exit(f"failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()
