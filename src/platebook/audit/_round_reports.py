"""The review report, and the comment sheet as a document."""

import datetime
from collections.abc import Iterator
from dataclasses import replace

from platebook._core.marks import INPUT
from platebook._report.model import contents, review
from platebook._report.model.blocks import (
    Block,
    Bullets,
    Heading,
    Paragraph,
    Report,
    Span,
    Table,
    TableRow,
    Text,
    Title,
    plain,
)
from platebook._report.model.changes import change_record
from platebook._report.model.options import Options
from platebook._report.model.parts import sections
from platebook._report.model.prose import prose
from platebook._report.model.review import counted
from platebook._report.saved.changes import changes_between
from platebook._report.saved.review_log import Place
from platebook._report.saved.review_places import within
from platebook._report.saved.wording import verdict_words
from platebook.audit._first_look import CONCERNS, DEPARTURES, concerns, departures, verification
from platebook.audit._progress import Progress
from platebook.audit._received import at_most

_MOST_NAMED = 40


def review_report(progress: Progress, options: Options) -> Report:
    present, earlier, log = progress.present, progress.earlier, progress.log
    blocks: list[Block] = [
        *verification(present, log),
        Paragraph(plain(summary(progress))),
        *contents.remarks(options),
        *contents.authors_part(options),
        Heading("Comments"),
        *review.comments(log),
        Heading("What was checked"),
        *_checked(progress),
        Heading("What was not checked"),
        Bullets(tuple(_not_checked(progress)) or ("Every input and every step is checked.",)),
        Heading(CONCERNS),
        *concerns(present, options.units),
    ]
    cases = [*progress.begun, *map(present.governing, [*present.members][:_MOST_NAMED])]
    calcs = [calc for calc in map(present.calc, cases) if calc is not None]
    blocks += [
        Heading(DEPARTURES),
        *departures(calcs),
    ]
    if earlier:
        changes = changes_between(earlier.saved, present.saved, options.units)
        blocks += [Heading(changes.heading), *change_record(changes)]
    return _report("Review report", progress, options, blocks)


def comment_report(progress: Progress, options: Options) -> Report:
    return _report("Comment sheet", progress, options, review.carried(progress.log))


def summary(progress: Progress) -> str:
    standing = [place for place in progress.log.ticks_by_place if progress.standing(place)]
    inputs = sum(place.part == INPUT for place in standing)
    text = f"Checked: {counted(inputs, 'input')} and {counted(len(standing) - inputs, 'step')}."
    text += f" Lapsed ticks: {len(progress.lapsed)}." if progress.lapsed else ""
    return f"{text} {review.comment_tally(progress.log)}"


def _report(kind: str, progress: Progress, options: Options, blocks: list[Block]) -> Report:
    present, log = progress.present, progress.log
    names = [t.by for t in log.ticks.values() if t.ticked] + [c.by for c in log.comments.values()]
    theirs = {key: present.saved.title_block.get(key, "") for key in ("project", "item")}
    usual = theirs | {"revision": present.revision, "date": str(datetime.date.today())}
    usual["by"] = ", ".join(dict.fromkeys(names))[:80]
    filled = {key: text for key, text in usual.items() if not getattr(options, key)}
    options = replace(options, **filled)  # type: ignore[arg-type]
    source = f"On {present.saved.name}"
    source += f", data fingerprint {present.saved.fingerprint}" if present.saved.is_sealed else ""
    title = f"{kind}: {options.title}" if options.title else kind
    return contents.report(title, options, [Title(title, source), *blocks])


def _checked(progress: Progress) -> list[Block]:
    present, rows = progress.present, []
    ticked: dict[Place, list[Place]] = {}
    for place in progress.log.ticks_by_place:
        ticked.setdefault(within(place, "member"), []).append(place)

    def row(member: Place, what: str, count: str, places: list[Place], result: str) -> TableRow:
        names = dict.fromkeys(tick.by for place in places for tick in progress.standing(place))
        lapsed = str(sum(map(progress.has_lapsed, places)) or "")
        cells = present.name(member), what, result, count, lapsed, ", ".join(names)
        return TableRow(tuple(map(plain, cells)))

    for member in (member for member in present.members if member in ticked):
        inputs = [within(member, INPUT, name) for name in present.inputs(member)]
        count = f"{sum(bool(progress.standing(p)) for p in inputs)} of {len(inputs)} inputs"
        rows.append(row(member, "Inputs, all load cases", count, inputs, ""))
        for case in present.members[member]:
            if case in progress.begun and (calc := present.calc(case)) is not None:
                places = [p for p in ticked[member] if p == within(case, "step", p.name)]
                count = f"{len(progress.checked(case, calc.steps))} of {len(calc.steps)} steps"
                result = verdict_words(present.verdict(case))
                rows.append(row(member, case.load_case or "Steps", count, places, result))
    head = ("Member", "Part", "Result", "Checked", "Lapsed", "By")
    table = Table(head, (0.2, 0.24, 0.14, 0.19, 0.09, 0.14), tuple(rows))
    return [table if rows else Paragraph(plain("Nothing is ticked."))]


def _not_checked(progress: Progress) -> Iterator[Text]:
    present = progress.present
    touched = {within(p, "member") for p in progress.log.ticks_by_place if progress.standing(p)}
    if others := [present.name(member) for member in present.members if member not in touched]:
        yield (Span("Nothing is checked of: ", "bold"), Span(_listed(others)))
    for member in (member for member in present.members if member in touched):
        name = present.name(member)
        for label, given in (("inputs", True), ("inputs left to their defaults", False)):
            places = [
                within(member, INPUT, n) for n, g in present.inputs(member).items() if g == given
            ]
            if left := [present.meaning(p) for p in places if not progress.standing(p)]:
                said = f"all {len(left)}." if len(left) == len(places) else _listed(left)
                yield (Span(f"{name}, {label}: ", "bold"), *prose(said, None))
        untouched = []
        for case in present.members[member]:
            calc = present.calc(case) if case in progress.begun else None
            if calc is None or not progress.checked(case, calc.steps):
                untouched.append(case.load_case or "its calculation")
            elif clauses := [
                title + f" ({len(steps) - done} of {len(steps)} steps)" * bool(done)
                for title, steps in sections(calc)
                if (done := len(progress.checked(case, steps))) < len(steps)
            ]:
                yield (Span(f"{present.case_name(case)}: ", "bold"), Span(_listed(clauses)))
        if untouched:
            yield (Span(f"{name}, every step of: ", "bold"), Span(_listed(untouched)))


def _listed(names: list[str]) -> str:
    return f"{'; '.join(at_most(names, _MOST_NAMED))}."
