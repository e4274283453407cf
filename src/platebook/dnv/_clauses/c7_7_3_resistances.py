"""7.7.3: section moduli, buckling length and design resistances of the stiffener.

Equations 7.65 to 7.75.
"""

from math import pi, sqrt

from platebook._core.equation import Equation
from platebook._core.kinds import (
    Area,
    Force,
    Inertia,
    Length,
    Modulus,
    Moment,
    Pressure,
    Ratio,
    Stress,
)
from platebook._core.sheet import Sheet
from platebook._core.steps import Step
from platebook.dnv._clauses.c7_5_0_section import SECTION
from platebook.dnv._clauses.c7_5_1_column import COLUMN, derive_column_strengths, f_E
from platebook.dnv._standard import DNV

RESISTANCES = DNV.clause("7.7.3", "Resistance parameters")


@RESISTANCES.equation("7.73")
def i_e(I_e: Inertia, A_e: Area) -> Length:
    """Effective radius of gyration."""
    return sqrt(I_e / A_e)


@RESISTANCES.equation()
def W_ep(I_e: Inertia, z_p: Length) -> Modulus:
    """Section modulus at the plate."""
    return I_e / z_p


@RESISTANCES.equation()
def W_es(I_e: Inertia, z_t: Length) -> Modulus:
    """Section modulus at the outer face of the stiffener."""
    return I_e / z_t


@RESISTANCES.equation("7.75", valid="Continuous stiffeners.")
def p_f(
    W_ep: Modulus, W_es: Modulus, f_y: Stress, l: Length, s: Length, gamma_M: Ratio
) -> Pressure:
    """Pressure at which the outer fibre yields at a support."""
    return 12 * min(W_ep, W_es) / (l**2 * s) * (f_y / gamma_M)


@RESISTANCES.equation()
def p_min(p_Sd: Pressure, p_adjacent: Pressure) -> Pressure:
    """The lower pressure of this span and the next."""
    return min(p_Sd, p_adjacent)


@RESISTANCES.equation(
    "7.74",
    reading="The length is at least half the span, as for fixed ends. p_0 does not count as "
    "pressure here. Some copies of the standard show a root of the pressure ratio. That would "
    "shorten the length, which is unsafe. Set bounded_formulas to no to allow less than half the "
    "span.",
    valid="Continuous stiffeners.",
)
def l_k(l: Length, p_Sd: Pressure, p_f: Pressure) -> Length:
    """Buckling length of a continuous stiffener."""
    return l * (1 - 0.5 * min(abs(p_Sd / p_f), 1))


@RESISTANCES.equation("7.74", symbol="l_k", valid="Continuous stiffeners.")
def l_k_printed(l: Length, p_Sd: Pressure, p_f: Pressure) -> Length:
    """Buckling length of a continuous stiffener."""
    return l * (1 - 0.5 * abs(p_Sd / p_f))


@RESISTANCES.equation("7.74", symbol="l_k")
def l_k_sniped(l: Length) -> Length:
    """Buckling length of a sniped stiffener."""
    return l


@RESISTANCES.equation("7.65", valid="Profiles that meet 9.1 and 9.2, or of section type III.")
def N_Rd(A_e: Area, f_y: Stress, gamma_M: Ratio) -> Force:
    """Axial resistance to yield."""
    return A_e * (f_y / gamma_M)


@RESISTANCES.equation("7.66")
def N_ksRd(A_e: Area, f_k_stiffener: Stress, gamma_M: Ratio) -> Force:
    """Axial resistance to buckling induced by the stiffener."""
    return A_e * (f_k_stiffener / gamma_M)


@RESISTANCES.equation("7.67")
def N_kpRd(A_e: Area, f_k_plate: Stress, gamma_M: Ratio) -> Force:
    """Axial resistance to buckling induced by the plate."""
    return A_e * (f_k_plate / gamma_M)


@RESISTANCES.equation("7.68")
def M_s1Rd(W_es: Modulus, f_r_M1: Stress, gamma_M: Ratio) -> Moment:
    """Bending resistance, stiffener side in compression at a support."""
    return W_es * (f_r_M1 / gamma_M)


@RESISTANCES.equation("7.69")
def M_s2Rd(W_es: Modulus, f_r_M2: Stress, gamma_M: Ratio) -> Moment:
    """Bending resistance, stiffener side in compression in the field."""
    return W_es * (f_r_M2 / gamma_M)


@RESISTANCES.equation("7.70")
def M_stRd(W_es: Modulus, f_y: Stress, gamma_M: Ratio) -> Moment:
    """Bending resistance, stiffener side in tension."""
    return W_es * (f_y / gamma_M)


@RESISTANCES.equation("7.71")
def M_pRd(W_ep: Modulus, f_y: Stress, gamma_M: Ratio) -> Moment:
    """Bending resistance, plate side."""
    return W_ep * (f_y / gamma_M)


@RESISTANCES.equation("7.72")
def N_E(E: Stress, A_e: Area, l_k: Length, i_e: Length) -> Force:
    """Euler load."""
    return pi**2 * E * A_e / (l_k / i_e) ** 2


def derive_effective_section(sheet: Sheet) -> None:
    sheet.heading(SECTION.clause, "Section properties with the effective plate")
    SECTION.derive_with_plate(sheet)
    sheet.derive(i_e, W_ep, W_es)


def derive_section_with_web(sheet: Sheet, web_thickness: str) -> None:
    """From here on, area and moduli are those of the section with this thinner web."""
    with sheet.scope("red", "with the reduced web", t_w=web_thickness):
        sheet.derive(SECTION.A_w, SECTION.A_s, SECTION.z_s, SECTION.I_0)
        SECTION.derive_with_plate(sheet)
        sheet.derive(W_ep, W_es)
    sheet.let(A_e="A_e_red", W_ep="W_ep_red", W_es="W_es_red")


def derive_resistances(sheet: Sheet) -> None:
    sheet.heading(COLUMN)
    sheet.step(p_f, f_y="f_y_own")
    if sheet.inputs["ends"] == "sniped":
        sheet.derive(l_k_sniped)
    else:
        sheet.let(p_min="p_Sd")
        with sheet.where(sheet["p_adjacent"] != sheet["p_Sd"]):
            sheet.derive(p_min)
        length = sheet.step(l_k if sheet.inputs["bounded_formulas"] else l_k_printed, p_Sd="p_min")
        reason = "The pressure is at least twice p_f, where 7.74 gives no buckling length."
        sheet.exhausted(sheet["l_k"] <= 0, length, "Buckling length", reason)
    sheet.derive(f_E)
    derive_column_strengths(sheet)

    sheet.heading(RESISTANCES)
    derive_yield_forces(sheet, N_Rd)
    sheet.derive(N_ksRd, N_kpRd, M_s1Rd, M_s2Rd)
    sheet.step(M_stRd, f_y="f_y_own")
    sheet.step(M_pRd, f_y="f_y_low")
    check_euler_load(sheet, sheet.step(N_E))


def derive_yield_forces(sheet: Sheet, equation: Equation) -> None:
    """N_Rd for the plate side, and N_Rd_s for the flange."""
    sheet.step(equation, f_y="f_y_low")
    sheet.let(N_Rd_s="N_Rd")
    with sheet.where(sheet["f_y_own"] > sheet["f_y_low"]):
        sheet.step(equation, "N_Rd_s", "The same, for the check at the flange", f_y="f_y_own")


def check_euler_load(sheet: Sheet, euler: Step) -> None:
    reason = "The axial force is at or past the Euler load (N_Sd ≥ N_E), where 7.7 has no meaning."
    sheet.exhausted(sheet["N_Sd"] >= sheet["N_E"], euler, "Euler buckling", reason)
