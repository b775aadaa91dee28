"""An output that names a file with several tables replaces only one of them."""

from __future__ import annotations

from osgeo import gdal
from qgis.core import QgsProcessingException

from ..framework.i18n import tr
from .places import SQLITE_FORMATS, Place, named_place, quiet_gdal

_WORKBOOKS = (".xlsx", ".ods")
# Whatever a user has put into a GeoPackage: features, rasters, styles, projects.
_CONTENTS = (
    "SELECT table_name FROM gpkg_contents WHERE table_name <> 'ogr_empty_table' "
    "UNION SELECT name FROM sqlite_master WHERE name IN ('qgis_projects', 'layer_styles')"
)


def settled_place(name: str, text: str) -> Place | None:
    """As `named_place`, but with a table if the file holds more than would be replaced."""
    place = named_place(name, text)
    if place is None or place.suffix not in (*SQLITE_FORMATS, ".gdb", *_WORKBOOKS):
        return place
    if not place.exists():
        return place
    tables = place.tables()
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


def _contents(place: Place) -> set[str]:
    names: set[str] = set()
    with quiet_gdal():
        dataset = gdal.OpenEx(place.file) if place.suffix == ".gpkg" else None
        if dataset and (rows := dataset.ExecuteSQL(_CONTENTS)) is not None:
            names = {row.GetField(0).lower() for row in rows}
            dataset.ReleaseResultSet(rows)
    return names
