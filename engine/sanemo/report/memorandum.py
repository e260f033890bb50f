"""Puts a scenario's memorandum together as Markdown: summary, units, references."""

import math
from collections import Counter
from collections.abc import Callable
from itertools import groupby
from pathlib import Path
from urllib.parse import quote

from sanemo.calc.messages import Message, _
from sanemo.report import markup, unit_tables
from sanemo.report.document import Memorandum
from sanemo.report.entries import EntryWriter
from sanemo.report.flow_diagram import flow_diagram
from sanemo.report.language import Language
from sanemo.report.template_errors import template_errors
from sanemo.report.templating import environment
from sanemo.report.titles import unit_titles
from sanemo.scenario.results import Results, UnitResult

Listener = Callable[[str, set[str]], None]

LARGE_DIFFERENCE = 0.10
"""Smaller differences are mostly early rounding, so they stay in their unit's own table."""
FLOW_DIAGRAM = "figures/flow-diagram.svg"
PROJECT_LABELS: dict[str, Message] = {
    "client": _("client"),
    "location": _("location"),
    "engineer": _("engineer in charge"),
    "registration": _("professional registration"),
    "revision": _("revision"),
    "date": _("date"),
}


def write_memorandum(
    results: Results,
    language: str | None = None,
    templates: Path | None = None,
    annexes: Callable[[Memorandum], list[str]] = lambda _memorandum: [],
    on_part: Listener = lambda _markdown, _formulas: None,
) -> Memorandum:
    """The memorandum of `results`, in the scenario's language unless another is given.

    `annexes` writes the sections that follow the units, and registers their figures and files.
    `on_part` is given the long parts as they are written, not yet tidy, and the formulas so far.
    """
    memorandum = Memorandum(results, Language(language or results.scenario.language))
    with template_errors(templates):
        memorandum.markdown = _Composer(memorandum, templates, on_part).document(annexes)
    return memorandum


class _Composer:
    def __init__(self, memorandum: Memorandum, templates: Path | None, on_part: Listener) -> None:
        self.memorandum, self.jinja, self.on_part = memorandum, environment(templates), on_part
        self.results, self.language = memorandum.results, memorandum.language
        self.writers = {name: EntryWriter(u, memorandum) for name, u in self.results.units.items()}
        self.bare_titles = unit_titles(self.results, self.language)
        self.titles = dict(self.bare_titles)
        uses = Counter(
            (u.spec.section, self.titles[name]) for name, u in self.results.units.items()
        )
        for name, unit in self.results.units.items():
            if uses[unit.spec.section, self.titles[name]] > 1:
                self.titles[name] += f" ({name})"
        memorandum.titles = self.titles

    def text(self, what: object) -> str:
        return markup.escape(self.language.heading(what))

    def document(self, annexes: Callable[[Memorandum], list[str]]) -> str:
        scenario, units = self.results.scenario, self.results.units.values()
        adopted_table = self.adopted_table()
        self.on_part(adopted_table, self.memorandum.formulas)
        sections = [
            (markup.escape(section or ""), [self.unit(unit) for unit in members])
            for section, members in groupby(units, lambda unit: unit.spec.section)
        ]
        stated = [figure for unit in units for figure in unit.stated.values()]
        return markup.tidy(
            self.jinja.get_template("memorandum.md.j2").render(
                gettext=self.language.gettext,
                title=markup.escape(scenario.title),
                summary=markup.paragraphs(scenario.project.get("summary", "")),
                project_table=self.project_table(),
                flow_diagram=self.flow_diagram(),
                findings_table=self.findings_table(),
                differences_table=self.differences_table(),
                adopted_table=adopted_table,
                statuses=self.results.statuses,
                stated=len(stated),
                differing=sum(figure.differs for figure in stated),
                sections=sections,
                annexes=annexes(self.memorandum),
                references=self.references(),
            )
        )

    def unit(self, unit: UnitResult) -> str:
        writer, spec = self.writers[unit.spec.id], unit.spec
        level = "###" if spec.section else "##"
        for source in unit.sheet.cited:
            writer.cite(source)

        def unplaced() -> str:
            self.memorandum.unplaced += [f"{spec.id}.{name}" for name in writer.waiting]
            return writer.show("*")

        markdown = self.jinja.get_template(f"units/{spec.type}.md.j2").render(
            gettext=writer.language.gettext,
            title=f"{level} {markup.anchor(spec.id)}{markup.escape(self.titles[spec.id])}",
            heading=lambda text: f"\n\n{level}# {text}\n\n",
            notes=markup.paragraphs(spec.notes or ""),
            given=unit.given,
            show=writer.show,
            has=writer.has,
            value=writer.value,
            symbol=writer.symbol,
            text=writer.text,
            unplaced=unplaced,
            inputs_table=unit_tables.inputs_table(writer),
            checks_table=unit_tables.checks_table(writer),
            stated_table=unit_tables.stated_table(writer),
        )
        self.on_part(markdown, self.memorandum.formulas)
        return markdown

    def unit_link(self, unit: UnitResult) -> str:
        name = self.memorandum.unit_name(unit.spec.id)
        return f"[{markup.escape(name)}](#{quote(unit.spec.id)})"

    def table(
        self, caption: Message, head: list[Message], rows: list[list[str]], align: str
    ) -> str:
        return (
            markup.table(self.text(caption), [*map(self.text, head)], rows, align) if rows else ""
        )

    def flow_diagram(self) -> str:
        placed = flow_diagram(self.results, self.bare_titles)
        if placed is None:
            return ""
        self.memorandum.figures[FLOW_DIAGRAM] = placed
        return f"![{self.text(placed.figure.caption)}]({FLOW_DIAGRAM})"

    def project_table(self) -> str:
        project = self.results.scenario.project
        rows = [
            [self.text(v), self.text(project[k])] for k, v in PROJECT_LABELS.items() if k in project
        ]
        return self.table(_("project data"), [_("item"), _("description")], rows, "ll")

    def findings_table(self) -> str:
        rows = []
        for unit, check in sorted(self.results.findings, key=lambda pair: not pair[1].blocks):
            writer = self.writers[unit.spec.id]
            step = unit_tables.link_to_check(self.results, unit, check)
            value, limit, _source, verdict = unit_tables.check_cells(writer, check)
            label = f"[{writer.heading_text(check.label)}]({step})"
            rows.append([self.unit_link(unit), label, value, limit, verdict])
        head = [_("unit"), _("check"), _("value"), _("limit"), _("verdict")]
        return self.table(_("findings"), head, rows, "llrrl")

    def differences_table(self) -> str:
        """The stated figures furthest from the calculation, which an audit is mostly about."""
        differing = [
            (unit, name, stated)
            for unit in self.results.units.values()
            for name, stated in unit.stated.items()
            if stated.differs and abs(stated.difference or math.inf) > LARGE_DIFFERENCE
        ]
        rows = []
        for unit, name, stated in differing:
            writer, computed = self.writers[unit.spec.id], stated.computed
            step = unit_tables.link_to(self.results, unit.spec.id, name)
            rows.append(
                [
                    self.unit_link(unit),
                    f"[{writer.heading_text(computed.label)}]({step})",
                    markup.escape(writer.language.amount(stated.shown, computed.unit)),
                    writer.text(computed),
                    unit_tables.difference_text(stated, self.language),
                ]
            )
        caption = _(
            "stated figures more than {share} % from the calculation",
            share=round(100 * LARGE_DIFFERENCE),
        )
        head = [_("unit"), _("quantity"), _("stated"), _("calculated"), _("difference (%)")]
        return self.table(caption, head, rows, "llrrr")

    def adopted_table(self) -> str:
        rows = []
        for name, unit in self.results.units.items():
            writer = self.writers[name]
            for position, quantity in enumerate(unit.sheet.summary):
                step = unit_tables.link_to(self.results, name, quantity.name)
                rows.append(
                    [
                        "" if position else self.unit_link(unit),
                        f"[{writer.heading_text(quantity.label)}]({step})",
                        writer.language.number(quantity.printed()),
                        writer.measure(quantity.unit),
                    ]
                )
        head = [_("unit"), _("quantity"), _("value"), _("unit of measure")]
        return self.table(_("adopted dimensions and main results"), head, rows, "llrl")

    def references(self) -> list[str]:
        cited = self.memorandum.sources.items()
        return sorted(
            {markup.paragraphs(speaker.say(s.reference)) for s, speaker in cited if s.reference}
        )
