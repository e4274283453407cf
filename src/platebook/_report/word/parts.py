"""What python-docx has no words for: borders, shading, fields, links, and repeatable bytes."""

import hashlib
import io
import zipfile
from collections.abc import Sequence
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, RGBColor

from platebook._report.model.blocks import COLOURS, Span, Text, printable

# Word insists on the schema's order of properties. These are the ones that may follow each.
_AFTER_SHADING = ("w:tabs", "w:spacing", "w:ind", "w:contextualSpacing", "w:jc", "w:outlineLvl")
EVERY_SIDE = ("top", "left", "bottom", "right", "insideH", "insideV")
CHARACTER_STYLES = {"quiet": "Quiet", "ok": "Met", "fails": "NotMet"}


def element(tag: str, content: str = "", **attributes: object) -> Any:
    listed = " ".join(f'w:{name}="{value}"' for name, value in attributes.items())
    return parse_xml(f"<{tag} {nsdecls('w', 'm')} {listed}>{content}</{tag}>")


def xml_of(owner: Any) -> Any:
    """The XML of a paragraph, run, table, cell or style. python-docx has no public name for it."""
    return owner._element


def describe(picture: Any, description: str) -> Any:
    """Take the space around a picture away, and return its properties."""
    picture._inline.attrib.update(dict.fromkeys(("distT", "distB", "distL", "distR"), "0"))
    picture._inline.docPr.set("descr", description)
    return picture._inline.docPr


def colour(name: str) -> RGBColor:
    return RGBColor.from_string(COLOURS[name])


def borders(name: str, points: float, *sides: str, space: int = 0) -> str:
    line = f'w:val="single" w:sz="{round(8 * points)}" w:space="{space}" w:color="{COLOURS[name]}"'
    return "".join(f"<w:{side} {line}/>" for side in sides)


def shading(name: str) -> Any:
    return element("w:shd", val="clear", color="auto", fill=COLOURS[name])


def decorate(owner: Any, border: str = "", ground: str = "") -> None:
    """Give a paragraph or its style a border and a background."""
    properties = xml_of(owner).get_or_add_pPr()
    if border:
        properties.insert_element_before(element("w:pBdr", border), *_AFTER_SHADING)
    if ground:
        properties.insert_element_before(shading(ground), *_AFTER_SHADING)


def restyle(paragraph: Any, style_id: str) -> Any:
    # python-docx would search all styles for the name, each time.
    xml_of(paragraph).style = style_id
    return paragraph


def add_text(paragraph: Any, text: Text) -> None:
    for span in text:
        run = _add_span(paragraph, span)
        if span.style == "page":
            add_field(paragraph, f"PAGEREF {_bookmark_name(span.link)} \\h", "?")
        elif span.link:
            run.font.color.rgb = colour("link")
            link = element("w:hyperlink", anchor=_bookmark_name(span.link))
            xml_of(paragraph).append(link)
            link.append(xml_of(run))


def add_bookmark(paragraph: Any, anchor: str, number: int) -> None:
    xml_of(paragraph).append(element("w:bookmarkStart", id=number, name=_bookmark_name(anchor)))
    xml_of(paragraph).append(element("w:bookmarkEnd", id=number))


def add_field(paragraph: Any, code: str, until_updated: str = "1") -> None:
    run = f"<w:r><w:t>{until_updated}</w:t></w:r>"
    xml_of(paragraph).append(element("w:fldSimple", run, instr=code))


def lay_out(table: Any, widths: Sequence[float], border: str = "") -> list[Any]:
    """Fix the columns, in mm, and keep each row on one page. Returns the cells by row."""
    table.autofit = False
    if border:
        xml_of(table).tblPr.insert_element_before(element("w:tblBorders", border), "w:tblLayout")
    margins = '<w:left w:w="50" w:type="dxa"/><w:right w:w="50" w:type="dxa"/>'
    xml_of(table).tblPr.insert_element_before(element("w:tblCellMar", margins), "w:tblLook")
    for column, width in zip(table.columns, widths, strict=True):
        column.width = Mm(width)
    cells = []
    for row in table.rows:
        row._tr.get_or_add_trPr().append(element("w:cantSplit"))
        cells.append(row.cells)
        for cell, width in zip(cells[-1], widths, strict=True):
            cell.width = Mm(width)
    return cells


def as_bytes(document: Any) -> bytes:
    """Packed again without the time of day and the operating system, which a zip file records."""
    document.save(first := io.BytesIO())
    packed = io.BytesIO()
    with zipfile.ZipFile(first) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _add_span(paragraph: Any, span: Span) -> Any:
    run = paragraph.add_run(printable(span.text))
    if span.style in CHARACTER_STYLES:
        xml_of(run).style = CHARACTER_STYLES[span.style]
    elif span.style not in ("", "page"):
        setattr(run.font, "subscript" if span.style == "sub" else span.style, True)
    return run


def _bookmark_name(anchor: str) -> str:
    """Word takes 40 characters, and cannot tell the anchors of c and C apart."""
    return f"pb_{hashlib.sha256(anchor.encode()).hexdigest()[:16]}"
