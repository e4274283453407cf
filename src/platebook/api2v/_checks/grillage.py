"""The check of an orthogonally stiffened panel: 5.3, with all that a panel's check holds."""

from dataclasses import replace

from platebook._core.inputs import Number, SameAs, Unset
from platebook._core.kinds import LENGTH
from platebook._core.sheet import Sheet
from platebook._core.slips import DETAIL
from platebook._mechanics import everyday
from platebook._mechanics.profile_input import ProfileInput
from platebook._mechanics.profiles import dimensions_of
from platebook._mechanics.strengths import strength_of
from platebook.api2v import _standard as shared
from platebook.api2v._added import bay, grillage_loads, strengths, tripping
from platebook.api2v._added.jumps import check_with_jumps
from platebook.api2v._checks import basis, panel, plate, stiffener
from platebook.api2v._clauses import (
    c2_4_yield,
    c4_1_2_effective_section,
    c4_1_5_stresses,
    c4_4_2_to_3_torsion,
    c4_4_4_proportions,
    c4_4_5_brackets,
    c4_5_plastic_bending,
    c5_3_2_to_3_buckling,
    c5_3_4a_elastic_bending,
    c5_3_4b_collapse,
    c5_8_hierarchy,
)
from platebook.api2v._clauses.c4_4_4_proportions import Outline
from platebook.api2v._negligible_loads import pressed
from platebook.api2v._numerics import ROUND_OFF
from platebook.api2v._standard import GEOMETRY

# fmt: off
_INPUTS = (
    *(replace(item, meaning="Girder spacing") if item.name == "l" else item
      for item in panel.SPACINGS),
    Number("L_G", "Panel width, the girder length", LENGTH, group=GEOMETRY, printed_as="B",
           above=0, known_as=everyday.GIRDER_LENGTH),
    Number("L_P", "Panel length", LENGTH, group=GEOMETRY, printed_as="A", above=0),
    panel.STIFFENER,
    ProfileInput("girder", "Girder profile", group=GEOMETRY, suffix="G", known_as=everyday.GIRDER),
    *shared.material_inputs(shared.STIFFENER_STRENGTH,
                            strength_of("girder", shared.YIELD_STRENGTH)),
    *panel.LOAD_INPUTS,
    *panel.DETAIL_INPUTS,
    Number("L_GT", "Between the girder's tripping brackets", LENGTH, group=panel.DETAILS,
           role="choice", above=0, default=SameAs("L_G")),
    Number("w_a", "Allowable deflection of the panel", LENGTH, group=shared.PLATING, above=0,
           usual=DETAIL, default=Unset("not checked")),
    *shared.PLATE_OPTIONS,
    *panel.READING_INPUTS,
    shared.form("form_5_3_1", "Buckling coefficient (5.3-1)", "K of 5.3-1",
                "5.3-1 f_se", "s5.3.2 K_safe", "s5.3.2 K_printed"),
    shared.form("form_5_3_11", "Moment in the plate field (5.3-11)", "5.3-11", "5.3-11 M_y",
                "s5.3.4 betabar_p", "s5.3.4 betabar_printed", options=shared.MISPRINT),
    *shared.DNV_SAFETY_INPUTS,
)
# fmt: on


@check_with_jumps(*_INPUTS, sketch="sketches:grillage")
def check_grillage(sheet: Sheet) -> None:
    """Orthogonally stiffened panel.

    5.3: plating with stiffeners along x and girders along y, simply supported all round. The
    plates, and the stiffeners between the girders, are checked as well.
    """
    panel.EDGES.work_at_worse(sheet, check_grillage, _work_under_uniform_stress)


def _work_under_uniform_stress(sheet: Sheet) -> None:
    basis.begin(sheet)
    problem = "must be at least twice the girder spacing of {}, or the panel has no girder."
    sheet.refuse(sheet["A"] < 2 * sheet["l"] * (1 - ROUND_OFF), "L_P", problem, "l")
    sheet.let(p_support="p")
    with sheet.part(ends="continuous", M_support=None, M_field=None, V_support=None):
        panel.work_panel(sheet)
    c5_3_2_to_3_buckling.derive_rigidities(sheet, "x")
    sheet.derive(c5_3_2_to_3_buckling.sigma_G)
    sheet.concern("Girder")
    _work_girder(sheet)
    sheet.concern("Panel")
    sheet.let(I_x="I_e", I_y="I_e_G", D_y="D_y_G", I_py="I_py_G", t_y="t_y_G")
    with sheet.scope("", **strengths.derive_lowest(sheet)):
        _check_whole_panel(sheet)
    with sheet.where(pressed(sheet, "sigma_x", "sigma_G", "f_xy")), sheet.added():
        _check_centre(sheet)
    sheet.concern("Girder")
    _check_brackets(sheet)


def _check_whole_panel(sheet: Sheet) -> None:
    sheet.heading(c5_3_2_to_3_buckling.UNIAXIAL)
    sheet.derive(c5_3_2_to_3_buckling.eta)
    c5_3_2_to_3_buckling.check_buckling(sheet, "sigma_G", "Whole panel")
    grillage_loads.check_shear(sheet)
    c5_8_hierarchy.check_whole_panel(sheet)
    with sheet.where(sheet["p"] > 0):
        elastic = sheet.inputs["design"] == "elastic"
        c5_3_4a_elastic_bending.check_elastic_bending(sheet, elastic)
        c5_3_4b_collapse.check_collapse(sheet)
        with sheet.where(pressed(sheet, "sigma_x", "sigma_G", "f_xy")), sheet.added():
            grillage_loads.check_yield(sheet, elastic)


def _work_girder(sheet: Sheet) -> None:
    outline = c4_4_4_proportions.outline_of(sheet.inputs["girder"])
    plastic = sheet.inputs["design"] == "plastic"
    panel.name_by_stiffeners(sheet, "f_uG", *strengths.derive_ultimate_stresses(sheet, "girder"))
    grades = strengths.with_plate("girder")
    with sheet.part("girder"), sheet.scope("G", "girder", s="l", L="B", l_T="L_GT", **grades):
        sizes = dimensions_of(sheet.inputs["girder"])
        sheet.let(**{size: f"{size}_G" for size in sizes})
        c4_1_2_effective_section.derive_profile(sheet, "girder")
        c4_1_2_effective_section.derive_effective_section(
            sheet, "sigma_G", "f_uG_across", clamped=False
        )
        sheet.step(c4_1_5_stresses.f_a, A="A_e")
        with sheet.added():
            sheet.criterion(sheet.step(c2_4_yield.UF_e, "", "Axial yield", f_e="f_a"))
        c5_3_2_to_3_buckling.derive_rigidities(sheet, "y")
        with sheet.where(sheet["p"] > 0):
            sheet.heading(c4_1_5_stresses.BEAM, "Shear force")
            sheet.derive(c4_1_5_stresses.V)
            c4_1_5_stresses.check_web_shear(sheet, "Web", peak=not plastic, area="A_w")
            with sheet.scope("", A="A_e"):
                c4_5_plastic_bending.derive_plastic_moment(sheet)
        if outline is not Outline.UNSYMMETRIC:
            with sheet.where(sheet["P"] > 0), sheet.scope("", A="A_e"):
                c4_4_2_to_3_torsion.check_with_plate(sheet)
        free_moment = sheet["p"] * sheet["s"] * sheet["L"] ** 2 / 8
        braced = stiffener.needs_bracing(sheet, outline, plastic, free_moment)
        stiffener.check_proportions(sheet, outline, braced, plastic)
    sheet.let(f_t_G="f_a_G", f_o_G="f_a_G")


def _check_centre(sheet: Sheet) -> None:
    """The plates and the bay once more, where the bending of the whole panel compresses them."""
    title = "at the centre"
    with sheet.part(title), sheet.scope("C", title):
        grillage_loads.derive_centre_stresses(sheet)
        sheet.concern("Plate")
        plate.work_plate(sheet)
        sheet.concern("Panel")
        bay.check_bay(sheet)


def _check_brackets(sheet: Sheet) -> None:
    outline = c4_4_4_proportions.outline_of(sheet.inputs["girder"])
    if outline is Outline.FLAT:
        return
    with sheet.part("girder"), sheet.scope("G", "girder"):
        sheet.heading(c4_4_5_brackets.BRACKETS)
        sheet.let(f_fl="f_a")
        with sheet.where(sheet["p"] > 0):
            sheet.step(c4_1_5_stresses.flange_stress, f_panel="f_ytm")
            sheet.derive(c4_1_5_stresses.girder_moment)
        with sheet.where(sheet["p"] == 0):
            sheet.derive(c4_1_5_stresses.no_moment)
        with sheet.where((sheet["p"] > 0) | (sheet["P"] > 0)), strengths.alone(sheet):
            tripping.check_with_brackets(sheet, outline, "f_fl", "M", crossed=True)
