"""Pieces of Markdown. All text passes through `escape`, so that none of it can become markup."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

_INLINE = re.compile(r"[\\`*\[\]<>|$&~#{}]|(?<![^\W_])_|_(?![^\W_])")
_BLANKS = re.compile(r"[ \t\n]{2,}|[\t\n]")
_LINE_START = re.compile(r"^(?:\d+(?=[.)](?: |$))|(?=[-+=:]))")
_SENTENCE_END = re.compile(r" (?<=[a-zà-ú0-9)$%°²³][.?!] )(?=[A-ZÀ-Ú])")


@lru_cache(maxsize=4096)
def escape(text: str) -> str:
    """`text` as one line that Markdown shows as it is."""
    return _INLINE.sub(lambda sign: "\\" + sign[0], _BLANKS.sub(" ", text).strip())


def paragraphs(text: str) -> str:
    """Users' free text; each of its lines is a paragraph."""
    lines = (escape(line) for line in text.split("\n") if line.strip())
    return "\n\n".join(_LINE_START.sub(r"\g<0>\\", line) for line in lines)


def anchor(name: str) -> str:
    """A link target. It is the only HTML that a memorandum's Markdown holds."""
    return f'<a id="{name}"></a>'


def table(caption: str, head: Sequence[str], rows: Iterable[Sequence[str]], align: str) -> str:
    """A table under its caption. `align` has "l" or "r" for each column.

    Cells are not padded, so that a changed value touches its own row alone in a diff.
    """
    rule = ["--:" if side == "r" else ":--" for side in align]
    lines = " |\n| ".join(map(" | ".join, (head, rule, *rows)))
    return f"**{caption}**\n\n| {lines} |"


def tidy(markdown: str) -> str:
    """Template output with single blank lines and one sentence a line."""
    lines, in_math = [""], False
    for line in map(str.strip, markdown.split("\n")):
        if not line:
            if lines[-1]:
                lines.append("")
            continue
        if line[:3] == "```":
            in_math = not in_math
        elif not in_math and not line.startswith(("#", "|", "![", "- ", "**", "[")):
            line = _SENTENCE_END.sub("\n", line)
        lines.append(line)
    return "\n".join(lines).strip() + "\n"
