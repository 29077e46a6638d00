"""Writes the page, the same tables as Markdown, and the CSV files."""

import base64
from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import NamedTuple

from . import tables
from .figures import gap_figure, profile_figure
from .formats import as_csv, as_html, as_markdown, markdown_text
from .measures import CUT_SHIFT, GAP_SHIFT, NODE_SHIFT, SMALLEST_TEST_SET, TIME_SHIFT
from .plan import Comparison
from .store import write_whole
from .study import Study
from .tables import Table


class Picture(NamedTuple):
    caption: str
    svg: str | None  # None if there is nothing to draw


class Section(NamedTuple):
    title: str
    text: str
    items: list[Table | Picture]


def _view(study: Study, settings: tuple[str, ...], view: str) -> Iterator[Table | Picture]:
    if view in ("gap", "bounds"):
        gap, share = ("Dantzig-Wolfe", study.dw_gap_closed) if view == "gap" else ("LP", study.lp_gap_closed)
        yield tables.gaps(study, settings, f"{gap} gap closed", share)
        caption = f"The share of the {gap} gap that the root closes, instance by instance. Further right is better."
        yield Picture(caption, gap_figure(study, settings, share, f"{gap} gap closed"))
    elif view == "profiles":
        for name, figure in (("Node", "nodes"), ("Time", "seconds")):
            caption = (
                f"{name} performance profiles: the share of the instances that a setting solves within a multiple "
                f"of the best setting's {figure}. Higher is better."
            )
            yield Picture(caption, profile_figure(study, settings, figure))
    else:
        yield {"means": tables.means, "families": tables.families, "solved": tables.solved}[view](study, settings)


def _section(study: Study, comparison: Comparison) -> Section:
    items = [item for view in comparison.views for item in _view(study, comparison.settings, view)]
    return Section(comparison.title, comparison.text, items)


def _definitions(study: Study) -> dict[str, str]:
    plan = study.plan
    return {
        "Means": f"Shifted geometric, with the shifts {NODE_SHIFT} for nodes, {TIME_SHIFT} for seconds, {GAP_SHIFT} "
        f"for the gap closed as a fraction, and {CUT_SHIFT} for cuts. n counts an instance once for each seed.",
        "Groups": f"Setting '{plan.baseline}' solves an easy (e) instance within "
        f"{plan.easy_share * plan.time_limit:.3g} s, a middle (m) one within {plan.time_limit:g} s, and a hard (h) one "
        f"not at all. Groups of fewer than {SMALLEST_TEST_SET} are joined. 'nr' instances need branching; the thesis "
        "leaves out those that are solved at the 'root', or whose root is 'unfinished'.",
        "Gap closed": "The share of the way from the Dantzig-Wolfe bound to the optimum that the root's cuts cover. "
        "The LP gap starts at the LP bound instead. Where no run proved the optimum, the best solution stands in.",
        "Cuts, Sep. time, Affected": "The cuts found, the seconds spent on them, and the share of the instances with "
        "at least one. Like the gap, they come from a setting's run under --root-only, if it has one.",
    }


def _facts(study: Study) -> dict[str, str]:
    return {
        "instances": str(len(study.instances)),
        "settings": str(len(study.plan.settings)),
        "seeds": str(len(study.plan.seeds)),
        "runs": f"{len(study.runs)} of {study.planned}",
        "limits": f"{study.plan.time_limit:g} s, {study.plan.memory_limit} MB",
        "failed runs": str(sum(run.failed for run in study.runs.values())),
        "disagreements": str(len(study.conflicts)),
    }


def _warnings(study: Study) -> Iterator[str]:
    if len(study.runs) < study.planned:
        yield "The experiment is unfinished. Each table counts only the instances that all of its settings have run."
    if len(builds := {run.build for run in study.runs.values() if run.build}) > 1:
        yield f"The runs come from {len(builds)} different builds of the solver; runs.csv says which."


def _has_content(item: Table | Picture) -> bool:
    return bool(item.rows if isinstance(item, Table) else item.svg)


def _item_html(item: Table | Picture) -> str:
    if isinstance(item, Table):
        return as_html(item)
    source = "data:image/svg+xml;base64," + base64.b64encode((item.svg or "").encode()).decode()
    caption = escape(item.caption)
    return f'<figure><figcaption>{caption}</figcaption><img alt="{caption}" src="{source}"></figure>'


def _terms_html(terms: dict[str, str], kind: str) -> str:
    entries = (f"<div><dt>{escape(term)}</dt><dd>{escape(text)}</dd></div>" for term, text in terms.items())
    return f'<dl class="{kind}">{"".join(entries)}</dl>'


def _page(study: Study, sections: list[Section]) -> str:
    title = escape(study.plan.title)
    links = (f'<a href="#section-{number}">{escape(section.title)}</a>' for number, section in enumerate(sections))
    lines = [
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{title}</title><style>{Path(__file__).with_name('page.css').read_text()}</style></head>",
        f"<body><h1>{title}</h1>",
        _terms_html(_facts(study), "facts"),
        *(f'<p class="warning">{escape(text)}</p>' for text in _warnings(study)),
        f"<nav>{''.join(links)}</nav>",
        _terms_html(_definitions(study), "definitions"),
    ]
    for number, section in enumerate(sections):
        lines.append(f'<section id="section-{number}"><h2>{escape(section.title)}</h2><p>{escape(section.text)}</p>')
        lines += [_item_html(item) for item in section.items] or ["<p>The runs give nothing to show here.</p>"]
        lines.append("</section>")
    return "\n".join([*lines, "</body></html>\n"])


def _markdown(study: Study, sections: list[Section]) -> str:
    facts = "; ".join(f"{name}: {value}" for name, value in _facts(study).items())
    blocks = [f"# {markdown_text(study.plan.title)}\n", f"{facts}\n", *(f"{text}\n" for text in _warnings(study))]
    for section in sections:
        blocks.append(f"## {markdown_text(section.title)}\n")
        blocks += [as_markdown(item) for item in section.items if isinstance(item, Table)]
    return "\n".join(blocks)


def write_reports(study: Study, folder: Path) -> None:
    write_whole(folder / "runs.csv", as_csv(tables.all_runs(study)))
    write_whole(folder / "summary.csv", as_csv(tables.summary(study)))
    trouble = Section("Trouble", "", [tables.conflicts(study), tables.failures(study)])
    sections = [
        *([trouble] if any(map(_has_content, trouble.items)) else []),
        *(_section(study, comparison) for comparison in study.plan.comparisons),
        Section("What was run", "", [tables.settings_used(study), tables.instances(study)]),
    ]
    sections = [section._replace(items=list(filter(_has_content, section.items))) for section in sections]
    write_whole(folder / "tables.md", _markdown(study, sections))
    write_whole(folder / "report.html", _page(study, sections))
