"""Opening `INPUT` as a table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsPoint,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from ....core.lists.cells import Cell, text_of
from ....core.lists.headers import bare, is_measure
from ....core.lists.layout import Hints
from ....core.lists.store import StoredList
from ....core.survey.notation import Coordinate, Notation, NotationError
from ...framework.i18n import tr
from ...framework.run import Run
from ..source import Source, open_file
from . import field_types, messages
from .files import ListFile
from .list_table import READING_SHARE, ListSource, ListTable, Shape
from .parameters import read_hints
from .table import Rows, Table, find_name


def open_table(run: Run, fields: Sequence[str], letters: str = "") -> Table:
    """`fields` are the parameters that name columns, and `letters` their order, such as PNEZD.

    Both help to find a file's header. The log says how the file was read.
    """
    file = ListFile.of(run.plain("INPUT"), run.context)
    if file is None:
        return Table(run, Source.of(run))

    def progress(share: float) -> None:
        run.log.check_canceled()
        run.log.progress(READING_SHARE * share)

    hints = read_hints(run, fields)._replace(letters=letters)
    stored = file.read(hints, progress)
    run.staging.cleanup.callback(stored.close)
    if is_altered(run, file.layer):
        return _AlteredTable(run, stored)
    if not stored.layout.width:
        raise QgsProcessingException(
            tr("INPUT: '{name}' is empty. Export the list again.").format(name=file.path.name)
        )
    if file.layer is None:
        run.own_files["INPUT"] = str(file.path)
    messages.describe(run.log, stored, file.path.name)
    return _list_table(run, file, stored, hints)


def is_altered(run: Run, layer: QgsVectorLayer | None) -> bool:
    """Whether the rows are no longer just those of the file."""
    given = run.parameters["INPUT"]
    if isinstance(given, QgsProcessingFeatureSourceDefinition) and (
        (given.selectedFeaturesOnly and layer is not None)
        or given.featureLimit >= 0
        or bool(getattr(given, "filterExpression", False))
    ):
        return True
    return layer is not None and bool(
        layer.subsetString()
        or layer.isModified()
        or layer.fields().count() != layer.dataProvider().fields().count()
    )


class _AlteredTable(Table):
    """A filtered or edited layer, which only QGIS can read. Our own reading checks it."""

    def __init__(self, run: Run, stored: StoredList) -> None:
        super().__init__(run, Source.of(run))
        layer = self.source.layer
        whole = layer
        if layer.subsetString():
            whole = QgsVectorLayer(layer.source(), "", layer.providerType())
            whole.setSubsetString("")
        count = whole.dataProvider().featureCount()
        cause = tr("INPUT is filtered or edited, or only a part of it is used, so QGIS reads it.")
        remedy = tr("Convert the whole file, and filter the result.")
        if 0 <= count < stored.count:
            text = tr("It has found only {read} of the file's {count} rows.")
            raise QgsProcessingException(
                f"{cause} {text.format(read=count, count=stored.count)} {remedy}"
            )
        run.log.info(cause)
        self._faults = {
            self._key([cells[row] for cells in block.columns]): fault
            for block in stored.blocks()
            for row, fault in block.faults.items()
        }
        if stored.encoding is None or stored.encoding.is_guess or self._faults:
            text = tr("It may misread letters, numbers that stand among texts, and durations.")
            run.log.warn(f"{cause} {text} {remedy}")

    def _key(self, cells: Sequence[Cell]) -> tuple[str, ...]:
        return tuple(text_of(cell).strip() for cell in cells[:-1])

    def batches(self, with_progress: bool = True) -> Iterator[Rows]:
        width = len(next(iter(self._faults), ())) + 1
        for rows in super().batches():
            if self._faults:
                columns = map(rows.cells, range(min(width, len(self.names))))
                found = (self._faults.get(self._key(cells)) for cells in zip(*columns))
                rows.faults = {row: messages.fault(*one) for row, one in enumerate(found) if one}
            yield rows


def _list_table(run: Run, file: ListFile, stored: StoredList, hints: Hints) -> ListTable:
    names, layer = stored.names, file.layer
    is_declared = any(file.path.with_suffix(side).is_file() for side in (".csvt", ".prj"))
    if layer is None and file.path.suffix.lower() == ".csv" and (is_declared or "WKT" in names):
        layer = open_file(str(file.path), run.context, file.path.stem)
    theirs = layer.fields().names() if layer is not None else []
    # A delimited-text layer has no field for the column that its geometry is written in.
    hidden = find_name(file.options.get("wktField", "\0"), names)
    places = [place for place in range(len(names)) if place != hidden]
    names = [names[place] for place in places]

    if stored.encoding is None:
        if stored.layout.header or any(bare(name)[5:].isdigit() for name in hints.names):
            names = [_as_gdal_names(name, stored) for name in names]
        columns = field_types.workbook_columns(stored, names)
    elif _has_types(file, layer) and field_types.has_our_columns(layer.fields(), names, stored):
        measured = range(len(names)) if layer.providerType() == "ogr" else _measured(names, hints)
        columns = field_types.layer_columns(
            stored, dict(zip(places, names)), layer.fields(), measured, run.log
        )
    else:
        columns = field_types.text_columns(names)
    name = layer.name() if layer is not None else file.path.stem
    shape = _shape(file, layer, stored.names)
    source = ListSource(run, stored, dict(zip(places, columns)), name, layer, shape)
    return ListTable(run, source, theirs, file.options.get("decimalPoint", "."))


def _as_gdal_names(name: str, stored: StoredList) -> str:
    """Scripts know a workbook's unnamed columns as Field1 and on."""
    return name if name in stored.layout.header else name.replace("field_", "Field")


def _has_types(file: ListFile, layer: QgsVectorLayer | None) -> bool:
    return layer is not None and bool(file.options or file.path.with_suffix(".csvt").is_file())


def _measured(names: Sequence[str], hints: Hints) -> set[int | None]:
    """The columns that are known to hold numbers."""
    clear = [column for column, name in enumerate(names) if is_measure(name)]
    lettered = [place for place, letter in enumerate(hints.letters) if letter in "NEZ"]
    return {*clear, *lettered, *(find_name(name, names) for name in hints.names)}


def _shape(file: ListFile, layer: QgsVectorLayer | None, names: Sequence[str]) -> Shape:
    """The layer's own geometry, for `FAILED` and for expressions."""
    if layer is None or not layer.isSpatial():
        return None
    written = find_name(file.options.get("wktField", "WKT"), names)
    places = [find_name(file.options.get(f"{axis}Field", "\0"), names) for axis in "xyz"]
    if None in places[:2]:
        return None if written is None else lambda cells: QgsGeometry.fromWkt(str(cells[written]))
    notation = Notation(Coordinate.EASTING, file.options.get("decimalPoint", "."))

    def point(cells: Sequence[Cell]) -> QgsGeometry:
        try:
            values: Any = [notation.read(cells[place]) for place in places if place is not None]
            return QgsGeometry(QgsPoint(*values))
        except NotationError:
            return QgsGeometry()

    return point
