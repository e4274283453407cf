"""Seeded random panels, far into failure: what must hold for all of them."""

import numpy as np
import pytest

from platebook import Angle, Bulb, FlatBar, Tee, ec9
from platebook._core.steps import trace_of
from platebook.units import MPa, kPa, mm

from support.aluminium import ALLOY, panel
from support.results import assert_cases_match_array

pytestmark = pytest.mark.slow

COUNT = 150


def random_panels():
    rng = np.random.default_rng(7)

    def size(low, high):
        return rng.uniform(low, high, COUNT) * mm

    def sometimes(low, high, share=0.6):
        return rng.uniform(low, high, COUNT) * rng.random(COUNT) * (rng.random(COUNT) < share)

    def common(sheared=True):
        sigma_x = sometimes(-150, 200, 0.8)
        return ALLOY | {
            "l": size(400, 6000),
            "t": size(3, 14),
            "n": rng.integers(3, 12, COUNT),
            "sigma_x": sigma_x * MPa,
            "sigma_x2": (sigma_x + sometimes(-150, 150, 0.5)) * MPa,
            "sigma_y": sometimes(-60, 30, 0.2) * MPa,
            "tau": sometimes(-90, 90) * sheared * MPa,
            "p": sometimes(0, 40, 0.5) * kPa,
            "psi_N": 1 - sometimes(0, 1),
            "psi_M": 1 - sometimes(0, 1),
            "A_holes": sometimes(0, 9000, 0.2) * mm**2,
        }

    def open_panel(stiffener, **options):
        s = size(150, 500)
        sizes = {"s": s, "s2": s * rng.uniform(0.5, 1, COUNT), "n": rng.integers(1, 7, COUNT)}
        return ec9.check_panel, common() | sizes | {"stiffener": stiffener} | options

    def flanged(shape):
        return shape(size(50, 200), size(3, 10), size(15, 90), size(4, 12))

    def cells(**more):
        return {"s": size(200, 300), "h": size(40, 160)} | more

    simple = {"shear_method": "simple"}
    troughs = cells(b_top=size(100, 160), b_f=size(40, 100), t_w=size(3, 8))
    planks = cells(b_f=size(60, 200), t_w=size(2, 6), n_w=rng.choice([2, 4], COUNT))
    return [
        open_panel(FlatBar(size(50, 150), size(4, 14))),
        open_panel(flanged(Tee), welds="seams", s2=None, pressure_side="plate", **simple),
        open_panel(flanged(Angle), welds="none", buckling_class="B", beams=True),
        open_panel(Bulb(size(60, 200), size(4, 10)), end_welds="no", pressure_side="stiffener"),
        (ec9.check_closed_panel, common() | troughs | simple),
        (ec9.check_corrugated_panel, common() | cells(b_top=size(40, 100), welds="seams")),
        (ec9.check_truss_core_panel, common() | cells(t_w=size(2, 4)) | simple),
        (
            ec9.check_double_skin_panel,
            common() | cells(t_w=size(2, 8), t_bottom=size(3, 8)) | simple,
        ),
        (ec9.check_plank_panel, common(sheared=False) | planks),
    ]


@pytest.fixture(scope="module", params=random_panels(), ids=lambda param: param[0].name)
def cases(request):
    check, inputs = request.param
    return check, inputs, check(**inputs)


def test_an_array_gives_what_its_cases_give_one_by_one(cases):
    *_, calc = cases
    assert_cases_match_array(calc, every=5)


def test_no_step_is_undefined_and_every_failure_has_a_reason(cases):
    *_, calc = cases
    assert 10 < calc.ok.sum() < COUNT - 10
    assert not any((np.isnan(step.value) & trace_of(step).applies).any() for step in calc.steps)
    assert ((calc.message != "") == ~calc.ok).all()


def test_nothing_passes_once_a_resistance_is_used_up(cases):
    _, inputs, calc = cases
    strength = 250 / 1.1 * MPa
    used_up = inputs["A_holes"].m >= calc["A_eff"].value
    used_up |= abs(inputs["tau"]) > strength / np.sqrt(3)
    for name in ("sigma_x", "sigma_x2", "sigma_y"):
        used_up |= abs(inputs[name]) > strength
    N_Ed = np.fmax.reduce([step.value for step in calc.steps if step.symbol == "N_Ed"])
    N_cr = np.fmax.reduce([step.value for step in calc.steps if step.symbol == "N_cr"])
    used_up |= N_Ed * (0.6 + 0.4 * inputs["psi_N"]) >= N_cr
    assert not (calc.ok & used_up).any()


def test_more_load_never_lowers_the_utilisation(cases):
    check, inputs, calc = cases
    loads = {name: 1.2 * inputs[name] for name in ("sigma_x", "sigma_x2", "sigma_y", "tau", "p")}
    assert (check(**inputs | loads).utilisation >= calc.utilisation).all()


def test_a_further_load_never_helps(cases):
    check, inputs, calc = cases
    for name in ("sigma_y", "tau", "p"):
        assert (check(**inputs | {name: 0}).utilisation <= calc.utilisation + 1e-12).all()


def spans(low, high):
    return np.geomspace(low, high, 1500) * mm


def through_zero(low, high, unit=MPa):
    return np.unique([*np.linspace(low, high, 1500), 0]) * unit


MIXED = {"sigma_x": 15 * MPa, "tau": 40 * MPa, "p": 2 * kPa}


@pytest.mark.parametrize(
    ("kind", "changes", "step"),
    [
        ("panel", {"n": 1, "l": spans(500, 9000), "sigma_x": 9 * MPa}, "N_cr"),
        ("panel", {"l": spans(2000, 20000), "sigma_x": 9 * MPa, "psi_N": 0.2}, "N_cr"),
        ("panel", {"l": spans(2000, 20000), "tau": 9 * MPa}, "tau_cr_g"),
        ("panel", {"n": 2, "l": spans(300, 3000), "tau": 9 * MPa}, "k_tau"),
        ("double_skin_panel", {"l": spans(1000, 9000), "sigma_x": 9 * MPa, "psi_N": 0}, "l_w"),
        ("double_skin_panel", {"l": spans(1000, 9000), "p": 1 * kPa}, None),
        ("panel", {"t": spans(8, 30), "b_haz": 30 * mm, "sigma_x": 9 * MPa}, "rho_c_p"),
        ("panel", {"stiffener": FlatBar(spans(20, 90), 8 * mm), "sigma_x": 9 * MPa}, "rho_c_w"),
        ("panel", MIXED | {"sigma_x": through_zero(-20, 20)}, None),
        ("panel", MIXED | {"sigma_x2": 15 * MPa + through_zero(-20, 20)}, None),
        ("panel", MIXED | {"sigma_y": through_zero(-3, 3)}, None),
        ("panel", MIXED | {"tau": through_zero(-50, 50)}, "U_tau"),
        ("panel", MIXED | {"p": through_zero(0, 2, kPa)}, None),
    ],
)
def test_no_jump_at_a_branch_point(kind, changes, step):
    """Bending stays below the 0.32 of 8.7.8.2(2), where the standard has a jump of its own."""
    calc = panel(kind, **changes)
    assert np.abs(np.diff(np.log(calc.utilisation))).max() < 0.01
    if step:
        assert any(len(trace_of(s).branches_taken) > 1 for s in calc.steps if s.symbol == step)
