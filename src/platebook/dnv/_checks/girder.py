"""The check of a girder that supports a stiffened panel: chapter 8 and 9.1.1."""

from platebook._core.check import check
from platebook._core.inputs import Choice, Flag, Number, SameAs, Unset, Without
from platebook._core.kinds import LENGTH, STRESS, Mask
from platebook._core.sheet import Sheet
from platebook._mechanics import everyday
from platebook._mechanics.profile_input import ProfileInput
from platebook._mechanics.screening import refuse_thick_plate
from platebook.dnv import _standard as shared
from platebook.dnv._added import girder_web, strengths, yielding
from platebook.dnv._added.jumps import Jumps
from platebook.dnv._clauses import (
    c2_safety_format,
    c3_validity,
    c5_lateral_pressure,
    c6_8_design_stresses,
    c7_5_0_section,
    c7_7_0_interaction,
    c7_8_shear_force,
    c8_0_girder_bending,
    c8_2_girder_forces,
    c8_3_girder_resistances,
    c8_4_girder_width,
    c8_5_girder_torsion,
)
from platebook.dnv._standard import DNV, GEOMETRY, LOADS, READINGS

DETAILS, SPANS, METHOD = "Girder details", "Unequal girder spans", "Method"
_ENDS = ("continuous", "sniped")

# fmt: off
INPUTS = (
    shared.SPACING,
    Number("l", "Girder spacing", LENGTH, group=GEOMETRY, above=0,
           known_as=everyday.GIRDER_SPACING),
    shared.THICKNESS,
    Number("L_G", "Girder span", LENGTH, group=GEOMETRY, above=0, known_as=everyday.GIRDER_SPAN),
    Number("L_P", "Panel length, over all girders", LENGTH, group=GEOMETRY, role="choice", above=0,
           default=Unset("very long")),
    shared.STIFFENER,
    ProfileInput("girder", "Girder profile", group=GEOMETRY, suffix="G", known_as=everyday.GIRDER),
    Number("L_GT", "Tripping bracket spacing", LENGTH, group=GEOMETRY, role="choice", above=0,
           default=SameAs("L_G")),
    Choice("ends", "Girder ends", _ENDS, group=GEOMETRY, default="continuous"),
    Choice("stiffener_ends", "Stiffener ends", _ENDS, group=GEOMETRY, default="continuous"),
    Choice("method", "Effective width method", ("1", "2"), group=GEOMETRY, default="1"),
    *shared.material_inputs("stiffener", "girder"),
    Number("sigma_x", "Stress along the stiffeners", STRESS, group=LOADS, role="load", default=0,
           compression=True, known_as=everyday.ALONG_X),
    Number("sigma_x2", "The same, other girder end", STRESS, group=LOADS, role="load",
           default=SameAs("sigma_x"), compression=True),
    Number("sigma_y", "Stress along the girder", STRESS, group=LOADS, role="load",
           printed_as="sigma_ySd", default=0, compression=True, known_as=everyday.ALONG_Y),
    shared.SHEAR,
    shared.LATERAL_PRESSURE,
    shared.PRESSURE_SIDE,
    Number("L_Gk", "Buckling length", LENGTH, group=DETAILS, role="choice", above=0,
           default=SameAs("L_G")),
    Number("h_cutout", "Height of web cut-outs", LENGTH, group=DETAILS, at_least=0, default=0),
    *shared.section_type_inputs(DETAILS),
    *shared.own_force_inputs(SPANS),
    Flag("tension_field", "Allow a tension field", group=METHOD, default="no"),
    Number("z_star", "Working point z* of the girder", LENGTH, group=METHOD, role="choice",
           default=Unset("the optimum")),
    *shared.BEAM_READINGS,
    Flag("slender_web", "Check a web beyond 9.2 as a plate", group=READINGS, default="yes",
         without=Without("no", "checking the girder's web as a plate, in place of 9.2")),
    Flag("bending_in_width", "Girder bending in the width (8.21)", group=READINGS, default="no",
         without=Without("yes", "leaving the girder's bending stress out of its effective width")),
    shared.ALLOWABLE_USAGE,
    shared.WSD_ROOTS,
)
# fmt: on


@check(DNV, *INPUTS, sketch="girder_sketches:girder", charts="girder_charts:girder")
def check_girder(sheet: Sheet) -> None:
    """Girder.

    Chapter 8: one girder with its plate, across the stiffeners, under in-plane stresses and
    pressure. The plate and the stiffeners need a check of their own; ``check_deck`` makes both.
    """
    work_girder_alone(sheet)
    look_at_jumps(sheet, Jumps(INPUTS, work_girder_alone))


def look_at_jumps(sheet: Sheet, jumps: Jumps) -> None:
    jumps.check_each_side(sheet)
    sheet.only_notes(jumps.warn_of_longitudinal_compression)
    sheet.only_notes(jumps.warn_of_tension_field)


def work_girder_alone(sheet: Sheet) -> None:
    screen_inputs(sheet)
    sheet.heading(c3_validity.VALIDITY)
    sheet.derive(c3_validity.epsilon)
    sheet.warn(
        "3.6: l is less than s, and the standard is made for l > s.", sheet["l"] < sheet["s"]
    )
    strengths.derive_for_girder(sheet, with_panel=False)
    method_1 = work_girder(sheet)
    with sheet.where(method_1):
        sheet.note(
            "Method 1: check the plate and the stiffeners for σ_y,max and σ_y,min, which include "
            "the girder's bending. dnv.deck does that."
        )
        sheet.warn(
            "Method 1 counts on the plate, but with the girder's bending its transverse stress "
            "exceeds σ_y,Rd (6.5). The panel check will fail. Try method 2.",
            sheet["sigma_ymax"] > sheet["sigma_yRd"],
        )
    sheet.note("Method 2: the plate and the stiffeners may be checked with σ_y = 0.", ~method_1)
    Jumps(INPUTS, work_girder_alone).check_highest_grade(sheet)


def screen_inputs(sheet: Sheet) -> None:
    c3_validity.check_material(sheet)
    refuse_thick_plate(sheet, "s", "l")
    problem = "must exceed the stiffener spacing of {}."
    sheet.refuse(sheet["L_G"] <= sheet["s"], "L_G", problem, "s")
    if sheet.has("L_P"):
        problem = "must be at least the girder spacing of {}."
        sheet.refuse(sheet["L_P"] < sheet["l"], "L_P", problem, "l")
    c7_7_0_interaction.screen_own_forces(sheet, "girders")
    shortest = 1 if sheet.inputs["ends"] == "sniped" else 0.5
    sheet.warn(
        "8.3: L_Gk is shorter than the ends of the girder can make it: half the span if they are "
        "fixed, the whole span if they are sniped.",
        sheet["L_Gk"] < 0.999 * shortest * sheet["L_G"],
    )
    c2_safety_format.set_safety_format(sheet)


def work_girder(sheet: Sheet) -> Mask:
    """Chapter 8. Returns the cases of method 1, which get sigma_ymax and sigma_ymin."""
    sheet.concern("Girder")
    c6_8_design_stresses.derive_longitudinal_stress(sheet)
    sheet.derive(c6_8_design_stresses.tau_Sd)
    c7_5_0_section.derive_stiffener(sheet)
    c8_3_girder_resistances.derive_girder(sheet)
    with sheet.scope("", **c8_3_girder_resistances.OF_GIRDER, **strengths.OF_GIRDER):
        girder_web.check_proportions(sheet)
        method_1 = c8_4_girder_width.choose_method(sheet)
        _derive_section_and_forces(sheet, method_1)
        c8_5_girder_torsion.derive_torsional_strengths(sheet)
        # The stiffener's equations, with the girder's span, spacing, force and area.
        with sheet.scope("", l="L_G", s="l", N_Sd="N_ySd", A_s="A_G"):
            _check_as_beam_column(sheet)
    _limit_plate_stress(sheet)
    return method_1


def _derive_section_and_forces(sheet: Sheet, method_1: Mask) -> None:
    sheet.heading(c8_2_girder_forces.FORCES)
    sheet.derive(c8_2_girder_forces.N_ySd)
    with sheet.where(method_1):
        c8_0_girder_bending.derive_pressure_moments(sheet)
    c8_4_girder_width.derive_effective_width(sheet, method_1)
    sheet.heading(
        c8_3_girder_resistances.RESISTANCES, "Section of the girder with its effective plate"
    )
    c8_3_girder_resistances.derive_effective_section(sheet)
    sheet.step(c8_3_girder_resistances.i_Ge, I_e="I_Ge", A_e="A_Ge")
    sheet.derive(c8_3_girder_resistances.f_EG)
    with sheet.where(method_1):
        c8_0_girder_bending.derive_plate_stresses(sheet)
    c8_2_girder_forces.derive_lateral_load(sheet)


def _check_as_beam_column(sheet: Sheet) -> None:
    sheet.heading(c8_5_girder_torsion.TORSION, "Tripping brackets")
    c8_5_girder_torsion.derive_tripping_brackets(sheet)
    c7_8_shear_force.check_shear_force(
        sheet, "Girder", "h_cutout", c8_3_girder_resistances.derive_section_with_web
    )
    sheet.note(
        "7.8: the girder's web is taken as whole. If the stiffeners pass through open slots, give "
        "their height as h_cutout.",
        (sheet["h_cutout"] == 0) & (sheet.inputs["stiffener_ends"] == "continuous"),
    )
    with sheet.where(sheet["k_w"] > 0):
        c8_3_girder_resistances.derive_resistances(sheet)
        with sheet.where(sheet["N_Sd"] < sheet["N_E"]):
            with sheet.part("girder"), sheet.scope("", "girder"):
                c7_7_0_interaction.check_interaction(sheet, "Section")
            girder_web.check_slender_web(sheet)


def _limit_plate_stress(sheet: Sheet) -> None:
    """8.19 to 8.26 take the stresses one by one, and leave width to a plate that has yielded."""
    sheet.heading(yielding.YIELD)
    sheet.step(c5_lateral_pressure.sigma_j, "sigma_jG", sigma_xSd="sigma_x")
    sheet.let(sigma_jmax="sigma_jG")
    with sheet.where(sheet["sigma_x"] != sheet["sigma_x2"]):
        sheet.step(
            c5_lateral_pressure.sigma_j, "sigma_jG2", "The same, other end", sigma_xSd="sigma_x2"
        )
        sheet.step(yielding.larger_of_ends, sigma_j_11="sigma_jG", sigma_j_12="sigma_jG2")
    usage = sheet.step(yielding.UF_j, "", "Von Mises yield of the girder's plate")
    reason = "Chapter 8 takes the plate as a flange, and its stress is beyond what is allowed."
    with sheet.added():
        c2_safety_format.limit_load(sheet, usage, reason)
