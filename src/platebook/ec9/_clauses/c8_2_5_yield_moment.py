"""8.2.5: the yield moment of the whole width, for bending in its plane."""

from platebook._core.kinds import Area, Inertia, Length, Moment, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.ec9._cases.layout import Layout
from platebook.ec9._clauses import c8_7_0_ratios
from platebook.ec9._clauses.c5_2_material import has_end_welds
from platebook.ec9._standard import borrowed

SECTION = borrowed("8.2.5", "Yield moment", "6.2.5")


@SECTION.equation(
    reading="The elastic modulus of the effective section is used for α W_el, with every part "
    "under uniform compression. No credit is taken for plasticity in class 2. Give your own M_Rd "
    "to replace it."
)
def M_o_Rd(I_eff: Inertia, y_max: Length, f_o: Stress, gamma_M1: Ratio) -> Moment:
    """Resistance to general yielding."""
    return I_eff / y_max * (f_o / gamma_M1)


@SECTION.equation()
def M_u_Rd(I_u: Inertia, y_max: Length, f_u: Stress, gamma_M2: Ratio) -> Moment:
    """Resistance at an end weld."""
    return I_u / y_max * (f_u / gamma_M2)


@SECTION.equation(
    reading="All holes are placed at the edge that is farther from the neutral axis, which is on "
    "the safe side. Large holes cannot all lie there. So the last tenth of the modulus falls "
    "more slowly, and reaches 0 when the holes take the whole plate."
)
def M_net_Rd(I_eff: Inertia, A_holes: Area, y_max: Length, f_u: Stress, gamma_M2: Ratio) -> Moment:
    """Resistance at unfilled holes."""
    if A_holes * y_max**2 >= 3 * I_eff:
        return 0
    if A_holes * y_max**2 > 0.9 * I_eff:
        return (
            0.1 * ((3 - A_holes * y_max**2 / I_eff) / 2.1) ** 3 * I_eff / y_max * (f_u / gamma_M2)
        )
    return (I_eff / y_max - A_holes * y_max) * (f_u / gamma_M2)


@SECTION.equation(symbol="M_Rd")
def lesser_moment(M_1: Moment, M_2: Moment) -> Moment:
    """The lesser resistance."""
    return min(M_1, M_2)


@SECTION.equation(symbol="M_Rd")
def least_moment(M_1: Moment, M_2: Moment, M_3: Moment) -> Moment:
    """The least resistance."""
    return min(M_1, M_2, M_3)


def derive_yield_moment(sheet: Sheet, layout: Layout) -> None:
    resistances = ["M_o_Rd"]
    if has_end_welds(sheet):
        with layout.state("u", "at an end weld"):
            layout.derive_in_plane_inertia()
    sheet.heading(SECTION)
    effective = {"I_eff": "I_z_eff", "y_max": "y_max_eff"}
    sheet.step(M_o_Rd, **effective)
    if has_end_welds(sheet):
        sheet.step(M_u_Rd, I_u="I_z_u", y_max="y_max_u")
        resistances.append("M_u_Rd")
    if (holes := c8_7_0_ratios.has_holes(sheet)).any():
        with sheet.where(holes):
            sheet.step(M_net_Rd, **effective)
    least = (lesser_moment, least_moment)
    c8_7_0_ratios.derive_least(sheet, least, "M_Rd", "Yield moment", resistances, "M_net_Rd")
