"""Export points for CAD or a data collector."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from ....core.geometry.wkb import Kind
from ....core.lists.cells import is_value, text_of
from ....core.lists.headers import clear_columns, point_columns, position_of
from ....core.survey.notation import Coordinate, Notation
from ...crs.reference_system import Crs
from ...framework import compat
from ...framework.i18n import label_of, tr
from ...layers import point_files
from ...layers.batch import FeatureBatch
from ...layers.formats import FORMATS
from ...layers.gdal_calls import writing
from ...layers.lists.files import RECORD_SUFFIXES, TEXT_SUFFIXES, WORKBOOK_SUFFIXES
from ...layers.lists.messages import delimiter_names, excerpt
from ...layers.point_files import PointFormat, Points, PointWriter
from ...layers.reader import LayerReader
from ...layers.staging import stage_files
from ...pipeline.job import Count
from ...pipeline.loop import Operation, RowTally, results_of
from ...pipeline.operations import Conversion
from ...pipeline.outcome import Result
from ..algorithm import Algorithm
from ..parameters.common import add, add_crs, add_flag, add_input, number
from ..parameters.grids import input_crs
from ..parameters.lists import column_letters
from ..parameters.shifts import add_shift_parameters, choose_operation, read_height_shift
from ..run import Run
from .table import NumberColumn, Table

_MOST_DECIMALS = 9


class _Delimiter(QgsProcessingParameterEnum):
    """A script may also give the character itself."""

    def clone(self) -> _Delimiter:
        return _Delimiter(self)

    def checkValueIsAcceptable(
        self, value: Any, context: QgsProcessingContext | None = None
    ) -> bool:
        is_character = isinstance(value, str) and value in delimiter_names()
        return is_character or super().checkValueIsAcceptable(value, context)


class ExportPoints(Algorithm):
    ID = "exportpoints"
    GROUP = "surveying"
    BASIC = "INPUT CRS NAME_FIELD DESCRIPTION_FIELD COLUMNS DECIMALS DELIMITER HEADER"

    def displayName(self) -> str:
        return tr("Export points for CAD or a data collector")

    def search_words(self) -> str:
        return tr("PNEZD,PENZD,point file,DXF,LandXML,CgPoints,AutoCAD,Civil 3D,stakeout,deliver")

    def shortHelpString(self) -> str:
        return tr(
            "Writes a point layer as a text list such as PNEZD, as a DXF or as LandXML, on its own "
            "grid or on any other, such as a ground or site grid.\n"
            "The file's extension picks the format: .csv or .txt, .dxf, or .xml.\n"
            "A DXF has each point's number, height and description as text, on layers of their own."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("Points in any CRS. Their Z is the height."), (compat.POINT_LAYER,))
        add_crs(self, "CRS", tr("Grid"), tr("The grid to write on. If empty: the layer's CRS."))
        found = tr("If empty, it is found by its name, or by its place in an imported list.")
        for name, label, help_text in (
            ("NAME_FIELD", tr("Point names"), found),
            ("DESCRIPTION_FIELD", tr("Descriptions"), found),
            ("Z_FIELD", tr("Z field"), tr("Heights that are written instead of the points' Z.")),
        ):
            field = QgsProcessingParameterField(name, label, None, "INPUT", optional=True)
            add(self, field, help_text)
        add(
            self,
            QgsProcessingParameterString("COLUMNS", tr("Order of the columns"), "PNEZD"),
            tr("For text: P point, N north, E east, Z height, D description, - an empty column."),
        )
        add(
            self,
            QgsProcessingParameterNumber(
                "DECIMALS", tr("Decimals"), defaultValue=3, minValue=0, maxValue=_MOST_DECIMALS
            ),
            tr("Of coordinates and heights in text and LandXML. Degrees get five more."),
        )
        options = [tr("By the file's extension"), *[*delimiter_names().values()][1:]]
        add(
            self,
            _Delimiter("DELIMITER", tr("Delimiter"), options, False, 1),
            tr("What separates the columns of a text file."),
        )
        add_flag(self, "HEADER", tr("Write a header"), tr("Names the columns in the first line."))
        add(
            self,
            number("TEXT_HEIGHT", tr("Text height"), decimals=3),
            tr("For a DXF, in the grid's unit. If empty: 1."),
        )
        add_shift_parameters(self)
        kinds = tr("Text (*.csv *.txt);;DXF (*.dxf);;LandXML (*.xml)")
        add(
            self,
            QgsProcessingParameterFileDestination("OUTPUT", tr("Point file"), kinds),
            tr("Its extension picks the format."),
        )
        self.addOutput(QgsProcessingOutputNumber("POINT_COUNT", tr("Number of points")))

    def process(self, run: Run) -> dict[str, Any]:
        source, output = run.reader(), run.outputs["OUTPUT"]
        # A layer without a CRS can still be written as it is.
        needs_crs = run.is_set("CRS") or source.wkb_type == compat.WkbType.NoGeometry
        start = input_crs(run, source) if needs_crs or source.crs.isValid() else None
        end = run.crs("CRS") or start
        write, form = _writer(output.place.suffix), _format(run, end)
        if end and end.is_geographic and write is not point_files.write_text_list:
            text = tr("{crs} is in degrees, which a drawing cannot use. Choose a grid as $CRS.")
            raise QgsProcessingException(text.format(crs=end.name))
        points = _PointSource(run, source, start, end)
        staged = stage_files(run.job.transaction, output)
        with writing(output.place.file):
            write(staged.path, points.batches(), form, run.log)
        points.report(needs_z="Z" in form.letters)
        text = tr("{count:,} point(s) were written in {crs}.")
        crs = end.name if end else tr("the layer's coordinates")
        run.remarks.append(text.format(count=points.count, crs=crs))
        run.figure = tr("{count:,} point(s) written").format(count=points.count)
        return {"POINT_COUNT": points.count}


def _writer(suffix: str) -> PointWriter:
    if suffix == ".dxf":
        return point_files.write_drawing
    if suffix in (".xml", ".landxml"):
        return point_files.write_landxml
    if suffix in {*FORMATS, *WORKBOOK_SUFFIXES, *RECORD_SUFFIXES, ".dwg"} - {*TEXT_SUFFIXES}:
        text = tr(
            "$OUTPUT: points cannot be exported as {suffix}. End its name in .csv or .txt for "
            "text, in .dxf, or in .xml for LandXML."
        )
        raise QgsProcessingException(text.format(suffix=suffix))
    return point_files.write_text_list


def _format(run: Run, crs: Crs | None) -> PointFormat:
    letters = column_letters(run, "PNEZD")
    if letters.count("N") + letters.count("E") > 2:
        raise QgsProcessingException(tr("$COLUMNS repeats N or E. Give each once, as in PNEZD."))
    decimals, height = run.number("DECIMALS"), run.number("TEXT_HEIGHT")
    if height is not None and height <= 0:
        raise QgsProcessingException(tr("$TEXT_HEIGHT must be above 0. Correct it."))
    given = run.plain("DELIMITER")
    if not (isinstance(given, str) and given and given in delimiter_names()):
        usual = "\t" if run.outputs["OUTPUT"].place.suffix == ".tsv" else ","
        given = [*delimiter_names()][run.choice("DELIMITER")] or usual
    decimals = 3 if decimals is None else int(np.clip(decimals, 0, _MOST_DECIMALS))
    return PointFormat(crs, decimals, letters, given, run.flag("HEADER"), height or 1.0)


class _Columns(NamedTuple):
    """The indices of a point's name, its description and its height."""

    name: int | None
    description: int | None
    z: int | None = None


def _columns(table: Table, has_z: bool) -> _Columns:
    """A list without a header has kept its order: name, coordinates, height, description."""
    found = _Columns(*point_columns(table.names))
    listed = [i for i, name in enumerate(table.names) if position_of(name) is not None]
    if listed and table.first_rows:
        is_number = [any(map(is_value, table.first_rows[i][:5])) for i in listed]
        size = 2 + has_z
        has_name = len(listed) > size and all(is_number[1 : size + 1])
        found = _Columns(
            listed[0] if has_name else None, listed[-1] if len(listed) > size + has_name else None
        )
    chosen, found = [], found._replace(z=None) if has_z else found
    for parameter, guess in zip(("NAME_FIELD", "DESCRIPTION_FIELD", "Z_FIELD"), found):
        chosen.append(guess if (given := table.column(parameter)) is None else given)
        if given is None and guess is not None:
            text = tr("{parameter} is taken to be '{name}'.")
            name = excerpt(table.names[guess])
            table.run.log.info(text.format(parameter=label_of(parameter), name=name))
    if chosen[0] is None:
        table.run.log.info(tr("The points are numbered from 1. For names, set $NAME_FIELD."))
    if chosen[1] is None:
        table.run.log.info(tr("The points get no descriptions. For those, set $DESCRIPTION_FIELD."))
    return _Columns(*chosen)


class _PointSource(Operation):
    """A layer's points on the grid `end`. Each part of a multipoint is one."""

    def __init__(self, run: Run, source: LayerReader, start: Crs | None, end: Crs | None) -> None:
        if compat.POINT_GEOMETRY not in map(QgsWkbTypes.geometryType, source.geometry_types):
            text = tr("$INPUT has no points. For corners, run QGIS's 'Extract vertices' first.")
            raise QgsProcessingException(text)
        self._run, self._source, self._end, table = run, source, end, Table(run, source)
        self._columns = _columns(table, source.has_z)
        z = self._columns.z
        unit = start.definition.unit if start and not start.is_geographic else 1.0
        notation = Notation(Coordinate.EASTING, unit=unit)
        east, north = clear_columns(table.names, angles=False)
        self._z = None if z is None else NumberColumn(table, z, notation, [*east, *north])
        self._conversion = self._converter(start, end, unit) if start and end is not start else None
        self._tally, self.count, self._without_z = RowTally(), 0, 0
        self._hashes = array("q")
        text = tr(
            "{count} value(s) in $Z_FIELD are no numbers, so those points have no height. Write "
            "them like 1250.5."
        )
        self._bad_z = Count(run.job, text)

    def _converter(self, start: Crs, end: Crs, unit: float) -> Conversion:
        run, source, heights = self._run, self._source, None
        choose_operation(run, [start], end)
        if source.has_z and not self._z:
            end, heights = read_height_shift(run, source.crs, start, end, end)
        new_unit = 1.0 if end.is_geographic else end.definition.unit
        if (source.has_z or self._z) and not (
            heights or math.isclose(unit, new_unit, rel_tol=1e-5)
        ):
            text = tr(
                "{crs} has another unit than the layer, but heights are written as they are. If "
                "they are not in its unit, convert them in a field, and give that as $Z_FIELD."
            )
            run.log.warn(text.format(crs=end.name))
        return Conversion(run.job, start, end, 0, "", heights=heights)

    def apply(self, batch: FeatureBatch) -> Result:
        geometries = batch.geometries
        is_point = np.isin(geometries.geometries.codes() % 1000, (Kind.POINT, Kind.MULTI_POINT))
        others = np.flatnonzero(~is_point | (geometries.vertex_counts == 0)).tolist()
        reasons = dict.fromkeys(others, tr("It has no point."))
        result = self._conversion.moved(batch) if self._conversion else Result([], {}, 0)
        broken = geometries.features_with(~np.isfinite(geometries.x + geometries.y))
        reasons = {**dict.fromkeys(broken, tr("It has no point.")), **result.reasons, **reasons}
        return result._replace(reasons=reasons, done=len(batch) - len(reasons))

    def batches(self) -> Iterator[Points]:
        job = self._run.job
        for batch, result in results_of(job, self._source.batches(), self, self._tally):
            moved = batch.with_results(wkb=result.wkb).geometries
            rows = np.repeat(np.arange(len(batch)), moved.vertex_counts)
            is_kept = ~np.isin(rows, [*result.reasons])
            rows, x, y, z = rows[is_kept], moved.x[is_kept], moved.y[is_kept], moved.z()[is_kept]
            if self._z:
                z, cells = self._z.read(batch)[0][rows], self._z.cells(batch)
                self._bad_z.add(sum(cells[row] != "" for row in rows[np.isnan(z)].tolist()))
            names, remarks = (_texts(batch, index, rows.tolist()) for index in self._columns[:2])
            if self._columns.name is None:
                names = [*map(str, range(self.count + 1, self.count + len(rows) + 1))]
            self.count += len(rows)
            self._without_z += np.count_nonzero(np.isnan(z))
            self._hashes.extend(map(hash, names))
            yield Points(names, *(self._end.ordered(x, y) if self._end else (x, y)), z, remarks)

    def report(self, needs_z: bool) -> None:
        log, tally = self._run.log, self._tally
        if not self.count:
            problem = tr("$INPUT has no point to write. Check its filter and its selection.")
            raise QgsProcessingException(f"{problem} {tally.first}".strip())
        text = tr("{count} feature(s) were left out. {first}")
        self._run.job.report_checks(
            text.format(count=tally.failed, first=tally.first) if tally.failed else ""
        )
        if self._without_z > self._bad_z.count and needs_z:
            text = tr(
                "{count} point(s) have no height. It is left empty, and is 0 in a DXF. If a field "
                "has the heights, set $Z_FIELD; if none are wanted, take the Z out of $COLUMNS."
            )
            log.warn(text.format(count=self._without_z))
        hashes = np.frombuffer(self._hashes, np.int64)
        hashes.sort()
        if twice := np.count_nonzero(hashes[1:] == hashes[:-1]):
            text = tr(
                "{count} point(s) have the name of an earlier one, which CAD and data collectors "
                "may overwrite. Check $NAME_FIELD."
            )
            log.warn(text.format(count=twice))


def _texts(batch: FeatureBatch, index: int | None, rows: list[int]) -> list[str]:
    cells = [""] * len(batch) if index is None else batch.cells(index)
    return [text_of(cells[row]) for row in rows]
