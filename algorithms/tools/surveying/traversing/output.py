"""The layers `OUTPUT` and `LINES` of a traverse."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsField

from ....framework import compat
from ....framework.fields import append_columns, with_fields
from ....framework.geometries import geometry_of
from ....framework.i18n import tr
from ....framework.run import Run
from ....layers.destinations import Destination
from ....layers.sink import Sink
from ....layers.source import Source
from .route import Route

_BATCH = 2048


class TraverseOutputs:
    """Make it before the work, so that a bad destination is refused at once."""

    def __init__(self, run: Run) -> None:
        self._log = run.log
        self._points = Destination(run, "OUTPUT")
        self._lines = Destination(run, "LINES") if run.is_set("LINES") else None

    def write(self, source: Source, route: Route) -> dict[str, Any]:
        starts, ends = route.segments()
        x, y = route.stations.crs.definition.directions
        # Polar maps name their axes by the meridians that they follow.
        names = (f"{x}ing", f"{y}ing") if x != y else ("easting", "northing")
        columns = {**dict(zip(names, ends.T)), **route.reductions()}
        points = [struct.pack("<BI2d", 1, 1, *row) for row in ends.tolist()]
        results = {"OUTPUT": self._layer(self._points, source, route, points, columns)}
        self._points.name_layer(results["OUTPUT"], f"{source.name} ({tr('points')})")
        if self._lines:
            rows = np.hstack([starts, ends]).tolist()
            lines = [struct.pack("<BII4d", 1, 2, 2, *row) for row in rows]
            results["LINES"] = self._layer(self._lines, source, route, lines, {})
            self._lines.name_layer(results["LINES"], f"{source.name} ({tr('lines')})")
        return results

    def _layer(
        self,
        destination: Destination,
        source: Source,
        route: Route,
        geometries: list[bytes],
        columns: dict[str, np.ndarray],
    ) -> str:
        added: list[str | QgsField] = [QgsField("leg", compat.INTEGER_FIELD), *columns]
        fields = with_fields(self._log, source.fields, added)
        values = [np.arange(1, len(geometries) + 1), *columns.values()]
        is_points = destination is self._points
        kind = compat.WkbType.Point if is_points else compat.WkbType.LineString
        crs = route.stations.crs.qgis
        sink = Sink(destination, self._log, fields, kind, crs, source, is_points)
        for first in range(0, len(geometries), _BATCH):
            self._log.check_canceled()
            rows = slice(first, first + _BATCH)
            features = [QgsFeature(feature) for feature in route.legs.features[rows]]
            append_columns(features, [column[rows] for column in values])
            for feature, data in zip(features, geometries[rows]):
                feature.setGeometry(geometry_of(data))
            sink.write(features)
        return sink.close()
