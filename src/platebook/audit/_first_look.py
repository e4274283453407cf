"""What a reviewer must see before anything else, over all the cases of a revision."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from platebook._core.calculation import Calculation, check_of
from platebook._core.inputs import REQUIRED, Number, SameAs, Unset
from platebook._core.kinds import UnitSystem
from platebook._report.model.blocks import Block, Bullets, Paragraph, Span, Text, Verdict, plain
from platebook._report.model.grounds import Grounds
from platebook._report.model.parts import interpretations
from platebook._report.model.prose import prose
from platebook._report.model.review import counted, failures
from platebook._report.records import input_record
from platebook._report.saved.review_log import Log, Place
from platebook._report.saved.review_places import within
from platebook._report.saved.wording import analyses, declared_inputs, input_words, verdict_words
from platebook._report.text import criterion_title
from platebook.audit._received import Received, at_most

CONCERNS = "Choices, and what the verdicts depend on"
DEPARTURES = "Where Platebook interprets the standard, or adds to it"
# To find what a pass rests on, its check is worked several times more.
_MOST_TRIED = 40
_MOST_NAMED, _MOST_OF_A_KIND = 6, 30


def verification(present: Received, log: Log) -> list[Block]:
    """It is not green, since a file may agree with a calculation that fails."""
    name = present.saved.name + (present.revision and f", revision {present.revision}")
    differences = log.receipts[present.key].differences
    earlier = failures([failure for failure in log.failures if failure.key != present.key])
    if differences:
        detail = f"{name} does not agree with a new calculation from its inputs."
        banner = Verdict("fails", "NOT verified", _tally(present), detail)
        return [banner, Bullets(differences, "fails"), *earlier]
    said = f"{name} agrees with a new calculation. That does not show that its inputs are right."
    if present.is_own or present.saved.remarks:
        said = (
            " ".join(present.saved.remarks) or "It was calculated here, and not read from a file."
        )
    word = "Calculated" if present.is_own or present.saved.remarks else "Verified"
    tone = "invalid" if _statuses(present).keys() - {"ok"} else "neutral"
    return [Verdict(tone, word, _tally(present), said), *earlier]


def concerns(present: Received, units: UnitSystem) -> list[Block]:
    """Factors and options that are not the default, failures, and what the verdicts rest on."""
    valid = [case for case in present.cases if present.verdict(case)["status"] != "invalid"]
    valid.sort(key=lambda c: (present.verdict(c)["status"] != "ok", -present.utilisation(c)))
    quick = [case for case in valid if len(valid) == 1 or case.check not in analyses()]
    tried = quick[:_MOST_TRIED]
    items: list[Text] = []
    for found in (_choices(present, units), _not_passing(present), _warnings(present)):
        texts = list(found)
        more = plain(f"And {len(texts) - _MOST_OF_A_KIND:,} more like these.")
        items += texts[:_MOST_OF_A_KIND] + [more] * (len(texts) > _MOST_OF_A_KIND)
    items += _grounds(present, tried, units)
    nothing = "No factor or option differs from its default, and no verdict needs a remark."
    blocks: list[Block] = [Bullets(tuple(items), "invalid") if items else Bullets((nothing,))]
    if len(tried) < len(valid):
        scope = (
            f"This list says what the verdict depends on for {len(tried)} of {len(valid):,} cases, "
            "starting with the highest passes. For any other case, look beside its verdict."
        )
        blocks.append(Paragraph((Span(scope, "quiet"),)))
    return blocks


def departures(calcs: Sequence[Calculation]) -> list[Block]:
    """Each interpretation of the standard that these cases use, and each added criterion."""
    added = {criterion_title(c): check_of(calc) for calc in calcs for c in calc.criteria if c.added}
    items = [*interpretations(calcs).values()]
    items += [prose(f"Criterion: {title}.", check) for title, check in added.items()]
    return [Bullets(tuple(items) or ("No interpretation and no added criterion is used.",))]


def _statuses(present: Received) -> Counter[str]:
    return Counter(present.verdict(case)["status"] for case in present.cases)


def _tally(present: Received) -> str:
    counts = _statuses(present)
    size = f"{counted(len(present.members), 'member')}, {counted(len(present.cases), 'case')}"
    invalid = f", {counts['invalid']} invalid" if counts["invalid"] else ""
    return f"{size}: {counts['ok']} pass, {counts['fails']} fail{invalid}"


def _named(present: Received, cases: Iterable[Place]) -> Span:
    """A member stands for all its cases."""
    chosen = dict.fromkeys(cases)
    if len(chosen) == len(present.cases):
        return Span("All cases: " * (len(chosen) > 1), "bold")
    names: list[str] = []
    for member in dict.fromkeys(within(case, "member") for case in chosen):
        own = [case for case in present.members[member] if case in chosen]
        whole = own == present.members[member]
        names += [present.name(member)] if whole else map(present.case_name, own)
    return Span(f"{'; '.join(at_most(names, _MOST_NAMED))}: ", "bold")


def _choices(present: Received, units: UnitSystem) -> Iterator[Text]:
    @cache
    def defaults(check: str) -> dict[str, object]:
        return {
            name: input_record(item.default_among({}))
            for name, item in declared_inputs(check).items()
            if (item.role == "choice" or (item.role, item.group) == ("other", "Material"))
            and item.default is not REQUIRED
            and not isinstance(item.default, SameAs)
            and (item.role == "choice" or not isinstance(item.default, Unset))
        }

    found: dict[tuple[bool, str], list[Place]] = {}
    for case in present.cases:
        inputs = present.record(case)["inputs"]
        for name, default in defaults(case.check).items():
            if inputs.get(name, default) != default:
                meaning, value = input_words(case.check, name, inputs[name], units)
                usual = input_words(case.check, name, default, units)[1]
                is_factor = isinstance(declared_inputs(case.check)[name], Number)
                text = f"{meaning} is {value}. The default is {usual}."
                found.setdefault((not is_factor or default is None, text), []).append(case)
    for (_, text), cases in sorted(found.items(), key=lambda entry: entry[0][0]):
        yield (_named(present, cases), *prose(text, None))


def _not_passing(present: Received) -> Iterator[Text]:
    for status in ("fails", "invalid"):
        if cases := [c for c in present.cases if present.verdict(c)["status"] == status]:
            worst = verdict_words(present.verdict(max(cases, key=present.utilisation)))
            said = f"{'up to ' * (len(cases) > 1)}{worst}." if status == "fails" else "Not checked."
            yield (_named(present, cases), Span(said, "fails"))


def _warnings(present: Received) -> Iterator[Text]:
    found: dict[str, list[Place]] = {}
    for case in present.cases:
        record = present.record(case)
        of_table = record.get("table_warnings")
        for text in (*record["warnings"], *(of_table if isinstance(of_table, list) else ())):
            found.setdefault(str(text), []).append(case)
    return ((_named(present, cases), *prose(text, None)) for text, cases in found.items())


def _grounds(present: Received, cases: list[Place], units: UnitSystem) -> Iterator[Text]:
    for case in cases:
        if (calc := present.calc(case)) is not None:
            for text in Grounds(calc).of((), units):
                yield (_named(present, [case]), *prose(text, check_of(calc)))
