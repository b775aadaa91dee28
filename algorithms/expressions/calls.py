"""Calling an expression function: its arguments, its errors, and the way between its CRSs."""

from __future__ import annotations

import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from html import escape
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpressionContext,
    QgsExpressionFunction,
    QgsGeometry,
    QgsMessageLog,
    QgsPoint,
    QgsProcessingException,
)

from ...core import Factors, Strip
from ...core.arrays import Array, Pair
from ...core.geometry.anchors import anchors
from ...core.geometry.batch import GeometryBatch
from ...core.geometry.coordinate_systems import ProjectedSystem
from ...core.projection import ConformalGrid
from ..crs import wkt
from ..crs.datum_shift import DatumShift
from ..crs.grids import grid_of
from ..crs.reference_system import Crs, given_crs, read_crs
from ..crs.strip_crs import strip_crs
from ..framework import compat
from ..framework.geometries import geometry_of, segmented
from ..framework.i18n import tr
from ..pipeline.outcome import Cause, Failure, failure_reason
from ..pipeline.reduction import Reduction, own_axes
from ..pipeline.transform import Pipeline, transforming

GROUP = "Wide Strip"
# Well below the 30 idle seconds after which a thread pool ends a thread by default.
_CACHE_SECONDS = 5


class Argument(NamedTuple):
    """An argument of an expression function. Without a `default` it is required."""

    name: str
    help: str
    default: Any = None


def geometry_argument() -> Argument:
    return Argument("geometry", tr("a geometry; NULL gives NULL"))


class Function(QgsExpressionFunction):
    """One of our functions, as QGIS's expressions call it.

    `compute` takes the expression's context and the arguments by name.
    """

    def __init__(
        self,
        name: str,
        compute: Callable[..., Any],
        summary: str,
        arguments: Sequence[Argument],
        example: tuple[str, str],
    ) -> None:
        # With a default that is not NULL, QGIS itself passes a NULL argument through.
        parameters = [
            QgsExpressionFunction.Parameter(each.name, each.default is not None, each.default)
            for each in arguments
        ]
        super().__init__(name, parameters, GROUP, _help(name, summary, arguments, *example))
        self._name, self._compute = name, compute
        self._arguments = [each.name for each in arguments]

    def func(self, values: Any, context: Any, parent: Any, node: Any) -> Any:
        arguments = dict(zip(self._arguments, values))
        try:
            if "geometry" in arguments:
                if not isinstance(arguments["geometry"], QgsGeometry):
                    raise QgsProcessingException(
                        tr("The first argument must be a geometry, such as $geometry.")
                    )
                if arguments["geometry"].isEmpty():
                    return None
            with np.errstate(all="ignore"):
                result = self._compute(context, **arguments)
        # An exception that left this method would open a dialog from a render thread.
        except Exception as error:
            parent.setEvalErrorString(f"{self._name}: {error}")
            return None
        if isinstance(result, float):
            return None if np.isnan(result) else float(result)
        return result

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


def _help(name: str, summary: str, arguments: Sequence[Argument], example: str, result: str) -> str:
    """In the form and with the styles of QGIS's own help."""
    rows = "".join(
        f'<tr><td class="argument">{each.name}</td><td>{escape(each.help)}</td></tr>'
        for each in arguments
    )
    call = ""
    for each in arguments:
        text = f'{", " * bool(call)}<span class="argument">{each.name}</span>'
        call += text if each.default is None else f"[{text}]"
    syntax, listed, shown = tr("Syntax"), tr("Arguments"), tr("Examples")
    return (
        f'<h3>{name}</h3><div class="description"><p>{escape(summary)}</p></div>'
        f'<h4>{syntax}</h4><div class="syntax"><code><span class="functionname">{name}</span>'
        f"({call})</code></div>"
        f'<h4>{listed}</h4><div class="arguments"><table>{rows}</table></div>'
        f'<h4>{shown}</h4><div class="examples"><ul>'
        f"<li><code>{escape(example)}</code> &rarr; {escape(result)}</li></ul></div>"
    )


class _Setting(NamedTuple):
    """All that a way between two CRSs depends on, in a form that can key a cache."""

    strip: str | float
    crs: str
    operations: tuple[tuple[tuple[str, str], str], ...]
    # A QGIS transform whose thread has ended may skip its datum shift in silence, so none is
    # shared between threads. Thread ids are reused, so none is kept for long either.
    thread: int
    period: int


@dataclass(frozen=True)
class GridConverter:
    """Converts and measures single geometries between the CRSs `start` and `end`, on a grid."""

    grid: ConformalGrid
    start: Crs
    end: Crs
    shift: DatumShift

    def factors(self, geometry: QgsGeometry) -> tuple[Factors, Pair]:
        """With the longitude and latitude at which they are taken."""
        if geometry.constGet().nCoordinates() == 1:
            vertex = geometry.vertexAt(0)
            x, y = np.array([[vertex.x()], [vertex.y()]])
        else:
            x, y = anchors(segmented(GeometryBatch([geometry.asWkb().data()])))
        self._watch(x, y)
        (longitude,), (latitude,) = place = self.shift.transformation.locate(x, y)
        factors = self.grid.factors(float(longitude), float(latitude))
        if not np.isfinite(factors.scale):
            cause = Cause.OFF_SOURCE if np.isnan(longitude) else Cause.NO_IMAGE
            raise self._error(Failure(cause, x[0], y[0]))
        return factors, place

    def reduction(self, geometry: QgsGeometry) -> Reduction:
        batch, way = GeometryBatch([geometry.asWkb().data()]), self.shift.transformation
        self._watch(batch.x, batch.y)
        reduction = Reduction(batch, way, self.grid, self._own_axes)
        if reduction.failures:
            raise self._error(reduction.failures[0])
        return reduction

    @cached_property
    def _own_axes(self) -> ProjectedSystem | None:
        return own_axes(self.start, self.end, self.grid, self.shift.transformation)

    @cached_property
    def _pipeline(self) -> Pipeline:
        return transforming([self.shift.transformation], 0, lambda: None)

    def convert(self, geometry: QgsGeometry) -> QgsGeometry:
        point = geometry.constGet()
        if isinstance(point, QgsPoint):
            # One point needs no cutting, and is several times faster without the pipeline.
            place = np.array([[point.x()], [point.y()]])
            self._watch(*place)
            (x,), (y,) = self.shift.transformation.convert(*place)
            if np.isfinite(x):
                return QgsGeometry(QgsPoint(x, y, point.z(), point.m(), point.wkbType()))
        batch = GeometryBatch([geometry.asWkb().data()])
        self._watch(batch.x, batch.y)
        result = self._pipeline.convert(batch)
        if result.failures:
            raise self._error(result.failures[0])
        return geometry_of(result.geometries[0])

    def _watch(self, x: Array, y: Array) -> None:
        if not self.shift.ballpark:
            self.shift.watch(x, y)
            if self.shift.ballpark:
                QgsMessageLog.logMessage(self.shift.warning(), GROUP)

    def _error(self, failure: Failure) -> QgsProcessingException:
        return QgsProcessingException(failure_reason(failure, self.start, self.end))


def _read_crs(text: str, argument: str) -> Crs:
    crs = QgsCoordinateReferenceSystem(f"PROJ:{text}" if text.startswith("+") else text)
    return given_crs(crs, argument, text)


@lru_cache(maxsize=64)
def _converter(setting: _Setting, backward: bool) -> GridConverter:
    """From `crs` to `strip`, or back. An empty `crs` is the strip's geographic one."""
    other = _read_crs(setting.crs, "crs") if setting.crs else None
    if isinstance(setting.strip, str):
        grid = _read_crs(setting.strip, "strip")
    elif other and abs(setting.strip) <= 360:
        grid = read_crs(strip_crs(Strip(other.ellipsoid, setting.strip), other.definition))
    else:
        raise QgsProcessingException(
            tr(
                "A number as the strip is a meridian, up to ±360°, and needs a crs or a layer. "
                "Write a code as text, such as 'EPSG:25832'."
            )
        )
    if grid.is_geographic:
        raise QgsProcessingException(
            tr(
                "{crs} is not a transverse Mercator CRS or another grid. Give the argument strip, "
                "such as 'EPSG:25832', or a central meridian."
            ).format(crs=grid.name)
        )
    context = QgsCoordinateTransformContext()
    for pair, operation in setting.operations:
        source, target = map(QgsCoordinateReferenceSystem, pair)
        context.addCoordinateOperation(source, target, operation)
    other = other or grid.geographic
    start, end = (grid, other) if backward else (other, grid)
    return GridConverter(grid_of(grid, "strip"), start, end, DatumShift(start, end, context))


def _text_of(crs: Any) -> str:
    if not isinstance(crs, QgsCoordinateReferenceSystem):
        return "" if compat.is_null(crs) else str(crs).strip()
    return crs.authid() if crs.authid().startswith("EPSG:") else wkt.text_of(crs)


class Call:
    """The arguments of one call, with their defaults."""

    def __init__(self, strip: Any, crs: Any, context: QgsExpressionContext | None) -> None:
        context = QgsExpressionContext() if context is None else context
        self._strip = float(strip) if isinstance(strip, (int, float)) else _text_of(strip)
        self._crs = _text_of(crs)
        # @layer_crs is empty for a custom CRS, which a wide strip nearly always is.
        self._layer = _text_of(context.variable("_layer_crs"))
        chosen = context.variable("_project_transform_context")
        self._operations = (
            () if compat.is_null(chosen) else tuple(chosen.coordinateOperations().items())
        )

    @property
    def to_grid(self) -> GridConverter:
        """For measuring a geometry on the grid."""
        own = self._strip if isinstance(self._strip, str) else ""
        return self._converter(self._crs or self._layer or own)

    @property
    def to_ellipsoid(self) -> GridConverter:
        """For measures that need no grid. Any strip on the geometry's datum serves."""
        crs = self._crs or self._layer
        if not crs:
            raise QgsProcessingException(
                tr("There is no layer with a CRS here. Give the argument crs.")
            )
        return _converter(self._setting(0.0, crs), False)

    def project(self, geometry: QgsGeometry) -> QgsGeometry:
        return self._converter(self._crs or (self._layer if self._strip != "" else "")).convert(
            geometry
        )

    def unproject(self, geometry: QgsGeometry) -> QgsGeometry:
        crs = self._crs
        if not crs and self._layer and not isinstance(self._strip, str):
            crs = _geographic(self._layer)
        return self._converter(crs, backward=True).convert(geometry)

    def _converter(self, crs: str, backward: bool = False) -> GridConverter:
        strip = self._layer if self._strip == "" else self._strip
        if strip == "":
            raise QgsProcessingException(
                tr("There is no layer with a CRS here. Give the argument strip.")
            )
        return _converter(self._setting(strip, crs), backward)

    def _setting(self, strip: str | float, crs: str) -> _Setting:
        thread, period = threading.get_native_id(), int(time.monotonic() / _CACHE_SECONDS)
        return _Setting(strip, crs, self._operations, thread, period)


@lru_cache(maxsize=16)
def _geographic(text: str) -> str:
    return _text_of(_read_crs(text, "crs").qgis_geographic)


def forget_converters() -> None:
    _converter.cache_clear()
