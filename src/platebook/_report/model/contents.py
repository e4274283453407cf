"""What the report of one calculation says, and in which order. A package reuses its parts."""

from collections.abc import Mapping

from platebook._core.calculation import Calculation, check_of, governing_path, table_notes_of
from platebook._core.steps import Step, rating_of
from platebook._report.model import own_work, parts, review
from platebook._report.model.anchors import anchor_prefix
from platebook._report.model.blocks import (
    Block,
    Bullets,
    Heading,
    Paragraph,
    Report,
    Section,
    Span,
    Title,
    plain,
)
from platebook._report.model.changes import change_record
from platebook._report.model.inputs import inputs
from platebook._report.model.one_page import one_page
from platebook._report.model.options import TITLE_BLOCK, Options
from platebook._report.model.repeats import models_of, trials_of
from platebook._report.model.sources import sources_of_one
from platebook._report.saved.changes import Changes
from platebook._version import __version__

_TABULATED = (
    "An equation that repeats is printed once. Each other use names the step that shows it, and "
    "gives the values that differ."
)
_FOOTER = (
    f"Computed with Platebook {__version__}. The results need an engineer's check against the "
    "standard before they are relied on."
)


def report_of_one(calc: Calculation, options: Options, changes: Changes | None = None) -> Report:
    title = options.title or check_of(calc).title
    return report(title, options, [Title(title, source(calc)), *_result(calc, options, changes)])


def source(calc: Calculation) -> str:
    return f"{check_of(calc).title} by {parts.edition(check_of(calc))}"


def report(title: str, options: Options, blocks: list[Block]) -> Report:
    title_block = {name.capitalize(): getattr(options, name) for name in TITLE_BLOCK}
    title_block["Item"] = options.item or title
    paper, progress = options.paper, options.progress
    return Report(title, title_block, options.logo, paper, _FOOTER, tuple(blocks), progress)


def remarks(options: Options) -> list[Block]:
    text = options.remarks.strip() if isinstance(options.remarks, str) else ""
    return [Heading("Remarks"), Paragraph(plain(text))] if text else []


def authors_part(options: Options) -> list[Block]:
    blocks = own_work.own_work(options)
    return [Heading(own_work.HEADING), *blocks] if blocks else []


def printed_steps(calc: Calculation, options: Options) -> tuple[Step, ...]:
    return governing_path(calc) if options.extent == "governing" else calc.steps


def derivation(
    calc: Calculation, options: Options, prefix: str, cited: Mapping[str, int]
) -> list[Block]:
    blocks: list[Block] = []
    printed = printed_steps(calc, options)
    if options.extent == "governing":
        count = f"{len(printed)} of {len(calc.steps)} steps"
        scope = f"Governing path only: the {count} that lead to {parts.governing_text(calc)}."
        blocks.append(Paragraph(plain(scope), leads=True))
    criteria = {rating_of(c).step for c in (*calc.criteria, *calc.limits)}
    trials = trials_of(printed, criteria)
    models = models_of([step for step in printed if step not in trials], criteria)
    if models:
        blocks.append(Paragraph((Span(_TABULATED, "quiet"),), leads=True))
    return blocks + [
        Section(title, calc, tuple(steps), printed, options.units, prefix, models, cited, trials)
        for title, steps in parts.sections(calc, printed)
    ]


def _result(calc: Calculation, options: Options, changes: Changes | None) -> list[Block]:
    units, prefix = options.units, anchor_prefix(calc)
    table = [Paragraph(plain(" ".join(table_notes_of(calc))))] if table_notes_of(calc) else []
    head = [*parts.head(calc, units), *table, *remarks(options)]
    head += [Heading(changes.heading), *change_record(changes)] if changes else []
    sources = sources_of_one(calc, options)
    reviewed = [Heading("Review"), *review.carried(options.log)] if options.log else []
    if options.extent == "summary":
        return [*one_page(calc, head + sources, options), *authors_part(options), *reviewed]
    notes = parts.assumptions(calc)
    numbers = dict.fromkeys(parts.reference_text(s.equation) for s in calc.steps if s.reading)
    if numbers and options.extent == "full":
        notes.append(Bullets((f"Interpretation of {', '.join(numbers)}: stated at each step.",)))
    elif found := parts.interpretations([calc]):
        notes.append(Bullets(tuple((Span("Interpretation of "), *t) for t in found.values())))
    return [
        *head,
        Heading("Criteria"),
        *parts.criteria(calc, prefix, printed_steps(calc, options)),
        Heading("Inputs"),
        *parts.sketch(calc, units),
        inputs(calc, units, prefix),
        *sources,
        *authors_part(options),
        *reviewed,
        *([Heading("Assumptions and interpretations"), *notes] if notes else []),
        *parts.findings(calc, units),
        Heading("Derivation"),
        *derivation(calc, options, prefix, {}),
    ]
