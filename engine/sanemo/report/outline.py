"""A memorandum's Markdown as numbered tokens."""

from typing import TYPE_CHECKING

from markdown_it.token import Token

from sanemo.report.manuscript import Manuscript
from sanemo.report.numbering import Numbering, as_caption, as_figure
from sanemo.report.parsing import parse, parser

if TYPE_CHECKING:
    from sanemo.report.document import Memorandum

__all__ = ["numbered_tokens", "parser"]


def numbered_tokens(memorandum: "Memorandum | Manuscript") -> list[Token]:
    """markdown-it's tokens, with these changes.

    - `heading_open` below the title has `meta["number"]`, such as "2.1".
    - A math fence is an `equation`; a formula has `meta["number"]`, a line of numbers has none.
    - `table_open` has `meta["number"]`, and as `meta["caption"]` the bold paragraph above it.
      Above the first section, as the project's data is, it has the caption but no number.
    - A picture alone in a paragraph is a `figure` with `number`, `caption` and `path`.

    Captions are lists of inline tokens. Tokens may be shared between calls: do not change them.
    """
    tokens: list[Token] = []
    numbering = Numbering()
    for token in parse(memorandum.markdown):
        number = ""
        if token.type == "heading_open":
            number = numbering.heading(int(token.tag[1]))
        elif token.type == "fence" and token.info == "math":
            token.type, token.content = "equation", token.content.strip()
            number = numbering.formula() if token.content in memorandum.formulas else ""
        elif token.type == "table_open" and tokens and tokens[-1].type == "paragraph_close":
            if (caption := as_caption(tokens[-2].children)) is not None:
                token.meta["caption"], number = caption, numbering.captioned_table()
                del tokens[-3:]
        elif token.type == "paragraph_close" and (figure := as_figure(tokens[-1].children)):
            token = Token("figure", "figure", 0, meta=figure, block=True)
            number = numbering.figure()
            del tokens[-2:]
        if number:
            token.meta["number"] = number
        tokens.append(token)
    return tokens
