"""Plain views, for consoles and print()."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from platebook._core.calculation import Calculation, failures_of
from platebook._core.equation import Equation, place_of
from platebook._core.steps import Criterion, Step, trace_of
from platebook._notation.console import escaped, for_console
from platebook._notation.numbers import number_text, utilisation_text
from platebook._report.model.grounds import Grounds

VERDICTS = {"ok": "PASS", "fails": "FAIL", "invalid": "INVALID"}


@dataclass(frozen=True)
class Line:
    """What a list of cases says of one. ``utilisation`` is NaN if the case is invalid."""

    id: str
    check: str
    status: str
    utilisation: float
    governing: str
    message: str
    warnings: str
    by_standard: float
    grounds: Sequence[str] = ()
    member: str = ""  # if it is not the id
    load_case: str = ""


def by_standard_text(utilisation: float, by_standard: float) -> str:
    """Empty unless a criterion that Platebook adds makes a difference."""
    if np.isnan(by_standard):
        return "The standard has no criterion of its own for this case."
    if utilisation_text(by_standard) == utilisation_text(utilisation):
        return ""
    return f"By the standard's own criteria: {utilisation_text(by_standard)}."


def criterion_title(criterion: Criterion) -> str:
    return criterion.title + (" (added by Platebook)" if criterion.added else "")


def verdict_line(calc: Calculation) -> str:
    if calc.shape:
        worst = utilisation_text(float(np.max(calc.utilisation)))
        count = f"{np.count_nonzero(calc.ok)} of {np.size(calc.ok)}"
        return f"{calc.check}: {count} cases pass, largest utilisation {worst}"
    verdict, utilisation = "PASS" if calc.ok else "FAIL", utilisation_text(calc.utilisation)
    return f"{calc.check}: {verdict}, utilisation {utilisation}, governed by {calc.governing}"


def calculation_text(calc: Calculation) -> str:
    lines = [verdict_line(calc)]
    if not calc.shape:
        rows = [
            (c.equation, utilisation_text(c.utilisation).rjust(6), criterion_title(c))
            for c in calc.criteria
        ]
        lines += filter(None, [by_standard_text(calc.utilisation, calc.utilisation_by_standard)])
        lines += [f"  {row}" for row in aligned(rows)] + failures_of(calc) + Grounds(calc).of()
    return for_console("\n".join(lines + [f"Warning: {text}" for text in calc.warnings]))


def step_text(step: Step) -> str:
    kind = trace_of(step).result.kind
    shown = kind.shown(step.value, "SI")
    value = (
        np.array2string(np.asarray(shown), precision=4) if np.ndim(shown) else number_text(shown)
    )
    return f"({step.equation}) {step.symbol} = {step.formula} = {value} {kind.si}".strip()


def lines_text(lines: Sequence[Line]) -> str:
    rows = [("id", "check", "verdict", "utilisation", "governing", "")]
    for line in lines:
        valid = line.status != "invalid"
        utilisation = utilisation_text(line.utilisation) if valid else ""
        own = by_standard_text(line.utilisation, line.by_standard) if valid else ""
        warnings = line.warnings and f"Warning: {line.warnings}"
        remarks = " ".join(filter(None, [line.message, own, *line.grounds, warnings]))
        name = escaped(line.id)
        rows.append((name, line.check, VERDICTS[line.status], utilisation, line.governing, remarks))
    return "\n".join(aligned(rows))


def tally(ok: int, fails: int, invalid: int) -> str:
    return f"{ok:,} pass, {fails:,} fail, {invalid:,} invalid"


def one_line(text: str) -> str:
    """A user's text without line breaks, or the codes that would steer a console."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]+", " ", text)


def register_text(equations: Sequence[Equation]) -> str:
    rows = [("standard", "clause", "equation", "symbol", "title", "file:line")]
    for e in equations:
        file, line = place_of(e)
        numbered = (e.clause.standard.key, e.clause.number, ", ".join(e.numbers))
        rows.append((*numbered, e.symbol, e.meaning, f"{file}:{line}"))
    return "\n".join(aligned(rows))


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    rows = [[for_console(one_line(cell)) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
