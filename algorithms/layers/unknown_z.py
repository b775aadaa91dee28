"""A Z that is NaN, for which most formats refuse the file or drop the geometry."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsFeature, QgsWkbTypes

from ...core.geometry.batch import Batch
from ...core.geometry.packed import Packed
from ..framework.geometries import geometry_of
from ..framework.i18n import tr
from ..framework.log import Log
from .formats import Layout

# These hold NaN, or no geometry at all. Memory and database servers have no suffix.
_UNTROUBLED = ("", ".gpkg", ".fgb", ".sqlite", ".parquet", ".csv", ".dbf", ".xlsx", ".ods")


class UnknownZ:
    """Makes it 0 where the format needs that, with a warning."""

    def __init__(self, suffix: str, layout: Layout, log: Log) -> None:
        has_z = QgsWkbTypes.hasZ(layout.wkb_type) or "Z" in layout.dimensions
        self._is_needed, self._log = has_z and suffix not in _UNTROUBLED, log

    def mend(self, features: Sequence[QgsFeature]) -> None:
        if self._is_needed:
            rows, geometries = self._zeroed([each.geometry().asWkb().data() for each in features])
            for row in rows:
                features[row].setGeometry(geometry_of(geometries[row]))

    def mended(self, geometries: Packed) -> Packed:
        return self._zeroed(geometries)[1] if self._is_needed else geometries

    def _zeroed(self, geometries: Sequence[bytes]) -> tuple[list[int], Packed]:
        rows, result = Batch(geometries).with_known_z()
        if rows:
            self._log.warn_once(
                tr(
                    "This format cannot hold a Z that is NaN, so such a Z is saved as 0. To tell "
                    "it from a real height of 0, save as GeoPackage."
                )
            )
        return rows, result
