"""Which table of the result each table of a data set becomes, and which keys change on the way."""

from __future__ import annotations

import hashlib
import re
import sqlite3
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from qgis.core import QgsProcessingException, QgsWkbTypes

from ...framework.i18n import tr
from ...framework.log import Log
from .package import CATALOGUES, Package, SourceTable, select, sql_name, sqlite_address

_TAKEN_KEYS = "(SELECT taken.key FROM temp.taken)"


@dataclass(eq=False)
class ResultTable:
    """A table of the result, and the `members` whose rows it gets.

    The `repeats` are code lists that equal a member, and add nothing.
    """

    name: str
    members: list[SourceTable]
    repeats: list[SourceTable] = field(default_factory=list)

    @cached_property
    def styles(self) -> list[str]:
        """In QML. Those of any member will draw the rows of all."""
        own = (style for table in self.members for style in table.styles)
        return [*own, *(style for table in self.members for style in table.stored_qml())]


def unused_name(name: str, taken: Collection[str]) -> str:
    """With a number, if need be. `taken` is in lower case."""
    candidates = (f"{name}_{number}" if number > 1 else name for number in range(1, len(taken) + 2))
    return next(each for each in candidates if each.lower() not in taken)


def result_tables(packages: Sequence[Package], merges: bool, log: Log) -> list[ResultTable]:
    """Tables of one name are joined if the user `merges` them. Otherwise they get a suffix."""
    results: dict[str, ResultTable] = {}
    taken = {entry.name.lower() for package in packages for entry in package.schema} | CATALOGUES
    for table in (table for package in packages for table in package.tables.values()):
        name = table.name
        if merges and name.lower() in results:
            _refuse_unlike(results[name.lower()].members[0], table)
            results[name.lower()].members.append(table)
            continue
        if name.lower() in results:
            name = unused_name(name, {*taken, *results})
            log.info(tr("{table} becomes '{name}'.").format(table=table.label, name=name))
        results[name.lower()] = ResultTable(name, [table])
    merged = [result for result in results.values() if len(result.members) > 1]
    for result in merged:
        _guess_references(result, log)
    tables = [table for result in results.values() for table in result.members]
    referred = {each[0] for t in tables for each in (*t.references.values(), *t.lookups)}
    for result in merged:
        if result.members[0].unique or result.members[0] in referred:
            _set_repeats_aside(result, log)
    return [*results.values()]


def _refusal(name: str, reason: str) -> QgsProcessingException:
    text = tr(
        "The tables '{name}' cannot be merged: {reason}. Correct the data, or turn $MERGE off."
    )
    return QgsProcessingException(text.format(name=name, reason=reason))


def _refuse_unlike(one: SourceTable, other: SourceTable) -> None:
    files = {"one": one.package.label, "other": other.package.label}
    kinds = {(bool(t.geometry), QgsWkbTypes.geometryType(t.wkb_type)) for t in (one, other)}
    if len(kinds) > 1:
        text = tr("{one} and {other} have different kinds of geometry")
        raise _refusal(one.name, text.format(**files))
    mine, theirs = _declarations(one), _declarations(other)
    for name in sorted({*mine, *theirs}):
        if name not in mine or name not in theirs:
            text = tr("only one of {one} and {other} has the field '{field}'")
        elif mine[name] != theirs[name]:
            text = tr(
                "the field '{field}' has another type, default, constraint or domain in {other} "
                "than in {one}"
            )
        else:
            continue
        raise _refusal(one.name, text.format(field=name, **files))
    statements = [_sql_of(table) for table in (one, other)]
    if any(re.search(r"\bcheck ?\(", each) for each in statements) and len({*statements}) > 1:
        raise _refusal(one.name, tr("{one} and {other} have different checks").format(**files))


def _sql_of(table: SourceTable) -> str:
    sql = next(entry.sql for entry in table.package.schema if entry.name == table.name)
    return " ".join(re.sub("[\"'`]", "", sql).lower().split())


def _declarations(table: SourceTable) -> dict[str, Any]:
    """By each column's name. Texts of different widths agree, and get the largest."""
    package = table.package
    domains = {
        row["column_name"].lower(): domain_values(package, row["constraint_name"])
        for row in package.catalogues["gpkg_data_columns"]
        if package.table(row["table_name"]) is table and row["constraint_name"]
    }
    return {
        name.lower(): name == table.geometry
        or (kind.partition("(")[0].upper(), *rest, domains.get(name.lower()))
        for name, kind, *rest in table.columns
    }


def domain_values(package: Package, name: str) -> set[tuple[Any, ...]]:
    rows = package.catalogues["gpkg_data_column_constraints"]
    return {tuple(row.values())[1:] for row in rows if row["constraint_name"] == name}


def _guess_references(result: ResultTable, log: Log) -> None:
    """A column such as parcel or parcel_id refers to parcels if it mostly holds their keys."""
    endings = "(ies|es|e|s|y|en|n)"
    stem, key = (
        re.escape(re.sub(f"(?i){endings}$", "", result.name)),
        re.escape(result.members[0].key),
    )
    pattern = re.compile(f"(?i)(id_|fk_)?{stem}{endings}?_?(id|fid|key|{key})?")
    candidates = [
        (table, name, parent)
        for parent in result.members
        for table in parent.package.tables.values()
        for name in filter(pattern.fullmatch, table.fields.names())
        if parent.key and table is not parent and name not in (table.key, *table.references)
    ]
    # What one file shows holds for all.
    found = {
        (t.name.lower(), name.lower())
        for t, name, parent in candidates
        if _holds_keys(t, name, parent)
    }
    for table, name, parent in candidates:
        if (table.name.lower(), name.lower()) in found:
            table.refer(name, parent, parent.key)
            log.warn_once(
                tr(
                    "The field '{field}' of '{table}' is taken to hold keys of '{parent}', by its "
                    "name and its values, and follows them. No relation says so; check that it is "
                    "right."
                ).format(field=name, table=table.name, parent=parent.name)
            )


def _holds_keys(table: SourceTable, name: str, parent: SourceTable) -> bool:
    keys = " ".join(("(SELECT", sql_name(parent.key), "FROM", sql_name(parent.name), ")"))
    with table.package.opened() as database:
        (share,) = select(
            database, f"avg({sql_name(name)} IN {keys})", sql_name(table.name)
        ).fetchone()
    return (share or 0) >= 0.5


def _set_repeats_aside(result: ResultTable, log: Log) -> None:
    """Each file of a data set may have its own copy of a list of codes."""
    first, *others = result.members
    if first.geometry or first.references or not first.rows:
        return
    alike = [table for table in others if table.rows == first.rows and not table.references]
    own = _digest(first) if alike else b""
    result.repeats = [table for table in alike if _digest(table) == own]
    result.members = [table for table in result.members if table not in result.repeats]
    for table in result.repeats:
        text = tr("{table} has the same rows as in {first}, so they are taken once.")
        log.info(text.format(table=table.label, first=first.package.label))


def _digest(table: SourceTable) -> bytes:
    digest = hashlib.sha256()
    with table.package.opened() as database:
        for row in select(database, "*", sql_name(table.name)):
            digest.update(repr(row).encode())
    return digest.digest()


@contextmanager
def attached(database: sqlite3.Connection, package: Package) -> Iterator[None]:
    """One transaction, in which the package's tables are those of `source`."""
    database.execute("ATTACH ? AS source", [sqlite_address(package.path)])
    database.execute("BEGIN")
    yield
    database.execute("COMMIT")
    database.execute("DETACH source")


class Keys:
    """New keys for the rows of merged tables whose own are taken. Making it refuses other clashes.

    They are kept in temporary tables of the result's `database`. `renumbered` counts them.
    """

    def __init__(self, database: sqlite3.Connection, results: Sequence[ResultTable]) -> None:
        self._database = database
        self.renumbered: dict[SourceTable, int] = {}
        self._numbers = {
            t: n for n, t in enumerate(t for r in results for t in (*r.members, *r.repeats))
        }
        merged = [result for result in results if len(result.members) > 1]
        database.execute(
            "CREATE TEMP TABLE new_keys (member, old INTEGER, new, PRIMARY KEY (member, old)) "
            "WITHOUT ROWID"
        )
        for result in merged:
            if all(table.key and table.key not in table.references for table in result.members):
                self._renumber(result)
        # SQLite itself makes sure that what a foreign key refers to is unique.
        referred = {t.references[name] for t in self._numbers for name in t.new_references}
        for result in merged:
            unique = {each for table in result.members for each in table.unique}
            unique |= {
                (key,) for table, key in referred if table in result.members and key != table.key
            }
            unique |= {(table.key,) for table in result.members if table.key in table.references}
            for columns in sorted(unique):
                self._refuse_equal_values(result, columns)
            self._refuse_broken_lookups(result, unique)

    def _refuse_broken_lookups(self, result: ResultTable, unique: set[tuple[str, ...]]) -> None:
        """Stops if a style would show another row for a value than it did in its own file."""
        wanted = set()
        for table in self._numbers:
            for parent, keys, several in table.lookups:
                if parent in (*result.members, *result.repeats) and keys != (parent.key,):
                    wanted.add(keys)
                elif several and parent in result.members and self.renumbered.get(parent):
                    text = tr(
                        "their keys collide, and '{field}' in {table} holds lists of them, which "
                        "cannot be renumbered"
                    )
                    raise _refusal(result.name, text.format(field=several, table=table.label))
        for keys in sorted(wanted - unique):
            self._refuse_equal_values(result, keys, may_repeat=not result.members[0].geometry)

    def value(self, table: SourceTable, column: str) -> str:
        """SQL for a column's new value, where the table is called `own`."""
        old, seen = f"own.{sql_name(column)}", set()
        while column in table.references and (table, column) not in seen:
            seen.add((table, column))
            table, column = table.references[column]
        if column != table.key or not self.renumbered.get(table):
            return old
        where = f"member = {self._numbers[table]} AND old = {old}"
        new = f"CASE typeof({old}) WHEN 'text' THEN CAST(new AS TEXT) ELSE new END"
        return " ".join(("coalesce((SELECT", new, "FROM new_keys WHERE", where, f"), {old})"))

    def new_key(self, table: SourceTable, old: int | None) -> int | None:
        where = "new_keys WHERE member = ? AND old = ?"
        found = select(self._database, "new", where, self._numbers[table], old).fetchone()
        return found[0] if found else old

    def _renumber(self, result: ResultTable) -> None:
        """The new keys follow the largest of all, so that no other key has to change."""
        database, top = self._database, 0
        children = [
            (table, name, parent)
            for table in self._numbers
            for name, (parent, key) in table.references.items()
            if parent in result.members and key == parent.key
        ]
        # A value that refers to nothing must not come to refer to a renumbered row.
        for table, name, _ in (*children, *((each, each.key, each) for each in result.members)):
            with table.package.opened() as own:
                largest = f"max(CAST({sql_name(name)} AS INTEGER))"
                top = max(top, select(own, largest, sql_name(table.name)).fetchone()[0] or 0)
        database.execute("CREATE TEMP TABLE taken (key INTEGER PRIMARY KEY, member)")
        for table in result.members:
            key, source, number = (
                sql_name(table.key),
                f"source.{sql_name(table.name)}",
                self._numbers[table],
            )
            with attached(database, table.package):
                numbered = f"{number}, {key}, ? + row_number() OVER (ORDER BY {key})"
                # Keys that only count rows are all renewed, so that the rows stay in their order.
                keeps_some = table.has_own_key or table is result.members[0]
                clash = f"{key} IN {_TAKEN_KEYS}" if keeps_some else "1"
                count = insert(
                    database, "temp.new_keys", numbered, f"{source} WHERE {clash}", [top]
                ).rowcount
                insert(database, "temp.taken", f"{key}, {number}", f"{source} WHERE NOT {clash}")
            self.renumbered[table], top = count, top + count
        for table, name, parent in children:
            self._refuse_adoption(result, table, name, parent)
        database.execute("DROP TABLE temp.taken")

    def _refuse_adoption(
        self, result: ResultTable, table: SourceTable, name: str, parent: SourceTable
    ) -> None:
        """Stops if a value that refers to nothing in its own file is a key in another."""
        rows = f"source.{sql_name(table.name)} AS own JOIN temp.taken"
        rows += f" ON taken.key = own.{sql_name(name)}"
        foreign = (
            "taken.member <> ?1 AND taken.key NOT IN (SELECT old FROM new_keys WHERE member = ?1)"
        )
        with attached(self._database, table.package):
            found = select(
                self._database,
                "taken.key",
                f"{rows} WHERE {foreign} LIMIT 1",
                self._numbers[parent],
            ).fetchall()
        for (value,) in found:
            text = tr(
                "'{field}' in {table} is {value}, which is no key in that file, but in another"
            )
            raise _refusal(result.name, text.format(field=name, table=table.label, value=value))

    def _refuse_equal_values(
        self, result: ResultTable, columns: Sequence[str], may_repeat: bool = False
    ) -> None:
        """With `may_repeat`, rows pass that are alike in all but their table's own key."""
        first = result.members[0]
        compared = [each.name for each in first.columns if may_repeat and each.name != first.key]
        database, names = self._database, ", ".join(f"c{n}" for n in range(len(columns)))
        database.execute(f"CREATE TEMP TABLE taken (member, content, {names})")
        for number, table in enumerate(result.members):
            values = ", ".join(self.value(table, table.column(name)) for name in columns)
            cells = (f"quote({self.value(table, table.column(name))})" for name in compared)
            content = " || ',' || ".join(cells) or number
            with attached(database, table.package):
                insert(
                    database,
                    "temp.taken",
                    f"{number}, {content}, {values}",
                    f"source.{sql_name(table.name)} AS own",
                )
        known = " AND ".join(f"c{n} NOT NULL" for n in range(len(columns)))
        groups = f"temp.taken WHERE {known} GROUP BY {names} HAVING min(member) < max(member)"
        groups += " AND min(content) < max(content)"
        for one, other, *clash in select(database, f"min(member), max(member), {names}", groups):
            text = tr(
                "'{fields}' must be unique, but is {value} in both {one} and {other}, and an "
                "index, a relation or a list of values relies on it"
            )
            files = {
                "one": result.members[one].package.label,
                "other": result.members[other].package.label,
            }
            raise _refusal(
                result.name,
                text.format(
                    fields=", ".join(columns), value=", ".join(map(repr, clash))[:80], **files
                ),
            )
        database.execute("DROP TABLE temp.taken")


def insert_sql(target: str, columns: str, source: str) -> str:
    """Names must come from `sql_name`."""
    return " ".join(("INSERT INTO", target, "SELECT", columns, "FROM", source))


def insert(
    database: sqlite3.Connection, target: str, columns: str, source: str, values: Sequence[Any] = ()
) -> sqlite3.Cursor:
    return database.execute(insert_sql(target, columns, source), values)
