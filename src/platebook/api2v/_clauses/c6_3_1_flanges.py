"""6.3.1: the flanges of a deep girder. The formulas have no numbers; the limits are in 4.4.4."""

import numpy as np

from platebook._core.kinds import Floats, Force, Inertia, Length, Mask, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c2_5_safety, c4_4_4_proportions, c6_1_5ab_beam_stresses
from platebook.api2v._standard import API

FLANGES = API.clause("6.3.1", "Girder flanges")


@FLANGES.equation()
def f_f(f_x: Stress) -> Stress:
    """Flange stress in magnitude."""
    return abs(f_x)


@FLANGES.equation(
    reading="The Bulletin does not say when a flange is a compression flange. It is one if its "
    "stress exceeds F_y/1000, so that a very small load changes no verdict. Set compression_flange "
    "to “within a bay” to let the moment change by the shear force times the length of the bay."
)
def f_min(F_y: Stress) -> Stress:
    """Stress that is too small to count."""
    return F_y / 1000


@FLANGES.equation()
def f_bay(V: Force, a: Length, z_n: Length, z: Length, I_ef: Inertia) -> Stress:
    """Change of that stress over one bay."""
    return abs(V) * a * abs(z_n - z) / I_ef


def check_flanges(sheet: Sheet) -> None:
    sheet.heading(FLANGES)
    sheet.derive(f_min)
    for flange, level in (
        ("top", c6_1_5ab_beam_stresses.z_top),
        ("bottom", c6_1_5ab_beam_stresses.z_bottom),
    ):
        sizes = {"b_f": f"b_{flange}", "t_f": f"t_{flange}", "h_w": "d_w"}
        with sheet.scope(flange, f"{flange} flange", F_y="F_y_flange", **sizes):
            sheet.step(level, "z")
            source = sheet.step(c6_1_5ab_beam_stresses.f_x, "", "Stress at the outer face")
            sheet.derive(f_f)
            c2_5_safety.hold(sheet, "f_f", "F_y", source, "UF_f", "Yield")
            if sheet.inputs["compression_flange"] == "within a bay":
                sheet.derive(f_bay)
            with sheet.where(is_compressed(sheet, flange)):
                _check_compression_flange(sheet, flange)
            with sheet.where(is_relieved(sheet, flange)):
                _warn_of_relieved_flange(sheet, flange)


def is_compressed(sheet: Sheet, flange: str) -> Mask:
    return _counts(sheet, flange, sheet[f"f_x_{flange}"])


def is_bent_towards(sheet: Sheet, flange: str) -> Mask:
    """Where the moment alone would make it a compression flange."""
    return _counts(sheet, flange, sheet[f"f_x_{flange}"] - sheet["N"] / sheet["A_ef"])


def is_relieved(sheet: Sheet, flange: str) -> Mask:
    """Where it would be a compression flange without the moment, and is none with it."""
    return _counts(sheet, flange, sheet["N"] / sheet["A_ef"]) & ~is_compressed(sheet, flange)


def _counts(sheet: Sheet, flange: str, stress: Floats) -> Mask:
    if sheet.inputs["compression_flange"] == "within a bay":
        stress = stress + sheet[f"f_bay_{flange}"]
    return np.asarray(stress > sheet["f_min"])


def _warn_of_relieved_flange(sheet: Sheet, flange: str) -> None:
    if sheet.inputs[f"{flange}_flange"] == "deck":
        return
    sheet.derive(c4_4_4_proportions.r_flange, c4_4_4_proportions.r_fn)
    c4_4_4_proportions.check_bracing(sheet, False, "")
    by_area = "L_2" if sheet.inputs["form_4_4_12"] == "safe" else "L_2_printed"
    unbraced = sheet["L_b"] > np.minimum(sheet["L_1"], sheet[by_area])
    sheet.warn(
        f"6.3.1: the {flange} flange is too thin or too little braced for compression. It is "
        "accepted only because the moment keeps it in tension. Where the moment is smaller, the "
        "girder fails.",
        unbraced | (sheet["r_f"] > sheet["r_fn"]),
    )


def _check_compression_flange(sheet: Sheet, flange: str) -> None:
    if sheet.inputs[f"{flange}_flange"] == "deck":
        sheet.warn(
            f"6.2.2: the {flange} flange is a stiffened deck in compression, and its buckling is "
            f"not checked here. Check it with api2v.panel under f_x,{flange}."
        )
        return
    sheet.derive(c4_4_4_proportions.r_flange, c4_4_4_proportions.r_fc)
    outstand = sheet.step(c4_4_4_proportions.r_fn)
    c4_4_4_proportions.limit(sheet, "r_f", "r_fn", outstand, "Outstand", "It may buckle locally.")
    sheet.note(
        f"6.3.1.3: the {flange} flange is not compact (4.4-7), as it should be where possible.",
        sheet["r_f"] > sheet["r_fc"],
    )
    with sheet.scope("", l_T="L_b"):
        reason = "Brace the flange and give L_b, or check lateral buckling to AISC."
        c4_4_4_proportions.check_bracing(sheet, True, reason)
