"""6.1.5.c and 6.1.5.d: vertical stress from local loads and a curved flange. Equation 6.1-5."""

from math import pi, sin, tan

from platebook._core.kinds import Force, Length, LineLoad, Radians, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses.c6_1_5ab_beam_stresses import OTHER
from platebook.api2v._standard import API

VERTICAL = API.clause("6.1.5", "Vertical stress in the web")


@VERTICAL.equation(reading="The load spreads at 60° from its own line, as in 6.3.4.h.")
def spread(c: Length, t_f: Length) -> Length:
    """Extent of a load under the flange."""
    return c + 2 * t_f * tan(pi / 3)


@VERTICAL.equation()
def y_bottom(d_w: Length, z: Length) -> Length:
    """Height above the bottom of the web."""
    return d_w - z


@VERTICAL.equation(
    reading="The load spreads at 45° in the web, and its stress falls to zero at the far face of "
    "the other flange. A panel takes the stress at its mid-depth over its whole length. Set "
    "local_stress to “nearer edge” to use the stress at the edge that is nearer to the load."
)
def f_yF(F_web: Force, y: Length, d_w: Length, t_f: Length, t_w: Length, l_w: Length) -> Stress:
    """Vertical stress from the local load."""
    return F_web * (1 - y / (d_w + t_f)) / (t_w * (l_w + 2 * y))


@VERTICAL.equation("6.1-5", reading="B_f is the whole width of the flange.")
def F_cfw(f_f: Stress, B_f: Length, t_f: Length, R_f: Length, theta: Radians) -> LineLoad:
    """Force on the edge of the web from the curved flange."""
    return f_f * B_f * t_f / (R_f * sin(theta))


@VERTICAL.equation(
    reading="Stress from a curved flange is taken as compression, falling to zero at the other "
    "flange as in 6.3.4.g. A panel takes that at its nearer edge. At the flange, yield is checked "
    "for tension too."
)
def f_yR(F_cfw: LineLoad, t_w: Length, y: Length, d_w: Length) -> Stress:
    """Vertical stress from the curved flange."""
    return F_cfw / t_w * (1 - y / d_w)


@VERTICAL.equation()
def added(f_y: Stress, f_more: Stress) -> Stress:
    """Vertical stress, summed."""
    return f_y + f_more


@VERTICAL.equation()
def f_ypull(sigma_y: Stress, f_yR: Stress) -> Stress:
    """Vertical stress if the curved flange pulls on the web."""
    return sigma_y - f_yR


def is_bent_where_loaded(sheet: Sheet) -> bool:
    """Whether the loaded flange is also curved or kinked."""
    bent = sheet.has("kink") or sheet.has("R_f")
    return bent and sheet.inputs["curved_flange"] == sheet.inputs["loaded_flange"]


def derive_edge_loads(sheet: Sheet) -> None:
    sheet.heading(VERTICAL)
    loaded = (sheet["F_web"] > 0) | (sheet["F_stiffener"] > 0)
    with sheet.where(loaded | is_bent_where_loaded(sheet)):
        meaning = "Length of web under the load"
        sheet.step(spread, "l_w", meaning, c="l_F", t_f=f"t_{sheet.inputs['loaded_flange']}")
    sheet.warn(
        "6.3.4.i asks for a bearing stiffener beneath a concentrated load. F_web is checked for "
        "the stress that it spreads into the web, but not for crippling.",
        sheet["F_web"] > 0,
    )
    if sheet.has("R_f"):
        flange = sheet.inputs["curved_flange"]
        sheet.step(F_cfw, f_f=f"f_f_{flange}", B_f=f"b_{flange}", t_f=f"t_{flange}")


def derive_vertical_stress(sheet: Sheet, upper: str, middle: str, lower: str) -> None:
    """Gives f_v, for the part of the web between two levels."""
    sheet.let(f_v="sigma_y")
    with sheet.where(sheet["F_web"] > 0):
        flange = sheet.inputs["loaded_flange"]
        nearer = upper if flange == "top" else lower
        level = middle if sheet.inputs["local_stress"] == "mid-depth" else nearer
        y = _from(sheet, flange, level, "y_F")
        sheet.step(f_yF, y=y, t_f=f"t_{OTHER[flange]}", t_w="t")
        sheet.step(added, "f_vF", f_y="f_v", f_more="f_yF")
        sheet.let(f_v="f_vF")
    if sheet.has("R_f"):
        flange = sheet.inputs["curved_flange"]
        y = _from(sheet, flange, upper if flange == "top" else lower, "y_R")
        sheet.step(f_yR, y=y, t_w="t")
        sheet.step(added, "f_vR", f_y="f_v", f_more="f_yR")
        sheet.let(f_v="f_vR")


def _from(sheet: Sheet, flange: str, level: str, symbol: str) -> str:
    """The symbol of a level's distance from a flange."""
    if flange == "top":
        return level
    sheet.step(y_bottom, symbol, z=level)
    return symbol
