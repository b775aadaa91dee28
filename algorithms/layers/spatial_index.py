"""A GeoPackage's spatial index, built so that Cancel can stop it.

GDAL would build it while the file closes, which takes longer than writing the features and cannot
be interrupted.
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor, wait
from functools import partial
from pathlib import Path
from typing import Callable

from osgeo import gdal
from qgis.core import QgsSqliteUtils

from ..framework.log import Log
from .places import quiet_gdal
from .staged.files import cannot_write

_MAX_CACHE_MEGABYTES = 32
_POLL_SECONDS = 0.05
# GDAL writes an index in millions of short statements, and an abort between two of them is lost.
_ABORT_SECONDS = 0.0002


def cancelable(log: Log, dataset: gdal.Dataset, work: Callable[[], list[str]]) -> list[str]:
    """Do work on a file, whose SQL is aborted on Cancel. Returns the work's errors."""
    is_sqlite = dataset.GetDriver().ShortName == "GPKG"
    with ThreadPoolExecutor(1) as worker:
        job = worker.submit(work)
        pause = _POLL_SECONDS
        while not wait([job], pause).done:
            if is_sqlite and log.is_canceled:
                dataset.AbortSQL()
                pause = _ABORT_SECONDS
    return job.result()


def add_spatial_index(log: Log, path: Path, rows: int) -> None:
    """Index a file's only table."""
    with quiet_gdal() as errors:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
        if dataset is not None:
            errors += cancelable(log, dataset, partial(_build, dataset, rows))
    with quiet_gdal():
        dataset = None
    log.check_canceled()
    if errors:
        raise cannot_write(path.name, errors[0])


def _build(dataset: gdal.Dataset, rows: int) -> list[str]:
    with quiet_gdal() as errors:
        table = dataset.GetLayer(0)
        if table is not None and table.GetGeometryColumn():
            names = map(QgsSqliteUtils.quotedString, (table.GetName(), table.GetGeometryColumn()))
            for statement in (
                # With SQLite's default of 2 MB, a large index keeps rereading its pages.
                f"PRAGMA cache_size = {-1024 * min(2 + rows // 10_000, _MAX_CACHE_MEGABYTES)}",
                # The file is new, so there is nothing in it for a power cut to lose.
                "PRAGMA synchronous = OFF",
                f"SELECT CreateSpatialIndex({','.join(names)})",
            ):
                if (result := dataset.ExecuteSQL(statement)) is not None:
                    dataset.ReleaseResultSet(result)
    return errors
