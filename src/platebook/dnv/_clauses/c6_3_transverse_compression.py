"""6.3: plates under transverse compression.

Equations 6.5 to 6.12.
"""

from math import sqrt

from platebook._core.kinds import Length, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.dnv._standard import DNV

TRANSVERSE = DNV.clause("6.3", "Transverse compression")


@TRANSVERSE.equation("6.8")
def lambda_c(s: Length, t: Length, f_y: Stress, E: Stress) -> Ratio:
    """Slenderness of a strip across the plate, as a column."""
    return 1.1 * (s / t) * sqrt(f_y / E)


@TRANSVERSE.equation("6.9")
def mu(lambda_c: Ratio) -> Ratio:
    """Imperfection parameter of the strip."""
    return 0.21 * (lambda_c - 0.2)


@TRANSVERSE.equation("6.7")
def kappa(lambda_c: Ratio, mu: Ratio) -> Ratio:
    """Column buckling factor of the strip."""
    if lambda_c <= 0.2:
        return 1.0
    if lambda_c < 2.0:
        return (1 / (2 * lambda_c**2)) * (
            1 + mu + lambda_c**2 - sqrt((1 + mu + lambda_c**2) ** 2 - 4 * lambda_c**2)
        )
    return 1 / (2 * lambda_c**2) + 0.07


@TRANSVERSE.equation("6.11")
def h_alpha(s: Length, t: Length) -> Ratio:
    """Sensitivity to lateral pressure."""
    return max(0.05 * (s / t) - 0.75, 0)


@TRANSVERSE.equation("6.10")
def k_p(p_Sd: Pressure, t: Length, s: Length, f_y: Stress, h_alpha: Ratio) -> Ratio:
    """Reduction for lateral pressure."""
    if p_Sd <= 2 * (t / s) ** 2 * f_y:
        return 1.0
    return max(1.0 - h_alpha * (p_Sd / f_y - 2 * (t / s) ** 2), 0)


@TRANSVERSE.equation(
    reading="This term of 6.6 is a share of the plate's length, so it is limited to 1."
)
def a_y(t: Length, l: Length, E: Stress, f_y: Stress) -> Ratio:
    """Share of the length, at its ends, that reaches yield."""
    return min(1.3 * t / l * sqrt(E / f_y), 1)


@TRANSVERSE.equation(symbol="a_y")
def a_y_printed(t: Length, l: Length, E: Stress, f_y: Stress) -> Ratio:
    """Share of the length, at its ends, that reaches yield."""
    return 1.3 * t / l * sqrt(E / f_y)


@TRANSVERSE.equation("6.6", valid="s < l (Table 3-1).")
def sigma_yR(a_y: Ratio, kappa: Ratio, f_y: Stress, k_p: Ratio) -> Stress:
    """Characteristic resistance to transverse compression."""
    return (a_y + kappa * (1 - a_y)) * f_y * k_p


@TRANSVERSE.equation("6.5")
def sigma_yRd(sigma_yR: Stress, gamma_M: Ratio) -> Stress:
    """Design resistance to transverse compression."""
    return sigma_yR / gamma_M


@TRANSVERSE.equation("6.12")
def UF_y(sigma_ySd: Stress, sigma_yRd: Stress) -> Ratio:
    """Transverse compression."""
    return sigma_ySd / sigma_yRd


def derive_transverse_resistance(sheet: Sheet) -> None:
    sheet.heading(TRANSVERSE)
    sheet.derive(lambda_c, mu, kappa, h_alpha, k_p)
    sheet.derive(a_y if sheet.inputs["bounded_formulas"] else a_y_printed, sigma_yR, sigma_yRd)


def check_transverse_compression(sheet: Sheet) -> None:
    derive_transverse_resistance(sheet)
    with sheet.where(sheet["sigma_ySd"] > 0):
        sheet.criterion(sheet.step(UF_y), reason="The lateral pressure has taken all of it.")
