"""A PostGIS table is written under another name, and renamed in one transaction."""

from __future__ import annotations

import hashlib
import zlib
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsProcessingException,
    QgsProviderConnectionException,
    QgsProviderRegistry,
)

from ...crs import wkt
from ...framework.i18n import tr
from ...framework.log import Log
from ...framework.staging import Change

# PostGIS leaves these numbers to its users.
_OWN_SRIDS = range(910_000, 999_000)
_MAX_SRTEXT = 2048


def _name(*parts: str) -> str:
    return ".".join('"' + part.replace('"', '""') + '"' for part in parts if part)


def _text(value: str) -> str:
    return "E'" + value.replace("\\", "\\\\").replace("'", "''") + "'"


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
        started = "extract(epoch FROM pg_postmaster_start_time())"
        return self.query(f"SELECT concat({started}, ' ', current_database())")[0][0]

    def relations(self, uri: QgsDataSourceUri) -> set[str]:
        """The ids of a table, or of a view and all that it reads."""
        rows = self.query(
            "WITH RECURSIVE used(id) AS ("  # nosec B608
            f"SELECT to_regclass({_text(_name(uri.schema(), uri.table()))})::oid UNION "
            "SELECT refobjid FROM used JOIN pg_rewrite r ON ev_class = id JOIN pg_depend ON "
            "objid = r.oid AND classid = 'pg_rewrite'::regclass AND "
            "refclassid = 'pg_class'::regclass) SELECT id::text FROM used WHERE id IS NOT NULL"
        )
        return {row[0] for row in rows}


class PostgisTransaction(Change):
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
        count = f"SELECT count(*) FROM {_name(schema, old)}"  # nosec B608
        if int(self._database.query(count)[0][0]) != rows:
            raise QgsProcessingException(
                tr(
                    "'{path}' is incomplete; it should hold {count} feature(s). Free some disk "
                    "space, or choose another folder or format."
                ).format(path=table, count=rows)
            )
        # The key and its sequence are named after the table.
        rename_parts = (
            "DECLARE part record; BEGIN FOR part IN SELECT oid::regclass AS id, relname "  # nosec B608
            f"FROM pg_class WHERE relnamespace = {_text(_name(schema))}::regnamespace AND "
            f"strpos(relname, {_text(old)}) > 0 LOOP BEGIN EXECUTE format('ALTER TABLE %s RENAME "
            f"TO %I', part.id, replace(part.relname, {_text(old)}, {_text(table)})); "
            "EXCEPTION WHEN duplicate_table THEN NULL; END; END LOOP; END"
        )
        self._statements += [
            f"DROP TABLE IF EXISTS {_name(schema, table)}",
            f"ALTER TABLE {_name(schema, old)} RENAME TO {_name(table)}",
            f"DO {_text(rename_parts)}",
        ]

    def keep_crs(
        self, staged: QgsDataSourceUri, crs: QgsCoordinateReferenceSystem, log: Log
    ) -> None:
        """QGIS gives a table no CRS unless that has a code. Call this before `replace`."""
        query, schema, table = self._database.query, _text(staged.schema()), _text(staged.table())
        columns = query(
            "SELECT f_geometry_column::text FROM geometry_columns WHERE "  # nosec B608
            f"f_table_schema = {schema} AND f_table_name = {table} AND srid = 0"
        )
        if not columns:
            return
        text = wkt.text_of(crs)
        text = _text(text if len(text) <= _MAX_SRTEXT else crs.toWkt())
        known = query(f"SELECT srid FROM spatial_ref_sys WHERE srtext = {text}")  # nosec B608
        if known:
            srid = int(known[0][0])
        elif query("SELECT 1 WHERE has_table_privilege('spatial_ref_sys', 'INSERT')"):
            # QGIS remembers a CRS by its number, so two databases should not reuse one.
            srid = _OWN_SRIDS[zlib.crc32(text.encode()) % len(_OWN_SRIDS)]
            while query(f"SELECT 1 FROM spatial_ref_sys WHERE srid = {srid}"):  # nosec B608
                srid = _OWN_SRIDS[(srid + 1 - _OWN_SRIDS.start) % len(_OWN_SRIDS)]
            self._statements.append(
                "INSERT INTO spatial_ref_sys (srid, srtext, proj4text) "  # nosec B608
                f"VALUES ({srid}, {text}, {_text(crs.toProj())}) ON CONFLICT DO NOTHING"
            )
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
            f"SELECT UpdateGeometrySRID({schema}, {table}, {_text(columns[0][0])}, {srid})"
        )

    def confirm(self) -> None:
        if self._statements:
            self._database.query("; ".join(self._statements))
            self._staged.clear()

    def undo(self) -> None:
        for table in self._staged:
            with suppress(QgsProcessingException):
                self._database.query(f"DROP TABLE IF EXISTS {table}")
