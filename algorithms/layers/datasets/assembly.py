"""Writing a data set's tables into one GeoPackage.

Each table is made by its own SQL, and SQLite itself copies its rows. So all that is not converted
stays to the bit. Triggers are made last, and thus never fire.
"""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingException,
    QgsSqliteUtils,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ....core.arrays import Array
from ....core.geometry.batch import GeometryBatch, Packed
from ....core.geometry.geopackage import with_headers
from ...crs import wkt
from ...framework import compat
from ...framework.i18n import tr
from ..destination import Destination, contents
from ..file_schema import FileSchema
from ..file_writers import add_spatial_indexes, create_file
from ..gdal_calls import cannot_write, query, quiet_gdal
from ..places import Place
from ..schema import with_type
from ..staging import stage_files
from ..transaction import Transaction
from ..verification import incomplete, refuse_full_disk, widen_for
from .catalogues import Catalogues
from .merging import Keys, ResultTable, attached, insert_sql, unused_name
from .package import (
    CATALOGUES,
    Package,
    SchemaEntry,
    SourceTable,
    connected,
    select,
    sql_name,
    sqlite_address,
)

# A name as SQL may spell it.
_NAME = r"""(?:"(?:[^"]|"")*"|'[^']*'|`[^`]*`|\[[^]]*\]|[^\s(]+)"""


@dataclass
class GeometryColumn:
    """That of a table of the result. `added` are new fields of real numbers."""

    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    added: Sequence[str] = ()
    #: West, south, east and north, as rows arrive.
    corners: np.ndarray = field(default_factory=lambda: np.full(4, np.nan))

    @property
    def type_name(self) -> str:
        flat = QgsWkbTypes.flatType(self.wkb_type)
        return (
            "GEOMETRY"
            if flat == compat.WkbType.Unknown
            else QgsWkbTypes.displayString(flat).upper()
        )


def stage_dataset(
    transaction: Transaction, output: Destination, results: Sequence[ResultTable]
) -> Place:
    """Where to write. An older file may be replaced only if that loses none of its tables."""
    place, names = output.place, {result.name.lower() for result in results} | {"layer_styles"}
    names |= {e.name.lower() for r in results for t in r.members for e in t.package.others()}
    if not place.format.is_geopackage:
        raise QgsProcessingException(
            tr("$OUTPUT must be a GeoPackage. Give a name that ends in .gpkg.")
        )
    for layer in output.replaces(transaction.loaded):
        raise QgsProcessingException(
            tr(
                "The layer '{layer}' reads '{path}'. Remove it from the project, or choose another "
                "file."
            ).format(layer=layer.name, path=place.file)
        )
    tables, others = contents(output.name, place, transaction.log) if place.exists() else ((), ())
    for lost in sorted({*tables, *others} - names):
        raise QgsProcessingException(
            tr(
                "'{path}' holds the table '{table}', which would be lost. Delete the file, or "
                "choose another."
            ).format(path=place.file, table=lost)
        )
    return stage_files(transaction, replace(output, tables=names))


class Assembly:
    """Fills the `staged` file that stands for `output`. Use its methods inside `writing`."""

    def __init__(
        self,
        staged: Place,
        output: Destination,
        results: Sequence[ResultTable],
        geometries: Mapping[ResultTable, GeometryColumn],
        transaction: Transaction,
    ) -> None:
        self._staged, self._place, self._results = staged, output.place, results
        self._geometries, self._log = geometries, transaction.log
        self._systems = _create_file(staged, output, geometries, transaction.context)
        self._result_of = {
            t: result for result in results for t in (*result.members, *result.repeats)
        }
        self._packages = [*dict.fromkeys(table.package for table in self._result_of)]
        self._schemas: dict[Package, list[SchemaEntry]] = {}
        #: By table, the fields that tell where a merged row is from, and what its key was.
        self.origin_fields: dict[ResultTable, list[str]] = {}

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Makes the tables before the block, and all else after it."""
        problem = tr(
            "Writing '{path}' failed: {cause}. Check the free disk space, and that the data meet "
            "their own constraints."
        ).replace("{path}", self._place.file)
        with connected(sqlite_address(self._staged.path), self._log, problem) as database:
            self._database = database
            # A file that is not finished is thrown away, so nothing has to be undone in it.
            database.executescript("PRAGMA main.journal_mode = OFF; PRAGMA main.synchronous = OFF")
            database.execute("ATTACH ':memory:' AS scratch")
            self.keys = Keys(database, self._results)
            self._schemas = {package: self._renamed(package) for package in self._packages}
            database.execute("BEGIN")
            for result in self._results:
                self._create_table(result)
            database.execute("COMMIT")
            yield
            database.execute("BEGIN")
            self._describe()
            database.execute("COMMIT")
        indexed = [result.name for result in self._geometries]
        rows = max((table.rows for table in self._result_of), default=0)
        add_spatial_indexes(self._log, self._staged.path, rows, indexed)
        refuse_full_disk(self._staged, self._place)
        if {*indexed} - {*self._staged.tables()}:
            raise incomplete(self._place, rows)

    def copy(self, table: SourceTable) -> int:
        """For a table without geometry. Returns the number of rows."""
        with attached(self._database, table.package):
            return self._database.execute(self._insert(table, ())).rowcount

    def convert(
        self,
        table: SourceTable,
        changed: Sequence[int],
        batches: Iterable[tuple[Sequence[int], Sequence[bytes], Sequence[Array]]],
    ) -> int:
        """Each batch has row ids, WKB, and columns: those that are `changed`, then new ones."""
        result, rows = self._result_of[table], 0
        column, system = self._geometries[result], self._systems[result]
        statement = self._insert(table, [table.fields.at(index).name() for index in changed])
        needs_geometry = any(c.is_required for c in table.columns if c.name == table.geometry)
        database, width = self._database, 1 + len(changed) + len(column.added)
        database.execute(
            f"CREATE TABLE scratch.batch (id, {', '.join(f'v{n}' for n in range(width))})"
        )
        fill = " ".join(("INSERT INTO scratch.batch VALUES", f"(?{', ?' * width})"))
        with attached(database, table.package), ThreadPoolExecutor(1) as worker:
            pending = worker.submit(int)
            for ids, wkb, values in batches:
                is_same = table.wkb_type == column.wkb_type
                packed = Packed.of(wkb if is_same else with_type(wkb, column.wkb_type))
                if needs_geometry:
                    empty = ogr.Geometry(int(QgsWkbTypes.flatType(column.wkb_type)) or ogr.wkbPoint)
                    packed = packed.filled(bytes(empty.ExportToIsoWkb(ogr.wkbNDR)))
                geometries = GeometryBatch(packed)
                widen_for(column.corners, geometries)
                blobs = with_headers(geometries, system)
                rows += pending.result()
                database.execute("DELETE FROM scratch.batch")
                # SQLite stores NaN as NULL.
                database.executemany(fill, zip(ids, blobs, *(each.tolist() for each in values)))
                # As one statement, this runs on a second core while the next batch is converted.
                pending = worker.submit(lambda: database.execute(statement).rowcount)
            rows += pending.result()
        database.execute("DROP TABLE scratch.batch")
        return rows

    def _insert(self, table: SourceTable, changed: Sequence[str]) -> str:
        """For a table with geometry, it copies the rows whose new values are in `scratch.batch`."""
        result = self._result_of[table]
        values = {each.name: self.keys.value(table, each.name) for each in table.columns}
        source = f"source.{sql_name(table.name)} AS own"
        if table.geometry:
            added = self._geometries[result].added
            for number, name in enumerate([table.geometry, *changed, *added]):
                new = f"batch.v{number}"
                values[name] = f"coalesce({new}, {values[name]})" if name in changed else new
            source = f"scratch.batch CROSS JOIN {source} ON own._rowid_ = batch.id"
        origin = QgsSqliteUtils.quotedString(table.package.label), f"own.{sql_name(table.key)}"
        values.update(zip(self.origin_fields.get(result, ()), origin))
        target = f"main.{sql_name(result.name)} ({', '.join(map(sql_name, values))})"
        return insert_sql(target, ", ".join(values.values()), source)

    def _renamed(self, package: Package) -> list[SchemaEntry]:
        """Its schema with the new names, which SQLite writes into all that refers to a table."""
        names = {t.name: self._result_of[t].name for t in package.tables.values()}
        names = {old: new for old, new in names.items() if old.lower() != new.lower()}
        others = package.others()
        absent = {e.name for e in package.schema if e.kind in ("table", "view")} - CATALOGUES
        absent -= {*(t.name for t in package.tables.values()), *(e.name for e in others)}
        lost = [
            e for e in others if e.kind != "index" and any(_mentions(e, each) for each in absent)
        ]
        package.left_out += [entry.name for entry in lost]
        entries = [
            e
            for e in package.schema
            if e.kind == "table" and (package.table(e.name) or e.name in CATALOGUES)
        ]
        entries += [
            e for e in others if e not in lost and e.table not in {each.name for each in lost}
        ]
        if not names:
            return entries
        with closing(sqlite3.connect(":memory:")) as trial:
            trial.execute("PRAGMA legacy_alter_table = OFF")
            for entry in entries:
                if not _create(trial, entry):
                    package.left_out.append(entry.name)
            for old, new in names.items():
                trial.execute(f"ALTER TABLE {sql_name(old)} RENAME TO {sql_name(new)}")
            found = select(trial, "type, name, tbl_name, sql", "sqlite_master WHERE sql NOT NULL")
            return [SchemaEntry(*row) for row in found]

    def _create_table(self, result: ResultTable) -> None:
        first, column = result.members[0], self._geometries.get(result)
        sql = next(e.sql for e in self._schemas[first.package] if e.name == result.name)
        for name, declared, *_ in first.columns:
            if name == first.geometry:
                kind = declared if column.wkb_type == first.wkb_type else column.type_name
            else:
                kinds = (
                    c.type
                    for t in result.members
                    for c in t.columns
                    if c.name.lower() == name.lower()
                )
                kind = max(kinds, key=lambda each: float(re.sub(r"\D", "", each) or "inf"))
            if kind != declared:
                spelt = re.escape(name.replace('"', '""'))
                place = rf"(?i)([(,]\s*[\"'`[]?{spelt}[\"'`\]]?\s+){re.escape(declared)}"
                sql = re.sub(place, rf"\g<1>{kind}", sql, count=1)
        for name in first.new_references:
            parent, key = first.references[name]
            start, _, end = sql.rpartition(")")
            target = f"{sql_name(self._result_of[parent].name)} ({sql_name(key)})"
            sql = f"{start}, FOREIGN KEY ({sql_name(name)}) REFERENCES {target}){end}"
        self._database.execute(sql)
        added = dict.fromkeys(column.added if column else (), "REAL")
        if len(result.members) > 1:
            taken = {name.lower() for name in (*added, *(each.name for each in first.columns))}
            origin = {"source_file": "TEXT", **({"source_key": "INTEGER"} if first.key else {})}
            self.origin_fields[result] = [unused_name(name, taken) for name in origin]
            added.update(zip(self.origin_fields[result], origin.values()))
        for name, kind in added.items():
            self._database.execute(
                f"ALTER TABLE {sql_name(result.name)} ADD {sql_name(name)} {kind}"
            )

    def _describe(self) -> None:
        """Fills the catalogues, and makes the indexes, views and triggers."""
        database = self._database
        catalogues = Catalogues(database, self.keys)
        statements = set()
        for package in self._packages:
            names = {name: self._result_of[table].name for name, table in package.tables.items()}
            others = [e for e in self._schemas[package] if e.kind != "table"]
            moved: list[str] = []
            for entry in sorted(others, key=lambda each: each.kind != "view"):
                if any(_mentions(entry, view) for view in moved):
                    # It would read another file's view of that name.
                    package.left_out.append(entry.name)
                    moved.append(entry.name)
                elif entry.sql not in statements:
                    statements.add(entry.sql)
                    taken = {name.lower() for (name,) in select(database, "name", "sqlite_master")}
                    name = unused_name(entry.name, taken)
                    found = re.match(rf"(?is)CREATE\s+(?:UNIQUE\s+)?\w+\s+({_NAME})", entry.sql)
                    spelt = found[1] if name == entry.name else sql_name(name)
                    sql = entry.sql[: found.start(1)] + spelt + entry.sql[found.end(1) :]
                    made = entry._replace(name=name, sql=sql)
                    if not (_create(database, made) and _works(database, made)):
                        package.left_out.append(entry.name)
                    elif entry.kind == "view":
                        names[entry.name.lower()] = name
                        moved += [entry.name] * (name != entry.name)
            catalogues.add(package, names)
        for result in self._results:
            column = self._geometries.get(result)
            if column:
                types = [table.wkb_type for table in result.members]
                catalogues.set_geometry(
                    result.name,
                    self._systems[result],
                    column.corners,
                    column.type_name if types != [column.wkb_type] else "",
                    types,
                )
            catalogues.keep_last_key(result)
        catalogues.count_rows()
        if self._systems:
            catalogues.set_views_crs(next(iter(self._systems.values())))


def _mentions(entry: SchemaEntry, name: str) -> bool:
    return entry.name != name and bool(re.search(rf"(?i)(?<!\w){re.escape(name)}(?!\w)", entry.sql))


def _create(database: sqlite3.Connection, entry: SchemaEntry) -> bool:
    """False for an index that needs one of GDAL's functions."""
    try:
        database.execute(entry.sql)
    except sqlite3.OperationalError as error:
        if entry.kind == "table" or "no such" not in str(error):
            raise
        return False
    return True


def _works(database: sqlite3.Connection, entry: SchemaEntry) -> bool:
    """Drops a view or a trigger that no longer fits its tables, which may have more fields."""
    table = sql_name(entry.name if entry.kind == "view" else entry.table)
    try:
        columns = [each[0] for each in select(database, "*", f"{table} LIMIT 0").description]
        changes = ", ".join(f"{sql_name(name)} = NULL" for name in columns)
        events = {
            "INSERT": ("INTO", table, "DEFAULT VALUES"),
            "UPDATE": (table, "SET", changes),
            "DELETE": ("FROM", table),
        }
        if entry.kind == "trigger":
            event = re.search(r"(?i)\s(INSERT|UPDATE|DELETE)\s", entry.sql)[1].upper()
            database.execute(" ".join(("EXPLAIN", event, *events[event])))
    except sqlite3.OperationalError as error:
        # GDAL and QGIS have functions that plain SQLite lacks.
        if not re.search("no such function|unknown function|generated column", str(error)):
            database.execute(f"DROP {entry.kind} {sql_name(entry.name)}")
            return False
    return True


def _create_file(
    staged: Place,
    output: Destination,
    geometries: Mapping[ResultTable, GeometryColumn],
    context: QgsProcessingContext,
) -> dict[ResultTable, int]:
    """Makes an empty GeoPackage that knows the tables' CRSs, and returns their ids."""
    ids: dict[str, int] = {}
    texts = {result: wkt.text_of(column.crs) for result, column in geometries.items()}
    for result, text in texts.items():
        if text in ids:
            continue
        trial = FileSchema(
            QgsFields(),
            compat.WkbType.Point,
            geometries[result].crs,
            [*staged.format.layer_options],
        )
        sip.delete(create_file(Place(staged.file, "trial"), output, trial, context))
        with quiet_gdal() as errors:
            if dataset := gdal.OpenEx(staged.file, gdal.OF_VECTOR | gdal.OF_UPDATE):
                for (number,) in query(dataset, "SELECT srs_id FROM gpkg_geometry_columns"):
                    ids[text] = number
                    dataset.DeleteLayer(0)
        with quiet_gdal():
            dataset = None
        if text not in ids:
            raise cannot_write(output.place.file, "".join(errors[:1]))
    return {result: ids[text] for result, text in texts.items()}
