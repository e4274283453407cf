"""Chapter 8 beyond the reference cases. Expected values are worked here from the standard."""

import json
import math

import pytest

from platebook import InputError, dnv
from platebook._cli import main

from support.girders import EXPECTED, GIRDER, LOADED, TABLE
from support.results import warns

REFERENCE = EXPECTED["girder-01"]["values"]
F_D = 355 / 1.15


def girder(**changes):
    return dnv.check_girder(**LOADED | changes)


@pytest.mark.slow
def test_the_command_checks_the_reference_rows(capsys):
    assert main(["check", str(TABLE), "--json"]) == 1
    records = json.loads(capsys.readouterr().out)
    assert [record["id"] for record in records] == list(EXPECTED)
    for record in records:
        values = EXPECTED[record["id"]]["values"]
        largest = max(v for key, v in values.items() if ":UF" in key and "_z0" not in key)
        if record["id"] == "girder-14":  # the reference has no check of its slender web
            assert (record["governing"], record["utilisation"] > largest > 1) == ("web", True)
        else:
            assert record["utilisation"] == pytest.approx(largest, rel=1e-6)


def test_the_bracket_force_follows_the_flange_stress():
    moment = REFERENCE["8.2:q_plate"] * 8400**2 / 12
    stress = REFERENCE["8.1:N_ySd"] / REFERENCE["s8.3:A_Ge"] + moment / REFERENCE["s8.3:W_eG"]
    assert girder()["8.32"].value == pytest.approx(0.02 * stress * (300 * 25 + 900 * 20 / 3))
    assert girder(sigma_y="-100 MPa", p=0)["8.32"].value == 0


@pytest.mark.parametrize(("spacing", "waived"), [("2990 mm", True), ("2992 mm", False)])
def test_the_waiver_of_8_31_is_noted(spacing, waived):
    assert any("waives torsional" in note for note in girder(L_GT=spacing).notes) is waived


def test_a_varying_longitudinal_stress_counts_at_the_quarter_point():
    for ends in (("120 MPa", "40 MPa"), ("40 MPa", "120 MPa")):
        calc = girder(sigma_x=ends[0], sigma_x2=ends[1])
        assert calc["p_0"].value == pytest.approx(REFERENCE["8.3:p_0"])  # as for 100 MPa
        assert calc["C_xG"].value == girder(sigma_x="120 MPa")["C_xG"].value
        assert calc["C_yG"].value == girder(sigma_x="40 MPa")["C_yG"].value


def test_8_21_needs_tension_that_outweighs_the_bending():
    """The pressure compresses the plate by about 22 MPa at mid-span."""
    assert girder(sigma_y="-30 MPa")["C_yG"].value == 1
    ratio = -15 / 355
    by_7_17 = (math.sqrt(4 - 3 * ratio**2) + ratio) / 2
    assert girder(sigma_y="-15 MPa")["C_yG"].value == pytest.approx(by_7_17)
    assert girder(sigma_y="-15 MPa", p=0)["C_yG"].value == 1
    assert girder(sigma_y="-30 MPa", pressure_side="stiffener")["C_yG"].value < 1


def test_without_a_panel_length_the_whole_shear_counts():
    calc = girder(L_P=None)
    share = REFERENCE["8.4:Q"] * (7 - 5 * (700 / 3000) ** 2) * (25 / 213) ** 2
    assert calc["C"].value == pytest.approx(share)


def test_shear_never_lowers_the_equivalent_pressure():
    calc = girder(s="1500 mm", l="1000 mm", L_P=None, sigma_y=0)
    assert calc["Q"].value > 0
    assert calc["C"].value == 0
    assert warns(calc, "l is less than s")


def test_a_tension_field_that_forms_brings_method_2():
    thin = {"t": "7 mm", "tension_field": True, "sigma_y": "5 MPa"}  # 7.6: 105.5 / 1.15 = 91.7 MPa
    assert "8.19" in girder(**thin, tau="91 MPa")
    formed = girder(**thin, tau="92 MPa")
    assert "8.19" not in formed
    assert formed.utilisation == girder(**thin, tau="92 MPa", method=2).utilisation


@pytest.mark.slow
def test_own_forces_replace_those_of_equal_spans():
    q = 0.08 * 3000
    own = {"M_support": f"{q * 8400**2 / 12} N*mm", "M_field": f"{q * 8400**2 / 24} N*mm"}
    same = girder(**own, V_support=f"{q * 4200} N")
    for symbol in ("UF_50_plate", "UF_53_plate", "V_Sd", "sigma_ymax", "sigma_ymin", "P_Sd"):
        assert same[symbol].value == pytest.approx(girder()[symbol].value)
    assert warns(girder(**own), "Give V_support")
    assert girder(z_star=0)["7.50"].value == pytest.approx(REFERENCE["7.50:UF_z0"])


def test_cut_outs_lower_the_shear_resistance():
    expected = (900 + 25 - 320) * 20 * F_D / math.sqrt(3)
    assert girder(h_cutout="320 mm")["V_Rd"].value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"sigma_x": "280 MPa"}, "Try method 2"),  # f_kx is 275 MPa
        ({"sigma_x": 0, "sigma_y": "140 MPa"}, "Try method 2"),
        ({"sigma_x": "-360 MPa", "method": 2}, "has yielded"),
        ({"tau": "210 MPa"}, "has yielded"),
        ({"p": "300 kPa"}, "whole web"),
        ({"L_Gk": "80 m"}, "Euler load"),
    ],
)
def test_a_resistance_that_is_used_up_fails_with_its_reason(changes, words):
    calc = girder(**changes)
    assert calc.utilisation == math.inf
    assert words in calc.message


def test_tension_cannot_hide_bending():
    """Unbraced, N/N_ks,Rd is a large negative term in the printed equations."""
    calc = dnv.check_girder(
        **GIRDER | {"girder": "T 500x15+100x15", "L_G": "14 m", "L_GT": "14 m", "l": "2 m"},
        sigma_y="-200 MPa",
        p="45 kPa",
    )
    assert max(c.utilisation for c in calc.criteria if c.equation.startswith("7.")) < 1
    assert (calc.ok, calc.governing) == (False, "tension")


def test_a_plate_that_yields_under_all_stresses_together_fails():
    calc = girder(sigma_x="-250 MPa", sigma_y="40 MPa", tau="110 MPa", p=0, method=2)
    mises = math.sqrt(250**2 + 40**2 + 250 * 40 + 3 * 110**2)
    assert (calc.governing, calc.utilisation) == ("yield", pytest.approx(mises / F_D))


@pytest.mark.parametrize("check", [dnv.check_girder, dnv.check_deck])
def test_wsd_keeps_its_margin_on_the_plates_stress(check):
    """Method 2 leaves σ_y out of the panel, so only the girder sees the stresses together."""
    inputs = GIRDER | {"sigma_x": "-190 MPa", "sigma_y": "50 MPa", "method": 2}
    calc = check(**inputs, UF_allowable=0.6)
    mises = math.sqrt(190**2 + 50**2 + 190 * 50)
    assert (calc.governing, calc.utilisation) == ("yield", pytest.approx(mises / (0.6 * 355)))
    assert not calc.ok
    assert check(**inputs, UF_allowable=0.62).ok


@pytest.mark.parametrize(
    ("ends", "side", "p"),
    [("continuous", "plate", 35), ("continuous", "stiffener", 41), ("sniped", "stiffener", 1)],
)
def test_tension_cannot_hide_torsional_buckling(ends, side, p):
    """An unbraced flange, whose net compression exceeds f_TG while the girder is far from yield."""
    unbraced = {"girder": "T 850x25+160x25", "L_G": "14 m", "L_GT": "14 m", "ends": ends}
    calc = dnv.check_girder(
        **GIRDER | unbraced, sigma_y="-15 MPa", p=f"{p} kPa", pressure_side=side
    )
    N, q = 15 * (45000 + 25250), p * 3
    A, W, z_p, N_E = (calc[symbol].value for symbol in ("A_Ge", "W_eG", "z_p", "N_E"))
    moment, length = q * 14000**2 / 8 + N * z_p, 0.8 * 14000
    if ends == "continuous":
        divisor, length = (12, 0.4 * 14000) if side == "plate" else (24, length)
        moment = q * 14000**2 / divisor - N * (870 - z_p)
    I_z = (25 * 160**3 + 850 * 25**3) / 12
    slenderness = math.sqrt(355 * (4000 + 21250 / 3) * length**2 / (math.pi**2 * 210e3 * I_z))
    phi = (1 + 0.35 * (slenderness - 0.6) + slenderness**2) / 2
    f_TG = 355 / (phi + math.sqrt(phi**2 - slenderness**2))
    stress = moment / (1 + N / N_E) / W - N / A
    assert (calc.governing, calc.utilisation) == ("tension", pytest.approx(stress * 1.15 / f_TG))
    assert not calc.ok
    assert all(c.utilisation < 1 for c in calc.criteria if "Torsional" not in c.title)


def test_open_slots_for_the_stiffeners_are_asked_for():
    def asks(**changes):
        return any("open slots" in note for note in girder(**changes).notes)

    assert asks()
    assert not asks(h_cutout="320 mm")
    assert not asks(stiffener_ends="sniped")


def test_method_1_warns_when_the_plate_cannot_take_the_bending():
    assert not warns(girder(), "Try method 2")
    assert warns(girder(sigma_y="90 MPa", pressure_side="both"), "Try method 2")


@pytest.mark.parametrize(
    ("profile", "number", "ratio"),
    [
        ("T 1300x12+300x25", "added 9.2", 1300 / 12 / 124),
        ("FB 600x16", "9.2", 600 / 16 / 42),
        ("T 800x24+500x20", "9.1", 238 / 20 / 14),
    ],
)
def test_proportions_fail_unless_type_III(profile, number, ratio):
    calc = dnv.check_girder(**GIRDER | {"girder": profile})
    expected = pytest.approx(ratio / math.sqrt(235 / 355))
    assert (calc.ok, calc.governing, calc.utilisation) == (False, number, expected)
    stated = dnv.check_girder(**GIRDER | {"girder": profile}, type_III=True)
    assert stated.ok
    assert warns(stated, "your statement")
    assert warns(stated, "shear buckling") is profile.startswith("T 1300")


def test_a_bulb_can_carry_secondary_stiffeners():
    calc = dnv.check_girder(**GIRDER | {"girder": "HP 430x15", "stiffener": "FB 100x10"})
    t_f = 430 / 9.2 - 2
    area = (430 - t_f) * 15 + (15 + 430 / 6.7 - 2) * t_f
    assert (calc["A_G"].value, calc["A_s"].value) == (pytest.approx(area), 1000)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"L_Gk": "4 m"}, "L_Gk is shorter"),
        ({"L_Gk": "8 m", "ends": "sniped"}, "L_Gk is shorter"),
        ({"girder": "T 400x14+200x20"}, "much larger than the stiffeners"),
    ],
)
def test_warnings(changes, words):
    assert warns(girder(**changes), words)
    assert not warns(girder(), words)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("L_G", {"L_G": "700 mm"}),
        ("L_P", {"L_P": "2 m"}),
        ("girder", {"l": "290 mm"}),
        ("h_cutout", {"h_cutout": "900 mm"}),
        ("method", {"method": 3}),
        ("z_star", {"z_star": "240 mm"}),
        ("M_field", {"M_field": "1 kN*m", "ends": "sniped"}),
    ],
)
def test_refusals(name, changes):
    with pytest.raises(InputError) as caught:
        girder(**changes)
    assert caught.value.name == name
