"""The tables that every unit has: its inputs, its checks and the stated figures."""

from collections.abc import Iterator
from dataclasses import replace
from urllib.parse import quote

from sanemo.calc.checks import Check
from sanemo.calc.entries import Adoption, Lookup, Root, Step
from sanemo.calc.expr import Quantity
from sanemo.calc.messages import Message, _
from sanemo.report import markup
from sanemo.report.entries import EntryWriter
from sanemo.report.language import Language
from sanemo.report.verdicts import bounds_text, limit_text, value_text, verdict_text
from sanemo.scenario.results import Results, Stated, UnitResult
from sanemo.units.inputs import Choice, Default, Flag, Inputs, Text, Year, kind_of


def link_to(results: Results, unit_id: str, name: str) -> str:
    """The address of a unit's step, or of the unit if no step has that name."""
    entry = results.units[unit_id].sheet.entries.get(name)
    has_anchor = isinstance(entry, Step | Root | Lookup | Adoption)
    return "#" + quote(f"{unit_id}.{name}" if has_anchor else unit_id)


def link_to_check(results: Results, unit: UnitResult, check: Check) -> str:
    """The address of the step that a check is about."""
    name = check.comparisons[0].quantity.name if check.comparisons else check.name
    return link_to(results, unit.spec.id, name)


def _origin(writer: EntryWriter, quantity: Quantity) -> str:
    if quantity.origin == "default" and quantity.source:
        return f"{writer.text(_('default'))} ({writer.cite(quantity.source)})"
    if quantity.origin == "linked" and quantity.home:
        unit_id, name = quantity.home
        here = writer.unit.spec.id
        text = (
            _("combined inflows") if unit_id == here else writer.memorandum.unit_name(unit_id, here)
        )
        return f"[{writer.text(text)}]({link_to(writer.memorandum.results, unit_id, name)})"
    return writer.text(_("given"))


def _input_rows(writer: EntryWriter, given: Inputs, prefix: str = "") -> Iterator[list[str]]:
    language, ignored = writer.language, writer.unit.sheet.ignored
    known = writer.phrases.default_rows
    for name, field in type(given).model_fields.items():
        value = getattr(given, name)
        if value is None or name == "adopt":
            continue
        is_default = isinstance(value, Quantity) and value.origin == "default"
        key = (prefix + name, value.value) if is_default and not ignored else None
        if key and key in known:
            yield known[key]
            continue
        if isinstance(value, Inputs):
            yield from _input_rows(writer, value, f"{prefix}{name}.")
            continue
        items, kind = value if isinstance(value, list) else [value], kind_of(field)
        origin, symbol, unit = writer.text(_("given")), "", ""
        typed = name in given.model_fields_set
        if items and all(isinstance(item, Quantity) for item in items):
            shown = "; ".join(language.number(item.printed()) for item in items)
            origin, typed = _origin(writer, items[0]), items[0].origin == "given"
            symbol, unit = writer.symbol(items[0].symbol), writer.measure(items[0].unit)
        elif (
            items and isinstance(kind, Choice | Flag | Text | Year) and not isinstance(value, dict)
        ):
            shown = "; ".join(writer.text(_in_words(kind, item)) for item in items)
            if not typed and isinstance(field.default, Default):
                origin = f"{writer.text(_('default'))} ({writer.cite(field.default.source)})"
        else:
            continue
        if ignored and {prefix + name, prefix.rstrip(".")} & ignored:
            if not typed:
                continue
            origin = writer.text(_("given, but not used"))
        assert kind is not None
        row = [writer.heading_text(kind.label), symbol, shown, unit, origin]
        yield known.setdefault(key, row) if key else row


def _in_words(kind: Choice | Flag | Text | Year, value: object) -> Message | str:
    if isinstance(kind, Choice):
        return kind.options[str(value)]
    if isinstance(kind, Flag):
        return _("yes") if value else _("no")
    return str(value)


def inputs_table(writer: EntryWriter) -> str:
    """Plain inputs and where each came from. Lists of groups are the unit's to tabulate."""
    head = (_("quantity"), _("symbol"), _("value"), _("unit of measure"), _("origin"))
    rows = list(_input_rows(writer, writer.unit.given))
    caption = writer.heading_text(_("input data"))
    return markup.table(caption, [*map(writer.heading_text, head)], rows, "llrll") if rows else ""


def check_cells(writer: EntryWriter, check: Check) -> list[str]:
    """Value, limit, source and verdict."""
    language = writer.language
    value = markup.escape(value_text(check, language)) or "—"
    limit = markup.escape(limit_text(check, language)) or "—"
    return [value, limit, writer.cite(check.source), markup.escape(verdict_text(check, language))]


def checks_table(writer: EntryWriter) -> str:
    """Every check, then what there is to say of the findings and of changed limits."""
    checks = writer.unit.checks.values()
    if not checks:
        return ""
    head = (_("check"), _("value"), _("limit"), _("source"), _("verdict"))
    rows = ([writer.heading_text(check.label), *check_cells(writer, check)] for check in checks)
    caption = writer.heading_text(_("checked values and their limits"))
    table = markup.table(caption, [*map(writer.heading_text, head)], rows, "lrrll")
    notes = [
        f"- {writer.heading_text(check.label).rstrip('.')}. {note}"
        for check in checks
        for note in _check_notes(writer, check)
    ]
    return "\n\n".join((table, "\n".join(notes)))


def _check_notes(writer: EntryWriter, check: Check) -> Iterator[str]:
    for comparison in check.comparisons:
        if usual := comparison.replaced:
            writer.cite(usual.source)
            bounds = bounds_text(replace(comparison, limit=usual), writer.language)
            yield writer.text(
                _(
                    "The scenario changed this limit; the usual one is {limit} ({source}).",
                    limit=bounds,
                    source=usual.source.citation,
                )
            )
    if check.accepted is not None:
        yield writer.text(_("Designer's justification: {text}", text=check.accepted))
    elif check.is_finding and check.advice:
        yield writer.text(check.advice)


def difference_text(stated: Stated, language: Language) -> str:
    """In percent, with its sign."""
    if stated.difference is None:
        return "—"
    tenths = round(stated.difference * 100, 1)
    return ("+" if tenths > 0 else "") + language.number(tenths, decimals=1)


def stated_table(writer: EntryWriter) -> str:
    """Figures from another document beside the calculated ones."""
    language, rows = writer.language, []
    for stated in writer.unit.stated.values():
        computed = stated.computed
        sign, verdict = ("✗", _("differs")) if stated.differs else ("✓", _("agrees"))
        rows.append(
            [
                writer.heading_text(computed.label),
                writer.measure(computed.unit),
                language.number(stated.shown),
                language.number(computed.printed()),
                difference_text(stated, language),
                f"{sign}\u00a0{writer.text(verdict)}",
            ]
        )
    head = (
        *(_("quantity"), _("unit of measure"), _("stated"), _("calculated")),
        *(_("difference (%)"), _("verdict")),
    )
    caption = writer.heading_text(_("stated and calculated values"))
    return markup.table(caption, [*map(writer.heading_text, head)], rows, "llrrrl") if rows else ""
