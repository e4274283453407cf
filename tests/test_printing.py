"""What handcalcs prints after the set-up call. The expected numbers are worked by hand."""

import re

import numpy as np
import pint
import pytest
from handcalcs import handcalcs as printer

from platebook import InputError, dnv, units

from support.rendering import rendered, restored_handcalcs

own = pint.UnitRegistry()


@pytest.fixture(autouse=True)
def _set_up():
    with restored_handcalcs():
        units.setup_handcalcs()
        units.setup_handcalcs()  # a cell may be run twice
        yield


def result(expression, registry=own, **texts):
    values = {name: registry.Quantity(text) for name, text in texts.items()}
    latex = rendered(f"x = {expression}", {"sqrt": np.sqrt, **values})
    return latex.rpartition("&=")[2].partition(r"\end")[0].strip()


@pytest.mark.parametrize("registry", [own, units.ureg], ids=["own", "Platebook"])
@pytest.mark.parametrize(
    ("expression", "a", "b", "printed"),
    [
        ("a / b", "900 kN", "3734000 N", "0.241"),
        ("a / b", "3 m", "12 mm", "250"),
        ("a * b", "900 kN", "50 mm", r"45\ \mathrm{kN} \cdot \mathrm{m}"),
        ("a * b", "355 MPa", "2e5 mm^3", r"71\ \mathrm{kN} \cdot \mathrm{m}"),
        ("a * b", "355 MPa", "4000 mm^2", r"1420\ \mathrm{kN}"),
        ("a * b", "50 kPa", "700 mm", r"35\ \mathrm{kN} / \mathrm{m}"),
        ("a / b", "900 kN", "9000 mm^2", r"100\ \mathrm{MPa}"),
        ("a / b", "900 kN", "18 m^2", r"50\ \mathrm{kPa}"),
        ("a * b", "0.7 m", "14 mm", r"9800\ \mathrm{mm}^{2}"),
        ("a / b", "2.52 MPa", "210 GPa", r"1.2 \times 10^{-5}"),
        ("sqrt(a / b)", "355 MPa", "210 GPa", "0.0411"),
        ("a / b", "1000.2 kN", "1 MN", "1.0002"),
        ("a * b", "50 ksi", "2 in^2", r"100\ \mathrm{kip}"),
        ("a * b", "10 kip", "2 ft", r"240\ \mathrm{kip} \cdot \mathrm{in}"),
        ("a * b", "5 percent", "5 percent", "0.0025"),
        ("a * b", "900 kN", "2 N", r"1.8\ \mathrm{kN}^{2}"),
        ("(a * b) ** (1 / 3)", "2 m", "4 mm", r"20\ \mathrm{mm}^{0.6667}"),
        ("a * b", "1000 kg/m^3", "9.81 m/s^2", r"9.81\ \mathrm{kN} / \mathrm{m}^{3}"),
        ("a + b", "3 m", "500 mm", r"3.5\ \mathrm{m}"),
        ("a * b", "7850 kg/m^3", "2 m^3", r"15700\ \mathrm{kg}"),
    ],
)
def test_units_are_short_and_reduced(registry, expression, a, b, printed):
    assert result(expression, registry, a=a, b=b) == printed


@pytest.mark.parametrize("number", [np.int64, np.float32, np.array])
def test_numbers_of_numpy_and_bare_units_are_short_too(number):
    latex = rendered("x = a / ksi", {"a": own.Quantity(number(900), "psi"), "ksi": own.ksi})
    assert r"\frac{ 900\ \mathrm{psi} }{ \mathrm{ksi} } &= 0.9 " in latex


def test_a_long_sum_goes_on_in_a_new_row_outside_its_brackets():
    source = "%%render long\nx = " + " + ".join(["a * (a - a)"] * 4)
    rows = rendered(source, {"a": own.Quantity("123.4 MPa")}).split(r"\\&")
    assert [row.count("123.4") for row in rows] == [0, 6, 6, 0]
    assert rows[2].startswith(r"\quad + 123.4")


def test_only_the_branch_that_is_taken_is_printed():
    source = "if a < 0: x = 2 * a\nelif a < 5: x = 3 * a\nif a > 9: x = 4 * a"
    assert re.findall(r"(\d) \\cdot a", rendered(source, {"a": 2.0})) == ["3"]


def test_a_system_of_units_can_be_chosen():
    units.setup_handcalcs("US")
    assert result("a + b", a="20 mm", b="5.4 mm") == r"1\ \mathrm{in}"
    with pytest.raises(ValueError, match="Choose from SI, US"):
        units.setup_handcalcs("metric")


def test_a_negative_number_is_bracketed_and_subscripts_get_commas():
    latex = rendered("N_ks_Rd = a - lambda_p", {"a": 2.0, "lambda_p": -5.0})
    assert r"N_{ks,Rd} &= a - \lambda_{p}" in latex
    assert r"2 - \left( -5 \right)" in latex


def test_each_part_of_a_condition_is_printed():
    latex = rendered("if a > 1 and b < 0: x = a * b", {"a": 2.0, "b": -5.0})
    assert r"\left( a \gt 1 \right) \text{ and } \left( b \lt 0 \right)" in latex


def test_a_result_continues_in_the_users_own_registry():
    calc = dnv.check_plate(s="700 mm", l="3 m", t="14 mm", f_y="355 MPa", sigma_x="100 MPa")
    step = calc["sigma_xRd"]
    assert (step.to(own) * (14 * own.mm)).m_as("N/mm") == pytest.approx(14 * step.value)
    with pytest.raises(InputError, match=r"not a pint registry.*step.quantity.to"):
        step.to("kN")


@pytest.mark.parametrize(
    "line",
    [
        "x = 1e-5 * a + 2.5E+3 - .5 * 3.",
        "v1 = v0 + 2j - np.sqrt(v2) / -3",
        "x=a+2*b**-2",
        " x = (a * u.mm).to(u.m) * 2 ",
        "x = _a + max(a, 0) // 2 % log10(b[0])",
    ],
)
def test_a_line_is_parsed_as_handcalcs_itself_parses_it(line):
    assert printer.expr_parser(line) == printer.expr_parser.own(line)
