"""What 8.7.7 leaves out under pressure: plate between stiffeners, web shear and twisting."""

from math import sqrt

from platebook._core.kinds import Area, Length, Mask, MomentPerLength, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.ec9._cases.layout import Layout
from platebook.ec9._clauses import c8_7_0_ratios, c8_7_7_series, c8_9_3_shear_buckling
from platebook.ec9._standard import EC9, PlateRigidity

LOCAL_EFFECTS = EC9.clause("8.7.7", "Other effects of the pressure")
_SWITCH = "Set added_criteria to no to leave it out."
_WALLS = ("beta_max", "beta_w", "beta_f")


@LOCAL_EFFECTS.equation(
    "plate",
    reading="Added by Platebook: the orthotropic plate misses a thin plate between strong "
    "stiffeners. So the most slender flat part under pressure is checked as a clamped strip. Its "
    "end moment q b²/12 must not exceed its plastic moment, which is reduced if the plate is "
    f"welded. In-plane stress is not included. {_SWITCH}",
)
def U_q_plate(q_Ed: Pressure, beta: Ratio, rho_w: Ratio, f_o: Stress, gamma_M1: Ratio) -> Ratio:
    """Bending of the plate between stiffeners."""
    return q_Ed * beta**2 / 12 / (rho_w * f_o / (4 * gamma_M1))


@LOCAL_EFFECTS.equation(
    "web",
    reading="Added by Platebook: the orthotropic plate has no webs. So the end shear of one pitch "
    "must not exceed the vertical resistance of its webs, which is reduced for local buckling or "
    f"softening. {_SWITCH}",
)
def U_q_web(
    q_Ed: Pressure,
    a: Length,
    L: Length,
    A_w: Area,
    h_w: Length,
    a_w: Length,
    rho_c_l: Ratio,
    rho_haz: Ratio,
    f_o: Stress,
    gamma_M1: Ratio,
) -> Ratio:
    """Shear in the webs at the supports."""
    return q_Ed * a * L / (min(rho_c_l, rho_haz) * A_w * h_w / a_w * f_o / (sqrt(3) * gamma_M1))


@LOCAL_EFFECTS.computed(
    method="H times the twist of the surface 8.137, at a corner, where it is largest.",
    domain="B_y >= 0 and H >= 0 and q_Ed >= 0",
)
def m_xy_Ed(
    q_Ed: Pressure, L: Length, b: Length, B_x: PlateRigidity, B_y: PlateRigidity, H: PlateRigidity
) -> MomentPerLength:
    """Twisting moment."""
    return c8_7_7_series.summed("m_xy", q_Ed, L, b, B_x, B_y, H)


@LOCAL_EFFECTS.equation(symbol="tau_t")
def shear_in_cell(
    m_xy_Ed: MomentPerLength,
    a: Length,
    h: Length,
    a_1: Length,
    a_2: Length,
    t_1: Length,
    t_2: Length,
    t_3: Length,
) -> Stress:
    """Shear stress in a cell that takes all the twisting of its pitch."""
    return 2 * m_xy_Ed * a / (h * (a_1 + a_2) * min(t_1, t_2, t_3))


@LOCAL_EFFECTS.equation(symbol="tau_t")
def shear_in_skins(m_xy_Ed: MomentPerLength, h: Length, t_skin: Length) -> Stress:
    """Shear stress in the thinner skin."""
    return m_xy_Ed / (h * t_skin)


@LOCAL_EFFECTS.equation(
    "twist",
    reading="Added by Platebook: the shear stress from the twisting moment at a corner is checked "
    "in cases 2, 4 and 6 of Table 8.9. Closed cells carry much of the pressure by twisting, and "
    f"8.7.7 checks only the bending that is left. {_SWITCH}",
)
def U_q_twist(tau_t: Stress, rho_c_l: Ratio, rho_haz: Ratio, f_o: Stress, gamma_M1: Ratio) -> Ratio:
    """Twisting of the cells."""
    return tau_t / (min(rho_c_l, rho_haz) * f_o / (sqrt(3) * gamma_M1))


def check_local_effects(sheet: Sheet, layout: Layout, as_beams: Mask) -> None:
    sheet.warn(
        "The series carries pressure across the cells, which bends them as frames. 8.7.7 does "
        "not check that. Choose beams to do without it.",
        ~as_beams & (layout.case == 5),
    )
    if not sheet.inputs["added_criteria"]:
        sheet.warn(
            "added_criteria is off: the plate between stiffeners, shear in the webs and twisting "
            "of cells are not checked under the pressure."
        )
        return
    sheet.heading(LOCAL_EFFECTS)
    pressed = "beta_max"
    # From below, the pressure meets the walls of a trough or plank.
    if layout.case in (2, 6) and sheet.inputs["pressure_side"] != "plate":
        pressed = "beta_q"
        c8_7_0_ratios.derive_greatest(
            sheet, pressed, "Slenderness of the widest loaded flat", _WALLS
        )
    sheet.concern("Plate")
    sheet.criterion(sheet.step(U_q_plate, beta=pressed))
    sheet.concern("Stiffener")
    with sheet.scope("w", layout.web.title):
        sheet.derive(c8_9_3_shear_buckling.lambdabar_l, c8_9_3_shear_buckling.rho_c_l)
    sheet.criterion(sheet.step(U_q_web, a_w=layout.web.flat, rho_c_l="rho_c_l_w"))
    if layout.case in (2, 4, 6):
        with sheet.where(~as_beams):
            _check_twisting(sheet, layout)
    sheet.concern("Panel")


def _check_twisting(sheet: Sheet, layout: Layout) -> None:
    sheet.derive(m_xy_Ed, shear_in_skins if layout.case == 4 else shear_in_cell)
    walls = ("beta_max",) if layout.case == 4 else _WALLS
    with sheet.scope("cell", "cell"):
        c8_7_0_ratios.derive_greatest(sheet, "beta", "Slenderness of the widest wall", walls)
        sheet.derive(c8_9_3_shear_buckling.lambdabar_l, c8_9_3_shear_buckling.rho_c_l)
    sheet.criterion(sheet.step(U_q_twist, rho_c_l="rho_c_l_cell"))
