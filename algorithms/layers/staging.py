"""Files are written in a hidden folder beside their destination, and renamed into place.

The folder holds `new`, the result. To swap, the old files move to `old`, `new` becomes `ready`, and
its files move out. So old and new side files never mix, and a swap that was killed can be ended.

A table for a file that has others is written to a file of its own, and then imported.
"""

from __future__ import annotations

import os
import shutil
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any, cast

from osgeo import gdal
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QLockFile

from ..framework.i18n import tr
from ..framework.log import Log
from .destination import Destination
from .gdal_calls import cannot_write, copy_table, quiet_gdal, writing
from .places import Place
from .transaction import Change, Transaction

_PREFIX = ".widestrip-"
# Qt sees at once that a lock's process has ended, unless that ran on another computer.
_FOREIGN_LOCK_MILLISECONDS = 24 * 3600 * 1000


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
                file.rename(folder.parent / file.name)
        shutil.rmtree(folder)


@contextmanager
def hidden_folder(place: Place | None) -> Iterator[Path]:
    """An empty folder on the disk of `place`. What killed runs have left there is removed."""
    on_disk = place is not None and not place.is_virtual
    parent = place.real_path.parent if place and on_disk else Path(tempfile.gettempdir())
    folder = parent / f"{_PREFIX}{uuid.uuid4().hex[:8]}"
    with writing(place.file if place else parent):
        parent.mkdir(parents=True, exist_ok=True)
        for left in {path.with_suffix("") for path in parent.glob(f"{_PREFIX}{'?' * 8}*")}:
            if _is_ours(left) and (stale := _lock(left.with_suffix(".lock"))):
                _clear(left)
                stale.unlock()
        lock = _lock(folder.with_suffix(".lock"))
    try:
        with writing(place.file if place else parent):
            (folder / "new").mkdir(parents=True)
        yield folder / "new"
    finally:
        _clear(folder)
        if lock:
            lock.unlock()


def _is_ours(folder: Path) -> bool:
    tail = folder.name[len(_PREFIX) :]
    return len(tail) == 8 and not tail.strip("0123456789abcdef")


def stage_files(transaction: Transaction, place: Place) -> Place:
    """Where to write the file `place`. Whatever else is written beside it moves along."""
    if not place.is_virtual:
        _refuse_locked(place)
    folder = transaction.cleanup.enter_context(hidden_folder(place))
    kind = _VirtualCopy if place.is_virtual else _Swap
    transaction.change(folder, lambda: kind(folder, place))
    return Place(str(folder / place.real_path.name))


def _is_open(place: Place) -> bool:
    """Whether a SQLite file has a journal, or Windows holds it for some program."""
    try:
        _refuse_locked(place)
    except QgsProcessingException:
        return True
    return any(file.exists() for file in place.family()[1:])


def _refuse_locked(place: Place) -> None:
    """Say before the work what the swap would find after it."""
    with writing(place.file):
        for file in filter(Path.exists, place.family()):
            if not os.access(file, os.W_OK):
                raise cannot_write(file, tr("it is read-only"))
            if not file.is_dir():
                # This does nothing, except that Windows refuses it for an open file.
                file.replace(file)
            elif not place.format.is_folder:
                raise cannot_write(file, tr("it is a folder"))


class _Swap(Change):
    """Replaces `place` and its side files by all that the folder `new` holds."""

    ORDER = 3

    def __init__(self, new: Path, place: Place) -> None:
        self._place, self._new, self._target = place, new, new.parent.parent
        self._old, self._ready = new.with_name("old"), new.with_name("ready")
        self._placed: list[Path] = []
        self._confirmed = False
        self._known = {*map(str.lower, (*self._tables(), place.table or place.path.stem))}

    def _tables(self) -> list[str]:
        return self._place.tables() if self._place.format.is_database else []

    def apply(self, log: Log) -> None:
        for table in self._tables():
            if table.lower() not in self._known:
                raise QgsProcessingException(
                    tr(
                        "The table '{table}' was added to '{path}' during the run, and would be "
                        "lost. Run again to write the result beside it."
                    ).format(table=table, path=self._place.file)
                )
        with writing(self._place.file):
            names = sorted(file.name for file in self._new.iterdir())
            outdated = {self._target / name for name in names}
            if outdated.intersection(self._place.family()):
                outdated.update(self._place.family())
            self._old.mkdir()
            for file in filter(Path.exists, outdated):
                self._set_aside(file, alone=names == [file.name])
            self._new.rename(self._ready)
            for name in names:
                (self._ready / name).replace(self._target / name)
                self._placed.append(self._target / name)

    def _set_aside(self, file: Path, alone: bool) -> None:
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
        file.rename(self._old / file.name)

    def confirm(self) -> None:
        self._confirmed = True

    def undo(self) -> None:
        """`hidden_folder` then gives the old files back."""
        if not self._confirmed and self._ready.exists():
            with writing(self._place.file):
                for file in self._placed:
                    file.rename(self._ready / file.name)
                self._ready.rename(self._new)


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


def stage_layer(transaction: Transaction, destination: Destination) -> tuple[Place, bool]:
    """A new file to write a layer to, and whether its table will be imported from there."""
    place = destination.place
    is_sqlite = place.format.is_sqlite or destination.provider == "spatialite"
    is_whole_database = is_sqlite and not place.table and place.exists()
    if is_whole_database and (destination.replaces(transaction.loaded) or _is_open(place)):
        # Windows cannot replace an open file, and elsewhere its journal would go astray.
        place = Place(place.file, "".join(place.tables()[:1]) or place.path.stem)
    if not place.table:
        return stage_files(transaction, place), False
    key = place.file if place.is_virtual else str(place.real_path)
    if key not in transaction.changes:
        if is_sqlite and place.exists():
            transaction.change(key, partial(_Import, key, place, is_original=True))
        else:
            copy = stage_files(transaction, place)
            transaction.change(key, partial(_Import, copy.file, place, is_original=False))
            if not place.exists():
                return Place(copy.file, place.table), False
            _copy(place, copy)
    folder = transaction.cleanup.enter_context(hidden_folder(place))
    suffix = place.suffix if place.format.has_tables else ".sqlite"
    staged = Place(str(folder / f"table{suffix}"), place.table)
    cast(_Import, transaction.changes[key]).tables.append(staged)
    return staged, True


def _copy(place: Place, copy: Place) -> None:
    function: Any = shutil.copytree if place.path.is_dir() else shutil.copyfile
    try:
        function(place.file, copy.file)
    except OSError as error:
        raise cannot_write(place.file, error) from None


class _Import(Change):
    """Copies `tables` into a SQLite file in one transaction, or into the staged copy of a file."""

    ORDER = 1

    def __init__(self, file: str, place: Place, is_original: bool) -> None:
        self._file, self._name, self._is_original = file, place.file, is_original
        self.tables: list[Place] = []
        self._dataset: gdal.Dataset | None = None

    @contextmanager
    def _checked(self, log: Log | None = None) -> Iterator[None]:
        """GDAL tells of some failures only through its error handler."""
        with quiet_gdal() as errors:
            yield
        if log:
            log.check_canceled()
        if errors:
            raise cannot_write(self._name, errors[0])

    def apply(self, log: Log) -> None:
        if not self.tables:
            return
        with self._checked():
            self._dataset = gdal.OpenEx(
                self._file, gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
            )
        if self._is_original:
            with self._checked():
                self._dataset.StartTransaction()
        for staged in self.tables:
            options = ["-overwrite", "-nln", staged.table]
            if self._is_original:
                # With both of these, GDAL neither starts nor commits a transaction of its own.
                options += ["-gt", "0", "-lyr_transaction"]
            options += staged.format.import_options
            with self._checked(log):
                copy_table(staged.file, self._dataset, options, log)
            with self._checked(log):
                # This builds the spatial index, which would otherwise follow the commit.
                self._dataset.GetLayerByName(staged.table).SyncToDisk()
        if not self._is_original:
            with self._checked():
                self._dataset = None

    def confirm(self) -> None:
        if self._dataset is not None:
            with self._checked():
                self._dataset.CommitTransaction()
            with quiet_gdal():
                self._dataset = None

    def undo(self) -> None:
        if self._dataset is not None:
            with quiet_gdal():
                self._dataset.RollbackTransaction()
            with quiet_gdal():
                self._dataset = None


def write_text(transaction: Transaction, place: Place, text: str) -> None:
    """Stages a text file in UTF-8."""
    staged = stage_files(transaction, place)
    with writing(place.file):
        staged.path.write_bytes(text.encode("utf-8", "replace"))
