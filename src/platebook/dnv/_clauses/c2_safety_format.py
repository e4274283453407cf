"""Chapter 2: the safety format."""

from math import sqrt

from platebook._core.kinds import Ratio
from platebook._core.sheet import Sheet
from platebook._core.steps import Step
from platebook.dnv._standard import DNV

SAFETY = DNV.clause("2", "Working stress design format")
_WSD_GAMMA_M = 1.15


@SAFETY.equation(valid="γ_M = 1.15.")
def UF_max(UF_allowable: Ratio, gamma_M: Ratio) -> Ratio:
    """Modified allowable usage factor, which takes the place of 1 in every criterion."""
    return UF_allowable * gamma_M


@SAFETY.equation(
    reading="Added by Platebook: chapter 2 compares each left side with the allowable usage "
    "factor. For a sum of squares this permits more load than the factor intends, so its square "
    "root must also stay below the limit. Set wsd_roots to no for the printed rule alone."
)
def UF_root(UF: Ratio) -> Ratio:
    """Usage factor of a criterion that is quadratic in the load."""
    return sqrt(UF)


@SAFETY.equation()
def UF_WSD(UF: Ratio, UF_max: Ratio) -> Ratio:
    """Share of the modified allowable usage factor."""
    return UF / UF_max


def set_safety_format(sheet: Sheet) -> None:
    sheet.note("Compression is positive.")
    if not sheet.has("UF_allowable"):
        sheet.note("LRFD format: the loads are design values, with their load factors included.")
        return
    problem = f"must be {_WSD_GAMMA_M} in the WSD format (chapter 2), which UF_allowable selects."
    sheet.refuse(sheet["gamma_M"] != _WSD_GAMMA_M, "gamma_M", problem)
    sheet.heading(SAFETY)
    sheet.derive(UF_max)
    sheet.allow("UF_max")
    sheet.note(
        "WSD format (chapter 2): the loads are working loads, and a utilisation is the value of "
        "the criterion divided by the modified allowable usage factor."
    )


def check_root(sheet: Sheet, squares: Step, title: str) -> None:
    if sheet.has("UF_allowable") and sheet.inputs["wsd_roots"]:
        with sheet.added():
            sheet.criterion(sheet.step(UF_root, UF=squares.symbol), title)


def limit_load(sheet: Sheet, usage: Step, reason: str) -> None:
    """A limit of the method that, unlike a proportion, needs the margin of the WSD format."""
    rated = usage
    if sheet.has("UF_allowable"):
        rated = sheet.step(UF_WSD, "", f"{usage.meaning}, WSD", UF=usage.symbol)
    sheet.limit(rated, reason, number=usage)
