"""4.3.6: the Aluminum Association's average stress at failure.

Equations 4.38 to 4.42.
"""

from math import sqrt

from platebook._core.kinds import Length, Ratio, Stress
from platebook.ssrc._standard import POISSON, SSRC

ALUMINIUM = SSRC.clause("4.3.6", "Aluminium plates")


@ALUMINIUM.equation(
    "4.38",
    symbol="sigma_c",
    valid="Until the line meets the elastic curve, for which E is asked. It can exceed yield.",
    domain="B_p - D_p * k_1 * b / t <= pi**2 * E / (k_1 * b / t)**2"
    " and D_p * k_1 * b / t <= 2 * B_p / 3",
)
def sigma_c_aluminium(
    B_p: Stress, D_p: Stress, k_1: Ratio, b: Length, t: Length, E: Stress
) -> Stress:
    """Inelastic buckling stress of an aluminium plate."""
    return B_p - D_p * k_1 * (b / t)


@ALUMINIUM.equation(
    "4.39",
    valid="k₂ = 11.4 for tempers T5 to T9; 7.6 for O, H and T1 to T4.",
    reading="k₂ is 11.4 or 7.6, with σ_y in ksi. The Guide's SI values of k₂ are converted "
    "without the cube root, and are not used.",
    domain="k_2 == 11.4 or k_2 == 7.6",
)
def B_p(sigma_y: Stress, k_2: Ratio, ksi: Stress = 6.894757) -> Stress:
    """Intercept of the aluminium buckling line."""
    return sigma_y * (1 + (sigma_y / ksi) ** (1 / 3) / k_2)


@ALUMINIUM.equation(
    "4.40",
    valid="k₃ = 10 for tempers T5 to T9; 10√(2/3) = 8.165 for O, H and T1 to T4.",
    domain="k_3 == 10 or 8.16 <= k_3 <= 8.17",
)
def D_p(B_p: Stress, k_3: Ratio, E: Stress) -> Stress:
    """Slope of the aluminium buckling line."""
    return B_p ** (3 / 2) / (k_3 * sqrt(E))


@ALUMINIUM.equation("4.41", domain=POISSON)
def k_1(nu: Ratio, k: Ratio) -> Ratio:
    """Factor that turns b/t into a column slenderness."""
    return sqrt(12 * (1 - nu**2) / k)


@ALUMINIUM.equation(
    "4.42",
    symbol="sigma_av",
    valid="Plates that buckle elastically. σ_e is about 0.7 times the yield stress.",
    domain="0 < sigma_c <= sigma_e",
)
def sigma_av_aluminium(sigma_e: Stress, sigma_c: Stress) -> Stress:
    """Average stress at failure of an aluminium plate."""
    return sqrt(sigma_e * sigma_c)
