"""Choosing the writer for an output. That is done once, before any file is made."""

from __future__ import annotations

from ..framework.i18n import tr
from .arrow.c_data import obstacle_in_gdal
from .arrow.reader import ColumnsError
from .arrow.writer import ArrowWriter, ogr_types, table_definition
from .destination import Destination
from .dxf.writer import DxfWriter
from .file_schema import FileSchema, file_schema
from .file_writers import QgisFileWriter, TranslatingWriter
from .formats import DXF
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

    With `in_columns`, the caller will write `source.batches_for(writer)`.
    """
    output = destination, schema, transaction
    is_new_file = destination.place is not None and not destination.appends
    stored = file_schema(schema, destination, source, transaction.log) if is_new_file else None
    try:
        types = _column_types(destination, schema, stored, source if in_columns else None)
        if stored is None:
            return SinkWriter(*output)
        table = table_definition(destination, stored, types, transaction.context)
        return ArrowWriter(*output, stored, table)
    except ColumnsError as error:
        reason = str(error)
    writer: Writer
    if stored is not None:
        kind = TranslatingWriter if stored.is_translated else QgisFileWriter
        writer = (DxfWriter if destination.format is DXF else kind)(*output, stored)
    elif destination.appends:
        writer = AppendWriter(*output)
    else:
        writer = (PostgisWriter if destination.provider == "postgres" else SinkWriter)(*output)
    writer.reason_for_features = reason
    return writer


def _column_types(
    destination: Destination, schema: Schema, stored: FileSchema | None, source: Reader | None
) -> list[int]:
    """OGR's type for each field. Raises `ColumnsError` unless both ends take columns."""
    known = source.column_types() if source else {}
    takes_columns = destination.is_temporary or (
        stored is not None and destination.format.takes_columns and not stored.is_translated
    )
    if source is None or destination.appends or not takes_columns:
        raise ColumnsError(
            tr("the output is no new GeoPackage, shapefile, FlatGeobuf or temporary layer")
        )
    if not same_encoding(destination.encoding or "UTF-8", "UTF-8"):
        raise ColumnsError(tr("the output's encoding is not UTF-8"))
    if obstacle := obstacle_in_gdal():
        raise ColumnsError(obstacle)
    kept = {name: each for name, each in known.items() if name not in schema.added}
    return ogr_types(schema.fields, kept)
