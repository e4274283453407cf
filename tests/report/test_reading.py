"""What makes a report short and easy to read: groups, words, and tabulated equations."""

import io
import re
from dataclasses import fields, is_dataclass
from functools import cache

import pytest
from pypdf import PdfReader

from platebook import api2v, audit, dnv, ec9, solver
from platebook._core.steps import trace_of
from platebook._register import CHECKS, equations
from platebook._report.maths.tree import parse
from platebook._report.model import parts
from platebook._report.model.blocks import Picture, Section, Span
from platebook._report.model.contents import derivation, report_of_one
from platebook._report.model.entries import entries
from platebook._report.model.lines import worked_steps
from platebook._report.model.options import Options
from platebook._report.model.prose import prose
from platebook._report.model.repeats import replacements
from platebook._report.model.tabulation import Tabulation
from platebook._report.pdf import document
from platebook._report.word import omml

from support.cases import reference_case
from support.documents import formula_in_word, values_in_word
from support.examples import FORMULA_CHECKS, each, example

PYTHON = re.compile(r"\w_\w|\b(dnv|api2v|ec9|solver|design)\.[a-z]|\b(True|False|None)\b|\w=\"")


def words(value):
    """All the text of some blocks, but that of formulas and pictures."""
    match value:
        case Span(text) | str(text):
            return text
        case Section(title):
            return title + words([(e.meaning, e.notes) for e in entries(value)])
        case list() | tuple():
            return " ".join(map(words, value))
    if not is_dataclass(value) or isinstance(value, Picture):
        return ""
    return words(
        [getattr(value, f.name) for f in fields(value) if f.name not in ("anchor", "link")]
    )


def sections(calc):
    return [b for b in derivation(calc, Options(), "case-", {}) if isinstance(b, Section)]


@cache
def full_report(check):
    return report_of_one(example(check), Options())


@pytest.mark.parametrize("check", each(FORMULA_CHECKS))
def test_no_report_has_a_python_name(check):
    text = words(full_report(check).blocks)
    assert [text[m.start() - 30 : m.end() + 30] for m in PYTHON.finditer(text)] == []


def test_no_note_on_any_equation_has_a_python_name():
    for equation in equations():
        checks = [c for c in CHECKS.values() if c.standard is equation.clause.standard]
        for note in (equation.reading, equation.valid, equation.method) if checks else ():
            assert not all(PYTHON.search(words(prose(note, c))) for c in checks), note


def test_an_input_goes_by_its_symbol_or_label_and_a_check_by_its_title():
    said = prose(
        "Give z_star, or set plate_restraint. dnv.deck reads 'my_column'.", dnv.check_panel
    )
    assert "".join(span.text for span in said).endswith(
        "set “Plate restrains twisting (7.35)”. The check “Deck” reads 'my_column'."
    )


def test_a_switch_whose_name_is_a_plain_word_goes_by_its_label():
    said = prose("Set beams to yes to treat them as beams.", ec9.check_panel)
    assert words(said) == "Set “Carry the pressure as beams” to yes to treat them as beams."


def test_criteria_are_grouped_and_a_negative_one_is_explained():
    plate, stiffener, _limits = parts.criteria(reference_case("panel-04"))
    # DNV-RP-C201: 5.1, 7.18 and 7.19 are the plate's, and 7.50 to 7.57 and 7.76 the stiffener's.
    assert (plate.caption, stiffener.caption) == ("Plate", "Stiffener")
    assert [bar.reference for bar in plate.bars] == ["(5.1)", "(7.18)", "(7.19)", "yield"]
    assert [bar.reference for bar in stiffener.bars if bar.governs] == ["(7.50)"]
    assert (plate.note, stiffener.note[:8]) == ("", "Negative")


@pytest.mark.slow
def test_a_deck_has_plate_stiffener_and_girder():
    captions = [bars.caption for bars in parts.criteria(example(dnv.check_deck))]
    assert captions[:3] == ["Plate", "Stiffener", "Girder"]


@pytest.mark.parametrize("check", each([dnv.check_panel, dnv.check_deck, api2v.check_panel]))
def test_a_tabulated_step_follows_from_its_model_and_the_values_printed(check):
    calc, count = example(check), 0
    found = [entry for section in sections(calc) for entry in entries(section)]
    assert [entry.step for entry in found] == list(calc.steps)
    in_full = {entry.step for entry in found if not entry.model}
    for entry in (entry for entry in found if entry.model):
        assert entry.model in in_full
        assert calc.steps.index(entry.model) < calc.steps.index(entry.step)
        printed = [
            values_in_word(formula_in_word([omml.equation(parse(side), 9)]))[0]
            for side in (change.split(r"\;\text{for}")[0] for change in entry.changes)
        ]
        values = trace_of(entry.model).values
        for name, (new, old) in replacements(entry.step, entry.model).items():
            if new.number != old.number:
                values[name] = min(printed, key=lambda number: abs(number - new.number))
        result, _ = trace_of(entry.model).source.evaluate(values)
        assert result == pytest.approx(entry.step.value, rel=3e-3, abs=1e-9), entry.step
        count += 1
    assert count > 20


def tables(calc):
    laid_out = (item for section in sections(calc) for item in worked_steps(section, 52))
    return {item.steps[0].symbol: item for item in laid_out if isinstance(item, Tabulation)}


def number_in(formula):
    """What follows the last equals sign, in N and mm."""
    return values_in_word(formula_in_word([omml.equation(parse("x =") + formula, 9)]))[-1]


def test_the_crossings_of_the_working_point_are_a_table_that_can_be_checked_by_hand():
    _head, *rows = tables(example(dnv.check_panel))["z_50_53_plate"].rows
    assert len(rows) == 3
    for _, _, *cells in rows:
        # Two straight lines, of which one falls and one rises.
        falling, rising, fall, rise, crossing = (number_in(cell.formulas[0]) for cell in cells)
        assert crossing == pytest.approx((falling - rising) / (fall + rise), rel=3e-3)


@pytest.mark.slow
def test_a_chain_of_equations_has_a_column_for_each_position():
    calc = example(dnv.check_deck)
    head, *rows = tables(calc)["f_ETG_M1"].rows
    assert [words(c.before) for c in head[3:]] == ["for the support moment", "for the field moment"]
    for column, position in ((3, "M1"), (4, "M2")):
        printed = [number_in(line) for row in rows for line in row[column].formulas]
        names = "f_ETG", "L_GT", "lambda_TG", "mu_TG", "f_TG"
        assert printed == pytest.approx([calc[f"{n}_{position}"].value for n in names], rel=1e-3)


def test_a_trial_of_a_criterion_shows_its_formula_and_leads_to_its_numbers():
    steps = (s for part in sections(example(dnv.check_panel)) for s in worked_steps(part, 52))
    trial = next(s for s in steps if "at z* = 0" in words(getattr(s, "meaning", "")))
    assert not trial.tabulated
    assert trial.meaning[-1].link.endswith("-UF_50_plate")


@pytest.mark.slow
def test_aluminium_has_plate_stiffener_and_panel():
    plate, stiffener, panel, *_ = parts.criteria(example(ec9.check_panel))
    assert (plate.caption, stiffener.caption, panel.caption) == ("Plate", "Stiffener", "Panel")
    assert "between stiffeners" in words(plate.bars)
    assert "web" in words(stiffener.bars)


def test_a_mark_stands_under_a_tabulated_step():
    calc = audit.mark(reference_case("panel-04"), "f_ET_M1", by="AB", comment="Brackets?")
    steps = (step for section in sections(calc) for step in worked_steps(section, 50))
    [marked] = [step for step in steps if "Brackets?" in words(getattr(step, "asides", ""))]
    assert marked.tabulated


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "most"), [(dnv.check_panel, 9), (api2v.check_panel, 16), (dnv.check_deck, 24)]
)
def test_length_of_a_full_report(check, most):
    written = document.write(full_report(check))
    assert len(PdfReader(io.BytesIO(written)).pages) <= most


@pytest.mark.slow
@pytest.mark.parametrize(
    ("analysis", "shown"),
    [
        (solver.buckle, ["buckling mode"]),
        (solver.strength, ["Mode", "Load–shortening"]),
        (solver.collapse, ["mode and yield pattern", "Load–shortening"]),
    ],
)
def test_a_solver_report_has_the_pictures_of_its_analysis(analysis, shown):
    square = solver.Plate(l="1 m", b="1 m", t="12 mm", f_y="355 MPa")
    calc = analysis(square, sigma_x="100 MPa", terms=5).calculation
    blocks = report_of_one(calc, Options()).blocks
    _sketch, *pictures = (block for block in blocks if isinstance(block, Picture))
    assert all(title in picture.svg for title, picture in zip(shown, pictures, strict=True))
    assert not PYTHON.search(words(blocks))
