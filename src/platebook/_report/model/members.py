"""The members of a package, each with its load cases, and which cases are worked out."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from platebook._core.calculation import Calculation, check_of
from platebook._core.check import Check
from platebook._core.errors import InputError, suggestion
from platebook._core.parallel import progress_bar
from platebook._register import CHECKS, OWN_CHECKS
from platebook._report.model.batch import MOST_MEMBERS, Batch
from platebook._report.model.blocks import Block
from platebook._report.model.grounds import Grounds
from platebook._report.model.inputs import Stated, gross_and_net, stated
from platebook._report.model.options import Options
from platebook._report.text import Line

# Up to this many members all are worked out, and of more only the worst few.
_FEW_MEMBERS, _WORST_MEMBERS = 20, 5


@dataclass(eq=False)
class Member:
    """Its cases are known by their position in the batch. ``inputs`` has the valid ones."""

    name: str
    anchor: str
    check: Check | None
    status: str  # of all its cases, listed or not
    count: int
    lines: dict[int, Line] = field(default_factory=dict)
    inputs: dict[int, dict[str, Stated]] = field(default_factory=dict)
    worked: dict[int, Calculation] = field(default_factory=dict)
    corrosion: list[Block] = field(default_factory=list)

    @cached_property
    def governing(self) -> int | None:
        return max(self.inputs, key=lambda i: self.lines[i].utilisation, default=None)

    @cached_property
    def varying(self) -> list[str]:
        """The inputs that are not the same in all its cases."""
        first, *others = self.inputs.values()
        return [name for name in first if any(o[name].value != first[name].value for o in others)]

    def load_case(self, position: int) -> str:
        return self.lines[position].load_case or str(self._numbers[position])

    @cached_property
    def _numbers(self) -> dict[int, int]:
        return {position: number for number, position in enumerate(self.lines, 1)}


def members_of(batch: Batch, options: Options) -> list[Member]:
    """Those that the report lists, in their own order."""
    chosen = _chosen(batch, options)
    status = np.where(np.isnan(batch.utilisations), 1, 2 * (batch.utilisations > 1))
    worst, counts = np.zeros(len(batch), int), np.bincount(batch.members)
    np.maximum.at(worst, batch.members, status)
    members: dict[int, Member] = {}
    for position in dict.fromkeys([*batch.listed, *chosen]):
        line, code = batch.line(position), int(batch.members[position])
        if code not in members:
            check = CHECKS.get(line.check) or OWN_CHECKS.get(line.check)
            verdict, anchor = ("ok", "invalid", "fails")[worst[code]], f"case-{position + 1}"
            members[code] = Member(_name(line), anchor, check, verdict, int(counts[code]))
        member = members[code]
        member.lines[position] = line
        if line.status != "invalid":
            member.check, inputs, defaults = batch.given(position)
            member.inputs[position] = {
                name: stated(member.check.inputs[name], value, options.units, name in defaults)
                for name, value in inputs.items()
            }
            if not member.corrosion:
                allowances = batch.allowances(position)
                member.corrosion = gross_and_net(member.check, inputs, allowances, options.units)
    listed = set(batch.listed)
    with progress_bar(len(chosen), "cases", options.progress, "Deriving") as bar:
        for position in chosen:
            if (calc := batch.case(position).calc) is not None:
                member = members[int(batch.members[position])]
                member.worked[position], line = calc, member.lines[position]
                # A table leaves this out of the lines for which it is dear.
                if not line.grounds and (check_of(calc).slow or position not in listed):
                    rests_on = Grounds(calc).of((), options.units)
                    member.lines[position] = replace(line, grounds=rests_on)
            bar.update()
    return list(members.values())


def _name(line: Line) -> str:
    return line.member or line.id


def _chosen(batch: Batch, options: Options) -> list[int]:
    """The positions of the cases to work out, the highest utilisation first."""
    governing = batch.governing
    if options.members:
        governing = named_members(batch, options.members)
    elif options.worked is not None:
        governing = []
    elif len(governing) > _FEW_MEMBERS:
        governing = governing[:_WORST_MEMBERS]
    valid = (i for i in governing if not np.isnan(batch.utilisations[i]))
    return list(dict.fromkeys([*batch.worst(options.worked or 0), *valid]))


def named_members(batch: Batch, wanted: Sequence[str]) -> list[int]:
    names = {position: _name(batch.line(position)) for position in batch.governing}
    known = set(names.values())
    if [*wanted] == ["all"] and "all" not in known:
        if len(names) > MOST_MEMBERS:
            problem = f"a report shows at most {MOST_MEMBERS} members in full. Name those you need."
            raise InputError("members", problem)
        return batch.governing
    for name in wanted:
        if name not in known:
            hint = suggestion(name, [*names.values()][:MOST_MEMBERS])
            raise InputError("members", f"{name!r} is not a member. {hint}")
    return [position for position, name in names.items() if name in wanted]
