"""8.7.8.2: stressed skin design, for shear with out-of-plane load.

Equation 8.138.
"""

from math import sqrt

import numpy as np

from platebook._core.kinds import Force, Mask, Ratio
from platebook._core.sheet import Sheet
from platebook.ec9._standard import EC9, given

SKIN = EC9.clause("8.7.8.2", "Stressed skin design")
_SKIN_WAIVER = 0.32


@SKIN.equation(
    reading="8.139, which defines η_m, is not covered. The sum of both bending ratios is used, "
    "because no usual way to combine them gives more. Give your own eta_m to replace it."
)
def eta_m(U_m_x: Ratio, U_m_y: Ratio) -> Ratio:
    """Bending ratio."""
    return U_m_x + U_m_y


@SKIN.equation(symbol="U_m")
def own_bending_ratio(eta_m: Ratio) -> Ratio:
    """Your own bending ratio."""
    return eta_m


@SKIN.equation(
    "8.138",
    valid="The frame carries all axial stress. Needed where both V_Ed/V_Rd and η_m exceed 0.32.",
)
def U(V_Ed: Force, V_Rd: Force, eta_m: Ratio) -> Ratio:
    """Shear with out-of-plane bending."""
    return sqrt(0.9 * (V_Ed / V_Rd) ** 2 + 0.9 * eta_m**2)


def check_stressed_skin(sheet: Sheet, sheared: Mask) -> None:
    """For the cases with out-of-plane load."""
    sheet.heading(SKIN)
    if given(sheet, "eta_m"):
        with sheet.added():
            sheet.criterion(sheet.step(own_bending_ratio), number="bending")
        sheet.warn(
            "Your eta_m is below one of the two bending ratios, which can hide 8.138.",
            sheared & (sheet["eta_m"] < 0.99 * np.maximum(sheet["U_m_x"], sheet["U_m_y"])),
        )
    if not sheared.any():
        return
    with sheet.where(sheared & (sheet["V_Rd"] > 0)):
        if not given(sheet, "eta_m"):
            sheet.derive(eta_m)
        sheet.note(
            "8.7.8.2(1): a stressed skin carries shear. If you leave out its axial stresses, "
            "design the framing for them."
        )
        needed = (abs(sheet["V_Ed"]) > _SKIN_WAIVER * sheet["V_Rd"]) & (
            sheet["eta_m"] > _SKIN_WAIVER
        )
        sheet.note("8.7.8.2(2): shear or bending is within 0.32, so they do not interact.", ~needed)
        with sheet.where(needed):
            sheet.criterion(sheet.step(U))
            sheet.warn(
                "8.139 is not covered, so η_m is the sum of both ratios. eta_m replaces it.",
                not given(sheet, "eta_m"),
            )
