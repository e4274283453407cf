"""Ticking and commenting on a calculation. It is immutable, so each gives a new one."""

import datetime
from collections.abc import Iterable
from dataclasses import replace

from platebook._core.calculation import Calculation, check_of, inputs_of, with_marks
from platebook._core.errors import InputError
from platebook._core.marks import CLAUSE, INPUT, MEMBER, Mark, finite, input_basis, part_of
from platebook._core.steps import Step
from platebook._report.model.options import UNPRINTABLE
from platebook._report.model.parts import sections
from platebook.audit._comparing import one_case

Target = Step | str | tuple[str, str]


def mark(
    calc: Calculation,
    step: Step | str | tuple[str, str],
    *,
    by: str,
    comment: str = "",
    tick: bool = True,
    date: str | datetime.date | None = None,
) -> Calculation:
    """Return the calculation with a tick or a comment.

    It replaces the same reviewer's earlier tick at that place. A comment is never replaced.

    step: a step as in ``calc[...]``, an input such as "gamma_M", or a clause such as "§7.3".
        "member" stands for the whole member, and takes only a comment.
    tick: False takes your tick back.
    date: today, unless you give one.
    """
    calc = one_case("calc", calc)
    by, comment = reviewer(by), said("comment", comment)
    if not isinstance(tick, bool):
        raise InputError("tick", f"{tick!r} is neither True nor False.")
    day = str(datetime.date.today() if date is None else date)
    # A lapsed mark may be on a step that is gone.
    gone = [m for m in calc.marks if m.symbol == step and m.lapsed and not (tick or comment)]
    subject, *ticked = (gone[0], gone[0]) if gone else targets(calc, step)
    if not ticked and not comment:
        raise InputError("step", "a member takes a comment. Tick its inputs and its clauses.")
    places = {_place(replace(target, by=by)) for target in ticked}
    marks = _without_ticks(calc.marks, places)
    new = [replace(target, by=by, date=day, ticked=True) for target in ticked if tick]
    if comment:
        note = replace(subject, by=by, date=day, comment=comment)
        if new and ticked == [subject]:
            note, new = replace(note, ticked=True), []
        marks = [old for old in marks if old != replace(note, ticked=False)]
        new.append(note)
    return in_order(calc, [*marks, *new])


def carry_marks(reviewed: Calculation, revised: Calculation) -> Calculation:
    """Return ``revised`` with the marks of ``reviewed``. A tick lapses if its value has changed."""
    reviewed, revised = one_case("reviewed", reviewed), one_case("revised", revised)
    if revised.check != reviewed.check:
        raise InputError(
            "revised", f"it is {revised.check}, and the marks are on {reviewed.check}."
        )
    held = {(_place(m), m.date, m.comment) for m in revised.marks if m.comment}
    earlier = (m for m in reviewed.marks if (_place(m), m.date, m.comment) not in held)
    carried = _without_ticks(earlier, set(map(_place, revised.marks)))
    return in_order(revised, [*carried, *revised.marks])


def reviewer(by: object) -> str:
    if not isinstance(by, str) or not by.strip():
        raise InputError("by", "give your name or initials.")
    return said("by", by)


def said(name: str, text: object) -> str:
    if not isinstance(text, str):
        raise InputError(name, f"{text!r} is not text.")
    text = text.replace("\r\n", "\n")
    if odd := UNPRINTABLE.search(text):
        raise InputError(name, f"the character {odd[0]!a} cannot be printed.")
    return text.strip()


def targets(calc: Calculation, target: Target) -> list[Mark]:
    """Unsigned marks: first the one that a comment takes, then those that a tick sets."""
    if isinstance(target, Step):
        if target not in calc.steps:
            raise InputError("step", f"{target.symbol} is a step of another calculation.")
        return [_on_step(target)] * 2
    name = target[1] if isinstance(target, tuple) and target[0] == INPUT else None
    if target not in calc and (name or target) in check_of(calc).inputs:
        name = str(name or target)
        return [_unsigned(name, *input_basis(inputs_of(calc)[name]))] * 2
    if target == MEMBER and target not in calc:
        return [_unsigned("", MEMBER)]
    found = [(t, steps) for t, steps in sections(calc) if _is_clause(t, target)]
    if found and target not in calc:
        title = found[0][0] if len({t for t, _ in found}) == 1 else str(target)
        return [_unsigned(title, CLAUSE), *(_on_step(s) for _, steps in found for s in steps)]
    try:
        return targets(calc, calc[target])
    except KeyError as error:
        others = "" if target in calc else ' Or name an input, a clause as "§7.3", or "member".'
        raise InputError("step", error.args[0] + others) from None


def in_order(calc: Calculation, marks: list[Mark]) -> Calculation:
    positions = {step.symbol: position for position, step in enumerate(calc.steps)}

    def position(mark: Mark) -> int:
        return positions.get(mark.symbol, len(positions)) if part_of(mark) == "step" else -1

    return with_marks(calc, sorted(marks, key=position))


def _is_clause(title: str, target: object) -> bool:
    """§7.7 has 7.7.1 too."""
    number = isinstance(target, str) and target.startswith("§")
    return title == target or (number and title.startswith((f"{target} ", f"{target}.")))


def _on_step(step: Step) -> Mark:
    return _unsigned(step.symbol, step.equation, finite(step.value))


def _unsigned(symbol: str, equation: str, value: float | None = None) -> Mark:
    return Mark(symbol, equation, value, "", "", False, "")


def _place(mark: Mark) -> tuple[str, str, str]:
    return part_of(mark), mark.symbol, mark.by


def _without_ticks(marks: Iterable[Mark], places: set[tuple[str, str, str]]) -> list[Mark]:
    unticked = (replace(m, ticked=False) if _place(m) in places else m for m in marks)
    return [mark for mark in unticked if mark.ticked or mark.comment]
