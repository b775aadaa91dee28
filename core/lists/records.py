"""Point files that have a specification: Leica's GSI, Sokkia's SDR, and LandXML.

Nothing is guessed here. Each gives the same five columns, with numbers as the file spells them.
"""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from itertools import islice
from typing import BinaryIO
from xml.parsers import expat

from .cells import Row
from .encoding import Encoding, find_encoding
from .errors import MAX_LINE, MAX_RECORDS, ListError, Refusal
from .layout import Hints, Layout
from .sheets import XmlReader
from .store import BLOCK_ROWS, Block, Fault, Progress, StoredList

NAMES, LETTERS = ["point", "north", "east", "height", "description"], "PNEZD"

GSI, SDR, LANDXML = "Leica GSI", "Sokkia SDR", "LandXML"
# How each format begins. All but the first three hold an instrument's raw observations.
_SIGNATURES = {
    GSI: r"\A\W*\d\d[\d.]{4}[+-].{8,48}?\s\d\d[\d.]{4}[+-]",
    SDR: r"\A\W*00..SDR[23]",
    LANDXML: r"\A\W*<(?s:.*)(?<=<)(?:\w+:)?LandXML\b",
    "Trimble DC": r"\A\W*00NMSC V",
    "Trimble JobXML": r"\A\W*<(?s:.*)(?<=<)JOBFile\b",
    "Carlson RW5 / TDS RAW": r"^(?:JB,NM|MO,AD\d)",
    "Nikon RAW": r"^CO,Nikon RAW",
    "Topcon GTS-7": r"\A\W*(?:GTS-700|TTools v)",
    "Autodesk FBK": r"^(?:STN|BS) .*\n(?s:.*)^(?:F1|AD) VA ",
    "RINEX": r"\A.{60}RINEX VERSION",
}
_START_BYTES = 4096

# A word of GSI: its index, four characters of which the last is the unit, a sign, and the data.
_WORD = re.compile(r"(\d\d)[\d.]{3}([\d.])([+-])(.{16}|.{8})(?: +|$)")
_SHORT_WORD = re.compile(r"(\d\d)[\d.]{3}([\d.])([+-])(.{8})(?: +|$)")
# The unit, and how many of the digits are decimals.
_GSI_UNITS = {
    "0": ("m", 3),
    ".": ("m", 3),
    "1": ("ft", 3),
    "6": ("m", 4),
    "7": ("ft", 4),
    "8": ("m", 5),
}
_SDR_UNITS = {"1": "m", "2": "ft", "3": "usft"}
_XML_UNITS = {"meter": "m", "foot": "ift", "USSurveyFoot": "usft", "kilometer": "km"}


def format_of(file: BinaryIO) -> str:
    """The name of the format that a file begins like; empty for any other list."""
    file.seek(0)
    start = file.read(_START_BYTES)
    # Without its NULs, the ASCII in UTF-16 reads as such.
    text = start.replace(b"\0", b"").decode("ascii", "replace")
    return next((name for name, form in _SIGNATURES.items() if re.search(form, text, re.M)), "")


def read_records(
    file: BinaryIO, name: str, hints: Hints, progress: Progress, layout_only: bool = False
) -> StoredList:
    """A file in the format that `format_of` has named. Raises `ListError`."""
    if name not in (GSI, SDR, LANDXML):
        raise ListError(Refusal.OBSERVATIONS, detail=name)
    size = file.seek(0, io.SEEK_END)
    if size > MAX_RECORDS:
        raise ListError(Refusal.LARGE_RECORDS)
    layout = Layout(NAMES, width=len(NAMES), core=[1, 2], example=NAMES)
    encoding = find_encoding(file, hints.encoding, hints.likely_encoding)
    stored = StoredList(layout, encoding, format_name=name)
    file.seek(0)
    faults: dict[int, tuple[int, str]] = {}
    if name == LANDXML:
        rows = _LandXml(stored).points(file, size)
    else:
        lines = _lines(file, encoding)
        rows = _gsi(lines, stored, faults) if name == GSI else _sdr(lines, stored)
    try:
        while not layout_only and (block := [*islice(rows, BLOCK_ROWS)]):
            stored.add(Block.of(block, len(NAMES), faults))
            faults.clear()
            progress(file.tell() / size)
        # Such a file has the coordinates of its stations too.
        if stored.observations.count > stored.count:
            raise ListError(Refusal.OBSERVATIONS, detail=name)
        if not (stored.count or layout_only):
            raise ListError(Refusal.NO_POINTS, detail=name)
    except BaseException:
        stored.close()
        raise
    return stored


def _lines(file: BinaryIO, encoding: Encoding) -> Iterator[tuple[int, str]]:
    text = io.TextIOWrapper(file, encoding.name.partition(",")[0], encoding.errors)
    try:
        for number, line in enumerate(iter(lambda: text.readline(MAX_LINE + 1), ""), 1):
            if len(line) > MAX_LINE:
                raise ListError(Refusal.LONG_LINE, number)
            # A transfer by cable leaves its marks for the start and the end of the text.
            if line := line.replace("\0", "\u2400").strip("\n\x02\x03\x1a\ufeff"):
                yield number, line
    finally:
        if not file.closed:
            text.detach()


def _gsi(
    lines: Iterator[tuple[int, str]], stored: StoredList, faults: dict[int, tuple[int, str]]
) -> Iterator[Row]:
    """Words 81 to 83 are a target's east, north and height, and 84 to 86 those of a station."""
    for number, line in lines:
        text = line.strip()
        form, text = (_WORD, text[1:]) if text.startswith("*") else (_SHORT_WORD, text)
        words = {index: rest for index, *rest in form.findall(text)}
        first = next((index for index in (81, 84) if {f"{index}", f"{index + 1}"} & {*words}), 0)
        is_whole = not form.sub("", text)
        if is_whole and not first:
            if words.keys() & {"21", "22", "31", "32", "33"}:
                stored.observations.add(Row(number, [line]))
            elif words:
                stored.comments.add(Row(number, [line]))
            continue
        cells = []
        for index in (first + 1, first, first + 2):
            code, sign, digits = words.get(f"{index}", ("", "", ""))
            unit, decimals = _GSI_UNITS.get(code, ("", 0))
            # A value that was not measured is a row of dashes.
            if not (digits.isascii() and digits.isdigit()):
                cells.append("" if digits.endswith("--") else digits)
                continue
            stored.unit_word = stored.unit_word or unit
            is_whole &= bool(unit) and unit == stored.unit_word
            cells.append(f"{sign.strip('+')}{int(digits) / 10**decimals:.{decimals}f}")
        if not is_whole:
            faults[number] = Fault.BAD_RECORD, line[:100]
        name, *remarks = (words.get(index, "   ")[2].strip() for index in ("11", "71", "72", "73"))
        # Texts are padded with zeros.
        remark = " ".join(filter(None, (each.lstrip("0") for each in remarks)))
        yield Row(number, [name.lstrip("0") or name[-1:], *cells, remark])


def _sdr(lines: Iterator[tuple[int, str]], stored: StoredList) -> Iterator[Row]:
    """Records of fixed width: 00 is the header, 02 a station, 08 a point and 09 an observation."""
    name, width, step = 16, 16, 1
    for number, line in lines:
        kind = line[:2]
        if kind == "00" and line[4:7] == "SDR":
            name, width = (4, 10) if line[7:8] == "2" else (16, 16)
            # The header ends with six options: the second is the unit, the fifth the order.
            options = line.rstrip()[-6:]
            if options.isdigit():
                stored.unit_word = _SDR_UNITS.get(options[1], "")
                step = -1 if options[4] == "2" else 1
        elif kind in ("09", "11"):
            stored.observations.add(Row(number, [line]))
        elif kind in ("02", "08"):
            start = 4 + name
            first, second, height = (line[start + i * width :][:width].strip() for i in range(3))
            # A station has the instrument's height before its description.
            remark = line[start + (4 if kind == "02" else 3) * width :].strip()
            if kind == "08" or first or second:
                yield Row(number, [line[4:start].strip(), *[first, second][::step], height, remark])


class _LandXml(XmlReader):
    """Collects each CgPoint, whose text is its northing, its easting and perhaps its height."""

    def __init__(self, stored: StoredList) -> None:
        super().__init__()
        self._stored = stored
        self._point: dict[str, str] = {}

    def points(self, file: BinaryIO, size: int) -> Iterator[Row]:
        try:
            yield from self.parse(file, size, lambda _: None)
        except ListError as error:
            is_damage = error.refusal is Refusal.DAMAGED
            refusal = Refusal.DAMAGED_XML if is_damage else error.refusal
            raise ListError(refusal, self.parser.CurrentLineNumber, error.detail) from None
        except (expat.ExpatError, LookupError, ValueError) as error:
            raise ListError(
                Refusal.DAMAGED_XML, self.parser.CurrentLineNumber, str(error)
            ) from None

    def start(self, name: str, attributes: dict[str, str]) -> None:
        stored, self.line = self._stored, self.parser.CurrentLineNumber
        if name == "CgPoint":
            self._point, self.pieces = attributes, []
        elif name in ("Metric", "Imperial"):
            unit = attributes.get("linearUnit", "")
            stored.unit_word = _XML_UNITS.get(unit, unit[:20])
        elif name == "CoordinateSystem":
            code = attributes.get("epsgCode", "")
            stored.crs_text = f"EPSG:{code}" if code.isdigit() else attributes.get("ogcWktCode", "")
        elif name in ("RawObservation", "ReducedObservation"):
            stored.observations.add(Row(self.line, [name]))

    def end(self, name: str) -> None:
        if name != "CgPoint" or self.pieces is None:
            return
        values, point, self.pieces = "".join(self.pieces).split(None, 2), self._point, None
        # A group of points only refers to those that stand elsewhere.
        if values or "pntRef" not in point:
            remark = point.get("desc") or point.get("code", "")
            cells = [point.get("name") or point.get("oID", ""), *[*values, "", "", ""][:3], remark]
            self.rows.append(Row(self.line, [cell.strip() for cell in cells]))
