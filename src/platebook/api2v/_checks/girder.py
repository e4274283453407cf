"""The check of a deep plate girder: section 6."""

from platebook._core.inputs import Choice, Number, SameAs, Unset, Without
from platebook._core.kinds import ANGLE, AREA, FORCE, LENGTH, MOMENT, RATIO, STRESS
from platebook._core.sheet import Sheet
from platebook._mechanics import everyday
from platebook._mechanics.profile_input import ProfileInput
from platebook._mechanics.screening import refuse_thick_plate
from platebook._mechanics.strengths import strength_of
from platebook.api2v import _standard as shared
from platebook.api2v._added import girder_as_column
from platebook.api2v._added.jumps import check_with_jumps
from platebook.api2v._checks import basis, girder_stiffeners, girder_web
from platebook.api2v._clauses import (
    c4_3_beam_column,
    c5_6_effective_flange,
    c6_1_1_to_4_scope,
    c6_1_5ab_beam_stresses,
    c6_3_1_flanges,
    c6_3_2b_openings,
)
from platebook.api2v._clauses.c6_1_1_to_4_scope import MOST_STIFFENERS
from platebook.api2v._standard import GEOMETRY, LOADS, READINGS

_DEPTHS, _FLANGES, _LOCAL = "Unequal panel depths", "Flanges", "Concentrated loads"
_POSTS, _OPENING = "Transverse stiffener details", "Web opening"
_NONE, _ENDS, _EDGES = Unset("none"), ("top", "bottom"), ("free edges", "deck")
_RIGHT_ANGLE = 1.571
_OFFERED = (
    "W_a",
    "W_p",
    "factor_on_F_p",
    "form_3_6_5",
    *(i.name for i in shared.PLATE_CONCESSIONS),
)
# Web panels are simply supported.
_FIXED = {i.name: i.read(i.default) for i in shared.PLATE_OPTIONS if i.name not in _OFFERED}

# fmt: off
_INPUTS = (
    Number("d_w", "Web depth, between flanges", LENGTH, group=GEOMETRY, above=0),
    Number("t", "Web thickness", LENGTH, group=GEOMETRY, role="thickness", above=0),
    Number("b_top", "Top flange width", LENGTH, group=GEOMETRY, above=0),
    Number("t_top", "Top flange thickness", LENGTH, group=GEOMETRY, role="thickness", above=0),
    Number("b_bottom", "Bottom flange width", LENGTH, group=GEOMETRY, above=0,
           default=SameAs("b_top")),
    Number("t_bottom", "Bottom flange thickness", LENGTH, group=GEOMETRY, role="thickness", above=0,
           default=SameAs("t_top")),
    Number("L_G", "Girder span", LENGTH, group=GEOMETRY, above=0, known_as=everyday.GIRDER_SPAN),
    Number("n", "Longitudinal stiffeners", RATIO, group=GEOMETRY, whole=True, at_least=1,
           at_most=MOST_STIFFENERS,
           hint="The Bulletin refers a web without them to the AISC Specification."),
    ProfileInput("stiffener", "Longitudinal profile", group=GEOMETRY),
    Number("l", "Transverse stiffener spacing", LENGTH, group=GEOMETRY, printed_as="a", above=0),
    ProfileInput("transverse", "Transverse profile", group=GEOMETRY, suffix="T"),
    Choice("transverse_sides", "Sides of the web with it", ("one", "both"), group=GEOMETRY,
           role="other", default="one"),
    *shared.material_inputs(
        strength_of("flange", shared.YIELD_STRENGTH, "flanges", of=("t_top", "t_bottom")),
        strength_of("stiffener", shared.YIELD_STRENGTH, "stiffeners"),
        strength_of("transverse", shared.YIELD_STRENGTH, "transverse stiffener", "f_y_stiffener"),
    ),
    Number("M", "Moment, top in compression", MOMENT, group=LOADS, role="load", default=0),
    Number("V", "Shear force", FORCE, group=LOADS, role="load", default=0),
    Number("N", "Axial compression", FORCE, group=LOADS, role="load", default=0, compression=True),
    Number("sigma_y", "Vertical stress in the web", STRESS, group=LOADS, role="load", default=0,
           compression=True),
    shared.LATERAL_PRESSURE,
    shared.INCREASE,
    *(Number(f"s_{i}", f"Panel {i} from the top", LENGTH, group=_DEPTHS, printed_as=f"b_{i}",
             above=0, default=Unset("an equal share")) for i in range(1, MOST_STIFFENERS + 1)),
    Choice("top_flange", "Top flange", _EDGES, group=_FLANGES, default="free edges"),
    Choice("bottom_flange", "Bottom flange", _EDGES, group=_FLANGES, default="free edges"),
    Number("L_b", "Between lateral braces", LENGTH, group=_FLANGES, role="choice", above=0,
           default=SameAs("L_G")),
    Number("cL", "Between points of zero moment", LENGTH, group=_FLANGES, role="choice", above=0,
           default=SameAs("L_G")),
    Choice("load_shape", "Load, for shear lag", c5_6_effective_flange.LOAD_SHAPES, group=_FLANGES,
           default="uniform", without=Without("point", "the shear lag of a distributed load")),
    Choice("curved_flange", "Curved or kinked flange", _ENDS, group=_FLANGES, role="other",
           default="bottom"),
    Number("R_f", "Its radius in elevation", LENGTH, group=_FLANGES, above=0,
           usual=(50, float("inf")), default=Unset("straight")),
    Number("kink", "Its change of slope", ANGLE, group=_FLANGES, at_least=0, at_most=_RIGHT_ANGLE,
           default=_NONE),
    Number("theta", "Slope of web to horizontal", ANGLE, group=_FLANGES, above=0,
           at_most=_RIGHT_ANGLE, default="90 deg"),
    Choice("loaded_flange", "Flange that is loaded", _ENDS, group=_LOCAL, role="other",
           default="top"),
    Number("F_stiffener", "Load or reaction at a stiffener", FORCE, group=_LOCAL, role="load",
           at_least=0, default=0),
    Number("M_stiffener", "Moment from a cross frame", MOMENT, group=_LOCAL, role="load",
           default=0),
    Number("F_web", "Load between stiffeners", FORCE, group=_LOCAL, role="load", at_least=0,
           default=0),
    Number("l_F", "Length of the load", LENGTH, group=_LOCAL, at_least=0, default=0),
    Number("b_F", "Width of the load", LENGTH, group=_LOCAL, at_least=0, default=SameAs("l_F")),
    Number("h_cutout", "Height of its cut-outs", LENGTH, group=_POSTS, at_least=0, default=0),
    Number("clearance", "Clearance at the flange weld", LENGTH, group=_POSTS, at_least=0,
           default=Unset("4 t")),
    Number("l_T", "Between sideways supports", LENGTH, group=_POSTS, role="choice", above=0,
           default=SameAs("d_w"), known_as=everyday.TRIPPING),
    Number("k_s", "k_s from Figure 6.3-4", RATIO, group=_POSTS, role="choice", above=0,
           default=Unset("computed"),
           without=Without(0.4, "a k_s below its upper limit, to be compared with Figure 6.3-4")),
    Number("a_h", "Opening height", LENGTH, group=_OPENING, above=0, default=_NONE),
    Number("b_h", "Opening length", LENGTH, group=_OPENING, above=0, default=_NONE),
    Number("s_h", "Clear distance to the next", LENGTH, group=_OPENING, above=0, default=_NONE),
    Number("opening_panel", "Its panel, from the top", RATIO, group=_OPENING, whole=True,
           at_least=1, default=Unset("the narrowest")),
    Number("A_along", "Frame area along the girder", AREA, group=_OPENING, above=0, default=_NONE),
    Number("A_across", "Frame area across it", AREA, group=_OPENING, above=0, default=_NONE),
    *(item for item in shared.PLATE_OPTIONS if item.name in _OFFERED),
    *shared.STIFFENER_READINGS,
    shared.form("form_F_tw", "Panels averaged for F_tw",
                "average of the tension field forces in 6.3.4.d",
                "6.3-7 F_tw", "s6.3.4.d mean_of_two"),
    shared.form("form_n_s", "Relief n_s of F_wi", "6.3.4.e, which reduces F_wi by n_s",
                "6.3-9 F_wi", "s6.3.4.e n_s", "s6.3.4.e F_win"),
    Choice("compression_flange", "A flange counts as compressed", ("at this section",
           "within a bay"), group=READINGS, default="at this section",
           without=Without("within a bay", "a moment that does not change its sign within a bay")),
    Choice("outer_panel", "Compression in 6.3.2.a", ("given", "yield"), group=READINGS,
           default="given", without=Without("yield", "6.3.2.a being applied with the given "
                                            "compression, and not with the worst")),
    Choice("panel_stress", "Panel stress (6.2.3.4)", ("average", "largest"), group=READINGS,
           default="average", without=Without("largest", "the average or linear stress of each web "
                                              "panel (6.2.3.4), in place of its largest")),
    Choice("local_stress", "Local load in a panel, at", ("mid-depth", "nearer edge"),
           group=READINGS, default="mid-depth",
           without=Without("nearer edge", "the local load's stress at the mid-depth of a panel")),
    shared.concession("web_in_I_s", "Effective web in I_s (6.3-4)",
                      "the effective web in the moment of inertia of 6.3-4"),
)
# fmt: on


@check_with_jumps(*_INPUTS, sketch="girder_sketch:girder", charts="girder_charts:girder")
def check_girder(sheet: Sheet) -> None:
    """Deep plate girder.

    Section 6: one bay of a girder whose web is stiffened both ways, under working forces. Its
    flanges, each web panel, the opening, and the longitudinal and transverse stiffeners.
    """
    _screen_inputs(sheet)
    basis.begin(sheet)
    sheet.concern("Girder")
    c6_1_1_to_4_scope.check_scope(sheet)
    c6_1_1_to_4_scope.derive_panels(sheet)
    sheet.derive(c6_1_1_to_4_scope.K, c4_3_beam_column.C_m_safe)
    c6_1_5ab_beam_stresses.derive_section(sheet)
    c6_3_1_flanges.check_flanges(sheet)
    girder_as_column.check_as_column(sheet)
    sheet.concern("Plate")
    with sheet.part(**_FIXED):
        girder_web.check_web(sheet)
    c6_3_2b_openings.check_opening(sheet)
    sheet.concern("Stiffener")
    girder_stiffeners.name_ultimate_stresses(sheet)
    girder_stiffeners.check_longitudinal_stiffeners(sheet)
    girder_stiffeners.check_transverse_stiffener(sheet)


def _screen_inputs(sheet: Sheet) -> None:
    refuse_thick_plate(sheet, "d_w", "b_top", "b_bottom")
    sheet.refuse(sheet["t"] >= sheet["a"], "t", "must be less than l = {}.", "a")
    for flange in _ENDS:
        thick, wide = f"t_{flange}", f"b_{flange}"
        sheet.refuse(sheet[thick] > sheet[wide], thick, f"must not exceed {wide} = {{}}.", wide)
    c6_3_2b_openings.screen_opening(sheet)
