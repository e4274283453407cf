"""Many cases, of which only those that a report prints are ever worked one by one."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Any

import numpy as np
from numpy.typing import NDArray

from platebook._core.calculation import (
    Allowance,
    Calculation,
    allowances_of,
    check_of,
    inputs_of,
    notes_of,
)
from platebook._core.cases import Case
from platebook._core.check import Check
from platebook._core.errors import InputError
from platebook._core.inputs import Number, Pick
from platebook._core.kinds import Floats, UnitSystem
from platebook._core.steps import rating_of
from platebook._notation.numbers import quantity_text
from platebook._notation.symbols import symbol_parts
from platebook._report.model.grounds import Grounds, Index
from platebook._report.model.options import MOST_LISTED
from platebook._report.records import Record, case_record
from platebook._report.saved.brief import MOST_WITH_STEPS, brief_records
from platebook._report.text import VERDICTS, Line

# Invalid rows take up at most this share of a list that cannot hold every row.
_SHARE_OF_INVALID = 0.25
# A report lists every member up to the first number, and every case up to the second.
MOST_MEMBERS, MOST_CASES = 1000, 5000
_MOST_NAMED = 3  # inputs that vary, in the name of a case

# A check, the inputs as it reads them, and the names of those left to their defaults.
Given = tuple[Check, Mapping[str, Any], tuple[str, ...]]


@dataclass(frozen=True)
class Batch:
    """``utilisations`` has NaN for an invalid case.

    ``case`` makes the case at a position, and ``line`` its row of the list, which may cost less.
    ``given`` has the inputs of a valid case. ``members`` is equal for the load cases of one member.
    """

    utilisations: Floats
    case: Callable[[int], Case]
    line: Callable[[int], Line]
    given: Callable[[int], Given]
    members: NDArray[np.intp]
    notes: Sequence[str] = ()
    make_records: Callable[[bool], list[Record]] | None = None  # a cheaper way than case by case
    allowances: Callable[[int], Sequence[Allowance]] = lambda _: ()

    def __len__(self) -> int:
        return len(self.utilisations)

    @property
    def counts(self) -> dict[str, int]:
        masks = self.utilisations <= 1, self.utilisations > 1, np.isnan(self.utilisations)
        return {status: int(mask.sum()) for status, mask in zip(VERDICTS, masks, strict=True)}

    def records(self, steps: bool = False) -> list[Record]:
        """Of all cases. They may be brief, unless ``steps`` are asked for."""
        if self.make_records:
            return self.make_records(steps)
        return [case_record(self.case(position)) for position in range(len(self))]

    def worst(self, count: int) -> list[int]:
        """The positions of the valid cases with the highest utilisation, the highest first."""
        order = np.argsort(-self.utilisations, kind="stable")[:count]
        return [int(i) for i in order if not np.isnan(self.utilisations[i])]

    @cached_property
    def governing(self) -> list[int]:
        """The worst case of each member, the highest first. A valid one, if the member has any."""
        order = np.argsort(-self.utilisations, kind="stable")
        return [*order[np.sort(np.unique(self.members[order], return_index=True)[1])].tolist()]

    @cached_property
    def listed(self) -> list[int]:
        """Every position if there is room; else the worst, the first that are invalid, and the
        governing case of each member if there is room for that."""
        every_member = len(self.governing) <= MOST_MEMBERS
        if every_member and len(self) <= MOST_CASES:
            return list(range(len(self)))
        invalid = [int(i) for i in np.flatnonzero(np.isnan(self.utilisations))[:MOST_LISTED]]
        worst = self.worst(MOST_LISTED - min(len(invalid), int(MOST_LISTED * _SHARE_OF_INVALID)))
        chosen = worst + invalid[: MOST_LISTED - len(worst)]
        return sorted({*chosen, *self.governing}) if every_member else chosen


def as_calculation(result: object) -> Calculation | None:
    """A result of the solver offers one."""
    calc = getattr(result, "calculation", result)
    return calc if isinstance(calc, Calculation) else None


def batch_of(results: object, units: UnitSystem = "SI") -> Batch:
    """From a calculation of arrays, or from results in a list or by name.

    Each result is a member, and results in a list or by name within it are its load cases. The
    cases of an array are load cases of one member if they differ only in their loads.
    """
    named = [_Named(*entry, units) for entry in _named(results)]
    utilisations = [np.ravel(one.calc.utilisation) for one in named]
    starts = [0, *accumulate(map(len, utilisations))]

    def at(position: int) -> tuple[_Named, Index]:
        which = bisect_right(starts, position) - 1
        index = np.unravel_index(position - starts[which], named[which].calc.shape)
        return named[which], tuple(map(int, index))

    firsts: dict[str, int] = {}
    members = [
        np.full(len(values), firsts.setdefault(f"{one.member}\n{one.calc.check}", start))
        if one.load_case
        else start + one.first_alike
        for one, values, start in zip(named, utilisations, starts, strict=False)
    ]
    return Batch(
        np.concatenate(utilisations),
        lambda position: _Named.case(*at(position)),
        lambda position: _Named.line(*at(position)),
        lambda position: _Named.given(*at(position)),
        np.concatenate(members),
        make_records=lambda steps: [r for one in named for r in one.records(starts[-1], steps)],
        allowances=lambda position: _Named.allowances(*at(position)),
    )


@dataclass(frozen=True)
class _Named:
    """One result, which may hold an array of cases."""

    member: str
    load_case: str
    calc: Calculation
    units: UnitSystem

    def case(self, index: Index) -> Case:
        return Case(self._id(index), self.calc.check, self.calc.case(index) if index else self.calc)

    def given(self, index: Index) -> Given:
        check = check_of(self.calc)
        return check, check.picked(inputs_of(self.calc), self._pick(index)), self.calc.defaults

    def allowances(self, index: Index) -> list[Allowance]:
        return allowances_of(self.calc, self._pick(index))

    def _pick(self, index: Index) -> Pick:
        return lambda array: np.asarray(np.broadcast_to(array, self.calc.shape)[index])

    @cached_property
    def first_alike(self) -> NDArray[np.intp]:
        """For each case, the first that differs from it only in its loads."""
        sizes = [np.zeros(self.calc.shape).ravel()] + [
            np.broadcast_to(array, self.calc.shape).ravel()
            for item, array in self._varied
            if not item.is_load
        ]
        _, first, codes = np.unique(sizes, axis=1, return_index=True, return_inverse=True)
        return np.asarray(first[codes.ravel()])

    def line(self, index: Index) -> Line:
        """Read from the arrays, since to work a case again can take the solver minutes."""

        def pick(values: Any) -> Any:
            return np.broadcast_to(values, self.calc.shape)[index]

        calc = self.calc
        member, load_case = self._names(index)
        utilisation = float(pick(calc.utilisation))
        warnings = (note.text for note in notes_of(calc) if note.warning and pick(note.applies))
        return Line(
            self._id(index) + self._values(index, self._varied, ": "),
            calc.check,
            "ok" if utilisation <= 1 else "fails",
            utilisation,
            str(pick(self._governing)),
            " ".join(text for failed, text in self._failures if pick(failed)),
            "\n".join(dict.fromkeys(warnings)),
            float(pick(self._by_standard)),
            self._grounds.of(index, self.units),
            member,
            load_case,
        )

    def records(self, cases_in_all: int, steps: bool) -> list[Record]:
        calc, check = self.calc, check_of(self.calc)
        indices = list(np.ndindex(calc.shape))
        if steps or not calc.shape or (cases_in_all <= MOST_WITH_STEPS and not check.slow):
            records = [case_record(self.case(index)) for index in indices]
        else:
            verdicts = calc.utilisation, self._governing
            records = list(brief_records(check, inputs_of(calc), calc.defaults, *verdicts))
        for index, record in zip(indices, records, strict=True):
            record["id"] = self._id(index)
            if self.load_case:
                record["member"], record["load_case"] = self._names(index)
        return records

    def _id(self, index: Index) -> str:
        name, label = ", ".join(filter(None, (self.member, self.load_case))), _label(index)
        return f"{name}[{label}]" if name and label else name or label

    def _names(self, index: Index) -> tuple[str, str]:
        """Of the member and of the load case."""
        if self.load_case:
            return self.member, self.load_case + (f"[{_label(index)}]" if index else "")
        if not any(item.is_load for item, _ in self._varied):
            return "", ""
        sizes = [pair for pair in self._varied if not pair[0].is_load]
        if not sizes:
            return self.member or check_of(self.calc).title, _label(index)
        first = self.first_alike[np.ravel_multi_index(index, self.calc.shape)]
        name = self._id(tuple(map(int, np.unravel_index(first, self.calc.shape))))
        return name + self._values(index, sizes, ": "), _label(index)

    def _values(self, index: Index, varied: Sequence[tuple[Number, Floats]], lead: str) -> str:
        said = [
            f"{''.join(symbol_parts(item.symbol))} = "
            + quantity_text(
                float(np.broadcast_to(a, self.calc.shape)[index]), item.kind, self.units
            )
            for item, a in varied
        ]
        return lead + ", ".join(said) if 0 < len(said) <= _MOST_NAMED else ""

    @cached_property
    def _varied(self) -> list[tuple[Number, Floats]]:
        return [
            (item, array)
            for name, value in inputs_of(self.calc).items()
            if value is not None and name not in self.calc.defaults
            for item, array in check_of(self.calc).inputs[name].numbers(value)
            if np.size(array) > 1
        ]

    @cached_property
    def _governing(self) -> Any:
        return self.calc.governing

    @cached_property
    def _by_standard(self) -> Any:
        return self.calc.utilisation_by_standard

    @cached_property
    def _grounds(self) -> Grounds:
        return Grounds(self.calc)

    @cached_property
    def _failures(self) -> list[tuple[Any, str]]:
        return [
            failure
            for criterion in self.calc.criteria
            for failure in rating_of(criterion).failures()
        ]


def _label(index: Index) -> str:
    return ",".join(map(str, index))


def _named(results: object) -> list[tuple[str, str, Calculation]]:
    """Each result with the names of its member and its load case."""
    if (calc := as_calculation(results)) is not None:
        return [("", "", calc)]
    if isinstance(results, str) or not isinstance(results, Iterable):
        raise InputError("results", f"a {type(results).__name__} is not the result of a check.")
    named = []
    for name, entry in _entries(results):
        member, load_case = name if isinstance(name, tuple) and len(name) == 2 else (name, "")
        nested = isinstance(entry, Mapping | list | tuple) and entry and load_case == ""
        for within, result in _entries(entry) if nested else [(load_case, entry)]:
            if (calc := as_calculation(result)) is None:
                kind = type(result).__name__
                raise InputError("results", f"case {name} is a {kind}, not the result of a check.")
            named.append((str(member), str(within), calc))
    if not named:
        raise InputError("results", "there is none to report.")
    return named


def _entries(results: Iterable[Any]) -> Iterable[tuple[Any, Any]]:
    return results.items() if isinstance(results, Mapping) else enumerate(results, 1)
