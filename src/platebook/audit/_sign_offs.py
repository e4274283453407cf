"""Signing off an equation once for all calculations. Its file: docs/reference/formats.md."""

import datetime
import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from platebook._core.equation import Equation
from platebook._core.errors import InputError
from platebook._core.files import FileChanged, GuardedFile
from platebook._core.steps import Step, trace_of
from platebook._report.model.options import UNPRINTABLE
from platebook._report.register.evidence import key_of
from platebook.audit._formula_digest import digest_of

FORMAT, KIND = 1, "equation sign-offs"
_KEYS = ("standard", "equation", "formula", "by", "date")
_TRIES = 5

File = str | os.PathLike[str] | None


@dataclass(frozen=True)
class SignOff:
    """It has ``lapsed`` if the equation's formula is not the one that was signed."""

    by: str
    date: str
    lapsed: bool


def sign_off(
    equation: Equation | Step,
    *,
    by: str,
    date: str | datetime.date | None = None,
    withdraw: bool = False,
    file: File = None,
) -> None:
    """Sign off the formula of an equation, or of a step, for all calculations. It is saved at once.

    ``date`` is today unless given. ``withdraw=True`` takes this reviewer's sign-off back.
    ``file`` is the one that PLATEBOOK_SIGN_OFFS names, or else one in your home folder.
    """
    source = _equation(equation)
    own = {"standard": source.clause.standard.key, "equation": key_of(source), "by": _name(by)}
    signed = own | {"formula": digest_of(source)}
    # A sign-off of another formula stays, since it holds for the release that has that formula.
    replaced, new = (own, []) if withdraw else (signed, [signed | {"date": _day(date)}])
    guarded = GuardedFile(path_of(file))
    if guarded.path == _at_home():
        guarded.path.parent.mkdir(exist_ok=True)
    for tries_left in reversed(range(_TRIES)):
        content = _read(guarded)
        kept = [old for old in content["sign_offs"] if not replaced.items() <= old.items()]
        text = json.dumps(content | {"sign_offs": kept + new}, indent=1, ensure_ascii=False)
        try:
            return guarded.write(text + "\n")
        except FileChanged:  # another tab has signed meanwhile, so add to what it wrote
            if not tries_left:
                raise


def sign_offs(equation: Equation | Step, *, file: File = None) -> tuple[SignOff, ...]:
    """List the sign-offs of an equation, or of a step's equation. Each reviewer has one."""
    return SignOffs(file).of(_equation(equation))


class SignOffs:
    """The file as it is at this moment, for showing many equations."""

    def __init__(self, file: File = None) -> None:
        self._entries: dict[tuple[str, str], list[dict[str, str]]] = {}
        for entry in _read(GuardedFile(path_of(file)))["sign_offs"]:
            self._entries.setdefault((entry["standard"], entry["equation"]), []).append(entry)

    def of(self, equation: Equation) -> tuple[SignOff, ...]:
        found = [
            SignOff(entry["by"], entry["date"], entry["formula"] != digest_of(equation))
            for entry in self._entries.get((equation.clause.standard.key, key_of(equation)), ())
        ]
        # The last one of each reviewer counts, and one that holds goes before any that has lapsed.
        return tuple({one.by: one for one in sorted(found, key=lambda s: not s.lapsed)}.values())

    def remarks_on(self, equation: Equation) -> list[tuple[str, str]]:
        return [
            ("Lapsed sign-off", f"{one.by}, {one.date}. The formula has changed since.")
            if one.lapsed
            else ("Formula signed off", f"{one.by}, {one.date}.")
            for one in self.of(equation)
        ]


def path_of(file: File) -> Path:
    if not isinstance(file, str | os.PathLike | None):
        raise InputError("file", f"{file!r} is not the name of a file.")
    return Path(file or os.environ.get("PLATEBOOK_SIGN_OFFS") or _at_home()).expanduser()


def _at_home() -> Path:
    return Path.home() / ".platebook" / "sign-offs.json"


def _read(file: GuardedFile) -> dict[str, Any]:
    saved = file.read()
    if saved is None:
        return {"format": FORMAT, "kind": KIND, "sign_offs": []}
    try:
        content = json.loads(saved)
    except (ValueError, RecursionError):
        content = None
    if not isinstance(content, dict) or content.get("kind") != KIND:
        problem = "is not a file of sign-offs"
    elif content.get("format") != FORMAT:
        problem = f"has format {content.get('format')!r}, and this Platebook reads format {FORMAT}"
    elif not isinstance(entries := content.get("sign_offs"), list) or not all(map(_whole, entries)):
        problem = f"is damaged: each sign-off needs {', '.join(_KEYS)} as text"
    else:
        return content
    raise InputError("file", f"{file.path} {problem}. It is left as it is.")


def _whole(entry: object) -> bool:
    return isinstance(entry, dict) and all(isinstance(entry.get(key), str) for key in _KEYS)


def _equation(given: object) -> Equation:
    if isinstance(given, Step):
        return trace_of(given).source
    if not isinstance(given, Equation):
        problem = (
            f'{given!r} is neither a step nor an equation, as from find_equation("dnv", "6.2").'
        )
        raise InputError("equation", problem)
    return given


def _name(by: object) -> str:
    if not isinstance(by, str) or not by.strip():
        raise InputError("by", "give the reviewer's name or initials.")
    if odd := UNPRINTABLE.search(by):
        raise InputError("by", f"the character {odd[0]!a} cannot be printed.")
    return " ".join(by.split())


def _day(date: object) -> str:
    if date is None or isinstance(date, datetime.date):
        return f"{date or datetime.date.today():%Y-%m-%d}"
    try:
        return datetime.date.fromisoformat(str(date).strip()).isoformat()
    except ValueError:
        raise InputError("date", f"{date!r} is not a date, such as 2026-03-31.") from None
