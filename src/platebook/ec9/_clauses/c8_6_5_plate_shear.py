"""8.6.5: yielding and buckling of a flat plate in shear."""

from math import sqrt

from platebook._core.kinds import Area, Force, Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.ec9._standard import UNCONFIRMED, borrowed, warn_unconfirmed

PLATE = borrowed("8.6.5", "Shear of a flat plate", "6.5.5")


@PLATE.equation(symbol="k_tau")
def k_tau_plate(L: Length, b: Length) -> Ratio:
    """Shear buckling coefficient of the plate without stiffeners."""
    if L >= b:
        return 5.34 + 4 * (b / L) ** 2
    return 4 + 5.34 * (b / L) ** 2


@PLATE.equation(symbol="rho_c_g", reading=f"{UNCONFIRMED} Give your own rho_c_g to replace it.")
def v_1(k_tau: Ratio, epsilon: Ratio, t: Length, b: Length) -> Ratio:
    """Reduction for shear buckling of the plate without stiffeners."""
    return min(1, 17 * epsilon * t / b * sqrt(k_tau), 430 * k_tau * (epsilon * t / b) ** 2)


@PLATE.equation(
    reading=f"A weld along or across the panel softens a whole section in shear. {UNCONFIRMED} "
    "Give your own V_o_Rd to replace it."
)
def V_o_Rd(
    rho_haz: Ratio, b: Length, t_sum: Length, A_holes: Area, f_o: Stress, gamma_M1: Ratio
) -> Force:
    """Shear force at yield."""
    if A_holes >= b * t_sum:
        return 0
    return rho_haz * (b * t_sum - A_holes) * f_o / (sqrt(3) * gamma_M1)


def derive_buckling_without_stiffeners(sheet: Sheet) -> None:
    sheet.heading(PLATE)
    sheet.derive(k_tau_plate, v_1)
    sheet.note("8.7.5 is for three or more stiffeners, so in shear the stiffeners are left out.")
    warn_unconfirmed(sheet, "shear buckling of a flat plate", "rho_c_g replaces it.")
