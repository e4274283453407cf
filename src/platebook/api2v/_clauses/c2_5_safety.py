"""2.5: factors of safety, and the limit states of single and combined loads.

Equations 2.5-1 and 2.5-2.
"""

import inspect
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Any

import numpy as np

from platebook._core.equation import Equation
from platebook._core.kinds import Floats, Force, Moment, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook._core.steps import Step
from platebook.api2v._numerics import first_root
from platebook.api2v._standard import API

FACTORS = API.clause("2.5.1", "Factors of safety")
SINGLE = API.clause("2.5.2", "Single load limit states")

COMBINED = API.clause("2.5.3", "Combined load limit states")
_METHOD = (
    "The least factor on all loads together at which the interaction equation equals 1, by false "
    "position. The steps that follow evaluate the equation at that point."
)


@FACTORS.equation(symbol="FS")
def FS_basic() -> Ratio:
    """Factor of safety for serviceability limit states."""
    return 1.67


@FACTORS.equation(symbol="FS")
def FS_increased() -> Ratio:
    """Factor of safety for serviceability limit states, with the one-third increase."""
    return 1.67 / (1 + 1 / 3)


@FACTORS.equation(
    reading="The Bulletin does not say which buckling stress sets ψ. The lowest limit state stress "
    "of the mode is used, which gives the largest ψ. Plastic collapse and yield take ψ = 1."
)
def psi(f_cr: Stress, F_p: Stress, F_y: Stress) -> Ratio:
    """Partial factor of safety for imperfections."""
    if f_cr <= F_p:
        return 1.2
    if f_cr < F_y:
        return 1.2 - 0.2 * (f_cr - F_p) / (F_y - F_p)
    return 1.0


@FACTORS.equation(symbol="psi")
def psi_elastic() -> Ratio:
    """Partial factor of safety for imperfections, at its largest."""
    return 1.2


@FACTORS.equation()
def FS_u(FS: Ratio, psi: Ratio) -> Ratio:
    """Factor of safety for the ultimate limit state."""
    return FS * psi


@SINGLE.equation("2.5-1", symbol="UF")
def UF_stress(Q: Stress, Q_u: Stress, FS: Ratio) -> Ratio:
    """Stress or pressure over its allowable value."""
    return Q / (Q_u / FS)


@SINGLE.equation("2.5-1", symbol="UF")
def UF_force(Q: Force, Q_u: Force, FS: Ratio) -> Ratio:
    """Force over its allowable value."""
    return Q / (Q_u / FS)


@COMBINED.equation(symbol="Q_l")
def stress_at_limit(mu: Ratio, Q: Stress) -> Stress:
    """Stress."""
    return mu * Q


@COMBINED.equation(symbol="Q_l")
def pressure_at_limit(mu: Ratio, Q: Pressure) -> Pressure:
    """Pressure."""
    return mu * Q


@COMBINED.equation(symbol="Q_l")
def force_at_limit(mu: Ratio, Q: Force) -> Force:
    """Force."""
    return mu * Q


@COMBINED.equation(symbol="Q_l")
def moment_at_limit(mu: Ratio, Q: Moment) -> Moment:
    """Moment."""
    return mu * Q


@COMBINED.equation("2.5-2")
def UF(FS: Ratio, mu: Ratio) -> Ratio:
    """Loads over their allowable values, which are those at the limit state divided by FS."""
    return FS / mu


def derive_basic_factor(sheet: Sheet) -> None:
    sheet.heading(FACTORS)
    increased = sheet.inputs["one_third_increase"]
    sheet.derive(FS_increased if increased else FS_basic)
    sheet.note(
        "Working stress design (2.4.1): the loads are working loads, without load factors. A "
        "utilisation is the load over its allowable value."
    )
    sheet.warn(
        "Allowable stresses are increased by one third (2.5.1.3). The load case must qualify.",
        increased,
    )


def derive_ultimate_factor(sheet: Sheet, mode: str, buckling_stress: str) -> str:
    """Returns the symbol of the factor."""
    sheet.step(psi, f"psi_{mode}", f_cr=buckling_stress)
    sheet.step(FS_u, f"FS_{mode}", psi=f"psi_{mode}")
    return f"FS_{mode}"


def hold(
    sheet: Sheet, load: str, limit: str, source: Step, symbol: str, title: str, factor: str = "FS",
    label: str = "",
) -> None:  # fmt: skip
    """Hold a load against ``limit`` over the factor of safety.

    The criterion goes by the number of ``source``, the limit's step, unless it has a ``label``.
    """
    equation = UF_force if source.unit == "N" else UF_stress
    with sheet.where(sheet[load] > 0):
        usage = sheet.step(equation, symbol, title, Q=load, Q_u=limit, FS=factor)
        sheet.criterion(usage, number=label or source)


_AT_LIMIT = {
    e.kind: e for e in (stress_at_limit, pressure_at_limit, force_at_limit, moment_at_limit)
}


@dataclass(frozen=True)
class Link:
    """An equation of a chain, with the arguments of ``Sheet.step``."""

    equation: Equation
    symbol: str = ""
    bind: Mapping[str, str] = field(default_factory=dict)

    @property
    def result(self) -> str:
        return self.symbol or self.equation.symbol

    @cached_property
    def arguments(self) -> dict[str, str]:
        names = (name for name in self.equation.parameters if name not in self.equation.constants)
        return {name: self.bind.get(name, name) for name in names}


class Interaction:
    """Equations that depend on the loads, of which the last equals 1 at the limit state.

    ``tag`` is the subscript that tells its steps from those of other interactions.
    """

    def __init__(self, tag: str, loads: str, *chain: Equation | Link) -> None:
        self.tag = tag
        self.loads = loads.split()
        self.chain = [link if isinstance(link, Link) else Link(link) for link in chain]
        self._kinds = {}
        for position, link in enumerate(self.chain):
            worked = {earlier.result for earlier in self.chain[:position]}
            for name, symbol in link.arguments.items():
                if symbol not in worked:
                    self._kinds[symbol] = link.equation.parameters[name]
        self._mu = self._register_load_factor()

    def check(
        self, sheet: Sheet, title: str, factor: str = "FS", buckling: str = "", label: str = ""
    ) -> None:
        """``buckling`` names a stress whose value at the limit state sets ψ."""
        self.hold(sheet, *self.rate(sheet, title, factor, buckling), label)

    def hold(self, sheet: Sheet, usage: Step, source: Step, label: str = "") -> None:
        with sheet.where(np.isfinite(sheet[f"mu_{self.tag}"])):
            sheet.criterion(usage, number=label or source)

    def rate(
        self, sheet: Sheet, title: str, factor: str = "FS", buckling: str = ""
    ) -> tuple[Step, Step]:
        """The steps of the utilisation and of the interaction equation."""
        with sheet.scope(self.tag):
            source = self.solve(sheet)
            with sheet.where(np.isfinite(sheet["mu"])):
                self.work_at_limit(sheet)
                if buckling and not sheet.inputs["combined_psi"]:
                    sheet.derive(psi_elastic, FS_u)
                elif buckling:
                    meaning = "Buckling stress of the combination"
                    sheet.step(stress_at_limit, "f_cr", meaning, Q=buckling)
                    sheet.derive(psi, FS_u)
                usage = sheet.step(UF, "", title, FS="FS_u" if buckling else factor)
            never = f"{title}: the loads do not reach this limit state at any scale."
            sheet.note(never, np.isinf(sheet["mu"]))
        return usage, source

    def compare(self, sheet: Sheet, checked: "Interaction", qualifier: str) -> None:
        """Show this reading beside a checked one, from which only its last equation differs."""
        *same, last = self.chain
        worked = {link.result: f"{link.result}_{checked.tag}" for link in same}
        with sheet.scope(self.tag, f"{qualifier}, for comparison only", **worked):
            sheet.step(last.equation, last.symbol, **last.bind)
            sheet.derive(self._mu)
            sheet.step(UF, "", "Utilisation")

    def solve(self, sheet: Sheet) -> Step:
        """Work the chain at the given loads, then find the load factor mu."""
        source = self._work(sheet)
        sheet.derive(self._mu)
        return source

    def work_at_limit(self, sheet: Sheet, qualifier: str = "at the limit state") -> None:
        with sheet.scope("l", qualifier):
            for load in self.loads:
                sheet.step(_AT_LIMIT[self._kinds[load]], load, Q=load)
            value = self._work(sheet).value
            sheet.note(
                "Where an interaction equation stays below 1 at its limit state, a resistance in "
                "it runs out at that load.",
                np.abs(value - 1) > 1e-4,
            )

    def _work(self, sheet: Sheet) -> Step:
        return [sheet.step(link.equation, link.symbol, **link.bind) for link in self.chain][-1]

    def _register_load_factor(self) -> Equation:
        def mu(*columns: Floats) -> Floats:
            """Factor on the loads that reaches the limit state."""

            def excess(factor: Floats, cases: Any) -> Floats:
                values = {name: c[cases] for name, c in zip(self._kinds, columns, strict=True)}
                values |= {load: factor * values[load] for load in self.loads}
                for link in self.chain:
                    arguments = {name: values[symbol] for name, symbol in link.arguments.items()}
                    values[link.result] = link.equation.evaluate(arguments)[0]
                return values[self.chain[-1].result] - 1

            return first_root(excess, columns[0].size)

        plain = inspect.Parameter.POSITIONAL_OR_KEYWORD
        parameters = [
            inspect.Parameter(name, plain, annotation=Annotated[float, kind])
            for name, kind in self._kinds.items()
        ]
        vars(mu)["__signature__"] = inspect.Signature(parameters, return_annotation=Ratio)
        vars(mu)["interaction"] = self  # a notebook finds the root again from its chain
        mu.__name__ = f"mu_{self.tag}"
        return self.chain[-1].equation.clause.computed(method=_METHOD, symbol="mu")(mu)
