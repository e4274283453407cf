"""The design aids, against closed forms and against the checks called one case at a time."""

import itertools
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from platebook import InputError, design, dnv, ec9
from platebook._core.check import check
from platebook._core.equation import Standard
from platebook._core.inputs import Number
from platebook._core.kinds import STRESS, Ratio, Stress
from platebook.units import MPa, kPa, mm

from support.cases import DECK, PANEL, PLATE
from support.examples import example_inputs

F_YD = 355 / 1.15
STOCKY = PLATE | {"t": "60 mm"}  # it yields before it buckles
LISTS = {
    "t": [10, 12, 14, 16] * mm,
    "stiffener": ["FB 250x20", "HP 300x12", "HP 340x12", "T 300x10+120x14", "T 350x11+120x16"],
    "s": [600, 720] * mm,
}
TRIAL = Standard("trial", "Trial", "")


@TRIAL.clause("1", "Trial").equation("1")
def UF(sigma: Stress, f: Stress = 100) -> Ratio:
    """Fails from 100 to 130 MPa, and again from 400."""
    if f < sigma < 1.3 * f:
        return 2
    return sigma / (4 * f)


def check_window(sheet):
    """Window."""
    sheet.criterion(sheet.step(UF))


SIGMA = Number("sigma", "Stress", STRESS, group="Loads", role="load")


def test_the_load_factor_in_tension_is_that_of_von_mises():
    found = design.load_factor(dnv.check_plate(**STOCKY, sigma_x="-100 MPa", tau="50 MPa"))
    assert found.factor == pytest.approx(F_YD / np.sqrt(100**2 + 3 * 50**2), rel=1e-6)
    assert found.loads == ("sigma_x", "tau")
    assert found.calc.ok


def test_held_loads_stay():
    found = design.load_factor(dnv.check_plate(**STOCKY, sigma_x="-100 MPa", tau="50 MPa"), "tau")
    assert found.factor == pytest.approx(np.sqrt((F_YD**2 - 100**2) / 3) / 50, rel=1e-6)


def test_each_case_of_an_array_passes_at_its_factor_and_fails_beyond():
    rng = np.random.default_rng(1)
    sizes = {"sigma_x": 200, "sigma_y": 60, "sigma_y2": 40, "tau": 80, "p": 0.2}
    loads = {name: rng.uniform(0, size, (3, 4)) * MPa for name, size in sizes.items()}
    found = design.load_factor(dnv.check_panel(**PANEL, **loads))

    def at(factor):
        return dnv.check_panel(**PANEL, **{name: load * factor for name, load in loads.items()})

    assert at(found.factor).ok.all()
    assert not at(found.factor * (1 + 1e-6)).ok.any()
    assert (at(found.factor * (1 + 1e-6)).governing == found.governing).all()
    assert np.array_equal(found.calc.utilisation, at(found.factor).utilisation)


def test_the_first_failure_counts_though_the_check_passes_again():
    calc = check(TRIAL, SIGMA)(check_window)(sigma="200 MPa")
    assert calc.ok
    assert design.load_factor(calc).factor == pytest.approx(0.5)


@pytest.mark.slow
def test_a_slow_check_is_solved_on_an_executor():
    calc = check(TRIAL, SIGMA, slow=True)(check_window)(sigma="170 MPa")
    with ThreadPoolExecutor(2) as pool:
        assert design.load_factor(calc, executor=pool).factor == pytest.approx(400 / 170, rel=1e-3)


def test_a_factor_of_zero_shows_the_failure():
    found = design.load_factor(check(TRIAL, SIGMA)(check_window)(sigma="1e7 MPa"))
    assert found.factor == 0
    assert not found.calc.ok


def test_no_factor_passes_or_none_fails():
    assert design.load_factor(dnv.check_panel(**DECK | {"p": "900 kPa"}), "tau").factor == 0
    never = design.load_factor(check(TRIAL, SIGMA)(check_window)(sigma="-1 MPa"))
    assert never.factor == np.inf
    with pytest.raises(InputError, match="no factor"):
        _ = never.calc


def test_the_capacity_curve_in_tension_is_the_von_mises_ellipse():
    curve = design.capacity_curve(dnv.check_plate(**STOCKY))
    x, y = curve.x.m_as("MPa"), curve.y.m_as("MPa")
    tension = (x <= 0) & (y <= 0)
    assert tension.sum() > 25
    assert np.sqrt(x**2 - x * y + y**2)[tension] == pytest.approx(F_YD, rel=1e-6)
    assert curve._repr_png_().startswith(b"\x89PNG")


@pytest.mark.slow
def test_a_curve_keeps_the_shape_of_a_stress_and_the_sign_of_a_pressure():
    given = PANEL | {"sigma_y": "30 MPa", "sigma_y2": "-15 MPa"}
    curve = design.capacity_curve(dnv.check_panel(**given), "sigma_y", "p", points=12)
    assert (curve.y >= 0 * kPa).all()
    for scale, passes in ((1 - 1e-6, True), (1 + 1e-5, False)):
        x, y = scale * curve.x, scale * curve.y
        assert (dnv.check_panel(**PANEL, sigma_y=x, sigma_y2=-x / 2, p=y).ok == passes).all()


def test_corrosion_thins_every_plate_and_raises_the_stresses():
    gross = dnv.check_panel(**DECK)
    net = design.corroded(gross, "2 mm").inputs
    assert (net["t"], str(net["stiffener"])) == (14 * mm, "T 350x9+120x14")
    areas = (720 * 16 + 350 * 11 + 120 * 16) / (720 * 14 + 350 * 9 + 120 * 14)
    assert net["sigma_x"].m == pytest.approx(130 * areas)
    assert [net[k].m for k in ("sigma_y", "sigma_y2")] == pytest.approx([30 * 16 / 14] * 2)
    assert net["p"] == gross.inputs["p"]
    plate_only = design.corroded(gross, {"t": "2 mm"}, hold="stresses")
    assert plate_only.utilisation == dnv.check_panel(**DECK | {"t": "14 mm"}).utilisation


@pytest.mark.parametrize("allowance", ["2 mm", {"girder": "3 mm"}])
def test_a_corroded_girder_keeps_its_axial_force(allowance):
    sizes = {"l": "2.5 m", "t": "20 mm", "girder": "T 700x10+250x16", "sigma_y": "120 MPa"}
    gross = dnv.check_girder(**example_inputs(dnv.check_girder) | sizes)
    force = 120 * (2500 * 20 + 700 * 10 + 250 * 16)  # 8.1, by hand
    assert design.corroded(gross, allowance)["N_ySd"].value == pytest.approx(force)


def test_of_several_plates_the_thinnest_sets_the_stress():
    gross = ec9.check_closed_panel(**example_inputs(ec9.check_closed_panel) | {"t_w": "3 mm"})
    assert design.corroded(gross, "1 mm").inputs["sigma_x"].m == pytest.approx(130 * 3 / 2)


def test_a_bulb_corrodes_all_round():
    gross = dnv.check_panel(**DECK | {"stiffener": "HP 300x12"})
    net = design.corroded(gross, "1 mm")
    assert net.inputs["stiffener"].t_f.m == pytest.approx(gross["t_f"].value - 1)


@pytest.mark.slow
def test_a_sweep_equals_the_cases_one_by_one():
    lists = {
        "l": [3000, 5000] * mm,
        "ends": ["sniped", "continuous"],
        "stiffener": LISTS["stiffener"],
    }
    swept = design.sweep(dnv.check_panel(**DECK), **lists)
    combinations = [dict(zip(lists, c, strict=True)) for c in itertools.product(*lists.values())]
    single = [dnv.check_panel(**DECK | changes) for changes in combinations]
    assert swept.utilisation.ravel() == pytest.approx([calc.utilisation for calc in single])
    assert list(swept.table()["governing"]) == [calc.governing for calc in single]
    assert swept.case(1, 1, 4).inputs["l_T"] == 5000 * mm  # a default follows its input
    assert swept.plot().axes[0].lines[0].get_label() == "ends = sniped, stiffener = FB 250x20"


def test_a_refused_combination_does_not_pass_or_stop_the_rest():
    swept = design.sweep(dnv.check_panel(**DECK), s=[100, 720] * mm)
    assert list(swept.table()["status"]) == ["invalid", "ok"]
    assert "narrower than the spacing" in swept.table()["message"][0]
    assert list(swept.ok) == [False, True]


def test_two_long_lists_make_a_map():
    lists = {"t": np.linspace(8, 20, 12) * mm, "s": np.linspace(500, 900, 12) * mm}
    figure = design.sweep(dnv.check_panel(**DECK), **lists).plot("US")
    assert figure.axes[0].get_ylabel() == "Stiffener spacing, s [in]"


@pytest.mark.parametrize("allowance", [None, "1 mm"])
@pytest.mark.slow
def test_sizing_agrees_with_trying_everything(allowance):
    cases = [{"sigma_x": [130, 40] * MPa, "p": [60, 130] * kPa}, {"sigma_y": "70 MPa", "p": 0}]
    calcs = [dnv.check_panel(**DECK | case) for case in cases]
    sized = design.size(calcs, **LISTS, allowance=allowance)
    passing = []
    for t, stiffener, s in itertools.product(*LISTS.values()):
        tried = [
            dnv.check_panel(**DECK | c | {"t": t, "stiffener": stiffener, "s": s}) for c in cases
        ]
        net = [design.corroded(c, allowance, hold="stresses") if allowance else c for c in tried]
        if all(net):
            passing.append((t.m + tried[1]["A_s"].value / s.m, t, stiffener, s))
    passing.sort()
    assert 1 < len(passing) < 30
    assert list(sized.table()["mean thickness [mm]"]) == pytest.approx([p[0] for p in passing])
    assert (sized.best["t"], str(sized.best["stiffener"]), sized.best["s"]) == passing[0][1:]
    assert sized.calc.utilisation == pytest.approx(sized.table()["utilisation"][0])
    assert "held as given" in repr(sized)


def test_sizing_for_the_same_forces_and_an_own_weight():
    calc = dnv.check_plate(**STOCKY, sigma_x="-100 MPa")
    lists = {"t": np.arange(10, 30) * mm, "f_y": [235, 355] * MPa}
    sized = design.size(calc, **lists, hold="forces", weight=lambda given: given["t"].m)
    assert sized.best == {"t": np.ceil(100 * 60 / F_YD) * mm, "f_y": 355 * MPa}


def test_sizing_says_when_nothing_passes():
    sized = design.size(dnv.check_panel(**DECK), t=[5, 6] * mm)
    assert (bool(sized), sized.best, sized.calc) == (False, None, None)
    assert "None of 2 combinations passes" in sized._repr_html_()


@pytest.mark.parametrize(
    ("aid", "message"),
    [
        (lambda c: design.load_factor(c, ["sigmax"]), "Did you mean sigma_x"),
        (lambda c: design.load_factor(c, "f_y"), "not a load"),
        (lambda c: design.load_factor(dnv.check_panel(**PANEL)), "all zero"),
        (lambda c: design.load_factor(dnv.check_panel), "not a calculation"),
        (lambda c: design.capacity_curve(c, "tau", "tau"), "two different"),
        (lambda c: design.capacity_curve(c, points=2.5), "whole number"),
        (lambda c: design.capacity_curve(dnv.check_panel(**PANEL, p="2 MPa")), "no curve"),
        (lambda c: design.corroded(c, 2), "has no unit"),
        (lambda c: design.corroded(c, "-1 mm"), "at least 0"),
        (lambda c: design.corroded(c, "11 mm"), "stiffener: 11 mm.* used up"),
        (lambda c: design.corroded(c, {"s": "1 mm"}), "not a thickness"),
        (lambda c: design.sweep(c), "at least one"),
        (lambda c: design.sweep(c, t=[10, 12]), "has no unit"),
        (lambda c: design.sweep(c, thickness=[10] * mm), "no such input"),
        (lambda c: design.sweep(c, t=np.ones(3000) * mm, s=np.ones(3000) * mm), "the limit is"),
        (lambda c: design.size(c, f_y=[355] * MPa), "does not measure f_y"),
        (lambda c: design.size(c, t=[9] * mm, weight=lambda given: given["t"]), "without a unit"),
    ],
)
def test_bad_requests_are_refused(aid, message):
    with pytest.raises(InputError, match=message):
        aid(dnv.check_panel(**DECK))
