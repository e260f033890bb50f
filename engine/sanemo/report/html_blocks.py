"""Each kind of block as HTML.

Ids that are not the Markdown's own hold a colon, which no unit's id can: `section:2.1`,
`equation:7`, `table:3`, `figure:1`.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from html import escape
from urllib.parse import quote, unquote

from markupsafe import Markup

from sanemo.calc.checks import Check
from sanemo.calc.messages import Message, _
from sanemo.report.document import Memorandum
from sanemo.report.html_spans import Line, Pieces, plain, spans
from sanemo.report.language import Language
from sanemo.report.mathml import display_math
from sanemo.report.unit_tables import link_to_check
from sanemo.report.verdicts import limit_text, verdict_text

_LEGEND_LINE = re.compile(r"\$[^$]+\$: ")
_LINKING = ("link_open", "link_close", "anchor")


@dataclass
class Heading:
    """A line of the table of contents."""

    id: str
    number: str
    title: Markup
    children: list["Heading"] = field(default_factory=list)


def _without_anchor(pieces: Pieces) -> tuple[str, Pieces]:
    """The anchor that opens a heading or a paragraph, if any, and the rest."""
    if pieces and pieces[0].type == "anchor":
        return pieces[0].content, pieces[1:]
    return "", pieces


def is_legend(items: Sequence[Line]) -> bool:
    """Whether each item of a list explains a symbol."""
    return all(_LEGEND_LINE.match(item.source) for item in items)


class BlockWriter:
    """Gathers a page's blocks, and its table of contents. An empty number means none."""

    def __init__(self, memorandum: Memorandum) -> None:
        self.language = memorandum.language.of("site")
        self.opening: list[str] = []
        self.body: list[str] = []
        self.add: Callable[[str], None] = self.opening.append
        self.contents: list[Heading] = []
        self.numbers: dict[str, str] = {}
        # Units of one type repeat each other, so what is rendered is kept by its source.
        self.cells: dict[str, str] = {}
        self._definitions: dict[str, str] = {}
        self._findings: dict[str, list[tuple[Check, Language]]] = {}
        for unit, check in memorandum.results.findings:
            step = unquote(link_to_check(memorandum.results, unit, check)[1:])
            self._findings.setdefault(step, []).append((check, self.language.of(unit.spec.type)))

    def heading(self, level: int, number: str, pieces: Pieces) -> None:
        if not number:
            self.add(f"<h{level}>{spans(pieces)}</h{level}>\n")
            return
        self.add = self.body.append
        anchor, pieces = _without_anchor(pieces)
        anchor = anchor or f"section:{number}"
        self.numbers[anchor] = number
        siblings = self.contents
        for _level in range(number.count(".")):
            siblings = siblings[-1].children if siblings else siblings
        words = [piece for piece in pieces if piece.type not in _LINKING]
        siblings.append(Heading(anchor, number, Markup(spans(words))))
        link = f'<a class="number" href="#{anchor}">{number}</a>'
        self.add(f'<h{level} id="{anchor}">{link} <span>{spans(pieces)}</span></h{level}>\n')
        # A finding about an input has no step, so its link leads here.
        if flags := self._flags(anchor, named=True):
            self.add(f'<p class="flags">{flags}</p>\n')

    def paragraph(self, pieces: Pieces, *, opens_legend: bool) -> None:
        anchor, pieces = _without_anchor(pieces)
        if anchor:
            self.add(f'<p class="step" id="{anchor}">{spans(pieces)}{self._flags(anchor)}</p>\n')
        else:
            kind = ' class="where"' if opens_legend else ""
            self.add(f"<p{kind}>{spans(pieces)}</p>\n")

    def _flags(self, anchor: str, *, named: bool = False) -> str:
        """The findings beside their step, for the reader who follows a link to it."""
        html = ""
        for check, language in self._findings.get(anchor, ()):
            text = verdict_text(check, language)
            if named:
                text = f"{language.heading(check.label).rstrip('.')}: {text}"
            if limit := limit_text(check, language):
                text += "; " + self.language.say(_("limit: {limit}", limit=limit))
            html += f' <span class="flag {check.status}">{escape(text)}</span>'
        return html

    def equation(self, number: str, latex: str) -> None:
        math = f'<div class="scroll">{display_math(latex, has_result=not number)}</div>'
        if number:
            link = f'<a class="number" href="#equation:{number}">({number})</a>'
            self.add(f'<div class="equation formula" id="equation:{number}">{math}{link}</div>\n')
        else:
            self.add(f'<div class="equation">{math}</div>\n')

    def legend(self, lines: Sequence[Line]) -> None:
        rows = ""
        for source, pieces in lines:
            if source not in self._definitions:
                meaning = spans(pieces[1:]).removeprefix(": ")
                self._definitions[source] = f"<dt>{spans(pieces[:1])}</dt><dd>{meaning}</dd>"
            rows += self._definitions[source]
        self.add(f'<dl class="legend">{rows}</dl>\n')

    def table_caption(self, number: str, pieces: "Pieces | None") -> str:
        return self._caption(_("Table {number}", number=number) if number else None, pieces)

    def table(self, number: str, html: str) -> None:
        target = f' id="table:{number}"' if number else ""
        self.add(f'<div class="table scroll"{target}>{html}</div>\n')

    def figure(self, number: str, caption: Pieces, path: str) -> None:
        path = escape(quote(path, safe="/:"))
        words = self._caption(_("Figure {number}", number=number), caption)
        self.add(
            f'<figure id="figure:{number}"><figcaption>{words}</figcaption>'
            f'<a href="{path}"><img src="{path}" alt="{plain(caption)}"></a></figure>\n'
        )

    def _caption(self, name: Message | None, pieces: "Pieces | None") -> str:
        label = f'<span class="number">{escape(self.language.say(name))}</span> – ' if name else ""
        return label + spans(pieces)
