"""6.7 with Tables 6-2 and 6-3: outstands, supported along one edge and free along the other.

Equations 6.26 to 6.29.
"""

from platebook._core.kinds import Ratio
from platebook._core.sheet import Sheet
from platebook.dnv._clauses import c3_validity, c6_2_uniform_compression
from platebook.dnv._clauses import c6_6_varying_compression as internal
from platebook.dnv._standard import DNV

OUTSTAND = DNV.clause("6.7", "Outstand in compression")

psi = OUTSTAND.restate(internal.psi)
lambda_p = OUTSTAND.restate(internal.lambda_p_varying, "6.29")
sigma_xRd = OUTSTAND.restate(
    c6_2_uniform_compression.sigma_xRd,
    "6.26",
    valid="Outstands, with a stress that is uniform or varies across the width.",
)
UF_x = OUTSTAND.restate(c6_2_uniform_compression.UF_x, "6.26")
b_eff = OUTSTAND.restate(
    internal.b_eff, meaning="Effective width of the compressed part (Tables 6-2 and 6-3)"
)


@OUTSTAND.equation(symbol="k_sigma", valid="−3 ≤ ψ ≤ 1")
def k_sigma_free(psi: Ratio) -> Ratio:
    """Buckling coefficient, with the largest compression at the free edge."""
    return 0.57 - 0.21 * psi + 0.07 * psi**2


@OUTSTAND.equation(symbol="k_sigma", valid="−1 ≤ ψ ≤ 1")
def k_sigma_supported(psi: Ratio) -> Ratio:
    """Buckling coefficient, with the largest compression at the supported edge."""
    if psi >= 0:
        return 0.578 / (0.34 + psi)
    return 1.7 - 5 * psi + 17.1 * psi**2


@OUTSTAND.equation("6.27", "6.28", reading="C_x is a share of the width, so it is limited to 1.")
def C_x(lambda_p: Ratio) -> Ratio:
    """Buckling factor for longitudinal stress."""
    if lambda_p <= 0.749:
        return 1
    return min((lambda_p - 0.188) / lambda_p**2, 1)


def _derive_buckling_coefficient(sheet: Sheet) -> None:
    at_free_edge = sheet["sigma_free"] >= sheet["sigma_supported"]
    for cases, other_edge, lowest, k_sigma in (
        (at_free_edge, "sigma_supported", -3, k_sigma_free),
        (~at_free_edge, "sigma_free", -1, k_sigma_supported),
    ):
        with sheet.where(cases):
            sheet.step(psi, sigma_1="sigma_xSd", sigma_2=other_edge)
            problem = f"makes the stress ratio {{}}, and 6.7 covers only {lowest} to 1."
            sheet.refuse(sheet["psi"] < lowest, other_edge, problem, "psi")
            sheet.derive(k_sigma)


def check_compression(sheet: Sheet) -> None:
    with sheet.where(sheet["sigma_xSd"] > 0):
        _derive_buckling_coefficient(sheet)
        sheet.derive(c3_validity.epsilon)
        sheet.step(lambda_p, s="c")
        sheet.derive(C_x, sigma_xRd)
        sheet.criterion(sheet.step(UF_x))
        sheet.step(b_eff, b="c")
        internal.warn_of_built_in_modulus(sheet, "6.29")
