"""The change of datum between two CRSs, by the operation that the project has chosen."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsProcessingException,
)

from ...core import Strip
from ...core.arrays import Array
from ...core.geometry.coordinate_systems import Conversion, Transformation
from ..framework.i18n import tr
from ..framework.log import Log
from ..framework.run import Run
from .definitions import Definition
from .qgis_system import ArrayTransform
from .reference_system import Crs, read_crs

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
    name = definition.base.child("DATUM", "ENSEMBLE").name
    return re.sub(r"^D_|[\W_]|ensemble$", "", name).lower()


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
    source: Crs, target: Crs, context: QgsCoordinateTransformContext
) -> tuple[Crs, Crs] | None:
    """The CRSs on the two datums for which the project names an operation, nearest first."""
    listed = [
        QgsCoordinateReferenceSystem(name)
        for pair in context.coordinateOperations()
        for name in pair
    ]

    def candidates(crs: Crs) -> list[QgsCoordinateReferenceSystem]:
        usable = [one for one in listed if one.isValid() and Definition.of(one).has_ellipsoid]
        related = [
            one
            for one in usable
            if _same_datum(Definition.of(one).geographic_crs(), crs.qgis_geographic)
        ]
        return [crs.qgis, crs.qgis_geographic, *related]

    ends = candidates(target)
    for start in candidates(source):
        for end in ends:
            if context.hasTransform(start, end):
                return read_crs(start), read_crs(end)
    return None


class DatumShift:
    """The `transformation` from `source` to `target`. It watches for a merely ballpark shift."""

    def __init__(self, source: Crs, target: Crs, context: QgsCoordinateTransformContext) -> None:
        self.transformation = Transformation(source.system, target.system)
        self.description = ""
        self.ballpark = False
        self._areas: list[Any] | None = None
        self._missing: set[str] = set()
        if _same_datum(source.qgis_geographic, target.qgis_geographic):
            return
        self._names = {"source": source.definition.base.name, "target": target.definition.base.name}
        self._prime_meridian = source.definition.prime_meridian
        chosen = _chosen_pair(source, target, context)
        start, end = chosen or (source.geographic, target.geographic)
        transform = ArrayTransform(start.qgis, end.qgis, context)
        operations = QgsDatumTransform.operations(start.qgis, end.qgis)
        if chosen:
            self._check_chosen(
                context.calculateCoordinateOperation(start.qgis, end.qgis), transform
            )
            used = transform.transform.instantiatedCoordinateOperationDetails().proj
            self.ballpark = any(_is_ballpark(o) and o.proj == used for o in operations)
            shifts = _through(start, end, context), _through(end, start, context)
        else:
            self._check_default(operations, transform)
            shifts = _by_default(source, target), _by_default(target, source)
        self.transformation = Transformation(source.system, target.system, *shifts)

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
        longitude, latitude = self.transformation.source.to_lonlat(x[rows], y[rows])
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


class DatumShifts(NamedTuple):
    """Makes a run's datum shifts and logs them. Their warnings come at the end of the run."""

    context: QgsCoordinateTransformContext
    log: Log

    @classmethod
    def of(cls, run: Run) -> DatumShifts:
        return cls(run.context.transformContext(), run.log)

    def between(self, source: Crs, target: Crs) -> DatumShift:
        shift = DatumShift(source, target, self.context)
        if shift.description:
            self.log.info_once(shift.description)
        self.log.warn_at_end(shift.warning)
        return shift


def _through(
    start: Crs,
    end: Crs,
    context: QgsCoordinateTransformContext | None = None,
    fallback: bool = False,
) -> Conversion:
    """A shift of longitude and latitude by QGIS's transformation between two CRSs."""
    transform = ArrayTransform(start.qgis, end.qgis, context, fallback)

    def shift(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        return end.system.to_lonlat(*transform(*start.system.from_lonlat(longitude, latitude)))

    return shift


def _near(strips: list[Strip], shift: Conversion) -> Conversion:
    """Confine a shift through strips to where PROJ computes them exactly."""

    def confined(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        offsets = np.radians([longitude - strip.central_meridian for strip in strips])
        reach = np.abs(np.sin(offsets)).max(axis=0) * np.cos(np.radians(latitude))
        return shift(np.where(reach < _EXACT_IN_PROJ, longitude, np.nan), latitude)

    return confined


def _by_default(source: Crs, target: Crs) -> Conversion:
    """The shift that "Reproject layer" makes: each point takes the first of these that works."""
    ends = source.geographic, target.geographic
    shifts = [_through(*ends), _through(*ends, fallback=True)]
    # A grid's area of use can make QGIS choose another operation than for its datum.
    grids = [crs for crs in (source, target) if crs.strip and crs.qgis.authid()]
    if grids:
        start, end = (read_crs(f.qgis) if f in grids else f.geographic for f in (source, target))
        own = _through(start, end)
        strips = [crs.strip for crs in grids]
        place = np.array([[strips[0].central_meridian], [grids[0].qgis.bounds().center().y()]])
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
