"""Files and their tables, and which of them a layer reads."""

from __future__ import annotations

import os
import posixpath
import re
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import QgsProviderRegistry

from .formats import FORMATS, Format, format_of
from .gdal_calls import query, quiet_gdal, table_names

_VIEWS = (
    "SELECT name, CASE type WHEN 'view' THEN sql ELSE '' END FROM sqlite_master "
    "WHERE type IN ('table', 'view')"
)
_CHANGES = (
    "SELECT name, CAST(last_change AS TEXT), sql "
    "FROM gpkg_contents JOIN sqlite_master ON name = table_name"
)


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
    def format(self) -> Format:
        return format_of(self.file)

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
        # A shapefile and a MapInfo table of one name both claim the .ind file.
        others = (
            each
            for suffix, each in FORMATS.items()
            if suffix != self.suffix and path.with_suffix(suffix).exists()
        )
        suffixes = set(self.format.side_files).difference(*(each.side_files for each in others))
        sides = [path.with_suffix(s) for suffix in suffixes for s in (suffix, suffix.upper())]
        return [path, *sides, *(Path(f"{path}{tail}") for tail in self.format.side_tails)]

    def tables(self) -> list[str]:
        """The file's tables of features or attributes, in the order of their `layerid`."""
        with quiet_gdal():
            if dataset := gdal.OpenEx(self.file, gdal.OF_VECTOR):
                return table_names(dataset)
        return []

    def views(self) -> dict[str, str]:
        """A SQLite file's tables and views in lower case, each view with its SQL."""
        with quiet_gdal():
            if self.format.is_sqlite and (dataset := gdal.OpenEx(self.file, gdal.OF_VECTOR)):
                return {name.lower(): sql or "" for name, sql in query(dataset, _VIEWS)}
        return {}

    def files(self) -> list[str]:
        """All that GDAL reads for it, as through a folder or a VRT."""
        with quiet_gdal():
            if dataset := gdal.OpenEx(self.file):
                return dataset.GetFileList() or []
        return []

    def state(self) -> list[Any]:
        """What changes when a program writes to it. Other tables of a GeoPackage do not count."""
        if not self.format.is_database:
            files = (self.path, *map(self.path.with_suffix, self.format.data_files))
            found = filter(None, (gdal.VSIStatL(str(file)) for file in files))
            # A folder changes with any file in it, such as our own output.
            return [(each.size, each.mtime) for each in found if not each.IsDirectory()]
        with quiet_gdal():
            if self.format.is_geopackage and (dataset := gdal.OpenEx(self.file, gdal.OF_VECTOR)):
                return [
                    row for row in query(dataset, _CHANGES) if row[0].lower() == self.table.lower()
                ]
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
        if format_of(theirs.parent).is_folder:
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


class Address(NamedTuple):
    """Where a layer gets its data, as plain text that any thread may use."""

    provider: str
    source: str
    subset: str = ""
    is_spatial: bool = False

    def parts(self) -> dict[str, Any]:
        return QgsProviderRegistry.instance().decodeUri(self.provider, self.source)

    @property
    def layer_number(self) -> int:
        number = self.parts().get("layerId")
        return number if isinstance(number, int) else 0

    def place(self) -> Place | None:
        """The file that the provider names, and its table if the file can have several."""
        parts = self.parts()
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
        if table or self.provider != "ogr" or not place.format.is_database:
            return place
        return Place(place.file, "".join(place.tables()[self.layer_number :][:1]))

    def places(self) -> list[Place]:
        """Every file and table that is read, also through an archive, a view or a VRT."""
        place = self.place()
        if place is None:
            return []
        # An archive is read as a whole.
        archive = re.match(
            r"(?i)/vsi(?:zip|tar|gzip)/\{?(.+?\.(?:zip|shz|kmz|tar|t?gz))", place.file
        )
        if archive:
            return [Place(archive[1])]
        if place.format.is_database or self.provider == "spatialite":
            is_query = re.match(r"(?i)\s*select\s", self.subset)
            return [Place(place.file)] if is_query else _tables_read(place)
        if self.provider not in ("ogr", "gdal"):
            return [Place(place.file)]
        files = place.files()
        if self.is_spatial:
            unlisted = map(place.path.with_suffix, place.format.unlisted_files)
            files += map(str, filter(Path.exists, unlisted))
        if place.table and place.path.is_dir():
            files = [file for file in files if Path(file).stem == place.table]
        return [Place(file) for file in (place.file, *files)]


def _tables_read(place: Place) -> list[Place]:
    """The table itself, and if it is a view in a SQLite file, all that its query names."""
    queries, names = place.views(), [place.table.lower()]
    for name in names:
        if sql := queries.get(name, "").lower():
            named = (n for n in queries if re.search(rf"(?<!\w){re.escape(n)}(?!\w)", sql))
            names += [each for each in named if each not in names]
    return [Place(place.file, name) for name in names]
