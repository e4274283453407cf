"""A report as PDF. Typst lays it out by sheet.typ.

The report reaches Typst as JSON, so no text of the user's can be taken for code. Typst's time and
memory grow faster than a document, so a long report is set in parts, which are then joined.
"""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import is_dataclass, replace
from importlib.resources import files
from typing import Any

import typst

from platebook._core.parallel import progress_bar
from platebook._report.fonts import fonts_for
from platebook._report.maths.tree import Row, parse
from platebook._report.maths.wrapping import lines, width
from platebook._report.model import blocks
from platebook._report.model.blocks import Block, Report, Section, Span, printable
from platebook._report.model.lines import RESULT, WorkedStep, listed_steps, worked_steps
from platebook._report.model.options import PAPERS
from platebook._report.model.tabulation import Tabulation
from platebook._report.pdf.markup import markup
from platebook._report.pictures import LOGO_BOX, for_paper, trimmed, with_text_font
from platebook._report.saved.attachment import FILE_NAME, Attachment

# The width of a formula's line on A4, in em as wrapping.py estimates them.
_ROOM = 52
# A line that is estimated below this share of its room need not be measured.
_SURELY_FITS = 0.94
# In steps and rows of tables: the most for a report in one piece, and for a part of a longer one.
_MOST_IN_ONE, _MOST_IN_A_PART = 1200, 300
# The widest sketch in mm, and the longest table in rows, that stand side by side.
_WIDEST_BESIDE, _LONGEST_BESIDE = 99, 32
_LEAST_SCALE = 0.85  # of such a sketch, so that its labels can be read


def write(report: Report) -> bytes:
    if sum(map(_weight, report.blocks)) <= _MOST_IN_ONE or len(parts := _parts(report)) == 1:
        return _pdf(compiler(report))
    from platebook._report.pdf.joining import joined, pages_of

    front, *others = parts
    with progress_bar(len(parts), "parts", report.progress, "Typesetting") as bar:
        # The front part holds the contents. Its columns of page numbers have a fixed width, so
        # it has as many pages with the right numbers as without.
        count, pages = pages_of(_pdf(compiler(front, first=1, attach=False)), 1)
        written = []
        for part in others:
            written.append(_pdf(compiler(part, count + 1, pages, attach=False)))
            length, found = pages_of(written[-1], count + 1)
            count, pages = count + length, pages | found
            bar.update()
        overlay = _pdf(compiler(replace(others[0], blocks=()), 1, count=count, attach=False))
        return joined([_pdf(compiler(front, 1, pages)), *written], overlay, pages)


def compiler(
    report: Report,
    first: int | None = None,
    pages: Mapping[str, int] | None = None,
    count: int | None = None,
    attach: bool = True,
) -> typst.Compiler:
    """For a part, ``first`` is the number of its first page and ``pages`` places the others."""
    attachment = report.attachment or Attachment("", "", "")
    data = _data(replace(report, attachment=replace(attachment, text=""), blocks=())) | {
        "blocks": list(_blocks(report.blocks)),
        "attachment-name": FILE_NAME,
        "size": PAPERS[report.paper],
        "margins": (blocks.LEFT_MARGIN, blocks.RIGHT_MARGIN, blocks.MARGIN_COLUMN),
        "result": RESULT,
        "colours": blocks.COLOURS,
        "logo-box": LOGO_BOX,
        "full-bar": blocks.FULL_BAR,
    }
    part = {"whole": first is None, "first": first or 1, "pages": pages or {}, "count": count}
    part["anchors"] = dict.fromkeys(_anchors(data["blocks"]))
    text = json.dumps(data, ensure_ascii=False)
    template = (files(__package__) / "sheet.typ").read_bytes()
    fonts, boxes = fonts_for(text)
    inputs = {
        "report": text.translate(boxes) if boxes else text,
        "part": json.dumps(part),
        "attached": attachment.text if attach else "",
        "families": json.dumps(fonts.families),
    }
    return typst.Compiler(template, font_paths=fonts.found, sys_inputs=inputs)


def _pdf(compiler: typst.Compiler) -> bytes:
    return bytes(compiler.compile(format="pdf", pdf_tags=False))  # type: ignore[arg-type]


def _parts(report: Report) -> list[Report]:
    """Each but the first starts with a member. The first holds all that leads to later ones."""
    parts: list[list[Block]] = [[]]
    for block in report.blocks:
        if isinstance(block, blocks.Title) and block.place == "member":
            full = sum(map(_weight, parts[-1])) >= _MOST_IN_A_PART
            if full or len(parts) == 1:
                parts.append([])
        parts[-1].append(block)
    return [replace(report, blocks=tuple(part)) for part in parts]


def _weight(block: Block | None) -> int:
    return len(block.steps) if isinstance(block, Section) else len(getattr(block, "rows", "1"))


def _anchors(written: Sequence[Mapping[str, Any]]) -> Iterator[str]:
    for block in written:
        for item in block.get("steps", [block]):
            if item.get("anchor"):
                yield item["anchor"]


def _blocks(several: Sequence[Block]) -> Iterator[dict[str, Any]]:
    """A small sketch stands beside the narrow table that follows it."""
    beside = None
    for block, following in zip(several, (*several[1:], None), strict=False):
        if isinstance(block, blocks.Picture):
            block = replace(block, svg=for_paper(block.svg))
        narrow = isinstance(following, blocks.Table) and following.look == "narrow"
        if isinstance(block, blocks.Picture) and narrow and _weight(following) <= _LONGEST_BESIDE:
            svg, share = trimmed(block.svg)
            if share * block.width * _LEAST_SCALE <= _WIDEST_BESIDE:
                size = min(share * block.width, _WIDEST_BESIDE)
                beside = _data(replace(block, svg=svg, width=size))
                continue
        yield _data(block) | {"beside": beside}
        beside = None


def _data(value: Any) -> Any:
    match value:
        case str():
            return printable(value)
        case (Span(text, "", ""),):
            return printable(text)
        case Span(text, style, link):
            return [printable(text), style, link]
        case tuple() | list() | bytes():
            return [_data(item) for item in value]
        case dict():
            return {key: _data(item) for key, item in value.items()}
        case Section(title):
            steps = [
                _tabulation(item) if isinstance(item, Tabulation) else _step(item)
                for item in worked_steps(value, _ROOM)
            ]
            return {"type": "Section", "title": printable(title), "steps": steps}
        case blocks.Listing(title):
            steps = [_step(step) for step in listed_steps(value, _ROOM)]
            return {"type": "Section", "title": printable(title), "steps": steps}
        case blocks.Table(_, shares, rows, look):
            table = {"head": value.labels, "rows": [row.cells for row in rows]}
            return {"type": "Table", "shares": shares, "look": look, **_data(table)}
        case blocks.Formula(latex, note):
            own = [(markup(row), True) for row in lines([parse(latex)], _ROOM)]
            return {
                "type": "Formula",
                "lines": own,
                "note": _data(note),
                "indent": value.continues,
            }
        case blocks.Picture(svg):
            value = replace(value, svg=with_text_font(svg))
    return {"type": type(value).__name__, **_data(vars(value))} if is_dataclass(value) else value


def _tabulation(table: Tabulation) -> dict[str, Any]:
    rows = [
        [(_data(cell.before), [*map(markup, cell.formulas)], _data(cell.after)) for cell in row]
        for row in table.rows
    ]
    return {"rows": rows, "shares": table.shares}


def _step(step: WorkedStep) -> dict[str, Any]:
    layout = step.layout
    beside = _ROOM * (1 - layout.tab)
    split = len(layout.lines) - layout.below

    def written(rows: list[Row], room: float) -> list[tuple[str, bool]]:
        return [(markup(line), width(line) > _SURELY_FITS * room) for line in rows]

    return {
        **_data({name: getattr(step, name) for name in ("reference", "meaning", "asides")}),
        "outcome": _data(step.outcome) or "",
        "symbol": markup(step.symbol),
        "tab": layout.tab,
        "lines": written(layout.lines[:split], beside - width(step.symbol)),
        "below": written(layout.lines[split:], _ROOM),
        "remarks": written(layout.remarks, beside),
        "trail": layout.trail,
        "tabulated": step.tabulated,
        "model": step.model,
        "anchor": step.anchor,
    }
