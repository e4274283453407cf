"""A calculation as a Jupyter notebook that works it again with pint and handcalcs alone."""

import json
import re
from collections.abc import Iterator, Sequence
from typing import Any
from zlib import crc32

from platebook._core.calculation import Calculation, allowances_of, check_of
from platebook._core.errors import InputError
from platebook._core.steps import Criterion, Step, rating_of, trace_of
from platebook._notation.numbers import utilisation_text
from platebook._report.model import contents, own_work, parts
from platebook._report.model.batch import Batch
from platebook._report.model.blocks import printable
from platebook._report.model.entries import notes_on
from platebook._report.model.members import named_members
from platebook._report.model.options import TITLE_BLOCK, Options
from platebook._report.model.prose import prose
from platebook._report.notebook.cells import NUMBER, RENDER, Writer, caption
from platebook._report.notebook.decisions import Condition, decisions_of
from platebook._report.notebook.inputs import Inputs, packed
from platebook._report.notebook.names import Names, helper_source
from platebook._report.notebook.source import hidden, number_source
from platebook._report.text import criterion_title
from platebook._version import __version__

_Cell = dict[str, Any]
_HOW = (
    "This notebook repeats the calculation with pint and handcalcs alone. To try other "
    "numbers, edit the cell under **Inputs** and choose **Run > Run All Cells**. It gives the "
    "result that Platebook gives, or it stops and says why: where the check would take other "
    "steps, or where a number from a chart, a table or an analysis may not hold. Such a number is "
    "labelled, and does not follow edits."
)
_FROZEN = (
    "This notebook recalculates the formulas with pint and handcalcs alone. The results of the "
    "analysis are labelled numbers. They do not follow edits, so it stops if an input is edited."
)
_NO_VERDICT = "If no verdict stands here after a run, a cell above has stopped and says why."
_STYLES = {"italic": "<i>{}</i>", "sub": "<sub>{}</sub>"}
_MOST_LINES = 12  # of code in a clause. Longer series stand in the set-up
_METADATA = {
    "kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"},
    "language_info": {"name": "python"},
}


def write(subject: Calculation | Batch, options: Options) -> bytes:
    calc, scope = _chosen(subject, options) if isinstance(subject, Batch) else (subject, "")
    cells = [*_Notebook(calc, options).cells(scope)]
    numbered = [{"id": f"cell-{number}", **cell} for number, cell in enumerate(cells, 1)]
    notebook = {"cells": numbered, "metadata": _METADATA, "nbformat": 4, "nbformat_minor": 5}
    return (json.dumps(notebook, indent=1, ensure_ascii=False) + "\n").encode()


def _chosen(batch: Batch, options: Options) -> tuple[Calculation, str]:
    """A notebook holds one case: the worst of all, or of the member that is named."""
    chosen = named_members(batch, options.members) if options.members else batch.governing
    if len(options.members) > 1:
        raise InputError("members", "a notebook holds one case. Name one member.")
    if (case := batch.case(chosen[0])).calc is None:
        raise InputError(case.id, f"there is no calculation to write. {case.error}")
    tally = "{ok} pass, {fails} fail and {invalid} are invalid".format(**batch.counts)
    among = f" of {options.members[0]}" if options.members else ""
    scope = f"This is case {case.id}, the worst{among}. Of all {len(batch)} cases, {tally}."
    return case.calc, scope if len(batch) > 1 else ""


class _Notebook:
    def __init__(self, calc: Calculation, options: Options) -> None:
        self._calc, self._options, names = calc, options, Names()
        self._inputs = Inputs(calc, names, options.units)
        self._results = {names(step.symbol): step.value for step in calc.steps}
        self._decisions = decisions_of(calc, names)
        follows = self._decisions.follows.items()
        self._series = {
            names(symbol): own for symbol, (_, own) in follows if len(own) > _MOST_LINES
        }
        self._series |= {c.words: c.lines for c in self._decisions.conditions if c.kind == "trial"}
        results = {trace_of(step).result for step in calc.steps}
        used = {value for step in calc.steps for value in trace_of(step).given}
        used |= {allowed for c in calc.criteria if (allowed := rating_of(c).allowed)}
        symbols = self._inputs.symbols
        self._writer = Writer(names, results | {v for v in used if v.symbol in symbols})

    def cells(self, scope: str) -> Iterator[_Cell]:
        clauses = [*self._clauses()]
        yield _markdown(self._front(scope))
        yield from _own_work(self._options)
        yield _code(self._set_up(clauses[1::2]), folded=True)
        yield _markdown("## Inputs")
        yield _code(self._inputs.cell())
        reading = [self._inputs.reading(), *self._tests(0), "worked(0)"]
        yield _code("\n".join(["# Check the inputs, and their units", *reading]), folded=True)
        yield _markdown(self._assumptions())
        yield from clauses
        yield _markdown(f"## Criteria and verdict\n\n{_NO_VERDICT}")
        yield _code(self._verdict(len(clauses) // 2 + 1), folded=True)

    def _front(self, scope: str) -> str:
        calc, options = self._calc, self._options
        block = [f"{n.capitalize()}: {v}" for n in TITLE_BLOCK if (v := getattr(options, n))]
        # No verdict here, where it would stay on show after an edit.
        saved = (
            f"Platebook {__version__} found a utilisation of {utilisation_text(calc.utilisation)} "
            "for the inputs as it saved them. The verdict stands at the end, after a run."
        )
        remarks = options.remarks if isinstance(options.remarks, str) else ""
        paragraphs = [
            f"# {_text(options.title or check_of(calc).title)}",
            *map(_text, (contents.source(calc), " · ".join(block), scope, saved)),
            *(f"**Warning for the saved inputs:** {self._prose(text)}" for text in calc.warnings),
            remarks.strip() and f"**Remarks:** {_text(remarks.strip())}",
            _FROZEN if self._decisions.frozen else _HOW,
            "The results need an engineer's check against the standard before they are relied on.",
        ]
        return "\n\n".join(filter(None, paragraphs))

    def _set_up(self, clauses: Sequence[_Cell]) -> str:
        series = [f"    {name!r}: {packed(lines)}," for name, lines in self._series.items()]
        codes = (re.sub(r"#.*|\s", "", "".join(cell["source"][1:])) for cell in clauses)
        checksums = [crc32(code.encode()) for code in codes]
        saved = {"inputs": self._inputs.saved, "results": self._results, "cells": checksums}
        return "\n".join([
            "# Set-up: units, and the functions that the cells call",
            helper_source(),
            "",
            "import handcalcs",
            "",
            f"setup_handcalcs({self._options.units!r})",
            'handcalcs.set_option("display_precision", 4)',
            'handcalcs.set_option("param_columns", 1)',
            *(["_series = {", *series, "}"] if series else []),
            "start(",
            *(f"    {name}={packed(values)}," for name, values in saved.items()),
            ")",
        ])  # fmt: skip

    def _assumptions(self) -> str:
        fixed = "".join(f"\n| {_text(a)} | {_text(b)} |" for a, b in self._inputs.fixed())
        assumed = "\n".join(f"- {self._prose(note)}" for note in parts.assumed(self._calc))
        corroded = "The sizes are net of corrosion. A load does not follow an edit of them."
        paragraphs = [
            "## Choices and assumptions",
            fixed and f"| Can be changed only in Platebook | Value |\n|:--|:--|{fixed}",
            corroded * bool(allowances_of(self._calc)),
            assumed and f"For the saved inputs:\n\n{assumed}",
        ]
        return "\n\n".join(filter(None, paragraphs))

    def _prose(self, text: str) -> str:
        spans = prose(text, check_of(self._calc))
        return "".join(_STYLES.get(span.style, "{}").format(_text(span.text)) for span in spans)

    def _clauses(self) -> Iterator[_Cell]:
        place, said = 0, set()
        for number, (title, steps) in enumerate(parts.sections(self._calc), 1):
            notes, lines = [], [RENDER]
            for step in steps:
                reference = "" if step.equation.isalpha() else parts.reference_text(step.equation)
                for label, text in notes_on(step):
                    if text not in said:
                        lead = f"{_text(reference)} *{label}:*".lstrip()
                        notes.append(f"- {lead} {self._prose(text)}")
                    said.add(text)
                lines += map(hidden, self._tests(place) if place else ())
                lines += [*self._step(step), ""]
                place += 1
            lines += map(hidden, self._tests(place) if place == len(self._calc.steps) else ())
            yield _markdown("\n".join([f"## {_text(title)}", "", *notes]).strip())
            yield _code("\n".join([*lines, hidden(f"worked({number})")]))

    def _step(self, step: Step) -> list[str]:
        writer, trace = self._writer, trace_of(step)
        name = writer.name(trace.result)
        if follows := self._decisions.follows.get(step.symbol):
            function, lines = follows
            unit = [f"unit={step.unit!r}"] * bool(step.unit)
            listed = [f"*_series[{name!r}]"] if name in self._series else [*map(repr, lines)]
            found = hidden(_call(f"{name} = {function}", [*listed, *unit]))
            how = "By iteration" if function == "load_factor" else "By code that is not printed"
            return [caption(trace.source, step.meaning, how), found, name]
        if trace.source.method:
            return [caption(trace.source, step.meaning, NUMBER), writer.number(trace.result)]
        # An argument without a value leaves no branch to take.
        first = [writer.number(trace.result)] * (trace.first_branch < 0)
        return [caption(trace.source, step.meaning), *first, *writer.formulas(step)]

    def _tests(self, place: int) -> Iterator[str]:
        here = [condition for condition in self._decisions.conditions if condition.place == place]
        numbers: dict[str, list[str]] = {}
        for condition in here:
            if condition.kind == "number" and len(condition.lines) == 1:
                numbers.setdefault(condition.words, []).append(condition.lines[0])
            elif condition.kind == "trial":
                yield f"{condition.words} = computed(*_series[{condition.words!r}])"
            else:
                yield _holds(condition)
        for words, tests in numbers.items():
            yield _call("unchanged", [repr(printable(words)), *map(repr, tests)])

    def _verdict(self, number: int) -> str:
        calc = self._calc
        criteria = [c for c in calc.criteria if not rating_of(c).is_limit]
        warnings = dict.fromkeys((printable(t), *lines) for t, lines in self._decisions.warnings)
        rows = {
            "criteria": [*map(self._criterion, criteria)],
            "limits": [*map(self._criterion, calc.limits)],
            "warnings": [*map(repr, warnings)],
        }
        lines = ["# Criteria and verdict", f"begin({number})", "result = Verdict("]
        for name, own in rows.items():
            lines += [f"    {name}=[", *(f"        {row}," for row in own), "    ],"]
        return "\n".join([*lines, f"    saved={number_source(calc.utilisation)},", ")", "result"])

    def _criterion(self, criterion: Criterion) -> str:
        rating = rating_of(criterion)
        usage = self._writer.name(trace_of(rating.step).result)
        usage += f" / {self._writer.name(rating.allowed)}" if rating.allowed else ""
        usage = usage if rating.rates_step else number_source(criterion.utilisation)
        cited = rating.cites or rating.step
        # After an edit another branch, with another number, may be taken.
        several = () if isinstance(cited, str) else trace_of(cited).source.numbers
        numbers = several if len(several) > 1 and not rating.added else [criterion.equation]
        reference = " or ".join(map(parts.reference_text, numbers))
        return f"({reference!r}, {printable(criterion_title(criterion))!r}, {usage})"


def _holds(condition: Condition) -> str:
    said = [f"otherwise={printable(condition.words)!r}"] * (condition.kind == "refusal")
    return _call("holds", [*map(repr, condition.lines), *said])


def _call(function: str, arguments: Sequence[str]) -> str:
    if len(line := f"{function}({', '.join(arguments)})") <= 90 or len(arguments) == 1:
        return line
    return "\n".join([f"{function}(", *(f"    {argument}," for argument in arguments), ")"])


def _own_work(options: Options) -> Iterator[_Cell]:
    if isinstance(options.remarks, str) or not options.remarks:
        return
    yield _markdown(f"## {own_work.HEADING}\n\n*{own_work.NOT_VERIFIED} It does not follow edits.*")
    for kind, content in options.remarks:
        if kind == "picture":
            picture = _markdown("![The author's picture](attachment:picture.png)")
            yield picture | {"attachments": {"picture.png": {"image/png": content}}}
        elif kind == "maths":
            # Within one pair of $$ and without an empty line, Markdown leaves it to MathJax.
            yield _markdown(f"$${' '.join(content.replace('$', '').split())}$$")
        else:
            yield _markdown("### " * (kind == "heading") + _text(content))
    yield _markdown(f"*{own_work.END}*")


def _text(text: str) -> str:
    """Signs mean nothing to Markdown as character references, nor to MathJax within a span."""
    text = re.sub(
        r"[\\`*_\[\]<>&$~#|!]|^[-+=]|(?<=\n)[-+=]", lambda s: f"&#{ord(s[0])};", printable(text)
    )
    return re.sub("&#(36|92);", r"<span>\g<0></span>", text).replace("\n", "<br>")


def _markdown(source: str) -> _Cell:
    return {"cell_type": "markdown", "metadata": {}, "source": source.splitlines(keepends=True)}


def _code(source: str, folded: bool = False) -> _Cell:
    metadata = {"jupyter": {"source_hidden": True}} if folded else {}
    cell = _markdown(source) | {"cell_type": "code", "metadata": metadata}
    return cell | {"execution_count": None, "outputs": []}
