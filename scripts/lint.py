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

from include_order import include_faults

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build-lint"
Flags = tuple[str, ...]
Target = tuple[str, Flags]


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


def build_targets() -> dict[Path, Target]:
    """For each source, its target and the flags that decide what the compiler reads."""
    targets: dict[Path, Target] = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        kept = (word for word in words if word.startswith(("-I", "-isystem", "-D", "-std", "-m")))
        name = words[words.index("-o") + 1].split(".dir/")[0]
        source = Path(entry["file"]).resolve()
        # Each example is a program of its own.
        targets.setdefault(source, (source.name if source.is_relative_to(ROOT / "examples") else name, tuple(kept)))
    return targets


def tidy(sources: list[Path], flags: Flags) -> str:
    """Returns clang-tidy's findings.

    Its time goes into the libraries' headers, so a target's sources are checked as one translation unit, and templates
    that nothing uses stay unparsed.
    """
    flags_used = [*flags, "-fdelayed-template-parsing", "-ferror-limit=0", "-w"]
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        unit.writelines(f'#include "{source}"\n' for source in sources)
        unit.flush()
        return failure_of(
            ["clang-tidy-16", "--quiet", f"--config-file={ROOT}/.clang-tidy", unit.name, "--", *flags_used]
        )


def run_clang_tidy(files: list[Path]) -> bool:
    """Checks the sources, and the headers that they include. A header stands for the source of the same name."""
    targets = build_targets()
    sources = {
        path.with_suffix(".cpp") for path in files if path.suffix == ".cpp" or path.with_suffix(".cpp") in targets
    }
    groups: dict[Target, list[Path]] = defaultdict(list)
    for source in sorted(sources):
        if source not in targets:
            sys.exit(f"{source} is not part of the build in {BUILD}")
        groups[targets[source]].append(source)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        findings = "".join(pool.map(tidy, groups.values(), (flags for _name, flags in groups)))
    print(findings, end="", flush=True)
    return not findings


def check_includes() -> bool:
    faults = include_faults(ROOT)
    print("".join(f"{fault}\n" for fault in faults), end="", flush=True)
    return not faults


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
            "include order": check_includes(),
            "clang-tidy": run_clang_tidy(cpp),
        }
    if failed := [tool for tool, success in passed.items() if not success]:
        sys.exit(f"failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()
