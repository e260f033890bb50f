"""A line of Markdown as HTML. All text is escaped here."""

from collections.abc import Sequence
from functools import cache, lru_cache
from html import escape
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from sanemo.report.forms import Span, read_spans
from sanemo.report.mathml import mathml

if TYPE_CHECKING:
    from markdown_it.renderer import RendererHTML
    from markdown_it.token import Token
    from markdown_it.utils import OptionsDict

Pieces: TypeAlias = "Sequence[Span | Token]"

_TAGS = {"strong_open": "<strong>", "strong_close": "</strong>", "link_close": "</a>"}


class Line(NamedTuple):
    """The text of a block or of a cell."""

    source: str
    pieces: Pieces

    @classmethod
    def of(cls, inline: "Token") -> "Line":
        return cls(inline.content, inline.children or ())


@lru_cache(maxsize=4096)
def read_line(source: str) -> Line:
    """markdown-it is loaded only for a line that is in none of Sanemo's own forms."""
    if (pieces := read_spans(source)) is not None:
        return Line(source, pieces)
    from sanemo.report.parsing import parser

    return Line.of(parser().parseInline(source)[0])


@cache
def _stock() -> tuple["RendererHTML", "OptionsDict"]:
    from markdown_it.renderer import RendererHTML
    from markdown_it.utils import OptionsDict

    options = {"xhtmlOut": False, "breaks": False, "langPrefix": "language-", "highlight": None}
    return RendererHTML(), OptionsDict(options)  # type: ignore[arg-type]


def stock_html(token: "Token") -> str:
    """What markdown-it makes of a token that has no form of its own here."""
    renderer, options = _stock()
    return renderer.render([token], options, {})


def _tag(span: Span) -> str:
    return _TAGS.get(span.type) or f'<a href="{escape(span.href)}">'


def spans(tokens: "Pieces | None") -> str:
    html = ""
    for token in tokens or ():
        match token.type:
            case "text" | "text_special":
                html += escape(token.content)
            case "math_inline":
                html += mathml(token.content)
            case "anchor":
                html += f'<span id="{token.content}"></span>'
            case "softbreak":
                html += "\n"
            case _:
                html += _tag(token) if isinstance(token, Span) else stock_html(token)
    return html


def plain(tokens: "Pieces | None") -> str:
    """The text alone, ready for an attribute."""
    return escape("".join(token.content for token in tokens or () if token.type != "anchor"))
