"""Converting the fields that hold a position or a direction on the grid."""

from __future__ import annotations

from cmath import rect
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsFields

from ...core.arrays import Array, Pair
from ...core.cuts import turn
from ...core.geometry.anchors import anchors
from ...core.geometry.batch import GeometryBatch
from ...core.geometry.coordinate_systems import Transformation
from ...core.lists.cells import Cell
from ..crs.reference_system import Crs
from ..framework import compat
from ..framework.geometries import segmented
from ..framework.i18n import tr
from ..layers.batch import FeatureBatch
from ..layers.dxf.styles import STYLE_FIELD, number, settings_of, turned
from ..layers.styles import Placement
from .job import Count, Job

# A direction is carried over by the images of two points, each about 10 m from its place.
_STEP_DEGREES = 1e-4
# That is right to about 1e-8°. Rounding keeps a direction of 0° from coming back as 359.99999999°.
_DECIMALS = 6


class FieldConversion:
    """Moves the positions, and turns the rotations, of a `placement` in a layer with `fields`.

    Rotations are in degrees, unless `units_per_degree` has another figure for their field. The
    texts of a drawing have theirs in a style, with their size.
    """

    def __init__(
        self,
        job: Job,
        fields: QgsFields,
        placement: Placement,
        units_per_degree: dict[str, float],
    ) -> None:
        self._fields, self._placement, self._units = fields, placement, units_per_degree
        self.indices = sorted(map(fields.lookupField, placement.names))
        self._whole = [i for i in self.indices if fields.at(i).type() != compat.DOUBLE_FIELD]
        self._style = fields.lookupField(STYLE_FIELD)
        self.indices += [self._style] * (self._style >= 0)
        for index in self._whole:
            job.log.warn_once(
                tr(
                    "The field '{name}' holds whole numbers, so its converted values are rounded. "
                    "To keep the decimals, change its type first."
                ).format(name=fields.at(index).name())
            )
        text = tr(
            "{count} position(s) or direction(s) in fields were left as they are, since they have "
            "no place on the new grid. Check those of features without geometry."
        )
        self._left = Count(job, text)

    def columns(
        self,
        batch: FeatureBatch,
        geometries: GeometryBatch,
        ends: tuple[Crs, Crs],
        way: Transformation,
    ) -> dict[int, Array]:
        """The new values by each field's index, with NaN for NULL."""
        index = self._fields.lookupField
        old = {name: batch.columns[index(name)].numbers() for name in self._placement.names}
        new = {}
        with np.errstate(all="ignore"):
            for x, y in self._placement.positions:
                new[x], new[y] = way.convert(old[x], old[y])
            own = np.array(anchors(segmented(geometries))) if self._placement.rotations else None
            for name, (sign, pinned) in self._placement.rotations.items():
                at = np.array([old[each] for each in pinned]) if pinned else own
                at = np.where(np.isnan(at).any(axis=0), own, at)
                unit = self._units.get(name, 1.0)
                # A style may add a constant. On a conformal map all directions turn alike.
                change = _turning(sign * old[name] / unit, (at[0], at[1]), ends, way)
                bearing = np.round(old[name] + sign * change * unit, _DECIMALS)
                if index(name) in self._whole:
                    bearing = np.round(bearing)
                in_circle = (old[name] >= 0) & (old[name] <= 360 * unit)
                new[name] = np.where(in_circle & (change != 0), bearing % (360 * unit), bearing)
        result = {}
        if self._style >= 0:
            result[self._style] = _styles(batch.cells(self._style), geometries, way)
        for name, values in new.items():
            self._left.add(np.count_nonzero(np.isnan(values) & ~np.isnan(old[name])))
            values = np.where(np.isnan(values), old[name], values)
            result[index(name)] = np.round(values) if index(name) in self._whole else values
        return result


def _styles(styles: Sequence[Cell], geometries: GeometryBatch, way: Transformation) -> Array:
    """A text turns and grows as a short stroke along it does."""
    result = np.array([style or None for style in styles], object)
    rows = [row for row, style in enumerate(styles) if str(style).startswith("LABEL(")]
    if rows:
        settings = [settings_of(result[row]) for row in rows]
        stroke = np.array(
            [rect(number(each, "s") or 1, np.radians(number(each, "a"))) for each in settings]
        )
        x, y = np.array(anchors(segmented(geometries)))[:, rows]
        with np.errstate(all="ignore"):
            (x0, y0), (x1, y1) = way.convert(x, y), way.convert(x + stroke.real, y + stroke.imag)
        for row, change in zip(rows, ((x1 - x0 + 1j * (y1 - y0)) / stroke).tolist()):
            result[row] = turned(result[row], change) if np.isfinite(change) else result[row]
    return result


def _turning(bearing: Array, at: Pair, ends: tuple[Crs, Crs], way: Transformation) -> Array:
    """The degrees by which a bearing at some coordinates grows on the way between two CRSs."""
    (start, end), (x, y) = ends, at
    step = _STEP_DEGREES / start.system.degrees_per_unit * np.exp(1j * np.radians(bearing))
    along_x, along_y = _axes(start, y)
    dx, dy = (step / along_x).real, (step / along_y).real
    (x0, y0), (x1, y1) = (way.convert(x + side * dx, y + side * dy) for side in (-1, 1))
    along_x, along_y = _axes(end, (y0 + y1) / 2)
    change = turn(bearing, np.degrees(np.angle((x1 - x0) * along_x + (y1 - y0) * along_y)))
    # Two points on either side of a cut of the map tell no direction.
    is_torn = np.hypot(x1 - x0, y1 - y0) * end.system.degrees_per_unit > 1
    return np.where(is_torn, np.nan, change)


def _axes(crs: Crs, y: Array) -> tuple[Array | complex, Array | complex]:
    """A unit of x and one of y, as complex numbers whose argument is their bearing."""
    if crs.is_geographic:
        latitude, figure = y * crs.definition.unit, crs.ellipsoid
        parallel = figure.normal_radius(latitude) * np.cos(np.radians(latitude))
        return 1j * parallel / figure.meridian_radius(latitude), 1
    return crs.ordered(1j, 1 + 0j)
