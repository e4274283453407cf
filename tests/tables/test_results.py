"""DataFrames in, and results out. Utilisations are multiples of reference case plate-02."""

import csv
import json

import numpy as np
import openpyxl
import pandas as pd
import pyarrow as pa
import pytest

from platebook import InputError, Tee, dnv
from platebook.tables import _result_sheets, check_table
from platebook.tables._cells import same_spelling
from platebook.units import MPa, mm

from support.cases import DATA, DECK, EXPECTED, expected, reference_case

PER_MPA = expected("plate-02", "6.4:UF") / 140


def plates(*cases, **columns):
    frame = pd.DataFrame(cases, columns=["id", "load case", "sigma_x [MPa]"])
    fixed = {"check": "dnv.plate", "s [mm]": 800, "l [m]": 3.2, "t [mm]": 10, "f_y [MPa]": 355}
    return frame.assign(**fixed | columns)


@pytest.fixture(scope="module")
def results():
    return check_table(
        plates(
            ("a", "hog", 100), ("b", "hog", 120), ("c", "hog", 150),
            ("a", "sag", 140), ("b", "sag", "?"), ("c", "sag", 160),
        )
    )  # fmt: skip


def test_the_reference_table_as_a_dataframe():
    rows = check_table(pd.read_csv(DATA / "dnv-cases.csv", index_col="id")).rows
    assert rows.index.tolist() == list(EXPECTED)
    assert rows["utilisation"]["panel-04"] == pytest.approx(expected("panel-04", "7.50:UF_opt"))
    assert rows["utilisation"]["panel-29"] == np.inf
    assert rows["governing"]["panel-23"] == reference_case("panel-23").governing


def test_a_dataframe_may_hold_quantities_and_profiles_and_is_left_as_it_was():
    profile = Tee(350 * mm, 11 * mm, 120 * mm, 16 * mm)
    frame = pd.DataFrame([DECK | {"stiffener": profile, "sigma_x": 130 * MPa, "l_T": None}])
    before = frame.copy()
    utilisation = check_table(frame, check="dnv.panel").rows["utilisation"].item()
    assert utilisation == pytest.approx(dnv.check_panel(**DECK).utilisation)
    pd.testing.assert_frame_equal(frame, before)


def test_a_load_in_the_index_counts_and_an_empty_one_is_noted():
    results = check_table(plates(("a", 1, 140), ("b", 1, np.nan)).set_index("sigma_x [MPa]"))
    assert results.rows["utilisation"].tolist() == pytest.approx([140 * PER_MPA, 0])
    assert results.notes == ("Empty cells count as no load: sigma_x (1).",)


def test_the_worst_load_case_of_each_panel_and_an_invalid_one_is_no_pass(results):
    shown = results.panels[["id", "load case", "status", "cases", "fails", "invalid"]]
    assert shown.to_numpy().tolist() == [
        ["c", "sag", "fails", 2, 1, 0],
        ["b", "sag", "invalid", 2, 0, 1],
        ["a", "sag", "ok", 2, 0, 0],
    ]
    assert results.rows["worst"].tolist() == [False] * 3 + [True] * 3


def test_a_panel_column_groups_rows_that_have_ids_of_their_own():
    frame = plates(("a1", 1, 100), ("a2", 2, 140), panel=["pont\u00e9", "ponte\u0301"])
    results = check_table(frame)
    assert results.panels["id"].tolist() == ["a2"]
    # Reports print this spelling, and a search for the name as it is typed must find it.
    assert same_spelling(pa.array(frame["panel"].tolist())).to_pylist() == ["pont\u00e9"] * 2
    assert results.calculation("pont\u00e9").utilisation == pytest.approx(140 * PER_MPA)


def test_the_summary(results):
    (summary,) = results.summary.to_dict("records")
    counts = {"rows": 6, "ok": 4, "fails": 1, "invalid": 1, "with_warnings": 0}
    assert summary == counts | {"utilisation": pytest.approx((160 * PER_MPA) ** 2)}  # by 6.18
    assert not results
    assert repr(results).endswith(
        "Panels: 1 pass, 1 fail, 1 invalid\nRows: 4 pass, 1 fail, 1 invalid"
    )


def test_a_long_table_prints_its_worst_rows_and_each_cause_once():
    cases = [(f"p{n}", 1, f"{n} mm" if n % 2 else n / 10) for n in range(300)]
    printed = repr(check_table(plates(*cases)))
    assert len(printed.splitlines()) < 35
    assert "(149 more like it)" in printed


def test_any_row_opens_as_its_derivation(results):
    assert results.calculation(0)["6.4"].value == pytest.approx(100 * PER_MPA)
    assert results.calculation("a")["6.4"].value == pytest.approx(140 * PER_MPA)
    assert "E" in results.calculation(0).defaults
    with pytest.raises(InputError, match="Row 4, column sigma_x"):
        results.calculation("b")
    with pytest.raises(InputError, match="is not a row"):
        results.calculation(99)


def test_a_number_is_a_row_and_text_is_an_id():
    results = check_table(plates((1, 1, 100), (0, 1, 140)))
    assert results.calculation(1).inputs["sigma_x"] == 140 * MPa
    assert results.calculation("1").inputs["sigma_x"] == 100 * MPa


def test_the_workbook_has_summary_panels_and_rows(results, tmp_path):
    sheets = pd.read_excel(
        results.save(tmp_path / "out.xlsx"), None, dtype=object, engine="openpyxl"
    )
    assert list(sheets) == ["Summary", "Panels", "Rows"]
    assert "Rows: 4 pass, 1 fail, 1 invalid" in sheets["Summary"].iloc[:, 0].tolist()
    assert sheets["Panels"]["id"].tolist() == ["c", "b", "a"]
    first = sheets["Rows"].iloc[0]
    assert (first["utilisation"], first["governing"]) == (pytest.approx(100 * PER_MPA), "6.4")


def test_text_stays_text_in_a_spreadsheet(tmp_path):
    texts = ["=1+1", "+x", "@SUM(A1)", "-2+3", "{=1}", "https://example.com"]
    frame = plates(*((text, 1, -50) for text in texts), **{"=note": texts})
    results = check_table(frame)
    book = openpyxl.load_workbook(results.save(tmp_path / "out.xlsx"))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert not any(cell.data_type == "f" or cell.hyperlink for cell in cells)
    assert [cell.value for cell in book["Rows"]["A"]][1:] == texts
    written = results.save(tmp_path / "out.csv").read_text(encoding="utf-8-sig")
    rows = list(csv.DictReader(written.splitlines()))
    assert [row["'=note"] for row in rows] == [f"'{text}" for text in texts[:4]] + texts[4:]
    assert rows[0]["sigma_x [MPa]"] == "-50"


@pytest.mark.parametrize(("name", "sheet"), [("out.csv", None), ("out.xlsx", "Rows")])
def test_saved_results_can_be_checked_again(results, tmp_path, name, sheet):
    again = check_table(results.save(tmp_path / name), sheet=sheet)
    np.testing.assert_array_equal(again.rows["utilisation"], results.rows["utilisation"])


def test_json_and_a_report(results, tmp_path):
    records = json.loads(results.save(tmp_path / "out.json").read_text("utf-8"))
    assert [(r["id"], r["row"], r["carried"]) for r in records][3] == ("a", 3, {"load case": "sag"})
    page = results.save(tmp_path / "out.html", project="Hull 12").read_text(encoding="utf-8")
    assert "Hull 12" in page
    assert "c, sag" in page


def test_saving_never_overwrites_the_input_or_drops_rows(results, tmp_path, monkeypatch):
    path = tmp_path / "table.csv"
    plates(("a", 1, 140)).to_csv(path, index=False)
    before, from_file = path.read_bytes(), check_table(path)
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match="is the input table"):
        from_file.save("table.csv")
    assert path.read_bytes() == before
    monkeypatch.setattr(_result_sheets, "MOST_SHEET_ROWS", 5)
    with pytest.raises(InputError, match="a sheet holds 5 rows"):
        results.save("out.xlsx")
