"""The pictures and text of a table's results: verdict, histogram and one line of the list."""

from html import escape

import numpy as np

from platebook._core.kinds import Floats
from platebook._notation.numbers import utilisation_text
from platebook._report.model.blocks import FULL_BAR
from platebook._report.text import VERDICTS, Line, by_standard_text, tally
from platebook.tables import _overview
from platebook.tables._listing import STATUSES, Listing

_BIN, _BINS, _PASSING_BINS = 0.05, 30, 20


def verdict_html(listing: Listing) -> str:
    status = STATUSES[listing.status[listing.worst_first[0]]]
    counts = f"Rows: {tally(*listing.counts)}"
    if len(listing.worst_of_panels) < len(listing):
        counts += f". Panels: {_overview.panel_tally(listing)}"
    lists = (
        ("pb-failures", _overview.causes(listing)),
        ("pb-warnings", _overview.warnings(listing)),
        ("pb-notes", listing.understanding),
    )
    return (
        f'<div class="pb-verdict pb-{status}"><strong>{VERDICTS[status]}</strong>'
        f"<div><b>{escape(listing.name)}</b><br>{counts}.</div></div>"
    ) + "".join(
        f'<ul class="{name}">{"".join(f"<li>{escape(text)}</li>" for text in texts)}</ul>'
        for name, texts in lists
        if texts
    )


def line_html(line: Line, row: object) -> str:
    figure = bar = own = ""
    if line.status != "invalid":
        figure = utilisation_text(line.utilisation)
        if own := by_standard_text(line.utilisation, line.by_standard):
            figure += "*"
        width = 100 * min(max(line.utilisation, 0) / FULL_BAR, 1)
        over = "pb-over" if line.status == "fails" else ""
        bar = f'<div class="pb-bar"><div class="{over}" style="width:{width:.1f}%"></div></div>'
    verdict = f'<b class="pb-{line.status}">{VERDICTS[line.status]}</b>'
    texts = (escape(str(row)), escape(line.id), escape(line.check))
    cells = (*texts, verdict, figure, bar, escape(line.governing), "⚠" * bool(line.warnings))
    hint = " ".join(filter(None, (f"{line.id}.", line.message, own, line.warnings)))
    return _grid(cells, escape(hint))


def heading_html() -> str:
    return _grid(("Row", "Case", "Check", "Verdict", "Util.", "", "By", ""), "")


def histogram_counts(utilisations: Floats) -> list[int]:
    """A bin includes its upper end, so that exactly 1 passes. The last takes all above 1.5."""
    edges = np.arange(1, _BINS + 1) / _PASSING_BINS
    bins = np.searchsorted(edges, utilisations[~np.isnan(utilisations)])
    return [int(count) for count in np.bincount(bins, minlength=_BINS + 1)]


def histogram_svg(utilisations: Floats, counted: str) -> str:
    import matplotlib

    from platebook._drawing.axes import FAIL, PASS, STYLE, as_svg, on_live_page, small_axes

    counts = histogram_counts(utilisations)
    if not any(counts):
        return ""
    with matplotlib.rc_context(STYLE):
        axes = small_axes(f"{sum(counts):,} valid {counted}", "Utilisation", counted.capitalize())
        colours = [PASS if index < _PASSING_BINS else FAIL for index in range(len(counts))]
        axes.bar(np.arange(len(counts)) * _BIN, counts, 0.9 * _BIN, align="edge", color=colours)
        axes.axvline(1, color="#1c2730", linewidth=0.8)
        axes.set_xticks([0, 0.5, 1, 1.525], ["0", "0.5", "1", "> 1.5"])
        axes.yaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]
        return on_live_page(as_svg(axes))


def _grid(cells: tuple[str, ...], hint: str) -> str:
    spans = "".join(f"<div>{cell}</div>" for cell in cells)
    return f'<div class="pb-case-line" title="{hint}">{spans}</div>'
