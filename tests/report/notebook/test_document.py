"""A calculation saved as a notebook. Expected results are those of the check itself."""

import json
import math
import re

import nbclient
import nbformat
import pytest
from pypdf import PdfReader

from platebook import InputError, dnv, rules, solver
from platebook._cli import main
from platebook.rules import Length, Ratio

from support.cases import DECK, PLATE, ROOT
from support.notebooks import Notebook

LOADED = PLATE | {"sigma_x": "150 MPa", "sigma_y": "20 MPa", "p": "50 kPa"}
BARRED = """\
import sys
class Barred:
    def find_spec(name, *_):
        if name in ("platebook", "numpy"):
            raise ModuleNotFoundError(name)
sys.meta_path.insert(0, Barred)
"""


@pytest.fixture(scope="module")
def plate():
    return Notebook(dnv.check_plate(**LOADED | {"f_y": "S355"}))


def prose(document):
    return "\n".join("".join(c["source"]) for c in document["cells"] if "outputs" not in c)


def in_kernel(path, old="", new="", then=()):
    """Run all cells and ``then`` some again, where Platebook and numpy cannot be imported."""
    notebook = nbformat.reads(path.read_text(encoding="utf-8").replace(old, new), as_version=4)
    nbformat.validate(notebook)
    code = [cell.source for cell in notebook.cells if cell.cell_type == "code"]
    notebook.cells += [nbformat.v4.new_code_cell(code[at]) for at in then]
    notebook.cells.insert(0, nbformat.v4.new_code_cell(BARRED))
    nbclient.NotebookClient(notebook, allow_errors=True, kernel_name="python3").execute()
    return [output for cell in notebook.cells for output in cell.get("outputs", ())]


@pytest.mark.slow
def test_it_runs_in_a_kernel_with_pint_and_handcalcs_alone(tmp_path):
    calc = dnv.check_plate(**LOADED)
    path = calc.save(tmp_path / "plate.ipynb")
    *cells, verdict = in_kernel(path)
    assert {output.output_type for output in cells} == {"display_data"}
    assert "(6.3) Plate slenderness" in "".join(output.data["text/latex"] for output in cells)
    assert f"PASS. Utilisation {calc.utilisation:.3f}" in verdict.data["text/plain"]
    assert f"all {len(calc.steps)} results agree" in verdict.data["text/plain"]

    *_, verdict, _inputs = in_kernel(path, then=[1])
    assert "No verdict" in str(verdict.data)
    assert "PASS" not in str(verdict.data)

    # Even a run that goes on after errors reaches no verdict.
    outputs = in_kernel(path, "sigma_y = 20 *", "sigma_y = -20 *")
    first, second, *_ = (output for output in outputs if output.output_type == "error")
    assert second.evalue != first.evalue
    assert first.traceback[0].startswith("Stopped. For these inputs the check takes other steps")
    assert outputs[-1].output_type == "error"


@pytest.mark.slow
def test_the_guides_cells_run_in_a_kernel(tmp_path):
    guide = (ROOT / "docs/guides/handcalcs.md").read_text(encoding="utf-8")
    cells = map(nbformat.v4.new_code_cell, re.findall(r"(?s)```i?python\n(.*?)```", guide))
    notebook = nbformat.v4.new_notebook(cells=[*cells])
    nbclient.NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
    printed = str([cell.outputs for cell in notebook.cells])
    assert "&= 0.363" in printed  # 900 kN / (573.4 mm · 14 mm · 355 MPa / 1.15)
    assert "97.99" in "".join(
        page.extract_text() for page in PdfReader(tmp_path / "tank.pdf").pages
    )


def test_a_grade_follows_the_thickness(plate):
    result = plate.run(t="2 * ureg.cm")
    assert plate.names["f_y"].m_as("MPa") == pytest.approx(345)  # EN 10025-2, 16 to 40 mm
    other = dnv.check_plate(**LOADED | {"t": "20 mm", "f_y": "345 MPa"})
    assert result.utilisation == pytest.approx(other.utilisation)
    assert "for the edited inputs t = 20 mm, f_y = 345 MPa." in repr(result)


def test_a_failure_and_a_new_warning_are_shown(plate):
    assert "FAIL" in plate.run(sigma_x="300 * ureg.MPa")._repr_html_()
    assert "Warning: E is outside" in repr(plate.run(E="180 * ureg.GPa"))


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        ({"t": "15", "f_y": "355 * ureg.MPa"}, "t needs a unit such as mm"),
        ({"s": "700 * ureg.kN"}, "s needs a unit such as mm"),
        ({"gamma_M": "1.15 * ureg.mm"}, "gamma_M has no unit"),
        ({"s": "[700, 800]"}, "s must be one finite number"),
        ({"t": "-1 * ureg.mm"}, "outside its range.\nThe notebook needs: t > 0"),
        ({"s": "10 * ureg.mm"}, "t: must be less than s"),
        ({"t": "260 * ureg.mm"}, "listed for parts up to 250 mm"),
        ({"UF_allowable": "0.6"}, "UF_allowable is not an input of this notebook"),
        ({"p": "1 * ureg.MPa"}, "p is not an input of this notebook"),
        ({"gamma_m": "1.3"}, "gamma_m is not an input of this notebook"),
        ({"sigma_xSd": "300 * ureg.MPa"}, "sigma_xSd is not an input of this notebook"),
        ({"sigma_y2": "sigma_y\nt = 20 * ureg.mm"}, "t is given again below a line that uses it"),
    ],
)
def test_a_bad_edit_stops_with_its_cause(plate, edit, said):
    with pytest.raises(plate.Stop, match=said):
        plate.run(**edit)


def test_the_inputs_may_come_from_the_readers_own_names(plate):
    result = plate.run(s="(bay := 2.1 * ureg.m) / 3", l="2 * bay")
    other = dnv.check_plate(**LOADED | {"s": "700 mm", "l": "4.2 m", "f_y": "S355"})
    assert result.utilisation == pytest.approx(other.utilisation)


def assert_no_later_cell_gives_a_verdict(notebook):
    assert "result" not in notebook.names
    for first in range(2, len(notebook.code)):
        with pytest.raises(notebook.Stop):
            notebook.run_cells(*notebook.code[first:])


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("\nt = ", "\nt = 8 mm  # "),
        ("\nt = ", "\nT = "),
        ("\nt = ", "\n# t = "),
        ("\nsigma_y2 = sigma_y", "\nsigma_y2 = sigma_y\ntau = 300 * MPa"),
        ("\ns = ", "\ns = 10 * ureg.mm  # "),
        ("sigma_x2 = sigma_x", "sigma_x2 = 300 * ureg.MPa"),
        ("sigma_y = 20", "sigma_y = -20"),
    ],
)
def test_after_a_stop_the_later_cells_give_no_verdict(plate, old, new):
    assert plate.run().ok
    with pytest.raises((plate.Stop, SyntaxError, NameError)):
        plate.run_cells(plate.code[1].replace(old, new), *plate.code[2:])
    assert_no_later_cell_gives_a_verdict(plate)


@pytest.mark.parametrize(("after", "name"), [(1, "l"), (5, "t"), (6, "sigma_xRd"), (-2, "UF_x")])
def test_a_value_that_another_cell_changes_gives_no_verdict(plate, after, name):
    plate.run()
    with pytest.raises(plate.Stop, match=f"{name} has changed since its cell"):
        plate.run_cells(
            *plate.code[1 : after + 1], f"{name} = 2 * {name}", *plate.code[after + 1 :]
        )


@pytest.mark.parametrize("again", [1, 2, 4])
def test_a_cell_that_is_run_again_takes_the_verdict_away(plate, again):
    plate.run()
    assert plate.run_cells(plate.code[again]) is None
    with pytest.raises(plate.Stop, match="Run All Cells"):
        plate.run_cells(plate.code[-1])
    assert plate.run_cells(*plate.code[again + 1 :]).ok


def test_an_edited_formula_is_told_from_platebooks(plate):
    clauses = [cell.replace("lambda_p = 0.525", "lambda_p = 0.53") for cell in plate.code[2:]]
    plate.run()
    assert re.search("(?s)DIFFERS.*that differs is lambda_p", repr(plate.run_cells(*clauses)))
    plate.run(t="18 * ureg.mm")
    assert "DIFFERS" in repr(plate.run_cells(*clauses))
    remarked = [cell.replace("E)\n", "E)  # seen\n\n") for cell in plate.code[2:]]
    assert "DIFFERS" not in repr(plate.run_cells(*remarked))


@pytest.mark.slow
@pytest.mark.parametrize(
    "changes", [{"sigma_x": "900 MPa"}, {"sigma_y": "400 MPa", "p": "2 MPa"}, {"tau": "400 MPa"}]
)
def test_a_case_without_resistance_fails_there_too(changes):
    result = Notebook(dnv.check_panel(**DECK | changes)).run()
    assert (result.ok, result.utilisation) == (False, math.inf)
    assert "agree" in repr(result)


@pytest.mark.slow
def test_us_units_and_a_corroded_grade():
    inputs = {"s": "28 in", "l": "9 ft", "t": "0.625 in", "f_y": "50 ksi", "p": "7 psi"}
    notebook = Notebook(dnv.check_plate(**inputs), units="US")
    assert "t = 0.625 * ureg.inch" in notebook.code[1]
    other = dnv.check_plate(**inputs | {"p": "1200 psf"})
    assert notebook.run(p_Sd="1200 * ureg.psf").utilisation == pytest.approx(other.utilisation)
    net = Notebook(dnv.check_plate(**LOADED | {"t": "17-1.5 mm", "f_y": "S355"}))
    assert "agree" in repr(net.run())
    assert net.names["f_y"].m_as("MPa") == pytest.approx(345)


def test_of_many_cases_it_holds_the_worst_and_says_so():
    calcs = {f"P{t}": dnv.check_plate(**LOADED | {"t": f"{t} mm"}) for t in (20, 6, 15)}
    for members, t, said in ((None, 6, "the worst."), ("P20", 20, "the worst of P20.")):
        notebook = Notebook(calcs, members=members)
        assert f"t = {t} * ureg.mm" in notebook.code[1]
        assert f"{said} Of all 3 cases, 2 pass, 1 fail" in prose(notebook.document)
    with pytest.raises(InputError, match="Name one member"):
        Notebook(calcs, members=["P6", "P20"])


@pytest.mark.slow
def test_the_command_line_writes_it(tmp_path):
    table, path = ROOT / "tests" / "data" / "dnv-cases.csv", tmp_path / "worst.ipynb"
    main(["check", str(table), "--report", str(path)])
    assert "the worst. Of all" in prose(json.loads(path.read_text(encoding="utf-8")))


@pytest.mark.slow
def test_a_result_of_the_solver_is_worked_but_follows_no_edit():
    plate = solver.Plate(l="700 mm", b="700 mm", t="10 mm", f_y="355 MPa")
    result = solver.collapse(plate, sigma_x="100 MPa")
    notebook = Notebook(result.calculation)
    assert notebook.run().utilisation == pytest.approx(result.utilisation)
    with pytest.raises(notebook.Stop, match="does not follow edits"):
        notebook.run(t="9 * ureg.mm")


YARD = rules.Standard("notebook", "Rules $x$", "1")
WEBS = YARD.clause("1", "<b>Webs</b>\nimport os")


@WEBS.equation("1.1")
def result(h: Length, quantity: Length) -> Ratio:
    """50% of h_w \\input{x} to ignore"""
    return max(0.001, (h / quantity - 20) ** 0.5 / 10)


@pytest.fixture
def own_rule(monkeypatch):
    monkeypatch.setattr("platebook.rules._checks.OWN_CHECKS", {})

    def made(decide):
        @rules.check(
            YARD, rules.Number("h", "Height", Length), rules.Number("quantity", "t", Length)
        )
        def check_web(sheet):
            """Web."""
            sheet.heading(WEBS)
            step = sheet.step(result)
            sheet.criterion(step)
            sheet.exhausted(decide(sheet, step), step, "Web", "It is too high.")

        return Notebook(check_web(h="600 mm", quantity="10 mm"), title="# [a](b) <i>", by="$A$")

    return made


@pytest.mark.parametrize(
    ("decide", "goes_on"),
    [
        (lambda sheet, step: sheet["h"] > 700, True),
        (lambda sheet, step: bool(step.value > 0.7), True),
        (lambda sheet, step: max(sheet.inputs["h"], 1) > 700, True),
        (lambda sheet, step: math.log(sheet["h"]) > math.log(700), False),
        (lambda sheet, step: step.quantity > 0.7, False),
        (lambda sheet, step: sheet.criteria[0].utilisation > 0.7, False),
    ],
)
def test_a_users_rule_cannot_decide_unnoticed(own_rule, decide, goes_on):
    notebook = own_rule(decide)
    assert notebook.run().utilisation == pytest.approx(math.sqrt(40) / 10)
    with pytest.raises(notebook.Stop):
        notebook.run(h="800 * ureg.mm")
    if goes_on:
        assert notebook.run(h="560 * ureg.mm").utilisation == pytest.approx(0.6)
        with pytest.raises(notebook.Stop, match=r"has no value|= nan"):
            notebook.run(h="100 * ureg.mm")


def test_a_users_text_stays_text(own_rule):
    notebook = own_rule(lambda sheet, step: False)
    assert not re.search(r"<[bi]>|\[a\]|\$|\nimport os", prose(notebook.document))
    assert "## (1.1) 50％ of hˍw ∖input｛x｝ to ignore.\n" in notebook.code[3]
