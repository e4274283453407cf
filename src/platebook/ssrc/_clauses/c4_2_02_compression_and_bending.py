"""4.2.2: elastic buckling under compression and bending.

Equation 4.2, Fig. 4.4 and Fig. 4.5.
"""

import numpy as np

from platebook._core.kinds import Ratio, Stress
from platebook._mechanics.plate_modes import Plate
from platebook.ssrc._numerics.ritz import EDGE_WORDS, RITZ, Ratios, coefficients, named
from platebook.ssrc._standard import POISSON, SSRC

BENDING = SSRC.clause("4.2.2", "Compression and bending")

_RATIOS = "-1 <= psi <= 1"
_AISI = (
    "The figure's formulas are assumed to be those of AISI S100. This is unconfirmed. Fig. 4.4 "
    "gives the exact eigenvalues."
)


@BENDING.equation(
    "4.2",
    domain=_RATIOS,
    valid="Long plate, all edges simply supported, −1 ≤ ψ ≤ 1.",
    reading="ψ is σ₂/σ₁, where σ₁ is the larger compression. The Guide prints σ₁/σ₂, which is "
    "unsafe: at σ₂ = −σ₁/2 it gives k = 64, and theory gives 13.4.",
)
def k_c(psi: Ratio) -> Ratio:
    """Buckling coefficient in compression and bending."""
    return 4 + 2 * (1 - psi) ** 3 + 2 * (1 - psi)


@BENDING.equation(domain="sigma_1 > 0 and sigma_2 <= sigma_1")
def psi(sigma_1: Stress, sigma_2: Stress) -> Ratio:
    """Stress ratio, of the smaller edge stress to the largest compression."""
    return sigma_2 / sigma_1


@BENDING.equation("Fig. 4.5", symbol="k", domain=_RATIOS, reading=_AISI)
def k_free(psi: Ratio) -> Ratio:
    """Buckling coefficient of an outstand with the largest compression at its free edge."""
    return 0.57 - 0.21 * psi + 0.07 * psi**2


@BENDING.equation("Fig. 4.5", symbol="k", domain=_RATIOS, reading=_AISI)
def k_supported(psi: Ratio) -> Ratio:
    """Buckling coefficient of an outstand with the largest compression at its supported edge."""
    if psi >= 0:
        return 0.578 / (psi + 0.34)
    return 1.70 - 5 * psi + 17.1 * psi**2


def _chart_bending(sides: str) -> None:
    def long(psi: Ratios, nu: Ratios) -> Ratios:
        plates = (Plate(sides=sides, psi=p, nu=v) for p, v in zip(psi, nu, strict=True))
        return coefficients(plates, np.full_like(nu, np.inf))

    first, second = (EDGE_WORDS[edge] for edge in sides)
    BENDING.computed("Fig. 4.4", method=RITZ, symbol="k_c", domain=f"{_RATIOS} and {POISSON}")(
        named(long, sides, f"Coefficient of a long plate, {first} at σ₁ and {second} at σ₂")
    )


for _sides in ("SS", "CC", "FS", "FC", "SF", "CF"):
    _chart_bending(_sides)
