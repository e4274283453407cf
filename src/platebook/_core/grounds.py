"""What a verdict rests on, found by working the check again with other choices.

Nothing here runs until a view asks for it, so arrays stay fast.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from platebook._core.calculation import Calculation, check_of, inputs_of, utilisation_of
from platebook._core.check import run_trial
from platebook._core.errors import InputError
from platebook._core.inputs import REQUIRED, Input, Number, Unset
from platebook._core.kinds import Floats, Mask

_AS_DEFAULT = object()
# A departure that moves the utilisation by less would not show in three decimals.
_VISIBLE = 5e-4


@dataclass(frozen=True, eq=False)
class Ground:
    """Without these ``choices`` the cases that it ``applies`` to have this ``utilisation``.

    If it is a ``departure``, that is the utilisation with the standard's printed form. With a
    ``strength``, both are those at the value that the choice declares as ``beside``.
    """

    choices: tuple[Input, ...]
    utilisation: Floats
    applies: Mask
    departure: bool = False
    strength: Floats | None = None


def grounds(calc: Calculation) -> list[Ground]:
    """The departures that bear on the utilisation, then the choices that a pass needs."""
    found = (*_departures(calc), *_reliances(calc), *_besides(calc))
    return [each for each in found if each.applies.any()]


class _Trials:
    """The calculation worked again with some of the ``changes``, each set of them once."""

    def __init__(self, calc: Calculation, changes: Mapping[str, Any]) -> None:
        self.calc, self.changes = calc, changes
        self._found: dict[frozenset[str], Floats] = {}

    def __call__(self, *names: str) -> Floats:
        if (key := frozenset(names)) not in self._found:
            self._found[key] = _worked_with(self.calc, {n: self.changes[n] for n in names})[1]
        return self._found[key]

    def suspects(self, names: Sequence[str], harmless: Callable[[Floats], Any]) -> list[str]:
        """Most switches bear on nothing, so whole groups of them are cleared in one run."""
        if not names or harmless(self(*names)):
            return []
        if len(names) == 1:
            return [*names]
        return [name for half in _halves(names) for name in self.suspects(half, harmless)]

    def ground(self, names: Sequence[str], cases: Mask, departure: bool = False) -> Ground:
        choices = tuple(check_of(self.calc).inputs[name] for name in names)
        return Ground(choices, self(*names), cases, departure)


def _departures(calc: Calculation) -> Iterator[Ground]:
    def same(other: Floats) -> Mask:
        return np.isclose(other, utilisation_of(calc), rtol=0, atol=_VISIBLE)

    trial = _Trials(calc, dict(_printed_forms(calc)))
    for name in trial.suspects([*trial.changes], lambda other: same(other).all()):
        yield trial.ground([name], ~same(trial(name)) & ~np.isnan(trial(name)), departure=True)


def _reliances(calc: Calculation) -> Iterator[Ground]:
    passes = np.asarray(utilisation_of(calc) <= 1)
    if not passes.any():
        return
    trial = _Trials(calc, dict(_reliefs(calc)))
    # To withdraw a concession never helps. A given choice may be cautious, so it is tried alone.
    given = [name for name, value in trial.changes.items() if value is _AS_DEFAULT]
    concessions = [name for name in trial.changes if name not in given]
    needed = dict.fromkeys(trial.changes, np.zeros(calc.shape, bool))
    masking = dict(needed)
    for name in given + trial.suspects(concessions, lambda other: (other <= 1)[passes].all()):
        needed[name] = passes & (trial(name) > 1)
        masking[name] = passes & ~(trial(name) >= utilisation_of(calc) - _VISIBLE)
        yield trial.ground([name], needed[name])

    # Two choices can each be enough for the pass, so that neither is missed alone.
    for found in _among_the_rest(trial, needed, passes):
        passes = passes & ~found.applies
        yield found
    # Taking away an own force, or a value that the check cannot do without, would hide them.
    if any(mask.any() for mask in masking.values()):
        yield from _among_the_rest(trial, {n: needed[n] | masking[n] for n in needed}, passes)


def _besides(calc: Calculation) -> Iterator[Ground]:
    for name, value in inputs_of(calc).items():
        item = check_of(calc).inputs[name]
        if isinstance(item, Number) and item.beside and np.any(below := value < item.beside.value):
            other, utilisation = _worked_with(calc, {name: item.read(item.beside.value)})
            symbol = item.beside.symbol
            if other is not None and symbol in other:
                strength = np.broadcast_to(other[symbol].value, calc.shape)
                applies = below & ~np.isnan(utilisation) & ~np.isnan(strength)
                yield Ground((item,), utilisation, applies, strength=strength)


def _among_the_rest(trial: _Trials, kept: Mapping[str, Mask], passes: Mask) -> Iterator[Ground]:
    """Take away together, case by case, the reliefs that are not ``kept``."""
    patterns = np.array([np.ravel(mask) for mask in kept.values()]).T
    for pattern in np.unique(patterns, axis=0) if len(kept) > 1 else ():
        spare = [name for name, alone in zip(kept, pattern, strict=True) if not alone]
        cases = passes & (patterns == pattern).all(axis=1).reshape(passes.shape)
        if len(spare) > 1 and cases.any() and (fail := cases & (trial(*spare) > 1)).any():
            yield trial.ground(_fewest(trial, spare, fail), fail)


def _fewest(trial: _Trials, names: list[str], fail: Mask) -> list[str]:
    """As few of the changes as still make these cases fail."""
    # Defaults are let off first, since a reviewer looks for what the designer chose.
    waiting = [*_halves(sorted(names, key=lambda name: name not in trial.calc.defaults))]
    while waiting:
        some = waiting.pop(0)
        fewer = [name for name in names if name not in some]
        if len(fewer) > 1 and (trial(*fewer) > 1)[fail].all():
            names = fewer
        elif len(some) > 1:
            waiting[:0] = _halves(some)
    return names


def _halves(names: Sequence[str]) -> tuple[Sequence[str], Sequence[str]]:
    return names[: len(names) // 2], names[len(names) // 2 :]


def _printed_forms(calc: Calculation) -> Iterator[tuple[str, Any]]:
    for name, value in inputs_of(calc).items():
        item = check_of(calc).inputs[name]
        if item.printed and _differs(value, printed := item.read(item.printed.value)):
            yield name, printed


def _reliefs(calc: Calculation) -> Iterator[tuple[str, Any]]:
    """Each choice that may help the case, and the value that takes it away."""
    inputs = inputs_of(calc)
    for name, value in inputs.items():
        item = check_of(calc).inputs[name]
        if item.without and _differs(value, off := item.read(item.without.value)):
            yield name, off
        elif _is_choice(item) and _differs(value, item.default_among(inputs)):
            yield name, _AS_DEFAULT


def _is_choice(item: Input) -> bool:
    own_force = item.role == "load" and isinstance(item.default, Unset)
    return item.default is not REQUIRED and (item.role == "choice" or own_force)


def _differs(one: Any, other: Any) -> bool:
    return bool(np.any(one != other))


def _worked_with(
    calc: Calculation, changes: Mapping[str, Any]
) -> tuple[Calculation | None, Floats]:
    """With its utilisation, which is NaN where the check refuses the changed case."""
    inputs, defaults = {**inputs_of(calc), **changes}, []
    for name, item in check_of(calc).inputs.items():
        if inputs[name] is _AS_DEFAULT or (name in calc.defaults and name not in changes):
            inputs[name] = item.default_among(inputs)
            defaults.append(name)
    try:
        other, utilisation = run_trial(check_of(calc), inputs, tuple(defaults))
    except InputError:
        return None, np.full(calc.shape, np.nan)
    return other, np.broadcast_to(utilisation, calc.shape)
