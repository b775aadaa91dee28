"""Excel's workbooks (ECMA-376).

GDAL gives a column one type and drops the cells' formats. Then the number 812.125 cannot be told
from that text, nor 0.4377 from the duration 10:30:15.
"""

from __future__ import annotations

import math
import posixpath
import re
import zipfile
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import lru_cache
from typing import BinaryIO

from .cells import Cell, Row
from .layout import Hints
from .sheets import Date, Moment, Time, XmlReader, check_column, clock, open_archive, store_sheet
from .store import Progress, StoredList

# Formats that a workbook uses by number, without spelling them out.
_BUILT_IN = {
    **dict.fromkeys([*range(14, 18), *range(27, 32), 36, *range(50, 59)], "d"),
    **dict.fromkeys([*range(18, 22), *range(32, 36)], "h:mm"),
    **{22: "d h:mm", 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss"},
}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am/pm')
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")


def read_xlsx(
    file: BinaryIO, sheet: str | int | None, hints: Hints, progress: Progress, layout_only: bool
) -> StoredList:
    with open_archive(file) as archive:
        workbook = _Workbook(archive, progress)
        names = [*workbook.sheets]
        return store_sheet(names, workbook.rows, sheet, hints, layout_only, workbook.hidden)


class _Elements(XmlReader):
    """The attributes of some elements of a small part, in their order."""

    def __init__(self, *names: str) -> None:
        super().__init__()
        self._names = names
        self.found: list[tuple[str, dict[str, str]]] = []

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name in self._names and len(self.found) < 200_000:
            self.found.append((name, {k.rpartition(":")[2]: v for k, v in attributes.items()}))


class _Workbook:
    """A workbook's archive, with what all its sheets share."""

    def __init__(self, archive: zipfile.ZipFile, progress: Progress) -> None:
        self._archive, self._progress = archive, progress
        main = dict(self._links("").values())["officeDocument"]
        links = self._links(main)
        self.sheets: dict[str, str] = {}
        self.hidden: set[str] = set()
        self.epoch = datetime(1899, 12, 30)
        for name, given in self._elements(main, "sheet", "workbookPr"):
            if name == "sheet" and links[given["id"]][0] == "worksheet":
                self.sheets[given["name"]] = links[given["id"]][1]
                if given.get("state", "visible") != "visible":
                    self.hidden.add(given["name"])
            elif given.get("date1904") in ("1", "true"):
                self.epoch = datetime(1904, 1, 1)
        parts = {kind: part for kind, part in links.values() if part in archive.namelist()}
        self.formats = self._formats(parts["styles"]) if "styles" in parts else {}
        strings = _Strings()
        if "sharedStrings" in parts:
            list(strings.read(archive, parts["sharedStrings"], lambda _: progress(0)))
        self.strings = strings.texts

    def rows(self, sheet: str) -> Iterator[Row]:
        return _Sheet(self).read(self._archive, self.sheets[sheet], self._progress)

    def _elements(self, part: str, *names: str) -> list[tuple[str, dict[str, str]]]:
        reader = _Elements(*names)
        list(reader.read(self._archive, part, lambda _: self._progress(0)))
        return reader.found

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that a part refers to."""
        folder, name = posixpath.split(part)
        found = self._elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        return {
            link["Id"]: (
                posixpath.basename(link["Type"]),
                posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
            )
            for _, link in found
        }

    def _formats(self, part: str) -> dict[str, str]:
        """The number format of each style, if it matters, reduced to its placeholders."""
        codes, styles, section = dict(_BUILT_IN), [], ""
        for name, given in self._elements(part, "numFmt", "xf", "cellXfs", "cellStyleXfs", "dxfs"):
            if name == "numFmt" and section != "dxfs":
                code = given.get("formatCode", "")[:255].lower()
                codes[int(given["numFmtId"])] = _LITERALS.sub("", code).partition(";")[0]
            elif name != "xf":
                section = name if name != "numFmt" else section
            elif section == "cellXfs":
                styles.append(codes.get(int(given.get("numFmtId", 0)), ""))
        matters = re.compile(r"[ymdhs]|^00+$").search
        return {str(style): code for style, code in enumerate(styles) if matters(code)}


class _Strings(XmlReader):
    """Collects the texts that a workbook stores once for all its cells."""

    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []
        self._text: list[str] = []
        self._is_phonetic = False

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name in ("t", "v") and not self._is_phonetic:
            self.pieces = self._text
        elif name == "rPh":
            self._is_phonetic = True

    def end(self, name: str) -> None:
        self.pieces = None
        if name == "si":
            self.texts.append(_plain(self._take()))
        elif name == "rPh":
            self._is_phonetic = False

    def _take(self) -> str:
        text, self._text = "".join(self._text), []
        return text


class _Sheet(_Strings):
    """Collects the rows of one sheet."""

    def __init__(self, workbook: _Workbook) -> None:
        super().__init__()
        self._workbook = workbook
        self._cells: list[Cell] = []
        self._cell: dict[str, str] = {}
        self._column = -1

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "c":
            self._cell = attributes
            letters = attributes.get("r", "").rstrip("0123456789")
            self._column = _column(letters[:4]) if letters else self._column + 1
        elif name == "row":
            self.line = int(attributes.get("r", self.line + 1))
            self._cells, self._column = [], -1
        else:
            super().start(name, attributes)

    def end(self, name: str) -> None:
        if name == "c":
            if text := self._take():
                check_column(self._column, self.line)
                self._cells += [""] * (self._column + 1 - len(self._cells))
                self._cells[self._column] = self._value(text)
        elif name == "row":
            self.rows.append(Row(self.line, self._cells))
        else:
            super().end(name)

    def _value(self, text: str) -> Cell:
        kind = self._cell.get("t", "n")
        if kind == "s":
            return self._workbook.strings[int(text)]
        if kind == "b":
            return text.strip() in ("1", "true")
        if kind != "n" or not math.isfinite(number := float(text)):
            return _plain(text)
        code = self._workbook.formats.get(self._cell.get("s", "0"))
        if code and abs(number) < 2e6 and not code.isdigit():
            return _date_or_time(number, code, self._workbook.epoch)
        if not re.fullmatch("-?[0-9]{1,18}", text):
            return number
        # The format 0000 shows the point name 0012.
        return (
            text.zfill(len(code))
            if code and code.isdigit() and len(text) < len(code)
            else int(text)
        )


@lru_cache(maxsize=4096)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]+", letters):
        raise ValueError(letters)
    return sum((ord(one) - 64) * 26**place for place, one in enumerate(letters.upper()[::-1])) - 1


def _plain(text: str) -> str:
    if "_x" in text:
        text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
        text = re.sub("[\0\ud800-\udfff]", "\ufffd", text)
    return text.strip()


def _date_or_time(days: float, code: str, epoch: datetime) -> str:
    if re.search("[yd]", code) or not re.search("[hs]|\\[m", code):
        if days < -6e5:
            return f"{days:.15g} d"
        moment = epoch + timedelta(milliseconds=round(days * 86_400_000))
        if days % 1 == 0 and "h" not in code:
            return Date(moment.date().isoformat())
        return Moment(
            moment.isoformat(timespec="milliseconds" if moment.microsecond else "seconds")
        )
    if "h" not in code and abs(days) < 1:
        # 10:30.5 was typed as degrees and minutes, and is kept as minutes and seconds.
        hours, minutes, seconds = clock(abs(days)).split(":")
        return f"{'-' * (days < 0)}{60 * int(hours) + int(minutes):02}:{seconds}"
    return Time(clock(days)) if 0 <= days < 1 and "[" not in code else clock(days)
