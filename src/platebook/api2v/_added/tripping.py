"""Tripping in bending, estimated where the brackets lie further apart than 4.4-15 allows."""

from math import pi

from platebook._core.kinds import Area, Force, Inertia, Length, Moment, Ratio, Stress, Warping
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c2_5_safety, c3_2_uniaxial_compression, c4_4_5_brackets
from platebook.api2v._clauses.c1_1_material import G
from platebook.api2v._clauses.c4_4_4_proportions import Outline
from platebook.api2v._clauses.c4_4_5_brackets import BRACKETS


@BRACKETS.equation(
    reading="Half of the support moment is used, because its peak is too short to trip the flange."
)
def M_buckle(M_s: Moment, M_f: Moment) -> Moment:
    """Moment that acts over the length of a buckle."""
    return max(abs(M_s) / 2, abs(M_f))


@BRACKETS.equation(
    reading="The moment is assumed to compress the flange, because the side of the pressure is not "
    "known."
)
def f_flange(P: Force, A_e: Area, M: Moment, z_t: Length, I_e: Inertia) -> Stress:
    """Compression in the flange."""
    return P / A_e + M * z_t / I_e


@BRACKETS.equation(symbol="J")
def J_alone(A_w: Area, t_w: Length, A_f: Area, t_f: Length) -> Inertia:
    """Torsion constant of the profile."""
    return (A_w * t_w**2 + A_f * t_f**2) / 3


@BRACKETS.equation(symbol="C_w")
def C_w_toe(A_f: Area, b_f: Length, h_w: Length, t_f: Length) -> Warping:
    """Warping constant about the toe."""
    return A_f * b_f**2 / 12 * (h_w + t_f / 2) ** 2


@BRACKETS.equation(symbol="I_o")
def I_toe(A_w: Area, h_w: Length, A_f: Area, t_f: Length, b_f: Length) -> Inertia:
    """Polar moment of inertia about the toe."""
    return A_w * h_w**2 / 3 + A_f * ((h_w + t_f / 2) ** 2 + b_f**2 / 12)


@BRACKETS.equation(
    reading="Plating and web act as springs in series. Half the stiffness of the plating is "
    "counted, because its own stresses soften it."
)
def C_r(E: Stress, nu: Ratio, s: Length, t: Length, h_w: Length, t_w: Length) -> Force:
    """Restraint against rotation, per length."""
    return E / (12 * (1 - nu**2)) / (s / (2 * t**3) + h_w / (3 * t_w**3))


@BRACKETS.equation(symbol="C_r", reading="The stiffeners that cross a girder clamp its toe.")
def C_r_crossed(E: Stress, nu: Ratio, h_w: Length, t_w: Length) -> Force:
    """Restraint against rotation, per length."""
    return E / (12 * (1 - nu**2)) * (3 * t_w**3 / h_w)


@BRACKETS.equation()
def L_w(l_T: Length, E: Stress, C_w: Warping, C_r: Force) -> Length:
    """Length of the weakest buckle."""
    return min(l_T, pi * (E * C_w / C_r) ** (1 / 4))


@BRACKETS.equation(
    reading="Added by Platebook, with the label “tripping”: the Bulletin only asks for brackets. "
    "If those of a T section are further apart than 4.4-15 allows, you get a warning, and tripping "
    "is estimated by 4.4-1 about the toe, with the restraint from web and plating. Set "
    "waive_brackets to no to require the brackets of 4.4-15."
)
def f_Te(
    G: Stress, J: Inertia, E: Stress, C_w: Warping, L_w: Length, C_r: Force, I_o: Inertia
) -> Stress:
    """Elastic tripping stress."""
    return (G * J + pi**2 * E * C_w / L_w**2 + C_r * L_w**2 / pi**2) / I_o


f_Tu = BRACKETS.restate(
    c3_2_uniaxial_compression.f_ysp,
    symbol="f_Tu",
    meaning="Tripping stress, with plasticity as in 4.4-3",
)


def check_with_brackets(
    sheet: Sheet, outline: Outline, peak: str, *moments: str, crossed: bool = False
) -> None:
    """4.4.5, then the estimate. Other stiffeners that cross the member make it ``crossed``."""
    c4_4_5_brackets.check_brackets(sheet, outline, peak, *moments)
    if outline is Outline.SYMMETRIC:
        scope = sheet.scope("trip", "without brackets")
        with sheet.where(sheet["l_T"] > sheet["s_b"]), sheet.added(), scope:
            _check_tripping(sheet, crossed, *moments)


def _check_tripping(sheet: Sheet, crossed: bool, moment: str, in_field: str = "") -> None:
    if in_field:
        sheet.step(M_buckle, M_s=moment, M_f=in_field)
    sheet.step(f_flange, M="M_buckle" if in_field else moment)
    sheet.derive(G, J_alone, C_w_toe, I_toe, C_r_crossed if crossed else C_r, L_w, f_Te)
    source = sheet.step(f_Tu, f_yse="f_Te")
    factor = c2_5_safety.derive_ultimate_factor(sheet, "b", "f_Tu")
    c2_5_safety.hold(sheet, "f_flange", "f_Tu", source, "UF", "Tripping", factor, "tripping")
