"""What differs on Windows: files in use, names, consoles and shells. Elsewhere it is simulated."""

import errno
import io
import shutil
import sys
from contextlib import ExitStack, contextmanager, redirect_stdout
from pathlib import Path

import pytest

from platebook import InputError, audit, dnv
from platebook._cli import _shell, main
from platebook._core import file_names, files, parallel
from platebook._core.files import FileChanged, GuardedFile
from platebook._notation.console import for_console
from platebook.project import Project
from platebook.tables import _options, _running, check_table
from platebook.tables._journal import Journal

PLATE = {"s": "800 mm", "l": "3.2 m", "t": "10 mm", "f_y": "355 MPa", "sigma_x": "140 MPa"}
IN_USE = "open in another program.*Close it"


@pytest.fixture(autouse=True)
def table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(files, "_PAUSES", (0, 0, 0))
    path = Path("table.csv")
    path.write_text(f"id,check,{','.join(PLATE)}\nσ1,dnv.plate,{','.join(PLATE.values())}", "utf-8")
    return path


@pytest.fixture
def windows(monkeypatch):
    for module in (file_names, parallel, _shell, _options):
        monkeypatch.setattr(module, "ON_WINDOWS", True)
    monkeypatch.setattr(file_names, "_has_long_paths", lambda: False)


@contextmanager
def held(name, shared=""):
    """As another program holds it: others may "r"ead or "w"rite, but not replace or delete."""
    if sys.platform == "win32":
        import _winapi

        share = ("r" in shared) + 2 * ("w" in shared)
        handle = _winapi.CreateFile(name, _winapi.GENERIC_READ, share, 0, 3, 0, 0)
        try:
            yield
        finally:
            _winapi.CloseHandle(handle)
        return

    def refusing(method):
        def call(path, *arguments, **options):
            mode = (arguments or [options.get("mode", "r")])[0] if method is opening else ""
            needed = {"": "delete", "r": "r", "rb": "r"}.get(mode, "w")
            target = arguments[0] if method.__name__ == "replace" else path
            if Path(target).name == name and needed not in shared:
                raise PermissionError(errno.EACCES, "Permission denied")
            return method(path, *arguments, **options)

        return call

    opening = Path.open
    with pytest.MonkeyPatch.context() as patch:
        for method in ("open", "replace", "unlink"):
            patch.setattr(Path, method, refusing(getattr(Path, method)))
        yield


@pytest.mark.parametrize(
    "flags", ["--out r.xlsx", "--out r.csv", "--report r.pdf", "--resume r", "--save-mapping m"]
)
def test_a_file_that_excel_or_acrobat_holds_is_refused_before_the_run(capsys, monkeypatch, flags):
    monkeypatch.delattr(_running.Run, "work")
    (path := Path(flags.split()[1])).write_bytes(b"issued")
    with held(path.name, "r"):
        assert main(["check", "table.csv", *flags.split()]) == 2
    assert f"Cannot write {path}: it is open in another program" in capsys.readouterr().err
    assert path.read_bytes() == b"issued"


def test_a_file_that_only_cannot_be_replaced_stays_whole_and_no_draft_is_left():
    Path("r.json").write_bytes(b"issued")
    with held("r.json", "rw"), pytest.raises(PermissionError, match=IN_USE):
        dnv.check_plate(**PLATE).save("r.json")
    assert sorted(path.name for path in Path().iterdir()) == ["r.json", "table.csv"]
    assert Path("r.json").read_bytes() == b"issued"


@pytest.mark.parametrize("read", [check_table, audit.verify, Project.open])
def test_a_file_that_cannot_be_read_names_the_other_program(read):
    Path("job").touch()
    with held("job"), pytest.raises(InputError, match=IN_USE):
        read("job")


@pytest.mark.parametrize("shared", ["", "r", "rw"])
def test_a_virus_scanner_is_waited_for(monkeypatch, shared):
    file = GuardedFile(Path("job"))
    file.write("first")
    with ExitStack() as scanner:
        scanner.enter_context(held("job", shared))
        monkeypatch.setattr(files.time, "sleep", lambda _: scanner.close())
        file.write("second")
    assert Path("job").read_bytes() == b"second"


def test_what_the_other_program_saves_meanwhile_is_kept(monkeypatch):
    file = GuardedFile(Path("job"))
    file.write("first")
    with ExitStack() as editor:
        editor.enter_context(held("job", "rw"))
        saved = lambda _: (Path("job").write_bytes(b"theirs"), editor.close())  # noqa: E731
        monkeypatch.setattr(files.time, "sleep", saved)
        with pytest.raises(FileChanged):
            file.write("mine")
    assert Path("job").read_bytes() == b"theirs"


def test_a_long_run_outlasts_a_lock_on_its_finished_rows(table):
    journal, again = Journal(None, table), Journal(None, table)
    journal.open("ab")
    with held(journal.path.name):
        journal.add("a", {"status": "ok"})
    journal.add("b", {"status": "fails"})
    with held(journal.path.name):
        journal.close()
    again.open("ab")
    assert again.records == {"a": {"status": "ok"}, "b": {"status": "fails"}}


# From Microsoft's "Naming Files, Paths, and Namespaces".
@pytest.mark.usefixtures("windows")
@pytest.mark.parametrize(
    ("stem", "cause"),
    [
        ("CON", "device"), ("nul.rev A", "device"), ("com1", "device"), ("LPT²", "device"),
        ("P1:deck", "allow ':'"), ("why?", "allow '?'"), ('12" pipe', "allow '\"'"),
        ("d" * 240, "allows 259"), ("d" * 300, "more than 255"),
    ],
    ids=lambda text: text[:10],
)  # fmt: skip
def test_a_name_that_windows_forbids_is_refused(capsys, table, stem, cause):
    for command in ("check table.csv --out", "template dnv.plate --out"):
        assert main([*command.split(), f"{stem}.csv"]) == 2
        assert cause in capsys.readouterr().err
    with pytest.raises(OSError, match="Cannot write"):
        Project().save(f"{stem}.platebook")
    assert list(Path().iterdir()) == [table]


@pytest.mark.usefixtures("windows")
@pytest.mark.parametrize(
    "title",
    ["aux", "COM¹", "P1: deck/2*", "deck. ", "...", "甲板" * 200],
    ids=lambda t: ascii(t)[:12],
)
def test_any_title_gives_a_name_that_windows_allows(title):
    paths = [files.new_file(Path(), title, ".pdf", b"report") for _ in range(2)]
    for path in paths:
        file_names.require_name(path)
    assert len({path.name for path in Path().glob("*.pdf")}) == 2


@pytest.mark.usefixtures("windows")
def test_names_that_differ_only_in_case_are_one_file(capsys):
    assert main(["check", "table.csv", "--out", "r.json", "--report", "R.JSON"]) == 2
    assert "--out is written to R.JSON too" in capsys.readouterr().err


@pytest.mark.usefixtures("windows")
def test_no_more_processes_start_than_windows_can_wait_for():
    assert parallel._process_count(128) == 60


def test_a_pattern_stands_for_one_file_only(capsys, table):
    shutil.copy(table, "~$table.csv")
    assert main(["check", "*.csv"]) == 0
    shutil.copy(table, "other.csv")
    with pytest.raises(SystemExit, match="2"):
        main(["check", "*.csv"])
    assert "2 files fit *.csv (other.csv, table.csv)" in capsys.readouterr().err


def test_a_tilde_is_the_home_folder(monkeypatch, tmp_path):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    assert main(["check", "~/table.csv", "--out", "~/r.csv"]) == 0
    assert Path("r.csv").exists()


@pytest.mark.usefixtures("windows")
def test_quotes_are_those_of_the_command_prompt():
    assert _options.flag("--map", 't"=t [in]') == '--map "t""=t [in]"'
    assert _shell.any_path('my folder"') == Path("my folder")


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "cp932", "ascii"])
def test_printing_to_a_file_needs_no_unicode(encoding):
    before, after = (dnv.check_plate(**PLATE | {"t": t}) for t in ("4 mm", "5 mm"))
    with redirect_stdout(io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)) as out:
        print(before, audit.compare(before, after), check_table("table.csv"))
    printed = " ".join(out.buffer.getvalue().decode(encoding).split())
    assert ("4 mm → 5 mm" if encoding == "cp932" else "4 mm -> 5 mm") in printed


def test_signs_that_the_output_lacks_are_spelled_out():
    with redirect_stdout(io.TextIOWrapper(io.BytesIO(), "cp1252")):
        assert for_console("σ_y ≤ −Δ₁, η̄² på 甲") == "sigma_y <= -Delta1, eta_bar² på \\u7532"


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig"])
def test_a_calculation_that_powershell_or_notepad_has_written_opens(capsys, encoding):
    assert main(["check", "table.csv", "--json"]) == 0
    Path("r.json").write_text(capsys.readouterr().out, encoding, newline="\r\n")
    assert audit.verify("r.json")
