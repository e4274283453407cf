"""The author's own text, pictures and formulas in a report, marked as not verified."""

import base64
import io
import re
from collections.abc import Iterator

from platebook._report.maths.tree import parse
from platebook._report.model.blocks import (
    Block,
    Bullets,
    Formula,
    Paragraph,
    Picture,
    Span,
    plain,
    printable,
)
from platebook._report.model.options import Options

HEADING = "The author's own work"
NOT_VERIFIED = (
    "The author added this part. Platebook has not verified it, and has not checked that the "
    "inputs follow from it."
)
END = "End of the author's own work."
_WIDEST, _TALLEST, _PER_PIXEL = 150.0, 120.0, 0.15  # mm
# handcalcs puts a comment at the end of a line, and a text on a line of its own.
_COMMENT = re.compile(r"\\;\\textrm\{\((.*)\)\}|^& \\textrm\{(.*)\}(?=\\\\$|\\end|$)", re.MULTILINE)
_SPELLING = {
    r"\$|\\displaystyle|\\(begin|end)\{align\w*\*?\}": "",
    r"\\(mathrm|textrm)\b": r"\\text",
    r"\{\}\^\\circ": r"\\text{°}",
    r"\\lt\b": "<",
    r"\\gt\b": ">",
    r"\\rightarrow": r"\\;\\rightarrow\\;",
    r"(?<!\\)\\ ": r"\\,",
}


def own_work(options: Options) -> list[Block]:
    """Without its heading. Remarks that are one text stand under the verdict instead."""
    if isinstance(options.remarks, str) or not options.remarks:
        return []
    blocks: list[Block] = [Bullets((NOT_VERIFIED,), "invalid")]
    for kind, content in options.remarks:
        if kind == "picture":
            blocks.append(_picture(content))
        elif kind == "maths":
            blocks += _formulas(content)
        else:
            is_heading = kind == "heading"
            blocks.append(Paragraph((Span(content, "bold" if is_heading else ""),), is_heading))
    return [*blocks, Paragraph((Span(END, "quiet"),))]


def _picture(png: str) -> Picture:
    from PIL import Image  # imaging is slow to load

    across, down = Image.open(io.BytesIO(base64.b64decode(png))).size
    width = min(_WIDEST, _TALLEST * across / down, _PER_PIXEL * across)
    size = f'width="{across}" height="{down}"'
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {across} {down}" role="img" '
        f'style="max-width:{width:.0f}mm"><image {size} href="data:image/png;base64,{png}"/></svg>'
    )
    return Picture(svg, "The author's picture", round(max(width, 1), 1))


def _formulas(latex: str) -> Iterator[Block]:
    texts: list[str] = []

    def set_aside(found: re.Match[str]) -> str:
        texts.append((found[1] or found[2] or "").strip())
        return f"\0{len(texts) - 1}\0"

    body = _COMMENT.sub(set_aside, printable(latex))
    # Parameters stand side by side, each after a line break and an ampersand.
    for row in re.split(r"\\\\|\n +&(?!=)", body):
        words = " ".join(texts[int(at)] for at in re.findall(r"\0(\d+)\0", row))
        maths = re.sub(r"\0\d+\0|&", "", row)
        for theirs, ours in _SPELLING.items():
            maths = re.sub(theirs, ours, maths)
        if maths := " ".join(re.sub(r"(\\;|\s)+$", "", maths).split()):
            yield _formula(maths, words)
        elif words:
            yield Paragraph(plain(words), leads=True)


def _formula(latex: str, words: str) -> Block:
    try:
        if parse(latex):
            return Formula(latex, (Span(words, "quiet"),) if words else ())
    except Exception:  # the parser has errors of many kinds
        pass
    return Paragraph(plain(f"{latex} {words}".strip()))
