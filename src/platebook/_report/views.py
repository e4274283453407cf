"""The views that a Calculation or a Step offers of itself, and saving by file type.

Typesetting is imported where it is used, so that text and JSON stay quick.
"""

import importlib
import os
import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from platebook._core.calculation import Calculation
from platebook._core.equation import Equation
from platebook._core.errors import InputError
from platebook._core.files import replace_file, require_writable
from platebook._core.kinds import unit_system
from platebook._core.steps import Step
from platebook._report.model.batch import Batch, as_calculation, batch_of
from platebook._report.model.blocks import Report
from platebook._report.model.options import TITLE_BLOCK, Options, read_options
from platebook._report.model.sources import sources_of_one
from platebook._report.records import name_of, single_record, to_json
from platebook._report.saved.revision import Revision, keep_previous
from platebook._report.saved.seal import sealed
from platebook._report.text import calculation_text, step_text

__all__ = ["calculation_text", "step_text"]  # the other views are defined below

# The module whose ``write`` turns a report into the bytes of each type of file.
_WRITERS = {".pdf": "pdf.document", ".docx": "word.document", ".html": "html.pages"}
_WRITERS[".htm"] = _WRITERS[".html"]
DOCUMENT_TYPES = tuple(_WRITERS)


def step_latex(step: Step) -> str:
    from platebook._report.maths.latex import BREAK
    from platebook._report.maths.working import work_out

    working = work_out(step, "SI")
    rows = [
        rf"&\text{{since }} {symbols}: \quad {numbers}" for symbols, numbers in working.conditions
    ]
    first, *others = working.sides
    rows.append(rf"{working.symbol} &= {first} \qquad \text{{({step.equation})}}")
    rows += [f"&= {side}" for side in others]
    body = r" \\ ".join(rows).replace(BREAK, "")
    return rf"$\displaystyle \begin{{aligned}} {body} \end{{aligned}}$"


def step_markdown(step: Step) -> str | None:
    """The formula with its method, validity and reading; None if it has none of them."""
    from platebook._report.model.entries import notes_on

    # As character references, signs mean nothing to Markdown.
    notes = [
        f"**{label}:** " + re.sub(r"[\\`*_\[\]<>&$~]", lambda sign: f"&#{ord(sign[0])};", text)
        for label, text in notes_on(step)
    ]
    return "\n\n".join([step_latex(step), *notes]) if notes else None


def clause_cell(calc: Calculation, clause: str, units: str) -> str:
    from platebook._report.notebook import pasting

    return pasting.clause_cell(calc, clause, unit_system(units))


def equation_cell(equation: Equation, given: Mapping[str, object]) -> str:
    from platebook._report.notebook import pasting

    return pasting.step_cell(equation(**given), "SI") if given else pasting.equation_cell(equation)


def calculation_html(calc: Calculation) -> str:
    from platebook._report.html import pages

    return pages.notebook_view(calc)


def save_report(results: object, path: str | os.PathLike[str], **options: Any) -> Path:
    """Write a report (.pdf, .docx, .html), a handcalcs notebook (.ipynb) or the numbers (.json).

    ``results`` is a calculation, a result of the solver, a list of them, or a dict of them by name.
    A dict of dicts gives members and their load cases. Several results make a calculation package.
    A notebook holds one case: the worst, or the worst of the one member that ``members`` names.

    title: the heading.
    units: "SI" or "US".
    extent: "full", "governing" (only the steps that lead to the verdict) or "summary" (one page).
    paper: "A4" or "Letter".
    remarks: your own text, printed under the verdict. Or a list of your own work, which gets a
        section marked as not verified: texts, figures, what ``%%capture`` kept of a ``%%render``
        cell, and Paths of pictures, of notebooks, or of an earlier PDF or JSON that has such work.
    project, item, revision, by, checked, date: text for the title block.
    previous: the earlier revision, to list the changes since: its JSON, its PDF, its table, or
        results in Python.
    sources: where inputs come from: {"t": "Drawing 101"}, or by member {"P1": {"t": ...}}.
    review: the file of a review, or its comment sheet with replies, or a list of them. The report
        lists the comments and carries them. A review in ``previous`` goes on by itself.
    logo: a PNG, JPEG or SVG file, or its bytes.
    worked: how many of the worst cases are worked out.
    members: the names of the members whose governing case is shown in full, or "all". With neither
        option that is every member up to 20, and of more the five worst.
    progress: whether to show a progress bar. Default: in a terminal or a notebook.
    """
    calc = as_calculation(results)
    chosen = read_options(**options)
    subject = batch_of(results, chosen.units) if calc is None or calc.shape else calc
    save_subject(subject, Path(path), chosen)
    return Path(path)


def require_report_type(path: Path, name: str = "path") -> None:
    if path.suffix.lower() not in (*_WRITERS, ".ipynb", ".json"):
        raise InputError(name, f"{path.name!r} must end in .pdf, .docx, .html, .ipynb or .json.")


def report_bytes(subject: Calculation | Batch, suffix: str, options: Options) -> bytes:
    if suffix == ".ipynb":
        from platebook._report.notebook import document

        return document.write(subject, options)
    revision = revision_of(subject, options)
    if suffix == ".json":
        return _json(subject, revision).encode()
    from platebook._report.model import contents, package

    if isinstance(subject, Batch):
        report = package.report_of_many(subject, options, revision)
    else:
        report = contents.report_of_one(subject, options, revision.changes)
    if suffix == ".pdf":
        report = replace(report, attachment=revision.attachment)
    return written(report, suffix)


def written(report: Report, suffix: str) -> bytes:
    return bytes(importlib.import_module(f"{__package__}.{_WRITERS[suffix]}").write(report))


def revision_of(subject: Calculation | Batch, options: Options) -> Revision:
    if isinstance(subject, Batch):
        return Revision(options, len(subject), subject.records)
    return Revision(options, 1, lambda: [single_record(subject, options.title)])


def _json(subject: Calculation | Batch, revision: Revision) -> str:
    """One case without a title block has nothing that its checksum leaves open."""
    options = revision.options
    if isinstance(subject, Batch):
        records = subject.records(steps=True)
        return to_json(list(sealed(records, list(map(name_of, records)), revision.front)))
    record = single_record(subject, options.title)
    sources_of_one(subject, options)  # refuses a name that is no input
    kept = ("previous", "sources", "review", *TITLE_BLOCK)
    if any(getattr(options, name) for name in kept) or not isinstance(options.remarks, str):
        (record,) = sealed([record], [name_of(record)], revision.front)
    return to_json(record)


def save_subject(subject: Calculation | Batch, path: Path, options: Options) -> None:
    require_report_type(path)
    keep_previous(path, options, "path")
    require_writable(path)
    replace_file(path, report_bytes(subject, path.suffix.lower(), options))
