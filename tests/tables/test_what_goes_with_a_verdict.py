"""How the table was understood, the standard's own figure, and what a pass rests on."""

import json

import openpyxl
import pandas as pd
import pytest

from platebook import InputError, dnv
from platebook._cli import main
from platebook._core.check import check
from platebook._core.equation import Standard
from platebook._core.inputs import Number
from platebook._core.kinds import STRESS, Ratio, Stress
from platebook._register import OWN_CHECKS
from platebook._report.model.grounds import Grounds
from platebook.audit import verify
from platebook.tables import check_table

HEADER = "id,check,s [mm],l [m],t [mm],f_y [MPa],sigma_x [MPa],frame"
LINES = "Main deck", HEADER, "a,dnv.plate,800,3.2,10,355,140,12"
UNDERSTOOD = ("Compression is positive", "Row 1, above the header", "not used: frame")
YARD = Standard("yard", "Yard", "1")
CLAUSE = YARD.clause("1", "Stress")


@CLAUSE.equation("1.1")
def UF(sigma_x: Stress) -> Ratio:
    """Stress over twice the stress."""
    return sigma_x / (2 * sigma_x)


@CLAUSE.equation("1.2")
def UF_more(sigma_x: Stress, f_y: Stress) -> Ratio:
    """Stress over strength."""
    return sigma_x / f_y


def check_bar(sheet):
    """Bar."""
    sheet.criterion(sheet.step(UF))
    with sheet.added():
        sheet.criterion(sheet.step(UF_more))


def test_every_result_says_how_the_table_was_understood(checked, tmp_path):
    results = checked(*LINES)
    book = openpyxl.load_workbook(results.save(tmp_path / "out.xlsx"))
    texts = [
        repr(results),
        results.rows["table_notes"].item(),
        results.panels["table_notes"].item(),
        pd.read_csv(results.save(tmp_path / "out.csv"))["table_notes"].item(),
        str(json.loads(results.save(tmp_path / "out.json").read_text("utf-8"))[0]["table_notes"]),
        str(list(book["Summary"].values)),
        results.calculation("a").save(tmp_path / "row.json").read_text("utf-8"),
    ]
    for extent in ("summary", "governing", "full"):
        for subject in (results, results.calculation("a")):
            texts.append(subject.save(tmp_path / "out.html", extent=extent).read_text("utf-8"))
    for text in texts:
        assert all(words in text for words in UNDERSTOOD)
    assert verify(tmp_path / "out.json")
    assert verify(tmp_path / "row.json")


@pytest.mark.parametrize(("name", "sheet"), [("out.csv", None), ("out.xlsx", "Rows")])
def test_results_that_are_read_again_keep_their_sign_convention(checked, tmp_path, name, sheet):
    lines = "Test pressure 9 kPa", HEADER, LINES[2].replace("140", "-200")
    path = checked(*lines, tension_positive=True, carry="row 1").save(tmp_path / name)
    with pytest.raises(InputError, match="says that tension is positive"):
        check_table(path, sheet=sheet)
    assert check_table(path, sheet=sheet, tension_positive=True).rows["status"].item() == "fails"


@pytest.mark.parametrize("slow", [False, True])
def test_the_standard_s_own_figure_stands_beside_the_utilisation(monkeypatch, tmp_path, slow):
    inputs = [Number(name, "Stress", STRESS, group="Loads") for name in ("sigma_x", "f_y")]
    monkeypatch.setitem(OWN_CHECKS, "yard.bar", check(YARD, *inputs, slow=slow)(check_bar))
    frame = pd.DataFrame({"sigma_x [MPa]": [50, 150], "f_y [MPa]": 200})
    for _ in ("solved", "resumed"):
        results = check_table(frame, check="yard.bar", resume=tmp_path / "kept.jsonl")
        assert results.rows.iloc[:, 3:5].to_dict("list") == {
            "utilisation": [0.5, 0.75],
            "utilisation_by_standard": [0.5, 0.5],
        }
        assert repr(results).count("By the standard's own criteria: 0.500.") == 1
        records = json.loads(results.save(tmp_path / "out.json").read_text("utf-8"))
        assert records[1]["utilisation_by_standard"] == 0.5


@pytest.mark.slow
def test_listed_rows_say_what_their_pass_rests_on_as_single_calls_do(tmp_path, capsys):
    panel = {"s": "720 mm", "l": "4 m", "t": "14 mm", "stiffener": "T 300x10+120x15"}
    panel |= {"f_y": "355 MPa", "sigma_y": "30 MPa", "tau": "20 MPa", "p": "100 kPa"}
    cases = [
        panel | {"sigma_x": "150 MPa", "gamma_M": 1.0},
        panel | {"sigma_x": "140 MPa"},
        panel | {"sigma_x": "150 MPa"},
        panel | {"sigma_x": "150 MPa", "l_T": "0.1 m"},
    ]
    path, report = tmp_path / "table.csv", tmp_path / "report.html"
    pd.DataFrame(cases).to_csv(path, index=False)
    main(["check", str(path), "--check", "dnv.panel", "--report", str(report), "--worked", "0"])
    printed = capsys.readouterr().out.splitlines()[1:5]
    for case, line in zip(cases, printed, strict=True):
        grounds = Grounds(dnv.check_panel(**case)).of()
        assert " ".join(grounds) in line
        assert ("The pass depends on" in line) == ("PASS" in line)
    assert "Material factor" in report.read_text("utf-8")
