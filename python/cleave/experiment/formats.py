"""Spells a table as HTML, Markdown or CSV. Names and messages are the user's text, and stay text in each."""

import csv
import io
import itertools
import re
from html import escape

from .tables import Cell, Column, Table

_UNKNOWN = "\N{EN DASH}"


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


def as_html(table: Table) -> str:
    groups = [(name, len(list(run))) for name, run in itertools.groupby(column.group for column in table.columns)]
    starts = set(itertools.accumulate(width for _, width in groups))

    def cell_html(tag: str, position: int, text: str, stress: bool = False) -> str:
        flags = {"number": table.columns[position].form, "start": position in starts, "best": stress}
        return f'<{tag} class="{" ".join(name for name, on in flags.items() if on)}">{escape(text)}</{tag}>'

    lines = [f'<h3>{escape(table.title)}</h3><p class="note">{escape(table.note)}</p>']
    lines.append(f'<div class="scroll" tabindex="0"><table class="{"wide" if len(groups) > 1 else ""}"><thead>')
    if len(groups) > 1:
        heads = (f'<th colspan="{width}" class="{name and "group"}">{escape(name)}</th>' for name, width in groups)
        lines.append(f"<tr>{''.join(heads)}</tr>")
    lines.append(f"<tr>{''.join(cell_html('th', i, column.title) for i, column in enumerate(table.columns))}</tr>")
    lines.append("</thead><tbody>")
    for number, row in enumerate(table.rows):
        if number in table.parts:
            lines.append(
                f'<tr class="part"><th colspan="{len(row)}"><span>{escape(table.parts[number])}</span></th></tr>'
            )
        best = _best_positions(table, row)
        cells = (cell_html("td", i, _text(cell, table.columns[i]), i in best) for i, cell in enumerate(row))
        lines.append(f"<tr>{''.join(cells)}</tr>")
    return "\n".join([*lines, "</tbody></table></div>"])


def markdown_text(text: str) -> str:
    return re.sub(r"([\\|<>\[\]*`&])", r"\\\1", " ".join(text.split()))


def as_markdown(table: Table) -> str:
    """Markdown has no heading over several columns, so each group of columns becomes a row of its own."""
    groups = list(dict.fromkeys(column.group for column in table.columns if column.group))
    shared = [i for i, column in enumerate(table.columns) if not column.group]
    own = {name: [i for i, column in enumerate(table.columns) if column.group == name] for name in groups}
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
