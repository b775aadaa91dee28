"""What workbooks share: typed cells, XML read as a stream, and a sheet's rows as a list."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from typing import BinaryIO, Callable
from xml.parsers import expat

from .cells import Row, filled_width
from .errors import MAX_CELLS, MAX_COLUMNS, MAX_LINE, MAX_UNPACKED, ListError, Refusal
from .headers import position_of
from .layout import SAMPLE_ROWS, Hints, body_of, find_layout, named_columns
from .store import BLOCK_ROWS, Block, Progress, StoredList

_CHUNK = 1 << 16


class Date(str):
    """In ISO 8601, like the next two."""


class Moment(str):
    """A cell that holds a date with a time, as ISO text."""

    pass


class Time(str):
    """A cell that holds a time of day, as ISO text."""

    pass


def clock(days: float) -> str:
    """A duration as h:mm:ss, which is how an angle was typed. A day is 24°.

    >>> clock(2.135416666666667), clock(-0.5 / 24 - 0.25 / 86400)
    ('51:15:00', '-00:30:00.25')
    """
    minutes, microseconds = divmod(round(abs(days) * 86_400e6), 60_000_000)
    seconds = f"{microseconds / 1e6:09.6f}".rstrip("0").rstrip(".")
    return f"{'-' * (days < 0)}{minutes // 60:02}:{minutes % 60:02}:{seconds}"


@contextmanager
def open_archive(file: BinaryIO) -> Iterator[zipfile.ZipFile]:
    """Whatever fails inside is put down to a damaged file."""
    damage = (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, NotImplementedError)
    try:
        with zipfile.ZipFile(file) as archive:
            # zipfile never unpacks more than an entry declares.
            parts = (
                part for part in archive.infolist() if part.filename.endswith((".xml", ".rels"))
            )
            if sum(part.file_size for part in parts) > MAX_UNPACKED:
                raise ListError(Refusal.LARGE_WORKBOOK)
            yield archive
    except ListError:
        raise
    except (*damage, LookupError, ValueError, OverflowError, RuntimeError, OSError) as error:
        raise ListError(Refusal.DAMAGED, detail=str(error)) from None


class XmlReader:
    """Subclasses see each element start and end, by its name without a prefix."""

    line = 0

    def __init__(self) -> None:
        self.rows: list[Row] = []
        # Text is collected while this is a list.
        self.pieces: list[str] | None = None
        self._length = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        pass

    def end(self, name: str) -> None:
        pass

    def collect(self, text: str) -> None:
        if self.pieces is not None:
            self._length = len(text) + (self._length if self.pieces else 0)
            if self._length > MAX_LINE:
                raise ListError(Refusal.LONG_LINE, self.line)
            self.pieces.append(text)

    def read(self, archive: zipfile.ZipFile, part: str, progress: Progress) -> Iterator[Row]:
        """Parses the part, and passes on the `rows` as they come."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        start, end = self.start, self.end
        parser.StartElementHandler = lambda name, given: start(name.rpartition(":")[2], given)
        parser.EndElementHandler = lambda name: end(name.rpartition(":")[2])
        parser.CharacterDataHandler = self.collect
        parser.StartDoctypeDeclHandler = _refuse_entities
        size = archive.getinfo(part).file_size
        if size > MAX_UNPACKED:
            raise ListError(Refusal.LARGE_WORKBOOK)
        with archive.open(part) as file:
            while chunk := file.read(_CHUNK):
                parser.Parse(chunk)
                if file.tell() - parser.CurrentByteIndex > 8 * MAX_LINE:
                    raise ListError(Refusal.LONG_LINE, self.line)
                progress(file.tell() / size)
                rows, self.rows = self.rows, []
                yield from rows
        parser.Parse(b"", True)
        yield from self.rows


def _refuse_entities(*_: object) -> None:
    raise ListError(Refusal.DAMAGED, detail="DOCTYPE")


def store_sheet(
    names: list[str],
    rows_of: Callable[[str], Iterable[Row]],
    sheet: str | int | None,
    hints: Hints,
    layout_only: bool = False,
) -> StoredList:
    """The given sheet, or else the first with a list, or else the first that is not empty."""
    chosen = names
    if isinstance(sheet, int):
        chosen = names[sheet : sheet + 1]
    elif sheet is not None:
        chosen = [name for name in names if name.casefold() == sheet.casefold()]
    if not chosen:
        raise ListError(Refusal.NO_SUCH_SHEET, detail=", ".join(names))
    name, rows, sample = _best_sheet(chosen, rows_of, hints)
    layout = find_layout(sample, hints)
    below = (row for row in sample if row.line >= (layout.header_line or layout.start))
    layout.width = max((filled_width(row.cells) for row in below), default=0)
    stored = StoredList(
        layout, sheet=name, other_sheets=[other for other in chosen if other != name]
    )
    stored.first_row = sample[0].cells if sample else ()
    try:
        if not layout_only:
            _store_rows(stored, filter(stored.keeps, chain(sample, rows)))
    except BaseException:
        stored.close()
        raise
    return stored


def _best_sheet(
    names: list[str], rows_of: Callable[[str], Iterable[Row]], hints: Hints
) -> tuple[str, Iterator[Row], list[Row]]:
    """Its name, its later rows, and its first rows, which are padded to one width."""
    best: tuple[str, Iterator[Row], list[Row]] = names[0], iter(()), []
    best_rank = 0
    for name in names:
        rows = (row for row in rows_of(name) if filled_width(row.cells))
        sample = [*islice((r for r in rows if r.line >= (hints.header_line or 0)), SAMPLE_ROWS)]
        width = max((len(row.cells) for row in sample), default=0)
        sample = [Row(line, [*cells, *[""] * (width - len(cells))]) for line, cells in sample]
        if any(named_columns(row.cells, hints) for row in sample):
            return name, rows, sample
        rank = bool(sample) + bool(body_of(sample))
        if rank > best_rank:
            best, best_rank = (name, rows, sample), rank
        # Columns that are not asked for by name may be meant in any sheet.
        if rank == 2 and all(position_of(asked) is not None for asked in hints.names):
            break
    return best


def _store_rows(stored: StoredList, rows: Iterator[Row]) -> None:
    layout, size = stored.layout, 0
    batch: list[Row] = []

    def flush() -> None:
        layout.width = max([layout.width, *(filled_width(row.cells) for row in batch)])
        block = Block.of(batch, layout.width, {})
        for column, cells in enumerate(block.columns):
            stored.kinds.setdefault(column, set()).update(type(c) for c in cells if c != "")
        stored.add(block)
        batch.clear()

    for row in rows:
        batch.append(row)
        # One shared text may stand in every cell.
        before, size = size, size + sum(len(cell) for cell in row.cells if isinstance(cell, str))
        if len(batch) == BLOCK_ROWS or size // MAX_LINE > before // MAX_LINE:
            flush()
            if size > MAX_UNPACKED or stored.count * layout.width > MAX_CELLS:
                raise ListError(Refusal.LARGE_WORKBOOK)
    flush()


def check_column(column: int, line: int) -> None:
    if column >= MAX_COLUMNS:
        raise ListError(Refusal.MANY_COLUMNS, line)
