"""A memorandum as HTML: its opening, its body and its table of contents.

Markdown that is all in Sanemo's own forms is written straight from them. Any other goes through
markdown-it's tokens, which gives the same page in twice the time.
"""

from markupsafe import Markup

from sanemo.calc.frozen import frozen
from sanemo.report.document import Memorandum
from sanemo.report.forms import Form, read_forms
from sanemo.report.html_blocks import BlockWriter, Heading, is_legend
from sanemo.report.html_spans import Pieces, read_line, spans
from sanemo.report.html_tables import grid_html
from sanemo.report.numbering import Numbering, as_caption, as_figure

__all__ = ["Heading", "Html", "to_html"]


@frozen
class Html:
    """The parts of a memorandum's page."""

    opening: Markup
    """The title, and all else above the first section."""
    body: Markup
    contents: list[Heading]
    numbers: dict[str, str]
    """The number of each section, by its id."""


def to_html(memorandum: Memorandum) -> Html:
    writer = BlockWriter(memorandum)
    if forms := read_forms(memorandum.markdown):
        _write_forms(forms, Numbering(memorandum.formulas), writer)
    else:
        from sanemo.report.html_tokens import write_tokens

        write_tokens(memorandum, writer)
    opening, body = (Markup("".join(part)) for part in (writer.opening, writer.body))
    return Html(opening, body, writer.contents, writer.numbers)


def _write_forms(forms: list[Form], numbering: Numbering, writer: BlockWriter) -> None:
    kinds = ["", *(form.kind for form in forms), ""]
    caption: Pieces | None = None
    for before, form, after in zip(kinds, forms, kinds[2:], strict=False):
        match form.kind:
            case "math":
                latex = form.text.strip()
                writer.equation(numbering.equation(latex), latex)
            case "paragraph":
                pieces = read_line(form.text).pieces
                if after == "table" and (caption := as_caption(pieces)) is not None:
                    continue
                if "![" in form.text and (figure := as_figure(pieces)):
                    writer.figure(numbering.figure(), **figure)
                else:
                    writer.paragraph(pieces, opens_legend=before == "math" and after == "list")
            case "heading":
                number = numbering.heading(form.level)
                writer.heading(form.level, number, read_line(form.text).pieces)
            case "list":
                _write_list(form, numbering, writer)
            case "table":
                number = "" if caption is None else numbering.captioned_table()
                rows = [[*map(read_line, row)] for row in form.rows]
                title, caption = writer.table_caption(number, caption), None
                writer.table(number, grid_html(rows, form.sides, title, writer.cells))


def _write_list(form: Form, numbering: Numbering, writer: BlockWriter) -> None:
    lines = [*map(read_line, form.items)]
    if is_legend(lines):
        writer.legend(lines)
        return
    writer.add("<ul>\n")
    for line in lines:
        writer.add("<li>\n")
        if figure := as_figure(line.pieces):
            writer.figure(numbering.figure(), **figure)
        else:
            writer.add(spans(line.pieces))
        writer.add("</li>\n")
    writer.add("</ul>\n")
