"""A load, a factor or a sign convention that is not read refuses the table; ordinary text does not.

The row is reference case plate-02. The files in data/tables are made-up panels that all fail,
except those of job.csv.
"""

import io

import openpyxl
import pandas as pd
import pytest

from platebook import InputError
from platebook.tables import check_table

from support.cases import DATA, expected

HEADER = "id,check,s [mm],l [m],t [mm],f_y [MPa],sigma_x [MPa]"
ROW = "a,dnv.plate,800,3.2,10,355,140"
UTILISATION = pytest.approx(expected("plate-02", "6.4:UF"))


def split(text):
    return [part.strip() for line in text.strip().splitlines() for part in line.split(" ¦ ")]


LOAD_COLUMNS = split("""
    h_water [m] ¦ Reduction ¦ cargo (Te/m2) ¦ w (kg/m2) ¦ deck (lb/ft2) ¦ tank (mH2O) ¦ LL ¦ DL
    Live ¦ Snow ¦ wind ¦ Slamming ¦ Green sea ¦ Wheel [t] ¦ Head (m) ¦ Nutzlast ¦ Druck ¦ Trykk
    Spannung ¦ Charge ¦ 压力 ¦ fL ¦ fb ¦ fa ¦ fv ¦ SL ¦ S_vm ¦ p_sea ¦ p ext ¦ q_k ¦ Gk ¦ SWBM
    LC2 ¦ LC 3 ¦ LC-4 ¦ Case B ¦ Comb2 ¦ Load case 2 ¦ ULS-b ¦ ULSa ¦ ALS ¦ hog ¦ Sagging ¦ max ¦ 2
    Storm ¦ Tank test ¦ sigma_x.1 ¦ sigma_x [MPa].1 ¦ p.1 ¦ t [mm].1 ¦ tau local ¦ Transverse
    SF ¦ S.F. ¦ FoS ¦ LF ¦ DAF ¦ γf ¦ γ ¦ Ym ¦ gM ¦ Safety
    Materialfaktor ¦ Multiplier ¦ phi ¦ Scale ¦ Resistance factor ¦ Pressure on deck
    Load on panel ¦ stress in panel ¦ UDL deck ¦ pressure in tank ¦ LC2 (-) ¦ Stress level
    Partial coeff. ¦ Still water ¦ Pdes ¦ Msw ¦ MF ¦ Water column [m] ¦ Scenario 2 ¦ DLC 1.2
""")
FOREIGN_COLUMNS = split("""
    frame ¦ z [m] ¦ weight [kg] ¦ weight (kg/m2) ¦ mass [t] ¦ drawing ¦ rev ¦ Fr. ¦ deck ¦ element
    bulkhead ¦ cargo hold ¦ ballast tank ¦ tank no ¦ y (m) ¦ area [m2] ¦ qty ¦ cost [EUR] ¦ zone
    design life [years] ¦ wave height [m] ¦ last revision ¦ extension [mm] ¦ block ¦ strake ¦ node
    load case no ¦ old UF ¦ usage factor ¦ temperature [°C] ¦ max z [m] ¦ assigned to ¦ page ¦ index
    frame from ¦ frame to ¦ priority ¦ elevation ¦ corrosion [mm] ¦ sign ¦ order ¦ S/N
""")
LOAD_LINES = split("""
    p = 140 ¦ apply 1.3
    Lateral pressure 140 ¦ Deck load 14.3 t/m2 ¦ All panels carry 0.14 N/mm² ¦ UDL: 5 ¦ tau,20
    Tank tested to 12 m head ¦ Test at 2 bar ¦ Project,Hull 12,Pressure,140 ¦ Tank,kPa,140
    SF 1.5 ¦ Load factor of 1.3 applies ¦ DAF,1.1
    Stresses to be multiplied by 1.3 ¦ Loads x1.3 ¦ ,,,,,,1.3 ¦ Increase stresses by 10 % ¦ LC2,150
    Steel S355 and pressure 140 kPa ¦ Material factor 1.3 ¦ Trykk: 140 ¦ sigma_y = 30
    Hull girder stress 120 MPa to be added ¦ Steel S355 (γm = 1.3)
    Pressure on deck,140
    Use 1.3 as material factor ¦ 1.3 load factor not included ¦ sign,-1
    Steel stress 120 MPa ¦ Steel deck with cargo 5 t/m2
""")
TENSION_LINES = split("""
    Stresses from the global model (tension positive) ¦ Compression negative ¦ tension +ve
    Compression is -ve ¦ Tensile stresses are positive ¦ + = tension ¦ Sign convention,tension
    Negative values are compressive ¦ (+) tension / (-) compression ¦ Zug positiv ¦ compr. < 0
    Strekk er positiv ¦ Tension,positive ¦ Signs as in Abaqus ¦ T = +ve ¦ tension (+) ¦ comp. neg.
    TENSION-POSITIVE ¦ positive: tension ¦ Compression: − ¦ Positive,tension ¦ tension_positive
    Stresses in MPa. Tension is taken as positive. ¦ "Tension, positive"
""")
ORDINARY_LINES = split("""
    Main deck, load case check, rev B ¦ "Main deck, load case check, rev B" ¦ Compression positive
    Compression +ve, tension -ve ¦ Sign convention: compression positive ¦ Tension negative
    Stress check, frames 10-20 ¦ Load case 3 ¦ Load case,3 ¦ Stresses from model run 12 ¦ Rev,2
    Steel S355, fy = 355 MPa ¦ Yield stress [MPa],355 ¦ Yield stress 355 MPa
    Stresses in MPa, pressures in kPa ¦ DNV-RP-C201 section 7.2 ¦ Date,2026-01-02 ¦ Bulkhead 3
    Loads from report 2024-117 rev 1.2 ¦ Project,1234,By,KL ¦ Tension leg platform - hull 12
    Compression + shear ¦ Tension + shear ¦ Pressure hull, frame 12 ¦ ULS 2 ¦ Design: KL ¦ Sign: KL
    ,Geometry,,,,,Loads ¦ 1,2,3,4,5,6,7,8 ¦ Buckling check to DNV-RP-C201 (2010) ¦ Deck at 12.5 m
    Ballast tank 3 ¦ Stress check 12 ¦ Loads 2024 ¦ Cargo hold,3 ¦ Flat bar 200x12 ¦ Wave 2
    Load-out of module 3 ¦ Stress report,2024-117 ¦ Loading manual 4 ¦ Compressor deck - 2
    Stress check of deck at elevation 12.5 m ¦ Compressor deck + 12.5 ¦ S355 (355 MPa)
    Load case: 2 of 5 ¦ Last revised,3 ¦ Lateral pressure check to 7.7.1 ¦ Stresses per clause 7.2
    Stresses from Sesam GeniE 8.2 ¦ Loads of 12 March 2026 ¦ Panels in tension + compression
    Tensile strength 490 MPa ¦ Stress results: 120 panels ¦ Loads: 4 load cases
    Material: NV36 (355 N/mm2) ¦ Shear wall 2 ¦ Factory,3 ¦ Panels with 12 mm plate under pressure
""")


def refusal(run):
    try:
        results = run()
    except InputError as error:
        return str(error)
    return " ".join(results.rows.query("status == 'invalid'")["message"])


def test_a_stated_sign_convention_must_agree_with_the_option(checked):
    path = DATA / "tables" / "tension-positive.csv"
    assert check_table(path, check="dnv.panel", tension_positive=True).rows["status"][4] == "fails"
    with pytest.raises(InputError, match="says that compression is positive"):
        checked("Compression positive", HEADER, ROW, tension_positive=True)


def test_a_small_job():
    panels = check_table(DATA / "tables" / "job.csv").panels.set_index("id")["utilisation"]
    # The figures of release 0.1.0. P2 has a bulb flat, whose torsion constant it overstated.
    assert panels[["P1", "P3"]].tolist() == pytest.approx([0.895, 0.508], abs=5e-4)
    assert 0.8205 < panels["P2"] < 0.84
    as_angle = pd.read_csv(DATA / "tables" / "job.csv").replace(
        "HP 240x10", "L 215.913x10+43.821x24.087"
    )
    assert check_table(as_angle).panels.set_index("id")["utilisation"]["P2"] == pytest.approx(
        0.821, abs=5e-4
    )


@pytest.mark.slow
@pytest.mark.parametrize("name", LOAD_COLUMNS)
def test_a_column_like_a_load_or_a_factor_is_refused_until_it_is_carried(checked, name):
    lines = f"{HEADER},{name}", f"{ROW},1.3"
    remedy = refusal(lambda: checked(*lines)).partition('--carry "')[2].partition('"')[0]
    assert remedy
    assert checked(*lines, carry=remedy).rows["utilisation"].item() == UTILISATION


@pytest.mark.slow
@pytest.mark.parametrize("name", FOREIGN_COLUMNS)
def test_an_ordinary_column_is_carried(checked, name):
    assert checked(f"{HEADER},{name}", f"{ROW},12").rows["message"].item() == ""


@pytest.mark.slow
@pytest.mark.parametrize("line", LOAD_LINES + TENSION_LINES)
def test_a_line_above_the_header_is_refused_until_it_is_carried(checked, line):
    with pytest.raises(InputError, match=r'cell [A-G]1 in row 1.*--carry "row 1"'):
        checked(line, HEADER, ROW)
    assert "(carried through)" in checked(line, HEADER, ROW, carry="row 1").notes[0]


@pytest.mark.slow
@pytest.mark.parametrize("line", ORDINARY_LINES)
def test_an_ordinary_title_is_only_quoted(checked, line):
    results = checked(line, f"{HEADER},frame", f"{ROW},12")
    assert results.rows["utilisation"].item() == UTILISATION
    assert results.notes[0].startswith("Row 1, above the header, is not read: ")


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ((HEADER, "# tension positive", ROW), "cell A2"),
        ((HEADER, ROW, "# all with p = 140 kPa"), "cell A3"),
        ((HEADER, ROW, "Note: compression negative,,,,,,"), "cell A3"),
        ((HEADER, ROW, "Design pressure,140,,,,,"), "cell A3"),
        ((HEADER, "tension positive,,mm,m,mm,MPa,MPa", ROW), "cell A2"),
        (("Project,Pressure", "Hull 12,140", HEADER, ROW), "cell B1"),
        ((",,,,,,Stress,", f"{HEADER},B", f"{ROW},200"), "over the unused column 'B'"),
        ((f"{HEADER},X", ",,mm,m,mm,MPa,MPa,t/m2", f"{ROW},14"), "may be a load"),
        ((f"{HEADER},X", f"{ROW},14 t/m2"), "may be a load"),
        ((f"{HEADER},comment", f"{ROW},tension is positive"), "row 2, column comment"),
        ((f"{HEADER},", f"{ROW},add pressure 140 kPa"), "row 2, column 8"),
        ((f"{HEADER},Tension positive", f"{ROW},"), "the header"),
        ((f"{HEADER},Design pressure,140", f"{ROW},,"), "the header"),
        ((f"{HEADER},sign", f"{ROW},T"), "sign of the loads"),
        ((f"{HEADER},kind", f"{ROW},tension"), "sign of the loads"),
        (
            (
                "All with ends: sniped",
                f"{HEADER},stiffener",
                f"{ROW},FB 200x12".replace("plate", "panel"),
            ),
            "ends",
        ),
    ],
)
def test_other_places_for_a_load_or_a_sign(checked, lines, words):
    assert words in refusal(lambda: checked(*lines))


def test_a_line_is_carried_by_its_words_too_and_a_footer_is_then_no_case(checked):
    lines = "Design pressure [kPa],140", HEADER, ROW, "Test pressure,200,,,,,"
    assert checked(*lines, carry=["design pressure", 4]).ok
    with pytest.raises(InputError, match="there is no column, unread row or sheet 'row 9'"):
        checked(*lines, carry=["row 1", "row 9"])


def test_a_table_without_a_load_is_refused_for_a_check_that_takes_loads(checked):
    header, row = HEADER.rpartition(",")[0], ROW.rpartition(",")[0]
    with pytest.raises(InputError, match=r"no column holds a load of dnv\.plate"):
        checked(header, row)
    with pytest.raises(InputError, match="are not used: A"):
        checked(f"{HEADER},A1", f"{row},,140")
    assert checked(HEADER, f"{row},0").ok
    rows = checked(f"{header},d_0 [mm]", f"{row},", "b,dnv.bracket,,,10,355,100").rows
    assert rows["status"].tolist() == ["invalid", "ok"]


def test_a_dataframe_is_held_to_the_same():
    def read(text, **options):
        return refusal(lambda: check_table(pd.read_csv(io.StringIO(text), **options)))

    assert "repeats sigma_x" in read(f"{HEADER},sigma_x [MPa]\n{ROW},240")
    assert "has no name" in read(f"{HEADER},\n{ROW},240")
    assert "tension is positive" in read(f"{HEADER}\n# tension positive\n{ROW}")
    assert "no column holds a load" in read(f"{HEADER}\n,,,,,,local\n{ROW}", header=[0, 1])


@pytest.fixture
def with_sheet(tmp_path):
    def check(rows, state="visible", **options):
        book = openpyxl.Workbook()
        for line in (HEADER, ROW):
            book.active.append(line.split(","))
        other = book.create_sheet("Other")
        other.sheet_state = state
        for row in rows:
            other.append(row)
        book.save(tmp_path / "table.xlsx")
        return check_table(tmp_path / "table.xlsx", **options)

    return check


@pytest.mark.slow
@pytest.mark.parametrize("state", ["visible", "hidden"])
@pytest.mark.parametrize(
    "rows",
    [
        [["id", "cargo [kPa]"], ["a", 140]],
        [["Panel", "LC1", "LC2"], ["a", 90, 240]],
        [["Basis"], [], [None, "Material factor", None, 1.3]],
        [["Design pressure", "=14*10"]],
        [["Notes"], ["1. Stresses are tension positive."]],
    ],
)
def test_another_sheet_is_refused_until_it_is_carried(with_sheet, rows, state):
    with pytest.raises(InputError, match=r"cell [A-C]\d of the .*sheet 'Other'.*--carry"):
        with_sheet(rows, state, sheet="Sheet")
    assert with_sheet(rows, state, sheet="Sheet", carry="other").ok


def test_a_cover_sheet_and_a_whole_other_table_are_only_named(with_sheet):
    cover = [
        ["Stress check of the main deck"],
        ["Project", 1234, "Rev", 2],
        ["Loads", "from the global model, run 12"],
        ["Compression positive"],
        ["Loads"],
        [1, "They include their factors."],
        ["Rev", "Date", "Description"],
        [1, "2026-01-02", "Loads updated"],
    ]
    assert with_sheet(cover).ok
    copy = [HEADER.split(","), ROW.split(",")]
    notes = with_sheet(copy, "hidden", sheet="Sheet").notes
    assert notes == ("The sheet 'Sheet' was read. Not read: 'Other' (hidden).",)
    with pytest.raises(InputError, match="hidden sheet 'Other'"):
        with_sheet(copy, "hidden")


@pytest.mark.parametrize("name", ["Corr. add. [mm]", "Corrosion allowance [mm]", "Wastage [mm]"])
def test_an_unused_corrosion_allowance_is_named_at_the_verdict(checked, name):
    (warnings,) = checked(f"{HEADER},{name}", f"{ROW},2").rows["warnings"]
    assert "no thickness is reduced" in warnings
