"""The tables that describe a GeoPackage's others: domains, relations, metadata and styles."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from qgis.core import QgsSqliteUtils, QgsWkbTypes

from ....core.arrays import Array
from ...framework.i18n import tr
from .merging import Keys, ResultTable, domain_values, unused_name
from .package import CATALOGUES, Package, select, sql_name

_NOW = "(strftime('%Y-%m-%dT%H:%M:%fZ','now'))"
# For the catalogues that no source need have. The first three are the standard's, the last QGIS's.
_COLUMNS = {
    "gpkg_extensions": """table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL,
        definition TEXT NOT NULL, scope TEXT NOT NULL,
        CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name)""",
    "gpkg_metadata": """id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
        md_scope TEXT NOT NULL DEFAULT 'dataset', md_standard_uri TEXT NOT NULL,
        mime_type TEXT NOT NULL DEFAULT 'text/xml', metadata TEXT NOT NULL DEFAULT ''""",
    "gpkg_metadata_reference": f"""reference_scope TEXT NOT NULL, table_name TEXT, column_name TEXT,
        row_id_value INTEGER, timestamp DATETIME NOT NULL DEFAULT {_NOW},
        md_file_id INTEGER NOT NULL REFERENCES gpkg_metadata (id),
        md_parent_id INTEGER REFERENCES gpkg_metadata (id)""",
    "layer_styles": f"""id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256),
        f_table_schema TEXT(256), f_table_name TEXT(256), f_geometry_column TEXT(256),
        styleName TEXT(30), styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT,
        owner TEXT(30), ui TEXT(30), update_time DATETIME DEFAULT {_NOW}""",
}
_METADATA_EXTENSION = {
    "extension_name": "gpkg_metadata",
    "definition": "http://www.geopackage.org/spec120/#extension_metadata",
    "scope": "read-write",
}


class Catalogues:
    """Those of the result. A row that it already has from another file is not added again."""

    def __init__(self, database: sqlite3.Connection, keys: Keys) -> None:
        self._database, self._keys = database, keys
        self._domains: dict[str, set[tuple[Any, ...]]] = {}
        self._texts: dict[tuple[str | None, str, str], int] = {}

    def add(self, package: Package, names: Mapping[str, str]) -> None:
        """`names` has the new name of each table and view, by the old one in lower case."""
        self._package, self._names = package, names
        for row in self._rows("gpkg_contents"):
            taken = {
                (text or "").lower()
                for (text,) in select(self._database, "identifier", "gpkg_contents")
            }
            identifier = row["identifier"] and unused_name(row["identifier"], taken)
            self._put("gpkg_contents", {**row, "identifier": identifier, "srs_id": 0}, "table_name")
        for row in self._rows("gpkg_geometry_columns"):
            self._put("gpkg_geometry_columns", row, "table_name")
        domains = self._add_domains()
        for row in self._rows("gpkg_data_columns"):
            row["constraint_name"] = domains.get(row["constraint_name"], row["constraint_name"])
            self._put("gpkg_data_columns", row, "table_name", "column_name")
        self._add_relations()
        self._add_metadata()
        self._add_styles()
        for row in package.catalogues["gpkg_extensions"]:
            table = row["table_name"] and names.get(row["table_name"].lower(), row["table_name"])
            is_known = table is None or (
                self._has(table) and (table in CATALOGUES or row["table_name"].lower() in names)
            )
            if is_known and row["extension_name"] != "gpkg_rtree_index":
                key = "table_name", "column_name", "extension_name"
                self._put("gpkg_extensions", {**row, "table_name": table}, *key)

    def set_geometry(
        self, name: str, system: int, corners: Array, kind: str, types: Sequence[Any]
    ) -> None:
        """`kind` is a new type, if it has one, and `types` are those of the table's members."""
        self._database.execute(
            "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?, srs_id = ?, "
            "last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now') WHERE table_name = ?",
            [*corners.tolist(), system, name],
        )
        # 2 says that only some geometries have a Z, or an M.
        z, m = (
            2 if len({*map(has, types)}) > 1 else None
            for has in (QgsWkbTypes.hasZ, QgsWkbTypes.hasM)
        )
        self._database.execute(
            "UPDATE gpkg_geometry_columns SET srs_id = ?, geometry_type_name = coalesce(?, "
            "geometry_type_name), z = coalesce(?, z), m = coalesce(?, m) WHERE table_name = ?",
            [system, kind or None, z, m, name],
        )

    def set_views_crs(self, system: int) -> None:
        """A view shows the converted geometries of its tables."""
        self._database.execute(
            "UPDATE gpkg_contents SET min_x = NULL, min_y = NULL, max_x = NULL, max_y = NULL, "
            "srs_id = ? WHERE data_type = 'features' AND table_name IN (SELECT name FROM "
            "sqlite_master WHERE type = 'view')",
            [system],
        )
        self._database.execute(
            "UPDATE gpkg_geometry_columns SET srs_id = ? WHERE table_name IN (SELECT name FROM "
            "sqlite_master WHERE type = 'view')",
            [system],
        )

    def keep_last_key(self, result: ResultTable) -> None:
        """So the key of a row that was once deleted is not used again."""
        database, name = self._database, result.name
        for table in result.members:
            with table.package.opened() as own, suppress(sqlite3.OperationalError):
                for (last,) in select(own, "seq", "sqlite_sequence WHERE name = ?", table.name):
                    self._put("sqlite_sequence", {"name": name, "seq": last}, "name")
                    database.execute(
                        "UPDATE sqlite_sequence SET seq = max(seq, ?) WHERE name = ?", [last, name]
                    )

    def count_rows(self) -> None:
        """States each table's number of rows as GDAL does, with the triggers that keep it true."""
        listed = "gpkg_contents JOIN sqlite_master ON name = table_name AND type = 'table'"
        for (name,) in select(self._database, "name", listed).fetchall():
            self._count_rows(name)

    def _count_rows(self, name: str) -> None:
        database = self._database
        (rows,) = select(database, "count(*)", sql_name(name)).fetchone()
        self._put("gpkg_ogr_contents", {"table_name": name, "feature_count": rows}, "table_name")
        for event, sign in (("insert", "+"), ("delete", "-")):
            trigger = sql_name(f"trigger_{event}_feature_count_{name}")
            words = (
                f"CREATE TRIGGER {trigger} AFTER {event.upper()} ON {sql_name(name)} BEGIN",
                "UPDATE gpkg_ogr_contents SET feature_count = feature_count",
                f"{sign} 1 WHERE lower(table_name) =",
                f"lower({QgsSqliteUtils.quotedString(name)}); END",
            )
            database.execute(" ".join(words))

    def _rows(self, catalogue: str, column: str = "table_name") -> list[dict[str, Any]]:
        """Those about the tables that come along, with their new names."""
        rows = self._package.catalogues[catalogue]
        names = (self._names.get((row.get(column) or "").lower()) for row in rows)
        return [{**row, column: name} for row, name in zip(rows, names) if name]

    def _add_domains(self) -> dict[str, str]:
        """Returns their new names. Another domain of the same name gets a suffix."""
        rows, names = self._package.catalogues["gpkg_data_column_constraints"], {}
        for name in dict.fromkeys(row["constraint_name"] for row in rows):
            values, names[name] = domain_values(self._package, name), name
            if self._domains.get(name.lower(), values) != values:
                names[name] = unused_name(
                    name, [n for n, v in self._domains.items() if v != values]
                )
            self._domains[names[name].lower()] = values
        for row in rows:
            name = row["constraint_name"]
            # GDAL keeps a domain's description in a domain that is named after it.
            of = re.fullmatch("_(.*)_domain_description", name)
            name = f"_{names.get(of[1], of[1])}_domain_description" if of else names[name]
            # Older files spell some of the columns otherwise.
            columns = self._create("gpkg_data_column_constraints")
            new = dict(zip(columns, [name, *tuple(row.values())[1:]]))
            self._put("gpkg_data_column_constraints", new, *columns[:3])
        return names

    def _add_relations(self) -> None:
        ends = [f"{end}_table_name" for end in ("base", "related", "mapping")]
        for row in self._package.catalogues["gpkgext_relations"]:
            names = [self._names.get(row[end].lower()) for end in ends]
            if all(names):
                self._put(
                    "gpkgext_relations", {**row, **dict(zip(ends, names)), "id": None}, ends[2]
                )
            elif any(names):
                text = tr("the relation of {one} and {other}")
                self._package.left_out.append(text.format(one=row[ends[0]], other=row[ends[1]]))

    def _add_metadata(self) -> None:
        package = self._package
        texts = {row["id"]: row for row in package.catalogues["gpkg_metadata"]}
        references = self._rows("gpkg_metadata_reference")
        tables = {self._names[name]: table for name, table in package.tables.items()}
        if package.is_whole:
            whole = package.catalogues["gpkg_metadata_reference"]
            references += [row for row in whole if row["table_name"] is None]
        for name, table in tables.items():
            for standard, text in table.metadata:
                # What the project says of a layer replaces what its file does.
                references = [
                    r
                    for r in references
                    if (r["table_name"], texts.get(r["md_file_id"], {}).get("md_standard_uri"))
                    != (name, standard)
                ]
                texts[name, standard] = {"md_standard_uri": standard, "metadata": text}
                references.append(
                    {"reference_scope": "table", "table_name": name, "md_file_id": (name, standard)}
                )
        for row in references:
            new = dict(row)
            for link in ("md_file_id", "md_parent_id"):
                found = texts.get(row.get(link))
                # Each table gets a copy of its own, since QGIS edits it in place.
                new[link] = found and self._text_id(found, row["table_name"])
            if row["table_name"] in tables and row.get("row_id_value") is not None:
                new["row_id_value"] = self._keys.new_key(
                    tables[row["table_name"]], row["row_id_value"]
                )
            if new["md_file_id"]:
                self._put(
                    "gpkg_metadata_reference", new, *(key for key in new if key != "timestamp")
                )
        for name in ("gpkg_metadata", "gpkg_metadata_reference") if references else ():
            self._put("gpkg_extensions", {"table_name": name, **_METADATA_EXTENSION}, "table_name")

    def _text_id(self, row: Mapping[str, Any], table: str | None) -> int:
        key = table, row["md_standard_uri"], row["metadata"]
        if key not in self._texts:
            self._texts[key] = self._put("gpkg_metadata", {**row, "id": None})
        return self._texts[key]

    def _add_styles(self) -> None:
        """A style from the project, or from a .qml file, becomes the default."""
        rows = [
            {
                "f_table_name": self._names[name],
                "f_geometry_column": table.geometry,
                "styleName": table.name,
                "styleQML": style,
                "useAsDefault": 1,
                "f_table_schema": "",
            }
            for name, table in self._package.tables.items()
            for style in table.styles
        ]
        stored = self._rows("layer_styles", "f_table_name")
        listed = (row["table_name"] for row in self._package.catalogues["gpkg_contents"])
        if rows or (stored and "layer_styles" in listed):
            entry = {"table_name": "layer_styles", "identifier": "layer_styles", "srs_id": 0}
            self._put("gpkg_contents", {**entry, "data_type": "attributes"}, "table_name")
        for row in (*rows, *stored):
            self._create("layer_styles")
            where = "layer_styles WHERE f_table_name = ?"
            others = select(
                self._database, "lower(styleName), useAsDefault", where, row["f_table_name"]
            ).fetchall()
            new = {
                "id": None,
                "f_table_catalog": "",
                "styleName": unused_name(row.get("styleName") or "", [name for name, _ in others]),
                "useAsDefault": 0
                if any(is_default for _, is_default in others)
                else row.get("useAsDefault"),
            }
            self._put("layer_styles", {**row, **new}, "f_table_name", "styleQML")

    def _has(self, table: str) -> bool:
        return self._find("sqlite_master", {"name": table}) is not None

    def _create(self, catalogue: str) -> list[str]:
        """Makes it if need be, and returns its columns."""
        if not self._has(catalogue) and catalogue in _COLUMNS:
            self._database.execute(f"CREATE TABLE {catalogue} ({_COLUMNS[catalogue]})")
        elif not self._has(catalogue):
            sql = next(entry.sql for entry in self._package.schema if entry.name == catalogue)
            # Before version 1.3 of the standard, an alias had to be unique in the whole file.
            self._database.execute(re.sub(r"(?i)\bname TEXT UNIQUE", "name TEXT", sql))
        return [
            name for (name,) in select(self._database, "name", "pragma_table_info(?)", catalogue)
        ]

    def _find(self, table: str, values: Mapping[str, Any]) -> int | None:
        where = " AND ".join(f"{sql_name(name)} IS ?" for name in values)
        found = select(
            self._database, "_rowid_", f"{table} WHERE {where}", *values.values()
        ).fetchone()
        return found[0] if found else None

    def _put(self, catalogue: str, row: Mapping[str, Any], *key: str) -> int:
        """Adds a row, unless one has the same values in the columns `key`. Returns its id."""
        columns = [name for name in self._create(catalogue) if name in row]
        if key and (found := self._find(catalogue, {name: row.get(name) for name in key})):
            return found
        words = (
            "INSERT INTO",
            catalogue,
            f"({', '.join(map(sql_name, columns))})",
            "VALUES",
            f"({', '.join('?' * len(columns))})",
        )
        return self._database.execute(" ".join(words), [row[name] for name in columns]).lastrowid
