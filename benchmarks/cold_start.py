"""From a new Python to a first verdict, beside numpy with a pint registry in the same run.

python benchmarks/cold_start.py
"""

import os
import subprocess
import sys
import tempfile

RUNS = 10
INPUTS = """
from platebook import api2v, dnv
given = dict(
    s="750 mm", l="3 m", t="16 mm", f_y="355 MPa", stiffener="T 350x11+120x16",
    sigma_x="120 MPa", sigma_y="20 MPa", tau="30 MPa", p="80 kPa",
)
"""
PANEL = INPUTS.replace("api2v, ", "") + "calc = dnv.check_panel(**given)\n"
# As in a kernel, an event loop runs, so that the charts wait.
FORM = """
import asyncio
from platebook.workbook import Workbook
async def show():
    Workbook(dnv.check_panel, api2v.check_panel, **given)
asyncio.run(show())
"""
PROGRAMS = {
    "numpy with a pint registry": "import numpy, pint; pint.UnitRegistry()",
    "a DNV panel, calc.ok": PANEL + "calc.ok",
    "the same, printed": PANEL + "print(calc)",
    "a form with DNV and API 2V": INPUTS + FORM,
}


def cpu_seconds(program, environment):
    before = os.times()
    command = [sys.executable, "-c", program]
    subprocess.run(command, env=environment, stdout=subprocess.DEVNULL, check=True)
    after = os.times()
    return sum(after[2:4]) - sum(before[2:4])


def main():
    # An installed package has its bytecode. Here the first run writes it, and is not the least.
    with tempfile.TemporaryDirectory() as bytecode:
        environment = os.environ | {"PYTHONPYCACHEPREFIX": bytecode, "PYTHONDONTWRITEBYTECODE": ""}
        runs = [[cpu_seconds(p, environment) for p in PROGRAMS.values()] for _ in range(RUNS + 1)]
    least = [min(seconds) for seconds in zip(*runs, strict=True)]
    print(f"CPU seconds, the least of {RUNS} runs, and the ratio to the first line")
    for title, seconds in zip(PROGRAMS, least, strict=True):
        print(f"{title:28}{seconds:6.2f} ({seconds / least[0]:.2f})")


if __name__ == "__main__":
    main()
