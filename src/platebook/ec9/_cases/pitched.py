"""Cross-sections that repeat at one pitch, on their centre lines: what cases 2 to 6 share."""

from abc import abstractmethod
from math import sqrt

from platebook._core.equation import Equation
from platebook._core.kinds import Area, Inertia, Length, Ratio
from platebook.ec9._cases.case_1 import GROSS, part_area
from platebook.ec9._cases.layout import Layout
from platebook.ec9._clauses import c8_1_6_heat_affected_zones, c8_7_3_section_properties
from platebook.ec9._standard import derive_unless_given


@GROSS.equation(symbol="b")
def width_of_pitches(n: Ratio, s: Length) -> Length:
    """Width of the panel."""
    return n * s


@GROSS.equation(symbol="a")
def half(b: Length) -> Length:
    """Half a width."""
    return b / 2


@GROSS.equation()
def a_3(a_1: Length, a_2: Length, h: Length) -> Length:
    """Length of a web."""
    return sqrt((a_1 - a_2) ** 2 + h**2)


@GROSS.equation(symbol="b_w")
def two_webs(a_3: Length) -> Length:
    """Length of the webs in one pitch."""
    return 2 * a_3


@GROSS.equation(symbol="z_o")
def outer_face_of_bottom(h: Length, t_2: Length) -> Length:
    """From the plate's mid-plane to the outer face of the bottom."""
    return h + t_2 / 2


@GROSS.equation(symbol="A_1")
def both_plate_areas(A_p: Area, A_p2: Area) -> Area:
    """Area of the plate in one pitch."""
    return A_p + A_p2


@GROSS.equation(symbol="A")
def area_of_pitches(n: Ratio, A_1: Area, A_w: Area, A_f: Area) -> Area:
    """Area of the whole width."""
    return n * (A_1 + A_w + A_f)


@GROSS.equation()
def e(A_1: Area, A_w: Area, A_f: Area, h: Length) -> Length:
    """From the plate's mid-plane to the centroid."""
    return (A_f * h + A_w * h / 2) / (A_1 + A_w + A_f)


@GROSS.equation(
    reading="The parts are taken on their centre lines, without their own bending stiffness."
)
def I_L(A_1: Area, A_w: Area, A_f: Area, h: Length, e: Length) -> Inertia:
    """Moment of inertia of one pitch."""
    return A_f * h**2 + A_w * h**2 / 3 - (A_1 + A_w + A_f) * e**2


@GROSS.equation(reading="This is Bredt's formula for one closed cell. Inner webs are left out.")
def I_t(
    h: Length, a_1: Length, a_2: Length, a_3: Length, t_1: Length, t_2: Length, t_3: Length
) -> Inertia:
    """Torsion constant of one pitch."""
    return 4 * (h * (a_1 + a_2)) ** 2 / (2 * a_1 / t_1 + 2 * a_2 / t_2 + 2 * a_3 / t_3)


class Pitched(Layout):
    centroid = "y_max"
    both_plates = both_plate_areas
    in_plane_inertia = c8_7_3_section_properties.I_z_sheets

    @abstractmethod
    def derive_widths(self) -> None:
        """Every symbol that the parts name, and t_sum."""

    def derive_gross_section(self) -> None:
        sheet = self.sheet
        sheet.heading(GROSS)
        sheet.derive(width_of_pitches)
        self.halve("s", "a", "Half the pitch")
        self.derive_widths()
        problem = "is a distance between mid-planes, and must exceed half their two thicknesses."
        sheet.refuse(sheet["h"] <= (sheet["t_1"] + sheet["t_2"]) / 2, "h", problem)
        problem = "leaves the {} no wider than it is thick. Check both units."
        for part in self.parts:
            thick = sheet[part.thickness] >= sheet[part.flat]
            sheet.refuse(thick, self._input_of(part.thickness), problem.format(part.title))
            with sheet.scope(part.name, part.title):
                sheet.step(part_area, b=part.width, t=part.thickness)
        self.derive_plate_area()
        self.derive_area()
        self.halve("h", "z_w", "From the plate's mid-plane to the centre of the webs")
        sheet.let(h_w="h", z_f="h")
        sheet.derive(outer_face_of_bottom, e)
        derive_unless_given(sheet, I_L)

    def _input_of(self, thickness: str) -> str:
        names = {"t_2": ("t_f", "t_bottom"), "t_3": ("t_w",)}.get(thickness, ())
        return next((name for name in names if name in self.sheet.inputs), "t")

    def halve(self, whole: str, symbol: str, meaning: str) -> None:
        self.sheet.step(half, symbol, meaning, b=whole)

    def seams(self) -> Equation | None:
        return (
            c8_1_6_heat_affected_zones.softened_by_seams
            if self.sheet.inputs["welds"] == "seams"
            else None
        )

    def derive_area(self) -> None:
        self.sheet.derive(area_of_pitches)

    def derive_in_plane_inertia(self, softened: bool = False) -> None:
        self.sheet.derive(self.in_plane_inertia, c8_7_3_section_properties.y_max_pitched)

    def derive_outermost_stiffener(self) -> None:
        self.sheet.derive(c8_7_3_section_properties.y_st_pitched)
