"""What a second core can do for a build of one scenario.

It parses the YAML and compiles the templates while this process loads its libraries, typesets each
unit while the next is written, and makes the page while the other files are made. What it is too
late for, or fails at, this process does, so the bytes and the errors are the same without it.
"""

import threading
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from sanemo.publish.errors import BuildError
from sanemo.publish.workers import Helper
from sanemo.resources import TEMPLATES
from sanemo.scenario.files import decode, read_bytes
from sanemo.scenario.tree import Parsed, parse

if TYPE_CHECKING:
    from sanemo.publish.layouts import PageJob
    from sanemo.publish.links import Survey
    from sanemo.report.html_blocks import Block

_TYPESETTING = ("sanemo.publish.layouts", "sanemo.report.html_page", "sanemo.report.markup")


class HeadStart:
    """Without a helper, it gives nothing."""

    def __init__(self, helper: Helper | None = None) -> None:
        self.documents: dict[bytes, Parsed] = {}
        """By the very bytes that were parsed."""
        self.templates: dict[str, bytes] = {}
        self._helper = helper
        self._ready = threading.Event()
        self._unsent: list[str] = []

    def prepare(self, scenario: Path, overrides: Path | None) -> None:
        """Fill `documents` and `templates` in the background. Until then, nothing waits."""

        def wait(helper: Helper) -> None:
            with helper.lock, suppress(Exception):
                self.documents.update(helper.call(_parse, scenario))
                self.templates.update(helper.call(_compile, (scenario, overrides)))
                helper.load(_TYPESETTING)
                self._ready.set()

        if self._helper:
            threading.Thread(target=wait, args=(self._helper,), daemon=True).start()

    def typeset(self, markdown: str, formulas: set[str]) -> None:
        self._unsent.append(markdown)
        if self._helper and self._ready.is_set():
            with suppress(BuildError):
                self._helper.tell(_typeset, ("\n\n".join(self._unsent), formulas))
            self._unsent.clear()

    def begin(self, page: "PageJob") -> None:
        if self._helper and self._ready.is_set():
            with suppress(BuildError):
                self._helper.tell(_make, page)

    def finished_page(self) -> "tuple[bytes, Survey] | None":
        """Waits for the page, if the helper has begun it."""
        page = None
        if self._helper and self._ready.is_set():
            with suppress(BuildError):
                page = self._helper.call(_hand_over, None)
        return page


# The rest runs in the helper, which loads neither pydantic nor the units.

_blocks: dict[str, "Block"] = {}
_pages: list[tuple[bytes, "Survey"]] = []


def _parse(scenario: Path) -> dict[bytes, Parsed]:
    data = read_bytes(scenario)
    return {data: parse(decode(data, scenario), scenario)}


def _compile(job: tuple[Path, Path | None]) -> dict[str, bytes]:
    from sanemo.report.templating import compile_templates, use_compiled

    scenario, overrides = job
    names, text = [file.name for file in TEMPLATES.glob("*.j2")], read_bytes(scenario)
    # A guess at its unit types, since reading it takes the libraries that are not loaded yet.
    for file in TEMPLATES.glob("units/*.j2"):
        if file.name.partition(".")[0].encode() in text:
            names.append(f"units/{file.name}")
    use_compiled(codes := compile_templates(names, overrides))
    return codes


def _typeset(job: tuple[str, set[str]]) -> None:
    from sanemo.report.forms import split_blocks
    from sanemo.report.html_forms import typeset_forms
    from sanemo.report.markup import tidy

    markdown, formulas = job
    sources = split_blocks(tidy(markdown)) or ()
    _blocks.update(typeset_forms((each for each in sources if each not in _blocks), formulas))


def _make(page: "PageJob") -> None:
    _pages.append(page.run(_blocks))


def _hand_over(_job: None) -> "tuple[bytes, Survey] | None":
    _blocks.clear()
    return _pages.pop() if _pages else None
