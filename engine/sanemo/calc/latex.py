"""Writes an expression as LaTeX, with symbols or with numbers. Brackets come from the tree."""

import re
from collections.abc import Callable
from dataclasses import field
from decimal import Decimal
from enum import IntEnum

from sanemo.calc.digits import NARROW_SPACE, split_number
from sanemo.calc.expr import Expr, Number, Operation, Quantity, Series
from sanemo.calc.frozen import frozen
from sanemo.calc.recompute import extra_digits, printed_constant


class _Binding(IntEnum):
    """How tightly a piece of a formula holds together."""

    SIGNED = 0
    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


_Piece = tuple[str, _Binding]
_WORD = re.compile(r"\\[A-Za-z]+|[^\W\d_]{2,}")
_ENCLOSING = {
    "sqrt": (r"\sqrt{", "}", _Binding.POWER),
    "cbrt": (r"\sqrt[3]{", "}", _Binding.POWER),
    "abs": (r"\left|", r"\right|", _Binding.ATOM),
    "ceil": (r"\left\lceil ", r" \right\rceil", _Binding.ATOM),
    "floor": (r"\left\lfloor ", r" \right\rfloor", _Binding.ATOM),
}


def _held(piece: _Piece, least: _Binding) -> str:
    text, binding = piece
    return text if binding >= least else rf"\left({text}\right)"


@frozen
class LatexWriter:
    """LaTeX in one language's notation."""

    decimal_mark: str
    word: Callable[[str], str]
    """Translates a word in a symbol or a function's name: max to máx, sin to sen."""
    unit_text: Callable[[str, Decimal], str]
    _symbols: dict[str, str] = field(default_factory=dict)

    def symbol(self, symbol: str) -> str:
        """A symbol such as `V_{max}`, with its words upright and translated."""
        if symbol not in self._symbols:
            self._symbols[symbol] = _WORD.sub(self._upright, symbol)
        return self._symbols[symbol]

    def _upright(self, word: re.Match[str]) -> str:
        return word[0] if word[0][0] == "\\" else rf"\text{{{self.word(word[0])}}}"

    def number(self, number: Decimal) -> str:
        digits, exponent = split_number(number, self.decimal_mark)
        digits = digits.replace(",", "{,}").replace(NARROW_SPACE, r"\,")
        return digits if exponent is None else rf"{digits} \times 10^{{{exponent}}}"

    def amount(self, number: Decimal, unit: str) -> str:
        """A number with its unit."""
        if unit == "deg":
            return self._leaf(number, unit)[0]
        text = self.unit_text(unit, number).replace("%", r"\%").replace("$", r"\$")
        return self.number(number) + (rf"\ \text{{{text}}}" if unit else "")

    def formula(self, expr: Expr) -> str:
        """`expr` with symbols."""
        return self._write(expr, None)[0]

    def numbers(self, expr: Expr, result: Decimal) -> str:
        """`expr` with numbers, showing as many digits as it takes to give `result`."""
        return self._write(expr, extra_digits(expr, result))[0]

    def _leaf(self, number: Decimal, unit: str) -> _Piece:
        text = self.number(number)
        binding = _Binding.PRODUCT if r"\times" in text else _Binding.ATOM
        if unit == "deg":
            text, binding = _held((text, binding), _Binding.ATOM) + r"^{\circ}", _Binding.POWER
        return text, _Binding.SIGNED if number < 0 else binding

    def _write(self, expr: Expr, extra: int | None) -> _Piece:
        """`extra` is None for symbols, or the digits to add to each number."""
        match expr:
            case Quantity() if extra is None:
                raised = "^" in expr.symbol or "'" in expr.symbol
                return self.symbol(expr.symbol), _Binding.POWER if raised else _Binding.ATOM
            case Quantity():
                return self._leaf(expr.printed(extra or 0), expr.unit)
            case Number():
                if expr.sign:
                    return expr.sign, _Binding.ATOM
                return self._leaf(printed_constant(expr, extra or 0), expr.unit)
            case Series() if extra is None:
                first = ", ".join(map(str, expr.indices[:3]))
                term = _held(self._write(expr.general_term, None), _Binding.PRODUCT)
                return rf"\sum_{{{expr.index} = {first}, \ldots}} {term}", _Binding.PRODUCT
            case Series():
                terms = [self._write(term, extra) for term in expr.leading_terms(extra or 0)]
                return self._combine("+", terms, extra) if len(terms) > 1 else terms[0]
            case Operation():
                pieces = [self._write(argument, extra) for argument in expr.arguments]
                return self._combine(expr.name, pieces, extra)
        raise TypeError(expr)

    def _combine(self, name: str, pieces: list[_Piece], extra: int | None) -> _Piece:
        first, last = pieces[0], pieces[-1]
        # A sum that starts with a minus sign needs brackets wherever a negative number does.
        as_sum = _Binding.SIGNED if first[1] == _Binding.SIGNED else _Binding.SUM
        match name:
            case "+":
                others = (_held(piece, _Binding.SUM) for piece in pieces[1:])
                return " + ".join([first[0], *others]), as_sum
            case "-":
                return f"{first[0]} - {_held(last, _Binding.PRODUCT)}", as_sum
            case "*":
                left, right = (_held(piece, _Binding.PRODUCT) for piece in pieces)
                digits_meet = right[0].isdigit() and left[-1].isdigit()
                sign = r"\cdot" if extra is None and not digits_meet else r"\times"
                return f"{left} {sign} {right}", _Binding.PRODUCT
            case "/":
                return rf"\frac{{{first[0]}}}{{{last[0]}}}", _Binding.POWER
            case "^":
                return f"{_held(first, _Binding.ATOM)}^{{{last[0]}}}", _Binding.POWER
            case "neg":
                return f"-{_held(first, _Binding.PRODUCT)}", _Binding.SIGNED
        if name in _ENCLOSING:
            opening, closing, binding = _ENCLOSING[name]
            return opening + first[0] + closing, binding
        listed = r";\ ".join(text for text, _binding in pieces)
        return rf"\operatorname{{{self.word(name)}}}\left({listed}\right)", _Binding.POWER
