"""Checks which folder includes which.

A folder of src/ may include the layers that its `cleave_layer` in CMakeLists.txt uses, directly or through others.
Those must be declared before it, so there is no cycle. The front ends may include only public headers.
"""

import re
from pathlib import Path

# The private headers that a front end may include all the same; docs/architecture.md says why.
FRONT_ENDS: dict[str, set[str]] = {
    "app": {"frontend/services.h", "problems/problem_class.h"},
    "python/bindings": {"frontend/services.h", "solver/cluster_solve.h"},
    "examples": set(),
    "include": set(),
}


def usable_layers(cmake_lists: str) -> tuple[dict[str, set[str]], list[str]]:
    """For each layer those that it may include, and the faults of the declarations."""
    usable: dict[str, set[str]] = {}
    faults = []
    for name, uses in re.findall(r"^cleave_layer\((\w+)(?:\s+USES([a-z_\s]+))?", cmake_lists, re.MULTILINE):
        faults += [
            f"CMakeLists.txt: {name} uses {used}, which is not declared before it"
            for used in uses.split()
            if used not in usable
        ]
        usable[name] = {name}.union(*(usable.get(used, set()) for used in uses.split()))
    return usable, faults


def private_includes(root: Path, folder: Path) -> list[tuple[str, str]]:
    """Each place below `folder` that includes a header of src/, and that header's path within src/."""
    source = (root / "src").resolve()
    found = []
    for path in sorted(path for path in folder.rglob("*") if path.suffix in (".cpp", ".h")):
        for number, line in enumerate(path.read_text().splitlines(), 1):
            if match := re.match(r'\s*#\s*include\s*["<](.+?)[">]', line):
                headers = ((base / match[1]).resolve() for base in (path.parent, source))
                header = next((header for header in headers if header.is_file()), None)
                if header is not None and header.is_relative_to(source):
                    found.append((f"{path.relative_to(root)}:{number}", header.relative_to(source).as_posix()))
    return found


def include_faults(root: Path) -> list[str]:
    usable, faults = usable_layers((root / "CMakeLists.txt").read_text())
    for folder in sorted(path for path in (root / "src").iterdir() if path.is_dir()):
        if folder.name not in usable:
            faults.append(f"src/{folder.name} is no layer of CMakeLists.txt")
            continue
        faults += [
            f"{place}: {folder.name} may not include {header}"
            for place, header in private_includes(root, folder)
            if header.split("/")[0] not in usable[folder.name]
        ]
    for name, exceptions in FRONT_ENDS.items():
        faults += [
            f"{place}: {header} is private"
            for place, header in private_includes(root, root / name)
            if header not in exceptions
        ]
    return faults
