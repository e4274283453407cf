"""The register of equations, to browse, search and try out."""

from html import escape
from typing import Any

import ipywidgets as widgets

from platebook import _register
from platebook._core.equation import Clause, Equation, Standard
from platebook._core.errors import InputError
from platebook._core.inputs import Number
from platebook._core.kinds import UNIT_SYSTEMS, unit_system
from platebook._core.quantities import read_quantity
from platebook._core.steps import Step
from platebook._report.html.derivation import step_html
from platebook._report.model.parts import reference_text
from platebook._report.register.evidence import NOTHING, PROOFS, PUBLISHED, SECOND, evidence_of
from platebook.audit._sign_offs import File, path_of, sign_off
from platebook.workbook._audit.equation_page import equation_html, matches, sign_offs_html
from platebook.workbook._forms.cell_box import CellBox
from platebook.workbook._forms.fields import Field, field_for
from platebook.workbook._panel import Panel, heading
from platebook.workbook._parts import Kit, styled

_ROWS = 22
_EVIDENCE = [
    ("Any evidence", None),
    ("Published value", PUBLISHED),
    ("Second implementation", SECOND),
    ("Only units and print", PROOFS),
    ("Nothing recorded", NOTHING),
]


class Register(Panel):
    """Every equation by standard and clause, with a form to work it on your own numbers.

    It opens at ``equation``, from ``platebook.find_equation`` or one of your own, with ``values``.
    ``sign_offs`` is the file of sign-offs, as for ``audit.sign_off``.
    """

    def __init__(
        self,
        equation: Equation | None = None,
        /,
        *,
        units: str = "SI",
        sign_offs: File = None,
        **values: object,
    ) -> None:
        if not isinstance(equation, Equation | None):
            problem = f'{equation!r} is not an equation, such as find_equation("dnv", "6.2").'
            raise InputError("equation", problem)
        self._equations = _all_equations(equation)
        self._kit = Kit()
        self._file = path_of(sign_offs)
        self._fields: dict[Number, Field] = {}
        self._step: Step | None = None
        self._listing = False
        standards = dict.fromkeys(e.clause.standard for e in self._equations)
        choices = [("All standards", None), *((s.name, s) for s in standards)]
        self._standard = styled(widgets.Dropdown(options=choices), "pb-standard")
        self._clause = styled(widgets.Dropdown(), "pb-clause")
        self._search = styled(widgets.Text(placeholder="Search: 7.13, s_e, shear"), "pb-search")
        self._evidence = styled(widgets.Dropdown(options=_EVIDENCE), "pb-evidence")
        self._units = widgets.ToggleButtons(options=UNIT_SYSTEMS, value=unit_system(units))
        self._list = styled(widgets.Select(rows=_ROWS), "pb-equations")
        self._count = styled(widgets.HTML(), "pb-count")
        self._page = styled(widgets.HTML(), "pb-equation")
        self._signed = styled(widgets.HTML(), "pb-signed")
        self._by = styled(widgets.Text(placeholder="Your name or initials"), "pb-signer")
        self._sign = self._button("Sign off", "pb-sign", self._sign_off)
        self._withdraw = self._button("Withdraw", "pb-withdraw", lambda: self._sign_off(True))
        self._form = styled(widgets.VBox(), "pb-trial")
        self._worked = styled(widgets.HTML(), "pb-worked")
        self._cell = CellBox(self._kit, self._as_cell)
        self._lay_out()
        first = equation or self._equations[0]
        self._standard.value = first.clause.standard
        self._list_clauses()
        self._list.value = first
        for control, action in (
            (self._standard, self._list_clauses),
            (self._clause, self._list_equations),
            (self._search, self._list_equations),
            (self._evidence, self._list_equations),
            (self._list, self._show),
            (self._units, self._show),
        ):
            self._watch(control, action)
        self._start_with(first, values)

    def __repr__(self) -> str:
        shown = self._step or self._list.value
        return f"Register of equations, at {shown!r}. Choose Run > Run All Cells to open it."

    def _lay_out(self) -> None:
        tools = [self._standard, self._clause, self._evidence, self._search]
        tools.append(styled(self._units, "pb-units"))
        signing = styled(widgets.HBox([self._by, self._sign, self._withdraw]), "pb-signing")
        own = [heading("On your own numbers"), self._form, self._worked, self._cell.widget]
        own += [heading("Sign off for all calculations"), self._signed, signing]
        self._trial = widgets.VBox(own)
        columns = [
            styled(widgets.VBox([self._list, self._count]), "pb-form"),
            styled(widgets.VBox([self._page, self._trial]), "pb-results"),
        ]
        self._assemble(tools, styled(widgets.HBox(columns), "pb-columns"))

    def _start_with(self, equation: Equation, values: dict[str, object]) -> None:
        fields = self._fields_of(equation)
        for name, value in values.items():
            if name not in fields:
                raise InputError(name, f"the equation's parameters are {', '.join(fields)}.")
            kind = equation.parameters[name]
            number = read_quantity(name, value, kind)
            if number.ndim:
                raise InputError(name, "a form holds one case, so it takes no array.")
            text = f"{float(number):.15g} {kind.unit}".strip()
            fields[name].show(value if isinstance(value, str) else text, self._units.value)
        self._show()

    def _list_clauses(self) -> None:
        standard: Standard | None = self._standard.value
        clauses = dict.fromkeys(e.clause for e in self._equations if e.clause.standard is standard)
        self._clause.options = [
            ("All clauses", None),
            *((f"§{clause.number} {clause.title}", clause) for clause in clauses),
        ]
        self._clause.index, self._clause.disabled = 0, standard is None
        self._list_equations()

    def _list_equations(self) -> None:
        standard: Standard | None = self._standard.value
        clause: Clause | None = self._clause.value
        found = [
            equation
            for equation in self._equations
            if standard in (None, equation.clause.standard)
            and clause in (None, equation.clause)
            and self._evidence.value in (None, evidence_of(equation).best)
            and matches(equation, self._search.value)
        ]
        # "7.1" is also part of 7.13, but names one equation.
        word = self._search.value.strip(" ()")
        exact = [e for e in found if word in (*e.numbers, e.symbol)]
        was = self._list.value
        self._listing = True
        try:
            self._list.options = [(_label(e, standard is None), e) for e in found]
            self._list.value = next(iter(exact or ([was] if was in found else found)), None)
        finally:
            self._listing = False
        self._count.value = f"{len(found)} of {len(self._equations)} equations"
        self._show()

    def _show(self) -> None:
        if self._listing:
            return
        equation: Equation | None = self._list.value
        self._step, self._worked.value = None, ""
        self._trial.layout.display = "none" if equation is None else None
        self._page.value = "No equation matches. Try fewer words, or all standards."
        if equation is not None:
            self._page.value = equation_html(equation, self._units.value)
            fields = self._fields_of(equation).values()
            for field in fields:
                field.show(field.entry, self._units.value)
            self._form.children = [field.widget for field in fields]
            self._work()
            self._show_sign_offs()

    def _show_sign_offs(self) -> None:
        signed = sign_offs_html(self._list.value, self._file)
        self._signed.value = signed or "Nobody has signed off this equation."

    def _sign_off(self, withdraw: bool = False) -> None:
        """The outcome stands at the button, since the status line may be out of view."""
        tone, said = "pb-not-met", "Type your name or initials first."
        try:
            if self._by.value.strip():
                sign_off(self._list.value, by=self._by.value, withdraw=withdraw, file=self._file)
                tone, said = "pb-source", f"Saved in {self._file}."
        except (InputError, OSError) as error:
            said = f"Not saved. {error}"
        self._show_sign_offs()
        self._signed.value += f'<p class="{tone}">{escape(said)}</p>'

    def _fields_of(self, equation: Equation) -> dict[str, Field]:
        """A field serves every equation with that parameter, so its entry stays."""
        items = [
            Number(name, "", kind, group="")
            for name, kind in equation.parameters.items()
            if name not in equation.constants
        ]
        for item in items:
            if item not in self._fields:
                self._fields[item] = field_for(item, self._kit, lambda: self._guarded(self._work))
        return {item.name: self._fields[item] for item in items}

    def _as_cell(self) -> str:
        """With the numbers that are entered, once they give a result."""
        from platebook._report.notebook.pasting import equation_cell, step_cell

        if self._step is None:
            return equation_cell(self._list.value)
        return step_cell(self._step, self._units.value)

    def _work(self) -> None:
        self._work_out()
        self._cell.refresh()

    def _work_out(self) -> None:
        equation: Equation = self._list.value
        fields = self._fields_of(equation)
        self._step, self._worked.value = None, ""
        problems: dict[str, Any] = {}
        for name, field in fields.items():
            try:
                if field.entry:
                    field.item.read(field.entry)
            except InputError as error:
                problems[name] = error.problem
            field.complain(problems.get(name, ""))
        if problems or not all(field.entry for field in fields.values()):
            return
        try:
            self._step = equation(**{name: field.entry for name, field in fields.items()})
        except InputError as error:
            self._worked.value = f'<span class="pb-not-met">No result. {escape(str(error))}</span>'
        else:
            self._worked.value = step_html(self._step, self._units.value)


def _all_equations(chosen: Equation | None) -> list[Equation]:
    own = [check.standard for check in _register.OWN_CHECKS.values()]
    own += [chosen.clause.standard] if chosen else []
    listed = [*_register.equations(), *(e for standard in own for e in standard.equations)]
    return list(dict.fromkeys([*listed, *([chosen] if chosen else [])]))


def _label(equation: Equation, with_standard: bool) -> str:
    numbers = ", ".join(reference_text(number).strip("()") for number in equation.numbers)
    key = f"{equation.clause.standard.key} " if with_standard else ""
    return f"{key}{numbers} · {equation.symbol} · {equation.meaning}"
