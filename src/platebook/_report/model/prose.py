"""The sentences of a check as a report prints them: with symbols, and without Python names."""

import re
from collections.abc import Iterable

from platebook._core.check import Check
from platebook._core.inputs import Input, Number, Unset
from platebook._notation.symbols import symbol_parts
from platebook._register import CHECKS
from platebook._report.model.blocks import Block, Bullets, Span, Text

# A name in quotation marks is the user's own, such as that of a column.
_NAME = re.compile(
    r"""(?<![\w'"“.\\])(sigma|tau|[^\W\d_]+\d?(?:_[^\W_]+(?:,[A-Za-z]+)?)+)(?![\w'"”])"""
)
_FUNCTION = re.compile(r"\b(?:dnv|api2v|ec9|solver|design)\.[a-z_]+")
_FUNCTIONS = {
    "solver.collapse": "a collapse analysis",
    "design.corroded": "Platebook's corrosion allowance",
}
_KEYWORD = re.compile(r'\b(\w+)="(\w+)"')
# The name of a switch may be a plain word, as in "Set beams to yes".
_SWITCH = re.compile(r"(?<=\bSet )[a-z]+(?= to )")


def symbol_spans(name: str) -> Text:
    letter, subscript = symbol_parts(name)
    return (Span(letter, "italic"), Span(subscript, "sub"))[: 2 if subscript else 1]


def prose(text: str, check: Check | None) -> Text:
    """An input goes by its symbol, or by its label if it has none."""
    spans: list[Span] = []
    for position, part in enumerate(_NAME.split(_in_words(text, check))):
        item = check.inputs.get(part) if check else None
        if position % 2 == 0:
            spans += [Span(part)] if part else []
        elif item and not _has_symbol(item):
            spans += [Span("“"), *prose(item.meaning, None), Span("”")]
        elif _is_symbol(symbol := item.symbol if isinstance(item, Number) else part):
            spans += symbol_spans(symbol)
        else:
            spans.append(Span(part))
    return tuple(spans)


def bullets(texts: Iterable[str], check: Check | None, status: str = "") -> list[Block]:
    items = tuple(prose(text, check) for text in texts)
    return [Bullets(items, status)] if items else []


def _in_words(text: str, check: Check | None) -> str:
    """A check goes by its title, and an option by the label of its input."""

    def function(found: re.Match[str]) -> str:
        named = CHECKS.get(found[0].replace(".check_", "."))
        words = f"the check “{named.title}”" if named else _FUNCTIONS.get(found[0], found[0])
        starts = words != found[0] and text[: found.start()].endswith(". ")
        return words[0].upper() + words[1:] if starts else words

    def keyword(found: re.Match[str]) -> str:
        item = check.inputs.get(found[1]) if check else None
        return f"“{item.meaning}” as {found[2]}" if item else found[0]

    def switch(found: re.Match[str]) -> str:
        item = check.inputs.get(found[0]) if check else None
        return f"“{item.meaning}”" if item else found[0]

    return _SWITCH.sub(switch, _KEYWORD.sub(keyword, _FUNCTION.sub(function, text)))


def _has_symbol(item: Input) -> bool:
    """One that may be left unset is not among the inputs of every report."""
    optional = isinstance(item.default, Unset)
    return isinstance(item, Number) and _is_symbol(item.symbol) and not optional


def _is_symbol(name: str) -> bool:
    return len(symbol_parts(name)[0]) <= 2
