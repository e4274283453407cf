"""C5.2: Faulkner's method for a panel in end compression, which the Bulletin does not adopt.

Equations C5-1 to C5-11, with C3-20 and C3-22.
"""

from math import pi, sqrt

from platebook._core.kinds import Area, Inertia, Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c2_5_safety
from platebook.api2v._clauses.c2_5_safety import Interaction, Link
from platebook.api2v._clauses.c4_1_2_effective_section import SECTION
from platebook.api2v._standard import API

FAULKNER = API.clause("C5.2", "Faulkner's method")


@FAULKNER.equation("C5-4", symbol="F_pr")
def F_p(p_r: Ratio, F_y: Stress) -> Stress:
    """Proportional limit of the column."""
    return p_r * F_y


@FAULKNER.equation("C5-6", reading="For a stocky plate the value is limited to the yield stress.")
def f_r(F_y: Stress, eta: Ratio, b: Length, t: Length) -> Stress:
    """Residual compression from welding."""
    if b / t > 4 * eta:
        return F_y * (2 * eta / (b / t - 2 * eta))
    return F_y


@FAULKNER.equation(
    "C5-9",
    "C5-7",
    "C5-8",
    reading="The printed C5-7 rises to 1.2 before C5-8 takes over with 1, so it is limited to 1.",
)
def e_t(beta: Ratio) -> Ratio:
    """Tangent modulus over E."""
    if beta < 1:
        return 0
    if beta <= 2.5:
        return min(2 * (beta - 1) / beta, 1)
    return 1


@FAULKNER.equation("C5-7", symbol="e_t", domain="1 <= beta <= 2.5")
def e_t_printed(beta: Ratio) -> Ratio:
    """Tangent modulus over E, as printed."""
    return 2 * (beta - 1) / beta


@FAULKNER.equation("C5-5")
def R_r(f_r: Stress, f_m: Stress, e_t: Ratio) -> Ratio:
    """Reduction for residual stress."""
    return max(1 - f_r / f_m * e_t, 0)


@FAULKNER.equation("C5-10")
def R_y(f_y: Stress, f_ym: Stress) -> Ratio:
    """Reduction for transverse compression."""
    return max(1 - (max(f_y / f_ym, 0)) ** 2, 0)


@FAULKNER.equation("C5-11")
def R_xy(f_xy: Stress, tau_y: Stress) -> Ratio:
    """Reduction for shear."""
    return sqrt(max(1 - (f_xy / tau_y) ** 2, 0))


@FAULKNER.equation(
    reading="The other stresses grow with the load, so their values at collapse are used."
)
def at_collapse(FS: Ratio, sigma: Stress) -> Stress:
    """Stress at collapse, with the largest factor of safety."""
    return 1.2 * FS * sigma


@FAULKNER.equation()
def R(R_r: Ratio, R_y: Ratio, R_xy: Ratio) -> Ratio:
    """All reductions of the effective widths."""
    return R_r * R_y * R_xy


@FAULKNER.equation(symbol="f_e")
def first_trial(F_y: Stress) -> Stress:
    """First trial for the stress at the plate's edges."""
    return F_y


@FAULKNER.equation()
def beta_e(beta: Ratio, f_e: Stress, F_y: Stress) -> Ratio:
    """Slenderness at the edge stress."""
    return max(beta * sqrt(f_e / F_y), 1)


@FAULKNER.equation("C3-20", valid="β ≥ 1, and an edge stress from 0.7 F_y to F_y.")
def b_e(R: Ratio, b: Length, beta_e: Ratio) -> Length:
    """Effective width."""
    return R * b * (2 / beta_e - 1 / beta_e**2)


@FAULKNER.equation("C3-22", valid="Simply supported plates with β ≥ 1.")
def bprime_e(R: Ratio, b: Length, beta_e: Ratio) -> Length:
    """Tangent width, which sets the stiffness."""
    return R * b / beta_e


@FAULKNER.equation("C5-3")
def r_ce(I_e: Inertia, A_s: Area, b_e: Length, t: Length) -> Length:
    """Radius of gyration."""
    return sqrt(I_e / (A_s + b_e * t))


@FAULKNER.equation("C5-2", reading="Below the proportional limit, Euler's stress is used.")
def f_c(F_y: Stress, F_pr: Stress, p_r: Ratio, a: Length, r_ce: Length, E: Stress) -> Stress:
    """Edge stress at which the column fails."""
    if E * (pi * r_ce / a) ** 2 >= F_pr:
        return F_y * (1 - p_r * (1 - p_r) * (a / (pi * r_ce)) ** 2 * (F_y / E))
    return E * (pi * r_ce / a) ** 2


@FAULKNER.equation(symbol="Phi")
def agreement(f_e: Stress, f_c: Stress) -> Ratio:
    """Trial stress over the stress that it leads to."""
    return f_e / f_c


@FAULKNER.equation("C5-1")
def phi(f_e: Stress, F_y: Stress, A_s: Area, b_e: Length, b: Length, t: Length) -> Ratio:
    """Average stress at failure over the yield stress."""
    return f_e * ((A_s + b_e * t) / (F_y * (A_s + b * t)))


@FAULKNER.equation()
def f_w(phi: Ratio, F_y: Stress) -> Stress:
    """Average stress at failure."""
    return phi * F_y


_ITERATION = Interaction(
    "F",
    "f_e",
    beta_e,
    b_e,
    bprime_e,
    Link(SECTION.A_e, bind={"s_e": "bprime_e"}),
    SECTION.z_p,
    Link(SECTION.I_e, bind={"s_e": "bprime_e"}),
    r_ce,
    Link(f_c, bind={"a": "l"}),
    agreement,
)


def check_end_compression(sheet: Sheet) -> None:
    """After the plate's ultimate stresses and the profile."""
    sheet.heading(FAULKNER)
    sheet.derive(F_p, f_r)
    uncapped = (
        (sheet["beta"] > 2) & (sheet["beta"] <= 2.5) & (sheet.inputs["form_C5_7"] == "printed")
    )
    with sheet.where(~uncapped):
        sheet.derive(e_t)
    with sheet.where(uncapped):
        sheet.derive(e_t_printed)
    sheet.step(R_r, f_m="f_xu")
    sheet.step(at_collapse, "f_yl", sigma="sigma_y")
    sheet.step(at_collapse, "f_xyl", sigma="f_xy")
    sheet.step(R_y, f_y="f_yl", f_ym="f_yu")
    sheet.step(R_xy, f_xy="f_xyl")
    sheet.exhausted(
        sheet["R_y"] == 0, sheet.step(R), "Plate", "Transverse compression takes the whole plate."
    )
    with sheet.scope("F"):
        sheet.derive(first_trial)
        _ITERATION.solve(sheet)
        _ITERATION.work_at_limit(sheet, "converged")
    source = sheet.step(phi, f_e="f_e_F_l", b_e="b_e_F_l")
    sheet.derive(f_w)
    sheet.warn(
        "The edge stress is below 0.7 F_y, the range given for the effective width (C3-20).",
        sheet["f_e_F_l"] < 0.7 * sheet["F_y"],
    )
    factor = c2_5_safety.derive_ultimate_factor(sheet, "w", "f_w")
    c2_5_safety.hold(sheet, "sigma_x", "f_w", source, "UF_w", "Panel, end compression", factor)
