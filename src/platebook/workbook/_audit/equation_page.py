"""An equation of the register in HTML: branches, evidence, units and source."""

import ast
import inspect
import textwrap
from html import escape

from platebook._core.equation import Equation, place_of
from platebook._core.errors import InputError
from platebook._core.kinds import Kind, UnitSystem
from platebook._notation.numbers import quantity_text, unit_text
from platebook._report.html.listed import listed_html
from platebook._report.html.summary import symbol_html, text_html
from platebook._report.model.blocks import Listed, plain
from platebook._report.register.evidence import remarks_on
from platebook.audit._sign_offs import File, SignOffs


def matches(equation: Equation, search: str) -> bool:
    """Whether each word is among its numbers, symbols, titles and remarks."""
    clause = equation.clause
    texts = (
        *equation.numbers, equation.symbol, equation.function.__name__, equation.meaning,
        clause.standard.key, clause.title, equation.valid, equation.reading, equation.method,
    )  # fmt: skip
    said = " ".join(texts).lower()
    words = (word.strip("()") for word in search.lower().replace("§", "s").split())
    return all(word in said for word in words)


def equation_html(equation: Equation, units: UnitSystem) -> str:
    clause, standard = equation.clause, equation.clause.standard
    where = f"{standard.name} ({standard.edition}), §{clause.number} {clause.title}"
    file, line = place_of(equation)
    remarks = remarks_on(equation)
    if equation.domain:
        remarks.insert(0, ("Valid where", equation.domain))
    elif not equation.valid:
        remarks.insert(0, ("Validity", "No range of its own is recorded."))
    notes = tuple((label, plain(text)) for label, text in remarks)
    return (
        f'<h2>{escape(equation.meaning)}</h2><p class="pb-source">{escape(where)}</p>'
        + listed_html(Listed(equation, (), notes))
        + _units(equation, units)
        + f'<p class="pb-source">Written in {escape(file)}, line {line}:</p>'
        + f'<pre class="pb-python">{escape(_source(equation))}</pre>'
    )


def sign_offs_html(equation: Equation, file: File = None) -> str:
    """Who has signed off the equation, for its page and for its steps in a review."""
    try:
        signed = SignOffs(file)
    except (InputError, OSError) as error:
        return f'<div class="pb-mark pb-lapsed">Sign-offs are not shown. {escape(str(error))}</div>'
    return "".join(
        f'<div class="pb-mark {"pb-lapsed" if one.lapsed else "pb-ticked"}">'
        f"<b>{label}:</b> {text_html(text)}</div>"
        for one, (label, text) in zip(signed.of(equation), signed.remarks_on(equation), strict=True)
    )


def _units(equation: Equation, units: UnitSystem) -> str:
    def row(name: str, kind: Kind, role: str) -> str:
        shown, inside = (unit_text(unit) or "–" for unit in (kind.shown_unit(units), kind.unit))
        cells = (symbol_html(name), f"<code>{escape(name)}</code>", kind.name, shown, inside, role)
        return f"<tr>{''.join(f'<td>{cell}</td>' for cell in cells)}</tr>"

    rows = [row(equation.symbol, equation.kind, "result")]
    for name, kind in equation.parameters.items():
        constant = equation.constants.get(name)
        role = "" if constant is None else f"constant: {quantity_text(constant, kind, units)}"
        rows.append(row(name, kind, role))
    heads = ("Symbol", "Name", "Kind", "Shown in", "Computed in", "")
    head = "".join(f"<th>{text}</th>" for text in heads)
    return f'<table class="pb-table"><tr>{head}</tr>{"".join(rows)}</table>'


def _source(equation: Equation) -> str:
    """From ``def`` on: the decorator's content is shown above it."""
    try:
        source = textwrap.dedent(inspect.getsource(equation.function))
    except OSError:
        return "# The source cannot be read."
    return "\n".join(source.splitlines()[ast.parse(source).body[0].lineno - 1 :])
