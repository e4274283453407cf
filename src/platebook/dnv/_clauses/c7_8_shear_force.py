"""7.8: the shear force in the stiffener, and the web that it leaves for bending.

Equation 7.76.
"""

from collections.abc import Callable
from math import sqrt

from platebook._core.kinds import Area, Force, Length, LineLoad, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.dnv._standard import DNV

WEB_SHEAR = DNV.clause("7.8", "Shear force in the stiffener")


@WEB_SHEAR.equation(
    "7.76",
    reading="The shear force is half the load of a span, including the equivalent pressure p_0. "
    "The moments come from the same line load, equation 7.8.",
)
def V_Sd(q_Sd: LineLoad, l: Length) -> Force:
    """Design shear force."""
    return q_Sd * l / 2


@WEB_SHEAR.equation("7.76", symbol="V_Sd")
def own_shear_force(V_support: Force, p_0: Pressure, s: Length, l: Length) -> Force:
    """Design shear force: as given for the pressure, plus that of the equivalent pressure."""
    return V_support + p_0 * s * l / 2


@WEB_SHEAR.equation("7.76", symbol="V_Sd")
def V_Sd_printed(p_Sd: Pressure, s: Length, l: Length) -> Force:
    """Design shear force, from the pressure alone."""
    return p_Sd * s * l / 2


@WEB_SHEAR.equation("7.76", symbol="V_Sd")
def own_shear_force_printed(V_support: Force) -> Force:
    """Design shear force, as given."""
    return V_support


@WEB_SHEAR.equation(
    reading="The standard does not define the shear area. It is taken as the overall height, less "
    "any cut-out, times the web thickness."
)
def A_net(h_w: Length, t_f: Length, h_cutout: Length, t_w: Length) -> Area:
    """Shear area less cut-outs."""
    return (h_w + t_f - h_cutout) * t_w


@WEB_SHEAR.equation("7.76")
def V_Rd(A_net: Area, f_y: Stress, gamma_M: Ratio) -> Force:
    """Design shear resistance."""
    return A_net * (f_y / (gamma_M * sqrt(3)))


@WEB_SHEAR.equation("7.76")
def UF_V(V_Sd: Force, V_Rd: Force) -> Ratio:
    """Stiffener, shear force."""
    return V_Sd / V_Rd


@WEB_SHEAR.equation(
    reading="The standard asks for a reduction above half the shear resistance and gives no "
    "formula. The Eurocode formula is used, for the area and the section moduli but not for the "
    "radius of gyration. Set shear_reduction to no to accept no shear force above half the "
    "resistance."
)
def k_w(V_Sd: Force, V_Rd: Force) -> Ratio:
    """Share of the web left for bending and axial force."""
    if V_Sd <= 0.5 * V_Rd:
        return 1
    if V_Sd < V_Rd:
        return 1 - (2 * V_Sd / V_Rd - 1) ** 2
    return 0


@WEB_SHEAR.equation(
    reading="Added by Platebook: the standard asks for a reduced section under high shear. If that "
    "reduction is switched off, the shear force must not exceed half the resistance. Set "
    "shear_reduction to yes for the reduced section."
)
def UF_V2(V_Sd: Force, V_Rd: Force) -> Ratio:
    """Shear force against half the resistance."""
    return V_Sd / (0.5 * V_Rd)


@WEB_SHEAR.equation()
def t_w_red(k_w: Ratio, t_w: Length) -> Length:
    """Reduced web thickness."""
    return k_w * t_w


def check_shear_force(
    sheet: Sheet, member: str, cutout: str, derive_section_with_web: Callable[[Sheet, str], None]
) -> None:
    """``cutout`` names the input that gives the height of the cut-outs."""
    sheet.heading(WEB_SHEAR, f"Shear force in the {member.lower()}")
    problem = "must be less than the web height of {}."
    sheet.refuse(sheet[cutout] >= sheet["h_w"], cutout, problem, "h_w")
    if sheet.inputs["p_0_in_shear"]:
        sheet.derive(own_shear_force if sheet.has("V_support") else V_Sd)
    else:
        sheet.derive(own_shear_force_printed if sheet.has("V_support") else V_Sd_printed)
    sheet.step(A_net, h_cutout=cutout)
    sheet.step(V_Rd, f_y="f_y_own")
    usage = sheet.step(UF_V, "", f"{member}, shear force")
    sheet.criterion(usage)
    if not sheet.inputs["shear_reduction"]:
        half = sheet.step(UF_V2, "", f"{member}, shear force against half the resistance")
        with sheet.added():
            sheet.limit(half, "Clause 7.8 asks for a reduced section, and that is switched off.")
    sheet.derive(k_w)
    reason = "The shear force takes the whole web (V_Sd ≥ V_Rd), so 7.7 cannot be worked."
    sheet.exhausted(sheet["k_w"] <= 0, usage, "Web in bending", reason)
    with sheet.where((sheet["k_w"] > 0) & (sheet["k_w"] < 1)):
        sheet.derive(t_w_red)
        derive_section_with_web(sheet, "t_w_red")
        sheet.note("7.8: the shear force exceeds half its resistance, so the web is reduced.")
