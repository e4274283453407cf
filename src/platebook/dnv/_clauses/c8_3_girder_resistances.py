"""8.3: a girder's section properties and design resistances.

Equations 8.8 to 8.17.
"""

from math import pi

from platebook._core.kinds import Area, Force, Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook._mechanics.profiles import dimensions_of
from platebook.dnv._clauses import c7_7_3_resistances as stiffener
from platebook.dnv._clauses.c7_5_0_section import SECTION
from platebook.dnv._clauses.c7_5_1_column import COLUMN, derive_column_strengths
from platebook.dnv._clauses.c8_1_general import u
from platebook.dnv._standard import DNV

RESISTANCES = DNV.clause("8.3", "Resistance parameters of the girder")

# What the formulas of a stiffener's section stand for in a girder.
OF_GIRDER = {
    symbol: f"{symbol}_G"
    for symbol in ("h_w", "t_w", "b_f", "t_f", "A_w", "A_f", "z_w", "z_f", "z_s", "I_0")
}

A_G = RESISTANCES.restate(SECTION.A_s, symbol="A_G", meaning="Area of the girder")
z_s = RESISTANCES.restate(
    SECTION.z_s, meaning="From the plate's mid-plane to the centroid of the girder"
)
I_0 = RESISTANCES.restate(
    SECTION.I_0, meaning="Moment of inertia of the girder about its own centroid"
)
A_Ge = RESISTANCES.restate(SECTION.A_e, symbol="A_Ge", meaning="Area of girder and plate")
z_p = RESISTANCES.restate(SECTION.z_p)
z_t = RESISTANCES.restate(
    SECTION.z_t, meaning="From the neutral axis to the outer face of the girder"
)
I_Ge = RESISTANCES.restate(
    SECTION.I_e, symbol="I_Ge", meaning="Moment of inertia of girder and plate"
)
i_Ge = RESISTANCES.restate(stiffener.i_e, "8.17", symbol="i_Ge")
W_ep = RESISTANCES.restate(stiffener.W_ep)
W_eG = RESISTANCES.restate(
    stiffener.W_es,
    symbol="W_eG",
    meaning="Section modulus at the outer face of the girder",
)


@RESISTANCES.equation("8.11")
def f_EG(E: Stress, i_Ge: Length, L_Gk: Length) -> Stress:
    """Euler buckling strength."""
    return pi**2 * E * (i_Ge / L_Gk) ** 2


@RESISTANCES.equation("8.8", valid="Profiles that meet 9.1 and 9.2, or of section type III.")
def N_Rd(A_G: Area, l_e: Length, t: Length, f_y: Stress, gamma_M: Ratio) -> Force:
    """Axial resistance to yield."""
    return (A_G + l_e * t) * (f_y / gamma_M)


@RESISTANCES.equation("8.9")
def N_ksRd(A_G: Area, l_e: Length, t: Length, f_k_stiffener: Stress, gamma_M: Ratio) -> Force:
    """Axial resistance to buckling induced by the girder's flange."""
    return (A_G + l_e * t) * (f_k_stiffener / gamma_M)


@RESISTANCES.equation("8.10")
def N_kpRd(A_G: Area, l_e: Length, t: Length, f_k_plate: Stress, gamma_M: Ratio) -> Force:
    """Axial resistance to buckling induced by the plate."""
    return (A_G + l_e * t) * (f_k_plate / gamma_M)


M_s1Rd = RESISTANCES.restate(
    stiffener.M_s1Rd, "8.12", meaning="Bending resistance, flange in compression at a support"
)
M_s2Rd = RESISTANCES.restate(
    stiffener.M_s2Rd, "8.13", meaning="Bending resistance, flange in compression in the field"
)
M_stRd = RESISTANCES.restate(
    stiffener.M_stRd, "8.14", meaning="Bending resistance, flange in tension"
)
M_pRd = RESISTANCES.restate(stiffener.M_pRd, "8.15")


@RESISTANCES.equation("8.16")
def N_E(E: Stress, A_Ge: Area, L_Gk: Length, i_Ge: Length) -> Force:
    """Euler load."""
    return pi**2 * E * A_Ge / (L_Gk / i_Ge) ** 2


def derive_girder(sheet: Sheet) -> None:
    """The profile alone. Its results carry the suffix G."""
    sheet.heading(RESISTANCES, "Section properties of the girder")
    given = {name: f"{name}_G" for name in dimensions_of(sheet.inputs["girder"])}
    with sheet.scope("G", **given):
        SECTION.derive_dimensions(sheet, "girder")
        sheet.derive(SECTION.A_w, SECTION.A_f)
        sheet.step(A_G, "A")
        sheet.derive(SECTION.z_w, SECTION.z_f)
        sheet.step(z_s, A_s="A")
        sheet.derive(I_0)
    problem = "has a flange of {}, which must be narrower than the girder spacing of {}."
    sheet.refuse(sheet["b_f_G"] >= sheet["l"], "girder", problem, "b_f_G", "l")
    sheet.warn(
        "3.6: the standard is made for girders that are much larger than the stiffeners. This one "
        "is less than 1.5 times as deep.",
        sheet["z_f_G"] < 1.5 * sheet["z_f"],
    )


def derive_effective_section(sheet: Sheet) -> None:
    """Area, moment of inertia and moduli, from the widths l_e and l_eW."""
    _derive_with_plate(sheet)
    sheet.let(I_W="I_Ge", z_pW="z_p", z_tW="z_t")
    with sheet.where(sheet["l_eW"] < sheet["l_e"]):
        with sheet.scope("W", "for the section moduli", l_e="l_eW"):
            _derive_with_plate(sheet)
        sheet.let(I_W="I_Ge_W", z_pW="z_p_W", z_tW="z_t_W")
    sheet.step(W_ep, I_e="I_W", z_p="z_pW")
    sheet.step(W_eG, I_e="I_W", z_t="z_tW")


def derive_section_with_web(sheet: Sheet, web_thickness: str) -> None:
    """From here on, areas and moduli are those of the section with this thinner web."""
    with sheet.scope("red", "with the reduced web", t_w=web_thickness):
        sheet.derive(SECTION.A_w, A_G)
        sheet.step(z_s, A_s="A_G")
        sheet.derive(I_0)
        derive_effective_section(sheet)
    sheet.let(**{symbol: f"{symbol}_red" for symbol in ("A_G", "A_Ge", "W_ep", "W_eG")})


def _derive_with_plate(sheet: Sheet) -> None:
    sheet.step(A_Ge, A_s="A_G", s_e="l_e")
    sheet.step(z_p, A_s="A_G", A_e="A_Ge")
    sheet.derive(z_t)
    sheet.step(I_Ge, A_s="A_G", s_e="l_e")


def derive_resistances(sheet: Sheet) -> None:
    strengths = {f"f_r_{purpose}": f"f_TG_{purpose}" for purpose in ("N", "M1", "M2")}
    with sheet.scope("", f_E="f_EG", i_e="i_Ge", **strengths):
        sheet.heading(COLUMN, "Buckling strength of the girder as a column")
        derive_column_strengths(sheet)
    sheet.heading(RESISTANCES)
    stiffener.derive_yield_forces(sheet, N_Rd)
    with sheet.scope("", W_es="W_eG", **strengths):
        sheet.derive(N_ksRd, N_kpRd, M_s1Rd, M_s2Rd)
        sheet.step(M_stRd, f_y="f_y_own")
        sheet.step(M_pRd, f_y="f_y_low")
        sheet.derive(u)
        stiffener.check_euler_load(sheet, sheet.step(N_E))
