"""9.1.2: the stiffness that a stiffener across a girder's web needs.

Equation 9.3.
"""

from platebook._core.kinds import Inertia, Length, Ratio, Stress
from platebook.dnv._standard import DNV

TRANSVERSE = DNV.clause("9.1.2", "Transverse web stiffener")


@TRANSVERSE.equation(
    "9.3",
    symbol="I_req",
    reading="The value is at least zero. The formula becomes negative where the spacing exceeds "
    "1.12 times the length.",
)
def I_req_transverse(l_t: Length, s: Length, t_w: Length, f_y: Stress, E: Stress) -> Inertia:
    """Moment of inertia that the stiffener needs with the full width of web."""
    return max(0.3 * l_t * s**2 * t_w * (2.5 * (l_t / s) - 2 * (s / l_t)) * (f_y / E), 0)


@TRANSVERSE.equation("9.3")
def UF_I(I_req: Inertia, I_s: Inertia) -> Ratio:
    """Stiffness of the web stiffener."""
    return I_req / I_s
