"""Workbooks. The expected cells are those that each file was written from, by ECMA-376 and ODF."""

import io
import zipfile

import pytest
from coordinate_lists import archive, contents, ods, read_workbook, xlsx, xlsx_parts

from widestrip.core.lists.errors import MAX_CELLS, MAX_LINE, MAX_UNPACKED, ListError, Refusal

HEADER = ["id", "lon", "lat"]
A, B = ["A", 10.5, 51.25], ["B", 10.75, 51.5]
SHEET = "xl/worksheets/sheet1.xml"


def rows_of(data, **hints):
    return contents(read_workbook(data, **hints))[1]


def with_sheet(text):
    return archive({**xlsx_parts(Points=[]), SHEET: text})


@pytest.mark.parametrize(
    "rows",
    [
        [HEADER, A, B],
        [["Job 12", 2024], [], HEADER, [None, "deg", "deg"], A, [], ["# checked"], B],
        [[], [], HEADER, A, HEADER, B, [" "]],
    ],
)
def test_titles_comments_and_empty_rows(rows):
    assert contents(read_workbook(xlsx(rows))) == (HEADER, [A, B])


def test_a_number_among_texts_stays_a_number():
    rows = [["A", -812.125, 5234000.5], ["B", "-790,25", "5234100,75"]]
    assert rows_of(xlsx([HEADER, *rows])) == rows


def test_only_text_and_a_numeric_header():
    rows = [["A", "10,5", "51,25", "x"]]
    assert contents(read_workbook(xlsx([[*HEADER, 2024], *rows]))) == ([*HEADER, "2024"], rows)


@pytest.mark.parametrize(
    ("days", "form", "shown"),
    [
        ((10 + 30 / 60 + 15 / 3600) / 24, "[h]:mm:ss", "10:30:15"),
        ((151 + 0.125 / 3600) / 24, "[h]:mm:ss.000", "151:00:00.125"),
        (51.25 / 24, "[hh]\\°mm\\'ss\\\"", "51:15:00"),
        (-0.5 / 24, "[h]:mm", "-00:30:00"),
        (10.5 / 24, "h:mm AM/PM", "10:30:00"),
        (630.5 / 86400, "mm:ss.0", "10:30.5"),
        (45413, "dd.mm.yyyy", "2024-05-01"),
        (12, "0000", "0012"),
        (10.5, '0.00" deg"', 10.5),
        (10.5, "[Red]0.00\\ \\m", 10.5),
    ],
)
def test_a_format_says_what_a_number_means(days, form, shown):
    assert rows_of(xlsx([HEADER, A, ["B", (days, form), 51.5]]))[1][1] == shown


def test_inline_text_formulas_and_errors():
    cells = (
        '<x:c t="inlineStr"><x:is><x:r><x:t>Old_x0020_</x:t></x:r><x:r><x:t>mill</x:t></x:r>'
        "<x:rPh><x:t>sound</x:t></x:rPh></x:is></x:c><x:c><x:f>21/2</x:f><x:v>10.5</x:v></x:c>"
        '<x:c t="str"><x:v>51,25</x:v></x:c><x:c t="e"><x:v>#N/A</x:v></x:c>'
    )
    data = with_sheet(f'<x:worksheet xmlns:x="x"><x:row>{cells}</x:row></x:worksheet>')
    assert rows_of(data) == [["Old mill", 10.5, "51,25", "#N/A"]]


NUMBER = '<table:table-cell office:value-type="float" office:value="10.5" {}/>'
TWICE = NUMBER.format('table:number-columns-repeated="2"')


def test_repeated_cells_and_durations_in_ods():
    angle = '<table:table-cell office:value-type="time" office:time-value="PT51H15M00S"/>'
    empty = '<table:table-cell table:number-columns-repeated="16000"/>'
    truth = NUMBER.format('table:formula="of:=TRUE()"')
    data = ods((2, TWICE + angle + truth + empty), (1_000_000, empty))
    assert rows_of(data) == [[10.5, 10.5, "51:15:00", True]] * 2


def declaring(size):
    """A workbook whose directory states this size for its sheet."""
    file = io.BytesIO(xlsx([HEADER, A]))
    with zipfile.ZipFile(file, "a") as packed:
        packed.getinfo(SHEET).file_size = size
        packed.writestr("more", "")
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "refusal"),
    [
        (lambda: declaring(MAX_UNPACKED + 1), Refusal.LARGE_WORKBOOK),
        (lambda: declaring(10), Refusal.DAMAGED),
        (lambda: ods((MAX_CELLS, TWICE)), Refusal.LARGE_WORKBOOK),
        (lambda: ods((1, TWICE * 1001)), Refusal.MANY_COLUMNS),
        (lambda: with_sheet('<row><c r="XFD1"><v>1</v></c></row>'), Refusal.MANY_COLUMNS),
        (lambda: xlsx([["x" * (MAX_LINE + 1)]]), Refusal.LONG_LINE),
        (lambda: with_sheet('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), Refusal.DAMAGED),
        (lambda: xlsx([HEADER, A])[:-40], Refusal.DAMAGED),
        (lambda: archive({"notes.txt": "no workbook"}), Refusal.DAMAGED),
    ],
)
def test_refusals(make, refusal):
    with pytest.raises(ListError) as error:
        read_workbook(make())
    assert error.value.refusal is refusal
