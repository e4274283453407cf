"""4.2.3: elastic buckling in shear.

Equations 4.3 to 4.6.
"""

from platebook._core.kinds import Ratio
from platebook.ssrc._clauses.c4_2_01_uniform_compression import sigma_c
from platebook.ssrc._standard import SSRC

SHEAR = SSRC.clause("4.2.3", "Shear")
_SWAP = (
    "The long and the short edges change places at α = 1. If the edges of length a are clamped, "
    "use 4.5 above α = 1 and 4.6 below it."
)

tau_c = SHEAR.restate(
    sigma_c, symbol="tau_c", meaning="Elastic critical shear stress, with k = k_s"
)


@SHEAR.equation("4.3a", "4.3b")
def k_s(alpha: Ratio) -> Ratio:
    """Shear buckling coefficient, all edges simply supported, α = a/b."""
    if alpha <= 1:
        return 4.00 + 5.34 / alpha**2
    return 5.34 + 4.00 / alpha**2


@SHEAR.equation("4.4a", "4.4b", symbol="k_s")
def k_s_clamped(alpha: Ratio) -> Ratio:
    """Shear buckling coefficient, all edges clamped, α = a/b."""
    if alpha <= 1:
        return 5.6 + 8.98 / alpha**2
    return 8.98 + 5.6 / alpha**2


@SHEAR.equation("4.5a", "4.5b", symbol="k_s", reading=_SWAP)
def k_s_long_clamped(alpha: Ratio) -> Ratio:
    """Shear buckling coefficient, the long edges clamped, α = a/b."""
    if alpha <= 1:
        return 8.98 / alpha**2 + 5.61 - 1.99 * alpha
    return 8.98 + 5.61 / alpha**2 - 1.99 / alpha**3


@SHEAR.equation("4.6a", "4.6b", symbol="k_s", reading=_SWAP)
def k_s_short_clamped(alpha: Ratio) -> Ratio:
    """Shear buckling coefficient, the short edges clamped, α = a/b."""
    if alpha <= 1:
        return 5.34 / alpha**2 + 2.31 / alpha - 3.44 + 8.39 * alpha
    return 5.34 + 2.31 / alpha - 3.44 / alpha**2 + 8.39 / alpha**3
