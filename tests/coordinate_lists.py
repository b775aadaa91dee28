"""Converting lists, and making workbooks, for the tests of `convertfields` and of its reader."""

import io
import zipfile
from xml.sax.saxutils import escape

from widestrip.core.lists.layout import Hints
from widestrip.core.lists.ods import read_ods
from widestrip.core.lists.text import read_text
from widestrip.core.lists.xlsx import read_xlsx


def contents(stored):
    """The names and the rows of a list, which is then closed."""
    rows = [list(row) for block in stored.blocks() for row in zip(*block.columns)]
    stored.close()
    return stored.names, rows


def read(data, **hints):
    data = data.encode() if isinstance(data, str) else data
    return read_text(io.BytesIO(data), Hints(**hints), lambda share: None)


def read_workbook(data, **hints):
    reader = read_ods if b"content.xml" in data else read_xlsx
    return reader(io.BytesIO(data), None, Hints(**hints), lambda share: None, False)


def archive(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, text in parts.items():
            packed.writestr(name, text)
    return file.getvalue()


def _links(*links):
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    items = (
        f'<Relationship Id="r{number}" Type="{kinds}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(links)
    )
    return f"<Relationships>{''.join(items)}</Relationships>"


def xlsx_parts(**sheets):
    """A cell is a text, a number, a truth value, None, or a number and its format."""
    strings, formats = [], []

    def cell(value, place):
        if isinstance(value, str):
            strings.append(f"<si><t>{escape(value)}</t></si>")
            return f'<c r="{place}" t="s"><v>{len(strings) - 1}</v></c>'
        if isinstance(value, tuple):
            formats.append(escape(value[1], {'"': "&quot;"}))
            return f'<c r="{place}" s="{len(formats)}"><v>{value[0]}</v></c>'
        if isinstance(value, bool):
            return f'<c r="{place}" t="b"><v>{value:d}</v></c>'
        return "" if value is None else f'<c r="{place}"><v>{value}</v></c>'

    def row(line, values):
        cells = (cell(value, f"{chr(65 + column)}{line}") for column, value in enumerate(values))
        return f'<row r="{line}">{"".join(cells)}</row>'

    parts = {
        f"xl/worksheets/sheet{number}.xml": "<worksheet><sheetData>"
        + "".join(row(line, values) for line, values in enumerate(rows, 1))
        + "</sheetData></worksheet>"
        for number, rows in enumerate(sheets.values(), 1)
    }
    links = [("worksheet", name[3:]) for name in parts]
    names = "".join(f'<sheet name="{name}" r:id="r{i}"/>' for i, name in enumerate(sheets))
    codes = "".join(
        f'<numFmt numFmtId="{i}" formatCode="{f}"/>' for i, f in enumerate(formats, 164)
    )
    styles = "".join(f'<xf numFmtId="{i}"/>' for i in (0, *range(164, 164 + len(formats))))
    main = "application/vnd.openxmlformats-officedocument.spreadsheetml"
    return {
        "[Content_Types].xml": f'<Types><Override ContentType="{main}.worksheet+xml"/></Types>',
        "_rels/.rels": _links(("officeDocument", "xl/workbook.xml")),
        "xl/workbook.xml": f'<workbook xmlns:r="r"><sheets>{names}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": _links(
            *links, ("sharedStrings", "sharedStrings.xml"), ("styles", "styles.xml")
        ),
        "xl/sharedStrings.xml": f"<sst>{''.join(strings)}</sst>",
        "xl/styles.xml": f"<styleSheet><numFmts>{codes}</numFmts><cellXfs>{styles}</cellXfs>"
        "</styleSheet>",
        **parts,
    }


def xlsx(rows):
    return archive(xlsx_parts(Points=rows))


def ods_parts(*rows):
    """A row is how often it repeats, and the XML of its cells."""
    text = "".join(
        f'<table:table-row table:number-rows-repeated="{times}">{cells}</table:table-row>'
        for times, cells in rows
    )
    return {"content.xml": f'<table:table table:name="Points">{text}</table:table>'}


def ods(*rows):
    return archive(ods_parts(*rows))


def gsi(points, width=16):
    """Points of name, north, east, height and description, by Leica's "GSI Online"."""

    def word(index, value):
        return f"{index}..10{'-' if value < 0 else '+'}{round(abs(value) * 1000):0{width}}"

    return "".join(
        f"{'*' * (width == 16)}11{line:04}+{name:0>{width}} {word(81, east)} {word(82, north)} "
        f"{word(83, height)} 71....+{remark:0>{width}} \r\n"
        for line, (name, north, east, height, remark) in enumerate(points, 1)
    )


def sdr(points):
    """The same by Sokkia's "Interfacing with the SDR Electronic Field Book"."""
    header = "00NMSDR33 V04-04.02     01-Jan-24 00:00 111111\n10NMJOB1            121111\n"
    record = "08KI{:>16}{:<16.3f}{:<16.3f}{:<16.3f}{:<16}\n"
    return header + "".join(record.format(*point) for point in points)


def landxml(points):
    """The same by the schema of LandXML 1.2."""
    point = '<CgPoint name="{0}" desc="{4}">{1} {2} {3}</CgPoint>\n'
    return (
        '<?xml version="1.0"?>\n<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2">\n'
        '<Units><Metric linearUnit="meter"/></Units><CgPoints>\n'
        f"{''.join(point.format(*each) for each in points)}</CgPoints></LandXML>\n"
    )
