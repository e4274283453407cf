"""5.2: a panel with one set of stiffeners in end compression. Equations 5.2-1 to 5.2-3."""

from math import pi, sqrt

import numpy as np

from platebook._core.kinds import Area, Inertia, Length, Mask, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook._core.steps import Step
from platebook.api2v._clauses import c2_5_safety
from platebook.api2v._standard import API

PANEL = API.clause("5.2", "Stiffened panel in end compression")
_SQUARED = (
    "The printed 5.2-3 has λ̄ without a square, and exceeds elastic buckling for λ̄ > 2. A plate "
    "between stiffeners (k_R) has that strength after buckling, so it takes the printed form. A "
    "panel that buckles as a whole (k_F) does not, so it takes λ̄². The same holds in 5.8. Set "
    "form_5_2_3 to “safe” to use the square for both, or to “printed” to use it for neither."
)


@PANEL.equation(
    symbol="B",
    reading="If its width is not given, the panel is taken as very wide. That is on the safe side.",
)
def B_wide(s: Length, l: Length) -> Length:
    """Width of the panel."""
    return 100 * max(s, l)


@PANEL.equation(reading="n may be a fraction, so that k_R is that of the actual spacing.")
def n(B: Length, s: Length) -> Ratio:
    """Number of plates across the panel."""
    return B / s


@PANEL.equation()
def alpha_P(l: Length, B: Length) -> Ratio:
    """Aspect ratio of the whole panel."""
    return l / B


@PANEL.equation()
def I_s(I_0: Inertia, A_s: Area, z_s: Length, t: Length) -> Inertia:
    """Moment of inertia of the stiffener about its base."""
    return I_0 + A_s * (z_s - t / 2) ** 2


@PANEL.equation()
def delta(A_s: Area, B: Length, t: Length) -> Ratio:
    """Area of a stiffener over that of the plating."""
    return A_s / (B * t)


@PANEL.equation(
    reading="The Bulletin divides by the spacing, which makes the stiffness n times too high. "
    "The whole width B is used, as in C5-27. Some copies also show a square on I_s/d, which "
    "gives wrong units."
)
def gamma(nu: Ratio, I_s: Inertia, t: Length, B: Length) -> Ratio:
    """Rigidity of a stiffener over that of the plating."""
    return 12 * (1 - nu**2) * I_s / (t**3 * B)


@PANEL.equation()
def k_R(n: Ratio) -> Ratio:
    """Coefficient for buckling between the stiffeners."""
    return 4 * n**2


@PANEL.equation(
    reading="The long panel has the denominator 1 + nδ, where the Bulletin prints 1 + nγ. Only "
    "then does it join the formula for the short panel."
)
def k_F(alpha: Ratio, n: Ratio, gamma: Ratio, delta: Ratio) -> Ratio:
    """Coefficient for buckling with the stiffeners."""
    if alpha <= (1 + n * gamma) ** (1 / 4):
        return ((1 + alpha**2) ** 2 + n * gamma) / (alpha**2 * (1 + n * delta))
    return 2 * (1 + sqrt(1 + n * gamma)) / (1 + n * delta)


@PANEL.equation(symbol="k_F")
def k_F_printed(n: Ratio, gamma: Ratio) -> Ratio:
    """Coefficient for buckling with the stiffeners in a long panel, as printed."""
    return 2 * (1 + sqrt(1 + n * gamma)) / (1 + n * gamma)


@PANEL.equation()
def k(k_R: Ratio, k_F: Ratio) -> Ratio:
    """Buckling coefficient of the panel."""
    return min(k_R, k_F)


@PANEL.equation()
def lambdabar(B: Length, t: Length, F_y: Stress, E: Stress, nu: Ratio, k: Ratio) -> Ratio:
    """Slenderness of the panel."""
    return B / t * (1 / pi) * sqrt(F_y / E * (12 * (1 - nu**2) / k))


@PANEL.equation(
    "5.2-1",
    "5.2-2",
    "5.2-3",
    reading=_SQUARED,
    valid="Equal, evenly spaced stiffeners, with the compression along them.",
)
def f_u(F_y: Stress, lambdabar: Ratio) -> Stress:
    """Ultimate stress of the panel."""
    if lambdabar <= 0.5:
        return F_y
    if lambdabar <= 1.0:
        return F_y * (1.5 - lambdabar)
    return F_y * (0.5 / lambdabar**2)


@PANEL.equation(
    "5.2-3",
    reading=_SQUARED,
    domain="lambdabar > 1",
    valid="Equal, evenly spaced stiffeners, with the compression along them.",
)
def f_u_printed(F_y: Stress, lambdabar: Ratio) -> Stress:
    """Ultimate stress of the panel, as printed."""
    return F_y * (0.5 / lambdabar)


@PANEL.equation(symbol="f_u")
def f_u_chosen(f_u_printed: Stress) -> Stress:
    """Ultimate stress of the panel."""
    return f_u_printed


@PANEL.equation(reading="The Bulletin is written for equal spacing, so the wider spacing is used.")
def s_max(s: Length, s2: Length) -> Length:
    """Wider spacing."""
    return max(s, s2)


@PANEL.equation(reading="The moment over a support takes the larger of the pressures.")
def p_support(p: Pressure, p_adjacent: Pressure) -> Pressure:
    """Pressure beside the support."""
    return max(p, p_adjacent)


def check_end_compression(sheet: Sheet) -> None:
    sheet.heading(PANEL)
    if not sheet.has("L_G"):
        sheet.derive(B_wide)
    sheet.derive(n, alpha_P, I_s, delta)
    _derive_coefficients(sheet)
    sheet.derive(k, lambdabar)
    sources = derive_strength(sheet, between_stiffeners=sheet["k_R"] < sheet["k_F"])
    with sheet.where(sheet["sigma_x"] > 0):
        factor = c2_5_safety.derive_ultimate_factor(sheet, "P", "f_u")
        title = "Panel, end compression"
        for cases, source in sources:
            with sheet.where(cases):
                c2_5_safety.hold(sheet, "sigma_x", "f_u", source, "UF_P", title, factor)


def _derive_coefficients(sheet: Sheet) -> None:
    printed = sheet.inputs["form_k_F"] == "printed"
    sheet.step(gamma, B="s" if printed else "B")
    sheet.derive(k_R)
    long = printed & (sheet["alpha_P"] ** 4 > 1 + sheet["n"] * sheet["gamma"])
    with sheet.where(~long):
        sheet.step(k_F, alpha="alpha_P")
    with sheet.where(long):
        sheet.derive(k_F_printed)


def derive_strength(sheet: Sheet, between_stiffeners: Mask | bool) -> list[tuple[Mask, Step]]:
    """Gives f_u, and the step that it comes from in each case."""
    form, slender = sheet.inputs["form_5_2_3"], sheet["lambdabar"] > 1
    as_printed = np.asarray(
        slender & (between_stiffeners if form == "by mode" else form == "printed")
    )
    with sheet.where(~as_printed):
        curve = sheet.step(f_u)
    with sheet.where(slender):
        printed = sheet.step(f_u_printed)
    with sheet.where(as_printed):
        sheet.derive(f_u_chosen)
    return [(~as_printed, curve), (as_printed, printed)]
