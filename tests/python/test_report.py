"""Loads the HTML reports in headless Chromium, and inspects what it made of them."""

import html
import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

import pytest

PROGRAM = os.environ.get("CLEAVE_PROGRAM", str(Path(__file__).resolve().parents[2] / "build" / "cleave"))
CHROMIUM = shutil.which("chromium")
pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="needs the package chromium")

TITLE = "</title><script>document.title=1</script>"
NAMES = ["<script>alert(1)</script>", '"><img/src=a.png/onerror=alert(1)>', "&lt;é'{0}", "</table><!--"]
ROLLS = 4

# Shows each report in a frame as narrow as a phone, and then writes down what the frames hold.
INSPECTOR = """<script>
onload = () => {
  const pages = [...document.querySelectorAll("iframe")].map(({contentDocument: page}) => {
    const all = [...page.querySelectorAll("*")];
    return {
      tags: all.map(element => element.localName),
      attributes: all.flatMap(element => [...element.attributes].map(({name, value}) => [name, value])),
      styles: [...page.styleSheets[0].cssRules].map(rule => rule.cssText).join(),
      headings: [...page.querySelectorAll("h1, h2")].map(element => element.textContent),
      names: [...page.querySelectorAll(".value bdi")].map(element => element.textContent),
      pictures: [...page.images].map(image => [image.naturalWidth, image.naturalHeight]),
      overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    };
  });
  document.body.innerHTML = "<pre></pre>";
  document.querySelector("pre").textContent = JSON.stringify(pages);
};
</script>"""


def cutting_stock() -> str:
    """An MPS file in which each of NAMES is wanted three times, from rolls that hold four."""
    lines = [f"NAME {TITLE}", "ROWS", " N cost"]
    lines += [f" G want{i}" for i in range(len(NAMES))] + [f" L roll{k}" for k in range(ROLLS)]
    lines += ["COLUMNS", " M 'MARKER' 'INTORG'"]
    for k in range(ROLLS):
        lines += [f" {name}{k} want{i} 1 roll{k} 2" for i, name in enumerate(NAMES)] + [f" use{k} cost 1 roll{k} -9"]
    lines += [" M 'MARKER' 'INTEND'", "RHS", *(f" rhs want{i} 3" for i in range(len(NAMES))), "BOUNDS"]
    for k in range(ROLLS):
        lines += [f" UP b {name}{k} 3" for name in NAMES] + [f" UP b use{k} 1"]
    return "\n".join([*lines, "ENDATA\n"])


@pytest.fixture(scope="module")
def pages(tmp_path_factory: pytest.TempPathFactory) -> dict[str, Any]:
    folder = tmp_path_factory.mktemp("reports")
    (folder / "rolls.mps").write_text(cutting_stock(), encoding="utf-8")
    (folder / "rolls.dec").write_text(f"NBLOCKS {ROLLS}\n" + "".join(f"BLOCK {k + 1}\nroll{k}\n" for k in range(ROLLS)))
    (folder / "<i>.lp").write_text("max x\nst\nc: 2 x = 1\ngeneral x\nend\n")
    runs = {
        "solved": ["solve", "rolls.mps", "--dec", "rolls.dec", "--method", "price"],
        "infeasible": ["solve", "<i>.lp"],
        "detected": ["detect", "rolls.mps"],
    }
    frames = ""
    for arguments in runs.values():
        done = subprocess.run([PROGRAM, *arguments, "--report", "-"], cwd=folder, stdout=subprocess.PIPE, check=True)
        frames += f'<iframe width="360" srcdoc="{html.escape(done.stdout.decode())}"></iframe>'
    inspector = folder / "inspector.html"
    inspector.write_text(f'<!DOCTYPE html><meta charset="utf-8">{INSPECTOR}{frames}', encoding="utf-8")
    # Chromium's sandbox does not start as root, which CI is.
    flags = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking", "--dump-dom"]
    command = [str(CHROMIUM), *flags, f"--user-data-dir={folder / 'profile'}", inspector.as_uri()]
    dom = subprocess.run(command, stdout=subprocess.PIPE, check=True, timeout=120).stdout.decode()
    return dict(zip(runs, json.loads(html.unescape(dom.rpartition("<pre>")[2].partition("</pre>")[0])), strict=True))


def test_names_are_shown_as_text(pages: dict[str, Any]) -> None:
    assert [page["headings"][0] for page in pages.values()] == [TITLE, "<i>.lp", TITLE]
    assert {name[:-1] for name in pages["solved"]["names"]} == {*NAMES, "use"}


def test_pages_run_nothing_and_refer_to_nothing(pages: dict[str, Any]) -> None:
    for page in pages.values():
        assert not {"script", "link", "a", "iframe", "object"} & set(page["tags"])
        assert "url(" not in page["styles"] and "@import" not in page["styles"]
        for name, value in page["attributes"]:
            assert not name.startswith("on") and "href" not in name and "url(" not in value
            assert name != "src" or value.startswith("data:image/png;base64,")


def test_sections_follow_the_outcome(pages: dict[str, Any]) -> None:
    sections = [
        "The matrix",
        "Progress",
        "The root's gap",
        "Where the time went",
        "The pricers",
        "The solution by block",
    ]
    assert pages["solved"]["headings"][1:] == sections
    assert not any("solution" in heading for heading in pages["infeasible"]["headings"])
    assert "The best candidate" in pages["detected"]["headings"]


def test_pictures_decode_and_pages_fit_a_phone(pages: dict[str, Any]) -> None:
    size = [ROLLS * (len(NAMES) + 1), ROLLS + len(NAMES)]
    assert pages["solved"]["pictures"] == pages["detected"]["pictures"][:2] == [size, size]
    assert [page["overflow"] for page in pages.values()] == [0, 0, 0]
