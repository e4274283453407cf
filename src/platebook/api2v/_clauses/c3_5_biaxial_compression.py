"""3.5: biaxial compression, with or without edge shear. Equations 3.5-1 and 3.5-2."""

from math import exp, inf, sqrt

import numpy as np

from platebook._core.kinds import Mask, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses.c2_5_safety import Interaction
from platebook.api2v._numerics import ROUND_OFF
from platebook.api2v._standard import API

SERVICE = API.clause("3.5.2", "Biaxial compression and shear, serviceability")
ULTIMATE = API.clause("3.5.3", "Biaxial compression and shear, ultimate")
_COMPRESSION = "f_x >= 0 and f_y >= 0 and f_xy >= 0"
_BETWEEN = (
    "For 1 < α < 3, A and η̄ are interpolated, as the main text says. The commentary "
    "interpolates the strength instead. For α ≥ 3 it also squares the first term, which allows "
    "more load and is not used. Set interpolate_A to no to check the interpolated strength too."
)


@SERVICE.equation()
def c(alpha: Ratio) -> Ratio:
    """Exponent."""
    return 2 - 1 / alpha


@SERVICE.equation(
    "3.5-1",
    symbol="Phi",
    domain=_COMPRESSION,
    reading="This equation is used in the plastic range too, because its last term allows for "
    "yield.",
    valid="Axial compression without in-plane bending, and α ≥ 1.",
)
def Phi_elastic(
    f_x: Stress, f_y: Stress, f_xy: Stress, f_xse: Stress, f_yse: Stress, f_xyse: Stress,
    c: Ratio, F_y: Stress,
) -> Ratio:  # fmt: skip
    """Interaction value."""
    return ((f_x / f_xse) ** c + (f_y / f_yse) ** c + (f_xy / f_xyse) ** c) ** (2 / c) + (
        f_x**2 + f_y**2 - f_x * f_y + 3 * f_xy**2
    ) / F_y**2


@ULTIMATE.equation(symbol="A_x", reading=_BETWEEN)
def A(alpha: Ratio) -> Ratio:
    """Exponent A."""
    if alpha >= 3:
        return 1
    return 2 - (alpha - 1) / 2


@ULTIMATE.equation(reading=_BETWEEN)
def etabar(alpha: Ratio, beta: Ratio) -> Ratio:
    """Interaction coefficient."""
    if alpha >= 3:
        return 0.25
    return (3 - alpha) / 2 * (3.2 * exp(-0.35 * beta) - 2) + (alpha - 1) / 2 * 0.25


@ULTIMATE.equation(
    "3.5-2",
    symbol="Phi",
    domain=_COMPRESSION,
    valid="Axial compression without in-plane bending, and α ≥ 1.",
)
def Phi_ultimate(
    f_x: Stress, f_y: Stress, f_xy: Stress, f_xu: Stress, f_yu: Stress, f_xyu: Stress,
    A_x: Ratio, etabar: Ratio,
) -> Ratio:  # fmt: skip
    """Interaction value."""
    return (
        (f_x / f_xu) ** A_x
        - etabar * (f_x / f_xu) * (f_y / f_yu)
        + (f_y / f_yu) ** 2
        + (f_xy / f_xyu) ** 2
    )


@ULTIMATE.equation()
def R_square(
    f_y: Stress, f_xy: Stress, f_yu: Stress, f_xyu: Stress, beta: Ratio
) -> Ratio:  # fmt: skip
    """Share of f_xu that 3.5-2 leaves for α = 1."""
    return (1.6 * exp(-0.35 * beta) - 1) * (f_y / f_yu) + sqrt(
        max(
            ((1.6 * exp(-0.35 * beta) - 1) * (f_y / f_yu)) ** 2
            + 1
            - (f_y / f_yu) ** 2
            - (f_xy / f_xyu) ** 2,
            0,
        )
    )


@ULTIMATE.equation()
def R_long(f_y: Stress, f_xy: Stress, f_yu: Stress, f_xyu: Stress) -> Ratio:
    """Share of f_xu that 3.5-2 leaves for α = 3."""
    if (f_y / f_yu) ** 2 + (f_xy / f_xyu) ** 2 < 1:
        return (1 - (f_y / f_yu) ** 2 - (f_xy / f_xyu) ** 2) / (1 - 0.25 * (f_y / f_yu))
    return 0


@ULTIMATE.equation("3.5-2", symbol="Phi", reading=_BETWEEN, valid="1 < α < 3.")
def Phi_between(f_x: Stress, f_xu: Stress, alpha: Ratio, R_square: Ratio, R_long: Ratio) -> Ratio:
    """Interaction value, with the strength interpolated."""
    if R_long > 0:
        return f_x / f_xu / ((3 - alpha) / 2 * R_square + (alpha - 1) / 2 * R_long)
    return inf


@ULTIMATE.equation(
    reading="Under combined loads, ψ follows from this stress at the limit state. Tension and "
    "pressure are left out of it, because they would lower ψ. Set combined_psi to no for ψ = "
    "1.2."
)
def f_ec(f_x: Stress, f_y: Stress, f_xy: Stress) -> Stress:
    """Von Mises stress of the loads that cause buckling."""
    if f_x > 0 and f_y > 0:
        return sqrt(f_x**2 - f_x * f_y + f_y**2 + 3 * f_xy**2)
    if f_x > 0 or f_y > 0:
        return sqrt(max(f_x, f_y) ** 2 + 3 * f_xy**2)
    return sqrt(3) * f_xy


_SERVICEABILITY = Interaction("Bs", "f_x f_y f_xy", Phi_elastic)
_STRENGTH = Interaction("Bu", "f_x f_y f_xy", Phi_ultimate)
_BETWEEN_STRENGTHS = Interaction("Bi", "f_x f_y f_xy", R_square, R_long, Phi_between)


def acting_together(*loads: Mask) -> Mask:
    return np.asarray(sum(np.asarray(load, int) for load in loads) >= 2)


def check_biaxial(sheet: Sheet) -> None:
    f_x, f_y, f_xy = (sheet[symbol] for symbol in ("f_x", "f_y", "f_xy"))
    with sheet.where((f_x >= 0) & (f_y >= 0) & acting_together(f_x > 0, f_y > 0, f_xy > 0)):
        sheet.heading(SERVICE)
        sheet.derive(c)
        _SERVICEABILITY.check(sheet, "Biaxial and shear, serviceability")
        sheet.heading(ULTIMATE)
        sheet.derive(A, etabar, f_ec)
        _STRENGTH.check(sheet, "Biaxial and shear, ultimate", buckling="f_ec")
        if not sheet.inputs["interpolate_A"]:
            with sheet.where((sheet["alpha"] > 1 + ROUND_OFF) & (sheet["alpha"] < 3) & (f_x > 0)):
                title = "Biaxial and shear, interpolated strength"
                _BETWEEN_STRENGTHS.check(sheet, title, buckling="f_ec")
