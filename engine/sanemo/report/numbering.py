"""Which parts of a memorandum are numbered, and how, so that every format numbers alike."""

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, TypeVar
from urllib.parse import unquote

from sanemo.report.forms import Span

if TYPE_CHECKING:
    from markdown_it.token import Token

Piece = TypeVar("Piece", bound="Span | Token")


class Numbering:
    """Ask it in the order of the document. An empty answer means no number."""

    def __init__(self) -> None:
        self._counts, self._section = Counter[str](), [0] * 5

    def heading(self, level: int) -> str:
        """Such as "2.1", below the title."""
        if not (depth := level - 1):
            return ""
        above, own = self._section[: depth - 1], self._section[depth - 1] + 1
        self._section = [*above, own, *[0] * (5 - depth)]
        return ".".join(map(str, (*above, own)))

    def formula(self) -> str:
        """A line of numbers has none."""
        return self._next("formula")

    def captioned_table(self) -> str:
        """Above the first section, as the project's data is, a table has no number."""
        return self._next("table") if any(self._section) else ""

    def figure(self) -> str:
        return self._next("figure")

    def _next(self, kind: str) -> str:
        self._counts[kind] += 1
        return str(self._counts[kind])


def _visible(line: Sequence[Piece] | None) -> list[Piece]:
    return [piece for piece in line or () if piece.type != "text" or piece.content]


def as_caption(paragraph: Sequence[Piece] | None) -> list[Piece] | None:
    """What a paragraph gives the table below it: its words, if it is bold."""
    pieces = _visible(paragraph)
    is_bold = pieces and (pieces[0].type, pieces[-1].type) == ("strong_open", "strong_close")
    return pieces[1:-1] if is_bold else None


def as_figure(paragraph: "Sequence[Span | Token] | None") -> dict[str, Any] | None:
    """The `caption` and the `path` of a picture that is alone in its paragraph."""
    pieces = _visible(paragraph)
    if len(pieces) != 1 or isinstance(picture := pieces[0], Span) or picture.type != "image":
        return None
    return {"caption": _visible(picture.children), "path": unquote(str(picture.attrs["src"]))}
