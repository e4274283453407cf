"""8.7.4: forces that vary along the span, and their value where the column check is made."""

import numpy as np

from platebook._core.kinds import Force, Length, Moment, Ratio
from platebook._core.sheet import Sheet
from platebook.ec9._cases.layout import Layout
from platebook.ec9._clauses.c8_7_1_forces import is_bent
from platebook.ec9._standard import EC9, PlateRigidity

GRADIENT = EC9.clause("8.7.4", "Longitudinal stress gradient")


@GRADIENT.equation(
    symbol="l_w",
    reading="8.116 is for open stiffeners. This is the half-wavelength that goes with 8.118 and "
    "8.119, and equals 8.116 where both apply.",
)
def l_w_orthotropic(L: Length, b: Length, B_x: PlateRigidity, B_y: PlateRigidity) -> Length:
    """Half-wavelength."""
    if L / b * (B_y / B_x) ** 0.25 < 1:
        return L
    return b * (B_x / B_y) ** 0.25


@GRADIENT.equation(
    reading="A half-wave cannot be longer than the panel, so l_w is limited to L.",
    valid="Plates with several stiffeners or corrugations.",
)
def x_w(l_w: Length, L: Length) -> Length:
    """From the more heavily loaded end to the section of the column check."""
    return 0.4 * min(l_w, L)


@GRADIENT.equation(
    symbol="x_w",
    reading="The printed distance is used, but the section must lie within the span.",
    valid="Plates with several stiffeners or corrugations.",
)
def x_w_printed(l_w: Length, L: Length) -> Length:
    """From the more heavily loaded end to the section of the column check."""
    return min(0.4 * l_w, L)


@GRADIENT.equation()
def N_w_Ed(N_Ed: Force, psi_N: Ratio, x_w: Length, L: Length) -> Force:
    """Axial force at that section."""
    return N_Ed * (1 - (1 - psi_N) * x_w / L)


@GRADIENT.equation()
def M_w_Ed(M_Ed: Moment, psi_M: Ratio, x_w: Length, L: Length) -> Moment:
    """In-plane moment at that section."""
    return M_Ed * (1 - (1 - psi_M) * x_w / L)


def derive_forces_for_column_check(sheet: Sheet, layout: Layout, orthotropic: np.ndarray) -> None:
    """N_w_Ed and M_w_Ed. ``orthotropic`` are the cases that have no l_w from 8.116."""
    varies = {
        "N": (sheet["psi_N"] < 1) & (sheet["N_Ed"] > 0),
        "M": (sheet["psi_M"] < 1) & is_bent(sheet),
    }
    sheet.let(N_w_Ed="N_Ed")
    if is_bent(sheet).any():
        sheet.let(M_w_Ed="M_Ed")
    either = varies["N"] | varies["M"]
    sheet.note(
        "8.7.4 is for three or more stiffeners, so the forces at the more heavily loaded end are "
        "taken along the whole span.",
        either & ~layout.multi_stiffened,
    )
    if not (either & layout.multi_stiffened).any():
        return
    sheet.heading(GRADIENT)
    with sheet.where(either & layout.multi_stiffened):
        with sheet.where(orthotropic):
            sheet.derive(l_w_orthotropic)
        sheet.derive(x_w if sheet.inputs["cap_l_w"] else x_w_printed)
        for force, equation in (("N", N_w_Ed), ("M", M_w_Ed)):
            if varies[force].any():
                with sheet.where(varies[force]):
                    sheet.derive(equation)
