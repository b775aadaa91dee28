"""The table of formats: every rule for naming, reading, writing and verifying a file.

Coordinate lists, which we read ourselves, are in `lists/`. A format that is not listed gets the
defaults of `Format`, which are the cautious ones.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal
from qgis.core import QgsVectorFileWriter, QgsWkbTypes

from ..framework import compat
from . import shapefile
from .gdal_calls import quiet_gdal


@dataclass(frozen=True)
class Format:
    """What one file format holds, and how it has to be treated."""

    #: GDAL's name for it, where we need that without asking QGIS.
    driver: str = ""

    # Its files.
    #: The suffixes of files that belong to it, and would be wrong for another file of its name.
    side_files: tuple[str, ...] = ()
    #: The same for what is added to its whole name.
    side_tails: tuple[str, ...] = ()
    #: Those that GDAL reads for a layer with geometry, but does not list.
    unlisted_files: tuple[str, ...] = ()
    #: Those that hold a part of its rows.
    data_files: tuple[str, ...] = ()
    is_folder: bool = False
    #: GDAL writes its suffix in lower case, whatever it is told.
    has_lower_case_suffix: bool = False
    #: QGIS's file writer may add another suffix to its name. GDAL then writes it instead.
    is_misnamed_by_qgis: bool = False
    #: People who type this suffix mean another format than QGIS does.
    is_unexpected: bool = False

    # Its tables.
    #: One table can be replaced, and the others stay.
    has_tables: bool = False
    #: The tables are sheets, which people do not expect an output to add to.
    is_workbook: bool = False
    is_sqlite: bool = False
    #: SQL for the names of all that a user has put into the file, whether GDAL lists it or not.
    contents_query: str = ""
    #: Those that are not GDAL's layers are plain tables, which a result may replace.
    has_unlisted_tables: bool = False
    #: Of ogr2ogr, for copying a table into an existing file.
    import_options: tuple[str, ...] = ()

    # What it holds.
    holds_mixed_types: bool = True
    holds_tables_without_geometry: bool = True
    holds_rows_without_geometry: bool = True
    holds_rows_without_fields: bool = True
    #: TINs and polyhedral surfaces, which others get as multipolygons.
    holds_fixed_faces: bool = False
    holds_nan_z: bool = False
    holds_crs: bool = True
    #: The CRS is in a .prj file, which can state only a plain projection.
    has_prj: bool = False
    #: Its text can be in an encoding of the user's choice. Others are always in UTF-8.
    takes_encoding: bool = False
    #: XML has no way to write most control characters.
    is_xml: bool = False
    #: It states its encoding, if that is given by name.
    states_encoding: bool = False
    #: It states its encoding only if GDAL is left to convert the text.
    is_recoded_by_gdal: bool = False
    #: GDAL would garble other letters in the name of a field.
    has_ascii_names: bool = False
    is_case_sensitive: bool = False
    #: The only fields that it holds, in lower case; empty if it holds any.
    own_fields: tuple[str, ...] = ()
    #: Matches a text that a spreadsheet would compute.
    formula: re.Pattern[str] | None = None

    # Reading.
    #: It is one table in one file, which GDAL would read to its end merely to say so.
    is_single_text: bool = False
    #: Every geometry has the type that the table declares.
    keeps_to_its_type: bool = False
    finds_rows_by_id: bool = False
    #: GDAL reads and writes it in whole columns.
    takes_columns: bool = False

    # Writing.
    #: Of GDAL, instead of those that QGIS would give.
    file_options: tuple[str, ...] = ()
    layer_options: tuple[str, ...] = ()
    #: GDAL replaces these signs in a table's name, unless it is told not to.
    laundered: str = ""
    #: Further options for writing in columns.
    column_options: tuple[str, ...] = ()
    #: What is left to do to the closed file, because of those options.
    finish_columns: Callable[[Path], None] | None = None
    #: It stores only the width of a number, from which GDAL guesses the type.
    guesses_number_types: bool = False
    #: A field called fid is its key, and its spatial index is built after the rows.
    is_geopackage: bool = False
    #: Whether QGIS's file writer would spoil this geometry type, so that GDAL has to write it.
    needs_translation: Callable[[Any], bool] | None = None
    #: Told a type, QGIS writes an empty geometry for none, which is put at 0, 0 or refused.
    is_written_untyped: bool = False
    #: Its header states the dimensions of all features.
    states_dimensions: bool = False

    # Verifying.
    #: It stores any coordinate as it is.
    keeps_coordinates: bool = False
    #: Some versions of GDAL leave out the rows without geometry, in writing or in reading.
    may_drop_bare_rows: bool = False
    #: GDAL can open what it has written. If not, `is_whole` has to tell.
    is_readable: bool = True
    #: With this quick test, the count that it states is trusted. Without, every row is read back.
    is_whole: Callable[[Path], bool] | None = None
    #: Warnings of what the written file has lost, given its path and its name for users.
    losses: Callable[[Path, str], Iterable[str]] | None = None

    @property
    def is_database(self) -> bool:
        """Whether a layer reads only one of its tables, and not the whole file."""
        return self.has_tables and not self.is_workbook


def _ends_with(ending: bytes, path: Path) -> bool:
    with path.open("rb") as file:
        file.seek(max(path.stat().st_size - 2 * len(ending), 0))
        return file.read().replace(b"\r", b"").endswith(ending)


def _reaches_last_feature(path: Path) -> bool:
    with quiet_gdal():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        if dataset is not None:
            table = dataset.GetLayer(0)
            count = table.GetFeatureCount()
            return not count or table.GetFeature(count - 1) is not None
    return False


def _is_point(wkb_type: Any) -> bool:
    """QGIS would put a missing point at 0, 0."""
    return QgsWkbTypes.flatType(wkb_type) == compat.WkbType.Point


def _is_straight(wkb_type: Any) -> bool:
    """QGIS would put a missing geometry at 0, 0. It gets the curves, which it straightens."""
    return not (wkb_type == compat.WkbType.NoGeometry or QgsWkbTypes.isCurvedType(wkb_type))


#: Memory and database servers.
NO_FILE = Format(holds_mixed_types=False, holds_nan_z=True)
_JOURNALS = "-wal", "-shm", "-journal"
GEOPACKAGE = Format(
    "GPKG",
    side_tails=_JOURNALS,
    has_tables=True,
    is_sqlite=True,
    contents_query=(
        "SELECT table_name FROM gpkg_contents WHERE table_name <> 'ogr_empty_table' "
        "UNION SELECT name FROM sqlite_master WHERE name IN ('qgis_projects', 'layer_styles')"
    ),
    import_options=("-preserve_fid",),
    holds_nan_z=True,
    keeps_to_its_type=True,
    finds_rows_by_id=True,
    takes_columns=True,
    layer_options=("SPATIAL_INDEX=NO",),
    is_geopackage=True,
    keeps_coordinates=True,
)
SQLITE = Format(
    "SQLite",
    side_tails=_JOURNALS,
    has_tables=True,
    is_sqlite=True,
    contents_query="SELECT name FROM sqlite_master WHERE type IN ('table', 'view')",
    has_unlisted_tables=True,
    import_options=("-preserve_fid", "-lco", "LAUNDER=NO"),
    laundered="-'#",
    holds_nan_z=True,
    keeps_to_its_type=True,
    finds_rows_by_id=True,
    needs_translation=_is_point,
)
_WORKBOOK = Format(
    is_xml=True,
    holds_rows_without_fields=False,
    has_tables=True,
    is_workbook=True,
    holds_nan_z=True,
    is_case_sensitive=True,
)
_GEOJSON = Format("GeoJSON", is_case_sensitive=True, is_whole=partial(_ends_with, b"]\n}\n"))
_JSON_LINES = Format(
    is_misnamed_by_qgis=True,
    is_case_sensitive=True,
    is_single_text=True,
    is_whole=partial(_ends_with, b"}\n"),
)
_GEOCONCEPT = Format(
    holds_rows_without_fields=False, takes_encoding=True, is_whole=partial(_ends_with, b"\n")
)
_INTERLIS = Format(is_whole=partial(_ends_with, b"ENDE\n"))
# Those of QGIS and GDAL for places and for attributes, and then those of ArcGIS.
_SHAPEFILE_INDEXES = (
    ".qix",
    ".idm",
    ".ind",
    ".sbn",
    ".sbx",
    ".fbn",
    ".fbx",
    ".ain",
    ".aih",
    ".ixs",
    ".mxs",
)
_KML = Format(is_xml=True, may_drop_bare_rows=True, needs_translation=_is_straight)
_GEOTIFF = Format(
    "GTiff",
    side_files=(".tfw", ".tifw"),
    side_tails=(".aux.xml", ".ovr", ".msk", ".msk.ovr", ".vat.dbf"),
)
DXF = Format(
    "DXF",
    holds_rows_without_geometry=False,
    holds_crs=False,
    own_fields=("layer", "text", "linetype", "paperspace", "ogr_style"),
    is_whole=partial(_ends_with, b"EOF\n"),
)

FORMATS = {
    ".gpkg": GEOPACKAGE,
    ".sqlite": SQLITE,
    ".shp": Format(
        "ESRI Shapefile",
        side_files=(".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", *_SHAPEFILE_INDEXES),
        data_files=(".dbf",),
        has_lower_case_suffix=True,
        holds_mixed_types=False,
        holds_tables_without_geometry=False,
        holds_fixed_faces=True,
        has_prj=True,
        takes_encoding=True,
        states_encoding=True,
        keeps_to_its_type=True,
        finds_rows_by_id=True,
        takes_columns=True,
        # GDAL would write the table's end mark after each row and go back, which halves its speed.
        column_options=("ENCODING=UTF-8", "DBF_EOF_CHAR=NO"),
        finish_columns=shapefile.mark_end,
        guesses_number_types=True,
        keeps_coordinates=True,
        is_whole=shapefile.is_whole,
        losses=shapefile.losses,
    ),
    ".fgb": Format(
        "FlatGeobuf",
        holds_nan_z=True,
        keeps_to_its_type=True,
        takes_columns=True,
        # Its index would reorder the rows.
        layer_options=("SPATIAL_INDEX=NO",),
        states_dimensions=True,
        keeps_coordinates=True,
        may_drop_bare_rows=True,
        is_whole=_reaches_last_feature,
    ),
    ".gdb": Format(
        "OpenFileGDB",
        is_folder=True,
        has_tables=True,
        holds_mixed_types=False,
        keeps_to_its_type=True,
    ),
    ".parquet": Format("Parquet", holds_nan_z=True, keeps_to_its_type=True),
    ".geojson": replace(_GEOJSON, is_single_text=True),
    ".json": replace(_GEOJSON, is_misnamed_by_qgis=True),
    ".geojsonl": _JSON_LINES,
    ".geojsons": _JSON_LINES,
    ".csv": Format(
        side_files=(".csvt",),
        unlisted_files=(".prj",),
        holds_rows_without_fields=False,
        takes_encoding=True,
        holds_nan_z=True,
        is_case_sensitive=True,
        # A sign before a number or an angle is harmless.
        formula=re.compile(r"\s*(=.|[-+@].*([^\W\d]\w*\(|[|!]))", re.DOTALL),
        is_whole=partial(_ends_with, b"\n"),
    ),
    ".xlsx": _WORKBOOK,
    ".ods": replace(_WORKBOOK, formula=re.compile("of:=")),
    ".tab": Format(
        side_files=(".tab", ".dat", ".map", ".id", ".ind"),
        has_lower_case_suffix=True,
        data_files=(".dat", ".map"),
        takes_encoding=True,
        is_recoded_by_gdal=True,
        has_ascii_names=True,
        is_written_untyped=True,
    ),
    ".mif": Format(
        side_files=(".mid",),
        has_ascii_names=True,
        holds_rows_without_fields=False,
        is_misnamed_by_qgis=True,
    ),
    ".gxt": _GEOCONCEPT,
    ".txt": replace(
        _GEOCONCEPT,
        is_misnamed_by_qgis=True,
        is_unexpected=True,
        file_options=("EXTENSION=TXT",),
        takes_encoding=False,
    ),
    ".ili": _INTERLIS,
    ".itf": replace(_INTERLIS, is_misnamed_by_qgis=True),
    ".sql": Format(is_readable=False, is_whole=partial(_ends_with, b"COMMIT;\n")),
    ".gml": Format(side_files=(".xsd", ".gfs"), is_xml=True, states_dimensions=True),
    ".gpx": Format(holds_mixed_types=False, is_xml=True),
    ".kml": replace(_KML, is_whole=partial(_ends_with, b"</kml>\n")),
    ".kmz": _KML,
    ".dxf": DXF,
    ".tif": _GEOTIFF,
    ".tiff": _GEOTIFF,
}


@lru_cache(maxsize=256)
def format_of(file: str | Path) -> Format:
    return FORMATS.get(Path(file).suffix.lower()) or Format()


def format_of_driver(driver: str) -> Format:
    return next((each for each in FORMATS.values() if each.driver == driver != ""), Format())


@lru_cache(maxsize=None)
def driver_for(suffix: str) -> str:
    """The one that QGIS's file writer takes, or none. QGIS asks every driver each time."""
    return QgsVectorFileWriter.driverForExtension(suffix)
