"""4.2.11: elastic buckling of rectangular plates with holes.

Equations 4.12 to 4.15.
"""

from math import pi

from platebook._core.kinds import Length, Ratio, Stress
from platebook.ssrc._standard import AT_ONE, POISSON, SSRC

WEBS = SSRC.clause("4.2.11", "Rectangular plates with holes")

_STUDIED = "Webs with a/b from 1.5 to 2.5."
_HALVES = (
    "a and H are taken as half the length and half the height of the hole. This is unconfirmed. "
    "With the plate's length as a, 4.13b would be negative for a small hole."
)
_TWO = "Simply supported web with an aspect ratio of 2."


@WEBS.equation(symbol="sigma_c", domain=POISSON, valid="The plate may still buckle elsewhere.")
def sigma_c_strip(E: Stress, nu: Ratio, h: Length, t: Length) -> Stress:
    """Critical compression of the unstiffened strip of width h beside a hole."""
    return 0.425 * (pi**2 * E / (12 * (1 - nu**2) * (h / t) ** 2))


@WEBS.equation("4.12", symbol="R", domain="sigma_cb >= 0", valid=f"{_STUDIED} {AT_ONE}")
def R_hole(tau_c: Stress, tau_cp: Stress, sigma_cb: Stress, sigma_cbp: Stress) -> Ratio:
    """Interaction of shear and bending in a web with a hole."""
    return (tau_c / tau_cp) ** 2 + (sigma_cb / sigma_cbp) ** 2


@WEBS.equation("4.13a", valid=_STUDIED, reading=_HALVES, domain="0.04 * a / H < 1.02")
def sigma_cbp(a: Length, H: Length, sigmastar_cb: Stress) -> Stress:
    """Critical bending stress of a web with a rectangular hole."""
    return min(1.02 - 0.04 * (a / H), 1) * sigmastar_cb


@WEBS.equation(
    "4.13b",
    symbol="tau_cp",
    valid=_STUDIED,
    reading=_HALVES,
    domain="2 * H < h and 1.16 * 2 * H / h + 0.17 * a / H < 1.24",
)
def tau_cp_rectangular(a: Length, H: Length, h: Length, taustar_c: Stress) -> Stress:
    """Critical shear stress of a web of depth h with a rectangular hole."""
    return min(1.24 - 1.16 * (2 * H / h) - 0.17 * (a / H), 1) * taustar_c


@WEBS.equation("4.14a", symbol="sigma_cbp", valid=_STUDIED)
def sigma_cbp_round(sigmastar_cb: Stress) -> Stress:
    """Critical bending stress of a web with a round hole."""
    return sigmastar_cb


@WEBS.equation("4.14b", symbol="tau_cp", valid=_STUDIED, domain="2 * R < h")
def tau_cp_round(R: Length, h: Length, taustar_c: Stress) -> Stress:
    """Critical shear stress of a web of depth h with a round hole of radius R."""
    return min(1.15 - 1.05 * (2 * R / h), 1) * taustar_c


@WEBS.equation("4.15a", valid=_TWO)
def sigmastar_cb(sigmastar_c: Stress) -> Stress:
    """Critical bending stress of the web without its hole."""
    return 23.90 * sigmastar_c


@WEBS.equation("4.15b", valid=_TWO)
def taustar_c(sigmastar_c: Stress) -> Stress:
    """Critical shear stress of the web without its hole."""
    return 6.59 * sigmastar_c


@WEBS.equation(
    domain=POISSON,
    reading="This reference stress is taken as 4.1 with k = 1, which agrees with elastic theory.",
)
def sigmastar_c(E: Stress, nu: Ratio, h: Length, t: Length) -> Stress:
    """Reference stress of 4.15."""
    return pi**2 * E / (12 * (1 - nu**2) * (h / t) ** 2)
