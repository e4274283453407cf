"""8.7.7: out-of-plane loading.

Equations 8.133 to 8.137.
"""

import numpy as np

from platebook._core.kinds import Length, Mask, Modulus, MomentPerLength, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.ec9._added import local_effects
from platebook.ec9._cases.layout import Layout
from platebook.ec9._clauses import c8_2_5_moduli, c8_3_1_column_curve, c8_7_0_ratios, c8_7_7_series
from platebook.ec9._standard import EC9, PlateRigidity, derive_unless_given, given

MOMENTS = EC9.clause("8.7.7.2", "Moments and deflection under uniform pressure")
RESISTANCE = EC9.clause("8.7.7.1", "Out-of-plane bending")
_SERIES = {
    "method": "The double series for a simply supported plate, summed to convergence, at the point "
    "where it is largest. That is not always the centre.",
    "domain": "B_y >= 0 and H >= 0 and q_Ed >= 0",
}
_NO_POISSON = "The printed series is used. It leaves out the moment that Poisson's ratio would add."


@MOMENTS.computed(
    "8.135", reading=_NO_POISSON, **_SERIES, valid="A simply supported plate under uniform load."
)
def m_x_Ed(
    q_Ed: Pressure, L: Length, b: Length, B_x: PlateRigidity, B_y: PlateRigidity, H: PlateRigidity
) -> MomentPerLength:
    """Moment along the stiffeners."""
    return c8_7_7_series.summed("m_x", q_Ed, L, b, B_x, B_y, H)


@MOMENTS.computed(
    "8.136", reading=_NO_POISSON, **_SERIES, valid="A simply supported plate under uniform load."
)
def m_y_Ed(
    q_Ed: Pressure, L: Length, b: Length, B_x: PlateRigidity, B_y: PlateRigidity, H: PlateRigidity
) -> MomentPerLength:
    """Moment across the stiffeners."""
    return c8_7_7_series.summed("m_y", q_Ed, L, b, B_x, B_y, H)


@MOMENTS.computed("8.137", **_SERIES, valid="A simply supported plate under uniform load.")
def w(
    q_Ed: Pressure, L: Length, b: Length, B_x: PlateRigidity, B_y: PlateRigidity, H: PlateRigidity
) -> Length:
    """Deflection of the gross section under the design pressure."""
    return c8_7_7_series.summed("w", q_Ed, L, b, B_x, B_y, H)


@MOMENTS.equation(
    symbol="m_x_Ed",
    reading="The stiffeners act as beams (note 1). One or two stiffeners always do, because they "
    "do not make an orthotropic plate. Set beams to yes to treat three or more as beams too.",
    valid="Cases 1 and 3 of Table 8.9.",
)
def m_x_beam(q_Ed: Pressure, L: Length) -> MomentPerLength:
    """Moment along the stiffeners."""
    return q_Ed * L**2 / 8


@MOMENTS.equation(symbol="m_y_Ed")
def m_y_beam() -> MomentPerLength:
    """Beams need no moment across the stiffeners."""
    return 0


@MOMENTS.equation(symbol="w")
def w_beam(q_Ed: Pressure, L: Length, B_x: PlateRigidity) -> Length:
    """Deflection of the gross section under the design pressure."""
    return 5 * q_Ed * L**4 / (384 * B_x)


@RESISTANCE.equation("8.133")
def m_x_Rd(
    alpha_x: Ratio, W_x_el: Modulus, a: Length, f_o: Stress, gamma_M1: Ratio
) -> MomentPerLength:
    """Resistance to bending along the stiffeners."""
    return alpha_x * W_x_el / (2 * a) * (f_o / gamma_M1)


@RESISTANCE.equation(symbol="W_y_el", valid="Cases 1 to 3 of Table 8.9.")
def W_y_plate(L: Length, t_1: Length) -> Modulus:
    """Section modulus of the plate over the whole span."""
    return L * t_1**2 / 6


@RESISTANCE.equation(symbol="alpha_y")
def alpha_y_plate() -> Ratio:
    """Shape factor of a solid plate, so that α_y W_y,el = L t²/4."""
    return 1.5


@RESISTANCE.equation(symbol="W_y_el", valid="Cases 4 and 5 of Table 8.9.")
def W_y_skins(L: Length, h: Length, t_skin: Length) -> Modulus:
    """Section modulus of both skins over the whole span."""
    return L * h * t_skin


@RESISTANCE.equation(
    symbol="alpha_y",
    reading="A skin that is compressed across the webs buckles as a strut between them. The "
    "classes do not cover that, so α_y is χ of this strut. Give your own alpha_y to replace it.",
)
def alpha_y_skins(chi_skin: Ratio) -> Ratio:
    """Shape factor."""
    return chi_skin


@RESISTANCE.equation("8.134")
def m_y_Rd(
    alpha_y: Ratio, W_y_el: Modulus, L: Length, f_o: Stress, gamma_M1: Ratio
) -> MomentPerLength:
    """Resistance to bending across the stiffeners."""
    return alpha_y * W_y_el / L * (f_o / gamma_M1)


@RESISTANCE.equation(
    reading="A longitudinal weld softens the whole section that carries this moment. So the rule "
    "of 2007, 6.2.5 for a transverse weld applies too. Give your own m_y_u_Rd to replace it."
)
def m_y_u_Rd(
    rho_u_haz: Ratio, W_y_el: Modulus, L: Length, f_u: Stress, gamma_M2: Ratio
) -> MomentPerLength:
    """Resistance to bending across the stiffeners, at a weld."""
    return rho_u_haz * W_y_el / L * (f_u / gamma_M2)


@RESISTANCE.equation()
def m_y_min_Rd(m_y_Rd: MomentPerLength, m_y_u_Rd: MomentPerLength) -> MomentPerLength:
    """The lesser resistance."""
    return min(m_y_Rd, m_y_u_Rd)


@RESISTANCE.equation(symbol="U")
def bending_ratio(m_Ed: MomentPerLength, m_Rd: MomentPerLength) -> Ratio:
    """Moment over resistance."""
    return m_Ed / m_Rd


def is_loaded(sheet: Sheet) -> Mask:
    loaded = sheet["q_Ed"] > 0
    for name in ("m_x_Ed", "m_y_Ed", "eta_m"):
        if given(sheet, name):
            loaded = loaded | (sheet[name] > 0)
    return np.asarray(loaded)


def check_lateral_load(sheet: Sheet, layout: Layout) -> None:
    """Leaves U_m_x and U_m_y."""
    _derive_moments(sheet, layout)
    c8_2_5_moduli.derive_shape_factor(sheet, layout)
    sheet.heading(RESISTANCE)
    sheet.derive(m_x_Rd)
    meaning = "Pressure, bending along the stiffeners"
    sheet.criterion(sheet.step(bending_ratio, "U_m_x", meaning, m_Ed="m_x_Ed", m_Rd="m_x_Rd"))
    if layout.case == 6:
        sheet.refuse(sheet["m_y_Ed"] > 0, "m_y_Ed", "cannot cross a groove and tongue.")
        sheet.step(c8_7_0_ratios.absent, "U_m_y", "Planks carry no moment across")
    else:
        _check_bending_across(sheet, layout)
    with sheet.where(sheet["q_Ed"] > 0), sheet.added():
        local_effects.check_local_effects(sheet, layout, _as_beams(sheet, layout))
    sheet.warn("The holes are not allowed for in bending out of the plane.", sheet["A_holes"] > 0)


def _as_beams(sheet: Sheet, layout: Layout) -> Mask:
    return np.asarray(~layout.multi_stiffened | sheet.inputs["beams"])


def _derive_moments(sheet: Sheet, layout: Layout) -> None:
    sheet.heading(MOMENTS)
    as_beams = _as_beams(sheet, layout)
    for cases, moments, deflection in (
        (~as_beams, (m_x_Ed, m_y_Ed), w),
        (as_beams, (m_x_beam, m_y_beam), w_beam),
    ):
        with sheet.where(cases):
            derive_unless_given(sheet, *moments)
            with sheet.where(sheet["q_Ed"] > 0):
                sheet.derive(deflection)
    sheet.note(
        "Under pressure the panel is simply supported. Moments over a continuous support, shear "
        "lag and deflection limits are not checked.",
    )
    if given(sheet, "m_x_Ed") or given(sheet, "m_y_Ed"):
        pressed = sheet["q_Ed"] > 0
        sheet.warn("A moment of your own replaces that from p, and must include it.", pressed)
        sheet.warn(
            "Without p, a moment that you do not give is 0, and neither the plate between "
            "stiffeners nor the webs are checked under the load that causes your moments.",
            ~pressed,
        )


def _check_bending_across(sheet: Sheet, layout: Layout) -> None:
    if layout.case in (4, 5):
        sheet.derive(W_y_skins)
        if not given(sheet, "alpha_y"):
            c8_3_1_column_curve.derive_strut(sheet, "skin", "skin between webs", "s", "t_skin")
            sheet.derive(alpha_y_skins)
    else:
        derive_unless_given(sheet, W_y_plate, alpha_y_plate)
    sheet.derive(m_y_Rd)
    resistance = "m_y_Rd"
    at_weld = sheet.inputs["welds"] != "none" and sheet.inputs["weld_limit"]
    if at_weld or given(sheet, "m_y_u_Rd"):
        derive_unless_given(sheet, m_y_u_Rd)
        resistance = sheet.step(m_y_min_Rd).symbol
    meaning = "Pressure, bending across the stiffeners"
    sheet.criterion(sheet.step(bending_ratio, "U_m_y", meaning, m_Ed="m_y_Ed", m_Rd=resistance))
