"""Commentary to 8: the transverse stress that a girder's bending adds in the plate."""

from platebook._core.kinds import Force, Length, Modulus, Moment, Pressure, Stress
from platebook._core.sheet import Sheet
from platebook.dnv._standard import DNV

BENDING = DNV.clause("8", "Stress in the plate from girder bending")
_REAL = (
    "The moments come from the pressure and, at sniped ends, from the eccentric axial force. p_0 "
    "is not a real load, so it is left out."
)


@BENDING.equation(valid="Equal spans under equal pressure.")
def M_p1(p_Sd: Pressure, l: Length, L_G: Length) -> Moment:
    """Support moment from the pressure."""
    return p_Sd * l * L_G**2 / 12


@BENDING.equation(valid="Equal spans under equal pressure.")
def M_p2(p_Sd: Pressure, l: Length, L_G: Length) -> Moment:
    """Field moment from the pressure."""
    return p_Sd * l * L_G**2 / 24


@BENDING.equation(symbol="M_p2")
def M_p2_sniped(p_Sd: Pressure, l: Length, L_G: Length) -> Moment:
    """Field moment from the pressure, simply supported."""
    return p_Sd * l * L_G**2 / 8


@BENDING.equation(symbol="M_p1")
def M_p1_sniped() -> Moment:
    """Support moment, simply supported."""
    return 0


@BENDING.equation()
def M_p(M_p1: Moment, M_p2: Moment) -> Moment:
    """The larger of the two, since the pressure may act on either side."""
    return max(abs(M_p1), abs(M_p2))


@BENDING.equation(reading=_REAL)
def sigma_ymax(sigma_ySd: Stress, M: Moment, W_ep: Modulus) -> Stress:
    """Largest transverse stress in the plate, girder bending included."""
    return sigma_ySd + abs(M) / W_ep


@BENDING.equation(reading=_REAL)
def sigma_ymin(sigma_ySd: Stress, M: Moment, W_ep: Modulus) -> Stress:
    """Least transverse stress in the plate, girder bending included."""
    return sigma_ySd - abs(M) / W_ep


@BENDING.equation(symbol="sigma_ymax", reading=_REAL)
def sigma_ymax_sniped(
    sigma_ySd: Stress, M: Moment, N_ySd: Force, z_p: Length, W_ep: Modulus
) -> Stress:
    """Largest transverse stress in the plate, girder bending included."""
    return sigma_ySd + (M + max(N_ySd * z_p, 0)) / W_ep


@BENDING.equation(symbol="sigma_ymin", reading=_REAL)
def sigma_ymin_sniped(
    sigma_ySd: Stress, M: Moment, N_ySd: Force, z_p: Length, W_ep: Modulus
) -> Stress:
    """Least transverse stress in the plate, girder bending included."""
    return sigma_ySd - (M - min(N_ySd * z_p, 0)) / W_ep


def derive_pressure_moments(sheet: Sheet) -> None:
    """Gives M_compressing and M_stretching, by what they do to the plate."""
    if sheet.inputs["ends"] == "sniped":
        sheet.derive(M_p1_sniped, M_p2_sniped)
    else:
        for own, moment in (("M_support", M_p1), ("M_field", M_p2)):
            if sheet.has(own):
                sheet.let(**{moment.symbol: own})
            else:
                sheet.derive(moment)
    match sheet.inputs["pressure_side"]:
        case "plate":
            sheet.let(M_compressing="M_p2", M_stretching="M_p1")
        case "stiffener":
            sheet.let(M_compressing="M_p1", M_stretching="M_p2")
        case _:
            sheet.derive(M_p)
            sheet.let(M_compressing="M_p", M_stretching="M_p")


def derive_largest_plate_stress(sheet: Sheet) -> None:
    sniped = sheet.inputs["ends"] == "sniped"
    sheet.step(sigma_ymax_sniped if sniped else sigma_ymax, M="M_compressing")


def derive_plate_stresses(sheet: Sheet) -> None:
    sheet.heading(BENDING)
    derive_largest_plate_stress(sheet)
    sniped = sheet.inputs["ends"] == "sniped"
    sheet.step(sigma_ymin_sniped if sniped else sigma_ymin, M="M_stretching")
