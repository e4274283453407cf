"""Each panel follows its controls, and says what the lessons claim."""

import re

import pytest

from platebook import InputError, course, ssrc


def moved(panel, **values):
    for name, value in values.items():
        panel._controls[name].value = value
    return repr(panel)


def test_the_garland_changes_its_mode_at_the_root_of_two():
    panel = course.garland_curves(beta=1.4)
    before = panel._figure.value
    assert "one half-wave, with k = 4.47" in repr(panel)
    assert "2 half-waves, with k = 4.43" in moved(panel, beta=1.45)
    assert "<svg" in panel._figure.value != before


@pytest.mark.slow
def test_edge_conditions_give_the_coefficients_of_the_guide():
    panel = course.edge_conditions(bottom="free")
    assert "endless plate has k = 0.426" in repr(panel)  # 6(1 − ν)/π² is 0.4255
    assert "free edge cannot carry shear" in moved(panel, load="shear")
    assert panel._figure.value == ""  # never the figure of other inputs
    assert "endless plate has k = 5.34" in moved(panel, bottom="simply supported")


def test_a_plate_that_buckles_as_it_yields_loses_22_percent():
    panel = course.effective_width(slenderness=46, f_y=360)
    assert "78 % of the width" in repr(panel)
    assert "100 % of the width" in moved(panel, load=0.4)


@pytest.mark.slow
def test_the_stiffener_that_holds_the_plate_is_timoshenkos():
    """For one central stiffener, γ = α²(8(1 + 2δ) − 1) − α⁴/2 − 1/2 up to the longest half-wave."""
    panel = course.stiffener_rigidity(height=80, length=2.4)
    height, gamma = map(int, re.search(r"(\d+) mm on, where γ = (\d+)", repr(panel)).groups())
    assert gamma == pytest.approx(4 * (8 * (1 + 2 * height / 1200) - 1) - 8.5, abs=0.8)
    assert "buckle with the plate" in repr(panel)
    assert "distortional" in panel._figure.value
    assert "stay straight, at 211 MPa" in moved(panel, height=110)
    assert "local" in panel._figure.value


@pytest.mark.slow
def test_the_square_box_has_no_lips_and_a_coefficient_of_four():
    panel = course.plate_assemblies(b_f=200)
    assert not panel._controls["lip"].disabled
    assert "k = 4.00" in moved(panel, shape="box")
    assert panel._controls["lip"].disabled


@pytest.mark.slow
def test_a_curve_is_plotted_with_its_three_modes():
    channel = ssrc.Assembly.channel(b_w="200 mm", b_f="75 mm", t="2 mm", lip="20 mm")
    figure = course.plot(ssrc.signature_curve(channel))
    kinds = [axes.get_title().split()[0] for axes in figure.axes[1:]]
    assert kinds == ["local", "distortional", "global"]
    assert figure._repr_png_().startswith(b"\x89PNG")


@pytest.mark.parametrize("start", [{"beta": 9}, {"beta": "2"}, {"top": "glued"}, {"bta": 2}])
def test_a_start_that_no_control_can_take_is_refused(start):
    with pytest.raises(InputError, match=next(iter(start))):
        course.edge_conditions(**start)


def test_your_own_chart_follows_its_sliders_and_keeps_a_picture():
    def draw(chart, sketch, span, ends):
        chart.plot([0, span])
        return f"{span:g} m, {ends}"

    panel = course.sliders(draw, span=("Span", 3, 1, 6, 0.5), ends=("Ends", ["fixed", "pinned"]))
    assert panel._repr_mimebundle_()["image/png"].startswith(b"\x89PNG")
    moved(panel, span=4.5, ends="pinned")
    assert panel.caption == "4.5 m, pinned"
