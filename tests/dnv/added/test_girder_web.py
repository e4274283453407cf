"""A girder's web beyond 9.2. Expected values are worked here from 6.4, 6.6 and beam theory."""

import math

import pytest

from platebook import dnv

from support.girders import GIRDER
from support.results import warns

F_D, EPSILON = 355 / 1.15, math.sqrt(235 / 355)
NOT_TYPE_III = "probably not of type III"


class Beam:
    """A T girder on the 15 mm plate of GIRDER, with this effective width."""

    def __init__(self, h_w, t_w, b_f, t_f, width):
        self.h_w, self.t_w, self.shear_area = h_w, t_w, (h_w + t_f) * t_w
        parts = [(width, 15, 0), (t_w, h_w, 7.5 + h_w / 2), (b_f, t_f, 7.5 + h_w + t_f / 2)]
        self.A = sum(b * h for b, h, _ in parts)
        self.z_p = sum(b * h * z for b, h, z in parts) / self.A
        self.z_t = 7.5 + h_w + t_f - self.z_p
        self.I = sum(b * h * (h**2 / 12 + (z - self.z_p) ** 2) for b, h, z in parts)

    def compression(self, N, M):
        """6.25, with M positive when it compresses the flange."""
        least, most = sorted(N / self.A + M * z / self.I for z in (self.z_t, -self.z_p))
        psi = max(least / most, -2)
        k = 8.2 / (1.05 + psi) if psi >= 0 else 7.81 - 6.29 * psi + 9.78 * psi**2
        k = 5.98 * (1 - psi) ** 2 if psi < -1 else k
        slenderness = self.h_w / self.t_w / (28.4 * EPSILON * math.sqrt(k))
        return most / F_D / min((slenderness - 0.055 * (3 + psi)) / slenderness**2, 1)

    def shear(self, V):
        """6.13 for a web with a slenderness above 1.2, over the span of GIRDER."""
        k = 5.34 + 4 * (self.h_w / 8400) ** 2
        C_tau = 0.9 / (0.795 * self.h_w / self.t_w * math.sqrt(355 / 210e3 / k))
        return V / self.shear_area / (C_tau * F_D / math.sqrt(3))


def girder(**changes):
    return dnv.check_girder(**GIRDER | {"girder": "T 1200x12+300x25"} | changes)


def test_a_web_within_9_2_needs_no_further_check():
    calc = girder(girder="T 800x24+300x25", sigma_y="45 MPa", p="80 kPa")
    assert calc.warnings == ()
    assert "C_tau_web" not in calc


@pytest.mark.parametrize(("side", "sense"), [("plate", 1), ("stiffener", -1), ("both", 1)])
def test_a_support_takes_moment_and_shear_together(side, sense):
    calc = girder(p="110 kPa", pressure_side=side)
    beam, q = Beam(1200, 12, 300, 25, 0.3 * 8400), 0.11 * 3000
    web = max(c.utilisation for c in calc.criteria if "support" in c.title and c.equation == "web")
    left = 1 - (2 * q * 4200 / (beam.shear_area * F_D / math.sqrt(3)) - 1) ** 2  # 7.8
    bent = Beam(1200, 12 * left, 300, 25, 0.3 * 8400)
    bent.t_w = 12
    assert web == pytest.approx(
        bent.compression(0, sense * q * 8400**2 / 12) ** 2 + beam.shear(q * 4200) ** 2
    )
    assert calc.ok is (side == "stiffener")
    assert warns(calc, "Confirm that")


def test_a_flange_in_tension_does_not_buckle_the_web():
    """Simply supported under its deck load, the web is nearly all in tension."""
    calc = girder(p="90 kPa", pressure_side="plate", ends="sniped")
    shear = Beam(1200, 12, 300, 25, 3000).shear(0.09 * 3000 * 4200)
    assert max(c.utilisation for c in calc.criteria if c.equation == "web") == pytest.approx(
        shear**2
    )
    assert calc.ok
    assert not warns(calc, NOT_TYPE_III)


def test_the_field_counts_where_the_load_compresses_the_flange():
    calc = girder(p="70 kPa", pressure_side="stiffener", ends="sniped")
    expected = Beam(1200, 12, 300, 25, 3000).compression(0, 0.07 * 3000 * 8400**2 / 8)
    assert calc["UF_x_stiffener_field"].value == pytest.approx(expected)
    assert warns(calc, NOT_TYPE_III)


def test_an_own_field_moment_is_seen_with_pressure_on_either_side():
    calc = girder(M_support=0, M_field="1500 kN*m", V_support=0)
    expected = Beam(1200, 12, 300, 25, 0.3 * 8400).compression(0, 1500e6)
    assert calc["UF_x_stiffener_field"].value == pytest.approx(expected)


def test_a_slender_column_bends_its_web():
    """The mean stress is within the web's resistance, but the bowed girder's is not."""
    calc = girder(girder="T 600x7+250x20", L_G="20 m", sigma_y="42 MPa", method=2, L_GT="1 m")
    slenderness = 0.525 * 200 * math.sqrt(355 / 210e3)
    beam = Beam(600, 7, 250, 20, 3000 * (slenderness - 0.22) / slenderness**2)
    N, N_E = 42 * (45000 + 9200), math.pi**2 * 210e3 * beam.I / 20000**2
    mu = (0.34 + 0.08 * beam.z_t / math.sqrt(beam.I / beam.A)) * (
        math.sqrt(355 * beam.A / N_E) - 0.2
    )
    moment = N * mu * beam.I / beam.z_t / beam.A / (1 - N / N_E)
    assert max(beam.compression(N, 0), calc["7.50"].value) < 0.85
    assert (calc.ok, calc.governing) == (False, "web")
    assert calc["UF_i_plate_support"].value == pytest.approx(beam.compression(N, moment) ** 2)


def test_a_stiffener_of_type_III_can_still_buckle_in_shear():
    field = {name: GIRDER[name] for name in ("s", "l", "t", "f_y")} | {"type_III": True}
    for web, slender in (("570x10", True), ("569x10", False)):  # 70 ε is 56.95
        calc = dnv.check_panel(**field, stiffener=f"T {web}+120x15")
        assert warns(calc, "shear buckling") is slender
