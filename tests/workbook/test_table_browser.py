"""The notebook's table browser. Utilisations are multiples of reference case plate-02."""

import numpy as np
import pytest

from platebook.workbook import TableBrowser
from platebook.workbook._tables.views import histogram_counts

from support.cases import DATA, expected
from support.widgets import choose_file

PER_MPA = expected("plate-02", "6.4:UF") / 140
HEADER = "id,check,s [mm],l [m],t [mm],f_y [MPa],sigma_x [MPa]"
TABLE = [HEADER, *(f"<p{n}>,dnv.plate,800,3.2,10,355,{10 * n}" for n in range(1, 15))]


def upload(view, *lines):
    choose_file(view._source.upload, "deck.csv", "\n".join(lines).encode())


@pytest.fixture
def view(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    made = TableBrowser()
    upload(made, *TABLE)
    return made


def test_the_worst_row_is_open_and_any_other_can_be(view):
    assert view.calc.utilisation == pytest.approx(140 * PER_MPA)
    assert "&lt;p14&gt;" in view._list._texts[0].value
    assert "<svg" in view._list._histogram.value
    view._list.forward.click()
    view._list.buttons[1].click()
    assert view.calc.utilisation == pytest.approx(30 * PER_MPA)
    view._list.search.value = "P7"
    view._list.buttons[0].click()
    assert view.calc.utilisation == pytest.approx(70 * PER_MPA)


def test_an_option_checks_the_table_again(view):
    view._source.tension.value = True
    assert view.calc.inputs["sigma_x"].magnitude == -140


def test_a_bad_upload_leaves_no_old_verdict(view):
    upload(view, "not a table")
    assert (view.results, view.calc) == (None, None)
    assert "No result" in view._verdict.value
    assert all(button.disabled for button in view._save_buttons)


@pytest.mark.slow
def test_saving_never_overwrites(view, tmp_path):
    view._report._chosen["format"] = "HTML"
    for button in (*view._save_buttons, view._save_buttons[0], view._save_row):
        button.click()
    names = {"deck-results.xlsx", "deck-results-2.xlsx", "deck.html", "p14.html"}
    names.add("deck-mapping.json")
    assert {path.name for path in tmp_path.iterdir()} == names


def test_the_histogram_divides_where_the_verdict_does():
    counts = histogram_counts(np.array([0, 1, np.nextafter(1, 2), 7, np.inf, np.nan]))
    assert {index: n for index, n in enumerate(counts) if n} == {0: 1, 19: 1, 20: 1, 30: 2}


def test_columns_are_mapped_in_a_list_and_the_mapping_is_saved(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = DATA / "tables" / "unknown-names.csv"
    view = TableBrowser(path, check="dnv.panel")
    assert view.results is None
    assert view._source.folded.selected_index == 0
    rows = view._source.columns.rows
    assert rows[1].children[1].value == "s"
    for row, name in zip(rows[-2:], ("sigma_x", "sigma_y"), strict=True):
        row.children[1].value, row.children[2].value = name, "MPa"
    # The same panel in a plain table, by 0.1.0.
    assert view.calc.utilisation == pytest.approx(2.200, abs=5e-4)
    view._save_mapping()
    again = TableBrowser(path, mapping=tmp_path / "unknown-names-mapping.json")
    assert again.calc.utilisation == view.calc.utilisation
