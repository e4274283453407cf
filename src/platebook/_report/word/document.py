"""A report as a Word document, with equations that Word can edit."""

from itertools import groupby
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.shared import Mm, Pt

from platebook._core.parallel import progress_bar
from platebook._report.maths.tree import WIDE_SPACE, Row, parse
from platebook._report.maths.wrapping import lines, width
from platebook._report.model import blocks
from platebook._report.model.blocks import (
    MARGIN_COLUMN,
    Bar,
    Block,
    Report,
    Span,
    Text,
    page_of,
    plain,
)
from platebook._report.model.lines import TABS, WorkedStep, listed_steps, worked_steps
from platebook._report.model.tabulation import Tabulation
from platebook._report.pictures import for_paper, svg_as_png
from platebook._report.word import omml, parts
from platebook._report.word.sheet import (
    PARAGRAPHS,
    add_picture,
    empty_sheet,
    text_width,
    update_fields_on_opening,
)

# The width of a formula's line on A4, in em as wrapping.py estimates them. It allows for
# LibreOffice, which sets every formula in 12 points.
_ROOM = 35
_TALLEST_PICTURE = 210.0  # mm
_BAR_MARKS = 50
_LETTERS = 100  # of a meaning, in a whole line


def write(report: Report) -> bytes:
    writer = _Writer(report)
    with progress_bar(len(report.blocks), "parts", report.progress, "Typesetting") as bar:
        for block in report.blocks:
            writer.block(block)
            bar.update()
    if writer.bookmarks:
        update_fields_on_opening(writer.document)
    return parts.as_bytes(writer.document)


class _Writer:
    def __init__(self, report: Report) -> None:
        self.document = empty_sheet(report)
        self._width = text_width(report.paper)
        self.bookmarks = 0
        # Inserting before this is quicker than appending, which searches the whole body.
        self._end = parts.restyle(self.document.add_paragraph(), "Gap")

    def block(self, block: Block) -> None:
        match block:
            case blocks.Title(text, source, anchor, place):
                paragraph = self._paragraph(
                    "Title" if place == "cover" else "Heading1", plain(text)
                )
                paragraph.paragraph_format.page_break_before = place in ("new page", "member")
                self._mark(paragraph, anchor)
                if source:
                    self._paragraph("Normal", (Span(source, "quiet"),))
            case blocks.Heading(text, anchor):
                self._mark(self._paragraph("Heading2", plain(text)), anchor)
            case blocks.Contents(entries):
                for entry in entries:
                    self._contents_entry(entry)
            case blocks.Paragraph(spans, leads):
                layout = self._paragraph("Normal", spans).paragraph_format
                layout.keep_together, layout.keep_with_next = False, leads
            case blocks.Verdict():
                self._verdict(block)
            case blocks.Bullets(_, status):
                for item in block.texts:
                    paragraph = self._paragraph("ListBullet", item)
                    parts.decorate(paragraph, ground=status and f"{status}-ground")
            case blocks.Bars(caption, bars, note):
                if caption:
                    label = self._paragraph("Cell", (Span(caption, "bold"),))
                    label.paragraph_format.keep_with_next = True
                self._bars(bars)
                if note:
                    self._paragraph("Cell", (Span(note, "quiet"),))
            case blocks.Table():
                self._table(block)
            case blocks.Picture(svg, description, printed_width):
                box = printed_width, _TALLEST_PICTURE
                add_picture(self._paragraph("Cell"), svg_as_png(for_paper(svg)), box, description)
            case blocks.Formula(latex, note):
                for line in lines([parse(latex)], _ROOM):
                    last = self._formula(line)
                    last.paragraph_format.left_indent = Mm(10 if block.continues else 4)
                last = self._paragraph("Condition", note) if note else last
                last.paragraph_format.keep_with_next = False
            case blocks.Section(title):
                self._paragraph("Heading3", plain(title))
                for worked in worked_steps(block, _ROOM, beside=False):
                    if isinstance(worked, Tabulation):
                        self._tabulation(worked)
                    else:
                        self._step(worked)
            case blocks.Listing(title):
                self._paragraph("Heading3", plain(title))
                for step in listed_steps(block, _ROOM):
                    self._step(step)

    def _paragraph(self, style_id: str, text: Text = ()) -> Any:
        paragraph = parts.restyle(self._end.insert_paragraph_before(), style_id)
        parts.add_text(paragraph, text)
        return paragraph

    def _grid(self, rows: list[list[Text]], widths: list[float], border: str = "") -> list[Any]:
        table = self.document.add_table(len(rows), len(widths))
        parts.xml_of(self._end).addprevious(parts.xml_of(table))
        cells = parts.lay_out(table, widths, border)
        for texts, row in zip(rows, cells, strict=True):
            for text, cell in zip(texts, row, strict=True):
                parts.add_text(parts.restyle(cell.paragraphs[0], "Cell"), text)
        self._paragraph("Gap")  # tables that touch would become one
        return cells

    def _mark(self, paragraph: Any, anchor: str) -> None:
        if anchor:
            self.bookmarks += 1
            parts.add_bookmark(paragraph, anchor, self.bookmarks)

    def _contents_entry(self, entry: blocks.Title | blocks.Heading) -> None:
        text = Span(entry.text, link=entry.anchor), page_of(entry.anchor, "\t")
        layout = self._paragraph("Contents", text).paragraph_format
        layout.left_indent = Mm(0 if isinstance(entry, blocks.Title) else 6)
        layout.tab_stops.add_tab_stop(Mm(self._width), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)

    def _verdict(self, verdict: blocks.Verdict) -> None:
        words = Span(verdict.amount, "bold"), Span(f"\n{verdict.detail}")
        first = 6.0 + 4 * len(verdict.word)
        border = parts.borders(verdict.status, 4, "left")
        [cells] = self._grid([[plain(verdict.word), words]], [first, self._width - first], border)
        for cell in cells:
            properties = parts.xml_of(cell).get_or_add_tcPr()
            properties.append(parts.shading(f"{verdict.status}-ground"))
            properties.append(parts.element("w:vAlign", val="center"))
            layout = cell.paragraphs[0].paragraph_format
            layout.space_before = layout.space_after = Pt(4)
        cells[0].paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
        font = cells[0].paragraphs[0].runs[0].font
        font.size, font.bold, font.color.rgb = Pt(16), True, parts.colour(verdict.status)

    def _bars(self, bars: tuple[Bar, ...]) -> None:
        def said(bar: Bar, text: Text) -> Text:
            bold = (Span(span.text, span.style or "bold") for span in text)
            return tuple(bold) if bar.governs else text

        rows = [
            [
                (Span(bar.reference, "quiet"),),
                said(bar, bar.title),
                (),
                said(bar, plain(bar.utilisation)),
                (page_of(bar.link, "p. "),) if bar.link else (),
            ]
            for bar in bars
        ]
        widths = [MARGIN_COLUMN, self._width - MARGIN_COLUMN - 63, 37.0, 13.0, 13.0]
        for bar, (*_, drawn, number, _) in zip(bars, self._grid(rows, widths), strict=True):
            _draw(drawn.paragraphs[0], bar)
            number.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.RIGHT

    def _table(self, table: blocks.Table) -> None:
        rows = [table.labels, *(list(row.cells) for row in table.rows)]
        widths = [share * self._width for share in table.shares]
        border = parts.borders("rule", 0.5, "bottom", "insideH")
        if table.look == "form":
            border = parts.borders("ink", 0.5, *parts.EVERY_SIDE)
        cells = self._grid(rows, widths, border)
        for row in cells[1:] if table.look == "form" else ():
            row[0].paragraphs[0].paragraph_format.space_after = Pt(16)
        parts.xml_of(cells[0][0]).getparent().trPr.append(parts.element("w:tblHeader"))
        for cell in cells[0]:
            cell.paragraphs[0].paragraph_format.keep_with_next = True

    def _tabulation(self, table: Tabulation) -> None:
        widths = [MARGIN_COLUMN, *(share * (self._width - MARGIN_COLUMN) for share in table.shares)]
        border = parts.borders("rule", 0.5, "top", "bottom", "insideH", "insideV")
        grid = self._grid([[cell.before for cell in row] for row in table.rows], widths, border)
        for row, boxes in zip(table.rows, grid, strict=True):
            for cell, box in zip(row, boxes, strict=True):
                paragraph = box.paragraphs[0]
                paragraph.paragraph_format.keep_with_next = row is not table.rows[-1]
                for number, formula in enumerate(cell.formulas):
                    paragraph.add_run("\n" if number else "\N{ZERO WIDTH SPACE}")
                    inline = omml.runs(formula, PARAGRAPHS["Formula"].size)
                    parts.xml_of(paragraph).append(parts.element("m:oMath", inline))
                parts.add_text(paragraph, cell.after)

    def _step(self, step: WorkedStep) -> None:
        last = self._paragraph("Step", (Span(step.reference, "quiet"), Span("\t"), *step.meaning))
        self._mark(last, step.anchor)
        layout, letters = step.layout, sum(len(span.text) for span in step.meaning)
        first, *others = layout.lines
        first, remarks = step.symbol + first, layout.remarks
        if step.tabulated and layout.trail:
            first, remarks = first + (WIDE_SPACE,) * 3 + remarks[0], remarks[1:]
        beside = (
            t for t in TABS[:2] if letters <= t * _LETTERS and width(first) <= (1 - t) * _ROOM
        )
        if not others and (tab := next(beside, 0)):
            for stop in (0, tab * (self._width - MARGIN_COLUMN)):
                last.paragraph_format.tab_stops.add_tab_stop(Mm(MARGIN_COLUMN + stop))
            last.add_run("\t")
            inline = omml.runs(first, PARAGRAPHS["Formula"].size)
            parts.xml_of(last).append(parts.element("m:oMath", inline))
        else:
            last = self._formula(first)
        indent = Mm(MARGIN_COLUMN) + Pt(width(step.symbol) * PARAGRAPHS["Formula"].size)
        for line in others:
            last = self._formula(line)
            last.paragraph_format.left_indent = indent
        if step.outcome:
            last = self._paragraph("Formula", step.outcome)
            last.paragraph_format.left_indent = indent
        for line in remarks:
            last = self._formula(line, "Condition")
        for aside in step.asides:
            last = self._paragraph("Aside", aside.text)
            parts.decorate(last, parts.borders(aside.colour, 1.5, "left", space=4))
        last.paragraph_format.keep_with_next = False

    def _formula(self, line: Row, style_id: str = "Formula") -> Any:
        paragraph, size = self._paragraph(style_id), PARAGRAPHS[style_id].size
        parts.xml_of(paragraph).append(parts.element("m:oMathPara", omml.equation(line, size)))
        return paragraph


def _draw(paragraph: Any, bar: Bar) -> None:
    """A row of shaded spaces, with a dark one where the utilisation is 1."""
    filled, one = round(bar.share * _BAR_MARKS), round(_BAR_MARKS / blocks.FULL_BAR)
    grounds = [f"{bar.tone}-bar"] * filled + ["band"] * (_BAR_MARKS - filled)
    for ground, marks in groupby([*grounds[:one], "ink", *grounds[one:]]):
        run = paragraph.add_run("\N{NO-BREAK SPACE}" * len(list(marks)))
        run.font.size = Pt(6.5)
        parts.xml_of(run).rPr.append(parts.shading(ground))
