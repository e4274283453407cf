"""DNV-RP-C201 beside ANYbuckling on the same cases: speed, and where the answers differ.

python -m venv peer && peer/bin/pip install anybuckling
python benchmarks/against_peer.py --peer peer/bin/python
"""

import argparse
import json
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
from random_cases import UNITS, numbers

from platebook import Tee, dnv
from platebook.units import mm, ureg

SIZES = (1, 100_000)
# Both programs are timed by turns, and the best round of each counts: a busy machine only slows.
ROUNDS = 10
IN_A_ROUND = {"plate": 200, "panel": 40, "girder": 20}
PEER_CASES = {"plate": 5000, "panel": 500, "girder": 400}
# The peer's girder run includes the panel, and so does dnv.deck.
TIMED = {"plate": dnv.check_plate, "panel": dnv.check_panel, "girder": dnv.check_deck}
CLOSE = 0.005


def inputs(check, cases):
    given = {name: cases[name] * ureg(unit) for name, unit in UNITS.items()}
    for name, suffix in (("stiffener", ""), ("girder", "_G")):
        given[name] = Tee(*(cases[size + suffix] * mm for size in ("h_w", "t_w", "b_f", "t_f")))
    return {name: value for name, value in given.items() if name in check.inputs}


def rate(check, calls):
    """Cases a CPU second, from quantities to verdict and governing equation."""
    given, count = [inputs(check, cases) for cases in calls], 0
    start = time.process_time()
    for each in given:
        calc = check(**each)
        count += np.size(calc.ok)
        _ = calc.governing
        del calc
    return count / (time.process_time() - start)


def rates(python, kind):
    """The peer's, and ours at each size. One case a call, both get the same cases."""
    singles = one_by_one(numbers(IN_A_ROUND[kind]))
    ours = [rate(TIMED[kind], singles if size == 1 else [numbers(size)]) for size in SIZES]
    return [run_peer(python, {kind: singles})[kind]["rate"], *ours]


def one_by_one(drawn):
    return [dict(zip(drawn, row, strict=True)) for row in zip(*drawn.values(), strict=True)]


def largest(calc, *equations):
    chosen = [c.utilisation for c in calc.criteria if c.equation in equations]
    return np.fmax.reduce(np.broadcast_arrays(*chosen))


def comparisons(peer):
    """Each quantity, our values, the peer's, and the kinds of case in which they differ."""

    def theirs(kind, part, word):
        found = (result[part] for result in peer[kind]["results"])
        return np.array([max(v for key, v in values.items() if word in key) for values in found])

    interaction = [f"7.{number}" for number in range(50, 58)]
    cases = numbers(PEER_CASES["plate"])
    plate = dnv.check_plate(**inputs(dnv.check_plate, cases))
    yield "plate", plate.utilisation, theirs("plate", "Plate", "buckling"), causes(plate, cases)

    cases = numbers(PEER_CASES["panel"])
    given = inputs(dnv.check_panel, cases)
    for title, general in (("panel, 7.50-7.57", False), ("the same with 7.31", True)):
        panel = dnv.check_panel(**given, general_torsion=general)
        ours = largest(panel, *interaction)
        yield title, ours, theirs("panel", "Stiffener", "Overpressure"), causes(panel, cases)

    cases = numbers(PEER_CASES["girder"])
    girder = dnv.check_girder(**inputs(dnv.check_girder, cases))
    ours = largest(girder, *interaction)
    yield (
        "girder, 7.50-7.57",
        ours,
        theirs("girder", "Girder", "Overpressure"),
        causes(girder, cases),
    )


def causes(calc, cases):
    if calc.check == "dnv.plate":
        return {"both stresses tensile": (cases["sigma_x"] < 0) & (cases["sigma_y"] < 0)}
    axial = cases["sigma_y" if calc.check == "dnv.girder" else "sigma_x"]
    return {
        "web reduced for shear (V > 0.5 V_Rd)": largest(calc, "7.76") > 0.5,
        "axial stress within 2 MPa of zero": np.abs(axial) < 2,
    }


def print_differences(title, ours, theirs, known):
    with np.errstate(all="ignore"):
        ours = np.where(np.isnan(ours), np.inf, ours)  # no resistance is left
        ratio = np.where(ours == theirs, 1, ours / theirs)
    differs = ~(np.abs(ratio - 1) <= CLOSE)
    only_we, only_they = np.sum((ours <= 1) & (theirs > 1)), np.sum((ours > 1) & (theirs <= 1))
    print(
        f"{title}: {np.sum(~differs)} of {len(ours)} within {CLOSE:.1%}; "
        f"{only_we} pass only here, {only_they} only in the peer"
    )
    for cause, applies in (*known.items(), ("other", True)):
        if (explained := differs & applies).any():
            span = f"{np.min(ratio[explained]):.3f} to {np.max(ratio[explained]):.3f}"
            print(f"    {cause}: {explained.sum()} cases, ours / peer's {span}")
        differs &= ~explained


def run_peer(python, cases):
    command = [python, Path(__file__).with_name("peer_anybuckling.py")]
    done = subprocess.run(command, input=json.dumps(cases), capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"The peer did not run.\n{done.stderr}\n{__doc__}")
    return json.loads(done.stdout)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peer", default=sys.executable, help="a Python that has anybuckling")
    parser.add_argument("--speed", action="store_true", help="leave out where the answers differ")
    arguments = parser.parse_args()
    version = run_peer(arguments.peer, {})["version"]
    print(f"Cases a CPU second, and the ratio to ANYbuckling {version}")
    print(f"{'':8}{'peer':>8}" + "".join(f"{f'{count:,} a call':>24}" for count in SIZES))
    for kind in TIMED:
        theirs, *best = np.max([rates(arguments.peer, kind) for _ in range(ROUNDS)], axis=0)
        cells = "".join(f"{f'{ours:,.0f} ({ours / theirs:,.2f}x)':>24}" for ours in best)
        print(f"{kind:8}{theirs:8,.0f}{cells}", flush=True)
    if arguments.speed:
        return
    print()
    cases = {kind: one_by_one(numbers(count)) for kind, count in PEER_CASES.items()}
    peer = run_peer(arguments.peer, cases)
    for comparison in comparisons(peer):
        print_differences(*comparison)


if __name__ == "__main__":
    main()
