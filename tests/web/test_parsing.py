"""The quick reader gives what markdown-it gives."""

import random

import pytest

from sanemo.report import html, markup
from sanemo.report.document import Memorandum
from sanemo.report.memorandum import write_memorandum
from sanemo.report.parsing import own_forms, parse, parser
from tests.support.scenarios import example

PIECES = [
    *"abé1 _*#$|\\[]()<>!&`-+=:.~\n\t\u00a0",
    *("**", "\n\n", "\n\n", "- ", "\n- ", "## ", "1. ", "$x_1$", "a_b", "&amp;", "\\|", "\\$"),
    *("[a](#b.c)", "[a]: b", "![a](b.svg)", '<a id="u.v"></a>', "```math\nx\n```", "word ", "word"),
    *("| a | b |\n| :-- | --: |\n| ", " | ", " |"),
]


def essence(tokens):
    return [
        (t.type, t.tag, t.nesting, t.attrs, t.content, t.hidden, t.block, essence(t.children or ()))
        for t in tokens
        if t.type != "text" or t.content
    ]


def both_pages(memorandum, monkeypatch):
    """As it is written from the forms, and from markdown-it's own tokens."""
    quick = html.to_html(memorandum)
    with monkeypatch.context() as patch:
        patch.setattr("sanemo.report.html_page.blocks_of_forms", lambda *_arguments: None)
        patch.setattr("sanemo.report.outline.parse", parser().parse)
        return quick, html.to_html(memorandum)


@pytest.mark.parametrize("name", ["pump-station", "grit-chamber"])
def test_memoranda_take_the_quick_path(name):
    markdown = write_memorandum(example(name)).markdown
    assert essence(own_forms(markdown)) == essence(parser().parse(markdown))


@pytest.mark.parametrize(
    "frame", ["{}", "- {}", "## {}", "**{}**", "| a | b |\n| :-- | --: |\n| {} | c |"]
)
def test_any_text_reads_as_markdown_it_reads_it(frame):
    chance, quick = random.Random(frame), 0
    for _ in range(600):
        text = "".join(chance.choices(PIECES, k=chance.randint(1, 6)))
        for markdown in (frame.format(text) + "\n", frame.format(markup.escape(text)) + "\n"):
            assert essence(parse(markdown)) == essence(parser().parse(markdown)), markdown
            quick += own_forms(markdown) is not None
    assert quick > 400


@pytest.mark.parametrize("name", ["pump-station", "sewerage-as-published"])
def test_the_quick_page_is_the_one_that_markdown_it_gives(name, monkeypatch):
    memorandum = write_memorandum(example(name))
    assert own_forms(memorandum.markdown)
    quick, slow = both_pages(memorandum, monkeypatch)
    assert quick == slow


def test_any_order_of_blocks_gives_the_same_page_both_ways(monkeypatch):
    chance, real, quick_ones = random.Random(9), write_memorandum(example("grit-chamber")), 0
    frames = [
        *("{}", "# {}", "## {}", '#### <a id="u"></a>{}', '<a id="u.v"></a>{}', "**{}**"),
        *("- {}\n- b", "- $x$: {}", "- ![{}](a.svg)", "![{}](a%20b.svg)", "[{}](#a)", "{}\nb"),
        *("```math\nx = y\n```", "```math\nx = 1 = 1\n```"),
        *(
            "**a**\n\n| {} % | b |\n| :-- | --: |\n| %s | ✓\u00a0c |",
            "| a | b |\n| :-- | --: |\n|  | {} |",
        ),
    ]
    for _ in range(1500):
        texts = ("".join(chance.choices(PIECES, k=chance.randint(1, 3))) for _ in range(4))
        blocks = [
            chance.choice(frames).format(text if chance.random() < 0.2 else markup.escape(text))
            for text in texts
        ]
        markdown = "\n\n".join(blocks) + "\n"
        memorandum = Memorandum(real.results, real.language, markdown, formulas={"x = y"})
        quick, slow = both_pages(memorandum, monkeypatch)
        assert quick == slow, markdown
        quick_ones += own_forms(markdown) is not None
    assert quick_ones > 400
