"""Usage factors and acceptance by DNV-RP-C201, Part 2, 1.5."""

from collections.abc import Iterable, Sequence
from math import sqrt
from typing import Any, NoReturn

import numpy as np

from platebook._core.errors import InputError
from platebook._core.kinds import Length, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.solver._standard import SOLVER

FORMATS = SOLVER.clause("1.5", "Usage factors")
ANALYSIS = SOLVER.clause("3", "Large-deflection analysis")


def found_by_analysis() -> NoReturn:
    raise InputError("number", "only a whole analysis gives this value. Call solver.strength.")


@FORMATS.equation("1.5.2", symbol="L_0")
def uniform_radius(sigma_x: Stress, sigma_y: Stress, tau: Stress) -> Stress:
    """Radius vector of the applied in-plane stresses."""
    return sqrt(sigma_x**2 + sigma_y**2 + tau**2)


@FORMATS.equation("1.5.2", symbol="L_0")
def varying_radius(
    sigma_x: Stress, sigma_x2: Stress, sigma_y: Stress, sigma_y2: Stress, tau: Stress
) -> Stress:
    """Radius vector of the applied in-plane stresses."""
    return sqrt(sigma_x**2 + sigma_x2**2 + sigma_y**2 + sigma_y2**2 + tau**2)


@FORMATS.equation("1.5.2", symbol="L_0")
def radius_with_two_ends(sigma_x: Stress, sigma_y: Stress, sigma_y2: Stress, tau: Stress) -> Stress:
    """Radius vector of the applied in-plane stresses."""
    return sqrt(sigma_x**2 + sigma_y**2 + sigma_y2**2 + tau**2)


@ANALYSIS.computed(method="Lowest eigenvalue of the flat plate with its stiffeners; no pressure.")
def Lambda_E(L_0: Stress, t: Length, E: Stress) -> Ratio:
    """Load factor at elastic buckling."""
    found_by_analysis()


@ANALYSIS.computed(method="The yield strength over the largest applied von Mises stress.")
def Lambda_Y(L_0: Stress, f_y: Stress) -> Ratio:
    """Load factor at which the applied stresses yield the plate."""
    found_by_analysis()


@ANALYSIS.computed(method="The crest of the shape that the notes describe.")
def w_0(t: Length) -> Length:
    """Largest initial deflection."""
    found_by_analysis()


@ANALYSIS.computed(
    method="The highest load on the equilibrium path, with the pressure held. The path is traced "
    "by a Rayleigh-Ritz series in von Kármán's theory."
)
def Lambda_u(L_0: Stress, p: Pressure, w_0: Length, t: Length, f_y: Stress, E: Stress) -> Ratio:
    """Load factor at the ultimate strength."""
    found_by_analysis()


@ANALYSIS.computed(
    method="The slenderness of the worst stiffener, divided by the limit of the model."
)
def UF_model(t: Length) -> Ratio:
    """Slenderness of a stiffener."""
    found_by_analysis()


@FORMATS.equation("1.5.2")
def L_u(Lambda_u: Ratio, L_0: Stress) -> Stress:
    """Radius vector at the ultimate strength."""
    return Lambda_u * L_0


@FORMATS.equation("1.5.2")
def eta(L_0: Stress, L_u: Stress) -> Ratio:
    """Ultimate usage factor."""
    return L_0 / L_u


@FORMATS.equation(
    reading="Part 2 gives no formula. A plate that collapses before it buckles elastically "
    "cannot have a higher buckling strength, so the larger of the two usage factors is used."
)
def eta_B(Lambda_E: Ratio, eta: Ratio) -> Ratio:
    """Buckling usage factor."""
    return max(1 / Lambda_E, eta)


@FORMATS.equation(symbol="eta_B")
def elastic_usage(Lambda_E: Ratio, Lambda_Y: Ratio) -> Ratio:
    """Usage factor of elastic buckling or yield."""
    return 1 / min(Lambda_E, Lambda_Y)


@FORMATS.equation("1.5.6", symbol="eta_allow")
def allowed_in_lrfd(gamma_M: Ratio) -> Ratio:
    """Allowable usage factor in the LRFD format."""
    return 1 / gamma_M


@FORMATS.equation("1.5.8", symbol="eta_allow")
def allowed_in_wsd(eta_p: Ratio) -> Ratio:
    """Allowable usage factor in the WSD format."""
    return eta_p


@FORMATS.equation("1.5.7")
def UF(eta: Ratio, eta_allow: Ratio) -> Ratio:
    """Ultimate strength."""
    return eta / eta_allow


def derive_allowance(sheet: Sheet) -> None:
    sheet.heading(FORMATS, "Safety format")
    sheet.note(
        "Compression is positive. This is not DNV's PULS program, and DNV has no part in it."
    )
    if sheet.has("UF_allowable"):
        sheet.derive(allowed_in_wsd)
        sheet.note("WSD format: the loads are working loads, and gamma_M is not used.")
    else:
        sheet.derive(allowed_in_lrfd)
        sheet.note("LRFD format: the loads are design values, with their load factors included.")


def derive_radius(sheet: Sheet) -> None:
    sheet.heading(FORMATS, "Applied loads")
    across = sheet["sigma_x"] != sheet["sigma_x2"]
    along = ~across & (sheet["sigma_y"] != sheet["sigma_y2"])
    for where, radius in (
        (~across & ~along, uniform_radius),
        (along, radius_with_two_ends),
        (across, varying_radius),
    ):
        with sheet.where(where):
            sheet.derive(radius)


def check_elastic_buckling(sheet: Sheet, buckling: Any, yielding: Any) -> None:
    sheet.heading(ANALYSIS, "Eigenvalue analysis")
    sheet.record(Lambda_E, buckling)
    sheet.record(Lambda_Y, yielding)
    sheet.heading(FORMATS)
    sheet.derive(elastic_usage)
    sheet.criterion(sheet.step(UF, "UF_B", "Elastic buckling", eta="eta_B"))


def check_unseen(sheet: Sheet, cases: Sequence[Iterable[tuple[float, str]]]) -> None:
    """For each case, the slendernesses over their limits, with the reasons."""
    worst = [max(found, default=(0.0, "")) for found in cases]
    ratios, reasons = (np.reshape(part, sheet.shape) for part in zip(*worst, strict=True))
    for reason in np.unique(reasons[ratios > 1]):
        with sheet.where((ratios > 1) & (reasons == reason)), sheet.added():
            sheet.heading(ANALYSIS, "Limits of the model")
            sheet.limit(sheet.record(UF_model, ratios), str(reason), "model")


def check_usage(sheet: Sheet) -> None:
    sheet.heading(FORMATS)
    sheet.derive(L_u, eta, eta_B)
    found = sheet["L_u"] >= 0
    with sheet.where(found):
        sheet.criterion(sheet.step(UF), reason="The pressure alone uses up the strength.")
    with sheet.where(~found):
        sheet.criterion(sheet.step(UF), reason="The analysis did not converge.")
    if not sheet.inputs["elastic_buckling"]:
        sheet.criterion(sheet.step(UF, "UF_B", "Buckling", eta="eta_B"))
