"""A table for a file that has others is written to a file of its own, and then imported."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from osgeo import gdal

from ...framework.log import Log
from ...framework.staging import Change, Staging
from ..places import Place, quiet_gdal
from .copying import copy_table
from .files import cannot_write, hidden_folder, stage_files

_OPTIONS = {".gpkg": ["-preserve_fid"], ".sqlite": ["-preserve_fid", "-lco", "LAUNDER=NO"]}


def stage_table(staging: Staging, place: Place, is_sqlite: bool) -> tuple[Place, bool]:
    """Where to write the table `place`, and whether it will be imported from there."""
    key = place.file if place.is_virtual else str(place.real_path)
    if key not in staging:
        if is_sqlite and place.exists():
            staging.change(key, partial(_Import, key, place, is_original=True))
        else:
            copy = stage_files(staging, place)
            staging.change(key, partial(_Import, copy.file, place, is_original=False))
            if not place.exists():
                return Place(copy.file, place.table), False
            _copy(place, copy)
    folder = staging.cleanup.enter_context(hidden_folder(place))
    suffix = ".sqlite" if is_sqlite and place.suffix != ".gpkg" else place.suffix
    staged = Place(str(folder / f"table{suffix}"), place.table)
    staging[key].tables.append(staged)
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
            options += _OPTIONS.get(staged.suffix, [])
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
