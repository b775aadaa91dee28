"""Text files as people save them. The expected cells are those that each text was written from."""

import tracemalloc

import pytest
from coordinate_lists import contents, read

from widestrip.core.lists.errors import MAX_COLUMNS, MAX_LINE, ListError, Refusal
from widestrip.core.lists.store import BLOCK_ROWS, Fault

A, B = ["A", "10.5", "51.25"], ["B", "10.75", "51.5"]
NAMED, UNNAMED = ["id", "lon", "lat"], ["field_1", "field_2", "field_3"]


def rows_of(text, **hints):
    return contents(read(text, **hints))[1]


def faults_of(text, **hints):
    stored = read(text, **hints)
    found = {b.lines[row]: kind for b in stored.blocks() for row, (kind, _) in b.faults.items()}
    stored.close()
    return found


@pytest.mark.parametrize(
    "text",
    [
        "id,lon,lat\nA,10.5,51.25\nB,10.75,51.5",
        "id;lon;lat\rA;10.5;51.25\rB;10.75;51.5\r\x1a",
        "id | lon | lat\n---|---|---\nA | 10.5 | 51.25\nB | 10.75 | 51.5\n",
        'sep=;\n"id";"lon";"lat"\n"A";"10.5";"51.25"\n"B"; "10.75" ;"51.5"\n',
        "Job 12, May 2024,\nBy us,,\n,,\nid,lon,lat\nA,10.5,51.25\n,,\n\nB,10.75,51.5\n",
        "id,lon,lat\n,deg,deg\nA,10.5,51.25\n# checked twice, in May\nid,lon,lat\nB,10.75,51.5\n",
        "Field, 2 points\n\nid   lon    lat\n=== ===== =====\nA   10.5  51.25\nB  10.75   51.5\n",
        "```csv\nid,lon,lat\nA,10.5,51.25\nB,10.75,51.5\n```\n",
        "id\tlon\tlat\nA\t\t10.5\t51.25\nB\t10.75\t51.5\n",
        "id lon lat\n// a note\nA 10.5\t51.25\nB 10.75 51.5 \n",
    ],
)
def test_ordinary_files_read_like_the_clean_one(text):
    assert contents(read(text)) == (NAMED, [A, B])


@pytest.mark.parametrize(
    "text",
    [
        "A,10.5,51.25\nB,10.75,51.5\n",
        pytest.param("\n" * 5000 + "A,10.5,51.25\nB,10.75,51.5\n", id="many empty lines"),
        "2\nA 10.5 51.25\nB 10.75 51.5\n",
        "Control points of the north field\nA 10.5 51.25\nB 10.75 51.5\n",
        "Control points;;\nA;10.5;51.25\nB;10.75;51.5\n",
        "# Job 12.5 of 3.4\nA\t10.5\t51.25\nB\t10.75\t51.5\n",
    ],
)
def test_files_without_a_header(text):
    assert contents(read(text)) == (UNNAMED, [A, B])


@pytest.mark.parametrize(
    "cells",
    [
        ["10,5", "51,25"],
        ["7", "512345,678", "5412345,678", "312,45"],
        ["A", "-812,125", "5.234.000,5"],
        ["10°30'15\"E", "51°15'00\"N"],
        ["A", "10° 30' 15\" E", "51° 15' 00\" N"],
        ["A", "E 10° 30'", "N 51° 15'"],
    ],
)
@pytest.mark.parametrize("delimiter", [" ", "   ", ";", "\t", "|"])
def test_marks_inside_values_are_no_delimiters(cells, delimiter):
    assert rows_of(delimiter.join(cells)) == [cells]


@pytest.mark.parametrize(
    "cells",
    [["1", "10 30 15", "51 15 00"], ["A", "512 345.6", "5 412 345.6"], ["A", "10.5 W", "51.2 N"]],
)
@pytest.mark.parametrize("delimiter", [",", "    "])
def test_spaces_inside_values(cells, delimiter):
    assert rows_of(delimiter.join(cells)) == [cells]


@pytest.mark.parametrize("line", ["10,5 51,25 31,2", "10,5 51", "10 51,25"])
def test_a_line_with_two_readings_needs_the_delimiter(line):
    with pytest.raises(ListError) as error:
        read(f"Title\n{line}\n")
    assert (error.value.refusal, error.value.line) == (Refusal.TWO_DELIMITERS, 2)
    assert rows_of(line, delimiter=" ") == [line.split()]


@pytest.mark.parametrize(
    ("header", "hints"),
    [
        ("id,lon,lat,2024", {}),
        ("1,a,b,2024", {}),
        ("id,a,2,0.5", {"names": ["A", "2"]}),
        ("#id,x,y,h", {}),
        ("1,2,3,4", {"header_line": 2}),
    ],
)
def test_odd_headers(header, hints):
    found = read(f"Title\n{header}\nA,10.5,51.25,3.5\n", **hints)
    assert contents(found) == (header.split(","), [[*A, "3.5"]])


@pytest.mark.parametrize("first", ["C,,51.25", "C,n/a,n/a", "C,lost,51", "#3,10.5,51.25"])
@pytest.mark.parametrize("header", ["", "id,a,b\n"])
def test_a_bad_first_row_is_a_row(header, first):
    assert rows_of(f"{header}{first}\nA,10.5,51.25\nB,10.75,51.5") == [first.split(","), A, B]


def test_a_first_row_of_whole_numbers_is_no_title():
    assert rows_of("Job 12, May\nP1: 10 51\nP2: 10.5 51.25\n")[0] == ["P1:", "10", "51"]


def test_memory_does_not_grow_with_the_file():
    data = (b"A,10.5,51.25," + b"x" * 200 + b"\n") * 150_000
    tracemalloc.start()
    try:
        stored = read(data)
        count = sum(len(block.lines) for block in stored.blocks())
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    stored.close()
    assert count == 150_000 and peak < len(data) / 3


def test_a_row_that_is_commented_out_is_counted():
    stored = read("id,lon,lat\nA,10.5,51.25\n# C,10.6,51.3\n# just words\n")
    assert contents(stored)[1] == [A]
    assert (stored.commented_rows.line, stored.comments.line) == (3, 4)


@pytest.mark.parametrize(
    "notes",
    [
        ['"', "pipe", "nail"],
        ["stone", '"', '"'],
        ['"', "pipe", '"'],
        ['"unclosed', "pipe", 'rod 12"'],
        ['1/2" rebar', 'the "old" one', '"a" or "b" mark'],
    ],
)
@pytest.mark.parametrize("place", [0, 1, 3])
@pytest.mark.parametrize("delimiter", [",", "\t", "  "])
def test_stray_quotation_marks_swallow_nothing(notes, place, delimiter):
    if delimiter == "  ":
        notes = [note.replace(" ", "_") for note in notes]
    rows = [[*A[:place], note, *A[place:]] for note in notes]
    assert rows_of("\n".join(map(delimiter.join, rows))) == rows


def test_two_ditto_marks_in_a_line():
    assert rows_of('a,b,lon,lat\nx,y,10.5,51.25\n",",10.5,51.25')[1] == ['"', '"', *A[1:]]


@pytest.mark.parametrize("before", [0, BLOCK_ROWS - 2])
def test_quoted_cells_hold_delimiters_quotes_and_lines(before):
    text = '"a, ""b""\n\nc",10.5,51.25,"d\n# e"\nB,10.75,"51°30\'00"N",\n'
    rows = rows_of("id,lon,lat,note\n" + "A,10.5,51.25,\n" * before + text)
    assert rows[before:] == [['a, "b"\n\nc', *A[1:], "d\n# e"], [*B[:2], "51°30'00\"N", ""]]


def test_surplus_cells_are_a_description_or_a_fault():
    text = "id,lon,lat,note\nA,10.5,51.25,old, bent\nB,10,75,51,nail\nC,10.5,51.25,pipe\n"
    assert rows_of(text)[0] == [*A, "old, bent"]
    assert faults_of(text) == {3: Fault.MORE_CELLS}
    assert faults_of("A,10,51\nB,10,25,51,25\nC,11,52\n") == {2: Fault.MORE_CELLS}
    assert rows_of("A,10.5,51.25\nB,10.75,51.5,312,pipe") == [[*A, "", ""], [*B, "312", "pipe"]]


ALIGNED = """\
Point ID       East (m)     North (m)   Height  Code
101          512345.678   5412345.678   312.45  old fence post
Old church   512400.250   5412300.500    98.10
BM 12        512410.000   5412310.000   100.00  12 inch pipe
104                       5412320.000   101.00  nail
105          512430.000   5412330.000           tree
106          512440.000   5412340.000   103.00  wall
"""
ALIGNED_ROWS = [
    ["101", "512345.678", "5412345.678", "312.45", "old fence post"],
    ["Old church", "512400.250", "5412300.500", "98.10", ""],
    ["BM 12", "512410.000", "5412310.000", "100.00", "12 inch pipe"],
    ["104", "", "5412320.000", "101.00", "nail"],
    ["105", "512430.000", "5412330.000", "", "tree"],
    ["106", "512440.000", "5412340.000", "103.00", "wall"],
]


def test_aligned_columns_with_spaces_and_gaps_in_them():
    names = ["Point ID", "East (m)", "North (m)", "Height", "Code"]
    assert contents(read(ALIGNED)) == (names, ALIGNED_ROWS)
    assert rows_of(ALIGNED.partition("\n")[2], letters="PENZD") == ALIGNED_ROWS


@pytest.mark.parametrize("header", ["", "name lon lat note\n"])
def test_words_between_single_spaces(header):
    rows = [["Old mill", *A[1:], "big oak tree"], [*B, "nail"], ["New town hall", *A[1:], "2 m up"]]
    assert rows_of(header + "\n".join(map(" ".join, rows))) == rows


def test_a_bearing_between_spaces():
    text = "b             d\nN 45 30 00 E   120.455\nS 44 15 00 W  1320.500\n"
    assert rows_of(text) == [["N 45 30 00 E", "120.455"], ["S 44 15 00 W", "1320.500"]]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        *(("Höhe Süd 測", name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")),
        *(("Höhe Süd", name) for name in ("cp1252", "cp850", "mac-roman", "utf-16-le")),
        ("Côte d'été", "cp1252"),
        ("São João", "cp1252"),
        ("Tromsø Ålesund", "cp1252"),
        ("Łódź Gdańsk", "cp1250"),
        ("Plzeň Třebíč", "cp1250"),
        ("Москва Тверь", "cp1251"),
        ("Москва Тверь", "cp866"),
        ("Αθήνα Πάτρα", "cp1253"),
        ("Eskişehir Iğdır", "cp1254"),
        ("東京の基準点", "cp932"),
        ("北京控制点", "gbk"),
        ("서울 기준점", "cp949"),
    ],
)
def test_encodings(name, encoding):
    text = f"id;lon;lat\n{name};10°30';51°15'\n"
    assert rows_of(text.encode(encoding)) == [[name, "10°30'", "51°15'"]]


def test_a_code_page_shows_only_in_the_last_line():
    stored = read(("A,10.5,51.25\n" * 30_000 + "Süd,10.5,51.25").encode("cp1252"))
    assert contents(stored)[1][-1][0] == "Süd" and stored.encoding.name == "windows-1252"


def test_western_bytes_pasted_into_utf8():
    data = "Łódź,1.5,2.5\n".encode() + "Süd,1.5,2.5\n".encode("cp1252")
    assert [row[0] for row in rows_of(data)] == ["Łódź", "Süd"]


def test_a_given_encoding_overrides_the_guess():
    assert rows_of("Sèvres,1.5,2.5".encode("cp1252"), encoding="windows-1250")[0][0] == "Sčvres"


@pytest.mark.parametrize(
    ("data", "hints", "refusal", "line"),
    [
        (b"A,1,2\nS\xfcd,1,2\n", {"encoding": "utf-8"}, Refusal.OTHER_ENCODING, 2),
        (b"A,1,2", {"encoding": "rot13"}, Refusal.UNKNOWN_ENCODING, 0),
        (b"A,1,2\n" + b"1" * (MAX_LINE + 1), {}, Refusal.LONG_LINE, 2),
        (b"1," * (MAX_COLUMNS + 1), {}, Refusal.MANY_COLUMNS, 1),
        (b"1 " * (MAX_COLUMNS + 1), {}, Refusal.MANY_COLUMNS, 1),
        (bytes(range(256)) * 9, {}, Refusal.NOT_TEXT, 0),
        (b"A,1,2", {"header_line": 5}, Refusal.NO_HEADER_THERE, 5),
    ],
    ids=lambda value: value.name if isinstance(value, Refusal) else "",
)
def test_refusals(data, hints, refusal, line):
    with pytest.raises(ListError) as error:
        read(data, **hints)
    assert (error.value.refusal, error.value.line) == (refusal, line)


GRID = ["5412345.678", "512345.678", "312.5"]


@pytest.mark.parametrize(
    ("names", "header", "letters"),
    [
        (["CP 1", "CP 2", "CP 3"], "", "PNEZD"),
        (["CP 1", "Old mill 2", "103"], "", "PNEZD"),
        (["CP 1", "CP 2", "CP 3"], "Name North East Z Code\n", ""),
    ],
)
@pytest.mark.parametrize("gap", [" ", "   "])
def test_the_number_of_a_name_is_no_coordinate(names, header, letters, gap):
    rows = [[name, *GRID, "EP"] for name in names]
    assert rows_of(header + "\n".join(map(gap.join, rows)), letters=letters) == rows


@pytest.mark.parametrize("before", [3, 600])
def test_a_numbered_name_does_not_make_up_for_a_missing_description(before):
    text = " ".join(["101", *GRID, "EP\n"]) * before + " ".join(["BM 12", *GRID])
    assert rows_of(text)[-1] == ["BM 12", *GRID, ""]


def test_other_rows_tell_a_numbered_name_from_a_whole_coordinate():
    rows = [
        ["CP 1", "51.25", "10.5", "312.5", "EP"],
        ["A", "51", "10.5", "312.5", "12 inch oak"],
        ["B", "51.25", "10.5", "312.5", "EP"],
    ]
    assert rows_of("\n".join(map(" ".join, rows)), letters="PNEZD") == rows


@pytest.mark.parametrize("letters", ["", "P-NEZ"])
def test_a_column_of_numbers_after_the_names_stays_one(letters):
    rows = [["A", "12", *GRID], ["B", "7", *GRID]]
    assert rows_of("\n".join(map(" ".join, rows)), letters=letters) == rows


@pytest.mark.parametrize(
    "pair",
    [
        ["N51 15.000", "E10 30.000"],
        ["N 51° 15.000", "W 010° 30.000"],
        ["S 33 15 30.5", "E 151 30 15.5"],
        ["51 15 30.5 N", "10 30 15.5 E"],
        ["51 15.5N", "10 30.5E"],
    ],
)
def test_letters_hold_the_parts_of_two_angles_together(pair):
    assert rows_of(" ".join(["101", *pair, "312.5"])) == [["101", *pair, "312.5"]]


@pytest.mark.parametrize(
    "cells", [["51,25", "10,5"], ["101", "5412345,678", "512345,678", "312,5", "top of kerb"]]
)
def test_a_comma_and_a_space_between_decimal_commas(cells):
    assert rows_of(", ".join(cells)) == [cells]


def test_one_name_above_a_date_and_a_time():
    row = ["2024/05/01", "10:00:01.000", "51.250000000", "10.500000000", "312.5000", "1"]
    text = "% program : x\n%  GPST    latitude(deg) longitude(deg)  height(m)   Q\n" + " ".join(row)
    names = ["%GPST", "time", "latitude(deg)", "longitude(deg)", "height(m)", "Q"]
    assert contents(read(text)) == (names, [row])


def test_a_title_with_as_many_parts_as_the_header():
    assert contents(read("Job 12, May 2024\nfirst,second\n10.5,51.25"))[0] == ["first", "second"]
