"""6.3.4.h and 6.3.4.i: yield and bearing of a transverse stiffener. No numbered equations."""

from platebook._core.kinds import Area, Force, Inertia, Length, Moment, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c4_1_5_stresses, c6_3_4b_section
from platebook.api2v._clauses.c6_1_5cd_vertical_stress import is_bent_where_loaded, spread
from platebook.api2v._standard import API

YIELD = API.clause("6.3.4.h", "Yield and bearing")


@YIELD.equation(
    reading="Forces from the flanges are taken as compression. The stiffener also takes the web's "
    "vertical stress, whatever its sign."
)
def P_s(F_tw: Force, F_e: Force, sigma_y: Stress, A_e: Area) -> Force:
    """Axial force at the more loaded end, without F_wi."""
    return F_tw + F_e + abs(sigma_y) * A_e


@YIELD.equation(reading="The stiffener spans simply supported between the flanges.")
def M_o(M_stiffener: Moment, p: Pressure, a: Length, l_s: Length) -> Moment:
    """Moment from a cross frame and from pressure."""
    return abs(M_stiffener) + p * a * l_s**2 / 8


@YIELD.equation(reading="The axial force acts in the mid-plane of the web (6.3.4.d, 6.3.4.i).")
def M(P_s: Force, z_p: Length, M_o: Moment) -> Moment:
    """Moment with that of the eccentric force."""
    return P_s * z_p + M_o


@YIELD.equation()
def f_t(P_s: Force, A_e: Area, z_p: Length, z_t: Length, I_e: Inertia, M_o: Moment) -> Stress:
    """Largest stress at the outer face of the stiffener."""
    return abs(P_s / A_e - P_s * z_p * z_t / I_e) + M_o * z_t / I_e


@YIELD.equation()
def f_o(P_s: Force, A_e: Area, z_p: Length, M_o: Moment, z_o: Length, I_e: Inertia) -> Stress:
    """Largest stress at the far face of the web."""
    return P_s / A_e + (P_s * z_p + M_o) * z_o / I_e


@YIELD.equation()
def F_ys(F_y: Stress) -> Stress:
    """Allowable stress."""
    return 0.66 * F_y


@YIELD.equation(symbol="F_ys")
def F_ys_increased(F_y: Stress) -> Stress:
    """Allowable stress, with the one-third increase."""
    return (1 + 1 / 3) * 0.66 * F_y


@YIELD.equation()
def UF_ys(f_t: Stress, f_o: Stress, F_ys: Stress) -> Ratio:
    """Yield."""
    return max(f_t, f_o) / F_ys


@YIELD.equation()
def A_v(A_w: Area) -> Area:
    """Shear area of both stiffeners."""
    return 2 * A_w


@YIELD.equation()
def c_max(t_w: Length) -> Length:
    """Largest clearance for the weld between web and flange (6.3.4.a)."""
    return 4 * t_w


@YIELD.equation()
def UF_c(clearance: Length, c_max: Length) -> Ratio:
    """Clearance for the weld."""
    return clearance / c_max


@YIELD.equation(reading="A flange of the stiffener is left out of the bearing area.")
def b_b(h_w: Length, b_flange: Length, b_w: Length, t: Length, clearance: Length) -> Length:
    """Width of the stiffener in contact, clear of the weld and within the dispersal lines."""
    return max(min(h_w, (min(b_flange, b_w) - t) / 2) - clearance, 0)


@YIELD.equation()
def A_b(b_b: Length, t_w: Length, l_w: Length, b_e: Length, t: Length) -> Area:
    """Bearing area."""
    return min(b_b * t_w, b_b * l_w) + min(l_w, b_e) * t


@YIELD.equation(symbol="A_b")
def A_b_double(b_b: Length, t_w: Length, l_w: Length, b_e: Length, t: Length) -> Area:
    """Bearing area."""
    return 2 * min(b_b * t_w, b_b * l_w) + min(l_w, b_e) * t


@YIELD.equation(reading="In bearing the end is taken as fitted, with no help from its welds.")
def UF_b(F: Force, A_b: Area, F_ys: Stress) -> Ratio:
    """Bearing."""
    return F / A_b / (1.33 * F_ys)


@YIELD.equation(reading="The stiffener must support its whole share of the web against buckling.")
def F_rest(sigma_y: Stress, a: Length, b_e: Length, t: Length) -> Force:
    """Vertical compression in the web beyond its effective width."""
    return max(sigma_y * (a - b_e) * t, 0)


@YIELD.equation(
    reading="For buckling, the force at the more loaded end is taken over the whole length."
)
def P(P_s: Force, F_w: Force, F_rest: Force) -> Force:
    """Axial force for buckling."""
    return P_s + F_w + F_rest


def check_yield(sheet: Sheet) -> None:
    sheet.heading(YIELD)
    sheet.derive(P_s, M_o, F_ys_increased if sheet.inputs["one_third_increase"] else F_ys)
    net = {symbol: f"{symbol}_net" for symbol in ("A_e", "z_p", "z_t", "z_o", "I_e")}
    for cases, suffix, qualifier, section in (
        (True, "", "", {}),
        (sheet["h_cutout"] > 0, "cut", "at a cut-out", net),
    ):
        with sheet.where(cases), sheet.scope(suffix, qualifier, **section):
            sheet.derive(f_t, f_o)
            sheet.criterion(sheet.step(UF_ys))
    with sheet.where(sheet["p"] > 0):
        sheet.derive(c4_1_5_stresses.V)
        area = "A_w_net"
        if c6_3_4b_section.is_double(sheet):
            sheet.step(A_v, A_w=area)
            area = "A_v"
        c4_1_5_stresses.check_web_shear(sheet, "Pressure", peak=False, area=area)


def check_bearing(sheet: Sheet) -> None:
    if sheet.has("clearance"):
        sheet.step(c_max, t_w="t")
        sheet.limit(sheet.step(UF_c), "6.3.4.a allows 4 times the thickness of the web.")
    flange = sheet.inputs["loaded_flange"]
    sheet.warn(
        "The force from the kinked or curved flange is not checked in bearing (6.3.4.h). Weld that "
        "end of the transverse stiffener for it, or check the fitted end yourself.",
        (sheet.has("kink") or sheet.has("R_f")) and not is_bent_where_loaded(sheet),
    )
    with sheet.where((sheet["F_stiffener"] > 0) | is_bent_where_loaded(sheet)):
        if not sheet.has("clearance"):
            sheet.step(c_max, t_w="t")
            sheet.let(clearance="c_max")
        sheet.step(spread, "b_w", "Width under the load", c="b_F", t_f=f"t_{flange}")
        sheet.step(b_b, b_flange=f"b_{flange}")
        sheet.derive(A_b_double if c6_3_4b_section.is_double(sheet) else A_b)
        at_this_end = "F_e" if flange == sheet.inputs["curved_flange"] else "F_stiffener"
        sheet.criterion(sheet.step(UF_b, F=at_this_end))
        sheet.note(
            "6.3.4.i: a bearing stiffener should be symmetric about the web. This one is not, and "
            "its eccentricity is included.",
            not c6_3_4b_section.is_double(sheet),
        )
