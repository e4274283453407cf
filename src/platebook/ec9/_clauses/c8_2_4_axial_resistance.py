"""8.2.4: the axial resistances of the cross-section, in tension and compression."""

import numpy as np

from platebook._core.kinds import Area, Force, Mask, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.ec9._cases.layout import Layout
from platebook.ec9._clauses import c8_7_0_ratios
from platebook.ec9._clauses.c5_2_material import has_end_welds
from platebook.ec9._standard import UNCONFIRMED, borrowed, given

SECTION = borrowed("8.2.4", "Axial resistance of the cross-section", "6.2.3 and 6.2.4")


@SECTION.equation()
def N_o_Rd(A_eff: Area, f_o: Stress, gamma_M1: Ratio) -> Force:
    """Resistance to general yielding."""
    return A_eff * f_o / gamma_M1


@SECTION.equation(
    reading="This is taken as the section at a transverse weld. Every part of it is softened or, "
    f"in compression, reduced for local buckling. {UNCONFIRMED} Give your own N_u_Rd to replace it."
)
def N_u_Rd(A_u: Area, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Resistance at an end weld."""
    return A_u * f_u / gamma_M2


@SECTION.equation(
    reading="The holes are subtracted from the effective area, which is on the safe side."
)
def A_net(A_eff: Area, A_holes: Area) -> Area:
    """Net area."""
    return A_eff - A_holes


@SECTION.equation()
def A_u_t(rho_u_haz: Ratio, A: Area) -> Area:
    """Area in tension at an end weld."""
    return rho_u_haz * A


@SECTION.equation()
def A_net_t(A_t: Area, A_holes: Area) -> Area:
    """Net area in tension."""
    return max(0, A_t - A_holes)


@SECTION.equation(
    reading=f"The factor 0.9 is used in tension, and not in compression. {UNCONFIRMED} Give your "
    "own N_net_Rd to replace it."
)
def N_net_Rd(N_Ed: Force, A_net: Area, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Resistance at unfilled holes."""
    if N_Ed < 0:
        return 0.9 * A_net * f_u / gamma_M2
    return A_net * f_u / gamma_M2


TENSION = c8_7_0_ratios.register_force_ratio(SECTION)


def derive_net_area(sheet: Sheet) -> Mask:
    """Fail the cases whose holes leave nothing, and return the others."""
    sheet.heading(SECTION)
    with sheet.where(sheet["A_holes"] > 0):
        net = sheet.step(A_net)
    used_up = np.asarray(sheet["A_holes"] >= sheet["A_eff"])
    sheet.exhausted(used_up, net, "Section at holes", "The holes take the whole effective area.")
    return ~used_up


def derive_rupture_resistances(sheet: Sheet, layout: Layout, compressed: Mask) -> list[str]:
    """Nothing buckles in tension, so each has an area for either sign."""
    holes = sheet["A_holes"] > 0
    if holes.any() and not given(sheet, "N_net_Rd"):
        with sheet.where(holes & compressed):
            sheet.derive(N_net_Rd)
        with sheet.where(holes & ~compressed):
            sheet.step(N_net_Rd, A_net=sheet.step(A_net_t).symbol)
    if has_end_welds(sheet) and not given(sheet, "N_u_Rd"):
        with sheet.where(compressed):
            with layout.state("u", "at an end weld"):
                layout.derive_area()
            sheet.derive(N_u_Rd)
        with sheet.where(~compressed):
            sheet.step(N_u_Rd, A_u=sheet.step(A_u_t).symbol)
    return ["N_u_Rd"] if has_end_welds(sheet) or given(sheet, "N_u_Rd") else []
