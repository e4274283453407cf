"""Design stresses from the stresses at the edges (6.6 and 6.8)."""

from platebook._core.kinds import Length, Stress
from platebook._core.sheet import Sheet
from platebook.dnv._standard import DNV

STRESSES = DNV.clause("6.8", "Design stresses")


@STRESSES.equation(symbol="sigma_Sd")
def uniform(sigma: Stress) -> Stress:
    """Uniform stress."""
    return sigma


@STRESSES.equation(symbol="sigma_1Sd")
def larger(sigma_a: Stress, sigma_b: Stress) -> Stress:
    """Larger edge stress, tension being negative."""
    return max(sigma_a, sigma_b)


@STRESSES.equation(symbol="sigma_2Sd")
def smaller(sigma_a: Stress, sigma_b: Stress) -> Stress:
    """Smaller edge stress, tension being negative."""
    return min(sigma_a, sigma_b)


@STRESSES.equation(
    reading="The standard uses the largest compression. If neither edge is compressed, the edge "
    "with the larger tension is used."
)
def sigma_xSd(sigma_x1Sd: Stress, sigma_x2Sd: Stress) -> Stress:
    """Design longitudinal stress."""
    if sigma_x1Sd > 0:
        return sigma_x1Sd
    return sigma_x2Sd


@STRESSES.equation()
def l_1(l: Length, s: Length) -> Length:
    """Distance from the most stressed end to the design point."""
    return min(0.25 * l, 0.5 * s)


@STRESSES.equation(
    reading="6.8 does not say which end is the most stressed one under tension. If either end is "
    "compressed, the design stress is at least 0.75 times the largest compression. Otherwise the "
    "design point is measured from the end with the larger tension.",
    valid="A stress that varies linearly.",
)
def sigma_ySd(sigma_y1Sd: Stress, sigma_y2Sd: Stress, l_1: Length, l: Length) -> Stress:
    """Design transverse stress."""
    if sigma_y1Sd > 0:
        return max(sigma_y1Sd - (sigma_y1Sd - sigma_y2Sd) * (l_1 / l), 0.75 * sigma_y1Sd)
    return sigma_y2Sd + (sigma_y1Sd - sigma_y2Sd) * (l_1 / l)


@STRESSES.equation()
def tau_Sd(tau: Stress) -> Stress:
    """Design shear stress; its sign does not matter."""
    return abs(tau)


def derive_longitudinal_stress(sheet: Sheet) -> None:
    _derive_edges(sheet, "x", "Design longitudinal stress")
    with sheet.where(sheet["sigma_x"] != sheet["sigma_x2"]):
        sheet.derive(sigma_xSd)


def derive_transverse_stress_and_shear(sheet: Sheet, spacing: str = "s") -> None:
    _derive_edges(sheet, "y", "Design transverse stress")
    with sheet.where(sheet["sigma_y"] != sheet["sigma_y2"]):
        sheet.step(l_1, s=spacing)
        sheet.derive(sigma_ySd)
    sheet.derive(tau_Sd)


def _derive_edges(sheet: Sheet, axis: str, meaning: str) -> None:
    one, other = f"sigma_{axis}", f"sigma_{axis}2"
    sheet.heading(STRESSES)
    with sheet.where(sheet[one] == sheet[other]):
        sheet.step(uniform, f"{one}Sd", f"{meaning}, uniform", sigma=one)
        sheet.let(**{f"{one}1Sd": f"{one}Sd", f"{one}2Sd": f"{one}Sd"})
    with sheet.where(sheet[one] != sheet[other]):
        sheet.step(larger, f"{one}1Sd", sigma_a=one, sigma_b=other)
        sheet.step(smaller, f"{one}2Sd", sigma_a=one, sigma_b=other)
