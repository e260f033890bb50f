"""Typesets any Markdown, through markdown-it's tokens."""

from collections.abc import Iterator

from markdown_it.token import Token

from sanemo.report import html_blocks
from sanemo.report.html_blocks import Block
from sanemo.report.html_spans import Line, spans, stock_html
from sanemo.report.html_tables import table_html
from sanemo.report.manuscript import Manuscript
from sanemo.report.outline import numbered_tokens


def blocks_of_tokens(manuscript: Manuscript) -> Iterator[Block]:
    tokens, at = numbered_tokens(manuscript), 0
    cells: dict[str, str] = {}
    while at < len(tokens):
        token, end = tokens[at], at
        match token.type:
            case "paragraph_open" if not token.hidden:
                end = at + 2
                yield html_blocks.paragraph(tokens[at + 1].children or ())
            case "equation":
                yield html_blocks.equation(token.content, is_formula="number" in token.meta)
            case "heading_open":
                end = at + 2
                yield html_blocks.heading(int(token.tag[1]), tokens[at + 1].children or ())
            case "table_open":
                end = _find("table_close", tokens, at)
                if "caption" in token.meta:
                    yield Block("paragraph", "", label=spans(token.meta["caption"]))
                yield Block("table", table_html(tokens[at:end], "", cells))
            case "bullet_list_open":
                if legend := html_blocks.legend(_flat_items(tokens, at)):
                    end = _find("bullet_list_close", tokens, at)
                yield legend or Block("list", stock_html(token))
            case "figure":
                yield html_blocks.figure(token.meta["caption"], token.meta["path"])
            case "inline":
                yield Block("other", spans(token.children))
            case _:
                yield Block("other", stock_html(token))
        at = end + 1


def _find(kind: str, tokens: list[Token], at: int) -> int:
    while tokens[at].type != kind:
        at += 1
    return at


def _flat_items(tokens: list[Token], at: int) -> list[Line]:
    """The lines of the list at `at`, if each item is one paragraph."""
    items = tokens[at + 1 : _find("bullet_list_close", tokens, at)]
    return [] if len(items) != 5 * len(items[2::5]) else [*map(Line.of, items[2::5])]
