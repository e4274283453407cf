"""6.3.2.a: the position of the stiffener next to a compression flange. No numbered equations."""

from math import sqrt

from platebook._core.kinds import Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c3_2_uniaxial_compression
from platebook.api2v._clauses.c6_1_5ab_beam_stresses import OTHER
from platebook.api2v._clauses.c6_3_1_flanges import is_bent_towards, is_compressed, is_relieved
from platebook.api2v._numerics import ROUND_OFF
from platebook.api2v._standard import API

SPACING = API.clause("6.3.2.a", "Position of the longitudinal stiffeners")
_MOVE = "Move the first stiffener nearer to the compression flange (6.3.2.a)."


@SPACING.equation(symbol="k_0")
def k_uniform() -> Ratio:
    """Buckling coefficient of a long plate in uniform compression."""
    return 4


@SPACING.equation(
    reading="The panel must reach yield in shear, or in compression and shear. It carries its "
    "largest compression times the factor of safety, and the shear is then raised until it yields. "
    "Set outer_panel to “yield” to use pure compression at yield."
)
def f_c(FS: Ratio, f_upper: Stress, f_lower: Stress, F_y: Stress) -> Stress:
    """Compression at yield."""
    return min(FS * max(f_upper, f_lower, 0), F_y)


@SPACING.equation(symbol="f_c")
def f_c_worst(F_y: Stress) -> Stress:
    """Compression at yield, in the worst combination with shear."""
    return F_y


@SPACING.equation()
def tau_c(F_y: Stress, f_c: Stress) -> Stress:
    """Shear stress that causes yield together with that compression."""
    return sqrt((F_y**2 - f_c**2) / 3)


@SPACING.equation(
    reading="No formula is given for yield before buckling. The stresses at von Mises yield must "
    "not exceed those at elastic buckling by R_x + R_xy² = 1."
)
def UF_outer(f_c: Stress, f_xse: Stress, tau_c: Stress, f_xyse: Stress) -> Ratio:
    """Yield before buckling."""
    return f_c / (2 * f_xse) + sqrt((f_c / (2 * f_xse)) ** 2 + (tau_c / f_xyse) ** 2)


@SPACING.equation(valid="For any given stresses. The check of a girder takes those at yield.")
def R_e(f_c: Stress, f_xse: Stress, f_xy: Stress, f_xyse: Stress) -> Ratio:
    """Compression and shear as a share of those at elastic buckling."""
    return f_c / (2 * f_xse) + sqrt((f_c / (2 * f_xse)) ** 2 + (f_xy / f_xyse) ** 2)


@SPACING.equation(symbol="UF_n", valid="Webs deeper than 180 times their thickness.")
def first_from_top(b: Length, z_n: Length) -> Ratio:
    """First stiffener within the compressed depth."""
    return b / abs(z_n)


@SPACING.equation(symbol="UF_n", valid="Webs deeper than 180 times their thickness.")
def first_from_bottom(b: Length, d_w: Length, z_n: Length) -> Ratio:
    """First stiffener within the compressed depth."""
    return b / abs(d_w - z_n)


def limit_outer_panel(sheet: Sheet, panel: int) -> None:
    """In the scope of a panel, after section 3."""
    at = {"top": panel == 1, "bottom": sheet["n"] + 1 == panel}
    # Under shear alone either flange may become the compression flange. One of them must.
    shear_alone = sheet["f_xym"] > sheet["f_min"]
    for flange in OTHER:
        shear_alone = shear_alone & ~is_compressed(sheet, flange)
    narrower = (sheet["s"] <= sheet["b_first"]) & (sheet["s"] <= sheet["b_last"])
    held = (at["top"] | at["bottom"]) & shear_alone & narrower
    relieved = held & False
    for flange, beside in at.items():
        held = held | (beside & is_compressed(sheet, flange))
        relieved = relieved | (beside & is_relieved(sheet, flange))

    sheet.heading(SPACING, "Yield before buckling")
    with sheet.where(held | relieved), sheet.scope("o"):
        sheet.derive(k_uniform, f_c if sheet.inputs["outer_panel"] == "given" else f_c_worst, tau_c)
        sheet.step(c3_2_uniaxial_compression.f_xse, k="k_0", b="s")
        usage = sheet.step(UF_outer)
        with sheet.where(held):
            sheet.limit(usage, _MOVE)
        sheet.warn(
            f"6.3.2.a: panel {panel} buckles before it yields. It is accepted only because the "
            "moment keeps its flange in tension. Where the moment is smaller, the girder fails.",
            ~held & (sheet["UF_outer"] > 1),
        )


def limit_first_stiffener(sheet: Sheet) -> None:
    sheet.heading(SPACING)
    reason = "6.3.2.a asks for a stiffener between the neutral axis and the compression flange."
    bent = {flange: is_bent_towards(sheet, flange) for flange in OTHER}
    for flange, rule, panel, compressed_depth in (
        ("top", first_from_top, "b_first", sheet["z_n"]),
        ("bottom", first_from_bottom, "b_last", sheet["d_w"] - sheet["z_n"]),
    ):
        # A stiffener on the neutral axis is at the limit, and round-off must not decide it.
        off_axis = abs(sheet[panel] - compressed_depth) > ROUND_OFF * sheet["d_w"]
        applies = bent[flange] & off_axis & (sheet["r_web"] > 180)
        both = bent["top"] & bent["bottom"]
        for cases, symbol in ((~both, "UF_n"), (both, f"UF_n{flange}")):
            with sheet.where(applies & cases):
                sheet.limit(sheet.step(rule, symbol, b=panel), reason)
    sheet.note(
        "6.3.2.a: beside an inner support of a continuous girder, fit further longitudinal "
        "stiffeners over at least d_w on each side, ending on transverse stiffeners.",
        sheet["M"] < 0,
    )
