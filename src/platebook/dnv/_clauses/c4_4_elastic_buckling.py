"""4.4 and its commentary: resistance from an elastic buckling stress that the user brings."""

from math import sqrt

from platebook._core.kinds import Ratio, Stress
from platebook.dnv._standard import DNV

ELASTIC = DNV.clause("4.4", "Resistance from an elastic buckling stress")


@ELASTIC.equation()
def f_crcomb(f_crglobal: Stress, f_crlocal: Stress) -> Stress:
    """Combined buckling stress of a global and a local mode."""
    return 1 / (1 / f_crglobal + 1 / f_crlocal)


@ELASTIC.equation(valid="f_cr is the largest compressive stress of the linear buckling analysis.")
def lambda_p(f_y: Stress, f_cr: Stress) -> Ratio:
    """Reduced slenderness."""
    return sqrt(f_y / f_cr)


@ELASTIC.equation(
    symbol="lambda_p",
    reading="The shear curve belongs with the slenderness of 6.16, which has f_y/√3. The "
    "commentary prints f_y, which gives less resistance and is the default. Set shear_yield to yes "
    "for f_y/√3, or to no for f_y.",
    valid="Only where this curve clearly applies. The column curve is the usual one.",
)
def lambda_p_shear(f_y: Stress, f_cr: Stress) -> Ratio:
    """Reduced slenderness in shear."""
    return sqrt(f_y / (sqrt(3) * f_cr))


@ELASTIC.equation(
    symbol="mu",
    reading="7.25 and 7.26 are used with the outer fibre that you give. The fibre that is farther "
    "from the neutral axis gives the lower resistance.",
)
def mu_column(z_over_i: Ratio, lambda_p: Ratio) -> Ratio:
    """Imperfection parameter."""
    return (0.34 + 0.08 * z_over_i) * (lambda_p - 0.2)


@ELASTIC.equation(
    symbol="f_k",
    reading="The curve is 6.6 with k_p = 1, because this check takes no lateral pressure.",
    valid="Only where this curve clearly applies. The column curve is the usual one.",
)
def f_k_transverse(a_y: Ratio, kappa: Ratio, f_y: Stress) -> Stress:
    """Characteristic buckling strength."""
    return (a_y + kappa * (1 - a_y)) * f_y


@ELASTIC.equation(symbol="a_y")
def no_ends() -> Ratio:
    """Share of the length that reaches yield; without l and t, none, as in a very long plate."""
    return 0


@ELASTIC.equation()
def sigma_Rd(f_k: Stress, gamma_M: Ratio) -> Stress:
    """Design resistance."""
    return f_k / gamma_M


@ELASTIC.equation()
def UF(sigma_Sd: Stress, sigma_Rd: Stress) -> Ratio:
    """Buckling."""
    return sigma_Sd / sigma_Rd
