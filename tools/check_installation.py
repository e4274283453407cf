"""Install Platebook as users do, each way in a fresh environment, and run the main job there.

    python tools/check_installation.py [WAY ...] [--python 3.13]

wheel, sdist  build it, compare its files with the repository's, and install it
git           install from the URL of this repository
binder        run binder/postBuild in a clone, on the Python of binder/runtime.txt
lowest        install the lowest version that pyproject.toml allows of each dependency,
              on the lowest Python, and run the quick tests too

It checks the last commit, so commit first. uv does the installing, from pip's package index.
"""

import argparse
import json
import os
import subprocess
import sys
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from packaging.version import Version

ROOT = Path(__file__).parents[1]
UV = (sys.executable, "-m", "uv", "--quiet")
# Where the wheel has each folder of the repository.
IN_WHEEL = {"src/": "", "notebooks/": "platebook/_notebooks/", "examples/": "platebook/_examples/"}


def run(*command, cwd=None, env=None) -> None:
    subprocess.run(list(map(str, command)), cwd=cwd, env=env, check=True)


def output(*command, cwd=None) -> str:
    return subprocess.check_output(list(map(str, command)), cwd=cwd, encoding="utf-8")


class Trial:
    """A clone, an environment and a folder to work in. Their path has a space and an å."""

    def __init__(self, folder: Path, python: str | None) -> None:
        self.clone, self.work, self._venv = folder / "clone", folder / "work", folder / "venv"
        self._asked = python
        self._scripts = self._venv / ("Scripts" if os.name == "nt" else "bin")
        self.python = self._scripts / ("python.exe" if os.name == "nt" else "python")
        run("git", "-c", "advice.detachedHead=false", "clone", "--quiet", ROOT, self.clone)
        self.work.mkdir()

    def install(self, *arguments, python: str = sys.executable) -> None:
        run(*UV, "venv", "--no-project", "--python", self._asked or python, self._venv)
        run(*UV, "pip", "install", "--python", self.python, *arguments, cwd=self.clone)

    def run(self, *command, cwd: Path) -> None:
        """As in a terminal where the environment is activated."""
        path = f"{self._scripts}{os.pathsep}{os.environ['PATH']}"
        run(*command, cwd=cwd, env=os.environ | {"PATH": path, "VIRTUAL_ENV": str(self._venv)})

    def main_job(self) -> None:
        self.run(self.python, self.clone / "tools" / "run_main_job.py", cwd=self.work)

    def built(self, kind: str, *options: str) -> Path:
        """From a clone that has been worked in, since what that leaves must stay out."""
        for name in ("notebooks/job.platebook", "notebooks/deck.pdf", "results.xlsx"):
            (self.clone / name).touch()
        folder = self.clone / "dist"
        run(*UV, "build", f"--{kind}", "--python", sys.executable, *options, cwd=self.clone)
        return next(folder.glob("platebook-*"))

    def tracked(self) -> set[str]:
        return set(output("git", "ls-files", cwd=self.clone).splitlines())


def wheel(trial: Trial) -> None:
    built = trial.built("wheel")
    with zipfile.ZipFile(built) as archive:
        found = {name for name in archive.namelist() if ".dist-info/" not in name}
    expected = {
        place + name.removeprefix(folder)
        for name in trial.tracked()
        for folder, place in IN_WHEEL.items()
        if name.startswith(folder)
    }
    require_same_files(built, found, expected)
    trial.install(built)
    trial.main_job()


def sdist(trial: Trial) -> None:
    built = trial.built("sdist")
    with tarfile.open(built) as archive:
        found = {name.partition("/")[2] for name in archive.getnames()}
    hidden = (".ci/", ".github/", ".gitattributes", "binder/")
    expected = {name for name in trial.tracked() if not name.startswith(hidden)}
    require_same_files(built, found, expected | {"PKG-INFO"})
    trial.install(built)
    trial.main_job()


def git(trial: Trial) -> None:
    commit = output("git", "rev-parse", "HEAD", cwd=ROOT).strip()
    trial.install(f"platebook @ git+{ROOT.as_uri()}@{commit}")
    trial.main_job()


def binder(trial: Trial) -> None:
    """Binder's image has JupyterLab and pip. The dependencies are put there too, to save time."""
    runtime = (trial.clone / "binder" / "runtime.txt").read_text("utf-8").strip()
    trial.install("pip", "-r", "pyproject.toml", python=runtime.removeprefix("python-"))
    trial.run(trial.clone / "binder" / "postBuild", cwd=trial.clone)
    trial.run(trial.python, "-m", "jupyter", "execute", "notebooks/start.ipynb", cwd=trial.clone)
    trial.main_job()


def lowest(trial: Trial) -> None:
    project = tomllib.loads((trial.clone / "pyproject.toml").read_text("utf-8"))["project"]
    least = ("--resolution", "lowest-direct")
    python = project["requires-python"].removeprefix(">=")
    built = trial.built("wheel", *least)
    trial.install(*least, "-r", "pyproject.toml", "--extra", "test", built, python=python)
    listed = json.loads(output(*UV[:-1], "pip", "list", "--format=json", "--python", trial.python))
    installed = {canonicalize_name(one["name"]): Version(one["version"]) for one in listed}
    extras = [text for texts in project["optional-dependencies"].values() for text in texts]
    untried = [
        f"{needed} ({installed[name]} is the lowest that installs)"
        for needed in map(Requirement, project["dependencies"] + extras)
        for bound in needed.specifier
        if bound.operator == ">=" and (name := canonicalize_name(needed.name)) in installed
        if installed[name] != Version(bound.version)
    ]
    if untried:
        raise SystemExit(f"Raise these bounds: {', '.join(untried)}.")
    trial.main_job()
    trial.run(trial.python, "-m", "pytest", "-q", "-m", "not slow", "tests", cwd=trial.clone)


def require_same_files(built: Path, found: set[str], expected: set[str]) -> None:
    if found != expected:
        lacks, extra = sorted(expected - found), sorted(found - expected)
        raise SystemExit(f"{built.name} lacks {lacks}, and should not have {extra}.")
    print(f"{built.name}: {len(found)} files, {built.stat().st_size / 1e6:.1f} MB", flush=True)


def use_index_of_pip() -> None:
    """uv does not read pip's settings."""
    command = [sys.executable, "-m", "pip", "config", "get", "global.index-url"]
    configured = subprocess.run(command, capture_output=True, encoding="utf-8").stdout.strip()
    if index := os.environ.get("PIP_INDEX_URL", configured):
        os.environ.setdefault("UV_DEFAULT_INDEX", index)


if __name__ == "__main__":
    ways = {way.__name__: way for way in (wheel, sdist, git, binder, lowest)}
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("ways", nargs="*", metavar="WAY", help="default: all")
    parser.add_argument("--python", help="a version, or the path of an interpreter")
    arguments = parser.parse_args()
    if unknown := set(arguments.ways) - set(ways):
        parser.error(f"there is no way {unknown.pop()!r}.")
    os.environ.pop("PYTHONPATH", None)  # it could lead back to the checkout
    use_index_of_pip()
    for name in arguments.ways or ways:
        with tempfile.TemporaryDirectory(prefix="Platebook på ", ignore_cleanup_errors=True) as top:
            try:
                ways[name](Trial(Path(top), arguments.python))
            except subprocess.CalledProcessError as error:
                raise SystemExit(f"{name}: {error}") from None
        print(f"{name}: passed", flush=True)
