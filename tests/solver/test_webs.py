"""Stiffeners with their own deflection: closed forms, imperfections, welds and what is unseen."""

import re
from unittest.mock import Mock

import numpy as np
import pytest

from platebook import InputError, audit, solver
from platebook._drawing.figures import chart_svgs
from platebook._report.model.grounds import Grounds
from platebook.solver._imperfections import Amplitudes, worst_within_tolerances
from platebook.solver._numerics.increment import Increment
from platebook.solver._problem import one_thread
from platebook.units import MPa, mm
from platebook.workbook.solver import Workbench

from support.panels import PANELS, model_of
from support.solver import F_Y, euler_stress, plate, stiffener

LOAD = {"sigma_x": 100 * MPa}
ROW = {"s": "600 mm", "l": "900 mm", "t": "14 mm", "stiffener": "FB 200x10", "f_y": "235 MPa"}
ROW |= LOAD


def stiffened(profile, l=1000, b=1000, t=10, **options):
    bar = stiffener(profile, (0, b / 2), (l, b / 2), "continuous", **options)
    return plate(l, b, t, stiffeners=[bar])


@pytest.mark.parametrize(
    ("profile", "h_w", "k", "mode"),
    [("FB 122x2", 122, 1.28, "tripping"), ("T 150x1+50x12", 150, 6.97, "web")],
)
def test_a_web_on_a_thick_plate_buckles_as_a_clamped_strip(profile, h_w, k, mode):
    """Timoshenko and Gere, 9.4: one edge clamped, and the other free or clamped."""
    result = solver.buckle(stiffened(profile, b=400, t=20), sigma_x=1 * MPa, modes=1, terms=7)
    t_w = 2 if mode == "tripping" else 1
    assert result.load_factor == pytest.approx(k * euler_stress(h_w, t_w), rel=0.01)
    assert result.failure_mode() == mode


def test_an_angle_is_the_same_from_either_end():
    ends = (0, 500), (1000, 500)
    first, second = (
        solver.buckle(plate(stiffeners=[stiffener("L 120x5+60x8", *way)]), **LOAD, terms=7)
        for way in (ends, ends[::-1])
    )
    assert first.load_factors == pytest.approx(second.load_factors)


@pytest.mark.parametrize(
    ("analysis", "profile", "options", "words"),
    [
        (solver.strength, "FB 200x8", {"imperfection": 2 * mm}, "Use the collapse analysis"),
        (solver.buckle, "FB 200x8", {"torsion": False}, "resist twisting"),
        (solver.collapse, "FB 200x8", {"torsion": False, "imperfection": 2 * mm}, "can trip"),
        (solver.buckle, "T 100x8+200x6", {}, "flange is beyond class 3"),
        (solver.buckle, "T 12x0.2+8x2", {}, "shorter waves"),
    ],
)
@pytest.mark.slow
def test_no_pass_where_the_model_cannot_see_what_may_govern(analysis, profile, options, words):
    result = analysis(stiffened(profile), sigma_x=5 * MPa, terms=5, **options)
    assert result.load_factor > 2
    assert not result.ok
    assert words in result.calculation.message


def test_the_panel_must_be_held_upright_at_every_frame():
    unloaded = ROW | {"sigma_x": 0}
    assert solver.check_panel(**unloaded, l_T="0.9 m").ok
    assert "upright" in solver.check_panel(**unloaded, l_T="1.8 m").message


def test_a_slender_web_buckles_in_shear_under_pressure():
    calc = solver.check_panel(**ROW | {"sigma_x": 0, "stiffener": "T 576x4+100x10"}, p="100 kPa")
    assert calc["eta_V"].value == pytest.approx(2 * 60 * 450 / (576 * 4 * 235 / np.sqrt(3)))


def test_residual_stress_is_in_equilibrium_at_its_given_size():
    model = model_of(PANELS[0])
    increment = Increment(model, 0.0, 0.2)
    trial = increment.evaluate(increment.start, increment.virgin, model.by_load, 0, 0)
    along = model.plate_stress(trial.stresses)[0].mean(0)
    assert along[:3] == pytest.approx(-0.2 * F_Y, rel=0.03)
    assert along.max() == pytest.approx(F_Y, rel=0.03)


@pytest.mark.slow
def test_a_stocky_welded_plate_follows_the_bilinear_curve():
    """The compressed part, 1 / (1 + r) of it, yields at (1 - r) of the yield strain."""
    path = solver.collapse(plate(t=80), **LOAD, imperfection=0, residual_stress=0.25, terms=7).path
    strain = (path.shortening_x.m - path.shortening_x.m[0]) / 1000 * 208_000 / F_Y
    expected = np.minimum(strain, 0.75 + (strain - 0.75) * 0.25 / 1.25)
    assert strain.max() > 1.5
    assert path.sigma_x.m / F_Y == pytest.approx(np.minimum(expected, 1), abs=0.01)


@pytest.mark.slow
def test_the_report_has_the_mode_the_picture_and_the_strength_with_residual_stress(tmp_path):
    calc, welded = solver.check_panel(**ROW), solver.check_panel(**ROW, residual_stress=0.15)
    (sentence,) = Grounds(calc).of()
    numbers = [float(text) for text in re.findall(r"([\d.]+)\sMPa", sentence)]
    assert numbers == pytest.approx([welded["L_u"].value, calc["L_u"].value], rel=1e-3)
    assert welded["L_u"].value < 0.98 * calc["L_u"].value
    assert Grounds(welded).of() == []
    assert calc.warnings == ()
    (picture,) = chart_svgs(calc, "SI")
    (mode,) = (note for note in calc.notes if note.startswith("Mode of failure"))
    assert mode.partition(": ")[2].rstrip(".") in picture.lower()
    assert audit.verify(welded.save(tmp_path / "panel.json"))


@pytest.mark.parametrize(
    ("given", "sizes"), [(Amplitudes(), (3.5, 2.1, 2.1)), (Amplitudes(6, 1, 4), (6, 1, 4))]
)
def test_the_amplitudes_of_plate_column_and_sideways_bow(given, sizes):
    """The tolerances are 700 / 200 and 2100 / 1000."""
    model = model_of(PANELS[0])
    with one_thread():
        shape, _ = worst_within_tolerances(model, lambda *_: Mock(strength=1), 1, given)[0]
    bay, foot = model.series.deflection(shape.a0, np.linspace(0, 4200, 400), np.array([0, 350])).T
    top = model.webs.deflection(shape.a0, np.ones(1), np.linspace(0, 1, 41))
    found = [np.abs(part).max() for part in (bay - foot, foot, top)]
    assert found == pytest.approx(sizes, rel=0.02)


@pytest.mark.slow
def test_a_given_amplitude_is_used_and_stored(tmp_path):
    result = solver.collapse(plate(), **LOAD, terms=5, plate_imperfection="9 mm")
    assert "mode 1 at +9 mm" in result.trials
    assert audit.verify(result.save(tmp_path / "plate.json"))


@pytest.mark.slow
def test_the_stiffeners_own_steel_and_a_varying_stress():
    def strength(**changes):
        return solver.check_panel(**ROW | changes)["Lambda_u"].value

    assert strength(sigma_x=20 * MPa, sigma_x2=100 * MPa) == strength()
    # Under tension the whole section yields: 600 x 14 at 235 MPa, and 200 x 10 at 180 MPa.
    softer = strength(sigma_x=0, sigma_x2=-100 * MPa, f_y_stiffener=180 * MPa)
    assert softer == pytest.approx((8400 * 2.35 + 2000 * 1.8) / 10_400, rel=0.01)


@pytest.mark.slow
def test_a_sniped_panel_is_weaker_and_pressure_on_both_sides_is_the_worse():
    row = ROW | {"stiffener": "HP 80x6", "p": "20 kPa"}
    both, *sides = (
        solver.check_panel(**row, ends="sniped", pressure_side=side)["Lambda_u"].value
        for side in ("both", "plate", "stiffener")
    )
    assert both == min(sides) < solver.check_panel(**row, pressure_side="plate")["Lambda_u"].value


@pytest.mark.slow
def test_a_stiffener_on_both_faces_is_alike_either_way():
    subject = stiffened("FB 40x4", symmetric=True)
    up, down = (solver.collapse(subject, **LOAD, terms=5, imperfection=w * mm) for w in (3, -3))
    assert up.load_factor == pytest.approx(down.load_factor, rel=1e-4)
    assert up.failure_mode() == "column"
    assert len(up.stiffener_yield()) == 1


@pytest.mark.parametrize(
    "given",
    [
        {"residual_stress": 15},
        {"residual_stress": 0.1, "criterion": "P4"},
        {"sideways_imperfection": "60 mm"},
        {"plate_imperfection": "-1 mm"},
        {"f_y_stiffener": "235 kPa"},
    ],
)
def test_refusals_of_the_panel(given):
    with pytest.raises(InputError) as error:
        solver.check_panel(**ROW, **given)
    assert error.value.name == next(iter(given))


def test_amplitudes_do_not_go_with_an_own_shape():
    with pytest.raises(InputError, match="leave out imperfection"):
        solver.collapse(plate(), **LOAD, imperfection=2 * mm, column_imperfection=1 * mm)


@pytest.mark.slow
def test_the_workbench_names_the_mode_and_draws_the_panel_even_if_it_fails():
    given = {"sigma_x": "230 MPa", "imperfection": "3 mm", "terms_x": 5}
    bench = Workbench(stiffened("FB 200x6"), **given)
    assert not bench.run().ok
    outcome = bench._outcome
    outcome.thread.join()
    outcome.tabs.selected_index = outcome.tabs.titles.index("Deformed panel")
    assert "past the peak" in outcome.deformed.view.value
    assert "tripping" in outcome._verdict.summary.value
    assert "residual stress of 0.15" in outcome._verdict.grounds.value
