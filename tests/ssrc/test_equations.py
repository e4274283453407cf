"""Every numbered equation of the chapter, against numbers from outside the code."""

from math import pi, sqrt

import pytest

from platebook import InputError, find_equation
from platebook.ssrc._standard import SSRC
from platebook.units import MPa, N, inch, kN, ksi, mm

from support.ssrc import value

# π²E/12(1 − ν²) is 189 800 MPa, so at b/t = 100 a coefficient of 1 stands for 18.98 MPa.
STEEL = {"E": 210_000 * MPa, "nu": 0.3}
PLATE = {"b": 1000 * mm, "t": 10 * mm}
D = 19_230_769 * N * mm
EDGE = {"E": 200_000 * MPa, "sigma_e": 500 * MPa, **PLATE}  # √(E/σ_e) = 20
QUARTER = {"sigma_c": 100 * MPa, "sigma_e": 400 * MPa}  # √(σ_c/σ_e) = ½
YIELDS = {"sigma_c": 100 * MPa, "sigma_y": 400 * MPa}
AXIAL = {"sigma_c": 30 * MPa, "sigmastar_c": 100 * MPa}
BENT = {"sigma_cb": 120 * MPa, "sigmastar_cb": 600 * MPa}
SHEARED = {"tau_c": 40 * MPa, "taustar_c": 80 * MPa}
HOLE = {"a": 200 * mm, "H": 100 * mm}
SHEET = {"b": 1000 * mm, "psi": 4, "r_x": 20 * mm}
SUPPORTS = {"m": 2, "C": 0.5, "a": 1000 * mm}
# π²D₃/b² = 1 N/mm, and the other stiffnesses are 16 and 4 times D₃.
D_3 = 1e6 / pi**2 * N * mm
ORTHO = {"b": 1000 * mm, "D_1": 16 * D_3, "D_2": 4 * D_3, "D_3": D_3}
N_Y = 3 * N / mm


def without(inputs, *names):
    return {name: value for name, value in inputs.items() if name not in names}


# Number, name where it is shared, arguments, and the result in N and mm. Each is worked from the
# Guide's text on round numbers, corrected as in docs/standards/ssrc-interpretations.md.
WORKED = [
    ("4.1", "", {"k": 4, **STEEL, **PLATE}, 75.92),
    ("4.2", "", {"psi": -0.5}, 13.75),
    ("4.3a", "", {"alpha": 0.5}, 25.36),
    ("4.3b", "", {"alpha": 2}, 6.34),
    ("4.4a", "", {"alpha": 0.5}, 41.52),
    ("4.4b", "", {"alpha": 2}, 10.38),
    ("4.5a", "", {"alpha": 0.5}, 40.535),
    ("4.5b", "", {"alpha": 2}, 10.13375),
    ("4.6a", "", {"alpha": 0.5}, 26.735),
    ("4.6b", "", {"alpha": 2}, 6.68375),
    ("4.7", "", AXIAL | SHEARED, 0.55),
    ("4.8", "", BENT | SHEARED, 0.29),
    ("4.9", "", AXIAL | BENT | SHEARED, 0.59),
    ("4.10", "", {"kinf": 4, "alpha_1": -1.7, "alpha_2": 1.7, "alpha_3": 0.2, "alpha_4": -0.2,
                  "alpha_5": 0.75, "r": -1, "beta": 16}, 4 + 3.4 / 7.6),
    ("4.11", "", {"tau_c": 80 * MPa, "d": 250 * mm, "b": 1000 * mm}, 60),
    ("4.12", "", {"tau_c": 30 * MPa, "tau_cp": 50 * MPa, "sigma_cb": 80 * MPa,
                  "sigma_cbp": 100 * MPa}, 1),
    ("4.13a", "", {**HOLE, "sigmastar_cb": 100 * MPa}, 94),
    ("4.13b", "", {**HOLE, "h": 800 * mm, "taustar_c": 100 * MPa}, 61),
    ("4.14a", "", {"sigmastar_cb": 123 * MPa}, 123),
    ("4.14b", "", {"R": 200 * mm, "h": 800 * mm, "taustar_c": 100 * MPa}, 62.5),
    ("4.15a", "", {"sigmastar_c": 10 * MPa}, 239),
    ("4.15b", "", {"sigmastar_c": 10 * MPa}, 65.9),
    ("4.16", "", {"k": 4, "eta": 0.25, **STEEL, **PLATE}, 37.96),
    ("4.17", "", AXIAL | SHEARED, 0.34),
    ("4.18a", "", {"E": 1000 * MPa}, 500),
    ("4.18b", "", {"E": 1000 * MPa}, 408),
    ("4.18c", "", {"E": 1000 * MPa}, 497),
    ("4.18d", "", {"E": 1000 * MPa}, 444),
    ("4.19", "", {"nu": 0.3, **EDGE}, 380.28),
    ("4.20", "", QUARTER, 0.5),
    ("4.21", "", {"b_e": 400 * mm, "b": 1000 * mm, "sigma_e": 300 * MPa}, 120),
    ("4.22", "", YIELDS, 200),
    ("4.23", "", EDGE, 343.9),
    ("4.24", "", QUARTER, 0.4375),
    ("4.25", "", {"B": 2}, 0.725),
    ("4.26", "", {"B": 2}, 0.705),
    ("4.27", "", {"sigma_y": 500 * MPa, **without(EDGE, "sigma_e")}, 5),
    ("4.28", "", {"Bbar": 4, "sigma_e": 100 * MPa, "sigma_y": 400 * MPa}, 70.5),
    ("4.29", "", EDGE, 348.46),
    ("4.30", "", QUARTER, 0.445),
    ("4.31", "", YIELDS, 178),
    ("4.32", "", QUARTER, 0.50575),
    ("4.33", "", YIELDS, 202.3),
    ("4.34", "", {"k": 4, **EDGE}, 348.232),
    ("4.35", "", {"sigmabar_y": 12.85, "e": 2000 / 3 * mm, "b": 1000 * mm, "D": D_3}, 5000),
    ("4.36", "", {"tau_c": 50 * MPa, "sigma_ty": 200 * MPa, **PLATE}, 1.5e6),
    ("4.37", "", {"sigma_y": 350 * MPa, "tau_c": 100 * MPa}, 189.116),
    ("4.38", "", {"B_p": 310 * MPa, "D_p": 2 * MPa, "k_1": 1.6, "b": 250 * mm, "t": 10 * mm,
                  "E": 70_000 * MPa}, 230),
    ("4.39", "", {"sigma_y": 27 * ksi, "k_2": 7.6}, 27 * (1 + 3 / 7.6) * 6.894757),
    ("4.40", "", {"B_p": 400 * MPa, "k_3": 10, "E": 62_500 * MPa}, 3.2),
    ("4.41", "", {"nu": 1 / 3, "k": 4}, 1.633),
    ("4.42", "", QUARTER, 200),
    ("4.43", "", {"k_cr": 4, "D": D, "b_o": 1000 * mm, "t": 10 * mm}, 75.92),
    ("4.44", "", {"beta": 2, "Gamma": 10, "Delta": 0.1}, 9.375),
    ("4.45", "", {"Gamma": 40, "a": 5000 * mm, "b_o": 1000 * mm}, 3),
    ("4.45", "", {"Gamma": 40, "a": 2000 * mm, "b_o": 1000 * mm}, 2),
    ("4.46", "gamma_i", {"E": 210_000 * MPa, "I_i": 1e6 * mm**4, "b_o": 1000 * mm, "D": D}, 10.92),
    ("4.46", "delta_i", {"A_s": 800 * mm**2, "b_o": 1000 * mm, "t": 10 * mm}, 0.08),
    ("4.46", "alpha_i", {"c_i": 250 * mm, "b_o": 1000 * mm}, 0.25),
    ("4.46", "D", {**STEEL, "t": 10 * mm}, 19_230_769),
    ("4.47", "", {"a": 3000 * mm, "r_e": 40 * mm}, 75),
    ("4.48", "", {**STEEL, **PLATE, "d": 250 * mm, "A_s": 500 * mm**2, "D": D,
                  "I_e": 99 * 250 * mm * D / STEEL["E"]}, 100 * sqrt(5.46 * 1.2 / 11)),
    ("4.49a", "", {"E": 1e4 * MPa, "a": 2000 * mm, **SHEET}, 1.0625 * pi**2),
    ("4.49b", "", {"E": 1e4 * MPa, "a": 5000 * mm, **SHEET}, 0.5 * pi**2),
    ("4.50a", "", {"a": 2000 * mm, **SHEET}, 97.014),
    ("4.50b", "", {"a": 5000 * mm, **SHEET}, 140),
    ("4.51", "", {"m": 2, "beta": 0.5, "alpha": 1}, 15 * 6.5625 / 83),
    ("4.52", "beta", {"alpha": 3, "m": 4}, 2.25),
    ("4.52", "alpha", {"a": 3000 * mm, "b": 1000 * mm}, 3),
    ("4.52", "gamma_s", {"EI_s": 7000 * mm * D, "b": 1000 * mm, "D": D}, 7),
    ("4.53", "", {"P": 10 * kN, **SUPPORTS}, 40),
    ("4.54", "", {"m": 2, "EI_c": 1e9 * N * mm**2, "a": 1000 * mm}, 39_478),
    ("4.55", "", {"EI_s": 1e12 * N * mm**2, "b": 1000 * mm}, 97.409),
    ("4.56", "", {"b": 2000 * mm, **SUPPORTS}, 12.969),
    ("4.57", "", {"m": 4}, 0.28125),
    ("4.58", "", {"b": 2000 * mm, "N": 5, **SUPPORTS}, 16.211),
    ("4.59", "", {"sigmabar_f": 300 * MPa, "sigma_c": 225 * MPa, "sigma_e": 900 * MPa,
                  "sigma_20": 3600 * MPa}, 300 * (1 - 1 / 4 * 1 / 4 * 4 / 9)),
    ("4.60", "", {"R_c": 0.3, "R_s": -0.5}, 0.55),
    ("4.62", "", {"a": 4000 * mm, "m": 2, "f_1": 20, **without(ORTHO, "D_2")}, 26),
    ("4.63", "", {"a": 4000 * mm, "m": 2, "f_2": 0.25, "f_3": 2, **ORTHO}, 38.25),
    ("4.64", "", {"k": 7, "c": 2.4, **ORTHO}, 39.2),
    ("4.65", "", {"a": 3000 * mm, "m": 3, "n": 2, "N_y": N_Y, **ORTHO}, 76),
    ("4.66", "", {"N_y": N_Y, **without(ORTHO, "D_1", "D_3")}, 0.75),
    ("4.67", "", {"N_y": N_Y, "k": 4.5, **ORTHO}, 12),
    ("4.68", "", {"N_y": N_Y, **without(ORTHO, "D_3")}, 2000),
    ("4.69", "", {"G": 60 * MPa, "t": 10 * mm, "C_1": 8e6 * N * mm**2, "b_1": 500 * mm,
                  "C_2": 4e6 * N * mm**2, "a_1": 2000 * mm}, 19_000),
    ("s4.2.1", "", {"m": 2, "beta": 1}, 6.25),
    ("s4.2.11", "sigma_c_strip", {**STEEL, "h": 100 * mm, "t": 10 * mm}, 806.65),
    ("s4.2.11", "sigmastar_c", {**STEEL, "h": 1000 * mm, "t": 10 * mm}, 18.98),
    ("s4.3.1", "", {"E_t": 30 * MPa, "E": 200 * MPa}, 0.15),
    ("s4.3.3.2", "", {"sigma_y": 300 * MPa, **PLATE, "D": D_3}, 3000),
    ("s4.4.1.1", "lambda_eq", {"lambda_short": 70, "lambda_long": 50}, 50),
    ("s4.4.1.1", "psi_stiffened", {"I_x": 16_000 * mm**3, "t": 10 * mm}, 3.6),
    ("s4.4.1.1", "psi_formed", {"rho": 1.25, "r_x": 20 * mm, "t": 1 * mm}, 9),
    ("s4.4.2.3", "sigma_20", {"E": 400 * MPa}, pi**2),
    ("s4.5", "D_1", {"EI_x": 94 * N * mm, "nu_x": 0.3, "nu_y": 0.2}, 100),
    ("s4.5", "D_2", {"EI_y": 47 * N * mm, "nu_x": 0.3, "nu_y": 0.2}, 50),
    ("s4.5", "D_3", {"D_1": 100 * N * mm, "D_2": 50 * N * mm, "nu_x": 0.3, "nu_y": 0.2,
                     "GI_xy": 10 * N * mm}, 37.5),
    ("s4.5.1", "epsilon", {"K": 2 * N, "b": 1000 * mm, "D_2": 50 * N * mm}, 40),
    ("s4.5.3", "", {"k_s": 5, "b": 1000 * mm, "D_1": 16 * D_3, "D_2": D_3}, 10),
]  # fmt: skip
CASES = [pytest.param(*row, id=row[0] + row[1]) for row in WORKED]
SIGNED = {"psi", "r", "tau_c", "R_s", "N_y", *(f"alpha_{i}" for i in range(1, 6))}


def test_every_number_but_the_differential_equation_is_registered_and_worked_here():
    registered = {n for e in SSRC.equations for n in e.numbers if n[0].isdigit()}
    assert {n.rstrip("abcd") for n in registered} == {f"4.{i}" for i in range(1, 70)} - {"4.61"}
    assert registered == {row[0] for row in WORKED if row[0][0].isdigit()}


@pytest.mark.parametrize(("number", "name", "given", "expected"), CASES)
def test_worked_value_with_its_derivation(number, name, given, expected):
    step = find_equation("ssrc", number, name)(**given)
    assert step.value == pytest.approx(expected, rel=5e-5)
    assert step.equation == number
    assert number.lstrip("s") in step._repr_latex_()


@pytest.mark.parametrize(("number", "name", "given", "expected"), CASES)
def test_a_negative_size_stress_or_coefficient_is_refused(number, name, given, expected):
    for parameter in given.keys() - SIGNED:
        with pytest.raises(InputError, match=parameter):
            value(number, name, **given | {parameter: -given[parameter]})


@pytest.mark.parametrize(
    ("number", "change"),
    [
        ("4.1", {"nu": 0.6}),
        ("4.1", {"t": 10}),
        ("4.2", {"psi": -2}),
        ("4.10", {"beta": 0.9}),
        ("4.10", {"r": 1.1}),
        ("4.11", {"d": 1000 * mm}),
        ("4.13b", {"a": 900 * mm}),
        ("4.14b", {"R": 400 * mm}),
        ("4.16", {"eta": 1.1}),
        ("4.21", {"b_e": 1001 * mm}),
        ("4.28", {"sigma_e": 401 * MPa}),
        ("4.35", {"sigmabar_y": 7}),
        ("4.35", {"e": 400 * mm}),
        ("4.37", {"tau_c": 203 * MPa}),
        ("4.38", {"b": 500 * mm}),
        ("4.38", {"b": 2000 * mm}),
        ("4.39", {"k_2": 78.6}),
        ("4.42", {"sigma_c": 500 * MPa}),
        ("4.48", {"d": 1000 * mm}),
        ("4.51", {"alpha": 3, "beta": 4.5}),
        ("4.51", {"beta": 1}),
        ("4.57", {"m": 1}),
        ("4.57", {"m": 2.5}),
        ("4.58", {"N": 1}),
        ("4.59", {"sigma_c": 301 * MPa}),
        ("4.63", {"m": 13}),
        ("4.67", {"N_y": 4.1 * N / mm}),
        ("4.68", {"N_y": 4.1 * N / mm}),
    ],
)
def test_arguments_outside_the_range_are_refused(number, change):
    given = next(row[2] for row in WORKED if row[0] == number)
    with pytest.raises(InputError, match=next(iter(change))):
        value(number, **given | change)


def test_the_texts_own_numbers():
    assert value("4.2", psi=[1, -1]) == pytest.approx([4, 23.9], rel=5e-3)  # Fig. 4.4
    assert value("4.4", alpha=1e6) == pytest.approx(8.98)
    # After 4.30: the width is fully effective up to b/t = 221/√σ, in ksi.
    aisi = {"E": 29_500 * ksi, "sigma_e": 49 * ksi, "t": 1 * inch}
    assert value("4.29", b=221 / 7 * inch, **aisi) == pytest.approx(221 / 7 * 25.4)
    assert value("4.29", b=222 / 7 * inch, **aisi) < 222 / 7 * 25.4
    assert value("4.37", sigma_y=300 * MPa, tau_c=173.205 * MPa) == pytest.approx(0, abs=1e-3)
    assert value("4.39", sigma_y=241 * MPa, k_2=11.4) == pytest.approx(
        241 + 241 ** (4 / 3) / 21.7, 1e-3
    )


def test_a_small_hole_never_strengthens():
    assert value("4.13a", a=1 * mm, H=10 * mm, sigmastar_cb=9 * MPa) == 9
    assert value("4.13b", a=5 * mm, H=5 * mm, h=900 * mm, taustar_c=9 * MPa) == 9
    assert value("4.14b", R=5 * mm, h=900 * mm, taustar_c=9 * MPa) == 9


def test_the_load_factor_brings_the_interaction_to_one():
    factor = value("s4.2.5", R_c=0.3, R_b=0.2, R_s=0.5)
    stresses = {k: v if "star" in k else factor * v for k, v in (AXIAL | BENT | SHEARED).items()}
    assert value("4.9", **stresses) == pytest.approx(1)


@pytest.mark.parametrize(
    ("sides", "row"),
    [
        ("SS", (4.000, -1.70, 1.70, 0.20, -0.20, 0.75)),
        ("CC", (6.970, -2.20, 2.20, 0.20, -0.20, 0.65)),
        ("SF", (0.425, -0.80, 1.00, 0.00, -0.60, 0.95)),
        ("CF", (1.277, -0.60, 0.60, 0.00, -0.65, 0.60)),
    ],
)
def test_table_4_1(sides, row):
    constants = dict(zip(["kinf", *(f"alpha_{i}" for i in range(1, 6))], row, strict=True))
    plates = {"r": [-1, 0.3, 1], "beta": [1, 4, 30]}
    general = value("4.10", **constants, **plates)
    assert value("Table 4.1", f"k_{sides}", **plates) == pytest.approx(general)
