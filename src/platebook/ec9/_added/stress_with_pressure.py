"""Normal stress with out-of-plane load: Platebook's own rule in the place of 8.7.8.3."""

from platebook._core.kinds import Force, Ratio
from platebook._core.sheet import Sheet
from platebook.ec9._clauses import c8_7_0_ratios
from platebook.ec9._standard import EC9, given

INTERACTION = EC9.clause("8.7.8.3", "Not covered: Platebook's own rule in its place")


@INTERACTION.equation(symbol="k_q")
def amplification(U_sigma: Ratio, N_c_Rd: Force, N_cr: Force) -> Ratio:
    """Share of the bending stiffness that compression leaves."""
    return max(0, 1 - U_sigma * N_c_Rd / N_cr)


@INTERACTION.equation(symbol="U_c")
def compressive_ratio(U_M: Ratio, U_y: Ratio) -> Ratio:
    """Sum of the ratios without the axial tension."""
    return U_M + U_y


@INTERACTION.equation(
    "combined",
    reading="Added by Platebook in place of 8.7.8.3, which is not covered: the ratios of normal "
    "stress and of bending are added, with the bending amplified as in a beam-column. High shear "
    "counts in full once the normal stresses use a tenth of their resistance. Set added_criteria "
    "to no to leave it out.",
)
def U_all(U_sigma: Ratio, U_q: Ratio, k_q: Ratio, U_tau: Ratio) -> Ratio:
    """Normal stress with out-of-plane bending."""
    return U_sigma + U_q / k_q + U_tau * min(1, U_sigma / 0.1)


def check_with_pressure(sheet: Sheet) -> None:
    sheet.heading(INTERACTION)
    bending = ["U_m_x", "U_m_y", *(["U_m"] if given(sheet, "eta_m") else [])]
    c8_7_0_ratios.derive_greatest(sheet, "U_q", "Out-of-plane bending", bending)
    sheet.let(U_c="U_sigma")
    with sheet.where(sheet["N_Ed"] < 0):
        sheet.derive(compressive_ratio)
    sheet.step(amplification, U_sigma="U_c")
    with sheet.where(sheet["U_q"] > 0), sheet.added():
        sheet.criterion(sheet.step(U_all), reason="The compression reaches the elastic load.")
    sheet.warn(
        "The interaction method of 8.7.8.3 is not covered. Normal stress with out-of-plane load "
        "is checked by a linear rule of Platebook's own, which is not the standard's."
    )
