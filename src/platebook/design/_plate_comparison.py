"""Collapse beside the paper's criteria and the code checks, for one plate and load."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from html import escape
from typing import Any

import numpy as np

from platebook import api2v, dnv, solver
from platebook._core.calculation import governing_criterion
from platebook._core.check import Check
from platebook._core.errors import InputError
from platebook._report.model.parts import reference_text
from platebook.design._methods import Found, Method
from platebook.solver._paper import calculix_twin
from platebook.solver._plate import layout_of
from platebook.solver._problem import Listener, part_of
from platebook.solver._standard import AMPLITUDES, RESIDUAL_STRESS, STRESS_INPUTS

COLLAPSE = "Collapse"
_CODES = {"DNV-RP-C201": dnv, "API 2V": api2v}
_CRITERIA = ("P2+S2", "P3+S2", "P4+S2")
_NOT_FOR = {
    "collapse": ("twisting",),
    "strength": ("hardening", "until", *(item.name for item in (*AMPLITUDES, RESIDUAL_STRESS))),
}
_HEADINGS = ("Method", "Load factor", "Over collapse", "Allowed", "Remarks")
_KEY = (
    "The load factor has no safety factor. The allowed one has the method's own: API 2V's is on "
    "working loads, the others' on design loads unless UF_allowable is given."
)
_SNIPED = "The codes load the stiffener's area too, where the solver loads only the plate's."


@dataclass(frozen=True)
class Strength:
    """Both factors are on the in-plane loads, and NaN where the method gives none."""

    load_factor: float = np.nan
    allowed: float = np.nan
    remark: str = ""


@dataclass(frozen=True, eq=False, repr=False)
class PlateComparison:
    """A plate of the solver by several methods. Print it, or show it in a notebook."""

    methods: Mapping[str, Strength]
    notes: tuple[str, ...]

    def _rows(self) -> Iterator[tuple[str, ...]]:
        collapse = self.methods[COLLAPSE].load_factor or np.nan
        for name, method in self.methods.items():
            numbers = (method.load_factor, method.load_factor / collapse, method.allowed)
            yield name, *(f"{n:.2f}" if np.isfinite(n) else "–" for n in numbers), method.remark

    def __repr__(self) -> str:
        rows = (_HEADINGS, *self._rows())
        lines = (f"{a:<17}{b:>12}{c:>15}{d:>9}  {e}".rstrip() for a, b, c, d, e in rows)
        return "\n".join([*lines, *self.notes])

    def _repr_html_(self) -> str:
        def row(tag: str, cells: tuple[str, ...]) -> str:
            sides = ("left", "right", "right", "right", "left")
            return "<tr>{}</tr>".format("".join(
                f'<{tag} style="text-align:{side}">{escape(cell)}</{tag}>'
                for side, cell in zip(sides, cells, strict=True)
            ))  # fmt: skip

        body = "".join(row("td", cells) for cells in self._rows())
        notes = "".join(f"<li>{escape(note)}</li>" for note in self.notes)
        table = f'<table class="pb-table"><thead>{row("th", _HEADINGS)}</thead>{body}</table>'
        return f'{table}<ul class="pb-notes">{notes}</ul>'


def compare_plate(
    plate: solver.Plate, progress: Listener, given: Mapping[str, Any]
) -> PlateComparison:
    runs: dict[str, tuple[Callable[..., Any], dict[str, str]]] = {COLLAPSE: (solver.collapse, {})}
    runs |= {name: (solver.strength, {"criterion": name}) for name in _CRITERIA}
    methods, results = {}, []
    for done, (name, (analysis, own)) in enumerate(runs.items()):
        within = part_of(progress, done, len(runs), name)
        taken = {k: v for k, v in given.items() if k not in _NOT_FOR[analysis.__name__]}
        try:
            result = analysis(plate, **taken | own, progress=within)
        except solver.NotConverged as error:
            methods[name] = Strength(remark=str(error))
        else:
            methods[name] = Strength(result.load_factor, 1 / result.utilisation)
            results.append(result)
    if not results:
        raise solver.NotConverged(methods[COLLAPSE].remark)
    first = results[0]
    if twin := calculix_twin(first):
        methods["CalculiX"] = Strength(twin[0].collapse * twin[1], remark="Finite element collapse")
    buckles = "Of the flat plate" if np.isfinite(first.buckling_factor) else "It cannot buckle"
    methods["Elastic buckling"] = Strength(first.buckling_factor, remark=buckles)
    methods |= {name: _by_code(name, plate, first.calculation.inputs) for name in _CODES}
    notes = [_KEY, *(text for result in results for text in result.warnings)]
    if any(stiffener.ends == "sniped" for stiffener in plate.stiffeners):
        notes += [_SNIPED] * any(np.isfinite(methods[name].allowed) for name in _CODES)
    return PlateComparison(methods, tuple(dict.fromkeys(notes)))


def _by_code(name: str, plate: solver.Plate, inputs: Mapping[str, Any]) -> Strength:
    code = _CODES[name]
    try:
        check, row = _row(code, plate, inputs)
    except InputError as error:
        return Strength(remark=f"Not covered. {error}")
    if code is api2v:
        row["nu"] = plate.nu
    else:
        safety = "gamma_M" if inputs["UF_allowable"] is None else "UF_allowable"
        row[safety] = inputs[safety]
        if plate.stiffeners:
            row["pressure_side"] = "plate" if inputs["p"].magnitude >= 0 else "stiffener"
    bare, safe = Method(name, check).both(row)
    remark = _what_limits(bare if code is dnv else safe)
    if code is api2v and safe.factor > 0:
        if bare.limit != safe.limit:
            first, second = reference_text(safe.limit), reference_text(bare.limit)
            remark += f"; {first} sets the allowed factor, and {second} the load factor"
        elif not inputs["p"].magnitude:  # a held pressure carries the factor of safety too
            remark += f"; factor of safety {bare.factor / safe.factor:.2f}"
    return Strength(bare.factor, safe.factor, remark)


def _what_limits(found: Found) -> str:
    if found.search is None:
        return f"Not covered. {found.limit}"
    if np.isinf(found.factor):
        return ""
    calc = found.search.calc
    if found.factor == 0:
        named = (c for c in calc.criteria if c.equation == found.limit)
        worst = max(named, key=lambda c: c.utilisation, default=None)
        why = f"{reference_text(worst.equation)} {worst.title}" if worst else found.limit
        return f"Fails at any load: {why}"
    warned = "; the check has warnings" if calc.warnings else ""
    return f"{reference_text(calc.governing)} {governing_criterion(calc).title}{warned}"


def _row(code: Any, plate: solver.Plate, inputs: Mapping[str, Any]) -> tuple[Check, dict[str, Any]]:
    """The code's check of this plate, and its inputs."""
    row = {name: inputs[name] for name in ("l", "t", "f_y", "E", *(i.name for i in STRESS_INPUTS))}
    row["p"] = abs(inputs["p"])
    if plate.springs:
        raise InputError("springs", "the check is for simply supported edges.")
    if not plate.stiffeners:
        if plate.b <= plate.l:
            return code.check_plate, row | {"s": plate.b}
        for x, y in (("sigma_x", "sigma_y"), ("sigma_x2", "sigma_y2")):
            row[x], row[y] = row[y], row[x]
        return code.check_plate, row | {"s": plate.l, "l": plate.b}
    if not _is_regular(plate):
        raise InputError("stiffeners", "the check needs equal ones, equally spaced, along x.")
    first, spacing = plate.stiffeners[0], plate.b / (len(plate.stiffeners) + 1)
    panel = {"s": spacing, "L_G": plate.b, "stiffener": first.profile, "ends": first.ends}
    return code.check_panel, row | panel


def _is_regular(plate: solver.Plate) -> bool:
    layout = layout_of(plate)
    bars = sorted(layout.bars, key=lambda bar: bar.start[1])
    levels = np.linspace(0, layout.b, len(bars) + 2)[1:-1]
    in_place = all(
        np.allclose(sorted((bar.start, bar.end)), [(0, y), (layout.l, y)], atol=layout.b / 2000)
        for bar, y in zip(bars, levels, strict=True)
    )
    kinds = {(str(stiffener.profile), stiffener.ends) for stiffener in plate.stiffeners}
    plain = all(bar.f_y == layout.f_y and not bar.symmetric for bar in bars)
    return in_place and plain and len(kinds) == 1
