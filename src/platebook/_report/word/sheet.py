"""An empty calculation sheet in Word: paper, styles, title block and footer."""

import io
from dataclasses import dataclass
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.shared import Mm, Pt

from platebook._report.model.blocks import LEFT_MARGIN, MARGIN_COLUMN, RIGHT_MARGIN, Report, plain
from platebook._report.model.options import PAPERS
from platebook._report.pictures import LOGO_BOX, fitted
from platebook._report.word import parts

_FONT = "Arial"
# Parts of python-docx's template that would no longer agree with the document.
_LEFTOVERS = ("thumbnail", "extended-properties", "stylesWithEffects", "customXml")
# Pictures need ids of their own across header and body, and those of the body count from 1.
_LOGO_ID = "100000"


@dataclass(frozen=True)
class _Style:
    """Sizes in points, indents in mm."""

    size: float
    before: float = 0
    after: float = 0
    colour: str = "ink"
    bold: bool = False
    left: float = 0
    hanging: float = 0
    with_next: bool = False
    border: str = ""
    ground: str = ""


PARAGRAPHS = {
    "Normal": _Style(9, after=4),
    "Title": _Style(24, 60, 8, bold=True),
    "Contents": _Style(9, 1, 1),
    "Heading 1": _Style(14, 10, after=2, bold=True, with_next=True),
    "Heading 2": _Style(
        11, 9, 3, bold=True, with_next=True, border=parts.borders("rule", 0.5, "bottom", space=1)
    ),
    "Heading 3": _Style(9.5, 8, 2, bold=True, with_next=True, ground="band"),
    "List Bullet": _Style(9, after=2),
    "Footer": _Style(7, colour="quiet"),
    "Cell": _Style(9, 1, 1),
    "Label": _Style(6.5, 1, colour="quiet"),
    "Step": _Style(9, 4, 1, left=MARGIN_COLUMN, hanging=MARGIN_COLUMN, with_next=True),
    "Condition": _Style(9, 1, 1, left=MARGIN_COLUMN, with_next=True),
    "Formula": _Style(9.5, 1, 2, left=MARGIN_COLUMN, with_next=True),
    "Aside": _Style(9, 2, 2, left=MARGIN_COLUMN + 2, with_next=True),
    "Gap": _Style(2),
}


def text_width(paper: str) -> float:
    return PAPERS[paper][0] - LEFT_MARGIN - RIGHT_MARGIN


def empty_sheet(report: Report) -> Any:
    document = docx.Document()
    _describe(document, report)
    _define_styles(document.styles)
    section = document.sections[0]
    section.page_width, section.page_height = map(Mm, PAPERS[report.paper])
    section.left_margin, section.right_margin = Mm(LEFT_MARGIN), Mm(RIGHT_MARGIN)
    section.top_margin, section.bottom_margin = Mm(30), Mm(17)
    section.header_distance, section.footer_distance = Mm(12), Mm(9)
    _title_block(section.header, report)
    section.footer.paragraphs[0].add_run(report.footer)
    return document


def _describe(document: Any, report: Report) -> None:
    """Replace what python-docx's template says of itself."""
    properties = document.core_properties
    del parts.xml_of(properties)[:]
    properties.title, properties.author = report.title[:255], report.title_block["By"]
    for relations in (document.part.package.rels, document.part.rels):
        for key in [key for key, link in relations.items() if link.reltype.endswith(_LEFTOVERS)]:
            del relations[key]
    for setting in document.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")


def update_fields_on_opening(document: Any) -> None:
    """Only the program that sets the pages can know their numbers."""
    compatibility = document.settings.element.find(qn("w:compat"))
    compatibility.addprevious(parts.element("w:updateFields", val="true"))


def _define_styles(styles: Any) -> None:
    for name, look in PARAGRAPHS.items():
        if name not in styles:
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
        style = styles[name]
        style.element.get_or_add_rPr().clear()  # the template's theme fonts would win over ours
        style.element.get_or_add_pPr().remove_all("w:pBdr")
        font, layout = style.font, style.paragraph_format
        font.name, font.size, font.bold = _FONT, Pt(look.size), look.bold
        font.color.rgb = parts.colour(look.colour)
        layout.space_before, layout.space_after = Pt(look.before), Pt(look.after)
        layout.line_spacing, layout.keep_with_next, layout.keep_together = 1, look.with_next, True
        if look.left:
            layout.left_indent, layout.first_line_indent = Mm(look.left), Mm(-look.hanging)
        parts.decorate(style, look.border, look.ground)
    for colour, name in parts.CHARACTER_STYLES.items():
        font = styles.add_style(name, WD_STYLE_TYPE.CHARACTER).font
        font.color.rgb, font.bold = parts.colour(colour), colour != "quiet" or None


def _title_block(header: Any, report: Report) -> None:
    widths = [LOGO_BOX[0] + 4] * bool(report.logo) + [0.0, 26.0, 26.0, 22.0]
    widths[-4] = text_width(report.paper) - sum(widths)
    table = header.add_table(2, len(widths), Mm(sum(widths)))
    upper, lower = parts.lay_out(table, widths, parts.borders("ink", 0.5, *parts.EVERY_SIDE))
    cells = dict(zip(("Project", "By", "Date", "Revision"), upper[-4:], strict=True))
    cells |= {"Item": lower[-4], "Checked": lower[-3].merge(lower[-2]), "Page": lower[-1]}
    for label, cell in cells.items():
        parts.restyle(cell.paragraphs[0], "Label").add_run(label)
        value = parts.restyle(cell.add_paragraph(), "Cell")
        if label == "Page":
            parts.add_field(value, "PAGE")
            value.add_run(" of ")
            parts.add_field(value, "NUMPAGES")
        else:
            parts.add_text(value, plain(report.title_block[label]))
    if report.logo:
        cell = upper[0].merge(lower[0])
        cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
        add_picture(cell.paragraphs[0], report.logo, LOGO_BOX, "Logo").set("id", _LOGO_ID)
    # A header must end in a paragraph, which here keeps the text away from the block.
    parts.xml_of(table).addnext(parts.xml_of(parts.restyle(header.paragraphs[0], "Label")))


def add_picture(paragraph: Any, png: bytes, box: tuple[float, float], description: str) -> Any:
    """Returns the picture's properties."""
    parts.restyle(paragraph, "Cell").alignment = WD_ALIGN_PARAGRAPH.CENTER
    picture = paragraph.add_run().add_picture(io.BytesIO(png), *map(Mm, fitted(png, box)))
    return parts.describe(picture, description)
