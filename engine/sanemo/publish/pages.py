"""The web pages: one for each memorandum, the index, and the files that they share."""

from pathlib import Path

from sanemo.publish.cards import Card, overview, search_index, searchable
from sanemo.publish.layouts import Page, render
from sanemo.publish.options import Options
from sanemo.report.document import Memorandum
from sanemo.report.html_flags import manuscript_of
from sanemo.report.language import Language
from sanemo.report.symbols import symbol_groups
from sanemo.resources import TEMPLATES
from sanemo.scenario.problems import refusal

__all__ = ["Card", "index_card", "memorandum_page", "page_of", "shared_files"]


def page_of(memorandum: Memorandum, options: Options) -> Page:
    card = overview(memorandum, options)
    return Page(manuscript_of(memorandum), card, symbol_groups(memorandum), options)


def memorandum_page(memorandum: Memorandum, options: Options) -> bytes:
    return page_of(memorandum, options).html()


def index_card(memorandum: Memorandum, options: Options | None = None) -> Card:
    """What the index and the search say of one scenario."""
    return searchable(overview(memorandum, options or Options()), memorandum)


def _assets(templates: Path) -> dict[str, bytes]:
    assets = {}
    for file in sorted((templates / "assets").rglob("*")):
        path = file.relative_to(templates)
        if file.is_file() and not any(part.startswith(".") for part in path.parts):
            try:
                assets[path.as_posix()] = file.read_bytes()
            except OSError as error:
                raise refusal(file, 1, f"cannot be read: {error.strerror}") from None
    return assets


def shared_files(cards: list[Card], options: Options) -> dict[str, bytes]:
    """The index, the search index and the assets, by their paths in the site."""
    in_english = sum(card["language"] == "en" for card in cards)
    language = Language("en" if 2 * in_english > len(cards) else "pt-BR", "site")
    return {
        "index.html": render("index.html.j2", language, options, root="", cards=cards),
        **_assets(TEMPLATES),
        **(_assets(options.templates) if options.templates else {}),
        "assets/search-index.js": search_index(cards),
    }
