"""The solver's rows, worked in other processes so that the page stays free."""

import threading
from collections.abc import Callable, Mapping
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from platebook._core.parallel import background_pool
from platebook._report.records import Record
from platebook.tables._running import Task, for_these_checks, work_one
from platebook.workbook._parts import styled

_solving_of: dict[Path, "Solving"] = {}


class Solving:
    """``on_solved`` is called from another thread, which holds ``lock`` meanwhile."""

    def __init__(self, lock: threading.RLock, on_solved: Callable[[str, Record], None]) -> None:
        self._lock, self._on_solved = lock, on_solved
        self._wanted: dict[str, Task] = {}
        self._running: dict[str, Future[Record]] = {}
        self._pool: Any = None
        self._finished = 0
        self._stopped = ""  # why
        self.button = styled(widgets.Button(), "pb-stop")
        self.button.on_click(lambda _button: self._toggle(not self._stopped))
        self._bar = widgets.IntProgress()
        self._text = widgets.HTML()
        self.widget = styled(widgets.HBox([self.button, self._bar, self._text]), "pb-solving")
        self._show()

    def want(self, tasks: Mapping[str, Task]) -> None:
        """These, and no others."""
        with self._lock:
            self._wanted = dict(tasks)
            if not tasks or self._running.keys() - tasks.keys():
                self._end()
            for key in () if self._stopped else [key for key in tasks if key not in self._running]:
                self._pool = self._pool or self._new_pool()
                future = self._running[key] = self._pool.submit(work_one, tasks[key])
                # In a thread of its own, since the pool's must never wait for the lock.
                future.add_done_callback(partial(_in_thread, self._take, key))
            self._show()

    def take_over(self, project: Path) -> None:
        """A cell that is run again leaves its old page behind, which must not go on solving."""
        if (other := _solving_of.get(project, self)) is not self and other._wanted:
            other._toggle(to_stop=True)
        _solving_of[project] = self

    def _new_pool(self) -> Executor:
        is_own = for_these_checks(None, {check for check, _, _ in self._wanted.values()}) == 1
        return ThreadPoolExecutor(1) if is_own else background_pool()

    def _take(self, key: str, future: Future[Record]) -> None:
        with self._lock:
            if self._running.get(key) is not future:
                return
            if (error := future.exception()) is None:
                del self._running[key]
                self._finished += 1
                self._on_solved(key, future.result())
            else:
                self._stopped = f"The solver's process ended ({type(error).__name__})."
                self._end()
            self.want(
                {other: task for other, task in self._wanted.items() if other != key or error}
            )

    def _toggle(self, to_stop: bool) -> None:
        with self._lock:
            self._stopped = "The solver is stopped." * to_stop
            self._end()
            self.want(self._wanted)

    def _end(self) -> None:
        pool, self._pool, self._running = self._pool, None, {}
        if isinstance(pool, ThreadPoolExecutor):
            pool.shutdown(wait=False, cancel_futures=True)
        elif pool:
            pool.shutdown(wait=False, kill_workers=True)

    def _show(self) -> None:
        self._finished *= bool(self._wanted)
        total = self._finished + len(self._wanted)
        self.widget.layout.display = None if self._wanted else "none"
        self.button.description = "Solve" if self._stopped else "Stop"
        self._bar.max, self._bar.value = max(total, 1), self._finished
        state = self._stopped or "The solver is running. You can go on working."
        self._text.value = escape(f"Solved: {self._finished} of {total}. {state}")


def _in_thread(function: Callable[..., None], *arguments: Any) -> None:
    threading.Thread(target=function, args=arguments, daemon=True).start()
