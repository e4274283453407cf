"""Reports of lists, arrays and tables."""

import re

import numpy as np
import pytest

from platebook import InputError, dnv, save_report, solver
from platebook._cli import main
from platebook._core.calculation import inputs_of
from platebook._core.cases import Case
from platebook._report.model.batch import Batch, batch_of
from platebook._report.model.options import read_options
from platebook._report.model.package import report_of_many
from platebook._report.text import Line
from platebook._report.views import save_subject
from platebook.units import MPa, mm

from support.cases import DECK, PLATE
from support.documents import pages_with_ink_in_the_margin, squeezed, text_of

FORMATS = pytest.mark.parametrize("suffix", [".pdf", ".docx", ".html"])


def plate(stress):
    return dnv.check_plate(**PLATE, sigma_x=stress * MPa)


def worked_cases(text):
    return re.findall(r"Member((?:(?!Member).){1,30}?)UnstiffenedplatebyDNV", text)


@pytest.mark.slow
@FORMATS
def test_all_are_listed_and_the_worst_worked_out(tmp_path, suffix):
    results = {"<b>#1": plate(50), "$甲板_": plate(400), "a\\b": plate(150)}
    text = text_of(save_report(results, tmp_path / f"a{suffix}", worked=2))
    assert re.search(r"October2002.*FAIL2pass,1fail,0invalid.*incase\$甲板_", text)
    assert re.search(r"<b>#1UnstiffenedplatePASS.*\$甲板_.*FAIL.*a\\b.*PASS", text)
    assert worked_cases(text) == ["$甲板_", "a\\b"]
    assert text.count("Derivation") == 4  # each is in the contents too


def test_a_list_may_hold_arrays_and_results_of_the_solver(tmp_path):
    array = dnv.check_plate(**PLATE | {"t": [6, 15] * mm}, sigma_x="150 MPa")
    square = solver.Plate(l="1 m", b="1 m", t="15 mm", f_y="355 MPa")
    results = [solver.buckle(square, sigma_x="50 MPa"), array]
    text = text_of(save_report(iter(results), tmp_path / "a.html", worked=0))
    assert re.search(r"2pass,1fail.*2\[0\]:t=6mm\w+plateFAIL.*2\[1\]:t=15mm\w+platePASS", text)
    assert "Derivation" not in text


@pytest.mark.parametrize(
    ("results", "message"),
    [([], "none to report"), ([3.5], "case 1 is a float"), ("deck", "a str is not the result")],
)
def test_what_is_no_result_is_refused(tmp_path, results, message):
    with pytest.raises(InputError, match=message):
        save_report(results, tmp_path / "a.pdf")


def table(path, utilisations, **options):
    """The text of the report, and the rows that were worked again for it."""
    asked = []

    def case(row):
        asked.append(row)
        return Case(f"r{row}", "dnv.plate", plate(50))

    def line(row):
        value = utilisations[row]
        status = "invalid" if np.isnan(value) else "ok" if value <= 1 else "fails"
        return Line(f"r{row}\x07", "dnv.plate", status, value, "6.1", "", "", value)

    given = dnv.check_plate, inputs_of(plate(50)), plate(50).defaults
    batch = Batch(utilisations, case, line, lambda _: given, np.arange(len(utilisations)))
    save_subject(batch, path, read_options(extent="summary", **options))
    return text_of(path), asked


def test_a_million_rows_make_a_short_report(tmp_path):
    utilisations = np.linspace(0, 0.9, 1_000_000)
    utilisations[[7, 5]] = 1.2, np.inf
    utilisations[1000:2000] = np.nan
    text, asked = table(tmp_path / "a.html", utilisations, worked=3)
    assert "FAIL998998pass,2fail,1000invalid" in text
    assert "Theinputsoftheother999800membersarenotprinted.Issuethetable" in text
    assert asked == [5, 7, 999_999]
    assert [text.count(f"plate{word}") for word in ("PASS", "FAIL", "INVALID")] == [148, 2, 50]


@pytest.mark.parametrize("utilisations", [[0.5, np.nan], [np.nan], []])
def test_invalid_rows_or_none_are_no_pass(tmp_path, utilisations):
    text, _ = table(tmp_path / "a.docx", np.array(utilisations))
    assert re.search(r"INVALID\dpass", text)


def test_a_long_id_stays_inside_its_column():
    report = report_of_many(batch_of({"W" * 300: plate(50)}), read_options(extent="summary"))
    assert pages_with_ink_in_the_margin(report) == []


@pytest.mark.slow
def test_the_command_line_fills_the_title_block(tmp_path, capsys):
    rows = (
        "id,check,s [mm],l [mm],t [mm],f_y [MPa],sigma_x [MPa]\nA_1,dnv.plate,700,2800,15,355,50\n"
    )
    (tmp_path / "deck.csv").write_text(rows, "utf-8")
    command = ["check", str(tmp_path / "deck.csv"), "--report", str(tmp_path / "a.pdf")]
    assert main([*command, "--project", "Hull 412", "--paper", "letter", "--units", "us"]) == 0
    assert re.search("Hull412.*deck.csv.*PASS.*A_1.*27.559in", text_of(tmp_path / "a.pdf"))
    assert main([*command, "--logo", str(tmp_path / "absent.png")]) == 2
    assert "--logo" in capsys.readouterr().err


def test_a_warning_that_cases_share_is_printed_once_and_cited_by_each(tmp_path):
    slender = [dnv.check_plate(**PLATE | {"t": t * mm}, sigma_x="5 MPa") for t in (4, 5)]
    [warning] = slender[0].warnings
    text = text_of(save_report(slender, tmp_path / "a.html", worked=0))
    assert (text.count("Warning1."), text.count(squeezed(warning))) == (3, 1)


@pytest.mark.slow
def test_a_row_read_from_an_array_is_that_of_its_case_worked_alone():
    loads = {"t": [[4], [9], [16]] * mm, "sigma_x": [-50, 130, 900] * MPa}
    batch = batch_of(dnv.check_panel(**DECK | loads))
    for position in range(9):
        read, alone = batch.line(position), batch_of([batch.case(position).calc]).line(0)
        assert read.utilisation == pytest.approx(alone.utilisation)
        assert read.grounds == alone.grounds
        assert read.warnings.split() == alone.warnings.split()
        assert (read.status, read.governing, read.message) == (
            alone.status, alone.governing, alone.message,
        )  # fmt: skip
