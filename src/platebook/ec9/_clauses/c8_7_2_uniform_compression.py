"""8.7.2: uniform compression.

Equations 8.108 to 8.116.
"""

from math import pi, sqrt

import numpy as np

from platebook._core.kinds import Area, Force, Inertia, Length, Mask, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.ec9._cases.layout import Layout
from platebook.ec9._clauses import c8_3_1_column_curve, c8_7_0_ratios, c8_7_6_orthotropic_plate
from platebook.ec9._clauses.c5_2_material import has_end_welds
from platebook.ec9._clauses.c8_2_4_axial_resistance import (
    SECTION,
    TENSION,
    N_o_Rd,
    derive_rupture_resistances,
)
from platebook.ec9._clauses.c8_7_4_stress_gradient import GRADIENT
from platebook.ec9._standard import EC9, given, warn_unconfirmed

BUCKLING = EC9.clause("8.7.2", "Elastic buckling")
COMPRESSION = EC9.clause("8.7.2", "Uniform compression")


@BUCKLING.equation("8.113", symbol="c_e", valid="One stiffener, central or eccentric.")
def c_e_one(E: Stress, t: Length, b: Length, b_1: Length, b_2: Length) -> Stress:
    """Elastic support that the plate gives one stiffener."""
    return 0.27 * E * t**3 * b / (b_1**2 * b_2**2)


@BUCKLING.equation(
    "8.114", symbol="c_e", domain="2 * b_1 < b", valid="Two stiffeners, placed symmetrically."
)
def c_e_two(E: Stress, t: Length, b: Length, b_1: Length) -> Stress:
    """Elastic support that the plate gives two stiffeners."""
    return 1.1 * E * t**3 / (b_1**2 * (3 * b - 4 * b_1))


@BUCKLING.equation(
    "8.115", symbol="c_e", valid="Evenly spaced open stiffeners with little torsional stiffness."
)
def c_e_many(E: Stress, t: Length, b: Length) -> Stress:
    """Elastic support that the plate gives three or more stiffeners."""
    return 8.9 * E * t**3 / b**3


@BUCKLING.equation("8.116")
def l_w(E: Stress, I_y: Inertia, c_e: Stress) -> Length:
    """Half-wavelength in a long panel."""
    return pi * (E * I_y / c_e) ** 0.25


@BUCKLING.equation(
    "8.111",
    "8.112",
    reading="The clause speaks of sub-units, but c_e supports all stiffeners together. So I_y, "
    "A_eff and N_cr are all for the whole width.",
    valid="Open stiffeners.",
)
def N_cr(E: Stress, I_y: Inertia, L: Length, c_e: Stress) -> Force:
    """Elastic buckling load of the whole width."""
    if L < pi * (E * I_y / c_e) ** 0.25:
        return pi**2 * E * I_y / L**2 + L**2 * c_e / pi**2
    return 2 * sqrt(c_e * E * I_y)


@COMPRESSION.equation("8.110")
def lambdabar(A_eff: Area, f_o: Stress, N_cr: Force) -> Ratio:
    """Relative slenderness."""
    return sqrt(A_eff * f_o / N_cr)


@COMPRESSION.equation(
    "8.109",
    domain="0 < chi <= 1",
    valid="Four supported edges. Three or more stiffeners are evenly spaced (8.7.1).",
)
def N_c_Rd(A_eff: Area, chi: Ratio, f_o: Stress, gamma_M1: Ratio) -> Force:
    """Buckling resistance."""
    return A_eff * chi * f_o / gamma_M1


@COMPRESSION.equation("8.108")
def U_N(N_Ed: Force, N_Rd: Force) -> Ratio:
    """Axial compression."""
    return N_Ed / N_Rd


@COMPRESSION.equation(symbol="N_Rd")
def lesser_force(N_1: Force, N_2: Force) -> Force:
    """The lesser resistance."""
    return min(N_1, N_2)


@COMPRESSION.equation(symbol="N_Rd")
def least_force(N_1: Force, N_2: Force, N_3: Force) -> Force:
    """The least resistance."""
    return min(N_1, N_2, N_3)


YIELDING = c8_7_0_ratios.register_force_ratio(GRADIENT)
_LEAST = (lesser_force, least_force)


def is_orthotropic(sheet: Sheet, layout: Layout) -> Mask:
    """The cases whose N_cr comes from 8.7.6."""
    chosen = layout.case != 1 or sheet.inputs["buckling_method"] == "orthotropic"
    return np.asarray(layout.multi_stiffened & chosen)


def derive_buckling_load(sheet: Sheet, layout: Layout, needs_rigidities: Mask) -> None:
    orthotropic = is_orthotropic(sheet, layout)
    if layout.case == 1:
        sheet.heading(BUCKLING)
        problem = "is for three or more stiffeners."
        chosen = sheet.inputs["buckling_method"] == "orthotropic"
        sheet.refuse(~layout.multi_stiffened & chosen, "buckling_method", problem)
        with sheet.where(~orthotropic):
            with sheet.where(sheet["n"] == 1):
                sheet.step(c_e_one, b_1="s2", b_2="s")
            with sheet.where(sheet["n"] == 2):
                sheet.step(c_e_two, b_1="s2")
            with sheet.where(layout.multi_stiffened):
                sheet.derive(c_e_many)
            sheet.derive(l_w, N_cr)
        for own, other, used in (
            ("I_y", "I_L", orthotropic | needs_rigidities),
            ("I_L", "I_y", ~orthotropic),
        ):
            if given(sheet, own) and not given(sheet, other):
                text = f"Your {own} does not change {other}, which this check uses. Give both."
                sheet.warn(text, used)
    sheet.heading(c8_7_6_orthotropic_plate.ORTHOTROPIC)
    with sheet.where(orthotropic | needs_rigidities):
        layout.derive_rigidities()
    with sheet.where(orthotropic):
        sheet.derive(c8_7_6_orthotropic_plate.N_cr)


def derive_buckling_resistance(sheet: Sheet) -> None:
    sheet.heading(COMPRESSION, "Slenderness")
    sheet.derive(lambdabar)
    c8_3_1_column_curve.derive_chi(sheet)


def check_axial_force(sheet: Sheet, layout: Layout) -> None:
    """Leaves U_N_max."""
    sheet.heading(SECTION)
    compressed = np.asarray(sheet["N_Ed"] >= 0)
    with sheet.where(~compressed), layout.state("t", "in tension"):
        layout.derive_area()
    at_weld = derive_rupture_resistances(sheet, layout, compressed)
    if not compressed.all():
        with sheet.where(~compressed):
            sheet.step(N_o_Rd, "N_t_Rd", "Resistance to yielding in tension", A_eff="A_t")
            _least(sheet, "N_t_min_Rd", "Resistance in tension", ["N_t_Rd", *at_weld])
            sheet.criterion(
                sheet.step(TENSION, "U_t", "Axial tension", F_Ed="N_Ed", F_Rd="N_t_min_Rd")
            )
            sheet.let(U_N_max="U_t")

    sheet.heading(COMPRESSION)
    sheet.derive(N_c_Rd)
    with sheet.where(compressed):
        _least(sheet, "N_Rd", "Resistance in compression", ["N_c_Rd", *at_weld])
        sheet.criterion(sheet.step(U_N, N_Ed="N_w_Ed"))
        sheet.let(U_N_max="U_N")
        with sheet.where(sheet["N_w_Ed"] < sheet["N_Ed"]):
            sheet.heading(GRADIENT, "Yielding at the more heavily loaded end")
            sheet.derive(N_o_Rd)
            _least(sheet, "N_s_Rd", "Resistance of the cross-section", ["N_o_Rd", *at_weld])
            meaning = "Yielding at the more heavily loaded end"
            sheet.criterion(sheet.step(YIELDING, "U_N_end", meaning, F_Ed="N_Ed", F_Rd="N_s_Rd"))
            c8_7_0_ratios.derive_greatest(sheet, "U_N_max", "Axial force", ["U_N", "U_N_end"])
        _warn_where_rupture_governs(sheet)


def _warn_where_rupture_governs(sheet: Sheet) -> None:
    for symbol, rule, derived in (
        ("N_u_Rd", "compression at an end weld", np.asarray(has_end_welds(sheet))),
        ("N_net_Rd", "compression at holes", sheet["A_holes"] > 0),
    ):
        if derived.any() and not given(sheet, symbol):
            ratio = sheet["N_Ed"] / sheet[symbol]
            with sheet.where(derived & (ratio > 0) & (ratio >= sheet["U_N_max"])):
                warn_unconfirmed(sheet, rule, f"{symbol} replaces it.")


def _least(sheet: Sheet, symbol: str, meaning: str, resistances: list[str]) -> None:
    c8_7_0_ratios.derive_least(sheet, _LEAST, symbol, meaning, resistances, "N_net_Rd")
