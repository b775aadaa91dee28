"""What a GeoPackage holds, read with SQLite itself, which shows more of it than GDAL does."""

from __future__ import annotations

import os
import re
import sqlite3
from collections.abc import Collection, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsFields,
    QgsProcessingException,
    QgsRectangle,
    QgsSqliteUtils,
    QgsWkbTypes,
)

from ....core.geometry.batch import Packed
from ....core.geometry.geopackage import without_headers
from ...framework import compat
from ...framework.i18n import tr
from ...framework.log import Log
from ..batch import FeatureBatch, ValueColumn
from ..gdal_calls import quiet_gdal, stated_crs
from ..ogr_table import DAMAGED_GEOMETRY, stored_geometries, unreadable
from ..reader import SpatialReader
from ..verification import widen_for

sql_name = QgsSqliteUtils.quotedIdentifier

#: The tables that describe others. Their rows are carried over one by one.
CATALOGUES = {
    "gpkg_contents",
    "gpkg_data_column_constraints",
    "gpkg_data_columns",
    "gpkg_extensions",
    "gpkg_geometry_columns",
    "gpkg_metadata",
    "gpkg_metadata_reference",
    "gpkgext_relations",
    "layer_styles",
}
# These are made anew for the result, or belong to rasters, which are named where they are left out.
_GENERATED = re.compile(
    r"(?i)sqlite_|rtree_|trigger_(insert|delete)_feature_count_|ogr_empty_table$"
    r"|gpkg_(spatial_ref_sys|ogr_contents|tile_matrix|2d_gridded)"
)
_UNDEFINED_SYSTEMS = (-1, 0, 99999)
# Small batches let writing and converting overlap even in a small table.
_MAX_ROWS, _MAX_BYTES = 4096, 2_500_000
# SQLite asks whether to stop after so many of its instructions.
_INSTRUCTIONS = 2_000_000


def sqlite_address(path: Path) -> str:
    """With the right to write where possible, since only then does SQLite remove its side files."""
    text = path.resolve().as_posix()
    # A file that was left in WAL mode needs side files, which a read-only folder cannot take.
    is_frozen = not (os.access(path.parent, os.W_OK) or Path(f"{path}-wal").exists())
    start = "file://" if text.startswith("/") else "file:///"
    return f"{start}{quote(text, '/:')}?{'immutable=1' if is_frozen else 'mode=rw'}"


@contextmanager
def connected(address: str, log: Log, problem: str) -> Iterator[sqlite3.Connection]:
    """A connection that Cancel interrupts. An error stops the run with `problem`, a message."""
    try:
        with closing(
            sqlite3.connect(
                address, timeout=30, uri=True, isolation_level=None, check_same_thread=False
            )
        ) as database:
            database.text_factory = lambda data: data.decode(errors="replace")
            database.set_progress_handler(lambda: log.is_canceled, _INSTRUCTIONS)
            yield database
    except sqlite3.Error as error:
        log.check_canceled()
        raise QgsProcessingException(problem.replace("{cause}", str(error))) from None


def select(database: sqlite3.Connection, columns: str, source: str, *values: Any) -> sqlite3.Cursor:
    """Names must come from `sql_name`, and anything else of the user's goes into the `values`."""
    return database.execute(" ".join(("SELECT", columns, "FROM", source)), values)


class TableColumn(NamedTuple):
    """As its table declares it. `default` is SQL."""

    name: str
    type: str
    is_required: bool
    default: str | None
    is_key: bool


class SchemaEntry(NamedTuple):
    """A table, index, view or trigger, the table that it belongs to, and the SQL that makes it."""

    kind: str
    name: str
    table: str
    sql: str


@dataclass(eq=False)
class SourceTable:
    """A table of a data set. `geometry` is the name of that column, if it has one.

    `references` has, by a column's name, the table and the column whose values it holds. Those in
    `new_references` are not yet stated in its SQL. `styles` and `metadata` come from outside the
    GeoPackage; the latter are pairs of a standard's address and a text.
    """

    package: Package
    name: str
    columns: list[TableColumn]
    rows: int
    unique: list[tuple[str, ...]]
    geometry: str = ""
    wkb_type: Any = compat.WkbType.NoGeometry
    has_z: bool = False
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    references: dict[str, tuple[SourceTable, str]] = field(default_factory=dict)
    new_references: list[str] = field(default_factory=list)
    lookups: list[KeyLookup] = field(default_factory=list)
    styles: list[str] = field(default_factory=list)
    metadata: list[tuple[str, str]] = field(default_factory=list)
    #: False if its key only counts the rows of a source that had none.
    has_own_key: bool = True

    @property
    def label(self) -> str:
        return f"{self.package.label}, {self.name}"

    @cached_property
    def key(self) -> str:
        """The column of whole numbers that identifies its rows, if it has one."""
        keys = [column for column in self.columns if column.is_key]
        return keys[0].name if len(keys) == 1 and keys[0].type.upper() == "INTEGER" else ""

    @cached_property
    def fields(self) -> QgsFields:
        """All columns but the geometry. Only numbers and texts are told apart."""
        fields = QgsFields()
        for name, declared, *_ in self.columns:
            kind = (
                compat.LONG_FIELD if re.search("(?i)INT(EGER)?$", declared) else compat.TEXT_FIELD
            )
            is_real = re.match("(?i)REAL|FLOAT|DOUBLE|NUMERIC|DECIMAL", declared)
            if name != self.geometry:
                fields.append(QgsField(name, compat.DOUBLE_FIELD if is_real else kind))
        return fields

    def stored_qml(self) -> list[str]:
        """The styles that its GeoPackage holds for it."""
        return [row.get("styleQML") or "" for row in self.package.stored_styles(self)]

    def column(self, name: str | None) -> str:
        """A column's name as the table spells it; empty if there is none."""
        return next((c.name for c in self.columns if c.name.lower() == (name or "").lower()), "")

    def refer(self, column: str, parent: SourceTable, key: str, is_new: bool = False) -> None:
        column, key = self.column(column), parent.column(key) or parent.key
        if column and key and column not in self.references:
            self.references[column] = parent, key
            self.new_references += [column] * is_new


class KeyLookup(NamedTuple):
    """A style finds rows of `parent` by its `keys`. `several` names a field that lists keys."""

    parent: SourceTable
    keys: tuple[str, ...]
    several: str = ""


class Package:
    """The `wanted` tables of a GeoPackage, or else all. `label` is how the user knows its source.

    `catalogues` has the rows of each catalogue. `left_out` names what cannot come along.
    """

    def __init__(
        self,
        path: Path,
        label: str,
        log: Log,
        wanted: Collection[str] | None = None,
    ) -> None:
        self.path, self.label, self._log = path, label, log
        self.is_whole = wanted is None
        self.tables: dict[str, SourceTable] = {}
        self.left_out: list[str] = []
        with self.opened() as database:
            found = select(
                database, "type, name, tbl_name, sql", "sqlite_master WHERE sql NOT NULL"
            )
            self.schema = [SchemaEntry(*row) for row in found]
            self.catalogues: dict[str, list[dict[str, Any]]] = {name: [] for name in CATALOGUES}
            for name in CATALOGUES.intersection(entry.name for entry in self.schema):
                rows = select(database, "*", name)
                names = [column[0] for column in rows.description]
                self.catalogues[name] = [dict(zip(names, row)) for row in rows]
            for name in self._names(database, wanted):
                self.tables[name.lower()] = self._table(database, name)
            self._add_references(database)
        self._add_geometries()

    def opened(self) -> Any:
        problem = tr("'{path}' cannot be read: {cause}. Check that it is whole and not locked.")
        return connected(
            sqlite_address(self.path), self._log, problem.replace("{path}", self.label)
        )

    def table(self, name: str | None) -> SourceTable | None:
        return self.tables.get((name or "").lower())

    def others(self) -> list[SchemaEntry]:
        """The user's indexes, views and triggers."""
        views = {e.name.lower() for e in self.schema if e.kind == "view" and self.is_whole}
        return [
            entry
            for entry in self.schema
            if entry.kind != "table"
            and entry.table.lower() in {*self.tables, *views}
            and not _GENERATED.match(entry.name)
        ]

    def stored_styles(self, table: SourceTable) -> list[dict[str, Any]]:
        styles = self.catalogues["layer_styles"]
        return [row for row in styles if self.table(row.get("f_table_name")) is table]

    def _names(self, database: sqlite3.Connection, wanted: Collection[str] | None) -> list[str]:
        """Of the tables that come along. Those of a relation between two of them do too."""
        if wanted is not None:
            wanted = {name.lower() for name in wanted}
            for row in self.catalogues["gpkgext_relations"]:
                if {row["base_table_name"].lower(), row["related_table_name"].lower()} <= wanted:
                    wanted.add(row["mapping_table_name"].lower())
        kinds = {row["table_name"]: row["data_type"] for row in self.catalogues["gpkg_contents"]}
        virtual = [e.name for e in self.schema if re.match(r"(?i)CREATE\s+VIRTUAL", e.sql)]
        names = []
        for kind, name, *_ in self.schema:
            is_part = name.startswith(tuple(f"{each}_" for each in virtual)) and name not in kinds
            if kind != "table" or name in CATALOGUES or _GENERATED.match(name) or is_part:
                continue
            is_plain = kinds.get(name, "features") in ("features", "attributes", "aspatial")
            if is_plain and not (name in virtual or re.match("(?i)gpkg|qgis_projects$", name)):
                names += [name] * (wanted is None or name.lower() in wanted)
            elif wanted is None and (
                name in virtual or name in kinds or select(database, "1", sql_name(name)).fetchone()
            ):
                self.left_out.append(name)
        return names

    def _table(self, database: sqlite3.Connection, name: str) -> SourceTable:
        found = select(
            database, 'name, type, "notnull", dflt_value, pk', "pragma_table_info(?)", name
        )
        columns = [TableColumn(a, b, bool(c), d, bool(e)) for a, b, c, d, e in found]
        indexes = select(
            database, "name", 'pragma_index_list(?) WHERE "unique" AND NOT partial', name
        )
        unique = [
            tuple(row[0] for row in select(database, "name", "pragma_index_info(?)", index))
            for (index,) in indexes.fetchall()
        ]
        (rows,) = select(database, "count(*)", sql_name(name)).fetchone()
        return SourceTable(self, name, columns, rows, [each for each in unique if all(each)])

    def _add_references(self, database: sqlite3.Connection) -> None:
        for table in self.tables.values():
            keys = select(
                database, '"from", "table", "to"', "pragma_foreign_key_list(?)", table.name
            )
            for column, name, key in keys:
                if parent := self.table(name):
                    table.refer(column, parent, key)
        for row in self.catalogues["gpkgext_relations"]:
            mapping = self.table(row["mapping_table_name"])
            for end in ("base", "related"):
                if mapping and (parent := self.table(row[f"{end}_table_name"])):
                    mapping.refer(f"{end}_id", parent, row[f"{end}_primary_column"])

    def _add_geometries(self) -> None:
        systems = dict.fromkeys(_UNDEFINED_SYSTEMS, QgsCoordinateReferenceSystem())
        for row in self.catalogues["gpkg_geometry_columns"]:
            if table := self.table(row["table_name"]):
                table.geometry = table.column(row["column_name"])
                flat = QgsWkbTypes.parseType(row["geometry_type_name"])
                table.has_z, table.wkb_type = bool(row["z"]), flat
                # QGIS has no type for mixed geometries with Z or M.
                if flat != compat.WkbType.Unknown:
                    table.wkb_type = QgsWkbTypes.zmType(flat, table.has_z, bool(row["m"]))
                if row["srs_id"] not in systems:
                    systems[row["srs_id"]] = _crs_of(self.path, table.name)
                table.crs = systems[row["srs_id"]]


def _crs_of(path: Path, name: str) -> QgsCoordinateReferenceSystem:
    """Through GDAL, since QGIS may write to a GeoPackage when it opens it."""
    crs = QgsCoordinateReferenceSystem()
    with quiet_gdal():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        table = dataset and dataset.GetLayerByName(name)
        if table is not None:
            crs = stated_crs(table)
    return crs


class TableReader(SpatialReader):
    """Reads a table's geometries. Of its fields, the batches hold only those in `indices`."""

    def __init__(self, table: SourceTable, log: Log) -> None:
        super().__init__(table.name, table.fields, table.wkb_type, table.crs, log)
        self.table, self.count = table, table.rows
        self.indices: Sequence[int] = ()

    def batches(self, with_progress: bool = True) -> Iterator[FeatureBatch]:
        table, done, size = self.table, 0, 256
        names = [table.geometry, *(self.fields.at(index).name() for index in self.indices)]
        with table.package.opened() as database:
            cursor = select(
                database, ", ".join(["_rowid_", *map(sql_name, names)]), sql_name(table.name)
            )
            while rows := cursor.fetchmany(size):
                self._log.check_canceled()
                ids, blobs, *values = zip(*rows)
                try:
                    packed = Packed.of(without_headers(blobs))
                    geometries = stored_geometries(packed, is_multi=False)
                except DAMAGED_GEOMETRY:
                    raise unreadable(table.label, tr("a geometry is damaged")) from None
                read = dict(zip(self.indices, values))
                columns = [ValueColumn(read.get(each, ())) for each in range(self.fields.count())]
                batch = FeatureBatch(ids, geometries.geometries, columns)
                batch.geometries = geometries
                yield batch
                done += len(rows)
                size = min(_MAX_BYTES * len(rows) // len(packed.buffer) + 1, 16 * size, _MAX_ROWS)
                if with_progress:
                    self._log.progress(done / max(table.rows, done))

    def scan(self) -> Iterator[FeatureBatch]:
        return self.batches(with_progress=False)

    @cached_property
    def box(self) -> QgsRectangle:
        """From the spatial index or the geometries, since the stated extent may be out of date."""
        table = self.table
        index = sql_name(f"rtree_{table.name}_{table.geometry}_node")
        with table.package.opened() as database, suppress(sqlite3.OperationalError):
            for (root,) in select(database, "data", f"{index} WHERE nodeno = 1"):
                # The tree's root has its depth, a count, and then each branch's id and box.
                count = int.from_bytes(root[2:4], "big")
                boxes = np.frombuffer(root, ">f4", 6 * count, 4).reshape(-1, 6)[:, 2:].astype(float)
                if count:
                    return QgsRectangle(*boxes[:, ::2].min(axis=0), *boxes[:, 1::2].max(axis=0))
        corners = np.full(4, np.nan)
        for batch in self.scan():
            widen_for(corners, batch.geometries)
        return QgsRectangle(*corners)

    @property
    def has_z(self) -> bool:
        return self.table.has_z

    @property
    def has_vertices(self) -> bool:
        return not np.isnan(self.box.xMinimum())
