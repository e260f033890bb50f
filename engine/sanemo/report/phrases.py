"""Texts that every unit of a type repeats, translated and escaped once."""

from functools import cache

from sanemo.calc.messages import Message
from sanemo.report.language import Language
from sanemo.report.markup import escape


class Phrases:
    """`text` and `heading` take the English of a message that has no holes."""

    def __init__(self, language: Language) -> None:
        self.text = cache(lambda english: escape(language.gettext(english)))
        self.heading = cache(lambda english: escape(language.heading(Message(english))))
        self.measure = cache(lambda unit: escape(language.unit(unit)))
        self.default_rows: dict[tuple[str, float], list[str]] = {}
        """Of the table of inputs, by the input's dotted key and its value."""
