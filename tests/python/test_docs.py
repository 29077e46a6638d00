"""Runs the examples in README.md and docs/: each Python block, and each shell block that starts with Cleave's command.

A page's blocks run in order, in a folder that holds examples/ and a small model.lp, model.mps.gz and model.dec. A
comment on the line before a block changes what happens to it:

    <!-- not run: the reason -->
    <!-- file: NAME -->            it is saved under that name, for later blocks
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from models import packing

from cleave._program import native_command

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^(?:<!-- (not run|file): (.+?) -->\n+)?```(\w*)\n((?s:.*?))^```$", re.MULTILINE)


@pytest.fixture
def workplace(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "examples", "examples")
    Path("build").mkdir()
    Path("build/cleave").symlink_to(native_command()[0])
    monkeypatch.setenv("PATH", os.pathsep.join([str(tmp_path / "build"), *os.get_exec_path()]))
    monkeypatch.setenv("CLEAVE_PYTHON", sys.executable)
    packing().write("model.lp")
    packing().write("model.mps.gz")
    subprocess.run(["cleave", "detect", "model.lp", "--write-dec", "model.dec"], check=True)


@pytest.mark.usefixtures("workplace")
@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_of_a_page_run(page: Path) -> None:
    text = page.read_text()
    namespace = {"__name__": "__main__"}
    for block in BLOCK.finditer(text):
        marker, argument, language, code = block.groups()
        line = text.count("\n", 0, block.start(4))
        if marker == "file":
            Path(argument).write_text(code)
        elif marker is None and language == "python":
            exec(compile("\n" * line + code, page, "exec"), namespace)
        elif marker is None and language == "sh" and re.match(r"(build/)?cleave ", code):
            assert subprocess.run(["sh", "-ec", code]).returncode == 0, f"{page}:{line}"


@pytest.mark.parametrize("example", ["bin_packing_pulp.py", "bin_packing_pyomo.py"])
def test_the_manual_shows_the_bundled_example(example: str) -> None:
    _docstring, code = (ROOT / "examples" / example).read_text().split("\n\n", 1)
    assert f"```python\n{code}```" in (ROOT / "docs" / "python.md").read_text()
