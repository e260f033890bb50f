"""Each kind of block as HTML, as far as that does not depend on the rest of the page."""

import re
from collections.abc import Sequence
from html import escape
from typing import Literal, NamedTuple
from urllib.parse import quote

from sanemo.report.html_spans import Line, Pieces, plain, spans
from sanemo.report.mathml import display_math
from sanemo.report.numbering import as_caption

_LEGEND_LINE = re.compile(r"\$[^$]+\$: ")
_LINKING = ("link_open", "link_close", "anchor")


class Block(NamedTuple):
    """Typeset, but still without its number and its findings."""

    kind: Literal["heading", "paragraph", "formula", "numbers", "list", "table", "figure", "other"]
    html: str
    name: str = ""
    """The anchor that opens a heading or a paragraph; the LaTeX of an equation."""
    label: str | None = None
    """A heading's words for the contents; a figure's caption; a bold paragraph as a caption."""
    level: int = 0


def _without_anchor(pieces: Pieces) -> tuple[str, Pieces]:
    if pieces and pieces[0].type == "anchor":
        return pieces[0].content, pieces[1:]
    return "", pieces


def heading(level: int, pieces: Pieces) -> Block:
    anchor, pieces = _without_anchor(pieces) if level > 1 else ("", pieces)
    words = [piece for piece in pieces if piece.type not in _LINKING]
    return Block("heading", spans(pieces), anchor, spans(words), level)


def paragraph(pieces: Pieces) -> Block:
    anchor, words = _without_anchor(pieces)
    caption = None if anchor else as_caption(pieces)
    return Block("paragraph", spans(words), anchor, None if caption is None else spans(caption))


def equation(latex: str, *, is_formula: bool) -> Block:
    math = f'<div class="scroll">{display_math(latex, has_result=not is_formula)}</div>'
    return Block("formula" if is_formula else "numbers", math, latex)


def legend(items: Sequence[Line]) -> Block | None:
    """None unless each item explains a symbol."""
    if not (items and all(_LEGEND_LINE.match(item.source) for item in items)):
        return None
    rows = (
        f"<dt>{spans(pieces[:1])}</dt><dd>{spans(pieces[1:]).removeprefix(': ')}</dd>"
        for _source, pieces in items
    )
    return Block("list", f'<dl class="legend">{"".join(rows)}</dl>\n')


def figure(caption: Pieces, path: str) -> Block:
    path = escape(quote(path, safe="/:"))
    picture = f'<a href="{path}"><img src="{path}" alt="{plain(caption)}"></a>'
    return Block("figure", picture, label=spans(caption))
