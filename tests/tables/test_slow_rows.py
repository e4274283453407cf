"""Slow checks: row by row on an executor, and resumed. The check's utilisation is sigma_x / f_y."""

import shutil
from concurrent.futures import ThreadPoolExecutor

import pandas as pd
import pytest

from platebook import InputError, __version__, solver
from platebook._cli import main
from platebook._core.check import check
from platebook._core.equation import Standard
from platebook._core.inputs import Number
from platebook._core.kinds import STRESS, Ratio, Stress
from platebook._register import OWN_CHECKS
from platebook.tables import _journal, check_table

from support.cases import DATA, PANEL

YARD = Standard("trial", "Trial", "1")
CLAUSE = YARD.clause("1", "Stress")
STRESSES = [50, 100, 150, 200, 250]
worked, trouble = [], {}


@CLAUSE.equation("1.1")
def UF(sigma_x: Stress, f_y: Stress) -> Ratio:
    """Stress over strength."""
    return sigma_x / f_y


def check_bar(sheet):
    """Bar."""
    for stress in sheet["sigma_x"].ravel().tolist():
        if stress in trouble:
            raise trouble[stress]
        worked.append(stress)
    sheet.criterion(sheet.step(UF))


def registered(monkeypatch, *, slow):
    inputs = (
        Number("sigma_x", "Stress", STRESS, group="Loads"),
        Number("f_y", "Strength", STRESS, group="Material", above=0, default="200 MPa"),
    )
    monkeypatch.setitem(OWN_CHECKS, "trial.bar", check(YARD, *inputs, slow=slow)(check_bar))


@pytest.fixture
def table(tmp_path, monkeypatch):
    worked.clear()
    trouble.clear()
    registered(monkeypatch, slow=True)
    path = tmp_path / "bars.csv"
    path.write_text(
        "\n".join(["check,sigma_x [MPa]", *(f"trial.bar,{s}" for s in STRESSES)]), "utf-8"
    )
    return path


def test_rows_run_on_a_given_executor_and_leave_no_file(table):
    with ThreadPoolExecutor(2) as executor:
        rows = check_table(table, executor=executor).rows
    assert rows["utilisation"].tolist() == [0.25, 0.5, 0.75, 1, 1.25]
    assert rows["status"].tolist() == ["ok"] * 4 + ["fails"]
    assert list(table.parent.iterdir()) == [table]


@pytest.mark.slow
def test_solver_rows_give_the_same_on_processes_and_on_dask(tmp_path, monkeypatch):
    from dask.distributed import Client  # slow to load

    monkeypatch.chdir(tmp_path)
    # Pressure alone needs no nonlinear analysis, which keeps this quick.
    cases = [PANEL | {"p": pressure} for pressure in ("50 kPa", "150 kPa")]
    alone = pytest.approx([solver.check_panel(**case).utilisation for case in cases])

    def utilisations(executor):
        results = check_table(pd.DataFrame(cases), check="solver.panel", executor=executor)
        return results.rows["utilisation"].tolist()

    assert utilisations(2) == alone
    local = {"protocol": "tcp", "host": "127.0.0.1", "dashboard_address": None}
    with Client(processes=False, n_workers=1, **local) as client:
        assert utilisations(client) == alone
        assert utilisations(client.get_executor()) == alone


def test_an_interrupted_command_goes_on_where_it_stopped(table, capsys):
    trouble[200] = KeyboardInterrupt()
    assert main(["check", str(table)]) == 130
    assert "3 finished rows are kept" in capsys.readouterr().err
    (kept,) = table.parent.glob("*.jsonl")
    kept.write_text(kept.read_text("utf-8") + '{"key": "cut sh', "utf-8")
    trouble.clear()
    assert main(["check", str(table), "--out", str(table.with_name("out.json"))]) == 1
    assert "3 of 5 slow cases were taken" in capsys.readouterr().out
    assert worked == STRESSES
    assert not kept.exists()


def test_a_chosen_file_stays_and_serves_only_unchanged_rows(table):
    kept = table.with_name("kept.jsonl")
    check_table(table, resume=kept)
    table.write_text(table.read_text("utf-8").replace("100", "110") + "\ntrial.bar,50", "utf-8")
    rows = check_table(table, resume=kept).rows
    assert worked == [*STRESSES, 110]
    assert rows["utilisation"].tolist() == [0.25, 0.55, 0.75, 1, 1.25, 0.25]


def test_a_file_of_format_1_serves_the_version_that_wrote_it_and_no_other(table, monkeypatch):
    kept = shutil.copy(DATA / "finished-rows-format-1.jsonl", table.parent)
    monkeypatch.setattr(_journal, "__version__", "0.1.0")
    assert check_table(table, resume=kept).rows["utilisation"].max() == 1.25
    assert worked == []
    monkeypatch.setattr(_journal, "__version__", f"{__version__}.1")
    check_table(table, resume=kept)
    assert worked == STRESSES


def test_another_file_is_never_taken_for_finished_rows(table):
    before = table.read_bytes()
    with pytest.raises(InputError, match="some other file"):
        check_table(table, resume=table)
    assert table.read_bytes() == before


@pytest.mark.parametrize("slow", [True, False])
def test_a_row_that_breaks_its_check_is_invalid_and_the_rest_run(table, monkeypatch, slow):
    registered(monkeypatch, slow=slow)
    trouble[100] = ArithmeticError("no convergence")
    rows = check_table(table).rows
    assert rows["status"].tolist() == ["ok", "invalid", "ok", "ok", "fails"]
    assert "ArithmeticError: no convergence" in rows["message"][3]
