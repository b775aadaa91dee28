"""OpenDocument spreadsheets. Each cell states its type, which GDAL does not pass on."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import BinaryIO

from .cells import Cell, Row
from .errors import MAX_CELLS, MAX_LINE, ListError, Refusal
from .layout import Hints
from .sheets import Date, Moment, Time, XmlReader, check_column, clock, open_archive, store_sheet
from .store import Progress, StoredList

_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_CELLS = ("table-cell", "covered-table-cell")
# Comments and drawings have paragraphs too.
_ASIDE = ("annotation", "frame", "custom-shape", "shapes")
_TRUTH = {"of:=TRUE()": True, "of:=FALSE()": False}
_MAX_ROWS = 1 << 24


def read_ods(
    file: BinaryIO, sheet: str | int | None, hints: Hints, progress: Progress, layout_only: bool
) -> StoredList:
    with open_archive(file) as archive:

        def rows(name: str) -> Iterator[Row]:
            table = _Table(name)
            for line, cells in table.read(archive, "content.xml", progress):
                yield from (Row(line + more, cells) for more in range(table.repeats.pop(line)))

        names = _Names()
        list(names.read(archive, "content.xml", lambda _: progress(0)))
        return store_sheet(names.found, rows, sheet, hints, layout_only, names.hidden)


class _Names(XmlReader):
    """Collects the sheets' names. A sheet is hidden by its style, which comes first."""

    def __init__(self) -> None:
        super().__init__()
        self.found: list[str] = []
        self.hidden: set[str] = set()
        self._style = ""
        self._hiding: set[str] = set()

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "table" and "table:name" in attributes and len(self.found) < 1000:
            self.found.append(attributes["table:name"])
            if attributes.get("table:style-name") in self._hiding:
                self.hidden.add(self.found[-1])
        elif name == "style":
            self._style = attributes.get("style:name", "")
        elif name == "table-properties" and attributes.get("table:display") == "false":
            self._hiding.add(self._style)


class _Table(XmlReader):
    """Collects the rows of one sheet."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name, self._is_mine, self.line = name, False, 1
        self._cells: list[Cell] = []
        self._cell: dict[str, str] = {}
        self._text: list[str] = []
        self._column = self._aside = self._count = 0
        self._times = 1
        #: How often the row that starts in a line is repeated.
        self.repeats: dict[int, int] = {}

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name in _ASIDE:
            self._aside, self.pieces = self._aside + 1, None
        elif self._aside:
            return
        elif name == "table":
            self._is_mine = attributes.get("table:name") == self._name
        elif not self._is_mine:
            return
        elif name in _CELLS:
            self._cell, self._text = attributes, []
        elif name == "p":
            self.pieces = self._text
            self.collect("\n" * bool(self._text))
        elif name == "s":
            self.collect(" " * min(int(attributes.get("text:c", 1)), MAX_LINE + 1))
        elif name in ("tab", "line-break"):
            self.collect("\t" if name == "tab" else "\n")
        elif name == "table-row":
            self._cells, self._column = [], 0
            self._times = max(int(attributes.get("table:number-rows-repeated", 1)), 1)

    def end(self, name: str) -> None:
        if name in _ASIDE:
            self._aside -= 1
        elif self._aside or not self._is_mine:
            return
        elif name == "p":
            self.pieces = None
        elif name in _CELLS:
            times = max(int(self._cell.get("table:number-columns-repeated", 1)), 1)
            value = _value(self._cell, "".join(self._text).strip())
            if value != "":
                check_column(self._column + times - 1, self.line)
                self._cells += [""] * (self._column - len(self._cells)) + [value] * times
            self._column += times
        elif name == "table-row":
            if self._cells:
                self._count += self._times * len(self._cells)
                if self._count > MAX_CELLS or self._times > _MAX_ROWS:
                    raise ListError(Refusal.LARGE_WORKBOOK)
                self.repeats[self.line] = self._times
                self.rows.append(Row(self.line, self._cells))
            self.line += self._times


def _value(cell: dict[str, str], shown: str) -> Cell:
    kind = cell.get("office:value-type")
    if cell.get("table:formula") in _TRUTH:
        return _TRUTH[cell["table:formula"]]
    if kind in ("float", "percentage", "currency"):
        text = cell["office:value"]
        if re.fullmatch("0[0-9]+", shown) and float(shown) == float(text):
            return shown
        number = int(text) if re.fullmatch("-?[0-9]{1,18}", text) else float(text)
        return number if math.isfinite(number) else text
    if kind == "date":
        text = cell["office:date-value"]
        return Moment(text) if "T" in text else Date(text)
    if kind == "boolean":
        return cell["office:boolean-value"] == "true"
    if kind == "time" and (match := _DURATION.fullmatch(cell["office:time-value"])):
        parts = zip(match.groups()[1:], (1, 24, 1440, 86_400))
        days = sum(float(part or 0) / per_day for part, per_day in parts) * (-1 if match[1] else 1)
        if re.fullmatch(r"-?\d+:\d\d[.,]\d+", shown):
            # 10:30.5 was typed as degrees and minutes, and is kept as minutes and seconds.
            return clock(60 * days)
        return Time(clock(days)) if 0 <= days < 1 else clock(days)
    return shown or cell.get("office:string-value", "").strip()
