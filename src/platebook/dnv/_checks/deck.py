"""The check of a whole deck: plate, stiffener and girder, on one set of assumptions."""

from dataclasses import replace

from platebook._core.check import check
from platebook._core.inputs import Input, Number
from platebook._core.kinds import Stress
from platebook._core.sheet import Sheet
from platebook.dnv._added import jumps, strengths, yielding
from platebook.dnv._checks import girder as _girder
from platebook.dnv._checks import panel as _panel
from platebook.dnv._clauses import c3_validity, c9_1_1_proportions
from platebook.dnv._clauses.c8_4_girder_width import METHOD_2
from platebook.dnv._standard import DNV, READINGS, WSD

# What the panel check takes as inputs, and a deck leaves to its defaults or gives the girder.
_UNUSED = dict.fromkeys(("s2", "M_support", "M_field", "V_support", "z_star"))


@METHOD_2.equation()
def sigma_y0() -> Stress:
    """Transverse stress left for the panel, when the girders carry all of it."""
    return 0


def _inputs() -> list[Input]:
    panel = _panel.check_panel.inputs
    cutout = panel["h_cutout"]
    assert isinstance(cutout, Number)
    details = [
        panel["l_T"],
        replace(
            cutout,
            name="stiffener_cutout",
            meaning="Stiffener: height of cut-outs",
            printed_as="h_cutout_s",
        ),
        replace(
            panel["fabrication"], name="stiffener_fabrication", meaning="Stiffener: fabrication"
        ),
        replace(
            panel["type_III"],
            name="stiffener_type_III",
            meaning="Stiffener: shown to be of type III",
        ),
        panel["plate_restraint"],
        panel["general_torsion"],
    ]
    return sorted(
        [*_girder.INPUTS, *details], key=lambda item: (item.group == WSD, item.group == READINGS)
    )


@check(DNV, *_inputs(), sketch="girder_sketches:deck", charts="girder_charts:deck")
def check_deck(sheet: Sheet) -> None:
    """Deck.

    Chapters 5, 7 and 8: plate, stiffeners and girders under one set of loads, with one verdict.
    """
    _panel.EDGES.work_at_worse(sheet, check_deck, _work_with_jumps)
    jumps.Jumps(_girder.INPUTS, _girder.work_girder_alone).check_varying_stress(sheet)


def _work_with_jumps(sheet: Sheet) -> None:
    _work_deck(sheet)
    sheet.concern("")
    _girder.look_at_jumps(sheet, jumps.Jumps(check_deck.inputs.values(), _work_deck))


def _work_deck(sheet: Sheet) -> None:
    _girder.screen_inputs(sheet)
    c3_validity.note_plate_limits(sheet)
    strengths.derive_for_girder(sheet, with_panel=True)
    sheet.let(p_adjacent="p_Sd", s_max="s", s_min="s")
    method_1 = _girder.work_girder(sheet)
    sheet.concern("Stiffener")
    with sheet.scope("", "stiffener"):
        c9_1_1_proportions.check_proportions(sheet, "stiffener_")

    with sheet.where(method_1):
        sheet.note(
            "Method 1: the panel carries σ_y and the girder's bending stress. It is checked where "
            "their sum is largest and where it is least."
        )
        _check_panel(sheet, "max", "panel at most compression", "sigma_ymax")
        with sheet.where(sheet["sigma_ymin"] != sheet["sigma_ymax"]):
            _check_panel(sheet, "min", "panel at least compression", "sigma_ymin")
    with sheet.where(~method_1):
        sheet.note("Method 2: the girders carry all of σ_y, and the panel is checked without it.")
        sheet.heading(METHOD_2, "Transverse stress in the panel")
        sheet.derive(sigma_y0)
        _check_panel(sheet, "P", "panel", "sigma_y0")
    jumps.Jumps(check_deck.inputs.values(), _work_deck).check_highest_grade(sheet)


def _check_panel(sheet: Sheet, suffix: str, title: str, stress: str) -> None:
    if sheet.is_idle():
        return
    with (
        sheet.part(title, ends=sheet.inputs["stiffener_ends"], **_UNUSED),
        sheet.scope(suffix, title, sigma_y=stress, sigma_y2=stress),
    ):
        _panel.check_plating(sheet)
        sheet.let(stiffener_cutout="h_cutout_s")
        _panel.check_stiffener(sheet, "stiffener_cutout")
        sheet.concern("Plate")
        yielding.check_membrane_yield(sheet)
