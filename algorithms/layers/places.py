"""The files and tables that a layer reads, or that an output's text names."""

from __future__ import annotations

import os
import posixpath
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingException,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ..framework.i18n import tr

SQLITE_FORMATS = (".gpkg", ".sqlite")
JSON_LINES = (".geojsonl", ".geojsons")
_WITH_TABLES = (*SQLITE_FORMATS, ".gdb", ".xlsx", ".ods")
_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
_SIDE_FILES = {
    ".shp": _SHAPEFILE,
    ".tab": (".tab", ".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".csv": (".csvt",),
}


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
    """Returns the errors. It needs GDAL 3.8."""
    with quiet_gdal() as errors:
        dataset.Close()
    if dataset.this is not None and errors:
        # After an exception, GDAL 3.10 would free it a second time, and crash.
        dataset.thisown = False
    return errors


class Place(NamedTuple):
    """A file as GDAL spells it, and the table in it; no table means the whole file."""

    file: str
    table: str = ""

    @property
    def path(self) -> Path:
        return Path(self.file)

    @property
    def real_path(self) -> Path:
        return Path(os.path.realpath(self.file))

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    @property
    def uri(self) -> str:
        return f"{self.file}|layername={self.table}" if self.table else self.file

    @property
    def is_virtual(self) -> bool:
        return self.file.startswith("/vsi")

    def exists(self) -> bool:
        found = gdal.VSIStatL(self.file)
        return found is not None and bool(found.size or found.IsDirectory())

    def family(self) -> list[Path]:
        """The file, and the side files that would be wrong for another file of its name."""
        path = self.real_path
        suffixes = _SIDE_FILES.get(self.suffix, ())
        sides = [path.with_suffix(s) for suffix in suffixes for s in (suffix, suffix.upper())]
        if self.suffix in SQLITE_FORMATS:
            sides += [Path(f"{path}-{tail}") for tail in ("wal", "shm", "journal")]
        return [path, *sides]

    def tables(self) -> list[str]:
        """The file's tables of features or attributes, in the order of their `layerid`."""
        with quiet_gdal():
            if dataset := gdal.OpenEx(self.file, gdal.OF_VECTOR):
                return [dataset.GetLayer(i).GetName() for i in range(dataset.GetLayerCount())]
        return []

    def files(self) -> list[str]:
        """All that GDAL reads for it, as through a folder or a VRT."""
        with quiet_gdal():
            if dataset := gdal.OpenEx(self.file):
                return dataset.GetFileList() or []
        return []

    def is_same_file(self, other: Place) -> bool:
        if self.is_virtual or other.is_virtual:
            return posixpath.normpath(self.file) == posixpath.normpath(other.file)
        return _same_file(self.real_path, other.real_path)

    def overwrites(self, other: Place) -> bool:
        if self.is_same_file(other):
            tables = {self.table.lower(), other.table.lower()}
            return "" in tables or len(tables) == 1
        theirs = other.real_path
        if theirs.parent.suffix.lower() == ".gdb":
            theirs = theirs.parent
        return any(_same_file(mine, theirs) for mine in self.family())


def _same_file(one: Path, other: Path) -> bool:
    if os.path.normcase(one) == os.path.normcase(other):
        return True
    try:
        # Some Windows drives give every file the number 0.
        return one.stat().st_ino != 0 and one.samefile(other)
    except OSError:
        return False


def place_of(layer: QgsMapLayer) -> Place | None:
    """The file that a layer's provider names, and its table if the file can have several."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    prefix, path, inner, table = (
        value if isinstance(value := parts.get(key), str) else ""
        for key in ("vsiPrefix", "path", "vsiSuffix", "layerName")
    )
    if not path:
        return None
    # GDAL takes a driver's name before the file's, as in GeoJSON:a.json.
    driver, _, rest = path.partition(":")
    if len(driver) > 1 and gdal.GetDriverByName(driver) and Place(rest).exists():
        path = rest
    place = Place(prefix + path + inner, table)
    if table or layer.providerType() != "ogr" or place.suffix not in (*SQLITE_FORMATS, ".gdb"):
        return place
    number = parts["layerId"] if isinstance(parts.get("layerId"), int) else 0
    return Place(place.file, "".join(place.tables()[number : number + 1]))


def split_provider(text: str) -> tuple[str, str]:
    """The provider that an output's text starts with, if any, and the rest."""
    match = re.match(r"(\w{3,}):(?://)?(.*)", text, re.DOTALL)
    if match is None:
        return "", text
    provider = match[1].lower()
    return "postgres" if provider == "postgis" else provider, match[2]


def named_place(parameter: str, text: str) -> Place | None:
    """Where a layer shall go, unless that is memory or a database server."""
    place = asked_place(parameter, text)
    if place is None or place.suffix in _WITH_TABLES:
        return place
    is_database = split_provider(text)[0] == "spatialite" and place.exists()
    return place if is_database else Place(place.file)


def asked_place(parameter: str, text: str) -> Place | None:
    """As `named_place`, but with the table even if the format cannot take one by itself."""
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
            ).format(parameter=parameter, value=text, example="a.gpkg|layername=b")
        )
    file = file.rstrip("/\\")
    if provider == "spatialite" and Place(file).exists():
        return Place(file, table)
    return Place(_with_extension(file), table)


def _with_extension(file: str) -> str:
    """As QGIS completes a file's name: site.v2 becomes site.v2.gpkg, and a.db a.db.sqlite."""
    suffix = Place(file).suffix
    if suffix in (".shp", ".tab"):
        # GDAL writes these in lower case, whatever it is told.
        return file[: -len(suffix)] + suffix
    # QGIS 3.22 would add .json, which names another format.
    return file if suffix in JSON_LINES else file + missing_extension(suffix)


def missing_extension(suffix: str) -> str:
    """What QGIS's file writer adds to a name that ends so."""
    driver = QgsVectorFileWriter.driverForExtension(suffix[1:])
    if not driver:
        return ".gpkg"
    metadata = QgsVectorFileWriter.MetaData()
    QgsVectorFileWriter.driverMetadata(driver, metadata)
    known = metadata.ext.split()
    return "" if suffix[1:] in known or not known else f".{known[0]}"
