"""The manual's examples run and print what it shows, and its links lead somewhere.

CONTRIBUTING.md, "The manual", says how to write an example.
"""

import doctest
import re
import shlex
import shutil
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path
from unittest import mock

import pytest
from markdown_it import MarkdownIt

from platebook._cli import main
from platebook._register import OWN_CHECKS
from platebook.project import Project

from support.cases import ROOT

MANUAL = sorted((ROOT / "docs").rglob("*.md"))
PAGES = [*sorted(ROOT.glob("*.md")), *MANUAL]
LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


@dataclass
class Example:
    line: int
    language: str
    code: str
    file: str
    printed: str | None = None


@cache
def tokens_of(page):
    return MarkdownIt().enable("table").parse(page.read_text("utf-8"))


def examples_of(page):
    examples, lead, follows = [], "", False
    for token in tokens_of(page):
        if token.type == "inline":
            lead = token.content
            follows &= bool(re.fullmatch(r"(It|This) prints.*:", lead))
        elif token.type == "fence":
            if token.info == "text" and follows:
                examples[-1].printed = token.content
            else:
                file = "".join(re.findall(r"`([\w-]+\.(?:py|csv))`:$", lead))
                examples.append(Example(token.map[0] + 1, token.info, token.content, file))
            lead, follows = "", token.info in ("python", "sh")
    return examples


def run_commands(code):
    """Commands that install, serve, test or measure are not run. Their scripts must exist."""
    for line in code.replace("\\\n", "").splitlines():
        match shlex.split(line, comments=True):
            case ["platebook", command, *words] if command != "lab":
                status = re.search(r"# exit status (\d)", line)
                try:
                    found = main([command, *words])
                except SystemExit as stop:  # as after --help
                    found = stop.code
                assert found == (int(status[1]) if status else 0), line
            case ["python" | "bash", script, *_] if "/" in script:
                assert (ROOT / script).is_file(), line


def name_of(page):
    return page.relative_to(ROOT).as_posix()


@pytest.mark.slow
@pytest.mark.parametrize("page", [p for p in PAGES if b"```" in p.read_bytes()], ids=name_of)
def test_the_examples_print_what_is_shown(page, tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names, faults = {"__name__": "__main__"}, []
    with mock.patch.dict(OWN_CHECKS):
        for example in examples_of(page):
            # An equation is read from its source, so Python is run from a file.
            file = Path(example.file or f"line_{example.line}.txt").resolve()
            file.write_text(example.code, encoding="utf-8")
            if example.language == "python":
                exec(compile(example.code, str(file), "exec"), names)
            elif example.language == "sh":
                run_commands(example.code)
            printed, shown = capsys.readouterr().out, example.printed
            if shown is None and example.language != "python":
                continue
            if not doctest.OutputChecker().check_output(shown or "", printed, LOOSELY):
                faults.append(f"The example at line {example.line} prints:\n{printed}")
    if faults:
        pytest.fail("\n".join(faults), pytrace=False)


def test_the_tutorial_shows_its_spreadsheet_and_its_results():
    text, table = (ROOT / "docs/tutorial.md").read_text("utf-8"), ROOT / "examples/tutorial.csv"
    for line in table.read_text("utf-8").splitlines():
        assert f"| {line.replace(',', ' | ')} |" in text
    job = Project.from_table(table, check="dnv.panel")
    assert f"a utilisation of {job.check().rows.utilisation.max():.3f}" in text
    job.change("Tank top", t="12 mm")
    assert f"falls to {job.check().rows.utilisation.max():.3f}" in text


def links_of(page):
    for token in tokens_of(page):
        for part in [token, *(token.children or ())]:
            yield from filter(None, map(part.attrs.get, ("href", "src")))
            if part.type.startswith("html"):
                yield from re.findall(r'(?:href|src)="([^"]+)"', part.content)


def anchors_of(page):
    """As GitHub makes them."""
    tokens, anchors = tokens_of(page), []
    for opening, title in pairwise(tokens):
        if opening.type == "heading_open":
            words = "".join(part.content for part in title.children if part.type != "html_inline")
            anchors.append(re.sub(r"[^\w -]", "", words.lower()).replace(" ", "-"))
    return {*anchors, *(f"{a}-{n}" for a in anchors for n in range(1, anchors.count(a)))}


def leads_somewhere(page, link):
    file, _, anchor = link.partition("#")
    target = (page.parent / file).resolve() if file else page
    return target.exists() and (
        not anchor or target.suffix != ".md" or anchor in anchors_of(target)
    )


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_to_files_and_headings(page):
    local = [link for link in links_of(page) if ":" not in link]
    assert [link for link in local if not leads_somewhere(page, link)] == []


def test_the_contents_list_every_page():
    contents = ROOT / "docs" / "index.md"
    listed = {contents, *((contents.parent / link).resolve() for link in links_of(contents))}
    assert [name_of(page) for page in MANUAL if page not in listed] == []


def test_every_picture_is_shown():
    shown = {(page.parent / link).resolve() for page in PAGES for link in links_of(page)}
    assert set((ROOT / "docs" / "pictures").iterdir()) <= shown
