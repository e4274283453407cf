"""Running many tasks on all cores, or on any ``concurrent.futures`` executor."""

import importlib
import itertools
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from contextlib import closing, contextmanager
from functools import cache, partial
from numbers import Integral
from typing import Any, TypeVar

from platebook._core.errors import InputError
from platebook._core.file_names import ON_WINDOWS

Task = TypeVar("Task")
Result = TypeVar("Result")
# None for all cores, a number of processes (1 stays in this one), or an executor.
Workers = Executor | int | None

_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)
_MOST_IN_FLIGHT = 1024  # more than a cluster's cores, and few enough to cancel at once
_IDLE_SECONDS = 120
_MOST_ON_WINDOWS = 60  # processes that one process can wait for


def run_all(
    function: Callable[[Task], Result],
    tasks: Iterable[Task],
    executor: Workers = None,
    progress: bool | None = None,
) -> list[Result]:
    """``function`` of each task, in the order of the tasks."""
    listed = list(tasks)
    results = {}
    with (
        progress_bar(len(listed), "cases", progress) as bar,
        closing(as_finished(function, listed, executor)) as finished,
    ):
        for index, result in finished:
            results[index] = result
            bar.update()
    return [results[index] for index in range(len(listed))]


def as_finished(
    function: Callable[[Task], Result], tasks: Iterable[Task], executor: Workers = None
) -> Generator[tuple[int, Result], None, None]:
    """Each task's index and result, as it finishes. Closing this drops the unfinished tasks.

    A task gets one BLAS thread, since the cores are shared out already. A caller's executor is
    left running.
    """
    numbered = enumerate(tasks)
    if executor is not None and not isinstance(executor, Integral | int):
        # Threads share this process's limit, and would otherwise lift it for one another.
        with _blas().limit(limits=1):
            yield from _submit(_require_executor(executor), function, numbered, _cancel)
        return
    count = _process_count(executor)
    first = list(itertools.islice(numbered, 2))
    numbered_again = itertools.chain(first, numbered)
    if count == 1 or len(first) < 2:
        yield from ((index, function(task)) for index, task in numbered_again)
        return
    # loky starts fresh processes without running the user's script again, so that a script needs
    # no `if __name__ == "__main__"` on Windows.
    pool = importlib.import_module("loky").get_reusable_executor(
        count,
        timeout=_IDLE_SECONDS,
        env=_ONE_THREAD,
        initializer=_start_worker,
        initargs=(os.getpid(),),
    )
    yield from _submit(pool, function, numbered_again, lambda _: pool.shutdown(kill_workers=True))


def background_pool() -> Executor:
    """Processes that leave a core to the user. ``shutdown(kill_workers=True)`` ends their work."""
    pool: Executor = importlib.import_module("loky").ProcessPoolExecutor(
        max(_process_count(None) - 1, 1),
        env=_ONE_THREAD,
        initializer=_start_worker,
        initargs=(os.getpid(),),
    )
    return pool


@contextmanager
def progress_bar(
    total: int | None, unit: str, show: bool | None = None, stage: str = ""
) -> Iterator[Any]:
    """A tqdm bar on stderr. With ``show`` None: in a terminal or notebook, after a second."""
    from tqdm import tqdm

    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    watched = hasattr(shell, "kernel") or (sys.stderr is not None and sys.stderr.isatty())
    with tqdm(
        desc=stage,
        total=total,
        unit=f" {unit}",
        unit_scale=(total or 0) > 9999,
        disable=not (watched if show is None else show),
        delay=0 if show else 1,
        leave=False,
    ) as bar:
        yield bar


def _submit(
    executor: Executor,
    function: Callable[[Task], Result],
    numbered: Iterator[tuple[int, Task]],
    abandon: Callable[[Iterable[Future[Result]]], None],
) -> Iterator[tuple[int, Result]]:
    running: dict[Future[Result], int] = {}
    try:
        while True:
            for index, task in itertools.islice(numbered, _MOST_IN_FLIGHT - len(running)):
                # Wrapped, since an older Dask runs any tuple that starts with a callable.
                running[executor.submit(partial(_on_one_thread, function, task))] = index
            if not running:
                return
            # Without a timeout, Windows does not deliver Ctrl+C to the wait.
            done, _ = wait(running, timeout=0.5, return_when=FIRST_COMPLETED)
            # Results come before errors, so that a caller can keep them.
            for future in sorted(done, key=lambda future: future.exception() is not None):
                yield running.pop(future), future.result()
    except BaseException:
        abandon(running)
        raise


def _cancel(futures: Iterable[Future[Any]]) -> None:
    for future in futures:
        future.cancel()


def _on_one_thread(function: Callable[[Task], Result], task: Task) -> Result:
    with _blas().limit(limits=1):
        return function(task)


@cache
def _blas() -> Any:
    from threadpoolctl import ThreadpoolController

    # scipy brings a BLAS of its own, which can be limited only once it is loaded.
    importlib.import_module("scipy.linalg")
    return ThreadpoolController()


def _start_worker(parent: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent to handle
    threading.Thread(target=_end_with, args=(parent,), daemon=True).start()


def _end_with(parent: int) -> None:
    """A parent that is killed cannot stop its workers, so each of them watches it."""
    if sys.platform == "win32":
        import _winapi

        try:
            handle = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, parent)
        except PermissionError:  # it lives, but may not be watched
            return
        except OSError:  # it has ended while this process started
            os._exit(1)
        _winapi.WaitForSingleObject(handle, _winapi.INFINITE)
    else:
        while os.getppid() == parent:
            time.sleep(0.2)
    os._exit(1)


def _process_count(asked: int | None) -> int:
    if asked is None:
        asked = importlib.import_module("loky").cpu_count()  # minds container limits
    if asked < 1:
        raise InputError("executor", f"{asked} is too few processes. Give 1 or more.")
    return min(int(asked), _MOST_ON_WINDOWS) if ON_WINDOWS else int(asked)


def _require_executor(given: Any) -> Executor:
    # A Dask client has a submit method too, but its futures are of another kind.
    executor: Executor = given.get_executor() if hasattr(given, "get_executor") else given
    if not hasattr(executor, "submit"):
        problem = "is not a concurrent.futures executor or a number of processes."
        raise InputError("executor", f"{given!r} {problem}")
    return executor
