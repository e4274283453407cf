"""The sentences that say what a verdict rests on."""

from typing import Any

import numpy as np

from platebook._core.calculation import Calculation, inputs_of
from platebook._core.grounds import Ground, grounds
from platebook._core.inputs import Input, Number, Unset
from platebook._core.kinds import UnitSystem
from platebook._core.steps import trace_of
from platebook._notation.numbers import quantity_text, utilisation_text

Index = tuple[int, ...]


class Grounds:
    """Found once for all the cases of a calculation, and then put into words for any of them."""

    def __init__(self, calc: Calculation) -> None:
        self._calc, self._found = calc, grounds(calc)

    def of(self, index: Index = (), units: UnitSystem = "SI") -> list[str]:
        return [self._sentence(g, index, units) for g in self._found if g.applies[index]]

    def _sentence(self, ground: Ground, index: Index, units: UnitSystem) -> str:
        other = float(ground.utilisation[index])
        outcome = f"the utilisation is {utilisation_text(other)}"
        outcome = "no resistance is left" if np.isinf(other) else outcome
        first, *more = ground.choices
        if ground.strength is not None and isinstance(first, Number) and first.beside:
            own = self._calc[first.beside.symbol]
            new, old = (
                quantity_text(
                    float(np.broadcast_to(value, self._calc.shape)[index]),
                    trace_of(own).result.kind,
                    units,
                )
                for value in (ground.strength, own.value)
            )
            return (
                f"With {first.beside.what} the strength is {new} in place of {old}, and {outcome}."
            )
        if ground.departure and first.printed:
            switch = f'"{first.meaning}": {first.printed.value}'
            return (
                f"Platebook departs from the printed {first.printed.what}. "
                f"With the printed form ({switch}) {outcome}."
            )
        named = [self._choice(item, index, units) for item in ground.choices]
        if more:
            listed = " and ".join(f"{what} (instead: {instead})" for what, instead in named)
            return f"The pass depends on {listed}, taken together. Without them {outcome}."
        return f"The pass depends on {named[0][0]}. Without it ({named[0][1]}) {outcome}."

    def _choice(self, item: Input, index: Index, units: UnitSystem) -> tuple[str, str]:
        """What was chosen, and what stands in its place."""
        inputs = inputs_of(self._calc)

        def shown(value: Any) -> str:
            if isinstance(item, Number):
                number = float(np.broadcast_to(value, self._calc.shape)[index])
                return quantity_text(number, item.kind, units)
            return {True: "yes", False: "no"}.get(value, str(value))

        if item.without and np.any(inputs[item.name] != item.read(item.without.value)):
            return item.without.what, f'"{item.meaning}": {item.without.value}'
        unset = isinstance(item.default, Unset)
        default = str(item.default) if unset else shown(item.default_among(inputs))
        return f'"{item.meaning}": {shown(inputs[item.name])}', f"the default, {default}"
