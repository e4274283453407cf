"""Buckling and collapse of continuous stiffened panels: python fe_panels.py [NAME ...]

Needs CalculiX (`ccx`). Each result is added to tests/data/solver-calculix-panels.json.
"""

import re
import sys
import tempfile
import time
from dataclasses import asdict, dataclass, replace
from itertools import pairwise, product
from pathlib import Path

import numpy as np
from calculix.analysis import run_ccx, tables
from calculix.results import store

from platebook._mechanics import bulbs

RESULTS = Path(__file__).resolve().parents[1] / "tests" / "data" / "solver-calculix-panels.json"
E, NU, E_T = 208_000.0, 0.3, 1000.0
MODEL = {
    "units": "N, mm, MPa. Compression is positive. x runs along the stiffeners, which stand on +z.",
    "extent": "Half a span, a frame and half a span, with symmetry at both mid-spans. Flat bars "
    "and tees: one stiffener between two mid-bay symmetry planes. Angles: two stiffeners facing "
    "the same way, with periodic edges. The long edges stay straight and are free to move.",
    "elements": "C3D20R, the solid that ccx makes of an S8R shell, written directly to avoid rigid "
    "knots at joints. Two layers in plate and web, one in the flange; four or more to a half-wave.",
    "profile": "h_w is the clear web height. An angle's b_f includes the web. No fillets or welds.",
    "bulb": "Meshed like an angle, whose flange is a trapezoid with the projection, the depth at "
    "the web and the area of the true outline.",
    "shear": "A cell of two spans and two bays that repeats both ways. Its imperfection is the "
    "lowest buckling mode at s/200, with the column bow.",
    "frame": "Holds plate and web vertically and the web upright, and resists nothing else.",
    "material": f"E = {E:.0f}, nu = {NU}, von Mises, tangent modulus {E_T:.0f}; large deflection.",
    "loading": "p acts first and is held; positive is on the plate side. Then sigma_x (plate and "
    "stiffener) and sigma_y = sy_over_sx * sigma_x (plate) grow under displacement control.",
    "imperfections": "One stress-free shape, not the worst one, times `scale`; x is from mid-span "
    "and y from the stiffener. Plate: crest * s/200 cos(m pi x/l) sin(pi y/s), with the odd m that "
    "buckles the hinged bay first, unless given. Column: l/1000 cos(pi x/l), so one span bows each "
    "way. Sideways: the stiffener turns about its foot, l/1000 cos(pi x/l) at the top, as the "
    "plate does at mid-span. Web: web_bow * h_w in m waves, at mid-height or at a flat bar's tip.",
    "residual": "Locked in by a strain along x: tension f_y at the weld, in plate and web, and "
    "compression residual * f_y elsewhere. The plate's crest starts smaller, to settle near s/200.",
    "elastic_stress": "Lowest sigma_x of the perfect panel without pressure or residual stress. "
    "Even numbers of half-waves come from the same model at l/2, l/4 and l/8.",
    "mode": "Named after the largest movement in `shares`; tripping is the top moving sideways.",
    "ultimate_stress": "Highest axial force over the area of plate and stiffener. `drop` is how "
    "far it had fallen at the end. A run without p or residual that stops at a snap-back is "
    "repeated with inertia, at a yield strain in 10 s; `highest_static` is from the first run.",
    "path": "Rows of mean strain over yield strain, and sigma_x. `at_end` gives the last added "
    "deflections at each mid-span: mid-bay, the stiffener's foot, and its top sideways.",
    "not_covered": "Sniped ends, flexible frames, stiffeners that bend differently "
    "from their neighbours, and collapse unsymmetric about mid-span, as with an even m.",
}


@dataclass(frozen=True)
class Case:
    name: str
    s: float
    l: float
    t: float
    profile: str
    f_y: float
    sy_over_sx: float = 0.0
    p: float = 0.0
    residual: float = 0.0
    m: int = 0
    crest: float = 1.0
    web_bow: float = 0.0
    scale: float = 1.0
    refine: float = 1.0
    tau_over_sx: float = 0.0
    group: str = "panels"

    @property
    def section(self):
        """h_w, t_w, b_f and t_f; of a bulb, those of the angle around it."""
        h, t_w, b_f, t_f = [*map(float, re.findall(r"[\d.]+", self.profile)), 0, 0][:4]
        if not self.profile.startswith("HP"):
            return h, t_w, b_f, t_f
        depth = round(bulbs.d_b(bulbs.r_b(h), bulbs.c_b(h)), 1)
        return h - depth, t_w, t_w + bulbs.c_b(h), depth

    def hinged_bay(self, m):
        """Buckling stress of the hinged plate in m half-waves."""
        a, euler = (m * self.s / self.l) ** 2, (np.pi * self.t / self.s) ** 2 * E / 12 / (1 - NU**2)
        return euler * (1 + a) ** 2 / (a + self.sy_over_sx)


def catalogue():
    c = {row[0]: Case(*row) for row in [
        ("fb150x15", 700, 2100, 20, "FB 150x15", 235),
        ("fb160x14", 700, 3500, 12, "FB 160x14", 355),
        ("fb250x18", 800, 4000, 10, "FB 250x18", 235),
        ("fb200x12", 800, 2400, 14, "FB 200x12", 355),
        ("fb250x12", 800, 2400, 12, "FB 250x12", 235),
        ("fb300x12", 800, 4000, 16, "FB 300x12", 355),
        ("fb400x8", 800, 2400, 12, "FB 400x8", 235),
        ("t200", 800, 2400, 12, "T 200x9+90x12", 235),
        ("t350", 850, 4250, 16, "T 350x11+120x16", 355),
        ("t400_narrow", 1000, 5000, 14, "T 400x12+80x15", 355),
        ("t400_thin_plate", 900, 4500, 10, "T 400x10+100x12", 235),
        ("t300_wide", 750, 2250, 15, "T 300x10+250x12", 355),
        ("t640_web80", 900, 4500, 18, "T 640x8+200x16", 355),
        ("l141", 700, 2100, 10, "L 141x9+90x9", 235),
    ]}  # fmt: skip
    c["hp260"] = Case("hp260", 1000, 3000, 14, "HP 260x10", 355, group="bulb")
    c["shear"] = Case("shear", 800, 1600, 8, "FB 120x12", 235, tau_over_sx=1, group="shear")

    def vary(base, tag, **changes):
        c[f"{base}_{tag}"] = replace(c[base], name=f"{base}_{tag}", **changes)

    vary("t350", "sy", sy_over_sx=0.3, m=1)
    vary("t350", "p_plate", p=0.15)
    for base, p in (("t400_narrow", -0.1), ("l141", -0.08)):
        vary(base, "p_stiffener", p=p)
    for base in ("t200", "fb200x12"):
        vary(base, "residual", residual=0.15)
    vary("fb150x15", "near_perfect", scale=0.1, group="variants")
    vary("fb250x12", "fine", refine=1.6, group="variants")
    for base, m in (("fb250x12", 5), ("t200", 5), ("t400_narrow", 9)):
        vary(base, "short_waves", m=m, crest=0.577, group="variants")
    return c


class Model:
    def __init__(self, case, along):
        self.case, s, t = case, case.s, case.t
        h, t_w, b_f, t_f = case.section
        self.count = 2 if case.profile[0] in "LH" or case.tau_over_sx else 1
        self.top, self.area = t / 2 + h + t_f, self.count * (s * t + h * t_w + b_f * t_f)
        self.lever = case.sy_over_sx * case.l * t / self.area

        def cut(a, b, n):
            return list(np.linspace(a, b, round(n * case.refine) + 1))

        share = case.residual / (1 + case.residual)
        block_y, block_z = share * s / 2, t / 2 + share * (h + b_f * t_f / t_w)
        side, levels = cut(t_w / 2, s / 2, 3), cut(t / 2, t / 2 + h, 4 if h > 40 * t_w else 3)
        if case.residual:
            side = [t_w / 2, *cut(block_y, s / 2, 3)]
            levels = [t / 2, *cut(block_z, t / 2 + h, 3)]
        web = [-t_w / 2, 0, t_w / 2]
        grids = [([*(-y for y in side[::-1]), 0, *side], [-t / 2, 0, t / 2]), (web, levels)]
        if b_f:
            tip = b_f - t_w / 2 if self.count == 2 else b_f / 2
            out = cut(t_w / 2, tip, 2 if tip > 8 * t_f else 1)[1:]
            back = [] if self.count == 2 else [-y for y in out[::-1]]
            grids.append((back + web + out, [t / 2 + h, self.top]))
        ring = [(0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1)]
        order = [(*ij, k) for part in (ring[:4], ring[4:]) for k in (0, 2) for ij in part]
        order = np.array(order + [(*ij, 1) for ij in ring[:4]]) / 2
        self.ids, self.elements, self.pressed, self.welded = {}, [], [], []
        stations = np.linspace(0, case.l, 2 * round(along * case.refine / 2) + 1)
        for (x0, x1), k, (ys, zs) in product(pairwise(stations), range(self.count), grids):
            for (y0, y1), (z0, z1) in product(pairwise(ys), pairwise(zs)):
                points = [x0, y0 + k * s, z0] + order * [x1 - x0, y1 - y0, z1 - z0]
                self.elements.append([self.node(*point) for point in points])
                if z0 < 0:
                    self.pressed.append(len(self.elements))
                self.welded.append(abs(y0 + y1) / 2 < block_y and (z0 + z1) / 2 < block_z)
        self.xyz = np.array(list(self.ids))
        if case.profile.startswith("HP"):
            self._taper()
        self.drive, self.edge = len(self.ids) + 1, len(self.ids) + 2

    def _taper(self):
        h, t_w, b_f, depth = self.case.section
        _, y, z = self.xyz.T
        c = b_f - t_w
        lost = c * depth - bulbs.A_b(c, depth, bulbs.r_b(h + depth))
        out = np.clip((y - self.case.s * np.round(y / self.case.s) - t_w / 2) / c, 0, 1)
        z += (z > h) * (self.top - z) * out * 2 * lost / (c * depth)
        self.area -= self.count * lost

    def node(self, *point):
        return self.ids.setdefault(tuple(round(c + 1e-7, 4) for c in point), len(self.ids) + 1)

    def constraints(self):
        """The far end moves by drive - lever * edge, which keeps the two stresses in ratio."""
        s, l = self.case.s, self.case.l
        held, ties = [(self.drive, 2), (self.drive, 3), (self.edge, 1), (self.edge, 3)], []
        for (x, y, z), n in self.ids.items():
            start, frame, end = (abs(x - at) < 0.01 for at in (0, l / 2, l))
            near, far = abs(y + s / 2) < 0.01, abs(y - (self.count - 0.5) * s) < 0.01
            upright = frame and z > 0 and abs(y - s * round(y / s)) < 0.01
            supported = upright or (frame and z == 0)
            if start:
                held.append((n, 1))
            if end:
                ties.append([(n, 1, 1), (self.drive, 1, -1), (self.edge, 2, self.lever)])
            if supported:
                held.append((n, 3))
            if upright:
                ties.append([(n, 2, 1), (self.node(x, y, 0), 2, -1)])
            if near and (self.count == 1 or z == 0):
                held.append((n, 2))
            if far:
                twin = self.node(x, -s / 2, z)
                ties.append([(n, 2, 1), (self.edge, 2, -1), (twin, 2, 1 - self.count)])
                for d, taken in ((1, start or end), (3, supported)):
                    if self.count == 2 and not taken:
                        ties.append([(n, d, 1), (twin, d, -1)])
        return equations(held, ties)

    def imperfect(self, m):
        c, (x, y, z), (h, _, b_f, _) = self.case, self.xyz.T, self.case.section
        k, rise = np.round(y / c.s), np.maximum(z - c.t / 2, 0)
        bow, waves = np.cos(np.pi * x / c.l), np.cos(m * np.pi * x / c.l)
        crest = c.crest * c.s / 200 * (1 - c.residual * c.f_y / c.hinged_bay(m))
        turn = (-1) ** k * c.l / 1000 / (self.top - c.t / 2) * bow
        bulge = np.sin(np.pi * np.minimum(rise / h, 1)) if b_f else rise / h
        v = -turn * rise - (-1) ** k * c.web_bow * h * waves * bulge
        w = np.where(rise > 0.01, turn * (y - k * c.s), crest * waves * np.sin(np.pi * y / c.s))
        return self.xyz + c.scale * np.column_stack([0 * x, v, w + c.l / 1000 * bow])

    def deck(self, xyz, plastic=False):
        c, rows = self.case, [f"{n},{x:.6f},{y:.6f},{z:.6f}" for n, (x, y, z) in enumerate(xyz, 1)]
        lines = ["*NODE,NSET=EVERY", *rows, "*NODE", f"{self.drive},0,0,0", f"{self.edge},0,0,0"]
        for zone in sorted(set(self.welded)):
            lines.append(f"*ELEMENT,TYPE=C3D20R,ELSET=Z{zone:d}")
            for e, nodes in enumerate(self.elements, 1):
                if self.welded[e - 1] == zone:
                    lines += [str([e, *nodes[:10]])[1:-1] + ",", str(nodes[10:])[1:-1]]
            lines += [f"*MATERIAL,NAME=M{zone:d}", "*ELASTIC", f"{E},{NU}", "*DENSITY", "7.85e-9"]
            if plastic:
                lines += ["*PLASTIC", f"{c.f_y},0", f"{c.f_y + E * E_T / (E - E_T):.3f},1"]
            if c.residual:  # one degree locks in the stress
                misfit = (-1 if zone else c.residual) * c.f_y / E
                lines += ["*EXPANSION,TYPE=ORTHO", f"{misfit:.6e},0,0"]
            lines.append(f"*SOLID SECTION,ELSET=Z{zone:d},MATERIAL=M{zone:d}")
        lines += ["*INITIAL CONDITIONS,TYPE=TEMPERATURE", "EVERY,0"] if c.residual else []
        return lines + self.constraints()


class Cell(Model):
    """From mid-span over two frames, under sigma_x and shear. `case.l` is twice the span.

    Node `edge` holds the stretch in x and in y, and the sway of the far end. The force on node
    `drive` is `area` times sigma_x.
    """

    def constraints(self):
        c, width = self.case, 2 * self.case.s
        held, ties = [(self.drive, 2), (self.drive, 3)], []
        held += [(self.node(0, 0, 0), d) for d in (1, 2)]
        for (x, y, z), n in self.ids.items():
            end, far = abs(x - c.l) < 0.01, abs(y - 1.5 * c.s) < 0.01
            frame = abs(x % (c.l / 2) - c.l / 4) < 0.01
            if end or far:
                twin = self.node(x - end * c.l, y - far * width, z)
                shifts = {
                    1: [(self.edge, 1, -int(end))],
                    2: [(self.edge, 2, -int(far)), (self.edge, 3, -int(end))],
                }
                ties += [[(n, d, 1), (twin, d, -1), *shifts.get(d, [])] for d in (1, 2, 3)]
            elif frame and z > 0 and abs(y - c.s * round(y / c.s)) < 0.01:
                held.append((n, 3))
                ties.append([(n, 2, 1), (self.node(x, y, 0), 2, -1)])
            elif frame and z == 0:
                held.append((n, 3))
        sheared = c.tau_over_sx * width * c.t / self.area
        ties.append([(self.edge, 1, 1), (self.edge, 3, -sheared), (self.drive, 1, -1)])
        return equations(held, ties)


def equations(held, ties):
    lines = ["*BOUNDARY", *(f"{n},{d},{d}" for n, d in held), "*EQUATION"]
    for tie in ties:
        terms = [f"{n},{d},{factor:.9f}" for n, d, factor in tie if factor]
        lines += [str(len(terms)), ",".join(terms)]
    return lines


def solve(job, lines, enough=lambda text: False):
    """Run ccx until it ends or `enough` says so, and return what it printed."""
    printed = job.with_suffix(".dat")
    run_ccx(job, lines, lambda: enough(printed.read_text()), timeout=1200)
    return printed.read_text()


def lowest_mode(job, model, trial):
    """The factor on the stress `trial` at which the model buckles, and how each node moves."""
    load = f"{model.drive},1,{-trial * model.area:.3f}"
    step = ["*STEP", "*BUCKLE", "2,1e-4,16", "*CLOAD", load, "*NODE PRINT,NSET=EVERY", "U"]
    text = solve(job, [*model.deck(model.xyz), *step, "*END STEP"])
    factor = float(re.search(r"FACTOR\s+1 +(\S+)", text)[1])
    return factor, tables(text, "displacements", 4)[-2][:, 1:]


def stresses(model, text):
    return [float(row[0, 0]) / model.area for row in tables(text, "total force.*START", 3)]


def buckling(case, work):
    h, t_w, b_f, t_f = case.section
    hinged_web = (4 if b_f else 0.43) * 0.9 * E * (t_w / h) ** 2
    strut = 3 * E * h**2 * (h * t_w + 3 * b_f * t_f) / (case.s * case.t + h * t_w) / case.l**2
    trial = 0.3 * min(hinged_web, strut, *map(case.hinged_bay, range(1, 15)))  # ccx seeks near 1
    found = []
    for part in (1, 2, 4, 8):
        l = case.l / part
        along = max(4, 4 * l / case.s, min(3 * l / h, 24) if h > 40 * t_w else 0)
        model = Model(replace(case, l=l, residual=0), along)
        factor, mode = lowest_mode(work / f"{case.name}_b{part}", model, trial)
        if factor < 1:
            raise RuntimeError("the trial load is above the buckling load")
        (x, y, z), (_, v, w) = model.xyz.T, mode.T
        on_web, top = np.abs(y) < 0.01, z > model.top - 0.01
        moves = {"plate": (z == 0) * w, "column": (on_web & (z == 0)) * w}
        moves |= {"tripping": (on_web & top) * v, "web": on_web * v, "flange": top * w}
        size = {kind: np.abs(move).max() for kind, move in moves.items()}
        kind = next(k for k in ("column", "tripping", *size) if size[k] > 0.9 * max(size.values()))
        line = np.flatnonzero((y == y[crest := np.abs(moves[kind]).argmax()]) & (z == z[crest]))
        wave = moves[kind][line[np.argsort(x[line])]]
        m = np.count_nonzero(np.diff(np.sign(wave[np.abs(wave) > 0.05 * size[kind]])))
        shares = {k: round(float(value / max(size.values())), 2) for k, value in size.items()}
        found.append((round(factor * trial, 1), kind, int(part * m), shares))
    stress, kind, m, shares = min(found, key=lambda row: row[0])
    return {"elastic_stress": stress, "mode": kind, "half_waves": m, "shares": shares}


def collapse(case, work, dynamic=False):
    m = case.m or min(range(1, 15, 2), key=case.hinged_bay)
    model = Model(case, max(14, 4 * m, 4 * case.l / case.s))
    lines = model.deck(model.imperfect(m), plastic=True)
    spots = [(case.s / 2, 0), (0, 0), (0, model.top)]
    probes = [model.node(x, *spot) for x in (0, case.l) for spot in spots]
    lines += ["*NSET,NSET=PROBES", *map(str, [*probes, model.drive, model.edge])]
    for name, axis, at in (("START", 0, 0), ("SIDE", 1, -case.s / 2)):
        lines += [f"*NSET,NSET={name}", *map(str, np.flatnonzero(model.xyz[:, axis] == at) + 1)]

    def step(kind, increment, period, *loads):
        lines.extend(["*STEP,NLGEOM,INC=300,AMPLITUDE=RAMP", kind])
        lines.extend([f"{increment:.4f},{period},1e-4,{increment:.4f}", *loads])
        for name in ("START", "SIDE"):
            lines.extend([f"*NODE PRINT,NSET={name},TOTALS=ONLY", "RF"])
        lines.extend(["*NODE PRINT,NSET=PROBES", "U", "*END STEP"])

    if case.residual:
        step("*STATIC", 1, 1, "*TEMPERATURE", "EVERY,1")
    if case.p:
        step("*STATIC", 0.5, 1, "*DLOAD", *(f"{e},P1,{case.p}" for e in model.pressed))
    r, strain = case.sy_over_sx, case.f_y / E
    reach = case.l * (1 - NU * r) + model.lever * model.count * case.s * (r - NU)
    reach *= 4 * strain / np.sqrt(1 - r + r * r)  # four times the flat panel's yield
    kind, period = ("*DYNAMIC,ALPHA=-0.3", 40) if dynamic else ("*STATIC", 1)
    step(kind, period / 100 / case.refine, period, "*BOUNDARY", f"{model.drive},1,1,{-reach:.6f}")

    def fallen(text):
        seen = stresses(model, text)
        lingering = len(seen) > 6 and np.argmax(seen) < len(seen) - 5
        return len(seen) > 4 and seen[-1] < (0.995 if lingering else 0.98) * max(seen)

    text = solve(work / f"{case.name}_c", lines, fallen)
    moved = [{int(n): u for n, *u in b} for b in tables(text, "displacements", 4) if len(b) == 8]
    seen = stresses(model, text)[: len(moved)]
    peak = int(np.argmax(seen))
    if seen[-1] > 0.995 * seen[peak] and not (dynamic or case.p or case.residual):
        return collapse(case, work, True) | {"highest_static": round(seen[peak], 1)}
    shortening = [model.lever * u[model.edge][1] - u[model.drive][0] for u in moved]
    across = tables(text, "total force.*SIDE", 3)[peak][0, 1] / (case.l * case.t)
    at_end = [round(moved[-1][n][d], 1) for n, d in zip(probes, (2, 2, 1) * 2, strict=True)]
    path = np.column_stack([np.array(shortening) / (case.l * strain), seen])
    return {
        "m": m, "ultimate_stress": round(seen[peak], 1), "sigma_y_at_peak": round(across, 1),
        "peak_passed": bool(seen[-1] < 0.995 * seen[peak]),
        "drop": round(1 - seen[-1] / seen[peak], 4), "elements": len(model.elements),
        "at_end": at_end, "path": path.round(3).tolist(),
    }  # fmt: skip


def under_shear(case, work):
    model = Cell(replace(case, l=2 * case.l), 8 * case.l / case.s)
    trial = 0.5 * min(map(case.hinged_bay, range(1, 15)))
    factor, mode = lowest_mode(work / "shear_b", model, trial)
    xyz = model.xyz + mode * case.s / 200 / np.abs(mode[:, 2]).max()
    xyz[:, 2] += case.l / 1000 * np.cos(np.pi * model.xyz[:, 0] / case.l)
    ends = np.flatnonzero(model.xyz[:, 0] == 0) + 1
    reach = 2 * case.l * 6 * case.f_y / E
    lines = [*model.deck(xyz, plastic=True), "*NSET,NSET=START", *map(str, ends)]
    lines += ["*STEP,NLGEOM,INC=300", "*STATIC", "0.025,1,1e-4,0.025"]
    lines += ["*BOUNDARY", f"{model.drive},1,1,{-reach:.6f}"]
    lines += ["*NODE PRINT,NSET=START,TOTALS=ONLY", "RF", "*END STEP"]

    def fallen(text):
        return len(seen := stresses(model, text)) > 4 and np.argmax(seen) < len(seen) - 2

    seen = stresses(model, solve(work / "shear_c", lines, fallen))
    return {
        "elastic_stress": round(trial * factor, 1), "ultimate_stress": round(max(seen), 1),
        "peak_passed": bool(seen[-1] < max(seen)), "drop": round(1 - seen[-1] / max(seen), 4),
        "elements": len(model.elements),
    }  # fmt: skip


def main(names, work):
    cases = catalogue()
    for case in (cases[name] for name in names or cases):
        began, row = time.monotonic(), asdict(case) | {"h_w": case.section[0], "E": E}
        if case.tau_over_sx:
            row |= under_shear(case, work)
        else:
            row |= buckling(case, work) | collapse(case, work)
        row["seconds"] = round(time.monotonic() - began)
        store(RESULTS, MODEL, row, "name")
        print(case.name, row["elastic_stress"], row["ultimate_stress"], flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(sys.argv[1:], Path(folder))
