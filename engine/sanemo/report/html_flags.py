"""Words the findings that a page shows beside their steps."""

from urllib.parse import unquote

from sanemo.calc.messages import _
from sanemo.report.document import Memorandum
from sanemo.report.manuscript import Flag, Manuscript
from sanemo.report.unit_tables import link_to_check
from sanemo.report.verdicts import limit_text, verdict_text


def manuscript_of(memorandum: Memorandum) -> Manuscript:
    """The text with its findings, free of the results that they came from."""
    site = memorandum.language.of("site")
    flags: dict[str, list[Flag]] = {}
    for unit, check in memorandum.results.findings:
        language = site.of(unit.spec.type)
        verdict = verdict_text(check, language)
        if limit := limit_text(check, language):
            verdict += "; " + site.say(_("limit: {limit}", limit=limit))
        label = language.heading(check.label).rstrip(".")
        step = unquote(link_to_check(memorandum.results, unit, check)[1:])
        flags.setdefault(step, []).append(Flag(check.status, label, verdict))
    return Manuscript(memorandum.markdown, memorandum.formulas, site, flags)
