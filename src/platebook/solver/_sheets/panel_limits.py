"""What the analysis of a panel leaves to hand checks: the pressure itself, and slender stiffeners.

The radius vector holds the pressure, so without these it would have no safety factor.
"""

from math import sqrt

import numpy as np

from platebook._core.kinds import Area, Force, Length, LineLoad, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook._mechanics.profiles import FlatBar, Tee
from platebook._mechanics.sections import Section
from platebook.solver._numerics import section
from platebook.solver._numerics.layout import Bar, Layout
from platebook.solver._sheets.usage import UF
from platebook.solver._standard import SOLVER

SECTION = Section(SOLVER.clause("2", "Stiffener section"))
PROPORTIONS = SOLVER.clause("4.2", "Proportions of the stiffener")
PRESSURE = SOLVER.clause("10", "Pressure alone")
_OUR_OWN = (
    "Added by Platebook, with the labels “pressure”, “bending” and “shear”: neither the paper "
    "nor Part 2 limits the pressure. Plate and stiffener are checked for it by rigid-plastic "
    "theory."
)
_CLASS_3 = (
    "The paper's limits (16) are those of class 2. It also allows a section of class 3, which may "
    "need S1 in place of S2. The limits of DNV-RP-C201, Part 1, 9.1.1 are used for class 3. Set "
    "type_III to yes if you have shown that the section is adequate."
)


@PROPORTIONS.equation(reading=_CLASS_3)
def UF_web(h_w: Length, t_w: Length, f_y: Stress, f_235: Stress = 235) -> Ratio:
    """Slenderness of the web."""
    return h_w / (42 * t_w) * sqrt(f_y / f_235)


@PROPORTIONS.equation(reading=_CLASS_3)
def UF_outstand(c: Length, t_c: Length, f_y: Stress, f_235: Stress = 235) -> Ratio:
    """Slenderness of the outstand."""
    return c / (14 * t_c) * sqrt(f_y / f_235)


@PROPORTIONS.equation()
def UF_supports(l_T: Length, l: Length) -> Ratio:
    """Distance between sideways supports."""
    return l_T / l


@PROPORTIONS.equation(symbol="c")
def half_flange(b_f: Length, t_w: Length) -> Length:
    """Outstand of the flange."""
    return (b_f - t_w) / 2


@PROPORTIONS.equation(symbol="c")
def whole_flange(b_f: Length, t_w: Length) -> Length:
    """Outstand of the flange."""
    return b_f - t_w


@PROPORTIONS.computed(
    method="Lowest eigenvalue of the web as a plate with its flange, with the foot clamped. "
    "Twisting of the foot is part of the analysis."
)
def f_ET(
    h_w: Length, t_w: Length, b_f: Length, t_f: Length, l: Length, E: Stress, nu: Ratio
) -> Stress:
    """Elastic tripping stress."""
    return np.vectorize(_tripping_stress)(h_w, t_w, b_f, t_f, l, E, nu)


def _tripping_stress(
    h_w: float, t_w: float, b_f: float, t_f: float, l: float, E: float, nu: float
) -> float:
    bar = Bar((0, 0), (l, 0), h_w, t_w, b_f, t_f, f_y=0)
    return section.Section(bar, Layout(l, l, 0, 0, E, nu)).tripping_stress()


@PROPORTIONS.equation()
def lambdabar_T(f_y: Stress, f_ET: Stress) -> Ratio:
    """Reduced slenderness for tripping."""
    return sqrt(f_y / f_ET)


@PROPORTIONS.equation()
def phi_T(lambdabar_T: Ratio) -> Ratio:
    """Term of the buckling curve."""
    return 1 + 0.35 * max(lambdabar_T - 0.6, 0) + lambdabar_T**2


@PROPORTIONS.equation(
    reading="The paper's criteria and the plastic hinge under pressure do not include tripping. "
    "They therefore use this strength in place of the stiffener's yield strength. The curve is "
    "(7.28) of DNV-RP-C201, Part 1."
)
def f_T(f_y: Stress, lambdabar_T: Ratio, phi_T: Ratio) -> Stress:
    """Strength of the stiffener."""
    if lambdabar_T <= 0.6:
        return f_y
    return f_y * (phi_T - sqrt(phi_T**2 - 4 * lambdabar_T**2)) / (2 * lambdabar_T**2)


@PROPORTIONS.equation(
    reading="Added by Platebook, with the label “tripping”: in the paper's criteria a stiffener "
    "at f_T keeps its load, but a stiffener that trips loses it. So σ_x on a continuous "
    "stiffener must not exceed f_T."
)
def eta_T(sigma_x: Stress, f_T: Stress) -> Ratio:
    """Usage of the stiffener's strength against tripping."""
    return sigma_x / f_T


@PRESSURE.equation()
def p_max(p: Pressure, p_adjacent: Pressure) -> Pressure:
    """Larger pressure of the two spans."""
    return max(p, p_adjacent)


@PRESSURE.equation()
def s_max(s: Length, s2: Length) -> Length:
    """Wider spacing."""
    return max(s, s2)


@PRESSURE.equation()
def q(p_max: Pressure, s: Length, s2: Length) -> LineLoad:
    """Line load on a stiffener."""
    return p_max * (s + s2) / 2


@PRESSURE.equation(reading=_OUR_OWN)
def eta_plate(p_max: Pressure, f_y: Stress, t: Length, s_max: Length, l: Length) -> Ratio:
    """Usage of the plate's yield lines."""
    return p_max / (4 * f_y * ((t / s_max) ** 2 + (t / l) ** 2))


@PRESSURE.equation(symbol="N_h")
def N_hinge(f_T: Stress, A_s: Area, f_y: Stress, s: Length, s2: Length, t: Length) -> Force:
    """Force in the stiffener at a plastic hinge, and against it in the plate."""
    return min(f_T * A_s, min(f_T, f_y) * (s + s2) / 2 * t)


@PRESSURE.equation(reading=_OUR_OWN, symbol="eta_M")
def continuous_hinge(q: LineLoad, l: Length, N_h: Force, z_s: Length) -> Ratio:
    """Usage of the stiffener's first plastic hinge."""
    return q * l**2 / (12 * N_h * z_s)


@PRESSURE.equation(reading=_OUR_OWN, symbol="eta_M")
def sniped_hinge(q: LineLoad, l: Length, N_h: Force, z_s: Length) -> Ratio:
    """Usage of the stiffener's plastic hinge."""
    return q * l**2 / (8 * N_h * z_s)


@PRESSURE.equation(reading=_OUR_OWN)
def eta_V(q: LineLoad, l: Length, f_y: Stress, h_w: Length, h_cutout: Length, t_w: Length) -> Ratio:
    """Usage of the web in shear."""
    return sqrt(3) * q * l / (2 * f_y * (h_w - h_cutout) * t_w)


@PRESSURE.equation(
    symbol="eta_V",
    reading="Above h_w/t_w = 72ε a web buckles in shear before it yields. Its strength is then "
    "taken as inversely proportional to its slenderness.",
)
def shear_buckling(
    q: LineLoad,
    l: Length,
    f_y: Stress,
    h_w: Length,
    h_cutout: Length,
    t_w: Length,
    f_235: Stress = 235,
) -> Ratio:
    """Usage of the web in shear."""
    return (
        sqrt(3) * q * l / (2 * f_y * (h_w - h_cutout) * t_w) * h_w / (72 * t_w) * sqrt(f_y / f_235)
    )


def check_proportions(sheet: Sheet) -> None:
    sheet.heading(SECTION.clause)
    SECTION.derive_dimensions(sheet)
    sheet.refuse(sheet["h_cutout"] >= sheet["h_w"], "h_cutout", "leaves no web.")
    sheet.heading(PROPORTIONS)
    beams, profile = sheet.inputs["criterion"] != "collapse", sheet.inputs["stiffener"]
    with sheet.scope("", f_y="f_y_s"):
        if beams:
            _check_tripping(sheet)
        if sheet.has("l_T"):
            with sheet.where(sheet["l_T"] > sheet["l"]), sheet.added():
                reason = "The model holds the stiffener upright at every frame."
                sheet.limit(sheet.step(UF_supports), reason, "supports")
        if sheet.inputs["type_III"]:
            return
        reason = "The model cannot see it buckle locally."
        if beams and isinstance(profile, FlatBar):
            sheet.limit(sheet.step(UF_outstand, c="h_w", t_c="t_w"), reason)
        elif beams:
            sheet.limit(sheet.step(UF_web), reason)
        if not isinstance(profile, FlatBar):
            sheet.derive(half_flange if isinstance(profile, Tee) else whole_flange)
            sheet.limit(sheet.step(UF_outstand, t_c="t_f"), reason)


def _check_tripping(sheet: Sheet) -> None:
    """For the paper's criteria, whose stiffeners are beams."""
    sheet.derive(f_ET, lambdabar_T, phi_T, f_T)
    weakened = (sheet["f_T"] < sheet["f_y_s"]) & (sheet.inputs["ends"] == "continuous")
    first = sheet["sigma_x"] >= sheet["sigma_x2"]
    for edge, worse in (("sigma_x", first), ("sigma_x2", ~first)):
        with sheet.where(weakened & worse & (sheet[edge] > 0)), sheet.added():
            sheet.step(eta_T, sigma_x=edge)
            sheet.criterion(sheet.step(UF, "UF_T", "Tripping", eta="eta_T"), number="tripping")


def check_pressure(sheet: Sheet) -> None:
    sheet.heading(SECTION.clause)
    sheet.derive(SECTION.A_w, SECTION.A_f, SECTION.A_s, SECTION.z_w, SECTION.z_f, SECTION.z_s)
    sheet.heading(PRESSURE)
    hinge = continuous_hinge if sheet.inputs["ends"] == "continuous" else sniped_hinge
    sheet.derive(p_max, s_max, q, eta_plate)
    if sheet.inputs["criterion"] == "collapse":
        with sheet.scope("", f_y="f_y_s"):
            sheet.derive(f_ET, lambdabar_T, phi_T, f_T)
    sheet.derive(N_hinge, hinge)
    slender = sheet["h_w"] / sheet["t_w"] > 72 * np.sqrt(235 / sheet["f_y_s"])
    for cases, shear in ((~slender, eta_V), (slender, shear_buckling)):
        with sheet.where(cases):
            sheet.step(shear, f_y="f_y_s")
    criteria = {
        "plate": ("pressure", "Plate under pressure"),
        "M": ("bending", "Stiffener bending"),
        "V": ("shear", "Web shear"),
    }
    with sheet.added():
        for name, (label, title) in criteria.items():
            sheet.criterion(sheet.step(UF, f"UF_{name}", title, eta=f"eta_{name}"), number=label)
