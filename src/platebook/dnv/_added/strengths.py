"""Stiffeners and girders of another grade than the plate. The standard has one f_y.

The clauses read f_y for the plate, f_y_own for the member at hand, and f_y_low for the lower.
"""

from platebook._core.sheet import Sheet
from platebook._mechanics.strengths import lower_strength, of_another_grade
from platebook.dnv._clauses import c3_validity
from platebook.dnv._standard import DNV

GRADES = DNV.clause("3", "Parts of different grades")
OF_GIRDER = {"f_y_own": "f_y_girder", "f_y_low": "f_y_low_G", "epsilon": "epsilon_girder"}

f_y_low = GRADES.equation(
    symbol="f_y_low",
    reading="The standard has one yield strength. Where a member and its plate act together the "
    "lower is used, because they have the same strain where they meet. The effective width is "
    "calculated for the same stress.",
)(lower_strength)

_ONE = "The standard has one yield strength."
_STIFFENER = (
    f"{_ONE} The stiffener's own is used at the stiffener side (7.5, 7.7), and in 7.11, 7.75, 7.76 "
    "and 9.1.1. The lower of plate and stiffener is used at the plate side and for the effective "
    "width. The plate between the stiffeners keeps its own."
)
_GIRDER = (
    f"{_ONE} The girder's own is used at its flange (8.3, 8.5), for its web, and in p_0. The lower "
    "of plate and girder is used at the plate side and in 8.25. The plate otherwise keeps its own."
)
_PANEL = f"{_ONE} The lower of plate and stiffener is used for the shear strength of 8.6."


def derive_for_stiffener(sheet: Sheet) -> None:
    """After ε."""
    _derive(sheet, "stiffener", "S", _STIFFENER)
    sheet.let(f_y_own="f_y_stiffener", f_y_low="f_y_low_S")


def derive_for_girder(sheet: Sheet, *, with_panel: bool) -> None:
    """After ε. The girder is then worked in a scope with the aliases ``OF_GIRDER``."""
    if with_panel:
        derive_for_stiffener(sheet)
        sheet.note(_PANEL, sheet["f_y_stiffener"] != sheet["f_y"])
    else:
        _derive(sheet, "stiffener", "S", _PANEL)
    _derive(sheet, "girder", "G", _GIRDER)


def derive_epsilon(sheet: Sheet, member: str, note: str) -> None:
    """Gives epsilon_<member>."""
    own = f"f_y_{member}"
    sheet.heading(GRADES)
    sheet.let(**{f"epsilon_{member}": "epsilon"})
    with sheet.where(of_another_grade(sheet, own, own, "f_y")):
        sheet.note(note)
        meaning = f"{c3_validity.epsilon.meaning} of the {member}"
        sheet.step(c3_validity.epsilon, f"epsilon_{member}", meaning, f_y=own)


def _derive(sheet: Sheet, member: str, mark: str, note: str) -> None:
    own, low = f"f_y_{member}", f"f_y_low_{mark}"
    derive_epsilon(sheet, member, note)
    sheet.let(**{low: "f_y"})
    with sheet.where(sheet[own] != sheet["f_y"]):
        sheet.step(f_y_low, low, f"Lower yield strength of plate and {member}", f_a="f_y", f_b=own)
