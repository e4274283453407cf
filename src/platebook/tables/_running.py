"""Checking the rows of a table. A bad row is reported and the rest still run.

Rows that differ only in numbers run together as arrays. Rows of a slow check run one by one, on
all cores.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import closing
from typing import Any

import numpy as np

from platebook._core.calculation import Calculation
from platebook._core.cases import Case
from platebook._core.check import Check
from platebook._core.errors import InputError
from platebook._core.parallel import Workers, as_finished, progress_bar
from platebook._core.sheet import Refusal
from platebook._register import OWN_CHECKS
from platebook._report.records import Record, case_record
from platebook.tables._cells import Indices
from platebook.tables._inputs import CheckInputs
from platebook.tables._journal import Journal, case_key
from platebook.tables._progress import rows_bar
from platebook.tables._table import Table, Unknown
from platebook.tables._verdicts import Verdicts

# Enough cases to outweigh Python's share, and few enough for their steps to stay in the cache.
CHUNK = 2**15

BY_STANDARD = "by_standard"  # a key of a finished row

Task = tuple[Check, Mapping[str, Any], tuple[str, ...]]


class Run:
    """One case for each row and each of its checks, in the table's order.

    Case ``i`` is the row at position ``rows[i]``, checked by ``checks[check_codes[i]]``.
    """

    def __init__(self, table: Table, executor: Workers, positions: Indices | None = None) -> None:
        self.table, self.executor = table, executor
        positions = np.arange(len(table)) if positions is None else positions
        self.checks = list(dict.fromkeys(check for choice in table.choices for check in choice))
        code_of = {check: code for code, check in enumerate(self.checks)}
        codes = np.full((len(table.choices), max(map(len, table.choices))), -1)
        for place, choice in enumerate(table.choices):
            codes[place, : len(choice)] = [code_of[check] for check in choice]
        of_rows = codes[table.chosen[positions]]
        self.rows: Indices = positions[np.nonzero(of_rows >= 0)[0]]
        self.check_codes: Indices = of_rows[of_rows >= 0]
        self.verdicts = Verdicts.blank(len(self.rows))
        self.inputs: dict[int, CheckInputs] = {}
        self.records: dict[int, Record] = {}  # of slow cases, which are not worked a second time
        self.notes = list(table.notes)
        if len(positions) < len(table):
            self.notes.append(f"Rows chosen: {len(positions):,} of {len(table):,}.")

    def __len__(self) -> int:
        return len(self.rows)

    def work(self, journal: Journal, progress: bool | None) -> "Run":
        valid = dict(self._screen())
        slow = {code: places for code, places in valid.items() if self.inputs[code].check.slow}
        quick = {code: places for code, places in valid.items() if code not in slow}
        with rows_bar(sum(map(len, quick.values())), progress, "Checking") as bar:
            for code, places in quick.items():
                for group in self.inputs[code].groups(self.rows[places]):
                    for chunk in np.array_split(places[group], -(-len(group) // CHUNK)):
                        self._work_together(self.inputs[code], chunk)
                        bar.update(len(chunk))
        if slow_places := [place for places in slow.values() for place in places.tolist()]:
            self._work_singly(slow_places, journal, progress)
        empty: Counter[str] = Counter()
        for code, places in valid.items():
            self.verdicts.warn(places, self.inputs[code].warnings(self.rows[places]))
            empty.update(dict(self.inputs[code].empty_loads(self.rows[places])))
        if listed := ", ".join(f"{name} ({count:,})" for name, count in empty.items() if count):
            self.notes.append(f"Empty cells count as no load: {listed}.")
        self.notes += dict.fromkeys(text for i in self.inputs.values() for text in i.weights())
        self.notes += journal.notes
        return self

    def task(self, place: int) -> Task:
        inputs, row = self.inputs[self.check_codes[place]], int(self.rows[place])
        return inputs.check, inputs.check.settled(inputs.pick(row)), inputs.defaults(row)

    def together(self, places: Indices) -> Iterator[tuple[list[int], Calculation]]:
        """The valid quick cases among these, worked again as a few arrays."""
        for same, (check, inputs, defaults) in self.alike(places):
            yield same, check.run(inputs, defaults)[0]

    def alike(self, places: Indices) -> Iterator[tuple[list[int], Task]]:
        """The valid quick cases among these, in groups whose inputs make arrays."""
        places = places[~np.isnan(self.verdicts.utilisation[places])]
        for code, inputs in self.inputs.items():
            own = places[self.check_codes[places] == code]
            for group in () if inputs.check.slow else inputs.groups(self.rows[own]):
                alike: dict[tuple[str, ...], list[int]] = {}
                for place in own[group].tolist():
                    alike.setdefault(inputs.defaults(int(self.rows[place])), []).append(place)
                for defaults, same in alike.items():
                    yield same, (inputs.check, inputs.pick(self.rows[same]), defaults)

    def _screen(self) -> Iterator[tuple[int, Indices]]:
        """Refuse what cannot be read. Gives the other cases of each check."""
        cells, verdicts = self.table.cells, self.verdicts
        if cells.faults:
            labels = cells.labels[self.rows]
            faulty = np.flatnonzero(labels.isin(list(cells.faults)))
            verdicts.refuse(faulty, np.array([cells.faults[n] for n in labels[faulty]], object))
        order = np.argsort(self.check_codes, kind="stable")
        for places in np.split(order, np.flatnonzero(np.diff(self.check_codes[order])) + 1):
            code = int(self.check_codes[places[0]])
            if isinstance(check := self.checks[code], Unknown):
                verdicts.refuse(places, check.problem)
                continue
            self.inputs[code] = CheckInputs(self.table, check)
            for bad, problem in self.inputs[code].problems(self.rows[places]):
                verdicts.refuse(places[bad], problem)
            yield code, places[~verdicts.refused(places)]

    def _work_together(self, inputs: CheckInputs, places: Indices) -> None:
        outcome = self._attempt(inputs, places)
        if isinstance(outcome, str):
            # Most such errors come from the options, which these rows share. Else find the rows.
            if len(places) == 1 or all(
                self._attempt(inputs, places[[i]]) == outcome for i in (0, len(places) // 2, -1)
            ):
                self.verdicts.refuse(places, outcome)
            else:
                for half in np.array_split(places, 2):
                    self._work_together(inputs, half)
            return
        calc, refusals = outcome
        self.verdicts.enter(places, calc)
        for refusal in refusals:
            indices = np.flatnonzero(np.broadcast_to(refusal.applies, len(places)))
            self.verdicts.refuse(places[indices], self._refusals(refusal, places, indices))

    def _attempt(self, inputs: CheckInputs, places: Indices) -> tuple[Calculation, Any] | str:
        try:
            return inputs.check.run(inputs.pick(self.rows[places]), ())
        except Exception as error:
            return _cause(error)

    def _refusals(self, refusal: Refusal, places: Indices, indices: Indices) -> Any:
        column = self.table.layout.inputs.get(refusal.name)
        rows = self.rows[places[indices]]
        cells = column.cells.take(rows).to_pylist() if column else [""] * len(rows)
        texts = [
            f"column {refusal.name}: "
            + f"{cell} {refusal.problem_at(index if refusal.applies.ndim else ())}".strip()
            for cell, index in zip(cells, indices.tolist(), strict=True)
        ]
        return np.array(texts, object)

    def _work_singly(self, places: list[int], journal: Journal, progress: bool | None) -> None:
        keys, tasks = {}, {}
        for place in places:
            task = self.task(place)
            keys[place] = case_key(*task)
            tasks[keys[place]] = task
        journal.open(tasks)
        waiting = [key for key in tasks if key not in journal.records]
        executor = for_these_checks(self.executor, {check for check, _, _ in tasks.values()})
        with (
            progress_bar(len(waiting), "rows", progress, "Solving") as bar,
            closing(as_finished(work_one, (tasks[key] for key in waiting), executor)) as finished,
        ):
            for index, record in finished:
                journal.add(waiting[index], record)
                bar.update()
        for place, key in keys.items():
            self._enter_record(place, journal.records[key])

    def _enter_record(self, place: int, record: Record) -> None:
        verdicts = self.verdicts
        verdicts.message[place] = record["message"]
        if record["status"] != "invalid":
            self.records[place] = record
            utilisation = record["utilisation"]
            verdicts.utilisation[place] = np.inf if utilisation is None else utilisation
            verdicts.by_standard[place] = _by_standard(record)
            verdicts.governing[place] = record["governing"]
            verdicts.warnings[place] = "\n".join(record["warnings"])


def for_these_checks(executor: Workers, checks: Iterable[Check | Unknown]) -> Workers:
    """A process that we start could not import a user's own check."""
    own = any(check.name in OWN_CHECKS for check in checks)
    return 1 if own and (executor is None or isinstance(executor, int)) else executor


def work_one(task: Task, record: Callable[[Case], Record] = case_record) -> Record:
    """A record, since a Calculation that came from another process would be worked again."""
    check, inputs, defaults = task
    try:
        calc = check.calculate(inputs, defaults)
        # As text, since JSON has only null for both infinity and NaN.
        by_standard = {BY_STANDARD: str(float(calc.utilisation_by_standard))}
        return record(Case("", check.name, calc)) | by_standard
    except MemoryError:
        raise  # no fault of the row, so it must not be kept as its result
    except Exception as error:
        return record(Case("", check.name, None, _cause(error)))


def _by_standard(record: Record) -> float:
    """In a record without the figure, the standard's criteria are those with its numbers."""
    if BY_STANDARD in record:
        return float(record[BY_STANDARD])
    own = [c["utilisation"] for c in record["criteria"] if c["equation"][:1].isdigit()]
    return float(max((np.inf if value is None else value for value in own), default=np.nan))


def _cause(error: Exception) -> str:
    if isinstance(error, InputError):
        return f"column {error}"
    return f"Platebook failed on these inputs. {type(error).__name__}: {error}"
