"""Warnings about sizes that can only be a slip of the unit. They follow from the declarations."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from math import inf
from typing import Any, NamedTuple

import numpy as np

from platebook._core import kinds
from platebook._core.inputs import Input, Number, SameAs
from platebook._core.kinds import LENGTH, STRESS, Floats, Kind, Mask
from platebook._core.quantities import any_of, described
from platebook._core.sheet import Refusal

Range = tuple[float, float]  # in N, mm and MPa

_LONGEST = 500e3
THICKNESS: Range = (0.2, 500)
DETAIL: Range = (0.1, _LONGEST)
WIDTH: Range = (10, _LONGEST)
SPAN: Range = (50, _LONGEST)
_STRENGTH: Range = (1, 5000)
_LOADS: dict[Kind, Range] = {
    STRESS: (0.5, 5000),
    kinds.PRESSURE: (2e-4, 50),
    kinds.FORCE: (100, 1e10),
    kinds.LINE_LOAD: (0.01, 1e6),
    kinds.MOMENT: (1e4, 1e14),
    kinds.MOMENT_PER_LENGTH: (1, 1e9),
}
_PROPERTIES: dict[Kind, Range] = {
    **{kind: (least, inf) for kind, (least, _) in _LOADS.items()},
    STRESS: (0.5, 2e6),
    kinds.AREA: (1, 1e9),
    kinds.MODULUS: (1, 1e13),
    kinds.INERTIA: (1, 1e17),
}
_ANY: Range = (0, inf)


class Slip(NamedTuple):
    item: Input
    problem: str
    applies: Mask

    @property
    def warning(self) -> str:
        return f"{self.item.meaning} {self.problem}"


def usual_ranges(declared: Iterable[Input]) -> dict[str, Range]:
    return {item.name: _usual(item) for item in declared if isinstance(item, Number)}


def find_slips(
    declared: Mapping[str, Input], usual: Mapping[str, Range], inputs: Mapping[str, Any]
) -> Iterator[Slip]:
    loads = []
    for name, value in inputs.items():
        if value is None or isinstance(value, str | bool):
            continue
        if not isinstance(item := declared[name], Number):
            yield from _of_parts(item, value)
        elif not (isinstance(item.default, SameAs) and _same(value, inputs[item.default.name])):
            least, most = usual[name]
            if item.is_load:
                loads.append((item, value, least))
                least = 0
            if value.ndim or not least <= abs(float(value)) <= most:
                yield from _outside(item, value, least, most)
    yield from _of_tiny_loads(loads)


def with_culprits(
    refusals: Sequence[Refusal], slips: Sequence[Slip], declared: Mapping[str, Input]
) -> list[Refusal]:
    """A sound size that is refused beside one that slipped is not the cause, so that goes first."""
    culprits = []
    for refusal in refusals if slips else ():
        if (blamed := declared.get(refusal.name)) is None or not _is_size(blamed):
            continue
        sound = refusal.applies
        for slip in slips:
            sound = sound & ~slip.applies if slip.item is blamed else sound
        meaning = blamed.meaning.replace("{", "{{").replace("}", "}}")
        for item, problem, applies in slips:
            if _is_size(item) and (cases := sound & applies).any():
                wording = f"{problem} The check stops here: {meaning} {refusal.wording}"
                culprits.append(replace(refusal, name=item.name, wording=wording, applies=cases))
    return [*culprits, *refusals]


def _is_size(item: Input) -> bool:
    return item.kind is LENGTH if isinstance(item, Number) else item.role == "thickness"


def _same(one: Floats, other: Floats) -> bool:
    return one is other or np.array_equal(one, other)


def _usual(item: Number) -> Range:
    if item.usual:
        return item.usual
    if item.guessed and item.kind is STRESS:
        return _PROPERTIES[STRESS]  # it may be a modulus
    if item.is_load:
        return _LOADS.get(item.kind, _ANY)
    if item.role == "strength" and item.kind is STRESS:
        return _STRENGTH
    if item.kind is not LENGTH:
        return _ANY if item.above is None else _PROPERTIES.get(item.kind, _ANY)
    if item.role == "thickness":
        return THICKNESS
    if item.above is None:
        return (0, _LONGEST) if item.at_least is None else DETAIL
    # In the symbols that the standards share, l and L are lengths along a member.
    return SPAN if item.name[0] in "lL" else WIDTH


def _outside(item: Number, values: Floats, least: float, most: float) -> Iterator[Slip]:
    kind = item.kind
    if (least, most) == _ANY:
        return
    low, high = (values.min(), values.max()) if values.ndim else (float(values),) * 2
    if least and low < least and (tiny := np.asarray((abs(values) < least) & (values != 0))).any():
        yield Slip(item, f"is below {described(least, kind)}. Check its unit.", tiny)
    if high > most or low < -most:
        limit = f"{most / 1000:g} m" if kind is LENGTH and most > 1000 else described(most, kind)
        yield Slip(item, f"is above {limit}. Check its unit.", np.asarray(abs(values) > most))


def _of_parts(item: Input, value: Any) -> Iterator[Slip]:
    slips = [
        slip.applies
        for part, size in item.numbers(value)
        for slip in _outside(part, size, *_usual(part))
    ]
    if slips:
        text = "is far smaller or larger than any real profile. Check its unit."
        yield Slip(item, text, np.asarray(reduce(np.logical_or, slips)))


def _of_tiny_loads(loads: list[tuple[Number, Floats, float]]) -> Iterator[Slip]:
    """A small load beside an ordinary one is common, as in the results of finite elements."""
    all_tiny: Any = np.True_
    for _, values, least in loads:
        all_tiny = all_tiny & (abs(values[()]) < least if least else values == 0)
        if not any_of(all_tiny):
            return
    for item, values, least in loads:
        if (cases := np.asarray(all_tiny & (values != 0))).any():
            size = f"is below {described(least, item.kind)}"
            yield Slip(item, f"{size}, and no load is of an ordinary size. Check its unit.", cases)
