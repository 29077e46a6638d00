"""The figures, drawn by matplotlib as SVG, with a panel for each class."""

import io
import itertools
import math
import warnings
from collections.abc import Callable, Sequence
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator, PercentFormatter

from .measures import performance_ratios
from .runs import Run
from .study import Case, InstanceSet, Study
from .tables import Share, shares

# Okabe and Ito's colours; the markers and dashes tell the settings apart in grey too.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333")
_MARKERS = "osD^vPX<>*"
_DASHES = ("-", "--", "-.", ":")
_PANELS_A_ROW = 4
_MOST_LABELS = 16
_STYLE: Any = {
    "font.size": 9,
    "text.parse_math": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "cleave",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 10,
    "axes.titleweight": "bold",
    "axes.edgecolor": "#888888",
    "grid.color": "#e6e6e6",
    "axes.axisbelow": True,
    "figure.constrained_layout.hspace": 0.08,
    "figure.constrained_layout.wspace": 0.06,
}


def _look(position: int, lines: bool) -> dict[str, Any]:
    colour = _COLOURS[position % len(_COLOURS)]
    if lines:
        return {"color": colour, "linestyle": _DASHES[position % len(_DASHES)], "linewidth": 1.7}
    return {"color": colour, "linestyle": "", "marker": _MARKERS[position % len(_MARKERS)], "markersize": 4.5}


def _draw(titles: list[str], panel: Callable[[Axes, str], None], settings: Sequence[str], lines: bool) -> str | None:
    if not titles:
        return None
    rows = math.ceil(len(titles) / _PANELS_A_ROW)
    columns = math.ceil(len(titles) / rows)
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the browser picks the fonts
        figure = Figure(figsize=(max(6.0, 3.1 * columns), 2.7 * rows + 0.4), layout="constrained")
        for number, title in enumerate(titles, 1):
            axes = figure.add_subplot(rows, columns, number)
            axes.set_title(title, loc="left")
            panel(axes, title)
        handles = [Line2D([], [], **_look(position, lines)) for position in range(len(settings))]
        figure.legend(
            handles, settings, loc="outside upper left", ncols=min(len(settings), 2 * columns + 1), frameon=False
        )
        image = io.StringIO()
        figure.savefig(image, format="svg", metadata={"Date": None})
    return image.getvalue()


def _case_label(case: Case, study: Study) -> str:
    stem = case.instance.partition("/")[2]
    stem = stem if len(stem) <= 16 else f"{stem[:7]}\N{HORIZONTAL ELLIPSIS}{stem[-8:]}"
    return stem if len(study.plan.seeds) == 1 else f"{stem} #{case.seed}"


def gap_figure(study: Study, settings: Sequence[str], share: Share, label: str) -> str | None:
    """A row for each instance, with a mark for each setting (figures 5.1, 5.4 and 5.5)."""
    by_class = {group.name: rows for group in study.classes() if (rows := shares(study, group, settings, share))}

    def panel(axes: Axes, title: str) -> None:
        rows = by_class[title]
        cases = sorted(rows, key=lambda case: sum(value or 0 for value in rows[case]))
        for position in range(len(settings)):
            offset = 0.7 * (0.5 - (position + 0.5) / len(settings))  # so that equal values do not hide each other
            values = [math.nan if (value := rows[case][position]) is None else value for case in cases]
            axes.plot(values, [row + offset for row in range(len(cases))], **_look(position, lines=False))
        if len(cases) <= _MOST_LABELS:
            axes.set_yticks(range(len(cases)), [_case_label(case, study) for case in cases])
            for row in range(0, len(cases), 2):
                axes.axhspan(row - 0.5, row + 0.5, color="#f3f5f7", linewidth=0, zorder=0)
        else:
            axes.set(yticks=[], ylabel=f"{len(cases)} instances")
        axes.set(xlim=(-0.04, 1.04), ylim=(-0.5, len(cases) - 0.5), xticks=[0, 0.5, 1], xlabel=label)
        axes.xaxis.set_major_formatter(PercentFormatter(1))
        axes.tick_params(axis="y", length=0)
        axes.grid(axis="x")

    return _draw(list(by_class), panel, settings, lines=False)


def _cost(run: Run | None, figure: str) -> float:
    least = {"nodes": 1, "seconds": 0.001}[figure]  # a ratio needs a cost above 0
    return max(run.number(figure) or 0, least) if run and run.solved else math.inf


def profile_figure(study: Study, settings: Sequence[str], figure: str) -> str | None:
    """Performance profiles of "nodes" or "seconds" (figures 5.2, 5.3, 5.6 and 5.7)."""
    settings = study.solving(settings)
    if len(settings) < 2:
        return None

    def ratios_of(group: InstanceSet) -> dict[str, list[float]]:
        cases = study.cases(group.instances, settings)
        return performance_ratios(
            {name: [_cost(study.solve(case, name), figure) for case in cases] for name in settings}
        )

    classes = study.classes()
    groups = [study.everything(), *classes] if len(classes) > 1 else classes
    profiles = {f"{group.name} ({n})": one for group in groups if (n := len((one := ratios_of(group))[settings[0]]))}

    def panel(axes: Axes, title: str) -> None:
        finite = {name: [ratio for ratio in ratios if ratio < math.inf] for name, ratios in profiles[title].items()}
        end = 1.15 * max([2.0, *itertools.chain(*finite.values())])
        for position, (name, ratios) in enumerate(finite.items()):
            reached = [count / len(profiles[title][name]) for count in (*range(len(ratios) + 1), len(ratios))]
            axes.step([1, *ratios, end], reached, where="post", **_look(position, lines=True))
        axes.set_xscale("log")
        axes.set(xlim=(1, end), ylim=(-0.02, 1.03), yticks=[0, 0.5, 1], xlabel=f"{figure}, as a multiple of the best")
        axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if end < 150 else (1,)))
        axes.xaxis.set_minor_locator(NullLocator())
        axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
        axes.yaxis.set_major_formatter(PercentFormatter(1))
        axes.grid()

    return _draw(list(profiles), panel, settings, lines=True)
