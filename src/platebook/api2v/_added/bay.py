"""5.3 for the bay between two girders: compression across one set of stiffeners."""

from math import sqrt

from platebook._core.kinds import Inertia, Length, Moment, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._added import strengths
from platebook.api2v._clauses import c3_4_lateral_pressure, c5_3_2_to_3_buckling
from platebook.api2v._standard import API

ACROSS = API.clause("5.3.1", "Compression across the stiffeners")


@ACROSS.equation(
    reading="Added by Platebook, with the label “bay”: 5.2 leaves out compression across the "
    "stiffeners, which can buckle them with the plating. So the bay between two girders is "
    "checked by 5.3, as an orthotropic plate with one set of stiffeners."
)
def sigma_across(sigma_y: Stress, sigma_y2: Stress) -> Stress:
    """Largest compression across the stiffeners."""
    return max(sigma_y, sigma_y2)


@ACROSS.equation(
    symbol="D_x", reading="A stiffener is a beam, so the factor 1 − ν² of 5.3.2 is left out."
)
def D_beams(E: Stress, I_e: Inertia, s: Length) -> Moment:
    """Flexural rigidity along the stiffeners."""
    return E * I_e / s


@ACROSS.equation(symbol="eta", reading="Only the plating resists twisting, which is safe.")
def eta_plating(D_x: Moment, D_y: Moment) -> Ratio:
    """Torsional coefficient."""
    return sqrt(D_y / D_x)


def check_bay(sheet: Sheet) -> None:
    """After the stiffener. Reads the bay's length l and width B, and its stresses."""
    compressed = (sheet["sigma_y"] > 0) | (sheet["sigma_y2"] > 0)
    scope = sheet.scope("bay", A="l", t_y="t", **strengths.with_plate("stiffener"))
    with sheet.where(compressed), sheet.part("one bay", form_5_3_1="safe"), scope, sheet.added():
        sheet.heading(ACROSS)
        sheet.derive(sigma_across, D_beams)
        sheet.step(c3_4_lateral_pressure.D, "D_y", "Flexural rigidity of the plating")
        sheet.step(c5_3_2_to_3_buckling.t_eq, "t_x")
        sheet.derive(eta_plating)
        c5_3_2_to_3_buckling.check_buckling(sheet, "sigma_across", "Stiffened bay", label="bay")
