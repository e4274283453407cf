"""Build the manual as a site in build/site. A warning, or a need for the network, is an error.

python tools/build_site.py

The pages in docs/ are plain Markdown, so that GitHub shows them too. This copies them, and adds
what only the site has: the menu, the lessons, and the pages that are made from the code.
"""

import os
import re
import shutil
import sys
import tempfile
from pathlib import Path

import nbformat
from manual import commands, library, register
from sphinx.cmd.build import build_main

ROOT = Path(__file__).resolve().parents[1]
DOCS, SITE = ROOT / "docs", ROOT / "build" / "site"
LESSONS = sorted((ROOT / "notebooks").glob("course-*.ipynb"))
# Each page of the site that is written by hand, with its place in the site.
PAGES = {
    **{page: page.relative_to(DOCS) for page in DOCS.rglob("*.md")},
    **{page: page.relative_to(ROOT) for page in [*LESSONS, ROOT / "CONTRIBUTING.md"]},
}
STORED = """:::{note}
This page is for reading. To move the sliders and answer the exercises, start `platebook lab` and
open the lesson there.
:::"""
LINK = re.compile(r'(\]\(|<img src=")([\w./-]+\.\w+)(?=[)#"])')
FETCHED = re.compile(r'<(?:script|img|link)\b[^>]*(?:src|href)="((?:https?:)?//[^"]*)')


def copy_page(page, source):
    """A link to a file that is no page of the site becomes a download."""

    def relink(link):
        target = (page.parent / link[2]).resolve()
        if not target.is_file():
            return link[0]  # Sphinx reports it
        place = PAGES.get(target) or Path("files", target.relative_to(ROOT))
        if target not in PAGES:
            write(source / place, target.read_bytes())
        path = Path(os.path.relpath(place, PAGES[page].parent)).as_posix()
        is_download = target not in PAGES and target.suffix in (".md", ".ipynb")
        return link[1] + "path:" * is_download + path

    write(source / PAGES[page], LINK.sub(relink, page.read_text("utf-8")).encode())


def mark_as_stored(lesson):
    notebook = nbformat.read(lesson, as_version=4)
    notebook.cells.insert(1, nbformat.v4.new_markdown_cell(STORED))
    nbformat.write(notebook, lesson)


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


def insert(page, text):
    """At the page's mark, or else at its end."""
    before, _, after = page.read_text("utf-8").partition("<!-- contents -->")
    write(page, f"{before}\n{text}{after}".encode())


def toctree(pages, *options):
    return "\n".join(["```{toctree}", *options, "", *pages, "```\n"])


def menu(contents):
    """The headings of index.md, each with the pages that it lists."""
    for section in contents.split("\n## ")[1:]:
        heading, _, text = section.partition("\n")
        pages = list(dict.fromkeys(re.findall(r"\]\(([\w/-]+)\.md\)", text)))
        if "guides/teaching" in pages:
            pages += [f"notebooks/{lesson.stem}" for lesson in LESSONS]
        if pages:
            yield toctree(pages, ":hidden:", f":caption: {heading}")


def gather(source):
    for page in PAGES:
        copy_page(page, source)
    for lesson in LESSONS:
        mark_as_stored(source / PAGES[lesson])
    insert(source / "index.md", "\n".join(menu((source / "index.md").read_text("utf-8"))))
    reference = source / "reference"
    insert(reference / "command-line.md", commands.text())
    for parent, pages in {"api": library.pages(), "equations": register.pages()}.items():
        for name, text in pages.items():
            write(reference / parent / f"{name}.md", text.encode())
        listed = (f"{parent}/{name}" for name in pages)
        insert(reference / f"{parent}.md", toctree(listed, ":maxdepth: 1"))


def main():
    shutil.rmtree(SITE, ignore_errors=True)
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "source")
        gather(source)
        options = ["--fail-on-warning", "--quiet", "--doctree-dir", f"{scratch}/doctrees"]
        options += ["--conf-dir", str(ROOT / "tools" / "manual")]
        failed = build_main([*options, str(source), f"{scratch}/site"])
        if Path(scratch, "site").is_dir():
            shutil.copytree(f"{scratch}/site", SITE)
    for page in SITE.rglob("*.html"):
        for address in FETCHED.findall(page.read_text("utf-8")):
            failed = True
            print(f"{page} needs the network: {address}")
    print("The site has faults." if failed else f"Open {SITE / 'index.html'} in a browser.")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
