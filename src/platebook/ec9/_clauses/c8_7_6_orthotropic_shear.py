"""8.7.6(2) and (3): the elastic shear buckling stress of an orthotropic plate.

Equations 8.129 to 8.132.
"""

from math import pi, sqrt

from platebook._core.kinds import Length, Ratio, Stress
from platebook.ec9._clauses.c8_7_6_orthotropic_plate import ORTHOTROPIC
from platebook.ec9._standard import PlateRigidity

_TURNED = "Where 8.131 exceeds 1, x and y change places, and so do L and b: 8.7.6(3)."


@ORTHOTROPIC.equation("8.131", reading=_TURNED, domain="B_y > 0")
def phi(L: Length, b: Length, B_x: PlateRigidity, B_y: PlateRigidity) -> Ratio:
    """Aspect ratio, scaled by the rigidities."""
    if L / b * (B_y / B_x) ** 0.25 <= 1:
        return L / b * (B_y / B_x) ** 0.25
    return b / L * (B_x / B_y) ** 0.25


@ORTHOTROPIC.equation("8.132", valid="η_h below 1.5.", domain="B_y > 0 and H >= 0")
def eta_h(H: PlateRigidity, B_x: PlateRigidity, B_y: PlateRigidity) -> Ratio:
    """Torsional share of the rigidity."""
    return H / sqrt(B_x * B_y)


@ORTHOTROPIC.equation(
    "8.130", domain="0 <= phi <= 1 and 0 <= eta_h < 1.5", valid="φ ≤ 1, and η_h below 1.5."
)
def k_tau(phi: Ratio, eta_h: Ratio) -> Ratio:
    """Shear buckling coefficient."""
    return 3.25 - 0.567 * phi + 1.92 * phi**2 + (1.95 + 0.1 * phi + 2.75 * phi**2) * eta_h


@ORTHOTROPIC.equation(
    "8.129",
    reading="The area A is written as L Σt or b Σt. Set shear_method to “simple” for the method of "
    "8.7.5(3).",
    domain="B_y > 0",
    valid="φ ≤ 1; beyond it, x and y change places. Not for planks (case 6).",
)
def tau_cr_g(
    k_tau: Ratio, L: Length, b: Length, t_sum: Length, B_x: PlateRigidity, B_y: PlateRigidity
) -> Stress:
    """Elastic stress of global shear buckling."""
    if L / b * (B_y / B_x) ** 0.25 <= 1:
        return k_tau * pi**2 / (L * (L * t_sum)) * (B_y * B_x**3) ** 0.25
    return k_tau * pi**2 / (b * (b * t_sum)) * (B_x * B_y**3) ** 0.25
