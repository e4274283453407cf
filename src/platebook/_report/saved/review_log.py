"""The log of a review: ticks, comments with their history, and failed verifications.

A log only grows, and what it holds is known by its content. So copies merge in any order, and to
merge one twice changes nothing.
"""

import hashlib
import json
import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any, NamedTuple

from platebook._core.errors import InputError

REPLY, CLOSED, REOPENED = "reply", "closed", "reopened"
_LONGEST_INITIALS = 4


class Place(NamedTuple):
    """``part`` is "member", "input", "clause" or "step". An input is that of all load cases.

    A calculation that stands alone has no name of a member, since its title may change.
    """

    member: str
    check: str
    load_case: str = ""
    part: str = "member"
    name: str = ""


@dataclass(frozen=True)
class Tick:
    """It holds while a step has this ``basis`` (its equation) and ``value``.

    The basis of an input is a digest of its values and source. Of one reviewer's ticks on a place
    the one with the highest ``turn`` counts, and that may be one that is taken back.
    """

    place: Place
    by: str
    date: str
    revision: str
    basis: str
    value: float | None
    ticked: bool = True
    turn: int = 0


@dataclass(frozen=True)
class Reply:
    """``kind`` is "reply", "closed" or "reopened". A closing ``settles`` the reopenings it knew."""

    key: str
    kind: str
    by: str
    date: str
    revision: str
    text: str
    turn: int = 0
    settles: tuple[str, ...] = ()


@dataclass(frozen=True)
class Comment:
    """``subject`` says in words what it is on. ``replies`` has its closings and reopenings too."""

    key: str
    number: str
    place: Place
    subject: str
    text: str
    by: str
    date: str
    revision: str
    basis: str = ""
    value: float | None = None
    replies: tuple[Reply, ...] = ()

    @property
    def status(self) -> str:
        """Is "open" or "closed". A closing in one copy does not undo a reopening in another."""
        reopenings = {reply.key for reply in self.replies if reply.kind == REOPENED}
        closings = (reply for reply in self.replies if reply.kind == CLOSED)
        return CLOSED if any(reopenings <= set(c.settles) for c in closings) else "open"


@dataclass(frozen=True)
class Receipt:
    """A file that the review was made on. It has ``differences`` if it was not verified."""

    key: str
    file: str
    revision: str
    date: str
    differences: tuple[str, ...] = ()


@dataclass(frozen=True)
class Stray:
    """Text from a comment sheet that is no reply to a known comment."""

    key: str
    where: str
    why: str
    text: str

    def __str__(self) -> str:
        return f"{self.where}: {self.why} Kept: {self.text}"


@dataclass(frozen=True)
class Log:
    ticks: Mapping[tuple[Place, str], Tick] = field(default_factory=dict)
    comments: Mapping[str, Comment] = field(default_factory=dict)
    receipts: Mapping[str, Receipt] = field(default_factory=dict)
    strays: Mapping[str, Stray] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.ticks or self.comments or self.receipts or self.strays)

    @cached_property
    def numbered(self) -> tuple[Comment, ...]:
        """Where two copies gave the same number, each of its comments gets an ending."""
        counts = Counter(comment.number for comment in self.comments.values())
        return tuple(
            replace(c, number=f"{c.number}/{c.key[:4].upper()}") if counts[c.number] > 1 else c
            for c in sorted(self.comments.values(), key=_by_number)
        )

    @property
    def open_first(self) -> list[Comment]:
        return sorted(self.numbered, key=lambda comment: comment.status == CLOSED)

    @property
    def failures(self) -> list[Receipt]:
        return [receipt for receipt in self.receipts.values() if receipt.differences]

    @property
    def unmatched(self) -> list[Stray]:
        """Without the rows that found their comment at a later reading."""
        replies = {reply.key for c in self.comments.values() for reply in c.replies}
        found = replies | self.comments.keys()
        return [stray for stray in self.strays.values() if stray.key not in found]

    def ticks_on(self, place: Place) -> list[Tick]:
        return self.ticks_by_place.get(place, [])

    @cached_property
    def ticks_by_place(self) -> dict[Place, list[Tick]]:
        found: dict[Place, list[Tick]] = {}
        for tick in self.ticks.values():
            if tick.ticked:
                found.setdefault(tick.place, []).append(tick)
        return found

    def merged(self, other: "Log") -> "Log":
        ticks, comments = dict(self.ticks), dict(self.comments)
        for on, tick in other.ticks.items():
            if on not in ticks or (tick.turn, tick.date) >= (ticks[on].turn, ticks[on].date):
                ticks[on] = tick
        for key, comment in other.comments.items():
            comments[key] = _with_replies(comments.get(key, comment), comment.replies)
        receipts = dict(self.receipts)
        for key, receipt in other.receipts.items():
            if key not in receipts or (receipt.differences and not receipts[key].differences):
                receipts[key] = receipt
        return Log(ticks, comments, receipts, {**self.strays, **other.strays, **self.strays})

    def with_ticks(self, ticks: Iterable[Tick]) -> "Log":
        kept = dict(self.ticks)
        for tick in ticks:
            old = kept.get((tick.place, tick.by))
            kept[tick.place, tick.by] = replace(tick, turn=old.turn + 1 if old else 1)
        return replace(self, ticks=kept)

    def with_comment(self, comment: Comment) -> "Log":
        """It is given its key and its number, such as AB-3, and is the last of ``comments``."""
        key = key_of(comment.place, comment.by, comment.date, comment.text)
        while key in self.comments:
            key = key_of(key)
        initials = _initials(comment.by)
        taken = (n for own, n, _ in map(_by_number, self.comments.values()) if own == initials)
        new = replace(comment, key=key, number=f"{initials}-{max(taken, default=0) + 1}")
        return replace(self, comments={**self.comments, key: new})

    def with_reply(self, key: str, reply: Reply) -> "Log":
        """To the comment with that key. A reply without a key of its own is given one."""
        comment = self.comments[key]
        turn = max((old.turn for old in comment.replies), default=0) + 1
        reopenings = tuple(old.key for old in comment.replies if old.kind == REOPENED)
        reply = replace(reply, turn=turn, settles=reopenings if reply.kind == CLOSED else ())
        reply = replace(reply, key=reply.key or key_of(key, *vars(reply).values()))
        return replace(self, comments={**self.comments, key: _with_replies(comment, [reply])})

    def find(self, number: str) -> Comment:
        wanted = str(number).strip().casefold()
        for comment in self.numbered:
            if comment.number.casefold() == wanted:
                return comment
        alike = [c.number for c in self.numbered if c.number.casefold().startswith(f"{wanted}/")]
        if alike:
            problem = f"two copies of the review gave {number}. Choose from {', '.join(alike)}."
            raise InputError("number", problem)
        raise InputError("number", f"the review has no comment {number!r}.")

    @property
    def record(self) -> dict[str, Any]:
        return {name: list(map(_as_record, getattr(self, name).values())) for name in _KINDS}


_KINDS: dict[str, Any] = {"ticks": Tick, "comments": Comment, "receipts": Receipt, "strays": Stray}


def key_of(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:16]


def log_from(record: Any, name: str) -> Log:
    """``name`` is that of the file."""
    try:
        lists = {key: [_read(kind, r) for r in record.get(key, [])] for key, kind in _KINDS.items()}
    except (TypeError, KeyError, ValueError, AttributeError, OverflowError) as error:
        raise InputError(name, f"its review is damaged ({error}). It is left as it is.") from None
    ticks = {(tick.place, tick.by): tick for tick in lists.pop("ticks")}
    return Log(ticks, **{key: {item.key: item for item in items} for key, items in lists.items()})


def _as_record(item: Any) -> dict[str, Any]:
    record = dict(vars(item))
    if isinstance(item, Comment):
        record["replies"] = list(map(_as_record, item.replies))
    return {key: list(v) if isinstance(v, tuple) else v for key, v in record.items()}


def _read(kind: Any, record: Any) -> Any:
    return kind(**{f.name: _value(f.name, f.type, record[f.name]) for f in fields(kind)})


def _value(name: str, kind: Any, value: Any) -> Any:
    if name == "replies":
        return tuple(_read(Reply, reply) for reply in value)
    if kind in (Place, tuple[str, ...]):
        if isinstance(value, list) and all(isinstance(text, str) for text in value):
            return Place(*value) if kind is Place else tuple(value)
    elif kind in (int, float | None) and type(value) in (int, float):
        return int(value) if kind is int else float(value)
    elif isinstance(value, kind):
        return value
    raise TypeError(f"{name} cannot be {json.dumps(value)[:40]}")


def _with_replies(comment: Comment, replies: Iterable[Reply]) -> Comment:
    known = {reply.key: reply for reply in (*replies, *comment.replies)}
    in_order = sorted(known.values(), key=lambda r: (r.turn, r.date, r.kind == REOPENED, r.key))
    return replace(comment, replies=tuple(in_order))


def _initials(name: str) -> str:
    words = re.findall(r"\w+", name) or ["R"]
    short = len(words) == 1 and len(words[0]) <= _LONGEST_INITIALS
    return str(words[0] if short else "".join(w[0] for w in words[:_LONGEST_INITIALS])).upper()


def _by_number(comment: Comment) -> tuple[str, int, str]:
    initials, _, count = comment.number.rpartition("-")
    return initials, int(count) if count.isdecimal() else 0, comment.key
