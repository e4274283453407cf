"""A table's results in brief."""

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np
import pandas as pd

from platebook._notation.console import for_console
from platebook._notation.numbers import utilisation_text
from platebook._report import text
from platebook.tables._listing import FAILS, INVALID, OK, Listing

ALL_SHOWN = 200  # a console lists a table of up to this many rows in full
WORST_SHOWN = 20
SUMMARY_HEADER = (
    "check",
    "rows",
    "pass",
    "fail",
    "invalid",
    "with warnings",
    "largest utilisation",
)
_CAUSES_SHOWN = 10
_VALUES = re.compile(r"'[^']*'|(?<![\w.])[-+]?\d[\d.,e+-]*")


def by_check(listing: Listing) -> pd.DataFrame:
    status = listing.status
    cases = pd.DataFrame(
        {
            "rows": 1,
            "ok": status == OK,
            "fails": status == FAILS,
            "invalid": status == INVALID,
            "with_warnings": listing.run.verdicts.warnings != "",
            "utilisation": listing.utilisation,
        }
    )
    totals = {name: "max" if name == "utilisation" else "sum" for name in cases.columns}
    summary = cases.groupby(listing.run.check_codes).agg(totals)
    names = listing.check_names.take(summary.index.to_numpy()).to_pylist()
    return summary.set_axis(pd.Index(names, name="check"))


def causes(listing: Listing) -> list[str]:
    """The commonest reasons for invalid rows, each by its first row."""
    places = np.flatnonzero(listing.status == INVALID)
    codes, messages = pd.factorize(listing.run.verdicts.message[places])
    kinds = pd.factorize(np.array([_VALUES.sub("", message) for message in messages], object))[0]
    _, firsts, counts = np.unique(kinds[codes], return_index=True, return_counts=True)
    found = []
    for kind in np.argsort(-counts, kind="stable")[:_CAUSES_SHOWN]:
        more = f" ({counts[kind] - 1:,} more like it)" if counts[kind] > 1 else ""
        found.append(listing.line(places[firsts[kind]]).message + more)
    if len(counts) > _CAUSES_SHOWN:
        found.append(f"Further causes: {len(counts) - _CAUSES_SHOWN:,}.")
    return found


def warnings(listing: Listing) -> list[str]:
    """The commonest warnings, since the rows that carry them may not be listed."""
    counts: Counter[str] = Counter()
    for together, count in Counter(listing.run.verdicts.warnings).items():
        counts.update(dict.fromkeys(together.splitlines(), count))
    found = [f"{words} (rows: {count:,})" for words, count in counts.most_common(_CAUSES_SHOWN)]
    if len(counts) > _CAUSES_SHOWN:
        found.append(f"Further warnings: {len(counts) - _CAUSES_SHOWN:,}.")
    return found


def panel_tally(listing: Listing) -> str:
    return text.tally(*np.bincount(listing.status[listing.worst_of_panels], minlength=3))


def as_text(listing: Listing, most: int = ALL_SHOWN) -> str:
    panels, in_full = listing.worst_of_panels, len(listing) <= most
    has_load_cases = len(panels) < len(listing)
    parts = []
    lines = listing.lines(np.arange(len(listing)) if in_full else panels[:WORST_SHOWN])
    if in_full:
        parts.append(text.lines_text(list(lines.values())))
    if has_load_cases or not in_full:
        shown = panels if in_full else panels[:WORST_SHOWN]
        title = "The worst load case of each panel" if has_load_cases else "The worst rows"
        if len(shown) < len(panels):
            title += f" ({len(shown)} of {len(panels):,}; --out or save() writes them all)"
        parts.append(f"{title}:\n" + text.lines_text([lines[place] for place in shown]))
    if not in_full:
        parts.append(_summary_text(by_check(listing)))
        parts.append(_labelled("Invalid", causes(listing)))
        parts.append(_labelled("Warning", warnings(listing)))
    parts.append(_labelled("Note", listing.understanding))
    last = text.tally(*listing.counts)
    parts.append(f"Panels: {panel_tally(listing)}\nRows: {last}" if has_load_cases else last)
    return "\n\n".join(part for part in parts if part)


def _labelled(label: str, sentences: Sequence[str]) -> str:
    return for_console("\n".join(f"{label}: {text.one_line(sentence)}" for sentence in sentences))


def _summary_text(summary: pd.DataFrame) -> str:
    rows: list[Sequence[str]] = [SUMMARY_HEADER]
    for name, *counts, largest in summary.head(WORST_SHOWN).itertuples():
        shown = "" if np.isnan(largest) else utilisation_text(largest)
        rows.append((name, *(f"{count:,}" for count in counts), shown))
    return "\n".join(text.aligned(rows))
