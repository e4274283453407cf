"""A clause or an equation as a cell to paste, run and printed by handcalcs itself."""

import ast
import math
import random

import numpy as np
import pint
import pytest

from platebook import InputError, api2v, dnv, find_equation
from platebook._core.steps import trace_of
from platebook._report.model.parts import sections
from platebook._report.notebook.pasting import steps_cell
from platebook._report.notebook.source import formula_source, renamed

from support.cases import DECK, PLATE
from support.examples import FORMULA_CHECKS, each, example
from support.rendering import printed_symbol, read_print, rendered, set_up, sides_of


def run(cell, **names):
    exec(cell.partition("\n")[2], names)
    return names


@pytest.fixture(scope="module")
def panel():
    return dnv.check_panel(**DECK)


@pytest.mark.slow
def test_a_clause_runs_in_handcalcs_as_it_comes(panel):
    names = {}
    latex = rendered(panel.to_handcalcs("7.3"), names)
    assert names["s_e"].m_as("mm") == pytest.approx(panel["s_e"].value)
    assert "(7.13) Effective width" in latex
    assert r"s_{e} &= s \cdot C_{xs} \cdot C_{ys}" in latex


def test_an_edit_of_the_cell_gives_what_the_check_gives():
    calc, thicker = (dnv.check_panel(**DECK | {"sigma_y": 0, "t": t}) for t in ("16 mm", "35 mm"))
    cell = calc.to_handcalcs("§7.3").replace('t = quantity(16, "mm")', 't = quantity(3.5, "cm")')
    assert run(cell)["s_e"].m_as("mm") == pytest.approx(thicker["s_e"].value) == 720


def test_the_cell_takes_the_readers_registry_and_us_units(panel):
    own = pint.UnitRegistry()
    cell = panel.to_handcalcs("7.13", units="US")
    assert '"inch"' in cell
    for name in ("ureg", "u"):
        area = run(cell, **{name: own})["s_e"] * (14 * own.mm)
        assert area.m_as("mm^2") == pytest.approx(14 * panel["s_e"].value)


def test_the_cell_says_which_numbers_come_from_earlier_steps(panel):
    given, earlier, *_ = panel.to_handcalcs("7.3").split("\n## ")[1:]
    assert "\nt = " in given
    assert "do not follow edits\nsigma_ySd = " in earlier
    assert "\nsigma_yR = " in earlier


def test_the_cell_stops_where_other_steps_or_another_number_would_hold(panel):
    with pytest.raises(AssertionError, match="other steps unless sigma_ySd >= 0"):
        run(panel.to_handcalcs("7.3").replace("sigma_ySd = quantity(", "sigma_ySd = quantity(-"))
    plate = api2v.check_plate(**PLATE, sigma_x="90 MPa", sigma_y="20 MPa")
    cell = plate.to_handcalcs(trace_of(plate["mu_Bs"]).heading.clause)
    assert "does not follow edits" in cell
    with pytest.raises(AssertionError, match="mu_Bs does not follow edits, and f_x was edited"):
        run(cell.replace("f_x = quantity(90", "f_x = quantity(95"))


@pytest.mark.parametrize(
    ("clause", "said"),
    [("7.99", "has no '7.99'. Choose from 3, .*7.3"), (7.3, "as text"), ("", "no")],
)
def test_an_unknown_clause_is_refused(panel, clause, said):
    with pytest.raises(InputError, match=said):
        panel.to_handcalcs(clause)


def test_a_cell_holds_one_case():
    with pytest.raises(InputError, match=r"calc.case\(i\)"):
        dnv.check_plate(**PLATE | {"t": ["10 mm", "12 mm"]}).to_handcalcs("6.2")


def test_an_equation_gives_its_cell_with_values_or_for_the_readers_variables():
    slenderness = find_equation("dnv", "6.3")
    by_hand = 0.525 * 700 / 14 * math.sqrt(355 / 210000)
    cell = slenderness.to_handcalcs(s="0.7 m", t="14 mm", f_y="355 MPa", E="210 GPa")
    assert run(cell)["lambda_p"] == pytest.approx(by_hand)
    names = run(slenderness.to_handcalcs(), s=700, t=14, f_y=355, E=210000)
    assert names["lambda_p"] == pytest.approx(by_hand)


@pytest.mark.parametrize("check", each(c for c in FORMULA_CHECKS if "api2v.g" not in c.name))
@pytest.mark.slow
def test_each_clause_of_each_check_runs_by_itself(check):
    calc = example(check)
    for _, steps in sections(calc)[:: 5 if len(calc.steps) > 200 else 1]:
        names = run(steps_cell(calc, steps, "SI"))
        found = pint.Quantity(names[steps[-1].symbol]).m_as(steps[-1].unit)
        assert found == pytest.approx(steps[-1].value, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("check", each(FORMULA_CHECKS))
def test_the_expression_of_a_step_is_in_the_names_that_it_uses(check):
    functions = {name: getattr(np, name) for name in ("sqrt", "exp", "log", "pi", "inf", "atan")}
    functions |= {name: getattr(np, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")}
    for step in example(check).steps:
        if not trace_of(step).source.method:
            values = {name: np.float64(q.magnitude) for name, q in step.uses.items()}
            with np.errstate(all="ignore"):
                assert eval(step.expression, functions, values) == pytest.approx(step.value)


# The first are those that handcalcs misprints as they stand.
TRAPS = [
    "a / sqrt(3) * (1 - b)", "sqrt(a) / -b - (1 / 2 - a)", "min(a / b, (c + a) / a)", "-(a + b)",
    "-a**2", "abs(sqrt(a + c))", "a / b / c", "log(a + c) * (a - b)", "1e-7 * a ** -2",
]  # fmt: skip
FORMS = [
    "({} + {})", "({} - {})", "({} * {})", "({} / {})", "({} / {})", "({}) ** 2", "(-{})",
    "sqrt(abs({}))", "min({}, {})", "max({}, {}, {})", "sin({})",
]  # fmt: skip


def drawn(dice, depth):
    form = dice.choice(FORMS if depth else ["a", "b", "c", "0.3"])
    return form.format(*(drawn(dice, dice.randrange(depth)) for _ in range(form.count("{}"))))


@pytest.mark.slow
def test_any_formula_of_a_users_rule_is_printed_as_computed():
    dice, values = random.Random(1), {"a": 1.3, "b": -0.7, "c": 2.9}
    names = values | {"sqrt": math.sqrt, "sin": math.sin, "log": math.log, "ln": math.log}
    with set_up():
        symbols = {printed_symbol(name): value for name, value in values.items()}
        for formula in (*TRAPS, *(f"c + {drawn(dice, 3)}" for _ in range(30))):
            source = formula_source(renamed(ast.parse(formula, mode="eval").body, str))
            _, sides, _ = sides_of(rendered(f"%%render long\n## Test\nx = {source}", names, 16))
            found = [read_print(side, symbols) for side in sides]
            assert found == pytest.approx([eval(formula, names)] * 3), formula
