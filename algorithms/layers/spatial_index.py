"""A GeoPackage's spatial index, built so that Cancel can stop it.

GDAL would build it while the file closes, which takes longer than writing the features and cannot
be interrupted.
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsSqliteUtils

from ..framework.log import Log

_MAX_CACHE_MEGABYTES = 32
_POLL_SECONDS = 0.05


def add_spatial_index(log: Log, path: Path, rows: int) -> None:
    """Index a file's only table. A failure leaves it without an index, which `verify` reports."""
    opened: list[gdal.Dataset] = []
    with ThreadPoolExecutor(1) as worker:
        job = worker.submit(_build, path, rows, opened)
        while not wait([job], _POLL_SECONDS).done:
            if opened and log.is_canceled:
                opened[0].AbortSQL()
    opened.clear()
    # GDAL raises this where its exceptions are on, as in newer versions of Processing.
    with suppress(RuntimeError):
        job.result()
    log.check_canceled()


def _build(path: Path, rows: int, opened: list[gdal.Dataset]) -> None:
    """The options and the error handler hold for this thread alone, and end with it."""
    options = {
        # With SQLite's default of 2 MB, a large index keeps rereading its pages.
        "OGR_SQLITE_CACHE": str(min(2 + rows // 10_000, _MAX_CACHE_MEGABYTES)),
        # The file is new, so there is nothing in it for a power cut to lose.
        "OGR_SQLITE_SYNCHRONOUS": "OFF",
    }
    for option, value in options.items():
        gdal.SetThreadLocalConfigOption(option, gdal.GetConfigOption(option, value))
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    table = None if dataset is None else dataset.GetLayer(0)
    if table is not None and table.GetGeometryColumn():
        opened.append(dataset)
        names = map(QgsSqliteUtils.quotedString, (table.GetName(), table.GetGeometryColumn()))
        dataset.ReleaseResultSet(
            dataset.ExecuteSQL(f"SELECT CreateSpatialIndex({','.join(names)})")
        )
