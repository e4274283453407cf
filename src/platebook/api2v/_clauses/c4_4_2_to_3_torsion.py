"""4.4.2 and 4.4.3: torsional and torsional-flexural buckling. Equations 4.4-1 to 4.4-6."""

from math import pi, sqrt

from platebook._core.equation import Equation
from platebook._core.kinds import Area, Force, Inertia, Length, Ratio, Stress, Warping
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c4_2_column, c4_4_1_sections
from platebook.api2v._clauses.c1_1_material import G
from platebook.api2v._standard import API

TORSION = API.clause("4.4", "Torsional and flexural buckling")


@TORSION.equation()
def I_c(I_1: Inertia, I_2: Inertia) -> Inertia:
    """Polar moment of inertia about the centroid."""
    return I_1 + I_2


@TORSION.equation(symbol="I_o")
def I_s(I_c: Inertia, A: Area, y_0: Length) -> Inertia:
    """Polar moment of inertia about the shear centre."""
    return I_c + A * y_0**2


@TORSION.equation(
    "4.4-1", valid="Doubly symmetric sections. With one plane of symmetry it enters 4.4-4."
)
def P_T(A: Area, I_s: Inertia, G: Stress, J: Inertia, E: Stress, C_w: Warping, L: Length) -> Force:
    """Elastic torsional buckling load."""
    return A / I_s * (G * J + pi**2 * E * C_w / L**2)


@TORSION.equation()
def P_En(E: Stress, I_1: Inertia, L: Length) -> Force:
    """Elastic load for buckling normal to the plane of symmetry."""
    return pi**2 * E * I_1 / L**2


@TORSION.equation(
    "4.4-4",
    reading="This is the smaller root of the quadratic. It takes the elastic loads at every "
    "slenderness, as in C4-10, and 4.4-6 then allows for plasticity.",
    valid="Sections with one plane of symmetry.",
)
def P_TF(P_T: Force, P_En: Force, I_c: Inertia, I_s: Inertia) -> Force:
    """Elastic torsional-flexural buckling load."""
    return (
        2 * P_T * P_En / (P_T + P_En + sqrt((P_T - P_En) ** 2 + 4 * (1 - I_c / I_s) * P_T * P_En))
    )


def _with_plasticity(symbol: str, meaning: str, *numbers: str) -> Equation:
    return TORSION.restate(c4_2_column.P_u, *numbers, symbol=symbol, meaning=meaning)


P_Tu = _with_plasticity("P_Tu", "Ultimate load in torsion", "4.4-2", "4.4-3")
P_TFu = _with_plasticity("P_TFu", "Ultimate load in torsion and flexure", "4.4-5", "4.4-6")


@TORSION.equation(reading="4.4-1 has no factor K, so K is used only if it makes the member longer.")
def L_T(K: Ratio, L: Length) -> Length:
    """Length for torsional buckling."""
    return max(K, 1) * L


def check_torsion(sheet: Sheet, length: str, coupled: bool) -> None:
    """Reads A, P, P_y, J, C_w, I_2, and I_1 about the axis of symmetry.

    A section is ``coupled`` if its shear centre lies y_0 away from its centroid.
    """
    sheet.derive(G, I_c)
    if coupled:
        sheet.derive(I_s)
        sheet.step(P_T, I_s="I_o", L=length)
        sheet.step(P_En, L=length)
        sheet.step(P_TF, I_s="I_o")
        source = sheet.step(P_TFu, P_e="P_TF")
        c4_2_column.hold_axial(sheet, source, "P_TFu", "TF", "Torsional-flexural buckling")
    else:
        sheet.step(P_T, I_s="I_c", L=length)
        c4_2_column.hold_axial(
            sheet, sheet.step(P_Tu, P_e="P_T"), "P_Tu", "T", "Torsional buckling"
        )


def check_with_plate(sheet: Sheet) -> None:
    sheet.heading(TORSION)
    sheet.derive(
        c4_4_1_sections.I_f,
        c4_4_1_sections.I_with_plate,
        c4_4_1_sections.e_with_plate,
        c4_4_1_sections.J_with_plate,
        c4_4_1_sections.C_w_with_plate,
    )
    sheet.step(c4_4_1_sections.y_0, c="z_p")
    with sheet.scope("", I_2="I_e"):
        check_torsion(sheet, "l_T", coupled=True)
