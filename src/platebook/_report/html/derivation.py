"""The derivation in HTML: steps under their clauses, with their links and a reviewer's marks."""

from collections.abc import Sequence
from functools import partial

from platebook._core.calculation import Calculation
from platebook._core.kinds import UnitSystem
from platebook._core.marks import Mark
from platebook._core.steps import Step
from platebook._report.html.mathml import mathml
from platebook._report.html.summary import labelled_html, spans_html, text_html
from platebook._report.html.trail import Trail, following_links
from platebook._report.maths.working import work_out
from platebook._report.model.blocks import Section
from platebook._report.model.entries import Entry, entries, notes_on
from platebook._report.model.parts import reference_text, sections
from platebook._report.model.prose import prose
from platebook._report.model.review import mark_text, marks_on


def derivation_html(calc: Calculation, units: UnitSystem, *, folded: bool) -> str:
    """For a notebook."""
    return following_links(
        "".join(
            f"<details{'' if folded else ' open'}><summary>{text_html(title)}</summary>"
            f"{steps_html(calc, steps, units)}</details>"
            for title, steps in sections(calc)
        )
    )


def steps_html(calc: Calculation, steps: Sequence[Step], units: UnitSystem) -> str:
    """For a screen, where each step is shown in full."""
    return section_html(Section("", calc, tuple(steps), calc.steps, units, ""))


def section_html(section: Section) -> str:
    calc, units = section.calc, section.units
    trail = Trail(calc, units, section.prefix, section.printed)
    return "".join(
        _entry(entry, trail, "".join(_mark(calc, m, units) for m in marks_on(calc, entry.step)))
        for entry in entries(section, tagged=True)
    )


def step_html(step: Step, units: UnitSystem) -> str:
    """A step by itself, outside any calculation."""
    number, working = reference_text(step.equation), work_out(step, units)
    notes = tuple((label, prose(text, None)) for label, text in notes_on(step))
    return _entry(
        Entry(step, number, prose(step.meaning, None), working, "", True, notes), None, ""
    )


def _entry(entry: Entry, trail: Trail | None, marks: str) -> str:
    step, working = entry.step, entry.working
    linked = str if trail is None else partial(trail.linked, step)
    conditions = "".join(
        f'<div class="pb-condition">since {linked(mathml(symbols))}: &ensp;{mathml(numbers)}</div>'
        for symbols, numbers in working.conditions
    )
    *sides, result = (linked(mathml(f"= {side}", continues=True)) for side in working.sides)
    tone = "pb-met" if entry.met else "pb-not-met"
    outcome = entry.outcome and f'<b class="{tone}">{text_html(entry.outcome)}</b>'
    line = "".join(f"<span>{side}</span>" for side in sides)
    line += f'<span class="pb-result">{result}{outcome}</span>'
    if entry.model and trail:
        values = ",&ensp;".join(linked(mathml(change)) for change in entry.changes)
        lead = f"as&nbsp;{trail.link_to(entry.model)}&nbsp;with&ensp;"
        line += f'<span class="pb-repeat">{lead}{values}</span>'
    anchor, users = (f' id="{trail.id_of(step)}"', trail.users_html(step)) if trail else ("", "")
    return (
        f'<div class="pb-step"{anchor}><div class="pb-number">{text_html(entry.reference)}</div>'
        f'<div><div class="pb-meaning">{users}{spans_html(entry.meaning)}</div>{conditions}'
        f'<div class="pb-line">{mathml(working.symbol)}<div>{line}</div></div>'
        f"{labelled_html(entry.notes)}{marks}</div></div>"
    )


def _mark(calc: Calculation, mark: Mark, units: UnitSystem) -> str:
    tone = " pb-lapsed" if mark.lapsed else " pb-ticked" if mark.ticked else ""
    return f'<div class="pb-mark{tone}">{text_html(mark_text(calc, mark, units))}</div>'
