"""6.3.4.c to 6.3.4.g: the axial forces in a transverse web stiffener.

Equations 6.3-5 to 6.3-12, and Fig. 6.3-4.
"""

from math import sin, sqrt

from platebook._core.kinds import Area, Force, Inertia, Length, Moment, Radians, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses.c6_1_1_to_4_scope import let_ranked, stiffeners
from platebook.api2v._standard import API

FIELD = API.clause("6.3.4.d", "Tension field force")
RESTRAINT = API.clause("6.3.4.e", "Force assumed in preventing web buckling")
CURVATURE = API.clause("6.3.4.f", "Force from flange curvature")
FROM_FLANGES = API.clause("6.3.4.c", "Forces from the flanges")
_CURVE = (
    "The value is calculated as first yield of a bowed strut, and is not read from the figure. The "
    "column curve is meant to be that of BS 5400-3, which C6.3.4.e names as the source, but its "
    "constants are unconfirmed. The curve tends to 0.4. Compare the value with Figure 6.3-4. Give "
    "your own k_s to replace it."
)


@FIELD.equation("6.3-5", "6.3-6")
def tau_o(f_1: Stress, E: Stress, t_w: Length, b: Length, a: Length) -> Stress:
    """Shear stress above which a tension field forms."""
    if f_1 < 2.9 * E * (t_w / b) ** 2:
        return (
            3.6
            * E
            * (1 + (b / a) ** 2)
            * (t_w / b) ** 2
            * sqrt(1 - f_1 / (2.9 * E) * (b / t_w) ** 2)
        )
    return 0


@FIELD.equation("6.3-7", "6.3-8")
def F_tw(f_xy: Stress, tau_o: Stress, t_w: Length, a: Length, l_s: Length) -> Force:
    """Force from the tension field."""
    if a <= l_s:
        return max((f_xy - tau_o) * t_w * a, 0)
    return max((f_xy - tau_o) * t_w * l_s, 0)


@FIELD.equation(
    symbol="F_tw",
    reading="The Bulletin averages the two smallest forces, which leaves out the panels that "
    "buckle first. The two largest are used, which is on the safe side. The bays on both sides "
    "of the stiffener are assumed to be alike.",
)
def mean_of_two(F_a: Force, F_b: Force) -> Force:
    """Force from the tension field, as the average of two panels."""
    return (F_a + F_b) / 2


@RESTRAINT.equation("6.3-10")
def lambda_s(l_s: Length, r_se: Length, F_y: Stress, E: Stress) -> Ratio:
    """Slenderness of the stiffener."""
    return 24 * (l_s / r_se) * sqrt(F_y / E)


@RESTRAINT.equation(reading=_CURVE)
def eta_s(lambda_s: Ratio) -> Ratio:
    """Imperfection of the strut."""
    return max(0.0083 * (lambda_s - 15), 0)


@RESTRAINT.equation(reading=_CURVE)
def q_s(eta_s: Ratio, lambda_s: Ratio) -> Ratio:
    """Term of the column curve."""
    return 1 + 5700 * (1 + eta_s) / lambda_s**2


@RESTRAINT.equation("Fig. 6.3-4", reading=_CURVE)
def k_s(q_s: Ratio, lambda_s: Ratio, eta_s: Ratio) -> Ratio:
    """Coefficient of the force."""
    return 0.4 * ((q_s - sqrt(q_s**2 - 22800 / lambda_s**2)) / 2) * (eta_s + lambda_s**2 / 5700)


@RESTRAINT.equation(reading="The largest τ_o of all panels is used, which gives the largest force.")
def tau_R(f_xy: Stress, tau_o: Stress) -> Stress:
    """Shear stress that the web carries without a tension field."""
    return min(f_xy, tau_o)


@RESTRAINT.equation()
def f_b(M: Moment, z_n: Length, d_w: Length, I_ef: Inertia) -> Stress:
    """Largest stress in the web from bending alone."""
    return abs(M) * max(z_n, d_w - z_n) / I_ef


@RESTRAINT.equation()
def f_1(f_top: Stress, f_bottom: Stress) -> Stress:
    """Average longitudinal stress in the web."""
    return (f_top + f_bottom) / 2


@RESTRAINT.equation("6.3-11")
def f_R(
    tau_R: Stress, n: Ratio, A_s: Area, l_s: Length, t_w: Length, f_1: Stress, f_b: Stress
) -> Stress:
    """Stress that drives web buckling."""
    return tau_R + (1 + n * A_s / (l_s * t_w)) * (f_1 + f_b / 6)


@RESTRAINT.equation(
    "6.3-9", reading="a_max is the spacing given. Tension in the web gives no negative force."
)
def F_wi(l_s: Length, a_max: Length, t_w: Length, k_s: Ratio, f_R: Stress) -> Force:
    """Force assumed in preventing web buckling."""
    return max(l_s**2 / a_max * t_w * k_s * f_R, 0)


@RESTRAINT.equation()
def I_sum(I_before: Inertia, I_s: Inertia) -> Inertia:
    """Sum of the moments of inertia of the longitudinal stiffeners so far."""
    return I_before + I_s


@RESTRAINT.equation(
    reading="The printed form of n_s is unconfirmed, so the default leaves this relief out. That "
    "is on the safe side."
)
def n_s(I_sum: Inertia, l_s: Length, I: Inertia, a: Length) -> Ratio:
    """Relief by the longitudinal stiffeners."""
    return 1 / (1 + 0.4 * (I_sum * l_s**3 / (I * a**3)))


@RESTRAINT.equation()
def F_win(n_s: Ratio, F_wi: Force) -> Force:
    """The force with that relief."""
    return n_s * F_wi


@CURVATURE.equation()
def b_ec(t_w: Length, a: Length) -> Length:
    """Web that acts with the stiffener under the curved flange."""
    return min(16 * t_w, a / 2)


@CURVATURE.equation("6.3-12")
def F_cf(f_f: Stress, A_f: Area, b_e: Length, R_f: Length, theta: Radians) -> Force:
    """Force from the curvature of the flange."""
    return f_f * A_f * b_e / (R_f * sin(theta))


@FROM_FLANGES.equation(
    reading="The Bulletin has no formula for the force from a change of slope. This one follows "
    "from equilibrium."
)
def F_kink(f_f: Stress, A_f: Area, kink: Radians, theta: Radians) -> Force:
    """Force from the change in slope of the flange."""
    return 2 * f_f * A_f * sin(kink / 2) / sin(theta)


@FROM_FLANGES.equation()
def F_end(F: Force, F_more: Force) -> Force:
    """Force at that end of the stiffener."""
    return F + F_more


@FROM_FLANGES.equation(reading="A force from a flange falls to zero at the other end (6.3.4.g).")
def F_larger(F_a: Force, F_b: Force) -> Force:
    """The larger of the forces at the two ends."""
    return max(F_a, F_b)


def derive_tension_field(sheet: Sheet) -> None:
    """Of one panel, whose depth is s."""
    sheet.heading(FIELD)
    sheet.step(tau_o, t_w="t", b="s")
    sheet.step(F_tw, f_xy="f_xym", t_w="t", l_s="d_w")


def derive_field_force(sheet: Sheet) -> None:
    sheet.heading(FIELD)
    ranks = {"safe": (-1, -2), "printed": (0, 1)}
    for form, (first, second) in ranks.items():
        let_ranked(sheet, "F_a", "F_tw_W{}", first)
        let_ranked(sheet, "F_b", "F_tw_W{}", second)
        used = sheet.inputs["form_F_tw"] == form
        meaning = f"Average of the two {'largest' if first < 0 else 'smallest'}"
        if used:
            sheet.step(mean_of_two, "F_tw", meaning)
        else:
            sheet.step(mean_of_two, f"F_tw_{form}", f"{meaning}, for comparison only")


def derive_restraint_force(sheet: Sheet) -> None:
    """Gives F_w. Reads the stiffener's moment of inertia I and radius of gyration r_se."""
    sheet.heading(RESTRAINT)
    sheet.step(lambda_s, l_s="d_w", F_y="F_y_own")
    if not sheet.has("k_s"):
        sheet.derive(eta_s, q_s, k_s)
        sheet.note("k_s is computed with unconfirmed constants. Compare it with Figure 6.3-4.")
    let_ranked(sheet, "tau_o", "tau_o_W{}", -1)
    sheet.step(tau_R, f_xy="f_xym")
    sheet.step(f_1, f_top="f_x_0", f_bottom="f_x_last")
    sheet.step(f_b, M="M_girder")
    sheet.step(f_R, A_s="A_s_L1", l_s="d_w", t_w="t")
    sheet.step(F_wi, l_s="d_w", a_max="a", t_w="t")
    for i in stiffeners(sheet):
        if i > 1:
            sheet.step(I_sum, f"I_sum_{i}", I_before="I_sum", I_s=f"I_e_L{i}")
        sheet.let(I_sum=f"I_sum_{i}" if i > 1 else "I_e_L1")
    sheet.step(n_s, l_s="d_w")
    sheet.derive(F_win)
    sheet.let(F_w="F_win" if sheet.inputs["form_n_s"] == "printed" else "F_wi")


def derive_end_force(sheet: Sheet) -> None:
    """Gives F_e, the largest of the forces that enter at a flange."""
    sheet.heading(FROM_FLANGES)
    flange = sheet.inputs["curved_flange"]
    stressed = {"f_f": f"f_f_{flange}", "A_f": f"A_{flange}"}
    forces = []
    if sheet.has("R_f"):
        sheet.step(b_ec, t_w="t")
        sheet.step(F_cf, b_e="b_ec", **stressed)
        forces.append("F_cf")
    if sheet.has("kink"):
        sheet.step(F_kink, **stressed)
        forces.append("F_kink")
    if len(forces) == 2:
        sheet.step(F_end, "F_flange", F="F_cf", F_more="F_kink")
        forces = ["F_flange"]
    if not forces:
        sheet.let(F_e="F_stiffener")
    elif flange == sheet.inputs["loaded_flange"]:
        sheet.step(F_end, "F_e", F="F_stiffener", F_more=forces[0])
    else:
        sheet.step(F_larger, "F_e", F_a="F_stiffener", F_b=forces[0])
