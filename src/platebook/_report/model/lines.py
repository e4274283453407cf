"""Steps broken into lines, for the formats that have pages of a known width. Sizes are in em."""

import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import takewhile

from platebook._core.steps import rating_of
from platebook._report.maths.branches import Typeset, typeset_branches
from platebook._report.maths.slashes import with_slashes
from platebook._report.maths.tree import WIDE_SPACE, Row, Token, parse
from platebook._report.maths.wrapping import height, lines, width
from platebook._report.model.blocks import Listing, Section, Span, Text, page_of, words_in
from platebook._report.model.entries import Entry, entries
from platebook._report.model.parts import reference_text
from platebook._report.model.review import mark_text, marks_on
from platebook._report.model.tabulation import Tabulation, symbol_of, tabulation

_SINCE = (Token("word", "since"), WIDE_SPACE)
_COLON = (Token("word", ":"), WIDE_SPACE, WIDE_SPACE)
_COMMA = (Token("word", ","), WIDE_SPACE)
_AS, _WITH = (Token("word", "as"), WIDE_SPACE), (WIDE_SPACE, Token("word", "with"), WIDE_SPACE)
# Shares of a line at which a formula may start beside its meaning, the usual one first.
TABS = (0.28, 0.42, 0.19)
RESULT = 0.19  # the share that a tabulated result takes at least
_LETTER, _LINE_OF_TEXT, _GAP = 0.445, 1.1, 0.35
_TALL = 1.8  # a line with a fraction
# What another layout must save in height before it is taken in place of a plainer one.
_WORTH_IT = 0.4


@dataclass(frozen=True)
class Aside:
    """A note under a step. ``colour`` names that of the rule beside it."""

    text: Text
    colour: str


@dataclass(frozen=True)
class Layout:
    """``lines`` follow the symbol, and the first starts with "=".

    The symbol stands at ``tab``, beside the meaning; with a tab of 0 it stands below it. The last
    ``below`` lines are too wide to stand beside the meaning. ``remarks`` are the conditions of the
    branch, or for a tabulated step the values that it takes. They follow on the last line if they
    ``trail``.
    """

    tab: float
    lines: list[Row]
    below: int
    remarks: list[Row]
    trail: bool


@dataclass(frozen=True)
class WorkedStep:
    """``model`` is the anchor of the step that shows the equation, if that is in another section.

    Only a step that something may lead to has an ``anchor``.
    """

    reference: str
    meaning: Text
    symbol: Row
    layout: Layout
    outcome: Text
    asides: list[Aside]
    tabulated: bool
    model: str
    anchor: str


def worked_steps(
    section: Section, room: float, *, beside: bool = True
) -> list[WorkedStep | Tabulation]:
    """``room`` is the width of a line. Without ``beside``, formulas have all of it."""
    calc = section.calc
    targets = {*section.models.values(), *(rating_of(c).step for c in calc.criteria + calc.limits)}
    found = entries(section)

    def is_bare(entry: Entry) -> bool:
        """A table has no room for a note, and nothing leads into it."""
        return not (entry.step in targets or entry.notes or marks_on(calc, entry.step))

    laid_out: list[WorkedStep | Tabulation] = []
    last: Entry | None = None
    at = 0
    while at < len(found):
        if table := tabulation([*takewhile(is_bare, found[at:])], last, section, room):
            laid_out.append(table)
            at, last = at + len(table.steps), None
        else:
            at, last = at + 1, found[at]
            laid_out.append(_worked(last, section, room, beside, last.step in targets))
    return laid_out


def listed_steps(listing: Listing, room: float) -> Iterator[WorkedStep]:
    """A step without numbers for each branch. The notes stand under an equation's last one."""
    for listed in listing.equations:
        branches = typeset_branches(listed.equation)
        notes = [Aside((Span(f"{label}: ", "bold"), *text), "rule") for label, text in listed.notes]
        for index, branch in enumerate(branches):
            symbol, tests = parse(branch.symbol), _conditions(branch)
            rows = lines([_side(f"= {branch.formula}", False)], room - width(symbol))
            trail = bool(tests) and sum(map(width, [symbol, rows[-1], *tests])) + 1.3 <= room
            layout = Layout(0, rows, 0, lines(tests, room), trail)
            asides = notes if branch is branches[-1] else []
            number = reference_text(branch.number)
            yield WorkedStep(
                number, listed.caption(index), symbol, layout, (), asides, False, "", ""
            )


def _conditions(branch: Typeset) -> list[Row]:
    def words(text: str) -> Row:
        return tuple(part for word in text.split() for part in (Token("word", word), WIDE_SPACE))

    return [
        (WIDE_SPACE,) * bool(index) + words(before) + _side(test, True) + words(after)
        for index, (before, test, after) in enumerate(branch.conditions)
    ]


def _worked(entry: Entry, section: Section, room: float, beside: bool, target: bool) -> WorkedStep:
    asides = [Aside((Span(f"{label}: ", "bold"), *text), "reading") for label, text in entry.notes]
    for mark in marks_on(section.calc, entry.step):
        colour = "fails" if mark.lapsed else "ok" if mark.ticked else "quiet"
        asides.append(Aside((Span(mark_text(section.calc, mark, section.units)),), colour))
    model = entry.model if entry.model not in section.steps else None
    if later := section.trials.get(entry.step):
        where = (
            Span("; for the numbers see", "quiet"),
            page_of(section.prefix + later.symbol, " p.\u00a0"),
        )
        working = replace(entry.working, numbers="")
        entry = replace(entry, meaning=entry.meaning + where, working=working)
    fitting = _Fitting(entry, room - (3 if model else 0))
    return WorkedStep(
        entry.reference,
        entry.meaning,
        fitting.symbol,
        fitting.lowest() if beside else fitting.under_the_meaning(),
        (Span(entry.outcome, "ok" if entry.met else "fails"),) if entry.outcome else (),
        asides,
        entry.model is not None,
        section.prefix + model.symbol if model else "",
        section.prefix + entry.step.symbol if target else "",
    )


class _Fitting:
    """The ways to lay one step out."""

    def __init__(self, entry: Entry, room: float) -> None:
        self._entry, self._room = entry, room
        self.symbol = parse(entry.working.symbol)
        self._sides = [_side(f"= {side}", False) for side in entry.working.sides]
        self._remarks = _remarks(entry)
        self._words = words_in(entry.meaning)

    def under_the_meaning(self) -> Layout:
        return self._layout(0, lines(self._sides, self._beside(0)))

    def lowest(self) -> Layout:
        """Fractions keep their bars, unless slashes save a good part of a line."""
        found = self._layouts(self._sides)
        plainest = next(found)
        if self._height(plainest) <= _LINE_OF_TEXT + _WORTH_IT:
            return plainest
        layouts = [plainest, *found]
        if max(map(height, self._sides)) >= _TALL and not self._is_low(layouts[0]):
            layouts += self._layouts([_side(f"= {s}", True) for s in self._entry.working.sides])
        best, *others = layouts
        least = self._height(best)
        for layout in others:
            if (lower := self._height(layout)) < least - _WORTH_IT:
                best, least = layout, lower
        return best

    def _is_low(self, layout: Layout) -> bool:
        """Whether it is about as low as its meaning alone, at the widest tab."""
        alone = Layout(max(TABS), [self.symbol], 0, [], False)
        return self._height(layout) <= self._height(alone) + _WORTH_IT

    def _layouts(self, sides: list[Row]) -> Iterator[Layout]:
        """The plainest first. No root or fraction is opened up to make room for the meaning."""
        widths = [width(side) for side in sides]
        for tab in TABS:
            if max(widths) <= self._beside(tab):
                yield self._layout(tab, lines(sides, self._beside(tab)))
        if sum(widths) + sum(map(width, self._remarks)) < self._beside(max(TABS)):
            return
        yield self._layout(0, lines(sides, self._beside(0)))
        for tab in TABS:
            if widths[0] <= self._beside(tab) < sum(widths):
                below = lines(sides[1:], self._room - 1)
                yield self._layout(tab, [sides[0], *below], len(below))

    def _beside(self, tab: float) -> float:
        return self._room * (1 - tab) - width(self.symbol)

    def _spare(self, tab: float, rows: list[Row], below: int) -> float:
        """What the last line has left after the verdict of a criterion."""
        outcome = self._entry.outcome and f"  {self._entry.outcome}"
        return (self._room if below else self._beside(tab)) - width(rows[-1]) - len(outcome) / 2

    def _layout(self, tab: float, rows: list[Row], below: int = 0) -> Layout:
        spare = self._spare(tab, rows, below)
        if self._entry.model:
            spare = min(spare, self._room * (1 - tab - RESULT) + 1)
            if spare > self._room / 4:
                return Layout(tab, rows, below, lines(self._remarks, spare - 1.3), True)
        trail = sum(map(width, self._remarks)) + 1.3 <= spare
        room = self._room * (1 if below else 1 - tab)
        return Layout(tab, rows, below, lines(self._remarks, room), trail and bool(self._remarks))

    def _height(self, layout: Layout) -> float:
        letters = int(((layout.tab or 1) * self._room - 0.5) / _LETTER)
        meaning = _LINE_OF_TEXT * _count_lines(self._words, max(letters, 1))
        rows = [*layout.lines, *layout.remarks[layout.trail :]]
        heights = [height(row) + _GAP for row in rows]
        if self._spare(layout.tab, layout.lines, layout.below) < 0:
            heights.append(_LINE_OF_TEXT)
        if not layout.tab:
            return meaning + sum(heights)
        if layout.below:
            return max(meaning, heights[0]) + sum(heights[1:])
        return max(meaning, sum(heights))


@lru_cache(maxsize=4096)
def _side(latex: str, flat: bool) -> Row:
    return with_slashes(parse(latex), outermost=flat)


@lru_cache(maxsize=4096)
def _count_lines(words: str, letters: int) -> int:
    return len(textwrap.wrap(words, letters))


def _remarks(entry: Entry) -> list[Row]:
    if entry.model:
        lead = _AS + symbol_of(entry.model) + _WITH * bool(entry.changes)
        *first, last = [parse(change) for change in entry.changes] or [()]
        return [lead, *(change + _COMMA for change in first), last]
    parts: list[Row] = []
    for symbols, numbers in entry.working.conditions:
        lead = (WIDE_SPACE, Token("word", "and"), WIDE_SPACE) if parts else _SINCE
        test, tested = (_side(side, True) for side in (symbols, numbers))
        parts += [lead + test + _COLON, tested]
    return parts
