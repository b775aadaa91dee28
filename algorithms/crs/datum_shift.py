"""The change of datum between two CRSs, by the run's operation, the project's, or else QGIS's."""

from __future__ import annotations

import re
from functools import cached_property
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsProcessingException,
)

from ...core.arrays import Array
from ...core.geometry.coordinate_systems import Transformation
from ..framework.i18n import tr
from . import areas, proj_steps
from .datum_operations import (
    DatumOperation,
    End,
    WithFallback,
    is_ballpark,
    metres_apart,
    other_shift,
    same_places,
    title,
)
from .definitions import Definition
from .qgis_system import ArrayTransform
from .reference_system import Crs, read_crs
from .shift_choice import ChosenShift, best_shift

_SAMPLE, _MOST_SEEN = 16, 1000
# Datums that agree to so many metres without any shift are geocentric, and agree everywhere.
_GEOCENTRIC_ACCURACY = 5.0


def datum_name(definition: Definition) -> str:
    """What a shapefile keeps of it: letters, digits, and the sign that sets CH1903+ apart."""
    name = definition.base.child("DATUM", "ENSEMBLE").name
    return re.sub(r"^D_|[^\w+]|_|ensemble$", "", name).lower()


def _same_figure(one: Definition, other: Definition) -> bool:
    """Whether ellipsoid and prime meridian agree."""
    shapes = {(d.ellipsoid.value, round(float(d.ellipsoid.text(2)), 9)) for d in (one, other)}
    return len(shapes) == 1 and abs(one.prime_meridian - other.prime_meridian) < 1e-12


def same_datum(first: QgsCoordinateReferenceSystem, second: QgsCoordinateReferenceSystem) -> bool:
    if first == second:
        return True
    one, other = Definition.of(first), Definition.of(second)
    if not _same_figure(one, other) or list(one.binding) != list(other.binding):
        return False
    names = {datum_name(one), datum_name(other)}
    # QGIS may name a nameless datum after a planet of that size, and then see two bodies.
    return len(names) == 1 or (
        "unknown" in names and not QgsDatumTransform.operations(first, second)
    )


def pair_in_project(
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
            if same_datum(Definition.of(one).geographic_crs(), crs.qgis_geographic)
        ]
        return [crs.qgis, crs.qgis_geographic, *related]

    ends = candidates(target)
    for start in candidates(source):
        for end in ends:
            if context.hasTransform(start, end):
                return read_crs(start), read_crs(end)
    return None


class DatumShift:
    """The `transformation` from `source` to `target`. It watches for a merely ballpark shift.

    `say` is told each operation that is used, with its accuracy. `to_strip` says that the target
    is the parameter `STRIP`, which `DATUM` could put on the source's datum. `given` is a shift that
    the run has chosen. `used` is the one in force, unless the datum stays.
    """

    def __init__(
        self,
        source: Crs,
        target: Crs,
        context: QgsCoordinateTransformContext,
        say: Callable[[str], None] = lambda _: None,
        to_strip: bool = False,
        given: ChosenShift | None = None,
    ) -> None:
        self.transformation = Transformation(source.system, target.system)
        self.ballpark = False
        self._source, self._target, self._say = source, target, say
        self._names = {"source": source.definition.base.name, "target": target.definition.base.name}
        self._to_strip = to_strip
        # What QGIS tells of the operation in use, unless it is one of the user's own.
        self._details: Any = None
        # The degrees by which data lie outside its area, and the metres that it moves them.
        self._outside = self._moved = 0.0
        self._unlike_qgis = ""
        self.used: ChosenShift | None = None
        # Some of the places that were shifted, on the source's datum.
        self._seen = np.empty((2, 0))
        self._others: dict[str, DatumOperation] = {}
        if same_datum(source.qgis_geographic, target.qgis_geographic):
            return
        chosen = (given.start, given.end) if given else pair_in_project(source, target, context)
        self._start, self._end = map(End, chosen or (source, target))
        if given:
            pipeline = self._given_pipeline(given)
        else:
            pipeline = self._chosen_pipeline(context) if chosen else self._default_pipeline()
        name = title(self._details) if self._details else pipeline
        self.used = given or ChosenShift(
            name, pipeline, self._start.crs, self._end.crs, self._details
        )
        self._operation = self._operation_of(pipeline)
        there, back = self._operation.forward, self._operation.backward
        # Only an operation that reads a file has an edge.
        if not chosen and re.search(r"\+(\w*grids|file|model)=", pipeline):
            there = WithFallback(there, self._start, self._end)
            back = WithFallback(back, self._end, self._start)
        self.transformation = Transformation(source.system, target.system, there, back)

    def _operation_of(self, pipeline: str) -> DatumOperation:
        return DatumOperation(pipeline, self._start, self._end, self._source, self._target)

    @cached_property
    def _candidates(self) -> list[Any]:
        return QgsDatumTransform.operations(self._start.crs.qgis, self._end.crs.qgis)

    @property
    def _missing_grids(self) -> set[str]:
        names = {g.shortName for each in self._candidates for g in each.grids if not g.isAvailable}
        return {name for name in names if not name.startswith("@")}

    @property
    def steps(self) -> str:
        """What it does to longitude and latitude, whatever zone it was chosen for."""
        return proj_steps.text_of(self._operation.steps) if self.used else ""

    def _given_pipeline(self, given: ChosenShift) -> str:
        self._details = details = given.details
        if details:
            self._refuse_missing({g.shortName for g in details.grids if not g.isAvailable})
            self.ballpark = is_ballpark(details)
        text = tr("Datum shift from {source} to {target}: {operation}.")
        self._say(text.format(operation=given.entry, **self._names))
        return given.pipeline

    def _chosen_pipeline(self, context: QgsCoordinateTransformContext) -> str:
        pair = self._start.crs.qgis, self._end.crs.qgis
        # QGIS replaces an operation that it cannot set up, and says nothing.
        used = ArrayTransform(*pair, context).details.proj
        wanted = context.calculateCoordinateOperation(*pair)
        self._refuse_missing(proj_steps.grids(wanted) - proj_steps.grids(used))
        steps = proj_steps.parse(used)
        if context.mustReverseCoordinateOperation(*pair):
            steps = proj_steps.inverse(steps)
        known = next((o for o in self._candidates if proj_steps.parse(o.proj) == steps), None)
        self._details = known
        self.ballpark = bool(known and is_ballpark(known))
        self._say(
            tr(
                "Datum shift from {source} to {target}, as chosen in the project: {operation}"
            ).format(operation=title(known) if known else used, **self._names)
        )
        if not context.hasTransform(self._source.qgis, self._target.qgis):
            self._unlike_qgis = self._chosen_for_others(proj_steps.text_of(steps))
        return proj_steps.text_of(steps)

    def _chosen_for_others(self, pipeline: str) -> str:
        """A warning, unless QGIS's default for our own pair of CRSs is that operation too."""
        start, end = End(self._source), End(self._target)
        default = ArrayTransform(start.crs.qgis, end.crs.qgis).details
        theirs = DatumOperation(default.proj, start, end, self._source, self._target)
        if not default.proj or theirs.steps == self._operation_of(pipeline).steps:
            return ""
        return tr(
            "The datum shift is the one that the project has for {start} to {end}. 'Reproject "
            "layer' and the map view use it for that pair alone, and here would take {operation}. "
            "To make them agree, add this pair of CRSs in Project Properties, Transformations."
        ).format(start=self._start.crs.name, end=self._end.crs.name, operation=title(default))

    def _default_pipeline(self) -> str:
        self._details = ArrayTransform(self._start.crs.qgis, self._end.crs.qgis).details
        if not self._details.proj:
            self._refuse_missing(self._missing_grids)
            raise QgsProcessingException(
                tr(
                    "There is no way from the datum {source} to {target}. Check the layer's CRS, "
                    "or stay on its datum."
                ).format(**self._names)
            )
        absent = {grid.shortName for grid in self._details.grids if not grid.isAvailable}
        self._refuse_missing(absent & proj_steps.grids(self._details.proj))
        self.ballpark = is_ballpark(self._details)
        text = tr("Datum shift from {source} to {target}: {operation}. That is QGIS's default.")
        self._say(f"{text.format(operation=title(self._details), **self._names)} {other_shift()}")
        return self._details.proj

    def _refuse_missing(self, grids: set[str]) -> None:
        if grids:
            text = tr(
                "The datum shift from {source} to {target} needs the grid {grids}, which is not "
                "installed. Install it, or do without it."
            ).format(grids=", ".join(sorted(grids)), **self._names)
            raise QgsProcessingException(f"{text} {other_shift()}")

    def watch(self, x: Array, y: Array) -> None:
        """Note whether source coordinates lie where the operation does not apply."""
        if self._details is None or not len(x):
            return
        if not self._operation.steps and 0 <= self._details.accuracy <= _GEOCENTRIC_ACCURACY:
            return
        rows = [*range(0, len(x), len(x) // _SAMPLE + 1)]
        for values in (x, y):
            known = np.flatnonzero(np.isfinite(values))
            rows += [known[find(values[known])] for find in (np.argmin, np.argmax) if len(known)]
        place = np.array(self._source.system.to_lonlat(x[rows], y[rows]))
        place = place[:, ~np.isnan(place[1])]
        if self._seen.shape[1] < _MOST_SEEN:
            self._seen = np.hstack([self._seen, place])
        if self.ballpark and not self._outside:
            return
        if isinstance(self.transformation.shift, WithFallback):
            failed = np.isnan(self._operation.forward(*place)[0])
            self._name_fallbacks(place[:, failed])
            place = place[:, ~failed]
        outside = self._degrees_outside(self._details, place)
        if outside.max(initial=0) > max(areas.MARGIN, self._outside):
            farthest = place[:, [outside.argmax()]]
            shifted = np.array(self._operation.forward(*farthest))
            if not np.isnan(shifted).any():
                shifted[0] += self._target.definition.prime_meridian
                farthest[0] += self._source.definition.prime_meridian
                (self._moved,) = metres_apart(farthest, shifted, self._source.ellipsoid.a)
                self.ballpark, self._outside = True, outside.max()

    def _degrees_outside(self, details: Any, place: Array) -> Array:
        longitude = place[0] + self._source.definition.prime_meridian
        return areas.degrees_outside(details.bounds, longitude, place[1])

    def _name_fallbacks(self, place: Array) -> None:
        """QGIS does not tell what it has fallen back on, so find what gives the same result."""
        if not place.size:
            return
        shifted = self.transformation.shift(*place)
        unexplained = ~np.isnan(shifted[0])
        for other in self._candidates:
            within = unexplained & (self._degrees_outside(other, place) <= areas.MARGIN)
            if is_ballpark(other) or not (other.isAvailable and within.any()):
                continue
            if other.proj not in self._others:
                self._others[other.proj] = self._operation_of(other.proj)
            used = within & same_places(self._others[other.proj].forward(*place), shifted)
            if used.any():
                unexplained &= ~used
                self._say(
                    tr("Beyond the grid of that shift, QGIS takes {operation}.").format(
                        operation=title(other)
                    )
                )
        self.ballpark |= bool(unexplained.any())

    def advice(self) -> str:
        """A better shift than a ballpark one, for a tool that has the parameter `OPERATION`."""
        if not (self.ballpark and self._seen.size):
            return ""
        best = best_shift(self._source, self._target, *self._seen)
        longitude = self._seen[0] + self._source.definition.prime_meridian
        if not (best and best.codes) or best.coverage(longitude, self._seen[1]) < 1:
            return ""
        return tr("For these data, set $OPERATION to {shift}.").format(shift=best.entry)

    def warning(self) -> str:
        if not self.ballpark:
            return self._unlike_qgis
        if self._outside:
            text = tr(
                "Some data lie {distance:.0f} km outside the area of use of the datum shift from "
                "{source} to {target} ({operation}). It moves them by {moved:.0f} m, but there it "
                "is only a ballpark shift, and that accuracy does not hold."
            ).format(
                moved=self._moved,
                distance=self._outside * areas.KILOMETRES_PER_DEGREE,
                operation=title(self._details),
                **self._names,
            )
        else:
            text = tr(
                "For some or all of the data QGIS knows only a ballpark shift from {source} to "
                "{target}, so positions may be off by hundreds of metres."
            ).format(**self._names)
        text += f" {other_shift()}"
        if self._to_strip:
            text += " " + tr("To keep the grid on that datum, set $DATUM to {crs}.").format(
                crs=self._source.geographic.name
            )
        if self._missing_grids:
            grids = ", ".join(sorted(self._missing_grids))
            text += " " + tr("These grids are not installed: {grids}.").format(grids=grids)
        return text
