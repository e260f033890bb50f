"""The Jinja environments."""

from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from jinja2 import (
    BytecodeCache,
    ChoiceLoader,
    Environment,
    FileSystemLoader,
    PrefixLoader,
    StrictUndefined,
)
from jinja2.bccache import Bucket

from sanemo.resources import TEMPLATES


class _Compiled(BytecodeCache):
    """Templates' code, in memory. Jinja takes it only for the file and text that it came from."""

    def __init__(self, *, records: bool) -> None:
        self.records, self.codes = records, dict[str, bytes]()

    def load_bytecode(self, bucket: Bucket) -> None:
        if code := self.codes.get(bucket.key):
            bucket.bytecode_from_string(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        if self.records:
            self.codes[bucket.key] = bucket.bytecode_to_string()


_from_elsewhere = _Compiled(records=False)


def compile_templates(names: Iterable[str], overrides: Path | None) -> dict[str, bytes]:
    """Their code, for `use_compiled` in another process, which is left to report any fault."""
    compiled = _Compiled(records=True)
    jinja = environment(overrides).overlay(bytecode_cache=compiled)
    for name in names:
        with suppress(Exception):
            jinja.get_template(name)
    return compiled.codes


def use_compiled(codes: dict[str, bytes]) -> None:
    """Look in `codes`, which may yet grow, before compiling a template."""
    _from_elsewhere.codes = codes


@cache
def environment(overrides: Path | None = None) -> Environment:
    """Templates from `overrides`, or else Sanemo's own. Pass `gettext` to each `render`."""
    own = FileSystemLoader(TEMPLATES)
    # Under "sanemo/", an override can extend the template that it replaces.
    loaders = [own, PrefixLoader({"sanemo": own})]
    jinja = Environment(
        loader=ChoiceLoader([FileSystemLoader(overrides), *loaders] if overrides else loaders),
        extensions=["jinja2.ext.i18n"],
        autoescape=lambda name: ".html" in (name or ""),
        undefined=StrictUndefined,
        optimized=False,  # Folding constants costs more than these templates gain by it.
        keep_trailing_newline=True,
        bytecode_cache=_from_elsewhere,
    )
    jinja.policies["ext.i18n.trimmed"] = True
    return jinja
