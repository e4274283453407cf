"""The parts of a result in HTML that need no typesetting: verdict, criteria, inputs, notes."""

from collections.abc import Iterable
from html import escape

from platebook._core.calculation import Calculation
from platebook._core.kinds import UnitSystem
from platebook._report.model import blocks, parts
from platebook._report.model.blocks import Bar, Block, Span, TableRow, Text, printable
from platebook._report.model.inputs import inputs
from platebook._report.model.prose import symbol_spans

_MOST_UNFOLDED, _HIGHEST = 20, 10
_SPANS = {
    "": "{}",
    "bold": "<b>{}</b>",
    "italic": "<i>{}</i>",
    "sub": "<sub>{}</sub>",
    "page": "see there",
    "quiet": '<span class="pb-source">{}</span>',
    "ok": '<b class="pb-met">{}</b>',
    "fails": '<b class="pb-not-met">{}</b>',
}
_LISTS = {"": "pb-notes", "fails": "pb-failures", "invalid": "pb-warnings"}
_PLACES = {"cover": ' class="pb-cover"'} | dict.fromkeys(("new page", "member"), ' class="pb-case"')
_BARS = {"ok": "", "fails": "pb-over", "limit": "pb-limit"}


def reference(equation: str) -> str:
    return escape(parts.reference_text(equation))


def symbol_html(name: str) -> str:
    return spans_html(symbol_spans(name))


def verdict_html(calc: Calculation) -> str:
    return block_html(parts.verdict(calc))


def cautions_html(calc: Calculation) -> str:
    return blocks_html(parts.cautions(calc))


def criteria_html(calc: Calculation, prefix: str = "") -> str:
    """For a screen, where a long list would push the sketch out of view.

    With the ``prefix`` of the steps' ids, each criterion is a link to its step.
    """
    linked = prefix, calc.steps if prefix else ()
    if len(calc.criteria) <= _MOST_UNFOLDED:
        return blocks_html(parts.criteria(calc, *linked))
    failing = sum(criterion.utilisation > 1 for criterion in calc.criteria)
    shown = parts.highest(calc, max(_HIGHEST, failing))
    others = [criterion for criterion in calc.criteria if criterion not in shown]
    folded = blocks_html([parts.bars(calc, others, "", *linked), *parts.limits(calc, *linked)])
    label = f"<summary>The other {len(others)} criteria, all met</summary>"
    return f"{block_html(parts.bars(calc, shown, '', *linked))}<details>{label}{folded}</details>"


def inputs_html(calc: Calculation, units: UnitSystem) -> str:
    return block_html(inputs(calc, units))


def notes_html(calc: Calculation) -> str:
    return blocks_html(parts.assumptions(calc))


def labelled_html(notes: Iterable[tuple[str, Text]]) -> str:
    return "".join(
        f'<div class="pb-reading"><b>{label}:</b> {spans_html(text)}</div>' for label, text in notes
    )


def text_html(text: str) -> str:
    return escape(printable(text))


def blocks_html(several: Iterable[Block]) -> str:
    return "".join(map(block_html, several))


def block_html(block: Block) -> str:
    match block:
        case blocks.Title(text, source, anchor, place):
            heading = f"<h1{_PLACES.get(place, '')}{_id(anchor)}>{text_html(text)}</h1>"
            return f'{heading}<p class="pb-source">{spans_html((Span(source),))}</p>'
        case blocks.Heading(text, anchor):
            return f"<h2{_id(anchor)}>{text_html(text)}</h2>"
        case blocks.Contents(entries):
            return f'<nav class="pb-contents">{"".join(map(_contents_entry, entries))}</nav>'
        case blocks.Paragraph(spans):
            return f'<p class="pb-text">{spans_html(spans)}</p>'
        case blocks.Verdict(status, word, amount, detail):
            return (
                f'<div class="pb-verdict pb-{status}"><strong>{word}</strong>'
                f"<div><b>{amount}</b><br>{text_html(detail)}</div></div>"
            )
        case blocks.Bullets(_, status):
            listed = "".join(f"<li>{spans_html(item)}</li>" for item in block.texts)
            return f'<ul class="{_LISTS[status]}">{listed}</ul>'
        case blocks.Bars(caption, bars, note):
            head = f'<tr><th colspan="4">{text_html(caption)}</th></tr>' if caption else ""
            foot = f'<p class="pb-source">{note}</p>' if note else ""
            return f'<table class="pb-criteria">{head}{"".join(map(_bar, bars))}</table>{foot}'
        case blocks.Table(_, _, rows, look):
            head = "".join(f"<th>{spans_html(label)}</th>" for label in block.labels)
            body, name = "".join(map(_row, rows)), "pb-table" + " pb-boxes" * (look == "form")
            return f'<table class="{name}"><thead><tr>{head}</tr></thead>{body}</table>'
        case blocks.Picture(svg, _, width):
            return f'<div class="pb-picture" style="--printed:{width:g}mm">{svg}</div>'
    raise TypeError(f"a {type(block).__name__} needs typesetting")


def _id(anchor: str) -> str:
    return f' id="{escape(anchor)}"' if anchor else ""


def _contents_entry(entry: blocks.Title | blocks.Heading) -> str:
    level = "pb-chapter" if isinstance(entry, blocks.Title) else "pb-within"
    return f'<a class="{level}" href="#{entry.anchor}">{text_html(entry.text)}</a>'


def spans_html(spans: Text) -> str:
    return "".join(map(_span, spans))


def _span(span: Span) -> str:
    html = _SPANS[span.style].format(text_html(span.text).replace("\n", "<br>"))
    return f'<a href="#{escape(span.link)}">{html}</a>' if span.link else html


def _row(row: TableRow) -> str:
    cells = "".join(f"<td>{spans_html(cell)}</td>" for cell in row.cells)
    return f"<tr{_id(row.anchor)}>{cells}</tr>"


def _bar(bar: Bar) -> str:
    filled = f'<div class="{_BARS[bar.tone]}" style="width:{100 * bar.share:.1f}%"></div>'
    drawn = f'<div class="pb-bar">{filled}</div>'
    cells = _span(Span(bar.reference, link=bar.link)), spans_html(bar.title), drawn, bar.utilisation
    opening = '<tr class="pb-governs">' if bar.governs else "<tr>"
    return f"{opening}{''.join(f'<td>{cell}</td>' for cell in cells)}</tr>"
