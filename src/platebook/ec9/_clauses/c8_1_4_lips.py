"""8.1.4.3: whether the flange of an open stiffener is stiff enough to hold the edge of its web."""

from math import sqrt

from platebook._core.kinds import Length, Ratio
from platebook._core.sheet import Sheet
from platebook._mechanics.profiles import Tee
from platebook.ec9._clauses import c8_1_4_classes
from platebook.ec9._clauses.c8_1_4_classes import LOCAL
from platebook.ec9._standard import given, warn_unconfirmed

_TITLE = "stiffener as a reinforced outstand"


@LOCAL.equation(symbol="c_lip")
def lip_of_tee(b_f: Length, t_f: Length, t_w: Length) -> Length:
    """Depth of a one-sided lip, as thick as the web, that is as stiff sideways as the flange."""
    return b_f * (t_f / (4 * t_w)) ** (1 / 3)


@LOCAL.equation(symbol="c_lip")
def lip_of_angle(c_f: Length, t_f: Length, t_w: Length) -> Length:
    """Depth of a one-sided lip, as thick as the web, that is as stiff sideways as the flange."""
    return c_f * (t_f / t_w) ** (1 / 3)


@LOCAL.equation(
    symbol="eta",
    reading="A narrow flange moves sideways with the web, so the two are also classed as one "
    "reinforced outstand (2007, 6.1.4.3). No source confirms the root in this formula, so check "
    "it against your copy of EN 1999-1-1. Without the root the resistance would be higher. Give "
    "your own rho_c_web and rho_c_flange to replace the rule.",
)
def eta_lip(c_lip: Length, t_w: Length) -> Ratio:
    """Gain from the lip."""
    return 1 / sqrt(1 + 0.1 * max(0, c_lip / t_w - 1) ** 2)


@LOCAL.equation(symbol="rho_c")
def lesser_share(rho_1: Ratio, rho_2: Ratio) -> Ratio:
    """Effective share of the thickness."""
    return min(rho_1, rho_2)


def allow_for_distortion(sheet: Sheet, welded: bool) -> None:
    """Lower rho_c_w and rho_c_f where the stiffener buckles as a whole first."""
    parts = {"w": "web", "f": "flange"}
    parts = {name: role for name, role in parts.items() if not given(sheet, f"rho_c_{role}")}
    if not parts:
        return
    sheet.derive(lip_of_tee if isinstance(sheet.inputs["stiffener"], Tee) else lip_of_angle)
    with sheet.scope("d", _TITLE):
        sheet.derive(eta_lip)
        sheet.step(c8_1_4_classes.beta_reduced, b="h_w", t="t_w")
    c8_1_4_classes.derive_listed_rho_c(sheet, "d", _TITLE, welded=welded, outstand=True)
    for name, role in parts.items():
        with sheet.where(sheet["rho_c_d"] < sheet[f"rho_c_{name}"]):
            meaning = f"Effective share of the thickness, {role}, with distortion"
            lesser = f"rho_c_{name}_d"
            sheet.step(lesser_share, lesser, meaning, rho_1=f"rho_c_{name}", rho_2="rho_c_d")
            sheet.let(**{f"rho_c_{name}": lesser})
    with sheet.where(sheet["rho_c_d"] < 1):
        warn_unconfirmed(sheet, "a narrow flange", "rho_c_web and rho_c_flange replace it.")
