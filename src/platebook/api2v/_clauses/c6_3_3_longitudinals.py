"""6.3.3: the longitudinal stiffeners of a deep girder's web. Equation 6.3-4."""

from platebook._core.kinds import Inertia, Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c4_1_2_effective_section
from platebook.api2v._standard import API

LONGITUDINAL = API.clause("6.3.3", "Longitudinal web stiffener")


@LONGITUDINAL.equation()
def s(b_upper: Length, b_lower: Length) -> Length:
    """Depth of web that the stiffener carries."""
    return (b_upper + b_lower) / 2


@LONGITUDINAL.equation(reading="Each panel gives half of its own effective width.")
def f_u_along(b_upper: Length, f_upper: Stress, b_lower: Length, f_lower: Stress) -> Stress:
    """Mean ultimate stress of the two panels."""
    return (b_upper * f_upper + b_lower * f_lower) / (b_upper + b_lower)


@LONGITUDINAL.equation(symbol="h_cutout")
def no_cutout() -> Length:
    """Height of cut-outs, of which the stiffener has none."""
    return 0


@LONGITUDINAL.equation("6.3-4")
def I_req(a: Length, t_w: Length) -> Inertia:
    """Moment of inertia that the stiffener needs."""
    return 4 * a * t_w**3


@LONGITUDINAL.equation(
    "6.3-4",
    reading="I_s includes the effective web, as in 6.3.4.e. That web is the width of 4.1-1 under "
    "any load, because this is a rule against buckling. Set web_in_I_s to no to use the "
    "stiffener alone.",
)
def UF_I(I_req: Inertia, I_s: Inertia) -> Ratio:
    """Stiffness."""
    return I_req / I_s


def limit_stiffness(sheet: Sheet) -> None:
    sheet.heading(LONGITUDINAL, "Stiffness")
    sheet.let(I_s="I_0")
    if sheet.inputs["web_in_I_s"]:
        sheet.let(I_s="I_e")
        with sheet.where((sheet["sigma_x"] <= 0) | (sheet["p"] > 0)):
            with sheet.scope("c", "in compression alone"):
                sheet.step(c4_1_2_effective_section.b_e, "s_e", b="s", f_u="f_u_along")
                c4_1_2_effective_section.SECTION.derive_with_plate(sheet)
            sheet.let(I_s="I_e_c")
    sheet.step(I_req, t_w="t")
    sheet.limit(sheet.step(UF_I), "The stiffener may not hold a nodal line in the web.")
