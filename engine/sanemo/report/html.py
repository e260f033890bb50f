"""A memorandum as HTML: its opening, its body and its table of contents."""

from sanemo.report.document import Memorandum
from sanemo.report.html_flags import manuscript_of
from sanemo.report.html_page import Heading, Html, typeset

__all__ = ["Heading", "Html", "to_html"]


def to_html(memorandum: Memorandum) -> Html:
    return typeset(manuscript_of(memorandum), {})
