"""A PostGIS table is written under another name, and renamed in one transaction."""

from __future__ import annotations

import hashlib
import zlib
from contextlib import suppress
from functools import partial
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsProcessingException,
    QgsProviderConnectionException,
    QgsProviderRegistry,
)

from ..crs import wkt
from ..framework.i18n import tr
from ..framework.log import Log
from .places import Place
from .transaction import Change, WrittenLayer
from .verification import incomplete
from .writer import SinkWriter

# PostGIS leaves these numbers to its users.
_OWN_SRIDS = range(910_000, 999_000)
_MAX_SRTEXT = 2048


def _name(*parts: str) -> str:
    return ".".join('"' + part.replace('"', '""') + '"' for part in parts if part)


def _sql(template: str, *values: str | int | tuple[str, ...]) -> str:
    """Fills each {} with a quoted text, a number, or for a tuple the quoted name of a table."""

    def quoted(value: str | int | tuple[str, ...]) -> object:
        if isinstance(value, str):
            return "E'" + value.replace("\\", "\\\\").replace("'", "''") + "'"
        return _name(*value) if isinstance(value, tuple) else value

    return template.format(*map(quoted, values))


class Database:
    """The database of a layer's address."""

    def __init__(self, uri: QgsDataSourceUri) -> None:
        self._name = uri.database() or uri.service()
        metadata = QgsProviderRegistry.instance().providerMetadata("postgres")
        self._connection: Any = metadata.createConnection(uri.uri(False), {})

    def query(self, sql: str) -> list[list[Any]]:
        """Several statements make one transaction."""
        try:
            return self._connection.executeSql(sql)
        except QgsProviderConnectionException as error:
            # QGIS repeats the statements before the server's answer.
            cause = str(error).rpartition("ERROR:")[2].strip()
            raise QgsProcessingException(
                tr(
                    "The database '{name}' answers: {cause} Check the connection and your rights "
                    "there, or choose another table."
                ).format(name=self._name, cause=cause)
            ) from None

    def identity(self) -> str:
        """The same for every way of connecting to it."""
        return self.query(
            "SELECT concat(extract(epoch FROM pg_postmaster_start_time()), ' ', current_database())"
        )[0][0]

    def ask(self, template: str, *values: str | int | tuple[str, ...]) -> list[list[Any]]:
        return self.query(_sql(template, *values))

    def relations(self, uri: QgsDataSourceUri) -> set[str]:
        """The ids of a table, or of a view and all that it reads."""
        rows = self.ask(
            "WITH RECURSIVE used(id) AS (SELECT to_regclass({})::oid UNION "
            "SELECT refobjid FROM used JOIN pg_rewrite r ON ev_class = id JOIN pg_depend ON "
            "objid = r.oid AND classid = 'pg_rewrite'::regclass AND "
            "refclassid = 'pg_class'::regclass) SELECT id::text FROM used WHERE id IS NOT NULL",
            _name(uri.schema(), uri.table()),
        )
        return {row[0] for row in rows}


class PostgisWriter(SinkWriter):
    """Fills a table under another name, which the transaction renames."""

    def _open(self, text: str) -> tuple[QgsFeatureSink, str]:
        uri = self._destination.uri
        key = Database(uri).identity(), uri.username()
        self._change = self._transaction.change(key, partial(_Renaming, uri))
        self._staged = self._change.stage(uri)
        # The sink has to close before a failed run drops its table.
        self._transaction.cleanup.callback(self.abandon)
        return super()._open(f"postgres:{self._staged.uri(False)}")[0], text

    def _finish(self) -> WrittenLayer:
        written = super()._finish()
        if self._schema.crs.isValid():
            self._change.keep_crs(self._staged, self._schema.crs, self._log)
        self._change.replace(self._staged, self._destination.uri.table(), self._rows)
        return written


class _Renaming(Change):
    """Gives all of a run's tables in one database their names, in one transaction."""

    def __init__(self, uri: QgsDataSourceUri) -> None:
        self._database = Database(uri)
        self._staged: list[str] = []
        self._statements: list[str] = []

    def stage(self, uri: QgsDataSourceUri) -> QgsDataSourceUri:
        """Where to write instead of `uri`. The next run overwrites what a killed one left there."""
        schema = uri.schema() or self._database.query("SELECT current_schema()::text")[0][0]
        table = f"widestrip_{hashlib.sha256(uri.table().encode()).hexdigest()[:12]}"
        staged = QgsDataSourceUri(uri)
        staged.setDataSource(schema, table, uri.geometryColumn(), "", uri.keyColumn())
        self._staged.append(_name(schema, table))
        return staged

    def replace(self, staged: QgsDataSourceUri, table: str, rows: int) -> None:
        schema, old = staged.schema(), staged.table()
        if int(self._database.ask("SELECT count(*) FROM {}", (schema, old))[0][0]) != rows:
            raise incomplete(Place(table), rows)
        # The key and its sequence are named after the table.
        rename_parts = _sql(
            "DECLARE part record; BEGIN FOR part IN SELECT oid::regclass AS id, relname "
            "FROM pg_class WHERE relnamespace = {0}::regnamespace AND "
            "strpos(relname, {1}) > 0 LOOP BEGIN EXECUTE format('ALTER TABLE %s RENAME "
            "TO %I', part.id, replace(part.relname, {1}, {2})); "
            "EXCEPTION WHEN duplicate_table THEN NULL; END; END LOOP; END",
            _name(schema),
            old,
            table,
        )
        self._statements += [
            _sql("DROP TABLE IF EXISTS {}", (schema, table)),
            _sql("ALTER TABLE {} RENAME TO {}", (schema, old), (table,)),
            _sql("DO {}", rename_parts),
        ]

    def keep_crs(
        self, staged: QgsDataSourceUri, crs: QgsCoordinateReferenceSystem, log: Log
    ) -> None:
        """QGIS gives a table no CRS unless that has a code. Call this before `replace`."""
        ask, schema, table = self._database.ask, staged.schema(), staged.table()
        columns = ask(
            "SELECT f_geometry_column::text FROM geometry_columns WHERE "
            "f_table_schema = {} AND f_table_name = {} AND srid = 0",
            schema,
            table,
        )
        if not columns:
            return
        text = wkt.text_of(crs)
        text = text if len(text) <= _MAX_SRTEXT else crs.toWkt()
        known = ask("SELECT srid FROM spatial_ref_sys WHERE srtext = {}", text)
        if known:
            srid = int(known[0][0])
        elif ask("SELECT 1 WHERE has_table_privilege('spatial_ref_sys', 'INSERT')"):
            # QGIS remembers a CRS by its number, so two databases should not reuse one.
            srid = _OWN_SRIDS[zlib.crc32(text.encode()) % len(_OWN_SRIDS)]
            while ask("SELECT 1 FROM spatial_ref_sys WHERE srid = {}", srid):
                srid = _OWN_SRIDS[(srid + 1 - _OWN_SRIDS.start) % len(_OWN_SRIDS)]
            insert = (
                "INSERT INTO spatial_ref_sys (srid, srtext, proj4text) VALUES ({}, {}, {}) "
                "ON CONFLICT DO NOTHING"
            )
            self._statements.append(_sql(insert, srid, text, crs.toProj()))
        else:
            log.warn(
                tr(
                    "The database does not know this CRS, and you may not add it, so the table "
                    "has none. Ask for the right to insert into spatial_ref_sys and run again, or "
                    "assign the CRS after loading."
                )
            )
            return
        self._statements.append(
            _sql("SELECT UpdateGeometrySRID({}, {}, {}, {})", schema, table, columns[0][0], srid)
        )

    def confirm(self) -> None:
        if self._statements:
            self._database.query("; ".join(self._statements))
            self._staged.clear()

    def undo(self) -> None:
        for table in self._staged:
            with suppress(QgsProcessingException):
                self._database.query(f"DROP TABLE IF EXISTS {table}")
