"""An output that names a file with several tables replaces only one of them."""

from __future__ import annotations

import re

from osgeo import gdal
from qgis.core import QgsProcessingException

from ..framework.i18n import tr
from .places import SQLITE_FORMATS, Place, asked_place, named_place, quiet_gdal

_WORKBOOKS = (".xlsx", ".ods")
# Whatever a user has put into a GeoPackage: features, rasters, styles, projects.
_CONTENTS = (
    "SELECT table_name FROM gpkg_contents WHERE table_name <> 'ogr_empty_table' "
    "UNION SELECT name FROM sqlite_master WHERE name IN ('qgis_projects', 'layer_styles')"
)
_QUERIES = (
    "SELECT name, CASE type WHEN 'view' THEN sql ELSE '' END FROM sqlite_master "
    "WHERE type IN ('table', 'view')"
)
# The tables that SQLite, GDAL and SpatiaLite keep for themselves.
_SQLITE_SYSTEM = re.compile(
    r"sqlite_|idx_|spatial_ref_sys|(views_|virts_)?geometry_columns|vector_layers|geom_cols_ref_sys"
    r"|(spatialite_history|sql_statements_log|spatialindex|elementarygeometries|knn2?"
    r"|data_licenses)$"
)
# SQLite's words for a database that is there, but whose tables it cannot list.
_UNREADABLE = re.compile("database is locked|image is malformed|disk I/O error")


def settled_place(name: str, text: str) -> Place | None:
    """As `named_place`, but with a table if the file holds more than would be replaced."""
    place = named_place(name, text)
    if place is None or not place.exists():
        return place
    if place.suffix not in (*SQLITE_FORMATS, ".gdb", *_WORKBOOKS):
        if not place.table:
            _refuse_losing_layers(name, asked_place(name, text))
        return place
    tables = _tables(name, place)
    if place.suffix == ".sqlite":
        # GDAL lists only those with geometry, if there are any.
        own = (table for table in _queries(place) if not _SQLITE_SYSTEM.match(table))
        tables = list({*map(str.lower, tables), *own})
    others = _contents(place) - {table.lower() for table in tables}
    if not place.table and (len(tables) > 1 or others):
        if place.suffix in _WORKBOOKS:
            raise QgsProcessingException(
                tr(
                    "{parameter}: the workbook '{path}' has several sheets, which would be lost. "
                    "Choose another file."
                ).format(parameter=name, path=place.file)
            )
        place = Place(place.file, place.path.stem)
    if place.table.lower() in others:
        raise QgsProcessingException(
            tr(
                "{parameter}: '{table}' in '{path}' is a raster or a project. Name another table, "
                "as in {example}"
            ).format(
                parameter=name, table=place.table, path=place.file, example="a.gpkg|layername=b"
            )
        )
    return place


def _refuse_losing_layers(name: str, place: Place) -> None:
    """Who names a table expects the others to stay, but KML and the like are written whole."""
    own = {place.table.lower(), place.path.stem.lower()}
    if place.table and {table.lower() for table in place.tables()} - own:
        raise QgsProcessingException(
            tr(
                "{parameter}: a layer cannot be added to '{path}', and its other layers would be "
                "lost. Choose another file, or a GeoPackage."
            ).format(parameter=name, path=place.file)
        )


def _tables(name: str, place: Place) -> list[str]:
    """A file that cannot be read must not pass for one that has nothing to lose."""
    # Only with the right to write can SQLite undo the transaction of a program that was killed.
    has_journal = Place(f"{place.real_path}-journal").exists()
    tables: list[str] = []
    with quiet_gdal() as errors:
        flags = gdal.OF_VECTOR | gdal.OF_UPDATE * has_journal
        if dataset := gdal.OpenEx(place.file, flags):
            tables = [dataset.GetLayer(i).GetName() for i in range(dataset.GetLayerCount())]
    if cause := _UNREADABLE.search(" ".join(errors)):
        raise QgsProcessingException(
            tr(
                "{parameter}: '{path}' cannot be read ({cause}), and its tables would be lost. "
                "Close it in other programs. If it is damaged, delete it or choose another file."
            ).format(parameter=name, path=place.file, cause=cause[0])
        )
    return tables


def _queries(place: Place) -> dict[str, str]:
    """A SQLite file's tables and views in lower case, each view with its SQL."""
    queries: dict[str, str] = {}
    with quiet_gdal():
        is_sqlite = place.suffix in SQLITE_FORMATS
        dataset = gdal.OpenEx(place.file, gdal.OF_VECTOR) if is_sqlite else None
        if dataset and (rows := dataset.ExecuteSQL(_QUERIES)) is not None:
            queries = {row.GetField(0).lower(): row.GetField(1) or "" for row in rows}
            dataset.ReleaseResultSet(rows)
    return queries


def is_view(place: Place) -> bool:
    return bool(_queries(place).get(place.table.lower()))


def tables_read(place: Place) -> list[Place]:
    """The table itself, and if it is a view in a SQLite file, all that its query names."""
    queries, names = _queries(place), [place.table.lower()]
    for name in names:
        if query := queries.get(name, "").lower():
            named = (n for n in queries if re.search(rf"(?<!\w){re.escape(n)}(?!\w)", query))
            names += [each for each in named if each not in names]
    return [Place(place.file, name) for name in names]


def _contents(place: Place) -> set[str]:
    names: set[str] = set()
    with quiet_gdal():
        dataset = gdal.OpenEx(place.file) if place.suffix == ".gpkg" else None
        if dataset and (rows := dataset.ExecuteSQL(_CONTENTS)) is not None:
            names = {row.GetField(0).lower() for row in rows}
            dataset.ReleaseResultSet(rows)
    return names
