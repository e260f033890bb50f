"""Writes the page of any Markdown, from its numbered tokens."""

from markdown_it.token import Token

from sanemo.report.document import Memorandum
from sanemo.report.html_blocks import BlockWriter, is_legend
from sanemo.report.html_spans import Line, spans, stock_html
from sanemo.report.html_tables import table_html
from sanemo.report.outline import numbered_tokens


def write_tokens(memorandum: Memorandum, writer: BlockWriter) -> None:
    tokens, at = numbered_tokens(memorandum), 0
    while at < len(tokens):
        token, end = tokens[at], at
        number = token.meta.get("number", "")
        match token.type:
            case "paragraph_open" if not token.hidden:
                end = at + 2
                around = [each.type for each in tokens[max(at - 1, 0) : at + 4 : 4]]
                opens_legend = around == ["equation", "bullet_list_open"]
                writer.paragraph(tokens[at + 1].children or (), opens_legend=opens_legend)
            case "equation":
                writer.equation(number, token.content)
            case "heading_open":
                end = at + 2
                writer.heading(int(token.tag[1]), number, tokens[at + 1].children or ())
            case "table_open":
                end = _find("table_close", tokens, at)
                caption = writer.table_caption(number, token.meta.get("caption"))
                writer.table(number, table_html(tokens[at:end], caption, writer.cells))
            case "bullet_list_open" if (lines := _flat_items(tokens, at)) and is_legend(lines):
                end = _find("bullet_list_close", tokens, at)
                writer.legend(lines)
            case "figure":
                writer.figure(**token.meta)
            case "inline":
                writer.add(spans(token.children))
            case _:
                writer.add(stock_html(token))
        at = end + 1


def _find(kind: str, tokens: list[Token], at: int) -> int:
    while tokens[at].type != kind:
        at += 1
    return at


def _flat_items(tokens: list[Token], at: int) -> list[Line]:
    """The lines of the list at `at`, if each item is one paragraph."""
    items = tokens[at + 1 : _find("bullet_list_close", tokens, at)]
    return [] if len(items) != 5 * len(items[2::5]) else [*map(Line.of, items[2::5])]
