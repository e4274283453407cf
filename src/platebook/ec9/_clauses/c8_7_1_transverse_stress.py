"""8.7.1(4): stress across the stiffeners."""

from platebook._core.kinds import Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.ec9._cases.layout import Layout
from platebook.ec9._clauses import c8_1_4_classes, c8_3_1_column_curve
from platebook.ec9._clauses.c5_2_material import has_end_welds
from platebook.ec9._standard import EC9, given

TRANSVERSE = EC9.clause("8.7.1", "Transverse stress")


@TRANSVERSE.equation(symbol="sigma_y_Rd")
def no_transverse_resistance() -> Stress:
    """Corrugations and loose joints carry no transverse stress."""
    return 0


@TRANSVERSE.equation(symbol="rho_y", valid="Flat plating with longitudinal stiffeners.")
def rho_y_compression(rho_c: Ratio, chi: Ratio, rho_w: Ratio) -> Ratio:
    """Share of the proof strength: that of a plate, or of a strut if that is more."""
    return min(rho_w, max(rho_c, chi * rho_w))


@TRANSVERSE.equation(
    reading="The standard's rule for unstiffened plates is not covered. The stiffeners are left "
    "out, and the plate is taken as one internal part of width L or as a pinned strut of length "
    "b, whichever is stronger. Both are lower bounds, and far too low for a double skin. Give "
    "your own sigma_y_Rd to replace it."
)
def sigma_y_Rd(rho_y: Ratio, f_o: Stress, gamma_M1: Ratio) -> Stress:
    """Resistance to transverse stress."""
    return rho_y * f_o / gamma_M1


@TRANSVERSE.equation()
def U_y(sigma_y: Stress, sigma_y_Rd: Stress) -> Ratio:
    """Transverse stress."""
    return abs(sigma_y) / sigma_y_Rd


def check_transverse_stress(sheet: Sheet, layout: Layout) -> None:
    sheet.heading(TRANSVERSE)
    if given(sheet, "sigma_y_Rd"):
        pass
    elif layout.case in (3, 6):
        sheet.derive(no_transverse_resistance)
        sheet.warn(
            "8.7.1(4) gives no resistance across corrugations or loose joints, so any transverse "
            "stress, however small, fails the panel. Give 0 if the framing carries that stress."
        )
    else:
        _derive_resistance(sheet)
    reason = "8.7.1(4) gives this kind of panel none across its span."
    sheet.criterion(sheet.step(U_y), reason=reason)


def _derive_resistance(sheet: Sheet) -> None:
    sheet.let(rho_y="rho_w")
    with sheet.where(sheet["sigma_y"] > 0):
        with sheet.scope("y", "the whole plate"):
            sheet.step(c8_1_4_classes.beta, b="L", t="t_skin")
        welded = sheet.inputs["welds"] != "none" or has_end_welds(sheet)
        c8_1_4_classes.derive_listed_rho_c(sheet, "y", "the whole plate", welded=welded)
        c8_3_1_column_curve.derive_strut(sheet, "y", "across the width", "b", "t_skin")
        sheet.step(rho_y_compression, rho_c="rho_c_y", chi="chi_y")
        sheet.warn(
            "The resistance to transverse compression is a lower bound of Platebook's own, for "
            "the plate without stiffeners. sigma_y_Rd replaces it."
        )
    sheet.derive(sigma_y_Rd)
