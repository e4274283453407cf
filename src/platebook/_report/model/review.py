"""A reviewer's marks and comments in words, for every format. The text is plain, and unescaped."""

from collections.abc import Iterator, Sequence

from platebook._core.calculation import Calculation, check_of
from platebook._core.inputs import Number
from platebook._core.kinds import UnitSystem
from platebook._core.marks import Mark, part_of, value_text
from platebook._core.steps import Step, trace_of
from platebook._notation.numbers import quantity_text
from platebook._report.model.blocks import Block, Bullets, Paragraph, Span, Table, TableRow, plain
from platebook._report.saved.review_log import CLOSED, REOPENED, Comment, Log, Place, Receipt

_LAPSED_FIGURES = 6
_DEEDS = {CLOSED: "Closed by", REOPENED: "Reopened by"}


def marks_on(calc: Calculation, step: Step) -> list[Mark]:
    return [mark for mark in calc.marks if mark.symbol == step.symbol and part_of(mark) == "step"]


def mark_text(calc: Calculation, mark: Mark, units: UnitSystem) -> str:
    signed = ", ".join(filter(None, (mark.by, mark.date)))
    if mark.lapsed and mark.comment:
        return f"Comment by {signed}, still open ({_change(calc, mark, units)}): {mark.comment}"
    if mark.lapsed:
        return f"Lapsed, as {_change(calc, mark, units)}. Was: checked by {signed}"
    text = f"{'Checked' if mark.ticked else 'Comment'} by {signed}"
    return f"{text}: {mark.comment}" if mark.comment else text


def review_line(calc: Calculation) -> str:
    """One sentence on how far the review has come; empty if there are no marks."""
    if not calc.marks:
        return ""
    ticks = [mark for mark in calc.marks if mark.ticked and not mark.lapsed]
    steps, inputs = ({m.symbol for m in ticks if part_of(m) == p} for p in ("step", "input"))
    names = ", ".join(dict.fromkeys(mark.by for mark in ticks))
    also = f" and {counted(len(inputs), 'input')}" if inputs else ""
    parts = [f"{len(steps)} of {len(calc.steps)} steps{also} checked{names and f' by {names}'}"]
    for count, noun in (
        (sum(bool(mark.comment) for mark in calc.marks), "comment"),
        (sum(mark.ticked and mark.lapsed for mark in calc.marks), "lapsed tick"),
    ):
        parts += [counted(count, noun)] if count else []
    return f"{'; '.join(parts)}."


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def member_words(place: Place) -> str:
    return ", ".join(filter(None, (place.member, place.load_case)))


def signature(by: str, date: str, revision: str) -> str:
    return ", ".join(filter(None, (by, date, revision and f"revision {revision}")))


def history(comment: Comment) -> Iterator[tuple[str, str]]:
    """Who did what, and their words."""
    for reply in comment.replies:
        who = signature(reply.by, reply.date, reply.revision)
        yield f"{_DEEDS.get(reply.kind, 'Reply by')} {who}{': ' if reply.text else '.'}", reply.text


def with_history(comment: Comment) -> Iterator[tuple[str, str]]:
    yield f"{signature(comment.by, comment.date, comment.revision)}: ", comment.text
    yield from history(comment)


def comment_tally(log: Log) -> str:
    if not log.comments:
        return "No comments."
    closed = sum(comment.status == CLOSED for comment in log.comments.values())
    count = len(log.comments)
    return f"{counted(count, 'comment')}: {count - closed} open, {closed} closed."


def failure_text(receipt: Receipt) -> str:
    revision = receipt.revision and f" (revision {receipt.revision})"
    return f"{receipt.file}{revision} was NOT verified when the review opened it on {receipt.date}."


def failures(several: Sequence[Receipt]) -> list[Block]:
    """Each with its differences."""
    return [
        block
        for receipt in several
        for block in (
            Paragraph((Span(failure_text(receipt), "fails"),)),
            Bullets(receipt.differences, "fails"),
        )
    ]


def carried(log: Log) -> list[Block]:
    """The review in a designer's report."""
    return [*failures(log.failures), *comments(log)]


def comments(log: Log) -> list[Block]:
    """The open ones first, each with its history. Then what a sheet held beside replies."""
    blocks: list[Block] = [Paragraph(plain(comment_tally(log)))]
    if rows := tuple(row for comment in log.open_first for row in _rows(comment)):
        head = ("No.", "Status", "On", "Comment and replies")
        blocks.append(Table(head, (0.12, 0.08, 0.24, 0.56), rows))
    return blocks + strays(log)


def strays(log: Log) -> list[Block]:
    lead = Span("Text in a comment sheet that could not be taken as a reply:", "bold")
    texts = tuple(map(str, log.unmatched))
    return [Paragraph((lead,)), Bullets(texts, "invalid")] if texts else []


def _rows(comment: Comment) -> Iterator[TableRow]:
    member = member_words(comment.place)
    lead = [
        (Span(comment.number, "bold"),),
        (Span(comment.status, "ok" if comment.status == CLOSED else "fails"),),
        (Span(member and f"{member}\n", "bold"), Span(comment.subject)),
    ]
    for who, text in with_history(comment):
        for piece in _pieces(text):
            yield TableRow((*lead, (Span(who, "quiet"), Span(piece))))
            lead, who = [plain("")] * 3, ""


def _pieces(text: str, longest: int = 1200, most_lines: int = 20) -> Iterator[str]:
    """A row of a table cannot run over the end of a page."""
    while len(piece := "\n".join(text[:longest].split("\n")[:most_lines])) < len(text):
        end = piece.rfind(" ") + 1 if len(piece) == longest else 0
        yield piece[: end or len(piece)]
        text = text[end or len(piece) :].removeprefix("\n")
    yield text


def _change(calc: Calculation, mark: Mark, units: UnitSystem) -> str:
    if part_of(mark) == "input":
        item = check_of(calc).inputs.get(mark.symbol)
        if isinstance(item, Number) and mark.value is not None:
            return f"the value was {quantity_text(mark.value, item.kind, units, _LAPSED_FIGURES)}"
        words = {"None": "not given", "True": "yes", "False": "no"}
        return f"it was {words.get(value_text(mark), value_text(mark))}"
    step = next((step for step in calc.steps if step.symbol == mark.symbol), None)
    if step is None:
        return "the step is not in this calculation"
    if step.equation != mark.equation:
        return f"the step then used {mark.equation}"
    if mark.value is None:
        return "the step then had no finite value"
    before = quantity_text(mark.value, trace_of(step).result.kind, units, _LAPSED_FIGURES)
    return f"the value was {before}"
