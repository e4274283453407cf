"""Stiffeners, girders and flanges of another grade than the plate. The Bulletin has one F_y.

A member is worked in a scope in which F_y and F_p are the lower of its own and the plate's. The
rules for the member alone read F_y_own.
"""

from contextlib import AbstractContextManager

from platebook._core.sheet import Sheet
from platebook._mechanics.strengths import lower_strength, of_another_grade
from platebook.api2v._clauses import c3_1_2_plate_stresses, c3_2_uniaxial_compression
from platebook.api2v._clauses.c1_1_material import MATERIAL, F_p, tau_y

# By the name in f_y_<name>: the subscript of the lower strength, and the part in words.
_PARTS = {
    "stiffener": ("S", "stiffener"),
    "girder": ("G", "girder"),
    "flange": ("F", "flange"),
    "transverse": ("T", "transverse stiffener"),
}

F_y_low = MATERIAL.equation(
    symbol="F_y_low",
    reading="The Bulletin has one yield strength. Where a member and its plate act together the "
    "lower is used, because they have the same strain where they meet. The effective width is "
    "calculated for the same stress.",
)(lower_strength)


def derive_parts(sheet: Sheet) -> None:
    """After the plate's F_p and tau_y."""
    sheet.let(F_y_plate="F_y")
    for part, (mark, words) in _PARTS.items():
        if f"f_y_{part}" not in sheet.inputs:
            continue
        own, low = f"F_y_{part}", f"low_{mark}"
        sheet.let(**{f"{symbol}_{part}": symbol for symbol in ("F_p", "tau_y")})
        sheet.let(**{f"{symbol}_{low}": symbol for symbol in ("F_y", "F_p")})
        with sheet.where(of_another_grade(sheet, f"f_y_{part}", own, "F_y")):
            sheet.note(
                f"The Bulletin has one yield strength. The {words}'s own is used in the rules for "
                "that part alone, such as its yield and its proportions. The lower of the two is "
                "used wherever it acts together with the plating."
            )
            with sheet.scope(part, words, F_y=own):
                sheet.derive(F_p, tau_y)
            _derive_lower(sheet, low, f"plating and {words}", "F_y", own)


def derive_lowest(sheet: Sheet) -> dict[str, str]:
    """Aliases for a grillage as a whole."""
    sheet.let(F_y_low_O="F_y_low_S", F_p_low_O="F_p_low_S")
    with sheet.where(sheet["F_y_girder"] != sheet["F_y"]):
        sheet.heading(MATERIAL)
        _derive_lower(sheet, "low_O", "the whole panel", "F_y_low_S", "F_y_girder")
    return {"F_y": "F_y_low_O", "F_p": "F_p_low_O"}


def _derive_lower(sheet: Sheet, low: str, words: str, one: str, other: str) -> None:
    sheet.step(F_y_low, f"F_y_{low}", f"Lower yield strength, {words}", f_a=one, f_b=other)
    sheet.step(F_p, f"F_p_{low}", f"{F_p.meaning}, {words}", F_y=f"F_y_{low}")


def with_plate(part: str) -> dict[str, str]:
    """Aliases for the scope in which a part is worked with its plate."""
    mark = _PARTS[part][0]
    lower = {symbol: f"{symbol}_low_{mark}" for symbol in ("F_y", "F_p")}
    return lower | {"F_y_own": f"F_y_{part}", "F_p_own": f"F_p_{part}", "tau_y": f"tau_y_{part}"}


def alone(sheet: Sheet) -> AbstractContextManager[None]:
    """Within that scope, for the rules that concern the part alone."""
    return sheet.scope("", F_y="F_y_own", F_p="F_p_own")


def derive_ultimate_stresses(sheet: Sheet, part: str, plate: str = "") -> tuple[str, str]:
    """The symbols of f_xu and f_yu for a part's effective width. ``plate`` is a plate's suffix."""
    mark, words = _PARTS[part]
    suffix = f"{plate}_low_{mark}"
    sheet.let(**{f"{symbol}{suffix}": f"{symbol}{plate}" for symbol in ("f_xu", "f_yu")})
    aliases = {"b": f"b{plate}", "alpha": f"alpha{plate}", "F_y": f"F_y_low_{mark}"}
    scope = sheet.scope(suffix[1:], f"at the strength of the {words}", **aliases)
    with sheet.where(sheet[f"F_y_{part}"] < sheet["F_y"]), scope:
        clause = c3_2_uniaxial_compression
        sheet.heading(clause.ULTIMATE, "Plate beside a weaker member")
        sheet.derive(c3_1_2_plate_stresses.beta)
        tangent = sheet.inputs.get("stiffeners_fail_first")
        sheet.step(clause.f_xu_tangent if tangent else clause.f_xu, "f_xu")
        sheet.derive(clause.C, clause.f_yu)
    return f"f_xu{suffix}", f"f_yu{suffix}"
