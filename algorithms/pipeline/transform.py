"""The way of geometry: arrays → longitude and latitude → cut, densify → project."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ...core.arrays import Array
from ...core.cuts import ON_CUT, HemisphereEdge
from ...core.geometry import wkb
from ...core.geometry.batch import POINTS, RING, GeometryBatch
from ...core.geometry.coordinate_systems import ProjectedSystem, Transformation, is_foreign
from ...core.geometry.crossings import features_off_map
from ...core.geometry.densify import TooManyFeaturesError
from ...core.geometry.reach import near_cuts, turned_inside_out
from ...core.geometry.reshape import Request, Reshaper, Shape
from ...core.geometry.sag import worst_arc, worst_sag
from ...core.geometry.stretches import Stretches, is_huge_line
from ...core.geometry.wkb import Kind, kind_of
from ..framework.geometries import geometry_of
from ..framework.i18n import tr
from . import faces
from .job import Count, Job
from .outcome import Cause, Converted, Failure, Note, vertex_failures

# Their members are converted one by one, and then make up the second kind.
_CONTAINERS = {
    Kind.COLLECTION: Kind.COLLECTION,
    Kind.MULTI_POINT: Kind.MULTI_POINT,
    Kind.POLYHEDRAL_SURFACE: Kind.MULTI_POLYGON,
    Kind.TIN: Kind.MULTI_POLYGON,
}
# In metres. The coarse one comes first, to add few vertices.
_TOLERANCES = (100.0, 1.0)


class Step:
    """One stage in converting geometries, such as a transformation."""

    def apply(self, given: GeometryBatch, earlier: Converted | None) -> Converted:
        """`given` entered the pipeline; `earlier` is what the steps before have made of it."""
        raise NotImplementedError

    def may_cut(self, batch: GeometryBatch) -> bool:
        """False only if this step, as the first, cuts no geometry within these."""
        return True

    @property
    def worst_sag(self) -> float:
        """Without a tolerance: how many metres a chord has strayed from its edge's image."""
        return 0.0

    @property
    def worst_arc(self) -> float:
        """The same for the arcs that have visibly lost their shape."""
        return 0.0


class Pipeline:
    """Steps that follow one another."""

    def __init__(self, steps: Sequence[Step]) -> None:
        self.steps = steps

    @property
    def worst_sag(self) -> float:
        return max(step.worst_sag for step in self.steps)

    @property
    def worst_arc(self) -> float:
        return max(step.worst_arc for step in self.steps)

    def may_cut(self, batch: GeometryBatch) -> bool:
        with np.errstate(all="ignore"):
            return len(self.steps) > 1 or self.steps[0].may_cut(batch)

    def convert(self, batch: GeometryBatch) -> Converted:
        result = None
        with np.errstate(all="ignore"):
            for step in self.steps:
                result = step.apply(batch, result)
        return result


class Transform(Step):
    """Moves geometries through a transformation, cuts them, and densifies them to a tolerance.

    `check_canceled` is called during long work, and may raise to stop it.
    """

    def __init__(
        self, transformation: Transformation, tolerance: float, check_canceled: Callable[[], None]
    ) -> None:
        self.transformation, self._tolerance, self._check_canceled = (
            transformation,
            tolerance,
            check_canceled,
        )
        self._reshaper = Reshaper(transformation, tolerance, check_canceled)
        self._sag = self._arc = 0.0

    @property
    def worst_sag(self) -> float:
        return max(self._sag, self._reshaper.worst_sag)

    @property
    def worst_arc(self) -> float:
        return self._arc

    def may_cut(self, batch: GeometryBatch) -> bool:
        lonlats = self.transformation.lonlats(batch.x, batch.y)
        near = near_cuts(batch, self.transformation, lonlats)
        return bool(np.any(near) or np.isnan(lonlats[2]).any())

    def apply(self, given: GeometryBatch, earlier: Converted | None) -> Converted:
        if earlier is None:
            return self._convert(given)
        result = self._convert(GeometryBatch(earlier.geometries))
        result.failures.update(earlier.failures)
        result.notes |= earlier.notes
        return result

    def _convert(self, batch: GeometryBatch) -> Converted:
        """Move all vertices at once; then redo the few features that need more than that."""
        lonlats = self.transformation.lonlats(batch.x, batch.y)
        self._check_canceled()
        x, y = self.transformation.target.from_lonlat(*lonlats[2:])
        self._check_canceled()
        result = Converted(batch.moved_to(x, y), x, y)
        to_reshape = self._sort_out(batch, lonlats, result)

        near_cut, near_seam = near_cuts(batch, self.transformation, lonlats)
        to_reshape |= batch.dimension > POINTS if self._tolerance else near_cut | near_seam
        to_reshape[list(result.failures)] = False
        requests = {}
        for feature in np.flatnonzero(to_reshape).tolist():
            data = batch.geometries[feature]
            if wkb.kind_of(data) in _CONTAINERS:
                self._convert_members(feature, data, result)
            elif is_huge_line(data):
                self._convert_stretches(feature, Stretches(data), result)
            else:
                requests[feature] = Request(data, near_cut[feature], near_seam[feature])
        self._reshape(requests, result)
        if is_foreign(self.transformation.target) and (batch.dimension == RING).any():
            for feature in turned_inside_out(
                batch, GeometryBatch(result.geometries), self.transformation
            ):
                result.fail(feature, Failure(Cause.INSIDE_OUT))

        if not self._tolerance:
            skipped = np.zeros(len(batch), bool)
            skipped[[*result.failures, *(feature for feature, _ in result.notes)]] = True
            self._sag = max(self._sag, worst_sag(batch, self.transformation, (x, y), skipped))
            self._arc = max(self._arc, worst_arc(batch, self.transformation, (x, y), skipped))
        return result

    def _sort_out(
        self, batch: GeometryBatch, lonlats: tuple[Array, ...], result: Converted
    ) -> np.ndarray:
        """Fail the features with a bad vertex, and return those that need clipping."""
        to_clip = np.zeros(len(batch), bool)
        image = result.x
        if not np.isnan(image.sum()):
            return to_clip
        cut = self.transformation.target.cut
        if isinstance(cut, HemisphereEdge):
            beyond = np.isnan(image) & (cut.across(*lonlats[2:]) < ON_CUT)
            to_clip[batch.features_with(beyond)] = True
            image = np.where(beyond, 0, image)
        stages = [
            (Cause.OFF_SOURCE, lonlats[0]),
            (Cause.NO_SHIFT, lonlats[2]),
            (Cause.NO_IMAGE, image),
        ]
        for feature, failure in vertex_failures(batch, stages).items():
            result.fail(feature, failure)
        for feature in np.flatnonzero(to_clip).tolist():
            if wkb.kind_of(batch.geometries[feature]) == Kind.POINT:
                result.fail(feature, Failure(Cause.OTHER_HEMISPHERE))
        return to_clip

    def _convert_members(self, feature: int, data: bytes, result: Converted) -> None:
        node = wkb.parse(data)
        members = [data[child.start : child.end] for child in node.children]
        inner = self._convert(GeometryBatch(members))
        result.notes |= {(feature, note) for _, note in inner.notes}
        for failure in inner.failures.values():
            if failure.cause != Cause.OTHER_HEMISPHERE or len(inner.failures) == len(members):
                result.fail(feature, failure)
                return
            result.notes.add((feature, Note.CLIPPED))
        kind, members = _CONTAINERS[Kind(node.kind)], list(filter(None, inner.geometries))
        if kind == Kind.MULTI_POLYGON:
            if not (self._tolerance or inner.notes or inner.failures):
                return
            members = [polygon for member in members for polygon in wkb.polygons_of(member)]
        result.geometries[feature] = wkb.collection(kind, members, node.dimensions)

    def _convert_stretches(self, feature: int, stretches: Stretches, result: Converted) -> None:
        for stretch in stretches:
            inner = self._convert(GeometryBatch([stretch]))
            result.notes |= {(feature, note) for _, note in inner.notes}
            if not inner.failures:
                stretches.add(inner.geometries[0])
            elif inner.failures[0].cause == Cause.OTHER_HEMISPHERE:
                result.notes |= {(feature, Note.CUT), (feature, Note.CLIPPED)}
            else:
                result.fail(feature, inner.failures[0])
                return
        if data := stretches.joined():
            result.geometries[feature] = data
        else:
            result.fail(feature, Failure(Cause.OTHER_HEMISPHERE))

    def _reshape(self, requests: dict[int, Request], result: Converted) -> None:
        if not requests:
            return
        try:
            shapes = self._reshaper.reshape(list(requests.values()))
        except TooManyFeaturesError:
            items = list(requests.items())
            self._reshape(dict(items[: len(items) // 2]), result)
            self._reshape(dict(items[len(items) // 2 :]), result)
            return
        for feature, shape in zip(requests, shapes):
            self._check_canceled()
            if shape.lost:
                result.fail(feature, Failure(Cause.EDGE_LOST))
            elif shape.torn:
                self._mend(feature, shape, result)
            elif self._tolerance:
                self._keep_valid(feature, shape, result)

    def _mend(self, feature: int, shape: Shape, result: Converted) -> None:
        if not any(len(part.path) for part in shape.segments):
            cause = Cause.OTHER_HEMISPHERE if shape.clipped else Cause.NO_AREA
            result.fail(feature, Failure(cause))
            return
        result.notes.add((feature, Note.CUT))
        if shape.clipped:
            result.notes.add((feature, Note.CLIPPED))
        if not shape.is_area:
            result.geometries[feature] = shape.plain_wkb()
            return
        groups = [shape.segments]
        if not geometry_of(shape.request.data).isGeosValid():
            # Its parts may overlap on purpose, so they are not merged.
            groups = [[part] for part in shape.segments]
            result.notes.add((feature, Note.REBUILT_INVALID))
        polygons = [p for group in groups for p in faces.fill(group, shape.node.dimensions)]
        if polygons:
            result.geometries[feature] = shape.wrap(polygons)
        else:
            result.fail(feature, Failure(Cause.NO_AREA))

    def _keep_valid(self, feature: int, shape: Shape, result: Converted) -> None:
        """Chords may cross where rings pass within the tolerance of each other."""
        result.geometries[feature] = data = shape.plain_wkb()
        if not shape.is_area or geometry_of(data).isGeosValid():
            return
        if geometry_of(shape.request.data).isGeosValid():
            polygons = faces.fill(shape.segments, shape.node.dimensions, trim=True)
            if len(polygons) == 1 or (polygons and shape.is_multi):
                result.geometries[feature] = shape.wrap(polygons)
            else:
                result.notes.add((feature, Note.SPOILED))


def transforming(
    transformations: Sequence[Transformation], tolerance: float, check_canceled: Callable[[], None]
) -> Pipeline:
    """A pipeline of transformations, which share the tolerance."""
    share = tolerance / len(transformations)
    return Pipeline([Transform(each, share, check_canceled) for each in transformations])


def _is_valid(data: bytes) -> bool:
    return geometry_of(data).isGeosValid()


class KeepValid(Step):
    """A step for maps that shear so hard that merely moving vertices can spoil a feature.

    It densifies a valid polygon that the steps before have made invalid, and any feature whose
    straight edges would leave the map.
    """

    def __init__(self, job: Job, transformation: Transformation) -> None:
        self._finer = [
            transforming([transformation], each, job.log.check_canceled) for each in _TOLERANCES
        ]
        self._target = transformation.target
        text = tr(
            "{count} feature(s) were given more vertices, because with straight edges they would "
            "have become invalid or left the map."
        )
        self._densified = Count(job, text, is_warning=False)
        text = tr(
            "{count} polygon(s) became invalid, because their straight edges cross. Set "
            "$TOLERANCE, for instance to 1 m."
        )
        self._spoiled = Count(job, text)

    def apply(self, given: GeometryBatch, earlier: Converted | None) -> Converted:
        for row in self._off_map(given, earlier):
            self._redo(given.geometries[row], row, earlier)
        for row in np.flatnonzero(given.dimension == RING).tolist():
            spoiled = row not in earlier.failures and not _is_valid(earlier.geometries[row])
            if spoiled and _is_valid(given.geometries[row]):
                self._spoiled.add(not self._redo(given.geometries[row], row, earlier))
        return earlier

    def _off_map(self, given: GeometryBatch, result: Converted) -> list[int]:
        """The features at a cut have been kept on the map already."""
        if not isinstance(self._target, ProjectedSystem):
            return []
        done = {*result.failures, *(row for row, _ in result.notes)}
        rows = features_off_map(given, self._target, result.x, result.y)
        return [row for row in rows if row not in done]

    def _redo(self, data: bytes, row: int, result: Converted) -> bool:
        for pipeline in self._finer:
            (again,) = pipeline.convert(GeometryBatch([data])).geometries
            fits = bool(again) and kind_of(again) == kind_of(result.geometries[row])
            if fits and (_is_valid(again) or not _is_valid(data)):
                result.geometries[row] = again
                self._densified.add()
                return True
        return False
