"""4.3.3: effective width and strength. ρ stands for b_e/b, and σ_y for the yield stress.

Equations 4.19 to 4.35 and Fig. 4.20.
"""

from math import pi, sqrt

import numpy as np

from platebook._core.kinds import Floats, Force, Length, Moment, Ratio, Stress
from platebook.ssrc._numerics.ritz import Ratios
from platebook.ssrc._standard import POISSON, SSRC

UNIFORM = SSRC.clause("4.3.3.1", "Effective width in uniform compression")
BENDING = SSRC.clause("4.3.3.2", "Strength in compression and bending")

_BUCKLES = "sigma_c > 0"
_WHOLE = "The result is limited to the whole width, which the formula exceeds for a stocky plate."
_HELD = "A stocky plate is fully effective. The printed parabola would fall again for such a plate."
_PEAK = (
    "A stocky plate keeps 0.992 of its width, the peak of the printed parabola. The parabola "
    "would fall again for such a plate."
)
_SHARED = "Both the force and the moment of the compressed zone fall to ρ times their value."
_UNSURE = (
    "The value is derived from the Guide's description of the method. The figure may show a "
    "fitted line instead."
)
_BOTH_EDGES = "Plates supported on both long edges, in uniform compression."


@UNIFORM.equation("4.19", reading=_WHOLE, domain=POISSON, valid=_BOTH_EDGES)
def b_e(E: Stress, nu: Ratio, sigma_e: Stress, b: Length, t: Length) -> Length:
    """Von Kármán's effective width at the edge stress σ_e."""
    return min(pi / sqrt(3 * (1 - nu**2)) * sqrt(E / sigma_e) * t, b)


@UNIFORM.equation("4.20", reading=_WHOLE, domain=_BUCKLES, valid=_BOTH_EDGES)
def rho(sigma_c: Stress, sigma_e: Stress) -> Ratio:
    """Von Kármán's effective share b_e/b."""
    return min(sqrt(sigma_c / sigma_e), 1)


@UNIFORM.equation("4.21", domain="b_e <= b")
def sigma_av(b_e: Length, b: Length, sigma_e: Stress) -> Stress:
    """Average stress."""
    return b_e / b * sigma_e


@UNIFORM.equation(
    "4.22",
    symbol="sigma_av",
    reading="The result is limited to the yield stress, which the formula exceeds for a stocky "
    "plate.",
    domain=_BUCKLES,
    valid=_BOTH_EDGES,
)
def sigma_av_karman(sigma_c: Stress, sigma_y: Stress) -> Stress:
    """Von Kármán's average stress at failure."""
    return min(sqrt(sigma_c * sigma_y), sigma_y)


@UNIFORM.equation("4.23", symbol="b_e", reading=_HELD, valid=_BOTH_EDGES)
def b_e_winter(E: Stress, sigma_e: Stress, b: Length, t: Length) -> Length:
    """Winter's effective width of 1947."""
    if b / t <= 0.95 * sqrt(E / sigma_e):
        return b
    return 1.9 * sqrt(E / sigma_e) * (1 - 0.475 * sqrt(E / sigma_e) * (t / b)) * t


@UNIFORM.equation("4.24", symbol="rho", reading=_HELD, domain=_BUCKLES, valid=_BOTH_EDGES)
def rho_winter(sigma_c: Stress, sigma_e: Stress) -> Ratio:
    """Winter's effective share b_e/b of 1947."""
    if sqrt(sigma_e / sigma_c) <= 0.5:
        return 1
    return sqrt(sigma_c / sigma_e) * (1 - 0.25 * sqrt(sigma_c / sigma_e))


@UNIFORM.equation()
def B(b: Length, t: Length, sigma_e: Stress, E: Stress) -> Ratio:
    """Slenderness at the edge stress."""
    return b / t * sqrt(sigma_e / E)


@UNIFORM.equation("4.25", symbol="rho", reading=_HELD, valid=_BOTH_EDGES)
def rho_winter_B(B: Ratio) -> Ratio:
    """Winter's effective share b_e/b, from the slenderness."""
    if B <= 1:
        return 1
    return 1.90 / B - 0.90 / B**2


@UNIFORM.equation("4.26", symbol="rho", reading=_HELD, valid=_BOTH_EDGES)
def rho_conley(B: Ratio) -> Ratio:
    """Conley's effective share b_e/b."""
    if B <= 1:
        return 1
    return 1.82 / B - 0.82 / B**2


@UNIFORM.equation("4.27")
def Bbar(b: Length, t: Length, sigma_y: Stress, E: Stress) -> Ratio:
    """Slenderness at the yield stress."""
    return b / t * sqrt(sigma_y / E)


@UNIFORM.equation(
    "4.28",
    symbol="sigma_av",
    reading=_HELD,
    domain="sigma_e <= sigma_y",
    valid="Stiffeners whose area is small against that of the plate.",
)
def sigma_av_conley(Bbar: Ratio, sigma_e: Stress, sigma_y: Stress) -> Stress:
    """Conley's average stress at the edge stress σ_e, the curves of Fig. 4.18."""
    if Bbar * sqrt(sigma_e / sigma_y) <= 1:
        return sigma_e
    return (1.82 / Bbar * sqrt(sigma_e / sigma_y) - 0.82 / Bbar**2) * sigma_y


@UNIFORM.equation("4.29", symbol="b_e", reading=_HELD, valid=_BOTH_EDGES)
def b_e_aisi(E: Stress, sigma_e: Stress, b: Length, t: Length) -> Length:
    """AISI's effective width."""
    if b / t <= 1.288 * sqrt(E / sigma_e):
        return b
    return 1.9 * sqrt(E / sigma_e) * (1.0 - 0.415 * sqrt(E / sigma_e) * (t / b)) * t


@UNIFORM.equation("4.30", symbol="rho", reading=_HELD, domain=_BUCKLES, valid=_BOTH_EDGES)
def rho_aisi(sigma_c: Stress, sigma_e: Stress) -> Ratio:
    """AISI's effective share b_e/b."""
    if sqrt(sigma_e / sigma_c) <= 0.6733:  # the root, 0.67321, rounded so that ρ stays below 1
        return 1
    return sqrt(sigma_c / sigma_e) * (1.0 - 0.22 * sqrt(sigma_c / sigma_e))


@UNIFORM.equation(
    "4.31",
    symbol="sigma_av",
    reading=_HELD,
    domain=_BUCKLES,
    valid="Steel plates supported on both long edges, in uniform compression.",
)
def sigma_av_aisi(sigma_c: Stress, sigma_y: Stress) -> Stress:
    """AISI's average stress at failure."""
    if sqrt(sigma_y / sigma_c) <= 0.6733:
        return sigma_y
    return sqrt(sigma_c * sigma_y) * (1.0 - 0.22 * sqrt(sigma_c / sigma_y))


@UNIFORM.equation(
    "4.32",
    symbol="rho",
    reading=_PEAK,
    domain=_BUCKLES,
    valid="Plates supported on one long edge, in uniform compression.",
)
def rho_outstand(sigma_c: Stress, sigma_e: Stress) -> Ratio:
    """Winter's effective share b_e/b of a plate with one free edge."""
    if sqrt(sigma_e / sigma_c) <= 0.6:
        return 1.19 / (4 * 0.30)
    return 1.19 * sqrt(sigma_c / sigma_e) * (1 - 0.30 * sqrt(sigma_c / sigma_e))


@UNIFORM.equation(
    "4.33",
    symbol="sigma_av",
    reading=_PEAK,
    domain=_BUCKLES,
    valid="Plates supported on one long edge, in uniform compression.",
)
def sigma_av_outstand(sigma_c: Stress, sigma_y: Stress) -> Stress:
    """Average stress at failure of a plate with one free edge."""
    if sqrt(sigma_y / sigma_c) <= 0.6:
        return 1.19 / (4 * 0.30) * sigma_y
    return 1.19 * sqrt(sigma_c * sigma_y) * (1 - 0.30 * sqrt(sigma_c / sigma_y))


@UNIFORM.equation("4.34", symbol="b_e", reading=_HELD)
def b_e_unified(k: Ratio, E: Stress, sigma_e: Stress, b: Length, t: Length) -> Length:
    """Effective width for any buckling coefficient."""
    if b / t <= 0.64 * sqrt(k * E / sigma_e):
        return b
    return 0.95 * sqrt(k * E / sigma_e) * (1 - 0.209 * sqrt(k * E / sigma_e) * (t / b)) * t


@BENDING.equation(
    "4.35",
    valid="Simply supported plates that buckle before they yield.",
    reading="The denominator starts with 6 e/b, which agrees with elastic buckling. Some copies "
    "show b in place of 6. A plate that yields before it buckles is refused, because the formula "
    "then exceeds the load at first yield.",
    # Below this slenderness the formula exceeds the load at first yield of the flat plate.
    domain="b / 2 <= e <= b and sigmabar_y >= 4 * (6 * e / b - 2)",
)
def P_ult(sigmabar_y: Ratio, e: Length, b: Length, D: Moment) -> Force:
    """Strength under a load at the distance e from the far edge."""
    return (sigmabar_y + 11.4) / (6 * (e / b) + 0.85) * (pi**2 * D / b)


@BENDING.equation()
def sigmabar_y(sigma_y: Stress, b: Length, t: Length, D: Moment) -> Ratio:
    """Yield stress as a buckling coefficient."""
    return sigma_y * (b**2 * t / (pi**2 * D))


@BENDING.computed("Fig. 4.20", method=_SHARED, reading=_UNSURE, domain="0 < rho <= 1")
def omega(rho: Ratios) -> Ratios:
    """Share of the compressed depth that is effective at the compressed edge."""
    return 1 - _lost_band(rho)[1]


@BENDING.computed("Fig. 4.20", method=_SHARED, reading=_UNSURE, domain="0 < rho <= 1")
def s(rho: Ratios) -> Ratios:
    """Share of the compressed depth that is effective beside the neutral axis."""
    return _lost_band(rho)[0]


def _lost_band(rho: Floats) -> tuple[Floats, Floats]:
    """s and u with u² − s² = u³ − s³ = 1 − ρ. Their sum p solves 3p⁴ − 4p³ + (1 − ρ)² = 0."""
    p = np.array([np.roots([3, -4, 0, 0, (1 - share) ** 2]).real.max() for share in rho])
    return (p - (1 - rho) / p) / 2, (p + (1 - rho) / p) / 2
