"""Files and their tables, and which of them a layer reads."""

from __future__ import annotations

import os
import posixpath
import re
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import QgsProviderRegistry

from .formats import FORMATS, Format, format_of, format_of_driver
from .gdal_calls import query, quiet_gdal, table_names, without_spatialite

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
        path, suffixes = self.real_path, set(self.format.side_files)
        for suffix, other in FORMATS.items():
            # A shapefile and a MapInfo table of one name both claim the .ind file.
            shared = suffixes.intersection(other.side_files)
            if shared and suffix != self.suffix and path.with_suffix(suffix).exists():
                suffixes -= shared
        sides = [path.with_suffix(s) for suffix in suffixes for s in (suffix, suffix.upper())]
        return [path, *sides, *(Path(f"{path}{tail}") for tail in self.format.side_tails)]

    def tables(self) -> list[str]:
        """The file's tables of features or attributes, in the order of their `layerid`."""
        return Contents.of(self).tables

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


@dataclass
class Contents:
    """What a file holds. All is asked at once, since opening a file is most of a small run."""

    tables: list[str] = field(default_factory=list)
    #: OGR's geometry type of each of them, if the format's geometries keep to that.
    types: list[int] = field(default_factory=list)
    #: All that GDAL reads for it, as through a folder or a VRT.
    files: list[str] = field(default_factory=list)
    #: A SQLite file's tables and views in lower case, each view with its SQL.
    views: dict[str, str] = field(default_factory=dict)
    #: The time of the last change and the definition of a GeoPackage's tables, in lower case.
    changes: dict[str, list[str]] = field(default_factory=dict)

    @classmethod
    def of(cls, place: Place, kind: int = gdal.OF_VECTOR) -> Contents:
        """Empty if GDAL cannot open it."""
        found = cls()
        if place.format.is_single_text:
            return cls([place.path.stem], files=[place.file])
        with quiet_gdal(), without_spatialite(place.format.is_geopackage):
            if dataset := gdal.OpenEx(place.file, kind):
                found.tables, found.files = table_names(dataset), dataset.GetFileList() or []
                if place.format.is_sqlite:
                    found.views = {name.lower(): sql or "" for name, sql in query(dataset, _VIEWS)}
                if place.format.is_geopackage:
                    found.changes = {row[0].lower(): row[1:] for row in query(dataset, _CHANGES)}
                if format_of_driver(dataset.GetDriver().ShortName).keeps_to_its_type:
                    tables = map(dataset.GetLayer, range(len(found.tables)))
                    found.types = [table.GetGeomType() for table in tables]
        return found


@dataclass(frozen=True)
class Address:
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

    @cached_property
    def named(self) -> Place | None:
        """The file that the provider names, and the table if it names that too."""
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
        return Place(prefix + path + inner, table)

    @cached_property
    def contents(self) -> Contents:
        """Of its file, as it was when this was first asked for."""
        kind = gdal.OF_ALL if self.provider == "gdal" else gdal.OF_VECTOR
        return Contents.of(self.named, kind) if self.named else Contents()

    def place(self) -> Place | None:
        """Its file, and its table if the file can have several."""
        place = self.named
        if place is None or place.table or self.provider != "ogr" or not place.format.is_database:
            return place
        return Place(place.file, "".join(self.contents.tables[self.layer_number :][:1]))

    def declared_type(self) -> int | None:
        """OGR's type of all its geometries, if its file states one and keeps to it."""
        tables, types = self.contents.tables, self.contents.types
        name = self.named.table if self.named else ""
        number = tables.index(name) if name in tables else len(types) if name else self.layer_number
        return types[number] if number < len(types) else None

    def state(self, anew: bool = False) -> list[Any]:
        """What changes when a program writes to it. Other tables of a GeoPackage do not count."""
        place = self.place()
        if place and not place.format.is_database:
            files = (place.path, *map(place.path.with_suffix, place.format.data_files))
            found = filter(None, (gdal.VSIStatL(str(file)) for file in files))
            # A folder changes with any file in it, such as our own output.
            return [(each.size, each.mtime) for each in found if not each.IsDirectory()]
        if place and place.format.is_geopackage:
            contents = Contents.of(place) if anew else self.contents
            return contents.changes.get(place.table.lower(), [])
        return []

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
            return [Place(place.file)] if is_query else _tables_read(place, self.contents.views)
        if self.provider not in ("ogr", "gdal"):
            return [Place(place.file)]
        files = [*self.contents.files]
        if self.is_spatial:
            unlisted = map(place.path.with_suffix, place.format.unlisted_files)
            files += map(str, filter(Path.exists, unlisted))
        if place.table and place.path.is_dir():
            files = [file for file in files if Path(file).stem == place.table]
        return [Place(file) for file in (place.file, *files)]


def _tables_read(place: Place, queries: dict[str, str]) -> list[Place]:
    """The table itself, and if it is a view in a SQLite file, all that its query names."""
    names = [place.table.lower()]
    for name in names:
        if sql := queries.get(name, "").lower():
            named = (n for n in queries if re.search(rf"(?<!\w){re.escape(n)}(?!\w)", sql))
            names += [each for each in named if each not in names]
    return [Place(place.file, name) for name in names]
