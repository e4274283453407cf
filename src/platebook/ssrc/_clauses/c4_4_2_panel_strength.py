"""4.4.2: the strength of stiffened panels. λ stands for a slenderness L/r.

Equation 4.59.
"""

from math import pi, sqrt

from platebook._core.kinds import Ratio, Stress
from platebook.ssrc._standard import SSRC

STRENGTH = SSRC.clause("4.4.2.3", "Strength of stiffened panels")


@STRENGTH.equation(
    "4.59",
    valid="σ_c is the local buckling stress, or the proportional limit if that is lower.",
    reading="The result is limited to the Euler stress, which the curve exceeds if σ_c is below "
    "about half the crippling stress. Outside the transition, the Guide's two other ranges "
    "apply.",
    domain="0 < sigma_c <= sigmabar_f <= sigma_20",
)
def sigmabar_c(sigmabar_f: Stress, sigma_c: Stress, sigma_e: Stress, sigma_20: Stress) -> Stress:
    """Failure stress of a stiffened panel, from its crippling stress and its Euler stress."""
    if sigma_e <= sigma_c:
        return sigma_e
    if sigma_e >= sigma_20:
        return sigmabar_f
    return min(
        sigmabar_f
        * (
            1
            - (sigma_c / sigma_e)
            * (1 - sigma_c / sigmabar_f)
            * ((sqrt(sigma_20) - sqrt(sigma_e)) / (sqrt(sigma_20) - sqrt(sigma_c))) ** 2
        ),
        sigma_e,
    )


@STRENGTH.equation()
def sigma_e(E: Stress, lambda_eq: Ratio) -> Stress:
    """Euler stress of the panel."""
    return pi**2 * E / lambda_eq**2


@STRENGTH.equation()
def sigma_20(E: Stress) -> Stress:
    """Euler stress at a slenderness of 20."""
    return pi**2 * E / 20**2
