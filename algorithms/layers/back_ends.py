"""Choosing the writer for an output. That is done once, before any file is made."""

from __future__ import annotations

from ..framework.i18n import tr
from .arrow.c_data import obstacle_in_gdal
from .arrow.temporary import TemporaryWriter
from .arrow.writer import ArrowWriter, TableDefinition, ogr_types, table_definition
from .destination import Destination
from .file_schema import file_schema
from .file_writers import QgisFileWriter, TranslatingWriter
from .ogr_table import same_encoding
from .postgis import PostgisWriter
from .reader import Reader
from .schema import Schema
from .transaction import Transaction
from .writer import AppendWriter, SinkWriter, Writer


def open_writer(
    destination: Destination,
    schema: Schema,
    transaction: Transaction,
    source: Reader | None = None,
    in_columns: bool = False,
) -> Writer:
    """`source` is the input that the rows come from, if there is one.

    With `in_columns`, the caller offers the source's batches in GDAL's columns, and afterwards
    looks at the writer's `obstacle`.
    """
    output = destination, schema, transaction
    types = _column_types(destination, schema, source) if in_columns else _other_output()
    writer: Writer
    if destination.appends:
        writer = AppendWriter(*output)
    elif destination.provider == "postgres":
        writer = PostgisWriter(*output)
    elif destination.place is None:
        writer = SinkWriter(*output) if isinstance(types, str) else TemporaryWriter(*output, types)
    else:
        return _file_writer(*output, source, types)
    writer.obstacle = types if isinstance(types, str) else ""
    return writer


def _file_writer(
    destination: Destination,
    schema: Schema,
    transaction: Transaction,
    source: Reader | None,
    types: list[int] | str,
) -> Writer:
    stored = file_schema(schema, destination.place, source, transaction.log)
    output = destination, schema, transaction, stored
    if isinstance(types, str) or stored.defeats_qgis:
        definition: TableDefinition | str = types if isinstance(types, str) else _other_output()
    else:
        definition = table_definition(destination, stored, types, transaction.context)
    if not isinstance(definition, str):
        return ArrowWriter(*output, definition)
    writer = TranslatingWriter(*output) if stored.defeats_qgis else QgisFileWriter(*output)
    writer.obstacle = definition
    return writer


def _column_types(destination: Destination, schema: Schema, source: Reader) -> list[int] | str:
    """OGR's type for each field, or what keeps columns from going from source to output."""
    known, kind = source.arrow_types, destination.format
    if isinstance(known, str):
        return known
    if destination.appends or not (kind.takes_columns or destination.is_temporary):
        return _other_output()
    if kind.states_encoding and not same_encoding(destination.encoding, "UTF-8"):
        return tr("the output's encoding is not UTF-8")
    kept = {name: each for name, each in known.items() if name not in schema.added}
    return obstacle_in_gdal() or ogr_types(schema.fields, kept)


def _other_output() -> str:
    return tr("the output is no new GeoPackage, shapefile, FlatGeobuf or temporary layer")
