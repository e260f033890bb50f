"""Typesets Markdown that is in Sanemo's own forms, without going through tokens."""

from collections.abc import Container, Iterable, Mapping

from sanemo.report import html_blocks
from sanemo.report.forms import Form, read_form, split_blocks
from sanemo.report.html_blocks import Block
from sanemo.report.html_spans import read_line, spans
from sanemo.report.html_tables import grid_html
from sanemo.report.numbering import as_figure


def blocks_of_forms(
    markdown: str, formulas: Container[str], ready: Mapping[str, Block]
) -> list[Block] | None:
    """None if any block is in another form. `ready` has some, typeset before the text was whole."""
    sources = split_blocks(markdown) or []
    known = {
        source: block
        for source, block in ready.items()
        if not (block.kind == "numbers" and block.name in formulas)
    }
    known |= typeset_forms((source for source in sources if source not in known), formulas)
    blocks = [known[source] for source in sources if source in known]
    return blocks if 0 < len(blocks) == len(sources) else None


def typeset_forms(sources: Iterable[str], formulas: Container[str]) -> dict[str, Block]:
    """Those of these blocks that are in Sanemo's forms, by their Markdown. Half of them repeat."""
    cells: dict[str, str] = {}
    return {
        source: block
        for source in dict.fromkeys(sources)
        if (form := read_form(source)) and (block := _typeset(form, formulas, cells))
    }


def _typeset(form: Form, formulas: Container[str], cells: dict[str, str]) -> Block | None:
    match form.kind:
        case "math":
            latex = form.text.strip()
            return html_blocks.equation(latex, is_formula=latex in formulas)
        case "paragraph":
            pieces = read_line(form.text).pieces
            picture = "![" in form.text and as_figure(pieces)
            return html_blocks.figure(**picture) if picture else html_blocks.paragraph(pieces)
        case "heading":
            return html_blocks.heading(form.level, read_line(form.text).pieces)
        case "table":
            rows = [[*map(read_line, row)] for row in form.rows]
            return Block("table", grid_html(rows, form.sides, cells))
        case "list":
            lines = [*map(read_line, form.items)]
            if any(as_figure(line.pieces) for line in lines):
                return None  # It would hold a block that takes a number.
            items = (f"<li>\n{spans(line.pieces)}</li>\n" for line in lines)
            return html_blocks.legend(lines) or Block("list", f"<ul>\n{''.join(items)}</ul>\n")
