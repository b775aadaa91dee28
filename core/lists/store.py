"""A list that has been read. Its rows wait in a temporary file, so memory stays bounded."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from enum import IntEnum
from itertools import zip_longest
from typing import Any, Callable, NamedTuple

from .cells import Cell, Row, is_value, text_of
from .encoding import Encoding
from .errors import ListError, Refusal
from .headers import field_names
from .layout import Layout, Skip

#: Small blocks stay in the processor's cache.
BLOCK_ROWS = 2048
_IN_MEMORY = 1 << 22

#: Is told which share of the file has been read, and may raise to stop the reading.
Progress = Callable[[float], None]


class Fault(IntEnum):
    """Why the cells of a row cannot be trusted to be in their columns."""

    MORE_CELLS = 0
    UNCLEAR_WORDS = 1
    BAD_RECORD = 2


class Block(NamedTuple):
    """Some rows, column by column. A fault comes with the text of its row."""

    lines: Sequence[int]
    columns: Sequence[Sequence[Cell]]
    faults: dict[int, tuple[int, str]]
    #: Each row that ends early, with its number of cells.
    short: Sequence[tuple[int, int]] = ()

    @classmethod
    def of(cls, rows: Sequence[Row], width: int, faults: dict[int, tuple[int, str]]) -> Block:
        """`faults` are given by their lines."""
        columns = [*zip_longest(*(row.cells for row in rows), fillvalue="")][:width]
        columns += [("",) * len(rows)] * (width - len(columns))
        short = [
            (place, len(row.cells)) for place, row in enumerate(rows) if len(row.cells) < width
        ]
        lines = [row.line for row in rows]
        found = {at: faults[line] for at, line in enumerate(lines) if line in faults}
        return cls(lines, columns, found, short)


@dataclass
class Tally:
    """How many lines of a kind there are, and the first of them."""

    count: int = 0
    line: int = 0
    text: str = ""

    def add(self, row: Row, lines: int = 1) -> None:
        if not self.count:
            self.line, self.text = row.line, " ".join(map(text_of, row.cells)).strip()
        self.count += lines


@dataclass
class StoredList:
    """Close it after use. `kinds` has, for a workbook, the types of each column's cells."""

    layout: Layout = field(default_factory=Layout)
    encoding: Encoding | None = None
    delimiter: str = ""
    sheet: str = ""
    other_sheets: Sequence[str] = ()
    twin_sheet: str = ""  # another one that could be meant
    is_hidden: bool = False
    #: Of a format with a specification: its name, and the unit and the CRS that the file states.
    format_name: str = ""
    unit_word: str = ""
    crs_text: str = ""
    kinds: dict[int, set[type]] = field(default_factory=dict)
    first_row: Sequence[Cell] = ()  # which QGIS takes for the header, whatever it is
    drops_days: bool = False  # from a duration, which then looks like a time of day
    count: int = 0
    titles: Tally = field(default_factory=Tally)
    comments: Tally = field(default_factory=Tally)
    commented_rows: Tally = field(default_factory=Tally)
    short_rows: Tally = field(default_factory=Tally)
    other_tables: Tally = field(default_factory=Tally)
    observations: Tally = field(default_factory=Tally)
    in_other_table: bool = False

    def __post_init__(self) -> None:
        self._file = tempfile.SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        self._sizes: list[int] = []

    @property
    def names(self) -> list[str]:
        return field_names(self.layout.header, self.layout.width)

    def add(self, block: Block) -> None:
        if block.lines:
            # A text file's cells hold no NUL, and joining them is much faster than JSON.
            texts: Any = block.columns if self.encoding else ()
            typed = () if self.encoding else block.columns
            head = json.dumps([list(block.lines), typed, list(block.faults.items()), block.short])
            data = "\0".join([head, *map("\0".join, texts)]).encode(errors="surrogatepass")
            try:
                self._sizes.append(self._file.write(data))
                self._file.flush()
            except OSError as error:
                raise ListError(Refusal.NO_TEMPORARY_SPACE, detail=str(error.strerror)) from None
            self.count += len(block.lines)

    def blocks(self) -> Iterator[Block]:
        """Several of these may run at once."""
        position = 0
        for size in self._sizes:
            self._file.seek(position)
            position += size
            cells = self._file.read(size).decode(errors="surrogatepass").split("\0")
            lines, columns, faults, short = json.loads(cells[0])
            columns += [cells[at : at + len(lines)] for at in range(1, len(cells), len(lines))]
            # A sheet may have grown wider further down.
            columns += [[""] * len(lines)] * (self.layout.width - len(columns))
            yield Block(lines, columns, dict(faults), short)

    def close(self) -> None:
        # On a full disk, closing tries once more to write what is left.
        with suppress(OSError):
            self._file.close()

    def keeps(self, row: Row, before: list[Row]) -> bool:
        """Whether it is a row of the list. Other lines are counted.

        A later header takes its title off the end of the rows `before` it.
        """
        if row.line < self.layout.start:
            if row.line != self.layout.header_line and any(cell != "" for cell in row.cells):
                self.titles.add(row, self._lines_of(row))
            return False
        skip = self.layout.skip(row.cells)
        if skip in (Skip.OWN_HEADER, Skip.OTHER_HEADER):
            if before and not any(map(is_value, before[-1].cells)):
                title = before.pop()
                self.comments.add(title, self._lines_of(title))
            self.in_other_table = skip is Skip.OTHER_HEADER
        if self.in_other_table and skip is not Skip.EMPTY:
            self.other_tables.add(row, self._lines_of(row))
            return False
        if skip in (Skip.COMMENT, Skip.OWN_HEADER):
            self.comments.add(row, self._lines_of(row))
        elif skip is Skip.COMMENTED_ROW:
            self.commented_rows.add(row, self._lines_of(row))
        return skip is None

    def _lines_of(self, row: Row) -> int:
        return 1 + sum(str(cell).count("\n") for cell in row.cells if self.encoding)
