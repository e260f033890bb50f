"""Recognises the few forms of Markdown that Sanemo writes.

markdown-it takes longer over a memorandum than calculating it does. It is left with what is not
recognised here, as in an office's template, and tests hold that the two readings agree.
"""

import re
from typing import Literal, NamedTuple

ANCHOR = re.compile(r'<a id="([\w.-]+)"></a>')

_ESCAPE = re.compile(r"\\([!-/:-@\[-`{-~])")
_TEXT = r"(?:[^\\`*\[\]<$&_!\n]++|\\[!-/:-@\[-`{-~]|(?<=[^\W_])_(?=[^\W_])|!(?!\[))++"
_SPAN = re.compile(
    rf"(?P<text>{_TEXT})"
    r"|(?<!\\)\$(?P<math_inline>[^$\n]+)(?<!\\)\$"
    r'|<a id="(?P<anchor>[\w.-]+)"></a>'
    rf"|\[(?P<label>{_TEXT})\]\((?P<link>(?:[A-Za-z0-9_.#~-]|%[0-9A-F]{{2}})+)\)"
    r"|(?P<softbreak>\n)"
)
_BOLD = re.compile(r"\*\*(?=\S)(.+)(?<=[^\s\\])\*\*")

_LINE = re.compile(r"(?:\*\*(?=[^\s*])|(?![\s#>+=*_~:|`-]|\d+[.)](?:\s|$)|\[.*\]:)).+(?<=\S)")
_HEADING = re.compile(r"(#{1,6}) (\S.*?)(?<=\S)(?<![\s#]#)(?<!^#)")
_MATH = re.compile(r"```math\n([^`]+\n)```")
_TABLE = re.compile(r"\|.*[^\\\n]\|\n\|(?: (?::--|--:) \|)+(?:\n\|.*[^\\\n]\|)+")
_CELL_BORDER = re.compile(r"\|(?<!\\\|)")


class Span(NamedTuple):
    """A piece of a line, named as markdown-it names its inline tokens."""

    type: str
    content: str = ""
    href: str = ""


class Form(NamedTuple):
    """A block. Its texts are still Markdown, except for that of `math`."""

    kind: Literal["math", "paragraph", "heading", "list", "table"]
    text: str = ""
    level: int = 0
    """Of a heading."""
    items: tuple[str, ...] = ()
    """Of a list."""
    rows: tuple[list[str], ...] = ()
    """Of a table, from its head on."""
    sides: tuple[str, ...] = ()
    """Of a table: "left" or "right" for each column."""


def split_blocks(markdown: str) -> list[str] | None:
    """What lies between the blank lines; None if those pieces cannot be read one by one."""
    if "\r" in markdown or "\0" in markdown:
        return None
    blocks = markdown.strip("\n").split("\n\n")
    lists = {at for at, block in enumerate(blocks) if block[:1] == "-"}
    return None if any(at + 1 in lists for at in lists) else blocks


def read_form(block: str) -> Form | None:
    """None if the block is in another form."""
    match block[:1]:
        case "`":
            return (math := _MATH.fullmatch(block)) and Form("math", math[1])
        case "#":
            heading = _HEADING.fullmatch(block)
            if heading is None or heading[2] == "#":
                return None
            return Form("heading", heading[2], len(heading[1]))
        case "|":
            return _table(block) if _TABLE.fullmatch(block) else None
        case "-":
            items = tuple(f"\n{block}".split("\n- ")[1:])
            is_list = block[1:2] == " " and all(map(_LINE.fullmatch, items))
            return Form("list", items=items) if is_list else None
        case "[" if "]" not in block.partition("\n")[0] and "\n" in block:
            return None  # The label of a link's definition may go on over lines.
    return Form("paragraph", block) if all(map(_LINE.fullmatch, block.split("\n"))) else None


def _table(block: str) -> Form | None:
    head, rule, *body = map(_cells, block.split("\n"))
    if any(len(cells) != len(rule) for cells in (head, *body)):
        return None
    sides = tuple("left" if ":-" in cell else "right" for cell in rule)
    return Form("table", rows=(head, *body), sides=sides)


def _cells(row: str) -> list[str]:
    if "\\|" in row:
        return [cell.strip().replace("\\|", "|") for cell in _CELL_BORDER.split(row)[1:-1]]
    return [*map(str.strip, row[1:-1].split("|"))]


def read_spans(source: str) -> tuple[Span, ...] | None:
    """The pieces of a block's text or of a cell, or None if any is in another form."""
    if source[:1] == "*" and (bold := _BOLD.fullmatch(source)) and (inside := _spans(bold[1])):
        return (Span("strong_open"), *inside, Span("strong_close"))
    return _spans(source)


def _spans(source: str) -> tuple[Span, ...] | None:
    spans, position = [], 0
    while position < len(source):
        match = _SPAN.match(source, position)
        if match is None:
            return None
        kind, position = match.lastgroup or "", match.end()
        if kind == "text":
            spans.append(_text(match[0]))
        elif kind == "link":
            opening = Span("link_open", href=match["link"])
            spans += [opening, _text(match["label"]), Span("link_close")]
        else:
            spans.append(Span(kind, "" if kind == "softbreak" else match[kind]))
    return tuple(spans)


def _text(source: str) -> Span:
    return Span("text", "".join(_ESCAPE.split(source)) if "\\" in source else source)
