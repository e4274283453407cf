"""The search for verdicts that depend on how a case is put."""

import zlib
from dataclasses import dataclass, field

import numpy as np

from platebook._core.calculation import notes_of
from platebook._core.errors import InputError
from platebook._core.inputs import Number
from platebook._mechanics.profiles import Profile, sizes_of

from support.draws import draw, loads_of, typical

PROPERTIES = ("more load", "both sides", "vanishing load", "mirror")
# By standard and property: words of the warning which says that the standard's own formula is the
# cause. It must stand at the better of the two verdicts, or at the one with the vanishing load.
EXCUSES = {
    ("api2v", "vanishing load"): ("depends on whether a very small",),
    ("dnv", "vanishing load"): (
        "even a tiny transverse compression",
        "uniform or nearly so",
        "with the other sign the girder",
    ),
    ("dnv", "more load"): ("just before the field forms",),
    ("ec9", "vanishing load"): ("any transverse stress, however small",),
}

_COARSE = np.geomspace(1 / 81, 81, 9)
_FINE = np.geomspace(1 / 3, 3, 21)
_CLOSE = 1e-3


@dataclass
class Findings:
    """``near_one`` counts the members whose loads were brought to the limit."""

    drawn: int = 0
    near_one: int = 0
    breaches: dict = field(default_factory=lambda: {name: [] for name in PROPERTIES})


class _Worked:
    """A batch with its utilisations, which are NaN where the check refuses the case."""

    def __init__(self, batch):
        self.batch, self.notes = batch, ()
        self.utilisation = np.full(batch.count, np.nan)
        try:
            calc, refusals = batch.check.run(batch.inputs, batch.defaults)
        except InputError:
            return
        self.utilisation[:], self.notes = calc.utilisation, notes_of(calc)
        for refusal in refusals:
            self.utilisation[refusal.applies] = np.nan

    def excused(self, name):
        phrases = EXCUSES.get((self.batch.check.standard.key, name), ())
        found = np.zeros(self.batch.count, bool)
        for note in self.notes:
            if note.warning and any(phrase in note.text for phrase in phrases):
                found |= note.applies
        return found

    def described(self, row):
        """The utilisation, and a call that gives it."""
        case, words = self.batch.take([row]), []
        for name, value in case.inputs.items():
            item = case.check.inputs[name]
            if name in case.defaults:
                continue
            if isinstance(item, Number):
                value = f"{value.item():.12g} {item.kind.unit or ''}".strip()
            elif isinstance(value, Profile):
                sizes = [f"{size.item():.8g}" for size in sizes_of(value).values()]
                pairs = map("x".join, zip(sizes[::2], sizes[1::2], strict=True))
                value = f"{value._prefix} {'+'.join(pairs)}"
            words.append(f"{name}={value!r}")
        call = f"{case.check.standard.key}.{case.check.__name__}({', '.join(words)})"
        return f"{self.utilisation[row]:.4f} from {call}"


def _given_loads(batch):
    return [item for item in loads_of(batch.check) if item.name not in batch.defaults]


def _scaled(batch, factors):
    """Each member with each factor in its row of ``factors``."""
    many = batch.take(np.repeat(np.arange(batch.count), factors.shape[1]))
    names = [item.name for item in _given_loads(batch)]
    return many.changed({name: many.inputs[name] * factors.ravel() for name in names})


def _pairs(name, better, rows, worse, others):
    """The breaches among these pairs of cases that no warning excuses."""
    if not rows.size:
        return []
    open_ = ~better.excused(name)[rows]
    return [
        f"{better.described(row)}\n{worse.described(other)}"
        for row, other in zip(rows[open_][:3], others[open_][:3], strict=True)
    ]


def _climb(batch, factors):
    """Recoveries as the loads grow, and the factors just below and above the first failure."""
    worked = _Worked(_scaled(batch, factors))
    found = worked.utilisation.reshape(factors.shape)
    first = (found > 1 + 1e-9).argmax(axis=1)
    recovered = np.maximum.accumulate(found > 1 + 1e-9, axis=1) & (found <= 1)
    rows = np.flatnonzero(recovered)
    members = rows // factors.shape[1]
    breaches = _pairs(
        "more load", worked, rows, worked, members * factors.shape[1] + first[members]
    )
    crossing = np.flatnonzero((first > 0) & ~np.isnan(found).any(axis=1))
    around = factors[crossing[:, None], first[crossing, None] + [-1, 0]]
    return breaches, crossing, around


def _differences(name, one, rows, other, differ):
    """Of each row of ``other`` against its one of ``rows`` in ``one``."""
    all_rows = np.arange(rows.size)
    lower = differ & (one.utilisation[rows] < other.utilisation)
    higher = differ & ~lower
    return [
        *_pairs(name, one, rows[lower], other, all_rows[lower]),
        *_pairs(name, other, all_rows[higher], one, rows[higher]),
    ]


def _both_sides(near):
    if near.batch.inputs.get("pressure_side") is None:
        return []
    both, *sides = (
        near
        if side == near.batch.inputs["pressure_side"]
        else _Worked(near.batch.changed({"pressure_side": side}))
        for side in ("both", "plate", "stiffener")
    )
    breaches = []
    for side in sides:
        rows = np.flatnonzero(both.utilisation < side.utilisation * (1 - 1e-6))
        breaches += _pairs("both sides", both, rows, side, rows)
    return breaches


def _vanishing_load(near, rng):
    """A trace is added to about half of the loads, several times over."""
    rows = np.tile(np.arange(near.batch.count), 4)
    batch, changes = near.batch.take(rows), {}
    for item in _given_loads(batch):
        signs = rng.choice([0, 1] if item.at_least == 0 else [0, 0, 1, -1], rows.size)
        changes[item.name] = batch.inputs[item.name] + 1e-9 * typical(batch.check, item) * signs
    other = _Worked(batch.changed(changes))
    before, after = near.utilisation[rows], other.utilisation
    differ = ((before <= 1) != (after <= 1)) & ~np.isclose(before, after, atol=_CLOSE)
    differ &= ~np.isnan(after)
    differ &= ~other.excused("vanishing load")
    return _differences("vanishing load", near, rows, other, differ)


def _mirrors(batch):
    """The changes that describe the same member from its other side or its other end."""
    inputs, name = batch.inputs, batch.check.name

    def negated(*names):
        return {
            n: -inputs[n] for n in names if inputs.get(n) is not None and n not in batch.defaults
        }

    def swapped(*pairs):
        known = [pair for pair in pairs if all(inputs.get(n) is not None for n in pair)]
        return {a: inputs[b] for pair in known for a, b in (pair, pair[::-1])}

    def turned(option, one, other):
        return {option: {one: other, other: one}.get(inputs[option], inputs[option])}

    shear = negated("tau", "V", "V_Ed", "M_xy", "Q_x")
    yield shear | swapped(("sigma_y", "sigma_y2"))
    edges = swapped(("sigma_x", "sigma_x2")) | negated("M_Ed")
    bays = swapped(("s", "s2"))
    if name == "ec9.panel":
        # With two stiffeners, s2 is the bay at both edges.
        bays = {n: np.where(inputs["n"] == 1, width, inputs[n]) for n, width in bays.items()}
    yield edges | bays
    if name in ("api2v.column", "api2v.surface"):
        yield negated("M", "M_1", "M_x", "M_y", "M_xy", "Q_x", "Q_y")
    if name == "api2v.points":
        pairs = [
            (f"{n}_{i}", f"{n}_{10 - i}")
            for n in ("sigma_x", "sigma_y", "tau")
            for i in range(1, 5)
        ]
        yield swapped(*pairs) | {"at": str(10 - int(inputs["at"]))}
    if name == "api2v.girder" and inputs["s_1"] is None and inputs["a_h"] is None:
        flanges = ("b_top", "b_bottom"), ("t_top", "t_bottom"), ("top_flange", "bottom_flange")
        upside_down = turned("curved_flange", "top", "bottom") | turned(
            "loaded_flange", "top", "bottom"
        )
        yield negated("M") | swapped(*flanges) | upside_down


def _mirror(near):
    breaches, rows = [], np.arange(near.batch.count)
    for changes in filter(None, _mirrors(near.batch)):
        other = _Worked(near.batch.changed(changes))
        differ = ~np.isclose(near.utilisation, other.utilisation, rtol=1e-5)
        differ &= ~np.isnan(near.utilisation + other.utilisation)
        breaches += _differences("mirror", near, rows, other, differ)
    return breaches


def search(check, seed, batches, count):
    """Draw members, raise their loads to the limit and beyond, and put each case in other ways."""
    findings = Findings()
    for number in range(batches):
        rng = np.random.default_rng([seed, number, zlib.crc32(check.name.encode())])
        batch = draw(check, rng, count)
        findings.drawn += count
        factors = np.tile(_COARSE, (count, 1))
        for _ in ("coarse", "fine"):
            recoveries, crossing, around = _climb(batch, factors)
            findings.breaches["more load"] += recoveries
            if not crossing.size:
                break
            batch, factors = batch.take(crossing), around[:, 1:] * _FINE
        else:
            findings.near_one += batch.count
            near = _Worked(_scaled(batch, around))
            findings.breaches["both sides"] += _both_sides(near)
            findings.breaches["vanishing load"] += _vanishing_load(near, rng)
            findings.breaches["mirror"] += _mirror(near)
    return findings
