"""The tables in docs/standards/ that come from the declarations of equations and inputs.

A page asks for one with two comments, and tools/write_from_declarations.py fills in the rest:

    <!-- From the declarations: dnv interpretations -->
    <!-- End of the generated table -->
"""

import importlib
import re
from collections.abc import Mapping
from itertools import groupby

from platebook._core.inputs import Unset
from platebook._register import CHECKS, equations

BLOCK = re.compile(
    r"(<!-- From the declarations: (\w+) (\w+) -->\n).*?(<!-- End of the generated table -->)", re.S
)
ADDED = re.compile(r"Added by Platebook(?:, with the labels? ([^:]+)|[^:]*): ")
# The last sentences of an interpretation say how to switch it, if it has a switch.
SWITCH = re.compile(r" (?=(?:Set|Give) )")
NAMED = re.compile(r"(Set |Give (?:your own )?)(\S+(?: and \S+)?)(.*)")
LONGEST_TABLE = 25
# A departure changes what goes into these equations, but does not undo their own interpretation.
NOT_SWITCHED = {"5.7-1 I_req", "6.3-9 F_wi"}


def filled(page):
    return BLOCK.sub(lambda found: found[1] + TABLES[found[3]](found[2]) + found[4], page)


def interpretations(key):
    groups = [g for g in sharing(key, "reading") if not ADDED.match(g[0].reading)]
    head = ("Clause", "Equation", "What Platebook does, and why", "Switch")
    if len(groups) <= LONGEST_TABLE:
        return table(head, [interpreted(group) for group in groups])
    depth = 1 if len({chapter(group, 1) for group in groups}) > 1 else 2
    return "".join(
        f"\n### Clause {number}\n" + table(head, [interpreted(group) for group in some])
        for number, some in groupby(groups, lambda group: chapter(group, depth))
    )


def added(key):
    rows = []
    for group in sharing(key, "reading"):
        if found := ADDED.match(group[0].reading):
            clause, _, text, switch = interpreted(group)
            labels = re.findall("“(.*?)”", found[1] or "") or filter(str.isalpha, numbers(group))
            label = ", ".join(f"`{word}`" for word in labels) or "–"
            rows.append((clause, label, capital(text[found.end() :]), switch))
    return table(("Clause", "Label", "What Platebook requires, and why", "Switch"), rows)


def departures(key):
    def place(item):
        return [int(digits) for digits in re.findall(r"\d+", item.printed.equations[0])]

    items = sorted((item for item in inputs(key) if item.printed), key=place)
    rows = [(plain(i.printed.what), plain(i.meaning), setting(i, i.printed.value)) for i in items]
    head = ("Platebook departs from the printed …", "Label in the form", "For the printed form")
    return table(head, rows)


def concessions(key):
    rows = [
        (plain(item.without.what), plain(item.meaning), setting(item, item.without.value))
        for item in inputs(key)
        if item.without
    ]
    return table(("A pass may depend on …", "Label in the form", "To check without it"), rows)


def ranges(key):
    rows = [
        (clauses(group), subject(group), plain(group[0].valid)) for group in sharing(key, "valid")
    ]
    return table(("Clause", "Equation", "Range of validity, or caution"), rows)


TABLES = {f.__name__: f for f in (interpretations, added, departures, concessions, ranges)}


def sharing(key, field):
    """The equations that have such a text, grouped by that text, in the standard's order."""
    groups = {}
    for equation in equations():
        if equation.clause.standard.key == key and (text := getattr(equation, field)):
            groups.setdefault(text, []).append(equation)
    return list(groups.values())


def inputs(key):
    checks = (check for check in CHECKS.values() if check.standard.key == key)
    declared = (item for check in checks for item in check.inputs.values())
    return {item.name: item for item in declared if item.printed or item.without}.values()


def interpreted(group):
    key = group[0].clause.standard.key
    text, *switches = SWITCH.split(group[0].reading)
    switches = [as_code(key, sentence) for sentence in switches]
    names = {f"{number} {e.function.__name__}" for e in group for number in e.numbers}
    for item in inputs(key):
        said = any(f"`{item.name}`" in sentence for sentence in switches)
        if item.printed and not said and (names - NOT_SWITCHED) & set(item.printed.equations):
            value = item.printed.value if item.printed.value == "no" else f"“{item.printed.value}”"
            switches.append(f"Set `{item.name}` to {value} for the printed form.")
    return clauses(group), subject(group), plain(text), " ".join(switches) or "None"


def as_code(key, sentence):
    """With the inputs that follow "Set" or "Give" marked as names."""
    exported = vars(importlib.import_module(f"platebook.{key}")).values()
    known = {name for value in exported if takes_inputs(value) for name in value.inputs}
    verb, named, rest = NAMED.match(sentence).groups()
    names = named.split(" and ")
    if unknown := {name.partition("=")[0] for name in names} - known:
        raise ValueError(f"{key} has no input {unknown.pop()}: {sentence}")
    return verb + " and ".join(f"`{name}`" for name in names) + plain(rest)


def takes_inputs(value):
    return callable(value) and isinstance(getattr(value, "inputs", None), Mapping)


def setting(item, value):
    default = "not given" if isinstance(item.default, Unset) else item.default
    shown = f'"{value}"' if isinstance(value, str) else value
    return f"`{item.name}={shown}` (default: {default})"


def chapter(group, depth):
    return ".".join(group[0].clause.number.lstrip("C").split(".")[:depth])


def clauses(group):
    return ", ".join(dict.fromkeys(equation.clause.number for equation in group))


def numbers(group):
    return dict.fromkeys(n for e in group for n in e.numbers if not re.match(r"s[\dA-Z]", n))


def subject(group):
    cited, meaning = ", ".join(numbers(group)), group[0].meaning
    if len({equation.meaning for equation in group}) > 1:
        starts = dict.fromkeys(re.split("[,;:.] ", equation.meaning)[0] for equation in group)
        titles = dict.fromkeys(equation.clause.title for equation in group)
        meaning = "; ".join(min(titles, starts, key=len))
    return plain(f"{cited}: {meaning}" if cited else meaning)


def capital(text):
    return text[0].upper() + text[1:] if text[0].isascii() else text


def plain(text):
    return re.sub(r"[*|]", r"\\\g<0>", text)


def table(head, rows):
    lines = [head, ["---"] * len(head), *rows]
    return "\n" + "".join(f"| {' | '.join(cells)} |\n" for cells in lines) + "\n"
