"""Calling GDAL so that its errors become ours, and Cancel can stop it."""

from __future__ import annotations

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any, Callable

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from ..framework.i18n import tr
from ..framework.log import Log

GDAL_VERSION = int(gdal.VersionInfo())
# GDAL 3.11 merged its two drivers for data in memory.
MEMORY_DRIVER = "MEM" if GDAL_VERSION >= 3_11_00_00 else "Memory"

_CAUSE_LENGTH = 300
_GDAL_MESSAGE_BYTES = 499

ATTEMPT_MILLISECONDS, _LOCKED_STATEMENTS = 200, 6
_POLL_SECONDS = 0.05
# GDAL writes an index in millions of short statements, and an abort between two of them is lost.
_ABORT_SECONDS = 0.0002


@contextmanager
def quiet_gdal(catch: bool = True) -> Iterator[list[str]]:
    """Collects GDAL's errors, and leaves the block at one if GDAL's exceptions are on.

    Without `catch`, such an exception goes on to the caller.
    """
    errors: list[str] = []
    gdal.PushErrorHandler(
        lambda level, _, text: errors.append(text) if level >= gdal.CE_Failure else None
    )
    try:
        yield errors
    except RuntimeError as error:
        if not catch:
            raise
        errors.append(str(error))
        # Its frames would keep files open, or an object alive after its file, which crashes.
        error.__traceback__ = None
    finally:
        gdal.PopErrorHandler()


def close_dataset(dataset: gdal.Dataset) -> list[str]:
    """Closes a file, and returns the errors that this gave. It needs GDAL 3.8."""
    with quiet_gdal() as errors:
        dataset.Close()
    if dataset.this is not None and errors:
        # After an exception, GDAL 3.10 would free it a second time, and crash.
        dataset.thisown = False
    return errors


def root_cause(error: object) -> str:
    """GDAL lists the first error last, and quotes whole SQL statements before the reason."""
    parts = str(error).split("\nMay be caused by:")
    if len(parts) > 1 and len(str(error).encode(errors="replace")) >= _GDAL_MESSAGE_BYTES:
        # The end was cut off.
        parts.pop()
    cause = " ".join(parts[-1].split()).rstrip(".")
    return cause if len(cause) <= _CAUSE_LENGTH else f"…{cause[-_CAUSE_LENGTH:]}"


def cannot_write(name: object, cause: object) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "Could not create or replace '{path}': {cause}. Check the free disk space and your "
            "right to write there. If it is open in QGIS or another program, close it there."
        ).format(path=name, cause=root_cause(cause))
    )


@contextmanager
def writing(name: object) -> Iterator[None]:
    """Turns an `OSError` within the block into a message about the file `name`."""
    try:
        yield
    except OSError as error:
        raise cannot_write(name, error.strerror or error) from None


def query(dataset: gdal.Dataset, sql: str) -> list[list[Any]]:
    """The rows that a statement gives. Call it inside `quiet_gdal`."""
    result = dataset.ExecuteSQL(sql)
    if result is None:
        return []
    try:
        return [[*map(row.GetField, range(row.GetFieldCount()))] for row in result]
    finally:
        dataset.ReleaseResultSet(result)


def table_names(dataset: gdal.Dataset) -> list[str]:
    return [dataset.GetLayer(number).GetName() for number in range(dataset.GetLayerCount())]


def stated_crs(source: gdal.Dataset | ogr.Layer) -> QgsCoordinateReferenceSystem:
    """That of a raster or a table, as QGIS will read it. It is invalid if none is stated."""
    system, text = source.GetSpatialRef(), ""
    # A driver may make a CRS that has no WKT.
    with quiet_gdal():
        text = system.ExportToWkt(["FORMAT=WKT2_2019"]) if system else ""
    crs = QgsCoordinateReferenceSystem.fromWkt(text)
    if hasattr(system, "GetCoordinateEpoch") and system.GetCoordinateEpoch():
        crs.setCoordinateEpoch(system.GetCoordinateEpoch())
    return crs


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


def copy_table(source: str, target: str | gdal.Dataset, options: list[str], log: Log) -> bool:
    """Copies a file's tables as ogr2ogr would with `options`, and tells whether it got through.

    Call it inside `quiet_gdal`.
    """
    # GDAL 3.8 and later copy in columns. Before GDAL 3.11.4 a GeoPackage's own reader of
    # columns has a race.
    with configured("OGR_GPKG_STREAM_BASE_IMPL", "YES"), configured(
        "OGR2OGR_USE_ARROW_API", "NO" if _needs_rows(source) else None
    ):
        return bool(
            gdal.VectorTranslate(
                target, source, options=options, callback=lambda *_: int(not log.is_canceled)
            )
        )


def _needs_rows(path: str) -> bool:
    """In columns, GDAL declares every time to be UTC, and mistakes some fields for its own."""
    file = gdal.OpenEx(path, gdal.OF_VECTOR)
    tables = map(file.GetLayer, range(file.GetLayerCount())) if file else ()
    fields = (field for table in tables for field in table.schema)
    own = "ogc_fid", "wkb_geometry"
    return any(f.GetType() == ogr.OFTDateTime or f.GetName().lower() in own for f in fields)


@contextmanager
def configured(name: str, value: str | None) -> Iterator[None]:
    """Sets one of GDAL's options within the block, for this thread alone where GDAL can."""
    get = getattr(gdal, "GetThreadLocalConfigOption", gdal.GetConfigOption)
    change = getattr(gdal, "SetThreadLocalConfigOption", gdal.SetConfigOption)
    earlier = get(name, None)
    change(name, value)
    try:
        yield
    finally:
        change(name, earlier)


def without_spatialite(is_geopackage: bool) -> AbstractContextManager[None]:
    """Loading SpatiaLite is two thirds of opening a GeoPackage, and only users' SQL needs it."""
    return configured("SPATIALITE_LOAD", "NO") if is_geopackage else nullcontext()


def patiently(log: Log, attempt: Callable[[], list[str]]) -> list[str]:
    """Repeats an attempt on a SQLite file while another program has locked it. Returns its errors.

    SQLite's own waiting cannot be canceled, so each attempt gets only a short time. One that fails
    sooner than that has not waited for a lock, and is not repeated.
    """
    # GDAL waits so many milliseconds for each statement, and QGIS gives up after a few of them.
    busy = gdal.GetConfigOption("SQLITE_BUSY_TIMEOUT", "")
    deadline = (
        time.monotonic() + _LOCKED_STATEMENTS * (int(busy) if busy.isdecimal() else 5000) / 1000
    )
    while True:
        start = time.monotonic()
        with configured("SQLITE_BUSY_TIMEOUT", str(ATTEMPT_MILLISECONDS)):
            errors = attempt()
        now = time.monotonic()
        log.check_canceled()
        if not errors or now > deadline or now - start < 0.9 * ATTEMPT_MILLISECONDS / 1000:
            return errors
        log.info_once(tr("Waiting for another program, which has locked the output's file."))
