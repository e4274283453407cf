"""The form's behaviour, driven through its widgets. The figures are those of panel-04."""

import json
import re

import pytest
from pypdf import PdfReader

from platebook import InputError, Tee, dnv
from platebook.dnv._figures import charts
from platebook.units import m, mm
from platebook.workbook import Workbook

from support.cases import DATA, DECK, PLATE, expected, other_cases, reference_case
from support.widgets import choose_file

UTILISATION = pytest.approx(expected("panel-04", "s7.7:UF_plate_opt"))


@pytest.fixture
def book(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(Workbook, "_schedule_charts", lambda self: None)
    return Workbook(dnv.check_panel, title="Main deck", **DECK, general_torsion=True)


def box(book, name):
    return book._form.fields[name].box


def problem(book, name):
    return book._form.fields[name]._problem.value


def shown(book):
    panels = (*book._results.widget.children, *book._derivation.widget.children)
    return "".join(panel.value for panel in panels)


def upload(book, content, name="inputs.json"):
    choose_file(book._upload, name, content)


def test_an_edit_changes_the_verdict_and_the_open_clause(book):
    assert book.calc.utilisation == UTILISATION
    accordion = book._derivation.widget
    accordion.selected_index = accordion.titles.index("§7.3 Effective plate width")
    assert "PASS" in shown(book)
    assert "<mn>573.3</mn>" in shown(book)
    box(book, "t").value = "8"
    assert "FAIL" in shown(book)
    assert "<mn>573.3</mn>" not in shown(book)
    assert "(7.13)" in shown(book)


def test_bad_entries_clear_the_result_and_are_all_marked(book):
    book._draw_charts()
    book._derivation.widget.selected_index = 1
    box(book, "t").value = "1,250"
    box(book, "s").value = ""
    box(book, "l_T").value = "<img src=x>"
    assert book.calc is None
    assert not any(old in shown(book) for old in ("PASS", "<svg", "<math", "<img"))
    assert ("comma" in problem(book, "t"), "required" in problem(book, "s")) == (True, True)
    assert "&lt;img" in problem(book, "l_T")
    assert book._form._folds.selected_index == 0
    assert box(book, "t").value == "1,250"
    assert book._report_button.disabled
    book.enter(t=16 * mm, s=0.72 * m, l_T=None)
    assert (book.calc.utilisation, problem(book, "t")) == (UTILISATION, "")


def test_a_refusal_by_the_check_is_marked_at_its_field(book):
    box(book, "z_star").value = "500"
    assert "must lie between" in problem(book, "z_star")
    assert "Method (2 set)" in book._form._folds.titles


def test_a_fault_in_platebook_clears_the_result(book, monkeypatch):
    monkeypatch.setattr(dnv.check_panel, "work", lambda sheet: 1 / 0)
    box(book, "t").value = "8"
    assert book.calc is None
    assert "ZeroDivisionError" in shown(book)
    assert "PASS" not in shown(book)


def test_switching_units_changes_no_input(book):
    before = book.calc.utilisation
    book._units.value = "US"
    assert (box(book, "t").value, box(book, "E").placeholder) == ("0.629921", "30457.9")
    assert book.calc.utilisation == before
    box(book, "t").value = "0.5"
    book._units.value = "SI"
    assert (box(book, "t").value, box(book, "s").value) == ("12.7", "720")


def test_a_field_takes_a_unit_of_its_own(book):
    box(book, "t").value = "0.5in"
    assert (box(book, "t").value, book.calc.inputs["t"]) == ("12.7", 12.7 * mm)


def test_code_can_enter_profiles_but_not_arrays_bare_numbers_or_unknown_names(book):
    book.enter(stiffener=Tee(0.3 * m, 10 * mm, 120 * mm, 15 * mm))
    assert box(book, "stiffener").value == "T 300x10+120x15"
    for wrong in ({"t": [10, 12] * mm}, {"t": 12}, {"thickness": "9 mm"}):
        with pytest.raises(InputError):
            book.enter(**wrong)


@pytest.mark.slow
def test_saving_never_overwrites_and_stays_in_the_folder(book, tmp_path):
    book._title.value = "../Deck <1>"
    book._report_options.widget.selected_index = 0
    book._report_options.boxes["extent"].value = "one-page summary"
    book._save_report()
    book._save_report()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["Deck-1-2.pdf", "Deck-1.pdf"]
    assert PdfReader(tmp_path / "Deck-1.pdf").metadata.title == "../Deck <1>"


@pytest.mark.slow
def test_saved_inputs_load_whole(book, tmp_path):
    book._units.value = "US"
    book._save_inputs()
    book._units.value = "SI"
    book._title.value = "Other"
    book.enter(t="9 mm", ends="sniped", s2="600 mm")
    upload(book, (tmp_path / "Main-deck.json").read_bytes())
    assert (book._title.value, book._units.value) == ("Main deck", "US")
    assert book.calc.utilisation == UTILISATION


@pytest.mark.parametrize("name", ["inputs-format-1.json", "calculation-format-1.json"])
def test_files_of_format_1_open(book, name):
    """Users hold files like these, so the fixtures must never be regenerated."""
    book.enter(t="9 mm", ends="sniped")
    upload(book, (DATA / name).read_bytes())
    assert (book._title.value, book.calc.utilisation) == ("Dekk æøå", UTILISATION)
    assert "E" in book.calc.defaults


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"format": 2}, "format is 2"),
        ({"check": "dnv.plate"}, "is for dnv.plate"),
        ({"inputs": {"t": "9 mm", "sigmax": "9 MPa"}}, "sigma_x"),
        ({"inputs": {"t": "9 mm", "ends": "loose"}}, "not an option"),
        ({"inputs": []}, "not a file of Platebook inputs"),
    ],
)
def test_a_wrong_file_changes_nothing(book, changes, words):
    content = json.loads((DATA / "inputs-format-1.json").read_bytes()) | changes
    upload(book, json.dumps(content).encode())
    assert words in book._status.value
    assert (book._title.value, book.calc.utilisation) == ("Main deck", UTILISATION)


@pytest.mark.slow
def test_the_charts_of_each_check():
    drawn = Workbook(dnv.check_panel, **DECK)._results.charts.value
    assert drawn.count("<svg") == 3
    assert all(f">7.{number}<" in drawn for number in range(50, 58))
    assert (
        "No stresses pass"
        in Workbook(dnv.check_plate, **PLATE, tau="300 MPa")._results.charts.value
    )
    assert Workbook(dnv.check_outstand, c="0.2 m", t="9 mm", f_y="355 MPa").calc.ok


@pytest.mark.slow
def test_there_is_an_interaction_chart_for_each_side_that_was_worked():
    counts = {"panel-02": 1, "panel-17": 2, "panel-23": 1, "panel-29": 0}
    assert {c: len(charts.interaction_svgs(reference_case(c), "US")) for c in counts} == counts
    assert len(charts.interaction_svgs(other_cases()["working stress"], "SI")) == 2


@pytest.mark.slow
def test_a_second_check_takes_the_shared_entries_and_names_the_rest(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(Workbook, "_schedule_charts", lambda self: None)
    book = Workbook(dnv.check_panel, dnv.check_plate, **DECK, general_torsion=True)
    book._save_inputs()
    book._standards.buttons.value = "dnv.plate"
    shared = {name: entry for name, entry in DECK.items() if name not in ("stiffener", "L_G")}
    assert book.calc.utilisation == dnv.check_plate(**shared).utilisation
    assert "L_G = 8000 mm, stiffener = T 350x11+120x16" in book._standards.left_out.value

    book.enter(sigma_x2="10 MPa", tau="")
    book._standards.buttons.value = "dnv.panel"
    entered = DECK | {"tau": 0, "sigma_x2": "10 MPa", "general_torsion": 1}
    assert book.calc.utilisation == dnv.check_panel(**entered).utilisation
    assert "sigma_x_used" in book.calc

    book._standards.buttons.value = "dnv.plate"
    assert box(book, "sigma_x2").value == "10"
    upload(book, next(tmp_path.glob("*.json")).read_bytes())
    assert book.calc.check == "dnv.panel"
    assert book.calc.utilisation == UTILISATION
    assert book._standards.left_out.value == ""


@pytest.mark.slow
def test_like_charts_share_no_id_and_each_link_has_its_target():
    drawn = "".join(Workbook(dnv.check_plate, **PLATE)._results.charts.value for _ in range(2))
    ids = re.findall(r' id="([^"]+)"', drawn)
    assert len(ids) == len(set(ids)) > 0
    assert set(re.findall(r'(?:href="|url\()#([^")]+)', drawn)) == set(ids)
