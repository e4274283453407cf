"""4.6: the signature curve of a plate assembly, and its modes.

Fig. 4.41.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import ceil, floor, log10, nan
from typing import Any

import numpy as np

from platebook._core.errors import InputError
from platebook._core.inputs import Number
from platebook._core.kinds import LENGTH, RATIO, STRESS, Floats
from platebook._core.quantities import as_quantity
from platebook.ssrc._clauses.c4_2_01_uniform_compression import sigma_c
from platebook.ssrc._clauses.c4_6_assembly import (
    Assembly,
    length,
    mesh_of,
    one,
    reference_plate_of,
    title_of,
)
from platebook.ssrc._numerics.ritz import Lengths, Ratios
from platebook.ssrc._numerics.strips import Member, Mesh, Y, Z
from platebook.ssrc._standard import POISSON, SSRC
from platebook.units import mm

LOCAL = SSRC.clause("4.6.2", "Local buckling of a plate assembly")

_E = Number("E", "", STRESS, group="", above=0)
_NU = Number("nu", "", RATIO, group="", at_least=0, at_most=0.5)
_PSI = Number("psi", "", RATIO, group="", at_least=-1, at_most=1)
# Half-waves, over the size of the section. The curve runs to the second, a member to the last.
_SHORTEST, _LONGEST, _LIMIT = 0.05, 100, 300
_PER_DECADE = 16
# Of a mode's largest displacement: the most that a straight junction moves, and the most by which
# a rigid section departs from a shift and a turn.
_STRAIGHT, _RIGID = 0.25, 0.1
# In half-waves up to this, over the widest plate's width, a small stiffener just rocks with it.
_ROCKING = 1.25


@dataclass(frozen=True, eq=False, repr=False)
class Mode:
    """``kind`` is "local", "distortional" or "global". ``k`` refers to the web or plating."""

    kind: str
    half_wave: Any
    stress: Any
    k: float
    _displacements: Floats

    def __repr__(self) -> str:
        stress, half_wave = (float(f"{q.magnitude:.3g}") for q in (self.stress, self.half_wave))
        return f"{self.kind}: {stress:g} MPa in half-waves of {half_wave:g} mm, k = {self.k:#.3g}"


class SignatureCurve:
    """The elastic buckling stress of an assembly against the length of one half-wave."""

    def __init__(self, assembly: Assembly, E: float, nu: float, psi: float) -> None:
        self._assembly = assembly
        self._psi = psi
        mesh, plate = mesh_of(assembly), reference_plate_of(assembly)
        z = mesh.points[:, Z]
        self._member = Member(mesh, E, nu, psi + (1 - psi) * (z - z.min()) / np.ptp(z))
        self._unit_stress = sigma_c.function(1, E, nu, plate.width, plate.t)
        self._size = float(np.ptp(mesh.points, axis=0).max())
        shortest = _SHORTEST * min(self._size, plate.width, 10 * np.ptp(z))
        count = ceil(_PER_DECADE * log10(_LONGEST * self._size / shortest))
        self._lengths = np.geomspace(shortest, _LONGEST * self._size, count)
        self._modes = [self._mode(half_wave) for half_wave in self._lengths]
        s = self._stresses = np.array([mode.stress.magnitude for mode in self._modes])
        dips = np.flatnonzero((s[1:-1] < s[:-2]) & (s[1:-1] <= s[2:])) + 1
        # In the shortest half-waves a plate shears in its plane, at about G: no buckling mode.
        self._minima = tuple(self._refined(int(i)) for i in dips if s[i] < E / 10)

    @property
    def half_waves(self) -> Any:
        """The lengths of one half-wave at which the curve is calculated."""
        return as_quantity(self._lengths.copy(), LENGTH)

    @property
    def stresses(self) -> Any:
        """The largest compression at buckling, for each of ``half_waves``."""
        return as_quantity(self._stresses.copy(), STRESS)

    @property
    def minima(self) -> tuple[Mode, ...]:
        """The modes at the dips of the curve, from the shortest half-wave on."""
        return self._minima

    @property
    def local(self) -> Mode | None:
        """The lowest local dip, or None if the lowest local mode runs into another without one."""
        dip = self._lowest_dip("local")
        lower = (m for m in self._modes if dip and m.stress < (1 - 1e-6) * dip.stress)
        return None if any(mode.kind == "local" for mode in lower) else dip

    @property
    def distortional(self) -> Mode | None:
        """The lowest distortional dip, or None. The mode may govern a member without a dip."""
        return self._lowest_dip("distortional")

    def mode(self, half_wave: object) -> Mode:
        """The lowest mode with half-waves of this length."""
        return self._mode(self._within_reach("half_wave", half_wave))

    def member(self, length: object) -> Mode:
        """The lowest mode of a member of this length, in any whole number of half-waves."""
        span = self._within_reach("length", length)
        lowest = self._modes[int(self._stresses[self._lengths <= span].argmin())]
        fits = [span / mode.half_wave.magnitude for mode in (lowest, *self._minima)]
        counts = {1} | {max(whole(fit), 1) for fit in fits for whole in (floor, ceil)}
        return min((self._mode(span / m) for m in sorted(counts)), key=lambda mode: mode.stress)

    def __repr__(self) -> str:
        load = "uniform compression" if self._psi == 1 else f"psi = {self._psi:g}"
        dips = [f"  {mode}" for mode in self._minima] or ["  The curve has no dip."]
        return "\n".join([f"Signature curve of the {title_of(self._assembly)}, {load}", *dips])

    def _within_reach(self, name: str, given: object) -> float:
        value, low, high = length(name, given), self._lengths[0], _LIMIT * self._size
        if not low <= value <= high * (1 + 1e-12):
            problem = f"{value:g} mm is outside {low:g} to {high:g} mm, the range for this section."
            raise InputError(name, problem)
        return value

    def _lowest_dip(self, kind: str) -> Mode | None:
        dips = (mode for mode in self._minima if mode.kind == kind)
        return min(dips, key=lambda mode: mode.stress, default=None)

    def _refined(self, index: int) -> Mode:
        from scipy.optimize import minimize_scalar

        low, high = self._lengths[[index - 1, index + 1]]
        found = minimize_scalar(
            lambda x: self._member.buckle(x)[0], bounds=(low, high), options={"xatol": 1e-4 * low}
        )
        return self._mode(float(found.x))

    def _mode(self, half_wave: float) -> Mode:
        stress, shape = self._member.buckle(half_wave)
        in_section = shape[:, [Y, Z]]
        peak = np.copysign(np.hypot(*in_section.T).max(), in_section.flat[abs(in_section).argmax()])
        return Mode(
            _kind(self._assembly, in_section / peak, half_wave),
            as_quantity(np.asarray(half_wave), LENGTH),
            as_quantity(np.asarray(stress), STRESS),
            stress / self._unit_stress,
            in_section / peak,
        )


def signature_curve(
    assembly: Assembly, *, E: object = "210 GPa", nu: object = 0.3, psi: object = 1
) -> SignatureCurve:
    """The finite strip analysis of a member whose ends are pinned and free to warp.

    The stress is linear over the height, and ``psi`` is that at the bottom over the compression
    at the top: 1 for a column, −1 for a symmetrical beam.
    """
    if not isinstance(assembly, Assembly):
        raise InputError("assembly", f"{assembly!r} is no Assembly. Make one with Assembly.box().")
    return SignatureCurve(assembly, one(_E, E), one(_NU, nu), one(_PSI, psi))


def modes_of(curve: SignatureCurve) -> list[Mode]:
    """The lowest mode at each of its half-waves."""
    return curve._modes


def shape_of(curve: SignatureCurve, mode: Mode) -> tuple[Mesh, Floats]:
    """The section, and how far each of its points moves."""
    return mesh_of(curve._assembly), mode._displacements


def _kind(assembly: Assembly, moves: Floats, half_wave: float) -> str:
    """By 4.6.1: a global mode keeps the section's shape, and a local one its junctions' places."""
    mesh = mesh_of(assembly)
    y, z = (mesh.points - mesh.points.mean(axis=0)).T
    turning = np.column_stack([-z, y])
    shifted = moves - moves.mean(axis=0)
    distortion = shifted - turning * np.sum(shifted * turning) / np.sum(turning**2)
    if np.hypot(*distortion.T).max() < _RIGID:
        return "global"
    short = half_wave <= _ROCKING * max(mesh.widest, reference_plate_of(assembly).width)
    junctions = mesh.main_junctions if short else mesh.junctions
    return "local" if np.hypot(*moves[junctions].T).max() < _STRAIGHT else "distortional"


def _chart(name: str, make: Callable[..., Assembly], meaning: str) -> None:
    def k_w(b_w: Lengths, b_f: Lengths, t_w: Lengths, t_f: Lengths, nu: Ratios) -> Ratios:
        curves = (
            signature_curve(make(b_w=h * mm, b_f=b * mm, t=t * mm, t_f=f * mm), nu=v)
            for h, b, t, f, v in zip(b_w, b_f, t_w, t_f, nu, strict=True)
        )
        return np.array([curve.local.k if curve.local else nan for curve in curves])

    k_w.__name__, k_w.__doc__ = name, f"Local buckling coefficient of the web of {meaning}"
    LOCAL.computed(
        "Fig. 4.41",
        symbol="k_w",
        method="The local dip of the finite strip curve: theory, not read from the figure.",
        valid="Widths between centre lines. Distortional or global buckling may come first.",
        domain=f"2 <= b_w / t_w <= 2000 and 2 <= b_f / t_f <= 2000 and {POISSON}",
    )(k_w)


_chart("k_I", Assembly.i_section, "an I section with outstands b_f")
_chart("k_box", Assembly.box, "a box")
_chart("k_Z", Assembly.z_section, "a Z section or a channel")
