"""The functions strip_scale, strip_convergence, strip_project and strip_unproject.

Render threads call them, so they read only the expression's context, never a layer or the project.
"""

from __future__ import annotations

import threading
import time
from dataclasses import dataclass
from functools import cached_property, lru_cache
from html import escape
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionFunction,
    QgsGeometry,
    QgsMessageLog,
    QgsPoint,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)

from ..core import Factors, Strip
from ..core.geometry.anchors import anchors
from ..core.geometry.batch import Batch
from .crs import wkt
from .crs.datum_shift import DatumShift
from .crs.reference_system import Crs, given_crs, read_crs
from .crs.strip_crs import strip_crs
from .framework import compat
from .framework.geometries import geometry_of, segmented
from .framework.i18n import tr
from .pipeline import messages
from .pipeline.outcome import Cause, Failure
from .pipeline.steps import Pipeline
from .pipeline.transform import transforming

GROUP = "Wide Strip"
# Well below the 30 idle seconds after which a thread pool ends a thread by default.
_CACHE_SECONDS = 5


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
class _Operation:
    strip: Strip
    start: Crs
    end: Crs
    shift: DatumShift

    def factors(self, geometry: QgsGeometry) -> Factors:
        if geometry.constGet().nCoordinates() == 1:
            vertex = geometry.vertexAt(0)
            x, y = np.array([[vertex.x()], [vertex.y()]])
        else:
            x, y = anchors(segmented(Batch([geometry.asWkb().data()])))
        self._watch(x, y)
        (longitude,), (latitude,) = self.shift.transformation.locate(x, y)
        factors = self.strip.factors(float(longitude), float(latitude))
        if not np.isfinite(factors.scale):
            cause = Cause.OFF_SOURCE if np.isnan(longitude) else Cause.NO_IMAGE
            raise self._error(Failure(cause, x[0], y[0]))
        return factors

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
        batch = Batch([geometry.asWkb().data()])
        self._watch(batch.x, batch.y)
        result = self._pipeline.convert(batch)
        if result.failures:
            raise self._error(result.failures[0])
        return geometry_of(result.geometries[0])

    def _watch(self, x: Any, y: Any) -> None:
        if not self.shift.ballpark:
            self.shift.watch(x, y)
            if self.shift.ballpark:
                QgsMessageLog.logMessage(self.shift.warning(), GROUP)

    def _error(self, failure: Failure) -> QgsProcessingException:
        return QgsProcessingException(messages.reason(failure, self.start, self.end))


def _read_crs(text: str, argument: str) -> Crs:
    crs = QgsCoordinateReferenceSystem(f"PROJ:{text}" if text.startswith("+") else text)
    return given_crs(crs, argument, text)


@lru_cache(maxsize=64)
def _operation(setting: _Setting, backward: bool) -> _Operation:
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
    if grid.strip is None:
        raise QgsProcessingException(
            tr(
                "{crs} is not a transverse Mercator CRS. Give a strip as the second argument, such "
                "as 'EPSG:25832', or a central meridian."
            ).format(crs=grid.name)
        )
    context = QgsCoordinateTransformContext()
    for pair, operation in setting.operations:
        source, target = map(QgsCoordinateReferenceSystem, pair)
        context.addCoordinateOperation(source, target, operation)
    other = other or grid.geographic
    start, end = (grid, other) if backward else (other, grid)
    return _Operation(grid.strip, start, end, DatumShift(start, end, context))


def _text_of(crs: Any) -> str:
    if not isinstance(crs, QgsCoordinateReferenceSystem):
        return "" if compat.is_null(crs) else str(crs).strip()
    return crs.authid() if crs.authid().startswith("EPSG:") else wkt.text_of(crs)


class _Call:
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

    def factors(self, geometry: QgsGeometry) -> Factors:
        own = self._strip if isinstance(self._strip, str) else ""
        return self._operation(self._crs or self._layer or own).factors(geometry)

    def project(self, geometry: QgsGeometry) -> QgsGeometry:
        return self._operation(self._crs or (self._layer if self._strip != "" else "")).convert(
            geometry
        )

    def unproject(self, geometry: QgsGeometry) -> QgsGeometry:
        crs = self._crs
        if not crs and self._layer and not isinstance(self._strip, str):
            crs = _geographic(self._layer)
        return self._operation(crs, backward=True).convert(geometry)

    def _operation(self, crs: str, backward: bool = False) -> _Operation:
        strip = self._layer if self._strip == "" else self._strip
        if strip == "":
            raise QgsProcessingException(
                tr("There is no layer with a CRS here. Give the strip as the second argument.")
            )
        thread, period = threading.get_native_id(), int(time.monotonic() / _CACHE_SECONDS)
        return _operation(_Setting(strip, crs, self._operations, thread, period), backward)


@lru_cache(maxsize=16)
def _geographic(text: str) -> str:
    return _text_of(_read_crs(text, "crs").qgis_geographic)


class _Function(QgsExpressionFunction):
    def __init__(
        self, name: str, compute: Callable[[_Call, QgsGeometry], Any], help_text: str
    ) -> None:
        # With a default that is not NULL, QGIS itself passes a NULL argument through.
        parameters = [
            QgsExpressionFunction.Parameter("geometry"),
            QgsExpressionFunction.Parameter("strip", True, ""),
            QgsExpressionFunction.Parameter("crs", True, ""),
        ]
        super().__init__(name, parameters, GROUP, help_text)
        self._name, self._compute = name, compute

    def func(self, values: Any, context: Any, parent: Any, node: Any) -> Any:
        geometry, strip, crs = values
        try:
            if not isinstance(geometry, QgsGeometry):
                raise QgsProcessingException(
                    tr("The first argument must be a geometry, such as $geometry.")
                )
            if geometry.isEmpty():
                return None
            with np.errstate(all="ignore"):
                return self._compute(_Call(strip, crs, context), geometry)
        # An exception that left this method would open a dialog from a render thread.
        except Exception as error:
            parent.setEvalErrorString(f"{self._name}: {error}")
            return None

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


def _help(name: str, summary: str, crs: str, examples: dict[str, str]) -> str:
    """In the form and with the styles of QGIS's own help."""
    arguments = {
        "geometry": tr("a geometry; NULL gives NULL"),
        "strip": tr(
            "a transverse Mercator CRS as a code or WKT, or the central meridian of a Gauss-Krüger "
            "strip. Default: the layer's CRS."
        ),
        "crs": crs,
    }
    rows = "".join(
        f'<tr><td class="argument">{argument}</td><td>{escape(text)}</td></tr>'
        for argument, text in arguments.items()
    )
    items = "".join(
        f"<li><code>{escape(example)}</code> &rarr; {escape(result)}</li>"
        for example, result in examples.items()
    )
    syntax, listed, shown = tr("Syntax"), tr("Arguments"), tr("Examples")
    return (
        f'<h3>{name}</h3><div class="description"><p>{escape(summary)}</p></div>'
        f'<h4>{syntax}</h4><div class="syntax"><code><span class="functionname">{name}</span>'
        '(<span class="argument">geometry</span>[, <span class="argument">strip</span>]'
        '[, <span class="argument">crs</span>])</code></div>'
        f'<h4>{listed}</h4><div class="arguments"><table>{rows}</table></div>'
        f'<h4>{shown}</h4><div class="examples"><ul>{items}</ul></div>'
    )


def _functions() -> list[_Function]:
    own_crs = tr("the geometry's CRS. Default: the layer's.")
    place = "make_point(12, 50), 'EPSG:25832', 'EPSG:4258'"
    entries: list[tuple[str, Callable[[_Call, QgsGeometry], Any], str, str, dict[str, str]]] = [
        (
            "strip_scale",
            lambda call, geometry: float(call.factors(geometry).scale),
            tr(
                "Returns a strip's point scale, the central meridian's included. Lines take it at "
                "their middle and polygons at a point inside."
            ),
            own_crs,
            {f"round(strip_scale({place}), 6)": "1.000168"},
        ),
        (
            "strip_convergence",
            lambda call, geometry: float(call.factors(geometry).convergence),
            tr(
                "Returns the bearing of grid north in degrees, clockwise from true north. On a map "
                "in the strip, a symbol rotated by minus this angle points to true north."
            ),
            own_crs,
            {f"round(strip_convergence({place}), 4)": "2.299"},
        ),
        (
            "strip_project",
            _Call.project,
            tr(
                "Projects a geometry into a strip of any width. Vertices are moved, and lines and "
                "polygons are split at the strip's cut."
            ),
            tr(
                "the geometry's CRS. Default: the layer's; but without a strip, longitude and "
                "latitude on the layer's datum."
            ),
            {f"geom_to_wkt(strip_project({place}), 0)": "'Point (714984 5542944)'"},
        ),
        (
            "strip_unproject",
            _Call.unproject,
            tr("Projects a geometry back from a strip of any width."),
            tr("the result's CRS. Default: longitude and latitude on the strip's datum."),
            {
                "geom_to_wkt(strip_unproject(make_point(714984, 5542944), 'EPSG:25832'), 4)": (
                    "'Point (12 50)'"
                )
            },
        ),
    ]
    return [
        _Function(name, compute, _help(name, summary, crs, examples))
        for name, compute, summary, crs, examples in entries
    ]


# QGIS does not own a registered function, so it has to be kept alive here.
_registered: list[_Function] = []


def _reparse_virtual_fields() -> None:
    """A parsed expression knows a function by its place in a list, and crashes if that is gone."""
    for layer in QgsProject.instance().mapLayers().values():
        if isinstance(layer, QgsVectorLayer):
            for index in layer.attributeList():
                if layer.fields().fieldOrigin(index) == compat.VIRTUAL_FIELD:
                    layer.updateExpressionField(index, layer.expressionField(index))


def register_functions() -> None:
    _registered.extend(filter(QgsExpression.registerFunction, _functions()))
    _reparse_virtual_fields()


def unregister_functions() -> None:
    for function in _registered:
        QgsExpression.unregisterFunction(function.name())
    _reparse_virtual_fields()
    _registered.clear()
    _operation.cache_clear()
