"""The corrections of each release, and the differences by which ``verify`` knows them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from platebook.audit._differences import Difference


@dataclass(frozen=True)
class Correction:
    """``checks`` is a pattern for the check's name, and ``sign`` one for a difference in words.

    The words are like "new step c_b (s7.5.2)", "gone warning ..." and "changed step f_u (5.2-3)".
    """

    checks: str
    sign: str
    text: str


_DNV_MEMBERS = "dnv.(panel|girder|deck)"
_API_PANELS = "api2v.(panel|grillage|girder)"

# By the release that made them.
# fmt: off
_CORRECTIONS = {"0.2.0": (
    Correction(".*", r"new warning .*Check (its|the) unit",
               "A size that must be in a wrong unit gets a warning."),
    Correction(".*", r"changed (criterion|limit) .* -> (added .*|[a-z]+)\)$",
               "A criterion that Platebook adds is not labelled with a number of the standard."),
    Correction(_DNV_MEMBERS, r"new step c_b",
               "The torsional buckling of a bulb flat uses its true outline. The equivalent angle "
               "overstated the strength of large bulbs."),
    Correction("dnv.(girder|deck)", r"\w+ step (M_II|lambda_0|UF_i|UF_x)_",
               "A slender girder web is checked at the support and in the field under every load, "
               "also where it yields before it buckles."),
    Correction(_DNV_MEMBERS, r"new step q_Sd_rev",
               "Without lateral pressure, both sides of the member are checked."),
    Correction("dnv.(plate|panel)", r"new step sigma_yt",
               "Both ends of a varying transverse stress are checked."),
    Correction("dnv.(girder|deck)", r"new step UF_side",
               "Pressure on both sides is at least as bad as on either side."),
    Correction("dnv.*", r"new warning (6\.18: even a tiny|6\.3 is for|8\.3 has a|7\.2: the pass)",
               "A pass that depends on a jump in the standard's rules gets a warning."),
    Correction("api2v.*", r"\w+ default form_5_2_3",
               "By default 5.2-3 is used as printed where the plate buckles between the "
               "stiffeners. The saved case keeps the form that it was saved with."),
    Correction(_API_PANELS, r"new step f_u_printed_F",
               "5.8 follows the chosen form of 5.2-3, and shows the printed form too."),
    Correction("api2v.grillage", r"new step R_p[xy]c",
               "The flange of a long grillage is also checked at the centre."),
    Correction(_API_PANELS, r"new step \w*_trip",
               "Tripping is estimated under compression alone too."),
    Correction(_API_PANELS, r"gone step (UF_H|UF_L_|\w+_GA |\w+_C )",
               "A vanishing compression or pressure brings in no further rules."),
    Correction(_API_PANELS, r"new step \w+_PB",
               "In plastic design, tension alone is checked against the plastic force."),
    Correction("api2v.(column|strut)", r"\w+ step (psi_E|UF_L_1|L_1 )",
               "A member without axial force follows the same rules as one with a small force."),
    Correction("api2v.grillage", r"changed step sigma_G ",
               "A very small compression does not turn the girder's tension into compression."),
    Correction("api2v.*", r"new warning The verdict depends on whether a very small",
               "A verdict that depends on a jump in the Bulletin's formulas gets a warning."),
    Correction("api2v.girder", r"new step f_min",
               "A flange counts as compressed above a thousandth of the yield stress."),
    Correction("api2v.girder", r"\w+ step (UF_outer|R_e_)",
               "6.3.2.a applies under shear alone too, and takes the factored compression."),
    Correction("api2v.girder", r"new step (w_u|f_axis)_",
               "The stresses of a web panel (6.2.3.4) have no jump as the loads change."),
    Correction("api2v.girder", r"new step FS_N_G",
               "The whole girder's factor of safety follows a small axial force without a jump."),
    Correction("api2v.girder", r"new step (s_e_L\d_c|f_crE_T|UF_T_BC|UF_b_T)",
               "The web's stiffeners are checked by the same rules under any load."),
    Correction("ec9.*", r"changed step M_net_Rd",
               "Large holes leave a small moment resistance instead of almost none."),
    Correction("ec9.(corrugated|plank)_panel", r"new warning .*transverse stress",
               "A warning says that any transverse stress fails this panel."),
    Correction("solver.panel", r"new note .*(vanishing|left out)|new warning No analysis is run",
               "A vanishing shear or pressure is left out of the analysis, and the verdict says "
               "when no analysis is run."),
    Correction("solver.(panel|collapse)", r"new note Mode of failure",
               "The collapse analysis gives webs and flanges their own deflection, so that it "
               "sees tripping and web buckling. The default imperfections include a sideways bow "
               "and shorter waves, and a change of mode after yield is followed."),
    Correction("solver.buckle", r"new note Lowest mode",
               "Elastic buckling includes the tripping of stiffeners and the buckling of webs."),
    Correction("solver.*", r"new (step UF_model|step UF_supports|limit)",
               "A case fails where the model cannot see a failure that may govern."),
    Correction("solver.panel", r"new step N_h",
               "The hinge under pressure allows for the stiffener's own yield strength, and a "
               "slender web for shear buckling."),
)}
# fmt: on


def corrections_since(version: str, check: str, differences: Sequence[Difference]) -> list[str]:
    """A sentence for each correction after that version which shows among the differences."""
    signs = [_in_words(difference) for difference in differences]
    return [
        f"Corrected in {release}: {correction.text}"
        for release, corrections in _CORRECTIONS.items()
        for correction in corrections
        if _numbers(version) < _numbers(release)
        and re.fullmatch(correction.checks, check)
        and any(re.match(correction.sign, sign) for sign in signs)
    ]


def _in_words(found: Difference) -> str:
    change = "new" if found.before is None else "gone" if found.after is None else "changed"
    return f"{change} {found.part} {found.name or found.after or found.before} ({found.equation})"


def _numbers(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d{1,9}", version)]
