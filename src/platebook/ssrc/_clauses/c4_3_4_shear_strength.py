"""4.3.4: strength in shear, with the tension field.

Equations 4.36 and 4.37.
"""

from math import sqrt

from platebook._core.kinds import Force, Length, Stress
from platebook.ssrc._standard import SSRC

TENSION_FIELD = SSRC.clause("4.3.4", "Strength in shear")
_SLENDER = "Rigid edge members, and τ_c well below the yield stress."


@TENSION_FIELD.equation(
    "4.36",
    valid=_SLENDER,
    reading="The second term has σ_ty and not the yield stress, because 4.37 defines σ_ty for it.",
    domain="tau_c >= 0 and sigma_ty >= 0",
)
def V_u(tau_c: Stress, sigma_ty: Stress, b: Length, t: Length) -> Force:
    """Shear strength with a tension field."""
    return tau_c * b * t + 1 / 2 * sigma_ty * b * t


@TENSION_FIELD.equation("4.37", valid=_SLENDER, domain="0 <= tau_c <= sigma_y / sqrt(3)")
def sigma_ty(sigma_y: Stress, tau_c: Stress) -> Stress:
    """Stress in the tension field at yield."""
    return sqrt(sigma_y**2 - 0.75 * tau_c**2) - 1.5 * tau_c
