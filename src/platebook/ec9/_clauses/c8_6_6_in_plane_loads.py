"""8.6.6, which 8.7.1(3) calls: in-plane loads together."""

from collections.abc import Mapping

import numpy as np

from platebook._core.kinds import Force, Mask, Ratio
from platebook._core.sheet import Sheet
from platebook.ec9._added.stress_with_pressure import check_with_pressure
from platebook.ec9._clauses import c8_7_0_ratios
from platebook.ec9._standard import UNCONFIRMED, borrowed, warn_unconfirmed

IN_PLANE = borrowed("8.6.6", "In-plane loads together", "6.5.6")


@IN_PLANE.equation(
    reading="The rule has no term for a transverse stress, so the ratio of that stress is added "
    "in full."
)
def U_sigma(U_N: Ratio, U_M: Ratio, U_y: Ratio) -> Ratio:
    """Sum of the ratios for normal stress."""
    return U_N + U_M + U_y


@IN_PLANE.equation(
    reading="Axial tension is added to the check for yielding under the moment. It neither helps "
    "nor adds to the column check of 8.117. Set tension_relief to no to add it there too."
)
def U_M_t(U_M_o: Ratio, U_M: Ratio, U_t: Ratio) -> Ratio:
    """Share that the moment adds to the tension."""
    return max(U_M_o, U_M - U_t)


@IN_PLANE.equation()
def U_tau(V_Ed: Force, V_Rd: Force) -> Ratio:
    """Share that high shear takes."""
    if abs(V_Ed) <= 0.5 * V_Rd:
        return 0
    return (2 * abs(V_Ed) / V_Rd - 1) ** 2


@IN_PLANE.equation(
    reading=f"8.7.1(3) refers to 8.8.6, which is taken to mean 8.6.6. {UNCONFIRMED} Set "
    "interaction to no to leave it out."
)
def U_in_plane(U_sigma: Ratio, U_tau: Ratio) -> Ratio:
    """In-plane loads together."""
    return U_sigma + U_tau


def check_together(sheet: Sheet, acting: Mapping[str, Mask]) -> None:
    """``acting`` has the cases in which each load acts, under N, M, y, V and q."""
    normal = sum(acting[load].astype(int) for load in "NMy")
    in_plane = np.asarray((normal > 1) | ((normal > 0) & acting["V"]))
    with_pressure = np.asarray((normal > 0) & acting["q"])
    if not sheet.inputs["interaction"]:
        text = "interaction is off: each load is checked alone, and their sum is left to you."
        sheet.warn(text, in_plane | with_pressure)
        return
    if not sheet.inputs["added_criteria"]:
        text = "added_criteria is off: normal stress is not checked together with bending."
        sheet.warn(text, with_pressure)
        with_pressure = np.asarray(False)
    cases = in_plane | with_pressure
    # A load without any resistance has failed already, and has no ratio to add.
    for load, ratio in (("M", "U_M"), ("y", "U_y"), ("V", "U_V_o")):
        if acting[load].any():
            cases = cases & ~(acting[load] & np.isinf(sheet[ratio]))
    if not cases.any():
        return
    with sheet.where(cases):
        _derive_sums(sheet, acting)
        with sheet.where(in_plane):
            sheet.criterion(sheet.step(U_in_plane))
            warn_unconfirmed(
                sheet, "in-plane loads together", 'To leave it out, give interaction="no".'
            )
        if with_pressure.any():
            with sheet.where(with_pressure):
                check_with_pressure(sheet)


def _derive_sums(sheet: Sheet, acting: Mapping[str, Mask]) -> None:
    sheet.heading(IN_PLANE)
    for load, symbol, meaning in (
        ("M", "U_M", "No in-plane moment"),
        ("y", "U_y", "No transverse stress"),
        ("V", "U_tau", "No shear"),
    ):
        with sheet.where(~acting[load]):
            sheet.step(c8_7_0_ratios.absent, symbol, meaning)
    stretched_and_bent = (sheet["N_Ed"] < 0) & acting["M"] & sheet.inputs["tension_relief"]
    with sheet.where(~stretched_and_bent):
        sheet.step(U_sigma, U_N="U_N_max")
    if stretched_and_bent.any():
        with sheet.where(stretched_and_bent):
            sheet.step(U_sigma, U_N="U_t", U_M=sheet.step(U_M_t).symbol)
    if acting["V"].any():
        with sheet.where(acting["V"]):
            sheet.derive(U_tau)
