"""Entries outlast their kernel. A second form made by the same cell stands for the next session."""

import errno
import json
import os
import re

import nbformat
import pytest

from platebook import api2v, audit, dnv
from platebook.units import mm
from platebook.workbook import Review, Workbook
from platebook.workbook._forms import places
from platebook.workbook.solver import Workbench, paper_plate

from support.cases import PLATE

pytestmark = pytest.mark.slow
WEB = PLATE | {"sigma_x": "120 MPa"}


@pytest.fixture
def show(monkeypatch, tmp_path):
    """Shows forms as one run of a notebook's cell does."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(Workbook, "_schedule_charts", lambda self: None)
    monkeypatch.setattr(places, "_cell_of_run", {})

    def run(*forms, cell="a", notebook="job.ipynb", code=""):
        header = {"msg_type": "execute_request", "msg_id": os.urandom(8).hex()}
        request = {"header": header, "metadata": {"cellId": cell}, "content": {"code": code}}
        monkeypatch.setattr(places, "_running_request", lambda: request)
        monkeypatch.setenv("JPY_SESSION_NAME", str(tmp_path / notebook))
        for form in forms:
            form._repr_mimebundle_()
        return forms[-1]

    return run


def web(**changes):
    return Workbook(dnv.check_plate, api2v.check_plate, title="Web", **WEB | changes)


def box(form, name):
    return form._standards.form.fields[name].box


def said(form):
    return form._keeper.text.value


def press(form, label):
    (button,) = (b for b in form._keeper.widget.children[1:] if b.description == label)
    button.click()


def stored(folder):
    return sorted(folder.glob("form-entries/*/*"))


def test_every_kind_of_edit_is_back(show):
    form = show(web())
    form._report_options.widget.selected_index = 0
    edits = [
        (box(form, "t"), "1,250"),
        (box(form, "gamma_M"), "1.3"),
        (form._title, "Dekk <æ>"),
        (form._units, "US"),
        (form._standards.buttons, "api2v.plate"),
        (form._report_options.boxes["revision"], "B" * 99),
        (form._report_options.boxes["paper"], "Letter"),
    ]
    for control, value in edits:
        control.value = value
        assert json.loads(form._keeper._file.path.read_bytes()).items() >= form._record().items()
    again = show(web())
    again._report_options.widget.selected_index = 0
    assert (again.calc, again._title.value, again._units.value) == (None, "Dekk <æ>", "US")
    assert "1,250" in box(again, "t").value
    assert again._report_options.boxes["revision"].value == "B" * 99
    assert again._report_options.boxes["paper"].value == "Letter"
    assert "entered as <b>factored</b>" in again._standards.left_out.value
    again._standards.buttons.value = "dnv.plate"
    assert box(again, "gamma_M").value == "1.3"


def test_text_that_is_not_yet_confirmed_is_back(show):
    form = show(web())
    (key,) = (name[7:] for name in box(form, "t")._dom_classes if name.startswith("pb-key-"))
    form._guard._receive(None, {"key": key, "typed": "9"}, [])
    assert form.calc.inputs["t"] == 15 * mm
    assert show(web()).calc.inputs["t"] == 9 * mm


def test_a_changed_cell_is_not_overruled_in_silence_and_there_is_a_way_back(show):
    box(show(web()), "t").value = "5"
    assert "has changed" not in said(show(web()))
    form = show(web(s="650 mm"))
    assert "code has changed" in said(form)
    assert "s = 700 mm (notebook: 650 mm); t = 5 mm (notebook: 15 mm)" in said(form)
    press(form, "Use the notebook's values")
    assert (box(form, "s").value, box(form, "t").value) == ("650", "15")
    press(form, "Bring my entries back")
    assert (box(form, "s").value, box(form, "t").value) == ("700", "5")
    press(form, "Use the notebook's values")
    assert box(show(web(s="600 mm")), "s").value == "600"


def test_each_form_has_its_own_entries(show):
    show(first := web(), second := web())
    box(first, "t").value, box(second, "t").value = "5", "6"
    show(first := web(), second := web())
    others = [show(web(), cell="b"), show(web(), notebook="other.ipynb")]
    assert [box(form, "t").value for form in (first, second, *others)] == ["5", "6", "15", "15"]


def test_entries_follow_a_moved_cell_and_into_voila(show, monkeypatch, tmp_path):
    box(show(web()), "t").value = "5"
    cell = nbformat.v4.new_code_cell("form", id="pasted")
    nbformat.write(nbformat.v4.new_notebook(cells=[cell]), tmp_path / "job.ipynb")
    places._cell_of_run.clear()
    monkeypatch.setenv("VOILA_REQUEST_URL", "/voila/render/job.ipynb?token=1")
    assert box(show(web(), cell=None, code="form"), "t").value == "5"
    assert [path.name for path in stored(tmp_path)] == ["dnv-plate.pasted.json"]


def test_programs_and_test_runs_read_and_write_nothing(show, tmp_path):
    (program := web())._repr_mimebundle_()
    box(program, "t").value = "7"
    show(web()).enter(t="8 mm")
    assert list(tmp_path.iterdir()) == []
    box(show(web()), "t").value = "5"
    assert box(show(web(), cell=None), "t").value == "15"  # nbval names no cell


@pytest.mark.parametrize(
    ("choice", "kept"), [("Keep the entries here", "6"), ("Load the others", "5")]
)
def test_a_second_tab_does_not_overwrite_until_asked(show, tmp_path, choice, kept):
    one, other = show(web()), show(web())
    box(one, "t").value = "5"
    box(other, "t").value = "6"
    assert "another tab" in said(other)
    assert '"t": "5 mm"' in stored(tmp_path)[0].read_text("utf-8")
    press(other, choice)
    assert box(other, "t").value == box(show(web()), "t").value == kept


def test_a_full_disk_is_reported_until_the_entries_are_saved(show, monkeypatch):
    def full(_handle):
        raise OSError(errno.ENOSPC, "No space left on device")

    form = show(web())
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        box(form, "t").value = "5"
    assert re.search("not saved.*the disk is full", said(form))
    assert form.calc.inputs["t"] == 5 * mm
    press(form, "Try again")
    assert box(show(web()), "t").value == "5"


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda text: text[:90], "damaged"),
        (lambda text: '{"format": 2}', "newer Platebook"),
        (lambda text: text.replace('"report": {}', '"report": {"paper": "A9"}'), "report options"),
    ],
)
def test_a_file_that_cannot_be_used_stays_and_new_edits_last(show, tmp_path, spoil, words):
    box(show(web()), "t").value = "5"
    (path,) = stored(tmp_path)
    path.write_text(spoilt := spoil(path.read_text("utf-8")), "utf-8")
    form = show(web())
    assert (words in said(form), box(form, "t").value) == (True, "15")
    box(form, "t").value = "6"
    assert (path.read_text("utf-8"), box(show(web()), "t").value) == (spoilt, "6")


def test_saved_inputs_and_the_file_for_review_carry_the_title_block(show, tmp_path):
    form = web()
    form._report_options.widget.selected_index = 0
    form._report_options.boxes["project"].value = "Hull 412"
    form._save_inputs()
    form._review_button.click()
    for name in ("Web.json", "Web-calculation.json"):
        (other := web(t="9 mm"))._load_inputs(name, (tmp_path / name).read_bytes())
        assert other._report_options.entries["project"] == "Hull 412"
        assert other.calc.utilisation == form.calc.utilisation
    assert audit.load(tmp_path / name).utilisation == form.calc.utilisation
    assert "dnv.plate: PASS" in repr(Review(tmp_path / name))


def test_loads_that_change_their_meaning_are_named_until_they_are_entered_again(show):
    form = web(tau="20 MPa")
    cue, standard = form._standards.left_out, form._standards.buttons
    standard.value = "api2v.plate"
    assert "<b>factored</b> loads: sigma_x, tau." in cue.value
    box(form, "tau").value = "15"
    assert "<b>factored</b> loads: sigma_x." in cue.value
    standard.value = "dnv.plate"
    assert re.search("<b>working</b> loads: tau.*unsafe", cue.value)
    box(form, "tau").value = "20"
    assert cue.value == ""


def test_the_workbench_is_back_with_the_cue_on_its_imperfection(show):
    def bench():
        return show(Workbench(paper_plate(1, "100 mm"), sigma_x="100 MPa", imperfection="5 mm"))

    first = bench()
    box(first, "sigma_x").value = "90"
    assert first._amplitude.text.value == ""
    first._editor.stiffeners.forms[0].fields["profile"].box.value = "FB 1x"
    second = bench()
    assert second._editor.entries == first._editor.entries
    assert "5 mm was given for another plate" in second._amplitude.text.value
    second._keep_amplitude()
    third = bench()
    assert third._amplitude.text.value == ""
    box(third, "l").value = "4000"
    assert "another plate" in third._amplitude.text.value
    third._use_tolerances()
    assert (box(bench(), "imperfection").value, third._amplitude.text.value) == ("", "")
