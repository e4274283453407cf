"""The factor on the loads at which a check first fails."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from platebook._core.calculation import Calculation
from platebook._core.errors import InputError, suggestion
from platebook._core.parallel import Workers
from platebook._core.quantities import plain
from platebook._notation.numbers import number_text
from platebook.design._batch import Batch
from platebook.design._rays import LEAST_FACTOR, reach
from platebook.design._roles import leader, load_names, undeclared, warn_of, with_guess


@dataclass(frozen=True, eq=False, repr=False)
class LoadFactor:
    """``factor`` times ``loads`` still passes, and just beyond it ``governing`` fails.

    The factor is 0 if the check fails without these loads, and infinite if it never does.
    """

    factor: Any
    governing: Any
    loads: tuple[str, ...]
    _batch: Batch

    @property
    def calc(self) -> Calculation:
        """The calculation at the factor. If the factor is 0, it is that at the least load tried."""
        factor = np.maximum(np.ravel(self.factor), LEAST_FACTOR)
        if np.isinf(factor).any():
            raise InputError("loads", "no factor on these loads makes the check fail.")
        loads = {name: self._batch.inputs[name] * factor for name in self.loads}
        return self._batch.changed(loads).calculation(np.shape(self.factor))

    def __repr__(self) -> str:
        least = np.argmin(self.factor)
        factor, governing = np.ravel(self.factor)[least], np.ravel(self.governing)[least]
        which = "Least load factor" if np.ndim(self.factor) else "Load factor"
        limit = f", limited by {governing}" if governing else ""
        return f"{which} on {', '.join(self.loads)}: {number_text(factor)}{limit}"


def load_factor(
    calc: Calculation, loads: Iterable[str] | None = None, *, executor: Workers = None
) -> LoadFactor:
    """Find the factor on the loads at which the check first fails.

    loads: the names of the loads to increase, while the others stay. Default: all. A stress that
        varies between two edges keeps its shape.
    """
    batch = Batch.of(calc)
    known = load_names(batch)
    if loads is None:
        batch = with_guess(batch, "load", undeclared(batch, lambda kind: kind.holds_force))
    else:
        known += [name for name in undeclared(batch, lambda _: True) if name not in known]
    warn_of(batch.cautions, stacklevel=2)
    asked = known if loads is None else [loads] if isinstance(loads, str) else list(loads)
    for name in asked:
        if name not in known:
            problem = f"{name!r} is not a load of this calculation. {suggestion(name, known)}"
            raise InputError("loads", problem)
    grown = [name for name in known if name in asked or leader(batch, name) in asked]
    names = tuple(name for name in grown if np.any(batch.inputs[name]) and _is_own(batch, name))
    if not known:
        raise InputError("loads", f'{batch.check.name} declares no load. Give role="load" to each.')
    if not names:
        raise InputError("loads", "they are all zero, so no factor changes them.")
    found = reach(batch, {}, {name: batch.inputs[name] for name in names}, executor)
    factor, governing = (plain(a.reshape(calc.shape)) for a in (found.factor, found.governing))
    return LoadFactor(factor, governing, names, batch)


def _is_own(batch: Batch, name: str) -> bool:
    return not (name in batch.defaults and leader(batch, name))
