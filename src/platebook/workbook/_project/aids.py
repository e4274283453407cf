"""Design aids for the selected member, over all its load cases."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from html import escape
from typing import Any

import ipywidgets as widgets
import numpy as np

from platebook._core.calculation import Calculation
from platebook._core.errors import InputError
from platebook._core.kinds import UnitSystem
from platebook._notation.numbers import number_text
from platebook._report.model.parts import shown_utilisation
from platebook.design import corroded, load_factor, size
from platebook.project._editing import Edit, as_entered, with_unit
from platebook.project._job import TRIALS, Job, Row
from platebook.workbook._panel import MakeButton
from platebook.workbook._parts import styled
from platebook.workbook._project.store import Store
from platebook.workbook._project.verdicts import Verdicts

_LISTED, _MOST_CASES_SHOWN = 5, 12
_PLATES = {
    "SI": "6 to 30 mm",
    "US": "0.25; 0.3125; 0.375; 0.4375; 0.5; 0.5625; 0.625; 0.75; 0.875; 1 in",
}
# The label of each box, and what it shows when it is empty.
_BOXES = {
    "allowance": ("Corrosion", "such as 1.5 mm"),
    "t": ("Plates", ""),
    "stiffener": ("Stiffeners", "HP; L"),
    "girder": ("Girders", "as it is, or T 600x12+200x20; …"),
}
_RANGE = re.compile(r"(\d{1,3}) to (\d{1,3})")

Cases = list[tuple[list[Row], Calculation]]


class Aids:
    """``on_edits`` applies a size. ``on_kept`` is given the job with what is typed in the boxes."""

    def __init__(
        self,
        button: MakeButton,
        on_edits: Callable[[Sequence[Edit], str], None],
        on_kept: Callable[[Job], None],
    ) -> None:
        self._on_edits, self._on_kept = on_edits, on_kept
        self._rows: list[Row] = []
        self._subject: object = None
        self._sizes: list[dict[str, str]] = []
        self._units: UnitSystem = "SI"
        self._is_filling = False
        self.boxes = {
            name: styled(widgets.Text(description=label, placeholder=hint), f"pb-aid-{name}")
            for name, (label, hint) in _BOXES.items()
        }
        for box in self.boxes.values():
            box.observe(lambda _change: self._keep(), "value")
        self._heading = styled(widgets.HTML(), "pb-group")
        self.outcome = styled(widgets.HTML(), "pb-outcome", "pb-live")
        self.choice = styled(widgets.Dropdown(), "pb-size-choice")
        apply = button("Apply to the member", "pb-apply", self._apply)
        self._applying = styled(widgets.HBox([self.choice, apply]), "pb-tools")
        buttons = [
            button("Load factor", "pb-load-factor", self._load_factor),
            button("Check corroded", "pb-corroded", self._corroded),
            button("Find the lightest", "pb-lightest", self._lightest),
        ]
        tools = styled(widgets.HBox(buttons), "pb-tools")
        children = [self._heading, *self.boxes.values(), tools, self.outcome, self._applying]
        self.widget = styled(widgets.VBox(children), "pb-aids")

    def show(self, store: Store, verdicts: Verdicts, row: Row | None, units: UnitSystem) -> None:
        """What was found stays only while the member is as it was."""
        job = store.job
        self._store, self._verdicts, self._units = store, verdicts, units
        self._rows = [own for own in job.rows_of(row) if not own.is_blank] if row else []
        if (subject := (self._rows, job.columns, units)) == self._subject:
            return
        self._subject, self._is_filling = subject, True
        member = row.member if row else ""
        kept = job.members.get(member, {}).get(TRIALS, {})
        taken = {name for own in self._rows if own.declaration for name in own.declaration.inputs}
        for name, box in self.boxes.items():
            box.value = kept.get(name, "")
            box.layout.display = None if name in (*taken, "allowance") else "none"
        self.boxes["t"].placeholder = _PLATES[units]
        self._is_filling = False
        self._heading.value = escape(
            f"Design aids for {member or 'this row'}, in all its load cases"
        )
        self._say("")

    def _keep(self) -> None:
        if not self._is_filling and self._rows:
            self._say("")
            job, member = self._store.job, self._rows[0].member
            texts = {name: box.value for name, box in self.boxes.items() if box.value}
            entry = job.members.get(member, {}) | {TRIALS: texts}
            self._on_kept(replace(job, members={**job.members, member: entry}))

    def _say(self, html: str, sizes: Sequence[dict[str, str]] = ()) -> None:
        self.outcome.value, self._sizes = html, list(sizes)
        self.choice.options = [(" with ".join(s.values()), i) for i, s in enumerate(sizes)]
        self.choice.index = 0 if sizes else None
        self._applying.layout.display = None if sizes else "none"

    def _cases(self) -> Cases:
        """The member's load cases, in groups that are worked as one array."""
        self._say("")
        job, rows = self._store.job, self._rows
        verdicts = self._verdicts.of(job)
        for row in rows:
            if row.declaration and row.declaration.slow:
                raise InputError(_name(row), "the solver is too slow for the design aids here.")
            if verdicts[row].status == "invalid":
                raise InputError(_name(row), "this load case is invalid. Correct it first.")
        groups = self._verdicts.listing(job, rows).run.together(np.arange(len(rows)))
        return [([rows[place] for place in places], calc) for places, calc in groups]

    def _allowance(self) -> str:
        unit = self._store.job.columns.get("t") or "mm"
        return with_unit(self.boxes["allowance"].value.strip(), unit)

    def _load_factor(self) -> None:
        found: list[tuple[float, Row, str]] = []
        for rows, calc in self._cases():
            try:
                result = load_factor(calc)
            except InputError as error:
                if "all zero" not in error.problem:
                    raise
                verdicts = zip(rows, _each(calc.ok, rows), _each(calc.governing, rows), strict=True)
                found += [(np.inf, row, "") if ok else (0, row, by) for row, ok, by in verdicts]
            else:
                found += zip(
                    _each(result.factor, rows), rows, _each(result.governing, rows), strict=True
                )
        found.sort(key=lambda entry: entry[0])
        lines = [
            (_text(_name(row)), _figure(_rounded_down(factor), factor >= 1), _text(by))
            for factor, row, by in found
        ]
        note = "All loads of a load case can be multiplied by this factor before it fails."
        self._say(_table(("Load case", "Load factor", "Limited by"), lines, note))

    def _corroded(self) -> None:
        if not (allowance := self._allowance()):
            raise InputError("Corrosion", "type the allowance, such as 1.5 mm.")
        found: list[tuple[Row, float, float, float]] = []
        for rows, calc in self._cases():
            calcs = calc, corroded(calc, allowance, hold="stresses"), corroded(calc, allowance)
            found += zip(rows, *(_each(one.utilisation, rows) for one in calcs), strict=True)
        found.sort(key=lambda entry: -max(entry[1:]))
        lines = [(_text(_name(row)), *map(_utilisation, values)) for row, *values in found]
        note = (
            f"{allowance} is taken off every thickness. With the same forces, the stresses rise. "
            "This is a trial: the grid and the package keep the thicknesses as typed."
        )
        self._say(_table(("Load case", "As typed", "Same stresses", "Same forces"), lines, note))

    def _lightest(self) -> None:
        calcs, allowance = [calc for _, calc in self._cases()], self._allowance()
        unit = self._store.job.columns.get("t") or "mm"
        lists: dict[str, Any] = {}
        for name, box in self.boxes.items():
            own = [row.inputs[name] for row in self._rows if name in row.inputs][:1]
            if own and box.layout.display != "none":
                texts = _listed(
                    box.value or box.placeholder * (name != "girder"), unit * (name == "t")
                )
                lists[name] = (
                    texts if box.value else [*texts, with_unit(own[0], unit * (name == "t"))]
                )
        if "t" not in lists:
            raise InputError("Find the lightest", "this check has no plate thickness to choose.")
        sizing = size(calcs, allowance=allowance or None, progress=False, executor=1, **lists)
        if not sizing.ok:
            self._say(f'<p class="pb-not-met">{escape(repr(sizing))}</p>')
            return
        plates = "in" if self._units == "US" else "mm"
        table = sizing.table(self._units).drop_duplicates([f"t [{plates}]", *list(lists)[1:]])
        sizes, lines = [], []
        for line in table.head(_LISTED).to_dict("records"):
            chosen = {"t": f"{line[f't [{plates}]']:.6g} {plates}"}
            sizes.append(chosen | {name: str(line[name]) for name in lists if name != "t"})
            weight = number_text(line[f"mean thickness [{plates}]"])
            lines.append(
                (*map(_text, sizes[-1].values()), _utilisation(line["utilisation"]), weight)
            )
        head = (*(_BOXES[name][0][:-1] for name in lists), "Utilisation", f"Mean t [{plates}]")
        note = f"{allowance} is taken off every thickness. " * bool(allowance)
        note += "The stresses stay as typed. If they depend on the scantlings, find them again."
        warnings = sizing.calc.warnings if sizing.calc else ()
        self._say(_table(head, lines, " ".join([note, *warnings])), sizes)

    def _apply(self) -> None:
        if not self._sizes:
            return
        chosen, columns = self._sizes[self.choice.value], self._store.job.columns
        edits = [
            (row.key, name, as_entered(text, columns.get(name, "")))
            for row in self._rows
            for name, text in chosen.items()
            if name in row.inputs
        ]
        self._on_edits(edits, f"Applied: {' with '.join(chosen.values())}. Undo takes it back.")


def _listed(text: str, unit: str) -> list[str]:
    """ "8; 10; 12 mm" or "8 to 12". A unit after the last number holds for all."""
    if unit and (last := re.fullmatch(r"(.*\d) ?([a-z]+)", text.strip())):
        text, unit = last[1], last[2]
    parts = [part.strip() for part in re.split(r";|, ", text) if part.strip()]
    ranges = (_RANGE.fullmatch(part) if unit else None for part in parts)
    return [
        with_unit(str(one), unit)
        for part, span in zip(parts, ranges, strict=True)
        for one in (range(int(span[1]), int(span[2]) + 1) if span else [part])
    ]


def _name(row: Row) -> str:
    return row.load_case or row.member or "This row"


def _each(values: Any, rows: Sequence[Row]) -> list[Any]:
    return list(np.broadcast_to(values, len(rows)).tolist())


def _rounded_down(factor: float) -> str:
    """0.9996 must not read as 1."""
    return f"{np.floor(factor * 1000 + 1e-9) / 1000:.3f}" if np.isfinite(factor) else "no limit"


def _text(text: object) -> str:
    return escape(str(text))


def _figure(text: str, is_met: bool) -> str:
    return f'<b class="{"pb-met" if is_met else "pb-not-met"}">{text}</b>'


def _utilisation(value: float) -> str:
    return _figure(shown_utilisation(value), value <= 1)


def _table(head: Iterable[str], lines: Sequence[Iterable[str]], note: str) -> str:
    """The cells are HTML."""
    body = "".join(
        f"<tr>{''.join(f'<td>{cell}</td>' for cell in line)}</tr>"
        for line in lines[:_MOST_CASES_SHOWN]
    )
    more = f"The worst {_MOST_CASES_SHOWN} of {len(lines):,} are shown. "
    note = more * (len(lines) > _MOST_CASES_SHOWN) + note
    labels = "".join(f"<th>{label}</th>" for label in head)
    return (
        f'<table class="pb-table"><thead><tr>{labels}</tr></thead>{body}</table>'
        f'<p class="pb-source">{escape(note)}</p>'
    )
