"""The workbench's inputs: the form, the stiffeners and springs, and the live plan."""

from collections.abc import Callable, Sequence
from html import escape

import ipywidgets as widgets

from platebook._core.calculation import Calculation
from platebook._core.errors import InputError
from platebook._core.kinds import UnitSystem
from platebook._drawing.board import Sketch
from platebook._drawing.figures import sketch_svg
from platebook.solver._figures.sketches import laid_out
from platebook.solver._plate import MOST_STIFFENERS
from platebook.solver._standard import Declaration
from platebook.workbook._forms.form import Form
from platebook.workbook._forms.standards import Standards
from platebook.workbook._panel import MakeButton, heading
from platebook.workbook._parts import Kit, styled
from platebook.workbook.solver._inputs import FORMS, SPRING, STIFFENER, Case, Entries, read_case
from platebook.workbook.solver._rows import Rows, evenly_spaced, with_another


class Editor:
    def __init__(self, kit: Kit, button: MakeButton, on_edit: Callable[[], None]) -> None:
        self.analyses = Standards(FORMS, kit, on_edit)
        self.stiffeners = Rows(STIFFENER, kit, on_edit)
        self.springs = Rows(SPRING, kit, on_edit)
        self.plan = styled(widgets.HTML(), "pb-plan")
        tools = [
            button("Add stiffener", "pb-add-stiffener", lambda: self._lay(with_another)),
            button("Lay parallel, evenly spaced", "pb-space", lambda: self._lay(evenly_spaced)),
        ]
        add_spring = button("Restrain an edge", "pb-add-spring", self._add_spring)
        layout = [
            self.plan,
            heading("Stiffeners"),
            self.stiffeners.widget,
            styled(widgets.HBox(tools), "pb-controls"),
            heading("Rotational restraint of edges"),
            self.springs.widget,
            styled(widgets.HBox([add_spring]), "pb-controls"),
        ]
        columns = [self.analyses.widget, styled(widgets.VBox(layout), "pb-results")]
        self.widgets = [
            self.analyses.buttons,
            self.analyses.left_out,
            styled(widgets.HBox(columns), "pb-columns"),
        ]

    @property
    def form(self) -> Form:
        return self.analyses.form

    @property
    def declared(self) -> Declaration:
        assert isinstance(self.analyses.check, Declaration)
        return self.analyses.check

    def show(
        self,
        entries: Entries,
        stiffeners: Sequence[Entries],
        springs: Sequence[Entries],
        units: UnitSystem,
    ) -> None:
        self.form.show(entries, units)
        self.stiffeners.show(stiffeners, units)
        self.springs.show(springs, units)

    @property
    def entries(self) -> tuple[Entries, list[Entries], list[Entries]]:
        return self.form.entries, self.stiffeners.entries, self.springs.entries

    def read(self) -> tuple[Case | None, list[InputError]]:
        """The case, or what is wrong with the entries, which is then marked."""
        case = None
        problems = self.form.problems() + self.stiffeners.problems() + self.springs.problems()
        if not problems:
            try:
                case = read_case(self.declared, *self.entries)
            except InputError as error:
                problems = [error]
        self.mark(problems)
        return case, problems

    def mark(self, problems: Sequence[InputError]) -> None:
        names = {"terms": "terms_x"}
        self.form.mark([InputError(names.get(p.name, p.name), p.problem) for p in problems])

    def draw(self, case: Case, calc: Calculation | None, units: UnitSystem) -> None:
        if calc is not None:
            self.plan.value = sketch_svg(calc, units)
            return
        sketch = Sketch(self.declared(**self.form.entries), units)
        self.plan.value = sketch.svg(laid_out(sketch, case.plate), "The plate, to scale")

    def draw_nothing(self, reasons: Sequence[str]) -> None:
        listed = "".join(f"<li>{escape(text)}</li>" for text in reasons)
        self.plan.value = f'<ul class="pb-failures">{listed}</ul>'

    def _lay(self, arrange: Callable[[Sequence[Entries], str], list[Entries]]) -> None:
        rows = arrange(self.stiffeners.entries, self.form.entries.get("b", ""))
        if len(rows) > MOST_STIFFENERS:
            raise InputError("stiffeners", f"the limit is {MOST_STIFFENERS}.")
        self.stiffeners.change(rows)

    def _add_spring(self) -> None:
        rows = self.springs.entries
        taken = {row.get("edge", "x=0") for row in rows}
        edge = next((edge for edge in ("x=0", "x=l", "y=0", "y=b") if edge not in taken), "x=0")
        self.springs.change([*rows, {"edge": edge}])
