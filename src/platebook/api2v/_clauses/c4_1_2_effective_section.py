"""4.1.2: a stiffener with its effective plate, and the axial force on it. Equation 4.1-1."""

from math import sqrt

import numpy as np

from platebook._core.kinds import Area, Floats, Force, Inertia, Length, Modulus, Stress
from platebook._core.sheet import Sheet
from platebook._mechanics.sections import Section
from platebook.api2v._clauses import c4_2_column, c5_6_effective_flange
from platebook.api2v._negligible_loads import pressed
from platebook.api2v._standard import API

SECTION = Section(API.clause("4.1.2", "Section properties"))
_CLAUSE = SECTION.clause


@_CLAUSE.equation("4.1-1", symbol="b_c", valid="Axial compression, with the edge stress at yield.")
def b_e(b: Length, f_u: Stress, F_y: Stress) -> Length:
    """Effective width in compression."""
    return b * (f_u / F_y)


@_CLAUSE.equation(
    symbol="b_e",
    reading="Under compression with pressure both buckling and shear lag occur, so the smaller "
    "of the two widths is used. 4.1.2 asks for 4.1-1 alone.",
)
def lesser_width(b_c: Length, B_ef: Length) -> Length:
    """Effective plate."""
    return min(b_c, B_ef)


@_CLAUSE.equation(symbol="b_e")
def only_width(b: Length) -> Length:
    """Effective plate."""
    return b


@_CLAUSE.equation(symbol="cL")
def cL_clamped(L: Length) -> Length:
    """Between the points of zero moment in a clamped span under uniform load."""
    return L / sqrt(3)


@_CLAUSE.equation(symbol="cL")
def cL_support(L: Length) -> Length:
    """Between the points of zero moment on both sides of a support."""
    return L * (1 - 1 / sqrt(3))


@_CLAUSE.equation()
def z_o(z_p: Length, t: Length) -> Length:
    """From the neutral axis to the outer face of the plate."""
    return z_p + t / 2


@_CLAUSE.equation()
def S(I_e: Inertia, z_t: Length, z_o: Length) -> Modulus:
    """Least section modulus."""
    return I_e / max(z_t, z_o)


@_CLAUSE.equation(
    reading="The stress acts on the whole plate, but only the effective part resists the force."
)
def P(sigma: Stress, A_s: Area, s: Length, t: Length) -> Force:
    """Axial force."""
    return sigma * (A_s + s * t)


def most_compression(sheet: Sheet, moment: Floats) -> Floats:
    """A bound on the flange's stress from the profile alone, since the effective plate can jump."""
    depth = sheet["h_w"] + sheet["t_f"]
    return np.maximum(sheet["P"], 0) / sheet["A_s"] + moment * depth / sheet["I_0"]


def derive_profile(sheet: Sheet, name: str = "stiffener") -> None:
    """The profile of input ``name`` alone. Reads its spacing s and the plate thickness t."""
    sheet.heading(_CLAUSE, "Section properties of the profile")
    SECTION.derive_dimensions(sheet, name)
    problem = "has a flange of {}, which must be narrower than the spacing of {}."
    sheet.refuse(sheet["b_f"] >= sheet["s"], name, problem, "b_f", "s")
    SECTION.derive_alone(sheet)


def derive_effective_section(sheet: Sheet, stress: str, ultimate: str, clamped: bool) -> None:
    """Gives b_e, A_e, I_e, S, P and P_y. Reads the span L and the pressure p.

    ``stress`` acts along the member, and ``ultimate`` is the plate's f_u in that direction.
    """
    compressed = sheet[stress] > 0
    both = pressed(sheet, stress) & (sheet.inputs["form_4_1_1"] == "safe")
    with sheet.where(~compressed | both):
        sheet.heading(c5_6_effective_flange.BREADTH)
        sheet.let(cL="L")
        if clamped:
            sheet.derive(cL_clamped if sheet.inputs["field_breadth"] else cL_support)
        c5_6_effective_flange.derive_breadth(sheet, "s", "multiple", "uniform")
    sheet.heading(_CLAUSE, "Section properties with the effective plate")
    with sheet.where(compressed):
        sheet.step(b_e, b="s", f_u=ultimate)
        with sheet.where(both):
            sheet.derive(lesser_width)
        with sheet.where(~both):
            sheet.step(only_width, b="b_c")
    with sheet.where(~compressed):
        sheet.step(only_width, b="B_ef")
    with sheet.scope("", s_e="b_e"):
        SECTION.derive_with_plate(sheet)
    sheet.derive(z_o, S)
    sheet.step(P, sigma=stress)
    sheet.step(c4_2_column.P_y, A="A_e")
