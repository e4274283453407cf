"""6.6 with Table 6-1: plates under varying longitudinal compression.

Equations 6.21 to 6.25.
"""

from math import sqrt

from platebook._core.kinds import Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.dnv._clauses.c6_2_uniform_compression import UNIFORM, C_x, UF_x, lambda_p, sigma_xRd
from platebook.dnv._standard import DNV

VARYING = DNV.clause("6.6", "Varying longitudinal compression")
CAPPED = (
    "C_x is a share of the width, so it is limited to 1. The formula exceeds 1 just above its "
    "lower limit of slenderness."
)


@VARYING.equation()
def psi(sigma_1: Stress, sigma_2: Stress) -> Ratio:
    """Stress ratio, of the smaller edge stress to the largest compression."""
    return sigma_2 / sigma_1


@VARYING.equation(valid="−2 ≤ ψ ≤ 1")
def k_sigma(psi: Ratio) -> Ratio:
    """Buckling coefficient."""
    if psi >= 0:
        return 8.2 / (1.05 + psi)
    if psi >= -1:
        return 7.81 - 6.29 * psi + 9.78 * psi**2
    return 5.98 * (1 - psi) ** 2


@VARYING.equation("6.24", symbol="lambda_p", valid="Steel: E = 210 GPa is built in.")
def lambda_p_varying(s: Length, t: Length, epsilon: Ratio, k_sigma: Ratio) -> Ratio:
    """Plate slenderness."""
    return s / t * (1 / (28.4 * epsilon * sqrt(k_sigma)))


@VARYING.equation("6.22", "6.23", symbol="C_x", reading=CAPPED, valid="−2 ≤ ψ ≤ 1")
def C_x_varying(lambda_p: Ratio, psi: Ratio) -> Ratio:
    """Buckling factor for longitudinal stress."""
    if lambda_p <= 0.673:
        return 1
    return min((lambda_p - 0.055 * (3 + psi)) / lambda_p**2, 1)


@VARYING.equation("6.22", "6.23", symbol="C_x", valid="−2 ≤ ψ ≤ 1")
def C_x_printed(lambda_p: Ratio, psi: Ratio) -> Ratio:
    """Buckling factor for longitudinal stress."""
    if lambda_p <= 0.673:
        return 1
    return (lambda_p - 0.055 * (3 + psi)) / lambda_p**2


sigma_xRd_varying = VARYING.restate(
    sigma_xRd, "6.21", valid="s < l, and a stress that varies linearly across the width."
)
UF_x_varying = VARYING.restate(UF_x, "6.25")


@VARYING.equation()
def b_eff(C_x: Ratio, b: Length, psi: Ratio) -> Length:
    """Effective width of the compressed part (Table 6-1)."""
    if psi >= 0:
        return C_x * b
    return C_x * b / (1 - psi)


@VARYING.equation()
def b_e1(b_eff: Length, psi: Ratio) -> Length:
    """Part of it at the most compressed edge (Table 6-1)."""
    if psi >= 0:
        return 2 / (5 - psi) * b_eff
    return 0.4 * b_eff


@VARYING.equation()
def b_e2(b_eff: Length, b_e1: Length, psi: Ratio) -> Length:
    """The rest, at the other side of the compressed part (Table 6-1)."""
    if psi >= 0:
        return b_eff - b_e1
    return 0.6 * b_eff


def warn_of_built_in_modulus(sheet: Sheet, number: str) -> None:
    text = f"{number} has E = 210 GPa built in, and overrates a material that is less stiff."
    sheet.warn(text, sheet["E"] < 199e3)  # 29 000 ksi is 199.9 GPa


def check_longitudinal_compression(sheet: Sheet) -> None:
    """By 6.2 where the stress is uniform, and by 6.6 where it varies."""
    uniform = sheet["sigma_x"] == sheet["sigma_x2"]
    with sheet.where((sheet["sigma_xSd"] > 0) & uniform):
        sheet.heading(UNIFORM)
        sheet.derive(lambda_p, C_x, sigma_xRd)
        sheet.criterion(sheet.step(UF_x))
        sheet.step(psi, sigma_1="sigma_x1Sd", sigma_2="sigma_x2Sd")
        _derive_effective_width(sheet)
    with sheet.where((sheet["sigma_xSd"] > 0) & ~uniform):
        sheet.heading(VARYING)
        sheet.step(psi, sigma_1="sigma_x1Sd", sigma_2="sigma_x2Sd")
        problem = "makes the stress ratio {}, and 6.6 covers only -2 to 1."
        sheet.refuse(sheet["psi"] < -2, "sigma_x2", problem, "psi")
        factor = C_x_varying if sheet.inputs["bounded_formulas"] else C_x_printed
        sheet.derive(k_sigma, lambda_p_varying, factor, sigma_xRd_varying)
        sheet.criterion(sheet.step(UF_x_varying))
        _derive_effective_width(sheet)
        warn_of_built_in_modulus(sheet, "6.24")


def _derive_effective_width(sheet: Sheet) -> None:
    sheet.step(b_eff, b="s")
    sheet.derive(b_e1, b_e2)
