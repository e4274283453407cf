"""7.3: the effective width of the plate.

Equations 7.13 to 7.17.
"""

from math import sqrt

from platebook._core.kinds import Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.dnv._clauses import c6_2_uniform_compression
from platebook.dnv._standard import DNV

WIDTH = DNV.clause("7.3", "Effective plate width")

lambda_p = WIDTH.restate(c6_2_uniform_compression.lambda_p, "7.15", reading="")
C_xs = WIDTH.restate(
    c6_2_uniform_compression.C_x, "7.14", symbol="C_xs", meaning="Reduction for longitudinal stress"
)


@WIDTH.equation()
def c_i(s: Length, t: Length) -> Ratio:
    """Interaction factor."""
    if s / t <= 120:
        return 1 - s / (120 * t)
    return 0


@WIDTH.equation(
    "7.16",
    symbol="C_ys",
    reading="σ_x keeps its sign, and the result may slightly exceed 1. A negative value under "
    "the root fails the check. In some copies of the standard the root ends before the term with "
    "c_i. It must include that term, because the formula is 6.18 solved for σ_x.",
)
def C_ys_compression(
    sigma_xSd: Stress, sigma_ySd: Stress, sigma_yR: Stress, c_i: Ratio, C_xs: Ratio, f_y: Stress
) -> Ratio:
    """Reduction for transverse compression."""
    if sigma_ySd == 0:
        return 1
    if sigma_yR <= 0:
        return 0
    return sqrt(
        max(
            1
            - (sigma_ySd / sigma_yR) ** 2
            + c_i * (sigma_xSd * sigma_ySd / (C_xs * f_y * sigma_yR)),
            0,
        )
    )


@WIDTH.equation("7.17", symbol="C_ys")
def C_ys_tension(sigma_ySd: Stress, f_y: Stress) -> Ratio:
    """Reduction for transverse tension."""
    if sigma_ySd > -f_y:
        return min(1 / 2 * (sqrt(4 - 3 * (sigma_ySd / f_y) ** 2) + sigma_ySd / f_y), 1.0)
    return 0


@WIDTH.equation()
def UF_e(
    sigma_xSd: Stress, sigma_ySd: Stress, sigma_yR: Stress, c_i: Ratio, C_xs: Ratio, f_y: Stress
) -> Ratio:
    """Plate width used up in 7.16."""
    return sqrt(
        (sigma_ySd / sigma_yR) ** 2 - c_i * (sigma_xSd * sigma_ySd / (C_xs * f_y * sigma_yR))
    )


@WIDTH.equation(
    "7.13",
    reading="Sniped stiffeners take the same effective width, because the standard gives no other.",
    valid="The standard gives it for continuous stiffeners.",
)
def s_e(s: Length, C_xs: Ratio, C_ys: Ratio) -> Length:
    """Effective width of the plate."""
    return s * C_xs * C_ys


@WIDTH.equation(symbol="s_e")
def s_e_unequal(s_e_1: Length, s_e_2: Length) -> Length:
    """Effective width with unequal spacing: half from each side (Figure 7-2)."""
    return s_e_1 / 2 + s_e_2 / 2


@WIDTH.equation(reading="With unequal spacing the stiffener carries half of each bay.")
def s_m(s: Length, s2: Length) -> Length:
    """Mean spacing."""
    return (s + s2) / 2


@WIDTH.equation(
    reading="With unequal spacing, the wider bay is used for shear buckling and for the restraint "
    "from the plate, because it buckles first and restrains least."
)
def s_max(s: Length, s2: Length) -> Length:
    """Wider spacing."""
    return max(s, s2)


@WIDTH.equation(
    reading="With unequal spacing, the narrower bay sets the design point of a varying transverse "
    "stress. That puts the point nearer to the most stressed end."
)
def s_min(s: Length, s2: Length) -> Length:
    """Narrower spacing."""
    return min(s, s2)


def derive_effective_width(sheet: Sheet) -> None:
    sheet.heading(WIDTH)
    sheet.step(lambda_p, f_y="f_y_low")
    sheet.derive(C_xs)
    with sheet.where(sheet["sigma_ySd"] >= 0):
        sheet.derive(c_i)
        sheet.step(C_ys_compression, f_y="f_y_low")
        with sheet.where((sheet["C_ys"] == 0) & (sheet["sigma_yR"] > 0)):
            reason = "The radicand of 7.16 is negative, so no effective width is left."
            sheet.limit(sheet.step(UF_e, f_y="f_y_low"), reason)
    with sheet.where(sheet["sigma_ySd"] < 0):
        sheet.derive(C_ys_tension)
    sheet.derive(s_e)
