"""The operations that tools share: converting geometries, and measuring them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Callable, cast

import numpy as np
from qgis.core import QgsProcessingException, QgsWkbTypes

from ...core.arrays import Array
from ...core.geometry.batch import GeometryBatch
from ...core.geometry.coordinate_systems import Transformation
from ...core.geometry.densify import MAX_ADDED_VERTICES, TooManyVerticesError
from ..crs.datum_shift import DatumShift
from ..crs.reference_system import Crs
from ..crs.vertical import HeightShift
from ..framework.i18n import tr
from ..layers.batch import FeatureBatch
from ..layers.formats import Format
from ..layers.reader import Reader, SpatialReader
from ..layers.schema import is_line_or_polygon, stored_type, with_type, without_fixed_faces
from .checks import CoordinateCheck, DisplayCheck, LongEdges, SagCheck
from .factors import FactorFields
from .job import Count, Job
from .loop import Operation, Plan
from .outcome import (
    Cause,
    Converted,
    Failure,
    Note,
    Result,
    failure_reason,
    note_text,
    vertex_failures,
)
from .placement import FieldConversion
from .replacing import EarlierFields, Refresh
from .transform import KeepValid, Pipeline, Step, Transform

_Measure = Callable[[FeatureBatch, GeometryBatch, Transformation], "Sequence[Array]"]


class GeometryOperation(Operation):
    """An operation on geometries in the CRS `start`, which `shift` takes to the datum of `end`.

    `meridian` is where the user expects the data, if anywhere.
    """

    def __init__(
        self,
        job: Job,
        start: Crs,
        end: Crs,
        meridian: float | None = None,
        shift: DatumShift | None = None,
    ) -> None:
        self.job, self.start, self.end = job, start, end
        self.shift = shift or job.shift(start, end)
        CoordinateCheck(job, start, self.shift, meridian)

    def reason(self, failure: Failure) -> str:
        return failure_reason(failure, self.start, self.end)

    def result(
        self, batch: FeatureBatch, columns: Iterable[np.ndarray], failures: Mapping[int, Failure]
    ) -> Result:
        reasons = {row: self.reason(failure) for row, failure in failures.items()}
        done = np.count_nonzero(batch.geometries.vertex_counts) - len(failures)
        return Result(list(columns), reasons, done)


class Conversion(GeometryOperation):
    """Converts a layer from the CRS `start` to the CRS `end`. `label` goes into the result's name.

    `factors` are taken on the datum of `factor_crs`, by default `end`. `keep_valid` adds that step
    where there is no tolerance. `short_way` is as for `LongEdges`. `heights` converts Z, and
    `fields` the positions and directions among the attributes. `refresh` is for `EarlierFields`.
    """

    def __init__(
        self,
        job: Job,
        start: Crs,
        end: Crs,
        tolerance: float,
        label: str,
        *,
        factors: FactorFields | None = None,
        factor_crs: Crs | None = None,
        meridian: float | None = None,
        keep_valid: bool = False,
        short_way: bool | None = None,
        shift: DatumShift | None = None,
        heights: HeightShift | None = None,
        fields: FieldConversion | None = None,
        refresh: Refresh | None = None,
    ) -> None:
        super().__init__(job, start, end, meridian, shift)
        self._heights, self.fields, self._refresh = heights, fields, refresh
        self.label, self._tolerance, self._factors = label, tolerance, factors
        self._to_factors = job.shift(start, factor_crs) if factors and factor_crs else self.shift
        self._notes = {note: Count(job, note_text(note), note != Note.CUT) for note in Note}
        steps = [self.step(tolerance)]
        if keep_valid and not tolerance:
            steps.append(KeepValid(job, self.shift.transformation))
        self.pipeline = Pipeline(steps)
        SagCheck(job, self.pipeline)
        DisplayCheck(job, end)
        self._long_edges = LongEdges(job, start, short_way)

    def step(self, tolerance: float) -> Step:
        """What moves the geometries. A tool with a mapping of its own overrides it."""
        return Transform(self.shift.transformation, tolerance, self.job.log.check_canceled)

    def plan(self, reader: Reader, output: Format) -> Plan:
        given = stored_type(reader.geometry_types, output)
        self._wkb_type = self._output_type(cast(SpatialReader, reader), given)
        self._changes_type = bool(self._tolerance) or self._wkb_type != reader.wkb_type
        added = self._factors.names if self._factors else []
        ends = self.start, self.end
        self._earlier = EarlierFields(self.job, reader, ends, self._refresh, bool(added))
        return Plan(added, self._wkb_type, self.end.qgis, self.label)

    def apply(self, batch: FeatureBatch) -> Result:
        geometries = self._long_edges.read(batch.geometries)
        converted = self._converted(geometries)
        self.job.log.check_canceled()
        wkb, failures = converted.geometries, converted.failures
        if converted.notes or self._changes_type:
            wkb = with_type(wkb, self._wkb_type)
        columns = np.empty((0, len(batch)))
        if self._factors:
            columns = np.array(
                self._factors.columns(batch, geometries, self._to_factors.transformation)
            )
            columns[:, list(failures)] = np.nan
        for row, note in converted.notes:
            self._notes[note].add(row not in failures)
        moved = GeometryBatch(wkb) if converted.notes or failures else converted
        ends, way = (self.start, self.end), self.shift.transformation
        changed = self.fields.columns(batch, geometries, ends, way) if self.fields else {}
        changed.update(self._earlier.columns(batch, geometries, wkb, way))
        result = self.result(batch, columns, failures)
        return result._replace(wkb=wkb, vertices=(moved.x, moved.y), changed=changed)

    def moved(self, batch: FeatureBatch) -> Result:
        """The geometries alone, for a caller that writes no layer and so needs no `plan`."""
        converted = self._converted(batch.geometries)
        result = self.result(batch, (), converted.failures)
        return result._replace(wkb=converted.geometries, vertices=(converted.x, converted.y))

    def _converted(self, given: GeometryBatch) -> Converted:
        """Z goes first, so that vertices which are added get theirs from the new values."""
        if self._heights is None:
            return _convert(self.pipeline, given)
        old = given.z()
        new, known = self._heights(given.x, given.y, old), ~np.isnan(old)
        converted = _convert(self.pipeline, GeometryBatch(given.with_z(known, new[known])))
        stage = Cause.NO_HEIGHT, np.where(known, new, 0)
        for row, failure in vertex_failures(given, [stage]).items():
            converted.fail(row, failure)
        return converted

    def _output_type(self, reader: SpatialReader, given: Any) -> Any:
        """The input's type, but with straight edges if densified, and multipart if cut."""
        if not is_line_or_polygon(given):
            return given
        general = without_fixed_faces(given)
        plain = QgsWkbTypes.linearType(general) if self._tolerance else given
        multi = QgsWkbTypes.multiType(plain if self._tolerance else general)
        trial, long_edges = Pipeline([self.step(0)]), self._long_edges
        if plain == multi or not (long_edges.changes_edges or trial.may_cut(reader.extent())):
            return plain
        if any(
            _convert(trial, long_edges.preview(batch.geometries)).notes for batch in reader.scan()
        ):
            self.job.log.info(
                tr("Some features meet a cut of the map, so the output is multipart.")
            )
            return multi
        return plain


def _convert(pipeline: Pipeline, geometries: GeometryBatch) -> Converted:
    try:
        return pipeline.convert(geometries)
    except TooManyVerticesError:
        raise QgsProcessingException(
            tr(
                "With this $TOLERANCE one feature would need more than the limit of {limit:,} "
                "added vertices. Raise $TOLERANCE: 100 times as much needs a tenth of them."
            ).format(limit=MAX_ADDED_VERTICES)
        ) from None


class Annotation(GeometryOperation):
    """Measures a layer in the CRS `end`, and keeps its geometry.

    `measure` gets a batch, its geometries, and the transformation from `start` to `end`. It gives
    a column of numbers for each of the fields `added`. NaN in the first one fails a feature.
    """

    def __init__(
        self,
        job: Job,
        start: Crs,
        end: Crs,
        added: Sequence[str],
        measure: _Measure,
        label: str,
        meridian: float | None = None,
    ) -> None:
        super().__init__(job, start, end, meridian)
        self.added, self.label, self._measure = added, label, measure
        self._long_edges = LongEdges(job, start)

    def apply(self, batch: FeatureBatch) -> Result:
        way = self.shift.transformation
        columns = np.array(
            self._measure(batch, self._long_edges.read(batch.geometries), way), float
        )
        failures = _failures(batch.geometries, way, columns)
        columns[:, list(failures)] = np.nan
        return self.result(batch, columns, failures)


def _failures(
    batch: GeometryBatch, transformation: Transformation, columns: Array
) -> dict[int, Failure]:
    filled = batch.vertex_counts > 0
    if not np.isnan(columns[:, filled]).any():
        return {}
    with np.errstate(all="ignore"):
        own = transformation.source.to_lonlat(batch.x, batch.y)
        shifted = transformation.shift(*own)
        image = transformation.target.from_lonlat(*shifted)
    stages = [(Cause.OFF_SOURCE, own[0]), (Cause.NO_SHIFT, shifted[0]), (Cause.NO_IMAGE, image[0])]
    unexplained = np.flatnonzero(np.isnan(columns[0]) & filled).tolist()
    return {**dict.fromkeys(unexplained, Failure(Cause.NO_SCALE)), **vertex_failures(batch, stages)}
