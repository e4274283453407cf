"""The results of many cases: a matrix of members against load cases, or a list.

A long remark is printed once, below them, however many cases share it.
"""

from collections import Counter
from collections.abc import Iterable, Sequence

from platebook._core.calculation import governing_criterion
from platebook._core.check import Check
from platebook._register import CHECKS
from platebook._report.model import parts
from platebook._report.model.blocks import (
    Block,
    Bullets,
    Paragraph,
    Span,
    Table,
    TableRow,
    Text,
    page_of,
    plain,
)
from platebook._report.model.members import Member
from platebook._report.model.prose import prose
from platebook._report.text import VERDICTS, Line, by_standard_text, criterion_title

_LONGEST_IN_A_CELL = 60
_MOST_COLUMNS, _MOST_LOAD_CASES = 6, 60
_KEY = (
    "Each cell has the utilisation and, below it, the equation of the criterion that governs. "
    "The member's governing case is in bold. A case passes if its utilisation is at most 1."
)


class Remarks:
    """All that must be read together with a verdict."""

    def __init__(self) -> None:
        self._cited: dict[str, dict[str, tuple[int, Text]]] = {
            label: {} for label in ("Warning", "Note", "Reason")
        }

    def on(self, line: Line, check: Check | None, longest: int = _LONGEST_IN_A_CELL) -> Text:
        if line.status == "invalid":
            # It names the table's own columns, as they were typed.
            return self._cite("Reason", line.message, plain(line.message), longest)
        own = by_standard_text(line.utilisation, line.by_standard)
        labelled = [
            ("Reason", line.message),
            ("Note", own and f"A criterion that Platebook adds governs. {own}"),
            *(("Warning", text) for text in line.warnings.splitlines()),
            *(("Note", text) for text in line.grounds),
        ]
        cited = (self._cite(label, t, prose(t, check), longest) for label, t in labelled if t)
        return tuple(span for text in cited for span in (Span(" "), *text))[1:]

    def listed(self) -> list[Block]:
        return [
            Bullets(
                tuple((Span(f"{label} {n}. ", "bold"), *text) for n, text in texts.values()),
                "fails" if label == "Reason" else "invalid",
            )
            for label, texts in self._cited.items()
            if texts
        ]

    def _cite(self, label: str, key: str, text: Text, longest: int) -> Text:
        if len(key) <= longest:
            return text
        number, _ = self._cited[label].setdefault(key, (len(self._cited[label]) + 1, text))
        return plain(f"{label} {number}.")


def verdict_word(status: str) -> Span:
    return Span(VERDICTS[status], "ok" if status == "ok" else "fails")


def results(members: Sequence[Member], remarks: Remarks) -> list[Block]:
    """A matrix where the members share their load cases, and else a list."""
    load_cases = [*dict.fromkeys(m.load_case(i) for m in members for i in m.lines)]
    cases = sum(len(member.lines) for member in members)
    named = any(line.load_case for member in members for line in member.lines.values())
    dense = len(load_cases) <= _MOST_COLUMNS or 3 * cases >= len(members) * len(load_cases)
    too_many = len(load_cases) > min(_MOST_LOAD_CASES, _MOST_COLUMNS * len(members))
    if not (named or cases > len(members)) or not dense or too_many:
        listed = ((line, m.check, m.anchor) for m in members for line in m.lines.values())
        return [_list(listed, remarks), *remarks.listed()]
    starts = range(0, len(load_cases), _MOST_COLUMNS)
    matrices = [_matrix(members, load_cases[at : at + _MOST_COLUMNS], remarks) for at in starts]
    return [Paragraph(plain(_KEY)), *matrices, *remarks.listed(), *_governing(members)]


def case_list(lines: Iterable[Line]) -> list[Block]:
    """For a notebook."""
    remarks = Remarks()
    return [_list(((x, CHECKS.get(x.check), "") for x in lines), remarks), *remarks.listed()]


def outcome(line: Line, governs: bool = False) -> tuple[Text, Text]:
    """The utilisation, and the number of the governing criterion."""
    if line.status == "invalid":
        return (), ()
    number = Span(parts.shown_utilisation(line.utilisation), "bold" if governs else "")
    return (number,), plain(parts.reference_text(line.governing))


def _list(cases: Iterable[tuple[Line, Check | None, str]], remarks: Remarks) -> Table:
    rows = []
    for line, check, anchor in cases:
        cells = (
            (Span(line.id, link=anchor),),
            plain(check.title if check else line.check),
            (verdict_word(line.status),),
            *outcome(line),
            remarks.on(line, check),
        )
        rows.append(TableRow((*cells, (page_of(anchor),)) if anchor else cells))
    head = ("Case", "Check", "Verdict", "Utilisation", "Governing", "Remarks", "Page")
    shares = (0.21, 0.17, 0.10, 0.11, 0.11, 0.24, 0.06)
    count = len(rows[0].cells) if rows else len(head)
    return Table(head[:count], shares[:count], tuple(rows))


def _matrix(members: Sequence[Member], load_cases: Sequence[str], remarks: Remarks) -> Table:
    rows = []
    twice = {name for name, n in Counter(member.name for member in members).items() if n > 1}
    for member in members:
        cells: dict[str, Text] = dict.fromkeys(load_cases, ())
        for position, line in member.lines.items():
            if (name := member.load_case(position)) in cells:
                cell = _cell(line, position == member.governing, remarks.on(line, member.check, 0))
                cells[name] += (Span("\n"), *cell) if cells[name] else cell
        label = [Span(member.name, link=member.anchor)]
        if member.name in twice and member.check:
            label.append(Span(f"\n{member.check.title}, {member.check.standard.name}", "quiet"))
        filled = (cell or plain("–") for cell in cells.values())
        ends = (verdict_word(member.status),), (page_of(member.anchor),)
        rows.append(TableRow((tuple(label), *filled, *ends)))
    shares = (0.15, *[0.69 / len(load_cases)] * len(load_cases), 0.1, 0.06)
    return Table(("Member", *load_cases, "Verdict", "Page"), shares, tuple(rows))


def _cell(line: Line, governs: bool, remarks: Text) -> Text:
    number, equation = outcome(line, governs)
    spans = [*number]
    if line.status != "ok":
        spans += [Span(" "), verdict_word(line.status)][not number :]
    for more in filter(None, (equation, remarks)):
        spans += [Span("\n"), *more]
    return tuple(spans)


def _governing(members: Sequence[Member]) -> list[Block]:
    """The criteria of the cases that are worked out, in words."""
    rows = tuple(
        TableRow(
            (
                plain(member.name),
                plain(member.load_case(position)),
                *outcome(member.lines[position]),
                prose(criterion_title(governing_criterion(calc)), member.check),
            )
        )
        for member in members
        for position, calc in member.worked.items()
    )
    head = ("Member", "Case shown in full", "Utilisation", "Equation", "Governing criterion")
    return [Table(head, (0.15, 0.2, 0.11, 0.11, 0.43), rows)] if rows else []
