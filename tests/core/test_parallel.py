"""Tasks on processes and on a caller's executor."""

import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import psutil
import pytest
from threadpoolctl import threadpool_info, threadpool_limits

from platebook import InputError
from platebook._core.parallel import as_finished, run_all

SCRIPT = """
import os, threadpoolctl
from platebook._core.parallel import run_all

def describe(task):
    return task, os.getpid(), max(pool["num_threads"] for pool in threadpoolctl.threadpool_info())

tasks, processes, threads = zip(*run_all(describe, range(6), 2))
print(tasks, os.getpid() in processes, set(threads))
"""


@pytest.mark.slow
def test_a_script_without_a_main_guard_runs_on_other_processes(tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT, encoding="utf-8")
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "2", "OMP_NUM_THREADS": "2"}
    printed = subprocess.check_output([sys.executable, tmp_path / "script.py"], env=environment)
    assert printed.decode().strip() == "(0, 1, 2, 3, 4, 5) False {1}"


def blas_threads(_=None):
    return {pool["num_threads"] for pool in threadpool_info()}


def test_threads_get_one_blas_thread_and_the_limit_is_lifted_afterwards():
    import scipy.linalg  # noqa: F401

    with threadpool_limits(2), ThreadPoolExecutor(3) as executor:
        before = blas_threads()
        assert run_all(blas_threads, range(9), executor) == [{1}] * 9
        assert blas_threads() == before


def test_stopping_early_cancels_the_rest_and_leaves_the_executor_running():
    started = []
    with ThreadPoolExecutor(1) as executor:
        finished = as_finished(
            lambda n: started.append(n) or time.sleep(0.01), range(500), executor
        )
        next(finished)
        finished.close()
        assert executor.submit(abs, -1).result() == 1
    assert len(started) < 500


def test_an_error_in_a_task_reaches_the_caller():
    with ThreadPoolExecutor(2) as executor, pytest.raises(ZeroDivisionError):
        run_all(lambda n: 1 / n, [1, 0, 2], executor)


@pytest.mark.parametrize("executor", [0, "all"])
def test_what_is_no_executor_is_refused(executor):
    with pytest.raises(InputError, match="executor"):
        run_all(abs, [1, 2], executor)


BUSY = """
import os
from platebook._core.parallel import run_all

def work(task):
    open(str(os.getpid()), "x").close()  # on Windows a worker has no standard output
    while True:
        pass

run_all(work, range(2), 2)
"""


@pytest.mark.slow
@pytest.mark.parametrize("stop", ["terminate", "kill"])
def test_busy_workers_end_with_their_parent(tmp_path, stop):
    def wait_until(is_so):
        deadline = time.monotonic() + 90
        while not is_so() and time.monotonic() < deadline:
            time.sleep(0.05)

    def alive(worker):
        with suppress(psutil.NoSuchProcess):
            return worker.is_running() and worker.status() != psutil.STATUS_ZOMBIE

    command = [sys.executable, "-c", BUSY]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL) as parent:
        wait_until(lambda: len(list(tmp_path.iterdir())) == 2)
        workers = [psutil.Process(int(file.name)) for file in tmp_path.iterdir()]
        getattr(parent, stop)()
    wait_until(lambda: not any(map(alive, workers)))
    left = list(filter(alive, workers))
    for worker in left:
        worker.kill()
    assert (len(workers), left) == (2, [])
