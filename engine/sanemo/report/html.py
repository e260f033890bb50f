"""A memorandum as HTML: its opening, its body and its table of contents.

Ids that are not the Markdown's own hold a colon, which no unit's id can: `section:2.1`,
`equation:7`, `table:3`, `figure:1`.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape
from urllib.parse import quote, unquote

from markdown_it.token import Token
from markupsafe import Markup

from sanemo.calc.checks import Check
from sanemo.calc.frozen import frozen
from sanemo.calc.messages import Message, _
from sanemo.report.document import Memorandum
from sanemo.report.html_spans import plain, spans, stock_html
from sanemo.report.html_tables import table_html
from sanemo.report.language import Language
from sanemo.report.mathml import display_math
from sanemo.report.outline import numbered_tokens
from sanemo.report.unit_tables import link_to_check
from sanemo.report.verdicts import limit_text, verdict_text

_LEGEND_LINE = re.compile(r"\$[^$]+\$: ")


@dataclass
class Heading:
    """A line of the table of contents."""

    id: str
    number: str
    title: Markup
    children: list["Heading"] = field(default_factory=list)


@frozen
class Html:
    """The parts of a memorandum's page."""

    opening: Markup
    """The title, and all else above the first section."""
    body: Markup
    contents: list[Heading]
    numbers: dict[str, str]
    """The number of each section, by its id."""


def _without_anchor(inline: Token) -> tuple[str, list[Token]]:
    """The anchor that opens a heading or a paragraph, if any, and the rest."""
    children = inline.children or []
    if children and children[0].type == "anchor":
        return children[0].content, children[1:]
    return "", children


class _Writer:
    def __init__(self, memorandum: Memorandum) -> None:
        self.language = memorandum.language.of("site")
        self.tokens = numbered_tokens(memorandum)
        self.contents: list[Heading] = []
        self.numbers: dict[str, str] = {}
        # Units of one type repeat each other, so what is rendered is kept by its source.
        self.cells: dict[str, str] = {}
        self.definitions: dict[str, str] = {}
        self.findings: dict[str, list[tuple[Check, Language]]] = {}
        for unit, check in memorandum.results.findings:
            step = unquote(link_to_check(memorandum.results, unit, check)[1:])
            self.findings.setdefault(step, []).append((check, self.language.of(unit.spec.type)))

    def blocks(self, start: int, stop: int) -> Iterator[str]:
        tokens, at = self.tokens, start
        while at < stop:
            token, end = tokens[at], at
            match token.type:
                case "paragraph_open" if not token.hidden:
                    end = at + 2
                    yield self.paragraph(at)
                case "equation":
                    yield self.equation(token)
                case "heading_open":
                    end = at + 2
                    yield self.heading(token, tokens[at + 1])
                case "table_open":
                    end = self.find("table_close", at)
                    yield self.table(token, tokens[at:end])
                case "bullet_list_open" if lines := self.legend_lines(at):
                    end = self.find("bullet_list_close", at)
                    yield self.legend(lines)
                case "figure":
                    yield self.figure(token)
                case "inline":
                    yield spans(token.children)
                case _:
                    yield stock_html(token)
            at = end + 1

    def find(self, kind: str, at: int) -> int:
        while self.tokens[at].type != kind:
            at += 1
        return at

    def heading(self, token: Token, inline: Token) -> str:
        anchor, children = _without_anchor(inline)
        title, number = spans(children), token.meta.get("number")
        if number is None:
            return f"<{token.tag}>{spans(inline.children)}</{token.tag}>\n"
        anchor = anchor or f"section:{number}"
        self.numbers[anchor] = number
        siblings = self.contents
        for _level in range(number.count(".")):
            siblings = siblings[-1].children if siblings else siblings
        words = [child for child in children if child.tag != "a"]
        siblings.append(Heading(anchor, number, Markup(spans(words))))
        link = f'<a class="number" href="#{anchor}">{number}</a>'
        html = f'<{token.tag} id="{anchor}">{link} <span>{title}</span></{token.tag}>\n'
        # A finding about an input has no step, so its link leads here.
        flags = "".join(self.flag(*each, named=True) for each in self.findings.get(anchor, ()))
        return f'{html}<p class="flags">{flags}</p>\n' if flags else html

    def paragraph(self, at: int) -> str:
        inline = self.tokens[at + 1]
        anchor, children = _without_anchor(inline)
        if anchor:
            flags = "".join(self.flag(*each) for each in self.findings.get(anchor, ()))
            return f'<p class="step" id="{anchor}">{spans(children)}{flags}</p>\n'
        around = [token.type for token in self.tokens[max(at - 1, 0) : at + 4 : 4]]
        kind = ' class="where"' if around == ["equation", "bullet_list_open"] else ""
        return f"<p{kind}>{spans(children)}</p>\n"

    def flag(self, check: Check, language: Language, *, named: bool = False) -> str:
        """A finding beside its step, for the reader who follows its link."""
        text = verdict_text(check, language)
        if named:
            text = f"{language.heading(check.label).rstrip('.')}: {text}"
        if limit := limit_text(check, language):
            text += "; " + self.language.say(_("limit: {limit}", limit=limit))
        return f' <span class="flag {check.status}">{escape(text)}</span>'

    def equation(self, token: Token) -> str:
        number = token.meta.get("number")
        math = display_math(token.content, has_result=number is None)
        if number is None:
            return f'<div class="equation"><div class="scroll">{math}</div></div>\n'
        return (
            f'<div class="equation formula" id="equation:{number}"><div class="scroll">{math}</div>'
            f'<a class="number" href="#equation:{number}">({number})</a></div>\n'
        )

    def legend_lines(self, at: int) -> list[Token]:
        """The lines of the list at `at`, if each explains a symbol."""
        items = self.tokens[at + 1 : self.find("bullet_list_close", at)]
        lines = items[2::5]
        is_flat = len(items) == 5 * len(lines)
        return lines if is_flat and all(_LEGEND_LINE.match(line.content) for line in lines) else []

    def legend(self, lines: list[Token]) -> str:
        for line in lines:
            if line.content not in self.definitions:
                symbol, *rest = line.children or []
                meaning = spans(rest).removeprefix(": ")
                self.definitions[line.content] = f"<dt>{spans([symbol])}</dt><dd>{meaning}</dd>"
        rows = (self.definitions[line.content] for line in lines)
        return f'<dl class="legend">{"".join(rows)}</dl>\n'

    def caption(self, name: Message, token: Token) -> str:
        label = f'<span class="number">{escape(self.language.say(name))}</span> – '
        return (label if "number" in token.meta else "") + spans(token.meta["caption"])

    def table(self, table: Token, tokens: list[Token]) -> str:
        number, caption = table.meta.get("number"), ""
        if "caption" in table.meta:
            caption = self.caption(_("Table {number}", number=number or ""), table)
        target = f' id="table:{number}"' if number else ""
        return (
            f'<div class="table scroll"{target}>{table_html(tokens, caption, self.cells)}</div>\n'
        )

    def figure(self, token: Token) -> str:
        number, path = token.meta["number"], token.meta["path"]
        path = escape(quote(path, safe="/:"))
        caption = self.caption(_("Figure {number}", number=number), token)
        picture = f'<img src="{path}" alt="{plain(token.meta["caption"])}">'
        return (
            f'<figure id="figure:{number}"><figcaption>{caption}</figcaption>'
            f'<a href="{path}">{picture}</a></figure>\n'
        )


def to_html(memorandum: Memorandum) -> Html:
    writer = _Writer(memorandum)
    sections = (
        at
        for at, token in enumerate(writer.tokens)
        if token.type == "heading_open" and "number" in token.meta
    )
    end = len(writer.tokens)
    first = next(sections, end)
    opening, body = (Markup("".join(writer.blocks(*span))) for span in ((0, first), (first, end)))
    return Html(opening, body, writer.contents, writer.numbers)
