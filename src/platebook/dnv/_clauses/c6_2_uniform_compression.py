"""6.2: plates under uniform longitudinal compression.

Equations 6.1 to 6.4.
"""

from math import sqrt

from platebook._core.kinds import Length, Ratio, Stress
from platebook.dnv._standard import DNV

UNIFORM = DNV.clause("6.2", "Uniform longitudinal compression")


@UNIFORM.equation(
    "6.3",
    reading="A uniform stress takes 6.3 and not 6.24, because 6.24 is valid only for E = 210 GPa.",
)
def lambda_p(s: Length, t: Length, f_y: Stress, E: Stress) -> Ratio:
    """Plate slenderness."""
    return 0.525 * (s / t) * sqrt(f_y / E)


@UNIFORM.equation("6.2")
def C_x(lambda_p: Ratio) -> Ratio:
    """Buckling factor for longitudinal stress."""
    if lambda_p <= 0.673:
        return 1
    return (lambda_p - 0.22) / lambda_p**2


@UNIFORM.equation("6.1", valid="s < l (Table 3-1).")
def sigma_xRd(C_x: Ratio, f_y: Stress, gamma_M: Ratio) -> Stress:
    """Design resistance to longitudinal compression."""
    return C_x * (f_y / gamma_M)


@UNIFORM.equation("6.4")
def UF_x(sigma_xSd: Stress, sigma_xRd: Stress) -> Ratio:
    """Longitudinal compression."""
    return sigma_xSd / sigma_xRd
