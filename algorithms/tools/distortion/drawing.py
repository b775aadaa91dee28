"""What the algorithms that draw a CRS share: their parameters, their lines and their output."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, List, Tuple

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMapSettings,
    QgsPoint,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameterCrs,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QThread

from ....core.arrays import Vectors
from ....core.drawing import gaps
from ....core.drawing.graticule import graticule
from ....core.geometry import wkb
from ....core.geometry.batch import GeometryBatch
from ....core.geometry.coordinate_systems import GeographicSystem, Transformation
from ....core.geometry.densify import MAX_ADDED_VERTICES, TooManyVerticesError
from ...crs.reference_system import read_crs
from ...crs.tissot import Tissot
from ...framework import compat
from ...framework.geometries import geometry_of
from ...framework.i18n import tr
from ...layers.batch import FeatureBatch
from ...layers.schema import Schema
from ...pipeline.job import Count
from ...pipeline.loop import write_layer
from ...pipeline.outcome import Converted
from ...pipeline.transform import transforming
from ..parameters.common import add
from ..run import Run
from ..styles import Style
from .coverage import coverage, off_map

FLAT = wkb.Dimensions(False, False)
_BATCH = 64
_TEXT_FIELDS = ("kind", "measure", "label")

DrawnRow = Tuple[QgsGeometry, List[Any]]


def _may_read_project() -> bool:
    """A model makes its steps on a worker thread, which must not."""
    return QThread.currentThread() == QgsApplication.instance().thread()


def _extent_of_data() -> QgsReferencedRectangle | None:
    """Of the visible layers, in the project's CRS, for which a dialog takes any extent."""
    if not _may_read_project():
        return None
    project, box = QgsProject.instance(), None
    layers = [
        layer
        for layer in project.layerTreeRoot().checkedLayers()
        if isinstance(layer, QgsVectorLayer) or layer.providerType() == "gdal"
    ]
    view = QgsMapSettings()
    view.setDestinationCrs(project.crs())
    for layer in [each for each in layers if each.crs() == project.crs()] or layers:
        extent = view.layerExtentToOutputExtent(layer, layer.extent())
        if layer.crs().isValid() and not extent.isEmpty():
            box = box or extent
            box.combineExtentWith(extent)
    return None if box is None else QgsReferencedRectangle(box, project.crs())


def _suggested_crs() -> QgsCoordinateReferenceSystem | None:
    """A geographic project has no map to draw on, so its top projected layer stands in."""
    if not _may_read_project():
        return None
    project = QgsProject.instance()
    systems = [project.crs(), *(layer.crs() for layer in project.layerTreeRoot().layerOrder())]
    found = next((crs for crs in systems if crs.isValid() and not crs.isGeographic()), None)
    return None if found is systems[0] else found


def add_map(algorithm: QgsProcessingAlgorithm, over_the_data: bool = False) -> None:
    """`CRS` and `EXTENT`. With `over_the_data`, a dialog opens on the extent of the layers."""
    crs = QgsProcessingParameterCrs("CRS", tr("Projected CRS"), "ProjectCrs", optional=True)
    crs.setGuiDefaultValueOverride(_suggested_crs())
    add(
        algorithm,
        crs,
        tr("The map to draw on, which may be a wide strip. If empty: the project's CRS."),
    )
    extent = QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
    if over_the_data:
        extent.setGuiDefaultValueOverride(_extent_of_data())
    add(
        algorithm,
        extent,
        tr(
            "A rectangle on the map, or a box of longitude and latitude. If empty: the CRS's area "
            "of use, or the whole map if it states none."
        ),
    )


def add_drawing(
    algorithm: QgsProcessingAlgorithm, label: str, help_text: str, layer_type: Any
) -> None:
    """`OUTPUT`."""
    add(algorithm, QgsProcessingParameterFeatureSink("OUTPUT", label, layer_type), help_text)


def refuse_too_many(count: float, limit: int) -> None:
    if count > limit:
        raise QgsProcessingException(
            tr(
                "This would draw about {count:,.0f} features, and the limit is {limit:,}. Raise "
                "$SPACING, or choose a smaller $EXTENT."
            ).format(count=min(count, 1e18), limit=limit)
        )


def _field(name: str) -> QgsField:
    if name.startswith(("vertex_", "side_")):
        return QgsField(name, compat.INTEGER_FIELD)
    return QgsField(name, compat.TEXT_FIELD if name in _TEXT_FIELDS else compat.DOUBLE_FIELD)


class Drawing:
    """A layer in the making, on the map and over the region that the parameters name."""

    def __init__(self, run: Run) -> None:
        self._run = run
        crs = run.crs("CRS")
        if crs is None:
            if not run.project_crs.isValid():
                raise QgsProcessingException(tr("Set $CRS to the map that you want to draw on."))
            crs = read_crs(run.project_crs, "CRS")
        self.crs = crs
        self.tissot = Tissot.of(crs)
        self.region, self.window = coverage(run, self.tissot)
        text = tr("{count} part(s) of lines are missing, because they cross a gap in the map.")
        self._lost = Count(run.job, text)
        probes = self.region.probes(24)
        images = gaps.image(crs.system, probes[0] + 1j * probes[1])
        images = images[np.isfinite(images)]
        if not images.size:
            raise off_map(crs)
        span = np.hypot(np.ptp(images.real), np.ptp(images.imag))
        #: The drawing's diagonal in metres, roughly.
        self.size = float(np.radians(span or self.region.height) * crs.ellipsoid.a)
        run.log.info(
            tr(
                "Drawing {crs} from {box.west:.8g}° to {box.east:.8g}° in longitude and from "
                "{box.south:.8g}° to {box.north:.8g}° in latitude."
            ).format(crs=crs.name, box=self.region)
        )

    def lines(
        self, lines: Sequence[Sequence[Vectors]], tolerance: float, trim: bool = True
    ) -> list[QgsGeometry]:
        """The images of lines in longitude and latitude, as far as they are on the map."""
        system = self.crs.system
        whole = iter(gaps.unbroken_parts([part for parts in lines for part in parts], system))
        pieces = [[piece for _ in parts for piece in next(whole)] for parts in lines]
        data = [wkb.line(np.column_stack([p.real, p.imag]), FLAT) for own in pieces for p in own]
        if not data:
            return [QgsGeometry() for _ in lines]
        result = self._projected(data, tolerance)
        self._lost.add(len(result.failures))
        images = iter(result.geometries)
        drawn = [
            QgsGeometry.collectGeometry([geometry_of(d) for d in islice(images, len(own)) if d])
            for own in pieces
        ]
        return [self._trimmed(line) for line in drawn] if self.window and trim else drawn

    def _projected(self, geometries: list[bytes], tolerance: float) -> Converted:
        way = Transformation(GeographicSystem(self.crs.ellipsoid.a), self.crs.system)
        try:
            pipeline = transforming([way], tolerance, self._run.log.check_canceled)
            return pipeline.convert(GeometryBatch(geometries))
        except TooManyVerticesError:
            raise QgsProcessingException(
                tr(
                    "One line would need more than the limit of {limit:,} vertices. Raise "
                    "$TOLERANCE."
                ).format(limit=MAX_ADDED_VERTICES)
            ) from None

    def outline(self, tolerance: float) -> QgsGeometry:
        """The part of the map that is drawn, as a multipolygon with clockwise shells."""
        box = self.region
        area = QgsGeometry.fromRect(QgsRectangle(box.west, box.south, box.east, box.north))
        steps = max(box.width, box.height) / 36
        (data,) = self._projected(
            [area.densifyByDistance(steps).asWkb().data()], tolerance
        ).geometries
        area = geometry_of(data).makeValid() if data else QgsGeometry()
        if area.isEmpty() or not self._holds_drawing(area, tolerance):
            # Such a map ends at a horizon, or spreads a point into its rim, and so is convex.
            lines = [
                line.parts
                for line in graticule(box, box.height / 360, self.crs.system, box.width / 720)
            ]
            area = QgsGeometry.collectGeometry(self.lines(lines, tolerance, False)).convexHull()
        if self.window:
            area = area.intersection(QgsGeometry.fromRect(self.window))
        area.convertGeometryCollectionToSubclass(compat.POLYGON_GEOMETRY)
        if QgsWkbTypes.geometryType(area.wkbType()) != compat.POLYGON_GEOMETRY:
            return QgsGeometry()
        area.convertToMultiType()
        return area.forceRHR()

    def _holds_drawing(self, area: QgsGeometry, tolerance: float) -> bool:
        x, y = self.crs.system.from_lonlat(*(table.ravel() for table in self.region.probes(12)))
        points = (QgsGeometry(QgsPoint(*xy)) for xy in zip(x, y) if not np.isnan(xy[0]))
        return all(area.distance(point) <= self.in_units(tolerance) for point in points)

    def in_units(self, metres: float) -> float:
        return math.degrees(metres / self.crs.ellipsoid.a) / self.crs.system.degrees_per_unit

    def _trimmed(self, line: QgsGeometry) -> QgsGeometry:
        inside = line.clipped(self.window)
        if QgsWkbTypes.geometryType(inside.wkbType()) != compat.LINE_GEOMETRY:
            return QgsGeometry()
        inside.convertToMultiType()
        return inside

    def write(
        self,
        rows: Iterable[DrawnRow],
        fields: Sequence[str],
        wkb_type: Any,
        style: Style,
        output: str = "OUTPUT",
    ) -> dict[str, Any]:
        """Write the rows that have a geometry, and have the layer styled when it is loaded."""
        run = self._run
        schema = Schema(QgsFields(), wkb_type, self.crs.qgis, f"{style.title} ({self.crs.name})")
        schema = schema.with_fields([*map(_field, fields)], run.log)
        if not write_layer(run.job, run.outputs[output], schema, _batches(rows)).rows:
            run.log.warn_once(
                tr("Nothing falls into the extent. Lower $SPACING, or enlarge $EXTENT.")
            )
        run.styles[output] = style.apply
        return {}


def _batches(rows: Iterable[DrawnRow]) -> Iterator[FeatureBatch]:
    drawn = (
        (geometry.asWkb().data(), values) for geometry, values in rows if not geometry.isEmpty()
    )
    while some := list(islice(drawn, _BATCH)):
        yield FeatureBatch.of_rows(*zip(*some))
