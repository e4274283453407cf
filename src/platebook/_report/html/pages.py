"""Whole HTML pages: a report, and the view of a calculation in a notebook."""

import base64
from html import escape

from platebook._core.calculation import Calculation
from platebook._drawing.figures import sketch_svg
from platebook._report.html import summary
from platebook._report.html.derivation import derivation_html, section_html
from platebook._report.html.listed import listed_html
from platebook._report.html.mathml import mathml
from platebook._report.html.style import style_html
from platebook._report.html.summary import text_html
from platebook._report.model import contents, parts
from platebook._report.model.batch import batch_of
from platebook._report.model.blocks import (
    LEFT_MARGIN,
    RIGHT_MARGIN,
    Block,
    Formula,
    Listing,
    Report,
    Section,
)
from platebook._report.model.listing import case_list
from platebook._report.text import verdict_line

_MOST_LISTED_IN_NOTEBOOK = 10
_PAGE_NUMBER = '"Page " counter(page) " of " counter(pages)'


def write(report: Report) -> bytes:
    # A browser repeats the head and foot of a table on every page that it prints.
    sheet = (
        f'<table class="pb-sheet" role="presentation"><thead><tr><td>{_title_block(report)}'
        f"</td></tr></thead><tbody><tr><td>{''.join(map(_block, report.blocks))}</td></tr></tbody>"
        f"<tfoot><tr><td><footer>{report.footer}</footer></td></tr></tfoot></table>"
    )
    page = (
        f"@page{{size:{report.paper};margin:12mm {RIGHT_MARGIN}mm 14mm {LEFT_MARGIN}mm;"
        f"@bottom-right{{content:{_PAGE_NUMBER};font:9pt system-ui,sans-serif}}}}"
    )
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<link rel="icon" href="data:,"><title>{text_html(report.title)}</title>'
        f"<style>{page}</style>{style_html()}</head>\n"
        f'<body class="pb pb-page">{sheet}</body></html>\n'
    ).encode()


def notebook_view(calc: Calculation) -> str:
    body = _worst_cases(calc) if calc.shape else _folded(calc)
    return f'{style_html()}<div class="pb pb-output">{body}</div>'


def _block(block: Block) -> str:
    if isinstance(block, Section):
        steps = section_html(block)
    elif isinstance(block, Listing):
        steps = "".join(map(listed_html, block.equations))
    elif isinstance(block, Formula):
        indent = ' style="margin-left:2em"' * block.continues
        note = f"<span>&emsp;{summary.spans_html(block.note)}</span>"
        return f'<div class="pb-line"{indent}><div>{mathml(block.latex)}{note}</div></div>'
    else:
        return summary.block_html(block)
    return f"<details open><summary>{text_html(block.title)}</summary>{steps}</details>"


def _title_block(report: Report) -> str:
    cells = "".join(
        f'<div style="grid-area:{label.lower()}"><small>{label}</small>{text_html(text)}</div>'
        for label, text in report.title_block.items()
    )
    if report.logo:
        data = base64.b64encode(report.logo).decode()
        cells += f'<div class="pb-logo"><img alt="Logo" src="data:image/png;base64,{data}"></div>'
    return f'<header class="pb-title-block">{cells}</header>'


def _worst_cases(calc: Calculation) -> str:
    batch = batch_of(calc)
    lines = map(batch.line, batch.worst(_MOST_LISTED_IN_NOTEBOOK))
    return (
        f"<p><b>{escape(verdict_line(calc))}.</b> The highest come first; "
        "<code>calc.case(i)</code> gives the derivation of one.</p>"
        + summary.blocks_html(case_list(lines))
    )


def _folded(calc: Calculation) -> str:
    given = {
        "Inputs": summary.inputs_html(calc, "SI"),
        "Assumptions and notes": summary.notes_html(calc),
    }
    head = parts.head(calc, "SI")
    return (
        f'<p class="pb-source">{escape(contents.source(calc))}</p>{summary.blocks_html(head)}'
        f"{sketch_svg(calc, 'SI')}<h2>Criteria</h2>{summary.criteria_html(calc)}"
        + "".join(f"<details><summary>{k}</summary>{v}</details>" for k, v in given.items())
        + f"<h2>Derivation</h2>{derivation_html(calc, 'SI', folded=True)}"
    )
