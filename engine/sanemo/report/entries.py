"""Writes a sheet's entries as Markdown: the functions that a unit's template calls."""

import fnmatch
import re
from collections.abc import Callable
from functools import cache
from urllib.parse import quote

from sanemo.calc.digits import rounded
from sanemo.calc.entries import (
    Adoption,
    Cell,
    Column,
    Download,
    Entry,
    Figure,
    Lookup,
    Remark,
    Root,
    Step,
    Table,
)
from sanemo.calc.expr import Expr, Number, Quantity
from sanemo.calc.messages import Message, Source, _
from sanemo.report import markup
from sanemo.report.document import Memorandum, PlacedFigure
from sanemo.report.phrases import Phrases
from sanemo.scenario.results import UnitResult
from sanemo.scenario.running import named_values


def _math(latex: str) -> str:
    return f"```math\n{latex}\n```"


@cache
def _matcher(pattern: str) -> Callable[[str], object]:
    return re.compile(fnmatch.translate(pattern)).match


class EntryWriter:
    """Remembers, for one unit, which entries, formulas and symbols have been printed."""

    def __init__(self, unit: UnitResult, memorandum: Memorandum) -> None:
        self.unit, self.memorandum = unit, memorandum
        self.language = memorandum.language.of(unit.spec.type)
        self.latex = self.language.latex
        self.phrases = memorandum.phrases.get(unit.spec.type) or Phrases(self.language)
        memorandum.phrases[unit.spec.type] = self.phrases
        self.waiting = dict(unit.sheet.entries)
        self._formulas: set[str] = set()
        self._units_of_symbols: dict[str, str] = {}

    def show(self, *patterns: str) -> str:
        """The entries that match, pattern by pattern, in the sheet's order; each prints once."""
        blocks = []
        for pattern in patterns:
            names = [*filter(_matcher(pattern), self.waiting)] if "*" in pattern else [pattern]
            for name in names:
                if entry := self.waiting.pop(name, None):
                    blocks += self._blocks(name, entry)
        return "\n\n" + "\n\n".join(blocks) + "\n\n"

    def has(self, pattern: str) -> bool:
        """Whether this design has such an entry."""
        return any(map(_matcher(pattern), self.unit.sheet.entries))

    def value(self, name: str) -> str:
        """A result or input with its unit, for prose."""
        return self.text(named_values(self.unit.given, self.unit.sheet)[name])

    def symbol(self, symbol: str) -> str:
        """A symbol, for prose."""
        return f"${self.latex.symbol(symbol)}$"

    def text(self, what: object) -> str:
        if isinstance(what, Message) and not what.values:
            return self.phrases.text(what.text)
        return markup.escape(self.language.say(what))

    def measure(self, unit: str) -> str:
        return self.phrases.measure(unit)

    def heading_text(self, what: object) -> str:
        if isinstance(what, Message) and not what.values:
            return self.phrases.heading(what.text)
        return markup.escape(self.language.heading(what))

    def cite(self, source: Source) -> str:
        """A source's citation; its reference is listed at the end."""
        self.memorandum.sources.setdefault(source, self.language)
        return self.text(source.citation)

    def _blocks(self, name: str, entry: Entry) -> list[str]:
        match entry:
            case Step():
                return self._step(entry)
            case Root():
                return self._root(entry)
            case Lookup(result, how):
                lead = self._lead(result, result.source, how)
                return [f"{lead} ${self._equality(result)}$."]
            case Adoption(result, reason):
                adopted = self.heading_text(_("{label}: adopted", label=result.label))
                target = markup.anchor(f"{self.unit.spec.id}.{result.name}")
                return [f"{target}{adopted} ${self._equality(result)}$ ({self.text(reason)})."]
            case Table():
                return [self.table(entry)]
            case Remark(text):
                return [markup.paragraphs(self.language.say(text))]
            case Figure():
                path = f"figures/{self.unit.spec.id}.{name.replace('_', '-')}.svg"
                self.memorandum.figures[path] = PlacedFigure(self.unit.spec.type, entry)
                return [f"![{self.heading_text(entry.caption)}]({quote(path)})"]
            case Download():
                path = f"{self.unit.spec.id}.{name.replace('_', '-')}.csv"
                self.memorandum.downloads[path] = entry
                return [f"[{self.heading_text(entry.caption)}]({quote(path)})"]

    def _lead(self, result: Quantity, source: Source | None, *asides: Message | None) -> str:
        notes = [self.cite(source)] if source else []
        notes += map(self.text, filter(None, asides))
        target = markup.anchor(f"{self.unit.spec.id}.{result.name}")
        aside = f" ({'; '.join(notes)})" if notes else ""
        return f"{target}{self.heading_text(result.label)}{aside}:"

    def _equality(self, result: Quantity, *middle: str) -> str:
        self._introduce(result)
        amount = self.latex.amount(result.printed(), result.unit)
        return " = ".join((self.latex.symbol(result.symbol), *middle, amount))

    def _introduce(self, quantity: Quantity) -> None:
        if quantity.symbol not in self._units_of_symbols:
            self.memorandum.symbols.setdefault(self.unit.spec.id, []).append(quantity)
        self._units_of_symbols[quantity.symbol] = quantity.unit

    def _formula(self, latex: str, *sides: Expr, empirical: bool) -> list[str]:
        """The formula and a legend of what is new in it; neither if it was printed before."""
        used = {q.symbol: q for side in sides for q in side.quantities()}
        is_new = latex not in self._formulas
        self._formulas.add(latex)
        self.memorandum.formulas.add(latex)
        legend = []
        for symbol, quantity in used.items():
            is_known = self._units_of_symbols.get(symbol) == quantity.unit
            if not is_known or (empirical and is_new and quantity.unit):
                legend.append(self._legend_line(quantity))
                self._introduce(quantity)
        if not legend:
            return [_math(latex)] if is_new else []
        where = (
            _("where, in the units that this empirical formula requires:")
            if empirical
            else _("where:")
        )
        return [_math(latex), self.text(where), "\n".join(legend)]

    def _legend_line(self, quantity: Quantity) -> str:
        line = f"- {self.symbol(quantity.symbol)}: {self.text(quantity.label)}"
        if quantity.origin == "constant":
            cited = f" ({self.cite(quantity.source)})" if quantity.source else ""
            return f"{line}, {self.text(quantity)}{cited}"
        unit = self.text(_("degrees")) if quantity.unit == "deg" else self.measure(quantity.unit)
        return f"{line} ({unit})" if unit else line

    def _step(self, step: Step) -> list[str]:
        result, expr = step.result, step.expr
        lead = self._lead(result, step.source)
        symbols = self.latex.formula(expr)
        formula = f"{self.latex.symbol(result.symbol)} = {symbols}"
        if isinstance(expr, Number) or (
            isinstance(expr, Quantity) and expr.symbol == result.symbol
        ):
            return [f"{lead} ${self._equality(result)}$."]
        numbers = [] if isinstance(expr, Quantity) else [self.latex.numbers(expr, result.printed())]
        # A formula of constants alone is its own line of numbers.
        blocks = (
            [] if [symbols] == numbers else self._formula(formula, expr, empirical=step.empirical)
        )
        return [lead, *blocks, _math(self._equality(result, *numbers))]

    def _root(self, root: Root) -> list[str]:
        equation = " = ".join(map(self.latex.formula, root.sides))
        blocks = [self._lead(root.result, root.source)]
        blocks += self._formula(equation, *root.sides, empirical=root.empirical)
        solved = self.text(_("Solution by {method}:", method=root.method))
        blocks += [f"{solved} ${self._equality(root.result)}$.", self.text(_("Substituting back:"))]
        # Both sides show one value, so that the reader sees the equation close.
        value = rounded(root.sides[1].value, root.unit)
        amount = self.latex.amount(value, root.unit)
        for side in root.sides:
            if isinstance(side, Quantity):
                blocks.append(_math(f"{self.latex.formula(side)} = {amount}"))
            elif not isinstance(side, Number):
                blocks.append(_math(f"{self.latex.numbers(side, value)} = {amount}"))
        return blocks

    def table(self, table: Table) -> str:
        caption = self.heading_text(table.caption)
        caption += f" ({self.cite(table.source)})" if table.source else ""
        head = [
            self.heading_text(column.label)
            + (f" ({self.measure(column.unit)})" if column.unit else "")
            for column in table.columns
        ]
        rows = (
            [self._cell(cell, column) for cell, column in zip(row, table.columns, strict=True)]
            for row in table.rows
        )
        align = "".join("l" if column.unit is None else "r" for column in table.columns)
        return markup.table(caption, head, rows, align)

    def _cell(self, cell: Cell, column: Column) -> str:
        if cell is None:
            return "—"
        if isinstance(cell, Quantity) and column.unit is not None:
            cell = cell.to(column.unit)
            if column.decimals is None:
                return self.language.number(cell.printed())
            cell = cell.value
        if isinstance(cell, int | float):
            return self.language.number(float(cell), column.unit or "", column.decimals)
        return self.heading_text(cell)
