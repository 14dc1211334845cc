import csv
from datetime import datetime
from io import BytesIO, StringIO
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from django.core.management import CommandError, call_command
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook, load_workbook

from agencies.models.codes import ClearanceCode, IncidentType
from agencies.presets import create_center
from agencies.problems import Problem
from agencies.tables.exporting import as_csv, as_xlsx
from agencies.tables.reading import MAX_BYTES, read_table

CLEAN = 'code,description,priority\n0415,"Señor\u2019s café, loud",2\n10-15,Custody,1\n'
SEMICOLONS = "code;description;priority\n0415;Señor\u2019s café, loud;2\n10-15;Custody;1\n"


def workbook(rows, formats=(), cover=False):
    book = Workbook()
    if cover:
        book.active.append(["Read me first"])
    sheet = book.create_sheet("Types") if cover else book.active
    for row in rows:
        sheet.append(row)
    for cell, style in dict(formats).items():
        sheet[cell].number_format = style
    file = BytesIO()
    book.save(file)
    return file.getvalue()


@pytest.fixture
def run(db, tmp_path):
    create_center(slug="town", preset="blank")

    def run(data, *options, table="incident-types"):
        path = tmp_path / "codes"
        path.write_bytes(data.encode() if isinstance(data, str) else data)
        out = StringIO()
        call_command(
            "import_codes", "--center", "town", table, path, *options, stdout=out, stderr=out
        )
        return out.getvalue()

    return run


def added():
    rows = IncidentType.objects.filter(center__slug="town", assumed="")
    return sorted(rows.values_list("code", "description", "priority__level"))


SAVED_AS = {
    "clean": CLEAN,
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old mac": CLEAN.replace("\n", "\r").encode("mac_roman"),
    "semicolons": SEMICOLONS,
    "declared separator": "sep=;\n" + SEMICOLONS,
    "tabs": SEMICOLONS.replace(";", "\t"),
    "title": "Call types, 2024\n\nRevised\n" + SEMICOLONS,
    "spellings": CLEAN.replace("code,description,priority", "Call Type, DESC. ,Pri (1-3)"),
    "empty rows and columns": "".join(f",{line},,\n,,,,\n" for line in CLEAN.splitlines()),
    "guarded and loose": CLEAN.replace("0415", '="0415"')
    .replace(",2", ",P2")
    .replace(",1", ",1.0"),
    "repeats": CLEAN + CLEAN,
    "workbook": workbook(
        [
            ["Call types"],
            ["Code", "Description", "Priority"],
            [415, "Señor\u2019s café, loud", 2.0],
            [datetime.fromisoformat("2024-10-15"), "Custody", 1],
        ],
        {"A3": "0000", "A4": "d-mmm"},
        cover=True,
    ),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_file_reads_the_same_however_it_was_saved(run, form):
    assert "2 new" in run(SAVED_AS[form])
    assert added() == [("0415", "Señor\u2019s café, loud", 2), ("10-15", "Custody", 1)]


def test_a_guess_is_announced_and_can_be_overruled(run):
    data = "code,description,priority\nA,Łódź,1".encode("cp1250")
    assert "was read as" in run(data, "--dry-run")
    assert added() == []
    run(data, "--encoding", "cp1250")
    assert added() == [("A", "Łódź", 1)]


def test_every_faulty_row_is_named_and_nothing_is_imported(run):
    with pytest.raises(CommandError) as refusal:
        run(
            "code,description,priority,tone\nOK,Fine,1,\nA,Bad priority,9,\nB C,Two words,1,\n"
            "ok,Other,1,\nD,,1,maybe\nE,Too,many,cells,here\n"
        )
    assert str(refusal.value).splitlines() == [
        "Nothing was imported.",
        "Line 3: priority: this center has no priority “9”. Use 1, 2, 3.",
        "Line 4: code: A code is typed as one word: no spaces or semicolons.",
        "Line 5: ok is also on line 2 with another description: “Fine” there, “Other” here.",
        "Line 6: description: this is empty.",
        "Line 6: alert_tone: “maybe” is neither yes nor no.",
        "Line 7: This line has more cells than there are headings. Put quotation marks around "
        "text that holds the separator.",
    ]
    assert added() == []


def bomb():
    file = BytesIO()
    with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/workbook.xml", bytes(61_000_000))
    return file.getvalue()


UNREADABLE = {
    "is empty": lambda: b" \n",
    "no code column": lambda: "animal,sound\ncat,meow",
    "a character on line 4": lambda: CLEAN.encode() + "X,Peña,1".encode("cp1252"),
    "no rows": lambda: "code,description,priority\n",
    "Two columns": lambda: "code,code\nA,B",
    "Line 2 opens a quotation mark": lambda: 'code,description,priority\nA,"Open,1\nB,Lost,1',
    "no priority column": lambda: "code,description\nNEW,New",
    "not a table": lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR",
    "old or locked Excel": lambda: b"\xd0\xcf\x11\xe0",
    "damaged": lambda: SAVED_AS["workbook"][:-40],
    "holds the date": lambda: workbook([["code"], [datetime.fromisoformat("2024-01-02")]]),
    "larger than 20 MB": lambda: bytes(MAX_BYTES + 1),
    "more than 20,000 rows": lambda: "code\n" + "A\n" * 20_001,
    "unpacks to over": bomb,
}


@pytest.mark.parametrize("cause", UNREADABLE)
def test_an_unreadable_file_is_refused_with_its_cause(run, cause):
    with pytest.raises(CommandError, match=cause):
        run(UNREADABLE[cause]())


def test_columns_that_a_file_leaves_out_keep_their_values(run):
    assert "0 new, 1 changed" in run("code,description\nrob,Holdup", "--default-priority", "3")
    robbery = IncidentType.objects.get(center__slug="town", code="ROB")
    assert (robbery.description, robbery.priority.level, robbery.alert_tone) == ("Holdup", 1, True)


def test_an_export_reads_back_and_holds_no_formula(run):
    run("code,description\nZ,=1+1", table="clearance-codes")
    out = StringIO()
    call_command("export_codes", "--center", "town", "clearance-codes", stdout=out)
    assert list(csv.DictReader(StringIO(out.getvalue())))[-1]["description"] == "'=1+1"
    assert "0 new, 0 changed, 25 unchanged" in run(out.getvalue(), table="clearance-codes")
    assert load_workbook(BytesIO(as_xlsx([["=1+1"]]))).active["A1"].data_type == "s"


def test_san_diegos_tables(run, real_data):
    types = (real_data / "codes/san_diego_call_types.csv").read_bytes()
    with pytest.raises(CommandError, match=r"FP is also on line 233 .*FOOT PURSUIT.*WARRANT"):
        run(types, "--default-priority", "3")
    run(types.replace(b"FP,WARRANT,,,\n", b""), "--default-priority", "3")
    published = {row[0] for row in csv.reader(StringIO(types.decode()))} - {"\ufeffcall_type"}
    assert published <= set(IncidentType.objects.values_list("code", flat=True))
    run((real_data / "codes/san_diego_dispositions.csv").read_bytes(), table="clearance-codes")
    assert ClearanceCode.objects.get(code="DUP").description == "DUPLICATE CALL, XREF'D"


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.binary(max_size=60) | st.text('ab,;"\r\n\t= \ufeff\x1d', max_size=40).map(str.encode))
def test_any_bytes_are_read_or_refused(data):
    try:
        sheet = read_table(data, expected=["a"])
    except Problem:
        return
    assert all(len(line.cells) >= len(sheet.headings) for line in sheet.lines)


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.text("ab1,;\"\n=+-@é'", min_size=1, max_size=12).map(str.strip).filter(bool))
def test_any_text_survives_export_and_reading(text):
    data = as_csv([["code", "description"], ["X", text]]).encode()
    assert read_table(data, expected=["code", "description"]).lines[0].cells == ["X", text]
