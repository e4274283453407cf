"""4.4.1.2: how stiff transverse stiffeners must be to hold nodal lines.

Equations 4.51 to 4.57 and Fig. 4.26.
They divide the length a into m panels.
"""

from math import cos, pi

from platebook._core.kinds import Force, Length, LineLoad, Moment, Ratio, Rigidity, Stress
from platebook.ssrc._standard import SSRC

ALONE = SSRC.clause("4.4.1.2", "Transverse stiffeners")

IDEAL = "For perfect plates. Imperfections call for a stiffer stiffener."
SUPPORTS = "m >= 2 and 0.25 <= C <= 0.5"


@ALONE.equation(
    "4.51",
    valid=f"{IDEAL} Up to 7 % low at a/mb = 1.25, and far too low beyond.",
    reading="The denominator is 2m(5m² + 1 − β²)α³, which gives the values of Table 4.2. The "
    "result is at least 0: a negative value means that the plate has its nodal lines at the "
    "stiffeners without their help.",
    domain="m >= 2 and alpha / m <= sqrt(2) and abs(beta - alpha**2 / m) <= 0.005 * beta",
)
def gamma(m: Ratio, beta: Ratio, alpha: Ratio) -> Ratio:
    """Klitchieff's least stiffness ratio of a transverse stiffener."""
    return max(
        (4 * m**2 - 1)
        * ((m**2 - 1) ** 2 - 2 * (m**2 + 1) * beta**2 + beta**4)
        / (2 * m * (5 * m**2 + 1 - beta**2) * alpha**3),
        0,
    )


@ALONE.equation("4.52", domain="m >= 2")
def beta(alpha: Ratio, m: Ratio) -> Ratio:
    """Parameter of 4.51."""
    return alpha**2 / m


@ALONE.equation("4.52")
def alpha(a: Length, b: Length) -> Ratio:
    """Aspect ratio."""
    return a / b


@ALONE.equation("4.52")
def gamma_s(EI_s: Rigidity, b: Length, D: Moment) -> Ratio:
    """Stiffness ratio γ that a transverse stiffener has."""
    return EI_s / (b * D)


@ALONE.equation("4.53", domain=SUPPORTS)
def K(m: Ratio, P: Force, C: Ratio, a: Length) -> LineLoad:
    """Spring constant at which the supports of a column act as rigid."""
    return m * P / (C * a)


@ALONE.equation("4.54")
def P(m: Ratio, EI_c: Rigidity, a: Length) -> Force:
    """Buckling load of a column of length a in m spans."""
    return m**2 * pi**2 * EI_c / a**2


@ALONE.equation("4.55", symbol="K")
def K_stiffener(EI_s: Rigidity, b: Length) -> Stress:
    """Spring constant of a transverse stiffener, per unit width."""
    return pi**4 * EI_s / b**4


@ALONE.equation(
    "4.56",
    symbol="gamma",
    valid=f"{IDEAL} Without longitudinal stiffeners it is safe up to a/mb = 1.1 only.",
    domain=SUPPORTS,
)
def gamma_column(m: Ratio, C: Ratio, a: Length, b: Length) -> Ratio:
    """Least stiffness ratio (EI)_s/b(EI)_c, from a column on elastic supports."""
    return m**3 / (pi**2 * C * (a / b) ** 3)


@ALONE.equation("4.57", domain="m >= 2", valid="Table 4.2 uses the exact C of Fig. 4.26.")
def C(m: Ratio) -> Ratio:
    """Constant of a column on elastic supports, approximately."""
    return 0.25 + 2 / m**3


@ALONE.equation(
    "Fig. 4.26",
    symbol="C",
    domain="m >= 2",
    reading="The value is calculated from theory, and is not read from the figure.",
)
def C_exact(m: Ratio) -> Ratio:
    """Constant of a column on elastic supports, exactly."""
    return 1 / (2 + 2 * cos(pi / m))
