"""What the members of a package have in common, stated once."""

from collections.abc import Sequence
from dataclasses import replace

from platebook._core.check import Check
from platebook._core.inputs import REQUIRED, Choice, Flag, Input, SameAs
from platebook._report.model import parts
from platebook._report.model.blocks import Block, Bullets, Heading, Paragraph, Span, Title, plain
from platebook._report.model.entries import INTERPRETATIONS
from platebook._report.model.inputs import Stated, table_of
from platebook._report.model.members import Member
from platebook._report.model.prose import prose

_MOST_VALUES, _LONGEST_IN_A_HALF = 4, 60
_SHARED = "These apply to every case that is shown in full."
_INTERPRETED = (
    "Where the standard is unclear or silent, Platebook interprets it as follows. The steps "
    "cite these as [Int. 1] and so on."
)
_SIGNS = "In this report compression is positive."


class Basis:
    """``common`` has, for each check, the inputs that it states for all members."""

    def __init__(self, members: Sequence[Member]) -> None:
        self.checks = list(dict.fromkeys(m.check for m in members if m.check))
        self.common: dict[Check, set[str]] = {check: set() for check in self.checks}
        self._inputs = {check: self._shared(check, members) for check in self.checks}
        worked = [(m.check, calc) for m in members for calc in m.worked.values()]
        self._notes = {
            note: check
            for check, calc in worked
            for note in parts.assumed(calc)
            if all(note in other.notes for _, other in worked)
        }
        self._readings = parts.interpretations([calc for _, calc in worked])
        self.cited = {text: number for number, text in enumerate(self._readings, 1)}

    @property
    def assumptions(self) -> set[str]:
        return set(self._notes)

    def blocks(self, table_notes: Sequence[str]) -> list[Block]:
        standards = tuple(f"{check.title}: {parts.edition(check)}." for check in self.checks)
        blocks: list[Block] = [Title("Basis", "", "basis")]
        blocks += [Heading("Standards"), Bullets(standards)] if standards else []
        for check, inputs in self._inputs.items():
            which = f": {check.title}, {check.standard.name}" if len(self.checks) > 1 else ""
            if inputs:
                table = table_of(inputs)
                if max(len(given.value) for given in inputs) > _LONGEST_IN_A_HALF:
                    table = replace(table, shares=(0.33, 0.1, 0.57), look="")
                blocks += [Heading(f"Materials, factors and options{which}"), table]
        notes = [prose(note, check) for note, check in self._notes.items()]
        signed = any("ompression is positive" in note for note in self._notes)
        blocks.append(Heading("Signs and assumptions"))
        blocks += [Paragraph(plain(_SHARED), leads=True)] if notes else []
        blocks.append(Bullets((*[_SIGNS][signed:], *notes)))
        if table_notes:
            blocks += [Heading("How the table was read"), Bullets(tuple(table_notes))]
        if self._readings:
            blocks += [
                Heading("Interpretations of the standard", INTERPRETATIONS),
                Paragraph(plain(_INTERPRETED)),
                *(
                    Paragraph((Span(f"{number}. ", "bold"), *text))
                    for number, text in enumerate(self._readings.values(), 1)
                ),
            ]
        return blocks

    def _shared(self, check: Check, members: Sequence[Member]) -> list[Stated]:
        cases = [case for m in members if m.check is check for case in m.inputs.values()]
        shared = []
        for name, item in check.inputs.items() if cases else ():
            values = list(dict.fromkeys(case[name].value for case in cases))
            default = all(case[name].default for case in cases)
            if not _is_basic(item) or values == ["not given"]:
                continue
            if len(values) == 1:
                self.common[check].add(name)
            listed = " or ".join(values) if len(values) <= _MOST_VALUES else "several values"
            value = listed if len(values) == 1 else f"{listed}: see each member"
            shared.append(replace(cases[0][name], value=value, default=default))
        return shared


def _is_basic(item: Input) -> bool:
    """A material, a factor or an option, and no size or load."""
    if isinstance(item, Choice | Flag) or item.role == "strength":
        return True
    has_own_default = item.default is not REQUIRED and not isinstance(item.default, SameAs)
    return item.role == "choice" and has_own_default
