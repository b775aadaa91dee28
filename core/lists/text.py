"""Reading a text file: its layout from the first lines, then all its rows."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator, Sequence
from itertools import islice, repeat, takewhile
from typing import BinaryIO, TextIO

from .cells import Row, filled_width, is_value
from .delimiter import (
    COMMA_AND_SPACE,
    GAPS,
    MAX_BREAKS,
    SPACES,
    find_delimiter,
    read_row,
    split,
    split_all,
)
from .encoding import find_encoding
from .errors import MAX_COLUMNS, MAX_LINE, ListError, Refusal
from .layout import SAMPLE_ROWS, Hints, find_layout
from .spaces import SpacedColumns, has_more_words
from .store import BLOCK_ROWS, Block, Fault, Progress, StoredList

_CHUNK = 1 << 17
_SAMPLE_SIZE = 1 << 18
# With these, quotation marks are mere characters.
_WITHOUT_QUOTING = (GAPS, COMMA_AND_SPACE)
_CONTROLS = re.compile("[\0-\x08\x0e-\x19]")
_EXCEL_DELIMITER = re.compile(r'(?i)"?sep=(.)"?\W*')
_UNUSUAL_START = re.compile(r"\n[ \t\"]*(?:[#%!;*/=_]|--)")
# Quotes, degree signs and every space that does not separate columns.
_NOT_JUST_WORDS = re.compile(r'["°º]|[^\S \t\n]')
# Among cells that are joined by line breaks: an empty one, or what may be a header's name.
_NO_VALUE = re.compile(r"\n(?:[^\d\n]*|[^\W\d]{2}.*|[A-Za-z]\d)\n")


def read_text(
    file: BinaryIO, hints: Hints, progress: Progress, layout_only: bool = False
) -> StoredList:
    """Raises `ListError`.

    >>> found = read_text(io.BytesIO(b"Title\\nA 10,5 51,25\\n"), Hints(), lambda share: None)
    >>> found.names, next(found.blocks()).columns
    (['field_1', 'field_2', 'field_3'], [['A'], ['10,5'], ['51,25']])
    >>> found.close()
    """
    size = max(file.seek(0, io.SEEK_END), 1)
    encoding = find_encoding(file, hints.encoding, hints.likely_encoding)
    file.seek(0)
    text = io.TextIOWrapper(file, encoding.name.partition(",")[0], encoding.errors)
    stored = StoredList(encoding=encoding)
    try:
        reader = _Reader(_Lines(text), hints, stored)
        while not layout_only and reader.read_block():
            progress(file.tell() / size)
    except BaseException:
        stored.close()
        raise
    finally:
        text.detach()
    return stored


class _Lines:
    """The lines still to be read. `number` is that of the first."""

    def __init__(self, file: TextIO) -> None:
        self._file, self.number = file, 1
        self._lines: list[str] = []

    def _read_more(self) -> bool:
        text = self._file.read(_CHUNK)
        if not text:
            return False
        text += self._file.readline(MAX_LINE + 1)
        if (
            self.number == 1
            and not self._lines
            and len(_CONTROLS.findall(text)) > 9 + len(text) / 20
        ):
            raise ListError(Refusal.NOT_TEXT)
        # NUL would end a text in GDAL. The others are DOS's end of file, and a byte-order mark.
        text = text.replace("\0", "\u2400").replace("\x1a", "").replace("\ufeff", "")
        self._lines += text[: -1 if text.endswith("\n") else None].split("\n")
        if len(self._lines[-1]) > MAX_LINE:
            raise ListError(Refusal.LONG_LINE, self.number + len(self._lines) - 1)
        return True

    def peek(self, count: int, size: int) -> list[str]:
        """At most `count` lines, and not many more than `size` characters."""
        while len(self._lines) < count and sum(map(len, self._lines)) < size and self._read_more():
            pass
        return self._lines[:count]

    def after(self, place: int) -> Iterator[str]:
        size = 0
        while size < MAX_LINE and (place + 1 < len(self._lines) or self._read_more()):
            place += 1
            size += len(self._lines[place])
            yield self._lines[place]

    def drop(self, count: int) -> None:
        del self._lines[:count]
        self.number += count


class _Reader:
    """Reads one text file, once its encoding is known."""

    def __init__(self, lines: _Lines, hints: Hints, stored: StoredList) -> None:
        self._lines, self._stored = lines, stored
        self._spaced: SpacedColumns | None = None
        self._discard(max(hints.discarded, (hints.header_line or 1) - 1))
        first = lines.peek(SAMPLE_ROWS + MAX_BREAKS, _SAMPLE_SIZE)
        stated = _EXCEL_DELIMITER.fullmatch(first[0]) if first else None
        if stated:
            lines.drop(1)
            del first[0]
        numbered = ((n, line) for n, line in enumerate(first, lines.number) if line.strip())
        sample = dict(islice(numbered, SAMPLE_ROWS))
        delimiter = hints.delimiter or (stated[1] if stated else find_delimiter(sample, hints))
        self._delimiter = stored.delimiter = delimiter
        for number, line in sample.items():
            if len(line) > MAX_COLUMNS and self._is_too_wide(line):
                raise ListError(Refusal.MANY_COLUMNS, number)
        if delimiter == SPACES:
            self._spaced = SpacedColumns(sample, hints)
            stored.layout = self._spaced.layout
        else:
            # What the quotation marks mean depends on the layout, so that is found twice.
            for _ in range(1 + any('"' in line for line in first)):
                rows = (row for row, _ in self._rows(first) if filled_width(row.cells))
                stored.layout = find_layout([*islice(rows, SAMPLE_ROWS)], hints, delimiter)
        if stored.layout.width > MAX_COLUMNS:
            raise ListError(Refusal.MANY_COLUMNS, stored.layout.header_line or stored.layout.start)
        stored.first_row = split(next(iter(sample.values()), ""), delimiter)

    def _discard(self, count: int) -> None:
        """So many lines, and the empty ones after them."""
        while count and (lines := self._lines.peek(min(count, BLOCK_ROWS), _CHUNK)):
            self._lines.drop(len(lines))
            count -= len(lines)
        while lines := self._lines.peek(BLOCK_ROWS, _CHUNK):
            empty = len([*takewhile(lambda line: not line.strip(), lines)])
            self._lines.drop(empty)
            if empty < len(lines):
                break

    def _is_too_wide(self, line: str) -> bool:
        if self._delimiter == SPACES:
            return has_more_words(line, MAX_COLUMNS)
        return filled_width(split(line, self._delimiter)) > MAX_COLUMNS

    def read_block(self) -> bool:
        lines, stored = self._lines.peek(BLOCK_ROWS, _CHUNK), self._stored
        if not lines:
            return False
        number, count = self._lines.number, len(lines)
        is_inside = number >= stored.layout.start and not stored.in_other_table
        columns = self._regular_columns(lines) if is_inside else None
        if columns:
            stored.add(Block(range(number, number + count), columns, {}))
        elif self._spaced:
            self._read_spaced(self._spaced, lines)
        else:
            count = self._read_delimited(lines)
        self._lines.drop(count)
        return True

    def _regular_columns(self, lines: list[str]) -> Sequence[Sequence[str]] | None:
        """The quick way, if every line is a row and has a cell in each column."""
        layout, mark, text = self._stored.layout, self._delimiter, "\n".join(["", *lines])
        if mark in _WITHOUT_QUOTING or not layout.core or _UNUSUAL_START.search(text):
            return None
        columns: Sequence[Sequence[str]]
        if self._spaced or '"' in text:
            if not self._spaced:
                bare = re.sub(f'(?<=[\n{re.escape(mark)}])"[^"\n]*"', "", text) + "\n"
                padded = any(pair in bare for pair in (" " + mark, mark + " ", " \n", "\n "))
                rows = None if padded else split_all(lines, mark)
            else:
                is_plain = self._spaced.is_regular and not _NOT_JUST_WORDS.search(text)
                rows = [line.split() for line in lines] if is_plain else None
            if not rows or set(map(len, rows)) != {layout.width}:
                return None
            columns = [*zip(*rows)]
            if self._spaced and self._spaced.may_have_shifted(columns):
                return None
        elif set(map(str.count, lines, repeat(mark))) == {layout.width - 1}:
            cells = mark.join(lines).split(mark)
            if not text.isascii() or " " in text or (mark != "\t" and "\t" in text):
                cells = [*map(str.strip, cells)]
            columns = [cells[column :: layout.width] for column in range(layout.width)]
        else:
            return None
        probe = min(layout.core[1:2] or layout.core)
        is_plain = probe < layout.width and not _NO_VALUE.search(
            "\n".join(["", *columns[probe], ""])
        )
        return columns if is_plain else None

    def _rows(self, lines: list[str]) -> Iterator[tuple[Row, int]]:
        """Each row, and how many lines have been used up to its end. Its cells may be doubtful."""
        place, mark, layout = 0, self._delimiter, self._stored.layout
        while place < len(lines):
            line, more = lines[place], 0
            if mark in _WITHOUT_QUOTING or not line:
                cells = split(line, mark)
            else:
                after = self._lines.after(place)
                cells, more = read_row(line, after, mark, layout if layout.width else None)
            yield Row(self._lines.number + place, cells), place + more + 1
            place += more + 1

    def _read_delimited(self, lines: list[str]) -> int:
        """Returns the number of lines used, which a quoted cell may take beyond the given ones."""
        rows: list[Row] = []
        faults: dict[int, tuple[int, str]] = {}
        used = 0
        for row, used in self._rows(lines):  # noqa: B007
            if self._stored.keeps(row, rows):
                self._append(rows, faults, row, lines[row.line - self._lines.number])
        self._stored.add(Block.of(rows, self._stored.layout.width, faults))
        return used

    def _read_spaced(self, spaced: SpacedColumns, lines: list[str]) -> None:
        stored = self._stored
        rows: list[Row] = []
        faults: dict[int, tuple[int, str]] = {}
        for number, line in enumerate(lines, self._lines.number):
            is_inside = number >= stored.layout.start and not stored.in_other_table
            if is_inside and (cells := spaced.split_usual(line)):
                rows.append(Row(number, cells))
            elif line and stored.keeps(row := Row(number, split(line, SPACES)), rows):
                likeliest = spaced.split(line)
                fault = None if likeliest else Fault.UNCLEAR_WORDS
                self._append(rows, faults, Row(number, likeliest or row.cells), line, fault)
        stored.add(Block.of(rows, stored.layout.width, faults))

    def _append(
        self,
        rows: list[Row],
        faults: dict[int, tuple[int, str]],
        row: Row,
        line: str,
        fault: Fault | None = None,
    ) -> None:
        """The cells that a row has too many of go into its last column."""
        layout, cells = self._stored.layout, row.cells
        last, filled = layout.width - 1, filled_width(cells)
        if filled > layout.width:
            if fault is None and (self._spaced or not layout.ends_in_text(cells)):
                fault = Fault.MORE_CELLS
            rest = self._delimiter.join(map(str, cells[last:filled]))
            if not self._spaced and '"' not in line and self._delimiter not in _WITHOUT_QUOTING:
                rest = line.split(self._delimiter, last)[-1].strip().rstrip(self._delimiter)
            cells = [*cells[:last], rest]
        if fault is not None:
            faults[row.line] = fault, line.strip()[:100]
        elif layout.may_have_shifted(cells) and any(map(is_value, cells)):
            self._stored.short_rows.add(row)
        rows.append(Row(row.line, cells[: layout.width]))
