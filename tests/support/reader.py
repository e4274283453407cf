"""Reads printed LaTeX as a person with a calculator would. Shares no code with the typesetter."""

import math
import operator
import re
from functools import cache

import pint

_UNITS = pint.get_application_registry()
_GROUP = r"\{(?:[^{}]|\{[^{}]*\})*\}"
_TOKEN = re.compile(
    r"\s*(?:(?P<number>\d+\.?\d*)(?: \\times 10\^\{(?P<exponent>-?\d+)\})?"
    r"(?:\\,\\text\{(?P<unit>[^}]*)\}(?:\^\{(?P<power>-?\d)\})?)?"
    r"|(?P<sign>\\left[(|]|\\right[)|]|\\frac|\\sqrt|\\cdot|\\operatorname\{[a-z]+\}"
    r"|\\[lgn]eq|\\pi\b|\\infty|;\\;|[-+^{}<>=])"
    rf"|(?P<symbol>(?:\\overline{_GROUP}|\\text{_GROUP}|\\[A-Za-z]+|[A-Za-z])"
    rf"(?:\^\{{(?:\*|\\prime)\}})?(?:_{_GROUP})?))"
)
_RELATIONS = {
    "<": operator.lt,
    r"\leq": operator.le,
    ">": operator.gt,
    r"\geq": operator.ge,
    "=": operator.eq,
    r"\neq": operator.ne,
}


def read(latex, symbols=None):
    """The value in N and mm, or the truth of a comparison. `symbols` maps LaTeX to values."""
    reader = _Reader(list(_tokens(latex.replace(r"\allowbreak", "").strip(), symbols or {})))
    value = reader.sum()
    if reader.next in _RELATIONS:
        # Converted to inches and back, two equal numbers differ in the last bit.
        relation, other = _RELATIONS[reader.take()], reader.sum()
        value = relation(value, value if math.isclose(value, other, rel_tol=1e-13) else other)
    assert reader.next is None, f"unread {reader.next!r} in {latex}"
    return value


def _tokens(latex, symbols):
    position = 0
    while position < len(latex):
        token = _TOKEN.match(latex, position)
        assert token, f"cannot read {latex[position:]!r}"
        position = token.end()
        if token["number"]:
            scale = unit_size(f"{token['unit']}**{token['power'] or 1}") if token["unit"] else 1
            yield float(f"{token['number']}e{token['exponent'] or 0}") * scale
        else:
            yield token["sign"] or float(symbols[token["symbol"]])


@cache
def unit_size(unit):
    """In N and mm."""
    one = _UNITS.Quantity(1, unit.replace("·", "*"))
    force = one.dimensionality["[mass]"]
    length = one.dimensionality["[length]"] - force
    return one.m_as(_UNITS.N**force * _UNITS.mm**length)


class _Reader:
    def __init__(self, tokens):
        self._tokens = tokens

    @property
    def next(self):
        return self._tokens[0] if self._tokens else None

    def take(self, wanted=None):
        assert wanted in (None, self.next), f"expected {wanted}, found {self.next}"
        return self._tokens.pop(0)

    def sum(self):
        value = 0 if self.next == "-" else self.product()
        while self.next in ("+", "-"):
            value += self.product() if self.take() == "+" else -self.product()
        return value

    def product(self):
        value = self.power()
        while self.next == r"\cdot":
            self.take()
            value *= self.power()
        return value

    def power(self):
        value = self.atom()
        if self.next == "^":
            self.take()
            value **= self.until("{", "}")
        return value

    def until(self, opening, closing):
        if opening:
            self.take(opening)
        value = self.sum()
        self.take(closing)
        return value

    def atom(self):
        match token := self.take():
            case float():
                return token
            case r"\pi":
                return math.pi
            case r"\infty":
                return math.inf
            case r"\frac":
                return self.until("{", "}") / self.until("{", "}")
            case r"\sqrt":
                return math.sqrt(self.until("{", "}"))
            case r"\left(":
                return self.until(None, r"\right)")
            case r"\left|":
                return abs(self.until(None, r"\right|"))
            case r"\operatorname{min}" | r"\operatorname{max}":
                self.take(r"\left(")
                terms = [self.sum()]
                while self.take() == r";\;":
                    terms.append(self.sum())
                return (min if "min" in token else max)(terms)
            case str() if token.startswith(r"\operatorname"):
                name = token.removeprefix(r"\operatorname{").removesuffix("}")
                function = getattr(math, {"ln": "log", "arctan": "atan"}.get(name, name))
                return function(self.until(r"\left(", r"\right)"))
        raise AssertionError(f"unexpected {token}")
