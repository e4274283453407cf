"""4.4.1.3: how stiff transverse stiffeners must be where there are longitudinal ones too.

Equation 4.58.
They divide the length a into m panels, and the longitudinal ones divide the width b into N.
"""

from math import pi

from platebook._core.kinds import Length, Ratio
from platebook.ssrc._clauses.c4_4_1_2_transverse_stiffeners import IDEAL, SUPPORTS
from platebook.ssrc._standard import SSRC

GRILLAGE = SSRC.clause("4.4.1.3", "Longitudinal and transverse stiffeners")
_TABLED = "N == 2 or N == 3 or N == 5"


@GRILLAGE.equation("4.58", symbol="gamma", valid=IDEAL, domain=f"N >= 2 and {SUPPORTS}")
def gamma_grillage(m: Ratio, C: Ratio, a: Length, b: Length, N: Ratio) -> Ratio:
    """Least stiffness ratio (EI)_s/b(EI)_c with longitudinal stiffeners."""
    return m**3 / (pi**2 * C * (a / b) ** 3) * (1 + 1 / (N - 1))


@GRILLAGE.equation(
    symbol="gamma",
    valid=IDEAL,
    reading="The printed 0.133 is used, which is on the safe side. Theory gives 0.127.",
    domain=f"({_TABLED}) and {SUPPORTS}",
)
def gamma_tabled(m: Ratio, C: Ratio, a: Length, b: Length, N: Ratio) -> Ratio:
    """Least stiffness ratio with one, two or four longitudinal stiffeners."""
    if N <= 2:
        return 0.206 * m**3 / (C * (a / b) ** 3)
    if N <= 3:
        return 0.152 * m**3 / (C * (a / b) ** 3)
    return 0.133 * m**3 / (C * (a / b) ** 3)
