"""Seeded random cases, far into failure: what must hold for all of them."""

import numpy as np
import pytest

from platebook import Angle, Bulb, FlatBar, Tee, dnv
from platebook._core.steps import trace_of
from platebook._mechanics.profiles import sizes_of
from platebook.units import MPa, kPa, mm

from support.results import assert_cases_match_array

pytestmark = pytest.mark.slow

COUNT = 400
OPTIONS = [
    (Tee, {}),
    (Angle, {"pressure_side": "plate", "general_torsion": True}),
    (FlatBar, {"pressure_side": "stiffener", "ends": "sniped"}),
    (Bulb, {"tension_field": True, "s2": 640 * mm, "L_G": 8000 * mm}),
    (Tee, {"ends": "sniped", "plate_restraint": False, "UF_allowable": 0.8}),
]
GIRDER_OPTIONS = [
    (Tee, {"L_P": 24000 * mm}),
    (Angle, {"method": 2, "pressure_side": "plate", "UF_allowable": 0.8}),
    (Tee, {"ends": "sniped", "pressure_side": "stiffener", "tension_field": True}),
    (FlatBar, {"stiffener_ends": "sniped", "type_III": True}),
]


def random_plates(rng):
    def load(low, high):
        return rng.uniform(low, high, COUNT) * (rng.random(COUNT) < 0.75) * rng.random(COUNT)

    sigma_y = load(-380, 200)
    return {
        "s": rng.uniform(400, 1000, COUNT) * mm,
        "l": rng.uniform(700, 6000, COUNT) * mm,
        "t": rng.uniform(6, 30, COUNT) * mm,
        "f_y": rng.choice([235, 355, 460], COUNT) * MPa,
        "sigma_x": load(-400, 400) * MPa,
        "sigma_y": sigma_y * MPa,
        "sigma_y2": np.where(rng.random(COUNT) < 0.5, sigma_y, load(-200, 150)) * MPa,
        "tau": load(-220, 220) * MPa,
        "p": load(0, 400) * kPa,
    }


def random_panels(shape, options):
    rng = np.random.default_rng(2)
    ranges = [(80, 430), (8, 20), (60, 200), (10, 25)][: 2 if shape in (FlatBar, Bulb) else 4]
    stiffener = shape(*(rng.uniform(*limits, COUNT) * mm for limits in ranges))
    return random_plates(rng) | {"stiffener": stiffener} | options


def random_girders(shape, options):
    rng = np.random.default_rng(3)
    inputs = random_panels(Tee, {})
    del inputs["sigma_y2"]
    ranges = [(430, 1400), (10, 34), (120, 400), (14, 36)][: 2 if shape is FlatBar else 4]
    L_G = rng.uniform(3000, 14000, COUNT) * mm
    return inputs | {
        "girder": shape(*(rng.uniform(*limits, COUNT) * mm for limits in ranges)),
        "L_G": L_G,
        "L_GT": L_G / rng.integers(1, 6, COUNT),
        "p": inputs["p"] / 2,
        **options,
    }


def all_checks():
    rng = np.random.default_rng(1)
    plates = random_plates(rng)
    plates["sigma_x2"] = plates["sigma_x"] * rng.choice([1, 0.4, 0, -0.6, -1.7], COUNT)
    free = rng.uniform(-100, 300, COUNT) * MPa
    outstands = {"c": plates["s"] / 3, "t": plates["t"], "f_y": plates["f_y"], "sigma_free": free}
    outstands["sigma_supported"] = free * rng.choice([2, 1, 0.3, -1.5], COUNT)
    panels = [(dnv.check_panel, random_panels(*option)) for option in OPTIONS]
    girders = [(dnv.check_girder, random_girders(*option)) for option in GIRDER_OPTIONS]
    decks = [(dnv.check_deck, inputs) for _, inputs in girders[::2]]
    girders[0] = (dnv.check_girder, girders[0][1] | {"sigma_x2": plates["sigma_x2"]})
    return [(dnv.check_plate, plates), (dnv.check_outstand, outstands), *panels, *girders, *decks]


@pytest.fixture(scope="module", params=all_checks(), ids=lambda param: param[0].name)
def cases(request):
    check, inputs = request.param
    return check, inputs, check(**inputs)


def test_an_array_gives_what_its_cases_give_one_by_one(cases):
    *_, calc = cases
    assert_cases_match_array(calc, every=16)


def test_no_step_is_undefined_and_every_failure_has_a_reason(cases):
    *_, calc = cases
    assert 0 < calc.ok.sum() < COUNT
    assert not any((np.isnan(step.value) & trace_of(step).applies).any() for step in calc.steps)
    assert ((calc.message != "") == ~calc.ok).all()


def test_nothing_passes_beyond_yield(cases):
    _, inputs, calc = cases
    for name in inputs.keys() & {"sigma_x", "sigma_y", "sigma_free", "sigma_supported"}:
        assert not (calc.ok & (abs(inputs[name]) > 1.01 * inputs["f_y"])).any()


@pytest.mark.parametrize("side", ["plate", "stiffener"])
def test_no_z_star_in_the_section_beats_the_optimum(side):
    """Against a search over 201 values, through the user's own z_star."""
    inputs = random_panels(Tee, {})
    calc = dnv.check_panel(**inputs)
    z_p, z_f = calc["z_p"].value, calc["z_f"].value
    grid = z_p - z_f * np.linspace(1e-9, 1 - 1e-9, 201)[:, np.newaxis]
    searched = dnv.check_panel(**inputs, z_star=grid * mm)
    numbers = [f"7.{n}" for n in (range(50, 54) if side == "plate" else range(54, 58))]
    best = np.max([calc[number].value for number in numbers], axis=0)
    found = np.max([searched[number].value for number in numbers], axis=0).min(axis=0)
    worked = ~np.isnan(best)
    assert (calc["N_Sd"].value[worked] < 0).sum() > 50
    assert (best[worked] <= found[worked] + 1e-9).all()
    assert np.median(found[worked] - best[worked]) < 0.002


@pytest.mark.parametrize(("shape", "options"), GIRDER_OPTIONS)
def test_no_girder_passes_with_a_resistance_used_up(shape, options):
    calc = dnv.check_girder(**random_girders(shape, options))
    used_up = np.nanmin([s.value for s in calc.steps if s.symbol == "l_e"], axis=0) <= 0
    used_up |= calc["V_Sd"].value >= calc["V_Rd"].value
    used_up |= calc["N_ySd"].value >= calc["N_E"].value
    assert used_up.sum() > 20
    assert np.isinf(calc.utilisation[used_up]).all()


@pytest.mark.parametrize(("shape", "options"), GIRDER_OPTIONS)
def test_no_girder_passes_beyond_plastic_collapse(shape, options):
    """Against the hinges of a stocky, braced beam with its whole plate, in 400 strips."""
    inputs = random_girders(shape, options)
    calc = dnv.check_girder(**inputs)
    l, t, L_G, f_y, sigma_y = (inputs[name].m for name in ("l", "t", "L_G", "f_y", "sigma_y"))
    sizes = sizes_of(inputs["girder"])
    h_w, t_w, b_f, t_f = (sizes.get(name, 0 * l) for name in ("h_w", "t_w", "b_f", "t_f"))
    share = (np.arange(400)[:, np.newaxis] + 0.5) / 400
    z = np.concatenate([share * t, t + share * h_w, t + h_w + share * t_f])
    area = np.repeat([l * t, h_w * t_w, b_f * t_f], 400, axis=0) / 400
    N = sigma_y * area.sum(axis=0)

    def moment(order):
        """About the plate's mid-plane, with the strips that come first in compression."""
        compressed = (area.sum(axis=0) + N / f_y) / 2
        part = np.clip(compressed - (np.cumsum(area[order], axis=0) - area[order]), 0, area[order])
        return abs(f_y * ((2 * part - area[order]) * (z[order] - t / 2)).sum(axis=0))

    sagging, hogging = moment(slice(None)), moment(slice(None, None, -1))
    resistance = hogging if options.get("ends") == "sniped" else sagging + hogging
    collapses = inputs["p"].m_as("MPa") * l * L_G**2 / 8 > resistance
    assert collapses.sum() > 5
    assert not (calc.ok & collapses).any()
