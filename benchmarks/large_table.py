"""`platebook check` from file to file, at 100,000 to a million rows, beside a bare pandas copy.

python benchmarks/large_table.py [--rows 100000 1000000] [--xlsx] [--json]
"""

import argparse
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import pandas as pd
import psutil
from random_cases import mixed_table

JSON_ROWS = (100, 500)  # up to 500, one process does the work
COPY = "import sys, pandas; pandas.read_csv(sys.argv[1], dtype=str).to_csv(sys.argv[2])"


def measure(*arguments):
    """Wall and CPU seconds, and the peak memory in GB, of a Python process."""
    start, cpu, peak = time.perf_counter(), 0.0, 0
    process = psutil.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            cpu, peak = sum(process.cpu_times()[:2]), max(peak, process.memory_info().rss)
        time.sleep(0.01)
    if process.returncode not in (0, 1):
        sys.exit(f"{arguments} ended with status {process.returncode}")
    return time.perf_counter() - start, cpu, peak / 1e9


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, nargs="+", default=[100_000, 300_000, 1_000_000])
    parser.add_argument(
        "--xlsx", action="store_true", help="also Excel to Excel, at the first size"
    )
    parser.add_argument("--json", action="store_true", help="also what --json takes for a row")
    arguments = parser.parse_args()
    print("file       rows  wall s  CPU s  peak GB  CPU us/row  CPU / pandas copy")
    with tempfile.TemporaryDirectory() as folder:
        table, results = Path(folder, "table.csv"), Path(folder, "results.csv")
        csv_seconds = {}
        for rows in arguments.rows:
            mixed_table(rows).to_csv(table, index=False)
            _, copy, _ = measure("-c", COPY, table, Path(folder, "copy.csv"))
            wall, cpu, peak = measure("-m", "platebook", "check", table, "--out", results)
            csv_seconds[rows] = cpu
            assert pd.read_csv(results, usecols=["utilisation"]).count().item() == rows
            print(f"{line('csv', rows, wall, cpu, peak)}  {cpu / copy:17.1f}", flush=True)
        if arguments.json:
            seconds = []
            for rows in JSON_ROWS:
                mixed_table(rows).to_csv(table, index=False)
                command = "-m", "platebook", "check", table, "--json"
                seconds.append(min(measure(*command)[1] for _ in range(7)))
            each = (seconds[1] - seconds[0]) / (JSON_ROWS[1] - JSON_ROWS[0])
            print(f"--json: {each * 1000:.1f} CPU ms for each further row", flush=True)
        if arguments.xlsx:
            rows, table = arguments.rows[0], table.with_suffix(".xlsx")
            mixed_table(rows).to_excel(table, index=False, engine="xlsxwriter")
            command = "-m", "platebook", "check", table, "--out", results.with_suffix(".xlsx")
            wall, cpu, peak = measure(*command)
            print(f"{line('xlsx', rows, wall, cpu, peak)}  {cpu / csv_seconds[rows]:.1f} times CSV")


def line(kind, rows, wall, cpu, peak):
    return f"{kind:4} {rows:10,}  {wall:6.1f}  {cpu:5.1f}  {peak:7.2f}  {cpu / rows * 1e6:10.1f}"


if __name__ == "__main__":
    main()
