"""6.2.3: the stresses that a web panel is checked for. No numbered equations."""

from platebook._core.kinds import Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._standard import API

WEB = API.clause("6.2.3", "Stresses in the web")
# The average stress over the largest, at the edges of the zones of 6.2.3.4.
_UNIFORM, _SMALL, _AT_AXIS, _VERY_SMALL = 0.9, 0.875, 0.5, 0.25


@WEB.equation()
def z_m(z_upper: Length, z_lower: Length) -> Length:
    """Mid-depth."""
    return (z_upper + z_lower) / 2


@WEB.equation()
def f_1(f_upper: Stress, f_lower: Stress) -> Stress:
    """Average longitudinal stress."""
    return (f_upper + f_lower) / 2


@WEB.equation()
def f_max(f_upper: Stress, f_lower: Stress) -> Stress:
    """Largest longitudinal stress in magnitude."""
    return max(abs(f_upper), abs(f_lower))


@WEB.equation(
    reading="6.2.3.4 gives no numbers. A panel takes its average stress if the stresses at its "
    "edges differ by a fifth at most. It takes its largest stress, as uniform compression, if the "
    "average is at most a quarter of that. Set panel_stress to “largest” to use the largest stress "
    "in every compressed panel."
)
def f_uniform(f_1: Stress, f_max: Stress) -> Stress:
    """Uniform stress: the average, or near the neutral axis the largest, as compression."""
    if abs(f_1) >= 0.875 * f_max:
        return f_1
    return f_max


@WEB.equation(symbol="f_uniform")
def f_largest(f_max: Stress) -> Stress:
    """Uniform stress: the largest, as compression."""
    return f_max


@WEB.equation(
    reading="A panel keeps its linear stress, which section 3 covers, if its edges differ by a "
    "quarter or more and the neutral axis lies outside it. Between that and the uniform stresses "
    "of 6.2.3.4 the stress is interpolated, so that it has no jump."
)
def w_u(f_1: Stress, f_max: Stress) -> Ratio:
    """Share of the uniform stress."""
    if abs(f_1) >= 0.875 * f_max:
        return (abs(f_1) / f_max - 0.875) / (0.9 - 0.875)
    return (0.5 - abs(f_1) / f_max) / (0.5 - 0.25)


@WEB.equation()
def f_edge(f_x: Stress, w_u: Ratio, f_uniform: Stress) -> Stress:
    """Interpolated stress at the edge."""
    return f_x + w_u * (f_uniform - f_x)


@WEB.equation()
def f_axis() -> Stress:
    """Stress at an edge that lies on the neutral axis."""
    return 0


def derive_longitudinal_stress(sheet: Sheet) -> None:
    """Gives z_m, and sigma_x and sigma_x2 by 6.2.3.4."""
    sheet.heading(WEB)
    sheet.derive(z_m, f_1, f_max)
    mean, largest = abs(sheet["f_1"]), sheet["f_max"]
    sheet.let(sigma_x="f_upper", sigma_x2="f_lower")
    averaged = sheet.inputs["panel_stress"] == "average"
    if averaged:
        uniform = (mean <= _VERY_SMALL * largest) | (mean >= _UNIFORM * largest)
        near = (mean < _AT_AXIS * largest) | (mean > _SMALL * largest)
    else:
        uniform, near = sheet["f_1"] >= -_VERY_SMALL * largest, sheet["f_1"] > -_AT_AXIS * largest
    with sheet.where(uniform | near):
        sheet.derive(f_uniform if averaged else f_largest)
        sheet.let(sigma_x="f_uniform", sigma_x2="f_uniform")
        with sheet.where(~uniform):
            sheet.derive(w_u)
            for edge in ("upper", "lower"):
                meaning = f"Interpolated stress at the {edge} edge"
                sheet.step(f_edge, f"f_i{edge}", meaning, f_x=f"f_{edge}")
            sheet.let(sigma_x="f_iupper", sigma_x2="f_ilower")
