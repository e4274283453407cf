"""4.2 and 4.3 for a whole deep girder under axial compression, in the plane of its web."""

from platebook._core.kinds import Force, Inertia, Length, Modulus, Ratio
from platebook._core.sheet import Sheet
from platebook.api2v._added import strengths
from platebook.api2v._clauses import c4_2_column, c4_3_beam_column
from platebook.api2v._standard import API

WHOLE = API.clause("6.1.3", "Axial compression")


@WHOLE.equation(
    reading="Added by Platebook: section 6 lists axial compression but gives no rule for the "
    "whole girder. It is checked by 4.2 and 4.3 as a pinned column over its span. The braces are "
    "assumed to hold it sideways."
)
def S(I_ef: Inertia, z_n: Length, t_top: Length, d_w: Length, t_bottom: Length) -> Modulus:
    """Least section modulus."""
    return I_ef / max(z_n + t_top, d_w + t_bottom - z_n)


@WHOLE.equation(
    reading="Bending alone has no factor ψ. In 4.3-1, ψ enters gradually with the first 1 % of "
    "the squash load, so that a very small axial force changes nothing."
)
def FS_N(FS: Ratio, FS_E: Ratio, P: Force, P_y: Force) -> Ratio:
    """Factor of safety under a small axial force."""
    return FS + (FS_E - FS) * (P / (0.01 * P_y))


def check_as_column(sheet: Sheet) -> None:
    title = "whole girder"
    grades = strengths.with_plate("flange")
    scope = sheet.scope("G", title, P="N", M_2="M", A="A_ef", I="I_ef", L="L_G", **grades)
    with sheet.where(sheet["N"] > 0), sheet.part(title), scope, sheet.added():
        sheet.heading(WHOLE)
        sheet.derive(S, c4_3_beam_column.M, c4_2_column.P_y)
        c4_2_column.check_buckling(sheet)
        with sheet.where(sheet["P"] < 0.01 * sheet["P_y"]):
            sheet.derive(FS_N)
            sheet.let(FS_E="FS_N")
        c4_3_beam_column.check_beam_column(sheet)
