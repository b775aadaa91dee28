"""The field `mgrs` of "Add zone coordinates"."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from ....core.arrays import Array, Pair
from ....core.survey.zones import Zones, ZoneSystem, references
from ...crs.datum_shift import DatumShift
from ...crs.reference_system import Crs, read_crs
from ...framework.i18n import tr
from ...framework.run import Run


class MgrsField:
    """A reference names no datum, and whoever reads it takes it for WGS 84."""

    def __init__(self, run: Run, crs: Crs) -> None:
        self._wgs84 = read_crs(QgsCoordinateReferenceSystem("EPSG:4326"))
        self._shift: DatumShift | None = None

        def say(text: str) -> None:
            run.log.info_once(_about_mgrs(text))

        try:
            self._shift = shift = DatumShift(crs, self._wgs84, run.context.transformContext(), say)
        except QgsProcessingException as error:
            run.log.warn(tr("mgrs is NULL, since it needs WGS 84. {cause}").format(cause=error))
            return
        self._missing = 0
        run.log.warn_at_end(lambda: _about_mgrs(shift.warning()))
        run.log.warn_at_end(self._warning)

    def at(self, own: Pair, easting: Array, northing: Array) -> Any:
        """At places in the layer's CRS, whose coordinates on the zones' datum are given too."""
        result = np.full(len(easting), None)
        if self._shift is None:
            return result
        self._shift.watch(*own)
        longitude, latitude = self._shift.transformation.locate(*own)
        rows = np.flatnonzero(np.isfinite(latitude))
        self._missing += len(result) - len(rows)
        place = longitude[rows], latitude[rows]
        zones = Zones.at(ZoneSystem.UTM, self._wgs84.ellipsoid, *place)
        # GRS 80 and WGS 84 differ by 0.1 mm, which should not change the last digit.
        grid = (
            np.where(np.abs(new - old[rows]) < 5e-4, old[rows], new)
            for new, old in zip(zones.forward(*place), (easting, northing))
        )
        result[rows] = references(zones, place[1], *grid)
        return result

    def _warning(self) -> str:
        text = tr("mgrs is NULL for {count} feature(s) that the shift to WGS 84 does not cover.")
        return text.format(count=self._missing) if self._missing else ""


def _about_mgrs(text: str) -> str:
    return tr("For mgrs, which is on WGS 84: {message}").format(message=text) if text else ""
