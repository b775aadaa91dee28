"""The change of datum between two frames, by the operation that the project has chosen."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsProcessingException,
)

from ...core import Strip
from ...core.cuts import Array
from ...core.road.spaces import Conversion, Leg
from .definitions import Definition
from .frames import Frame, frame_of
from .i18n import tr
from .qgis_space import ArrayTransform

_SAMPLE = 16
# The sine of 45°: so far from a meridian, PROJ's series is good to 0.1 µm.
_EXACT_IN_PROJ = 0.7


def _is_ballpark(operation: Any) -> bool:
    return "ballpark" in operation.name.lower()


def _grids(pipeline: str) -> set[str]:
    """The grid files that an operation cannot do without."""
    lists = re.findall(r"\+(?:\w*grids|file)=(\S+)", pipeline)
    return {name for names in lists for name in names.split(",") if not name.startswith("@")}


def _datum_name(definition: Definition) -> str:
    """Its letters and digits, which is all that a shapefile keeps of it."""
    name = definition.base.child("DATUM", "ENSEMBLE").name.removeprefix("D_")
    return re.sub(r"[\W_]|ensemble$", "", name).lower()


def _same_figure(one: Definition, other: Definition) -> bool:
    """Whether ellipsoid and prime meridian agree."""
    shapes = {(d.ellipsoid.value, round(float(d.ellipsoid.text(2)), 9)) for d in (one, other)}
    return len(shapes) == 1 and abs(one.prime_meridian - other.prime_meridian) < 1e-12


def _same_datum(first: QgsCoordinateReferenceSystem, second: QgsCoordinateReferenceSystem) -> bool:
    if first == second:
        return True
    one, other = Definition.of(first), Definition.of(second)
    if not _same_figure(one, other) or list(one.binding) != list(other.binding):
        return False
    names = {_datum_name(one), _datum_name(other)}
    # QGIS may name a nameless datum after a planet of that size, and then see two bodies.
    return len(names) == 1 or (
        "unknown" in names and not QgsDatumTransform.operations(first, second)
    )


def _chosen_pair(
    source: Frame, target: Frame, context: QgsCoordinateTransformContext
) -> tuple[Frame, Frame] | None:
    """The CRSs on the two datums for which the project names an operation, nearest first."""
    listed = [
        QgsCoordinateReferenceSystem(name)
        for pair in context.coordinateOperations()
        for name in pair
    ]

    def candidates(frame: Frame) -> list[QgsCoordinateReferenceSystem]:
        usable = [crs for crs in listed if crs.isValid() and Definition.of(crs).has_ellipsoid]
        related = [
            crs
            for crs in usable
            if _same_datum(Definition.of(crs).geographic_crs(), frame.geographic_crs)
        ]
        return [frame.crs, frame.geographic_crs, *related]

    ends = candidates(target)
    for start in candidates(source):
        for end in ends:
            if context.hasTransform(start, end):
                return frame_of(start), frame_of(end)
    return None


class DatumShift:
    """Gives the `leg` from `source` to `target`, and watches for a merely ballpark shift."""

    def __init__(
        self, source: Frame, target: Frame, context: QgsCoordinateTransformContext
    ) -> None:
        self.leg = Leg(source.space, target.space)
        self.description = ""
        self.ballpark = False
        self._areas: list[Any] | None = None
        self._missing: set[str] = set()
        if _same_datum(source.geographic_crs, target.geographic_crs):
            return
        self._names = {"source": source.definition.base.name, "target": target.definition.base.name}
        self._prime_meridian = source.definition.prime_meridian
        chosen = _chosen_pair(source, target, context)
        start, end = chosen or (source.geographic, target.geographic)
        transform = ArrayTransform(start.crs, end.crs, context)
        operations = QgsDatumTransform.operations(start.crs, end.crs)
        if chosen:
            self._check_chosen(context.calculateCoordinateOperation(start.crs, end.crs), transform)
            used = transform.transform.instantiatedCoordinateOperationDetails().proj
            self.ballpark = any(_is_ballpark(o) and o.proj == used for o in operations)
            shifts = _through(start, end, context), _through(end, start, context)
        else:
            self._check_default(operations, transform)
            shifts = _by_default(source, target), _by_default(target, source)
        self.leg = Leg(source.space, target.space, *shifts)

    def _check_chosen(self, pipeline: str, transform: ArrayTransform) -> None:
        # QGIS replaces an operation that it cannot set up, and says nothing.
        used = transform.transform.instantiatedCoordinateOperationDetails().proj
        self._refuse_missing(_grids(pipeline) - _grids(used))
        self.description = tr(
            "Datum shift from {source} to {target}, as chosen in the project: {operation}"
        ).format(operation=used, **self._names)

    def _check_default(self, operations: list[Any], transform: ArrayTransform) -> None:
        self._missing = {g.shortName for o in operations for g in o.grids if not g.isAvailable}
        self._missing = {name for name in self._missing if not name.startswith("@")}
        usable = [o for o in operations if o.isAvailable or (o.grids and not self._missing)]
        if not usable:
            self._refuse_missing(self._missing)
        if not (usable and transform.transform.isValid()):
            raise QgsProcessingException(
                tr(
                    "There is no way from the datum {source} to {target}. Check the layer's CRS, "
                    "or stay on its datum."
                ).format(**self._names)
            )
        self.ballpark = _is_ballpark(transform.transform.instantiatedCoordinateOperationDetails())
        self._areas = [operation.bounds for operation in usable if not _is_ballpark(operation)]
        self.description = tr(
            "Datum shift from {source} to {target} by QGIS's default operation. To choose one, "
            "see Project Properties, Transformations."
        ).format(**self._names)

    def _refuse_missing(self, grids: set[str]) -> None:
        if grids:
            raise QgsProcessingException(
                tr(
                    "The datum shift from {source} to {target} needs the grid {grids}, which is "
                    "not installed. Install it, or choose another operation in Project "
                    "Properties, Transformations."
                ).format(grids=", ".join(sorted(grids)), **self._names)
            )

    def watch(self, x: Array, y: Array) -> None:
        """Note whether source coordinates lie where no real operation applies."""
        if self._areas is None or self.ballpark or not len(x):
            return
        rows = [*range(0, len(x), len(x) // _SAMPLE + 1), x.argmin(), x.argmax()]
        rows += [y.argmin(), y.argmax()]
        longitude, latitude = self.leg.source.to_lonlat(x[rows], y[rows])
        longitude = longitude + self._prime_meridian
        covered = np.isnan(latitude)
        for area in self._areas:
            width = area.xMaximum() - area.xMinimum()
            abreast = (longitude - area.xMinimum()) % 360 <= (width + 360 if width < 0 else width)
            within = abreast & (area.yMinimum() <= latitude) & (latitude <= area.yMaximum())
            # An operation without a stated area, such as a CRS's own, holds everywhere.
            covered |= within | area.isEmpty() & (width >= 0) | area.isNull()
        self.ballpark = not covered.all()

    def warning(self) -> str:
        if not self.ballpark:
            return ""
        text = tr(
            "For some or all of the data QGIS knows only a ballpark shift from {source} to "
            "{target}, so positions may be off by hundreds of metres. Choose an operation in "
            "Project Properties, Transformations, or stay on the layer's datum."
        ).format(**self._names)
        if self._missing:
            grids = ", ".join(sorted(self._missing))
            text += " " + tr("These grids are not installed: {grids}.").format(grids=grids)
        return text


def _through(
    start: Frame,
    end: Frame,
    context: QgsCoordinateTransformContext | None = None,
    fallback: bool = False,
) -> Conversion:
    """A shift of longitude and latitude by QGIS's transformation between two CRSs."""
    transform = ArrayTransform(start.crs, end.crs, context, fallback)

    def shift(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        return end.space.to_lonlat(*transform(*start.space.from_lonlat(longitude, latitude)))

    return shift


def _near(strips: list[Strip], shift: Conversion) -> Conversion:
    """Confine a shift through strips to where PROJ computes them exactly."""

    def confined(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        offsets = np.radians([longitude - strip.central_meridian for strip in strips])
        reach = np.abs(np.sin(offsets)).max(axis=0) * np.cos(np.radians(latitude))
        return shift(np.where(reach < _EXACT_IN_PROJ, longitude, np.nan), latitude)

    return confined


def _by_default(source: Frame, target: Frame) -> Conversion:
    """The shift that "Reproject layer" makes: each point takes the first of these that works."""
    ends = source.geographic, target.geographic
    shifts = [_through(*ends), _through(*ends, fallback=True)]
    # A grid's area of use can make QGIS choose another operation than for its datum.
    grids = [frame for frame in (source, target) if frame.strip and frame.crs.authid()]
    if grids:
        start, end = (frame_of(f.crs) if f in grids else f.geographic for f in (source, target))
        own = _through(start, end)
        strips = [frame.strip for frame in grids]
        place = np.array([[strips[0].central_meridian], [grids[0].crs.bounds().center().y()]])
        if not np.allclose(own(*place), shifts[0](*place), rtol=0, atol=1e-11):
            shifts.insert(0, _near(strips, own))

    def shift(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        shifted = np.array(shifts[0](longitude, latitude))
        for other in shifts[1:]:
            left = np.isnan(shifted[0]) & ~np.isnan(longitude)
            if left.any():
                shifted[:, left] = other(longitude[left], latitude[left])
        return shifted[0], shifted[1]

    return shift
