"""The one road for geometry: arrays → longitude and latitude → cut, densify → project."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Callable, NamedTuple

import numpy as np

from ...core.cuts import ON_CUT, Array, HemisphereEdge
from ...core.road import wkb
from ...core.road.batch import POINTS, RING, Batch
from ...core.road.densify import TooManyFeaturesError
from ...core.road.flooding import turned_inside_out
from ...core.road.reach import near_cuts
from ...core.road.reshape import Request, Reshaper, Shape
from ...core.road.sag import worst_sag
from ...core.road.spaces import Leg, is_foreign
from ...core.road.wkb import Kind
from . import faces
from .reading import geometry_of

# Their members are converted one by one, and then make up the second kind.
_CONTAINERS = {
    Kind.COLLECTION: Kind.COLLECTION,
    Kind.MULTI_POINT: Kind.MULTI_POINT,
    Kind.POLYHEDRAL_SURFACE: Kind.MULTI_POLYGON,
    Kind.TIN: Kind.MULTI_POLYGON,
}


class Cause(Enum):
    NOT_FINITE = auto()
    OFF_SOURCE = auto()
    NO_SHIFT = auto()
    NO_IMAGE = auto()
    OTHER_HEMISPHERE = auto()
    EDGE_LOST = auto()
    NO_AREA = auto()
    NO_SCALE = auto()
    INSIDE_OUT = auto()


class Failure(NamedTuple):
    """Why a feature failed, and at which vertex, if one is to blame."""

    cause: Cause
    x: float = np.nan
    y: float = np.nan


class Note(Enum):
    """What happened to a feature that did convert."""

    CUT = auto()
    CLIPPED = auto()
    REBUILT_INVALID = auto()
    SPOILED = auto()


@dataclass
class Converted:
    """New geometries in WKB, empty for the `failures`. `x` and `y` are the moved vertices."""

    geometries: list[bytes]
    x: Array
    y: Array
    failures: dict[int, Failure] = field(default_factory=dict)
    notes: set[tuple[int, Note]] = field(default_factory=set)

    def fail(self, feature: int, failure: Failure) -> None:
        self.failures.setdefault(feature, failure)
        self.geometries[feature] = b""


def vertex_failures(batch: Batch, stages: Sequence[tuple[Cause, Array]]) -> dict[int, Failure]:
    """For each feature, the first stage that gave NaN for one of its vertices."""
    failures: dict[int, Failure] = {}
    bad_input = ~(np.isfinite(batch.x) & np.isfinite(batch.y))
    for cause, bad in [(Cause.NOT_FINITE, bad_input), *((c, np.isnan(v)) for c, v in stages)]:
        vertices = np.flatnonzero(bad)
        features, first = np.unique(batch.vertex_feature[vertices], return_index=True)
        for feature, vertex in zip(features.tolist(), vertices[first]):
            failures.setdefault(feature, Failure(cause, batch.x[vertex], batch.y[vertex]))
    return failures


class Road:
    """Converts batches along one leg, or along several in turn, which share the tolerance.

    `heartbeat` is called during long work, and may raise to stop it.
    """

    def __init__(
        self, legs: Sequence[Leg], tolerance: float, heartbeat: Callable[[], None]
    ) -> None:
        self._legs = [_LegRoad(leg, tolerance / len(legs), heartbeat) for leg in legs]

    @property
    def worst_sag(self) -> float:
        """Without a tolerance: how many metres a chord has strayed from its edge's image."""
        return max(leg.worst_sag for leg in self._legs)

    def may_cut(self, batch: Batch) -> bool:
        """False only if no geometry within these can meet a cut."""
        if len(self._legs) > 1:
            return True
        with np.errstate(all="ignore"):
            lonlats = self._legs[0].locate(batch)
            near = near_cuts(batch, self._legs[0].leg, lonlats)
        return bool(np.any(near) or np.isnan(lonlats[2]).any())

    def convert(self, batch: Batch) -> Converted:
        with np.errstate(all="ignore"):
            result = self._legs[0].convert(batch)
            for leg in self._legs[1:]:
                earlier, result = result, leg.convert(Batch(result.geometries))
                result.failures.update(earlier.failures)
                result.notes |= earlier.notes
        return result


class _LegRoad:
    def __init__(self, leg: Leg, tolerance: float, heartbeat: Callable[[], None]) -> None:
        self.leg, self._tolerance, self._heartbeat = leg, tolerance, heartbeat
        self._reshaper = Reshaper(leg, tolerance, heartbeat)
        self._sag = 0.0

    @property
    def worst_sag(self) -> float:
        return max(self._sag, self._reshaper.worst_sag)

    def locate(self, batch: Batch) -> tuple[Array, ...]:
        """Longitude and latitude on the source's datum, then on the target's."""
        own = self.leg.source.to_lonlat(batch.x, batch.y)
        return *own, *self.leg.shift(*own)

    def convert(self, batch: Batch) -> Converted:
        """Move all vertices at once; then redo the few features that need more than that."""
        lonlats = self.locate(batch)
        self._heartbeat()
        x, y = self.leg.target.from_lonlat(*lonlats[2:])
        self._heartbeat()
        result = Converted(batch.moved_to(x, y), x, y)
        careful = self._sort_out(batch, lonlats, result)

        near_cut, near_seam = near_cuts(batch, self.leg, lonlats)
        careful |= batch.dimension > POINTS if self._tolerance else near_cut | near_seam
        careful[list(result.failures)] = False
        requests = {}
        for feature in np.flatnonzero(careful).tolist():
            data = batch.geometries[feature]
            if wkb.kind_of(data) in _CONTAINERS:
                self._convert_members(feature, data, result)
            else:
                requests[feature] = Request(data, near_cut[feature], near_seam[feature])
        self._reshape(requests, result)
        if is_foreign(self.leg.target) and (batch.dimension == RING).any():
            for feature in turned_inside_out(batch, Batch(result.geometries), self.leg):
                result.fail(feature, Failure(Cause.INSIDE_OUT))

        if not self._tolerance:
            skipped = np.zeros(len(batch), bool)
            skipped[[*result.failures, *(feature for feature, _ in result.notes)]] = True
            self._sag = max(self._sag, worst_sag(batch, self.leg, (x, y), skipped))
        return result

    def _sort_out(self, batch: Batch, lonlats: tuple[Array, ...], result: Converted) -> np.ndarray:
        """Fail the features with a bad vertex, and return those that need clipping."""
        to_clip = np.zeros(len(batch), bool)
        image = result.x
        if not np.isnan(image.sum()):
            return to_clip
        cut = self.leg.target.cut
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
        inner = self.convert(Batch(members))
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
            self._heartbeat()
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
