"""Changes of thickness: a corrosion allowance, and the stresses that follow the section."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from platebook._core.calculation import (
    Allowance,
    Calculation,
    allowances_of,
    inputs_of,
    with_allowances,
)
from platebook._core.errors import InputError, suggestion
from platebook._core.inputs import Choice, Number
from platebook._core.kinds import LENGTH, STRESS, Floats
from platebook._core.quantities import as_quantity, refuse_values
from platebook._mechanics import sections
from platebook._mechanics.profiles import Bulb, CorrodedBulb, Profile, sizes_of
from platebook.design._batch import Batch
from platebook.design._roles import (
    is_length,
    leader,
    load_names,
    thickness_names,
    undeclared,
    with_guess,
)

HOLD = Choice("hold", "", ("forces", "stresses"), group="")
_ALLOWANCE = Number("allowance", "", LENGTH, group="", at_least=0)


def corroded(calc: Calculation, allowance: Any, *, hold: str = "forces") -> Calculation:
    """Check the case again with a corrosion allowance taken off every thickness, also in profiles.

    allowance: a length, or a dict with a length for each input.
    hold: "forces" keeps the forces, so the in-plane stresses rise. Use "stresses" if your stresses
        are already for the net scantlings.
    """
    gross = Batch.of(calc)
    net = net_of(gross, allowance)
    loaded = same_forces(gross, net) if HOLD.read(hold) == "forces" else net
    changed = [name for name, value in loaded.inputs.items() if value is not gross.inputs[name]]
    earlier = {one.name: one for one in allowances_of(calc)}
    for name in (name for name in changed if name not in loaded.defaults):
        first, loss = earlier.get(name, Allowance(name, inputs_of(calc)[name], None)), None
        if net.inputs[name] is not gross.inputs[name]:
            given = allowance[name] if isinstance(allowance, Mapping) else allowance
            loss = float(_ALLOWANCE.read(given)) + (first.loss or 0)
        earlier[name] = Allowance(name, first.gross, loss)
    return with_allowances(loaded.calculation(calc.shape), earlier.values())


def net_of(gross: Batch, allowance: Any) -> Batch:
    known, unsure = thickness_names(gross), undeclared(gross, is_length)
    if isinstance(allowance, Mapping):
        known += [name for name in unsure if name not in known]
    else:
        allowance = dict.fromkeys(known, allowance)
        gross = with_guess(gross, "thickness", unsure)
    if not known:
        advice = ' Give role="thickness" to each in the rule.' if unsure else ""
        raise InputError(
            "allowance", f"{gross.check.name} has no thickness to take it from.{advice}"
        )
    changes = {}
    for name, given in allowance.items():
        if name not in known:
            problem = f"{name!r} is not a thickness or a profile. {suggestion(str(name), known)}"
            raise InputError("allowance", problem)
        loss = _ALLOWANCE.read(given)
        if loss.ndim:
            raise InputError("allowance", "give one length, not an array.")
        changes[name] = _thinner(name, gross.inputs[name], loss)
    return gross.changed(changes)


def same_forces(old: Batch, new: Batch) -> Batch:
    """``new`` with stresses that add up to the forces per width of ``old``."""
    unsure = [k for k in undeclared(old, is_length) if np.any(old.inputs[k] != new.inputs[k])]
    ratios = {
        name: old.inputs[name] / new.inputs[name]
        for name in thickness_names(old)
        if not isinstance(old.inputs[name], Profile)
    }
    if not ratios:
        raise InputError("hold", f"{old.check.name} has no plate thickness to carry the forces.")
    # Of several plates, the one that loses most is the safe guide.
    across = np.nanmax(np.broadcast_arrays(*ratios.values()), axis=0)
    stiffened = {"t", "s"} <= old.inputs.keys() and isinstance(old.inputs.get("stiffener"), Profile)
    along = mean_thickness(old.inputs) / mean_thickness(new.inputs) if stiffened else across
    follows = {"sigma_x": along}
    if {"t", "l"} <= old.inputs.keys() and isinstance(old.inputs.get("girder"), Profile):
        # sigma_y acts on the girder too, which may lose more than the plate.
        follows["sigma_y"] = np.maximum(across, _with_girder(old) / _with_girder(new))
    changes = {}
    for name in load_names(old):
        item = old.check.inputs[name]
        if isinstance(item, Number) and item.kind is STRESS and name not in new.defaults:
            changes[name] = new.inputs[name] * follows.get(leader(old, name) or name, across)
    if changes and not any("thicknesses" in text for text in new.cautions):
        new = with_guess(new, "thickness", unsure)
    return with_guess(new, "load", undeclared(old, lambda kind: kind is STRESS)).changed(changes)


def mean_thickness(inputs: Mapping[str, Any]) -> Floats:
    """The plate with its stiffeners smeared over their spacing."""
    spacing = inputs["s"] if inputs.get("s2") is None else (inputs["s"] + inputs["s2"]) / 2
    return np.asarray(inputs["t"] + area(inputs["stiffener"]) / spacing)


def area(profile: Profile) -> Floats:
    sizes = sizes_of(_of_rectangles(profile))
    return sizes["h_w"] * sizes["t_w"] + sizes.get("b_f", 0.0) * sizes.get("t_f", 0.0)


def _with_girder(batch: Batch) -> Floats:
    return np.asarray(batch.inputs["t"] + area(batch.inputs["girder"]) / batch.inputs["l"])


def _thinner(name: str, value: Any, loss: Floats) -> Any:
    if isinstance(value, Profile):
        if not loss:
            return value
        profile = _of_rectangles(value)
        sizes = (
            _thinner(name, size, loss) if key.startswith("t") else size
            for key, size in sizes_of(profile).items()
        )
        return type(profile)(*(as_quantity(size, LENGTH) for size in sizes))
    problem = f"is used up by the allowance of {float(loss):g} mm."
    refuse_values(name, value, LENGTH, (value > 0) & (value <= loss), problem)
    return np.asarray(np.maximum(value - loss, 0))


def _of_rectangles(profile: Profile) -> Profile:
    """A bulb as its equivalent angle, whose flange has a thickness to lose."""
    if not isinstance(profile, Bulb):
        return profile
    h, t_w = sizes_of(profile).values()
    sizes = np.vectorize(sections.equivalent_angle)(h, t_w)
    return CorrodedBulb(*(as_quantity(size, LENGTH) for size in sizes))
