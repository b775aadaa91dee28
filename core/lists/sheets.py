"""What workbooks share: typed cells, XML read as a stream, and a sheet's rows as a list."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from typing import IO, BinaryIO, Callable, NamedTuple, cast
from xml.parsers import expat

from .cells import Row, filled_width
from .errors import MAX_CELLS, MAX_COLUMNS, MAX_LINE, MAX_UNPACKED, ListError, Refusal
from .headers import bare, position_of
from .layout import SAMPLE_ROWS, Hints, Layout, body_of, find_layout, named_columns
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
        """Parses a part of a workbook."""
        size = archive.getinfo(part).file_size
        if size > MAX_UNPACKED:
            raise ListError(Refusal.LARGE_WORKBOOK)
        with archive.open(part) as file:
            yield from self.parse(file, size, progress)

    def parse(self, file: IO[bytes], size: int, progress: Progress) -> Iterator[Row]:
        """Passes on the `rows` as they come."""
        self.parser = parser = expat.ParserCreate()
        parser.buffer_text = True
        start, end = self.start, self.end
        parser.StartElementHandler = lambda name, given: start(name.rpartition(":")[2], given)
        parser.EndElementHandler = lambda name: end(name.rpartition(":")[2])
        parser.CharacterDataHandler = self.collect
        parser.StartDoctypeDeclHandler = _refuse_entities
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
    hidden: Collection[str] = (),
) -> StoredList:
    """The given sheet, or else the first with a list, or else the first that is not empty.

    Those that are `hidden` come last.
    """
    chosen = sorted(names, key=lambda name: name in hidden)
    if isinstance(sheet, int):
        chosen = names[sheet : sheet + 1]
    elif sheet is not None:
        chosen = [name for name in names if name.casefold() == sheet.casefold()]
    if not chosen:
        raise ListError(Refusal.NO_SUCH_SHEET, detail=", ".join(names))
    sheets = (_Sheet.of(name, rows_of(name), hints) for name in chosen)
    name, rows, sample = _best_sheet(sheets, hidden, hints)
    layout = find_layout(sample, hints)
    below = (row for row in sample if row.line >= (layout.header_line or layout.start))
    layout.width = max((filled_width(row.cells) for row in below), default=0)
    stored = StoredList(
        layout, sheet=name, other_sheets=[other for other in chosen if other != name]
    )
    stored.first_row = sample[0].cells if sample else ()
    stored.is_hidden = name in hidden and sheet is None
    try:
        if not layout_only:
            _store_rows(stored, chain(sample, rows))
            later = (other for other in chosen[chosen.index(name) + 1 :] if other not in hidden)
            others = (_Sheet.of(other, rows_of(other), hints) for other in later)
            stored.twin_sheet = next((s.name for s in others if s.resembles(layout, hints)), "")
    except BaseException:
        stored.close()
        raise
    return stored


class _Sheet(NamedTuple):
    """A sheet's later rows, and its first ones, which are padded to one width."""

    name: str
    rows: Iterator[Row]
    sample: list[Row]

    @classmethod
    def of(cls, name: str, all_rows: Iterable[Row], hints: Hints) -> _Sheet:
        rows = (row for row in all_rows if filled_width(row.cells))
        sample = [*islice((r for r in rows if r.line >= (hints.header_line or 0)), SAMPLE_ROWS)]
        width = max((len(row.cells) for row in sample), default=0)
        padded = [Row(line, [*cells, *[""] * (width - len(cells))]) for line, cells in sample]
        return cls(name, rows, padded)

    def resembles(self, other: Layout, hints: Hints) -> bool:
        """Whether it has the coordinate columns of another sheet, by name or else by place."""
        own = find_layout(self.sample, hints._replace(header_line=None))
        named = {bare(other.header[column]) for column in named_columns(other.header, hints)}
        if named:
            return bool(own.example) and named <= {*map(bare, own.header)}
        return bool(own.core) and own.core == other.core


def _best_sheet(sheets: Iterable[_Sheet], hidden: Collection[str], hints: Hints) -> _Sheet:
    best, best_rank = None, -1
    for sheet in sheets:
        if sheet.name in hidden and best_rank == 2:
            break
        if any(named_columns(row.cells, hints) for row in sheet.sample):
            return sheet
        rank = bool(sheet.sample) + bool(body_of(sheet.sample))
        if rank > best_rank:
            best, best_rank = sheet, rank
        # Columns that are not asked for by name may be meant in any sheet.
        if rank == 2 and all(position_of(asked) is not None for asked in hints.names):
            break
    return cast(_Sheet, best)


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

    for row in (row for row in rows if stored.keeps(row, batch)):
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
