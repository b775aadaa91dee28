"""Showing the map in a new CRS, without the layers that QGIS would draw wrongly there."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsMapSettings,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)

from ...core.arrays import Pair
from ...core.drawing.region import Region
from ..crs.areas import holds, points_over
from ..crs.datum_shift import DatumShift
from ..crs.qgis_system import ArrayTransform
from ..crs.reference_system import Crs, read_crs
from ..framework import compat
from ..layers.verification import is_equivalent

_SAMPLES = 24


class MapView:
    """Sets the project's CRS, and zooms to the first of the `results` that has an extent.

    `hidden` has the names of the layers that it has switched off, by their ids.
    """

    def __init__(
        self,
        iface: Any,
        project: QgsProject,
        crs: QgsCoordinateReferenceSystem,
        results: Sequence[QgsMapLayer],
    ) -> None:
        self._canvas = canvas = iface.mapCanvas()
        self._project, self._before = project, (project.crs(), canvas.extent())
        project.setCrs(crs)
        for layer in results:
            # A map of the old CRS may have no image in the new one, or a huge one.
            extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
            if not extent.isEmpty():
                # Other layers in a CRS that was made for this map belong to the map too.
                for other in project.layerTreeRoot().checkedLayers():
                    if not crs.authid().startswith("EPSG:") and other.crs() == layer.crs():
                        extent.combineExtentWith(other.extent())
                canvas.setExtent(extent.scaled(1.05))
                break
        self.hidden = {
            layer.id(): layer.name()
            for layer in project.layerTreeRoot().checkedLayers()
            if is_drawn_wrongly(layer, canvas.mapSettings())
        }
        self._show_hidden(False)

    def undo(self) -> None:
        self._project.setCrs(self._before[0])
        self._canvas.setExtent(self._before[1])
        self._show_hidden(True)

    def _show_hidden(self, is_shown: bool) -> None:
        for node in self._project.layerTreeRoot().findLayers():
            if node.layerId() in self.hidden:
                node.setItemVisibilityChecked(is_shown)
        self._canvas.refresh()


def is_drawn_wrongly(layer: QgsMapLayer, view: QgsMapSettings) -> bool:
    """Whether PROJ would misplace a part of it by more than a pixel, or the map's cut tear it."""
    if layer.crs().isValid() and not is_equivalent(view.destinationCrs(), layer.crs()):
        # What we cannot read is left to QGIS.
        with suppress(QgsProcessingException), np.errstate(all="ignore"):
            return _is_wrong(layer, read_crs(layer.crs()), read_crs(view.destinationCrs()), view)
    return False


def _is_wrong(layer: QgsMapLayer, own: Crs, shown: Crs, view: QgsMapSettings) -> bool:
    way = DatumShift(own, shown, view.transformContext()).transformation
    window, pixel = view.visibleExtent(), view.mapUnitsPerPixel()
    # Either the layer or the view may be too small for the other's samples.
    under_view = way.source.from_lonlat(
        *way.shift_back(*way.target.to_lonlat(*points_over(window, _SAMPLES)))
    )
    points = np.hstack([points_over(layer.extent(), _SAMPLES), under_view])
    points = points[:, holds(layer.extent(), *points) & holds(window, *way.convert(*points))]
    if not points.size:
        return False
    places = np.reshape(way.lonlats(*points), (2, 2, -1))
    # Each projection is tried by itself, since QGIS may rightly take another datum shift.
    for crs, place in zip((own, shown), places):
        theirs = ArrayTransform(crs.qgis_geographic, crs.qgis)
        found = theirs(*crs.geographic.system.from_lonlat(*place))
        slack = pixel * shown.system.degrees_per_unit / crs.system.degrees_per_unit
        if crs.projection and not _is_near(found, crs.system.from_lonlat(*place), slack):
            return True
    has_edges = isinstance(layer, QgsVectorLayer) and layer.geometryType() != compat.POINT_GEOMETRY
    if not (has_edges and shown.projection and shown.system.cut):
        return False
    box = Region.around(*places[1])
    return bool(
        shown.system.cut.meets(*np.array([[box.west], [box.east], [box.south], [box.north]]))
    )


def _is_near(found: Pair, exact: Pair, slack: float) -> bool:
    return bool((np.hypot(*np.subtract(found, exact)) <= slack).all())
