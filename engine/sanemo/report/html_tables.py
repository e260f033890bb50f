"""A table as HTML, with classes that let the style sheet reshape it for a phone."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from sanemo.report.html_spans import Line, plain, spans
from sanemo.report.language import NO_BREAK_SPACE
from sanemo.report.verdicts import VERDICTS

if TYPE_CHECKING:
    from markdown_it.token import Token

# Users' text has no no-break space, so it is never taken for a verdict.
_STATUS_OF_SIGN = {sign + NO_BREAK_SPACE: status for status, (sign, _word) in VERDICTS.items()}
_LONG_WORD = re.compile(r"\S{28}")
_INPUT_COLUMNS = ["", "", "right", "", ""]
"""Quantity, symbol, value, unit and origin."""


def _class(name: str | None) -> str:
    return f' class="{name}"' if name else ""


def _cell(cell: Line, seen: dict[str, str]) -> str:
    html = spans(cell.pieces)
    # A word that cannot wrap, such as an address, would push the table off the paper.
    if _LONG_WORD.search(cell.source) and any(
        span.type == "text" and _LONG_WORD.search(span.content) for span in cell.pieces
    ):
        html = f'<span class="long">{html}</span>'
    seen[cell.source] = html
    return html


def _cells(row: Sequence[Line], seen: dict[str, str]) -> tuple[str, ...]:
    return tuple([seen[cell.source] if cell.source in seen else _cell(cell, seen) for cell in row])


def table_html(tokens: list["Token"], caption: str, seen: dict[str, str]) -> str:
    """The table that `tokens` open. `caption` is HTML; `seen` keeps cells for the next table."""
    rows: list[list[Line]] = []
    for token in tokens:
        if token.type == "tr_open":
            rows.append([])
        elif token.type == "inline":
            rows[-1].append(Line.of(token))
    styles = (str(token.attrs.get("style", "")) for token in tokens if token.type == "th_open")
    sides = [style.removeprefix("text-align:") for style in styles]
    return with_caption(grid_html(rows, sides, seen), caption)


def with_caption(table: str, caption: str) -> str:
    return table.replace(">", f"><caption>{caption}</caption>", 1) if caption else table


def grid_html(rows: Sequence[Sequence[Line]], sides: Sequence[str], seen: dict[str, str]) -> str:
    """A table of these cells, whose first row is the head."""
    head, *body = rows
    sides = ["" if side == "left" else side for side in sides]
    statuses = [_STATUS_OF_SIGN.get(row[-1].source[:2]) for row in body]
    columns = [_class(side) for side in sides]
    titles = "".join(f'<th scope="col"{column}>%s</th>' for column in columns) % _cells(head, seen)
    kind = ""
    if any(statuses):
        # Each row becomes a block on a phone, and its cells then need their column's name.
        kind = "stacks verdicts"
        columns = [
            f'{column} data-label="{plain(cell.pieces).replace("%", "%%")}"'
            for column, cell in zip(columns, head, strict=True)
        ]
    elif sides == _INPUT_COLUMNS and all(row[1].source[:1] in "$" for row in body):
        kind = "stacks inputs"
    elif len(head) == 2:
        kind = "pairs"
    lines = [f"<table{_class(kind)}>", f"<thead><tr>{titles}</tr></thead><tbody>"]
    cells = "".join(f"<td{column}>%s</td>" for column in columns)
    for row, status in zip(body, statuses, strict=True):
        mark = _class(status or ("" if row[0].source else "continued"))
        lines.append(f"<tr{mark}>{cells % _cells(row, seen)}</tr>")
    return "\n".join(lines) + "</tbody></table>"
