"""The platebook command. Figures are those of the reference cases."""

import csv
import errno
import io
import json
import os
import re
import subprocess
import sys

import pytest

from platebook._cli import main

from support.cases import DATA, EXPECTED, ROOT, expected

HEADER = "id,check,s [mm],l [m],t [mm],f_y [N/mm2],sigma_x [MPa]"
PASSING = "a,dnv.plate,800,3.2,10,355,140"  # plate-02
FAILING = "b,dnv.plate,800,3.2,10,355,160"


@pytest.fixture
def table(tmp_path):
    def write(*rows, header=HEADER, encoding="utf-8"):
        path = tmp_path / "table.csv"
        path.write_text("\n".join([header, *rows]), encoding=encoding)
        return str(path)

    return write


def records(capsys, path, status):
    assert main(["check", path, "--json"]) == status
    return json.loads(capsys.readouterr().out)


@pytest.mark.slow
def test_the_reference_table(capsys):
    found = {r["id"]: r for r in records(capsys, str(DATA / "dnv-cases.csv"), 1)}
    assert list(found) == list(EXPECTED)
    assert found["panel-04"]["utilisation"] == pytest.approx(expected("panel-04", "7.50:UF_opt"))
    assert (found["panel-29"]["status"], found["panel-29"]["utilisation"]) == ("fails", None)


def test_the_example_table_passes(capsys):
    assert main(["check", str(ROOT / "examples" / "deck.csv")]) == 0
    assert "4 pass, 0 fail, 0 invalid" in capsys.readouterr().out


@pytest.mark.slow
def test_the_example_of_load_cases_names_its_failing_panel(capsys):
    assert main(["check", str(ROOT / "examples" / "hull.csv")]) == 1
    worst = capsys.readouterr().out.partition("The worst load case of each panel:")[2]
    assert worst.splitlines()[2].startswith("main deck, sagging")


def test_header_units_apply_unless_a_cell_has_its_own(capsys, table):
    path = table(PASSING, "", "c,dnv.plate,80 cm,3.2,10,355,140 N/mm2", encoding="utf-8-sig")
    utilisations = [record["utilisation"] for record in records(capsys, path, 0)]
    assert utilisations == pytest.approx([expected("plate-02", "6.4:UF")] * 2)


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ('x,dnv.plate,800,3.2,"12,5",355,140', "Row 2, column t: '12,5' has a comma"),
        ("x,dnv.plate,800,3.2,12,5,355,140", "8 cells and the header 7"),
        ("x,dnv.plate,800,3.2,10,355", "6 cells"),
        ("x,dnv.plate,800,3.2,,355,140", "t: a value is required"),
        ("x,dnv.plate,800,3.2,10,355,NaN", "sigma_x: 'NaN' is not a number"),
        ("x,dnv.plat,800,3.2,10,355,140", "Did you mean dnv.plate"),
    ],
)
def test_a_bad_row_is_reported_and_the_rest_run(capsys, table, row, words):
    bad, good, failing = records(capsys, table(row, PASSING, FAILING), 2)
    assert [r["status"] for r in (bad, good, failing)] == ["invalid", "ok", "fails"]
    assert words in bad["message"]
    assert bad["utilisation"] is None
    assert bad.keys() == good.keys()


@pytest.mark.parametrize(
    ("header", "words"),
    [
        (HEADER.replace("sigma_x", "sigme_x"), "Did you mean sigma_x"),
        (HEADER.replace("sigma_x [MPa]", ""), "column 7"),
        (HEADER.replace(" [MPa]", ""), "140 has no unit"),
        (HEADER.replace("sigma_x [MPa]", "t [in]"), "'t' appears twice"),
        (HEADER.replace(",", ";"), "1 cells and the header 7"),
    ],
)
def test_a_bad_header_never_becomes_a_zero_load(capsys, table, header, words):
    (record,) = records(capsys, table(PASSING, header=header), 2)
    assert words in record["message"]


def test_a_table_that_cannot_be_read_is_invalid(capsys, table, tmp_path):
    assert "cannot be read" in records(capsys, str(tmp_path / "absent.csv"), 2)[0]["message"]
    assert "no cases" in records(capsys, table(), 2)[0]["message"]
    assert "is a header" in records(capsys, table(header=PASSING), 2)[0]["message"]


def test_report_and_results_keep_text_as_text(capsys, table, tmp_path):
    report, out = tmp_path / "report.html", tmp_path / "out.csv"
    path = table("=1+1<b>" + PASSING[1:], FAILING, "c,dnv.plate,0,3,10,355,9")
    assert main(["check", path, "--report", str(report), "--out", str(out)]) == 2
    assert "1 pass, 1 fail, 1 invalid" in capsys.readouterr().out
    page = report.read_text(encoding="utf-8")
    assert "=1+1&lt;b&gt;" in page
    assert "must be greater than 0" in page
    assert len(re.findall(r"Derivation</h\d>", page)) == 2
    first, *_ = csv.DictReader(out.read_text(encoding="utf-8-sig").splitlines())
    assert first["id"] == "'=1+1<b>"
    assert float(first["utilisation"]) == pytest.approx(expected("plate-02", "6.4:UF"))


@pytest.mark.parametrize("option", ["--out", "--report"])
def test_the_input_is_never_overwritten(capsys, table, tmp_path, option):
    path = table(PASSING)
    assert main(["check", path, option, path]) == 2
    assert "is the input table" in capsys.readouterr().err
    assert (tmp_path / "table.csv").read_text("utf-8") == f"{HEADER}\n{PASSING}"


@pytest.mark.slow
def test_it_runs_on_an_ascii_console(table):
    command = [sys.executable, "-m", "platebook", "check", table("dekk-æ" + FAILING[1:])]
    done = subprocess.run(
        command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"}
    )
    assert (done.returncode, done.stderr) == (1, b"")
    assert b"FAIL" in done.stdout


@pytest.mark.parametrize("code", [errno.EPIPE, errno.EINVAL], ids=["POSIX", "Windows"])
def test_a_reader_that_stops_early_costs_no_result(monkeypatch, table, tmp_path, code):
    class ClosedPipe(io.FileIO):
        def writelines(self, lines):
            raise OSError(code, os.strerror(code))

    with ClosedPipe(tmp_path / "pipe", "w") as pipe:
        monkeypatch.setattr(sys, "stdout", pipe)
        assert main(["check", table(FAILING), "--out", str(tmp_path / "out.csv")]) == 1
    assert "fails" in (tmp_path / "out.csv").read_text("utf-8")


def test_the_register(capsys):
    assert main(["equations", "--json"]) == 0
    listed = json.loads(capsys.readouterr().out)
    assert ("dnv", "f_k", ["7.21", "7.22"]) in [
        (e["standard"], e["symbol"], e["numbers"]) for e in listed
    ]
    assert main(["equations"]) == 0
    assert "Effective width of the plate" in capsys.readouterr().out


def test_one_row_can_be_chosen_and_written_as_a_report(capsys, table, tmp_path):
    path, report = table(PASSING, FAILING), tmp_path / "row.html"
    assert main(["check", path, "--row", "2", "--report", str(report)]) == 0
    assert "Rows chosen: 1 of 2.\n\n1 pass, 0 fail, 0 invalid" in capsys.readouterr().out
    assert "156" in report.read_text(encoding="utf-8")  # sigma_xRd of plate-02
    assert main(["check", path, "--id", "b"]) == 1
    assert main(["check", path, "--id", "c"]) == 2


def test_options_for_reading_reach_the_table(capsys, table):
    header = "s [mm];l [m];t [mm];f_y [MPa];sigma_x [MPa];von Mises [MPa]"
    path = table("800;3,200;10;355;-140;140", header=header)
    options = [
        "--check",
        "dnv.plate",
        "--tension-positive",
        "--decimal",
        ",",
        "--carry",
        "von mises",
    ]
    assert main(["check", path, "--json", "--progress", *options]) == 0
    printed = capsys.readouterr()
    (record,) = json.loads(printed.out)
    assert record["utilisation"] == pytest.approx(expected("plate-02", "6.4:UF"))
    assert record["carried"] == {"von Mises [MPa]": "140"}
    assert "Carried through and not used: von Mises [MPa]" in printed.err
    assert "Checking" in printed.err


def test_printed_json_passes_verify(capsys, table, tmp_path):
    path = table(PASSING + ",FB 200x12", header=HEADER + ",stiffener")
    (record,) = records(capsys, path, 0)
    assert record["table_warnings"] == ["stiffener is given, but dnv.plate does not use it."]
    (tmp_path / "saved.json").write_text(json.dumps([record]), "utf-8")
    assert main(["verify", str(tmp_path / "saved.json")]) == 0


@pytest.mark.parametrize("target", ["results.txt", "absent/results.csv"])
def test_a_bad_target_is_refused_before_the_run(capsys, table, tmp_path, target):
    assert main(["check", table(PASSING), "--out", str(tmp_path / target)]) == 2
    assert capsys.readouterr().out == ""
