"""The equation register, with a page for each standard."""

from itertools import groupby

from platebook._register import equations
from platebook._report.html.listed import listed_html
from platebook._report.html.summary import block_html
from platebook._report.model import blocks
from platebook._report.model.options import read_options
from platebook._report.register.document import register_report


def pages():
    by_standard = groupby(equations(), lambda equation: equation.clause.standard)
    return {standard.key: _page(standard, list(own)) for standard, own in by_standard}


def _page(standard, own):
    parts = [f"# Equations of {standard.name}"]
    for block in register_report(own, read_options(), lambda equation: ()).blocks:
        match block:
            case blocks.Title(_, edition):
                parts.append(edition)
            case blocks.Heading(text) if text != "Contents":
                parts.append(f"## {text}")
            case blocks.Listing():
                parts += [f"### {block.title}", *map(_equation, block.equations)]
            case blocks.Paragraph() | blocks.Table() | blocks.Bullets():
                parts.append(_raw(block_html(block)))
    return "\n\n".join(parts)


def _equation(listed):
    """The search cuts "7.13" into two words, but it finds an entry of the index as a whole."""
    numbers = (number for number in listed.equation.numbers if not number.startswith("s"))
    entries = "".join(f"```{{index}} ! {number}\n```\n\n" for number in dict.fromkeys(numbers))
    return entries + _raw(listed_html(listed))


def _raw(html):
    """The container takes the anchor of an entry of the index, which raw HTML would lose."""
    return f":::{{container}} pb\n```{{raw}} html\n{html}\n```\n:::"
