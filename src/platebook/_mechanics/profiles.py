"""Stiffener profiles and their dimensions."""

from dataclasses import dataclass, fields
from typing import Any, ClassVar

import numpy as np

from platebook._core.errors import InputError
from platebook._core.kinds import LENGTH, Floats
from platebook._core.quantities import as_quantity, read_quantity, refuse_values

DIMENSIONS = {
    "h_w": "Clear web height",
    "h": "Overall height",
    "t_w": "Web thickness",
    "b_f": "Flange width",
    "t_f": "Flange thickness",
}
# The first is at least the second. A plate thicker than it is wide means two swapped numbers.
PROPORTIONS = (("h_w", "t_w"), ("h", "t_w"), ("b_f", "t_f"), ("b_f", "t_w"))
BULB_HEIGHTS = (60, 430)


@dataclass(frozen=True, repr=False)
class Profile:
    _prefix: ClassVar[str]
    _title: ClassVar[str]

    def __post_init__(self) -> None:
        for name in (field.name for field in fields(self)):
            size = read_quantity(name, getattr(self, name), LENGTH)
            refuse_values(name, size, LENGTH, size <= 0, "must be greater than 0.")
            object.__setattr__(self, name, as_quantity(size, LENGTH))
        sizes = sizes_of(self)
        try:
            np.broadcast_shapes(*(size.shape for size in sizes.values()))
        except ValueError:
            raise InputError(", ".join(sizes), "the arrays differ in shape.") from None
        for wide, thin in PROPORTIONS:
            if wide in sizes:
                bad = sizes[wide] < sizes[thin]
                refuse_values(wide, sizes[wide], LENGTH, bad, f"must be at least {thin}.")

    def __str__(self) -> str:
        sizes = list(sizes_of(self).values())
        if any(size.ndim for size in sizes):
            return f"{self._prefix}, several sizes"
        numbers = [np.format_float_positional(float(size), 10, trim="-") for size in sizes]
        pairs = ["x".join(numbers[i : i + 2]) for i in range(0, len(numbers), 2)]
        return f"{self._prefix} {'+'.join(pairs)}"

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self}>"


@dataclass(frozen=True, repr=False)
class FlatBar(Profile):
    """A flat bar of height ``h_w`` and thickness ``t_w``."""

    _prefix = "FB"
    _title = "flat bar"
    h_w: Any
    t_w: Any


@dataclass(frozen=True, repr=False)
class _Flanged(Profile):
    h_w: Any
    t_w: Any
    b_f: Any
    t_f: Any


class Tee(_Flanged):
    """A T profile. ``h_w`` is the clear web height, between plate and flange."""

    _prefix = "T"
    _title = "T profile"


class Angle(_Flanged):
    """An L profile. ``h_w`` is the clear web height and ``b_f`` the whole flange width.

    Catalogues name angles by overall height: subtract ``t_f`` from it.
    """

    _prefix = "L"
    _title = "L profile"


@dataclass(frozen=True, repr=False)
class Bulb(Profile):
    """A bulb flat of overall height ``h``, as in catalogues.

    Its area and bending stiffness are those of an equivalent angle. DNV-RP-C201 takes its torsion
    from the true outline.
    """

    _prefix = "HP"
    _title = "bulb flat"
    h: Any
    t_w: Any

    def __post_init__(self) -> None:
        super().__post_init__()
        h, (low, high) = sizes_of(self)["h"], BULB_HEIGHTS
        made_for = "the bulb flats that the equivalent angle is made for"
        problem = f"is outside {low} to {high} mm, {made_for}."
        refuse_values("h", h, LENGTH, (h < low) | (h > high), problem)


class CorrodedBulb(Angle):
    """The equivalent angle of a bulb flat, with web and flange thinner by the same allowance.

    It has a name of its own so that it twists as a bulb, also in a stored calculation.
    """

    _prefix = "HPnet"
    _title = "corroded bulb flat, as its equivalent angle"


def dimensions_of(profile: Profile) -> list[str]:
    return [field.name for field in fields(profile)]


def sizes_of(profile: Profile) -> dict[str, Floats]:
    """Each dimension in mm."""
    return {f.name: np.asarray(getattr(profile, f.name).magnitude) for f in fields(profile)}


def thickest_part(profile: Profile) -> Floats:
    """A bulb flat goes by its web."""
    sizes = sizes_of(profile)
    flange = 0.0 if isinstance(profile, CorrodedBulb) else sizes.get("t_f", 0.0)
    return np.asarray(np.maximum(sizes["t_w"], flange))


def title_of(profile: Profile) -> str:
    return profile._title
