"""The register of one or more standards as a report."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import groupby

from platebook._core.equation import Equation, Standard, place_of
from platebook._register import CHECKS
from platebook._report.model.blocks import (
    Block,
    Bullets,
    Contents,
    Heading,
    Listed,
    Listing,
    Paragraph,
    Report,
    Table,
    TableRow,
    Text,
    Title,
    plain,
)
from platebook._report.model.contents import report
from platebook._report.model.options import Options
from platebook._report.model.prose import prose
from platebook._report.register.evidence import (
    NOTHING,
    PROOFS,
    PUBLISHED,
    SECOND,
    evidence_of,
    gap_text,
    remarks_on,
)

# Further labels and texts for an equation, which are printed as they stand.
Further = Callable[[Equation], Sequence[tuple[str, str]]]

_BEST = {
    PUBLISHED: "A published value",
    SECOND: "A second implementation, and no published value",
    PROOFS: "Only the proofs of units and print",
    NOTHING: "Nothing recorded: a computed value, which has no formula to prove",
}
_HOW_TO_READ = (
    "“Its own value” means that a test compares the result of the equation with the source. "
    "“A result that depends on it” means that a test compares a later result, and would fail if "
    "this equation gave 10 % more or 10 % less.",
    "A second implementation of a standard has the same interpretations as Platebook. It shows "
    "errors of arithmetic, but not a misunderstanding that both programs share. No result is "
    "compared with a physical test.",
    "Every branch of every formula is proved in its dimensions, and its printed form is read back "
    "and evaluated. These proofs do not show that the formula is that of the standard.",
    "An equation without a range of validity is valid wherever its standard is. A formula with "
    "§ in the margin has no number in the standard, or is added by Platebook.",
)


def register_report(equations: Sequence[Equation], options: Options, further: Further) -> Report:
    """The equations are in the order of the register."""
    groups = [(s, list(own)) for s, own in groupby(equations, lambda e: e.clause.standard)]
    title = "Register of equations" + (f": {groups[0][0].name}" if len(groups) == 1 else "")
    blocks: list[Block] = []
    for standard, own in groups:
        blocks += _chapter(standard, own, further, first=not blocks)
    return report(title, options, blocks)


def notes_on(equation: Equation, further: Further) -> tuple[tuple[str, Text], ...]:
    check = next(filter(None, map(CHECKS.get, evidence_of(equation).checks)), None)
    return (
        *((label, prose(text, check)) for label, text in remarks_on(equation)),
        *((label, plain(text)) for label, text in further(equation)),
    )


def _chapter(
    standard: Standard, equations: list[Equation], further: Further, first: bool
) -> list[Block]:
    def listed(equation: Equation) -> Listed:
        file, line = place_of(equation)
        source = ("Source", plain(f"{file}, line {line}"))
        notes = (*notes_on(equation, further), source)
        return Listed(equation, prose(equation.meaning, None), notes)

    chapters: dict[str, list[Listing]] = {}
    for clause in dict.fromkeys(equation.clause for equation in equations):
        own = tuple(listed(equation) for equation in equations if equation.clause == clause)
        listing = Listing(f"§{clause.number} {clause.title}", own)
        chapters.setdefault(clause.number.partition(".")[0], []).append(listing)
    headings = {n: Heading(f"Section {n}", f"{standard.key}-{n}") for n in chapters}
    title = f"Register of equations: {standard.name}"
    blocks: list[Block] = [
        Title(title, standard.edition, standard.key, "" if first else "new page"),
        *_summary(equations),
        Heading("How to read it"),
        Bullets(_HOW_TO_READ),
    ]
    if len(chapters) > 1:
        blocks += [Heading("Contents"), Contents(tuple(headings.values()))]
    for number, listings in chapters.items():
        blocks += [headings[number], *listings]
    return blocks


def _summary(equations: Sequence[Equation]) -> list[Block]:
    evidence = [evidence_of(equation) for equation in equations]
    counts = Counter(one.best for one in evidence)
    ranges, readings = (sum(bool(getattr(e, n)) for e in equations) for n in ("valid", "reading"))
    told = (
        f"Of {len(equations)} equations, {ranges} have a range of validity and {readings} an "
        "interpretation."
    )
    best = tuple(_row(text, str(counts[kind])) for kind, text in _BEST.items() if counts[kind])
    blocks: list[Block] = [
        Paragraph(plain(told)),
        Table(("Compared with, in one branch or more", "Equations"), (0.86, 0.14), best),
    ]
    sources = Counter(
        source
        for one in evidence
        for source in {(c.kind, c.source, c.within) for c in one.comparisons}
    )
    rows = tuple(
        _row(name[0].upper() + name[1:], kind.capitalize(), gap_text(within), str(count))
        for (kind, name, within), count in sorted(sources.items())
    )
    head = ("Source", "Kind", "Agrees within", "Equations")
    return blocks + ([Table(head, (0.5, 0.21, 0.15, 0.14), rows)] if rows else [])


def _row(*cells: str) -> TableRow:
    return TableRow(tuple(map(plain, cells)))
