"""Sketches, logos and the author's pictures as PNG, which every format can hold."""

import io
import os
import re
from pathlib import Path
from xml.etree import ElementTree

import typst
from PIL import Image, ImageOps

from platebook._core.errors import InputError
from platebook._report.fonts import TEXT_FONTS, Fonts, all_fonts, packaged_fonts

LOGO_BOX = (34.0, 14.0)  # mm
LOGO_PIXELS = (800, 330)
# The text font is narrower than a screen's, so a sketch has room for larger letters on paper.
_ENLARGED, _SIDE = 1.28, 18
_LETTER = 6.3  # the width of those letters
_SVG_PAGE = b"""#set page(width: auto, height: auto, margin: 0pt, fill: none)
#image(bytes(sys.inputs.svg), format: "svg", width: 6in)"""


def with_text_font(svg: str) -> str:
    """A generic family would be looked up among the computer's own fonts."""
    return re.sub(r"\bsans-serif\b", TEXT_FONTS[0], svg)


def for_paper(svg: str) -> str:
    """A sketch with larger labels, and room for them at its sides."""
    if not (box := re.search(r'class="pb-sketch" role="img" viewBox="(0 0 (\d+))', svg)):
        return svg
    svg = svg.replace(box[1], f"{-_SIDE} 0 {int(box[2]) + 2 * _SIDE}", 1)
    return re.sub(r'(?<=font-size=")[\d.]+', lambda size: f"{float(size[0]) * _ENLARGED:g}", svg)


def trimmed(svg: str) -> tuple[str, float]:
    """A sketch without the empty room at its sides, and the share of its width that is left."""
    root = ElementTree.fromstring(svg)
    start, _, width, height = map(float, root.attrib["viewBox"].split())
    xs: list[float] = []
    for shape in root:
        x = float(shape.get("x", "nan"))
        if shape.tag.endswith("text"):
            length = _LETTER * len("".join(shape.itertext()))
            x -= length * {"middle": 0.5, "end": 1}.get(shape.get("text-anchor", ""), 0)
            xs += [x, x + length]
        elif shape.tag.endswith("rect"):
            xs += [x, x + float(shape.attrib["width"])]
        xs += [float(point.split(",")[0]) for point in shape.get("points", "").split()]
    left, right = max(min(xs, default=0) - 4, start), min(max(xs, default=1e9) + 4, start + width)
    box = f'viewBox="{left:.0f} 0 {right - left:.0f} {height:g}"'
    return re.sub(r'viewBox="[^"]+"', box, svg, count=1), (right - left) / width


def svg_as_png(svg: str, fonts: Fonts | None = None) -> bytes:
    inputs, found = {"svg": with_text_font(svg)}, (fonts or packaged_fonts()).found
    return typst.compile(_SVG_PAGE, font_paths=found, sys_inputs=inputs, format="png", ppi=300)


def fitted(png: bytes, box: tuple[float, float]) -> tuple[float, float]:
    """The largest width and height, in proportion, that the box holds."""
    width, height = Image.open(io.BytesIO(png)).size
    scale = min(box[0] / width, box[1] / height)
    return width * scale, height * scale


def read_picture(source: object, option: str, pixels: tuple[int, int]) -> bytes:
    """From a file or its bytes, as a PNG of at most these ``pixels``."""
    if not isinstance(source, bytes | str | os.PathLike):
        raise InputError(option, f"a {type(source).__name__} is neither a file name nor bytes.")
    name = "the data" if isinstance(source, bytes) else repr(os.fspath(source))
    try:
        content = source if isinstance(source, bytes) else Path(source).read_bytes()
    except OSError as error:
        raise InputError(option, f"{name} cannot be read: {error.strerror}.") from None
    try:
        if content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
            # A logo's lettering is in the firm's own font.
            content = svg_as_png(content.decode("utf-8-sig"), all_fonts())
        picture = ImageOps.exif_transpose(Image.open(io.BytesIO(content))).convert("RGBA")
    except (OSError, ValueError, typst.TypstError, Image.DecompressionBombError):
        raise InputError(option, f"{name} is not a PNG, JPEG or SVG picture.") from None
    picture.thumbnail(pixels)
    picture.save(png := io.BytesIO(), "PNG", icc_profile=None)
    return png.getvalue()
