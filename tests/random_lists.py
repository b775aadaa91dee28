"""Seeded lists as people save them, and damaged copies, with what must hold for each."""

import csv
import io
import random
from contextlib import suppress
from typing import NamedTuple

from coordinate_lists import (
    archive,
    contents,
    gsi,
    landxml,
    ods_parts,
    read,
    read_workbook,
    sdr,
    xlsx,
    xlsx_parts,
)

from widestrip.core.lists.cells import read_numbers
from widestrip.core.lists.errors import ListError
from widestrip.core.lists.layout import Hints
from widestrip.core.lists.records import format_of, read_records
from widestrip.core.survey.notation import Coordinate, Notation
from widestrip.core.survey.zones import read_reference

NAMES = ["0012", "1.10", "1E3", "7", "1001", "A", "N12", "BM-4", "Süd", "P_1", "12a", "TP3/2"]
NOTES = ["nail", "Höhe", "IP", "fence", "x", "EP1"]
PHRASES = ["old fence post", '1/2" pipe', "bent, rusty", "a; b", "12 inch oak", "it's", ""]
TITLES = [
    "Control points of the field north of the river",
    "Job 12, May 2024",
    "# exported 2024-05-01",
    "",
    "Datum: ETRS89",
]
ANGLES = (Coordinate.LONGITUDE, Coordinate.LATITUDE)
GRID = (Coordinate.EASTING, Coordinate.NORTHING)


class Sample(NamedTuple):
    """`values` are those of the two columns from `east` on."""

    header: list
    rows: list
    east: int
    axes: tuple
    values: list


def _angle(chance, form, limit, letters, mark):
    tenths = chance.randrange(1, limit * 36000)
    sign = chance.choice([1, 1, -1])
    if form is None:
        text = f"{sign * tenths / 36000:.7f}"
        return text.replace(".", mark), float(text)
    parts = tenths // 36000, tenths // 600 % 60, f"{tenths % 600 / 10:04.1f}".replace(".", mark)
    return form.format(*parts, letters[sign < 0]), sign * tenths / 36000


def _length(chance, middle, decimals, group, mark):
    value = round(middle + chance.uniform(-9000, 9000), decimals)
    return f"{value:,.{decimals}f}".translate({44: group, 46: mark}), value


def sample(chance, words):
    """Without `words`, no cell holds a space."""
    mark, are_angles = chance.choice(".,"), chance.random() < 0.5
    form = chance.choice(
        [None, None, "{}°{:02}'{}\"{}", "{}:{:02}:{}{}", *["{}° {:02}′ {}″ {}"] * words]
    )
    group = chance.choice(["", "", "'", ".,"[mark == "."], *[" "] * words])
    decimals = chance.choice([2, 3, 4])
    has_name, has_z, has_note = (chance.random() < share for share in (0.8, 0.5, 0.5))
    names = chance.choice([NAMES, NAMES[3:5], NAMES[5:]])
    rows, values = [], []
    for _ in range(chance.choice([2, 3, 10, 40])):
        if are_angles:
            pair = _angle(chance, form, 180, "EW", mark), _angle(chance, form, 90, "NS", mark)
        else:
            pair = [_length(chance, middle, decimals, group, mark) for middle in (5e5, 5.4e6)]
        row = [chance.choice(names)] * has_name + [text for text, _ in pair]
        row += [f"{chance.uniform(-5, 900):.2f}".replace(".", mark)] * has_z
        rows.append(row + [chance.choice(NOTES + PHRASES * words)] * has_note)
        values.append([value for _, value in pair])
    pair = chance.choice([["lon", "lat"], ["Länge", "Breite"], ["X", "Y"], ["first", "second"]])
    header = ["Nr"] * has_name + pair + ["h"] * has_z + ["Code"] * has_note
    header *= chance.random() < 0.7
    return Sample(header, rows, int(has_name), ANGLES if are_angles else GRID, values)


def _lines(chance, rows, delimiter):
    if delimiter == "aligned":
        widths = [max(map(len, column)) + 2 for column in zip(*rows)]
        pad = chance.choice([str.ljust, str.rjust])
        return ["".join(map(pad, row, widths)) for row in rows]
    if delimiter == " " or (delimiter == "\t" and chance.random() < 0.5):
        return [delimiter.join(row) for row in rows]
    file = io.StringIO()
    quoting = chance.choice([csv.QUOTE_MINIMAL, csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    csv.writer(file, delimiter=delimiter, quoting=quoting).writerows(rows)
    return file.getvalue().splitlines()


def saved_text(seed):
    chance = random.Random(seed)
    delimiter = chance.choice([",", ";", "\t", "|", " ", "aligned"])
    made = sample(chance, len(delimiter.strip(" ")) == 1)
    lines = _lines(chance, [made.header] * bool(made.header) + made.rows, delimiter)
    for _ in range(chance.choice([0, 0, 2])):
        lines.insert(chance.randrange(len(lines) + 1), chance.choice(["", "# checked twice"]))
    end = chance.choice(["\n", "\r\n", "\r"])
    # A title with a part above each value cannot be told from a header.
    titles = [title for title in TITLES if made.header or delimiter != "," or "," not in title]
    text = end.join(chance.sample(titles, chance.choice([0, 0, 1, 3])) + lines)
    encodings = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", *["cp1252"] * ("′" not in text)]
    data = (text + end * chance.randrange(3)).encode(chance.choice(encodings))
    return made, data, delimiter if len(delimiter) == 1 else " "


def _check(made, stored):
    assert stored.layout.header[: len(made.header) or None] == made.header
    rows = contents(stored)[1]
    # A column that is empty throughout may be left out.
    assert [[*row, ""][: len(made.rows[0])] for row in rows] == made.rows
    for axis, coordinate in enumerate(made.axes):
        cells = [row[made.east + axis] for row in rows]
        mark = "," if str(cells[0]).rfind(",") > str(cells[0]).rfind(".") else "."
        numbers, problems = read_numbers(cells, Notation(coordinate, mark))
        assert not problems
        assert max(abs(numbers - [pair[axis] for pair in made.values])) < 1e-12


def check_text(seed):
    """Saved in any way, a list has its cells and values. It may ask for its delimiter."""
    made, data, delimiter = saved_text(seed)
    try:
        stored = read(data)
    except ListError as error:
        assert error.refusal.name == "TWO_DELIMITERS"
        stored = read(data, delimiter=delimiter)
    _check(made, stored)


def _sheet(chance):
    made = sample(chance, True)
    for row, pair in zip(made.rows, made.values):
        if chance.random() < 0.5:
            row[made.east : made.east + 2] = pair
    made.rows[0][made.east : made.east + 2] = made.values[0]
    titles = [[title] for title in chance.sample(TITLES, chance.choice([0, 1, 3]))]
    return made, [*titles, made.header, *made.rows]


def check_workbook(seed):
    made, rows = _sheet(random.Random(seed))
    stored = read_workbook(xlsx(rows))
    assert stored.layout.header[: len(made.header) or None] == made.header
    assert [[*row, ""][: len(made.rows[0])] for row in contents(stored)[1]] == made.rows


_SPLINTERS = [
    *(bytes([byte]) for byte in b"\"',;\t |\n\r#\0-.0e:<>/&\xb0\xff\x1a"),
    *(
        b'""',
        b"\xff\xfe",
        b"sep=",
        b"9" * 400,
        b"1e999",
        b"nan",
        b"  ",
        b"\n\n",
        b"-1",
        b"\xc2\xb2",
    ),
]


def _damaged(chance, data):
    data = bytearray(data)
    for _ in range(chance.choice([1, 2, 5, 30])):
        place, length = chance.randrange(len(data) + 1), chance.choice([0, 0, 1, 1, 4, 60])
        other = chance.randrange(len(data) + 1)
        choices = [chance.choice(_SPLINTERS)] * 3 + [b"", data[other : other + 30]]
        data[place : place + length] = chance.choice(choices)
    return bytes(data)


def damaged_file(seed):
    """Its suffix and its content."""
    chance = random.Random(seed)
    if chance.random() < 0.7:
        return ".txt", _damaged(chance, saved_text(seed)[1])
    suffix, parts = ".xlsx", xlsx_parts(Points=[*_sheet(chance)[1], [(0.4, "[h]:mm"), (9, "d")]])
    if chance.random() < 0.3:
        cells = (
            '<table:table-cell office:value-type="float" office:value="10.5"/>'
            '<table:table-cell office:value-type="time" office:time-value="PT51H15M00S"/>'
            '<table:table-cell><text:p>a<text:s text:c="2"/>b</text:p></table:table-cell>'
        )
        suffix, parts = ".ods", ods_parts((2, cells), (1, cells))
    if chance.random() < 0.2:
        return suffix, _damaged(chance, archive(parts))
    name = chance.choice([*parts, *[[*parts][-1]] * 5])
    return suffix, archive({**parts, name: _damaged(chance, parts[name].encode())})


def check_damaged(seed):
    """A damaged file is refused with a reason, or else each of its lines is accounted for."""
    suffix, data = damaged_file(seed)
    try:
        stored = read(data) if suffix == ".txt" else read_workbook(data)
    except ListError:
        return
    lines = [line for block in stored.blocks() for line in block.lines]
    names, rows = contents(stored)
    assert len(set(names)) == len(names) and {len(row) for row in rows} <= {len(names)}
    assert len(rows) == len(lines) == stored.count
    for cells in zip(*rows):
        for coordinate in (Coordinate.LATITUDE, Coordinate.EASTING):
            _check_quick_numbers(cells, Notation(coordinate))
    if suffix == ".txt":
        text = data.decode(stored.encoding.name.partition(",")[0], stored.encoding.errors)
        with_digits = sum(any(map(str.isdigit, line)) for line in io.StringIO(text, None))
        tallies = stored.titles, stored.comments, stored.commented_rows, stored.other_tables
        breaks = sum(cell.count("\n") for row in [*rows, stored.layout.header] for cell in row)
        counted = len(rows) + breaks + sum(tally.count for tally in tallies)
        assert with_digits <= counted + bool(stored.layout.header) + ("sep=" in text)


def _check_quick_numbers(cells, notation):
    numbers, problems = read_numbers(cells, notation)
    for row, cell in enumerate(cells):
        assert row in problems or numbers[row] == notation.read(cell)


def check_records(seed):
    """GSI, SDR and LandXML give their points. Damaged, they give rows or are refused."""
    chance = random.Random(seed)
    write, reach = chance.choice(
        [(gsi, 9e6), (lambda points: gsi(points, 8), 9e4), (sdr, 9e6), (landxml, 9e6)]
    )
    points = [
        [
            chance.choice(NAMES[1:]),
            *(round(chance.uniform(-limit, limit), 3) for limit in (reach, reach, 900)),
            chance.choice(NOTES),
        ]
        for _ in range(chance.choice([1, 3, 40]))
    ]
    data = write(points).encode("utf-8" if write is landxml else chance.choice(["utf-8", "cp1252"]))
    rows = _records(data)
    assert [[row[0], *map(float, row[1:4]), row[4]] for row in rows] == points
    with suppress(ListError):
        assert {len(row) for row in _records(_damaged(chance, data))} <= {5}


def _records(data):
    file = io.BytesIO(data)
    name = format_of(file)
    return contents(read_records(file, name, Hints(), lambda share: None))[1] if name else []


def check_references(seed):
    """A damaged MGRS reference is none, or names a square within the range of its zone."""
    chance = random.Random(seed)
    for text in ("32U PU 91607 34760", "4QFJ1234567890", "ZAH 00 00", "60C WS 1 2"):
        assert read_reference(text)
        place = chance.randrange(len(text))
        text = text[:place] + chance.choice("ABIZX09 ²-") + text[place + chance.randrange(2) :]
        if square := read_reference(text):
            assert 0 <= square.zone <= 60 and 0 < square.side <= 1e4
            assert 1e5 <= square.easting < (9e5 if square.zone else 32e5)
            assert 0 <= square.northing < 1e7


CHECKS = (check_text, check_workbook, check_damaged, check_records, check_references)
