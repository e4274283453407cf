"""4.4.4: proportions of stiffeners. Equations 4.4-7 to 4.4-14."""

from enum import Enum
from math import sqrt

from numpy.typing import ArrayLike

from platebook._core.kinds import Force, Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook._core.steps import Step
from platebook._mechanics.profiles import FlatBar, Profile, Tee
from platebook.api2v._standard import API

PROPORTIONS = API.clause("4.4.4", "Stiffener proportions")
_L_2 = (
    "The Bulletin prints 1.05, but C4-14, from which 4.4-12 is converted, gives 0.67. The "
    "default is 0.67, which is on the safe side."
)


class Outline(Enum):
    SYMMETRIC = "a flange on both sides of the web"
    FLAT = "no flange"
    CHANNEL = "flanges on one side, and a plane of symmetry"
    UNSYMMETRIC = "no plane of symmetry"


def outline_of(profile: Profile) -> Outline:
    if isinstance(profile, FlatBar):
        return Outline.FLAT
    return Outline.SYMMETRIC if isinstance(profile, Tee) else Outline.UNSYMMETRIC


@PROPORTIONS.equation(symbol="r_f")
def r_flange(b_f: Length, t_f: Length) -> Ratio:
    """Width to thickness of the flange."""
    return b_f / t_f


@PROPORTIONS.equation(
    symbol="r_f",
    reading="The limits are for a flange with two outstands. A one-sided flange or a flat bar is a "
    "single outstand, so its width counts twice, also in 4.5-6. Set form_4_4_7 to “printed” to "
    "count a one-sided flange once.",
)
def r_outstand(c: Length, t_c: Length) -> Ratio:
    """Width to thickness of the equivalent flange."""
    return 2 * c / t_c


@PROPORTIONS.equation()
def r_w(h_w: Length, t_w: Length) -> Ratio:
    """Depth to thickness of the web."""
    return h_w / t_w


@PROPORTIONS.equation(symbol="r_w")
def r_overall(h_w: Length, t_f: Length, t_w: Length) -> Ratio:
    """Depth with the flange to thickness of the web."""
    return (h_w + t_f) / t_w


@PROPORTIONS.equation()
def r_plating(s: Length, t: Length) -> Ratio:
    """Width to thickness of the plating."""
    return s / t


@PROPORTIONS.equation("4.4-7")
def r_fc(E: Stress, F_y: Stress) -> Ratio:
    """Limit for a compact flange."""
    return 0.75 * sqrt(E / F_y)


@PROPORTIONS.equation(
    "4.4-8",
    reading="The attached plate need not meet this limit, because only its effective width is "
    "counted. Set waive_4_4_8 to no to apply the limit to the plate.",
)
def r_pc(E: Stress, F_y: Stress) -> Ratio:
    """Limit for a compact flange that is supported along both edges."""
    return 1.10 * sqrt(E / F_y)


@PROPORTIONS.equation("4.4-9", "4.4-10")
def r_wc(E: Stress, F_y: Stress, P: Force, P_y: Force) -> Ratio:
    """Limit for a compact web."""
    if P / P_y <= 0.16:
        return 3.70 * sqrt(E / F_y) * (1 - 3.74 * max(P / P_y, 0))
    return 1.48 * sqrt(E / F_y)


@PROPORTIONS.equation("4.4-11", valid="Not for tubes or boxes.")
def L_1(b_f: Length, E: Stress, F_y: Stress) -> Length:
    """Longest unsupported flange of a compact section, by its width."""
    return 0.44 * b_f * sqrt(E / F_y)


@PROPORTIONS.equation(
    reading="C4-14 has the depth of the member here, so the flange thickness is included."
)
def d(h_w: Length, t_f: Length) -> Length:
    """Depth."""
    return h_w + t_f


@PROPORTIONS.equation("4.4-12", reading=_L_2, valid="Not for tubes or boxes.")
def L_2(b_f: Length, t_f: Length, d: Length, E: Stress, F_y: Stress) -> Length:
    """Longest unsupported flange of a compact section, by its area."""
    return 0.67 * (b_f * t_f / d) * (E / F_y)


@PROPORTIONS.equation("4.4-12", reading=_L_2, valid="Not for tubes or boxes.")
def L_2_printed(b_f: Length, t_f: Length, d: Length, E: Stress, F_y: Stress) -> Length:
    """Longest unsupported flange by its area, as printed."""
    return 1.05 * (b_f * t_f / d) * (E / F_y)


@PROPORTIONS.equation("4.4-13")
def r_fn(E: Stress, F_y: Stress) -> Ratio:
    """Limit for a non-compact flange, which has two outstands."""
    return 2 * 0.56 * sqrt(E / F_y)


@PROPORTIONS.equation(
    "4.4-14", reading="A web that is not compact must meet this limit, as a stiffened element."
)
def r_wn(E: Stress, F_y: Stress) -> Ratio:
    """Limit for a non-compact element that is supported along both edges."""
    return 1.49 * sqrt(E / F_y)


@PROPORTIONS.equation(symbol="UF")
def UF_r(r: Ratio, r_max: Ratio) -> Ratio:
    """Proportion over its limit."""
    return r / r_max


@PROPORTIONS.equation(symbol="UF")
def UF_L(L: Length, L_max: Length) -> Ratio:
    """Unsupported length over its limit."""
    return L / L_max


def check_proportions(
    sheet: Sheet, outline: Outline, braced: ArrayLike, plastic: bool = False
) -> None:
    """Reads h_w, t_w, b_f, t_f, l_T, P and P_y. The flange is compressed where ``braced``."""
    sheet.heading(PROPORTIONS)
    compact = plastic or outline is Outline.UNSYMMETRIC
    why = "Plastic design needs" if plastic else "Without a plane of symmetry, 4.4.1 asks for"
    reason = f"{why} a compact section." if compact else "It may buckle locally."

    as_printed = compact and outline is not Outline.FLAT and sheet.inputs["form_4_4_7"] == "printed"
    if outline is Outline.SYMMETRIC or as_printed:
        sheet.derive(r_flange)
    elif outline is Outline.FLAT:
        sheet.step(r_outstand, c="h_w", t_c="t_w")
    else:
        sheet.step(r_outstand, c="b_f", t_c="t_f")
    flange = sheet.step(r_fc)
    if compact:
        limit(sheet, "r_f", "r_fc", flange, "Flange, compact", reason)
    else:
        limit(sheet, "r_f", "r_fn", sheet.step(r_fn), "Outstand", reason)

    if outline is not Outline.FLAT:
        _check_web(sheet, compact, reason)
        with sheet.where(braced):
            check_bracing(sheet, compact, f"{reason} Brace the flange, and give that spacing.")


def check_plating(sheet: Sheet, compact: bool) -> None:
    sheet.heading(PROPORTIONS)
    source = sheet.step(r_pc, F_y="F_y_plate")
    if compact and not sheet.inputs["waive_4_4_8"]:
        sheet.derive(r_plating)
        limit(sheet, "r_plating", "r_pc", source, "Plating, compact", "Use thicker plating.")


def _check_web(sheet: Sheet, compact: bool, reason: str) -> None:
    sheet.derive(r_w if sheet.inputs["clear_web"] else r_overall)
    web = sheet.step(r_wc)
    if compact:
        limit(sheet, "r_w", "r_wc", web, "Web, compact", reason)
        return
    stiffened = sheet.step(r_wn)
    with sheet.where(sheet["r_wc"] >= sheet["r_wn"]):
        limit(sheet, "r_w", "r_wc", web, "Web", reason)
    with sheet.where(sheet["r_wc"] < sheet["r_wn"]):
        limit(sheet, "r_w", "r_wn", stiffened, "Web", reason)


def check_bracing(sheet: Sheet, compact: bool, reason: str) -> None:
    by_width = sheet.step(L_1)
    sheet.derive(d)
    forms = {"safe": ("L_2", sheet.step(L_2)), "printed": ("L_2_printed", sheet.step(L_2_printed))}
    if compact:
        for symbol, source in (("L_1", by_width), forms[sheet.inputs["form_4_4_12"]]):
            usage = sheet.step(UF_L, f"UF_{symbol}", "Unsupported flange", L="l_T", L_max=symbol)
            sheet.limit(usage, reason, source)


def limit(sheet: Sheet, ratio: str, largest: str, source: Step, title: str, reason: str) -> None:
    usage = sheet.step(UF_r, f"UF_{largest[2:]}", title, r=ratio, r_max=largest)
    sheet.limit(usage, reason, source)
