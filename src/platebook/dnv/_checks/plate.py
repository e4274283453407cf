"""The check of an unstiffened plate: chapters 5 and 6."""

from platebook._core.check import check
from platebook._core.inputs import Number
from platebook._core.kinds import LENGTH
from platebook._core.sheet import Sheet
from platebook._mechanics import everyday
from platebook._mechanics.screening import refuse_thick_plate
from platebook.dnv import _standard as shared
from platebook.dnv._added import yielding
from platebook.dnv._added.jumps import Jumps
from platebook.dnv._clauses import (
    c2_safety_format,
    c3_validity,
    c5_lateral_pressure,
    c6_3_transverse_compression,
    c6_4_shear,
    c6_5_biaxial,
    c6_8_design_stresses,
)
from platebook.dnv._clauses.c6_6_varying_compression import check_longitudinal_compression
from platebook.dnv._standard import DNV, GEOMETRY


@check(
    DNV,
    Number("s", "Plate width", LENGTH, group=GEOMETRY, above=0, known_as=everyday.PLATE_WIDTH),
    Number("l", "Plate length", LENGTH, group=GEOMETRY, above=0, known_as=everyday.PLATE_LENGTH),
    shared.THICKNESS,
    *shared.MATERIAL_INPUTS,
    shared.LONGITUDINAL,
    shared.OTHER_EDGE,
    *shared.TRANSVERSE_INPUTS,
    shared.SHEAR,
    shared.LATERAL_PRESSURE,
    shared.BOUNDED_FORMULAS,
    shared.ALLOWABLE_USAGE,
    shared.WSD_ROOTS,
    sketch="sketches:plate",
)
def check_plate(sheet: Sheet) -> None:
    """Unstiffened plate.

    Chapters 5 and 6: a plate supported on four edges, under in-plane stresses and pressure.
    """
    _work_plate(sheet)
    jumps = Jumps(check_plate.inputs.values(), _work_plate)
    jumps.limit_other_end(sheet)
    sheet.only_notes(jumps.warn_of_transverse_compression)
    sheet.only_notes(jumps.warn_of_uniform_stress)


def _work_plate(sheet: Sheet) -> None:
    c3_validity.check_material(sheet)
    refuse_thick_plate(sheet, "s", "l")
    c2_safety_format.set_safety_format(sheet)
    c3_validity.note_plate_limits(sheet)
    c3_validity.note_waivers(sheet)

    c6_8_design_stresses.derive_longitudinal_stress(sheet)
    c6_8_design_stresses.derive_transverse_stress_and_shear(sheet)

    sheet.heading(c5_lateral_pressure.LATERAL)
    sheet.let(sigma_xp="sigma_xSd")
    with sheet.where(sheet["sigma_x"] != sheet["sigma_x2"]):
        sheet.derive(c5_lateral_pressure.sigma_xp)
    c5_lateral_pressure.derive_yield_line_factors(sheet, "sigma_xp")
    c5_lateral_pressure.check_pressure(sheet)

    check_longitudinal_compression(sheet)
    c6_3_transverse_compression.check_transverse_compression(sheet)
    c6_4_shear.check_shear(sheet)
    c6_5_biaxial.check_combined_loads(sheet)
    yielding.check_membrane_yield(sheet, both_edges=True)
