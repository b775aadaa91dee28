"""The parameter `SHORT_WAY`, and the warning for edges that may be meant to take it."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterBoolean

from ...core.geometry.batch import GeometryBatch
from ...core.geometry.coordinate_systems import GeographicSystem
from ...core.geometry.longitudes import long_edges, short_way, with_long_edges
from ..crs.reference_system import Crs
from ..framework.i18n import tr
from ..framework.log import Log
from ..framework.parameters import add
from ..framework.run import Run


def add_short_way(algorithm: QgsProcessingAlgorithm) -> None:
    label = tr("Take the short way across 180°")
    add(
        algorithm,
        QgsProcessingParameterBoolean("SHORT_WAY", label, False, optional=True),
        tr(
            "For a layer in longitude and latitude. If off, an edge from 179° to -179° runs round "
            "the world, as QGIS draws it. If on, it crosses 180°."
        ),
        advanced=True,
    )


class LongEdges:
    """Reads batches in a CRS as `SHORT_WAY` says; `short` is None for a tool that lacks it."""

    def __init__(self, log: Log, crs: Crs, short: bool | None = None) -> None:
        self._system, self._short, self._as_drawn = crs.system, short, 0
        self.changes_edges = bool(short) and crs.is_geographic
        log.warn_at_end(self._warning)

    @classmethod
    def of(cls, run: Run, crs: Crs) -> LongEdges:
        is_offered = run.algorithm.parameterDefinition("SHORT_WAY") is not None
        return cls(run.log, crs, run.flag("SHORT_WAY") if is_offered else None)

    def read(self, batch: GeometryBatch) -> GeometryBatch:
        """Call this once for each batch of the work, since it counts for the warning."""
        batch, as_drawn = self._read(batch)
        self._as_drawn += as_drawn
        return batch

    def preview(self, batch: GeometryBatch) -> GeometryBatch:
        """The same for a look at the layer beforehand."""
        return self._read(batch)[0] if self.changes_edges else batch

    def _read(self, batch: GeometryBatch) -> tuple[GeometryBatch, int]:
        system = self._system
        if not isinstance(system, GeographicSystem) or len(batch.x) == len(batch.run_size):
            return batch, 0
        with np.errstate(invalid="ignore"):
            if np.ptp(batch.x) * system.degrees_per_unit <= 180:
                return batch, 0
            long = long_edges(batch, system)
            if not long.any():
                return batch, 0
            if not self._short:
                return batch, int(with_long_edges(batch, long).sum())
            x, left = short_way(batch, system, long)
        return GeometryBatch(batch.moved_to(x, batch.y)), int(left.sum())

    def _warning(self) -> str:
        if not self._as_drawn:
            return ""
        text = tr(
            "{count} feature(s) have an edge that spans more than 180° of longitude. It is read "
            "as QGIS draws it: the long way round the world."
        ).format(count=self._as_drawn)
        if self._short is None:
            remedy = tr(
                "If it should take the short way across the antimeridian, split it there first: "
                "for lines, with 'Geodesic line split at antimeridian'."
            )
        elif self._short:
            remedy = tr(
                "SHORT_WAY cannot apply to a ring round a pole, or to a line that winds round the "
                "earth more than three times. Split such features at the antimeridian first."
            )
        else:
            remedy = tr("If it should take the short way across the antimeridian, set SHORT_WAY.")
        return f"{text} {remedy}"
