"""A verdict holds however the case is put, and says what it rests on.

The figures 1.017, 0.967, 1.348, 1.119 and 1.350 are those of Platebook 0.1.0 for these cases.
"""

import html
import math

import numpy as np
import pytest

from platebook import api2v, dnv, solver
from platebook._register import equations
from platebook._report.model.options import EXTENTS
from platebook.units import MPa, kPa

from support.girders import GIRDER
from support.results import warns
from support.verdicts import FIELD, PANEL, PULLED_GIRDER, PULLED_PLATE

pytestmark = pytest.mark.slow

DECK = FIELD | {"L_GT": "2 m", "method": 2}
SHEARED = {"s": "880 mm", "l": "5 m", "t": "7.4 mm", "f_y": "355 MPa"}
F_YD = 355 / 1.15


def rests_on(calc, *phrases):
    text = " ".join(str(calc).split())
    return all(phrase in text for phrase in ("The pass depends on", *phrases))


def test_both_sides_are_no_better_than_the_stiffener_side():
    deck = DECK | {"t": "27 mm", "girder": "T 600x14+200x18", "L_G": "7 m"}
    deck |= {"sigma_y": "85 MPa", "p": "65 kPa"}
    side = dnv.check_deck(**deck, pressure_side="stiffener").utilisation
    assert side >= 1.1185
    assert dnv.check_deck(**deck).utilisation >= side


def test_more_pressure_does_not_save_a_girders_web():
    deck = DECK | {"t": "25 mm", "girder": "T 700x14+250x25", "L_G": "6.8 m", "sigma_y": "40 MPa"}
    ladder = dnv.check_deck(**deck, p=np.arange(110, 200, 0.5) * kPa).utilisation
    assert ladder[0] == pytest.approx(1.350, abs=5e-4)
    assert (ladder[1:] >= ladder[:-1]).all()


def test_a_trace_of_compression_does_not_hide_tension_at_the_other_end():
    calc = dnv.check_plate(**PULLED_PLATE, sigma_y=[0, 1e-7] * MPa)
    assert calc.utilisation[1] == pytest.approx(calc.utilisation[0])
    assert calc.utilisation_by_standard[1] < 1 < calc.utilisation[1]
    assert calc.governing[1] == "end"


def test_tension_at_one_end_does_not_hide_the_other_end():
    """Tension both ways relieves 5.4, so the end without it is the worse one."""
    plate = {"s": "750 mm", "l": "2.3 m", "t": "20.3 mm", "f_y": "355 MPa"}
    plate |= {"sigma_x": "-260 MPa", "p": "720 kPa"}
    calc = dnv.check_plate(**plate, sigma_y2="-100 MPa", sigma_y=0)
    assert calc.utilisation == pytest.approx(dnv.check_plate(**plate).utilisation)
    assert calc.utilisation_by_standard < 1 < calc.utilisation


@pytest.mark.parametrize("ends", ["continuous", "sniped"])
@pytest.mark.parametrize("side", ["plate", "stiffener"])
def test_without_pressure_its_side_does_not_matter(ends, side):
    panel = FIELD | {"t": "12 mm", "ends": ends, "sigma_x": [[-200], [150]] * MPa}
    traces = {"p": [0, 1e-7, 0] * kPa, "sigma_y": [0, 0, 1e-7] * MPa}
    expected = dnv.check_panel(**panel).utilisation * np.ones(3)
    calc = dnv.check_panel(**panel, **traces, pressure_side=side)
    assert calc.utilisation == pytest.approx(expected)


def test_both_sides_take_the_width_that_each_side_has():
    sides = [dnv.check_girder(**PULLED_GIRDER, pressure_side=s) for s in ("plate", "stiffener")]
    calc = dnv.check_girder(**PULLED_GIRDER)
    assert (calc.governing, calc.utilisation) == ("side", max(s.utilisation for s in sides))


def test_the_jump_of_6_18_is_warned_of_only_where_it_decides():
    """6.15 and 6.20 for this plate put the two shear resistances at 91 and 57 MPa."""
    for tau, sigma_y, warned in ((80, 0, True), (50, 0, False), (80, -20, False), (99, 0, False)):
        calc = dnv.check_plate(**SHEARED, tau=tau * MPa, sigma_y=sigma_y * MPa)
        assert warns(calc, "never compressive") is warned
    assert not dnv.check_plate(**SHEARED, tau="80 MPa", sigma_y="1 Pa").ok


def test_the_jump_of_8_3_is_warned_of_only_where_it_decides():
    girder = {"s": "930 mm", "l": "4650 mm", "t": "23 mm", "f_y": "235 MPa", "L_G": "5.9 m"}
    girder |= {"stiffener": "FB 100x9", "girder": "FB 620x45", "tau": "80 MPa", "p": "5 kPa"}
    assert not dnv.check_girder(**girder).ok
    for sigma_x, warned in (("-1 Pa", True), ("-20 MPa", False)):
        calc = dnv.check_girder(**girder, sigma_x=sigma_x)
        assert (calc.ok, warns(calc, "the other sign")) == (True, warned)


def test_the_jump_of_8_3_can_favour_compression_in_a_sniped_girder():
    girder = {"s": "523 mm", "l": "3736 mm", "t": "27.95 mm", "f_y": "235 MPa", "L_G": "10419 mm"}
    girder |= {"stiffener": "FB 142.8x14.3", "girder": "T 941.7x20.6+390x42.8", "L_P": "20815 mm"}
    girder |= {"ends": "sniped", "pressure_side": "stiffener", "method": 2, "L_GT": "2605 mm"}
    girder |= {"sigma_y": "56.25 MPa", "tau": "96 MPa", "p": "16 kPa"}
    assert not dnv.check_girder(**girder, sigma_x="-1 Pa").ok
    calc = dnv.check_girder(**girder)
    assert (calc.ok, warns(calc, "the other sign")) == (True, True)


def test_a_pass_beyond_the_forming_of_a_tension_field_is_warned_of():
    panel = FIELD | SHEARED | {"tension_field": "yes", "L_G": "8 m", "sigma_x": "20 MPa"}
    low, before, after = (dnv.check_panel(**panel, tau=tau * MPa) for tau in (30, 63, 70))
    assert (low.ok, before.ok, after.ok) == (True, False, True)
    assert [warns(c, "before the field") for c in (low, before, after)] == [False, False, True]


def test_added_criteria_are_told_from_the_standards():
    calc = dnv.check_deck(
        **GIRDER | {"girder": "T 1200x12+300x25"},
        sigma_x="-50 MPa", sigma_y="-20 MPa", tau="20 MPa", p="30 kPa", UF_allowable=0.8,
    )  # fmt: skip
    added = {c.equation for c in (*calc.criteria, *calc.limits) if c.added}
    assert added == {"yield", "tension", "web", "added 7.58", "added 9.2", "added s2"}
    assert all(c.equation[0].isdigit() for c in calc.criteria if not c.added)


def test_a_form_that_differs_from_some_copies_says_so():
    calc = dnv.check_deck(**GIRDER, sigma_x="50 MPa", sigma_y="20 MPa", p="30 kPa")
    for number in ("7.16", "7.39", "7.74", "8.1", "8.3", "8.6"):
        assert any("copies" in e.reading for e in equations() if number in e.numbers), number
        assert any("copies" in s.reading for s in calc.steps if s.equation == number), number


@pytest.mark.parametrize(
    ("changes", "figures"),
    [
        ({"gamma_M": 1.0}, ["1.017"]),
        ({"l_T": "0.1 m"}, ["1.017"]),
        ({"M_support": 0, "M_field": 0}, ["1.017"]),
        ({"sigma_x": "140 MPa"}, ["0.967", "1.348"]),
    ],
)
def test_a_pass_gives_the_figure_without_its_choice(changes, figures, tmp_path):
    calc = dnv.check_panel(**PANEL | changes)
    assert calc.ok
    texts = [str(calc)]
    for extent in EXTENTS:
        path = calc.save(tmp_path / f"{extent}.html", extent=extent)
        texts.append(html.unescape(path.read_text(encoding="utf-8")))
    for text in texts:
        words = " ".join(text.split())
        assert f"the utilisation is {figures[-1]}" in words
        assert figures[0] in words


@pytest.mark.parametrize("check", [dnv.check_panel, dnv.check_girder, dnv.check_deck])
def test_a_pass_with_high_shear_rests_on_the_reduction(check):
    panel = check is dnv.check_panel
    inputs = FIELD | {"t": "14 mm"} if panel else GIRDER | {"girder": "T 800x24+300x25"}
    V_Rd = (315 * 10 if panel else 825 * 24) * F_YD / math.sqrt(3)
    calc = check(**inputs, V_support=f"{0.6 * V_Rd} N")
    assert rests_on(calc, "shear reduction", "the utilisation is 1.200")
    assert "depends on" not in str(check(**inputs, V_support=f"{0.49 * V_Rd} N"))


def test_a_slender_web_rests_on_its_check_as_a_plate():
    calc = dnv.check_girder(**GIRDER | {"girder": "T 800x16+300x25"}, p="20 kPa")
    assert rests_on(calc, f"the utilisation is {50 / 42 / math.sqrt(235 / 355):.3f}")


def test_the_equivalent_pressure_in_the_shear_force_can_be_switched_off():
    panel = PANEL | {"l": "2 m", "sigma_x": 0, "tau": 0, "h_cutout": "160 mm"}
    printed = 0.1 * 720 * 1000 / (155 * 10 * F_YD / math.sqrt(3))
    assert dnv.check_panel(**panel, p_0_in_shear="no")["UF_V"].value == pytest.approx(printed)
    sheared = dnv.check_panel(**panel | {"h_cutout": "230 mm"})
    assert "departs from the printed 7.76" in " ".join(str(sheared).split())


def test_the_reverse_load_can_be_the_whole_equivalent_pressure():
    calc = dnv.check_panel(**PANEL | {"p": "2 kPa"}, pressure_side="plate", net_reverse_load="no")
    assert calc["q_Sd_rev"].value == pytest.approx(calc["p_0"].value * 720)


def test_the_width_can_take_the_girders_bending():
    calc = dnv.check_girder(**GIRDER, p="80 kPa", bending_in_width="yes")
    ratio = calc["sigma_ymax_try"].value / calc["sigma_yR"].value
    assert calc["C_yG"].value == pytest.approx(math.sqrt(1 - ratio**2))
    assert dnv.check_girder(**GIRDER, p="80 kPa")["C_yG"].value == 1


def test_the_buckling_length_can_be_that_of_the_printed_7_74():
    calc = dnv.check_panel(**PANEL | {"p": "280 kPa", "V_support": 0}, bounded_formulas="no")
    assert calc["l_k"].value == pytest.approx(4000 * (1 - 0.5 * 0.28 / calc["p_f"].value))
    assert calc["l_k"].value < 2000


@pytest.mark.parametrize("sigma_x", ["-150 MPa", "0 MPa", "5 MPa"])
def test_the_printed_7_74_fails_where_it_gives_no_length(sigma_x):
    # By hand: p s l²/12 = 173 kN·m, and a flat bar 100x8 with its plate yields at about 12 kN·m.
    bar = {"s": "720 mm", "l": "8 m", "t": "16 mm", "stiffener": "FB 100x8", "f_y": "355 MPa"}
    loads = {"sigma_x": sigma_x, "p": "45 kPa", "pressure_side": "plate"}
    calc = dnv.check_panel(**bar, **loads, bounded_formulas="no")
    assert not calc.ok
    assert "7.74 gives no buckling length" in calc.message


def test_the_other_methods_take_the_interpretations_of_a_panel():
    names = {k for k, item in dnv.check_panel.inputs.items() if item.without or item.printed}
    assert names <= api2v.check_panel.inputs.keys() & solver.check_panel.inputs.keys()
    assert warns(api2v.check_panel(**PANEL, shear_reduction="no"), "shear_reduction")
