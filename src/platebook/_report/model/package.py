"""The calculation package of many cases: cover, contents, basis, results and members."""

from collections.abc import Sequence
from dataclasses import replace

from platebook._report.model import contents, listing, own_work, parts, review
from platebook._report.model.basis import Basis
from platebook._report.model.batch import Batch
from platebook._report.model.blocks import (
    Block,
    Contents,
    Heading,
    Paragraph,
    Report,
    Span,
    Table,
    TableRow,
    Text,
    Title,
    Verdict,
    page_of,
    plain,
)
from platebook._report.model.changes import change_record
from platebook._report.model.inputs import Stated, inputs, running_text
from platebook._report.model.members import Member, members_of
from platebook._report.model.one_page import one_page
from platebook._report.model.options import Options
from platebook._report.model.review import counted
from platebook._report.model.sources import sources_of_many
from platebook._report.saved.attachment import MOST_ATTACHED
from platebook._report.saved.reading import REVISION
from platebook._report.saved.revision import Revision
from platebook._report.text import VERDICTS, by_standard_text

_RESULTS = "results"
_MOST_LOAD_COLUMNS = 6
_REVISION_ROWS = 3
_SKETCH_WIDTH = 135.0  # mm
# With more members the contents give one line to each.
_FEW = 6
_PART = "-part"  # ends the anchor of a heading that the contents list


def report_of_many(batch: Batch, options: Options, revision: Revision | None = None) -> Report:
    revision = revision or Revision(options, len(batch), batch.records)
    title = options.title or "Calculation package"
    members = members_of(batch, options)
    basis, remarks = Basis(members), listing.Remarks()
    worked = [member for member in members if member.worked]
    if options.worked is not None:
        worked.sort(key=lambda member: -max(calc.utilisation for calc in member.worked.values()))
    changes, log, own = revision.changes, options.log, own_work.own_work(options)
    sources: list[Block] = [
        Heading("Sources of the inputs"),
        sources_of_many(options.sources, basis.checks),
    ]
    body: list[Block] = [
        *([Title(changes.heading, "", "changes"), *change_record(changes)] if changes else []),
        *([Title("Review", "", "review"), *review.carried(log)] if log else []),
        *basis.blocks(batch.notes),
        *(sources if options.sources else []),
        *([Title(own_work.HEADING, "", "own-work"), *own] if own else []),
        Title("Results", "", _RESULTS),
        Paragraph(plain(_scope(batch, members))),
        *listing.results(members, remarks),
    ]
    for member in worked:
        body += _chapter(member, basis, options)
    if others := [member for member in members if not member.worked]:
        heading = "Inputs of the other members" if worked else "Inputs of the members"
        body.append(Title(heading, "Inputs not stated here are in the basis.", "others", "member"))
        for member in others:
            body += _in_brief(member, basis)
    editions = "; ".join(dict.fromkeys(map(parts.edition, basis.checks)))
    editions = f"Calculation package\n{editions}" if options.title else editions
    cover = _cover(Title(title, editions, place="cover"), batch, members, revision)
    return contents.report(title, options, [*cover, *_contents(body, len(worked)), *body])


def _cover(
    title: Title, batch: Batch, members: Sequence[Member], revision: Revision
) -> list[Block]:
    def form(head: tuple[str, ...], shares: tuple[float, ...], *rows: Sequence[str]) -> Table:
        return Table(head, shares, tuple(TableRow(tuple(map(plain, row))) for row in rows), "form")

    options, rows = revision.options, revision.rows
    rows[-1]["description"] = rows[-1]["description"] or "This issue"
    revisions = [tuple(row[key] for key in REVISION) for row in rows]
    revisions += [("",) * 5] * (_REVISION_ROWS - len(revisions))
    signers = ("Prepared", options.by), ("Checked", options.checked), ("Approved", "")
    return [
        title,
        *([Paragraph((Span("Project: ", "bold"), Span(options.project)))] * bool(options.project)),
        _tally(batch),
        *_qualifications(members),
        *contents.remarks(options),
        Heading("Revisions"),
        form(
            ("Revision", "Date", "Description", "By", "Checked"),
            (0.11, 0.15, 0.42, 0.16, 0.16),
            *revisions,
        ),
        Heading("Signatures"),
        form(
            ("", "Name", "Signature", "Date"),
            (0.11, 0.32, 0.41, 0.16),
            *((*signer, "", "") for signer in signers),
        ),
    ]


def _tally(batch: Batch) -> Verdict:
    counts = batch.counts
    status = "fails" if counts["fails"] else "invalid" if counts["invalid"] else "ok"
    detail = "No case could be checked"
    if worst := batch.worst(1):
        line = batch.line(worst[0])
        detail = (
            f"Largest utilisation {parts.shown_utilisation(line.utilisation)}, in case {line.id}"
        )
        if own := by_standard_text(line.utilisation, line.by_standard):
            detail += f". {own}"
    else:
        status = "invalid"
    amount = "{ok} pass, {fails} fail, {invalid} invalid".format(**counts)
    return Verdict(status, VERDICTS[status], amount, detail)


def _qualifications(members: Sequence[Member]) -> list[Block]:
    """Whoever reads only the cover must learn that there is more to read."""
    lines = [line for member in members for line in member.lines.values()]
    counts = {
        "with a warning": sum(bool(line.warnings) for line in lines),
        "with a note on what the result depends on": sum(bool(line.grounds) for line in lines),
    }
    said = " and ".join(f"{counted(n, 'case')} {what}" for what, n in counts.items() if n)
    text = Span(f"The package has {said}. Read the results before you sign: ", "bold")
    return [Paragraph((text, page_of(_RESULTS, "page ")))] if said else []


def _contents(body: Sequence[Block], chapters: int) -> list[Block]:
    entries = tuple(
        block
        for block in body
        if isinstance(block, Title)
        or (isinstance(block, Heading) and block.anchor.endswith(_PART) and chapters <= _FEW)
    )
    return [Title("Contents", "", "contents", "new page"), Contents(entries)]


def _scope(batch: Batch, members: Sequence[Member]) -> str:
    listed = sum(len(member.lines) for member in members)
    worked = sum(len(member.worked) for member in members)
    size = f"{counted(len(batch.governing), 'member')} and {counted(len(batch), 'case')}"
    text = f"The package covers {size}. Every case is listed."
    if listed < len(batch):
        each = "each member's governing case, " if len(members) == len(batch.governing) else ""
        which = f"{each}the highest utilisations, and the first invalid ones"
        text = f"The package covers {size}. {listed} cases are listed: {which}."
    if unlisted := len(batch.governing) - len(members):
        text += f" The inputs of the other {counted(unlisted, 'member')} are not printed. " + (
            "The PDF of this package holds them in its attached data."
            if len(batch) <= MOST_ATTACHED
            else "Issue the table or the program that gives them together with this package."
        )
    if members and all([*member.worked] == [member.governing] for member in members):
        return f"{text} The governing case of each member is shown in full."
    if worked:
        return f"{text} {counted(worked, 'case')} {'is' if worked == 1 else 'are'} shown in full."
    return text


def _chapter(member: Member, basis: Basis, options: Options) -> list[Block]:
    first = next(iter(member.worked.values()))
    blocks: list[Block] = [
        Title(f"Member {member.name}", contents.source(first), member.anchor, "member")
    ]
    several = member.count > 1
    if several:
        blocks += [Heading("Load cases"), *_load_cases(member)]
    for position, calc in member.worked.items():
        prefix, units = f"case-{position + 1}-", options.units
        if several or member.lines[position].load_case:
            kind = "Governing case" if position == member.governing else "Load case"
            listed = f"{prefix}result{_PART}" if len(member.worked) > 1 else ""
            blocks.append(Heading(f"{kind}: {member.load_case(position)}", listed))
        head = parts.head(calc, units, member.lines[position].grounds)
        if options.extent == "summary":
            blocks += one_page(calc, head, options, before=blocks[1:])
            continue
        common = basis.common.get(member.check, set()) if member.check else set()
        notes = parts.assumptions(calc, basis.assumptions)
        derivation = contents.derivation(calc, options, prefix, basis.cited)
        blocks += [
            *head,
            Heading("Scantlings and loads"),
            *(replace(sketch, width=_SKETCH_WIDTH) for sketch in parts.sketch(calc, units)),
            inputs(calc, units, prefix, without=common),
            Heading("Criteria"),
            *parts.criteria(calc, prefix, contents.printed_steps(calc, options)),
            *([Heading("Further assumptions"), *notes] if notes else []),
            *parts.findings(calc, units),
            Heading("Derivation", f"{prefix}derivation{_PART}"),
            *derivation,
        ]
    return blocks


def _in_brief(member: Member, basis: Basis) -> list[Block]:
    blocks: list[Block] = [Heading(f"Member {member.name}", member.anchor)]
    if not (member.inputs and member.check):
        return [*blocks, *(Paragraph((listing.verdict_word("invalid"), Span(f" {line.message}")))
                           for line in member.lines.values())]  # fmt: skip
    columns = _load_columns(member) if member.count > 1 else []
    elsewhere = {*columns, *basis.common[member.check]}
    own = [
        given
        for name, given in next(iter(member.inputs.values())).items()
        if name not in elsewhere and not given.default
    ]
    blocks.append(Paragraph((Span(f"{member.check.title}: "), *running_text(own))))
    return blocks + member.corrosion + (_load_cases(member) if member.count > 1 else [])


def _load_columns(member: Member) -> list[str]:
    """The loads that any of its cases gives, and whatever else differs between them."""
    declared = member.check.inputs if member.check else {}
    return [
        name
        for name, item in declared.items()
        if (item.role == "load" or name in member.varying)
        and not all(case[name].default for case in member.inputs.values())
    ]


def _load_cases(member: Member) -> list[Block]:
    names, first = _load_columns(member), next(iter(member.inputs.values()))
    in_columns = 0 < len(names) <= _MOST_LOAD_COLUMNS

    def loads(case: dict[str, Stated]) -> list[Text]:
        if not in_columns:
            return [running_text(case[name] for name in names if case)]
        return [plain(case[name].value if case else "") for name in names]

    rows = []
    for position, line in member.lines.items():
        governs = position == member.governing
        cells = (
            (Span(member.load_case(position), "bold" if governs else ""),),
            *loads(member.inputs.get(position, {})),
            *listing.outcome(line, governs),
            (listing.verdict_word(line.status),),
        )
        rows.append(TableRow(cells))
    labels: list[str | Text] = [first[name].label for name in names] if in_columns else ["Loads"]
    head = ("Load case", *labels, "Utilisation", "Governing", "Verdict")
    shares = (0.16, *[0.54 / len(labels)] * len(labels), 0.1, 0.11, 0.09)
    blocks: list[Block] = [Table(head, shares, tuple(rows))]
    if len(rows) < member.count:
        listed = Span(f"{len(rows)} of its {member.count} load cases are listed. All together: ")
        blocks.append(Paragraph((listed, listing.verdict_word(member.status))))
    return blocks
