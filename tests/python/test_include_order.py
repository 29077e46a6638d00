"""The lint step that keeps includes pointing one way."""

import runpy
from pathlib import Path

import pytest

include_faults = runpy.run_path(str(Path(__file__).parents[2] / "scripts" / "include_order.py"))["include_faults"]

PROJECT = {
    "CMakeLists.txt": "cleave_layer(low LIBRARIES fmt::fmt)\ncleave_layer(mid USES low)\ncleave_layer(top USES mid)\n",
    "src/low/low.h": "#include <vector>\n",
    "src/mid/mid.h": '#include "low/low.h"\n',
    "src/top/top.h": '#include "low/low.h"\n#include "cleave/public.h"\n',
    "app/main.cpp": '#include "cleave/public.h"\n',
}


@pytest.mark.parametrize(
    ("change", "faults"),
    [
        ({}, []),
        ({"src/low/low.h": '\n#include "mid/mid.h"\n'}, ["src/low/low.h:2: low may not include mid/mid.h"]),
        ({"src/low/low.h": '#include "../top/top.h"\n'}, ["src/low/low.h:1: low may not include top/top.h"]),
        ({"app/main.cpp": "#include <low/low.h>\n"}, ["app/main.cpp:1: low/low.h is private"]),
        ({"src/new/new.h": ""}, ["src/new is no layer of CMakeLists.txt"]),
        (
            {"CMakeLists.txt": PROJECT["CMakeLists.txt"].replace("low LIB", "low USES top LIB")},
            ["CMakeLists.txt: low uses top, which is not declared before it"],
        ),
    ],
)
def test_faults_are_named(tmp_path, change, faults):
    for name, text in (PROJECT | change).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert include_faults(tmp_path) == faults
