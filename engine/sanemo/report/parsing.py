"""Markdown to markdown-it's tokens, made without its parser for the forms that Sanemo writes."""

from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Literal

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from sanemo.report.forms import ANCHOR, Form, Span, read_form, read_spans, split_blocks

_TAGS = {"math_inline": "math", "anchor": "a", "softbreak": "br", "link": "a", "strong": "strong"}


def _anchor(state: StateInline, silent: bool) -> bool:
    match = ANCHOR.match(state.src, state.pos)
    if match is None:
        return False
    if not silent:
        state.push("anchor", "a", 0).content = match[1]
    state.pos = match.end()
    return True


@cache
def parser() -> MarkdownIt:
    """Reads tables, inline math and anchors, and no other HTML."""
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    markdown.use(dollarmath_plugin).disable("math_block")
    markdown.inline.ruler.before("autolink", "anchor", _anchor)
    return markdown


def parse(markdown: str) -> list[Token]:
    """What `parser().parse` gives, less `map`, `level` and `markup`. Alike tokens are shared."""
    return own_forms(markdown) or parser().parse(markdown)


def own_forms(markdown: str) -> list[Token] | None:
    """The tokens, or None if a block is not in one of the forms that Sanemo writes."""
    tokens = []
    for block in split_blocks(markdown) or ():
        if (form := read_form(block)) is None:
            return None
        tokens += _block(form)
    return tokens or None


def _block(form: Form) -> list[Token]:
    match form.kind:
        case "math":
            return [Token("fence", "code", 0, content=form.text, info="math", block=True)]
        case "paragraph":
            return _around("paragraph", "p", _inline(form.text))
        case "heading":
            return _around("heading", f"h{form.level}", _inline(form.text))
        case "list":
            opening, closing = _pair("paragraph", "p", hidden=True)
            items = []
            for item in form.items:
                items += _around("list_item", "li", opening, _inline(item), closing)
            return _around("bullet_list", "ul", *items)
        case "table":
            head = _around("thead", "thead", *_rows("th", form.rows[:1], form.sides))
            body = _around("tbody", "tbody", *_rows("td", form.rows[1:], form.sides))
            return _around("table", "table", *head, *body)


@cache
def _pair(kind: str, tag: str, style: str = "", *, hidden: bool = False) -> tuple[Token, Token]:
    attrs: dict[str, str | int | float] = {"style": style} if style else {}
    return (
        Token(f"{kind}_open", tag, 1, attrs, block=True, hidden=hidden),
        Token(f"{kind}_close", tag, -1, block=True, hidden=hidden),
    )


def _around(kind: str, tag: str, *inside: Token) -> list[Token]:
    opening, closing = _pair(kind, tag)
    if kind in ("heading", "table"):  # these get numbers, so each needs a token of its own
        opening = Token(opening.type, tag, 1, block=True)
    return [opening, *inside, closing]


def _rows(tag: str, rows: Iterable[list[str]], sides: Iterable[str]) -> list[Token]:
    pairs, tokens = [_pair(tag, tag, f"text-align:{side}") for side in sides], []
    for cells in rows:
        inside: list[Token] = []
        for cell, (opening, closing) in zip(cells, pairs, strict=True):
            inside += (opening, _inline(cell), closing)
        tokens += _around("tr", "tr", *inside)
    return tokens


@lru_cache(maxsize=4096)
def _inline(source: str) -> Token:
    spans = read_spans(source)
    children = parser().parseInline(source)[0].children if spans is None else [*map(_token, spans)]
    return Token("inline", "", 0, children=children, content=source, block=True)


def _token(span: Span) -> Token:
    name, _low, end = span.type.rpartition("_")
    if end not in ("open", "close"):
        return Token(span.type, _TAGS.get(span.type, ""), 0, content=span.content)
    nesting: Literal[1, -1] = 1 if end == "open" else -1
    return Token(span.type, _TAGS[name], nesting, {"href": span.href} if span.href else {})
