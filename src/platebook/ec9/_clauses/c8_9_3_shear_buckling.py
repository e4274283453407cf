"""8.9.3: resistance to shear buckling, of the whole panel and between stiffeners."""

from math import sqrt

from platebook._core.kinds import Force, Length, Ratio, Stress
from platebook.ec9._standard import PlateRigidity, borrowed

BUCKLING = borrowed("8.9.3", "Shear buckling", "6.8.2")


@BUCKLING.equation(symbol="tau_cr_g", reading="The buckling length is L, as 8.7.5(3) permits.")
def tau_cr_g_simple(L: Length, t_sum: Length, B_x: PlateRigidity, B_y: PlateRigidity) -> Stress:
    """Elastic stress of global shear buckling."""
    return 32.4 / (t_sum * L**2) * (B_y * B_x**3) ** 0.25


@BUCKLING.equation()
def lambdabar_g(f_o: Stress, tau_cr_g: Stress) -> Ratio:
    """Slenderness for global shear buckling."""
    return sqrt(f_o / (sqrt(3) * tau_cr_g))


@BUCKLING.equation()
def rho_c_g(lambdabar_g: Ratio) -> Ratio:
    """Reduction for global shear buckling."""
    return min(1, 1.5 / (0.5 + lambdabar_g**2))


@BUCKLING.equation(
    symbol="rho_c_g",
    reading="The default, 1.5/(0.5 + λ²), lies up to 50 % above elastic buckling. The cautious "
    "form 1/λ² does not exceed it. Set post_buckling to yes for the default, or to no for the "
    "cautious form.",
)
def rho_c_g_elastic(lambdabar_g: Ratio) -> Ratio:
    """Reduction for global shear buckling."""
    return min(1, 1 / lambdabar_g**2)


@BUCKLING.equation()
def lambdabar_l(beta: Ratio, f_o: Stress, E: Stress) -> Ratio:
    """Slenderness for local shear buckling."""
    return 0.35 * beta * sqrt(f_o / E)


@BUCKLING.equation()
def rho_c_l(lambdabar_l: Ratio) -> Ratio:
    """Reduction for local shear buckling."""
    return min(1, 1.15 / (0.9 + lambdabar_l))


@BUCKLING.equation(reading="The heat-affected zones are left out, as 8.7.5(3) permits.")
def V_c_Rd(
    rho_c_l: Ratio, rho_c_g: Ratio, b: Length, t_sum: Length, f_o: Stress, gamma_M1: Ratio
) -> Force:
    """Shear buckling resistance."""
    return min(rho_c_l, rho_c_g) * b * t_sum * f_o / (sqrt(3) * gamma_M1)
