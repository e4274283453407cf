"""8.1.6: the extent of the heat-affected zones, and the width that they soften in each part."""

import numpy as np

from platebook._core.kinds import Floats, Length
from platebook._core.sheet import Sheet
from platebook.ec9._cases.layout import Layout
from platebook.ec9._clauses.c5_2_alloys import exceeds
from platebook.ec9._standard import borrowed, given

HAZ = borrowed("8.1.6", "Heat-affected zones", "6.1.6")
_MIG = {6: 20, 12: 30, 25: 35, np.inf: 40}
_THICKEST_FOR_TIG = 6


@HAZ.computed(
    symbol="b_haz",
    method="20, 30 and 35 mm in parts up to 6, 12 and 25 mm thick, and 40 mm beyond. The thicker "
    "of the two parts counts.",
)
def b_haz_MIG(t_1: Length, t_2: Length) -> Length:
    """Extent of the heat-affected zone from a MIG weld."""
    thicker: Floats = np.maximum(t_1, t_2)
    return np.select([~exceeds(thicker, limit) for limit in _MIG], list(_MIG.values()))  # type: ignore[return-value]


@HAZ.equation(symbol="b_haz", valid="Parts up to 6 mm thick.")
def b_haz_TIG(b_TIG: Length = 30) -> Length:
    """Extent of the heat-affected zone from a TIG weld."""
    return b_TIG


@HAZ.equation(
    symbol="b_h",
    reading="The plate is softened at both edges of a bay, where stiffeners are welded to it. A "
    "longitudinal support counts as a welded stiffener.",
)
def softened_by_stiffeners(b: Length, b_haz: Length, t_3: Length) -> Length:
    """Softened width."""
    return min(b, 2 * b_haz + t_3)


@HAZ.equation(symbol="b_h")
def softened_web(b: Length, b_haz: Length) -> Length:
    """Softened height."""
    return min(b, b_haz)


@HAZ.equation(symbol="b_h")
def softened_webs(b: Length, b_haz: Length) -> Length:
    """Softened height, two webs together."""
    return min(b, 2 * b_haz)


@HAZ.equation(
    symbol="b_h",
    reading="Each seam is assumed to lie midway between two webs. Its softened width is shared "
    "equally among the pitches.",
)
def softened_by_seams(b: Length, b_haz: Length, s: Length, s_seam: Length) -> Length:
    """Softened width."""
    return min(b, 2 * b_haz * s / s_seam)


def derive_softened_widths(sheet: Sheet, layout: Layout) -> None:
    welded = [part for part in layout.parts if part.haz]
    if not welded:
        return
    sheet.heading(HAZ)
    if not given(sheet, "b_haz"):
        _derive_extent(sheet, welded[0].thickness, welded[-1].thickness)
    for part in welded:
        assert part.haz is not None
        with sheet.scope(part.name, part.title):
            sheet.step(part.haz, b=part.width)
    if sheet.inputs["welds"] == "seams":
        sheet.refuse(sheet["s_seam"] < sheet["s"], "s_seam", "must be at least s = {}.", "s")
        sheet.warn(
            "The heat-affected zone of a seam reaches the webs, whose softening is not allowed "
            "for. Give your own A_eff, M_Rd and alpha_x.",
            2 * sheet["b_haz"] > sheet[welded[0].flat],
        )


def _derive_extent(sheet: Sheet, t_1: str, t_2: str) -> None:
    thicker = np.maximum(sheet[t_1], sheet[t_2])
    if sheet.inputs["weld_process"] == "TIG":
        problem = f"is covered up to {_THICKEST_FOR_TIG} mm of thickness. Give your own b_haz."
        sheet.refuse(exceeds(thicker, _THICKEST_FOR_TIG), "weld_process", problem)
        sheet.derive(b_haz_TIG)
    else:
        sheet.step(b_haz_MIG, t_1=t_1, t_2=t_2)
    sheet.note(
        "b_haz assumes that a weld cools to 60 °C between passes. For a hotter one, give your own "
        "b_haz: 1 + (T − 60 °C)/120 °C times as much in 5xxx and 6xxx alloys."
    )
