"""Print the continuous panels of docs/standards/solver-validation.md, from the stored results.

python validation/compare_panels.py [NAME ...]
"""

import sys
import time
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from compare_calculix import spread

from platebook.solver._numerics.failure import failure_mode

from support.panels import PANELS, checked, matched_collapse, model_of


def main(names):
    print("| Case | Profile | Buckling, MPa | Ratio | Collapse, MPa | Ratio | Mode | Check | s |")
    print("|---|---|--:|--:|--:|--:|---|--:|--:|")
    rows = []
    for case in PANELS:
        if case["name"] not in names if names else case["group"] == "variants":
            continue
        elastic, ultimate = case["elastic_stress"], case["ultimate_stress"]
        run = None if case["group"] == "shear" else matched_collapse(case, model_of(case))
        start = time.process_time()
        calc = checked(case)
        seconds = time.process_time() - start
        buckling, check = (100 * calc[symbol].value for symbol in ("Lambda_E", "Lambda_u"))
        matched = f"{run.strength / ultimate:.3f} | {failure_mode(run)}" if run else " | "
        print(
            f"| {case['name']} | {case['profile']} | {elastic:.1f} | {buckling / elastic:.3f} "
            f"| {ultimate:.1f} | {matched} | {check / ultimate:.3f} | {seconds:.1f} |",
            flush=True,
        )
        if case["group"] == "panels":
            rows.append((buckling / elastic, run.strength / ultimate, check / ultimate, seconds))
    if rows:
        *ratios, seconds = np.transpose(rows)
        for title, values in zip(("Buckling", "Collapse", "Check"), ratios, strict=True):
            spread(title, values)
        print(f"check_panel: median {np.median(seconds):.1f} s, worst {seconds.max():.1f} s")


if __name__ == "__main__":
    main(sys.argv[1:])
