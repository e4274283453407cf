"""The parts of the course notebooks: charts with sliders, and tasks that mark themselves.

Put a call last in a cell to show it. A keyword sets a slider: ``garland_curves(beta=3)``.
The lessons hold the tasks. A ``Student`` gives them their numbers and keeps the answers.
"""

from platebook.course._assemblies import plate_assemblies, plot
from platebook.course._buckling import edge_conditions, garland_curves
from platebook.course._collapse import draw_collapse
from platebook.course._exercise import Cell, Exercise
from platebook.course._explorer import sliders
from platebook.course._lessons import exercise, save_solutions
from platebook.course._stiffeners import stiffener_rigidity
from platebook.course._strength import effective_width
from platebook.course._student import Student
from platebook.course._tasks import Design, Question, TryThis

__all__ = [
    "Cell", "Design", "Exercise", "Question", "Student", "TryThis", "draw_collapse",
    "edge_conditions", "effective_width", "exercise", "garland_curves", "plate_assemblies", "plot",
    "save_solutions", "sliders", "stiffener_rigidity",
]  # fmt: skip
