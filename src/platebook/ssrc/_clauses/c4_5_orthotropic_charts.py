"""4.5, its charts. Stretched by (D₂/D₁)^¼, an orthotropic plate bends like an isotropic one.

Fig. 4.35, Fig. 4.36, Fig. 4.37 and Fig. 4.39.
"""

import numpy as np

from platebook._core.kinds import Floats
from platebook._mechanics.plate_modes import Plate, strip
from platebook.ssrc._clauses.c4_5_orthotropic import BIAXIAL, COMPRESSION, SHEAR
from platebook.ssrc._numerics.ritz import RITZ, Ratios, coefficients

_SPRINGS = "0 <= epsilon <= 1e9"
_CLAMPED = "ε = 10⁶ stands for clamped edges."
_LINE = "The straight line that f₁ approaches for large s: theory, not read from the figure."
_FAR = 1000.0
_LENGTHS = "alpha >= 0.05"
_SHEARED = f"{_LENGTHS} and 0 <= theta <= 3"


def _f_1(epsilon: Floats, s: Floats) -> Floats:
    k = [strip(Plate(spring=e), x**0.5).k for e, x in zip(epsilon, s, strict=True)]
    return np.array(k) - 2 - 1 / s


def _slope(epsilon: Floats) -> Floats:
    far = np.full_like(epsilon, _FAR)
    return (_f_1(epsilon, 2 * far) - _f_1(epsilon, far)) / _FAR


@COMPRESSION.computed(
    "Fig. 4.35", method=RITZ, valid=_CLAMPED, domain=f"{_SPRINGS} and 0.001 <= s <= 1e6"
)
def f_1(epsilon: Ratios, s: Ratios) -> Ratios:
    """Share of the transverse stiffness and the edge restraint in 4.62."""
    return _f_1(epsilon, s)


@COMPRESSION.computed("Fig. 4.36", method=_LINE, valid=_CLAMPED, domain=_SPRINGS)
def f_2(epsilon: Ratios) -> Ratios:
    """Constant term of 4.63."""
    intercept = _f_1(epsilon, np.full_like(epsilon, _FAR)) - _slope(epsilon) * _FAR
    return np.abs(np.round(intercept, 6))  # without round-off, so that ε = 0 gives 0


@COMPRESSION.computed("Fig. 4.36", method=_LINE, valid=_CLAMPED, domain=_SPRINGS)
def f_3(epsilon: Ratios) -> Ratios:
    """Factor on the transverse stiffness in 4.63."""
    return np.round(_slope(epsilon), 9)


@BIAXIAL.computed("Fig. 4.37", method=RITZ, symbol="k", domain=_LENGTHS)
def k_a(alpha: Ratios) -> Ratios:
    """Curve (a) at the reduced aspect ratio: all edges simply supported."""
    return coefficients(Plate(), alpha)


@BIAXIAL.computed("Fig. 4.37", method=RITZ, symbol="k", domain=_LENGTHS)
def k_b(alpha: Ratios) -> Ratios:
    """Curve (b) at the reduced aspect ratio: loaded edges clamped."""
    return coefficients(Plate(ends="CC"), alpha)


@COMPRESSION.computed("Fig. 4.37", method=RITZ, symbol="k", domain=_LENGTHS)
def k_c(alpha: Ratios) -> Ratios:
    """Curve (c) at the reduced aspect ratio: unloaded edges clamped."""
    return coefficients(Plate(sides="CC"), alpha)


@COMPRESSION.computed("Fig. 4.37", method=RITZ, symbol="k", domain=_LENGTHS)
def k_d(alpha: Ratios) -> Ratios:
    """Curve (d) at the reduced aspect ratio: all edges clamped."""
    return coefficients(Plate(ends="CC", sides="CC"), alpha)


def _sheared(ends: str, sides: str, alpha: Floats, theta: Floats) -> Floats:
    return coefficients((Plate(ends, sides, sigma_x=0, tau=1, twist=x) for x in theta), alpha)


@SHEAR.computed("Fig. 4.39", method=RITZ, symbol="k_s", domain=_SHEARED)
def k_sa(alpha: Ratios, theta: Ratios) -> Ratios:
    """Chart (a) at the reduced aspect ratio: all edges simply supported."""
    return _sheared("SS", "SS", alpha, theta)


@SHEAR.computed("Fig. 4.39", method=RITZ, symbol="k_s", domain=_SHEARED)
def k_sb(alpha: Ratios, theta: Ratios) -> Ratios:
    """Chart (b) at the reduced aspect ratio: the edges x = 0 and a clamped."""
    return _sheared("CC", "SS", alpha, theta)


@SHEAR.computed("Fig. 4.39", method=RITZ, symbol="k_s", domain=_SHEARED)
def k_sc(alpha: Ratios, theta: Ratios) -> Ratios:
    """Chart (c) at the reduced aspect ratio: all edges clamped."""
    return _sheared("CC", "CC", alpha, theta)
