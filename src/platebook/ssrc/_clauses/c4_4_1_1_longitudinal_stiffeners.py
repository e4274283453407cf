"""4.4.1.1: plates with longitudinal stiffeners. λ stands for a slenderness L/r.

Equations 4.43 to 4.50.
"""

from math import pi, sin, sqrt

from platebook._core.kinds import Area, Inertia, Length, Modulus, Moment, Ratio, Stress
from platebook.ssrc._standard import POISSON, SSRC

OVERALL = SSRC.clause("4.4.1.1", "Longitudinal stiffeners")

_ONLY_OVERALL = "The overall mode only: check the plate between the stiffeners too."
_REBUILT = (
    "This is the one-term energy solution that the Guide describes. It is derived from that "
    "description, and is not compared with a printed formula."
)
_INSIDE = "0 < alpha_i < 1"
_SHARP = f"0 < d <= b / 2 and A_s >= 0 and {POISSON}"


@OVERALL.equation("4.43", valid=_ONLY_OVERALL)
def f_cr(k_cr: Ratio, D: Moment, b_o: Length, t: Length) -> Stress:
    """Overall buckling stress of a stiffened plate of width b_o."""
    return k_cr * (pi**2 * D / (b_o**2 * t))


@OVERALL.equation("4.44", valid=_ONLY_OVERALL, reading=_REBUILT, domain="Gamma >= 0 and Delta >= 0")
def k_cr(beta: Ratio, Gamma: Ratio, Delta: Ratio) -> Ratio:
    """Overall buckling coefficient, with Γ = Σ γᵢ sin² παᵢ and Δ = Σ δᵢ sin² παᵢ."""
    return ((1 + beta**2) ** 2 + 2 * Gamma) / (beta**2 * (1 + 2 * Delta))


@OVERALL.equation(
    "4.45",
    valid="It gives the least k_cr. Whole half-waves can give more, as on a garland curve.",
    reading=_REBUILT,
    domain="Gamma >= 0",
)
def beta(Gamma: Ratio, a: Length, b_o: Length) -> Ratio:
    """Half-wave length of the overall mode, over the width."""
    return min((1 + 2 * Gamma) ** (1 / 4), a / b_o)


@OVERALL.equation("4.46", domain="I_i >= 0")
def gamma_i(E: Stress, I_i: Inertia, b_o: Length, D: Moment) -> Ratio:
    """Bending stiffness of a stiffener over that of the plate."""
    return E * I_i / (b_o * D)


@OVERALL.equation("4.46", domain="A_s >= 0")
def delta_i(A_s: Area, b_o: Length, t: Length) -> Ratio:
    """Area of a stiffener over that of the plate."""
    return A_s / (b_o * t)


@OVERALL.equation("4.46", domain="0 < c_i < b_o")
def alpha_i(c_i: Length, b_o: Length) -> Ratio:
    """Distance of a stiffener from the edge, over the width."""
    return c_i / b_o


@OVERALL.equation("4.46", domain=POISSON)
def D(E: Stress, t: Length, nu: Ratio) -> Moment:
    """Bending stiffness of the plate per unit width."""
    return E * t**3 / (12 * (1 - nu**2))


@OVERALL.equation(domain=f"gamma_i >= 0 and {_INSIDE}")
def Gamma_i(gamma_i: Ratio, alpha_i: Ratio) -> Ratio:
    """One stiffener's term of the sum Γ."""
    return gamma_i * sin(pi * alpha_i) ** 2


@OVERALL.equation(domain=f"delta_i >= 0 and {_INSIDE}")
def Delta_i(delta_i: Ratio, alpha_i: Ratio) -> Ratio:
    """One stiffener's term of the sum Δ."""
    return delta_i * sin(pi * alpha_i) ** 2


@OVERALL.equation(
    "4.47",
    valid="Simply supported edges, and a plate that is fully effective between the stiffeners.",
)
def lambda_short(a: Length, r_e: Length) -> Ratio:
    """Slenderness of a short panel: one stiffener and its plating as a column."""
    return a / r_e


@OVERALL.equation(
    "4.48",
    reading="The spacing d stands under the root, where the Guide prints the width b. The "
    "formula then agrees with 4.44.",
    domain=_SHARP,
    valid="Simply supported edges, and a plate that is fully effective between the stiffeners.",
)
def lambda_long(
    nu: Ratio, b: Length, d: Length, t: Length, A_s: Area, E: Stress, I_e: Inertia, D: Moment
) -> Ratio:
    """Equivalent slenderness of a long panel."""
    return (
        sqrt(6 * (1 - nu**2))
        * (b / t)
        * sqrt((1 + A_s / (d * t)) / (1 + sqrt(E * I_e / (d * D) + 1)))
    )


@OVERALL.equation(
    symbol="lambda_long",
    domain=f"A_s >= 0 and {POISSON}",
    valid="Simply supported edges, and a plate that is fully effective between the stiffeners.",
)
def lambda_long_printed(
    nu: Ratio, b: Length, t: Length, A_s: Area, E: Stress, I_e: Inertia, D: Moment
) -> Ratio:
    """Equivalent slenderness of a long panel, by 4.48 as printed."""
    return (
        sqrt(6 * (1 - nu**2))
        * (b / t)
        * sqrt((1 + A_s / (b * t)) / (1 + sqrt(E * I_e / (b * D) + 1)))
    )


@OVERALL.equation(valid=_ONLY_OVERALL)
def lambda_eq(lambda_short: Ratio, lambda_long: Ratio) -> Ratio:
    """Slenderness of the panel, for use in a column formula."""
    return min(lambda_short, lambda_long)


@OVERALL.equation(symbol="psi")
def psi_stiffened(I_x: Modulus, t: Length) -> Ratio:
    """Half-wave length over width of a stiffened sheet, with I_x per unit width."""
    return 1.8 * (I_x / t**3) ** (1 / 4)


@OVERALL.equation(symbol="psi", domain="rho >= 1")
def psi_formed(rho: Ratio, r_x: Length, t: Length) -> Ratio:
    """Half-wave length over width of a formed sheet, with ρ the developed over the net width."""
    return 1.8 * sqrt(rho * r_x / t)


@OVERALL.equation(
    "4.49a",
    "4.49b",
    symbol="sigma_c",
    domain="psi > 0",
    valid="Aluminium sheets with many stiffeners, in uniform compression.",
)
def sigma_c_sheet(E: Stress, a: Length, b: Length, psi: Ratio, r_x: Length) -> Stress:
    """Elastic critical stress of a sheet with many stiffeners."""
    if a < psi * b:
        return pi**2 * E * (1 + (a / (psi * b)) ** 4) / (a / r_x) ** 2
    return 2 * pi**2 * E / (psi * b / r_x) ** 2


@OVERALL.equation(
    "4.50a",
    "4.50b",
    symbol="lambda_eq",
    domain="psi > 0",
    valid="Aluminium sheets with many stiffeners, in uniform compression.",
)
def lambda_sheet(a: Length, b: Length, psi: Ratio, r_x: Length) -> Ratio:
    """Equivalent slenderness of a sheet with many stiffeners."""
    if a < psi * b:
        return a / r_x / sqrt(1 + (a / (psi * b)) ** 4)
    return 0.7 * psi * b / r_x
