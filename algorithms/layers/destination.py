"""Where an output goes: a file, one table of a file, a database server or memory.

An output that names a file with several tables replaces only one of them.
"""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingException,
    QgsRemappingSinkDefinition,
    QgsVectorFileWriter,
)

from ..framework.i18n import label_of, tr
from ..framework.log import Log
from .formats import NO_FILE, Format, driver_for
from .gdal_calls import patiently, query, quiet_gdal, root_cause, table_names
from .places import Place
from .snapshots import LoadedLayer

# The tables that SQLite, GDAL and SpatiaLite keep for themselves.
_SQLITE_SYSTEM = re.compile(
    r"sqlite_|idx_|spatial_ref_sys|(views_|virts_)?geometry_columns|vector_layers|geom_cols_ref_sys"
    r"|(spatialite_history|sql_statements_log|spatialindex|elementarygeometries|knn2?"
    r"|data_licenses)$"
)


_SQLITE_SIGNATURE = b"SQLite format 3\0"


@dataclass(frozen=True)
class Destination:
    """An output as the user has named it in `text`, and the file or table that this comes to.

    `name` is the output's id, and `label` what a temporary layer is called. `options` are those
    that a script gives to QGIS's sinks. `encoding` is empty unless the user has chosen one. With a
    `remapping`, rows are appended to an existing layer.
    """

    name: str
    text: str
    place: Place | None
    label: str = ""
    encoding: str = ""
    options: Mapping[str, Any] = field(default_factory=dict)
    remapping: QgsRemappingSinkDefinition | None = None
    #: The tables, in lower case, that the file had when the run began.
    tables: Collection[str] = ()

    @classmethod
    def of_layer(cls, name: str, text: str, log: Log, **more: Any) -> Destination:
        """Looks into an existing file, and refuses to replace one that holds other data too."""
        given = cls(name, text, _named_place(name, text), **more)
        if not given.format.takes_encoding:
            given = replace(given, encoding="")
        if given.encoding and not _extends_ascii(given.encoding):
            raise QgsProcessingException(
                tr(
                    "{parameter}: this format cannot be written in {encoding}. Choose UTF-8."
                ).format(parameter=label_of(name), encoding=given.encoding)
            )
        if given.appends or given.place is None:
            return given
        _warn_of_name(given, log)
        table = given.options.get("layerName")
        if table and not _asked_place(name, text).table:
            # A script can name the table among the options instead.
            text = f"{given.place.file}|layername={table}"
            given = replace(given, text=text, place=_named_place(name, text))
        return _settled(given, log) if given.place.exists() else given

    @property
    def format(self) -> Format:
        return self.place.format if self.place else NO_FILE

    @property
    def appends(self) -> bool:
        return self.remapping is not None

    @property
    def is_temporary(self) -> bool:
        """Whether it is a new layer in memory."""
        in_memory = self.text in ("", "TEMPORARY_OUTPUT") or self.text.startswith("memory:")
        return in_memory and not self.appends

    @property
    def provider(self) -> str:
        """The provider that the text names, if any."""
        return split_provider(self.text)[0]

    @property
    def uri(self) -> QgsDataSourceUri:
        """For a table of a database server."""
        return QgsDataSourceUri(split_provider(self.text)[1])

    def refuse_if_edited(self, layers: Iterable[LoadedLayer]) -> None:
        """Pending edits would be saved onto other rows."""
        edited = (layer for layer in layers if layer.edits and layer.edits.is_editable)
        for layer in () if self.appends else self.replaces(edited):
            raise QgsProcessingException(
                tr(
                    "{parameter} would replace the layer '{layer}', which is being edited. Stop "
                    "editing it, or choose another destination."
                ).format(parameter=label_of(self.name), layer=layer.name)
            )

    def replaces(self, layers: Iterable[LoadedLayer]) -> list[LoadedLayer]:
        """Those of some layers that read what this output will replace."""
        if self.place is None:
            tables = (
                layer for layer in layers if layer.address.provider == self.provider == "postgres"
            )
            own = _table_key(self.uri)
            return [
                each for each in tables if _table_key(QgsDataSourceUri(each.address.source)) == own
            ]
        # A look at the name first spares opening every file of a large project.
        stems = {path.stem.lower() for path in (self.place.path, self.place.real_path)}

        def may_read_it(layer: LoadedLayer) -> bool:
            source = layer.address.source
            return any(stem in source.lower() for stem in stems) or os.path.islink(
                source.split("|")[0]
            )

        places = ((layer, layer.address.place()) for layer in filter(may_read_it, layers))
        return [layer for layer, own in places if own and self.place.overwrites(own)]


def _extends_ascii(encoding: str) -> bool:
    """GDAL takes a zero byte, of which UTF-16 is full, for the end of a text."""
    try:
        return "a".encode(encoding) == b"a"
    except LookupError:
        return True


def _warn_of_name(destination: Destination, log: Log) -> None:
    """QGIS takes some suffixes for formats that people hardly mean, or adds to them."""
    asked, place = Place(split_provider(destination.text)[1].partition("|")[0]), destination.place
    values = {"parameter": label_of(destination.name), "path": place.path.name}
    if place.format.is_unexpected:
        text = tr(
            "{parameter}: QGIS writes '{path}' in Geoconcept's format. For a plain table, save as "
            "CSV."
        )
        log.warn(text.format(**values))
    elif place.file.startswith(f"{asked.file}.") and (
        driver_for(asked.suffix) or asked.file.lower().endswith(".gpkg.zip")
    ):
        text = tr(
            "{parameter}: QGIS cannot write a file with that ending, so the result is '{path}'."
        )
        log.warn(text.format(**values))


def _table_key(uri: QgsDataSourceUri) -> tuple[str, ...]:
    return uri.service(), uri.host(), uri.database(), uri.schema() or "public", uri.table()


def split_provider(text: str) -> tuple[str, str]:
    """The provider that an output's text starts with, if any, and the rest."""
    match = re.match(r"(\w{3,}):(?://)?(.*)", text, re.DOTALL)
    if match is None:
        return "", text
    provider = match[1].lower()
    return "postgres" if provider == "postgis" else provider, match[2]


def _named_place(parameter: str, text: str) -> Place | None:
    """Where a layer shall go, unless that is memory or a database server."""
    place = _asked_place(parameter, text)
    if place is None or place.format.has_tables:
        return place
    is_database = split_provider(text)[0] == "spatialite" and place.exists()
    return place if is_database else Place(place.file)


def _asked_place(parameter: str, text: str) -> Place | None:
    """As `_named_place`, but with the table even if the format cannot take one by itself."""
    provider, rest = split_provider(text)
    if text in ("", "TEMPORARY_OUTPUT") or provider not in ("", "ogr", "spatialite"):
        return None
    uri = QgsDataSourceUri(rest if provider else "")
    if uri.database():
        file, table = uri.database(), uri.table()
    else:
        file, _, table = rest.partition("|layername=")
    if "|" in file + table:
        raise QgsProcessingException(
            tr(
                "QGIS cannot write to {parameter}={value}. Give a plain file name, or for a table "
                "of a GeoPackage: {example}"
            ).format(parameter=label_of(parameter), value=text, example="a.gpkg|layername=b")
        )
    file = file.rstrip("/\\")
    if provider == "spatialite" and Place(file).exists():
        return Place(file, table)
    return Place(_with_extension(file), table)


def _with_extension(file: str) -> str:
    """As QGIS completes a file's name: site.v2 becomes site.v2.gpkg, and a.db a.db.sqlite."""
    place = Place(file)
    if place.format.has_lower_case_suffix:
        return file[: -len(place.suffix)] + place.suffix
    is_known = bool(driver_for(place.suffix))
    return (
        file
        if is_known and place.format.is_misnamed_by_qgis
        else file + missing_extension(place.suffix)
    )


def missing_extension(suffix: str) -> str:
    """What QGIS's file writer adds to a name that ends so."""
    driver = driver_for(suffix[1:])
    if not driver:
        return ".gpkg"
    metadata = QgsVectorFileWriter.MetaData()
    QgsVectorFileWriter.driverMetadata(driver, metadata)
    known = metadata.ext.split()
    return "" if suffix[1:] in known or not known else f".{known[0]}"


def _settled(destination: Destination, log: Log) -> Destination:
    """The output in an existing file, with a table if the file holds other data too."""
    name, place = destination.name, destination.place
    if not place.format.has_tables:
        if not place.table:
            _refuse_losing_layers(name, _asked_place(name, destination.text))
        return destination
    tables, others = contents(name, place, log)
    if not place.table and (len(tables) > 1 or others):
        if place.format.is_workbook:
            raise QgsProcessingException(
                tr(
                    "{parameter}: the workbook '{path}' has several sheets, which would be lost. "
                    "Choose another file."
                ).format(parameter=label_of(name), path=place.file)
            )
        place = Place(place.file, place.path.stem)
        log.info_once(
            tr(
                "'{path}' holds other tables too. They are kept, and the result is the table "
                "'{table}'."
            ).format(path=place.file, table=place.table)
        )
    if place.table.lower() in others:
        raise QgsProcessingException(
            tr(
                "{parameter}: '{table}' in '{path}' is a raster or a project. Name another table, "
                "as in {example}"
            ).format(
                parameter=label_of(name),
                table=place.table,
                path=place.file,
                example="a.gpkg|layername=b",
            )
        )
    return replace(destination, place=place, tables=tables)


def _refuse_losing_layers(name: str, place: Place) -> None:
    """Who names a table expects the others to stay, but KML and the like are written whole."""
    own = {place.table.lower(), place.path.stem.lower()}
    if place.table and {table.lower() for table in place.tables()} - own:
        raise QgsProcessingException(
            tr(
                "{parameter}: a layer cannot be added to '{path}', and its other layers would be "
                "lost. Choose another file, or a GeoPackage."
            ).format(parameter=label_of(name), path=place.file)
        )


def contents(name: str, place: Place, log: Log) -> tuple[set[str], set[str]]:
    """The names of a file's tables in lower case, and those of its rasters, styles and projects.

    A database that cannot be read must not pass for one that has nothing to lose.
    """
    kind = place.format
    tables: set[str] = set()
    listed: set[str] = set()
    # Only with the right to write does GDAL open an empty GeoPackage, and can SQLite undo the
    # transaction of a program that was killed.
    flags = gdal.OF_UPDATE * (kind.is_sqlite and os.access(place.file, os.W_OK))

    def attempt() -> list[str]:
        with quiet_gdal() as errors:
            if dataset := gdal.OpenEx(place.file, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR | flags):
                tables.update(map(str.lower, table_names(dataset)))
                errors.clear()
                if kind.contents_query:
                    listed.update(row[0].lower() for row in query(dataset, kind.contents_query))
        return errors

    if (errors := patiently(log, attempt)) and _is_sqlite_file(place):
        raise QgsProcessingException(
            tr(
                "{parameter}: '{path}' cannot be read ({cause}), and its tables would be lost. "
                "Close it in other programs. If it is damaged, delete it or choose another file."
            ).format(parameter=label_of(name), path=place.file, cause=root_cause(errors[0]))
        )
    if kind.has_unlisted_tables:
        return tables | {table for table in listed if not _SQLITE_SYSTEM.match(table)}, set()
    return tables, listed - tables


def _is_sqlite_file(place: Place) -> bool:
    with quiet_gdal():
        if file := gdal.VSIFOpenL(place.file, "rb"):
            start = gdal.VSIFReadL(1, len(_SQLITE_SIGNATURE), file)
            gdal.VSIFCloseL(file)
            return start == _SQLITE_SIGNATURE
    return False
