"""What a report is made of, whatever its format. All text is plain; each writer escapes it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from platebook._core.calculation import Calculation
from platebook._core.equation import Equation
from platebook._core.kinds import UnitSystem
from platebook._core.steps import Step
from platebook._report.model.options import UNPRINTABLE
from platebook._report.saved.attachment import Attachment

# The colours of assets/report.css, for the formats that have no style sheet.
COLOURS = {
    "ink": "1c2730", "quiet": "55626e", "rule": "c9d2da", "band": "eef1f4", "reading": "d9b24c",
    "link": "1f66a8",
    "ok": "17663a", "fails": "b3261e", "invalid": "7a5200",
    "ok-ground": "e6f4ea", "fails-ground": "fceceb", "invalid-ground": "fff5dc",
    "neutral": "1f66a8", "neutral-ground": "eef1f4",
    "ok-bar": "3f9464", "fails-bar": "cf3b32", "limit-bar": "9aa7b2",
}  # fmt: skip
FULL_BAR = 1.25
# In mm. The column holds the clause references.
LEFT_MARGIN, RIGHT_MARGIN, MARGIN_COLUMN = 18.0, 12.0, 13.0


@dataclass(frozen=True)
class Span:
    """``link`` is an anchor in the same report. The style "page" adds the number of its page."""

    text: str
    style: Literal["", "bold", "italic", "sub", "quiet", "ok", "fails", "page"] = ""
    link: str = ""


Text = tuple[Span, ...]


@dataclass(frozen=True)
class Title:
    """Of the report, or with an ``anchor`` of a chapter. A "member" wants room on its page."""

    text: str
    source: str
    anchor: str = ""
    place: Literal["", "cover", "new page", "member"] = ""


@dataclass(frozen=True)
class Heading:
    text: str
    anchor: str = ""


@dataclass(frozen=True)
class Contents:
    """The chapters, and the headings that have an anchor."""

    entries: tuple[Title | Heading, ...]


@dataclass(frozen=True)
class Paragraph:
    """One that ``leads`` stays on the page of what follows it."""

    text: Text
    leads: bool = False


@dataclass(frozen=True)
class Verdict:
    status: str
    word: str
    amount: str
    detail: str


@dataclass(frozen=True)
class Bullets:
    """With a ``status`` they stand on its colour."""

    items: tuple[str | Text, ...]
    status: str = ""

    @property
    def texts(self) -> list[Text]:
        return [plain(item) if isinstance(item, str) else item for item in self.items]


@dataclass(frozen=True)
class Bar:
    """``share`` of it is filled; ``tone`` is "ok", "fails" or "limit". It links to a step."""

    reference: str
    title: Text
    utilisation: str
    share: float
    tone: str
    governs: bool
    link: str = ""


@dataclass(frozen=True)
class Bars:
    caption: str
    bars: tuple[Bar, ...]
    note: str = ""


@dataclass(frozen=True)
class TableRow:
    cells: tuple[Text, ...]
    anchor: str = ""


@dataclass(frozen=True)
class Table:
    """``shares`` divide the width of the page among the columns.

    A "form" has boxes to write in. A "narrow" table may be set in two halves, side by side.
    """

    head: tuple[str | Text, ...]
    shares: tuple[float, ...]
    rows: tuple[TableRow, ...]
    look: Literal["", "form", "narrow"] = ""

    @property
    def labels(self) -> list[Text]:
        return [(Span(label, "bold"),) if isinstance(label, str) else label for label in self.head]


@dataclass(frozen=True)
class Picture:
    svg: str
    description: str
    width: float  # mm, on paper


@dataclass(frozen=True)
class Formula:
    """A line of the author's own, in LaTeX. One that starts with "=" goes on from the last."""

    latex: str
    note: Text = ()

    @property
    def continues(self) -> bool:
        return self.latex.startswith("=")


@dataclass(frozen=True)
class Section:
    """The steps of one clause. ``printed`` are all that the report shows of the calculation.

    ``models`` gives, for a step that is tabulated, the one that shows its equation.
    ``cited`` numbers the interpretations that the report states elsewhere.
    ``trials`` gives, for a step that a page prints in symbols only, the one that has its numbers.
    """

    title: str
    calc: Calculation
    steps: tuple[Step, ...]
    printed: tuple[Step, ...]
    units: UnitSystem
    prefix: str
    models: Mapping[Step, Step] = field(default_factory=dict)
    cited: Mapping[str, int] = field(default_factory=dict)
    trials: Mapping[Step, Step] = field(default_factory=dict)


@dataclass(frozen=True)
class Listed:
    """An equation in symbols alone. ``notes`` pair a label and a text."""

    equation: Equation
    meaning: Text
    notes: tuple[tuple[str, Text], ...]

    def caption(self, branch: int) -> Text:
        if len(self.equation.branches) == 1:
            return self.meaning
        lead = self.meaning if branch == 0 else ()
        return (*lead, Span(f"{' · ' * bool(lead)}Branch {branch + 1}", "quiet"))


@dataclass(frozen=True)
class Listing:
    """The equations of one clause, for the register."""

    title: str
    equations: tuple[Listed, ...]


Block = (
    Title | Heading | Contents | Paragraph | Verdict | Bullets | Bars | Table | Picture | Section
    | Listing | Formula
)  # fmt: skip


@dataclass(frozen=True)
class Report:
    """``title_block`` goes from a label to its text; a blank one is filled in by hand."""

    title: str
    title_block: dict[str, str]
    logo: bytes
    paper: str
    footer: str
    blocks: tuple[Block, ...]
    progress: bool | None = None
    attachment: Attachment | None = None  # only a PDF carries one


def plain(text: str) -> Text:
    return (Span(text),)


def words_in(text: Text) -> str:
    return "".join(span.text for span in text)


def page_of(anchor: str, before: str = "") -> Span:
    return Span(before, "page", anchor)


def printable(text: str) -> str:
    """Spells out control characters, which an id from a table may hold."""
    return UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text.replace("\r\n", "\n"))
