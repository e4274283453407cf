"""The order of work for the web stiffeners of a deep girder: 6.3.3, 6.3.4 and section 4."""

from platebook._core.sheet import Sheet
from platebook._mechanics.profiles import dimensions_of
from platebook.api2v._added import bay, strengths, tripping
from platebook.api2v._checks import stiffener
from platebook.api2v._clauses import (
    c4_1_2_effective_section,
    c4_2_column,
    c4_3_beam_column,
    c4_4_4_proportions,
    c6_1_5cd_vertical_stress,
    c6_3_3_longitudinals,
    c6_3_4b_section,
    c6_3_4c_to_g_forces,
    c6_3_4h_yield,
)
from platebook.api2v._clauses.c4_4_4_proportions import Outline
from platebook.api2v._clauses.c6_1_1_to_4_scope import is_turned, panels, stiffeners
from platebook.api2v._clauses.c6_3_3_longitudinals import LONGITUDINAL

# What section 4 takes as inputs of a stiffened panel.
_AS_IN_A_PANEL = {"design": "elastic", "ends": "continuous"} | dict.fromkeys(
    ("M_support", "M_field", "V_support")
)


def name_ultimate_stresses(sheet: Sheet) -> None:
    """For panel i, f_uh_i acts along the girder and f_uv_i across it."""
    for i in panels(sheet):
        for name, part, axis in ((f"f_uh_{i}", "stiffener", 0), (f"f_uv_{i}", "transverse", 1)):
            with sheet.part(f"panel {i}"):
                stresses = strengths.derive_ultimate_stresses(sheet, part, f"_W{i}")
            sheet.let(**{name: stresses[axis]})
            with sheet.where(is_turned(sheet, i)):
                sheet.let(**{name: stresses[1 - axis]})


def check_longitudinal_stiffeners(sheet: Sheet) -> None:
    for i in stiffeners(sheet):
        title = f"longitudinal {i}"
        aliases = {"b_upper": f"b_{i}", "f_upper": f"f_uh_{i}", "sigma_x": f"f_x_{i}"}
        aliases |= {"b_lower": f"b_{i + 1}", "f_lower": f"f_uh_{i + 1}", "l": "a", "l_T": "a"}
        aliases |= {"p_support": "p", "B": "d_w"} | strengths.with_plate("stiffener")
        with sheet.part(title, **_AS_IN_A_PANEL), sheet.scope(f"L{i}", title, **aliases):
            sheet.heading(LONGITUDINAL, "Share of the web")
            sheet.derive(
                c6_3_3_longitudinals.s,
                c6_3_3_longitudinals.f_u_along,
                c6_3_3_longitudinals.no_cutout,
            )
            stiffener.work_stiffener(sheet)
            c6_3_3_longitudinals.limit_stiffness(sheet)
            _check_vertical_stress(sheet, f"z_{i}")
    sheet.note(
        "6.3.3: longitudinal stiffeners run between transverse ones and are attached to them."
    )


def _check_vertical_stress(sheet: Sheet, level: str) -> None:
    """6.3-4 is the same at any load. The whole web is taken to be as it is at this stiffener."""
    with sheet.scope("v"):
        sheet.heading(c6_1_5cd_vertical_stress.VERTICAL)
        c6_1_5cd_vertical_stress.derive_vertical_stress(sheet, level, level, level)
        with sheet.scope("", sigma_y="f_v", sigma_y2="f_v"), sheet.added():
            bay.check_bay(sheet)


def check_transverse_stiffener(sheet: Sheet) -> None:
    profile, title = sheet.inputs["transverse"], "transverse stiffener"
    aliases = {name: f"{name}_T" for name in dimensions_of(profile)}
    aliases |= {"s": "a", "L": "d_w", "l_s": "d_w", "M_girder": "M"}
    aliases |= strengths.with_plate("transverse")
    with sheet.part(title), sheet.scope("T", title, **aliases):
        c6_3_4b_section.derive_sections(sheet)
        sheet.step(c4_2_column.r, "r_se", I="I_e", A="A_e")
        c6_3_4c_to_g_forces.derive_field_force(sheet)
        with sheet.scope("", I="I_e"):
            c6_3_4c_to_g_forces.derive_restraint_force(sheet)
            c6_3_4c_to_g_forces.derive_end_force(sheet)
            c6_3_4h_yield.check_yield(sheet)
            c6_3_4h_yield.check_bearing(sheet)
            with sheet.scope("", A="A_e"):
                _check_buckling(sheet, c4_4_4_proportions.outline_of(profile))
    sheet.note(
        "6.3.4: fit a transverse stiffener at each cross beam, change of slope, support and "
        "concentrated load, over the whole depth and connected to both flanges. Weld at least a "
        "third of the edge of each cut-out."
    )


def _check_buckling(sheet: Sheet, outline: Outline) -> None:
    """6.2.3.2 refers the stiffener to section 4."""
    sheet.heading(c4_2_column.COLUMN)
    sheet.derive(
        c6_3_4h_yield.F_rest,
        c6_3_4h_yield.P,
        c6_3_4h_yield.M,
        c4_1_2_effective_section.S,
        c4_2_column.P_y,
    )
    c4_2_column.check_buckling(sheet, bent=True)
    c4_3_beam_column.check_beam_column(sheet)
    if outline is not Outline.UNSYMMETRIC:
        c6_3_4b_section.check_torsion(sheet)
    # It holds the web under any load, so its proportions do not depend on the forces in it.
    with strengths.alone(sheet):
        c4_4_4_proportions.check_proportions(sheet, outline, True)
        tripping.check_with_brackets(sheet, outline, "f_t", "M_o")
