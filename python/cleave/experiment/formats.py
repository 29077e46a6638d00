"""Spells a table as HTML, Markdown or CSV. Names and messages are the user's text, and stay text in each."""

import csv
import io
import itertools
import math
import re
from html import escape

from .tables import Cell, Column, Table

_UNKNOWN = "\N{EN DASH}"
_GROUPS_A_ROW = 3


def _text(cell: Cell, column: Column) -> str:
    return _UNKNOWN if cell is None else format(cell, column.form)


def _best_positions(table: Table, row: list[Cell]) -> set[int]:
    """The cells that beat another setting's, as far as the shown digits tell."""
    contests: dict[str, dict[int, float]] = {}
    for position, (column, cell) in enumerate(zip(table.columns, row, strict=True)):
        if column.best and isinstance(cell, int | float):
            contests.setdefault(column.title if column.group else "", {})[position] = cell
    best = set()
    for values in contests.values():
        column = table.columns[min(values)]
        top = _text((column.best or max)(list(values.values())), column)
        winners = {position for position, value in values.items() if _text(value, column) == top}
        best |= winners if len(winners) < len(values) else set()
    return best


def _positions(table: Table) -> tuple[list[int], dict[str, list[int]]]:
    """Those of the columns outside any group, and those of each group."""
    groups: dict[str, list[int]] = {}
    for position, column in enumerate(table.columns):
        groups.setdefault(column.group, []).append(position)
    return groups.pop(""), groups


def _grid_html(table: Table, shared: list[int], groups: dict[str, list[int]]) -> str:
    shown = [*shared, *itertools.chain(*groups.values())]
    starts = {positions[0] for positions in groups.values()}

    def cell_html(tag: str, position: int, text: str, stress: bool = False) -> str:
        flags = {"number": table.columns[position].form, "start": position in starts, "best": stress}
        return f'<{tag} class="{" ".join(name for name, on in flags.items() if on)}">{escape(text)}</{tag}>'

    lines = [f'<div class="scroll" tabindex="0"><table class="{"wide" if groups else ""}"><thead>']
    if groups:
        heads = (f'<th colspan="{len(own)}" class="group">{escape(name)}</th>' for name, own in groups.items())
        lines.append(f'<tr><th colspan="{len(shared)}"></th>{"".join(heads)}</tr>')
    lines.append(f"<tr>{''.join(cell_html('th', i, table.columns[i].title) for i in shown)}</tr></thead><tbody>")
    for number, row in enumerate(table.rows):
        if heading := table.parts.get(number):
            lines.append(f'<tr class="part"><th colspan="{len(shown)}"><span>{escape(heading)}</span></th></tr>')
        best = _best_positions(table, row)
        lines.append(
            f"<tr>{''.join(cell_html('td', i, _text(row[i], table.columns[i]), i in best) for i in shown)}</tr>"
        )
    return "\n".join([*lines, "</tbody></table></div>"])


def as_html(table: Table) -> str:
    """Groups of columns that do not fit side by side continue below."""
    shared, groups = _positions(table)
    named = list(groups.items())
    count = math.ceil(len(named) / _GROUPS_A_ROW) or 1
    rows = (dict(named[len(named) * k // count : len(named) * (k + 1) // count]) for k in range(count))
    heading = f'<h3>{escape(table.title)}</h3><p class="note">{escape(table.note)}</p>'
    return heading + "\n".join(_grid_html(table, shared, row) for row in rows)


def markdown_text(text: str) -> str:
    return re.sub(r"([\\|<>\[\]*`&])", r"\\\1", " ".join(text.split()))


def as_markdown(table: Table) -> str:
    """Markdown has no heading over several columns, so each group of columns becomes a row of its own."""
    shared, own = _positions(table)
    groups = list(own)
    titles = [table.columns[i].title for i in shared]
    titles += ["Setting", *(table.columns[i].title for i in own[groups[0]])] if groups else []
    lines = [list(map(markdown_text, titles)), ["---"] * len(titles)]
    for number, row in enumerate(table.rows):
        if number in table.parts:
            lines.append([f"*{table.parts[number]}*", *[""] * (len(titles) - 1)])
        texts = [markdown_text(_text(cell, column)) for cell, column in zip(row, table.columns, strict=True)]
        tails = [[markdown_text(name), *(texts[i] for i in own[name])] for name in groups] or [[]]
        lines += [[*(texts[i] for i in shared), *tail] for tail in tails]
    return f"### {table.title}\n\n" + "".join(f"| {' | '.join(line)} |\n" for line in lines)


def _inert(cell: Cell) -> Cell:
    """An apostrophe keeps a spreadsheet from reading a text as a formula, a number, a date or a truth value."""
    if isinstance(cell, str) and re.match(r"[\s=+\-@'.\d]|(true|false)$", cell, re.IGNORECASE):
        return "'" + cell
    return cell


def as_csv(table: Table) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([[column.title for column in table.columns], *(map(_inert, row) for row in table.rows)])
    return text.getvalue()
