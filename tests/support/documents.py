"""Reads saved reports. It shares no code with their typesetting."""

import html
import io
import math
import re
import xml.etree.ElementTree as ET
import zipfile

import numpy as np
from PIL import Image
from pypdf import PdfReader

from platebook._core.formula import FUNCTIONS
from platebook._report.pdf import document

from support.reader import unit_size

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_NAMES = {name: getattr(math, name) for name in FUNCTIONS if hasattr(math, name)}
_NAMES |= {"pi": math.pi, "inf": math.inf}
_NAMES |= {"min": min, "max": max, "abs": abs, "ln": math.log, "arctan": math.atan}
_SIGNS = str.maketrans({"−": "-", "⋅": "*", "×": "*", ";": ",", "π": "pi", "∞": "inf"})


def squeezed(text):
    """Without white space, which a PDF does not record faithfully."""
    return re.sub(r"[\s\u200b]", "", text)


def text_of(path):
    """All the words of a report in any format, squeezed."""
    if path.suffix == ".pdf":
        return squeezed("".join(pdf_pages(path)))
    if path.suffix == ".docx":
        parts = ("header1", "document", "footer1")
        return squeezed("".join(word_text(path, f"word/{part}.xml") for part in parts))
    body = path.read_text(encoding="utf-8").split("</head>")[1]
    return squeezed(html.unescape(re.sub("<[^>]*>", "", body)))


def pdf_pages(path):
    return [page.extract_text() for page in PdfReader(path).pages]


def is_scaled_down(content):
    """Whether a PDF without pictures draws anything smaller than its font says."""
    drawn = b"".join(
        page.get_contents().get_data() for page in PdfReader(io.BytesIO(content)).pages
    )
    return bool(re.search(rb"\b0\.\d+ 0 0 -?0\.\d+ \S+ \S+ cm", drawn))


def word_part(source, name="word/document.xml"):
    with zipfile.ZipFile(source) as archive:
        return ET.fromstring(archive.read(name))


def word_text(source, name="word/document.xml"):
    breaks = {f"{W}br": "\n", f"{W}p": "\n", f"{W}tab": "\t"}
    texts = (f"{W}t", f"{M}t")
    nodes = word_part(source, name).iter()
    return "".join(
        node.text or "" if node.tag in texts else breaks.get(node.tag, "") for node in nodes
    )


def pages_with_ink_in_the_margin(report):
    """The sheet leaves 12 mm on the right. Half a millimetre is allowed for its rules."""
    pictures = document.compiler(report).compile(format="png", ppi=50.8)  # 2 pixels a mm
    pictures = pictures if isinstance(pictures, list) else [pictures]
    margins = (np.asarray(Image.open(io.BytesIO(png)).convert("L"))[:, -22:] for png in pictures)
    return [number for number, margin in enumerate(margins, 1) if margin.min() < 250]


def formula_in_word(lines):
    """From the XML of each line."""
    return ET.fromstring(f'<p xmlns:m="{M[1:-1]}" xmlns:w="{W[1:-1]}">{"".join(lines)}</p>')


def values_in_word(lines):
    """Each side of an equation that holds only numbers, in N and mm. `lines` are its m:oMath."""
    text = re.sub("[\u200b\u2002]", "", "".join(map(_python, lines))).translate(_SIGNS)
    # A number and its unit are one quantity, also after a slash.
    unit = r"[A-Za-z°·]+(?:/(?:mm|m|in|ft|k?N|kip)\b)?"
    quantity = rf"([\d.]+(?:\*10\*\*\(-?\d+\))?\u2009{unit}(?:\*\*\(-?\d\))?)"
    text = re.sub(quantity, r"(\1)", text)
    text = re.sub(rf"\u2009({unit})", _as_factors, text)
    text = re.sub(r"(?<![\d.])[^\W\d]+", lambda word: word[0] if word[0] in _NAMES else "@", text)
    return [eval(side, dict(_NAMES)) for side in text.split("=")[1:] if "@" not in side]


def _as_factors(unit):
    return "*" + re.sub("[^·/]+", lambda name: repr(unit_size(name[0])), unit[1]).replace("·", "*")


def _python(node):
    """An equation as Python, with @ for each symbol."""

    def part(name):
        return _python(node.find(f"{M}{name}"))

    match node.tag.removeprefix(M):
        case "t":
            return node.text
        case "f":
            return f"(({part('num')})/({part('den')}))"
        case "rad":
            return f"sqrt({part('e')})"
        case "sSup":
            return f"{part('e')}**({part('sup')})"
        case "sSub" | "sSubSup" | "bar":
            return "@"
        case "d":
            opening, closing = (node.find(f"*/{M}{n}Chr").get(f"{M}val") for n in ("beg", "end"))
            opening = {"|": "abs(", "[": "("}.get(opening, opening)
            return opening + part("e") + (")" if closing else "")
    return "".join(map(_python, node))
