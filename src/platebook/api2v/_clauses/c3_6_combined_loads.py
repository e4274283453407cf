"""3.6: in-plane stresses of either sign, with pressure. C is compression and T tension, x first.

Equations 3.6-1 to 3.6-4 and 3.6-6 to 3.6-9.
"""

from dataclasses import dataclass
from math import inf, sqrt

import numpy as np

from platebook._core.kinds import Length, Mask, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import (
    c3_4_lateral_pressure,
    c3_5_biaxial_compression,
    c3_6_eq5_yield_cap,
)
from platebook.api2v._clauses.c2_5_safety import Interaction
from platebook.api2v._clauses.c3_6_eq5_yield_cap import SERVICE, ULTIMATE

_TENSION_HELPS = (
    "Tension raises the shear strength in this formula. Yield and pressure are checked separately."
)
_NO_SET = "Where no permanent set is allowed."


@SERVICE.equation()
def p_s(F_y: Stress, t: Length, b: Length, alpha: Ratio) -> Pressure:
    """Collapse pressure without permanent set."""
    return F_y * (t / b) ** 2 * (6 / sqrt(alpha))


@SERVICE.equation("3.6-1", symbol="Phi", valid=_NO_SET)
def Phi_CCs(
    f_x: Stress, f_y: Stress, f_xy: Stress, p: Pressure,
    f_xsp: Stress, f_ysp: Stress, f_xysp: Stress, p_s: Pressure,
) -> Ratio:  # fmt: skip
    """Interaction value, compression in x and y."""
    return (f_x / f_xsp) ** 2 + (f_y / f_ysp) ** 2 + (f_xy / f_xysp) ** 2 + p / p_s


@SERVICE.equation("3.6-2", symbol="Phi", valid=_NO_SET)
def Phi_TCs(
    f_xa: Stress, f_y: Stress, f_xy: Stress, p: Pressure,
    F_y: Stress, f_ysp: Stress, f_xysp: Stress, p_s: Pressure,
) -> Ratio:  # fmt: skip
    """Interaction value, tension in x and compression in y."""
    return (f_xa / F_y) ** 2 + (f_y / f_ysp) ** 2 + (f_xy / f_xysp) ** 2 + p / p_s


@SERVICE.equation("3.6-3", symbol="Phi", reading=_TENSION_HELPS, valid=_NO_SET)
def Phi_TTs(f_x: Stress, f_y: Stress, f_xy: Stress, F_y: Stress, f_xysp: Stress) -> Ratio:
    """Interaction value, tension in x and y."""
    return -sqrt((f_x / F_y) ** 2 + (f_y / F_y) ** 2) + f_xy / f_xysp


@SERVICE.equation("3.6-4", symbol="Phi", valid=_NO_SET)
def Phi_CTs(
    f_x: Stress, f_xy: Stress, p: Pressure, f_xsp: Stress, f_xysp: Stress, p_s: Pressure
) -> Ratio:
    """Interaction value, compression in x and tension in y."""
    return (f_x / f_xsp) ** 2 + (f_xy / f_xysp) ** 2 + p / p_s


@ULTIMATE.equation()
def sigma_xu(F_y: Stress, f_xu: Stress, Q: Ratio) -> Stress:
    """Ultimate stress of the long plate, reduced by pressure."""
    return F_y * (f_xu / F_y) ** (0.8 * Q**2 + 0.84 * Q + 1)


@ULTIMATE.equation()
def sigma_yu(F_y: Stress, f_yu: Stress, Q: Ratio) -> Stress:
    """Ultimate stress of the wide plate, reduced by pressure."""
    return F_y * (f_yu / F_y) ** (0.8 * Q**2 + 0.84 * Q + 1)


@ULTIMATE.equation("3.6-6", symbol="Phi")
def Phi_CCu(
    f_x: Stress, f_y: Stress, f_xy: Stress, sigma_xu: Stress, sigma_yu: Stress, f_xyu: Stress
) -> Ratio:
    """Interaction value, compression in x and y."""
    if min(sigma_xu, sigma_yu) > 0:
        return sqrt((f_x / sigma_xu) ** 2 + (f_y / sigma_yu) ** 2) + (f_xy / f_xyu) ** 2
    return inf


@ULTIMATE.equation("3.6-7", symbol="Phi")
def Phi_TCu(
    f_xa: Stress, f_y: Stress, f_xy: Stress, p: Pressure,
    F_y: Stress, f_yu: Stress, f_xyu: Stress, p_u: Pressure,
) -> Ratio:  # fmt: skip
    """Interaction value, tension in x and compression in y."""
    return (f_xa / F_y) ** 2 + (f_y / f_yu) ** 2 + (f_xy / f_xyu) ** 2 + p / p_u


@ULTIMATE.equation("3.6-8", symbol="Phi", reading=_TENSION_HELPS)
def Phi_TTu(f_x: Stress, f_y: Stress, f_xy: Stress, F_y: Stress, f_xyu: Stress) -> Ratio:
    """Interaction value, tension in x and y."""
    return -sqrt((f_x / F_y) ** 2 + (f_y / F_y) ** 2) + f_xy / f_xyu


@ULTIMATE.equation("3.6-9", symbol="Phi")
def Phi_CTu(
    f_x: Stress, f_xy: Stress, p: Pressure, f_xu: Stress, f_xyu: Stress, p_u: Pressure
) -> Ratio:
    """Interaction value, compression in x and tension in y."""
    return (f_x / f_xu) ** 2 + (f_xy / f_xyu) ** 2 + p / p_u


@dataclass(frozen=True)
class _Quadrant:
    title: str
    serviceability: Interaction
    ultimate: Interaction


_CC = _Quadrant(
    "Compression x and y",
    Interaction("CCs", "f_x f_y f_xy p", Phi_CCs),
    Interaction("CCu", "f_x f_y f_xy p", c3_6_eq5_yield_cap.Q, sigma_xu, sigma_yu, Phi_CCu),
)
_TC = _Quadrant(
    "Tension x, compression y",
    Interaction("TCs", "f_xa f_y f_xy p", Phi_TCs),
    Interaction("TCu", "f_xa f_y f_xy p", Phi_TCu),
)
_TT = _Quadrant(
    "Tension x and y",
    Interaction("TTs", "f_x f_y f_xy", Phi_TTs),
    Interaction("TTu", "f_x f_y f_xy", Phi_TTu),
)
_CT = _Quadrant(
    "Compression x, tension y",
    Interaction("CTs", "f_x f_xy p", Phi_CTs),
    Interaction("CTu", "f_x f_xy p", Phi_CTu),
)


def check_combined(sheet: Sheet) -> None:
    """For two loads or more, of which one is a pressure or a tension. The rest is in 3.5."""
    loaded = [(sheet[f"f_{axis}1"] != 0) | (sheet[f"f_{axis}2"] != 0) for axis in "xy"]
    pressure, tension = sheet["p"] > 0, (sheet["f_xa"] < 0) | (sheet["f_ya"] < 0)
    together = c3_5_biaxial_compression.acting_together(*loaded, sheet["f_xy"] > 0, pressure)
    with sheet.where(together & (pressure | tension)):
        sheet.note(
            "The formulas of 3.6 do not join at the axes. Where a stress is zero, the quadrants on "
            "both sides are checked."
        )
        quadrants = _quadrants(sheet)
        sheet.heading(SERVICE)
        c3_6_eq5_yield_cap.derive_bending_ratio(sheet)
        with sheet.where(~c3_4_lateral_pressure.set_allowed(sheet)):
            sheet.derive(p_s)
            # Without tension, 3.6-2 and 3.6-4 would only repeat 3.6-1.
            repeats = quadrants[_CC] & ~tension
            for quadrant, inside in quadrants.items():
                with sheet.where(inside & (~repeats | (quadrant is _CC))):
                    quadrant.serviceability.check(sheet, f"{quadrant.title}, serviceability")
            c3_6_eq5_yield_cap.check_serviceability(sheet)

        sheet.heading(ULTIMATE)
        sheet.step(c3_5_biaxial_compression.f_ec, "f_ecp")
        for quadrant, inside in quadrants.items():
            with sheet.where(inside):
                quadrant.ultimate.check(sheet, f"{quadrant.title}, ultimate", buckling="f_ecp")
        c3_6_eq5_yield_cap.check_ultimate(sheet)


def _quadrants(sheet: Sheet) -> dict[_Quadrant, Mask]:
    """Under in-plane bending an axis can be in tension by its mean and compressed at one edge."""
    f_x, f_y, f_xa, f_ya = (sheet[symbol] for symbol in ("f_x", "f_y", "f_xa", "f_ya"))
    inside = {
        _CC: (f_x >= 0) & (f_y >= 0) & (sheet["p"] > 0),
        _TC: (f_xa <= 0) & (f_y >= 0),
        _TT: (f_x <= 0) & (f_y <= 0) & (sheet["f_xy"] > 0),
        _CT: (f_x >= 0) & (f_ya <= 0),
    }
    return {quadrant: np.asarray(cases) for quadrant, cases in inside.items()}
