"""6.3.2.b: openings in the web of a deep girder. Equations 6.3-1 to 6.3-3."""

from platebook._core.errors import InputError
from platebook._core.kinds import Area, Length, Ratio
from platebook._core.sheet import Sheet
from platebook.api2v._clauses.c6_1_1_to_4_scope import let_ranked, panels
from platebook.api2v._standard import API

OPENINGS = API.clause("6.3.2.b", "Web opening")
_FRAME = "Frame the opening with stiffeners, and give their areas as A_along and A_across."


@OPENINGS.equation("6.3-1", valid="Openings without a frame.")
def UF_hd(a_h: Length, b_h: Length, d_w: Length) -> Ratio:
    """Opening against the depth of the web."""
    return max(a_h, b_h) / (1 / 10 * d_w)


@OPENINGS.equation("6.3-2", valid="Openings without a frame.")
def UF_hb(a_h: Length, b_h: Length, b: Length) -> Ratio:
    """Opening against the depth of its panel."""
    return max(a_h, b_h) / (1 / 3 * b)


@OPENINGS.equation("6.3-3", valid="Openings without a frame.")
def UF_hs(a_h: Length, b_h: Length, s_h: Length) -> Ratio:
    """Opening against the distance to the next."""
    return max(a_h, b_h) / (1 / 3 * s_h)


@OPENINGS.equation()
def UF_hj(a_h: Length, d_w: Length) -> Ratio:
    """Height of a framed opening."""
    return a_h / (1 / 3 * d_w)


@OPENINGS.equation(
    reading="The area of the opening in one direction is the area of web that is cut away across "
    "that direction."
)
def UF_hA(c: Length, t_w: Length, A: Area) -> Ratio:
    """Web cut away against the stiffeners that replace it."""
    return c * t_w / A


def screen_opening(sheet: Sheet) -> None:
    for name in ("b_h", "s_h", "opening_panel", "A_along", "A_across"):
        if sheet.has(name) and not sheet.has("a_h"):
            raise InputError("a_h", f"a value is required, because {name} describes an opening.")
    if sheet.has("A_along") != sheet.has("A_across"):
        missing = "A_across" if sheet.has("A_along") else "A_along"
        raise InputError(missing, "a value is required: a frame has stiffeners both ways.")
    if sheet.has("a_h"):
        if not sheet.has("b_h"):
            raise InputError("b_h", "a value is required, because a_h gives an opening.")
        problem = "must be less than the web depth of {}."
        sheet.refuse(sheet["a_h"] >= sheet["d_w"], "a_h", problem, "d_w")
    if sheet.has("opening_panel"):
        problem = "is no panel of a web with n = {}."
        sheet.refuse(sheet["opening_panel"] > sheet["n"] + 1, "opening_panel", problem, "n")


def check_opening(sheet: Sheet) -> None:
    if not sheet.has("a_h"):
        return
    sheet.heading(OPENINGS)
    if sheet.has("A_along"):
        _check_framed(sheet)
        return
    let_ranked(sheet, "b_opening", "b_{}", 0)
    if sheet.has("opening_panel"):
        for i in panels(sheet):
            with sheet.where(sheet["opening_panel"] == i):
                sheet.let(b_opening=f"b_{i}")
    sheet.limit(sheet.step(UF_hd), _FRAME)
    sheet.limit(sheet.step(UF_hb, b="b_opening"), _FRAME)
    if sheet.has("s_h"):
        sheet.limit(sheet.step(UF_hs), _FRAME)
    sheet.note(
        "6.3.2.b: keep to one opening at a section between two longitudinal stiffeners, and round "
        "or reinforce its corners."
    )


def _check_framed(sheet: Sheet) -> None:
    sheet.limit(sheet.step(UF_hj), "6.3.2.b allows a third of the web depth.")
    for direction, size in (("along", "a_h"), ("across", "b_h")):
        title = f"Frame of the opening, {direction} the girder"
        usage = sheet.step(UF_hA, f"UF_h{direction}", title, c=size, t_w="t", A=f"A_{direction}")
        sheet.limit(usage, "6.3.2.b asks for at least the area that is cut away.")
    sheet.warn(
        "6.3.2.b: the strength of a framed opening under primary and secondary bending is not "
        "checked here. The Bulletin recommends a finite element analysis."
    )
    sheet.note(
        "6.3.2.b: round the corners, keep away from concentrated loads, and bound neighbouring "
        "openings by two common stiffeners: parallel if they are in line, crossing if diagonal."
    )
