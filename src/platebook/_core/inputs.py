"""The inputs that a check declares. Signature, form, table columns and report come from these."""

import operator
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass
from enum import Enum
from functools import cached_property
from math import inf
from numbers import Integral
from typing import Any, Literal, cast

import numpy as np

from platebook._core.cautions import unit_cautions
from platebook._core.errors import InputError
from platebook._core.kinds import Floats, Kind, Mask, UnitSystem
from platebook._core.quantities import (
    any_of,
    described,
    is_mass_text,
    one_quantity,
    read_quantity,
    refuse_values,
    typed_text,
)
from platebook._core.words import Words, with_texts, with_words, words_of


class _Required(Enum):
    REQUIRED = "required"


REQUIRED = _Required.REQUIRED
Pick = Callable[[Floats], Floats]
Role = Literal["load", "thickness", "strength", "choice", "other"]
AS_WEIGHT = "taken as a weight with g = 9.80665 m/s²"
_MOST_TEXTS_NAMED = 6


@dataclass(frozen=True)
class SameAs:
    """A default that copies an input declared earlier."""

    name: str

    def __repr__(self) -> str:
        return f"same as {self.name}"


@dataclass(frozen=True)
class Unset:
    """No default value; ``effect`` says what the check does without one."""

    effect: str

    def __repr__(self) -> str:
        return self.effect


@dataclass(frozen=True)
class Without:
    """The value that switches off ``what`` a default grants, such as "the restraint of 7.35"."""

    value: object
    what: str


@dataclass(frozen=True)
class Beside:
    """Below this value of a number, the verdict is shown with ``what`` it would change too.

    ``symbol`` is that of the strength to quote.
    """

    value: float
    what: str
    symbol: str


@dataclass(frozen=True)
class Printed:
    """The value that gives the standard's own form of ``what``, from which the default departs.

    The register names the switch at the ``equations``, each given by a number and its function's
    name, as in "7.74 l_k".
    """

    value: object
    what: str
    equations: tuple[str, ...] = ()


@dataclass(frozen=True)
class Input(ABC):
    """``role`` says what the input is to design aids, tables and reports.

    A pass is tried again with each "choice" that was given left to its default, and with each
    ``without``, to find what it rests on. A load whose default is ``Unset`` counts as a choice too.
    A table's column may go by the name, the meaning, or one of the everyday names ``known_as``.
    """

    name: str
    meaning: str
    _: KW_ONLY
    group: str
    default: object = REQUIRED
    role: Role = "choice"
    without: Without | None = None
    printed: Printed | None = None
    known_as: tuple[str, ...] = ()

    @abstractmethod
    def read(self, given: object) -> Any:
        """The value as the check uses it, or an InputError."""

    def numbers(self, value: Any) -> Iterable[tuple["Number", Floats]]:
        """The numbers that a value holds, each with its declaration."""
        return ()

    def picked(self, value: Any, pick: Pick) -> Any:
        """The value with ``pick`` applied to each of its arrays."""
        return pick(value) if isinstance(value, np.ndarray) else value

    def default_among(self, earlier: Mapping[str, Any]) -> Any:
        """The default as the check uses it, given the inputs declared before this one."""
        if isinstance(self.default, SameAs):
            return earlier[self.default.name]
        return self._default_as_read

    @cached_property
    def _default_as_read(self) -> Any:
        if self.default is REQUIRED:
            raise InputError(self.name, f"a value is required ({self.meaning.lower()}).")
        return None if isinstance(self.default, Unset) else self.read(self.default)


@dataclass(frozen=True)
class Number(Input):
    """``printed_as`` is the standard's symbol, where it differs from the shared name.

    ``usual`` is the range beyond which a size is a slip of the unit, where kind and role mislead.
    The role is ``guessed`` if a user's rule does not declare it. ``compression`` marks a load
    that is positive in compression, whose sign is turned for a table with tension positive.
    """

    kind: Kind
    _: KW_ONLY
    role: Role = "other"
    printed_as: str = ""
    above: float | None = None
    at_least: float | None = None
    at_most: float | None = None
    whole: bool = False
    hint: str = ""
    usual: tuple[float, float] | None = None
    guessed: bool = False
    compression: bool = False
    beside: Beside | None = None

    @cached_property
    def symbol(self) -> str:
        return self.printed_as or self.name

    @cached_property
    def is_load(self) -> bool:
        return self.role == "load"

    def read(self, given: object) -> Floats:
        least, most = self._inside
        if least < (number := one_quantity(given, self.kind)) < most:
            values = np.array(number)
            values.setflags(write=False)
            return values
        if words_of(given):
            return cast(Floats, given)  # it has been read
        values = read_quantity(self.name, _each(given, self._as_number), self.kind)
        for bad, problem in self.breaches(values):
            if isinstance(given, str):
                raise InputError(self.name, f"{given.strip()} {problem}")
            refuse_values(self.name, values, self.kind, bad, problem)
        texts = _each(given, self._words)
        return with_texts(values, self.name, _spread(texts, values.shape)) if texts else values

    @cached_property
    def _inside(self) -> tuple[float, float]:
        """A number between these breaks no limit."""
        floors = [limit for limit in (self.above, self.at_least) if limit is not None]
        least = inf if self.whole else max(floors, default=-inf)
        return least, inf if self.at_most is None else self.at_most

    def numbers(self, value: Any) -> Iterable[tuple["Number", Floats]]:
        return [(self, np.asarray(value))]

    def picked(self, value: Any, pick: Pick) -> Any:
        if words := words_of(value):
            return with_words(pick(np.asarray(value)), words.picked(pick))
        return super().picked(value, pick)

    def cautions(self, given: object) -> tuple[str, ...]:
        """About the units of a value that has been read without an error."""
        return unit_cautions({self.meaning: _each(given, self._as_number)})

    # The words behind a number. An input that takes names, as of materials, overrides these.

    def named(self, text: str) -> float | None:
        """The value of a name; None if the text is no name."""
        return None

    def settled(
        self,
        value: Floats,
        declared: Mapping[str, Input],
        inputs: Mapping[str, Any],
        changed: Collection[str],
    ) -> Floats:
        """With each name looked up, where its value depends on other inputs."""
        return value

    def faults(self, words: Words) -> Iterator[tuple[Mask, str]]:
        """The cases in which a name has no value, and why."""
        yield from ()

    def explained(self, words: Words, units: UnitSystem) -> str:
        """What stands beside the number of one case."""
        return words.text + (f", {AS_WEIGHT}" if is_mass_text(words.text, self.kind) else "")

    def remark(self, value: Floats, words: Words) -> str:
        """The note of a calculation."""
        if not np.ndim(value):
            return f"{self.meaning} is given as {self.explained(words, 'SI')}."
        texts = [text for text in words.texts if text]
        few = texts[:_MOST_TEXTS_NAMED]
        named = few + ["the like"] * (len(texts) > _MOST_TEXTS_NAMED)
        masses = any(self.named(t) is None and is_mass_text(t, self.kind) for t in few)
        return f"{self.meaning} is given as {' or '.join(named)}{f', {AS_WEIGHT}' * masses}."

    def fits(self, value: Floats, words: Words) -> bool:
        """Whether stored words give the stored number. A table may have turned its sign."""
        try:
            again = read_quantity(self.name, words.text, self.kind)
        except InputError:
            return False
        return bool(np.isclose(abs(again), abs(value), rtol=1e-12, atol=0))

    def _as_number(self, given: object) -> object:
        value = self.named(given) if isinstance(given, str) else None
        return given if value is None else f"{value!r} {self.kind.unit}"

    def _words(self, given: object) -> Any:
        if isinstance(given, str) and self.named(given) is not None:
            return given.strip()
        return typed_text(given, self.kind)

    def breaches(self, values: Floats) -> Iterator[tuple[Mask, str]]:
        """For each limit that some of the values break: which of them, and what to say."""
        for limit, outside, words in (
            (self.above, operator.le, "greater than"),
            (self.at_least, operator.lt, "at least"),
            (self.at_most, operator.gt, "at most"),
        ):
            if limit is not None and any_of(bad := outside(values[()], limit)):
                bound = described(limit, self.kind) if limit else "0"
                yield bad, f"must be {words} {bound}. {self.hint}".strip()
        if self.whole and any_of(bad := values % 1 > 0):
            yield bad, "must be a whole number."


@dataclass(frozen=True)
class Choice(Input):
    options: tuple[str, ...]

    def read(self, given: object) -> str:
        for option in self.options:
            if isinstance(given, str | Integral) and str(given).strip().lower() == option.lower():
                return option
        allowed = ", ".join(self.options)
        raise InputError(self.name, f"{given!r} is not an option. Choose from {allowed}.")


@dataclass(frozen=True)
class Flag(Input):
    def read(self, given: object) -> bool:
        word = str(given).strip().lower()
        if word not in ("yes", "true", "1", "no", "false", "0"):
            raise InputError(self.name, f"{given!r} is not an option. Choose from yes, no.")
        return word in ("yes", "true", "1")


def _each(given: Any, function: Callable[[Any], Any]) -> Any:
    """The function of a value, or of each one in a list."""
    if isinstance(given, np.ndarray) and given.dtype.kind in "UO":
        given = given.tolist()
    if isinstance(given, list | tuple):
        return [_each(part, function) for part in given]
    return function(given)


def _spread(texts: Any, shape: tuple[int, ...]) -> Any:
    """A text for each number, also where the list held whole arrays."""
    if isinstance(texts, str):
        return np.full(shape, texts) if shape else texts
    return [_spread(part, shape[1:]) for part in texts]
