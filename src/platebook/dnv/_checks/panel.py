"""The check of a stiffened panel: chapters 5 and 7, and 9.1.1."""

from collections.abc import Callable
from dataclasses import replace

from platebook._core.check import check
from platebook._core.errors import InputError
from platebook._core.inputs import Choice, Flag, Number, SameAs, Unset, Without
from platebook._core.kinds import LENGTH, PRESSURE
from platebook._core.sheet import Sheet
from platebook._mechanics import everyday
from platebook._mechanics.edges import Edges
from platebook._mechanics.screening import refuse_thick_plate
from platebook.dnv import _standard as shared
from platebook.dnv._added import strengths, yielding
from platebook.dnv._added.jumps import Jumps
from platebook.dnv._clauses import (
    c2_safety_format,
    c3_validity,
    c5_lateral_pressure,
    c6_3_transverse_compression,
    c6_8_design_stresses,
    c7_2_forces,
    c7_3_effective_width,
    c7_4_plate_between_stiffeners,
    c7_5_0_section,
    c7_5_2_torsion,
    c7_6_panel_shear,
    c7_7_0_interaction,
    c7_7_3_resistances,
    c7_8_shear_force,
    c9_1_1_proportions,
)
from platebook.dnv._clauses.c7_3_effective_width import s_m, s_max, s_min
from platebook.dnv._standard import DNV, GEOMETRY

DETAILS, SPANS, METHOD = "Stiffener details", "Unequal spans or pressure", "Method"
EDGES = Edges(DNV.clause("7.2", "Longitudinal stress that differs between the edges"))

# fmt: off
_INPUTS = (
    shared.SPACING,
    Number("l", "Stiffener span", LENGTH, group=GEOMETRY, above=0, known_as=everyday.SPAN),
    shared.THICKNESS,
    Number("L_G", "Girder length", LENGTH, group=GEOMETRY, above=0,
           default=Unset("not needed"), known_as=everyday.GIRDER_LENGTH),
    shared.STIFFENER,
    Choice("ends", "Stiffener ends", ("continuous", "sniped"), group=GEOMETRY,
           default="continuous", known_as=everyday.ENDS),
    *shared.material_inputs("stiffener"),
    replace(shared.LONGITUDINAL, printed_as="sigma_xSd"),
    shared.OTHER_EDGE,
    *shared.TRANSVERSE_INPUTS,
    shared.SHEAR,
    shared.LATERAL_PRESSURE,
    shared.PRESSURE_SIDE,
    Number("s2", "Spacing on the other side", LENGTH, group=DETAILS, above=0,
           default=Unset("equal spacing")),
    Number("l_T", "Between sideways supports", LENGTH, group=DETAILS, role="choice", above=0,
           default=SameAs("l"), known_as=everyday.TRIPPING),
    Number("h_cutout", "Height of web cut-outs", LENGTH, group=DETAILS, at_least=0, default=0),
    *shared.section_type_inputs(DETAILS),
    Number("p_adjacent", "Pressure in the next span", PRESSURE, group=SPANS, role="load",
           at_least=0, default=SameAs("p")),
    *shared.own_force_inputs(SPANS),
    Flag("tension_field", "Allow a tension field", group=METHOD, default="no"),
    Flag("plate_restraint", "Plate restrains twisting (7.35)", group=METHOD, default="yes",
         without=Without("no", "7.35, which lets a stocky plate restrain the stiffener")),
    Flag("general_torsion", "General torsion formula (7.31)", group=METHOD, default="no"),
    Number("z_star", "Working point z*", LENGTH, group=METHOD, role="choice",
           default=Unset("the optimum")),
    *shared.BEAM_READINGS,
    shared.ALLOWABLE_USAGE,
    shared.WSD_ROOTS,
)
# fmt: on


@check(DNV, *_INPUTS, sketch="sketches:panel", charts="charts:panel")
def check_panel(sheet: Sheet) -> None:
    """Stiffened panel.

    Chapters 5 and 7: one stiffener with its plate, between girders, under in-plane stresses and
    pressure.
    """
    EDGES.work_at_worse(sheet, check_panel, _work_with_jumps)


def _work_with_jumps(sheet: Sheet) -> None:
    _work_panel(sheet)
    sheet.concern("")
    jumps = Jumps(_INPUTS, _work_panel)
    jumps.limit_other_end(sheet)
    sheet.only_notes(jumps.warn_of_tension_field, "s_max")


def _work_panel(sheet: Sheet) -> None:
    _screen_inputs(sheet)
    c2_safety_format.set_safety_format(sheet)
    _derive_spacings(sheet)
    with sheet.scope("", s="s_max"):
        c3_validity.note_plate_limits(sheet)
    strengths.derive_for_stiffener(sheet)
    check_plating(sheet)
    sheet.concern("Stiffener")
    with sheet.scope("", s="s_m"):
        c7_5_0_section.derive_stiffener(sheet)
        c9_1_1_proportions.check_proportions(sheet)
        check_stiffener(sheet, "h_cutout")
    sheet.concern("Plate")
    yielding.check_membrane_yield(sheet)
    Jumps(_INPUTS, _work_panel).check_highest_grade(sheet)


def check_stiffener(sheet: Sheet, cutout: str) -> None:
    sheet.concern("Stiffener")
    c7_7_3_resistances.derive_effective_section(sheet)
    c7_2_forces.derive_forces(sheet)
    c7_6_panel_shear.check_panel_shear(sheet)
    c7_5_2_torsion.derive_restraint(sheet)
    c7_5_2_torsion.derive_torsional_strengths(sheet)
    c7_8_shear_force.check_shear_force(
        sheet, "Stiffener", cutout, c7_7_3_resistances.derive_section_with_web
    )
    with sheet.where(sheet["k_w"] > 0):
        c7_7_3_resistances.derive_resistances(sheet)
        with sheet.where(sheet["N_Sd"] < sheet["N_E"]):
            c7_7_0_interaction.check_interaction(sheet)


def _screen_inputs(sheet: Sheet) -> None:
    c3_validity.check_material(sheet)
    refuse_thick_plate(sheet, "s", "l", *(["s2"] if sheet.has("s2") else []))
    if sheet.inputs["tension_field"] and not sheet.has("L_G"):
        raise InputError("L_G", "a value is required, because a tension field is allowed (7.4).")
    own_moments = sheet.has("M_support") and sheet.has("M_field")
    sheet.warn(
        "The pressure differs between spans, for which 7.7.1 asks for the actual moments. Those of "
        "equal spans under p are used where M_support or M_field is not given.",
        (sheet["p_adjacent"] != sheet["p_Sd"])
        & (sheet.inputs["ends"] != "sniped" and not own_moments),
    )
    sheet.warn(
        "The next span has the higher pressure, and p_adjacent is no load in this check. Check "
        "that span too.",
        sheet["p_adjacent"] > sheet["p_Sd"],
    )
    c7_7_0_interaction.screen_own_forces(sheet, "stiffeners")


def _derive_spacings(sheet: Sheet) -> None:
    if sheet.has("s2"):
        sheet.heading(c7_3_effective_width.WIDTH, "Unequal spacing")
        sheet.derive(s_m, s_max, s_min)
    else:
        sheet.let(s_m="s", s_max="s", s_min="s")


def check_plating(sheet: Sheet) -> None:
    sheet.concern("Plate")
    c6_8_design_stresses.derive_transverse_stress_and_shear(sheet, "s_min")
    c5_lateral_pressure.derive_yield_line_factors(sheet)
    _in_each_bay(sheet, c5_lateral_pressure.check_pressure)
    _in_each_bay(sheet, c6_3_transverse_compression.derive_transverse_resistance)
    _in_each_bay(sheet, c7_3_effective_width.derive_effective_width)
    if sheet.has("s2"):
        sheet.derive(c7_3_effective_width.s_e_unequal)
    c7_4_plate_between_stiffeners.check_plate_shear(sheet)
    _in_each_bay(sheet, c7_4_plate_between_stiffeners.check_plate_transverse)


def _in_each_bay(sheet: Sheet, work: Callable[[Sheet], None]) -> None:
    if not sheet.has("s2"):
        work(sheet)
        return
    for bay, spacing in (("1", "s"), ("2", "s2")):
        with sheet.scope(bay, f"bay {bay}", s=spacing):
            work(sheet)
