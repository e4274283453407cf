"""A table of solver.panel rows in one process, on all cores, and on a local Dask cluster.

python -m pip install "platebook[dask]"
python benchmarks/slow_rows.py [--rows 12]
"""

import argparse
import importlib.util
import time

import loky
import numpy as np
import pandas as pd
from random_cases import UNITS, numbers

from platebook.tables import check_table


def panels(count):
    drawn = numbers(count)
    names = ("s", "l", "t", "f_y", "sigma_x", "sigma_y", "tau")
    table = pd.DataFrame({f"{name} [{UNITS[name]}]": np.abs(drawn[name]) for name in names})
    return table.assign(check="solver.panel", stiffener="T 300x11+120x16")


def timed(table, executor):
    start = time.perf_counter()
    utilisations = check_table(table, executor=executor).rows["utilisation"]
    assert utilisations.notna().all()
    return time.perf_counter() - start, utilisations


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=12)
    table, cores = panels(parser.parse_args().rows), loky.cpu_count()
    runs = {"one process": timed(table, 1), f"{cores} processes": timed(table, None)}
    if importlib.util.find_spec("distributed"):
        from dask.distributed import Client

        with Client(n_workers=cores, threads_per_worker=1, dashboard_address=None) as client:
            runs[f"Dask, {cores} workers"] = timed(table, client)
    alone, reference = runs["one process"]
    print(f"{len(table)} rows         wall s  speed-up  largest difference in utilisation")
    for name, (seconds, found) in runs.items():
        difference = (found - reference).abs().max()
        print(f"{name:16}{seconds:6.1f}  {alone / seconds:8.2f}  {difference:.0e}")


if __name__ == "__main__":
    main()
