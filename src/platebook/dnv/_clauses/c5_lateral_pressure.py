"""Chapter 5: plates under lateral pressure.

Equations 5.1 to 5.4.
"""

from math import sqrt

from platebook._core.kinds import Length, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.dnv._standard import DNV

LATERAL = DNV.clause("5", "Plate under lateral pressure")
_YIELDED = "Once the in-plane stresses reach yield, nothing is left for pressure."


@LATERAL.equation(
    reading="Chapter 5 is written for a uniform stress. If the longitudinal stress varies, the "
    "edge with the larger magnitude is used."
)
def sigma_xp(sigma_x1Sd: Stress, sigma_x2Sd: Stress) -> Stress:
    """Longitudinal stress that acts with the pressure."""
    if abs(sigma_x1Sd) >= abs(sigma_x2Sd):
        return sigma_x1Sd
    return sigma_x2Sd


@LATERAL.equation("5.4")
def sigma_j(sigma_xSd: Stress, sigma_ySd: Stress, tau_Sd: Stress) -> Stress:
    """Von Mises equivalent stress."""
    return sqrt(sigma_xSd**2 + sigma_ySd**2 - sigma_xSd * sigma_ySd + 3 * tau_Sd**2)


@LATERAL.equation("5.2", valid=_YIELDED)
def psi_y(sigma_j: Stress, sigma_xSd: Stress, tau_Sd: Stress, f_y: Stress) -> Ratio:
    """Share of the plastic moment left for bending across the width."""
    if sigma_j >= f_y:
        return 0
    return (1 - (sigma_j / f_y) ** 2) / sqrt(
        1 - 3 / 4 * (sigma_xSd / f_y) ** 2 - 3 * (tau_Sd / f_y) ** 2
    )


@LATERAL.equation("5.3", valid=_YIELDED)
def psi_x(sigma_j: Stress, sigma_ySd: Stress, tau_Sd: Stress, f_y: Stress) -> Ratio:
    """Share of the plastic moment left for bending along the length."""
    if sigma_j >= f_y:
        return 0
    return (1 - (sigma_j / f_y) ** 2) / sqrt(
        1 - 3 / 4 * (sigma_ySd / f_y) ** 2 - 3 * (tau_Sd / f_y) ** 2
    )


@LATERAL.equation("5.1", valid="s < l, and yield lines can form along all four edges.")
def p_Rd(
    f_y: Stress, gamma_M: Ratio, t: Length, s: Length, l: Length, psi_y: Ratio, psi_x: Ratio
) -> Pressure:
    """Design resistance to lateral pressure."""
    return 4.0 * (f_y / gamma_M) * (t / s) ** 2 * (psi_y + (s / l) ** 2 * psi_x)


@LATERAL.equation("5.1")
def UF_p(p_Sd: Pressure, p_Rd: Pressure) -> Ratio:
    """Plate under pressure."""
    if p_Sd > 0:
        return p_Sd / p_Rd
    return 0


def derive_yield_line_factors(sheet: Sheet, longitudinal: str = "sigma_xSd") -> None:
    sheet.heading(LATERAL)
    sheet.step(sigma_j, sigma_xSd=longitudinal)
    sheet.step(psi_y, sigma_xSd=longitudinal)
    sheet.derive(psi_x)
    sheet.note("5.1 assumes that yield lines can form along all four edges.", sheet["p_Sd"] > 0)


def check_pressure(sheet: Sheet) -> None:
    sheet.heading(LATERAL)
    sheet.derive(p_Rd)
    sheet.criterion(sheet.step(UF_p), reason=_YIELDED)
