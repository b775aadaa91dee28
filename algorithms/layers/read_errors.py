"""Noticing that an input was not read whole. At an error, QGIS just ends the features."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from ..framework import compat
from ..framework.i18n import tr
from ..framework.log import Log
from .places import place_of


def check_reading(
    source: QgsProcessingFeatureSource,
    layer: QgsVectorLayer | None,
    count: int,
    error: str,
    log: Log,
) -> None:
    """Call it after `count` features were read, with GDAL's first error if there was one."""
    name, stated, error = source.sourceName(), source.featureCount(), error.rstrip(". \n")
    if count < stated and (error or not _is_all(source, layer, count, log)):
        raise QgsProcessingException(
            tr(
                "Only {count} of the {total} features of '{name}' could be read{cause}. Check that "
                "its file or server is still there and whole, and load the layer again."
            ).format(count=count, total=stated, name=name, cause=f": {error}" if error else "")
        )
    if error:
        log.warn_once(
            tr(
                "'{name}' seems damaged, so features may lack their geometry or be missing: "
                "{cause}. Check the result, or use a whole copy of the file."
            ).format(name=name, cause=error)
        )


def _is_all(
    source: QgsProcessingFeatureSource, layer: QgsVectorLayer | None, count: int, log: Log
) -> bool:
    """The stated number may be an estimate, be out of date, or include deleted records."""
    if layer is not None and layer.providerType() == "ogr" and (place := place_of(layer)):
        return count > 0 or place.exists()
    request = QgsFeatureRequest().setFlags(compat.NO_GEOMETRY).setNoAttributes()
    again = 0
    for _ in source.getFeatures(request, compat.SKIP_VALIDITY_CHECKS):
        log.check_canceled()
        again += 1
    return 0 < count == again
