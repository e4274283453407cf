"""The options of a report, checked once for every way of asking for one."""

import datetime
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from numbers import Integral
from typing import TYPE_CHECKING, Any, NamedTuple

from platebook._core.errors import InputError, suggestion
from platebook._core.kinds import UnitSystem, unit_system
from platebook._report.saved.review_log import Log

if TYPE_CHECKING:
    from platebook._report.saved.reading import Saved

EXTENTS = ("full", "governing", "summary")
PAPERS = {"A4": (210.0, 297.0), "Letter": (215.9, 279.4)}  # mm
# What the title block holds beside the logo and the page number.
TITLE_BLOCK = ("project", "item", "revision", "by", "checked", "date")
MOST_LISTED = 200
# No font has these, and Word refuses a file that holds one.
UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")

# The title block stands on every page, so it must leave room for the rest.
_LONGEST = {"title": 260, "project": 260, "item": 260, "revision": 40}
_LONGEST |= dict.fromkeys(("by", "checked", "date"), 80)


class Own(NamedTuple):
    """A piece of the author's own work: text, a heading, maths in LaTeX, or a PNG in base64."""

    kind: str
    content: str


@dataclass(frozen=True)
class Options:
    title: str = ""
    units: UnitSystem = "SI"
    extent: str = "full"
    paper: str = "A4"
    worked: int | None = None
    members: tuple[str, ...] = ()
    progress: bool | None = None
    remarks: str | tuple[Own, ...] = ""
    project: str = ""
    item: str = ""
    revision: str = ""
    by: str = ""
    checked: str = ""
    date: str = ""
    logo: bytes = b""  # as PNG
    previous: "Saved | None" = None
    # By member and input. The member "" stands for all.
    sources: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    review: Log = field(default_factory=Log)

    @property
    def log(self) -> Log:
        """A review goes on from one revision to the next."""
        return self.review.merged(self.previous.log) if self.previous else self.review


def read_options(**given: Any) -> Options:
    """An option that is None keeps its default."""
    known = [option.name for option in fields(Options)]
    for name in given:
        if name not in known:
            raise InputError(name, f"a report has no such option. {suggestion(name, known)}")
    return Options(**{name: _read(name, v) for name, v in given.items() if v is not None})


def _read(name: str, value: Any) -> Any:
    readers: dict[str, Callable[[Any], Any]] = {
        "units": unit_system,
        "extent": lambda word: _choice(name, word, EXTENTS),
        "paper": lambda word: _choice(name, word, list(PAPERS)),
        "worked": _count,
        "members": _members,
        "progress": bool,
        "logo": _logo,
        "remarks": _remarks,
        "previous": _previous,
        "sources": _sources,
        "review": _review,
    }
    return readers[name](value) if name in readers else _text(name, value)


def _choice(name: str, word: object, choices: Sequence[str]) -> str:
    for choice in choices:
        if str(word).lower() == choice.lower():
            return choice
    raise InputError(name, f"{word!r} is not offered. {suggestion(str(word), choices)}")


def _count(number: Any) -> int:
    whole = isinstance(number, Integral) and not isinstance(number, bool)
    if not (whole and 0 <= number <= MOST_LISTED):
        raise InputError("worked", f"{number!r} is not a whole number from 0 to {MOST_LISTED}.")
    return int(number)


def _members(given: object) -> tuple[str, ...]:
    names = given if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    return tuple(_text("members", name) for name in names)


def _logo(source: object) -> bytes:
    from platebook._report.pictures import LOGO_PIXELS, read_picture  # imaging is slow to load

    return read_picture(source, "logo", LOGO_PIXELS) if source not in ("", b"") else b""


def _remarks(given: object) -> str | tuple[Own, ...]:
    if isinstance(given, str | Integral | float | datetime.date):
        return _text("remarks", given)
    from platebook._report.own_work import read_own_work  # which builds on this module

    return tuple(Own(kind, _text("remarks", content)) for kind, content in read_own_work(given))


def _previous(source: object) -> "Saved":
    from platebook._report.saved.sources import saved_from  # which builds on this module

    return saved_from(source, "previous")


def _sources(given: object) -> dict[str, dict[str, str]]:
    if not isinstance(given, Mapping):
        example = '{"t": "Drawing 101"}, or {"P1": {"t": "Drawing 101"}} for one member'
        raise InputError("sources", f"give them by input, as in {example}.")
    found: dict[str, dict[str, str]] = {}
    for key, entry in given.items():
        member, own = (str(key), entry) if isinstance(entry, Mapping) else ("", {key: entry})
        for name, source in own.items():
            if text := _text("sources", source).strip():
                found.setdefault(member, {})[str(name)] = text
    return found


def _review(source: object) -> Log:
    from platebook._report.saved.sources import review_from  # which builds on this module

    return review_from(source)


def _text(name: str, value: object) -> str:
    if isinstance(value, datetime.date):
        return f"{value:%Y-%m-%d}"
    if isinstance(value, bool) or not isinstance(value, str | Integral):
        raise InputError(name, f"{value!r} is not text.")
    text = re.sub("\r\n?", "\n", str(value))
    if found := UNPRINTABLE.search(text):
        raise InputError(name, f"the character {found[0]!a} cannot be printed.")
    if name in _LONGEST:
        text = text.replace("\n", " ")
        if len(text) > _LONGEST[name]:
            limit = f"the title block takes {_LONGEST[name]}. Longer text can go in remarks."
            raise InputError(name, f"it has {len(text)} characters, and {limit}")
    return text
