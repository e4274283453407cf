"""An equation of the register in HTML: its branches in symbols, and the remarks on it."""

from platebook._report.html.mathml import mathml
from platebook._report.html.summary import labelled_html, reference, spans_html
from platebook._report.maths.branches import Typeset, typeset_branches
from platebook._report.model.blocks import Listed


def listed_html(listed: Listed) -> str:
    branches = typeset_branches(listed.equation)
    notes = labelled_html(listed.notes)
    return "".join(
        _branch(branch, spans_html(listed.caption(index)), notes * (index + 1 == len(branches)))
        for index, branch in enumerate(branches)
    )


def _branch(branch: Typeset, caption: str, notes: str) -> str:
    tests = "&ensp;".join(f"{words}{mathml(test)}{end}" for words, test, end in branch.conditions)
    when = tests and f'<div class="pb-condition">{tests}</div>'
    formula = mathml(f"= {branch.formula}", continues=True)
    return (
        f'<div class="pb-step"><div class="pb-number">{reference(branch.number)}</div>'
        f'<div><div class="pb-meaning">{caption}</div>{when}<div class="pb-line">'
        f"{mathml(branch.symbol)}<div><span>{formula}</span></div></div>{notes}</div></div>"
    )
