"""The rules of 8.7 and of the 2007 clauses, worked by hand for FB 80x8 at 300 mm on 6 mm plate."""

from math import pi, sqrt

import pytest

from platebook import InputError, ec9
from platebook._core.steps import trace_of
from platebook._drawing.figures import chart_svgs, sketch_svg
from platebook._register import CHECKS

from support.aluminium import ALLOY, KINDS, inputs_of, panel
from support.results import warns

RHO_PLATE, RHO_WEB = 29 / 50 - 198 / 50**2, 9 / 10 - 20 / 10**2
A_EFF = 6 * 6 * (RHO_PLATE * 232 + 0.5 * 68) + 5 * 8 * (RHO_WEB * 50 + 0.5 * 30)
TAU_O = 250 / (sqrt(3) * 1.1)
NO_ALLOY = dict.fromkeys(ALLOY) | {"buckling_class": "from alloy"}
ALL_LOADS = {"sigma_x": "30 MPa", "sigma_x2": "10 MPa", "tau": "25 MPa", "p": "10 kPa"}


def test_compression_from_geometry_to_verdict():
    I_y = 5 * 8 * 80**3 / 12 + 1800 * 6**3 / 12 + 3200 * 10800 / 14000 * 43**2
    N_cr = pi**2 * 70e3 * I_y / 2000**2 + 2000**2 * 8.9 * 70e3 * 6**3 / 1800**3 / pi**2
    slenderness = sqrt(A_EFF * 250 / N_cr)
    phi = 0.5 * (1 + 0.2 * (slenderness - 0.1) + slenderness**2)
    N_c_Rd = A_EFF * 250 / 1.1 / (phi + sqrt(phi**2 - slenderness**2))
    calc = panel(sigma_x="40 MPa")
    assert (calc.ok, calc.governing, calc.warnings) == (True, "8.108", ())
    assert calc.utilisation == pytest.approx(40 * 14000 / N_c_Rd)
    assert not panel(N_Ed=f"{1.001 * N_c_Rd} N").ok


def test_every_formula_is_registered_and_reached():
    calcs = [panel(kind, **ALL_LOADS) for kind in KINDS if kind != "plank_panel"]
    calcs += [panel(n=1), panel(n=2, l="6 m"), panel("double_skin_panel", l="9 m")]
    reached = {step.equation for calc in calcs for step in calc.steps}
    registered = {n for e in ec9.check_panel.standard.equations for n in e.numbers}
    wanted = {f"8.{number}" for number in range(108, 139)}
    assert {number for number in registered if number[0].isdigit()} == wanted
    assert wanted <= reached


def test_a_short_panel_breaks_at_its_end_weld():
    calc = panel(l="300 mm", sigma_x="100 MPa", rho_u_haz=0.4)
    assert calc["N_Rd"].value == pytest.approx(0.4 * 14000 * 290 / 1.25)
    assert warns(
        calc, "Unconfirmed: no source confirms the 2007 rule for compression at an end weld"
    )
    assert "N_u_Rd" not in panel(l="300 mm", end_welds="no")


def test_tension_takes_no_buckling():
    calc = panel(sigma_x="-100 MPa", end_welds="no")
    softened = 6 * 68 * 6 + 5 * 30 * 8
    assert calc.utilisation == pytest.approx(100 * 14000 / ((14000 - softened / 2) * 250 / 1.1))


def test_a_slender_plate_in_tension_keeps_its_area_at_an_end_weld():
    calc = panel(t="3 mm", sigma_x="-140 MPa")
    assert calc.utilisation == pytest.approx(140 / (0.64 * 290 / 1.25))


@pytest.mark.parametrize(
    ("stress", "net"), [(10, A_EFF - 6000), (-10, 0.9 * (14000 - 3648 / 2 - 6000))]
)
def test_holes(stress, net):
    calc = panel(sigma_x=f"{stress} MPa", A_holes="6000 mm^2")
    assert calc.utilisation == pytest.approx(140e3 / (net * 290 / 1.25))


def test_holes_that_take_the_area_in_tension_fail_whatever_a_eff_is():
    assert not panel(sigma_x="-1 MPa", A_holes="13000 mm^2", A_eff="14000 mm^2").ok


@pytest.mark.parametrize(
    ("kind", "changes", "reason"),
    [
        ("panel", {"A_holes": "8000 mm^2"}, "whole effective area"),
        ("panel", {"A_holes": "7000 mm^2", "M_Ed": "1 kNm", "N_Ed": "1 kN"}, "no section modulus"),
        ("corrugated_panel", {"sigma_y": "0.1 MPa", "sigma_x": "1 MPa"}, "none across"),
        ("plank_panel", {"sigma_y": "-0.1 MPa"}, "none across"),
        ("panel", {"sigma_x": "120 MPa", "p": "1 kPa"}, "reaches the elastic load"),
    ],
)
def test_a_used_up_resistance_fails_with_its_reason(kind, changes, reason):
    calc = panel(kind, **changes)
    assert (calc.ok, calc.utilisation) == (False, float("inf"))
    assert reason in calc.message


def test_the_column_check_under_moment_is_at_the_outermost_stiffener():
    calc = panel(M_Ed="-100 kNm")
    expected = calc["chi"].value * calc["I_z_eff"].value * 250 / (600 * 1.1)
    assert calc["8.117"].value == pytest.approx(expected)
    assert calc.utilisation == pytest.approx(100e6 / expected)
    assert "8.117" not in panel(n=1, M_Ed="10 kNm")


def test_a_gradient_is_read_at_four_tenths_of_the_half_wave():
    short = panel(N_Ed="500 kN", M_Ed="10 kNm", psi_N=0.5, psi_M=0)
    assert (short["N_w_Ed"].value, short["M_w_Ed"].value) == pytest.approx((400e3, 6e6))
    long = panel(l="12 m", N_Ed="100 kN", psi_N=0)
    assert long["N_w_Ed"].value == pytest.approx(100e3 * (1 - 0.4 * long["8.116"].value / 12e3))


def test_a_gradient_does_not_hide_yielding_at_the_end():
    calc = panel(l="300 mm", end_welds="no", N_Ed=f"{1.01 * A_EFF * 250 / 1.1} N", psi_N=0)
    assert (calc.utilisation, calc.governing) == (pytest.approx(1.01), "s8.7.4")


def test_a_gradient_gains_nothing_with_two_stiffeners():
    plain = panel(n=2, N_Ed="200 kN")
    assert panel(n=2, N_Ed="200 kN", psi_N=0).utilisation == plain.utilisation


def test_both_half_wavelengths_agree():
    loads = {"l": "12 m", "s2": "150 mm", "N_Ed": "100 kN", "psi_N": 0}
    orthotropic = panel(**loads, buckling_method="orthotropic")
    assert orthotropic["l_w"].value == pytest.approx(panel(**loads)["8.116"].value, rel=2e-3)


def test_shear_by_the_simple_method():
    calc = panel(tau="-30 MPa", l="4 m", shear_method="simple")
    B_x, B_y = 70e3 * calc["I_y"].value / 1800, 70e3 * 216 / 10.9
    tau_cr = 32.4 * (B_y * B_x**3) ** 0.25 / (6 * 4000**2)
    rho_g = 1.5 / (0.5 + 250 / (sqrt(3) * tau_cr))
    assert calc["rho_c_l"].value == pytest.approx(1.15 / (0.9 + 0.35 * 50 * sqrt(250 / 70e3)))
    assert calc["V_o_Rd"].value == pytest.approx(0.5 * 1800 * 6 * TAU_O)
    assert calc.utilisation == pytest.approx(30 / (rho_g * TAU_O))


def test_shear_leaves_out_one_or_two_stiffeners():
    calc = panel(n=2, tau="10 MPa")
    v_1 = 430 * (5.34 + 4 * (900 / 2000) ** 2) * (6 / 900) ** 2
    assert calc.utilisation == pytest.approx(10 / (v_1 * TAU_O))
    assert warns(calc, "Unconfirmed")


def test_transverse_stress():
    beta = 2000 / 6
    expected = (29 / beta - 198 / beta**2) * 250 / 1.1
    assert panel(sigma_y="10 MPa").utilisation == pytest.approx(10 / expected)
    assert panel(sigma_y="-10 MPa").utilisation == pytest.approx(10 / (0.5 * 250 / 1.1))


def test_pressure_as_beams():
    calc = panel(p="10 kPa", beams="yes")
    assert (calc["m_x_Ed"].value, calc["m_y_Ed"].value) == (pytest.approx(5000), 0)
    assert calc["8.134"].value == pytest.approx(6**2 / 4 * 250 / 1.1)
    assert calc["m_y_u_Rd"].value == pytest.approx(6**2 / 6 * 0.64 * 290 / 1.25)
    assert "8.135" not in panel(p="10 kPa", n=2)


def test_a_thin_plate_between_strong_stiffeners_fails():
    calc = panel(s="600 mm", t="3 mm", l="1 m", stiffener="T 200x10+100x15", p="20 kPa")
    assert (calc.ok, calc.governing) == (False, "plate")
    assert calc.utilisation == pytest.approx(0.02 * 600**2 / 12 / (0.5 * 9 / 4 * 250 / 1.1))


def test_planks_that_lean_on_torsion_can_fail_by_it():
    """Bredt's shear stress, with both twisting moments of a pitch in its one cell."""
    calc = panel("plank_panel", n=8, p="200 kPa")
    stress = 2 * calc["m_xy_Ed"].value * 160 / (2 * 70 * (160 + 80) / 2 * 5)
    assert calc["U_m_x"].value < 1
    assert (calc.ok, calc.governing, calc["tau_t"].value) == (False, "twist", pytest.approx(stress))
    assert "twist" not in panel("plank_panel", p="200 kPa", beams="yes")
    assert warns(panel("double_skin_panel", p="1 kPa"), "as frames")


def test_own_moments_take_the_place_of_the_series():
    calc = panel(m_x_Ed="2 kN", m_y_Ed="0.1 kN")
    assert calc["U_m_x"].value == pytest.approx(2000 / calc["8.133"].value)
    assert not panel(eta_m=1.01).ok


@pytest.mark.parametrize(
    ("shear", "eta_m", "expected"),
    [(0.7, 0.8, sqrt(0.9 * (0.49 + 0.64))), (0.31, 0.9, 0.9), (0.9, 0.31, 0.9)],
)
def test_the_stressed_skin(shear, eta_m, expected):
    calc = panel(tau=f"{shear * 0.5 * TAU_O} MPa", eta_m=eta_m)
    assert calc.utilisation == pytest.approx(expected)
    assert ("8.138" in calc) == (min(shear, eta_m) > 0.32)


def test_what_is_not_covered_is_said():
    calc = panel(**ALL_LOADS)
    assert warns(calc, "8.139 is not covered")
    assert warns(calc, "8.7.8.3 is not covered")
    assert any("8.139" in note and "8.7.8.3" in note for note in panel().notes)
    borrowed = [s for s in calc.steps if not trace_of(s).source.clause.number.startswith("8.7")]
    assert all("EN 1999-1-1:2007" in trace_of(step).source.clause.title for step in borrowed)


def test_in_plane_loads_add_up():
    N, M = {"N_Ed": "300 kN"}, {"M_Ed": "50 kNm"}
    V = {"V_Ed": f"{0.8 * 0.5 * 10800 * TAU_O} N"}
    alone = panel(**N).utilisation + panel(**M).utilisation
    assert panel(**N, **M, **V).utilisation == pytest.approx(alone + 0.6**2)
    apart = panel(**N, **M, **V, interaction="no")
    assert apart.utilisation == pytest.approx(0.8)
    assert warns(apart, "interaction is off")


def test_compression_amplifies_bending():
    N, q = panel(N_Ed="300 kN"), panel(p="4 kPa")
    expected = N.utilisation + q.utilisation / (1 - 300e3 / N["N_cr"].value)
    assert panel(N_Ed="300 kN", p="4 kPa").utilisation == pytest.approx(expected)


def test_a_tiny_flange_does_not_make_the_web_an_internal_part():
    lipped, flat = panel(stiffener="L 80x8+9x8"), panel()
    assert lipped["rho_c_w_d"].value == pytest.approx(flat["rho_c_w"].value)
    assert "rho_c_w_d" not in panel(stiffener="T 80x8+90x10")


@pytest.mark.parametrize(
    ("letter", "welds", "plate", "web"),
    [
        ("A", "none", (32, 220), (10, 24)),
        ("A", "stiffeners", (29, 198), (9, 20)),
        ("A", "seams", (29, 198), (10, 24)),
        ("B", "none", (29, 198), (9, 20)),
        ("B", "stiffeners", (25, 150), (8, 16)),
    ],
)
def test_the_constants_of_table_6_3(letter, welds, plate, web):
    listed = panel(buckling_class=letter, welds=welds)
    own = panel(welds=welds, C_1=plate[0], C_2=plate[1], C_1_out=web[0], C_2_out=web[1])
    assert listed["rho_c_p"].value == pytest.approx(plate[0] / 50 - plate[1] / 2500)
    assert listed["A_eff"].value == pytest.approx(own["A_eff"].value)


def test_classes():
    thick = panel(t=["34 mm", "24 mm", "17 mm", "16 mm"], b_haz="40 mm")
    assert list(thick["class_p"].value) == [1, 2, 3, 4]


def test_the_extent_of_the_haz():
    thicknesses = [f"{t} mm" for t in (6, 6.1, 12, 25, 26)] + [f"{6 / 25.4} in"]
    calc = panel(t=thicknesses, stiffener="FB 50x5")
    assert list(calc["b_haz"].value) == [20, 30, 30, 35, 40, 20]
    assert panel(stiffener="FB 50x5", weld_process="TIG")["b_haz"].value == 30


def test_an_alloy_gives_the_lowest_value_of_any_part():
    calc = panel(**NO_ALLOY, alloy="6082-T6", t=["4 mm", "6 mm"])
    assert list(calc["f_o"].value) == [250, 260]
    assert list(calc["rho_u_haz"].value) == [0.6, 0.6]
    assert panel(**NO_ALLOY, alloy="5083-O/H111")["alpha"].value == 0.32
    assert panel(buckling_class="from alloy")["alpha"].value == 0.32


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_each_of_the_users_own_values_takes_the_place_of_its_rule(kind):
    check = CHECKS[f"ec9.{kind}"]
    loads = ALL_LOADS | {"A_holes": "10 mm^2", "end_welds": "yes", "welds": "seams"}
    loads |= {"tau": 0, "welds": "none"} if kind == "plank_panel" else {}
    loads |= {} if kind in ("plank_panel", "corrugated_panel") else {"sigma_y": "1 MPa"}
    derived = panel(kind, **loads)
    for name in (name for name in check.inputs if name in derived and derived[name].value):
        if derived.inputs[name] is None and name not in ("N_Ed", "M_Ed", "V_Ed"):
            own = panel(kind, **loads | {name: derived[name].quantity})
            assert name not in own
            assert any(name in step.uses for step in own.steps), name
            assert name == "eta_m" or own.utilisation == pytest.approx(derived.utilisation)


def test_own_effective_shares():
    shares = {"rho_c_plate": 0.4, "rho_c_web": 0.3, "rho_c_flange": 0.2}
    calc = panel(stiffener="T 80x8+40x10", welds="none", p="1 kPa", **shares)
    assert calc["A_eff"].value == pytest.approx(0.4 * 10800 + 5 * (0.3 * 640 + 0.2 * 400))


@pytest.mark.parametrize(
    ("kind", "changes", "name"),
    [
        ("panel", {"n": 2.5}, "n"),
        ("panel", {"s2": "310 mm"}, "s2"),
        ("panel", {"s2": "140 mm"}, "s2"),
        ("panel", {"t": "6 m"}, "t"),
        ("panel", {"l": "2 mm"}, "l"),
        ("panel", {"stiffener": "T 80x8+300x10"}, "stiffener"),
        ("panel", {"f_y": None}, "f_y"),
        ("panel", {"rho_o_haz": None}, "rho_o_haz"),
        ("panel", {"f_u": "200 MPa"}, "f_u"),
        ("panel", {"f_u": None, "welds": "none", "A_holes": "1 mm^2"}, "f_u"),
        ("panel", NO_ALLOY | {"alloy": "6082-T6", "t": "16 mm"}, "alloy"),
        ("panel", NO_ALLOY | {"alloy": "6063-T6", "t": "16 mm"}, "alloy"),
        ("panel", NO_ALLOY | {"alloy": "6063-T6", "weld_process": "TIG"}, "alloy"),
        ("panel", {"weld_process": "TIG"}, "weld_process"),
        ("panel", {"welds": "seams", "s_seam": "100 mm"}, "s_seam"),
        ("panel", {"N_Ed": "1 kN", "sigma_x": "1 MPa"}, "N_Ed"),
        ("panel", {"M_Ed": "1 kNm", "sigma_x2": "1 MPa"}, "M_Ed"),
        ("panel", {"V_Ed": "1 kN", "tau": "1 MPa"}, "V_Ed"),
        ("panel", {"psi_N": -0.5}, "psi_N"),
        ("panel", {"C_1": 30}, "C_2"),
        ("panel", {"C_1": 20, "C_2": 200}, "C_2"),
        ("panel", {"n": 2, "buckling_method": "orthotropic"}, "buckling_method"),
        ("closed_panel", {"n": 2}, "n"),
        ("closed_panel", {"b_top": "300 mm"}, "b_top"),
        ("closed_panel", {"b_f": "150 mm"}, "b_f"),
        (
            "closed_panel",
            {"tau": "1 MPa", "shear_method": "orthotropic", "l": "9 m"},
            "shear_method",
        ),
        ("corrugated_panel", {"b_top": "110 mm"}, "b_top"),
        ("truss_core_panel", {"alloy": "6005A-T6 open"}, "alloy"),
        ("truss_core_panel", {"h": "3 mm"}, "h"),
        ("double_skin_panel", {"t_w": "70 mm"}, "t_w"),
        ("plank_panel", {"tau": "1 MPa"}, "tau"),
        ("plank_panel", {"m_y_Ed": "1 kN"}, "m_y_Ed"),
        ("plank_panel", {"n_w": 3}, "n_w"),
    ],
)
def test_bad_input_is_refused_by_name(kind, changes, name):
    with pytest.raises(InputError) as caught:
        panel(kind, **changes)
    assert caught.value.name == name


@pytest.mark.parametrize("kind", KINDS)
def test_the_sketch_shows_what_is_left_of_the_plate(kind):
    calc = panel(kind, t="2 mm", sigma_x="20 MPa")
    svg = sketch_svg(calc, "SI")
    assert f"{2 * calc['rho_c_p'].value:.3g} mm" in svg
    assert ("HAZ, " in svg) == (calc.inputs["welds"] != "none")


@pytest.mark.slow
def test_a_report_and_its_charts(tmp_path):
    calc = ec9.check_panel(**inputs_of("panel") | ALL_LOADS)
    page = calc.save(tmp_path / "deck.html").read_text(encoding="utf-8")
    assert "by EN 1999-1-1:2007, 6.3.1" in page
    assert "Unconfirmed" in page
    assert len(chart_svgs(calc, "US")) == 2
