"""7.2: the axial force and lateral load of the idealised stiffener.

Equations 7.1 to 7.12.
"""

from math import sqrt

from platebook._core.kinds import (
    Area,
    Force,
    Inertia,
    Length,
    LineLoad,
    Mask,
    Modulus,
    Pressure,
    Ratio,
    Stress,
)
from platebook._core.sheet import Sheet
from platebook.dnv._clauses import c6_4_shear
from platebook.dnv._standard import DNV

FORCES = DNV.clause("7.2", "Forces in the idealised stiffener")

k_l = FORCES.restate(c6_4_shear.k_l, "7.7")


@FORCES.equation("7.5")
def k_g(l: Length, L_G: Length) -> Ratio:
    """Shear buckling coefficient of the plate with the stiffeners removed."""
    if l <= L_G:
        return 5.34 + 4 * (l / L_G) ** 2
    return 5.34 * (l / L_G) ** 2 + 4


@FORCES.equation("7.4")
def tau_crg(k_g: Ratio, E: Stress, t: Length, l: Length) -> Stress:
    """Critical shear stress of the plate with the stiffeners removed."""
    return k_g * 0.904 * E * (t / l) ** 2


@FORCES.equation("7.6")
def tau_crl(k_l: Ratio, E: Stress, t: Length, s: Length) -> Stress:
    """Critical shear stress of the plate between two stiffeners."""
    return k_l * 0.904 * E * (t / s) ** 2


@FORCES.equation(
    "7.2",
    "7.3",
    reading="The value is at least zero. The formula becomes negative where τ_Sd is below τ_crg.",
    valid="The plate then resists no transverse compression.",
)
def tau_tf(tau_Sd: Stress, tau_crg: Stress, tau_crl: Stress, gamma_M: Ratio) -> Stress:
    """Shear carried by the tension field."""
    if tau_Sd > tau_crl / gamma_M:
        return max(tau_Sd - tau_crg, 0)
    return 0


@FORCES.equation(
    "7.2", "7.3", symbol="tau_tf", valid="The plate then resists no transverse compression."
)
def tau_tf_printed(tau_Sd: Stress, tau_crg: Stress, tau_crl: Stress, gamma_M: Ratio) -> Stress:
    """Shear carried by the tension field."""
    if tau_Sd > tau_crl / gamma_M:
        return tau_Sd - tau_crg
    return 0


@FORCES.equation("7.3", symbol="tau_tf")
def no_tension_field() -> Stress:
    """Shear carried by a tension field, which is not allowed here."""
    return 0


@FORCES.equation("7.1", valid="Best suited to l > s (3.6).")
def N_Sd(sigma_xSd: Stress, A_s: Area, s: Length, t: Length, tau_tf: Stress) -> Force:
    """Equivalent axial force."""
    return sigma_xSd * (A_s + s * t) + tau_tf * s * t


@FORCES.equation("7.12")
def k_c(I_s: Inertia, t: Length, s: Length) -> Ratio:
    """Buckling coefficient of the panel under transverse stress."""
    return 2 * (1 + sqrt(1 + 10.9 * I_s / (t**3 * s)))


@FORCES.equation(symbol="m_c")
def m_c_continuous() -> Ratio:
    """Moment factor for continuous stiffeners."""
    return 13.3


@FORCES.equation(symbol="m_c")
def m_c_sniped() -> Ratio:
    """Moment factor for sniped stiffeners."""
    return 8.9


@FORCES.equation("7.11")
def C_0(
    W_es: Modulus, f_y: Stress, m_c: Ratio, k_c: Ratio, E: Stress, t: Length, s: Length
) -> Ratio:
    """Equivalent pressure per unit of transverse stress."""
    return W_es * f_y * m_c / (k_c * E * t**2 * s)


@FORCES.equation()
def psi(sigma_y1Sd: Stress, sigma_y2Sd: Stress) -> Ratio:
    """Ratio of the transverse stresses at the two ends."""
    return sigma_y2Sd / sigma_y1Sd


@FORCES.equation("7.10", "7.9", "7.10")
def p_0(psi: Ratio, C_0: Ratio, sigma_y1Sd: Stress) -> Pressure:
    """Lateral pressure equivalent to the transverse compression."""
    if sigma_y1Sd <= 0:
        return 0
    if psi > -1.5:
        return (0.6 + 0.4 * psi) * C_0 * sigma_y1Sd
    return 0


@FORCES.equation("7.8")
def q_Sd(p_Sd: Pressure, p_0: Pressure, s: Length) -> LineLoad:
    """Equivalent lateral line load."""
    return (p_Sd + p_0) * s


@FORCES.equation(
    "7.8",
    reading="If the pressure is below p_0, the other side is checked too, with the difference as "
    "its load. A difference below a millionth of the in-plane stress has no direction, so both "
    "sides are checked then too. Set net_reverse_load to no to use all of p_0.",
)
def q_Sd_rev(p_Sd: Pressure, p_0: Pressure, s: Length) -> LineLoad:
    """Equivalent lateral line load against the pressure."""
    return max((p_0 - p_Sd) * s, 0)


@FORCES.equation("7.8", symbol="q_Sd_rev")
def q_Sd_rev_full(p_0: Pressure, s: Length) -> LineLoad:
    """Equivalent lateral line load against the pressure."""
    return p_0 * s


def can_reverse(sheet: Sheet) -> Mask:
    """The two sides' equations differ even without lateral load, so a trace must not choose."""
    in_plane = abs(sheet["sigma_xSd"]) + abs(sheet["sigma_ySd"]) + sheet["tau_Sd"]
    return sheet["p_Sd"] < sheet["p_0"] + 1e-6 * in_plane


def derive_forces(sheet: Sheet) -> None:
    sheet.heading(FORCES)
    if sheet.has("L_G"):
        sheet.derive(k_g, tau_crg)
    sheet.step(k_l, s="s_max")
    sheet.step(tau_crl, s="s_max")
    field = tau_tf if sheet.inputs["bounded_formulas"] else tau_tf_printed
    sheet.derive(field if sheet.inputs["tension_field"] else no_tension_field, N_Sd)

    sheet.derive(k_c, m_c_sniped if sheet.inputs["ends"] == "sniped" else m_c_continuous)
    sheet.step(C_0, f_y="f_y_own")
    with sheet.where(sheet["sigma_y1Sd"] > 0):
        sheet.derive(psi)
    sheet.derive(p_0, q_Sd)
    if sheet.inputs["pressure_side"] != "both":
        with sheet.where(can_reverse(sheet)):
            sheet.derive(q_Sd_rev if sheet.inputs["net_reverse_load"] else q_Sd_rev_full)
