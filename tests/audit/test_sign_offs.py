"""A sign-off holds for one formula, in every calculation."""

import datetime
import json
import runpy

import pytest

from platebook import InputError, audit, dnv, find_equation
from platebook._core.files import GuardedFile
from platebook._register import equations
from platebook.audit._formula_digest import digest_of

from support.cases import DATA, PLATE

C_x = find_equation("dnv", "6.2")
RULE = '''
from platebook._core.equation import Standard
from platebook._core.kinds import Force, Length, Ratio, Stress

WEB = Standard("yard", "Yard rules", "First edition").clause("4", "Webs")
TERMS = 20

@WEB.equation("4.1", valid="Welded webs.")
def limit(t: Length, f_y: Stress, f_0: Stress = 235) -> Length:
    """Largest depth."""
    if f_y > f_0:
        return 70 * t * f_0 / f_y
    return 70 * t

def term(n):
    """One term."""
    return 1 / n**2

@WEB.computed("4.2", method="A series.")
def series(x: Ratio) -> Ratio:
    """Sum."""
    return x * sum(term(n) for n in range(1, TERMS))
'''


@pytest.fixture
def file(tmp_path):
    return tmp_path / "signed.json"


def test_it_shows_at_the_step_of_any_calculation(file):
    audit.sign_off(C_x, by=" Åse  Berg ", file=file)
    calc = dnv.check_plate(**PLATE, sigma_x="100 MPa")
    (signed,) = audit.sign_offs(calc["6.2"], file=file)
    assert (signed.by, signed.date, signed.lapsed) == (
        "Åse Berg",
        str(datetime.date.today()),
        False,
    )
    assert audit.sign_offs(calc["6.3"], file=file) == ()
    assert audit.sign_offs(find_equation("dnv", "7.14"), file=file) == ()  # printed elsewhere


def test_each_reviewer_has_one_and_may_withdraw_it(file):
    for by, date in (("AB", "2026-01-05"), ("CD", "2026-01-06"), ("AB", datetime.date(2026, 2, 1))):
        audit.sign_off(C_x, by=by, date=date, file=file)
    found = {(one.by, one.date) for one in audit.sign_offs(C_x, file=file)}
    assert found == {("AB", "2026-02-01"), ("CD", "2026-01-06")}
    audit.sign_off(C_x, by="AB", withdraw=True, file=file)
    assert [one.by for one in audit.sign_offs(C_x, file=file)] == ["CD"]


@pytest.mark.parametrize(
    ("name", "old", "new", "lapses"),
    [
        ("limit", "return 70 * t\n", "return 72 * t\n", True),
        ("limit", "f_y > f_0", "f_y < f_0", True),
        ("limit", "= 235", "= 250", True),
        ("limit", ") -> Length", ") -> Force", True),
        ("limit", "First edition", "Second edition", True),
        ("limit", "Largest depth.", "Depth of the web, at most.", False),
        ("limit", "Welded webs.", "Any web.", False),
        ("limit", "    return 70 * t\n", "    # stocky\n    return (70*t)\n", False),
        ("series", "n**2", "n**3", True),
        ("series", "TERMS = 20", "TERMS = 2", True),
        ("series", "A series.", "Summed.", False),
        ("series", '"""One term."""', "# the n-th", False),
    ],
)
def test_it_lapses_with_the_formula_and_not_with_its_place_or_words(file, name, old, new, lapses):
    def defined(text, file_name):
        (path := file.with_name(file_name)).write_text(text, encoding="utf-8")
        return runpy.run_path(str(path))[name]

    assert old in RULE
    before, after = defined(RULE, "a.py"), defined("\n\n" + RULE.replace(old, new), "b.py")
    audit.sign_off(before, by="AB", file=file)
    assert [one.lapsed for one in audit.sign_offs(after, file=file)] == [lapses]
    audit.sign_off(after, by="AB", file=file)
    for equation in (before, after):
        assert [one.lapsed for one in audit.sign_offs(equation, file=file)] == [False]


@pytest.mark.slow
def test_every_equation_has_a_digest_and_like_charts_differ():
    assert {len(digest_of(equation)) for equation in equations()} == {16}
    charts = [e for e in equations() if e.method and e.numbers[0].startswith("Fig")]
    assert len(set(map(digest_of, charts))) == len(charts)


def test_what_another_tab_signs_meanwhile_is_kept(file, monkeypatch):
    write = GuardedFile.write

    def interrupted(guarded, content):
        monkeypatch.undo()
        audit.sign_off(C_x, by="CD", file=file)
        write(guarded, content)

    monkeypatch.setattr(GuardedFile, "write", interrupted)
    audit.sign_off(C_x, by="AB", file=file)
    assert [one.by for one in audit.sign_offs(C_x, file=file)] == ["CD", "AB"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "not a file of sign-offs"),
        ('{"format": 1, "check": "dnv.plate"}', "not a file of sign-offs"),
        ('{"format": 2, "kind": "equation sign-offs"}', "has format 2"),
        ('{"format": 1, "kind": "equation sign-offs", "sign_offs": [{"by": 1}]}', "damaged"),
    ],
)
def test_a_file_that_cannot_be_read_is_left_alone(file, text, cause):
    file.write_text(text, "utf-8")
    with pytest.raises(InputError, match=cause):
        audit.sign_off(C_x, by="AB", file=file)
    assert file.read_text("utf-8") == text


@pytest.mark.parametrize("bad", [{"by": " "}, {"by": "A\0"}, {"date": "5/1"}, {"equation": "6.2"}])
def test_a_bad_argument_is_named(file, bad):
    with pytest.raises(InputError, match=next(iter(bad))):
        audit.sign_off(**{"equation": C_x, "by": "AB", "file": file} | bad)
    assert not file.exists()


def test_the_usual_file_is_in_the_home_folder(tmp_path, monkeypatch):
    monkeypatch.delenv("PLATEBOOK_SIGN_OFFS")
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    audit.sign_off(C_x, by="AB")
    assert audit.sign_offs(C_x, file=tmp_path / ".platebook" / "sign-offs.json")


def test_a_stored_file_still_holds_and_keeps_what_is_unknown(file):
    stored = json.loads((DATA / "sign-offs-format-1.json").read_text("utf-8"))
    file.write_text(json.dumps(stored | {"office": "Bergen"}), "utf-8")
    audit.sign_off(C_x, by="CD", file=file)
    assert [one.lapsed for one in audit.sign_offs(C_x, file=file)] == [False, False]
    assert json.loads(file.read_text("utf-8"))["office"] == "Bergen"
