"""The solver's workbench, driven through its widgets without a browser."""

import json
import threading

import pytest

from platebook import InputError, solver
from platebook.solver._plate import layout_of
from platebook.units import MPa, mm
from platebook.workbook.solver import Workbench, paper_plate

from support.cases import ROOT
from support.widgets import choose_file, widgets_in

PLATE = paper_plate(1, 100 * mm)
CASE = {"sigma_x": "100 MPa", "imperfection": "5 mm", "hardening": "1000 MPa", "terms_x": 7}
pytestmark = pytest.mark.slow

CALCULIX = 1.5206  # plate1_h100 in tests/data/solver-calculix.json, over 100 MPa
FORMAT_1 = ROOT / "tests" / "data" / "solver-inputs-format-1.json"
BRACKET = solver.Plate(
    l="2 m", b="1.5 m", t="0.5 in", f_y="355 MPa",
    stiffeners=[
        solver.Stiffener("FB 100x14", ("0 m", "0.5 m"), ("2 m", "0.5 m")),
        solver.Stiffener("T 120x8+60x10", ("0.1 m", "0.9 m"), ("1.8 m", "1.1 m"), "sniped",
                         symmetric=True, f_y="315 MPa"),
    ],
    springs=[solver.Spring("y=b", "50 kN", "200 mm", "1 m"), solver.Spring("x=0")],
)  # fmt: skip


@pytest.fixture
def bench(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Workbench(PLATE, title="Deck", **CASE)


def text(bench, css_class):
    return "".join(widget.value for widget in widgets_in(bench, css_class))


def click(bench, css_class, which=0):
    widgets_in(bench, css_class)[which].click()


def wait(bench):
    bench._runner.thread.join(120)
    assert not bench._runner.thread.is_alive()


def upload(bench, content):
    choose_file(bench._upload, "in.json", content)


def shows_no_result(bench):
    left = text(bench, "pb-summary") + text(bench, "pb-view") + text(bench, "pb-plan")
    gone = not any(part in left for part in ("Load factor", "<img", "Critical point"))
    return gone and bench.result is None and "No result" in text(bench, "pb-headline")


@pytest.fixture
def held(monkeypatch):
    """Holds an analysis after its last step, and sets ``reached`` there."""
    reached, release, collapse = threading.Event(), threading.Event(), solver.collapse

    def slow(*args, **options):
        result = collapse(*args, **options)
        reached.set()
        release.wait(120)
        return result

    monkeypatch.setattr(solver, "collapse", slow)
    yield reached, release
    release.set()


def test_run_shows_the_strength_and_the_slider_follows_the_path(bench):
    assert shows_no_result(bench)
    click(bench, "pb-run")
    wait(bench)
    assert bench.result.load_factor == pytest.approx(CALCULIX, rel=0.01)
    assert "PASS" in text(bench, "pb-headline")
    assert "Critical point" in text(bench, "pb-plan")
    assert "not DNV&#x27;s PULS" in text(bench, "pb-method")
    assert "Membrane, at load factor 1.52" in text(bench, "pb-view")
    widgets_in(bench, "pb-point")[0].value = 0
    assert 'Membrane, at load factor 0"' in text(bench, "pb-view")


@pytest.mark.parametrize(
    "edit",
    [
        lambda bench: setattr(bench._editor.form.fields["t"].box, "value", "19"),
        lambda bench: setattr(bench._editor.stiffeners.forms[0].fields["y_a"].box, "value", "900"),
        lambda bench: setattr(bench._editor.analyses.buttons, "value", "solver.strength"),
        lambda bench: click(bench, "pb-remove"),
        lambda bench: click(bench, "pb-add-spring"),
    ],
    ids=["thickness", "stiffener", "analysis", "removal", "spring"],
)
def test_any_edit_clears_the_result(bench, edit, tmp_path):
    bench.run()
    edit(bench)
    assert shows_no_result(bench)
    for button in ("pb-save-report", "pb-export"):
        click(bench, button)
        assert "Choose Run" in text(bench, "pb-status")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("entries", "words"),
    [
        ({"t": "1,250"}, "comma"),
        ({"b": "900 mm"}, "outside the plate"),
        ({"sigma_x": None}, "no load"),
        ({"imperfection": None, "mode": 2}, "when a mode is chosen"),
        ({"terms_x": None, "terms_y": 9}, "when terms_y is given"),
        ({"terms_x": 90}, "above the limit"),
    ],
)
def test_bad_input_is_named_and_gives_no_result(bench, entries, words):
    bench.enter(**entries)
    with pytest.raises(InputError, match=words):
        bench.run()
    assert shows_no_result(bench)
    assert words in text(bench, "pb-headline")


@pytest.mark.parametrize("interrupt", ["stop", "edit"])
def test_a_run_that_ends_after_a_stop_or_an_edit_is_dropped(held, bench, interrupt):
    reached, release = held
    click(bench, "pb-run")
    assert reached.wait(120)
    click(bench, "pb-stop") if interrupt == "stop" else bench.enter(t="10 mm")
    release.set()
    wait(bench)
    assert shows_no_result(bench)
    assert ("was stopped" in text(bench, "pb-headline")) == (interrupt == "stop")


def test_stop_ends_the_computing_too(bench):
    bench.enter(terms_x=25, imperfection=None)  # many minutes, on 24 rays
    bench._outcome.capacity.rays.index = 2
    click(bench, "pb-start")
    click(bench, "pb-stop")
    wait(bench)
    assert "was stopped" in bench._outcome.capacity.message


def test_no_convergence_gives_no_strength(monkeypatch, bench):
    def diverge(*args, **options):
        raise solver.NotConverged("No equilibrium was found.")

    bench.run()
    monkeypatch.setattr(solver, "collapse", diverge)
    bench.enter()
    click(bench, "pb-run")
    wait(bench)
    assert shows_no_result(bench)
    assert "No equilibrium" in text(bench, "pb-headline")


def test_pure_tension_ends_at_yield_and_has_no_modes(bench):
    bench.enter(solver.Plate(l="1 m", b="1 m", t="10 mm", f_y="200 MPa"), sigma_x="-100 MPa")
    assert bench.run().load_factor == pytest.approx(2, rel=1e-3)
    assert "<img" in text(bench, "pb-view")
    bench._outcome.tabs.selected_index = 1
    assert "cannot buckle" in text(bench, "pb-view")


def test_laying_out_stiffeners(bench):
    def levels():
        return [stiffener.end[1].m_as("mm") for stiffener in bench.plate.stiffeners]

    click(bench, "pb-add-stiffener")
    click(bench, "pb-add-stiffener")
    assert levels() == [1000, 500, 1500]
    click(bench, "pb-remove", 0)
    assert levels() == [500, 1500]
    bench.enter(b="3 m", l="2.4 m")
    click(bench, "pb-space")
    assert levels() == [1000, 2000]
    assert {stiffener.end[0] for stiffener in bench.plate.stiffeners} == {2400 * mm}
    assert "Stiffeners 1, 2: FB 100x12, sniped" in text(bench, "pb-plan")


def test_a_load_that_an_analysis_ignores_is_named(bench):
    bench.enter(p="50 kPa")
    bench._editor.analyses.buttons.value = "solver.buckle"
    assert "p = 50 kPa" in text(bench, "pb-left-out")
    assert bench.run().load_factor == pytest.approx(1.8997, rel=0.02)  # CalculiX
    assert "Mode 1, global" in text(bench, "pb-view")


def test_the_capacity_curve_and_the_comparison_last_until_an_edit(bench):
    bench.enter(tau="10 MPa")
    for which, tab in enumerate((2, 3)):
        bench._outcome.tabs.selected_index = tab
        click(bench, "pb-start", which)
        wait(bench)
    assert bench._outcome.capacity.found[1]["Collapse"].x[0] / MPa == pytest.approx(152, rel=0.01)
    assert "not in this plane" in text(bench, "pb-view")
    assert "DNV-RP-C201" in text(bench, "pb-view")
    bench.enter(t="18 mm")
    assert shows_no_result(bench)


def test_units_change_the_view_and_the_export_but_keep_the_result(bench, tmp_path):
    result = bench.run()
    bench._units.value = "US"
    assert bench.result is result
    assert "14.5 ksi" in text(bench, "pb-plan")
    click(bench, "pb-export")
    heading, *rows = (tmp_path / "Deck-path.csv").read_text("utf-8").splitlines()
    assert heading.startswith("load_factor,sigma_x [ksi]")
    assert max(float(row.split(",")[1]) for row in rows) == pytest.approx(22.05, rel=0.01)


def test_format_1_opens_and_is_written_again(bench, tmp_path):
    upload(bench, FORMAT_1.read_bytes())
    assert layout_of(bench.plate) == layout_of(BRACKET)
    given = {"sigma_x": "80 MPa", "imperfection": {2: "4 mm"}, "criterion": "P3+S1", "terms": 9}
    assert bench.run().load_factor == solver.strength(BRACKET, **given).load_factor
    click(bench, "pb-save-inputs")
    assert json.loads((tmp_path / "Bracket.json").read_bytes()) == json.loads(FORMAT_1.read_bytes())


def test_a_saved_result_opens_with_all_its_inputs(bench, tmp_path):
    given = {"sigma_x": "80 MPa", "p": "-20 kPa", "imperfection": {2: "4 mm"}, "torsion": False}
    result = solver.collapse(BRACKET, **given, terms=(7, 9))
    upload(bench, result.save(tmp_path / "result.json").read_bytes())
    assert layout_of(bench.plate) == layout_of(BRACKET)
    assert bench.run().load_factor == pytest.approx(result.load_factor)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"format": 2}, "reads format 1"),
        ({"check": "dnv.plate"}, "it is for dnv.plate"),
        ({"stiffeners": "FB"}, "stiffeners are not as they were saved"),
        ({"springs": [{"edgy": "x=0"}]}, "Did you mean edge"),
        ({"defaults": []}, "not as they were saved"),
    ],
)
def test_a_bad_file_is_refused_and_changes_nothing(bench, change, words):
    upload(bench, json.dumps(json.loads(FORMAT_1.read_bytes()) | change).encode())
    assert words in text(bench, "pb-status")
    assert layout_of(bench.plate) == layout_of(PLATE)
