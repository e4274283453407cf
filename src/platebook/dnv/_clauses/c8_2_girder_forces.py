"""8.2: the axial force and lateral load of a girder.

Equations 8.1 to 8.7.
"""

from math import sqrt

from platebook._core.kinds import Area, Force, Inertia, Length, LineLoad, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.dnv._clauses import c7_2_forces
from platebook.dnv._standard import DNV

FORCES = DNV.clause("8.2", "Girder forces")


@FORCES.equation(
    "8.1",
    reading="Some copies of the standard show t in place of l t. That cannot be right, because a "
    "thickness cannot be added to an area.",
    valid="Girders at right angles to the stiffeners, and much larger than they are (3.6).",
)
def N_ySd(sigma_ySd: Stress, l: Length, t: Length, A_G: Area) -> Force:
    """Axial force in the girder."""
    return sigma_ySd * (l * t + A_G)


@FORCES.equation(
    "8.6",
    reading="Some copies of the standard show t² in place of t l². Only this form gives a stress, "
    "and it is 0.91 times 7.48 for any panel.",
)
def tau_cel(E: Stress, t: Length, l: Length, I_s: Inertia, s: Length) -> Stress:
    """Elastic shear buckling stress of the panel between girders."""
    return 18 * E / (t * l**2) * (t * I_s / s) ** 0.75


@FORCES.equation("8.6", valid="Stiffeners that are continuous through the girders.")
def tau_ceg(tau_cel: Stress, l: Length, L_P: Length) -> Stress:
    """Elastic shear buckling stress of the panel with the girders removed."""
    return tau_cel * l**2 / L_P**2


@FORCES.equation("8.6")
def lambda_tau(f_y: Stress, tau_ce: Stress) -> Ratio:
    """Slenderness in shear."""
    return sqrt(0.6 * f_y / tau_ce)


@FORCES.equation("8.6")
def tau_cr(f_y: Stress, lambda_tau: Ratio) -> Stress:
    """Critical shear stress."""
    if lambda_tau <= 1:
        return 0.6 * f_y
    return 0.6 / lambda_tau**2 * f_y


@FORCES.equation(
    "8.6",
    symbol="tau_crg",
    reading="The value is zero for stiffeners that are not continuous through the girder. It is "
    "also zero if the panel length is not given, which is on the safe side.",
)
def no_tau_crg() -> Stress:
    """Critical shear stress of the panel with the girders removed."""
    return 0


@FORCES.equation("8.4")
def lambda_EG(f_y: Stress, f_EG: Stress) -> Ratio:
    """Slenderness of the girder as a column."""
    return sqrt(f_y / f_EG)


@FORCES.equation("8.4")
def Q(lambda_EG: Ratio) -> Ratio:
    """Factor for the slenderness of the girder."""
    return min(max(lambda_EG - 0.2, 0), 1.0)


@FORCES.equation(
    "8.4", "8.5", reading="C is at least zero. The formula becomes negative where s exceeds 1.18 l."
)
def C(Q: Ratio, s: Length, l: Length, tau_Sd: Stress, tau_crg: Stress, tau_crl: Stress) -> Ratio:
    """Share of the shear stress that acts as longitudinal compression."""
    if tau_Sd > tau_crg:
        return Q * max(7 - 5 * (s / l) ** 2, 0) * ((tau_Sd - tau_crg) / tau_crl) ** 2
    return 0


@FORCES.equation("8.4", "8.5", symbol="C")
def C_printed(
    Q: Ratio, s: Length, l: Length, tau_Sd: Stress, tau_crg: Stress, tau_crl: Stress
) -> Ratio:
    """Share of the shear stress that acts as longitudinal compression."""
    if tau_Sd > tau_crg:
        return Q * (7 - 5 * (s / l) ** 2) * ((tau_Sd - tau_crg) / tau_crl) ** 2
    return 0


@FORCES.equation(valid="A stress that varies linearly.")
def sigma_xm(sigma_x1Sd: Stress, sigma_x2Sd: Stress) -> Stress:
    """Largest longitudinal stress within a quarter span of mid-span."""
    return sigma_x1Sd - 0.25 * (sigma_x1Sd - sigma_x2Sd)


@FORCES.equation()
def t_e(t: Length, A_s: Area, s: Length) -> Length:
    """Thickness of the plate with the stiffeners spread over it."""
    return t + A_s / s


@FORCES.equation(
    "8.3",
    "8.7",
    reading="Some copies of the standard show f_y in place of f_y/E in 8.3. Only this form gives "
    "a pressure, and 8.7 has it too.",
)
def p_0(
    t_e: Length, h_wG: Length, s: Length, L_G: Length, f_y: Stress, E: Stress,
    l: Length, sigma_xSd: Stress, C: Ratio, tau_Sd: Stress,
) -> Pressure:  # fmt: skip
    """Lateral pressure equivalent to the longitudinal compression and the shear."""
    if sigma_xSd >= 0:
        return max(
            0.4 * t_e / (h_wG * (1 - s / L_G)) * (f_y / E) * (L_G / l) ** 2, 0.02 * (t_e / l)
        ) * (sigma_xSd + C * tau_Sd)
    return 0.4 * t_e / (h_wG * (1 - s / L_G)) * (f_y / E) * (L_G / l) ** 2 * C * tau_Sd


@FORCES.equation("8.2")
def q_Sd(p_Sd: Pressure, p_0: Pressure, l: Length) -> LineLoad:
    """Equivalent lateral line load."""
    return (p_Sd + p_0) * l


q_Sd_rev = FORCES.restate(c7_2_forces.q_Sd_rev, "8.2")
q_Sd_rev_full = FORCES.restate(c7_2_forces.q_Sd_rev_full, "8.2")


def derive_lateral_load(sheet: Sheet) -> None:
    sheet.heading(FORCES, "Lateral load on the girder")
    sheet.derive(tau_cel)
    _derive_critical_shear(sheet, "l", "between girders")
    if sheet.has("L_P"):
        sheet.derive(tau_ceg)
    if sheet.has("L_P") and sheet.inputs["stiffener_ends"] == "continuous":
        _derive_critical_shear(sheet, "g", "with the girders removed")
    else:
        sheet.derive(no_tau_crg)
    sheet.step(lambda_EG, f_y="f_y_own")
    sheet.derive(Q, C if sheet.inputs["bounded_formulas"] else C_printed, t_e)
    sheet.let(sigma_xm="sigma_xSd")
    with sheet.where(sheet["sigma_x"] != sheet["sigma_x2"]):
        sheet.derive(sigma_xm)
    sheet.step(p_0, h_wG="h_w_G", sigma_xSd="sigma_xm", f_y="f_y_own")
    sheet.derive(q_Sd)
    if sheet.inputs["pressure_side"] != "both":
        with sheet.where(c7_2_forces.can_reverse(sheet)):
            sheet.step(q_Sd_rev if sheet.inputs["net_reverse_load"] else q_Sd_rev_full, s="l")


def _derive_critical_shear(sheet: Sheet, letter: str, panel: str) -> None:
    with sheet.scope("", f"panel {panel}", f_y="f_y_low_S"):
        sheet.step(lambda_tau, f"lambda_tau{letter}", tau_ce=f"tau_ce{letter}")
        sheet.step(tau_cr, f"tau_cr{letter}", lambda_tau=f"lambda_tau{letter}")
