"""Files are written in a hidden folder beside their destination, and renamed into place.

The folder holds `new`, the result. To swap, the old files move to `old`, `new` becomes `ready`, and
its files move out. So old and new side files never mix, and a swap that was killed can be ended.

A table for a file that may have others is written to a file of its own, and imported at the end.
Runs that go to one file take turns for that.
"""

from __future__ import annotations

import os
import shutil
import tempfile
import time
import uuid
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QLockFile

from ..framework.i18n import tr
from ..framework.log import Log
from .destination import Destination, contents
from .gdal_calls import (
    ATTEMPT_MILLISECONDS,
    cannot_write,
    copy_table,
    patiently,
    query,
    quiet_gdal,
    root_cause,
    writing,
)
from .places import Place
from .snapshots import LoadedLayer
from .transaction import KEEP, Change, Transaction
from .verification import incomplete, refuse_full_disk, row_counts

_PREFIX = ".widestrip-"
# Qt sees at once that a lock's process has ended, unless that ran on another computer.
_FOREIGN_LOCK_MILLISECONDS = 24 * 3600 * 1000

# On Windows, an antivirus or a sync client holds each new file for a moment.
_HOLD_SECONDS, _PAUSE_SECONDS = 8.0, 0.1


def stage_layer(transaction: Transaction, destination: Destination) -> tuple[Place, bool]:
    """A new file to write a layer to, and whether its table will be imported from there."""
    place = destination.place
    is_sqlite = place.format.is_sqlite or destination.provider == "spatialite"
    is_whole_database = is_sqlite and not place.table and place.exists()
    if is_whole_database and (destination.replaces(transaction.loaded) or _is_open(place)):
        # Windows cannot replace an open file, and elsewhere its journal would go astray.
        place = Place(place.file, "".join(place.tables()[:1]) or place.path.stem)
    if not place.table:
        return stage_files(transaction, destination), False
    whole = replace(destination, place=Place(place.file))
    tables = transaction.change(
        (_Tables, _identity(place)), partial(_Tables, transaction, whole, is_sqlite)
    )
    name = place.real_path.name if place.format.has_tables else "table.sqlite"
    tables.staged.append(Place(str(_new_folder(transaction, place) / name), place.table))
    return tables.staged[-1], place.exists() or len(tables.staged) > 1


def stage_files(transaction: Transaction, destination: Destination) -> Place:
    """Where to write a whole file. Whatever else is written beside it moves along."""
    place = destination.place
    if place.is_virtual:
        folder = _new_folder(transaction, place)
        transaction.change(folder, partial(_VirtualCopy, folder, place))
        return Place(str(folder / place.path.name))
    _refuse_locked(transaction, destination)
    return _swap(transaction, destination).staged


def write_text(transaction: Transaction, destination: Destination, text: str) -> None:
    """Stages a text file in UTF-8."""
    staged = stage_files(transaction, destination)
    with writing(destination.place.file):
        staged.path.write_bytes(text.encode("utf-8", "replace"))


def _identity(place: Place) -> str:
    return place.file if place.is_virtual else os.path.normcase(place.real_path)


def _new_folder(transaction: Transaction, place: Place) -> Path:
    folder = transaction.cleanup.enter_context(_hidden_folder(place))
    transaction.folders.append(folder)
    return folder


def _swap(transaction: Transaction, destination: Destination) -> _Swap:
    folder = _new_folder(transaction, destination.place)
    transaction.change((_Turn, _identity(destination.place)), partial(_Turn, destination.place))
    return transaction.change(folder, partial(_Swap, folder, destination, transaction.loaded))


def _lock(path: Path) -> QLockFile | None:
    lock = QLockFile(str(path))
    lock.setStaleLockTime(_FOREIGN_LOCK_MILLISECONDS)
    return lock if lock.tryLock(0) else None


def _clear(folder: Path) -> None:
    """Delete a hidden folder, but first give back the files that its destination lacks."""
    with suppress(OSError):
        ready = folder / "ready"
        for file in list((ready if ready.exists() else folder / "old").glob("*")):
            if not (folder.parent / file.name).exists():
                _rename(file, folder.parent / file.name)
        if not (folder / KEEP).exists():
            shutil.rmtree(folder)


@contextmanager
def _hidden_folder(place: Place) -> Iterator[Path]:
    """An empty folder on the disk of `place`. What killed runs have left there is removed."""
    parent = Path(tempfile.gettempdir()) if place.is_virtual else place.real_path.parent
    folder = parent / f"{_PREFIX}{uuid.uuid4().hex[:8]}"
    with writing(place.file):
        parent.mkdir(parents=True, exist_ok=True)
        for left in {path.with_suffix("") for path in parent.glob(f"{_PREFIX}{'?' * 8}*")}:
            if _is_ours(left) and (stale := _lock(left.with_suffix(".lock"))):
                _clear(left)
                stale.unlock()
        lock = _lock(folder.with_suffix(".lock"))
    try:
        with writing(place.file):
            (folder / "new").mkdir(parents=True)
        yield folder / "new"
    finally:
        _clear(folder)
        if lock:
            lock.unlock()


def _is_ours(folder: Path) -> bool:
    tail = folder.name[len(_PREFIX) :]
    return len(tail) == 8 and not tail.strip("0123456789abcdef")


def _rename(old: Path, new: Path, log: Log | None = None) -> None:
    """Replaces `new`, and waits a while if Windows refuses that. With a `log`, Cancel works."""
    deadline = time.monotonic() + _HOLD_SECONDS
    while True:
        try:
            old.replace(new)
            return
        except PermissionError:
            if time.monotonic() > deadline:
                raise
        if log:
            log.check_canceled()
        time.sleep(_PAUSE_SECONDS)


def _is_open(place: Place) -> bool:
    """Whether a SQLite file has a journal, or Windows holds it for some program."""
    try:
        if not place.is_virtual:
            place.real_path.replace(place.real_path)
    except OSError:
        return True
    return any(file.exists() for file in place.family()[1:])


def _refuse_locked(transaction: Transaction, destination: Destination) -> None:
    """Says before the work what the swap would find after it."""
    place = destination.place
    with _replacing(destination, transaction.loaded):
        for file in filter(Path.exists, place.family()):
            if not os.access(file, os.W_OK):
                raise cannot_write(file, tr("it is read-only"))
            if file.is_dir():
                if not place.format.is_folder:
                    raise cannot_write(file, tr("it is a folder"))
            # Renaming a file to itself does nothing, except that Windows refuses it if it is open.
            elif destination.replaces(transaction.loaded):
                file.replace(file)
            else:
                _rename(file, file, transaction.log)


@contextmanager
def _replacing(destination: Destination, loaded: Sequence[LoadedLayer]) -> Iterator[None]:
    """As `writing`, but a refusal is first put down to whoever has the file open."""
    path = destination.place.file
    with writing(path):
        try:
            yield
        except PermissionError as error:
            if layers := destination.replaces(loaded):
                text = tr(
                    "The layer '{layer}' has '{path}' open, so that it cannot be replaced "
                    "({cause}). Remove that layer from the project, or choose another file."
                )
            else:
                text = tr(
                    "Could not replace '{path}': {cause}. If it is open in another program, close "
                    "it there. Otherwise check your right to write there."
                )
            names = {"layer": layers[0].name if layers else "", "cause": root_cause(error.strerror)}
            raise QgsProcessingException(text.format(path=path, **names)) from None


class _Turn(Change):
    """Waits until no other run is changing a file, and keeps others waiting meanwhile."""

    ORDER = -1

    def __init__(self, place: Place) -> None:
        self.sort_key = _identity(place)
        digest = zlib.crc32(self.sort_key.encode(errors="replace"))
        self._lock = QLockFile(str(place.real_path.with_name(f"{_PREFIX}{digest:08x}.lock")))
        self._lock.setStaleLockTime(_FOREIGN_LOCK_MILLISECONDS)

    def apply(self, log: Log) -> None:
        # Where no lock can be made at all, the run goes on without one.
        while (
            not self._lock.tryLock(100)
            and self._lock.error() == QLockFile.LockError.LockFailedError
        ):
            log.check_canceled()

    def undo(self) -> None:
        self._lock.unlock()


class _Swap(Change):
    """Replaces a file and its side files by all that the folder `new` holds, if anything."""

    ORDER = 3

    def __init__(self, new: Path, destination: Destination, loaded: Sequence[LoadedLayer]) -> None:
        self._destination, self._place, self._loaded = destination, destination.place, loaded
        self._new, self._target = new, new.parent.parent
        self._old, self._ready = new.with_name("old"), new.with_name("ready")
        self.staged = Place(str(new / self._place.real_path.name))
        self._placed: list[Path] = []
        self._confirmed = False
        #: The tables that may go with the old file; None if the new one has been merged with it.
        self.replaced: set[str] | None = None
        if self._place.format.is_database:
            self.replaced = {*destination.tables, self._place.path.stem.lower()}

    def apply(self, log: Log) -> None:
        names = sorted(file.name for file in self._new.iterdir())
        if not names:
            return
        if self.replaced is not None and self._place.exists():
            self._refuse_losing_tables(log)
        with _replacing(self._destination, self._loaded):
            outdated = {self._target / name for name in names}
            if outdated.intersection(family := self._place.family()):
                outdated.update(family)
            self._old.mkdir()
            for file in filter(Path.exists, outdated):
                self._set_aside(file, names == [file.name], log)
            _rename(self._new, self._ready, log)
            for name in names:
                _rename(self._ready / name, self._target / name, log)
                self._placed.append(self._target / name)

    def _refuse_losing_tables(self, log: Log) -> None:
        if self._place.format.is_sqlite:
            # What another program is writing just now would go to the old file, and be lost.
            _Writing(self._place, log).undo()
        tables, others = contents(self._destination.name, self._place, log)
        for table in sorted((tables | others) - self.replaced):
            raise QgsProcessingException(
                tr(
                    "The table '{table}' was added to '{path}' during the run, and would be lost. "
                    "Run again to write the result beside it."
                ).format(table=table, path=self._place.file)
            )

    def _set_aside(self, file: Path, alone: bool, log: Log) -> None:
        successor = self._new / file.name
        if successor.is_file():
            with suppress(OSError):
                # Otherwise a power cut could leave the new name without its data.
                with successor.open("r+b") as data:
                    os.fsync(data.fileno())
                shutil.copymode(file, successor)
                if alone:
                    # With a second link to the old file, its name is never missing.
                    os.link(file, self._old / file.name)
                    return
        _rename(file, self._old / file.name, log)

    def confirm(self) -> None:
        self._confirmed = True

    def undo(self) -> None:
        if self._confirmed:
            return
        with writing(self._place.file):
            while self._placed:
                _rename(self._placed[-1], self._ready / self._placed[-1].name)
                self._placed.pop()
            if self._ready.exists():
                _rename(self._ready, self._new)
            # This happens before the next run gets its turn.
            for file in list(self._old.glob("*")):
                if not (self._target / file.name).exists():
                    _rename(file, self._target / file.name)


class _VirtualCopy(Change):
    """GDAL's virtual file systems, such as /vsimem, get a copy of the finished files."""

    def __init__(self, new: Path, place: Place) -> None:
        self._new, self._folder = new, place.file.rpartition("/")[0]

    def confirm(self) -> None:
        for file in filter(Path.is_file, self._new.rglob("*")):
            name = f"{self._folder}/{file.relative_to(self._new).as_posix()}"
            with quiet_gdal(), file.open("rb") as data:
                if copy := gdal.VSIFOpenL(name, "wb"):
                    blocks = iter(partial(data.read, 1 << 20), b"")
                    whole = all(gdal.VSIFWriteL(b, 1, len(b), copy) == len(b) for b in blocks)
                    if not gdal.VSIFCloseL(copy) and whole:
                        continue
            raise cannot_write(name, gdal.GetLastErrorMsg())


class _Writing:
    """A SQLite file in a transaction that holds its lock for writing, once that is to be had.

    `dataset` is None, and `errors` say why, if the file is no database or stays locked.
    """

    def __init__(self, place: Place, log: Log) -> None:
        self.dataset: gdal.Dataset | None = None
        self.errors = patiently(log, partial(self._attempt, place.file))

    def _attempt(self, file: str) -> list[str]:
        with quiet_gdal() as errors:
            self.dataset = gdal.OpenEx(
                file, gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
            )
            if self.dataset is not None:
                errors.clear()
                query(self.dataset, f"PRAGMA busy_timeout = {ATTEMPT_MILLISECONDS}")
                self.dataset.StartTransaction()
                # This changes nothing, but takes the lock. A transaction that reads first would
                # fail at its first write, without waiting.
                query(self.dataset, "PRAGMA incremental_vacuum")
            if not errors:
                # The commit waits for readers, and cannot be tried again.
                query(self.dataset, "PRAGMA busy_timeout = 30000")
        if errors:
            self.undo()
        return errors

    def undo(self) -> None:
        if self.dataset is not None:
            with quiet_gdal():
                self.dataset.RollbackTransaction()
            with quiet_gdal():
                self.dataset = None


class _Tables(Change):
    """Brings the `staged` tables into one file, as that is when the run's turn has come.

    A SQLite file takes them in one transaction. Any other is copied, takes them, and is swapped. If
    there is no file, the first table's becomes it.
    """

    ORDER = 1

    def __init__(self, transaction: Transaction, destination: Destination, is_sqlite: bool) -> None:
        self._place, self._is_sqlite = destination.place, is_sqlite
        self.staged: list[Place] = []
        self._writing: _Writing | None = None
        if self._place.is_virtual:
            self._whole = stage_files(transaction, destination)
            return
        if not is_sqlite:
            _refuse_locked(transaction, destination)
        swap = _swap(transaction, destination)
        swap.replaced, self._whole = None, swap.staged

    def apply(self, log: Log) -> None:
        place, tables = self._place, self.staged
        if self._is_sqlite and place.exists():
            self._writing = _Writing(place, log)
            self._check(self._writing.errors, log)
            # With both of these, GDAL neither starts nor commits a transaction of its own.
            self._import(self._writing.dataset, tables, ["-gt", "0", "-lyr_transaction"], log)
            return
        with writing(place.file):
            if place.exists():
                (shutil.copytree if place.path.is_dir() else shutil.copyfile)(
                    place.file, self._whole.file
                )
            else:
                _rename(tables[0].path, self._whole.path, log)
                tables = tables[1:]
        if tables:
            self._merge(tables, log)

    def _merge(self, tables: Sequence[Place], log: Log) -> None:
        """Into the staged file, which then has to read back with all that it held."""
        whole, rows = self._whole, row_counts(self._whole.file)
        with quiet_gdal() as errors:
            dataset = gdal.OpenEx(
                whole.file, gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
            )
        self._check([] if dataset else errors, log)
        try:
            self._import(dataset, tables, [], log)
        finally:
            with quiet_gdal():
                dataset = None
        for staged in tables:
            rows[staged.table.lower()] = sum(row_counts(staged.file).values())
        refuse_full_disk(whole, self._place)
        # By their sizes, since a format may respell a table's name.
        if Counter(rows.values()) - Counter(row_counts(whole.file).values()):
            raise incomplete(self._place, sum(rows.values()))

    def _import(
        self, dataset: gdal.Dataset, tables: Sequence[Place], options: list[str], log: Log
    ) -> None:
        for staged in tables:
            own = ["-overwrite", "-nln", staged.table, *options, *staged.format.import_options]
            is_copied = False
            with quiet_gdal() as errors:
                is_copied = copy_table(staged.file, dataset, own, log)
            # GDAL also reports errors that it gets over, as for a site grid's CRS.
            self._check([] if is_copied else errors or [""], log)
            with quiet_gdal() as errors:
                # This builds the spatial index, which would otherwise follow the commit.
                if (table := dataset.GetLayerByName(staged.table)) is not None:
                    table.SyncToDisk()
            self._check(errors, log)

    def _check(self, errors: list[str], log: Log | None = None) -> None:
        if log:
            log.check_canceled()
        if errors:
            raise cannot_write(self._place.file, errors[0])

    def confirm(self) -> None:
        if self._writing:
            with quiet_gdal() as errors:
                self._writing.dataset.CommitTransaction()
            self._check(errors)
            with quiet_gdal():
                self._writing.dataset = None

    def undo(self) -> None:
        if self._writing:
            self._writing.undo()
