"""A company rule gets all that a built-in check has. Expected values are worked out beside them."""

import json
import re
from math import log, sqrt

import numpy as np
import pytest
from IPython.core.interactiveshell import InteractiveShell

from platebook import InputError, audit, dnv, find_equation
from platebook._cli import main
from platebook._core.steps import trace_of
from platebook._register import OWN_CHECKS, find_check
from platebook.rules import (
    Area,
    Choice,
    Flag,
    Force,
    Length,
    Number,
    Pressure,
    Profile,
    Ratio,
    Standard,
    Stress,
    check,
)
from platebook.units import kPa, m, mm
from platebook.workbook import Register, Workbook

from support.cases import PLATE, ROOT

RULE = re.findall(
    r"```python\n(.*?)```", (ROOT / "docs/guides/own-rules.md").read_text("utf-8"), re.S
)[0]
WEB = {"h": "700 mm", "t": "12 mm", "f_y": "355 MPa"}
UF_WEB = 700 / (70 * (12 - 1.5) * sqrt(235 / 355))


@pytest.fixture(autouse=True)
def no_checks_left_behind():
    yield
    OWN_CHECKS.clear()


@pytest.fixture
def clause():
    return Standard("dock", "Dock <b>rules</b>", "1").clause("2", "Gates")


@pytest.fixture
def check_web(tmp_path, monkeypatch):
    """The manual's example, run as a notebook cell, and twice."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    shell = InteractiveShell(user_module=type(json)("cell"))
    for _ in range(2):
        shell.run_cell(RULE).raise_error()
    return shell.user_ns["check_web"]


def test_a_rule_from_a_cell_has_derivation_arrays_form_report_and_verify(check_web, tmp_path):
    calc = check_web(**WEB)
    assert (calc.ok, calc.utilisation) == (False, pytest.approx(UF_WEB))
    assert list(calc["t_net"].used_by) == ["UF_w"]
    many = check_web(**WEB | {"f_y": ["235 MPa", "355 MPa"]})
    assert many.utilisation == pytest.approx([700 / 735, UF_WEB])
    form = Workbook(check_web, **WEB)
    form.enter(t="16 mm")
    assert form.calc.utilisation == pytest.approx(UF_WEB * 10.5 / 14.5)
    report = calc.save(tmp_path / "web.html").read_text("utf-8")
    assert all(words in report for words in ("Yard rules", "Net thickness", "<msqrt>", "FAIL"))
    assert audit.verify(calc.save(tmp_path / "web.json"))
    assert calc.save(tmp_path / "web.pdf").read_bytes().startswith(b"%PDF")
    assert calc.save(tmp_path / "web.docx").read_bytes().startswith(b"PK")
    assert "1.5" in repr(Register(trace_of(calc["t_net"]).source, t="3 mm", t_c="1.5 mm"))
    with pytest.raises(InputError, match=r"t: 1 mm .*corrosion"):
        check_web(**WEB | {"t": "1 mm"})


def test_verify_reaches_a_rule_only_through_its_file(check_web, tmp_path, capsys):
    rules, saved = tmp_path / "yard.py", check_web(**WEB).save(tmp_path / "web.json")
    rules.write_text(RULE, encoding="utf-8")
    OWN_CHECKS.clear()
    assert main(["verify", str(saved)]) == 2
    assert main(["verify", str(saved), "--rules", str(rules)]) == 0
    revised = tmp_path / "revised.py"
    revised.write_text(RULE.replace("70 * t_net", "90 * t_net"), encoding="utf-8")
    assert main(["verify", str(saved), "--rules", str(revised)]) == 1
    assert "status: fails -> ok" in capsys.readouterr().out


def test_a_table_runs_a_rule_from_its_file(tmp_path, capsys):
    rules, table, saved = (tmp_path / name for name in ("yard.py", "webs.csv", "webs.json"))
    rules.write_text(f"{RULE}\nprint('loaded')", encoding="utf-8")
    table.write_text("check,h [mm],t [mm],f_y [MPa]\nyard.web,700,12,355\n", encoding="utf-8")
    assert main(["check", str(table), "--json", "--rules", str(rules)]) == 1
    saved.write_text(capsys.readouterr().out, encoding="utf-8")
    assert json.loads(saved.read_bytes())[0]["utilisation"] == pytest.approx(UF_WEB)
    assert audit.verify(saved)


@pytest.mark.parametrize(
    ("source", "words"),
    [("\n1 / 0", "yard.py, line 2: ZeroDivisionError"), ("raise SystemExit(0)", "SystemExit")],
)
def test_a_file_of_rules_that_fails_is_named(source, words, tmp_path, capsys):
    (tmp_path / "yard.py").write_text(source, encoding="utf-8")
    assert main(["verify", "any.json", "--rules", str(tmp_path / "yard.py")]) == 2
    assert words in capsys.readouterr().err


def hidden_unit(t: Length) -> Length:
    """`t - 1.5` has one term in mm and another a pure number"""
    return t - 1.5


def wrong_result(p: Pressure, s: Length) -> Force:
    """is in N*mm^-1, but the result is declared in N"""
    return p * s


def wrong_in_one_branch(s: Length, t: Length) -> Area:
    """`s` is in mm, but the result is declared in mm^2"""
    if s > t:
        return s * t
    return s


def unlike_in_condition(f_y: Stress) -> Ratio:
    """`f_y > 235` has one term in MPa"""
    if f_y > 235:
        return 0.9
    return 1


def logarithm(t: Length) -> Ratio:
    """`t` is in mm, but log takes a pure number"""
    return log(t)


def varying_power(t: Length, n: Ratio) -> Length:
    """to a power that varies"""
    return t**n


def bare_constant(p: Pressure, p_0: Pressure = 100) -> Ratio:
    """p_0: 100 has no unit"""
    return p / p_0


def assignment(t: Length) -> Length:
    """an equation cannot hold `x = t`"""
    x = t
    return 2 * x


@pytest.mark.parametrize(
    "function",
    [
        hidden_unit, wrong_result, wrong_in_one_branch, unlike_in_condition, logarithm,
        varying_power, bare_constant, assignment,
    ],
)  # fmt: skip
def test_a_faulty_equation_is_refused_where_it_is_defined(clause, function):
    with pytest.raises((TypeError, InputError), match=re.escape(function.__doc__)):
        clause.equation("2.1")(function)
    assert clause.standard.equations == []


@pytest.mark.slow
def test_the_proof_of_units_accepts_every_built_in_formula():
    from platebook._register import equations
    from platebook.rules._dimensions import prove_units

    formulas = [equation for equation in equations() if not equation.method]
    assert len([prove_units(equation) for equation in formulas]) > 100


def test_constants_defaults_and_limits_are_read_with_their_units(clause):
    @clause.equation("2.1")
    def UF(p: Pressure, s: Length, t: Length, p_0: Pressure = 100 * kPa) -> Ratio:
        """Gate."""
        return max(sqrt(p / p_0) * s / (50 * t), 0)

    @check(
        clause.standard,
        Number("p", "Pressure", Pressure, at_most="0.5 MPa"),
        Number("s", "Spacing", Length, default=0.6 * m),
        Number("t", "Thickness", Length, default="20 mm"),
    )
    def check_gate(sheet):
        """Gate."""
        sheet.heading(clause)
        sheet.criterion(sheet.step(UF))

    assert check_gate(p="400 kPa").utilisation == pytest.approx(2 * 600 / 1000)
    assert UF(p="25 kPa", s="1 m", t="10 mm").value == pytest.approx(1)
    assert "Dock &lt;b&gt;rules" in check_gate(p="1 kPa")._repr_html_()
    assert find_check("dock.gate") is check_gate
    with pytest.raises(InputError, match="must be at most 500 kPa"):
        check_gate(p="600 kPa")


def test_a_rule_takes_options_a_profile_and_a_built_in_equation(clause, tmp_path):
    @clause.equation("2.2")
    def UF(lambda_p: Ratio, h_w: Length, s: Length) -> Ratio:
        """Gate."""
        return lambda_p * h_w / s

    @check(
        clause.standard,
        *(Number(name, name, Length) for name in ("s", "t")),
        *(Number(name, name, Stress) for name in ("f_y", "E")),
        Profile("stiffener", "Stiffener"),
        Choice("zone", "Zone", ["dry", "wet"], default="dry"),
        Flag("coated", "Coated", default=True),
    )
    def check_gate(sheet):
        """Gate."""
        sheet.heading(clause)
        sheet.step(find_equation("dnv", "6.3"))
        sheet.criterion(sheet.step(UF))
        sheet.note(f"{sheet.inputs['zone']} {sheet.inputs['coated']}")

    given = {"s": "700 mm", "t": "15 mm", "f_y": "355 MPa", "E": "210 GPa", "zone": "wet"}
    calc = Workbook(check_gate, **given, stiffener="FB 350x20").calc
    built_in = dnv.check_plate(**PLATE, sigma_x="1 MPa")["6.3"].value
    assert (calc.utilisation, calc.notes) == (pytest.approx(built_in / 2), ("wet True",))
    assert audit.verify(calc.save(tmp_path / "gate.json"))
    with pytest.raises(InputError, match="h_w: check_gate uses it, but it is neither an input"):
        check_gate(**given, stiffener="HP 200x10")


def test_a_rule_cannot_pass_in_silence(clause):
    @clause.equation("2.3")
    def UF(t: Length, t_0: Length = "5 mm") -> Ratio:
        """Gate."""
        return t_0 / (t - t_0) * sqrt(2 - t / (4 * t_0))

    @check(clause.standard, Number("t", "Thickness", Length))
    def check_gate(sheet):
        """Gate."""
        with sheet.where(sheet["t"] < 100):
            sheet.criterion(sheet.step(UF))

    assert "is negative" in check_gate(t="4 mm").warnings[0]
    assert not check_gate(t=np.array([5, 50, 200]) * mm).ok.any()  # 1/0, a negative root, no rule
    with pytest.raises(InputError, match="no criterion applies"):
        check_gate(t="200 mm")


@pytest.mark.parametrize(
    ("define", "words"),
    [
        (lambda clause: Standard("dnv", "Mine", "1"), "one of Platebook's standards"),
        (lambda clause: Standard("My Yard", "Mine", "1"), "one word in lower case"),
        (lambda clause: clause.equation("4<b>"), "must be text such as"),
        (lambda clause: clause.equation(hidden_unit), "give the equation its number"),
        (lambda clause: Number("t", "Thickness", float), "is not a kind"),
        (lambda clause: Number("t", "Thickness", Length, above=3), "3 has no unit"),
        (lambda clause: Choice("zone", "Zone", ["dry"], default="wet"), "not an option"),
        (lambda clause: check(clause.standard, Number("id", "", Ratio)), "tables use this name"),
        (lambda clause: check(clause.standard, *[Number("a", "", Ratio)] * 2), "declared twice"),
        (lambda clause: clause.equation()(eval("lambda: 1")), "in a file or in a notebook cell"),
    ],
)
def test_a_slip_in_a_definition_is_named(clause, define, words):
    with pytest.raises((TypeError, InputError), match=words):
        define(clause)
